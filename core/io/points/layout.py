"""Which columns of a table hold a survey's coordinates, values, heights, lines and flags, and the readings in them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import looks_like_degrees
from ...base.geometry.ground import spatial_reference
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...base.readings import LeftOut, Readings
from ...cleaning.dummies import blank_huge
from ..tables.cells import is_missing
from ..tables.columns import sample
from ..tables.coordinates import IN_DEGREES, ON_A_MAP, SENSOR, Coordinates, X, Y, assign_coordinates, coordinate_columns
from ..tables.model import Table
from ..tables.roles import Columns, Role, Several, spelt
from ..tables.survey_roles import FIELDS, LINE, READINGS, doubt_constant_fields
from ..tables.vocabulary import PLACES, Meaning, has_word
from ..tables.whole_columns import Selection, WholeColumns
from .heights import HEIGHT, HEIGHT_ROLES, choose_heights, read_heights
from .placing import ZONE, in_one_zone, located, lost_fixes, read_places, stuck_fixes
from .quality import FIXES, FLAGS, left_out_by_flags, without_fix

# Of 'Line' and 'Line name', either will do.
_LINE = replace(LINE, if_several=Several.FIRST)
# As in 'nT x 10' and '0.01 mGal'.
_SCALE = r"(?:^|nt|gal| )[x\u00d7*/] ?10|^(?:0\.0*1|1/10+|10\S*|1e\S+) ?(?:nt|.?gal)|(?:tenth|hundredth)s"
_ANOMALIES = ("gravity", "normal_gravity", "free_air", "bouguer", "cap", "terrain", "complete_bouguer")
_LINE_TYPE = Role("the type of line", spelt("line type", "type"), is_text=True, if_several=Several.FIRST)


@dataclass(frozen=True)
class Wanted:
    """Columns by name or by number from 1; those left empty are found.

    Heights are looked for only if they are needed, or are of use without being needed.
    """

    x: str = ""
    y: str = ""
    value: str = ""
    height: str = ""
    line: str = ""
    crs: str = ""
    needs_height: bool = False
    can_use_height: bool = False


@dataclass(frozen=True)
class PointLayout:
    """`coordinates` is None where a layer's own points are used."""

    columns: Columns
    coordinates: Coordinates | None

    @classmethod
    def of(cls, table: Table, wanted: Wanted) -> PointLayout:
        named = {X: wanted.x, Y: wanted.y, READINGS: wanted.value, HEIGHT: wanted.height, _LINE: wanted.line}
        columns = Columns.named(table, named)
        coordinates = _coordinates(columns, wanted.crs) if table.points is None or wanted.x or wanted.y else None
        if coordinates is not None and not coordinates.in_degrees:
            columns.choose(ZONE)
        columns.choose(FIXES, FLAGS, READINGS, _LINE)
        doubt_constant_fields(columns, READINGS)
        if columns.having(_LINE):
            columns.choose(_LINE_TYPE)
        if wanted.needs_height or wanted.can_use_height:
            choose_heights(columns, is_needed=wanted.needs_height)
        return cls(columns, coordinates)

    @property
    def selection(self) -> Selection:
        places = self.coordinates.selection if self.coordinates else Selection()
        texts = self.columns.having(_LINE, _LINE_TYPE, ZONE, FIXES, FLAGS)
        return Selection(self.columns.having(READINGS, *HEIGHT_ROLES), places.places, [*places.texts, *texts])

    def readings(self, whole: WholeColumns, crs: str, monitor: Monitor) -> Readings:
        """`crs` is the one that the user gave, if any."""
        columns, table, value = self.columns, self.columns.table, self.columns[READINGS]
        self._report(monitor)
        written = blank_huge(whole.numbers[value]).copy()
        is_dummy = np.isnan(table.blank_dummies(whole.numbers[value], value, monitor)) & ~np.isnan(written)
        places = read_places(table, self.coordinates, whole, monitor)
        is_lost = self._lost_fixes(whole, places, monitor)
        places[is_lost] = np.nan
        places, crs = located(table, self.coordinates, places, crs, monitor)
        for column in columns.having(ZONE):
            places = in_one_zone(table, column, whole.texts[column], places, crs, monitor)
        height = read_heights(columns, whole, crs, self.coordinates.factor() if self.coordinates else 1.0, monitor)
        x, y = np.array(places.T)
        name, unit = table.names[value], _unit(table, value)
        readings = Readings(x, y, written, height, self._lines(whole), crs, name, unit, survey=table.source)
        readings = readings.leaving_out(is_dummy, LeftOut.DUMMY).leaving_out(is_lost, LeftOut.NO_POSITION)
        return readings.leaving_out(
            left_out_by_flags(table, whole, columns.having(FLAGS), value, monitor), LeftOut.FLAGGED
        )

    def _report(self, monitor: Monitor) -> None:
        columns, table = self.columns, self.columns.table
        columns.report(monitor)
        note = table.heading(columns[READINGS]).unit
        if re.search(_SCALE, note):
            monitor.warn(
                f"{table.source}: the scale '{note:.30}' in {table.label(columns[READINGS])} is not applied, so the "
                "values stay as they are written."
            )
        if columns.guessed(READINGS):
            remedy = f"The values are taken from {table.label(columns[READINGS])}. To use another, set VALUE_FIELD."
            # A plain z may be the values rather than a height.
            places = set(table.named(*PLACES, Meaning.HEIGHT)) - set(table.find_all("z"))
            places |= {n for n, name in enumerate(table.names) if re.search(r"(?i)[\W_][xy]$", name)}
            columns.warn_of_unused(remedy, monitor, [*places, *table.find_all("sd", "std", "error", "uncertainty")])

    def _lost_fixes(self, whole: WholeColumns, places: Array, monitor: Monitor) -> Array:
        table = self.columns.table
        in_degrees = bool(self.coordinates and self.coordinates.in_degrees)
        if not in_degrees and (places == 0).any():
            in_degrees = looks_like_degrees(*places[(places != 0).all(axis=1)].T)
        is_lost = lost_fixes(places, in_degrees)
        causes = ["their coordinates are 0"] * bool(is_lost.any())
        for column in self.columns.having(FIXES):
            if (marked := without_fix(whole, column)).any():
                is_lost, causes = is_lost | marked, [*causes, f"{table.label(column)} says so"]
        if (stuck := stuck_fixes(np.where(is_lost[:, None], np.nan, places))).any():
            is_lost, causes = is_lost | stuck, [*causes, "the position sticks and then jumps ahead"]
        if causes:
            monitor.warn(
                f"{table.source}: the readings that have no position fix are left out ({np.count_nonzero(is_lost):,} "
                f"in all), where {' or '.join(causes)}."
            )
        return is_lost

    def _lines(self, whole: WholeColumns) -> Array | None:
        """From a column that names several lines, or else from records and titles such as 'Line 20'."""
        for column in self.columns.having(_LINE):
            starts, names = _runs(whole.texts[column])
            for kind in self.columns.having(_LINE_TYPE):
                typed = _runs(np.char.add(np.char.add(whole.texts[kind], " "), whole.texts[column]))
                # Line 10 and Tie 10 are two lines.
                if len(set(names)) < len(set(typed[1])) and any(name.lower().startswith("t") for name in typed[1]):
                    starts, names = typed
            if len(set(names)) > 1:
                return np.repeat(names, np.diff([*starts, len(whole)]))
        names = _runs(whole.sections)[1]
        # A remark among the rows names no line.
        are_names = all(
            len(name) <= 2 or re.search(r"\d", name) or has_word(name, Meaning.LINE.value) for name in names
        )
        return whole.sections if len(set(names)) > 1 and are_names else None


