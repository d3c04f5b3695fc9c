"""Searches a whole grid for spikes: a cheap screen names the suspects, and the patch test judges them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier.edges.pyramid import dilated
from ...runtime import scratch
from ...runtime.threads import in_blocks
from .patches import DIFFERENCES, ORDER, PatchTest, patch_test

# In cells. Gridding spreads one bad reading over its cell and the neighbours.
WIDTH = 3
# In standard errors. Chosen on four real surveys, with and without added spikes, and on white noise.
THRESHOLD = 6.0
# A suspect is this many times rougher than the mean of the window round it.
_SUSPECT = 4.0
# Cells across that window: those of the patch that then judges a spike of the usual width.
_WINDOW = 13
# A needle stands this many times higher than its eight neighbours differ among themselves.
_NEEDLE = 6.0
# A judgement: each round uncovers the spikes that a larger neighbour hid, and few lie more than three deep.
_ROUNDS = 4
# Patches that are judged at once, which keeps their matrices to a few megabytes.
_BATCH = 512
# Rounding to a quantum gives third differences of up to about this many quanta.
_QUANTA = 1.5


@dataclass(frozen=True, eq=False)
class SpikeCells:
    """Cells, how far each stands above its prediction, and the number and score of the spike that it belongs to."""

    rows: Array
    columns: Array
    excess: Array
    spike: Array
    score: Array

    @property
    def peaks(self) -> Array:
        """The index of each spike's highest cell, the highest spike first."""
        order = np.argsort(-np.abs(self.excess), kind="stable")
        return order[np.sort(np.unique(self.spike[order], return_index=True)[1])]

    def only(self, kept: Array) -> SpikeCells:
        return SpikeCells(self.rows[kept], self.columns[kept], self.excess[kept], self.spike[kept], self.score[kept])


def remove_spikes(
    values: Array, quantum: float, *, threshold: float = THRESHOLD, width: int = WIDTH, monitor: Monitor = SILENT
) -> tuple[Array, SpikeCells]:
    """A copy of the values with each spike predicted from its surroundings, and the cells that were changed."""
    test, mended = patch_test(width), scratch.copied(values)
    found: dict[tuple[int, int], tuple[int, float]] = {}
    rows, columns = _suspects(mended, monitor.part(0, 0.6))
    spikes = 0
    for turn in range(_ROUNDS):
        changed = scratch.zeros(values.shape, bool)
        for start in range(0, len(rows), _BATCH):
            batch = slice(start, start + _BATCH)
            for cells, excess, score in _confirmed_spikes(
                test, mended, rows[batch], columns[batch], quantum, threshold
            ):
                if changed[cells].any():
                    continue
                mended[cells] -= excess
                changed[cells] = True
                places = list(zip(*(axis.tolist() for axis in cells)))
                known = next((found[place] for place in places if place in found), (spikes, score))
                found.update(dict.fromkeys(places, known))
                spikes += 1
                scratch.trim()
            monitor.advance(0.6 + 0.4 * (turn + start / len(rows)) / _ROUNDS)
        if not scratch.count_true(changed):
            break
        # A spike can hide its smaller neighbours, so its surroundings are looked at again.
        rows, columns = _suspects(mended, monitor.paused(), dilated(changed, test.reach))
    rows, columns = np.array(list(found), np.intp).reshape(-1, 2).T
    numbers, scores = np.array(list(found.values())).reshape(-1, 2).T
    excess, order = np.empty(len(rows)), np.argsort(rows, kind="stable")
    for part in scratch.pieces(rows[order], values):
        at = rows[order[part]], columns[order[part]]
        excess[order[part]] = values[at].astype(float) - mended[at]
    return mended, SpikeCells(rows, columns, excess, numbers.astype(int), scores)


def any_spike(values: Array, rows: Array, columns: Array, quantum: float, threshold: float) -> bool:
    """Whether there is a spike on or beside any of these cells."""
    return bool(_confirmed_spikes(patch_test(WIDTH), values, rows, columns, quantum, threshold))


