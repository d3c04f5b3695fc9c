"""The tables of a gravity survey: its field book, positions, known stations, counter table and observed gravity."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.geometry.reprojection import reprojected
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...base.units import Quantity, size_of
from ...reductions.bouguer.anomalies import ObservedGravity, absolute_unit
from ...reductions.gravimeter.readings import (
    KnownStations,
    MeterReadings,
    StationPositions,
    counter_to_mgal,
    plain_name,
)
from ..points.heights import HEIGHT
from ..points.layout import PointLayout, Wanted
from ..points.placing import DEGREES, is_on_earth, located, lost_fixes, read_places
from ..tables.columns import filled_down, sample
from ..tables.coordinates import IN_DEGREES, ON_A_MAP, choose_coordinates
from ..tables.model import Table
from ..tables.roles import Columns, Role, Several, headed
from ..tables.survey_roles import READINGS
from ..tables.vocabulary import Meaning, has_word
from ..tables.whole_columns import Selection, WholeColumns
from .timestamps import DATE, TIME, DateOrder, read_times

_COUNTER = "counter|dial|counterreading|dialreading|divisions?"
_INSTRUMENT = "instr|inst|instrument|meter|gravimeter|tripod|sensor"
_ELLIPSOIDAL = re.compile(r"(?i)ellip|wgs|grs.?80|hae\b")
# In metres. A judgement: no tripod is taller, so a larger instrument height is in centimetres.
_TALLEST_TRIPOD = 3.0

_STATION = Role(
    "the station",
    headed(Meaning.STATION.value, "stat|st|peg|benchmark", "id|no", never="height|elev|elevation|lat|lon|time"),
    is_required=True,
    is_text=True,
    if_several=Several.FIRST,
)
_NAME = replace(_STATION, is_required=False)
_LINE = Role("the line", headed(Meaning.LINE.value), is_text=True, if_several=Several.FIRST)
_METER = Role(
    "the meter",
    headed("meter|gravimeter|instrument|serial", never="height|reading|h"),
    is_text=True,
    fits=lambda table, column: 2 * len(set(table.texts(column))) <= len(table),
    if_several=Several.FIRST,
)
_READING = Role(
    "the readings",
    headed(
        f"readings?|lectura|leitura|lecture|ablesung|bacaan|{_COUNTER}|corrgrav",
        f"{Meaning.FIELD.value}|gobs|mgal",
        never=f"{Meaning.ERROR.value}|tide|drift|time|height|bouguer",
    ),
    "VALUE_FIELD",
    if_several=Several.ALL,
)
_SENSOR_HEIGHT = Role(
    "the instrument's height",
    headed(f"(?:{_INSTRUMENT})(?:height|ht|h)|(?:height|h)(?:of)?(?:{_INSTRUMENT})|hi|ih|tripod"),
    if_several=Several.FIRST,
)
_TIDE = Role("the tide", headed("tide|tidecorr|etc"), if_several=Several.FIRST)
_GRADIENT = Role("the vertical gradient", headed("gradient|vg|vgg|dgdh|dgdz"), if_several=Several.FIRST)
_GROUND_HEIGHT = replace(
    HEIGHT,
    rank=headed(
        f"{Meaning.HEIGHT.value}|orthometric|z[a-z]*84|ellipsoidal", never=f"{_INSTRUMENT}|antenna|geoid|dem|err|sd"
    ),
    parameter="",
    is_required=False,
    prefer=[
        lambda table, column: not _ELLIPSOIDAL.search(table.names[column]),
        lambda table, column: not has_word(table.names[column], "gps|gnss"),
    ],
)
_SD = Role("their deviations", headed(Meaning.ERROR.value), if_several=Several.FIRST)


def _is_absolute(table: Table, column: int) -> bool:
    values = sample(table, column)
    return (
        bool(len(values)) and absolute_unit(values) is not None and not has_word(table.names[column], "normal|theor.*")
    )


_gravity_heading = headed(
    "og|gobs|obsg|obsgrav|observed|observedgravity|absolute|gabs",
    "g|grav|gravity|gravedad|value",
    never=f"normal|theor.*|bouguer|free|anomal.*|{Meaning.ERROR.value}",
)


def _rank_as_gravity(table: Table, column: int) -> int | None:
    heading = _gravity_heading(table, column)
    if heading is None:
        is_place = table.named(Meaning.EASTING, Meaning.NORTHING, Meaning.STATION, Meaning.COUNTER, Meaning.TIME)
        return 4 if column not in is_place and _is_absolute(table, column) else None
    return heading + 5 * (not _is_absolute(table, column))


_GRAVITY = Role("the observed gravity", _rank_as_gravity, "VALUE_FIELD")


def _names(columns: Columns, role: Role) -> Array:
    cells = filled_down(columns.table.texts(columns[role])) if columns.having(role) else [""] * len(columns.table)
    return np.array([plain_name(cell) for cell in cells], str)


def field_book(
    table: Table,
    counter_table: Table | None,
    is_scaled: bool,
    value: str,
    time: str,
    crs: str,
    order: DateOrder,
    monitor: Monitor,
) -> MeterReadings:
    """A row for each reading, or for each occupation with its readings side by side."""
    columns = Columns.named(table, {_READING: value, TIME: time})
    if not table.has_header or not (columns.having(TIME) or columns.best(TIME)) or not columns.best(_STATION):
        raise InputError(
            f"{table.source} is in no layout that is known: it is not from a Scintrex CG-5 or CG-6 or a Burris meter, "
            f"and is not a field book with columns headed station, time and reading. {table.listing()}."
        )
    columns.choose(TIME, DATE, _STATION, _LINE, _SENSOR_HEIGHT, _TIDE, _READING, _METER)
    positions = _positions(columns, crs, monitor)
    if not columns.having(_READING):
        columns.assign(_READING, columns.best(READINGS))
    if not columns.having(_READING):
        raise columns.question("no column was found for the readings", _READING)
    # Repeats are headed alike but for a number. Of 'Counter' and 'Reading (mGal)', only one may be taken.
    kinds = {re.sub(r"\d+", "", table.heading(column).whole) for column in columns.having(_READING)}
    if len(kinds) > 1:
        raise columns.question(
            f"several columns could hold the readings ({columns.labels(columns.having(_READING))})", _READING
        )
    columns.report(monitor)
    whole = WholeColumns.of(table, Selection(texts=columns.having(TIME, DATE)))
    times = read_times(columns, whole, order, monitor)
    # Only a Scintrex export is known to have the tide of its column in its readings.
    has_tide = columns.having(_TIDE) and table.heading(columns[_READING]).key in ("grav", "corrgrav")
    book = MeterReadings(
        _names(columns, _STATION),
        times.seconds,
        np.zeros(len(table)),
        line=_names(columns, _LINE),
        meter=_names(columns, _METER),
        sensor_height=_sensor_heights(columns, monitor),
        utc_offset=np.array(np.nan if times.utc_offset is None else times.utc_offset),
        meter_tide=np.nan_to_num(table.measured(columns[_TIDE], Quantity.GRAVITY)) if has_tide else np.array(0.0),
        positions=positions,
    )
    repeats = [
        replace(book, gravity=_in_mgal(table, n, counter_table, is_scaled, monitor)) for n in columns.having(_READING)
    ]
    return MeterReadings.joined([repeats[0], *(each.take(np.isfinite(each.gravity)) for each in repeats[1:])])


def _in_mgal(table: Table, column: int, counter_table: Table | None, is_scaled: bool, monitor: Monitor) -> Array:
    values, size = (
        table.readings(column, monitor),
        size_of(table.stated_unit(column, Quantity.GRAVITY), Quantity.GRAVITY),
    )
    if counter_table is not None:
        if size:
            raise InputError(
                f"{table.source}: {table.label(column)} is in a unit of gravity already, so no counter table applies "
                "to it. Leave that out (COUNTER_TABLE), or give the column of counter readings (VALUE_FIELD)."
            )
        return counter_to_mgal(values, *_counter_steps(counter_table))
    if not (size or is_scaled) and has_word(table.names[column], _COUNTER):
        monitor.warn(
            f"{table.source}: {table.label(column)} seems to be in the units of the meter's dial, but is taken as "
            "mGal. Give the meter's counter table (COUNTER_TABLE) or its dial constant (SCALE)."
        )
    return values * (size or 1.0)


def _counter_steps(table: Table) -> tuple[Array, Array, Array]:
    """The maker's sheet has three columns, which may be repeated across the page."""
    numeric = table.numeric_columns()
    if len(numeric) % 3 == 0 and numeric:
        rows = np.column_stack([table.numbers(column) for column in numeric]).reshape(-1, 3)
        rows = rows[np.isfinite(rows[:, :2]).all(axis=1)]
        steps, values, factors = rows[np.argsort(rows[:, 0])].T
        # The last row has no interval, and often no factor.
        factors[-1] = factors[-2] if len(rows) > 1 and np.isnan(factors[-1]) else factors[-1]
        # The values are printed to 0.01 mGal, so each follows from the row above to within a few of those.
        is_wrong = ~(np.abs(np.diff(values) - np.diff(steps) * factors[:-1]) < 0.05)
        if len(rows) > 1 and not is_wrong.any():
            return steps, values, factors
        if 2 * is_wrong.sum() < len(is_wrong):
            raise InputError(
                f"{table.source}: the value at counter {steps[1:][is_wrong][0]:g} does not follow from the row above "
                "it and that row's factor. Check both against the maker's sheet."
            )
    raise InputError(
        f"{table.source} is not a counter table, which has three columns: the counter reading, its value in mGal, and "
        f"the factor for the interval. {table.listing()}."
    )


