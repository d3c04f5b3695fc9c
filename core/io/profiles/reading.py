"""A table's rows as readings on named lines."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import looks_like_degrees
from ...base.lattice import Array
from ...base.monitor import WARNINGS, Monitor
from ...base.profile import Profile
from ...base.units import Quantity, require_size
from ...cleaning.dummies import blank_huge
from ...profiles.lines import Line, for_each_line
from ...profiles.track import along_track, earth_centred
from ..points.placing import lost_fixes, read_places
from ..points.quality import left_out_by_flags
from ..tables.cells import is_missing
from ..tables.columns import filled_down, mean_of_repeats
from ..tables.coordinates import checked_coordinates
from ..tables.model import Table
from ..tables.reading import read_table
from ..tables.vocabulary import Meaning, meaning_match
from ..tables.whole_columns import Selection, WholeColumns
from .columns import Named, ProfileColumns, find_columns
from .pickets import with_signed_stations


class Ground(NamedTuple):
    """What is needed of a CRS: the metres in its unit, and a way from its points to positions in true metres."""

    unit: float
    positions: Callable[[Array], Array]


@dataclass(frozen=True, eq=False)
class SurveyRows:
    """Each row's line name, distance in metres, reading and point. `in_degrees` points are taken to be on WGS 84."""

    columns: ProfileColumns
    names: list[str]
    lines: list[Line]
    distance: Array
    value: Array
    points: Array | None
    in_degrees: bool


def read_profiles(
    path: str | Path,
    *,
    value: str = "",
    distance: str = "",
    line: str = "",
    x: str = "",
    y: str = "",
    distance_unit: str = "",
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    monitor: Monitor = WARNINGS,
) -> dict[str, Profile]:
    """The profiles in a table file, by line name, with distances in metres. A lone unnamed line takes the file's name.

    `value`, `distance`, `line`, `x` and `y` are columns, by name or by number from 1; those left empty are found from
    the header and checked against their values. `distance_unit`, such as 'ft', overrules the table's. With no column of
    distances, they are measured along the stations. `sheet`, `encoding` and `decimal` are as for `read_table`.
    """
    table = read_table(path, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    rows = survey_rows(table, Named(value, distance, line, x, y), distance_unit, None, monitor)
    return {
        each.name or Path(path).stem: Profile(rows.distance[each.rows], rows.value[each.rows]) for each in rows.lines
    }


def survey_rows(table: Table, named: Named, distance_unit: str, ground: Ground | None, monitor: Monitor) -> SurveyRows:
    """`ground` is None if the points have no CRS."""
    table = with_signed_stations(table, monitor)
    columns = find_columns(table, named, monitor)
    names = line_names(table, columns.line)
    lines, value = group_lines(names), _readings(table, (columns.value, *columns.repeats), monitor)
    if columns.flags:
        whole = replace(WholeColumns.of(table, Selection(texts=columns.flags)), numbers={columns.value: value})
        value[left_out_by_flags(table, whole, columns.flags, columns.value, monitor)] = np.nan
    points, in_degrees = _points(table, columns, ground, monitor)
    if columns.distance is not None or points is None:
        distance = _distances(table, columns.distance or 0, distance_unit, monitor)
    else:
        positions = ground.positions(points) if ground else earth_centred(*points.T) if in_degrees else points
        tracks = for_each_line({line: positions[line.rows] for line in lines}, along_track, monitor.paused())
        lines, distance = list(tracks), np.full(len(table), np.nan)
        for line, along in tracks.items():
            distance[line.rows] = along
    if unusable := np.flatnonzero(np.isnan(distance + value)).tolist():
        monitor.warn(
            f"{table.where(unusable[0])}: no reading or no position. Such rows ({len(unusable):,} in all) are left "
            "without results."
        )
    return SurveyRows(columns, names, lines, distance, value, points, in_degrees)


def _readings(table: Table, columns: tuple[int, ...], monitor: Monitor) -> Array:
    if len(columns) > 1:
        labels = ", ".join(map(table.label, columns[:10]))
        monitor.warn(f"{table.source}: {labels} agree, so they are averaged. To use one alone, set VALUE.")
    return mean_of_repeats([table.readings(column, monitor) for column in columns])


def _distances(table: Table, column: int, unit: str, monitor: Monitor) -> Array:
    if unit:
        distance = table.blank_dummies(blank_huge(table.numbers(column)), column, monitor)
        distance *= require_size(unit, Quantity.LENGTH, "The distance")
    else:
        remedy = "Choose another column, or set the unit (DISTANCE_UNIT)."
        distance = blank_huge(table.measured(column, Quantity.LENGTH, 1, remedy, monitor))
        unit = table.stated_unit(column, Quantity.LENGTH)
    # Stations may be only numbered, and 'Distance_chains' may end in an unknown unit.
    meaning, is_whole = meaning_match(table.names[column])
    is_unsure = meaning is Meaning.STATION or (meaning is Meaning.DISTANCE and not is_whole)
    if unit:
        monitor.info(f"The distances are in {unit}.")
    elif is_unsure or 0 < np.ptp(np.nan_to_num(distance)) <= len(table):
        monitor.warn(
            f"The distances in {table.label(column)} are taken as metres. If they are not, set their unit "
            "(DISTANCE_UNIT)."
        )
    return distance


def _points(
    table: Table, columns: ProfileColumns, ground: Ground | None, monitor: Monitor
) -> tuple[Array | None, bool]:
    """The points in the unit of their CRS, or else in metres or degrees; and whether they are degrees with no CRS."""
    points, in_degrees, unit = table.points, False, ""
    if columns.coordinates is not None:
        found = checked_coordinates(table, columns.coordinates)
        points, in_degrees, unit = read_places(table, found, None, monitor), found.in_degrees, found.unit
        # Such rows are warned of with the others that have no position.
        points[lost_fixes(points, in_degrees)] = np.nan
        points = points * found.factor(ground.unit if ground else 1)
    if points is None or ground or columns.distance is not None:
        return points, in_degrees and not ground
    if in_degrees and (np.abs(points[:, 1]) > 90).any():
        raise InputError(f"{table.source} has latitudes beyond 90 degrees. Check that X and Y are not swapped.")
    if not (in_degrees or unit):
        in_degrees = looks_like_degrees(points[:, 0], points[:, 1])
        guess = "look like degrees, so they are taken as such" if in_degrees else "are taken as metres"
        monitor.warn(f"The coordinates have no CRS and {guess}. If that is wrong, give one (CRS).")
    return points, in_degrees


def line_names(table: Table, column: int | None) -> list[str]:
    """Each row's line: from a column, or from the titles of blocks such as 'Line 20'."""
    if column is None:
        return list(table.sections) if len(set(table.sections)) > 1 and all(table.sections) else [""] * len(table)
    names = ["" if is_missing(cell) else cell for cell in table.texts(column)]
    given = [name for name in names if name]
    # Field sheets often name a line on its first row alone.
    return filled_down(names) if names[0] and len(given) == len(set(given)) and table.points is None else names


def group_lines(names: list[str]) -> list[Line]:
    """Names that differ only as typing slips do, in case or a last full stop, are one line."""
    keys = {name: unicodedata.normalize("NFKC", name).casefold().rstrip(".") for name in set(names)}
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(names):
        rows.setdefault(keys[name], []).append(row)
    unnamed = "(no name)" if len(rows) > 1 else ""
    return [Line(names[members[0]] or unnamed, np.array(members)) for members in rows.values()]