def _confirmed_spikes(
    test: PatchTest, values: Array, rows: Array, columns: Array, quantum: float, threshold: float
) -> list[tuple[tuple[Array, Array], Array, float]]:
    """The cells, heights and score of each spike among the suspects, the clearest first."""
    cuts = [test.cut(values, rows[part], columns[part]) for part in scratch.pieces(rows, values)]
    patches = _without_other_needles(test, np.concatenate(cuts))
    precision = np.finfo(values.dtype).eps * np.fmin.reduce(np.abs(patches), axis=1)
    # The last term keeps the score finite where the surroundings are exactly level.
    rounding = _QUANTA * np.maximum(quantum, precision) + 1e-9 * np.fmax.reduce(np.abs(patches), axis=1) + 1e-300
    scores = test.judge(patches, rounding)
    spikes = []
    for n in np.argsort(-scores.score)[: np.count_nonzero(scores.score >= threshold)]:
        used = np.flatnonzero(scores.excess[n])
        cells = rows[n] + test.rows[test.core[used]], columns[n] + test.columns[test.core[used]]
        spikes.append((cells, scores.excess[n, used], float(scores.score[n])))
    return spikes


def _without_other_needles(test: PatchTest, patches: Array) -> Array:
    """Blank the obvious spikes away from each patch's middle, which would otherwise pass for rough ground."""
    side = 2 * test.reach + 1
    square = patches.reshape(-1, side, side)
    padded = np.pad(square, ((0, 0), (1, 1), (1, 1)), constant_values=np.nan)
    around = np.array([padded[:, r : r + side, c : c + side] for r in range(3) for c in range(3) if (r, c) != (1, 1)])
    lowest, highest = np.fmin.reduce(around), np.fmax.reduce(around)
    needles = np.maximum(square - highest, lowest - square) > _NEEDLE * (highest - lowest)
    return np.where(needles.reshape(patches.shape) & (test.distance > 1), np.nan, patches)


def _suspects(values: Array, monitor: Monitor, within: Array | None = None) -> tuple[Array, Array]:
    """The cells that are rougher than all their neighbours, and far rougher than their neighbourhood."""
    height, width = values.shape
    halo = ORDER + _WINDOW // 2

    def find(rows: slice) -> Array:
        if within is not None and not within[rows].any():
            return np.empty(0, np.intp)
        top = max(rows.start - halo, 0)
        rough = _roughness(values[top : rows.stop + halo])
        neighbourhood = ndimage.uniform_filter(rough, _WINDOW)
        suspect = (rough > _SUSPECT * np.abs(neighbourhood)) & (rough == ndimage.maximum_filter(rough, 3))
        suspect = suspect[rows.start - top : rows.stop - top]
        return np.flatnonzero(suspect if within is None else suspect & within[rows]) + rows.start * width

    rows, columns = np.divmod(np.concatenate(in_blocks(find, height, width, monitor)), width)
    return rows, columns


def _roughness(values: Array) -> Array:
    """The root of how much the sum of squared differences would fall if each cell alone were free to move."""
    projection, normal_diagonal = np.zeros(values.shape), np.full(values.shape, 1e-9, np.float32)
    for down, across, weight in DIFFERENCES:
        if values.shape[0] <= down or values.shape[1] <= across:
            continue
        difference = np.diff(np.diff(values.astype(float), down, 0), across, 1)
        usable = np.isfinite(difference)
        difference[~usable] = 0
        stencil = np.outer(*(np.diff(np.eye(n + 1), n, 0)[0] for n in (down, across)))
        for (row, column), factor in np.ndenumerate(stencil):
            cells = np.s_[row : row + len(usable), column : column + usable.shape[1]]
            projection[cells] += weight**2 * factor * difference
            normal_diagonal[cells] += np.float32((weight * factor) ** 2) * usable
    return np.abs(projection) / np.sqrt(normal_diagonal)
