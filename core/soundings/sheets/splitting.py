"""Tells apart the soundings that share a table, by columns and by rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...io.tables.model import Row, Table
from ...monitor import Monitor
from ..arrays import Indices
from .cells import SoundingCells
from .columns import SheetColumns
from .roles import PLACES, READINGS, SPACINGS, Role
from .spread import first_spacings, potential_spacings
from .titles import is_code, read_title

MOST_SOUNDINGS = 5000
_PER_READING = (*READINGS, Role.CURRENT, Role.ERROR)
_SHORTEST_RUN = 4
_ROWS_COMPARED = 60


@dataclass(frozen=True)
class Part:
    """The columns of one sounding.

    `span` is its stretch of the table if others with their own spacings stand beside it; `own` is its column of
    readings if it shares the spacings with others.
    """

    columns: Mapping[Role, int]
    span: range | None = None
    own: int | None = None
    name: str = ""


def check_count(table: Table, soundings: int) -> None:
    if soundings > MOST_SOUNDINGS:
        raise InputError(f"{table.source} has over {MOST_SOUNDINGS:,} soundings, the limit for one run. Split it.")


def column_sets(table: Table, columns: SheetColumns) -> list[Part]:
    first = columns.having(*SPACINGS)[0]
    anchors = columns.having(columns.roles[first])
    # Columns that stand before the spacings, such as a name, belong with them if every sounding has them.
    lead = 0
    while len(anchors) > 1 and lead < first and len({columns.roles.get(n - lead - 1) for n in anchors}) == 1:
        lead += 1
    starts = [0, *(anchor - lead for anchor in anchors[1:]), table.width]
    shared = {role: only[0] for role in PLACES if len(only := columns.having(role)) == 1 and only[0] < first}
    parts = []
    for start, end in zip(starts, starts[1:]):
        span = range(start, end)
        found: dict[Role, list[int]] = {}
        for column in columns.having(*set(Role) - {Role.IGNORED}, among=span):
            found.setdefault(columns.roles[column], []).append(column)
        leading = next((found[role] for role in READINGS if role in found), [])
        if columns.having(*READINGS) and not leading:
            raise InputError(
                f"{table.source}: {table.label(anchors[starts.index(start)])} has no readings beside it, so it is "
                "ambiguous which spacings to use. Name the columns (COLUMNS)."
            )
        for index in range(max(len(leading), 1)):
            chosen = {role: _pick(table, role, having, index, leading) for role, having in found.items()}
            own = leading[index] if len(leading) > 1 else None
            picked = {role: column for role, column in chosen.items() if column is not None}
            parts.append(Part({**shared, **picked}, span if len(anchors) > 1 else None, own))
    return parts


def _pick(table: Table, role: Role, having: Sequence[int], index: int, leading: Sequence[int]) -> int | None:
    """The column of this role that goes with one of the `leading` columns of readings."""
    if len(having) == len(leading) > 1 and role in (*_PER_READING, Role.HALF_MN, Role.MN, Role.FACTOR):
        return having[index]
    if role is Role.NAME:
        # 'Station' beside 'No.' or 'id': the one that repeats is the name.
        return min(having, key=lambda column: (len(set(table.texts(column))) == 1, len(set(table.texts(column)))))
    if len(having) == 1:
        return having[0] if role not in READINGS or len(leading) == 1 else None
    if role in PLACES:
        return having[0]
    raise InputError(
        f"{table.source}: both {table.label(having[0])} and {table.label(having[1])} could be {role.description}, "
        "so the sheet is ambiguous. Name the columns (COLUMNS)."
    )


def row_sets(cells: SoundingCells) -> list[tuple[str, Indices, bool]]:
    """Each stacked sounding's name, its rows, and whether only a restart of the spacings shows where it begins."""
    groups: dict[object, list[int]] = {}
    names, places = _names(cells), _places(cells)
    for row in range(len(cells.rows)):
        groups.setdefault((names[row], places[row]), []).append(row)
    check_count(cells.table, len(groups))
    sets = []
    for rows in groups.values():
        runs = _runs(replace(cells, rows=np.array(rows)))
        sets += [(names[rows[0]], run, index > 0) for index, run in enumerate(runs)]
    return sets


