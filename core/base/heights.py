"""Heights that come with a survey, whose unit is often left unsaid."""

from __future__ import annotations

import math

from .errors import InputError
from .grid import Grid
from .monitor import Monitor
from .units import FOOT, Quantity, quantity_of, size_of


def heights_in_metres(heights: Grid, unit: str, what: str, monitor: Monitor) -> Grid:
    """`unit` is the one that the file states, if any, and `what` names the grid at the start of a sentence."""
    size = size_of(unit, Quantity.LENGTH)
    if size is None and quantity_of(unit) in (Quantity.GRAVITY, Quantity.MAGNETIC_FIELD):
        raise InputError(f"{what} is in {unit}, so it is a field. Choose the grid of the heights.")
    if size is None and (unit or is_in_feet(heights.georeference.crs if heights.georeference else "")):
        doubt = f"has the unknown unit '{unit:.30}'" if unit else "is on a map in feet, but states no unit"
        monitor.warn(f"{what} {doubt}. Its values are taken as metres: if they are feet, multiply them by {FOOT}.")
    if size is None or size == 1:
        return heights
    monitor.info(f"{what} is in {unit}, and is converted to metres.")
    return heights * size


def is_in_feet(crs: str) -> bool:
    if not crs:
        return False
    from .geometry.ground import spatial_reference

    return is_foot(spatial_reference(crs).GetLinearUnits())


def is_foot(metres: float) -> bool:
    return math.isclose(metres, FOOT, rel_tol=1e-3)
