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
# Near the lines' direction, the directions that are tried are this share as far apart.
_CROWDING = 0.65
# Unrelated anomalies line up by chance most easily on such strikes, so those cost up to this much more in log odds.
_OBLIQUE_PENALTY = 1.0
# Real fields are not Gaussian, so the likelihood is far surer than it has a right to be, and is raised to this power.
_TEMPERING = 0.3
# The ratio is doubled, up to the longest, for as long as that gains this much in log odds.
_CLEAR_GAIN = 0.5
_LONGEST = 16.0
# Strikes with lower odds than these against the best are left out.
_LEAST_ODDS = 0.1
# Readings that are all alike would otherwise have a factor of nothing, and no logarithm.
_LEAST_FACTOR = 1e-12


class LikelyStrike(NamedTuple):
    strike: Strike
    probability: float


def likely_strikes(model: LocalModel, effort: Effort) -> list[LikelyStrike]:
    """The likeliest first. Their probabilities add up to 1. In a quiet tile a strike would change next to nothing."""
    if model.is_quiet:
        return [LikelyStrike(Strike(), 1.0)]
    turn = math.pi / _DIRECTIONS
    tried = [
        Strike(),
        *(
            Strike(_turned(model, model.line_angle or 0.0, number * turn), _FIRST_RATIO)
            for number in range(_DIRECTIONS)
        ),
    ]
    scores = _scored(model, tried, effort)
    # A long dyke shows only when its strike is nearly right. That is sought for as long as it pays.
    while 1 < (best := tried[scores.argmax()]).ratio < _LONGEST:
        before, turn = scores.max(), turn / 2
        longer = [Strike(_turned(model, best.angle, side * turn), 2 * best.ratio) for side in (-1, 0, 1)]
        tried, scores = tried + longer, np.append(scores, _scored(model, longer, effort))
        if not scores.max() > before + _CLEAR_GAIN:
            break
    odds = np.exp(scores - scores.max())
    kept = [index for index in np.argsort(-odds)[: effort.most_strikes] if odds[index] > _LEAST_ODDS]
    return [LikelyStrike(tried[index], odds[index] / odds[kept].sum()) for index in kept]


def _turned(model: LocalModel, angle: float, turn: float) -> float:
    """Turns are made finer near the lines' direction, where a small one moves an anomaly far along the next line."""
    if model.line_angle is None:
        return angle + turn
    off = angle - model.line_angle
    even = math.atan2(math.sin(off) / _CROWDING, math.cos(off)) + turn
    return model.line_angle + math.atan2(_CROWDING * math.sin(even), math.cos(even))


def variance_factor(model: LocalModel, root: Array, values: Array) -> float:
    """The factor by which the variances of K = R R' prove too small near the tile's centre, for values less their base
    level. It is the f of `_scored`.
    """
    weights = _nearness(model, np.s_[:])
    return max(float(np.square(whitened(root, values)) @ weights / weights.sum()), _LEAST_FACTOR)


def _nearness(model: LocalModel, nearest: slice) -> Array:
    east, north = model.sites.xy[nearest].T
    weights = np.exp((east * east + north * north) * (-2 / model.radius**2))
    # The first site only sets the base level.
    weights[0] = 0
    return weights


def _scored(model: LocalModel, strikes: Sequence[Strike], effort: Effort) -> Array:
    """Each strike's log odds, from the nearest sites.

    Each site is predicted from those farther out, with a deviation d, and misses by e of those. It counts with the
    weight w = exp(-2 r^2 / radius^2), so that the tile's centre decides:

        f = sum(w e^2) / sum(w),   log odds = -tempering sum(w (log d + log(f) / 2)) - penalty log2(ratio)

    On lines, a strike at an angle t to them also loses oblique penalty cos^2(t).
    """
    nearest = slice(-effort.strike_sites, None)
    weights, values = _nearness(model, nearest), model.sites.values[nearest]
    matrices = model.among_sites(strikes, nearest)
    matrices += base_level_variance(model.sites, model.deep.variances)
    roots = [cholesky(matrix) for matrix in matrices]
    misses = np.array([whitened(root, values) for root in roots])
    factors = np.maximum(np.square(misses) @ weights / weights.sum(), _LEAST_FACTOR)
    misfits = np.log([root.diagonal() for root in roots]) @ weights + weights.sum() * np.log(factors) / 2
    penalties = effort.strike_penalty * np.log2([strike.ratio for strike in strikes])
    if model.line_angle is not None:
        obliquities = [math.cos(each.angle - model.line_angle) ** 2 if each.ratio > 1 else 0 for each in strikes]
        penalties += _OBLIQUE_PENALTY * np.array(obliquities)
    return -_TEMPERING * misfits - penalties
