"""The attraction of the ground's departures from a station's level.

A column of area dA at the distance r, whose top is z above the station, adds to the correction

    G density dA [1 / sqrt(r^2 + d^2) - 1 / sqrt(r^2 + (z - d)^2)]

where the Earth's curve drops it by d = r^2 / 2R. The nearest cells are integrated as a bilinear surface. Beyond them,
cells are summed in blocks that double in size with distance, so the work grows only as the logarithm of the radius.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy import ndimage

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime.threads import in_parallel
from ..columns import RecordColumns
from .corrections import EARTH_RADIUS, G_MGAL

# Cells on each side of the station's own that are a smooth surface. Further out, a flat top errs by under a percent.
_NEAR_CELLS = 5
# A block is at least this many of its widths away, where treating it as one column errs by about 1 / 16^2.
_BLOCKS_AWAY = 16
# Rays to each side of the near zone, and points on each: three or more to a cell, whose edges are the only kinks.
_RAYS_A_SIDE = 33
_POINTS_A_RAY = 32
# Keeps the working arrays within the processor's cache.
_STATIONS_AT_ONCE = 32


@dataclass(frozen=True, eq=False)
class DemPlaces(RecordColumns):
    """Stations on a DEM. `row` and `column` count from the first cell's centre, and `height` is in metres.

    `steps` holds, for each station, the east and north metres (first index) of a step in row and in column (second).
    Where `is_on_ground`, the nearest ground is bent to pass through the station.
    """

    row: Array
    column: Array
    height: Array
    steps: Array
    is_on_ground: Array

    def distances(self, rows: Array, columns: Array) -> Array:
        """Metres to places that are so many rows and columns away. The first axis of those is the station's."""
        steps = self.steps[:, :, :, None, None]
        east, north = (steps[:, axis, 0] * rows + steps[:, axis, 1] * columns for axis in (0, 1))
        return np.asarray(np.sqrt(east * east + north * north))

    @property
    def cell_area(self) -> Array:
        return np.asarray(np.abs(np.linalg.det(self.steps)))


