"""Local kriging that makes a coarser level's prediction meet the finer data along every boundary."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime import scratch
from .covariance import Covariance
from .effort import effort_for
from .patches import PatchSolver
from .pyramid import Level, dilated, surrounded
from .samples import mean_periodogram, sample_windows

# Patches are two tiles square and overlap by one. On real surveys and on prisms, tiles of 16 cells leave up to a
# hundredth less error than 12, and two or three hundredths less than 8. A level gets the widest that it can afford.
_TILES = (16, 12, 8)
# Their common factor.
_TILE_UNIT = 4
# Data this many cells from a gap take part. Set by hand, on prisms.
_DEPTH = 4
# A level no larger than about this many windows is measured whole.
_MOST_WINDOWS_UNSAMPLED = 4.5
# A judgement: the patches in hand at once. Each of their arrays then takes 4 to 16 MB.
_BATCH = 2048


def meet_data(field: Array, level: Level, corner: tuple[int, int], data_range: float, monitor: Monitor) -> None:
    """Correct `field` in place, and copy the level's data into it at `corner`.

        field += sum over patches of the blended, kriged misfit (data - field)

    Only data near a gap or an edge take part, since they screen the rest.
    """
    inside = tuple(slice(start, start + n) for start, n in zip(corner, level.values.shape))
    settled = level.settled_cover()
    whole = settled if settled.dtype == bool else scratch.by_bands(lambda cover: cover >= 1, settled)
    predicted = surrounded(whole, field.shape, corner)
    monitor.advance(0.05)
    near = _near_gaps(predicted, level, inside)
    monitor.advance(0.15)
    origins, tile = _choose_patches(near, predicted, effort_for(level).most_work)
    del predicted
    side = 2 * tile
    solver = PatchSolver(_covariance(field[inside], level), level.unit_lattice, side, data_range)

    def data_in(batch: Array) -> tuple[Array, Array]:
        """The cover and the misfit of each patch's cells, and zero for those that take no part."""
        cover, misfit = np.zeros((len(batch), side**2), settled.dtype), np.zeros((len(batch), side**2))
        for part in scratch.pieces(batch[:, 0], field):
            used = np.flatnonzero(_patches_of(near, batch[part], side))
            rows, columns = _patch_lines(batch[part], side, field.shape)
            # Among the patches' cells, laid end to end, cell n is in their row n // side.
            patch_row, patch_column = np.divmod(used, side)
            row, column = rows.take(patch_row), columns[patch_row // side, patch_column]
            in_level = row - corner[0], column - corner[1]
            cover[part].put(used, settled[in_level])
            misfit[part].put(used, level.departures(*in_level) - field[row, column])
        return cover, misfit

    # Every misfit is taken from the field as it came, so the corrections are added only once all are known.
    corrections, solving = scratch.empty((len(origins), side**2), field.dtype), monitor.part(0.25, 0.7)
    for start in range(0, len(origins), _BATCH):
        batch = origins[start : start + _BATCH]
        share = solving.part(start / len(origins), (start + len(batch)) / len(origins))
        corrections[start : start + _BATCH] = solver.corrections(*data_in(batch), share)
    for part in scratch.pieces(origins[:, 0], field):
        _add_patches(field, origins[part], corrections[part].reshape(-1, side, side))
    level.copy_into(field[inside], whole, monitor.part(0.75, 1))


def _near_gaps(predicted: Array, level: Level, inside: tuple[slice, ...]) -> Array:
    """The known cells that take part. Thinning leaves a chessboard of them, behind those that touch a gap.

    Only the finest level is thinned. A coarser one may be full of waves two cells long, which a chessboard aliases.
    """
    effort = effort_for(level)
    is_thinned = effort.is_thinned and level.stride == 1
    depth = _DEPTH if is_thinned or level.values.size < effort.many_cells else _DEPTH - 1
    near, reached = scratch.zeros(predicted.shape, bool), dilated(predicted, depth)[inside]
    if is_thinned:
        touching = dilated(predicted, 1)[inside]
        for rows in scratch.bands(reached, 2):
            reached[rows][::2, 1::2] = touching[rows][::2, 1::2]
            reached[rows][1::2, ::2] = touching[rows][1::2, ::2]
    for rows in scratch.bands(reached):
        np.logical_and(reached[rows], level.known[rows], out=near[inside][rows])
    return near


def _covariance(guess: Array, level: Level) -> Covariance:
    """From the spectrum of the level's own data, with the coarser level's guess in the gaps."""
    known, lattice = level.known, level.unit_lattice
    side = effort_for(level).window_side
    is_sampled = known.size > _MOST_WINDOWS_UNSAMPLED * side**2
    windows = sample_windows(known, side if is_sampled else max(known.shape))
    # On a periodic array of a window's size, no offset within a patch wraps round.
    table = side, side
    if not windows:
        return Covariance.minimum_curvature(lattice, table)
    samples = []
    for window in windows:
        values, measured = level.departures_in(window), scratch.gathered(known[window])
        if not measured.all():
            np.copyto(values, scratch.gathered(guess[window]), where=~measured)
        samples.append((values, measured))
    flat_below = 2 * np.pi / (side * max(lattice.spacing))
    return Covariance.fitted(mean_periodogram(samples, lattice), table, flat_below=flat_below)


def _choose_patches(near: Array, predicted: Array, most_work: float) -> tuple[Array, int]:
    """The top left corners of the patches that hold both data and cells to predict, and their tile size."""
    units = [_tile_sums(mask.view(np.uint8), _TILE_UNIT) for mask in (near, predicted)]
    for tile in _TILES:
        origins, counts = _active_patches(*(_tile_sums(sums, tile // _TILE_UNIT) for sums in units))
        # A patch's solve grows as the cube of its data, and its prediction as the square of its cells.
        if np.sum(counts.astype(float) ** 3 + 2 * (2 * tile) ** 4) < most_work:
            break
    return origins * tile, tile


def _tile_sums(counts: Array, tile: int) -> Array:
    """The sum over each square of `tile` cells a side. It is many times quicker than `reduceat`."""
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


def _active_patches(data: Array, wanted: Array) -> tuple[Array, Array]:
    """Corners in tiles, and counts of data, from each tile's counts of data and of cells to predict."""
    corners, counts = [], []
    for rows in scratch.bands(data):
        top, rims = max(rows.start - 1, 0), (int(rows.start == 0), int(rows.stop == len(data)))
        # A rim of empty tiles lets patches hang over the array's ends.
        height = rows.stop - top
        tiles = np.zeros((2, height + sum(rims), data.shape[1] + 2), data.dtype)
        tiles[:, rims[0] : rims[0] + height, 1:-1] = data[top : rows.stop], wanted[top : rows.stop]
        with_data, to_predict = tiles[:, :-1, :-1] + tiles[:, 1:, :-1] + tiles[:, :-1, 1:] + tiles[:, 1:, 1:]
        active = (with_data > 0) & (to_predict > 0)
        corners.append(np.argwhere(active) + np.array([rows.start - 1, -1]))
        counts.append(with_data[active])
    return np.concatenate(corners), np.concatenate(counts)


def _patch_lines(origins: Array, side: int, shape: tuple[int, ...]) -> tuple[Array, Array]:
    """The rows and the columns that each patch covers on a periodic array."""
    return (origins[:, :1] + np.arange(side)) % shape[0], (origins[:, 1:] + np.arange(side)) % shape[1]


def _wraps(origins: Array, side: int, shape: tuple[int, ...]) -> Array:
    return np.any((origins < 0) | (origins + side > shape), axis=1)


def _patches_of(array: Array, origins: Array, side: int) -> Array:
    """A stack of the patches of a periodic array that have these top left corners."""
    wraps = _wraps(origins, side, array.shape)
    tops, lefts = np.clip(origins, 0, np.subtract(array.shape, side)).T
    patches = sliding_window_view(array, (side, side))[tops, lefts]
    if wraps.any():
        rows, columns = _patch_lines(origins[wraps], side, array.shape)
        patches[wraps] = array[rows[:, :, None], columns[:, None]]
    return patches


def _add_patches(field: Array, origins: Array, patches: Array) -> None:
    side = patches.shape[1]
    wraps = _wraps(origins, side, field.shape)
    windows = sliding_window_view(field, (side, side), writeable=True)
    # Patches whose tiles are alike in being odd or even, both ways, do not overlap, so they can be added at once.
    parity = (origins // (side // 2) % 2) @ (2, 1)
    for kind in range(4):
        chosen = np.flatnonzero((parity == kind) & ~wraps)
        windows[origins[chosen, 0], origins[chosen, 1]] += patches[chosen]
    for rows, columns, patch in zip(*_patch_lines(origins[wraps], side, field.shape), patches[wraps]):
        field[rows[:, None], columns] += patch
