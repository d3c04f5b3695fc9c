"""Filters a part of a survey on fine cells, and takes the effect of the rest from coarse ones."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.grid import Grid
from ..base.lattice import Array, Georeference
from ..base.monitor import Monitor
from ..design.coarse import block_averaged
from ..fourier import fft
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Filter
from ..fourier.trend import Plane

# Coarse cells round the part, in which the short waves from its cut edges die out.
_MARGIN = 12


def close_up(fine: Extended, coarse: Grid, ratio: int, box: list[slice], applied: Filter, monitor: Monitor) -> Grid:
    """The result in `box`, which counts cells of `coarse`: the whole result, on blocks `ratio` cells of `fine` wide.

    What the part gets wrong by itself is smooth, so it is found by filtering the part on coarse cells too.
    """
    cells = tuple(slice(ratio * side.start, ratio * side.stop) for side in box)
    outer, window = [], []
    for side, placed, size in zip(cells, fine.window, fine.values.shape):
        count = _quick_length((side.stop - side.start) // ratio + 2 * _MARGIN) * ratio
        outer.append((placed.start + side.start - _MARGIN * ratio + np.arange(count)) % size)
        window.append(slice(_MARGIN * ratio, _MARGIN * ratio + side.stop - side.start))
    _, a, c, _, b, d = fine.grid.transform
    left, top = map(float, fine.grid.map_coordinates(cells[0].start - 0.5, cells[1].start - 0.5))
    grid = replace(fine.grid, values=fine.grid.values[cells], georeference=Georeference((left, a, c, top, b, d)))
    part = Extended(grid, fine.values[outer[0]].take(outer[1], axis=1), (window[0], window[1]), Plane())
    sharp, blurred = (
        apply_filters(each, [applied], monitor=monitor)[0] for each in (part, block_averaged(part, ratio))
    )
    missed = coarse.values[box[0], box[1]] - blurred.values
    return sharp.with_values(sharp.values + _stretched(_stretched(missed.T, ratio).T, ratio))


def _quick_length(least: int) -> int:
    return int(fft.next_fast_len(least, real=True))


def _stretched(values: Array, ratio: int) -> Array:
    """`ratio` times as many rows, interpolated linearly."""
    place = np.clip((np.arange(len(values) * ratio) + 0.5) / ratio - 0.5, 0, len(values) - 1)
    row = place.astype(int)
    steps = np.nan_to_num(np.diff(values, axis=0, append=values[-1:]))
    return values[row] + (place - row).astype(values.dtype)[:, None] * steps[row]
