"""A grid of values, with its place, its unit and its history."""

from __future__ import annotations

import operator
import sys
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from .data_arrays import ArrayLayout, array_label, is_labelled, is_north_up, to_data_array
from .errors import InputError
from .history import History
from .labels import GridLabel
from .lattice import Array, Georeference, Lattice
from .monitor import WARNINGS
from .plotting import plot_grid
from .units import conversion_factor, quantity_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# A sample of this many cells a side fixes a survey's level and range to about a percent.
_SAMPLE_SIDE = 100
# The share of a cell by which two grids may differ and still match, as those with rounded coordinates do.
_SAME_CELL = 0.01
# How a formula is applied to whole arrays. Within a memory limit, that is done a band of rows at a time.
CELL_BY_CELL: ContextVar[Callable[..., Array]] = ContextVar("cell by cell", default=lambda formula, *x: formula(*x))


@dataclass(frozen=True, eq=False)
class Grid:
    """Values in rows and columns, NaN where nothing was measured.

    `unit` is that of the values, where known, and `history` says what they are and how they were made. Files keep
    both, and each call converts the unit that its physics needs and warns of a history that does not suit it.

    Grids with the same CRS and cells can be added, subtracted, multiplied and divided, with each other, with numbers
    and with DataArrays, in either order. A sum or a difference takes the first grid's unit. A product has none, since
    a factor may be a change of unit: use `in_unit` for that.
    """

    values: Array
    lattice: Lattice
    georeference: Georeference | None = None
    unit: str = ""
    history: History = field(default_factory=History)

    @classmethod
    def from_array(
        cls, values: ArrayLike, cell_width: float, cell_height: float | None = None, *, unit: str = ""
    ) -> Grid:
        """A grid whose first row is in the north, with cell sizes in metres. NaN and masked cells are gaps."""
        array = np.asarray(np.ma.getdata(values))
        if array.ndim != 2 or array.dtype.kind not in "biuf":
            raise InputError(
                f"A grid needs rows and columns of real numbers, not {array.dtype} of shape {array.shape}."
            )
        if is_labelled(values) and not is_north_up(values):
            WARNINGS.warn(
                "This DataArray's first cell is not in the north-west, as from_array takes it to be, so directions "
                "will be wrong. Use Grid.from_xarray, or pass the DataArray itself to the call."
            )
        array = array.astype(np.float32 if array.dtype == np.float32 else np.float64)
        array[np.ma.getmaskarray(values) | ~np.isfinite(array)] = np.nan
        largest = float(np.fmax.reduce(np.abs(array), axis=None, initial=0))
        if largest and not 1e-30 < largest < 1e30:
            raise InputError(f"The largest value is {largest:g}. Rescale the grid, or mark its gaps as NaN.")
        return cls(array, Lattice.north_up(cell_width, cell_height), unit=unit)

    @classmethod
    def from_xarray(cls, array: Any) -> Grid:
        """A grid from a DataArray, placed by its coordinates."""
        return cls.from_layout(ArrayLayout.of(array))

    @classmethod
    def from_layout(cls, layout: ArrayLayout) -> Grid:
        grid = cls(cls.from_array(layout.values, 1).values, layout.lattice, layout.place)
        return grid.labelled(array_label(layout.array), str(layout.array.name or ""))

    def to_xarray(self) -> Any:
        """The grid as a DataArray with map coordinates."""
        return to_data_array(self, self.label)

    def labelled(self, label: GridLabel, title: str) -> Grid:
        return replace(self, unit=label.unit, history=History.of(label, title)).identified(title)

    def identified(self, title: str = "") -> Grid:
        steps = [max(cells // _SAMPLE_SIDE, 1) for cells in self.shape]
        sample = CELL_BY_CELL.get()(np.array, self.values[:: steps[0], :: steps[1]])
        history, unit = self.history.identified(self.unit, sample, title)
        return replace(self, unit=unit, history=history)

    @property
    def label(self) -> GridLabel:
        return GridLabel(self.history.name or self.history.description, self.unit, self.history.metadata)

    def in_unit(self, unit: str) -> Grid:
        """The grid converted to another unit of the same quantity, such as "mGal" from "um/s2"."""
        factor = conversion_factor(self.unit, unit)
        if factor is None:
            raise InputError(f"A grid in {self.unit or 'no stated unit'} cannot be converted to {unit}.")
        values = self.values if factor == 1 else CELL_BY_CELL.get()(lambda band: band * factor, self.values)
        return replace(self, values=values, unit=unit)

    @property
    def shape(self) -> tuple[int, int]:
        return self.values.shape[0], self.values.shape[1]

    @property
    def size(self) -> tuple[float, float]:
        """Height and width in metres."""
        return self.shape[0] * self.lattice.spacing[0], self.shape[1] * self.lattice.spacing[1]

    def with_values(self, values: Array) -> Grid:
        return replace(self, values=values)

    def minus(self, other: Grid) -> Grid:
        return self.with_values(CELL_BY_CELL.get()(np.subtract, self.values, other.values))

    def cell_centres(self) -> tuple[Array, Array]:
        """East and north metres of every cell from the grid's centre."""
        rows, columns = (np.arange(n) - (n - 1) / 2 for n in self.shape)
        return self.lattice.offsets(rows[:, None], columns)

    @property
    def transform(self) -> tuple[float, ...]:
        """From cell corners to the map, in GDAL's order. A grid that has no place gets metres from its centre."""
        if self.georeference is not None:
            return self.georeference.transform
        (a, b), (c, d), (rows, columns) = self.lattice.column_step, self.lattice.row_step, self.shape
        return -(a * columns + c * rows) / 2, a, c, -(b * columns + d * rows) / 2, b, d

    def map_coordinates(self, rows: ArrayLike, columns: ArrayLike) -> tuple[Array, Array]:
        """x and y on the map of places counted in cells, where a whole number is a cell's centre."""
        left, a, c, top, b, d = self.transform
        down, across = np.add(rows, 0.5), np.add(columns, 0.5)
        return left + a * across + c * down, top + b * across + d * down

    def cell_places(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        """Rows and columns of places on the map: the inverse of `map_coordinates`."""
        left, a, c, top, b, d = self.transform
        if self.georeference is not None and self.georeference.is_geographic:
            # A longitude counts whichever way round the world it is written.
            middle = left + (a * self.shape[1] + c * self.shape[0]) / 2
            x = np.subtract(x, 360 * np.round(np.subtract(x, middle) / 360))
        x, y, determinant = np.subtract(x, left), np.subtract(y, top), a * d - b * c
        return (a * y - b * x) / determinant - 0.5, (d * x - c * y) / determinant - 0.5

    def to_metres(self, x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
        """Places on the map as metres east and north of the grid's centre."""
        rows, columns = self.cell_places(x, y)
        return self.lattice.offsets(rows - (self.shape[0] - 1) / 2, columns - (self.shape[1] - 1) / 2)

    def to_map(self, east: ArrayLike, north: ArrayLike) -> tuple[Array, Array]:
        """The inverse of `to_metres`."""
        return self.map_coordinates(*replace(self, georeference=None).cell_places(east, north))

    def coordinates(self) -> tuple[Array, Array]:
        """x and y on the map of every cell's centre."""
        return self.map_coordinates(np.arange(self.shape[0])[:, None], np.arange(self.shape[1]))

    def plot(self, ax: Axes | None = None, **options: Any) -> Any:
        """Draw the grid in map coordinates with matplotlib, and return the image. `options` go to `imshow`."""
        return plot_grid(self, ax, **options)

    # Above an array's, so that a numpy number on the left of an operator leaves the work to the grid.
    __array_priority__ = 100

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    @property
    def variable(self) -> Array:
        # xarray asks the right operand for this, and would otherwise pair cells by position. It does not pass the
        # left operand, so that is read from the asking frame.
        asking = sys._getframe(1).f_locals.get("self")
        if asking is None or not is_labelled(asking) or asking.ndim != 2:
            raise AttributeError("variable")
        layout = ArrayLayout.of(asking)
        left = Grid.from_layout(layout)
        left.require_same_cells(self)
        factor = conversion_factor(self.unit, left.unit) or 1
        return layout.turned_back(self.values if factor == 1 else self.values * factor)

    @property
    def crs(self) -> str:
        return self.georeference.crs if self.georeference else ""

    def require_same_cells(self, other: Grid) -> None:
        corners = np.array([0, self.shape[0], 0]), np.array([0, 0, self.shape[1]])
        places = self.map_coordinates(*corners)

        def matches(x: Array, y: Array) -> bool:
            return bool(np.abs(np.subtract(other.cell_places(x, y), corners)).max() <= _SAME_CELL)

        # Formats word one CRS in many ways, so what counts is whether the corners are the same places on Earth.
        if self.crs and other.crs and self.crs != other.crs:
            # Only this needs GDAL, which is slow to load.
            from .geometry.reprojection import reprojected, same_crs

            if not (same_crs(self.crs, other.crs) or matches(*reprojected(*places, self.crs, other.crs))):
                raise InputError("The two grids are not in the same CRS. Reproject one to match the other.")
        if other.shape != self.shape or not matches(*places):
            raise InputError("The two grids do not have the same cells. Resample one to match the other.")

    def _combined(self, operation: Callable[[Any, Any], Array], other: Grid | ArrayLike) -> Grid:
        if is_labelled(other) and np.ndim(other) > 0:
            other = Grid.from_xarray(other)
        elif isinstance(other, np.ma.MaskedArray):
            other = np.where(np.ma.getmaskarray(other), np.nan, other.data)
        is_sum = operation in (operator.add, operator.sub)
        if isinstance(other, Grid):
            return self._combined_with_grid(operation, other, is_sum)
        if np.ndim(other) == 0:
            number = np.asarray(other).item()
            values = CELL_BY_CELL.get()(lambda band: operation(band, number), self.values)
        elif np.ndim(other) > 2 or any(n not in (1, own) for n, own in zip(np.shape(other)[::-1], self.shape[::-1])):
            raise InputError(f"An array of shape {np.shape(other)} does not fit a grid of shape {self.shape}.")
        else:
            values = operation(self.values, other)
        return replace(self, values=values, unit=self.unit * is_sum, history=self.history.shared_with(self.history))

    def _combined_with_grid(self, operation: Callable[[Any, Any], Array], other: Grid, is_sum: bool) -> Grid:
        self.require_same_cells(other)
        placed = other if other.crs and not self.crs else self
        if not is_sum:
            values = CELL_BY_CELL.get()(operation, self.values, other.values)
            return replace(placed, values=values, unit="", history=History(self.history.survey))
        if quantity_of(self.unit) and quantity_of(other.unit):
            other = other.in_unit(self.unit)
        units = {self.unit, other.unit} - {""}
        values = CELL_BY_CELL.get()(operation, self.values, other.values)
        history = self.history.shared_with(other.history)
        return replace(placed, values=values, unit=units.pop() if len(units) == 1 else "", history=history)

    def __add__(self, other: Grid | ArrayLike) -> Grid:
        return self._combined(operator.add, other)

    def __sub__(self, other: Grid | ArrayLike) -> Grid:
        return self._combined(operator.sub, other)

    def __mul__(self, other: Grid | ArrayLike) -> Grid:
        return self._combined(operator.mul, other)

    def __truediv__(self, other: Grid | ArrayLike) -> Grid:
        return self._combined(operator.truediv, other)

    def __pow__(self, other: Grid | ArrayLike) -> Grid:
        return self._combined(operator.pow, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other: ArrayLike) -> Grid:
        return -self + other

    def __rtruediv__(self, other: ArrayLike) -> Grid:
        return self._combined(lambda own, others: others / own, other)

    def __abs__(self) -> Grid:
        return self.with_values(CELL_BY_CELL.get()(np.abs, self.values))

    def __neg__(self) -> Grid:
        return self.with_values(CELL_BY_CELL.get()(np.negative, self.values))
