"""How cells lie on the ground and on the map, and the wavenumbers that they sample."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from .constants import WGS84_RADIUS, WGS84_SQUASHING
from .errors import InputError, require_between, require_positive

Array = np.ndarray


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
    """What a file needs to put a grid back where it came from. `transform` is in GDAL's order.

    `units` is the `Units` that the user gave for the coordinates, in place of the CRS's; 0 if none was given.
    """

    transform: tuple[float, ...]
    crs: str = ""
    nodata: float | None = None
    double: bool = False
    units: int = 0

    @property
    def is_geographic(self) -> bool:
        return "PROJC" not in self.crs and any(word in self.crs for word in ("GEOGC", "GEODC", "EPSG:4326"))


class PlacedCells(Protocol):
    """What the modules below `Grid` need to know of one."""

    @property
    def values(self) -> Array: ...
    @property
    def shape(self) -> tuple[int, int]: ...
    @property
    def lattice(self) -> Lattice: ...
    @property
    def georeference(self) -> Georeference | None: ...
    @property
    def transform(self) -> tuple[float, ...]: ...
    def coordinates(self) -> tuple[Array, Array]: ...
