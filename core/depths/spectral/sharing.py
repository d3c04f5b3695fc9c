"""What the other windows say of the exponent and the noise in any one. Alone, it confuses both with the top.

Windows may truly differ, so their scatter beyond chance is added to the doubt (DerSimonian and Laird).
"""

from __future__ import annotations

import math

import numpy as np

from ...base.lattice import Array
from .fit import ANY_NOISE, Prior, ThicknessFits

# A judgement: noise is let in freely only if the survey shows it by this many standard deviations.
_NOISE_EVIDENCE = 1.5
# Otherwise it may be anything from none to what would show, and is far more often negligible than near that.
# This share of that limit is its deviation, by judgement.
_UNSEEN_NOISE = 1 / 3


def shared_exponent(fits: ThicknessFits, used: Array, before: Prior, apart: float) -> Prior:
    """From the `used` windows, which were fitted under the prior `before` and hold as much as so many `apart`.

    A thin layer can mimic a thick one whose exponent is less by 2. Averaging over that in each window would add up to
    a bias, so the windows are joined at each thickness first.
    """
    if apart < 1.01:
        return before
    fitted, prior = fits.exponent[used], before.deviation**-2
    precision = np.maximum(1 / fits.exponent_variance[used] - prior, 1e-3 * prior)
    own = fitted + (fitted - before.mean) * prior / precision
    between = _between(own, precision, apart)
    # At a wrong thickness the windows disagree, and that must count against it.
    weights = 1 / (1 / precision + between[fits.deviance[used].sum(axis=0).argmin()])
    others = (apart - 1) / len(own)
    total = others * weights.sum(axis=0) + prior
    centre = (others * np.sum(weights * own, axis=0) + prior * before.mean) / total
    least = fits.deviance[used] - prior * (fitted - before.mean) ** 2 - precision * (fitted - own) ** 2
    deviance = others * np.sum(least + weights * (own - centre) ** 2, axis=0) + prior * (centre - before.mean) ** 2
    chances, centres = fits.chances(deviance), fits.refined(centre)
    mean = float(chances @ centres)
    variance = chances @ (fits.refined(1 / total + between) + (centres - mean) ** 2)
    return Prior(max(mean, 0), min(math.sqrt(variance), before.deviation))


def shared_noise(fits: ThicknessFits, used: Array, apart: float) -> Prior:
    own, deviation = (values[used] for values in fits.averaged(fits.noise, fits.noise_variance))
    between = float(_between(own, deviation**-2, apart)) if apart >= 1.01 else 0.0
    weights = 1 / (deviation**2 + between)
    mean, error = float(np.average(own, weights=weights)), (float(weights.mean()) * apart) ** -0.5
    if mean < _NOISE_EVIDENCE * error:
        return Prior(0.0, math.sqrt((_UNSEEN_NOISE * error) ** 2 + between))
    return Prior(mean, math.sqrt(error**2 * apart / (apart - 1) + between)) if apart >= 1.01 else ANY_NOISE


def _between(own: Array, precision: Array, apart: float) -> Array:
    """The variance of true differences between the windows, which lie along the first axis."""
    spare = 1 - 1 / apart
    scatter = np.sum(precision * (own - np.average(own, axis=0, weights=precision)) ** 2, axis=0)
    return np.maximum((scatter / spare - len(own)) / precision.sum(axis=0), 0)