@dataclass(frozen=True, eq=False)
class _Blocks:
    """Squares of `size` cells a side: their mean height, its variance, and the share of them that has heights."""

    size: int
    mean: Array
    variance: Array | None = None
    cover: Array | None = None

    def at(self, rows: Array, columns: Array) -> tuple[Array, Array, Array]:
        """The mean, the variance and the cover, all 0 outside the DEM and in its gaps."""
        inside = (rows >= 0) & (rows < self.mean.shape[0]) & (columns >= 0) & (columns < self.mean.shape[1])
        index = np.clip(rows, 0, self.mean.shape[0] - 1), np.clip(columns, 0, self.mean.shape[1] - 1)
        mean = self.mean[index].astype(float)
        if self.variance is None or self.cover is None:
            return np.nan_to_num(mean), np.zeros(mean.shape), 1.0 * (inside & np.isfinite(mean))
        return mean, self.variance[index], self.cover[index] * inside

    def doubled(self) -> _Blocks:
        rows, columns = (2 * np.arange((count + 1) // 2) for count in self.mean.shape)
        cover, total, squares = np.zeros((3, len(rows), len(columns)))
        for down, across in np.ndindex(2, 2):
            mean, variance, share = self.at(rows[:, None] + down, columns + across)
            cover += share
            total += share * mean
            squares += share * (variance + mean**2)
        mean, squares = (sums / np.where(cover > 0, cover, 1) for sums in (total, squares))
        return _Blocks(2 * self.size, mean, np.maximum(squares - mean**2, 0), cover / 4)


def ground_height(dem: Array, rows: Array, columns: Array) -> Array:
    """On the bilinear surface, which runs level over the outer half of the edge cells; NaN beyond it and at gaps."""
    inside = (np.abs(2 * rows + 1 - dem.shape[0]) <= dem.shape[0]) & (
        np.abs(2 * columns + 1 - dem.shape[1]) <= dem.shape[1]
    )
    places = [np.where(inside, rows, 0), np.where(inside, columns, 0)]
    return np.where(inside, ndimage.map_coordinates(dem, places, float, order=1, mode="nearest"), np.nan)


def terrain_effect(
    dem: Array, stations: DemPlaces, radius: float, needed: float, *, is_curved: bool, monitor: Monitor
) -> tuple[Array, Array]:
    """Each station's correction out to `radius` metres, and an estimate of what the DEM lacks within `needed` metres.

    Both are in mGal for each kg/m3. Ground that the DEM lacks is left out of the first, and is taken in the second to
    be as rough as the whole DEM.
    """
    shortest_step = float(np.linalg.svd(stations.steps, compute_uv=False).min())
    levels = [_Blocks(1, dem)]
    while _BLOCKS_AWAY * 2 * levels[-1].size * shortest_step < radius or levels[-1].mean.size > 1:
        monitor.check()
        levels.append(levels[-1].doubled())
    mean, variance, _ = (float(each[0]) for each in levels[-1].at(np.zeros(1, int), np.zeros(1, int)))
    levels = [level for level in levels if level.size == 1 or _BLOCKS_AWAY * level.size * shortest_step < radius]

    def work(start: int) -> Array:
        some = stations.take(np.arange(start, min(start + _STATIONS_AT_ONCE, len(stations))))
        roughness = (variance + (mean - some.height) ** 2)[:, None, None]
        sums = np.array([_near_zone(dem, some, radius), np.zeros(len(some))])
        for level in levels:
            distance, area, rise, spread, cover = _ring(level, some)
            width = np.sqrt(some.cell_area)[:, None, None] * level.size
            drop = distance**2 / (2 * EARTH_RADIUS) if is_curved else 0.0
            known = cover * _column(distance, drop**2, (rise - drop) ** 2 + spread)
            lacking = (1 - cover) * _column(distance, 0.0, roughness)
            for total, part, reach in zip(sums, (known, lacking), (radius, needed)):
                total += np.sum(area * part * np.clip((reach - distance) / width + 0.5, 0, 1), axis=(1, 2))
        return sums

    sums = np.hstack(in_parallel(work, range(0, len(stations), _STATIONS_AT_ONCE), monitor))
    return G_MGAL * sums[0], G_MGAL * sums[1]


def _column(distance: Array, foot_squared: Array | float, top_squared: Array) -> Array:
    return np.asarray(1 / np.sqrt(distance**2 + foot_squared) - 1 / np.sqrt(distance**2 + top_squared))


def _ring(level: _Blocks, stations: DemPlaces) -> tuple[Array, ...]:
    """The distance, area, rise, variance and cover of a level's blocks about each station.

    They fill the blocks of the next level that are too near to use, less the square that finer levels have covered.
    """
    own = _BLOCKS_AWAY if level.size > 1 else _NEAR_CELLS
    indices, offsets, is_inner = [], [], []
    for place in (stations.row, stations.column):
        block = (np.floor(place + 0.5).astype(int) // level.size)[:, None]
        index = 2 * (block // 2 - _BLOCKS_AWAY) + np.arange(4 * _BLOCKS_AWAY + 2)
        indices.append(index)
        offsets.append((index + 0.5) * level.size - 0.5 - place[:, None])
        is_inner.append(np.abs(index - block) <= own)
    is_covered = is_inner[0][:, :, None] & is_inner[1][:, None]
    distance = np.where(is_covered, 1.0, stations.distances(offsets[0][:, :, None], offsets[1][:, None]))
    mean, variance, cover = level.at(indices[0][:, :, None], indices[1][:, None])
    area = ~is_covered * stations.cell_area[:, None, None] * level.size**2
    return distance, area, mean - stations.height[:, None, None], variance, cover


def _near_zone(dem: Array, stations: DemPlaces, radius: float) -> Array:
    """The integral over the nearest square of cells, along rays from the station to the square's sides.

    At the fraction t of a ray to a piece of side ds that lies p from the station, dA = p ds t dt. The factor t cancels
    the 1/r. A DEM is never exact, and a station that it buries by 5 m would gain 0.5 mGal, so the ground is moved to
    the station's height there, and less and less along each ray.
    """
    half = _NEAR_CELLS + 0.5
    along, side = ((np.arange(_RAYS_A_SIDE) + 0.5) / _RAYS_A_SIDE * 2 - 1) * half, np.full(_RAYS_A_SIDE, half)
    rows = np.concatenate([-side, side, along, along]) + (np.floor(stations.row + 0.5) - stations.row)[:, None]
    columns = np.concatenate([along, along, -side, side]) + (np.floor(stations.column + 0.5) - stations.column)[:, None]
    to_side = np.abs(np.hstack([rows[:, : 2 * _RAYS_A_SIDE], columns[:, 2 * _RAYS_A_SIDE :]]))
    nodes, weights = leggauss(_POINTS_A_RAY)
    t = (nodes + 1) / 2
    area = (to_side * stations.cell_area[:, None] * 2 * half / _RAYS_A_SIDE)[:, :, None] * t * weights / 2
    rows, columns = rows[:, :, None] * t, columns[:, :, None] * t
    misfit = (stations.height - ground_height(dem, stations.row, stations.column)) * stations.is_on_ground
    ground = ground_height(dem, stations.row[:, None, None] + rows, stations.column[:, None, None] + columns)
    rise = np.nan_to_num(ground + misfit[:, None, None] * (1 - t) - stations.height[:, None, None])
    distance = stations.distances(rows, columns)
    return np.asarray(np.sum(area * (distance < radius) * _column(distance, 0.0, rise**2), axis=(1, 2)))
