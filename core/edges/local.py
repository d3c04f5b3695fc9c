"""Local kriging that makes a coarser level's prediction meet the finer data along every boundary."""

from __future__ import annotations

import numpy as np

from ..grid import Array
from ..monitor import Monitor
from .covariance import Covariance
from .patches import PatchSolver
from .pyramid import Level, dilated
from .samples import mean_periodogram, sample_windows

# Patches are two tiles square and overlap by one. On real surveys and on prisms, tiles of 16 cells leave up to a
# hundredth less error than 12, and two or three hundredths less than 8. A level gets the widest whose work, counted in
# operations, takes about 15 ms. A small grid has fewer levels and is quick in any case, so it may take 100 ms.
_TILES = (16, 12, 8)
_TILE_UNIT = 4
_MOST_WORK = 4e8
_MOST_WORK_IF_SMALL = 3e9
_SMALL_GRID = 400_000
# Data this many cells from a gap take part; one fewer on a large level, where they add little but time.
_DEPTH = 4
_MANY_CELLS = 200_000
# The spectrum comes from windows of this side, unless the level is no larger than a few of them. Longer waves are left
# to the coarser levels.
_SAMPLE = 96
_MOST_CELLS_UNSAMPLED = 40_000
_TABLE = (_SAMPLE, _SAMPLE)
_BATCH = 2048


def meet_data(field: Array, level: Level, corner: tuple[int, int], data_range: float, monitor: Monitor) -> None:
    """Correct `field` in place, and copy the level's data into it at `corner`."""
    inside = tuple(slice(start, start + n) for start, n in zip(corner, level.values.shape))
    settled = level.settled_cover()
    whole = settled if settled.dtype == bool else settled >= 1
    predicted = np.ones(field.shape, bool)
    np.logical_not(whole, out=predicted[inside])
    near = np.zeros(field.shape, bool)
    depth = _DEPTH if level.values.size < _MANY_CELLS else _DEPTH - 1
    np.logical_and(dilated(predicted, depth)[inside], level.known, out=near[inside])
    is_small = level.full_shape[0] * level.full_shape[1] <= _SMALL_GRID
    origins, tile = _choose_patches(near, predicted, _MOST_WORK_IF_SMALL if is_small else _MOST_WORK)
    solver = PatchSolver(_covariance(field[inside], level), level.unit_lattice, 2 * tile, data_range)
    corrections = []
    for start in range(0, len(origins), _BATCH):
        batch = origins[start : start + _BATCH]
        rows, columns = ((batch[:, axis, None] + np.arange(2 * tile)) % field.shape[axis] for axis in (0, 1))
        cells = (rows[:, :, None] * field.shape[1] + columns[:, None]).reshape(len(batch), -1)
        used = near.take(cells)
        row, column = np.divmod(cells[used], field.shape[1])
        cover = np.zeros(cells.shape, settled.dtype)
        cover[used] = settled[row - corner[0], column - corner[1]]
        misfit = np.zeros(cells.shape)
        misfit[used] = level.departures(row - corner[0], column - corner[1]) - field[row, column]
        share = monitor.part(start / len(origins), (start + len(batch)) / len(origins))
        corrections.append((batch, solver.corrections(cover, misfit, share).astype(field.dtype, copy=False)))
    for batch, correction in corrections:
        _add_patches(field, batch, correction.reshape(-1, 2 * tile, 2 * tile))
    level.copy_into(field[inside], whole, monitor.paused())


def _covariance(guess: Array, level: Level) -> Covariance:
    """From the spectrum of the level's own data, with the coarser level's guess in the gaps."""
    known, lattice = level.known, level.unit_lattice
    windows = sample_windows(known, _SAMPLE if known.size > _MOST_CELLS_UNSAMPLED else max(known.shape))
    if not windows:
        return Covariance.minimum_curvature(lattice, _TABLE)
    samples = [(np.where(known[w], level.departures_in(w), guess[w]), known[w]) for w in windows]
    flat_below = 2 * np.pi / (_SAMPLE * max(lattice.spacing))
    return Covariance.fitted(mean_periodogram(samples, lattice), _TABLE, flat_below=flat_below)


def _choose_patches(near: Array, predicted: Array, most_work: float) -> tuple[Array, int]:
    """The top left corners of the patches that hold both data and cells to predict, and their tile size."""
    units = [_tile_sums(mask.view(np.uint8), _TILE_UNIT).astype(np.uint16) for mask in (near, predicted)]
    for tile in _TILES:
        origins, counts = _patches(*(_tile_sums(sums, tile // _TILE_UNIT) for sums in units))
        if np.sum(counts.astype(float) ** 3 + 2 * (2 * tile) ** 4) < most_work:
            break
    return origins * tile, tile


def _tile_sums(counts: Array, tile: int) -> Array:
    for _ in range(2):
        total = counts[::tile].copy(order="K")
        for offset in range(1, tile):
            total[: len(counts[offset::tile])] += counts[offset::tile]
        counts = total.T
    return counts


def _patches(data: Array, wanted: Array) -> tuple[Array, Array]:
    """Corners in tiles, and counts of data, from each tile's counts of data and of cells to predict."""
    tiles = np.pad([data, wanted], [(0, 0), (1, 1), (1, 1)])
    data, wanted = tiles[:, :-1, :-1] + tiles[:, 1:, :-1] + tiles[:, :-1, 1:] + tiles[:, 1:, 1:]
    active = (data > 0) & (wanted > 0)
    return np.argwhere(active) - 1, data[active]


def _add_patches(field: Array, origins: Array, patches: Array) -> None:
    size = patches.shape[1]
    for (top, left), patch in zip(origins.tolist(), patches):
        if 0 <= top <= field.shape[0] - size and 0 <= left <= field.shape[1] - size:
            field[top : top + size, left : left + size] += patch
        else:
            np.add.at(
                field, np.ix_(*((start + np.arange(size)) % n for start, n in zip((top, left), field.shape))), patch
            )
