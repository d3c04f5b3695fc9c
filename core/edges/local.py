"""Local kriging that makes a coarser level's prediction meet the finer data along every boundary."""

from __future__ import annotations

import numpy as np

from ..grid import Array
from ..monitor import Monitor
from .covariance import Covariance, mean_periodogram, sample_windows
from .patches import PatchSolver
from .pyramid import Level, dilated

# Patches are two tiles square and overlap by one. Wide ones predict better, but cost more where gaps are many.
_WIDE_TILE, _NARROW_TILE = 16, 8
_MOST_WIDE_WORK = 1.5e9
_PATCH_OVERHEAD = 2e6
# Data this many cells from a gap take part; one fewer on a large level, where they add little but time.
_DEPTH = 4
_MANY_CELLS = 500_000
_SAMPLE = 96
_MOST_CELLS_UNSAMPLED = 100_000
# Wavelengths of more cells than this are left to the coarser levels.
_LONGEST = 96
_TABLE = (128, 128)
_BATCH = 1024


def meet_data(field: Array, level: Level, corner: tuple[int, int], data_range: float, monitor: Monitor) -> None:
    """Correct `field` in place, and copy the level's data into it at `corner`."""
    inside = tuple(slice(start, start + n) for start, n in zip(corner, level.values.shape))
    cover = np.zeros(field.shape, level.cover.dtype)
    cover[inside] = level.settled_cover()
    predicted = ~cover if cover.dtype == bool else cover < 1
    near = dilated(predicted, _DEPTH if level.values.size < _MANY_CELLS else _DEPTH - 1)
    near &= cover.astype(bool, copy=False)
    origins, tile = _choose_patches(near, predicted)
    solver, steps = (
        PatchSolver(_covariance(field[inside], level), level.lattice, 2 * tile, data_range),
        np.arange(2 * tile),
    )
    corrections = []
    for start in range(0, len(origins), _BATCH):
        batch = origins[start : start + _BATCH]
        rows, columns = ((batch[:, axis, None] + steps) % field.shape[axis] for axis in (0, 1))
        cells = (rows[:, :, None] * field.shape[1] + columns[:, None]).reshape(len(batch), -1)
        used = near.take(cells)
        row, column = np.divmod(cells[used], field.shape[1])
        misfit = np.zeros(cells.shape)
        misfit[used] = level.departures(row - corner[0], column - corner[1]) - field[row, column]
        share = monitor.part(start / len(origins), (start + len(batch)) / len(origins))
        corrections.append((batch, solver.corrections(cover.take(cells) * used, misfit, share).astype(field.dtype)))
    for batch, correction in corrections:
        _add_patches(field, batch, correction.reshape(-1, 2 * tile, 2 * tile))
    level.copy_into(field[inside], ~predicted[inside], monitor.paused())


def _covariance(guess: Array, level: Level) -> Covariance:
    """From the spectrum of the level's own data, with the coarser level's guess in the gaps."""
    known = level.known
    windows = sample_windows(known, _SAMPLE if known.size > _MOST_CELLS_UNSAMPLED else max(known.shape))
    if not windows:
        return Covariance.minimum_curvature(level.lattice, _TABLE)
    samples = [(np.where(known[w], level.departures(*np.ogrid[w]), guess[w]), known[w]) for w in windows]
    flat_below = 2 * np.pi / (_LONGEST * max(level.lattice.spacing))
    return Covariance.fitted(mean_periodogram(samples, level.lattice), _TABLE, flat_below=flat_below)


def _choose_patches(near: Array, predicted: Array) -> tuple[Array, int]:
    """The top left corners of the patches that hold both data and cells to predict, and their tile size."""
    tiles = np.array([_tile_sums(mask.view(np.uint8), _NARROW_TILE) for mask in (near, predicted)], dtype=int)
    origins, counts = _patches(np.array([_tile_sums(sums, _WIDE_TILE // _NARROW_TILE) for sums in tiles]))
    if np.sum(counts.astype(float) ** 3 + _PATCH_OVERHEAD) < _MOST_WIDE_WORK:
        return origins * _WIDE_TILE, _WIDE_TILE
    return _patches(tiles)[0] * _NARROW_TILE, _NARROW_TILE


def _tile_sums(counts: Array, tile: int) -> Array:
    for _ in range(2):
        total = counts[::tile].copy()
        for offset in range(1, tile):
            total[: len(counts[offset::tile])] += counts[offset::tile]
        counts = total.T
    return counts


def _patches(tiles: Array) -> tuple[Array, Array]:
    """Corners in tiles, and counts of data, from each tile's counts of data and of cells to predict."""
    tiles = np.pad(tiles, [(0, 0), (1, 1), (1, 1)])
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
