"""Puts a file's values on the ground, by its CRS, the unit that it states and what the user says."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path

from ...base.errors import InputError, choice_named
from ...base.geometry.ground import Units, as_wkt, ground_lattice, local_crs, seems_in_degrees, spatial_reference
from ...base.grid import Grid
from ...base.lattice import Georeference
from ...base.monitor import SILENT, Monitor
from .crs_sources import is_on_earth
from .date_line import rejoined
from .formats.stored import AxisUnit, StoredGrid

# The survey foot and the international foot pass for each other.
_SAME_UNIT = 1e-5


def placed(
    stored: StoredGrid, units: Units, crs: str, monitor: Monitor, title: str = "", *, warn_of_no_crs: bool = True
) -> Grid:
    """`units` and `crs` overrule the file. `title` is the name that the user knows it by, if not the file's."""
    units = choice_named(Units, "The units of the coordinates", units)
    values, place = stored.values, replace(stored.place, crs=as_wkt(crs) or stored.place.crs, units=units)
    if units == Units.AUTOMATIC:
        place = stated_place(stored, crs, monitor)
        # Only metres are stated and yet need no CRS to carry them.
        units = Units.METRES if stored.axis_unit and not place.crs else units
    if units in (Units.AUTOMATIC, Units.DEGREES):
        values, place = rejoined(values, place, monitor)
    told = monitor if place.crs or warn_of_no_crs else SILENT
    grid = Grid(values, ground_lattice(place, (len(values), values.shape[1]), units, told), place)
    return grid.labelled(stored.label, title or Path(stored.name).stem)


def stated_place(stored: StoredGrid, crs: str, monitor: Monitor) -> Georeference:
    """The place, with a CRS that agrees with the unit that the file states, so that every result carries it on."""
    place, unit = replace(stored.place, crs=as_wkt(crs) or stored.place.crs), _stated_unit(stored)
    if unit is None or (unit.size is None and crs):
        return place
    if unit.size is None or (unit.is_angle and unit.size != 1 and not place.crs):
        raise InputError(
            f"The coordinates of {stored.name} are in '{unit.name:.30}', which is not a known length or degrees. "
            "Correct the file, or give the CRS or the units of the coordinates."
        )
    if is_on_earth(place.crs):
        return _in_units_of_crs(place, unit, stored.name, monitor)
    monitor.info(f"The coordinates of {stored.name} are in {unit.name}.")
    if unit.is_angle:
        return replace(place, crs=as_wkt("EPSG:4326"))
    if unit.size == 1 and not seems_in_degrees(place, (len(stored.values), stored.values.shape[1])):
        return place
    return replace(place, crs=local_crs(unit.size))


def _stated_unit(stored: StoredGrid) -> AxisUnit | None:
    """That of the header or of a local CRS. Programs write metres by default, so any other unit comes first."""
    unit = stored.axis_unit
    if (
        (unit is None or (unit.size == 1 and not unit.is_angle))
        and stored.place.crs
        and not is_on_earth(stored.place.crs)
    ):
        local = spatial_reference(stored.place.crs)
        if local.GetLinearUnits() != 1:
            return AxisUnit(local.GetLinearUnitsName(), local.GetLinearUnits())
    return unit


def _in_units_of_crs(place: Georeference, unit: AxisUnit, name: str, monitor: Monitor) -> Georeference:
    crs = spatial_reference(place.crs)
    factor = (unit.size or 1) / crs.GetLinearUnits()
    if unit.is_angle or unit.size == 1 or crs.IsGeographic() or math.isclose(factor, 1, rel_tol=_SAME_UNIT):
        return place
    monitor.warn(
        f"The coordinates of {name} are in {unit.name}, and have been changed to the unit of its CRS "
        f"({crs.GetLinearUnitsName()})."
    )
    return replace(place, transform=tuple(factor * term for term in place.transform))
