"""A grid of values, and how its cells lie on the ground."""

from __future__ import annotations

import math
import operator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError, require_between, require_positive
from .monitor import WARNINGS
from .scratch import by_bands

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Array = np.ndarray
WGS84_RADIUS = 6_378_137.0
WGS84_SQUASHING = (1 - 1 / 298.257223563) ** 2


def metres_per_degree(latitude: float) -> tuple[float, float]:
    """Of longitude and of latitude."""
    cos, sin = math.cos(math.radians(latitude)), math.sin(math.radians(latitude))
    flatness = cos**2 + WGS84_SQUASHING * sin**2
    normal = math.radians(WGS84_RADIUS) / math.sqrt(flatness)
    return normal * cos, normal * WGS84_SQUASHING / flatness


@dataclass(frozen=True, eq=False)
class Wavenumbers:
    """Wavenumbers in radians per metre along the map's east and north; the arrays broadcast together."""

    east: Array
    north: Array
    true_north: float = 0.0

    @classmethod
    def along(cls, radial: ArrayLike, azimuth: float = 90.0) -> Wavenumbers:
        radial, angle = np.asarray(radial, dtype=float), math.radians(azimuth)
        return cls(radial * math.sin(angle), radial * math.cos(angle))

    @cached_property
    def radial(self) -> Array:
        return np.sqrt(self.east * self.east + self.north * self.north)

    def toward(self, azimuth: float) -> Array:
        """The component along an azimuth, in degrees clockwise from the map's north."""
        angle = math.radians(azimuth)
        return self.east * math.sin(angle) + self.north * math.cos(angle)