def _sensor_heights(columns: Columns, monitor: Monitor) -> Array:
    table, column = columns.table, columns.get(_SENSOR_HEIGHT)
    heights = np.zeros(1) if column is None else table.measured(column, Quantity.LENGTH, monitor=monitor)
    if column is None or np.isnan(heights).all():
        return np.zeros(len(table))
    if not table.stated_unit(column, Quantity.LENGTH) and np.nanmedian(heights) > _TALLEST_TRIPOD:
        monitor.warn(f"{table.source}: from their size, the heights in {table.label(column)} are taken as centimetres.")
        heights = heights / 100
    return np.where(np.isnan(heights), np.nanmedian(heights), heights)


def station_positions(table: Table, crs: str, monitor: Monitor) -> StationPositions:
    columns = Columns(table).choose(_STATION, _LINE)
    positions = _positions(columns, crs, monitor)
    if positions is None:
        raise InputError(
            f"{table.source} needs columns headed longitude and latitude, or easting and northing. {table.listing()}."
        )
    columns.report(monitor)
    return positions


def _positions(columns: Columns, crs: str, monitor: Monitor) -> StationPositions | None:
    table, coordinates = columns.table, None
    if table.points is None:
        coordinates = choose_coordinates(columns, preferred=ON_A_MAP if crs else IN_DEGREES)
        if coordinates is None:
            return None
    places = read_places(table, coordinates, None, monitor)
    places[lost_fixes(places, bool(coordinates and coordinates.in_degrees))] = np.nan
    places, crs = located(table, coordinates, places, crs, monitor)
    x, y = reprojected(places[:, 0], places[:, 1], crs, DEGREES) if is_on_earth(crs) else places.T
    height = np.full(len(table), np.nan)
    for column in columns.choose(_GRADIENT, _GROUND_HEIGHT).having(_GROUND_HEIGHT):
        height = table.measured(column, Quantity.LENGTH, monitor=monitor)
    gradient = np.abs(table.numbers(columns[_GRADIENT])) if columns.having(_GRADIENT) else np.full(len(table), np.nan)
    # Gradients lie near 0.3 mGal/m, so their size tells µGal/cm (3), µGal/m (300) and eotvos (3000) apart.
    gradient = gradient / 10 ** np.round(np.log10(np.where(gradient > 0, gradient, np.nan) / 0.3))
    is_ellipsoidal = any(_ELLIPSOIDAL.search(table.names[column]) for column in columns.having(_GROUND_HEIGHT))
    names, lines = _names(columns, _STATION), _names(columns, _LINE)
    return StationPositions(names, x, y, height, lines, gradient, is_ellipsoidal, not is_on_earth(crs))


