"""Finds a font for names that matplotlib's own cannot draw, such as Chinese ones."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def allow_any_script(figure: Figure) -> None:
    from matplotlib.text import Text

    texts = list(figure.texts)
    for owner in [*figure.legends, *figure.axes]:
        # A search of the whole figure would make every tick, and cost as much as drawing it.
        if hasattr(owner, "xaxis"):
            legend = owner.get_legend()
            texts += [owner.title, owner.xaxis.label, owner.yaxis.label, *owner.texts]
            texts += [] if legend is None else legend.findobj(Text)
            texts += [tick.label1 for axis in (owner.xaxis, owner.yaxis) for tick in vars(axis).get("majorTicks", ())]
            texts += [text for child in owner.child_axes for text in child.findobj(Text)]
        else:
            texts += owner.findobj(Text)
    for text in texts:
        if not text.get_text().isascii() and (path := _font_for(frozenset(map(ord, text.get_text())))):
            properties = text.get_fontproperties().copy()
            properties.set_file(path)
            text.set_fontproperties(properties)


@lru_cache(maxsize=256)
def _font_for(characters: frozenset[int]) -> str:
    """The file of the font that draws most of them; empty if the usual one does as well."""
    from matplotlib import font_manager

    best, wanted = "", {character for character in characters if character > 32}
    missing = len(wanted - _characters(str(font_manager.findfont(font_manager.FontProperties()))))
    for path in _installed() if missing else ():
        if (lacks := len(wanted - _characters(path))) < missing:
            best, missing = path, lacks
        if not missing:
            break
    return best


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
