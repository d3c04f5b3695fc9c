"""Quantiles of values that count unequally."""

from __future__ import annotations

import numpy as np

from .lattice import Array


def weighted_quantile(values: Array, weights: Array, share: float) -> float:
    """The least value at or below which lies this share of the weight."""
    order = np.argsort(values)
    total = np.cumsum(weights[order])
    return float(values[order][np.searchsorted(total, share * total[-1])])
