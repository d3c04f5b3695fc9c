"""Has a plot draw its texts as they were written: in any script, and never as mathematics."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from ..framework.text import from_core

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.figure import Figure
    from matplotlib.text import Text

# matplotlib measures the height of every line with these two letters, so a font without them cannot stand alone.
_MEASURED_LETTERS = "lp"
# From this version, each letter is taken from the first font in a list that has it.
_FIRST_WITH_FALLBACK = (3, 6)


def literal(text: str) -> str:
    """The text with its dollar signs escaped, since matplotlib reads what lies between two as mathematics."""
    return re.sub(r"(?<!\\)\$", r"\\$", text)


def draw_texts_as_written(figure: Figure) -> None:
    """Call this on a finished figure, before it is drawn."""
    for text in _texts(figure):
        text.set_text(literal(from_core(text.get_text())))
        if not text.get_text().isascii():
            _find_letters(text)


def _texts(artist: Artist) -> Iterator[Text]:
    """Each text but the numbers along axes. Making those now would cost as much as drawing the figure."""
    from matplotlib.axis import Axis
    from matplotlib.text import Text
    from matplotlib.ticker import FixedLocator, FuncFormatter

    if isinstance(artist, Text):
        yield artist
    elif isinstance(artist, Axis):
        yield artist.label
        named = [tick.label1 for tick in vars(artist).get("majorTicks", ())]
        yield from named
        has_dollars = any("$" in label.get_text() and "mathdefault" not in label.get_text() for label in named)
        if has_dollars and isinstance(artist.get_major_locator(), FixedLocator):
            # Drawing asks the formatter for these labels again.
            given = artist.get_major_formatter()
            artist.set_major_formatter(FuncFormatter(lambda value, place: literal(str(given(value, place)))))
    else:
        for child in artist.get_children():
            yield from _texts(child)


def _find_letters(text: Text) -> None:
    import matplotlib

    wanted = frozenset(ord(letter) for letter in text.get_text() + _MEASURED_LETTERS if not letter.isspace())
    if tuple(map(int, matplotlib.__version__.split(".")[:2])) >= _FIRST_WITH_FALLBACK:
        if families := _fallback_families(wanted):
            text.set_fontfamily([*text.get_fontfamily(), *families])
    elif (path := _fullest_font(wanted)) != _usual_font():
        properties = text.get_fontproperties().copy()
        properties.set_file(path)
        text.set_fontproperties(properties)


@lru_cache(maxsize=256)
def _fallback_families(wanted: frozenset[int]) -> list[str]:
    """The families that together have the letters which the usual font lacks."""
    families, missing = [], wanted - _characters(_usual_font())
    for path in _installed() if missing else ():
        if missing & _characters(path):
            families.append(_registered_family(path))
            missing -= _characters(path)
        if not missing:
            break
    return families


@lru_cache(maxsize=256)
def _fullest_font(wanted: frozenset[int]) -> str:
    """The file of the one font that lacks fewest of the letters."""
    best, fewest = _usual_font(), len(wanted - _characters(_usual_font()))
    for path in _installed() if fewest else ():
        if (lacks := len(wanted - _characters(path))) < fewest:
            best, fewest = path, lacks
        if not fewest:
            break
    return best


def _usual_font() -> str:
    from matplotlib import font_manager

    return str(font_manager.findfont(font_manager.FontProperties()))


@cache
def _registered_family(path: str) -> str:
    from matplotlib import font_manager
    from matplotlib.ft2font import FT2Font

    font_manager.fontManager.addfont(path)
    return str(FT2Font(path).family_name)


@lru_cache(maxsize=1)
def _installed() -> list[str]:
    """Asked of the system, since matplotlib's own list misses fonts installed after it was made. Plain ones first."""
    from matplotlib import font_manager

    def fanciness(path: str) -> tuple[int, str]:
        return sum(word in path.lower() for word in ("bold", "italic", "serif", "light", "black", "mono")), path

    return sorted(font_manager.findSystemFonts(), key=fanciness)


@lru_cache(maxsize=8)
def _characters(path: str) -> frozenset[int]:
    from matplotlib.ft2font import FT2Font

    try:
        font = FT2Font(path)
    except (OSError, RuntimeError):
        return frozenset()
    return frozenset(font.get_charmap() if font.scalable else ())
