"""Local kriging that makes a coarser level's prediction meet the finer data along every boundary."""

from __future__ import annotations

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime import scratch
from .covariance import Covariance
from .patches import PatchSolver
from .pyramid import Level, dilated, surrounded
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
    whole = settled if settled.dtype == bool else scratch.by_bands(lambda cover: cover >= 1, settled)
    predicted = surrounded(whole, field.shape, corner)
    monitor.advance(0.05)
    near = _near_gaps(predicted, level, inside)
    monitor.advance(0.15)
    is_small = level.full_shape[0] * level.full_shape[1] <= _SMALL_GRID
    origins, tile = _choose_patches(near, predicted, _MOST_WORK_IF_SMALL if is_small else _MOST_WORK)
    del predicted
    solver = PatchSolver(_covariance(field[inside], level), level.unit_lattice, 2 * tile, data_range)

    def data_in(batch: Array) -> tuple[Array, Array]:
        """The cover and the misfit of each patch's cells, and zero for those that take no part."""
        cover, misfit = (np.zeros((len(batch), 4 * tile**2), dtype) for dtype in (settled.dtype, float))
        for part in scratch.pieces(batch[:, 0], field):
            rows, columns = ((batch[part, axis, None] + np.arange(2 * tile)) % field.shape[axis] for axis in (0, 1))
            cells = (rows[:, :, None] * field.shape[1] + columns[:, None]).reshape(len(rows), -1)
            used = near.take(cells)
            row, column = np.divmod(cells[used], field.shape[1])
            cover[part][used] = settled[row - corner[0], column - corner[1]]
            misfit[part][used] = level.departures(row - corner[0], column - corner[1]) - field[row, column]
        return cover, misfit

    corrections, solving = scratch.empty((len(origins), 4 * tile**2), field.dtype), monitor.part(0.25, 0.7)
    for start in range(0, len(origins), _BATCH):
        batch = origins[start : start + _BATCH]
        share = solving.part(start / len(origins), (start + len(batch)) / len(origins))
        corrections[start : start + _BATCH] = solver.corrections(*data_in(batch), share)
    for part in scratch.pieces(origins[:, 0], field):
        _add_patches(field, origins[part], corrections[part].reshape(-1, 2 * tile, 2 * tile))
    level.copy_into(field[inside], whole, monitor.part(0.75, 1))


def _near_gaps(predicted: Array, level: Level, inside: tuple[slice, ...]) -> Array:
    """The known cells that take part."""
    depth = _DEPTH if level.values.size < _MANY_CELLS else _DEPTH - 1
    near, reached = scratch.zeros(predicted.shape, bool), dilated(predicted, depth)[inside]
    for rows in scratch.bands(reached):
        np.logical_and(reached[rows], level.known[rows], out=near[inside][rows])
    return near


def _covariance(guess: Array, level: Level) -> Covariance:
    """From the spectrum of the level's own data, with the coarser level's guess in the gaps."""
    known, lattice = level.known, level.unit_lattice
    windows = sample_windows(known, _SAMPLE if known.size > _MOST_CELLS_UNSAMPLED else max(known.shape))
    if not windows:
        return Covariance.minimum_curvature(lattice, _TABLE)
    masks = [scratch.gathered(known[w]) for w in windows]
    samples = [(np.where(m, level.departures_in(w), scratch.gathered(guess[w])), m) for w, m in zip(windows, masks)]
    flat_below = 2 * np.pi / (_SAMPLE * max(lattice.spacing))
    return Covariance.fitted(mean_periodogram(samples, lattice), _TABLE, flat_below=flat_below)


def _choose_patches(near: Array, predicted: Array, most_work: float) -> tuple[Array, int]:
    """The top left corners of the patches that hold both data and cells to predict, and their tile size."""
    units = [_tile_sums(mask.view(np.uint8), _TILE_UNIT) for mask in (near, predicted)]
    for tile in _TILES:
        origins, counts = _patches(*(_tile_sums(sums, tile // _TILE_UNIT) for sums in units))
        if np.sum(counts.astype(float) ** 3 + 2 * (2 * tile) ** 4) < most_work:
            break
    return origins * tile, tile


def _tile_sums(counts: Array, tile: int) -> Array:
    sums = scratch.empty(tuple(-(-n // tile) for n in counts.shape), np.uint16)
    for rows in scratch.bands(counts, tile):
        band = counts[rows]
        for _ in range(2):
            total = band[::tile].copy(order="K")
            for offset in range(1, tile):
                total[: len(band[offset::tile])] += band[offset::tile]
            band = total.T
        sums[rows.start // tile :][: len(band)] = band
    return sums


def _patches(data: Array, wanted: Array) -> tuple[Array, Array]:
    """Corners in tiles, and counts of data, from each tile's counts of data and of cells to predict."""
    corners, counts = [], []
    for rows in scratch.bands(data):
        top, rims = max(rows.start - 1, 0), (int(rows.start == 0), int(rows.stop == len(data)))
        tiles = np.pad([data[top : rows.stop], wanted[top : rows.stop]], [(0, 0), rims, (1, 1)])
        with_data, to_predict = tiles[:, :-1, :-1] + tiles[:, 1:, :-1] + tiles[:, :-1, 1:] + tiles[:, 1:, 1:]
        active = (with_data > 0) & (to_predict > 0)
        corners.append(np.argwhere(active) + np.array([rows.start - 1, -1]))
        counts.append(with_data[active])
    return np.concatenate(corners), np.concatenate(counts)


def _add_patches(field: Array, origins: Array, patches: Array) -> None:
    size = patches.shape[1]
    for (top, left), patch in zip(origins.tolist(), patches):
        if 0 <= top <= field.shape[0] - size and 0 <= left <= field.shape[1] - size:
            field[top : top + size, left : left + size] += patch
        else:
            np.add.at(
                field, np.ix_(*((start + np.arange(size)) % n for start, n in zip((top, left), field.shape))), patch
            )