@dataclass(frozen=True)
class Lattice:
    """The (east, north) metres moved by one step to the next column and to the next row.

    North is up on the map. `true_north` is the azimuth of geographic north on that map, in degrees.
    """

    column_step: tuple[float, float]
    row_step: tuple[float, float]
    true_north: float = 0.0

    def __post_init__(self) -> None:
        if not (math.isfinite(self.cell_area) and self.cell_area > 0):
            raise InputError("The grid's cells have no area. Repair its georeferencing.")

    @classmethod
    def north_up(cls, width: float, height: float | None = None) -> Lattice:
        """Cells of this size in metres, with the first row in the north."""
        height = width if height is None else height
        require_positive("The cell size", min(width, height))
        return cls((width, 0.0), (0.0, -height))

    @classmethod
    def in_degrees(cls, column_step: tuple[float, float], row_step: tuple[float, float], latitude: float) -> Lattice:
        """Steps of (longitude, latitude), as metres on the WGS 84 ellipsoid at this latitude."""
        require_between("The latitude of the grid's centre", latitude, -90, 90)
        east, north = metres_per_degree(latitude)
        return cls((column_step[0] * east, column_step[1] * north), (row_step[0] * east, row_step[1] * north))

    @property
    def _determinant(self) -> float:
        return self.column_step[0] * self.row_step[1] - self.column_step[1] * self.row_step[0]

    @property
    def cell_area(self) -> float:
        return abs(self._determinant)

    @property
    def spacing(self) -> tuple[float, float]:
        """Metres between rows and between columns, in the order of an array's shape."""
        return math.hypot(*self.row_step), math.hypot(*self.column_step)

    @property
    def nyquist(self) -> float:
        """The highest wavenumber that is sampled in every direction."""
        return math.pi / max(self.spacing)

    def scaled(self, rows: float, columns: float) -> Lattice:
        (a, b), (c, d) = self.column_step, self.row_step
        return replace(self, column_step=(a * columns, b * columns), row_step=(c * rows, d * rows))

    def offsets(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        """East and north metres for offsets counted in rows and columns."""
        (a, b), (c, d) = self.column_step, self.row_step
        return a * columns + c * rows, b * columns + d * rows

    def wavenumbers(self, per_row: Array, per_column: Array) -> Wavenumbers:
        """The wavenumbers of waves whose phase advances by these radians a row and a column."""
        (a, b), (c, d), determinant = self.column_step, self.row_step, self._determinant
        if b == 0 and c == 0:
            # Keeping the axes apart spares two full-sized arrays.
            return Wavenumbers(per_column / a, per_row / d, self.true_north)
        east = (d * per_column - b * per_row) / determinant
        north = (a * per_row - c * per_column) / determinant
        return Wavenumbers(east, north, self.true_north)

    def half_plane(self, shape: tuple[int, int]) -> Wavenumbers:
        """The wavenumbers of `rfft2` on an array of this shape."""
        return self.wavenumbers(2 * np.pi * np.fft.fftfreq(shape[0])[:, None], 2 * np.pi * np.fft.rfftfreq(shape[1]))


@dataclass(frozen=True)
class Georeference:
    """What a file needs to put a grid back where it came from. `transform` is in GDAL's order."""

    transform: tuple[float, ...]
    crs: str = ""
    nodata: float | None = None
    double: bool = False

    @property
    def is_geographic(self) -> bool:
        return "PROJC" not in self.crs and any(word in self.crs for word in ("GEOGC", "GEODC", "EPSG:4326"))


@dataclass(frozen=True, eq=False)
class Grid:
    """Values in rows and columns, NaN where nothing was measured.

    Grids with the same cells can be added, subtracted, multiplied and divided, with each other and with numbers.
    A DataArray to the right of a grid is matched by its coordinates. To its left, use `to_xarray` first.
    """

    values: Array
    lattice: Lattice
    georeference: Georeference | None = None

    @classmethod
    def from_array(cls, values: ArrayLike, cell_width: float, cell_height: float | None = None) -> Grid:
        """A grid whose first row is in the north, with cell sizes in metres. NaN and masked cells are gaps."""
        from .labelled import is_labelled, is_north_up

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
        return cls(array, Lattice.north_up(cell_width, cell_height))

    @classmethod
    def from_xarray(cls, array: Any) -> Grid:
        """A grid from a DataArray, placed by its coordinates."""
        from .labelled import from_xarray

        return from_xarray(array)

    def to_xarray(self) -> Any:
        """The grid as a DataArray with map coordinates."""
        from .labelled import to_xarray

        return to_xarray(self)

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
        return self.with_values(by_bands(np.subtract, self.values, other.values))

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
        from .plotting import plot_grid

        return plot_grid(self, ax, **options)

    # Above an array's, so that a numpy number on the left of an operator leaves the work to the grid.
    __array_priority__ = 100

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    def _combined(self, operation: Callable[[Any, Any], Array], other: Grid | ArrayLike) -> Grid:
        from .labelled import is_labelled

        if is_labelled(other) and np.ndim(other) > 0:
            other = Grid.from_xarray(other)
        elif isinstance(other, np.ma.MaskedArray):
            other = np.where(np.ma.getmaskarray(other), np.nan, other.data)
        if isinstance(other, Grid):
            corners = np.array([0, self.shape[0], 0]), np.array([0, 0, self.shape[1]])
            shift = np.subtract(other.cell_places(*self.map_coordinates(*corners)), corners)
            if other.shape != self.shape or np.abs(shift).max() > 0.01:
                raise InputError("The two grids do not have the same cells. Resample one to match the other.")
            return self.with_values(by_bands(operation, self.values, other.values))
        if np.ndim(other) == 0:
            number = np.asarray(other).item()
            return self.with_values(by_bands(lambda band: operation(band, number), self.values))
        if np.ndim(other) > 2 or any(n not in (1, own) for n, own in zip(np.shape(other)[::-1], self.shape[::-1])):
            raise InputError(f"An array of shape {np.shape(other)} does not fit a grid of shape {self.shape}.")
        return self.with_values(operation(self.values, other))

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
        return self.with_values(by_bands(np.abs, self.values))

    def __neg__(self) -> Grid:
        return self.with_values(by_bands(np.negative, self.values))
