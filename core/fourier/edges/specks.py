"""Fills small holes from the cells around them, so that only real gaps are left for the costlier steps."""

from __future__ import annotations

import numpy as np

from ...base.lattice import Array, Lattice
from ...base.monitor import Monitor
from ...runtime import scratch
from ...runtime.threads import in_blocks
from .covariance import Covariance, Points
from .samples import mean_periodogram, sample_windows

_REACH = 2
# Of 24 neighbours. A cell beside a straight edge has 10.
_FEWEST_NEIGHBOURS = 14
# Each round fills the cells that the last one brought up to that number. These sizes were set by hand: a hole's
# neighbourhood needs only short waves, so small windows and a small table are enough.
_ROUNDS = 3
_SAMPLE = 48
_TABLE = (64, 64)
_BATCH = 4096
_ROWS, _COLUMNS = np.indices((2 * _REACH + 1, 2 * _REACH + 1)).reshape(2, -1) - _REACH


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
    found = []
    for rows, columns in windows:
        in_rows = specks[slice(*np.searchsorted(specks, [rows.start * width, rows.stop * width]))]
        found.append(in_rows[(in_rows % width >= columns.start) & (in_rows % width < columns.stop)])
    return np.unique(np.concatenate(found))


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
    matrix = covariance.between(Points(_ROWS, _COLUMNS)) / covariance.variance
    precision = np.linalg.inv(matrix + 10 * (1 + np.outer(_ROWS, _ROWS) + np.outer(_COLUMNS, _COLUMNS)))

    def fill(part: slice) -> None:
        rows, columns = (
            at[:, None] + steps for at, steps in zip(np.divmod(specks[part], known.shape[1]), (_ROWS, _COLUMNS))
        )
        inside = (rows >= 0) & (rows < known.shape[0]) & (columns >= 0) & (columns < known.shape[1])
        cells = (rows * known.shape[1] + columns) * inside
        used = known.take(cells) & inside
        neighbours = np.where(used, values.take(cells), 0).astype(float)
        mean = neighbours.sum(axis=1) / used.sum(axis=1)
        departures = (neighbours - mean[:, None]) * used
        # With the precision matrix, only the few missing cells of each neighbourhood are solved for.
        pull, counts, filled = -departures @ precision, (~used).sum(axis=1), np.empty(len(mean))
        for count in np.unique(counts).tolist():
            alike = np.flatnonzero(counts == count)
            missing = np.nonzero(~used[alike])[1].reshape(-1, count)
            systems = precision[missing[:, :, None], missing[:, None]]
            solution = np.linalg.solve(systems, np.take_along_axis(pull[alike], missing, 1)[..., None])
            filled[alike] = solution[..., 0][missing == len(precision) // 2]
        limit = 3 * np.abs(departures).max(axis=1)
        values.flat[specks[part]] = mean + np.clip(filled, -limit, limit)

    # OpenBLAS has threads of its own, and is many times slower if called from several of ours.
    for start in range(0, len(specks), _BATCH):
        for part in scratch.pieces(specks[start : start + _BATCH] // known.shape[1], values):
            fill(slice(start + part.start, start + part.stop))
        monitor.advance(min((start + _BATCH) / len(specks), 1))
