"""A sheet of cells as a file holds it, and the table of named columns found in it."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.units import Quantity, conversion_factor, quantity_of, require_size
from ...cleaning.dummies import blank_dummies, blank_huge
from .cells import Heading, decimal_marks, is_ambiguous, is_missing, name_key, parse_heading, split_unit, to_number
from .cells import Row as Row
from .stated_units import column_units
from .title_units import TitleUnit
from .vocabulary import Meaning, meaning_of

# Limits on a table that is held as text, at some 60 bytes a cell. They are judgements that keep it under a gigabyte.
MOST_BYTES = 50_000_000
# About as many as a worksheet has.
MOST_ROWS = 1_000_000
# A judgement: room for a spectrometer's channels.
MOST_COLUMNS = 2_000
# About 600 MB of memory.
MOST_CELLS = 10_000_000
# A judgement: enough rows to tell what a column holds, and few enough to judge every column at once.
ROWS_JUDGED = 2000
# A judgement: a message that lists more columns than this is no longer read.
_MOST_LISTED = 60
# In nT, well below the Earth's field anywhere.
_WEAKEST_TOTAL_FIELD = 15_000
_NO_DATA = re.compile(r"(?i)(?:missing|no.?data|null|dummy|blank|fill)\D{0,30}?(-?\d+(?:[.,]\d+)?)")


def check_size(source: str, rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise InputError(
            f"{source} is too large: a table may have {MOST_ROWS:,} rows, {MOST_COLUMNS:,} columns and "
            f"{MOST_CELLS:,} cells. Split it, or delete what is not needed."
        )


@dataclass(frozen=True)
class Sheet:
    """The rows of a text file or of one worksheet. `separator` is empty for a worksheet."""

    source: str
    name: str
    rows: Sequence[Row]
    separator: str = ""
    description: str = ""
    is_hidden: bool = False
    # The columns' names, where the file's format gives them and no row does.
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Table:
    """Rows of text under column names. Columns count from 0 here, and from 1 in what users read and type."""

    source: str
    # Empty where a column has no name.
    names: tuple[str, ...]
    rows: Sequence[Row]
    # The rows that stand above the data, other than the header.
    title: tuple[Row, ...] = ()
    # For each row, the text of the last title above it, such as 'Line 20'.
    sections: Sequence[str] = ()
    sheet: str = ""
    description: str = ""
    # The mark that cells like 1,234 are known to use, and the one that the file's form only suggests.
    decimal: str = ""
    likely_decimal: str = "."
    # True for a worksheet or a layer, whose true numbers reach us with a point whatever the user saw.
    is_typed: bool = False
    # For a point layer, each row's x and y (NaN if it has none). `crs` is theirs, or that of a .prj file, as WKT.
    points: np.ndarray | None = None
    crs: str = ""
    # The units that this table's title, or an earlier one's, gives.
    title_units: tuple[TitleUnit, ...] = ()
    # The rows of text below the last table of the sheet.
    notes: tuple[Row, ...] = ()
    # What stands between the cells of a text file.
    separator: str = ""

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        return len(self.names)

    @property
    def has_header(self) -> bool:
        return any(self.names)

    @property
    def row_numbers(self) -> list[int]:
        return [row.number for row in self.rows]

    def first(self, rows: int) -> Table:
        return replace(self, rows=self.rows[:rows])

    def thinned(self) -> Table:
        """Enough rows, from all through the table, to judge a column by."""
        return replace(self, rows=self.rows[:: len(self) // ROWS_JUDGED + 1])

    def heading(self, column: int) -> Heading:
        return parse_heading(self.names[column])

    def unit(self, column: int) -> str:
        """The unit in a column's name or else its first cell, in lower case; empty if there is none."""
        first = next((cell for row in self.rows[:100] if not is_missing(cell := row.cell(column))), "")
        return self.heading(column).unit or split_unit(first)[1]

    def is_angle(self, column: int) -> bool:
        """Whether a column is headed as a longitude or a latitude, and not with a unit of length."""
        is_named = meaning_of(self.names[column]) in (Meaning.LONGITUDE, Meaning.LATITUDE)
        return is_named and quantity_of(self.unit(column)) is not Quantity.LENGTH

    def label(self, column: int) -> str:
        """A column, as messages name it."""
        return f"column {column + 1}" + (f" '{self.names[column]:.60}'" if self.names[column] else "")

    def where(self, index: int) -> str:
        """The place of a row, to start a message with."""
        return f"{self.source}, row {self.rows[index].number}"

    def listing(self) -> str:
        """The columns, for a message that asks the user to choose."""
        if not self.has_header:
            return f"It has {self.width} column{'s' * (self.width != 1)} and no header"
        shown = [f"{n} '{name:.40}'" for n, name in enumerate(self.names[:_MOST_LISTED], 1) if name]
        return "Its columns are " + ", ".join(shown) + (", ..." if self.width > _MOST_LISTED else "")

    def find_all(self, *spellings: str) -> list[int]:
        """The columns with any of these names, whatever their case, accents, punctuation and unit."""
        keys = set(map(name_key, spellings)) - {""}
        return [n for n in range(self.width) if keys & {self.heading(n).whole, self.heading(n).key}]

    def named(self, *meanings: Meaning) -> list[int]:
        """The columns whose names suggest any of these meanings."""
        return [column for column, name in enumerate(self.names) if meaning_of(name) in meanings]

    def find(self, *spellings: str) -> int | None:
        """The column with the earliest of these names that any has. Two columns of that name are an error."""
        for spelling in spellings:
            found = self.find_all(spelling)
            if len(found) > 1:
                raise InputError(
                    f"{self.source}: both {self.label(found[0])} and {self.label(found[1])} could be '{spelling}'. "
                    "Give the column by its number."
                )
            if found:
                return found[0]
        return None

    def column(self, wanted: str) -> int:
        """The column that a user gave by name or by number from 1."""
        wanted = wanted.strip()
        if wanted and self.names.count(wanted) == 1:
            return self.names.index(wanted)
        if re.fullmatch("[0-9]{1,6}", wanted) and 1 <= int(wanted) <= self.width:
            return int(wanted) - 1
        found = self.find(wanted, parse_heading(wanted).key)
        if found is None:
            raise InputError(f"{self.source} has no column '{wanted:.60}'. {self.listing()}.")
        return found

    def texts(self, column: int) -> list[str]:
        return [row.cell(column) for row in self.rows]

    def numeric_columns(self) -> list[int]:
        """The columns in which most filled cells are numbers."""
        return list(self._numeric)

    @cached_property
    def _numeric(self) -> list[int]:
        sample, found = self.thinned(), []
        for column in range(self.width):
            filled = [cell for cell in sample.texts(column) if not is_missing(cell)]
            if 2 * sum(to_number(split_unit(cell)[0], ".") is not None for cell in filled) > len(filled):
                found.append(column)
        return found

    def numbers(self, column: int) -> np.ndarray:
        """A column's values, with NaN for empty cells and marks such as n/a. Any other text is an error."""
        cells, unit = self.texts(column), self.unit(column)
        if unit:
            cells = [number if own == unit else cell for cell in cells for number, own in [split_unit(cell)]]
        return self._parsed(column, cells)

    def readings(self, column: int, monitor: Monitor) -> np.ndarray:
        """As `numbers`, with NaN too for a dummy such as -9999 that lies far outside all the others."""
        values = self.numbers(column)
        # A magnetometer that has lost its signal writes 0.
        dropout = [0] if 2 * np.count_nonzero(values > _WEAKEST_TOTAL_FIELD) > len(values) else []
        return self.blank_dummies(blank_huge(values), column, monitor, *dropout)

    def blank_dummies(self, values: np.ndarray, column: int, monitor: Monitor, *also: float) -> np.ndarray:
        """Put NaN, in place, for the dummies among a column's values. The title may add to the usual ones."""
        stated = [to_number(text, ".") for row in self.title[-100:] for text in _NO_DATA.findall(str(row)[:300])]
        return blank_dummies(values, f"{self.label(column)} of {self.source}", monitor, [*also, *filter(None, stated)])

    def stated_unit(self, column: int, quantity: Quantity) -> str:
        """The unit of a column's first row that has one, wherever the table states it; empty if it does not."""
        return next(filter(None, column_units(self, column, quantity)), "")

    def one_unit(self, column: int, quantity: Quantity) -> str:
        """As `stated_unit`, for a column whose rows must all have the same."""
        units = list(filter(None, dict.fromkeys(column_units(self, column, quantity))))
        for other in (unit for unit in units if conversion_factor(unit, units[0]) not in (None, 1)):
            raise InputError(
                f"{self.source}: {self.label(column)} has the units {units[0]} and {other} in different rows. "
                "Convert them to one."
            )
        return units[0] if units else ""

    def measured(
        self, column: int, quantity: Quantity, default: float = 1.0, remedy: str = "", monitor: Monitor | None = None
    ) -> np.ndarray:
        """As `numbers`, in the quantity's own unit, such as metres. `default` is the size of an unstated unit.

        With a `monitor` to warn of them, dummies become NaN.
        """
        units, what = column_units(self, column, quantity), f"{self.source}: {self.label(column)}"
        sizes = {unit: require_size(unit, quantity, what, remedy) if unit else default for unit in set(units)}
        values = self._parsed(column, [split_unit(cell)[0] for cell in self.texts(column)])
        if monitor is not None:
            self.blank_dummies(values, column, monitor)
        with np.errstate(over="ignore"):
            return values * [sizes[unit] for unit in units]

    def _parsed(self, column: int, cells: Sequence[str]) -> np.ndarray:
        decimal = self._decimal_for(column, cells)
        if decimal != "," and not re.search(r"[^-0-9.]", "".join(cells)):
            # Most columns are plain numbers, which numpy reads ten times as fast.
            with suppress(ValueError):
                return np.array(cells, float)
        values = np.full(len(cells), np.nan)
        for index, cell in enumerate(cells):
            value = to_number(cell, decimal)
            if value is not None and math.isfinite(value):
                values[index] = value
            elif not is_missing(cell):
                raise InputError(
                    f"{self.where(index)}: '{cell:.40}' in {self.label(column)} is not a number. "
                    "Correct it, or leave the cell empty."
                )
        return values

    @cached_property
    def _marks(self) -> set[str]:
        return decimal_marks(cell for row in self.rows[:ROWS_JUDGED] for cell in row.cells)

    def _leaves_thousands_whole(self, doubtful: Sequence[str]) -> bool:
        """Whether other numbers, such as 13345, show that thousands are not grouped here."""
        # The Earth's field of 20.000 to 70.000 nT is often grouped where nothing else is.
        if all(re.fullmatch("[2-6][0-9][.,][0-9]{3}", cell) for cell in doubtful if not is_missing(cell)):
            return False
        return any(re.fullmatch("-?[1-9][0-9]{3,}", cell) for row in self.thinned().rows for cell in row.cells)

    def _decimal_for(self, column: int, cells: Sequence[str]) -> str:
        doubts = [index for index, cell in enumerate(cells) if is_ambiguous(cell)]
        if not doubts or (self.decimal and not self.is_typed):
            return self.decimal
        if self.is_typed and self._marks != {","} and not any("," in cells[index] for index in doubts):
            return "."
        doubtful, marks = doubts[0], {self.decimal} if self.decimal else decimal_marks(cells) or self._marks
        if len(marks) == 1:
            return min(marks)
        # 943 beside 1.179 hints at thousands, whatever the file's form suggests.
        has_hundreds = any(len(cell) == 3 and cell.isdigit() for cell in cells)
        mark = cells[doubtful][-4]
        if not (marks or has_hundreds) and (mark == self.likely_decimal or self._leaves_thousands_whole(cells)):
            return mark
        raise InputError(
            f"{self.where(doubtful)}: '{cells[doubtful]}' in {self.label(column)} is ambiguous, as its mark may be a "
            "decimal mark or may group thousands. Set the decimal mark (DECIMAL), or write it plainly."
        )
