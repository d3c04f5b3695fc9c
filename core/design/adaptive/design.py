"""Designs the optimal filter place by place."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier.edges import Extended
from ...fourier.edges.prepared import design_copy
from ...fourier.filters.optimal import OptimalFilter
from ...fourier.spectra.bands import Bands
from ...fourier.spectra.model import SourceSpectrum, Spectrum
from ...runtime.memory import require_memory
from ..doubts import note_spectrum
from ..optimal import AUTOMATIC, Design, Settings, design_denoising, note_denoising, note_design
from ..tradeoff import Criterion, Waves
from .balance import LocalSpectra, LocalTradeOff
from .noise import EVEN_NOISE, map_noise
from .overview import Overview
from .strengths import BandEvidence, RingMap, map_strengths
from .transform import BandedTransform

# The peak use of memory, as a multiple of the grid's own size. The adaptive benchmark measures it.
ADAPTIVE_COPIES = 9
# A judgement: even noise is mapped to within this factor, so a smaller range is not reported.
_EVEN_NOISE = 1.2
# The percentiles that stand for a map's range and its middle, by convention.
_PERCENTILES = (2, 50, 98)


@dataclass(frozen=True, eq=False)
class AdaptiveDesign(Design):
    """A design whose gain differs with place and direction. Its ratios are sums over the whole grid.

    `cutoff` maps the wavelength of half gain (m), as a mean over directions, and `noise_level` the noise's standard
    deviation. Both may have larger cells than the grid. `filter` is not what was applied: it is the one filter that
    the whole grid's spectra give at the same lambda.
    """

    tradeoff: LocalTradeOff
    cutoff: Grid
    noise_level: Grid
    local_spectra: LocalSpectra
    maps: tuple[RingMap, ...]

    @property
    def share_removed(self) -> float:
        return self.tradeoff.share_removed(self.filter.log_lambda)

    @property
    def cutoff_range(self) -> list[float]:
        """The shortest, the median and the longest cut-off (m), but for a few outlying places."""
        return np.nanpercentile(self.cutoff.values, _PERCENTILES).tolist()

    @property
    def noise_range(self) -> list[float]:
        """The same for the noise's standard deviation."""
        return np.nanpercentile(self.noise_level.values, _PERCENTILES).tolist()

    @property
    def is_noise_even(self) -> bool:
        weakest, _, strongest = self.noise_range
        return weakest * _EVEN_NOISE >= strongest

    @property
    def half_gain_wavelength(self) -> float | None:
        """The median over the grid, unless the gain crosses one half nowhere."""
        shortest, longest = self.bands.measured.wavelength[[-1, 0]]
        crosses = (self.cutoff.values > 1.001 * shortest) & (self.cutoff.values < 0.999 * longest)
        return float(np.nanmedian(self.cutoff.values)) if crosses.any() else None


def design_adaptive(
    extended: Extended,
    bands: Bands,
    waves: Waves,
    settings: Settings = AUTOMATIC,
    *,
    depth: float = 0.0,
    order: float = 0.0,
    monitor: Monitor = SILENT,
) -> AdaptiveDesign:
    """The filter against noise, with the spectra's strengths mapped. One lambda serves the whole grid.

    A given signal spectrum is the mean over places and directions. A given interference is the same everywhere.
    """
    require_memory(extended.grid.shape, ADAPTIVE_COPIES * extended.values.itemsize)
    note_spectrum(bands, monitor, split=False)
    wiener = replace(settings, criterion=Criterion.WIENER, value=None)
    only_cancels = Monitor(is_cancelled=monitor.is_cancelled)
    whole = design_denoising(bands, waves, wiener, depth=depth, order=order, monitor=only_cancels).filter
    is_noise_given = settings.interference is not None
    is_fitted = settings.signal is None and not is_noise_given
    spectra = LocalSpectra(whole.signal, whole.interference) if is_noise_given else _parted(whole)
    # Places are compared by all that they hold, whichever part of it is wanted.
    geology = _geology(spectra) if is_fitted else bands.signal_and_noise()[0]
    # A resampled grid is designed on its original cells. Its own shortest waves are empty, and tell nothing of noise.
    undamaged = design_copy(extended)
    is_resampled = undamaged.grid.shape != extended.grid.shape
    plane = BandedTransform.of(extended if is_resampled else undamaged, monitor.part(0, 0.05))
    measured = np.isfinite(extended.grid.values)
    noise_map = EVEN_NOISE
    if not (is_noise_given or is_resampled):
        noise_map = map_noise(plane, measured, waves, geology, spectra.noise, monitor.part(0.05, 0.2))
    found = map_strengths(
        BandEvidence(plane, measured, waves, geology, spectra.noise, noise_map), monitor.part(0.2, 0.95)
    )
    maps = tuple(_continuable(found, whole) if is_fitted else (replace(part, log_mean=0.0) for part in found))
    tradeoff = LocalTradeOff(whole, waves, spectra, maps)
    whole = replace(whole, log_lambda=tradeoff.solve(settings.criterion, settings.value))
    overview = Overview(extended.grid, measured)
    cutoff = overview.cutoff(whole, spectra, maps, bands.measured.wavenumber[[0, -1]])
    noise_level = overview.noise_level(noise_map, spectra.noise, waves)
    ratios = tradeoff.ratios(whole.log_lambda)
    design = AdaptiveDesign(whole, bands, tradeoff, *ratios, cutoff, noise_level, spectra, maps)
    note_design(design, monitor)
    note_denoising(design, monitor)
    monitor.advance(1)
    return design


def _parted(whole: OptimalFilter) -> LocalSpectra:
    """Sources above the depth of continuation are geology, though they count as interference."""
    sources = getattr(whole.interference, "sources", ())
    shallow = tuple(source for source in sources if 0 < source.depth < whole.depth)
    noise = tuple(source for source in sources if source not in shallow)
    return LocalSpectra(whole.signal, SourceSpectrum(noise), SourceSpectrum(shallow) if shallow else None)


@dataclass(frozen=True)
class _SpectrumSum(Spectrum):
    parts: tuple[Spectrum, Spectrum]

    def log_power(self, wavenumber: Array) -> Array:
        return np.logaddexp(*(part.log_power(wavenumber) for part in self.parts))


def _geology(spectra: LocalSpectra) -> Spectrum:
    return spectra.signal if spectra.shallow is None else _SpectrumSum((spectra.signal, spectra.shallow))


def _continuable(maps: Iterable[RingMap], whole: OptimalFilter) -> Iterator[RingMap]:
    """Hold the signal to sources below the depth of continuation, whose power there rises no faster than k^2.

    From ring to ring, strength S exp(2 k depth) / k^2 may not rise, unless the fitted spectrum S alone makes it.
    """
    ceiling = math.inf
    for ring_map in maps:
        k = ring_map.ring.middle
        fitted = float(whole.signal.log_power(np.array([k]))[0]) + 2 * whole.depth * k - 2 * math.log(k)
        log_mean = min(ring_map.log_mean, max(ceiling - fitted, 0))
        ceiling = fitted + log_mean
        yield replace(ring_map, log_mean=log_mean)
