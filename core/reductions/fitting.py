"""A straight-line fit that stray values do not pull."""

from __future__ import annotations

import numpy as np

from ..base.lattice import Array
from .columns import robust_deviation

# Huber's threshold, in deviations, which keeps 95 % of the efficiency of least squares on normal errors.
_HUBER = 1.345
# Reweighting with Huber's weights about halves the error each round.
_ROUNDS = 10


def robust_fit(design: Array, observed: Array) -> tuple[Array, Array]:
    """The coefficients of the columns, and each row's weight, which is min(1, 1.345 deviations / |residual|)."""
    weight = np.ones(len(observed))
    for _ in range(_ROUNDS):
        weighted = design.T * weight
        coefficients = np.linalg.pinv(weighted @ design) @ (weighted @ observed)
        residual = observed - design @ coefficients
        limit = _HUBER * robust_deviation(residual)
        if not limit:
            break
        weight = limit / np.maximum(np.abs(residual), limit)
    return coefficients, weight
