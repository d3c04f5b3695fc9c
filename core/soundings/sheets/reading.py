"""Reads the soundings in a field sheet, whether they stand alone, side by side or stacked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

import numpy as np

from ...errors import InputError
from ...io.tables.reading import Table, read_tables
from ...monitor import SILENT, Monitor
from ..arrays import ArrayKind, ElectrodeArray, Floats, Spread
from ..sounding import Sounding, Station, check_length
from .cells import SoundingCells
from .columns import SheetColumns, understand_columns
from .readings import has_reading, read_errors, read_resistivities
from .roles import READINGS, SPACINGS, Role, role_of
from .splitting import Part, check_count, column_sets, join_continued, row_sets
from .spread import first_spacings, potential_spacings, read_spread
from .titles import coordinate, is_code, read_title

_ASSUMED_UNITS = {
    **dict.fromkeys((*SPACINGS, Role.HALF_MN, Role.MN), "m"),
    Role.RESISTIVITY: "ohm m",
    Role.VOLTAGE: "mV",
    Role.CURRENT: "mA",
}


@dataclass(frozen=True)
class Reading:
    """How to read a sheet. With no `kind` its columns decide the array; `named` overrules their headings.

    `spacing_is_for` is the array to assume where the columns cannot decide it.
    """

    kind: ArrayKind | None = None
    bearing: float = 0.0
    named: Mapping[Role, Sequence[str]] = field(default_factory=dict)
    spacing_is_for: ElectrodeArray | None = None


@dataclass(frozen=True)
class SoundingSurvey:
    """`crs` is WKT or a code, and is empty if the sheet does not tell it."""

    name: str
    soundings: list[Sounding]
    crs: str = ""


def read_soundings(path: str | Path, reading: Reading | None = None, monitor: Monitor = SILENT) -> list[Sounding]:
    return read_survey(read_tables(path, monitor=monitor), reading or Reading(), monitor).soundings


def read_survey(tables: Sequence[Table], reading: Reading, monitor: Monitor = SILENT) -> SoundingSurvey:
    check_count(tables[0], len(tables))
    understood = join_continued(_understand_all(tables, reading, monitor), monitor)
    soundings: list[Sounding] = []
    logged, crs = set(), tables[0].crs if tables[0].points is not None else ""
    several_sheets = len({table.sheet for table, _ in understood}) > 1
    for table, columns in understood:
        if (signature := (table.names, tuple(columns.roles.items()))) not in logged:
            logged.add(signature)
            _log_columns(table, columns, monitor)
        default = table.sheet if several_sheets else _file_stem(table)
        for cells, part in _parts(table, columns, monitor):
            monitor.check()
            title = read_title(table.title, part.span, part.own)
            name = _name(cells, part, title, default, is_alone=len(understood) == 1 or several_sheets)
            if sounding := _sounding(cells, name, title, reading, monitor):
                soundings.append(sounding)
            check_count(table, len(soundings))
            label = table.names[cells.columns[Role.X]] if cells.has(Role.X) else title.get(Role.X, ("", ""))[0]
            if not crs and label.lower().startswith(("lon", "\u7ecf\u5ea6")):
                crs = "EPSG:4326"
    if not soundings:
        raise InputError(f"{tables[0].source} has no readings.")
    soundings = _with_distinct_names(soundings)
    for sounding in soundings:
        spread = sounding.spread
        monitor.info(
            f"{sounding.name}: {spread.kind.value}, {len(sounding)} readings in rows {min(sounding.rows)} to "
            f"{max(sounding.rows)}, {spread.kind.spacing_name} from {spread.spacings.min():g} to "
            f"{spread.spacings.max():g} m."
        )
    return SoundingSurvey(_file_stem(tables[0]), soundings, crs)


def read_first_spread(tables: Sequence[Table], reading: Reading, monitor: Monitor = SILENT) -> Spread:
    """The electrode positions of a sheet's first sounding. The sheet need have no readings."""
    table = tables[0]
    columns = understand_columns(table, reading.named, reading.kind, needs_readings=False)
    _log_columns(table, columns, monitor)
    cells = next(_parts(table, columns, monitor))[0]
    kept = ~np.isnan(first_spacings(cells))
    check_length(table.source, int(kept.sum()))
    return read_spread(cells, kept, reading.kind, reading.bearing)


def _understand_all(tables: Sequence[Table], reading: Reading, monitor: Monitor) -> list[tuple[Table, SheetColumns]]:
    """A workbook often has other things beside its soundings, such as a sheet of notes; these are passed over."""
    understood, failures = [], []
    for table in tables:
        monitor.check()
        try:
            understood.append((table, understand_columns(table, reading.named, reading.kind)))
        except InputError as error:
            if any(role_of(name) in (Role.HALF_AB, Role.AB) for name in table.names):
                raise
            failures.append((table, error))
    if not understood:
        raise max(failures, key=lambda failure: len(failure[0]))[1]
    has_headers = any(table.has_header for table, _ in understood)
    strays = [table for table, _ in understood if has_headers and not table.has_header and len(table) < 3]
    for table in [*(table for table, _ in failures), *strays]:
        last = table.rows[-1].number
        monitor.warn(f"{table.where(0)}: the rows from here to {last} do not look like a sounding, and are left out.")
    return [pair for pair in understood if not any(pair[0] is stray for stray in strays)]


