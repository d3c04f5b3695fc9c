"""Works out which columns of a table hold a profile's positions, readings and line names."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.errors import InputError
from ...base.monitor import SILENT
from ...base.units import Quantity, quantity_of
from ..tables.columns import (
    ENOUGH_ROWS,
    counts_rows,
    filled_down,
    find_coordinates,
    find_value,
    is_monotonic,
    likely_values,
    meant_as_numbers,
    sample,
)
from ..tables.model import Table
from ..tables.vocabulary import Meaning, has_word, meaning_match, meaning_of

# These serve as a distance only where there are no coordinates.
_POSITIONS = "x|position|posicion|pos|offset|location|along|easting|northing"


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


def find_columns(table: Table, named: Named) -> ProfileColumns:
    if bool(named.x) != bool(named.y):
        raise InputError("Give both coordinate columns (X and Y), or neither.")
    given = [
        table.column(name) if name else None for name in (named.value, named.distance, named.line, named.x, named.y)
    ]
    taken = [column for column in given if column is not None]
    if len(set(taken)) < len(taken):
        twice = next(column for column in taken if taken.count(column) > 1)
        raise InputError(f"{table.source}: {table.label(twice)} is given for two purposes. {table.listing()}.")
    value, distance, line, x, y = given
    if line is None:
        line = _line(table, [column for column in table.named(Meaning.LINE) if column not in taken])
    free = [column for column in meant_as_numbers(table) if column not in (*taken, line)]
    coordinates = None if x is None or y is None else (x, y)
    if distance is None and coordinates is None and table.points is None:
        distance, coordinates = _positions(table, free, needs_value=value is None)
    repeats: list[int] = []
    if value is None:
        places = (distance, line, *(coordinates or ()))
        likely = likely_values(table, places)
        value, *repeats = likely if _are_repeats(table, likely) else [find_value(table, places, "VALUE")]
    return ProfileColumns(value, distance, coordinates, line, tuple(repeats))


def _are_repeats(table: Table, columns: list[int]) -> bool:
    """Whether columns have one name but for a number, and differ far less than the readings do along the line."""
    stems = {re.sub("[0-9]+|mean|average|avg", "", table.heading(column).whole) for column in columns}
    if len(columns) < 2 or len(stems) > 1 or set(columns) & set(table.named(Meaning.LINE)):
        return False
    values = np.clip([table.readings(column, SILENT) for column in columns], -1e30, 1e30)
    values = values[:, np.isfinite(values).all(axis=0)]
    return values.size > 0 and bool(np.median(np.ptp(values, axis=0)) < 0.3 * values[0].std())


def _preferring(columns: list[int], *tests: Callable[[int], object]) -> list[int]:
    """Those that pass each test in turn. A test that all fail is passed over."""
    for test in tests:
        columns = list(filter(test, columns)) or columns
    return columns


def _best(table: Table, columns: list[int], what: str) -> int | None:
    """The one column of these, or the one whose whole name says what it is."""
    whole = _preferring(columns, lambda n: meaning_match(table.names[n])[1])
    if len(whole) > 1:
        raise InputError(
            f"{table.source}: both {table.label(whole[0])} and {table.label(whole[1])} could be the {what}. "
            f"Give one ({what.upper()}) by name or number."
        )
    return whole[0] if whole else None


def _line(table: Table, named: list[int]) -> int | None:
    """A line's name is shared by its rows, unlike the distances under 'Profile (m)' or the readings under 'Line 2'."""
    names = {column: set(filled_down(table.texts(column))) for column in named}
    shared = [n for n in named if len(table) < ENOUGH_ROWS or 2 * len(names[n]) <= len(table)]
    # Of 'Line' and 'Line name', either will do.
    return _best(table, shared[:1] if len({len(names[n]) for n in shared}) == 1 else shared, "line")


def _positions(table: Table, free: list[int], *, needs_value: bool) -> tuple[int | None, tuple[int, int] | None]:
    others = [column for column in range(table.width) if column not in free]
    found = find_coordinates(table, parameters="X and Y", taken=others)
    pair = found.columns if found else None
    # With nothing else to hold the readings, x and y are the axes of a graph.
    if pair and needs_value and table.heading(pair[1]).key == "y" and not likely_values(table, (*others, *pair)):
        pair = None
    # The steps between stations, or their offsets from the line, are also called distances.
    spread = [n for n in free if len(values := sample(table, n)) < ENOUGH_ROWS or len(set(values)) >= ENOUGH_ROWS]
    running = [n for n in spread if is_monotonic(sample(table, n))]
    named = [n for n in table.named(Meaning.DISTANCE) if n in (running if pair else spread)]
    distance = _best(table, _without_conversions(table, _preferring(named, running.__contains__)), "distance")
    if distance is None and pair is None:
        positions = [n for n in spread if has_word(table.names[n], _POSITIONS) and n not in table.named(Meaning.ERROR)]
        readings = likely_values(table, others + positions) if needs_value else []
        spare = [n for n in spread if [n] != readings]
        is_alone = len(free) == 1 + needs_value
        distance = _place_along(table, spare, positions, running, is_alone=is_alone)
    return distance, pair


def _without_conversions(table: Table, columns: list[int]) -> list[int]:
    """The first alone, if the others hold the same distances in other units."""
    values = [sample(table, column) for column in columns]
    same = all(
        len(other) == len(values[0]) > 2 and np.ptp(other) and np.corrcoef(other, values[0])[0, 1] > 0.99999
        for other in values[1:]
    )
    return _preferring(columns, table.unit)[:1] if same else columns


def _place_along(table: Table, spare: list[int], positions: list[int], running: list[int], *, is_alone: bool) -> int:
    """With no distance so named: a position, or else a length that runs one way, or else the stations' numbers."""
    stations = [n for n in spare if n in table.named(Meaning.STATION)]
    unnamed = [n for n in spare if n in running and meaning_of(table.names[n]) in (None, Meaning.LINE)]
    lengths = [n for n in (*unnamed, *stations) if quantity_of(table.unit(n) or table.names[n]) is Quantity.LENGTH]
    counters = {n for n in spare if n not in lengths and counts_rows(sample(table, n))}
    placed = [n for n in positions if n not in counters]
    placed = _preferring(placed, running.__contains__, lambda n: not has_word(table.names[n], "easting|northing"))
    # Stations that go 1, 2, 3 are only numbered, if another column could place them.
    rivals = unnamed if stations and counters.issuperset(stations) else []
    lone = (positions or stations or spare)[:1] if is_alone else placed or lengths or (positions or stations) + rivals
    lone = _without_conversions(table, lone) if all(map(table.unit, lone)) else lone
    if len(lone) != 1:
        labels = f", which could be in {' or '.join(map(table.label, lone))}" if lone else ""
        raise InputError(
            f"{table.source}: it is not clear where the stations are{labels}. {table.listing()}. Give the distance "
            "column (DISTANCE) or the coordinate columns (X and Y), and the readings' column (VALUE), by name or "
            "number."
        )
    return lone[0]
