"""The roles of a profile's columns: its positions, readings and line names."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.monitor import SILENT, Monitor
from ...base.units import Quantity, quantity_of
from ..points.quality import FLAGS
from ..tables.columns import ENOUGH_ROWS, counts_rows, filled_down, is_monotonic, sample
from ..tables.coordinates import assign_coordinates, coordinate_columns
from ..tables.model import Table
from ..tables.roles import Columns, Role
from ..tables.survey_roles import LINE, READINGS, doubt_constant_fields
from ..tables.vocabulary import PLACES, Meaning, has_word, meaning_match, meaning_of

# These serve as a distance only where there are no coordinates.
_POSITIONS = "x|position|posicion|pos|offset|location|along|easting|northing"
_PROCESSED = "corr?.*|reduced|lev.*|resid.*|anom.*|final"
# A judgement: repeats at one station differ by less than this share of the readings' deviation along the line.
_REPEATS_DIFFER = 0.3
# A judgement: distances in two units, each rounded to three figures or more, correlate better than this.
_SAME_DISTANCES = 0.99999


def _runs_one_way(table: Table, column: int) -> bool:
    return is_monotonic(sample(table, column))


def _is_spread(table: Table, column: int) -> bool:
    """The steps between stations, or their offsets from the line, are also called distances, but have few values."""
    values = sample(table, column)
    return len(values) < ENOUGH_ROWS or len(set(values)) >= ENOUGH_ROWS


_X, _Y = Role("x", parameter="X"), Role("y", parameter="Y")
_LINE, _READINGS = replace(LINE, parameter="LINE"), replace(READINGS, parameter="VALUE")
_DISTANCE = Role(
    "the distance",
    lambda table, column: 0 if meaning_of(table.names[column]) is Meaning.DISTANCE else None,
    "DISTANCE",
    fits=_is_spread,
    prefer=[_runs_one_way],
)


@dataclass(frozen=True)
class Named:
    """Columns as the user gave them, by name or by number from 1. Empty ones are found from the header."""

    value: str = ""
    distance: str = ""
    line: str = ""
    x: str = ""
    y: str = ""


@dataclass(frozen=True)
class ProfileColumns:
    """With neither a distance nor coordinates, the positions are the table's own points."""

    value: int
    distance: int | None
    coordinates: tuple[int, int] | None
    line: int | None
    # Further readings at the same stations.
    repeats: tuple[int, ...] = ()
    flags: tuple[int, ...] = ()


def find_columns(table: Table, named: Named, monitor: Monitor = SILENT) -> ProfileColumns:
    if bool(named.x) != bool(named.y):
        raise InputError("Give both coordinate columns (X and Y), or neither.")
    names = {_READINGS: named.value, _DISTANCE: named.distance, _LINE: named.line, _X: named.x, _Y: named.y}
    columns = Columns.named(table, names)
    if not named.line:
        lines = columns.best(_LINE)
        # Of 'Line' and 'Line name', either will do.
        columns.assign(_LINE, lines[:1] if len({len(set(filled_down(table.texts(n)))) for n in lines}) == 1 else lines)
    if named.x:
        assign_coordinates(columns, (columns[_X], columns[_Y]), _X, _Y)
    elif not named.distance and table.points is None:
        _choose_positions(columns)
    if not named.value:
        _choose_readings(columns)
    columns.choose(FLAGS)
    if not named.value:
        remedy = f"The readings are taken from {table.label(columns[_READINGS])}. To use another, set VALUE."
        columns.warn_of_unused(remedy, monitor)
    columns.report(monitor)
    value, *repeats = columns.having(_READINGS)
    coordinates = (columns[_X], columns[_Y]) if columns.having(_X) else None
    flags = tuple(columns.having(FLAGS))
    return ProfileColumns(value, columns.get(_DISTANCE), coordinates, columns.get(_LINE), tuple(repeats), flags)


def _choose_readings(columns: Columns) -> None:
    table, likely = columns.table, columns.best(_READINGS)
    spare = [n for n in columns.unknown() if n not in table.named(*PLACES, Meaning.DISTANCE, Meaning.TIME)]
    spare = [column for column in spare if not counts_rows(sample(table, column))]
    if not likely and len(spare) == 1:
        likely = spare
        columns.doubts.append(
            f"{table.source}: no column is headed as readings, so {table.label(spare[0])}, the only one left, is taken."
        )
    if _are_repeats(table, likely):
        columns.roles.update(dict.fromkeys(likely, _READINGS))
    else:
        # 'TMI' comes before 'Mag 2', but not before a field that may be its own corrected form.
        plain = [column for column in likely if meaning_match(table.names[column]) == (Meaning.FIELD, True)]
        is_plain_first = len(plain) == 1 and not any(has_word(table.names[n], _PROCESSED) for n in likely)
        columns.assign(_READINGS, plain if is_plain_first else likely)
    doubt_constant_fields(columns, _READINGS)


