"""Finds the electrode array that a field sheet names in words."""

# ruff: noqa: RUF001  (Cyrillic letters are meant)

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum

from ...base.resistivity.arrays import ArrayKind
from ..tables.model import Table


class ArrayName(Enum):
    """Each value is the name, the array that models it (if any does), and its spellings without accents.

    A longer name stands before those that it contains.
    """

    WENNER_SCHLUMBERGER = (
        "Wenner-Schlumberger",
        ArrayKind.SCHLUMBERGER,
        r"wenner ?sc?hlum\w*|sc?hlumberger ?wenner|веннер\w* шлюмберже",
    )
    WENNER_BETA = "Wenner beta", ArrayKind.AXIAL, r"wenner ?(?:beta|β)"
    WENNER_GAMMA = "Wenner gamma", None, r"wenner ?(?:gamma|γ)"
    HALF_WENNER = "half-Wenner", ArrayKind.POLE_DIPOLE, r"half ?wenner"
    POLE_DIPOLE = (
        "pole-dipole",
        ArrayKind.POLE_DIPOLE,
        r"\b(?:mono)?pol[eo]? ?dipol[eo]?|\bdipol[eo]? ?pol[eo]?\b|(?:half|hemi|semi) ?sc?hlumberger"
        r"|(?:three|3) electrode|трехэлектродн|三极",
    )
    POLE_POLE = (
        "pole-pole",
        ArrayKind.POLE_POLE,
        r"\bpol[eo]? ?pol[eo]?\b|(?:two|2) electrode (?:array|configuration)|двухэлектродн|二极",
    )
    EQUATORIAL = (
        "equatorial dipole",
        ArrayKind.EQUATORIAL,
        r"(?:e[qc]uatorial|azimuthal)(?: dipol[eo]?)+|(?:dipol[eo]? )+e[qc]uatorial|экваториальн",
    )
    PERPENDICULAR = "perpendicular dipole", ArrayKind.PERPENDICULAR, r"perpendicular(?: dipole)+"
    PARALLEL = "parallel dipole", ArrayKind.PARALLEL, r"parallel dipoles?\b(?! dipole)"
    DIPOLE_DIPOLE = (
        "dipole-dipole",
        ArrayKind.AXIAL,
        r"dipol[eo]? ?dipol|(?:axial|radial|polar) dipole|диполь диполь|дипольн\w* осев|偶极",
    )
    WENNER = "Wenner", ArrayKind.WENNER, r"wenner|веннер|温纳"
    SCHLUMBERGER = "Schlumberger", ArrayKind.SCHLUMBERGER, r"sc?hlumberger|шлюмберже|施伦贝[谢格]"
    SQUARE = "square", None, r"square (?:array|configuration)|array square"
    GRADIENT = "gradient", None, r"gradient (?:array|configuration)|array (?:multiple )?gradient"

    @property
    def text(self) -> str:
        return self.value[0]

    @property
    def kind(self) -> ArrayKind | None:
        return self.value[1]


ARRAY_LABEL = (
    r"(?:electrode ?)?(?:array|configuration|config|arrangement)(?: ?type)?|dispositi(?:f|vo)|arreglo|установка"
)
# What may follow the label, short for an array. Elsewhere in a title, such letters could mean anything.
_ABBREVIATIONS = {
    "ws": ArrayName.WENNER_SCHLUMBERGER,
    "pd": ArrayName.POLE_DIPOLE,
    "pdp": ArrayName.POLE_DIPOLE,
    "pp": ArrayName.POLE_POLE,
    "dd": ArrayName.DIPOLE_DIPOLE,
    "dpdp": ArrayName.DIPOLE_DIPOLE,
    "w": ArrayName.WENNER,
    "wen": ArrayName.WENNER,
    "s": ArrayName.SCHLUMBERGER,
    "schl": ArrayName.SCHLUMBERGER,
}


@dataclass(frozen=True)
class Naming:
    """The arrays that some text names, and whatever it gives as its array that is not understood."""

    names: frozenset[ArrayName] = frozenset()
    unknown: str = ""

    def __bool__(self) -> bool:
        return bool(self.names or self.unknown)

    @property
    def kind(self) -> ArrayKind | None:
        """The array, if just one is named."""
        return next(iter(self.names)).kind if len(self.names) == 1 else None


def names_in(text: str) -> frozenset[ArrayName]:
    letters = "".join(each for each in unicodedata.normalize("NFD", text[:300]) if not unicodedata.combining(each))
    words = re.sub(r"[\W_]+", " ", letters.lower().replace("/", " or "))
    found = set()
    for name in ArrayName:
        words, count = re.subn(name.value[2], "|", words)
        if count:
            found.add(name)
    return frozenset(found)


def naming_of_values(values: Iterable[str]) -> Naming:
    """Of texts that are known to stand for the array, as those after 'Array:' do."""
    names: set[ArrayName] = set()
    unknown = ""
    for value in sorted(set(filter(None, values)))[:100]:
        short = _ABBREVIATIONS.get(re.sub(r"\W", "", value.lower()))
        found = names_in(f"array {value}") or ({short} if short else set())
        names |= found
        unknown = unknown if found else value[:40]
    return Naming(frozenset(names), unknown)


def naming_above(table: Table, columns: Sequence[int] | None = None) -> Naming:
    """What the title and the headings say, in all columns or in these. A label such as 'Array:' outranks the rest."""
    rows = [row.cells for row in table.title[-30:]]
    if columns is not None:
        rows = [[cells[n] for n in columns if n < len(cells)] for cells in rows]
    lines = ["\t".join(filter(None, cells))[:300] for cells in rows]
    label = rf"(?i)(?:^|[\t;,] *)(?:{ARRAY_LABEL}) *[:=\t][\t ]*([^;,]+)"
    labelled = naming_of_values(value.replace("\t", " ") for line in lines for value in re.findall(label, line))
    if labelled.names:
        return labelled
    headings = table.names if columns is None else [table.names[n] for n in columns]
    names = frozenset(name for text in (*lines, *set(headings)) for name in names_in(text))
    return Naming(names, "" if names else labelled.unknown)


def array_column(table: Table) -> int | None:
    return next((n for n, name in enumerate(table.names) if re.fullmatch(ARRAY_LABEL, name.lower())), None)


def namings_of(tables: Sequence[Table]) -> list[Naming]:
    """Each table's own naming; else that of the one above, as a title serves a sheet; else a note's or its tab's."""
    namings: list[Naming] = []
    for index, table in enumerate(tables):
        is_below_another = index > 0 and tables[index - 1].sheet == table.sheet
        # A note may mention a name in passing, so it counts only if it speaks of the array.
        notes = (str(row) for row in table.notes if re.search(ARRAY_LABEL, str(row).lower()))
        in_notes = frozenset(name for note in notes for name in names_in(note))
        elsewhere = namings[-1] if is_below_another else Naming(in_notes or names_in(table.sheet))
        namings.append(naming_above(table) or elsewhere)
    return namings
