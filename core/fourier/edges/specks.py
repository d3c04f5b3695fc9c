"""Fills small holes from the cells around them, so that only real gaps are left for the costlier steps."""

from __future__ import annotations

import numpy as np

from ...base.lattice import Array, Lattice
from ...base.monitor import Monitor
from ...runtime import scratch
from ...runtime.threads import in_blocks
from .covariance import Covariance
from .samples import mean_periodogram, sample_windows

# A judgement: a hole is kriged from the cells this near, since those beyond are screened by them.
_REACH = 2
# Of 24 neighbours. A cell beside a straight edge has 10.
_FEWEST_NEIGHBOURS = 14
# Each round fills the cells that the last one brought up to that number. Set by hand.
_ROUNDS = 3
# The side of the windows for the spectrum. Set by hand: a neighbourhood needs only short waves.
_SAMPLE = 48
# The array for the covariance, set by hand for the same reason.
_TABLE = (64, 64)
# A judgement: the neighbourhoods of this many holes take about a megabyte.
_BATCH = 4096
# The variance of a level, and of a slope across one cell, in variances of the field. A judgement: it is large enough
# to let a steep trend pass through a hole unbent.
_TREND_VARIANCE = 10
# A judgement: a filled value departs from its neighbours' mean by at most this many times as much as any of them.
_MOST_DEPARTURE = 3
# The offsets of a neighbourhood's cells, row by row.
_ROWS = np.repeat(np.arange(-_REACH, _REACH + 1), 2 * _REACH + 1)
# And their columns.
_COLUMNS = np.tile(np.arange(-_REACH, _REACH + 1), 2 * _REACH + 1)


def fill_specks(values: Array, measured: Array, lattice: Lattice, monitor: Monitor) -> tuple[Array, Array]:
    """The values and the mask of known cells, with the specks filled. The inputs are left as they are."""
    masks = [measured]
    rounds: list[Array] = []
    for turn in range(_ROUNDS):
        specks = _find_specks(masks[-1], monitor.part(0.6 * turn / _ROUNDS, 0.6 * (turn + 1) / _ROUNDS))
        if not specks.size:
            break
        rounds.append(specks)
        masks.append(scratch.copied(masks[-1]))
        for part in scratch.pieces(specks // measured.shape[1], measured):
            masks[-1].flat[specks[part]] = True
    if not rounds:
        return values, measured
    values, known = scratch.copied(values), masks[-1]
    whole = [window for window in sample_windows(known, _SAMPLE) if scratch.gathered(known[window]).all()]
    covariance = Covariance.minimum_curvature(lattice, _TABLE)

    def fill(places: list[Array], share: Monitor) -> None:
        for mask, specks in zip(masks, places):
            _krige(values, mask, specks, covariance, share if specks is rounds[0] else share.paused())

    fill(rounds, monitor.part(0.7, 0.85))
    if whole:
        # The first guess leaves its mark on the spectrum, so the samples are filled again before the last fit.
        for places in ([_within(specks, whole, known.shape[1]) for specks in rounds], rounds):
            samples = [(scratch.gathered(values[window]), scratch.gathered(known[window])) for window in whole]
            spectrum = mean_periodogram(samples, lattice)
            covariance = Covariance.fitted(spectrum, _TABLE)
            fill(places, monitor.part(0.85, 1) if places is rounds else monitor.paused())
    return values, known


def _within(specks: Array, windows: list[tuple[slice, slice]], width: int) -> Array:
    """Those of the specks that lie in any of the windows."""
    found = []
    for rows, columns in windows:
        in_rows = specks[slice(*np.searchsorted(specks, [rows.start * width, rows.stop * width]))]
        found.append(in_rows[(in_rows % width >= columns.start) & (in_rows % width < columns.stop)])
    return np.unique(np.concatenate(found))


def _find_specks(known: Array, monitor: Monitor) -> Array:
    """The flat indices, in rising order, of the gaps that have enough known neighbours."""
    height, width = known.shape

    def find(rows: slice) -> Array:
        if known[rows].all():
            return np.empty(0, np.intp)
        top, bottom = rows.start - _REACH, rows.stop + _REACH
        margins = (max(-top, 0), max(bottom - height, 0)), (_REACH, _REACH)
        counts = np.pad(known[max(top, 0) : bottom].view(np.uint8), margins)
        counts = _running_sums(_running_sums(counts).T).T
        return np.flatnonzero((counts >= _FEWEST_NEIGHBOURS) & ~known[rows]) + rows.start * width

    return np.concatenate(in_blocks(find, height, width, monitor))


def _running_sums(counts: Array) -> Array:
    """The sum of each neighbourhood's worth of consecutive rows."""
    sums = counts[: -2 * _REACH].copy(order="K")
    for offset in range(1, 2 * _REACH + 1):
        sums += counts[offset : offset + len(sums)]
    return sums


def _krige(values: Array, known: Array, specks: Array, covariance: Covariance, monitor: Monitor) -> None:
    """Fill each speck, in place, with its expected value given the known cells of its neighbourhood.

        Q_mm z_m = -Q_mk z_k

    Q is the inverse of a whole neighbourhood's covariance, z the departures from the known cells' mean, and m and k
    the missing and the known cells. In this form only the few missing cells are solved for.
    """
    matrix = covariance.table[_ROWS[:, None] - _ROWS, _COLUMNS[:, None] - _COLUMNS] / covariance.variance
    trend = 1 + np.outer(_ROWS, _ROWS) + np.outer(_COLUMNS, _COLUMNS)
    precision = np.linalg.inv(matrix + _TREND_VARIANCE * trend)

    def fill(part: slice) -> None:
        row, column = np.divmod(specks[part], known.shape[1])
        rows, columns = row[:, None] + _ROWS, column[:, None] + _COLUMNS
        inside = (rows >= 0) & (rows < known.shape[0]) & (columns >= 0) & (columns < known.shape[1])
        cells = (rows * known.shape[1] + columns) * inside
        used = known.take(cells) & inside
        neighbours = np.where(used, values.take(cells), 0).astype(float)
        mean = neighbours.sum(axis=1) / used.sum(axis=1)
        departures = (neighbours - mean[:, None]) * used
        right_sides = -departures @ precision
        counts, filled = (~used).sum(axis=1), np.empty(len(mean))
        for count in np.unique(counts).tolist():
            alike = np.flatnonzero(counts == count)
            missing = np.nonzero(~used[alike])[1].reshape(-1, count)
            systems = precision[missing[:, :, None], missing[:, None]]
            solution = np.linalg.solve(systems, np.take_along_axis(right_sides[alike], missing, 1)[..., None])
            filled[alike] = solution[..., 0][missing == len(precision) // 2]
        limit = _MOST_DEPARTURE * np.abs(departures).max(axis=1)
        values.flat[specks[part]] = mean + np.clip(filled, -limit, limit)

    # OpenBLAS has threads of its own, and is many times slower if called from several of ours.
    for start in range(0, len(specks), _BATCH):
        for part in scratch.pieces(specks[start : start + _BATCH] // known.shape[1], values):
            fill(slice(start + part.start, start + part.stop))
        monitor.advance(min((start + _BATCH) / len(specks), 1))
