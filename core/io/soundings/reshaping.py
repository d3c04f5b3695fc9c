"""Rewrites a field sheet so that it has a row for each reading and a column for each quantity."""

from __future__ import annotations

import re
from dataclasses import replace

from ...base.monitor import Monitor
from ..tables.cells import is_missing, is_number, is_unit
from ..tables.model import Row, Table, check_size
from .roles import READINGS, SPACINGS, Role, role_of, suggested_role

_LENGTH = r"(?P<length>\d+(?:[.,]\d+)?)\s?(?P<unit>(?:m|cm|ft)\b)?"
_MN_IN_HEADING = re.compile(rf"(?i)(?<![a-z])MN(?P<half> ?/ ?2)? ?(?:\(m\))?(?P<sign> ?[=:] ?|[ _]?){_LENGTH}")
_A_IN_TITLE = re.compile(rf"(?i)(?:^|[\s,;(])(?:a|dipole length|(?:electrode )?spacing)\)?\s?[=:\t]\s*{_LENGTH}")


def reshaped(table: Table, monitor: Monitor) -> Table:
    return _with_titled_a(_with_mn_column(_upright(table, monitor), monitor))


def _upright(table: Table, monitor: Monitor) -> Table:
    """A sheet whose headings stand down its first column, with the readings across, turned."""
    labels = table.texts(0)
    has_spacings = any(suggested_role(name)[0] in SPACINGS for name in table.names[1:])
    if has_spacings or table.points is not None or len(table) < 2 or table.width < 4 or any(map(is_number, labels)):
        return table
    if not any(role_of(label) in SPACINGS for label in labels[:20]):
        return table
    check_size(table.source, table.width, len(table))
    first = 1
    if all(is_missing(cell) or is_unit(cell.strip("()[]")) for cell in table.texts(1)):
        units = [cell.strip("()[]") for cell in table.texts(1)]
        labels, first = [label if is_missing(unit) else f"{label} ({unit})" for label, unit in zip(labels, units)], 2
    rows = [Row(n + 1, table.texts(n)) for n in range(first, table.width) if any(table.texts(n))]
    monitor.info(f"{table.source}: the spacings run across the sheet, so its columns are counted as rows from here on.")
    return replace(table, names=tuple(label.rstrip(":= ") for label in labels), rows=rows, sections=[""] * len(rows))


def _with_mn_column(table: Table, monitor: Monitor) -> Table:
    """Columns such as 'Rho MN=1' and 'Rho MN=4' are the segments of one curve. They become rows, each with its MN."""
    stated = {n: found for n, name in enumerate(table.names) if (found := _MN_IN_HEADING.search(name[:200]))}
    stated = stated or _mn_above_headings(table)
    plain = [n for n in range(table.width) if n not in stated]
    if not stated or table.points is not None or any(role_of(table.names[n]) in (Role.HALF_MN, Role.MN) for n in plain):
        return table
    # With no sign, 'V MN1' and 'V MN2' may be repeats. Segments are known by their empty cells.
    are_segments = len(stated) > 1 and all(any(map(is_missing, table.texts(n))) for n in stated)
    if not (are_segments or all(found["sign"].strip(" _") for found in stated.values())):
        return table
    segments: dict[str, dict[str, int]] = {}
    for column, found in stated.items():
        name = re.sub(r"[(\[][ ,;]*[)\]]|[,;] *(?=[)\]])", "", table.names[column].replace(found[0], "")).strip(" _,;-")
        segment = segments.setdefault(found["length"] + (f" {found['unit']}" if found["unit"] else ""), {})
        if segment.setdefault(name or "Rho", column) != column:
            return table
    is_half = {bool(found["half"]) for found in stated.values()}
    if len(is_half) > 1:
        return table
    names = list(dict.fromkeys(name for segment in segments.values() for name in segment))
    # A factor or a current may be filled in where nothing was read.
    read = [name for name in names if role_of(name) in READINGS] or names
    rows = []
    for row in table.rows:
        for length, segment in segments.items():
            cells = {name: row.cell(column) for name, column in segment.items()}
            if not all(is_missing(cells.get(name, "")) for name in read):
                own = [cells.get(name, "") for name in names]
                rows.append(Row(row.number, [*map(row.cell, plain), *own, length]))
    if not rows:
        return table
    check_size(table.source, len(rows), table.width + 1)
    heading = "MN/2" if is_half.pop() else "MN"
    monitor.info(f"{table.source}: {heading} is read from the headings, as {'; '.join(segments)}.")
    headings = (*(table.names[n] for n in plain), *names, heading)
    return replace(table, names=headings, rows=rows, sections=[""] * len(rows))


def _mn_above_headings(table: Table) -> dict[int, re.Match[str]]:
    """The MN of each column, where the row above the headings gives several."""
    cells = table.title[-1].cells[: table.width] if table.title else ()
    stated = {n: found for n, cell in enumerate(cells) if (found := _MN_IN_HEADING.fullmatch(cell))}
    return stated if len(stated) > 1 else {}


def _with_titled_a(table: Table) -> Table:
    """A sheet that lists only n has the dipole length in its title, as in 'a = 5 m'."""
    roles = set(map(role_of, table.names))
    if Role.N not in roles or roles & set(SPACINGS):
        return table
    lines = ("\t".join(filter(None, row.cells))[:300] for row in reversed(table.title[-30:]))
    found = next(filter(None, map(_A_IN_TITLE.search, lines)), None)
    if found is None:
        return table
    rows = [Row(row.number, [*map(row.cell, range(table.width)), found["length"]]) for row in table.rows]
    return replace(table, names=(*table.names, f"a ({found['unit']})" if found["unit"] else "a"), rows=rows)
