"""Fits a fractal layer and white noise to many windows' spectra at once, by Whittle's likelihood.

The top, the exponent, the strength and the noise are fitted at each of a series of trial thicknesses. The thickness is
then averaged over by its likelihood, which is far from Gaussian when a window barely sees the base.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import make_interp_spline

from ...base.lattice import Array
from ...base.monitor import Monitor
from .layer import EXPONENTS, log_shapes
from .windows import SpectralWindow, WindowSpectra

# The parameters: ln power, ln power lost at the last ring to the top's depth, the exponent, and the noise's power.
_STRENGTH, _TOP, _EXPONENT, _NOISE = range(4)
# Their bounds: the exponent stays within its table, and the noise is not negative.
_LOWEST = np.array([-np.inf, -np.inf, EXPONENTS[0], 0])
_HIGHEST = np.array([np.inf, np.inf, EXPONENTS[-1], np.inf])
# The rest are judgements of time against precision. The trial thicknesses rise by this ratio,
_THICKNESS_RATIO = 1.5
# and the likelihood is interpolated between them to this many.
_FINE_THICKNESSES = 240
# Steps of Fisher's scoring from the first guess.
_SCORING_STEPS = 7
# The most that one step may change each parameter.
_LONGEST_STEPS = np.array([np.inf, 4.0, 1.5, np.inf])
# Windows that are fitted at once.
_BATCH = 24


@dataclass(frozen=True)
class Prior:
    """What is known of a parameter before a window is fitted."""

    mean: float
    deviation: float


# The noise's power is counted in that of a window's weakest ring, so it lies from 0 to about 1.
ANY_NOISE = Prior(0.5, 10.0)


@dataclass(frozen=True, eq=False)
class ThicknessFits:
    """Arrays of windows by thicknesses. `deviance` is minus twice the log likelihood, with the prior's share."""

    thicknesses: Array
    deviance: Array
    top: Array
    top_variance: Array
    exponent: Array
    exponent_variance: Array
    # The noise as it would be fitted if it could be negative, which is what may be averaged over windows.
    noise: Array
    noise_variance: Array
    # For each window at its best thickness: the expected power in each ring, and the rms share by which
    # the rings stray from it beyond chance.
    expected: Array
    straying: Array

    def refined(self, values: Array, degree: int = 1) -> Array:
        """From the trial thicknesses to `fine_thicknesses`."""
        spline = make_interp_spline(np.log(self.thicknesses), values, degree, axis=-1)
        return spline(np.log(self.fine_thicknesses))

    @property
    def fine_thicknesses(self) -> Array:
        return np.geomspace(self.thicknesses[0], self.thicknesses[-1], _FINE_THICKNESSES)

    def chances(self, deviance: Array, thickest: float = math.inf) -> Array:
        """Of each fine thickness, where all up to `thickest` were equally likely in the logarithm."""
        deviance = np.where(self.fine_thicknesses <= thickest, self.refined(deviance, 3), np.inf)
        chances = np.exp((deviance.min(axis=-1, keepdims=True) - deviance) / 2)
        return chances / chances.sum(axis=-1, keepdims=True)

    def averaged(self, values: Array, variances: Array, thickest: float = math.inf) -> tuple[Array, Array]:
        """The mean and the standard deviation, in each window, of a quantity that is known at the trial thicknesses."""
        chances, fine = self.chances(self.deviance, thickest), self.refined(values, 3)
        mean = np.sum(chances * fine, axis=1)
        return mean, np.sqrt(np.sum(chances * (self.refined(variances) + (fine - mean[:, None]) ** 2), axis=1))


