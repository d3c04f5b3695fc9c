"""Finds the strikes under which a tile's readings are likeliest, so that an oblique dyke is gridded as a ridge."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.lattice import Array
from .likelihood import base_level_variance, cholesky, whitened
from .local import LocalModel, Strike
from .tiles import Effort

# The constants here were chosen as those of local.py were. The search starts from round anomalies, and from so many
# directions at this ratio.
_DIRECTIONS = 8
_FIRST_RATIO = 2.5
# Real fields are not Gaussian, so the likelihood is far surer than it has a right to be, and is raised to this power.
_TEMPERING = 0.3
# The ratio is doubled, up to the longest, for as long as that gains this much in log odds.
_CLEAR_GAIN = 0.5
_LONGEST = 16.0
# Strikes with lower odds than these against the best are left out.
_LEAST_ODDS = 0.1


class LikelyStrike(NamedTuple):
    """`variance_factor` is that by which the model's variances prove too small near the tile's centre."""

    strike: Strike
    probability: float
    variance_factor: float


def likely_strikes(model: LocalModel, effort: Effort) -> list[LikelyStrike]:
    """The likeliest first. Their probabilities add up to 1."""
    turn = math.pi / _DIRECTIONS
    tried = [Strike(), *(Strike(number * turn, _FIRST_RATIO) for number in range(_DIRECTIONS))]
    scores, factors = _scored(model, tried, effort)
    # A long dyke shows only when its strike is nearly right. That is sought for as long as it pays.
    while 1 < (best := tried[scores.argmax()]).ratio < _LONGEST:
        before, turn = scores.max(), turn / 2
        longer = [Strike(best.angle + side * turn, 2 * best.ratio) for side in (-1, 0, 1)]
        new_scores, new_factors = _scored(model, longer, effort)
        tried, scores, factors = tried + longer, np.append(scores, new_scores), np.append(factors, new_factors)
        if scores.max() < before + _CLEAR_GAIN:
            break
    odds = np.exp(scores - scores.max())
    kept = [index for index in np.argsort(-odds)[: effort.most_strikes] if odds[index] > _LEAST_ODDS]
    return [LikelyStrike(tried[index], odds[index] / odds[kept].sum(), factors[index]) for index in kept]


def _scored(model: LocalModel, strikes: Sequence[Strike], effort: Effort) -> tuple[Array, Array]:
    """Each strike's log odds and its variance factor f, from the nearest sites.

    Each site is predicted from those farther out, with a deviation d, and misses by e of those. It counts with the
    weight w = exp(-2 r^2 / radius^2), so that the tile's centre decides:

        f = sum(w e^2) / sum(w),   log odds = -tempering sum(w (log d + log(f) / 2)) - penalty log2(ratio)
    """
    nearest = slice(-effort.strike_sites, None)
    weights = np.exp(-2 * np.square(model.sites.xy[nearest]).sum(axis=1) / model.radius**2)
    # The first site only sets the base level.
    weights[0] = 0
    matrices = model.among_sites(strikes, nearest)
    matrices += base_level_variance(model.sites, model.deep.variances)
    roots = [cholesky(matrix) for matrix in matrices]
    misses = np.array([whitened(root, model.sites.values[nearest]) for root in roots])
    factors = np.maximum(np.square(misses) @ weights / weights.sum(), 1e-12)
    misfits = np.log([root.diagonal() for root in roots]) @ weights + weights.sum() * np.log(factors) / 2
    return -_TEMPERING * misfits - effort.strike_penalty * np.log2([strike.ratio for strike in strikes]), factors
