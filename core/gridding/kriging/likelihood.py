"""Solves with a covariance matrix K, and fits its variances to values v by likelihood, with the base level unknown.

K = sum(a_j K_j) + diag(noise / count) + base level's variance,   log L = -(v' K^-1 v + log det K) / 2
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.linalg import blas, lapack

from ...base.lattice import Array
from .sites import Sites

# Smooth fields make nearly singular matrices, and the least of these shares of white noise that works is added.
_JITTERS = (1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2)
# The base level's variance, as a multiple of the readings': wide enough to leave it to the data.
_BASE_LEVEL_DOUBT = 100.0


class Slope(NamedTuple):
    """The gradient of log L in the logarithms of the variances, and its expected curvature."""

    gradient: Array
    curvature: Array


def base_level_variance(sites: Sites, variances: Array) -> float:
    """For sites that are less their mean value."""
    return _BASE_LEVEL_DOUBT * float(sites.values @ sites.values) / len(sites) + float(variances.sum())


def total_covariance(components: Array, variances: Array, sites: Sites) -> Array:
    """K, from the components K_j. The last variance is the noise's."""
    matrix = (variances[:-1] @ components.reshape(len(components), -1)).reshape(components.shape[1:])
    matrix += base_level_variance(sites, variances)
    add_to_diagonal(matrix, variances[-1] / sites.count)
    return matrix


def add_to_diagonal(matrix: Array, amount: Array | float) -> None:
    matrix.flat[:: len(matrix) + 1] += amount


def cholesky(matrix: Array) -> Array:
    """The lower triangle R with R R' = K, with as little white noise added as rounding demands."""
    for jitter in _JITTERS:
        trial = matrix.copy()
        trial.ravel()[:: len(trial) + 1] *= 1 + jitter
        root, failed = lapack.dpotrf(trial.T, lower=True, overwrite_a=True)
        if not failed:
            return root
    raise np.linalg.LinAlgError("The covariance is not positive.")


def whitened(root: Array, values: Array) -> Array:
    """R^-1 v: by how many deviations each value misses its prediction from those before it."""
    return blas.dtrsv(root, values, lower=True)


def inverse_from(root: Array) -> Array:
    """K^-1 = R'^-1 R^-1. The root is used up."""
    inverse_root = lapack.dtrtri(root, lower=True, overwrite_c=True)[0]
    return inverse_root.T @ inverse_root


def solve_with_base_level(root: Array, values: Array, *, free: bool = True) -> tuple[Array, float]:
    """The weights w = K^-1 (v - b), and the base level b: 1' K^-1 v / 1' K^-1 1 if it is `free`, and otherwise 0."""
    ones, white = whitened(root, np.ones(len(values))), whitened(root, values)
    base_level = float(ones @ white / (ones @ ones)) if free else 0.0
    return blas.dtrsv(root, white - base_level * ones, lower=True, trans=1), base_level


def slope(components: Array, variances: Array, sites: Sites, precision: Array) -> Slope:
    """With `precision` = K^-1, w = K^-1 v and p_j = a_j K_j w:

        gradient_j = (w' p_j - a_j trace(K^-1 K_j)) / 2,   curvature_ij = p_i' K^-1 p_j / 2

    That curvature is the average information, which costs no product of two matrices.
    """
    weights, noise = precision @ sites.values, variances[-1] / sites.count
    parts = np.concatenate([variances[:-1, None] * (components @ weights), [noise * weights]])
    found = parts @ weights
    traces = components.reshape(len(components), -1) @ precision.ravel()
    expected = np.concatenate([variances[:-1] * traces, [noise @ precision.diagonal()]])
    # A variance that is far too large leaves the average information near nothing, and the step without bound.
    curvature = parts @ precision @ parts.T / 2 + np.diag(np.maximum(expected - found, 0) / 4)
    return Slope((found - expected) / 2, curvature)
