"""Reads the soundings in a field sheet, whether they stand alone, side by side or stacked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

import numpy as np

from ...base.errors import InputError
from ...base.monitor import SILENT, WARNINGS, Monitor
from ...base.resistivity.arrays import ArrayKind, ElectrodeArray, Floats, Spread
from ...base.resistivity.sounding import Sounding, check_length
from ..tables.angles import Axis
from ..tables.reading import Table, read_tables
from ..tables.roles import Columns
from .cells import SoundingCells
from .checks import understand_columns
from .columns import SheetColumns
from .named_arrays import Naming, array_column, names_in, naming_above, naming_of_values, namings_of
from .places import check_places, read_station
from .readings import has_reading, read_errors, read_resistivities
from .reshaping import reshaped
from .roles import QUANTITIES, READINGS, SPACINGS, Role, parse_named_columns, role_of, suggested_role
from .splitting import Part, check_count, column_sets, join_continued, row_sets
from .spread import first_spacings, potential_spacings, read_spread
from .titles import is_code, read_title

_ASSUMED_UNITS = {**dict.fromkeys(SPACINGS, "m"), Role.RESISTIVITY: "ohm m", Role.VOLTAGE: "mV", Role.CURRENT: "mA"}


@dataclass(frozen=True)
class Reading:
    """How to read a sheet. With no `kind` its columns decide the array; `named` overrules their headings.

    `spacing_is_for` is the array to assume where the columns cannot decide it. Coordinates whose unit the sheet states
    are changed to the map's, which has `map_unit` metres.
    """

    kind: ArrayKind | None = None
    bearing: float = 0.0
    named: Mapping[Role, Sequence[str]] = field(default_factory=dict)
    spacing_is_for: ElectrodeArray | None = None
    map_unit: float = 1.0


@dataclass(frozen=True)
class SoundingSurvey:
    """`crs` is WKT or a code, and is empty if the sheet does not tell it."""

    name: str
    soundings: list[Sounding]
    crs: str = ""


def read_soundings(
    path: str | Path,
    reading: Reading | None = None,
    monitor: Monitor = WARNINGS,
    *,
    columns: str = "",
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
) -> list[Sounding]:
    """The soundings in a field sheet, with spacings in metres and apparent resistivities in ohm m.

    Where the sheet gives no resistivity, it is K V/I. Repeated readings are averaged.

    Parameters
    ----------
    path
        A text file or a workbook.
    reading
        The array, where the columns do not show it.
    monitor
        Takes choices and warnings. By default each warning becomes a `FieldSiftWarning`.
    columns
        Roles that overrule the headings, such as "ab2 = 1; rho = Reading".
    sheet, encoding, decimal
        The worksheet, the text's encoding and its decimal mark. By default all are detected.
    """
    reading = reading or Reading()
    tables = read_tables(path, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    survey = read_survey(tables, replace(reading, named={**reading.named, **parse_named_columns(columns)}), monitor)
    check_places(survey.soundings, monitor, in_degrees=bool(survey.crs))
    return survey.soundings


def read_survey(tables: Sequence[Table], reading: Reading, monitor: Monitor = SILENT) -> SoundingSurvey:
    check_count(tables[0], len(tables))
    understood = join_continued(_understand_all(tables, reading, monitor), monitor)
    soundings: list[Sounding] = []
    logged, crs = set(), tables[0].crs if tables[0].points is not None else ""
    several_sheets = len({columns.table.sheet for columns in understood}) > 1
    for columns in understood:
        table, parts = columns.table, list(_parts(columns, monitor))
        if (signature := (table.names, tuple(columns.roles.items()))) not in logged:
            logged.add(signature)
            _log_columns(columns, monitor)
            used = {n for cells, _ in parts for each in cells.each_repeat() for n in each.columns.values()}
            used |= {part for n in columns.having(Role.X, Role.Y) for part in Axis.of(table, n).parts} | columns.given
            Columns(table).warn_of_unused("If they should be, name the columns (COLUMNS).", monitor, used)
        default = table.sheet if several_sheets else _file_stem(table)
        for cells, part in parts:
            monitor.check()
            title = read_title(table.title, part.span, part.own)
            name = _name(cells, part, title, default, is_alone=len(understood) == 1 or several_sheets)
            if sounding := _sounding(cells, name, reading, _naming(columns, cells, part), monitor):
                reach = sounding.spread.spacings.max()
                station, in_degrees = read_station(cells, title, reading.map_unit, reach, monitor)
                soundings.append(replace(sounding, station=station))
                crs = crs or "EPSG:4326" * in_degrees
            check_count(table, len(soundings))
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
    table = reshaped(tables[0], monitor)
    columns = understand_columns(table, reading.named, reading.kind, namings_of([table])[0], needs_readings=False)
    _log_columns(columns, monitor)
    cells, part = next(_parts(columns, monitor))
    kept = ~np.isnan(first_spacings(cells))
    check_length(table.source, int(kept.sum()))
    return read_spread(cells, kept, reading.kind, reading.bearing, _naming(columns, cells, part))


def _understand_all(tables: Sequence[Table], reading: Reading, monitor: Monitor) -> list[SheetColumns]:
    """A workbook often has other things beside its soundings, such as a sheet of notes; these are passed over."""
    understood, failures = [], []
    for as_written, naming in zip(tables, namings_of(tables)):
        monitor.check()
        table = reshaped(as_written, monitor)
        try:
            understood.append(understand_columns(table, reading.named, reading.kind, naming))
        except InputError as error:
            roles = set(map(role_of, table.names))
            if roles & {Role.HALF_AB, Role.AB} or (roles & set(SPACINGS) and roles & set(READINGS)):
                raise
            failures.append((table, error))
    if not understood:
        raise max(failures, key=lambda failure: len(failure[0]))[1]
    has_headers = any(columns.table.has_header for columns in understood)
    strays = [each.table for each in understood if has_headers and not each.table.has_header and len(each.table) < 3]
    for table in [*(table for table, _ in failures), *strays]:
        last = table.rows[-1].number
        monitor.warn(f"{table.where(0)}: the rows from here to {last} do not look like a sounding, and are left out.")
    return [columns for columns in understood if not any(columns.table is stray for stray in strays)]


def _log_columns(columns: SheetColumns, monitor: Monitor) -> None:
    table = columns.table
    for column in range(table.width):
        role = columns.roles.get(column, Role.IGNORED)
        if table.names[column] or role is not Role.IGNORED:
            unit = table.stated_unit(column, QUANTITIES[role]) if role in QUANTITIES else ""
            how = (
                f", in {unit}" if unit else f", taken to be in {_ASSUMED_UNITS[role]}" if role in _ASSUMED_UNITS else ""
            )
            monitor.info(f"{table.source}, {table.label(column)}: {role.description}{how}.")
    for doubt in columns.doubts:
        monitor.warn(doubt)


def _parts(columns: SheetColumns, monitor: Monitor) -> Iterator[tuple[SoundingCells, Part]]:
    parsed: dict[int, Floats] = {}
    table, parts = columns.table, column_sets(columns, monitor)
    everything = [
        SoundingCells(table, part.columns, np.arange(len(table)), parsed, part.repeats, monitor) for part in parts
    ]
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
    has_name = heading and suggested_role(heading)[0] is not Role.RESISTIVITY and not cells.repeats
    if has_name and (is_code(heading) or part.span is not None) and not (label or is_code(titled)):
        return heading
    # A lone sounding's title is as likely to name the client or the project.
    is_name = label or is_code(titled) or part.span is not None or not is_alone
    return titled if titled and is_name else default


def _naming(columns: SheetColumns, cells: SoundingCells, part: Part) -> Naming:
    """What the sheet says of one sounding's array. Words in its own rows, or above its own columns, come first."""
    table, column = columns.table, array_column(columns.table)
    if column is not None and (own := naming_of_values(table.rows[row].cell(column) for row in cells.rows)):
        return own
    own_columns = part.span if part.own is None else [part.own]
    return (own_columns is not None and naming_above(table, own_columns)) or columns.naming


