"""Text whose columns are described elsewhere than in a header: ASEG-GDF2, and UBC-GIF observations."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ....base.errors import InputError
from ....base.monitor import Monitor
from ..cells import is_number, to_number
from ..model import MOST_COLUMNS

_DEFINITION = re.compile(r"(?i)\s*DEFN\s*\d*\s*ST\s*=\s*RECO?R?D\s*,\s*RT\s*=\s*(\w*)\s*;(.*)")
# A name, a count for an array, a Fortran format such as F10.2, and any attributes.
_FIELD = re.compile(r"(?i)\s*([^:]+?)\s*:\s*(\d{0,6})([AIFEDGLX])(\d{0,4})(?:\.\d+)?\s*(?:[:,](.*))?")
# A judgement: far more than the definitions of the most columns that a table may have.
_LONGEST_DFN = 1 << 20


class Field(NamedTuple):
    """A column of an ASEG-GDF2 file. `null` is the number that marks its gaps."""

    heading: str
    width: int
    null: float | None = None


@dataclass(frozen=True)
class Description:
    """The name of a format, its columns' headings, and the number of lines that open it before the data.

    With `fields`, the rows have fixed widths, and those that start with one of the `other_records` are not data.
    """

    format: str
    headings: tuple[str, ...]
    opening_lines: int = 0
    fields: tuple[Field, ...] = ()
    other_records: tuple[str, ...] = ()

    def converted(self, text: str) -> str:
        """The same lines, with tabs between the cells of fixed width, and NaN for their nulls."""
        return "\n".join(map(self._converted_line, text.split("\n"))) if self.fields else text

    def _converted_line(self, line: str) -> str:
        if not line.strip() or line.startswith(self.other_records):
            return ""
        # Many files keep to the order of their definitions but not to the widths.
        cells = line.replace(",", " ").split()
        if len(cells) != len(self.fields) or len(line) == sum(field.width for field in self.fields):
            cells, start = [], 0
            for field in self.fields:
                cells.append(line[start : start + field.width].strip())
                start += field.width
        for place, field in enumerate(self.fields):
            if not cells[place] or (field.null is not None and to_number(cells[place], ".") == field.null):
                cells[place] = "NaN"
        return "\t".join(cells)


def description_of(path: Path, text: str, monitor: Monitor, *, is_whole: bool = True) -> Description | None:
    """None for a file that is in neither format. Unless it `is_whole`, the `text` is only the file's start."""
    definitions = beside(path, ".dfn") if ".dat" in map(str.lower, path.suffixes) else None
    return _aseg(definitions) if definitions else _ubc(path, text, is_whole, monitor)


def beside(path: Path, suffix: str) -> Path | None:
    """The file of the same name with another suffix, in either case. A suffix for compression is passed over."""
    stem = re.sub(r"(?i)\.[^.]*(?:\.(?:gz|xz|bz2))?$", "", re.sub(r"(?i)\.(?:gz|xz|bz2)$", "", path.name))
    return next((file for end in (suffix, suffix.upper()) if (file := path.with_name(stem + end)).is_file()), None)


def _aseg(path: Path) -> Description:
    with path.open(encoding="latin-1") as file:
        definitions = [found for line in file.read(_LONGEST_DFN).splitlines() if (found := _DEFINITION.match(line))]
    records: dict[str, list[Field]] = {}
    for kind, items in (found.groups() for found in definitions):
        for item in filter(str.strip, re.sub(r"(?i)END\s*DEFN.*", "", items).split(";")):
            if found := _FIELD.fullmatch(item):
                records.setdefault(kind.upper(), []).extend(_fields(*found.groups("")))
            elif re.match(r"\s*[\w-]+\s*:", item) and kind.upper() in ("", "DATA"):
                raise InputError(f"{path.name}: the definition '{item.strip():.60}' is not understood. Correct it.")
    kinds = [kind for kind in records if kind not in ("COMM", "PROJ", "TRNS")]
    data = max(kinds, key=lambda kind: (kind in ("", "DATA"), len(records[kind])), default=None)
    if data is None or not 1 < len(records[data]) <= MOST_COLUMNS:
        raise InputError(
            f"{path.name} does not define the columns of an ASEG-GDF2 file, or defines over {MOST_COLUMNS:,}. Correct "
            "it, or move it away to have the data read as plain text."
        )
    fields, others = tuple(records[data]), {"COMM", "PROJ", *records} - {data, ""}
    return Description(f"ASEG-GDF2, by {path.name}", tuple(f.heading for f in fields), 0, fields, tuple(others))


def _fields(name: str, count: str, letter: str, width: str, attributes: str) -> list[Field]:
    if letter.upper() == "X":
        return [Field("", int(count or width or 1))]
    stated = {key.upper(): value.strip() for key, value in re.findall(r"(\w+)\s*=\s*([^,:]*)", attributes)}
    unit, repeats = stated.get("UNIT") or stated.get("UNITS"), min(int(count or 1), MOST_COLUMNS + 1)
    names = [name] if repeats == 1 else [f"{name}_{number}" for number in range(1, repeats + 1)]
    null = to_number(stated.get("NULL", ""), ".")
    return [Field(f"{each} ({unit})" if unit else each, int(width or 1), null) for each in names]


def _ubc(path: Path, text: str, is_whole: bool, monitor: Monitor) -> Description | None:
    """Observations open with their count. Magnetic ones give the main field and the measured direction first."""
    lines = enumerate(text[: 1 << 16].splitlines(), 1)
    rows = [(n, numbers) for n, line in lines if (numbers := re.split("[!a-df-zA-DF-Z]", line)[0].split())][:4]
    is_magnetic = [len(numbers) for _, numbers in rows[:3]] in ([3, 3, 1], [3, 2, 1])
    opening = rows[: 3 if is_magnetic else 1]
    if len(rows) <= len(opening) or len(opening[-1][1]) != 1 or not opening[-1][1][0].isdecimal():
        return None
    first, (last, (count,)) = rows[len(opening)][1], opening[-1]
    if not (all(is_number(cell) for _, row in rows for cell in row) and 3 < len(first) <= (7 if is_magnetic else 5)):
        return None
    held = len(re.findall(r"(?m)^[ \t]*[-+.\d]", text)) - len(opening) if is_whole else None
    # A lone number may also be a title, such as a year.
    if not (is_magnetic or held == int(count) or path.suffix.lower() in (".obs", ".grv")):
        return None
    if held not in (None, int(count)):
        monitor.warn(f"{path.name} announces {int(count):,} readings but holds {held:,}. Check that it is whole.")
    directions = ("inclination", "declination") if len(first) > 5 else ()
    headings = ("easting", "northing", "height", *directions, f"anomaly ({'nT' if is_magnetic else 'mGal'})", "sd")
    return Description("UBC-GIF observations", headings[: len(first)], last)
