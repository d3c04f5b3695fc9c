"""Translates what the core says.

The core has no Qt, and hands over finished English sentences. The catalogue lists each of its texts as a template, with
{0} for a value. A message is matched to the templates that account for most of it, and is put together again from
their translations. Values are matched in turn, since one message may quote another.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice
from typing import Callable, NamedTuple

PLACEHOLDER = re.compile(r"\{(\d+)\}")
# Where the core joins messages, or the items of a list. Commas count only in a text with few pieces.
_JOINS = re.compile(r"(?<=[.?;:,。])\s+|(?=[.;:,]$)"), re.compile(r"(?<=[.?;:。])\s+")
_MOST_PIECES = 16
# Ways of sharing a message among one template's placeholders that are tried. Few messages have more than a dozen.
_MOST_SHARINGS = 100
_ENGLISH_WORD = re.compile(r"[a-z]{2}")
_ENGLISH_PHRASE = re.compile(r"[a-z]{2} [a-z]+ [a-z]{2}")
# A template with fewer letters of its own, such as "{0} of {1}", could match any text.
_FEWEST_LETTERS = 6
# Characters. No message is this long unless it quotes a file, and matching takes time as a power of the length.
_LONGEST_MESSAGE = 3000
# Pieces of messages that are remembered, which is more than the longest message has.
_REMEMBERED = 8192


class _Translation(NamedTuple):
    """`covered` counts the characters of the English that templates accounted for."""

    text: str
    covered: int


@dataclass(frozen=True)
class _Template:
    source: str

    @cached_property
    def literals(self) -> list[str]:
        return PLACEHOLDER.split(self.source)[::2]

    @cached_property
    def longest_literal(self) -> str:
        return max(self.literals, key=len)

    def could_be(self, text: str) -> bool:
        return (
            self.longest_literal in text
            and text.endswith(self.literals[-1])
            and all(map(text.__contains__, self.literals))
        )

    @cached_property
    def is_vague(self) -> bool:
        return len(self.literals) > 1 and sum(map(str.isalpha, "".join(self.literals))) < _FEWEST_LETTERS

    def sharings(self, text: str, start: int = 0, number: int = 0) -> Iterator[list[slice]]:
        """Each way in which the text from `start` can be this template from its literal `number` on."""
        literal = self.literals[number]
        if not text.startswith(literal, start):
            return
        start += len(literal)
        if number == len(self.literals) - 1:
            yield from [[]] * (start == len(text))
            return
        following, is_last = self.literals[number + 1], number == len(self.literals) - 2
        ends = [len(text) - len(following)] if is_last else range(start, len(text) + 1)
        for end in (end for end in ends if end >= start and text.startswith(following, end)):
            yield from ([slice(start, end), *rest] for rest in self.sharings(text, end, number + 1))


class MessageTranslator:
    """`lookup` gives the translation of one of the `templates`, whose placeholders are numbered in order."""

    def __init__(self, templates: Iterable[str], lookup: Callable[[str], str]) -> None:
        self._templates = [_Template(source) for source in templates]
        self._lookup = lookup
        self._best = lru_cache(_REMEMBERED)(self._search)

    def translate(self, message: str) -> str:
        """Whatever no template matches, such as a name from the user's file, stays as it is."""
        return self._best(message).text if len(message) <= _LONGEST_MESSAGE else message

    def _search(self, text: str) -> _Translation:
        if not _ENGLISH_WORD.search(text):
            return _Translation(text, 0)
        if (core := text.strip()) != text:
            found = self._best(core)
            return _Translation(text.replace(core, found.text), found.covered)
        candidates = [_Translation(text, 0), *self._as_one_template(text)]
        joins = (list(pattern.finditer(text)) for pattern in _JOINS)
        for end in next((found for found in joins if len(found) < _MOST_PIECES), []):
            first, rest = self._best(text[: end.start()]), self._best(text[end.end() :])
            candidates.append(_Translation(first.text + end[0] + rest.text, first.covered + rest.covered))
        return max(candidates, key=lambda candidate: candidate.covered)

    def _as_one_template(self, text: str) -> Iterator[_Translation]:
        # A fragment gets a capital when it starts a sentence, and loses one when it is quoted within another.
        for spelling in dict.fromkeys([text, text[0].swapcase()[0] + text[1:]]):
            for template in (each for each in self._templates if each.could_be(spelling)):
                for places in islice(template.sharings(spelling), _MOST_SHARINGS):
                    if (filled := self._filled(template, [text[place] for place in places])) is not None:
                        yield filled

    def _filled(self, template: _Template, values: list[str]) -> _Translation | None:
        parts = [self._value(template, number, value) for number, value in enumerate(values)]
        if template.is_vague and any(not part.covered and _ENGLISH_PHRASE.search(part.text) for part in parts):
            return None
        text = PLACEHOLDER.sub(lambda place: parts[int(place[1])].text, self._lookup(template.source))
        return _Translation(text, sum(map(len, template.literals)) + sum(part.covered for part in parts))

    def _value(self, template: _Template, number: int, value: str) -> _Translation:
        before, after = template.literals[number : number + 2]
        if before.endswith("'") and after.startswith("'"):
            # Text in quotes is the user's own.
            return _Translation(value, 0)
        is_plural_ending = value == "s" and before[-1:].isalpha()
        return _Translation("", 1) if is_plural_ending else self._best(value)
