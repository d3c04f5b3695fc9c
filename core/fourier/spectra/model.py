"""Power spectra as functions of the radial wavenumber, and their fit to a measured one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy.optimize import nnls

from ...base.errors import InputError
from ...base.lattice import Array
from ..storable import Storable
from .measure import RadialSpectrum

# Between neighbouring trial depths. A judgement: their spectra are so alike that any depth between is a mix of the two.
_DEPTH_RATIO = 1.25
# No ring is trusted better than this, however many waves it holds: real spectra are not exactly of this form.
# This and the limits for a peak are judgements, checked on synthetic worlds and on four real grids.
_MODEL_ERROR = 0.05
# A ring is a peak above this multiple of the fit...
_PEAK = 3.0
# ...plus this many of its standard errors.
_PEAK_ERRORS = 10.0
# A judgement: each pass halves the log distance between the weights and the model's, so four leave a sixteenth.
_REWEIGHTINGS = 4
# A floor on power, as a share of the highest: about the square of the rounding of double precision.
_NEGLIGIBLE = 1e-30


class Spectrum(Storable):
    """Power density against wavenumber in radians per metre."""

    def log_power(self, wavenumber: Array) -> Array:
        """The natural logarithm of the power, which stays in range where the power itself would not."""
        raise NotImplementedError

    def power(self, wavenumber: Array) -> Array:
        return np.exp(self.log_power(wavenumber))


@dataclass(frozen=True)
class Source(Storable):
    """power k^exponent exp(-2 depth k). The exponent is 0 for poles and 2 for dipoles; depth 0 is white noise."""

    kind: ClassVar[str] = "source"
    depth: float
    power: float
    exponent: float = 0.0

    def __post_init__(self) -> None:
        if not (self.depth >= 0 and 0 < self.power < math.inf):
            raise InputError("A source needs a depth of 0 or more and a power greater than 0.")


@dataclass(frozen=True)
class SourceSpectrum(Spectrum):
    """The sum of its sources' spectra."""

    kind: ClassVar[str] = "source spectrum"
    sources: tuple[Source, ...]

    def __post_init__(self) -> None:
        if not self.sources:
            raise InputError("A spectrum needs at least one source.")

    @classmethod
    def pole(cls, amplitude: float, depth: float, *, magnetic: bool = False) -> SourceSpectrum:
        """The square of amplitude exp(-depth k), times k^2 for a magnetic source below the surface."""
        if not 1e-150 < amplitude < 1e150:
            raise InputError(f"A spectrum's amplitude must be greater than 0 and under 1e150, not {amplitude:g}.")
        return cls((Source(depth, amplitude**2, 2.0 if magnetic and depth > 0 else 0.0),))

    def log_power(self, wavenumber: Array) -> Array:
        wavenumber = np.maximum(wavenumber, 1e-30)
        terms = [math.log(source.power) - 2 * source.depth * wavenumber for source in self.sources]
        if any(source.exponent for source in self.sources):
            log_wavenumber = np.log(wavenumber)
            terms = [term + source.exponent * log_wavenumber for term, source in zip(terms, self.sources)]
        largest = np.max(terms, axis=0)
        return largest + np.log(sum(np.exp(np.maximum(term - largest, -60)) for term in terms))

    def apparent_depth(self, wavenumber: float) -> float:
        """The mean depth of the sources, weighted by their power at one wavenumber."""
        at = np.array([wavenumber])
        shares = [np.exp(SourceSpectrum((s,)).log_power(at) - self.log_power(at))[0] for s in self.sources]
        return float(np.dot(shares, [source.depth for source in self.sources]))


@dataclass(frozen=True)
class TabulatedSpectrum(Spectrum):
    """Powers at rising wavenumbers, interpolated in their logarithm and level beyond the ends."""

    kind: ClassVar[str] = "tabulated spectrum"
    wavenumbers: tuple[float, ...]
    powers: tuple[float, ...]

    def __post_init__(self) -> None:
        if not (len(self.wavenumbers) == len(self.powers) > 0 and min(self.powers) > 0):
            raise InputError("A tabulated spectrum needs a power greater than 0 at each wavenumber.")
        if np.any(np.diff(self.wavenumbers) <= 0):
            raise InputError("A tabulated spectrum's wavenumbers must rise.")

    @classmethod
    def of(cls, measured: RadialSpectrum) -> TabulatedSpectrum:
        powers = np.maximum(measured.power, _NEGLIGIBLE * measured.power.max())
        return cls(tuple(measured.wavenumber.tolist()), tuple(powers.tolist()))

    def log_power(self, wavenumber: Array) -> Array:
        return np.interp(wavenumber, self.wavenumbers, np.log(self.powers))


