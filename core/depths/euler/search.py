"""Tries windows of several sizes on every ridge at every height, and keeps the best estimate of each source."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime.blas import one_blas_thread
from ...runtime.threads import in_parallel
from ..scales.ladder import Ladder
from ..scales.ridges import amplitude, ridge_nodes
from ..scales.rung import Rung
from ..scales.selection import Search, is_admissible, select
from .windows import EulerEstimates, EulerFields, EulerWindow

_HEIGHT_RATIO = 1.5
# Windows have radii of 1, 1.4 and 2 times the guessed distance to the source, and of at least 2.8 nodes.
_SIZES, _SMALLEST_SIZE = (0, 1, 2), 3
# Enough that most of the time is spent in numpy, where threads run side by side.
_WINDOWS_AT_ONCE = 1000
# Points along a dyke stand about as far apart as it is distant.
_SPACING = 1.0
# A stricter limit on the error loses weak sources beside strong ones, whose depths were mostly right.
_STRICTEST = 0.25


@one_blas_thread()
def find_sources(ladder: Ladder, search: Search, monitor: Monitor) -> tuple[EulerEstimates, float]:
    """Continuing upward damps the noise and keeps Euler's equation exact, as no other smoothing does."""
    parts: list[EulerEstimates] = []
    for rung, share in ladder.climb(ladder.heights(ladder.cell, _HEIGHT_RATIO), monitor.part(0, 0.9)):
        for found in _rung_estimates(rung, ladder.breadth, search, share):
            parts.append(found.taken(is_admissible(found.depth, found.sd_depth, ladder.cell)))
    return select(
        EulerEstimates.joined(parts),
        search,
        monitor.part(0.9, 1),
        spacing=_SPACING,
        strictest=_STRICTEST,
        doubts_width=True,
    )


def _rung_estimates(rung: Rung, breadth: float, search: Search, monitor: Monitor) -> Iterator[EulerEstimates]:
    fields = EulerFields.of(rung)
    ridges = ridge_nodes(rung, amplitude(fields.data[:3]), amplitude(fields.noise[:3]), breadth / 2)
    sizes = np.unique(np.add.outer(ridges.size, _SIZES))
    sizes = sizes[(sizes >= _SMALLEST_SIZE) & (2 ** (sizes / 2) * rung.step < breadth / 2)]
    for done, size in enumerate(sizes):
        window = EulerWindow(fields, 2 ** (size / 2) * rung.step)
        nodes = np.flatnonzero(np.isin(size - ridges.size, _SIZES))
        share = monitor.part(done / len(sizes), (done + 1) / len(sizes))
        yield from _in_batches(window, ridges.rows[nodes], ridges.columns[nodes], search, share)


def _in_batches(
    window: EulerWindow, rows: Array, columns: Array, search: Search, monitor: Monitor
) -> list[EulerEstimates]:
    batches = np.array_split(np.arange(len(rows)), 1 + len(rows) // _WINDOWS_AT_ONCE)
    return in_parallel(lambda batch: window.estimates(rows[batch], columns[batch], search), batches, monitor)