def _runs(cells: Array) -> tuple[list[int], list[str]]:
    """The first row and the text of each run of equal cells. A blank repeats the text above it."""
    starts = [0, *(np.flatnonzero(cells[1:] != cells[:-1]) + 1).tolist()]
    starts = [start for start in starts if start == 0 or not is_missing(cells[start])]
    return starts, cells[starts].tolist()


def _unit(table: Table, column: int) -> str:
    unit = next(filter(None, (table.one_unit(column, quantity) for quantity in FIELDS)), "")
    # The tool bouguer writes these columns, all in mGal, to layers that cannot state a unit.
    if not unit and set(table.names).issuperset(_ANOMALIES) and table.names[column] in _ANOMALIES:
        return "mGal"
    return {"nt": "nT", "mgal": "mGal"}.get(unit.lower(), unit)


def _coordinates(columns: Columns, crs: str) -> Coordinates:
    # With both kinds to hand, degrees place a survey that has no CRS, and eastings suit a projected one.
    table, preferred = columns.table, ON_A_MAP if crs and not spatial_reference(crs).IsGeographic() else IN_DEGREES
    pair = coordinate_columns(columns, preferred=() if columns.having(X, Y) else preferred)
    if pair is None and not table.has_header and not columns.having(X, Y) and len(spare := columns.unknown()) > 1:
        pair = spare[0], spare[1]
    if pair is None:
        raise InputError(
            f"{table.source}: the coordinates were not found. {table.listing()}. Give their columns (X_FIELD and "
            "Y_FIELD) by name or number."
        )
    x, y = pair
    if x in table.named(Meaning.LATITUDE) and y in table.named(Meaning.LONGITUDE):
        raise InputError(
            f"Latitude and longitude are swapped: x is {table.label(x)} and y is {table.label(y)}. Give the "
            "longitude as x (X_FIELD) and the latitude as y (Y_FIELD)."
        )
    found = assign_coordinates(columns, pair)
    towed = [n for n in table.named(*PLACES) if has_word(table.names[n], SENSOR)]
    if len(towed) > 1 and x not in (*towed, *columns.given):
        columns.doubts.append(
            f"{table.source}: the positions are taken from {columns.labels(pair)}, but the sensor's own may be in "
            f"{columns.labels(towed)}. To use those, give them (X_FIELD and Y_FIELD)."
        )
    for column in [] if towed else table.find_all("layback", "cable out", "tow length"):
        if sample(table, column).any():
            columns.doubts.append(
                f"{table.source}: {table.label(column)} is not applied. If the positions are the boat's, each reading "
                "lies that far ahead of where it was made."
            )
    return found
