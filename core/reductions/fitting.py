"""A straight-line fit that stray values do not pull."""

from __future__ import annotations

import numpy as np

from ..base.lattice import Array
from .columns import robust_deviation

# Huber's threshold, in deviations, which keeps 95 % of the efficiency of least squares on normal errors.
_HUBER = 1.345
# Reweighting with Huber's weights about halves the error each round.
_ROUNDS = 10


def huber_weights(residual: Array) -> Array:
    """min(1, 1.345 deviations / |residual|)"""
    limit = _HUBER * robust_deviation(residual)
    return np.asarray(limit / np.maximum(np.abs(residual), limit)) if limit else np.ones(len(residual))


def robust_fit(design: Array, observed: Array) -> tuple[Array, Array]:
    """The coefficients of the columns, and each row's weight."""
    weight = np.ones(len(observed))
    for _ in range(_ROUNDS):
        weighted = design.T * weight
        coefficients = np.linalg.pinv(weighted @ design) @ (weighted @ observed)
        weight = huber_weights(observed - design @ coefficients)
    return coefficients, weight
