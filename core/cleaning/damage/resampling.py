"""Grids that were resampled to cells finer than their data, so that their short waves are only the resampling's."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...base.grid import Grid
from ...base.lattice import Array
from ...base.wording import metres
from ...fourier import fft
from ...fourier.grid_spectrum import SMALLEST_SIDE
from ...runtime import scratch
from ..transects import Transects
from .screening import Damage, Screening

# A judgement: cells under a fifth finer than the data move no break in the spectrum.
_LEAST_FACTOR = 1.2
# The largest factor sought. The stretch below must hold a dozen old cells.
_MOST_FACTOR = 32
# Steps between rounded values are a quantum or two; those between resampled blocks are more.
_LEAST_QUANTA = 4
# A judgement: a grid with fewer sizes of step is a model made of blocks.
_FEWEST_LEVELS = 8
# Cells of each transect that are searched: twelve periods at the largest factor, and quick on any grid.
_LONGEST_STRETCH = 384
# Cells. Room for the fewest ripples at a factor of six.
_SHORTEST_STRETCH = 48
# The transform is this many times longer than the data, to read a period between its usual wavenumbers.
_PADDING = 8
# A judgement: resampling marks the whole grid, so at least this share must show it, allowing for level ground.
_WIDESPREAD = 0.7
# A judgement: roughness that varies by less than this share along a transect is a closed-form wave's.
_STEADY = 0.08
# A judgement: fewer repeats than this may be a row of anomalies.
_FEWEST_RIPPLES = 8
# Over the median amplitude. White noise passes five times its median with a chance of 2^-25 for each wave.
_LEAST_CONTRAST = 5.0
# How deeply the roughness must rise and fall along both axes. Real surveys reached 0.1, and bilinear resampling 0.5.
_DEEP_RIPPLE = 0.4


@dataclass(frozen=True)
class Ripple:
    """Roughness that rises and falls every `period` cells, with a crest at `first`. A `depth` of 1 is all of it."""

    period: float
    first: float
    depth: float


def find_resampling(screening: Screening) -> Damage | None:
    """Cells repeated in blocks, or interpolated between those of a coarser grid."""
    grid, transects = screening.grid, screening.transects
    middles = _block_middles(transects)
    nodes = middles or _interpolation_nodes(transects)
    if nodes is None or min(map(len, nodes)) < 2:
        return None
    factors = [float(np.ptp(places)) / (len(places) - 1) for places in nodes]
    lattice = grid.lattice.scaled(*factors)

    def coarse() -> Grid:
        if min(map(len, nodes)) < SMALLEST_SIDE:
            return grid
        values = scratch.empty((len(nodes[0]), len(nodes[1])), grid.values.dtype)
        for part in scratch.pieces(nodes[0], grid.values):
            rows, columns = nodes[0][part], nodes[1]
            if middles:
                values[part] = grid.values[np.ix_(np.round(rows).astype(int), np.round(columns).astype(int))]
            else:
                values[part] = _at_nodes(_at_nodes(grid.values, rows).T, columns).T
        return Grid(values, lattice)

    return Damage(
        f"The grid is oversampled: it was resampled from cells of about {metres(lattice.spacing[1])} by "
        f"{metres(lattice.spacing[0])}, and holds nothing finer. Spectra are measured on those cells. Derivatives will "
        "show the resampling, so use the original grid if you have it.",
        coarse,
    )


def _at_nodes(values: Array, nodes: Array) -> Array:
    """Undo linear interpolation down the rows, by carrying the slope before each node on to it."""
    last = np.maximum(nodes.astype(int), 1)
    return values[last] + (nodes - last)[:, None].astype(values.dtype) * (values[last] - values[last - 1])


def _block_middles(transects: Transects) -> list[Array] | None:
    """For nearest-neighbour resampling, one row and one column in each block of repeated cells."""
    if all(np.count_nonzero(steps == 0) < 0.05 * np.count_nonzero(np.isfinite(steps)) for steps in transects.steps):
        return None
    if len(np.unique(np.abs(np.concatenate([s[np.isfinite(s)] for s in transects.steps])))) < _FEWEST_LEVELS:
        return None
    nodes = [_middles_along(steps, transects.quantum) for steps in transects.steps]
    repeated = [len(places) * _LEAST_FACTOR <= steps.shape[1] + 1 for places, steps in zip(nodes, transects.steps)]
    return nodes if any(repeated) else None


def _middles_along(steps: Array, quantum: float) -> Array:
    length, changes = steps.shape[1] + 1, np.abs(steps) > 0
    lines, places = np.nonzero(changes)
    runs = np.diff(places)[np.diff(lines) == 0]
    runs = runs[runs <= _MOST_FACTOR]
    if runs.size < 4 * SMALLEST_SIDE:
        return np.arange(length)
    borders = np.flatnonzero(changes.any(axis=0))
    widths = np.diff(borders)
    if widths.size >= _FEWEST_LEVELS and widths.mean() >= _LEAST_FACTOR and np.ptp(np.percentile(widths, [3, 97])) <= 1:
        factor = widths[widths < np.median(widths) + 2].mean()
        start = (borders[0] + 1 + borders[1]) / 2 % factor
        if np.ptp(widths) <= 1 and borders[0] <= factor + 1 and borders[-1] >= length - factor - 2:
            return np.concatenate([[max(borders[0] - factor / 2, 0)], np.minimum(borders + factor / 2, length - 1)])
        return np.arange(start, length - 1, factor)
    # Reprojection turns the blocks. Rounding also repeats values, but in runs of all lengths, a quantum apart.
    factor = runs.mean()
    is_even = np.mean(np.abs(runs - factor) <= 1) > 0.75
    is_even &= np.count_nonzero(changes) * factor > _WIDESPREAD * np.count_nonzero(np.isfinite(steps))
    if factor >= _LEAST_FACTOR and is_even and np.median(np.abs(steps[changes])) > _LEAST_QUANTA * quantum:
        return np.arange(0, length - 1, factor)
    return np.arange(length)


def _interpolation_nodes(transects: Transects) -> list[Array] | None:
    """Interpolation is smooth between the old cells, so it bends sharply only at them."""
    # Second differences show it, unless the cells were just halved. Third differences then vanish at the nodes.
    for order in (2, 3):
        nodes = []
        for lines in transects.along:
            ripple = strongest_ripple(lines, order)
            if ripple is None or ripple.depth < _DEEP_RIPPLE:
                break
            first = ripple.first + ripple.period / 2 * (order == 3)
            nodes.append(np.arange(first % ripple.period, lines.shape[1] - 1, ripple.period))
        else:
            return nodes
    return None


def strongest_ripple(lines: Array, order: int) -> Ripple | None:
    """The regular rise and fall of roughness that these parallel transects share."""
    start = max((lines.shape[1] - _LONGEST_STRETCH) // 2, 0)
    stretch = lines[:, start : start + _LONGEST_STRETCH]
    if stretch.shape[1] < _SHORTEST_STRETCH:
        return None
    rough = np.fmax(np.abs(np.diff(stretch, order)), 0)
    neighbourhood = ndimage.uniform_filter1d(rough, _MOST_FACTOR + 1)
    # A closed-form wave is equally rough all along, as no survey is.
    if neighbourhood.std(axis=1).sum() <= _STEADY * neighbourhood.mean(axis=1).sum():
        return None
    floor = np.finfo(rough.dtype).tiny + 1e-4 * neighbourhood.max(axis=1, keepdims=True)
    # Resampling marks the whole grid, unlike a lone body in a level field.
    if np.count_nonzero(neighbourhood > floor) < _WIDESPREAD * np.count_nonzero(np.isfinite(stretch)):
        return None
    # Each neighbourhood counts alike, however strong its anomalies.
    profile = (rough / np.maximum(neighbourhood, floor)).sum(axis=0, dtype=float)
    size = 2 * fft.next_fast_len(_PADDING * len(profile) // 2)
    waves = fft.rfft(profile - profile.mean(), size) / profile.sum()
    waves[: size // _MOST_FACTOR] = 0
    heights = np.abs(waves)
    peak = int(heights.argmax())
    # A sharp crest has strong harmonics, so the longest wave of nearly the same height is the ripple itself.
    first = int(np.argmax(heights > 0.75 * heights[peak]))
    peak = first + int(heights[first : first + _PADDING].argmax())
    # Roughness that is confined to one place has no ripple, but is strong at all long waves alike.
    if heights[peak] <= _LEAST_CONTRAST * np.median(heights) or peak * len(profile) < _FEWEST_RIPPLES * size:
        return None
    period = size / peak
    if abs(period - round(period)) * len(profile) / period**2 < 0.15:
        period = round(period)
    phase = np.angle((profile - profile.mean()) @ np.exp(2j * np.pi * np.arange(len(profile)) / period))
    return Ripple(period, start + order / 2 + phase * period / (2 * np.pi), float(heights[peak]))
