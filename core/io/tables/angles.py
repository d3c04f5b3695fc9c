"""Longitudes and latitudes as tables hold them: with a hemisphere, and with minutes beside or packed into them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import could_be_degrees
from ...base.lattice import Array
from ...base.monitor import SILENT
from ...base.units import Quantity, size_of
from ...cleaning.dummies import blank_huge
from .cells import name_key
from .columns import distinct_cells, sample
from .model import Table
from .vocabulary import Meaning, has_word, meaning_of
from .whole_columns import Selection, WholeColumns

# The words for the positive side of each axis, and for its negative side.
_SIDES = {
    Meaning.LONGITUDE: ({"e", "east", "este", "est"}, {"w", "west", "oeste", "ouest"}),
    Meaning.LATITUDE: ({"n", "north", "norte", "nord"}, {"s", "south", "sur", "sul", "sud"}),
}
_NEGATIVE = _SIDES[Meaning.LONGITUDE][1] | _SIDES[Meaning.LATITUDE][1]
_HEMISPHERE = "hemi.*|hem|ns|sn|ew|we"
_BACKWARDS_IN_TITLE = r"(?i){0}s?\W+(?:(?:are|is|in|positive|degrees)\W+)+{1}|{1} {0}s?\b(?!\W*\d)|positive {1}"
# As in 'Lon (west negative)' and 'Lat (-S)', which explain the usual sign; and in 'Lat (D M S)', where S is seconds.
_NO_SIDE = r"(?i)neg|[( =]-|d\W*m+\W*s"
_MINUTES_APART = r"\d\D+\d+\D+\d|\d[^\d.,]+\d"
# Of decimal numbers, 60 in 100 pass for seconds. That this many different ones all do has a chance under 1e-5.
_ENOUGH_SECONDS = 25


class Packing(Enum):
    """Each value is what takes a packed number to one whose last two whole digits are minutes, and its form."""

    MINUTES = 1.0, "DDMM.mmm"
    MINUTES_AFTER_POINT = 100.0, "DD.MMmmm"
    SECONDS = 0.01, "DDMMSS"
    SECONDS_AFTER_POINT = 100.0, "DD.MMSS"

    def degrees(self, packed: Array) -> Array:
        """Degrees + minutes / 60 + seconds / 3600; NaN where the minutes or the seconds exceed 60."""
        # Rounding keeps 25.03 from becoming 25.029999.
        degrees, minutes = np.divmod(np.round(np.abs(packed) * self.value[0], 9), 100)
        seconds = np.zeros_like(minutes)
        if self in (Packing.SECONDS, Packing.SECONDS_AFTER_POINT):
            minutes, seconds = np.divmod(np.round(100 * minutes, 7), 100)
        unpacked = np.copysign(degrees + minutes / 60 + seconds / 3600, packed)
        return np.where((minutes > 60) | (seconds > 60), np.nan, unpacked)


@dataclass(frozen=True)
class Axis:
    """A column of coordinates. An angle's may go on in `parts`, of minutes and seconds, and in a `hemisphere` column.

    `is_reversed` says that it counts westwards or southwards, and `scale` is the degrees in its unit.
    """

    column: int
    parts: tuple[int, ...] = ()
    hemisphere: int | None = None
    is_reversed: bool = False
    packing: Packing | None = None
    scale: float = 1.0

    @classmethod
    def of(cls, table: Table, column: int) -> Axis:
        meaning = meaning_of(table.names[column])
        if meaning not in _SIDES or not table.is_angle(column):
            return cls(column)
        axis = cls(column, _minutes_and_seconds(table, column))
        values = axis.judged(table)
        # Negative numbers under 'West longitude' have their sign already.
        is_reversed = _counts_backwards(table, column, meaning) and bool((values > 0).any())
        # Minutes that stand apart, in their cell or in a column of their own, are not packed.
        are_apart = axis.parts or any(re.search(_MINUTES_APART, cell) for cell in distinct_cells(table, column))
        packing = None if are_apart else _stated_packing(table.names[column], values)
        scale = size_of(table.heading(column).unit, Quantity.ANGLE) or 1.0
        axis = replace(axis, is_reversed=is_reversed, packing=packing, scale=scale)
        return replace(axis, hemisphere=_hemisphere_column(table, axis, meaning))

    @property
    def numbers(self) -> tuple[int, ...]:
        return (self.column, *self.parts)

    @property
    def texts(self) -> tuple[int, ...]:
        return () if self.hemisphere is None else (self.hemisphere,)

    def values(self, table: Table, whole: WholeColumns | None = None) -> Array:
        """Each row's coordinate: for an angle in decimal degrees, with east and north positive."""
        whole = whole or WholeColumns.of(table, Selection((), self.numbers, self.texts))
        values = written = self.scale * whole.numbers[self.column]
        if self.packing is not None:
            values = self.packing.degrees(written)
            for wrong in written[np.isnan(values) & np.isfinite(written)]:
                raise InputError(
                    f"{table.source}: {table.label(self.column)} is written as {self.packing.value[1]}, but "
                    f"{wrong:.10g} has over 60 minutes or seconds. Correct the number or the heading."
                )
        for place, part in enumerate(self.parts, 1):
            values = values + np.copysign(whole.numbers[part], values) / 60**place
        if self.hemisphere is not None:
            return np.where(whole.holds(self.hemisphere, _NEGATIVE), -np.abs(values), values)
        return -values if self.is_reversed else values

    def judged(self, table: Table) -> Array:
        """The values of rows from all through the table, with NaN for dummies."""
        thinned = table.thinned()
        whole = WholeColumns.of(thinned, Selection((), self.numbers, self.texts))
        thinned.blank_dummies(blank_huge(whole.numbers[self.column]), self.column, SILENT)
        return self.values(thinned, whole)