class LayerFitter:
    """Fits the first `rings` of a window's spectra. The thinnest layer tried is `thinnest` (m)."""

    def __init__(
        self, window: SpectralWindow, thinnest: float, *, magnetic: bool, is_gradient: bool, rings: int | None = None
    ) -> None:
        self._response = window.response[:rings]
        self._highest = float(window.wavenumbers[:rings][-1])
        self._scaled = window.nodes / self._highest
        self._rings = window.wavenumbers[:rings] / self._highest
        count = max(math.ceil(math.log(window.side / thinnest, _THICKNESS_RATIO)), 4)
        self._thicknesses = np.geomspace(thinnest, window.side, count)
        self._shapes = log_shapes(self._scaled, self._thicknesses * self._highest, magnetic=magnetic)
        # A vertical derivative multiplies the power by k^2.
        self._shapes += 2 * is_gradient * np.log(self._scaled)

    def fit(self, spectra: WindowSpectra, exponent: Prior, noise: Prior, monitor: Monitor) -> ThicknessFits:
        means = np.array([0, 0, exponent.mean, noise.mean])
        precisions = np.array([0, 0, exponent.deviation**-2, noise.deviation**-2])
        parts = []
        for start in range(0, len(spectra.power), _BATCH):
            monitor.advance(start / len(spectra.power))
            batch = slice(start, start + _BATCH), slice(len(self._rings))
            parts.append(self._fit(spectra.power[batch], spectra.chance[batch], means, precisions))
        return ThicknessFits(self._thicknesses, *(np.concatenate(arrays) for arrays in zip(*parts)))

    def _fit(self, power: Array, chance: Array, means: Array, precisions: Array) -> tuple[Array, ...]:
        """The arrays of `ThicknessFits`, for priors with these `means` and `precisions`.

            deviance = sum(2 (R - 1 - ln R) / (chance + straying^2)) + sum(precision (parameter - mean)^2)

        R is each ring's measured power over the expected. The second pass allows for the first one's straying.
        """
        unit = np.where(np.isfinite(chance), power, np.inf).min(axis=1)[:, None]
        measured = np.maximum(power / unit, 1)[:, None]
        windows = np.arange(len(power))
        found = self._first_guess(measured, chance[:, None], means[_EXPONENT])
        straying = np.zeros(len(power))
        for steps in (_SCORING_STEPS, _SCORING_STEPS // 2):
            weights = 1 / (chance + straying[:, None] ** 2)[:, None]
            for step in range(steps + 1):
                expected, slopes = self._expected(found)
                weighted = slopes * weights[..., None, :]
                information = weighted @ slopes.swapaxes(-1, -2) + np.diag(precisions + 1e-6)
                ratio = measured / expected
                # The logarithm tames the steps from a poor start.
                errors = np.minimum(ratio - 1, 2 + np.log(np.maximum(ratio, 1)))
                score = (weighted @ errors[..., None])[..., 0] + (means - found) * precisions
                if step < steps:
                    found = _stepped(found, information, score)
            deviance = np.sum(weights * _deviances(ratio), axis=-1) + (found - means) ** 2 @ precisions
            best = deviance.argmin(axis=1)
            straying = straying_of(measured[:, 0] / expected[windows, best], chance)
        covariance = np.linalg.inv(information)
        scale = 1 / (2 * self._highest)
        return (
            deviance,
            found[..., _TOP] * scale,
            covariance[..., _TOP, _TOP] * scale**2,
            found[..., _EXPONENT],
            covariance[..., _EXPONENT, _EXPONENT],
            found[..., _NOISE] + np.sum(covariance[..., _NOISE, :] * score, axis=-1),
            covariance[..., _NOISE, _NOISE],
            expected[windows, best] * unit,
            straying,
        )

    def _shape(self, exponent: Array) -> tuple[Array, Array]:
        """ln P at the nodes, and its rate of change with the exponent."""
        step = EXPONENTS[1]
        below = np.minimum((exponent / step).astype(int), len(EXPONENTS) - 2)
        trials = np.arange(len(self._thicknesses))
        lower = self._shapes[below, trials]
        rate = (self._shapes[below + 1, trials] - lower) / step
        return lower + rate * (exponent - below * step)[..., None], rate

    def _first_guess(self, measured: Array, chance: Array, exponent: float) -> Array:
        """A straight line through the rings that stand clear of the weakest."""
        found = np.zeros((len(measured), len(self._thicknesses), 4))
        found[..., _EXPONENT] = min(exponent, EXPONENTS[-1])
        found[..., _NOISE] = 0.5
        shape = np.log(np.exp(self._shape(found[:1, :, _EXPONENT])[0]) @ self._response.T)
        roots = (chance + 0.03) ** -0.5 * (1 - 0.99 / measured) ** 2
        line = np.stack([roots, -roots * self._rings], axis=-1)
        found[..., :2] = (np.linalg.pinv(line) @ (roots * (np.log(measured - 0.5) - shape))[..., None])[..., 0]
        return found

    def _expected(self, found: Array) -> tuple[Array, Array]:
        """The power in each ring, and the derivatives of its logarithm."""
        shape, rate = self._shape(found[..., _EXPONENT])
        layer = np.exp(np.clip(found[..., _STRENGTH, None] - found[..., _TOP, None] * self._scaled + shape, -200, 200))
        parts = np.stack([layer, -layer * self._scaled, layer * rate, np.ones_like(layer)], axis=-2)
        parts = (parts.reshape(-1, len(self._scaled)) @ self._response.T).reshape(*found.shape, -1)
        expected = parts[..., _STRENGTH, :] + found[..., _NOISE, None] * parts[..., _NOISE, :]
        return expected, parts / expected[..., None, :]


def _stepped(found: Array, information: Array, score: Array) -> Array:
    """After a step of Fisher's scoring. A parameter stops at its bound, and the others allow for that."""
    free = np.linalg.solve(information, score[..., None])[..., 0]
    allowed = np.clip(free, _LOWEST - found, _HIGHEST - found)
    held = 1e12 * (allowed != free)
    step = np.linalg.solve(information + held[..., None] * np.eye(4), (score + held * allowed)[..., None])[..., 0]
    step /= np.maximum(np.max(np.abs(step) / _LONGEST_STEPS, axis=-1, keepdims=True), 1)
    return np.clip(found + step, _LOWEST, _HIGHEST)


def _deviances(ratio: Array) -> Array:
    return 2 * (ratio - 1 - np.log(ratio))


def straying_of(ratio: Array, chance: Array) -> Array:
    """The model's least relative error that, with `chance` variances, explains each row of measured over fitted."""
    deviances = _deviances(ratio)
    trials = np.append(0, np.geomspace(0.01, 3, 40))
    spare = np.maximum(np.isfinite(chance).sum(axis=1, keepdims=True) - 5, 1)
    totals = np.sum(deviances[:, None] / (chance[:, None] + trials[:, None] ** 2), axis=-1)
    return trials[np.minimum(np.sum(totals > spare, axis=1), len(trials) - 1)]
