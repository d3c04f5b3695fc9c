"""Joins the halves of a survey that lie at the two ends of a grid that goes round the world, and parts them again."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.geometry.ground import spatial_reference
from ...base.grid import Grid
from ...base.lattice import WGS84_RADIUS, Array, Georeference
from ...base.monitor import Monitor
from ...runtime.scratch import by_bands, used_lines

# A grid with less of the way round empty than this is one of the whole world.
_LEAST_GAP = 0.1


@dataclass(frozen=True)
class JoinedPlace(Georeference):
    """The place of joined halves, with the file's transform and width, and the file's column for each of theirs."""

    file_transform: tuple[float, ...] = ()
    file_width: int = 0
    file_columns: range = range(0)
    columns_round: int = 0


def rejoined(values: Array, place: Georeference, monitor: Monitor) -> tuple[Array, Georeference]:
    """The survey in one piece, if it was in two. Its longitudes then run on past the file's eastern edge."""
    (left, step, skew, *rest), width = place.transform, values.shape[1]
    columns_round = 0 if skew or rest[1] else _columns_round(place, width)
    if not columns_round:
        return values, place
    filled = np.flatnonzero(used_lines(by_bands(np.isfinite, values[:, :columns_round]))[1])
    gaps = np.diff(filled)
    if not len(gaps) or gaps.max() <= max(_LEAST_GAP * columns_round, columns_round + filled[0] - filled[-1]):
        return values, place
    columns = range(filled[gaps.argmax() + 1], filled[gaps.argmax()] + columns_round + 1)
    joined = _columns_of(values, np.array(columns) % columns_round)
    monitor.info("The survey lies at both ends of a grid that goes round the world, so its halves are joined.")
    transform = (left + step * columns[0], step, skew, *rest)
    frame = (place.transform, width, columns, columns_round)
    return joined, JoinedPlace(transform, place.crs, place.nodata, place.double, place.units, *frame)


def parted(grid: Grid) -> Grid:
    """A result on joined halves, back in the cells of the file that they came from. Any other grid is left alone."""
    place = grid.georeference
    if not isinstance(place, JoinedPlace) or grid.shape[1] != len(place.file_columns):
        return grid
    left, step, *rest = place.file_transform
    if place.transform != (left + step * place.file_columns[0], step, *rest):
        return grid
    indices = (np.arange(place.file_width) - place.file_columns[0]) % place.columns_round
    values = _columns_of(grid.values, indices)
    return Grid(values, grid.lattice, Georeference(place.file_transform, place.crs, place.nodata, place.double))


def _columns_of(values: Array, indices: Array) -> Array:
    """Those beyond the last are gaps."""
    exists = indices < values.shape[1]
    return by_bands(lambda band: np.where(exists, band.take(indices, axis=1, mode="clip"), np.nan), values)


def _columns_round(place: Georeference, width: int) -> int:
    """The columns that go once round the world; 0 unless the grid has that many, give or take two."""
    step = place.transform[1]
    for length in (360, 2 * math.pi * WGS84_RADIUS):
        if place.crs and step > 0 and abs(length / step - width) <= 2.5:
            crs = spatial_reference(place.crs)
            if crs.IsGeographic() if length == 360 else (crs.GetAttrValue("PROJECTION") or "").startswith("Mercator"):
                return round(length / step)
    return 0
