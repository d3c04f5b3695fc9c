"""The likelihood of a cluster of readings under a sum of covariances, with the base level unknown."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from ...base.lattice import Array
from .sites import Places, Sites

# Smooth fields make nearly singular matrices, and the least of these shares of white noise that works is added.
_JITTERS = (1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 1e-2)
# The base level's variance, as a multiple of the readings': wide enough to leave it to the data.
_BASE_LEVEL_DOUBT = 100.0


class Slope(NamedTuple):
    """The log-likelihood's gradient in the logarithms of the variances, and its expected curvature."""

    gradient: Array
    curvature: Array


def centred(sites: Sites, origin: Places) -> Sites:
    """The sites as seen from one place, less their mean value."""
    return replace(sites, places=seen_from(sites.places, origin), values=sites.values - sites.values.mean())


def seen_from(places: Places, origin: Places) -> Places:
    if places.height is None or origin.height is None:
        return Places(places.xy - origin.xy)
    return Places(places.xy - origin.xy, places.height - origin.height)


def middle(places: Places) -> Places:
    height = None if places.height is None else places.height.mean(keepdims=True)
    return Places(places.xy.mean(axis=0, keepdims=True), height)


def base_level_variance(sites: Sites, variances: Array) -> float:
    return _BASE_LEVEL_DOUBT * float(np.mean(np.square(sites.values))) + float(variances.sum())


def summed(shapes: Array, variances: Array, sites: Sites) -> Array:
    """The covariance of centred sites. The last variance is the noise's."""
    matrix = (variances[:-1] @ shapes.reshape(len(shapes), -1)).reshape(shapes.shape[1:])
    matrix += base_level_variance(sites, variances)
    add_to_diagonal(matrix, variances[-1] / sites.count)
    return matrix


def add_to_diagonal(matrix: Array, amount: Array | float) -> None:
    matrix.flat[:: len(matrix) + 1] += amount


def cholesky(matrix: Array) -> Array:
    """The lower factor, with as little white noise added as rounding demands."""
    for jitter in _JITTERS:
        trial = matrix.copy()
        add_to_diagonal(trial, jitter * matrix.diagonal())
        factor, failed = lapack.dpotrf(trial.T, lower=True, overwrite_a=True)
        if not failed:
            return factor
    raise np.linalg.LinAlgError("The covariance is not positive.")


def inverse(matrix: Array) -> Array:
    return inverse_from(cholesky(matrix))


def inverse_from(factor: Array) -> Array:
    root = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]
    return root.T @ root


def solve_with_base_level(factor: Array, values: Array, *, free: bool = True) -> tuple[Array, float]:
    """Each site's weight, and the base level: by generalised least squares if it is `free`, and otherwise nothing."""
    for_ones, for_values = lapack.dpotrs(factor, np.column_stack([np.ones(len(values)), values]), lower=True)[0].T
    base_level = float(for_values.sum() / for_ones.sum()) if free else 0.0
    return for_values - base_level * for_ones, base_level


def slope(shapes: Array, variances: Array, sites: Sites, precision: Array) -> Slope:
    """`precision` is the inverse of `summed`. The curvature is the average information, which is cheap."""
    weights = precision @ sites.values
    noise = variances[-1] / sites.count
    parts = np.vstack([variances[:-1, None] * (shapes @ weights), noise * weights])
    found = parts @ weights
    traces = shapes.reshape(len(shapes), -1) @ precision.ravel()
    expected = np.append(variances[:-1] * traces, noise @ precision.diagonal())
    # A variance that is far too large leaves the average information near nothing, and the step without bound.
    curvature = parts @ precision @ parts.T / 2 + np.diag(np.maximum(expected - found, 0) / 4)
    return Slope((found - expected) / 2, curvature)