def _filled(values: Sequence[object], blank: object) -> list[object]:
    """A blank repeats the value above it, as merged cells do."""
    filled = list(values)
    for row in range(1, len(filled)):
        if filled[row] == blank:
            filled[row] = filled[row - 1]
    return filled


def _groups_rows(values: Sequence[object]) -> bool:
    """False for a column that numbers or locates each reading rather than each sounding."""
    return 2 * len(set(values)) <= len(values)


def _names(cells: SoundingCells) -> list[str]:
    names = _filled(cells.table.texts(cells.columns[Role.NAME]), "") if cells.has(Role.NAME) else []
    return list(map(str, names)) if names and _groups_rows(names) else [""] * len(cells.rows)


def _places(cells: SoundingCells) -> list[object]:
    """Each row's line and position, where these tell soundings apart."""
    table = cells.table
    points = table.points if table.points is not None else np.c_[cells.values(Role.X), cells.values(Role.Y)]
    positions = _filled([None if np.isnan(point).any() else tuple(point) for point in points], None)
    lines = _filled(table.texts(cells.columns[Role.LINE]), "") if cells.has(Role.LINE) else [""] * len(table)
    if any(_names(cells)) or not _groups_rows(positions):
        positions = [None] * len(table)
    return list(zip(lines if _groups_rows(lines) else [""] * len(table), positions))


def _is_restart(before: SoundingCells, after: SoundingCells, *, is_titled: bool = False) -> bool:
    """Whether later rows go over the same spacings again, rather than on to a longer MN or longer spacings."""
    old, new = (np.log(values[values > 0]) for values in map(first_spacings, (before, after)))
    if min(len(old), len(new)) < _SHORTEST_RUN:
        return False
    shared = min(old.max(), new.max()) - max(old.min(), new.min())
    old_mn, new_mn = potential_spacings(before), potential_spacings(after)
    has_longer_mn = new_mn[0] > np.nan_to_num(old_mn).max() > 0
    return bool(shared > 0.6 * min(np.ptp(old), np.ptp(new)) and (is_titled or not has_longer_mn))


def _runs(cells: SoundingCells) -> list[Indices]:
    spacings = first_spacings(cells)
    valid = np.flatnonzero(spacings > 0)
    steps = np.diff(np.log(spacings[valid]))
    if not len(steps):
        return [cells.rows]
    steps *= 1 if (steps > 0).sum() >= (steps < 0).sum() else -1
    # Rows in no order are one sounding.
    if (steps < 0).mean() > 0.25:
        return [cells.rows]
    drops = valid[1:][steps < -0.25 * np.ptp(np.log(spacings[valid]))].tolist()
    runs, start = [], 0
    for drop, end in zip(drops, [*drops[1:], len(spacings)]):
        if _is_restart(replace(cells, rows=cells.rows[start:drop]), replace(cells, rows=cells.rows[drop:end])):
            runs.append(cells.rows[start:drop])
            start = drop
    return [*runs, cells.rows[start:]]


def join_continued(
    understood: Sequence[tuple[Table, SheetColumns]], monitor: Monitor
) -> list[tuple[Table, SheetColumns]]:
    """Rejoin a sounding that a note or a page's repeated header has cut in two."""
    joined: list[tuple[Table, SheetColumns, list[Row]]] = []
    for table, columns in understood:
        monitor.check()
        if joined:
            first, old_columns, rows = joined[-1]
            if _continues(replace(first, rows=rows[-_ROWS_COMPARED:]), old_columns, table, columns):
                rows += table.rows
                continue
        joined.append((table, columns, list(table.rows)))
    return [(replace(table, rows=rows), columns) for table, columns, rows in joined]


def _continues(before: Table, old_columns: SheetColumns, table: Table, columns: SheetColumns) -> bool:
    if (before.sheet, before.names) != (table.sheet, table.names) or (
        not table.has_header and old_columns.roles != columns.roles
    ):
        return False
    label, name = read_title(table.title, None, None).get(Role.NAME, ("", ""))
    if (label or is_code(name)) and name != read_title(before.title, None, None).get(Role.NAME, ("", ""))[1]:
        return False
    part = column_sets(before, old_columns)[0]
    old, new = (SoundingCells(side, part.columns, np.arange(len(side)), {}) for side in (before, table))
    return any(_names(old)) or not _is_restart(old, new, is_titled=bool(name) and "MN" not in name.upper())
