"""Kriging of the coarsest level, in one dense solve."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import fft, linalg, ndimage

from ..grid import Array
from ..monitor import Monitor
from ..spectra.measure import periodogram
from ..trend import Plane
from .covariance import LARGEST_OVERSHOOT, ROUGHER_STEPS, SURPRISE, Covariance
from .pyramid import Level

_POINTS = 1500
_WILD_FOR_RIM = 1.0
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
    survey = ndimage.binary_fill_holes(level.known)
    rim = level.known & ~ndimage.binary_erosion(survey)
    outside = ~np.pad(survey, [(0, n - m) for n, m in zip(covariance.shape, survey.shape)])
    for trial, (factor, data, terms) in _ever_rougher(covariance, values, level, cells):
        slopes = chance_of_trend * _regress(data, terms)[0][1:]
        untilted = values - Plane(0, *slopes).at(*level.centres(*np.indices(values.shape)))
        mean = _regress(data - terms[:, 1:] @ slopes, terms[:, :1])[0][0]
        # A quiet rim round isolated anomalies shows the background better than any average over them does.
        mean += max(1 - untilted[rim].std() / (np.nanstd(untilted) or 1), 0) * (untilted[rim].mean() - mean)
        weights, rest = np.zeros(trial.shape), data - terms @ np.append(mean, slopes)
        weights[cells] = linalg.solve_triangular(factor, rest, lower=True, trans="T", check_finite=False)
        field = fft.irfft2(fft.rfft2(weights) * trial.power, trial.shape)
        if not (
            _strays(field, untilted[level.known] - mean, LARGEST_OVERSHOOT)
            or _strays(field[outside], untilted[rim] - mean, _WILD_FOR_RIM)
        ):
            break
    return field, Plane(float(mean), *slopes.tolist())


def _strays(predicted: Array, data: Array, share: float) -> bool:
    """Whether a prediction leaves the range of the data and the background, zero, by more than a share of it."""
    lowest, highest = data.min(initial=0), data.max(initial=0)
    return bool(max(lowest - predicted.min(), predicted.max() - highest) > share * (highest - lowest))


def _ever_rougher(
    fitted: Covariance, values: Array, level: Level, cells: tuple[Array, Array]
) -> Iterator[tuple[Covariance, tuple[Array, Array, Array]]]:
    """The likeliest covariance and then rougher ones, each with what `_whiten` gives for it."""
    current = fitted, _whiten(_matrix(fitted, level, cells), values, level, cells)
    searching = len(cells[0]) >= _FEWEST_LIKELIHOOD_POINTS and np.mean(_regress(*current[1][1:])[1] ** 2) > SURPRISE
    for step in range(1, ROUGHER_STEPS + 1):
        if not searching:
            yield current
        rougher = fitted.roughened(level.lattice, step)
        following = rougher, _whiten(_matrix(rougher, level, cells), values, level, cells)
        if searching and max(_log_evidence(*following[1])) < max(_log_evidence(*current[1])):
            searching = False
            yield current
        current = following
    yield current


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
    size = max(float(np.ptp(along)) * spacing for along, spacing in zip(cells, level.lattice.spacing))
    evidence, additions = [_log_evidence(*_whiten(base.copy(), values, level, cells))], [(0.0, fitted.power)]
    for depth in _DEEP_DEPTHS:
        deep = Covariance.from_power(np.exp(-2 * depth * size * radial), fitted.shape)
        matrix = deep.between(*cells)
        for variance in _DEEP_VARIANCES:
            scale = variance * fitted.table[0, 0] / deep.table[0, 0]
            evidence.append(_log_evidence(*_whiten(base + scale * matrix, values, level, cells)))
            additions.append((scale, deep.power))
    chances = np.exp(evidence - np.max(evidence))
    chances /= chances.sum()
    power = fitted.power + sum(weight * scale * power for weight, (scale, power) in zip(chances.sum(axis=1), additions))
    return Covariance.from_power(power, fitted.shape), float(chances[:, 1].sum())


def _log_evidence(factor: Array, data: Array, terms: Array) -> tuple[float, float]:
    """The log likelihood of a covariance of unknown scale: about a constant, and about a plane."""
    about_level, about_plane = (max(np.sum(_regress(data, terms[:, :n])[1] ** 2), 1e-300) for n in (1, 3))
    freedom = len(data) - 1
    flat = -np.log(np.diag(factor)).sum() - np.log(np.linalg.norm(terms[:, 0])) - freedom / 2 * np.log(about_level)
    # The two slopes are paid for by how sharply the data pin them down.
    gain = freedom / 2 * (np.log(about_level) - np.log(about_plane))
    return flat, flat + gain - np.log(max(gain, 1)) - _ODDS_AGAINST_TREND
