"""Refuses to continue a field down through its own sources."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy.special import expit

from ..base.errors import InputError
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..fourier.spectra.bands import Bands
from .kriging.covariance import SourceLayers

# These are judgements. Sources count once they stand above the noise and give this share of the variance of the local
# anomalies, which are those from within so many spacings. A grid is taken to have so many cells to a spacing.
_NOTABLE_SHARE = 0.003
_LOCAL_DEPTH = 8.0
_CELLS_A_SPACING = 4
# A level that is below the sources under the first share of a survey is refused, and under the second is warned of.
_MOST_BELOW = 0.5
_NOTABLE_BELOW = 0.02


def shallowest_sources(layers: SourceLayers) -> float:
    """Their depth below the readings, in spacings."""
    least = max(layers.noise, _NOTABLE_SHARE * layers.between(0, _LOCAL_DEPTH).variances.sum())
    total = np.cumsum(layers.variances)
    return math.exp(np.interp(math.log(least), np.log(total), np.log(layers.depths)))


def shallowest_in_spectrum(bands: Bands, descent: float) -> tuple[float, Callable[[Array], Array]]:
    """Their depth below a grid (m), and the Wiener filter that keeps only the sources deeper than a descent."""
    signal, noise = bands.signal_and_noise()
    depths, powers = np.array(sorted((source.depth, source.power) for source in signal.sources)).T
    variances = powers / (8 * np.pi * np.square(depths))
    local = variances[depths <= max(_LOCAL_DEPTH * _CELLS_A_SPACING * bands.cell, depths[0])].sum()
    depth = float(depths[np.argmax(np.cumsum(variances) >= _NOTABLE_SHARE * local)])
    signal, noise = bands.signal_and_noise(min(descent, depths[-1]))

    def wiener(k: Array) -> Array:
        # The growth over the descent must be outrun, even where the deepest sources lie within it.
        surplus = 2 * k * max(descent - depths[-1], 0)
        return expit(signal.log_power(k) - noise.log_power(k) - surplus)

    return depth, wiener


def check_level(level: float, heights: Array, source_depth: float, monitor: Monitor) -> None:
    """All are in metres. The sources are taken to follow the heights, at this depth below them."""
    below = float(np.mean(level < heights - source_depth))
    facts = (
        f"The readings are at heights of {heights.min():,.0f} to {heights.max():,.0f} m, and the shallowest sources "
        f"about {float(f'{source_depth:.2g}'):,g} m below them"
    )
    if below > _MOST_BELOW:
        raise InputError(
            f"The level of {level:,g} m is below the sources, and a field cannot be continued through them. {facts}. "
            f"Give a higher level (LEVEL), such as {math.ceil(heights.max()):,} m, from the same datum as the heights."
        )
    if below > _NOTABLE_BELOW:
        monitor.warn(
            f"The level of {level:,g} m is below the sources under {100 * below:.0f} % of the survey, where the result "
            f"is too smooth. {facts}."
        )
