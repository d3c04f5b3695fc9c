"""Divides a field into bands of wavelength, from shallow sources to deep, that add up to it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError, require_between
from ..base.grid import Grid
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.optimal import OptimalFilter
from ..fourier.spectra.bands import Bands
from ..fourier.spectra.model import Source
from .optimal import automatic_split

# The tool has this many outputs.
MOST_SLICES = 6
# The most slices that are made unasked. A judgement: more are hard to compare by eye.
_USUAL_SLICES = 4
# The fit gives a source between two of its trial depths as both, so depths within this factor are one layer.
_SAME_LAYER = 1.4
# Splits closer than this factor in wavelength leave almost nothing between them.
_CLOSEST = 1.8


@dataclass(frozen=True, eq=False)
class Slice:
    """The wavelengths between `shortest` and `longest`, in metres.

    `depth` is half the slope of the log spectrum amid them: an upper limit for the sources that rule there.
    """

    grid: Grid
    shortest: float
    longest: float
    depth: float


def low_pass_at(bands: Bands, wavelength: float) -> OptimalFilter:
    """The filter with which a separation at this wavelength gives the regional."""
    split = bands.split_at_wavelength(wavelength)
    return OptimalFilter(split.regional, split.residual)


def chosen_splits(bands: Bands, count: int | None = None) -> list[float]:
    """Rising wavelengths at which one fitted layer gives way to the next, with more or fewer to make `count` slices."""
    if count is not None:
        require_between("The number of slices", count, 2, MOST_SLICES)
    ends = [max(bands.noise_wavelength, 3 * bands.cell), math.pi / float(bands.measured.wavenumber[0])]
    first = automatic_split(bands)
    splits = [first.wavelength] if first.is_break else []
    for wavelength in _layer_boundaries(bands):
        is_apart = all(abs(math.log(wavelength / other)) > math.log(_CLOSEST) for other in splits)
        if is_apart and ends[0] <= wavelength <= ends[1] and len(splits) < (count or _USUAL_SLICES) - 1:
            splits.append(wavelength)
    while len(splits) < (count or (2 if first.is_break else 3)) - 1:
        limits = np.log(sorted([*ends, *splits]))
        widest = int(np.argmax(np.diff(limits)))
        splits.append(math.exp(limits[widest : widest + 2].mean()))
    return sorted(splits)


def _layer_boundaries(bands: Bands) -> list[float]:
    """Those with the greatest step in depth first."""
    layers: list[list[Source]] = []
    for source in sorted(bands.signal_and_noise()[0].sources, key=lambda source: -source.depth):
        if not layers or source.depth < layers[-1][-1].depth / _SAME_LAYER:
            layers.append([])
        layers[-1].append(source)
    steps = {below[-1].depth: below[-1].depth / max(above[0].depth, 1e-9) for below, above in zip(layers, layers[1:])}
    return [bands.split_at_depth(depth).wavelength for depth in sorted(steps, key=lambda depth: -steps[depth])]


def slice_grid(extended: Extended, bands: Bands, splits: Sequence[float], monitor: Monitor = SILENT) -> list[Slice]:
    """Shallowest first. Each is the difference of two regionals, and the last holds the base level."""
    splits = sorted(splits)
    if not 0 < len(set(splits)) == len(splits) < MOST_SLICES:
        raise InputError(f"Give from 1 to {MOST_SLICES - 1} different wavelengths to split at.")
    fields = [extended.grid, *apply_filters(extended, [low_pass_at(bands, each) for each in splits], monitor=monitor)]
    grids = [*(finer - coarser for finer, coarser in zip(fields, fields[1:])), fields[-1]]
    limits = [2 * bands.cell, *splits, math.inf]
    middles = [splits[0] / 1.5, *(math.sqrt(a * b) for a, b in zip(splits, splits[1:])), 1.5 * splits[-1]]
    return [
        Slice(grid, shortest, longest, bands.fitted.apparent_depth(2 * math.pi / middle))
        for grid, shortest, longest, middle in zip(grids, limits, limits[1:], middles)
    ]


def rival_splits(bands: Bands, wavelength: float) -> list[float]:
    """Four wavelengths, an octave apart where the grid has room, among them this one."""
    shortest, longest = 2 * bands.cell, 4 * math.pi / bands.measured.wavenumber[0]
    nearest_first = (wavelength * 2.0**octave for octave in (0, 1, -1, 2, -2, 3, -3))
    return sorted([each for each in nearest_first if shortest <= each <= longest][:4])
