"""Power spectra as functions of the radial wavenumber, and their fit to a measured one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy.optimize import nnls

from ..errors import InputError
from ..filters.base import Storable
from ..grid import Array
from .measure import RadialSpectrum

_LADDER_RATIO = 1.25
# No ring is trusted better than this, however many waves it holds: real spectra are not exactly of this form.
_MODEL_ERROR = 0.05
_REWEIGHTINGS = 4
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


def fit_sources(spectrum: RadialSpectrum, *, magnetic: bool = False, known: Spectrum | None = None) -> SourceSpectrum:
    """Fit a white floor and a ladder of depths, leaving aside a part that is `known`. Magnetic adds dipoles."""
    shallowest, deepest = 0.5 / spectrum.wavenumber[-1], 1 / spectrum.wavenumber[0]
    depths = np.geomspace(shallowest, deepest, max(round(math.log(deepest / shallowest, _LADDER_RATIO)), 1) + 1)
    ladder = [(0.0, 0.0), *((depth, n) for n in ((0.0, 2.0) if magnetic else (0.0,)) for depth in depths.tolist())]
    powers = fit_powers(spectrum, ladder, known)
    if not any(powers):
        raise InputError("The given spectrum is stronger than the data's, and leaves nothing to fit. Lower it.")
    return SourceSpectrum(tuple(Source(depth, power, n) for (depth, n), power in zip(ladder, powers) if power > 0))


def fit_powers(spectrum: RadialSpectrum, ladder: Sequence[tuple[float, float]], known: Spectrum | None) -> list[float]:
    """The power of each (depth, exponent), by non-negative least squares weighted by relative error."""
    k = spectrum.wavenumber
    shapes = np.stack([k**exponent * np.exp(np.maximum(-2 * depth * k, -250)) for depth, exponent in ladder], axis=1)
    scale = float(spectrum.power.max()) or 1.0
    measured = np.maximum(spectrum.power / scale, _NEGLIGIBLE)
    given = 0 * k if known is None else np.exp(np.minimum(known.log_power(k) - math.log(scale), 200))
    trust = 1 / np.sqrt(2 / spectrum.count + _MODEL_ERROR**2)
    expected = np.maximum(measured, given)
    for _ in range(_REWEIGHTINGS):
        # Errors are relative to the model, not to the measurement, which would favour rings that happen to be low.
        weighted = shapes * (trust / expected)[:, None]
        norms = np.maximum(np.linalg.norm(weighted, axis=0), 1e-150)
        powers = nnls(weighted / norms, (measured - given) * trust / expected, maxiter=50 * len(ladder))[0] / norms
        expected = np.sqrt(expected * np.maximum(shapes @ powers + given, 0.1 * measured))
    return (powers * scale).tolist()
