"""Fills small holes from the cells around them, so that only real gaps are left for the costlier steps."""

from __future__ import annotations

import numpy as np

from ..blocks import in_blocks
from ..grid import Array, Lattice
from ..monitor import Monitor
from .covariance import Covariance, mean_periodogram, sample_windows

_REACH = 2
# Of 24 neighbours. A cell beside a straight edge has 10.
_FEWEST_NEIGHBOURS = 14
_ROUNDS = 3
_REFITS = 2
_SAMPLE = 48
_TABLE = (64, 64)
_BATCH = 8192
_ROWS, _COLUMNS = np.indices((2 * _REACH + 1, 2 * _REACH + 1)).reshape(2, -1) - _REACH


def fill_specks(values: Array, measured: Array, lattice: Lattice, monitor: Monitor) -> tuple[Array, Array]:
    """The values and the mask of known cells, with the specks filled. The inputs are left as they are."""
    masks = [measured]
    rounds: list[Array] = []
    while len(rounds) < _ROUNDS and (specks := _find_specks(masks[-1], monitor.paused())).size:
        rounds.append(specks)
        masks.append(masks[-1].copy())
        masks[-1].flat[specks] = True
    if not rounds:
        return values, measured
    values, known = values.copy(), masks[-1]
    whole = [window for window in sample_windows(known, _SAMPLE) if known[window].all()]
    passes = 1 + _REFITS if whole else 1
    covariance = Covariance.minimum_curvature(lattice, _TABLE)
    for done in range(passes):
        if done:
            spectrum = mean_periodogram([(values[window], known[window]) for window in whole], lattice)
            covariance = Covariance.fitted(spectrum, _TABLE)
        for mask, specks in zip(masks, rounds):
            _krige(values, mask, specks, covariance, monitor.part(done / passes, (done + 1) / passes))
    return values, known


def _find_specks(known: Array, monitor: Monitor) -> Array:
    height, width = known.shape

    def find(rows: slice) -> Array:
        if known[rows].all():
            return np.empty(0, np.intp)
        top, bottom = rows.start - _REACH, rows.stop + _REACH
        margins = (max(-top, 0), max(bottom - height, 0)), (_REACH, _REACH)
        counts = np.pad(known[max(top, 0) : bottom].view(np.uint8), margins)
        for _ in range(2):
            counts = sum(
                (counts[n : len(counts) - 2 * _REACH + n] for n in range(1, 2 * _REACH + 1)), counts[: -2 * _REACH]
            ).T
        return np.flatnonzero((counts >= _FEWEST_NEIGHBOURS) & ~known[rows]) + rows.start * width

    return np.concatenate(in_blocks(find, height, width, monitor))


def _krige(values: Array, known: Array, specks: Array, covariance: Covariance, monitor: Monitor) -> None:
    # A strong linear term lets a steep trend pass through the hole unbent.
    matrix = covariance.between(_ROWS, _COLUMNS) / covariance.table[0, 0]
    matrix += 10 * (1 + np.outer(_ROWS, _ROWS) + np.outer(_COLUMNS, _COLUMNS))
    bits = 1 << np.arange(len(matrix))
    for start in range(0, len(specks), _BATCH):
        monitor.check()
        batch = specks[start : start + _BATCH]
        rows, columns = (
            along[:, None] + steps for along, steps in zip(np.divmod(batch, known.shape[1]), (_ROWS, _COLUMNS))
        )
        cells = np.clip(rows, 0, known.shape[0] - 1), np.clip(columns, 0, known.shape[1] - 1)
        used = known[cells] & (cells[0] == rows) & (cells[1] == columns)
        _, first, pattern = np.unique(used @ bits, return_index=True, return_inverse=True)
        distinct = used[first]
        systems = np.where(distinct[:, :, None] & distinct[:, None], matrix, np.eye(len(matrix)))
        weights = np.linalg.solve(systems, (distinct * matrix[len(matrix) // 2])[..., None])[pattern, :, 0]
        neighbours = np.where(used, values[cells], 0).astype(float)
        mean = neighbours.sum(axis=1) / used.sum(axis=1)
        departures = (neighbours - mean[:, None]) * used
        limit = 3 * np.abs(departures).max(axis=1)
        values.flat[batch] = mean + np.clip(np.sum(weights * departures, axis=1), -limit, limit)
    monitor.advance(1)