def _are_repeats(table: Table, columns: list[int]) -> bool:
    """Whether columns have one name but for a number, and differ far less than the readings do along the line."""
    stems = {re.sub("[0-9]+|mean|average|avg", "", table.heading(column).whole) for column in columns}
    if len(columns) < 2 or len(stems) > 1 or set(columns) & set(table.named(Meaning.LINE)):
        return False
    values = np.array([table.readings(column, SILENT) for column in columns])
    values = values[:, np.isfinite(values).all(axis=0)]
    return values.size > 0 and bool(np.median(np.ptp(values, axis=0)) < _REPEATS_DIFFER * values[0].std())


def _choose_positions(columns: Columns) -> None:
    table, pair = columns.table, coordinate_columns(columns, _X, _Y)
    # With nothing else to hold the readings, x and y are the axes of a graph.
    if pair and table.heading(pair[1]).key == "y" and not _readings_beside(columns, list(pair)):
        pair = None
    if pair:
        assign_coordinates(columns, pair, _X, _Y)
    # Beside coordinates, only a distance that runs one way is trusted.
    named = _in_one_unit(table, [n for n in columns.best(_DISTANCE) if not pair or _runs_one_way(table, n)])
    named = [column for column in named if meaning_match(table.names[column])[1]] or named
    columns.assign(_DISTANCE, named if named or pair else [_place_along(columns)])


def _readings_beside(columns: Columns, places: list[int]) -> list[int]:
    """The columns that would hold the readings if these held the places."""
    return columns.having(_READINGS) or columns.best(_READINGS, [n for n in columns.free() if n not in places])


def _in_one_unit(table: Table, columns: list[int]) -> list[int]:
    """The first alone, if the others hold the same distances in other units."""
    values = [sample(table, column) for column in columns]
    same = all(
        len(other) == len(values[0]) > 2 and np.ptp(other) and np.corrcoef(other, values[0])[0, 1] > _SAME_DISTANCES
        for other in values[1:]
    )
    return (list(filter(table.unit, columns)) or columns)[:1] if same else columns


def _place_along(columns: Columns) -> int:
    """With no distance so named: a position, or else a length that runs one way, or else the stations' numbers."""
    table, names = columns.table, columns.table.names
    spread = [column for column in columns.free() if _is_spread(table, column)]
    positions = [n for n in spread if has_word(names[n], _POSITIONS) and n not in table.named(Meaning.ERROR)]
    spare = [column for column in spread if [column] != _readings_beside(columns, positions)]
    stations = [n for n in spare if n in table.named(Meaning.STATION)]
    unnamed = [n for n in spare if _runs_one_way(table, n) and meaning_of(names[n]) in (None, Meaning.LINE)]
    lengths = [n for n in (*unnamed, *stations) if quantity_of(table.unit(n) or names[n]) is Quantity.LENGTH]
    counters = {n for n in spare if n not in lengths and counts_rows(sample(table, n))}
    placed = [column for column in positions if column not in counters]
    placed = [column for column in placed if _runs_one_way(table, column)] or placed
    placed = [column for column in placed if not has_word(names[column], "easting|northing")] or placed
    # Stations that go 1, 2, 3 are only numbered, if another column could place them.
    rivals = unnamed if stations and counters.issuperset(stations) else []
    if len(columns.free()) + len(columns.having(_READINGS)) == 2:
        lone = (positions or stations or spare)[:1]
    else:
        lone = placed or lengths or (positions or stations) + rivals
    lone = _in_one_unit(table, lone) if all(map(table.unit, lone)) else lone
    if len(lone) != 1:
        labels = f", which could be in {' or '.join(map(table.label, lone))}" if lone else ""
        raise InputError(
            f"{table.source}: it is not clear where the stations are{labels}. {table.listing()}. Give the distance "
            "column (DISTANCE) or the coordinate columns (X and Y), and the readings' column (VALUE), by name or "
            "number."
        )
    return lone[0]
