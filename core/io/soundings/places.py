"""Where the soundings are: from their sheet, or from a table of points that names them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import could_be_degrees
from ...base.monitor import Monitor
from ...base.resistivity.sounding import Sounding, Station
from ...base.units import Quantity, size_of
from ..tables.cells import name_key, parse_heading
from ..tables.coordinates import checked_coordinates, to_map_unit
from ..tables.model import Table
from ..tables.vocabulary import Meaning, meaning_of
from .cells import SoundingCells
from .roles import Role, role_of
from .titles import coordinate

# The Earth's circumference of 40,000 km over 360, rounded.
_METRES_A_DEGREE = 111_000
# A handheld GPS strays by less than this, in metres.
_STRAY = 50


def read_station(
    cells: SoundingCells, title: Mapping[Role, tuple[str, str]], map_unit: float, reach: float, monitor: Monitor
) -> tuple[Station, bool]:
    """A sounding's station, and whether it is named as longitude and latitude. `reach` is its longest spacing."""
    table, points = cells.table, cells.points()
    in_degrees = meaning_of(title.get(Role.X, ("", ""))[0]) is Meaning.LONGITUDE
    if table.points is None and cells.has(Role.X) and cells.has(Role.Y):
        first = replace(table, rows=[table.rows[row] for row in cells.rows])
        found = checked_coordinates(first, (cells.columns[Role.X], cells.columns[Role.Y]))
        points, in_degrees = found.read(first) * found.factor(map_unit), found.in_degrees
        for doubt in found.doubts:
            monitor.warn(doubt)
        moves = np.nan_to_num(np.fmax.reduce(points) - np.fmin.reduce(points))
        if (stray := moves.max() * (_METRES_A_DEGREE if in_degrees else map_unit)) > 2 * reach + _STRAY:
            monitor.warn(
                f"{cells.where(0)}: the position moves by {stray:.3g} m within one sounding, and the middle one is "
                "used. If these are several soundings, add a column of their names."
            )
    place = []
    for role, values in zip((Role.X, Role.Y, Role.ELEVATION), (*points.T, cells.values(Role.ELEVATION))):
        label, text = title.get(role, ("", ""))
        titled = coordinate(text, table.decimal)
        unit = size_of(parse_heading(label.rstrip(":= ")).unit, Quantity.LENGTH)
        if titled is not None and unit:
            titled *= unit if role is Role.ELEVATION else to_map_unit(unit, map_unit)
        place.append(float(np.nanmedian(values)) if np.isfinite(values).any() else titled)
    lines = [table.rows[row].cell(cells.columns[Role.LINE]) for row in cells.rows] if cells.has(Role.LINE) else []
    line = next(filter(None, lines), title.get(Role.LINE, ("", ""))[1])
    return Station(place[0], place[1], place[2], line), in_degrees


def check_places(soundings: Sequence[Sounding], monitor: Monitor, *, in_degrees: bool) -> None:
    placed = [(sounding.name, point) for sounding in soundings if (point := sounding.station.point)]
    for name, (x, y) in placed if in_degrees else ():
        if not could_be_degrees(np.array(x), np.array(y)):
            raise InputError(
                f"{name} is at {x:g}, {y:g}, which is not in degrees. Give the CRS, or if x and y are swapped, name "
                "their columns (COLUMNS)."
            )
    missing = [sounding.name for sounding in soundings if sounding.station.point is None]
    if placed and missing:
        monitor.warn(f"These soundings have no position: {', '.join(missing[:20])}.")


def place_by_name(soundings: Sequence[Sounding], table: Table, monitor: Monitor) -> list[Sounding]:
    """The soundings at the table's points, which are found by the column that holds most of their names."""
    wanted = {name_key(sounding.name) for sounding in soundings} - {""}
    keys = [list(map(name_key, table.texts(column))) for column in range(table.width)]
    roles = [role_of(name) for name in table.names]
    column = max(range(table.width), key=lambda n: (len(wanted & set(keys[n])), roles[n] is Role.NAME), default=None)
    if table.points is None or column is None or not wanted & set(keys[column]):
        raise InputError(f"{table.source} has no points with the soundings' names, such as '{soundings[0].name}'.")
    monitor.info(f"Soundings are placed by {table.label(column)} of {table.source}.")
    heights = np.full(len(table), np.nan)
    if Role.ELEVATION in roles:
        heights = table.measured(roles.index(Role.ELEVATION), Quantity.LENGTH, monitor=monitor)
    lines = table.texts(roles.index(Role.LINE)) if Role.LINE in roles else [""] * len(table)
    placed = []
    for sounding in soundings:
        rows = [n for n, key in enumerate(keys[column]) if key and key == name_key(sounding.name)]
        if len(rows) > 1:
            raise InputError(f"{table.source} has {len(rows)} points named '{sounding.name}'.")
        station = replace(sounding.station, x=None, y=None)
        if rows and math.isfinite(table.points[rows[0], 0]):
            (x, y), height = table.points[rows[0]].tolist(), float(heights[rows[0]])
            elevation = height if math.isfinite(height) else station.elevation
            station = replace(station, x=x, y=y, elevation=elevation, line=lines[rows[0]] or station.line)
        placed.append(replace(sounding, station=station))
    check_places(placed, monitor, in_degrees=False)
    return placed
