"""Tells apart the soundings that share a table, by columns and by rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import Indices
from ..tables.columns import filled_down
from ..tables.model import Row, Table
from .cells import SoundingCells
from .columns import SheetColumns
from .repeats import find_repeats
from .roles import PER_READING, PLACES, READINGS, SPACINGS, Role
from .spread import first_spacings, potential_spacings
from .titles import is_code, read_title

# A judgement: more than a season's work, so a table that splits into more has been misread.
MOST_SOUNDINGS = 5000
# A judgement: fewer readings than this make no curve.
_SHORTEST_RUN = 4
# A judgement: more rows than one sounding has.
_ROWS_COMPARED = 60
# A judgement: segments of one sounding overlap by less than this share of their logarithmic range.
_SPACINGS_SHARED = 0.6
# A judgement: rows in order step back only where MN changes or a sounding starts.
_MOST_STEPS_BACK = 0.25
# A judgement: a new sounding steps back by at least this share of the logarithmic range.
_NEW_START = 0.25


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
    repeats: Sequence[Mapping[Role, int]] = ()


def check_count(table: Table, soundings: int) -> None:
    if soundings > MOST_SOUNDINGS:
        raise InputError(f"{table.source} has over {MOST_SOUNDINGS:,} soundings, the limit for one run. Split it.")


def column_sets(columns: SheetColumns, monitor: Monitor = SILENT) -> list[Part]:
    table, first = columns.table, columns.having(*SPACINGS)[0]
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
        stretch = span if len(anchors) > 1 else None
        if repeats := find_repeats(columns, found, leading, monitor):
            common = {role: _pick(table, role, found[role], 0, [0]) for role in set(found) - set(PER_READING)}
            repeats = [{**shared, **common, **own} for own in repeats]
            parts.append(Part(repeats[0], stretch, repeats=repeats))
            continue
        for index in range(max(len(leading), 1)):
            # A lone resistance belongs to none of several resistivities.
            own = {
                role: having for role, having in found.items() if role not in READINGS or len(having) >= len(leading)
            }
            picked = {role: _pick(table, role, having, index, leading) for role, having in own.items()}
            parts.append(Part({**shared, **picked}, stretch, leading[index] if len(leading) > 1 else None))
    return parts


def _pick(table: Table, role: Role, having: Sequence[int], index: int, leading: Sequence[int]) -> int:
    """The column of this role that goes with one of the `leading` columns of readings."""
    if len(having) == len(leading) > 1 and role in (*PER_READING, Role.HALF_MN, Role.MN, Role.FACTOR):
        return having[index]
    if role is Role.NAME:
        # 'Station' beside 'No.' or 'id': the one that repeats is the name.
        return min(having, key=lambda column: (len(set(table.texts(column))) == 1, len(set(table.texts(column)))))
    if len(having) == 1 or role in PLACES:
        return having[0]
    raise InputError(
        f"{table.source}: both {table.label(having[0])} and {table.label(having[1])} could be {role.description}, "
        "so the sheet is ambiguous. Name the columns (COLUMNS)."
    )


def row_sets(cells: SoundingCells) -> list[tuple[str, Indices, bool]]:
    """Each stacked sounding's name, its rows, and whether only a restart of the spacings shows where it begins."""
    groups: dict[tuple[str, str], list[int]] = {}
    for row, key in enumerate(zip(_labels(cells, Role.NAME), _labels(cells, Role.LINE))):
        groups.setdefault(key, []).append(row)
    check_count(cells.table, len(groups))
    sets = []
    for (name, _), rows in groups.items():
        named = replace(cells, rows=np.array(rows))
        for placed in [named.rows] if name else _by_place(named):
            sets += [(name, run, index > 0) for index, run in enumerate(_runs(replace(cells, rows=placed)))]
    return sets


def _labels(cells: SoundingCells, role: Role) -> list[str]:
    """Each row's name or line; none if the column numbers each reading rather than each sounding."""
    labels = filled_down(cells.table.texts(cells.columns[role])) if cells.has(role) else []
    return labels if 0 < 2 * len(set(labels)) <= len(labels) else [""] * len(cells.table)


