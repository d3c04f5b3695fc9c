"""Finds the regular lattice on which listed nodes lie. Coordinates may be rounded, and any nodes may be missing."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ....base.errors import InputError
from ....base.lattice import Array
from ....base.monitor import Monitor
from ....runtime.memory import require_memory
from .stored import StoredGrid

# How far from its node a point may lie, in cells.
_TOLERANCE = 0.1
# Any rounded coordinates lie on some lattice, but they fill little of it.
_LEAST_FILLED = 0.02
# Readings at one node that differ by more than this share of the whole range are other things, such as two heights.
_REPEATS_AGREE = 0.1


class _IrregularError(ValueError):
    """Why the points do not fit one guess at their lattice."""


def grid_from_nodes(name: str, x: Array, y: Array, values: Array, monitor: Monitor) -> StoredGrid:
    if len(x) < 3 or not (np.ptp(x) and np.ptp(y)):
        raise InputError(f"{name} holds a single line of points, not a grid. Use the profile tools for it.")
    reasons = []
    for rotation in _rotations(x, y):
        cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
        along, across = x * cos + y * sin, y * cos - x * sin
        for scattered in (False, True):
            monitor.check()
            try:
                (columns, u, du), (rows, v, dv) = _axis(along, "x", scattered), _axis(across, "y", scattered)
                filled = _filled(rows, columns, values, x, y, monitor)
            except _IrregularError as error:
                reasons.append(str(error))
                continue
            monitor.info(f"{len(x):,} points lie on a grid of {filled.size:,} nodes.")
            if len(x) < filled.size / 4:
                monitor.warn(f"Only {len(x) / filled.size:.0%} of the nodes have a point. Check that this is a grid.")
            return StoredGrid.from_nodes(name, filled, (u * cos - v * sin, u * sin + v * cos), (du, dv), rotation)
    raise InputError(
        f"{name} is not a regular grid: {reasons[0]}. Check the columns, or if these are scattered points, use "
        "'Grid stations or flight lines' (gridpoints)."
    )


def _rotations(x: Array, y: Array) -> Iterator[float]:
    """None at first; then the direction of the usual step from one listed point to the next."""
    yield 0.0
    steps = np.diff(x + 1j * y)
    steps = steps[steps != 0]
    usual = steps[np.argsort(np.abs(steps))[len(steps) // 3]]
    # Lines may be listed there and back.
    steps = np.where(np.abs(steps + usual) < np.abs(steps - usual), -steps, steps)
    angle = math.degrees(np.angle(steps[np.abs(steps - usual) < 2 * _TOLERANCE * abs(usual)].sum()))
    yield (angle + 45) % 90 - 45


def _axis(coordinates: Array, label: str, scattered: bool) -> tuple[Array, float, float]:
    """Each point's index, the first node and the spacing. With `scattered`, most gaps are only rounding error."""
    distinct, inverse = np.unique(coordinates, return_inverse=True)
    gaps = np.diff(distinct)
    real = np.sort(gaps[gaps > 1e-12 * np.abs(distinct).max()])
    if not len(real):
        raise _IrregularError("its points lie on one line")
    if scattered and len(real) > 1:
        real = real[np.argmax(real[1:] / real[:-1]) + 1 :]
    usual = real[(len(real) - 1) // 2]
    step = real[np.abs(real / usual - 1) < 3 * _TOLERANCE].mean()
    counts = np.round(gaps / step)
    if scattered:
        # Scatter narrows each gap, so the step comes from the middles of the groups.
        groups = np.concatenate([[0], np.cumsum(counts > 0)])
        between = np.diff(np.bincount(groups, distinct) / np.bincount(groups))
        step = np.median(between[counts[counts > 0] == 1])
        counts[counts > 0] = np.round(between / step)
    index = np.concatenate([[0], np.cumsum(counts)])
    spacing, start = np.polyfit(index / index[-1], distinct - distinct[0], 1) / (index[-1], 1)
    if np.abs(distinct - distinct[0] - start - spacing * index).max() > _TOLERANCE * spacing:
        worst = int(np.argmax(np.abs(gaps / step - counts)))
        before, after = distinct[worst : worst + 2]
        raise _IrregularError(f"{label} goes from {before:.10g} to {after:.10g}, where the usual step is {step:.6g}")
    first = distinct[0] + (start if abs(start) > 1e-9 * spacing else 0)
    return index[inverse.ravel()], float(first), float(f"{spacing:.12g}")


def _filled(rows: Array, columns: Array, values: Array, x: Array, y: Array, monitor: Monitor) -> Array:
    shape = int(rows.max()) + 1, int(columns.max()) + 1
    if len(values) < _LEAST_FILLED * shape[0] * shape[1]:
        raise _IrregularError(f"its {len(values):,} points would need {shape[1]:,} by {shape[0]:,} nodes")
    require_memory(shape, 3 * values.itemsize)
    known = np.flatnonzero(np.isfinite(values))
    cells = rows[known].astype(np.intp), columns[known].astype(np.intp)
    filled = np.full(shape, np.nan, values.dtype)
    filled[cells] = values[known]
    clashes = known[filled[cells] != values[known]]
    if len(clashes):
        # The point whose value each node now holds.
        holder = np.zeros(shape, np.intp)
        holder[cells] = known
        rivals = holder[rows[clashes].astype(np.intp), columns[clashes].astype(np.intp)]
        differ = np.abs(values[rivals] - values[clashes]) > _REPEATS_AGREE * np.ptp(values[known])
        for point in clashes[differ | (x[rivals] != x[clashes]) | (y[rivals] != y[clashes])]:
            raise _IrregularError(f"the node at {x[point]:.10g}, {y[point]:.10g} has two different values")
        _, node, counts = np.unique(np.ravel_multi_index(cells, shape), return_inverse=True, return_counts=True)
        filled[cells] = (np.bincount(node, values[known]) / counts)[node]
        monitor.warn(f"{np.count_nonzero(counts > 1):,} nodes have repeated readings, which are averaged.")
    return filled
