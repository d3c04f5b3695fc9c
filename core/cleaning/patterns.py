"""Regular patterns in a grid's roughness. Interpolation is smooth between the data, so it shows their layout."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.lattice import Array, Lattice
from ..fourier import fft
from ..fourier.directional_spectrum import angle_between
from .texture import evened

# Fourth differences vanish within a cubic spline, and so leave only its nodes.
_ORDER = 4
# In cells: four times the usual five cells to a line.
_LONGEST_PERIOD = 20
# A judgement: fewer repeats than this across the grid may be geology.
_FEWEST_PERIODS = 8
# The amplitude of a pattern over the mean roughness. Three real surveys gave 0.1 to 0.14, and one without any 0.02.
_LEAST_DEPTH = 0.05
# And over the amplitude that chance gives.
_LEAST_CLARITY = 8.0
# A second pattern across the first, and this strong beside it, makes a lattice. Tie lines are far weaker.
_PARTNER = 0.5
# Patterns further apart than this cross each other. It allows for a lattice of triangles.
_ACROSS_DEGREES = 60.0
# Shares of a pattern's wavenumber that lie clear of it and of its subharmonic at one half.
_LONGER = np.linspace(0.65, 0.85, 7)
# A judgement: a true period stands about three times above those longer waves.
_SHOULDER = 0.35


@dataclass(frozen=True)
class Pattern:
    """Rough crests along `azimuth`, `spacing` metres apart; in a lattice, others cross them."""

    azimuth: float
    spacing: float
    is_lattice: bool


def find_pattern(values: Array, lattice: Lattice) -> Pattern | None:
    """The layout of lines or of coarser cells that shows in the roughness, if any does."""
    rough = _roughness(values)
    known = np.isfinite(rough)
    if not known.any() or not (mean := float(rough[known].mean())):
        return None
    shape = [2 * fft.next_fast_len(n, True) for n in rough.shape]
    spectrum = np.abs(fft.rfft2(np.where(known, rough / mean - 1, 0).astype(np.float32), shape)) / known.sum()
    per_row, per_column = fft.fftfreq(shape[0])[:, None], fft.rfftfreq(shape[1])
    is_short = np.hypot(per_row, per_column) >= 1 / _LONGEST_PERIOD
    is_short &= np.hypot(per_row * rough.shape[0], per_column * rough.shape[1]) >= _FEWEST_PERIODS
    highest = float((spectrum * is_short).max())
    if highest < max(_LEAST_DEPTH, _LEAST_CLARITY * float(np.median(spectrum[::3, ::3]))):
        return None
    rows, columns = np.nonzero(is_short & (spectrum >= _PARTNER * highest))
    k = lattice.wavenumbers(2 * np.pi * per_row[rows, 0], 2 * np.pi * per_column[columns])
    azimuths, heights = (np.degrees(np.arctan2(k.east, k.north)) + 90) % 180, spectrum[rows, columns]
    # The strongest wave may be a harmonic of the pattern itself.
    in_line = angle_between(azimuths, azimuths[heights.argmax()]) < 3
    best = int(np.argmax(heights * (in_line & (k.radial < 1.2 * k.radial[in_line].min()))))
    # One straight feature has no period, and is as rough at rather longer waves across it.
    longer = [np.round(_LONGER * at).astype(int) for at in (per_row[rows[best], 0] * shape[0], columns[best])]
    if spectrum[longer[0], longer[1]].mean() > _SHOULDER * heights[best]:
        return None
    is_lattice = bool((angle_between(azimuths, azimuths[best]) > _ACROSS_DEGREES).any())
    return Pattern(float(azimuths[best]), 2 * math.pi / float(k.radial[best]), is_lattice)


def _roughness(values: Array) -> Array:
    reach = _ORDER // 2
    down = np.diff(values, _ORDER, axis=0)[:, reach:-reach]
    across = np.diff(values, _ORDER, axis=1)[reach:-reach]
    return np.abs(evened(down, values)) + np.abs(evened(across, values))