def _by_place(cells: SoundingCells) -> list[Indices]:
    """A new position begins a sounding only if spacings are measured again there. Otherwise it is a fresh fix."""
    places: dict[str, list[int]] = {}
    for reading, place in enumerate(filled_down(["" if np.isnan(x + y) else f"{x} {y}" for x, y in cells.points()])):
        places.setdefault(place, []).append(reading)
    if 2 * len(places) > len(cells.rows):
        return [cells.rows]
    spacings, soundings = first_spacings(cells), [list(places.pop(next(iter(places))))]
    for readings in places.values():
        is_again = np.isin(spacings[readings], spacings[soundings[-1]]).mean() > 0.5
        if is_again or _is_restart(*(replace(cells, rows=cells.rows[side]) for side in (soundings[-1], readings))):
            soundings.append([])
        soundings[-1] += readings
    return [cells.rows[sorted(readings)] for readings in soundings]


def _is_restart(before: SoundingCells, after: SoundingCells, *, is_titled: bool = False) -> bool:
    """Whether later rows go over the same spacings again, rather than on to a longer MN or longer spacings."""
    old, new = (np.log(values[values > 0]) for values in map(first_spacings, (before, after)))
    if min(len(old), len(new)) < _SHORTEST_RUN:
        return False
    shared = min(old.max(), new.max()) - max(old.min(), new.min())
    old_mn, new_mn = potential_spacings(before), potential_spacings(after)
    has_longer_mn = new_mn[0] > np.nan_to_num(old_mn).max() > 0
    return bool(shared > _SPACINGS_SHARED * min(np.ptp(old), np.ptp(new)) and (is_titled or not has_longer_mn))


def _runs(cells: SoundingCells) -> list[Indices]:
    spacings = first_spacings(cells)
    valid = np.flatnonzero(spacings > 0)
    steps = np.diff(np.log(spacings[valid]))
    if not len(steps):
        return [cells.rows]
    steps *= 1 if (steps > 0).sum() >= (steps < 0).sum() else -1
    # Rows in no order are one sounding.
    if (steps < 0).mean() > _MOST_STEPS_BACK:
        return [cells.rows]
    drops = valid[1:][steps < -_NEW_START * np.ptp(np.log(spacings[valid]))].tolist()
    runs, start = [], 0
    for drop, end in zip(drops, [*drops[1:], len(spacings)]):
        if _is_restart(replace(cells, rows=cells.rows[start:drop]), replace(cells, rows=cells.rows[drop:end])):
            runs.append(cells.rows[start:drop])
            start = drop
    return [*runs, cells.rows[start:]]


def join_continued(understood: Sequence[SheetColumns], monitor: Monitor) -> list[SheetColumns]:
    """Rejoin a sounding that a note or a page's repeated header has cut in two."""
    joined: list[tuple[SheetColumns, list[Row]]] = []
    for columns in understood:
        monitor.check()
        if joined and _continues(_with_rows(joined[-1][0], joined[-1][1][-_ROWS_COMPARED:]), columns):
            joined[-1][1].extend(columns.table.rows)
        else:
            joined.append((columns, list(columns.table.rows)))
    return [_with_rows(columns, rows) for columns, rows in joined]


def _with_rows(columns: SheetColumns, rows: Sequence[Row]) -> SheetColumns:
    return replace(columns, table=replace(columns.table, rows=rows))


def _continues(old_columns: SheetColumns, columns: SheetColumns) -> bool:
    before, table = old_columns.table, columns.table
    if (before.sheet, before.names) != (table.sheet, table.names) or (
        not table.has_header and old_columns.roles != columns.roles
    ):
        return False
    if old_columns.naming != columns.naming:
        return False
    label, name = read_title(table.title, None, None).get(Role.NAME, ("", ""))
    if (label or is_code(name)) and name != read_title(before.title, None, None).get(Role.NAME, ("", ""))[1]:
        return False
    part = column_sets(old_columns)[0]
    old, new = (SoundingCells(side, part.columns, np.arange(len(side)), {}) for side in (before, table))
    return any(_labels(old, Role.NAME)) or not _is_restart(old, new, is_titled=bool(name) and "MN" not in name.upper())