def known_stations(table: Table, monitor: Monitor) -> KnownStations:
    role = replace(_GRAVITY, description="the known gravity", parameter="", is_required=True)
    columns = Columns(table).choose(_STATION, _SD, role)
    columns.report(monitor)
    values, heading = table.readings(columns[role], monitor), table.names[columns[role]]
    is_known = np.isfinite(values)
    stated = size_of(table.stated_unit(columns[role], Quantity.GRAVITY), Quantity.GRAVITY)
    size = (absolute_unit(values) or ("", stated or 1.0))[1]
    sd = np.abs(table.measured(columns[_SD], Quantity.GRAVITY, size)) if columns.having(_SD) else np.zeros(len(table))
    if above := re.search(r"(?i)(?<![a-z])at[\W_]*([1-9][\d.]*[\W_]*c?m)(?![a-z])", heading):
        monitor.warn(
            f"{table.source}: the known gravity seems to be for {above[1]} above the marks, and is used as it is. All "
            "stations then come out for about that height, where gravity is less by 0.3 mGal for each metre."
        )
    return KnownStations(_names(columns, _STATION), size * values, np.nan_to_num(sd)).take(is_known)


@dataclass(frozen=True)
class GravityLayout:
    """That of any points, with observed gravity preferred to an anomaly, and with the stations' names."""

    points: PointLayout
    name: int | None

    @classmethod
    def of(cls, table: Table, wanted: Wanted) -> GravityLayout:
        own = Columns.named(table, {_GRAVITY: wanted.value, HEIGHT: wanted.height})
        own.choose(_NAME, _GRAVITY)
        heights = own.having(HEIGHT) or own.best(_GROUND_HEIGHT)
        if not heights:
            raise InputError(
                f"{table.source} has no column of heights. {table.listing()}. Give it (HEIGHT_FIELD). For the stations "
                "of a gravimeter, give that tool a table of positions that has heights."
            )
        own.assign(HEIGHT, heights)
        value = "" if own.get(_GRAVITY) is None else str(own[_GRAVITY] + 1)
        points = PointLayout.of(table, replace(wanted, value=value, height=str(own[HEIGHT] + 1), needs_height=True))
        return cls(points, own.get(_NAME))

    @property
    def selection(self) -> Selection:
        selection = self.points.selection
        return selection._replace(texts=[*selection.texts, *([] if self.name is None else [self.name])])

    def stations(self, whole: WholeColumns, crs: str, monitor: Monitor) -> ObservedGravity:
        readings, columns = self.points.readings(whole, crs, monitor), self.points.columns
        names = None if self.name is None else whole.texts[self.name]
        return ObservedGravity(readings, names, bool(_ELLIPSOIDAL.search(columns.table.names[columns[HEIGHT]])))
