"""Kriging of the coarsest level, in one dense solve."""

from __future__ import annotations

import numpy as np
from scipy import fft, linalg, ndimage

from ..grid import Array
from ..monitor import Monitor
from ..spectra.measure import periodogram
from ..trend import Plane
from .covariance import Covariance
from .pyramid import Level

_POINTS = 1500
_FIRST_GUESS_POINTS = 700
_LIKELIHOOD_POINTS = 400
_FEWEST_LIKELIHOOD_POINTS = 12
# Trial deep sources: depths as shares of the grid's size, and variances as multiples of the fitted spectrum's.
_DEEP_DEPTHS = (1 / 16, 1 / 8, 1 / 4, 1 / 2)
_DEEP_VARIANCES = (1 / 16, 1 / 4, 1, 4, 16)
# Log odds against a plane. One that fits by chance does harm, because it is continued for ever.
_ODDS_AGAINST_TREND = 5.0


def predict_coarse(level: Level, plane: Plane, shape: tuple[int, int], monitor: Monitor) -> tuple[Array, Plane]:
    """The field less its trend, on a periodic array with the level in its top left corner; and that trend.

    `plane` is the rough fit that has been taken off the level, or that it still carries as its trend.
    """
    known, detrended = level.known, level.detrended(slice(0, len(level.values)), np.dtype(float))
    east, north = level.centres(*np.indices(known.shape))
    values = detrended + plane.at(east, north) - plane.level
    if np.nanmax(np.abs(detrended)) <= 1e-13 * (abs(plane.level) + np.nanmax(np.abs(values))):
        return np.zeros(shape), plane
    if not known.all():
        first_guess = Covariance.minimum_curvature(level.lattice, shape)
        guess, offset = _krige(detrended, level, first_guess, _FIRST_GUESS_POINTS, 0.0)
        detrended = np.where(known, detrended, guess[: known.shape[0], : known.shape[1]] + offset.level)
    monitor.advance(0.25)
    covariance = Covariance.fitted(periodogram(detrended, known, level.lattice), shape)
    covariance, chance_of_trend = _with_deep_sources(covariance, values, level)
    monitor.advance(0.6)
    field, trend = _krige(values, level, covariance, _POINTS, chance_of_trend)
    return field, trend + Plane(plane.level)


def _scatter(rows: Array, columns: Array) -> Array:
    """A rank from 0 to 1 such that the cells under any threshold are evenly spread (the plastic-number sequence)."""
    return (rows * 0.7548776662466927 + columns * 0.5698402909980532) % 1


def _well_covered(level: Level) -> Array:
    return level.cover > 0.75 * np.median(level.cover[level.known].astype(float))


def _matrix(covariance: Covariance, level: Level, cells: tuple[Array, Array]) -> Array:
    matrix = covariance.between(*cells)
    matrix[np.diag_indices_from(matrix)] += covariance.error_variance(level.cover[cells])
    return matrix


def _whiten(matrix: Array, values: Array, level: Level, cells: tuple[Array, Array]) -> tuple[Array, Array, Array]:
    """The Cholesky factor, and the data and the three terms of a plane made uncorrelated by it."""
    factor = linalg.cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)
    columns = np.stack([values[cells], np.ones(len(factor)), *level.centres(*cells)], axis=1)
    white = linalg.solve_triangular(factor, columns, lower=True, check_finite=False)
    return factor, white[:, 0], white[:, 1:]


def _regress(data: Array, terms: Array) -> tuple[Array, Array]:
    coefficients = np.linalg.lstsq(terms, data, rcond=1e-12)[0]
    return coefficients, data - terms @ coefficients


def _krige(
    values: Array, level: Level, covariance: Covariance, points: int, chance_of_trend: float
) -> tuple[Array, Plane]:
    """The prediction about the trend, and the trend, from cells crowded towards the boundary."""
    depth = ndimage.distance_transform_cdt(np.pad(_well_covered(level), 1))[1:-1, 1:-1]
    rows, columns = np.nonzero(level.known)
    chosen = np.argsort(_scatter(rows, columns) * np.maximum(depth[rows, columns], 1), kind="stable")[:points]
    cells = rows[chosen], columns[chosen]
    factor, data, terms = _whiten(_matrix(covariance, level, cells), values, level, cells)
    slopes = chance_of_trend * _regress(data, terms)[0][1:]
    mean, rest = _regress(data - terms[:, 1:] @ slopes, terms[:, :1])
    weights = np.zeros(covariance.shape)
    weights[cells] = linalg.solve_triangular(factor, rest, lower=True, trans="T", check_finite=False)
    return fft.irfft2(fft.rfft2(weights) * covariance.power, covariance.shape), Plane(*mean.tolist(), *slopes.tolist())


def _with_deep_sources(fitted: Covariance, values: Array, level: Level) -> tuple[Covariance, float]:
    """Add the wavelengths that are too long for a tapered spectrum to show, and give the chance of a trend.

    Each trial source is weighted by the restricted likelihood of a sample of cells, with and without a plane.
    """
    rows, columns = np.nonzero(_well_covered(level))
    chosen = np.argsort(_scatter(rows, columns), kind="stable")[:_LIKELIHOOD_POINTS]
    if len(chosen) < _FEWEST_LIKELIHOOD_POINTS:
        return fitted, 0.0
    cells = rows[chosen], columns[chosen]
    base, radial = _matrix(fitted, level, cells), level.lattice.half_plane(fitted.shape).radial
    size = max(np.ptp(along) * spacing for along, spacing in zip(cells, level.lattice.spacing))
    evidence, additions = [_log_evidence(base.copy(), values, level, cells)], [(0.0, fitted.power)]
    for depth in _DEEP_DEPTHS:
        deep = Covariance.from_power(np.exp(-2 * depth * size * radial), fitted.shape)
        matrix = deep.between(*cells)
        for variance in _DEEP_VARIANCES:
            scale = variance * fitted.table[0, 0] / deep.table[0, 0]
            evidence.append(_log_evidence(base + scale * matrix, values, level, cells))
            additions.append((scale, deep.power))
    chances = np.exp(evidence - np.max(evidence))
    chances /= chances.sum()
    power = fitted.power + sum(weight * scale * power for weight, (scale, power) in zip(chances.sum(axis=1), additions))
    return Covariance.from_power(power, fitted.shape), float(chances[:, 1].sum())


def _log_evidence(matrix: Array, values: Array, level: Level, cells: tuple[Array, Array]) -> tuple[float, float]:
    """The log likelihood of a covariance of unknown scale: about a constant, and about a plane."""
    factor, data, terms = _whiten(matrix, values, level, cells)
    about_level, about_plane = (max(np.sum(_regress(data, terms[:, :n])[1] ** 2), 1e-300) for n in (1, 3))
    freedom = len(data) - 1
    flat = -np.log(np.diag(factor)).sum() - np.log(np.linalg.norm(terms[:, 0])) - freedom / 2 * np.log(about_level)
    # The two slopes are paid for by how sharply the data pin them down.
    gain = freedom / 2 * (np.log(about_level) - np.log(about_plane))
    return flat, flat + gain - np.log(max(gain, 1)) - _ODDS_AGAINST_TREND
