"""Anything long and straight puts a thin ridge through the origin of the spectrum."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ...base.lattice import Array, Lattice
from ...fourier import fft
from ...fourier.directional_spectrum import angle_between
from .section import grid_axes

# Room for the lines, the tie lines and one swarm of dykes.
_CANDIDATES = 3
# A judgement: azimuths nearer than this are the flanks of one ridge.
_APART_DEGREES = 5.0
# The ridge is compared with the waves this many wavenumber steps to either side.
_FLANKS = (3, 4, 5, 7)
# Nearer the origin than this many steps, the flanks lie over 45 degrees from the ridge.
_LOWEST_STEP = 6
# A judgement: the cap on one wave's excess, so that a single wave cannot outweigh a whole ridge.
_MOST_EXCESS = 200.0
# About the mean evidence of a wave of white noise, which is taken off.
_BY_CHANCE = 0.2
# Surveys without straight features gave up to 3, and stripes of 4 % of a survey's deviation 14 to 400.
_LEAST_RIDGE = 6.0


def find_ridges(texture: Array, lattice: Lattice) -> list[float]:
    """The azimuth of the crests behind each clear ridge in the spectrum, the strongest first."""
    taper = np.outer(*(np.hanning(n + 2)[1:-1] ** 0.5 for n in texture.shape))
    shape = [fft.next_fast_len(2 * n, True) for n in texture.shape]
    power = np.abs(fft.fftshift(fft.fft2((np.nan_to_num(texture) * taper).astype(np.float32), shape))) ** 2
    sides = [n * metres for n, metres in zip(texture.shape, lattice.spacing)]
    azimuths = np.linspace(0, 180, 180 * math.ceil(max(texture.shape) / 64), endpoint=False)
    azimuths = np.sort(np.concatenate([azimuths, grid_axes(lattice)]))
    angle = np.radians(azimuths)[:, None]
    along = np.sin(angle), np.cos(angle)
    # The resolution along and across the lines follows the survey's length that way.
    turn = angle - math.radians(grid_axes(lattice)[0])
    step_along = np.hypot(np.cos(turn) / sides[0], np.sin(turn) / sides[1])
    step_across = np.hypot(np.sin(turn) / sides[0], np.cos(turn) / sides[1])
    across = np.arange(_LOWEST_STEP, max(texture.shape) // 2) * step_across

    def sampled(offset: int) -> Array:
        east = across * along[1] + offset * step_along * along[0]
        north = offset * step_along * along[1] - across * along[0]
        steps = lattice.row_step, lattice.column_step
        places = [(east * step[0] + north * step[1]) * n + n // 2 for step, n in zip(steps, shape)]
        return ndimage.map_coordinates(power, places, order=1, cval=np.nan)

    ridge = sampled(0)
    flanks = np.maximum(*(np.mean([sampled(side * n) for n in _FLANKS], axis=0) for side in (-1, 1)))
    known = np.isfinite(ridge + flanks)
    ratio = np.where(known, ridge / (flanks + 1e-6 * power.mean()), 0)
    excess = np.clip(ratio - 1, 0, _MOST_EXCESS)
    # The log-likelihood of each wave's excess, so that one strong wave counts as well as many weak ones.
    evidence = excess - np.log1p(excess)
    counts = np.maximum(known.sum(axis=1), 1)
    strength = (evidence.sum(axis=1) - _BY_CHANCE * counts) / np.sqrt(counts)
    found: list[float] = []
    for azimuth in azimuths[np.argsort(-strength)[: np.count_nonzero(strength > _LEAST_RIDGE)]].tolist():
        if len(found) < _CANDIDATES and all(angle_between(azimuth, other) > _APART_DEGREES for other in found):
            found.append(azimuth)
    return found
