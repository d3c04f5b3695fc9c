"""A survey as the adaptive separation sees it: its field, its polygons, and the coarse cells that it can afford."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.grid import Grid
from ...base.history import FieldKind
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...base.units import Quantity, quantity_of
from ...fourier.edges import Extended
from .cells import CoarseCells, Outline
from .kernels import UNITS_PER_SPLIT

# The inclination and the declination of a field at the pole.
AT_POLE = (90.0, 0.0)
# The coarse cells are widened to keep to this many, which benchmarks/separation.py solves in a few seconds.
_USUAL_CELLS = 45_000
# A very large survey gets one coarse cell for this many of its own, so that its time grows with its size.
_FINE_PER_COARSE = 60
# They are never so wide that the split wavelength has fewer than this many, which the regional's short waves need.
_FEWEST_CELLS_PER_SPLIT = 6


@dataclass(frozen=True, eq=False)
class SurveyArea:
    """A survey, with what is known of it. `inclined` says that a magnetic field's direction is yet to be found.

    `most_cells` asks for fewer coarse cells than usual. `direction` is the inclination and the declination, in
    degrees, that the dipoles take.
    """

    extended: Extended
    magnetic: bool = False
    inclined: bool = False
    whole: Sequence[Outline] = ()
    quiet: Sequence[Outline] = ()
    most_cells: float = math.inf
    direction: tuple[float, float] = AT_POLE

    @classmethod
    def of(cls, extended: Extended, *, magnetic: bool = False) -> SurveyArea:
        """Taken as magnetic if `magnetic`, its history or its unit says so."""
        history, quantity = extended.grid.history, quantity_of(extended.grid.unit)
        magnetic = magnetic or history.field is FieldKind.MAGNETIC or quantity is Quantity.MAGNETIC_FIELD
        return cls(extended, magnetic, magnetic and not history.is_at_pole)

    @property
    def is_profile(self) -> bool:
        return self.extended.grid.shape[0] == 1

    @property
    def finest_cell(self) -> float:
        """The width (m) of the smallest coarse cells on which the survey is solved in a reasonable time."""
        grid = self.extended.grid
        cells = math.prod(grid.shape)
        fine_per_coarse = cells / min(max(_USUAL_CELLS, cells / _FINE_PER_COARSE), self.most_cells)
        return math.sqrt(grid.lattice.cell_area * fine_per_coarse) if not self.is_profile else 0.0

    @property
    def shortest_split(self) -> float:
        """In metres. A shorter one is solved on more cells, and so takes longer."""
        return _FEWEST_CELLS_PER_SPLIT * self.finest_cell

    def cells(self, split: float, monitor: Monitor) -> CoarseCells:
        size = min(max(split / UNITS_PER_SPLIT, self.finest_cell), split / _FEWEST_CELLS_PER_SPLIT)
        return CoarseCells.of(self.extended, size, monitor)

    def part_round(self, place: Array, reach: float) -> SurveyArea:
        """The survey within about `reach` metres of a row and column, without polygons."""
        extended, grid = self.extended, self.extended.grid
        sizes = np.minimum(np.ceil(2 * reach / np.array(grid.lattice.spacing)), grid.shape).astype(int)
        firsts = np.clip(place - sizes / 2, 0, grid.shape - sizes).astype(int)
        rows, columns = (slice(first, first + size) for first, size in zip(firsts.tolist(), sizes.tolist()))
        top, left = (side.start for side in extended.window)
        window = slice(top + rows.start, top + rows.stop), slice(left + columns.start, left + columns.stop)
        part = Extended(Grid(grid.values[rows, columns], grid.lattice), extended.values, window, extended.trend)
        return replace(self, extended=part, whole=(), quiet=())
