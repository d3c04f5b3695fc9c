"""Tries windows of several sizes on every ridge at every height, and keeps the best estimate of each source."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime.blas import one_blas_thread
from ...runtime.threads import in_parallel
from ..scales.continued import ContinuedField
from ..scales.indices import IndexScatter
from ..scales.ridges import amplitude, ridge_nodes
from ..scales.scale_space import ScaleSpace
from ..scales.search import Search
from ..scales.selection import SelectionRules, is_admissible, select
from .windows import EulerEstimates, EulerFields, EulerWindow

# A judgement: at this ratio each source is seen from several heights, and more would only cost time.
_HEIGHT_RATIO = 1.5
# A window of size s has a radius of 2^(s/2) steps. These are added to the size of the guessed distance to the source,
# so the radii are 1, 1.4 and 2 times that distance.
_SIZES = (0, 1, 2)
# A radius of 2.8 steps holds 21 nodes, three for each of the seven unknowns with the plane.
_SMALLEST_SIZE = 3
# A judgement: enough that most of the time is spent in numpy, where threads run side by side.
_WINDOWS_AT_ONCE = 1000
# Points along a dyke stand this far apart, in distances to it. A judgement: nearer ones would share most of their data.
_SPACING = 1.0
# The limit on the relative error is never set below this. A stricter one loses weak sources beside strong ones, whose
# depths were mostly right.
_STRICTEST = 0.25
# Over the made basements of `scripts/benchmark depths cover`, a fit was often 1 to 3 too low, and seldom too high.
_INDEX_SCATTER = IndexScatter(below=1.5, above=0.3)
# A contact's field reaches beyond the survey, which no window can show. This is about the mean relative error on the
# ideal contacts of `scripts/benchmark depths accuracy`.
_CONTACT_ERROR = 0.02
# A judgement: this share of the sources must fit an index beyond a sphere's before a grid is taken as a gradient.
# Spheres that overlap, or are wide, do so now and then.
_GRADIENT_SHARE = 1 / 3
_RULES = SelectionRules(_SPACING, _STRICTEST, _INDEX_SCATTER, contact_error=_CONTACT_ERROR)


def find_sources(space: ScaleSpace, search: Search, monitor: Monitor) -> tuple[EulerEstimates, float]:
    """The sources, and the largest relative error that was accepted."""
    return sources_among(find_estimates(space, search, monitor.part(0, 0.9)), search, monitor.part(0.9, 1))


@one_blas_thread()
def find_estimates(space: ScaleSpace, search: Search, monitor: Monitor) -> EulerEstimates:
    """Many for each source.

    Continuing upward damps the noise and keeps Euler's equation exact, as no other smoothing does.
    """
    parts: list[EulerEstimates] = []
    for continued, share in space.continued_to(space.heights(space.cell, _HEIGHT_RATIO), monitor):
        for found in _estimates_at_height(continued, space.breadth, search, share):
            parts.append(found.taken(is_admissible(found.depth, found.sd_depth, space.cell)))
    return EulerEstimates.joined(parts)


def sources_among(estimates: EulerEstimates, search: Search, monitor: Monitor) -> tuple[EulerEstimates, float]:
    return select(estimates, search, _RULES, monitor)


def shows_gradient(estimates: EulerEstimates, search: Search, monitor: Monitor) -> bool:
    """Whether sources fit an index one higher than a sphere's, which only a gradient of the field can have.

    The usual selection would put so high an index down to a body's width, and drop the very sources that show it.
    """
    if search.is_gradient:
        return False
    found = select(estimates, search, replace(_RULES, width_effect=0), monitor)[0]
    excess = found.fitted_index - search.index_of("sphere")
    is_beyond = (excess - 2 * found.sd_index > 0.5) & (excess < 1.5)
    return bool(np.count_nonzero(is_beyond) > _GRADIENT_SHARE * len(found))


def _estimates_at_height(
    continued: ContinuedField, breadth: float, search: Search, monitor: Monitor
) -> Iterator[EulerEstimates]:
    """From windows on the ridges of the analytic signal, no wider than the survey's `breadth` (m)."""
    fields = EulerFields.of(continued)
    ridges = ridge_nodes(continued, amplitude(fields.data[:3]), amplitude(fields.noise[:3]), breadth / 2)
    sizes = np.unique(np.add.outer(ridges.size, _SIZES))
    sizes = sizes[(sizes >= _SMALLEST_SIZE) & (2 ** (sizes / 2) * continued.step < breadth / 2)]
    for done, size in enumerate(sizes):
        window = EulerWindow(fields, 2 ** (size / 2) * continued.step)
        nodes = np.flatnonzero(np.isin(size - ridges.size, _SIZES))
        share = monitor.part(done / len(sizes), (done + 1) / len(sizes))
        yield from _in_batches(window, ridges.rows[nodes], ridges.columns[nodes], search, share)


def _in_batches(
    window: EulerWindow, rows: Array, columns: Array, search: Search, monitor: Monitor
) -> list[EulerEstimates]:
    batches = np.array_split(np.arange(len(rows)), 1 + len(rows) // _WINDOWS_AT_ONCE)
    return in_parallel(lambda batch: window.estimates(rows[batch], columns[batch], search), batches, monitor)