def packing_shown_by(x: Array, y: Array) -> Packing | None:
    """How longitudes and latitudes are packed, where their digits prove it though no heading says so."""
    known = np.isfinite(x + y) & ((x != 0) | (y != 0))
    x, y = x[known], y[known]

    def fits(packing: Packing) -> bool:
        longitude, latitude = packing.degrees(x), packing.degrees(y)
        return bool(len(x) and np.isfinite(longitude + latitude).all() and could_be_degrees(longitude, latitude))

    def skips_from_60_to_100(packing: Packing) -> bool:
        seconds = np.round(np.abs([x, y]) * 100 * packing.value[0], 7)
        return len(np.unique(seconds // 1 % 100)) >= _ENOUGH_SECONDS and bool((np.ptp(seconds, axis=1) > 100).all())

    if could_be_degrees(x, y) or could_be_degrees(y, x):
        packing = Packing.SECONDS_AFTER_POINT
    elif fits(Packing.MINUTES):
        return Packing.MINUTES
    else:
        packing = Packing.SECONDS
    return packing if fits(packing) and skips_from_60_to_100(packing) else None


def _stated_packing(name: str, values: Array) -> Packing | None:
    """Headings write the form loosely, so the size of the numbers says where the point stands."""
    form = re.search(r"(?i)(?<![a-z])(?:d{1,3}\.?mm\.?(ss)?|(dms)|nmea)", name)
    written = np.abs(values[np.isfinite(values)])
    if form is None or not len(written):
        return None
    has_seconds, is_after_point = bool(form[1] or form[2]), written.max() <= 360
    if has_seconds:
        return Packing.SECONDS_AFTER_POINT if is_after_point and not re.search(r"(?i)dmmss", name) else Packing.SECONDS
    return Packing.MINUTES_AFTER_POINT if is_after_point and re.search(r"(?i)d\.mm", name) else Packing.MINUTES


def _counts_backwards(table: Table, column: int, meaning: Meaning) -> bool:
    """Whether the heading names the negative side alone, as 'West longitude' does and 'Lat (N/S)' does not."""
    name = re.sub("(?<=[a-z])(?=[A-Z])", " ", table.names[column])
    words, (positive, negative) = set(re.findall(r"[a-z0-9]+", name.lower())), _SIDES[meaning]
    if words & (positive | negative):
        return not words & positive and not re.search(_NO_SIDE, name.replace(" - ", " "))
    in_title = _BACKWARDS_IN_TITLE.format(meaning.name, "west" if meaning is Meaning.LONGITUDE else "south")
    return any(re.search(in_title, str(row)) for row in table.title)


def _hemisphere_column(table: Table, axis: Axis, meaning: Meaning) -> int | None:
    """A column of letters such as N and S, which follows the angle or is headed as its hemisphere."""
    positive, negative = _SIDES[meaning]
    for column, name in enumerate(table.names):
        if column != axis.numbers[-1] + 1 and meaning_of(name) is not meaning and not has_word(name, _HEMISPHERE):
            continue
        letters = distinct_cells(table, column)
        if not letters or not letters <= positive | negative:
            continue
        # Letters that change far from the equator, Greenwich and the date line give the direction of travel.
        angles = np.abs(axis.judged(table))
        lowest, highest = np.fmin.reduce(angles), np.fmax.reduce(angles)
        if not (letters & positive and letters & negative) or min(lowest, 180 - highest) <= highest - lowest:
            return column
    return None


def _minutes_and_seconds(table: Table, column: int) -> tuple[int, ...]:
    """The columns that go on from one of whole degrees, as in 'Lat deg, Lat min'."""
    parts = [column]
    for part, word in zip(range(column + 1, table.width), ("m|min[a-z]*", "s|se[ckg][a-z]*")):
        name = table.names[part]
        is_alike = meaning_of(name) is meaning_of(table.names[column]) and re.search(f"(?:{word})$", name_key(name))
        if not (is_alike or re.fullmatch(word, name_key(name))):
            break
        values = sample(table, part)
        if not len(values) or (sample(table, parts[-1]) % 1).any() or not (np.abs(values) <= 60).all():
            break
        parts.append(part)
    return tuple(parts[1:])