def _log_columns(table: Table, columns: SheetColumns, monitor: Monitor) -> None:
    for column in range(table.width):
        role = columns.roles.get(column, Role.IGNORED)
        if table.names[column] or role is not Role.IGNORED:
            is_assumed = role in _ASSUMED_UNITS and not table.unit(column)
            meaning = role.description + (f", taken to be in {_ASSUMED_UNITS[role]}" if is_assumed else "")
            monitor.info(f"{table.source}, {table.label(column)}: {meaning}.")
    for doubt in columns.doubts:
        monitor.warn(doubt)


def _parts(table: Table, columns: SheetColumns, monitor: Monitor) -> Iterator[tuple[SoundingCells, Part]]:
    parsed: dict[int, Floats] = {}
    parts = column_sets(table, columns)
    everything = [SoundingCells(table, part.columns, np.arange(len(table)), parsed) for part in parts]
    stacks = []
    for cells in everything:
        monitor.check()
        stacks.append(row_sets(cells))
    for level in range(max(map(len, stacks))):
        for cells, part, stack in zip(everything, parts, stacks):
            if level < len(stack):
                name, rows, is_restart = stack[level]
                if is_restart:
                    monitor.warn(f"{table.where(int(rows[0]))}: the spacings start again, so a new sounding begins.")
                yield replace(cells, rows=rows), replace(part, name=name)


def _file_stem(table: Table) -> str:
    return PurePath(table.source.partition(", sheet '")[0]).stem if table.description != "a layer" else table.source


def _name(
    cells: SoundingCells, part: Part, title: Mapping[Role, tuple[str, str]], default: str, *, is_alone: bool
) -> str:
    label, titled = title.get(Role.NAME, ("", ""))
    if part.own is not None:
        heading = cells.table.names[part.own]
        is_generic = not heading or cells.table.names.count(heading) > 1 or (role_of(heading) in READINGS and titled)
        return " ".join(filter(None, [part.name, titled if is_generic and titled else heading])) or default
    if part.name:
        return part.name
    heading = cells.table.names[cells.columns[Role.RESISTIVITY]] if cells.has(Role.RESISTIVITY) else ""
    has_name = heading and role_of(heading) is None and not cells.table.unit(cells.columns[Role.RESISTIVITY])
    if has_name and (is_code(heading) or part.span is not None) and not (label or is_code(titled)):
        return heading
    # A lone sounding's title is as likely to name the client or the project.
    is_name = label or is_code(titled) or part.span is not None or not is_alone
    return titled if titled and is_name else default


def _sounding(
    cells: SoundingCells, name: str, title: Mapping[Role, tuple[str, str]], reading: Reading, monitor: Monitor
) -> Sounding | None:
    kept = has_reading(cells)
    if not kept.any():
        monitor.warn(f"{cells.where(0)}: {name} has no readings, and is left out.")
        return None
    kind, bearing = reading.kind, reading.bearing
    if kind is None and cells.spacing_role is Role.SPACING and (array := reading.spacing_is_for):
        kind, bearing = ArrayKind.IDEAL if array.kind is ArrayKind.SCHLUMBERGER else array.kind, array.bearing
    check_length(name, int(kept.sum()))
    spread = read_spread(cells, kept, kind, bearing)
    skipped = ~kept & ~np.isnan(first_spacings(cells)) & (np.arange(len(kept)) < np.flatnonzero(kept)[-1])
    if skipped.any():
        rows = ", ".join(str(cells.table.rows[row].number) for row in cells.rows[skipped][:20])
        monitor.info(f"{name} has no reading in rows {rows}.")
    station = _station(cells, title)
    half_mn = potential_spacings(cells)[kept]
    cells = replace(cells, rows=cells.rows[kept])
    observed = read_resistivities(cells, spread, half_mn, name, monitor)
    errors, unit = read_errors(cells, observed)
    if unit:
        monitor.info(f"{name}: the errors are read as {unit}.")
    return Sounding(name, spread, observed, errors, tuple(cells.table.rows[row].number for row in cells.rows), station)


def _station(cells: SoundingCells, title: Mapping[Role, tuple[str, str]]) -> Station:
    def middle(values: Floats) -> float | None:
        return float(np.nanmedian(values)) if np.isfinite(values).any() else None

    table = cells.table
    place = []
    for role in (Role.X, Role.Y, Role.ELEVATION):
        if table.points is not None and role is not Role.ELEVATION:
            place.append(middle(table.points[cells.rows, int(role is Role.Y)]))
        elif cells.has(role):
            place.append(middle(cells.metres(role) if role is Role.ELEVATION else cells.values(role)))
        else:
            place.append(coordinate(title[role][1], table.decimal) if role in title else None)
    lines = [table.rows[row].cell(cells.columns[Role.LINE]) for row in cells.rows] if cells.has(Role.LINE) else []
    return Station(place[0], place[1], place[2], next(filter(None, lines), title.get(Role.LINE, ("", ""))[1]))


def _with_distinct_names(soundings: Sequence[Sounding]) -> list[Sounding]:
    counts, used = Counter(sounding.name for sounding in soundings), {sounding.name for sounding in soundings}
    numbers: Counter[str] = Counter()
    renamed = []
    for sounding in soundings:
        name = sounding.name
        while counts[sounding.name] > 1 and name in used:
            numbers[sounding.name] += 1
            name = f"{sounding.name} ({numbers[sounding.name]})"
        used.add(name)
        renamed.append(replace(sounding, name=name))
    return renamed
