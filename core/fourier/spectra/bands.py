"""Divides a spectrum into regional, local and noise bands. It serves grids and profiles alike."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.errors import InputError
from .measure import RadialSpectrum
from .model import Share, Source, SourceSpectrum, Spectrum, fit_sources, misfit
from .slopes import GRID_PRIOR, Slopes

# A judgement: twice the four numbers of two sources.
FEWEST_RINGS = 8
# Sources shallower than this many cells cannot be told from white noise. This and the next four were chosen on
# synthetic worlds of prisms under white noise, by the error after denoising, and checked by eye on the derivatives of
# four real grids.
_WHITE_DEPTH = 0.25
# Down to this many cells, sources may be marks of the gridding.
_ARTEFACT_DEPTH = 1.0
# They are taken as such if they hold no more than this share of the variance.
_ARTEFACT_SHARE = 1e-4
# Each order of derivative moves their energy towards Nyquist, where it is not resolved, so that depth grows by this.
_DEPTH_PER_ORDER = 0.5
# And that share grows by this factor.
_SHARE_GROWTH_PER_ORDER = 3.0
# The least depths, in cells, of poles and of dipoles in each model that is tried, from the plainest. Shallow sources
# can mimic noise, and dipoles can mimic anything. Chosen on the same worlds.
_LEAST_DEPTHS = ((1.0, math.inf), (0.0, math.inf), (0.0, 1.5), (0.0, 0.0))
# The same for a field that is known to be magnetic, and so has dipoles.
_MAGNETIC_LEAST_DEPTHS = ((1.0, 1.5), (0.0, 1.5), (0.0, 0.0))
# A judgement: a model replaces a plainer one only if its misfit is under this share of the other's.
_BETTER = 0.7
# And if it lowers chi-squared by this much, which a few more sources seldom do by chance.
_SIGNIFICANT = 20.0
# A mean squared misfit, in standard errors, that chance alone does not reach.
_POOR_MISFIT = 3.0

# The break is sought in the spectrum less each of these shares of the variance. This and the next five were chosen on
# twelve synthetic worlds of prisms and four other families, by the error of the regional field.
_WIDE_TAILS = (1e-4, 3e-6)
# Where there is no true break, the bend is sought in the spectrum less this share.
_LEADING_TAIL = 3e-3
# A true break moves by less than this factor between the two wide fits.
_SAME_BREAK = 1.2
# It also lowers chi-squared by this much.
LEAST_EVIDENCE = 6.0
# With a smaller log of regional over local power at zero wavenumber, long waves would leak into the residual.
_LEAST_CONTRAST = 5.0
# The regional holds at least this share of the variance.
_LEAST_REGIONAL_SHARE = 0.1
# The share of the local band's energy that an elliptical window keeps; a convention.
_LOCAL_SHARE = 0.995


@dataclass(frozen=True)
class Split:
    """The spectra of the regional field and of everything else, and the wavenumber at which they are equal.

    `is_break` is false where the spectrum is a smooth curve, and the split only a convention.
    """

    regional: SourceSpectrum
    residual: SourceSpectrum
    wavenumber: float
    is_break: bool = True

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
        """The plainest set of sources that the spectrum allows."""
        best, least = None, math.inf
        for poles, dipoles in _MAGNETIC_LEAST_DEPTHS if self.magnetic else _LEAST_DEPTHS:
            trial = fit_sources(
                self.measured, poles_below=poles * self.cell, dipoles_below=dipoles * self.cell, known=self.known
            )
            error = misfit(self.measured, trial, self.known) if trial else math.inf
            if error < _BETTER * least and (least - error) * len(self.measured.power) > _SIGNIFICANT:
                best, least = trial, error
            if least < 1:
                break
        if best is None:
            raise InputError("The given spectrum is stronger than the data's, and leaves nothing to fit. Lower it.")
        return best

    def _share(self, sources: Iterable[Source]) -> float:
        """Of the measured variance."""
        k, count = self.measured.wavenumber, self.measured.count
        return float(sum(SourceSpectrum((s,)).power(k) @ count for s in sources) / (self.measured.power @ count))

    @property
    def is_flat(self) -> bool:
        """Whether white noise fits well, and no worse than sources do."""
        level = float(np.average(self.measured.power, weights=self.measured.count))
        white = misfit(self.measured, SourceSpectrum((Source(0.0, level),)))
        return (
            white < _POOR_MISFIT
            and (white - misfit(self.measured, self.fitted)) * len(self.measured.power) < _SIGNIFICANT
        )

    def signal_and_noise(self, shallowest: float = 0.0, order: float = 0.0) -> tuple[SourceSpectrum, SourceSpectrum]:
        """The signal for a derivative of this order, and the noise, which takes all sources above `shallowest`."""
        sources = sorted(self.fitted.sources, key=lambda source: source.depth)
        if 0 < sources[-1].depth < shallowest:
            raise InputError(
                f"The spectrum shows no sources below {shallowest:g} m: the deepest is at {sources[-1].depth:.4g} m. "
                "Choose a smaller depth."
            )
        sure = sum(source.depth < max(shallowest, _WHITE_DEPTH * self.cell) for source in sources)
        # The noise takes the first `end` sources: those that surely belong to it, and any weak ones a little deeper.
        end = max(sure, sum(s.depth < (_ARTEFACT_DEPTH + _DEPTH_PER_ORDER * order) * self.cell for s in sources))
        while end > sure and self._share(sources[sure:end]) > _ARTEFACT_SHARE * _SHARE_GROWTH_PER_ORDER**order:
            end -= 1
        # With no floor in sight, the noise can be no stronger than the weakest power measured.
        weakest = max(float(self.measured.power.min()), 1e-30 * float(self.measured.power.max()))
        floor = [] if sources[0].depth == 0 else [Source(0.0, weakest)]
        trace = [Source(max(shallowest, 1 / self.measured.wavenumber[0]), 1e-3 * weakest)]
        return SourceSpectrum(tuple(sources[end:] or trace)), SourceSpectrum((*floor, *sources[:end]))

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
        """The standard deviation of the noise: sqrt(its mean power density / cell^dimensions)."""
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
        return replace(self._two_lines(self._rings_within(_LEADING_TAIL)), is_break=False)

    @property
    def depths(self) -> tuple[float, float]:
        """The apparent depths of the regional and of the local sources."""
        split = self.split
        if split.is_break:
            return split.regional_depth, split.local_depth
        return self.fitted.apparent_depth(split.wavenumber / 2), self.fitted.apparent_depth(2 * split.wavenumber)

    def parts(self, first: Spectrum, second: Spectrum) -> tuple[Spectrum, Spectrum]:
        """The fit, shared out in the proportion of two spectra. A filter needs only that, not their level."""
        return Share(self.fitted, first, second), Share(self.fitted, second, first)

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
        """The highest measured wavenumber at which the deep sources are the stronger."""
        k = np.geomspace(self.measured.wavenumber[0], self.measured.wavenumber[-1], 4000)
        return float(k[np.flatnonzero(deep.log_power(k) > shallow.log_power(k)).max(initial=0)])

    def _rings_within(self, tail: float) -> int:
        """How many rings hold all but this share of the sources' variance, and stand clear of the noise."""
        floor = sum(source.power for source in self.fitted.sources if source.depth == 0)
        signal = np.maximum(self.fitted.power(self.measured.wavenumber) - floor, 0)
        beyond = np.cumsum((signal * self.measured.count)[::-1])[::-1]
        return max(np.count_nonzero((beyond > tail * beyond[0]) & (signal > 3 * floor)), FEWEST_RINGS)

    def _two_lines(self, rings: int, split: float | None = None) -> Split:
        """Fit two point sources to the first rings."""
        slopes = Slopes(self.measured, rings, GRID_PRIOR, self.magnetic)
        variance, k = np.cumsum(self.measured.power * self.measured.count), slopes.wavenumber
        lowest = max(1.5 * k[0], np.interp(_LEAST_REGIONAL_SHARE * variance[-1], variance, self.measured.wavenumber))
        fit = slopes.fit(np.geomspace(min(lowest, k[-1] / 2), k[-1] / 2, 60) if split is None else np.array([split]))
        regional, local = slopes.sources(fit.crossing, max(fit.contrast, _LEAST_CONTRAST))
        residual = SourceSpectrum((local, *self._beyond(local, fit.crossing)))
        # Two lines also fit one, by crossing where the data cannot tell.
        return Split(SourceSpectrum((regional,)), residual, fit.crossing, fit.gain > LEAST_EVIDENCE)

    def _beyond(self, local: Source, crossing: float) -> list[Source]:
        """The fitted sources that carry the residual's spectrum on past the two lines without moving their crossing."""
        at = np.array([crossing])
        ceiling = SourceSpectrum((local,)).log_power(at) + math.log(0.005)
        return [
            s for s in self.fitted.sources if s.depth < local.depth and SourceSpectrum((s,)).log_power(at) < ceiling
        ]
