"""Stations that count both ways from a base line: as 300W and 290E, or with the side in a column of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.monitor import Monitor
from ..tables.cells import is_missing, to_picket
from ..tables.columns import distinct_cells, filled_down, first_numbers
from ..tables.model import Table
from ..tables.roles import Columns
from ..tables.survey_roles import LINE
from ..tables.vocabulary import Meaning, has_word

_NEGATIVE = {"w", "west", "s", "south"}
_OPPOSITES = ({"e", "east", "w", "west"}, {"n", "north", "s", "south"})
_BASE_LINE = ("bl", "b/l", "b.l.")
_ALONG = f"{Meaning.STATION.value}|{Meaning.DISTANCE.value}|picket|peg|position|pos|offset"


def with_signed_stations(table: Table, monitor: Monitor) -> Table:
    """The table with such stations as plain numbers, negative to the west and south."""
    lines = Columns(table).best(LINE)
    for column in range(table.width):
        if column in lines or table.is_angle(column):
            continue
        if 2 * sum(to_picket(cell) is not None for cell in table.thinned().texts(column)) > len(table.thinned()):
            places = [0.0 if cell.lower() in _BASE_LINE else to_picket(cell) for cell in table.texts(column)]
        elif has_word(table.names[column], _ALONG):
            places = _with_sides(table, column, lines, monitor)
        else:
            continue
        if places:
            monitor.info(f"The stations in {table.label(column)} count as negative to the west and south.")
            table = _with_numbers(table, column, places)
    return table


def _with_sides(table: Table, column: int, lines: Sequence[int], monitor: Monitor) -> list[float | None]:
    """The signed stations, or none if no column gives their sides."""
    for side in range(table.width):
        letters = distinct_cells(table, side)
        if not (letters & _NEGATIVE and letters - _NEGATIVE and any(letters <= pair for pair in _OPPOSITES)):
            continue
        stations = first_numbers(table, column, len(table))
        is_negative = np.array([cell.lower() in _NEGATIVE for cell in table.texts(side)])
        names = np.array(filled_down(table.texts(lines[0])) if lines else table.sections or [""] * len(table))
        changes = np.flatnonzero((is_negative[1:] != is_negative[:-1]) & (names[1:] == names[:-1]))
        # A letter that is one for each line gives the way that it was walked.
        if not len(changes) or np.isnan(stations).all() or (stations < 0).any():
            continue
        # So does one that changes at the far end, where the walk turned back.
        if (np.fmin(stations[changes], stations[changes + 1]) > np.nanmedian(stations)).all():
            monitor.warn(
                f"{table.source}: {table.label(side)} is taken as the way that the line was walked, not as the side "
                "of a base line. If it is the side, write the stations as in 300W and 290E."
            )
            continue
        return [None if np.isnan(place) else place for place in np.where(is_negative, -stations, stations).tolist()]
    return []


def _with_numbers(table: Table, column: int, numbers: Sequence[float | None]) -> Table:
    """Cells that have no number stay as they are. An exponent keeps a decimal point from being taken for thousands."""
    rows = [
        row
        if number is None or is_missing(row.cell(column))
        else row._replace(cells=[*row.cells[:column], f"{number:.12e}", *row.cells[column + 1 :]])
        for row, number in zip(table.rows, numbers)
    ]
    return replace(table, rows=rows)
