"""A power spectrum as a sum of sources at several depths, and its fit to a measured one."""

from __future__ import annotations

import math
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
class SpectrumModel(Storable):
    """The sum of its sources' spectra."""

    kind: ClassVar[str] = "spectrum"
    sources: tuple[Source, ...]

    def __post_init__(self) -> None:
        if not self.sources:
            raise InputError("A spectrum needs at least one source.")

    def log_power(self, wavenumber: Array) -> Array:
        """The natural logarithm of the power, which stays in range where the power itself would not."""
        wavenumber = np.maximum(wavenumber, 1e-30)
        terms = [math.log(source.power) - 2 * source.depth * wavenumber for source in self.sources]
        if any(source.exponent for source in self.sources):
            log_wavenumber = np.log(wavenumber)
            terms = [term + source.exponent * log_wavenumber for term, source in zip(terms, self.sources)]
        largest = np.max(terms, axis=0)
        return largest + np.log(sum(np.exp(np.maximum(term - largest, -60)) for term in terms))

    def power(self, wavenumber: Array) -> Array:
        return np.exp(self.log_power(wavenumber))


def fit_sources(
    spectrum: RadialSpectrum, *, exponents: tuple[float, ...] = (0.0,), deepest: float = 1.0
) -> SpectrumModel:
    """Non-negative least squares on a ladder of depths and a white floor, weighted by relative error."""
    k = spectrum.wavenumber
    shallowest, deepest = 0.5 / k[-1], deepest / k[0]
    depths = np.geomspace(shallowest, deepest, max(round(math.log(deepest / shallowest, _LADDER_RATIO)), 1) + 1)
    ladder = [(0.0, 0.0), *((float(depth), exponent) for exponent in exponents for depth in depths)]
    shapes = np.stack([k**exponent * np.exp(np.maximum(-2 * depth * k, -300)) for depth, exponent in ladder], axis=1)
    scale = float(spectrum.power.max()) or 1.0
    measured = np.maximum(spectrum.power / scale, 1e-30)
    trust = 1 / np.sqrt(2 / spectrum.count + _MODEL_ERROR**2)
    expected = measured
    for _ in range(_REWEIGHTINGS):
        # Errors are relative to the model, not to the measurement, which would favour rings that happen to be low.
        weighted = shapes * (trust / expected)[:, None]
        norms = np.linalg.norm(weighted, axis=0)
        powers = nnls(weighted / norms, measured * trust / expected, maxiter=50 * len(ladder))[0] / norms
        expected = np.sqrt(expected * np.maximum(shapes @ powers, 0.1 * measured))
    found = zip(ladder, powers * scale)
    return SpectrumModel(
        tuple(Source(depth, float(power), exponent) for (depth, exponent), power in found if power > 0)
    )
