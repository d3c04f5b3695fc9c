"""How much a GIS should exaggerate a grid, to shade it as `core.maps.relief` does."""

from __future__ import annotations

import math

from ..base.lattice import Array, Lattice
from ..cleaning.dummies import blank_huge
from ..maps.relief import USUAL_GRADIENT, usual_slope

# A GIS cannot squeeze steep slopes by asinh. This makes the two agree at twice the usual slope.
_SQUEEZE = math.asinh(2) / 2


def exaggeration(strips: list[Array], cell_width: float, cell_height: float) -> float:
    """The factor that turns values into heights in the cells' own unit. `strips` are a few rows from here and there."""
    lattice = Lattice.north_up(cell_width, cell_height)
    return _SQUEEZE * USUAL_GRADIENT / usual_slope([blank_huge(strip) for strip in strips], lattice)
