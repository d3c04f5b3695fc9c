"""Divides a spectrum into regional, local and noise bands. It serves grids and profiles alike."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import polygamma

from ..errors import InputError
from ..grid import Array
from .measure import RadialSpectrum
from .model import Source, SourceSpectrum, Spectrum, fit_sources

FEWEST_RINGS = 8
# Sources shallower than this many cells cannot be told from noise or gridding artefacts. Each order of derivative
# moves their energy towards Nyquist, where the grid no longer resolves it, so the limit deepens.
NOISE_DEPTH_CELLS = 1.0
_CELLS_PER_ORDER = 0.5
# The break is sought in the part of the spectrum that leaves out these shares of the variance.
_LEADING_TAIL, _WIDE_TAILS = 3e-3, (1e-4, 3e-6)
_SAME_BREAK = 1.2
# The log of the ratio of regional to local power at zero wavenumber.
_CONTRASTS = np.geomspace(4, 16, 12)
_LEAST_CONTRAST = 5.0
_LEAST_REGIONAL_SHARE = 0.1
_LOCAL_SHARE = 0.995
# The scatter of a real log spectrum about two straight lines, over a factor e in wavenumber.
_LINE_ERROR = 0.2


@dataclass(frozen=True)
class Split:
    """The spectra of the regional field and of everything else, and the wavenumber at which they are equal."""

    regional: SourceSpectrum
    residual: SourceSpectrum
    wavenumber: float

    @property
    def wavelength(self) -> float:
        return 2 * math.pi / self.wavenumber

    @property
    def regional_depth(self) -> float:
        return self.regional.apparent_depth(self.wavenumber / 2)

    @property
    def local_depth(self) -> float:
        return self.residual.apparent_depth(1.5 * self.wavenumber)


@dataclass(frozen=True, eq=False)
class Bands:
    """A measured spectrum, its fitted sources, and the parts that they fall into.

    `cell` is the spacing in metres, and `dimensions` is 2 for a grid and 1 for a profile. A `known` part of
    the spectrum is left out of the fit.
    """

    measured: RadialSpectrum
    cell: float
    magnetic: bool = False
    dimensions: int = 2
    known: Spectrum | None = None

    def __post_init__(self) -> None:
        if len(self.measured.power) < FEWEST_RINGS:
            raise InputError("The data are too few to fit a spectrum to. It takes at least 16 values each way.")
        if not self.measured.power.any():
            raise InputError("The data are constant, so they have no spectrum to fit.")

    @cached_property
    def fitted(self) -> SourceSpectrum:
        return fit_sources(self.measured, magnetic=self.magnetic, known=self.known)

    def signal_and_noise(self, shallowest: float = 0.0, order: float = 0.0) -> tuple[SourceSpectrum, SourceSpectrum]:
        """The sources below `shallowest` metres and below the noise's own depth, and those above."""
        limit = max(shallowest, (NOISE_DEPTH_CELLS + _CELLS_PER_ORDER * order) * self.cell)
        deepest = max(source.depth for source in self.fitted.sources)
        if deepest == 0:
            raise InputError("The spectrum is flat, like pure noise, so no signal can be fitted. Check the input.")
        if deepest < shallowest:
            raise InputError(
                f"The spectrum shows no sources below {shallowest:g} m: the deepest is at {deepest:.4g} m. "
                "Choose a smaller depth."
            )
        limit = min(limit, deepest)
        signal = SourceSpectrum(tuple(source for source in self.fitted.sources if source.depth >= limit))
        noise = tuple(source for source in self.fitted.sources if source.depth < limit)
        # With no floor in sight, the noise can be no stronger than the weakest power measured.
        floor = Source(0.0, max(float(self.measured.power.min()), 1e-30 * float(self.measured.power.max())))
        return signal, SourceSpectrum(noise if any(source.depth == 0 for source in noise) else (*noise, floor))

    @cached_property
    def noise_wavenumber(self) -> float:
        """Where the local band gives way to noise; the highest wavenumber if it never does."""
        return self._crossing(*self.signal_and_noise())

    @property
    def noise_wavelength(self) -> float:
        """As `noise_wavenumber`, but never under two cells, so that it can serve as a cut-off."""
        return max(2 * math.pi / self.noise_wavenumber, 2 * self.cell)

    @property
    def noise_level(self) -> float:
        """The standard deviation of the noise."""
        power = self.signal_and_noise()[1].power(self.measured.wavenumber)
        return math.sqrt(np.average(power, weights=self.measured.count) / self.cell**self.dimensions)

    @cached_property
    def local_end(self) -> float:
        """Where the local band's energy runs out, which on clean data is well before the noise begins."""
        k = self.measured.wavenumber
        energy = np.cumsum(self.measured.power * self.measured.count * (k > self.split.wavenumber))
        return min(float(k[np.searchsorted(energy, _LOCAL_SHARE * energy[-1])]), self.noise_wavenumber)

    @cached_property
    def split(self) -> Split:
        """The break between regional and local.

        A true break stays put when more of the spectrum is fitted. Where none does, the spectrum is a smooth curve,
        and the split is at its bend among the wavelengths that carry the field.
        """
        wide, widest = (self._two_lines(self._rings_within(tail)) for tail in _WIDE_TAILS)
        if abs(math.log(wide.wavenumber / widest.wavenumber)) < math.log(_SAME_BREAK):
            return wide
        return self._two_lines(self._rings_within(_LEADING_TAIL))

    def split_at_wavelength(self, wavelength: float) -> Split:
        k = self.measured.wavenumber
        shortest, longest = 2 * self.cell, 4 * math.pi / k[0]
        if not shortest <= wavelength <= longest:
            raise InputError(
                f"The split wavelength must be from {shortest:.4g} to {longest:.6g} m, not {wavelength:g}."
            )
        split = 2 * math.pi / wavelength
        return self._two_lines(max(int(np.searchsorted(k, 4 * split)), FEWEST_RINGS), split)

    def split_at_depth(self, depth: float) -> Split:
        depths = [source.depth for source in self.fitted.sources]
        if not min(depths) < depth <= max(depths):
            raise InputError(
                f"The split depth must lie among the fitted sources, above {min(depths):.4g} and up to "
                f"{math.floor(max(depths))} m, not {depth:g}. Split by wavelength to go beyond them."
            )
        deep, shallow = (
            SourceSpectrum(tuple(s for s in self.fitted.sources if (s.depth >= depth) == below))
            for below in (True, False)
        )
        return Split(deep, shallow, self._crossing(deep, shallow))

    def _crossing(self, deep: SourceSpectrum, shallow: SourceSpectrum) -> float:
        k = np.geomspace(self.measured.wavenumber[0], self.measured.wavenumber[-1], 4000)
        return float(k[np.flatnonzero(deep.log_power(k) > shallow.log_power(k)).max(initial=0)])

    def _rings_within(self, tail: float) -> int:
        floor = sum(source.power for source in self.fitted.sources if source.depth == 0)
        signal = np.maximum(self.fitted.power(self.measured.wavenumber) - floor, 0)
        beyond = np.cumsum((signal * self.measured.count)[::-1])[::-1]
        return max(np.count_nonzero((beyond > tail * beyond[0]) & (signal > 3 * floor)), FEWEST_RINGS)

    def _two_lines(self, rings: int, split: float | None = None) -> Split:
        """Fit two point sources to the first rings, averaging over their crossing and contrast by likelihood."""
        k, count = self.measured.wavenumber[:rings], self.measured.count[:rings]
        exponent = 2.0 if self.magnetic else 0.0
        log_power = np.log(
            np.maximum(self.measured.power[:rings], 1e-30 * self.measured.power.max())
        ) - exponent * np.log(k)
        weight = (polygamma(1, (count + 1) / 2) + _LINE_ERROR**2 * k / np.gradient(k)) ** -0.5
        line = np.stack([weight, -2 * k * weight], axis=1)

        def shallow_line(crossing: Array, contrast: Array) -> tuple[Array, Array]:
            target = (log_power - np.logaddexp(0, contrast * (1 - k / crossing))) * weight
            coefficients = target @ np.linalg.pinv(line).T
            return coefficients, np.sum((target - coefficients @ line.T) ** 2, axis=-1)

        variance = np.cumsum(self.measured.power * self.measured.count)
        lowest = max(1.5 * k[0], np.interp(_LEAST_REGIONAL_SHARE * variance[-1], variance, self.measured.wavenumber))
        crossings = np.geomspace(min(lowest, k[-1] / 2), k[-1] / 2, 60) if split is None else np.array([split])
        misfit = shallow_line(crossings[:, None, None], _CONTRASTS[:, None])[1]
        chance = np.exp((misfit.min() - misfit) / (2 * max(misfit.min() / (rings - 4), 1)))
        crossing = math.exp(np.average(np.log(crossings), weights=chance.sum(axis=1)))
        contrast = max(math.exp(np.average(np.log(_CONTRASTS), weights=chance.sum(axis=0))), _LEAST_CONTRAST)
        level, depth = shallow_line(np.array(crossing), np.array(contrast))[0].tolist()
        local = Source(max(depth, 0.0), math.exp(level), exponent)
        regional = Source(local.depth + contrast / (2 * crossing), math.exp(level + contrast), exponent)
        return Split(SourceSpectrum((regional,)), SourceSpectrum((local, *self._beyond(local, crossing))), crossing)

    def _beyond(self, local: Source, crossing: float) -> list[Source]:
        """The fitted sources that carry the residual's spectrum on past the two lines without moving their crossing."""
        at = np.array([crossing])
        ceiling = SourceSpectrum((local,)).log_power(at) + math.log(0.005)
        return [
            s for s in self.fitted.sources if s.depth < local.depth and SourceSpectrum((s,)).log_power(at) < ceiling
        ]