def fit_sources(
    spectrum: RadialSpectrum,
    *,
    poles_below: float = 0.0,
    dipoles_below: float = math.inf,
    known: Spectrum | None = None,
) -> SourceSpectrum | None:
    """Fit a white floor and sources at all the depths that the spectrum can show, below the limits (m) for each kind.

    None if a part that is `known` leaves nothing to fit.
    """
    shallowest, deepest = 0.5 / spectrum.wavenumber[-1], 1 / spectrum.wavenumber[0]
    steps = max(round(math.log(deepest / shallowest, _DEPTH_RATIO)), 1)
    depths = np.geomspace(shallowest, deepest, steps + 1).tolist()
    poles = [(depth, 0.0) for depth in depths if depth >= poles_below]
    dipoles = [(depth, 2.0) for depth in depths if depth >= dipoles_below]
    trials = [(0.0, 0.0), *poles, *dipoles]
    powers = fit_powers(spectrum, trials, known)
    sources = tuple(Source(depth, power, exponent) for (depth, exponent), power in zip(trials, powers) if power > 0)
    return SourceSpectrum(sources) if sources else None


def _ring_weights(spectrum: RadialSpectrum) -> Array:
    """One over each ring's relative standard error, by chance and from the model's form."""
    return 1 / np.sqrt(2 / spectrum.count + _MODEL_ERROR**2)


def misfit(spectrum: RadialSpectrum, fitted: Spectrum, known: Spectrum | None = None) -> float:
    """The mean squared error in log power, over that expected by chance."""
    model = fitted.log_power(spectrum.wavenumber)
    if known is not None:
        model = np.logaddexp(model, known.log_power(spectrum.wavenumber))
    measured = np.log(np.maximum(spectrum.power, _NEGLIGIBLE * spectrum.power.max()))
    return float(np.mean(((measured - model) * _ring_weights(spectrum)) ** 2))


def with_peaks(signal: SourceSpectrum, noise: Spectrum, measured: RadialSpectrum) -> Spectrum:
    """The signal, raised to the data wherever they stand far above it and the noise, as a regular pattern does."""
    k = measured.wavenumber
    log_signal, floor = signal.log_power(k), noise.power(k)
    peaks = measured.power > (np.exp(log_signal) + floor) * (_PEAK + _PEAK_ERRORS / _ring_weights(measured))
    if not peaks.any():
        return signal
    # A last node carries the fall of the sources on, for grids with finer cells.
    powers = np.append(np.where(peaks, measured.power - floor, np.exp(log_signal)), signal.power(8 * k[-1:]))
    return TabulatedSpectrum(tuple(np.append(k, 8 * k[-1]).tolist()), tuple(np.maximum(powers, 1e-300).tolist()))


def fit_powers(spectrum: RadialSpectrum, trials: Sequence[tuple[float, float]], known: Spectrum | None) -> list[float]:
    """The power of each (depth, exponent), by non-negative least squares weighted by relative error.

    minimise sum(((sum(p_j k^n_j exp(-2 z_j k)) + known - measured) weight / expected)^2),  with each p_j >= 0
    """
    k = spectrum.wavenumber
    depths, exponents = np.transpose(trials)
    shapes = k[:, None] ** exponents * np.exp(np.maximum(-2 * depths * k[:, None], -250))
    scale = float(spectrum.power.max()) or 1.0
    measured = np.maximum(spectrum.power / scale, _NEGLIGIBLE)
    given = 0 * k if known is None else np.exp(np.minimum(known.log_power(k) - math.log(scale), 200))
    weights = _ring_weights(spectrum)
    expected = np.maximum(measured, given)
    for _ in range(_REWEIGHTINGS):
        # Errors are relative to the model, not to the measurement, which would favour rings that happen to be low.
        weighted = shapes * (weights / expected)[:, None]
        norms = np.maximum(np.linalg.norm(weighted, axis=0), 1e-150)
        powers = nnls(weighted / norms, (measured - given) * weights / expected, maxiter=50 * len(trials))[0] / norms
        expected = np.sqrt(expected * np.maximum(shapes @ powers + given, 0.1 * measured))
    return (powers * scale).tolist()


@dataclass(frozen=True)
class Share(Spectrum):
    """Of `whole`, the fraction part / (part + rest) at each wavenumber."""

    whole: Spectrum
    part: Spectrum
    rest: Spectrum

    def log_power(self, wavenumber: Array) -> Array:
        odds = self.rest.log_power(wavenumber) - self.part.log_power(wavenumber)
        return self.whole.log_power(wavenumber) - np.logaddexp(0, odds)