def _sounding(cells: SoundingCells, name: str, reading: Reading, naming: Naming, monitor: Monitor) -> Sounding | None:
    kept = has_reading(cells)
    if not kept.any():
        monitor.warn(f"{cells.where(0)}: {name} has no readings, and is left out.")
        return None
    kind, bearing = reading.kind, reading.bearing
    if kind is None and not naming.names and cells.spacing_role is Role.SPACING and (array := reading.spacing_is_for):
        kind, bearing = ArrayKind.IDEAL if array.kind is ArrayKind.SCHLUMBERGER else array.kind, array.bearing
    check_length(name, int(kept.sum()))
    spread = read_spread(cells, kept, kind, bearing, naming)
    if kind is None and not naming.names:
        _doubt_by_file_name(cells.table, spread, monitor)
    skipped = ~kept & ~np.isnan(first_spacings(cells)) & (np.arange(len(kept)) < np.flatnonzero(kept)[-1])
    if skipped.any():
        rows = ", ".join(str(cells.table.rows[row].number) for row in cells.rows[skipped][:20])
        monitor.info(f"{name} has no reading in rows {rows}.")
    half_mn = potential_spacings(cells)[kept]
    cells = replace(cells, rows=cells.rows[kept])
    observed = read_resistivities(cells, spread, half_mn, name, monitor, is_given=Role.RESISTIVITY in reading.named)
    errors = read_errors(cells, observed, name, monitor)
    return Sounding(name, spread, observed, errors, tuple(cells.table.rows[row].number for row in cells.rows))


def _doubt_by_file_name(table: Table, spread: Spread, monitor: Monitor) -> None:
    """A file's name is too loose to decide the array, but may show that the columns have misled."""
    named = Naming(names_in(_file_stem(table)))
    if named.kind not in (None, ArrayKind.SCHLUMBERGER if spread.kind is ArrayKind.IDEAL else spread.kind):
        monitor.warn(
            f"The name of {table.source} suggests the {next(iter(named.names)).text} array, but it is read as "
            f"{spread.kind.value}. If the name is right, choose the array (ARRAY)."
        )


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
