"""Apparent resistivity over a layered earth."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..base.errors import InputError
from ..base.monitor import SILENT, Monitor
from ..base.resistivity.arrays import ArrayKind, ElectrodeArray, Floats, Spread
from ..base.resistivity.earth import Earth
from .filters.design import FilterSpecification, SoundingFilter
from .filters.shaping import Convolution

# With this sampling, start and length, `benchmarks/soundings.py` finds errors under 1e-6 at a contrast of 10,000.
POINTS_A_DECADE = 14
_FIRST_ABSCISSA = -9.5
_LENGTH = 100
# Every filter has the same input series, whatever its array.
_PROBLEM = FilterSpecification(ElectrodeArray(), math.log(10) / POINTS_A_DECADE)
# In ln(spacing). The seven-point derivative errs as the sixth power of this, which is below the filters' error.
_DIFFERENCE_STEP = 0.01


@dataclass(frozen=True)
class Kernel:
    """Apparent resistivities as `transform(wavenumbers) @ weights`, with a column of weights for each reading."""

    wavenumbers: Floats
    weights: Floats
    filter_length: int


@lru_cache(maxsize=8)
def _convolution(length: int) -> Convolution:
    return _PROBLEM.convolution(length)


def design_kernel(spread: Spread) -> Kernel:
    """A filter for each reading, designed for its own MN and shifted so that all share one set of wavenumbers.

    The filters have the same input series, so one factorisation serves them all.
    """
    arrays, step = spread.arrays, _PROBLEM.step
    nearest, farthest = np.array([array.reach for array in arrays]).T
    # Electrodes that nearly touch stretch the response, and the filter with it.
    length = _LENGTH + 10 * int(np.log(farthest / nearest).max() / step / 10)
    convolution = _convolution(length)
    starts = np.round((_FIRST_ABSCISSA - np.log(farthest * spread.spacings)) / step).astype(int)
    positions = _PROBLEM.output_abscissae(convolution, starts * step + np.log(spread.spacings))
    filters = convolution.solve(np.stack([array.known_curve(y) for array, y in zip(arrays, positions.T)], axis=1))
    weights = np.zeros((np.ptp(starts) + length, len(spread)))
    # With a sum of exactly one, a uniform earth reads true.
    weights[starts - starts.min() + np.arange(length)[:, None], np.arange(len(spread))] = filters / filters.sum(axis=0)
    return Kernel(np.exp(step * (starts.min() + np.arange(len(weights)))), weights, length)


def shared_kernels(kernels: Sequence[Kernel], count: int) -> tuple[Floats, Floats]:
    """Wavenumbers that serve all the kernels, and `count` matrices of weights for them, padded with zeros."""
    firsts = [round(math.log(each.wavenumbers[0]) / _PROBLEM.step) for each in kernels]
    rows = max(first + len(each.weights) for first, each in zip(firsts, kernels)) - min(firsts)
    weights = np.zeros((count, rows, max(each.weights.shape[1] for each in kernels)))
    for matrix, first, each in zip(weights, np.subtract(firsts, min(firsts)), kernels):
        matrix[first : first + len(each.weights), : each.weights.shape[1]] = each.weights
    return np.exp(_PROBLEM.step * (min(firsts) + np.arange(rows))), weights


def apparent_resistivity(
    earth: Earth, spread: Spread, using: SoundingFilter | None = None, monitor: Monitor = SILENT
) -> Floats:
    """The curve of a layered earth, by filters designed for the spread, or `using` a given one."""
    if using is None:
        kernel = design_kernel(spread)
        return earth.transform(kernel.wavenumbers) @ kernel.weights
    if using.inverse:
        raise InputError("This filter turns apparent resistivity into the transform. Design one the other way round.")
    values = []
    for array, spacing in zip(spread.arrays, spread.spacings):
        monitor.check()
        distances, weights = _samples(using.array, array)
        wavenumbers = np.exp(using.abscissae) / (spacing * distances[:, None])
        values.append(weights @ earth.transform(wavenumbers.ravel()).reshape(wavenumbers.shape) @ using.coefficients)
    return np.array(values)


def _samples(designed_for: ElectrodeArray, array: ElectrodeArray) -> tuple[Floats, Floats]:
    """Distances in spacings, and weights, that make an array's reading from the curve that a filter gives."""
    if designed_for.kind is array.kind and (
        math.isclose(designed_for.ratio, array.ratio, abs_tol=1e-6)
        and math.isclose(designed_for.dipole_factor, array.dipole_factor, abs_tol=1e-9)
    ):
        return np.ones(1), np.ones(1)
    if designed_for.intervals or designed_for.dipole_factor:
        raise InputError(
            f"The filter is for the array '{designed_for}', but a reading is '{array}'. "
            f"Design one for that array, or for {ArrayKind.IDEAL.value}, which serves them all."
        )
    if not array.intervals:
        offsets = np.arange(-3, 4)
        slope = np.array([-1, 9, -45, 0, 45, -9, 1]) / (60 * _DIFFERENCE_STEP)
        return np.exp(_DIFFERENCE_STEP * offsets), (offsets == 0) - array.dipole_factor * slope
    # A voltage is the integral of the field rho_s/r^2 between the potential electrodes.
    nodes, node_weights = _legendre(12 + 6 * int(math.log(array.reach[1] / array.reach[0])))
    distances, weights = [], []
    for weight, centre, half in array.intervals:
        half_log = math.atanh(half / centre)
        distances.append((centre - half) * np.exp(half_log * (nodes + 1)))
        weights.append(weight * half_log * node_weights / distances[-1])
    return np.concatenate(distances), np.concatenate(weights)


@lru_cache(maxsize=16)
def _legendre(count: int) -> tuple[Floats, Floats]:
    return np.polynomial.legendre.leggauss(count)
