"""The choice of a whole structural index, and how far it may be from the body's own."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ...base.history import FieldKind
from ...base.lattice import Array

# From a thick contact in gravity to a sphere in magnetics.
LOWEST_INDEX, HIGHEST_INDEX = -1, 3
_WHOLE = np.arange(LOWEST_INDEX, HIGHEST_INDEX + 1)
# The share of bodies thought to be of no ideal shape before any is seen. It counts for as much as one body.
_IRREGULAR_SHARE = 0.3


def index_range(field: FieldKind, strike: Array) -> tuple[int, Array]:
    """The lowest index, and the highest for each source: nothing that has a strike has that of a sphere."""
    lowest, highest = LOWEST_INDEX + (field is FieldKind.MAGNETIC), HIGHEST_INDEX - (field is FieldKind.GRAVITY)
    return lowest, highest - np.isfinite(strike)


def likeliest_index(
    fitted: Array, deviation: Array, lowest: int, highest: Array, irregular: float
) -> tuple[Array, Array]:
    """The whole index with the least rms error, and that error, by Bayes's rule.

    A share of bodies is `irregular`, with any index from `lowest` to `highest`. The others have whole ones. So a
    poor fit is drawn towards the middle of the range.
    """
    inside, spread = np.clip(fitted, lowest, highest), np.maximum(deviation, 1e-6)
    ideal = (1 - irregular) * _likelihoods(inside, spread) * (lowest <= _WHOLE) * (highest[:, None] >= _WHOLE)
    # The moments of a normal distribution, cut off at the ends of the range, about its own centre.
    low, high = (lowest - inside) / spread, (highest - inside) / spread
    mass = special.ndtr(high) - special.ndtr(low)
    first, second = _density(low) - _density(high), mass + low * _density(low) - high * _density(high)
    offsets, total = _WHOLE - inside[:, None], ideal.sum(axis=1) + irregular * mass
    mean = (np.sum(ideal * offsets, axis=1) + irregular * spread * first) / total
    square = (np.sum(ideal * offsets**2, axis=1) + irregular * spread**2 * second) / total
    chosen = np.rint(inside + mean) + 0.0
    # A fit beyond the range is of no body at all, and is in error by at least as much.
    return chosen, np.sqrt(np.abs(square - mean**2) + (inside + mean - chosen) ** 2 + (fitted - inside) ** 2)


def irregular_share(fitted: Array, deviation: Array) -> float:
    """The share of a survey's bodies whose indices are not whole, by expectation and maximisation."""
    ideal, share = _likelihoods(fitted, deviation).sum(axis=1), _IRREGULAR_SHARE
    for _ in range(20):
        share = (float(np.sum(share / (share + (1 - share) * ideal))) + _IRREGULAR_SHARE) / (len(fitted) + 1)
    return share


def _likelihoods(fitted: Array, deviation: Array) -> Array:
    spread = np.maximum(deviation, 1e-6)[:, None]
    return _density((fitted[:, None] - _WHOLE) / spread) / spread


def _density(score: Array) -> Array:
    return np.exp(-(score**2) / 2) / math.sqrt(2 * math.pi)
