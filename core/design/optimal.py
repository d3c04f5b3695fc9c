"""Designs the optimal filter for a job from the data's spectrum and whatever the user knows, and applies it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import InputError, choice_named, require_positive
from ..base.grid import Grid
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Extended, extend
from ..fourier.engine import apply_filters
from ..fourier.filters.optimal import OptimalFilter
from ..fourier.grid_spectrum import grid_bands
from ..fourier.spectra.bands import Bands, Split
from ..fourier.spectra.model import Source, SourceSpectrum, Spectrum, TabulatedSpectrum, fit_powers, with_peaks
from .doubts import note_spectrum
from .tradeoff import Criterion, TradeOff, Waves


@dataclass(frozen=True)
class Pole:
    """A point source whose amplitude spectrum is amplitude exp(-depth k). An amplitude of None is fitted."""

    depth: float
    amplitude: float | None = None


@dataclass(frozen=True)
class NoiseLevel:
    """Uncorrelated noise with this standard deviation, in the field's unit."""

    deviation: float


@dataclass(frozen=True)
class Settings:
    """How to choose lambda, and the spectra that are known; those left as None are fitted to the data.

    `value` is the wanted ratio, or lambda itself; a ratio of None is half the Wiener filter's. A `Grid` given as
    `signal` or `interference` is a sample of it. The last four settings apply to separation alone.
    """

    criterion: Criterion = Criterion.WIENER
    value: float | None = None
    magnetic: bool = False
    signal: Spectrum | Pole | Grid | None = None
    interference: Spectrum | Pole | NoiseLevel | Grid | None = None
    split_wavelength: float | None = None
    split_depth: float | None = None
    residual_is_signal: bool = False
    matched: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "criterion", choice_named(Criterion, "The criterion", self.criterion))


@dataclass(frozen=True, eq=False)
class Design:
    """A designed filter, the evidence for it, and the ratios that it achieves."""

    filter: OptimalFilter
    bands: Bands
    tradeoff: TradeOff
    noise_ratio: float
    distortion: float

    @property
    def spectra(self) -> tuple[Spectrum, Spectrum]:
        """Of the signal and the interference. In a separation from the data alone, they add up to the fit."""
        return self.tradeoff.design.signal, self.tradeoff.design.interference

    @property
    def shares_fit(self) -> bool:
        """Whether both spectra come from the data, so that the filter's own sources are only its shape, not depths."""
        return self.spectra[0] is not self.filter.signal

    @property
    def share_removed(self) -> float:
        """The share of the data's energy that L takes out."""
        measured = self.bands.measured
        lost = np.expm1(self.filter.log_low_pass(measured.wavenumber)) ** 2
        return float(np.average(lost, weights=measured.power * measured.count))

    @property
    def is_swamped(self) -> bool:
        """Whether the result is expected to hold more interference than there is signal."""
        return self.tradeoff.log_noise_ratio(self.filter.log_lambda) + self.tradeoff.log_interference_to_signal > 0

    @property
    def half_gain_wavelength(self) -> float | None:
        """The shortest wavelength at which L crosses one half, if it does within the measured spectrum."""
        k = np.geomspace(self.bands.measured.wavenumber[0] / 2, self.bands.measured.wavenumber[-1], 4000)
        excess = np.exp(np.minimum(self.filter.log_low_pass(k), 0)) - 0.5
        if not (crossings := np.flatnonzero(np.diff(excess > 0))).size:
            return None
        last = crossings[-1]
        share = excess[last] / (excess[last] - excess[last + 1])
        return float(2 * np.pi / (k[last] + share * (k[last + 1] - k[last])))

    @property
    def passes_most(self) -> bool:
        return self.share_removed < 0.25

    @property
    def cutoff_wavelength(self) -> float:
        """The wavelength of half gain or, where there is none, the end of the spectrum that it lies beyond."""
        return self.half_gain_wavelength or float(self.bands.measured.wavelength[-1 if self.passes_most else 0])


AUTOMATIC = Settings()
# Parts whose mean wavenumbers differ by less than this factor cannot be told apart.
_DISTINCT = 2.0
# A judgement: noise seldom holds more of a survey's energy than this.
_MUCH_REMOVED = 0.05


def white_noise(level: float, bands: Bands) -> Spectrum:
    """The spectrum of uncorrelated noise with this standard deviation."""
    require_positive("The noise level", level)
    return SourceSpectrum.pole(level * bands.cell ** (bands.dimensions / 2), 0.0)


def sample_spectrum(sample: Grid, *, of_signal: bool, magnetic: bool = False, monitor: Monitor = SILENT) -> Spectrum:
    """The spectrum of a sample: a signal's as fitted sources without its noise, an interference's as measured."""
    bands = grid_bands(extend(sample, monitor=monitor), magnetic=magnetic)
    return bands.signal_and_noise()[0] if of_signal else TabulatedSpectrum.of(bands.measured)


def design_denoising(
    bands: Bands,
    waves: Waves,
    settings: Settings = AUTOMATIC,
    *,
    depth: float = 0.0,
    order: float = 0.0,
    monitor: Monitor = SILENT,
) -> Design:
    """The filter against noise, alone or with downward continuation or a vertical derivative.

    Fitted sources above the continuation depth count as interference, since no field can be continued through them.
    """
    note_spectrum(bands, monitor, split=False)
    signal, interference = _known_spectra(bands, settings, monitor)
    if signal is None:
        left = bands if interference is None else replace(bands, known=interference)
        sources, noise = left.signal_and_noise(depth, order)
        if interference is not None and not (depth or order):
            # The user has said what the interference is, so all the rest is signal.
            sources = left.fitted
        interference = interference or noise
        signal = sources if depth or order else with_peaks(sources, interference, bands.measured)
    interference = interference or bands.signal_and_noise(0.0, order)[1]
    design = _solved(OptimalFilter(signal, interference, depth=depth, order=order), bands, waves, settings, monitor)
    note_denoising(design, monitor)
    return design


def design_separation(
    bands: Bands, waves: Waves, settings: Settings = AUTOMATIC, *, monitor: Monitor = SILENT
) -> Design:
    """The filter that keeps the signal: the regional if its `keeps_level` is true, and otherwise the residual."""
    signal, interference = _known_spectra(bands, settings, monitor)
    floor = None
    if signal is None and isinstance(interference, SourceSpectrum) and not any(s.depth for s in interference.sources):
        # A noise level says nothing of where the split lies; it is only the floor of the residual.
        floor, interference = interference.sources, None
    known = signal or interference
    if sum(choice is not None for choice in (known, settings.split_wavelength, settings.split_depth)) > 1:
        raise InputError("Give only one of a split wavelength, a split depth, and spectra of your own.")
    is_chosen = known is None and settings.split_wavelength is None and settings.split_depth is None
    note_spectrum(replace(bands, magnetic=False) if bands.magnetic else bands, monitor, split=is_chosen)
    if known is None:
        split = chosen_split(bands, settings)
        if floor is not None:
            local = (source for source in split.residual.sources if source.depth)
            split = replace(split, residual=SourceSpectrum((*local, *floor)))
        signal_is_regional = not settings.residual_is_signal
        signal, interference = (split.regional, split.residual)[:: 1 if signal_is_regional else -1]
    else:
        signal = signal or _other_part(bands, waves, known)
        interference = interference or _other_part(bands, waves, known)
        signal_is_regional = _mean_wavenumber(signal, waves) <= _mean_wavenumber(interference, waves)
    design = OptimalFilter(signal, interference, matched=settings.matched, keeps_level=signal_is_regional)
    return _solved(design, bands, waves, settings, monitor, shares_fit=known is None)


def chosen_split(bands: Bands, settings: Settings) -> Split:
    if settings.split_wavelength is not None:
        return bands.split_at_wavelength(settings.split_wavelength)
    return automatic_split(bands) if settings.split_depth is None else bands.split_at_depth(settings.split_depth)


def automatic_split(bands: Bands) -> Split:
    """The one rule of every linear filter: the break between two lines of poles, whatever form the filter then has."""
    if not bands.magnetic:
        return bands.split
    of_poles = replace(bands, magnetic=False).split
    return replace(bands.split_at_wavelength(of_poles.wavelength), is_break=of_poles.is_break)


def _other_part(bands: Bands, waves: Waves, known: Spectrum) -> Spectrum:
    """The fitted sources on the other side of a known part. Those like it only make up for its strength being off."""
    own = _mean_wavenumber(known, waves)
    sources = replace(bands, known=known).fitted.sources
    ratios = [_mean_wavenumber(SourceSpectrum((source,)), waves) / own for source in sources]
    is_regional = own < bands.split.wavenumber
    others = tuple(
        s for s, ratio in zip(sources, ratios) if (ratio > _DISTINCT if is_regional else ratio < 1 / _DISTINCT)
    )
    return SourceSpectrum(others or sources)


def _mean_wavenumber(spectrum: Spectrum, waves: Waves) -> float:
    log_power = spectrum.log_power(waves.wavenumber)
    return float(np.average(waves.wavenumber, weights=waves.count * np.exp(log_power - log_power.max())))


def _known_spectra(bands: Bands, settings: Settings, monitor: Monitor) -> tuple[Spectrum | None, Spectrum | None]:
    """The given spectra, with any missing amplitudes fitted to the data."""
    spectra: list[Spectrum | None] = [None, None]
    unfitted: dict[int, Source] = {}
    for n, given in enumerate((settings.signal, settings.interference)):
        if isinstance(given, Grid):
            spectra[n] = sample_spectrum(given, of_signal=n == 0, magnetic=bands.magnetic, monitor=monitor.paused())
        elif isinstance(given, NoiseLevel):
            spectra[n] = white_noise(given.deviation, bands)
        elif not isinstance(given, Pole):
            spectra[n] = given
        elif given.amplitude is not None:
            spectra[n] = SourceSpectrum.pole(given.amplitude, given.depth, magnetic=bands.magnetic)
        else:
            (unfitted[n],) = SourceSpectrum.pole(1.0, given.depth, magnetic=bands.magnetic).sources
    if unfitted:
        # Sources at quite other depths take up the rest of the spectrum, which would otherwise bend the fit.
        k, trial = bands.measured.wavenumber, list(unfitted.values())
        trial += [s for s in bands.fitted.sources if not any(p.depth / 2 <= s.depth <= 2 * p.depth for p in trial)]
        powers = fit_powers(bands.measured, [(s.depth, s.exponent) for s in trial], spectra[0] or spectra[1])
        for (n, pole), power in zip(unfitted.items(), powers):
            if power <= 0:
                # Its neighbours took all the power, so it gets the most that the spectrum has room for.
                room = np.log(np.maximum(bands.measured.power, 1e-300)) - SourceSpectrum((pole,)).log_power(k)
                power = float(np.exp(min(room.min(), 700)))
            spectra[n] = SourceSpectrum((replace(pole, power=power),))
    return spectra[0], spectra[1]


def _solved(
    design: OptimalFilter, bands: Bands, waves: Waves, settings: Settings, monitor: Monitor, *, shares_fit: bool = False
) -> Design:
    # Two lines forced to cross at a split shape the filter well, but can stand far above the data.
    signal, interference = (
        bands.parts(design.signal, design.interference) if shares_fit else (design.signal, design.interference)
    )
    tradeoff = TradeOff(replace(design, signal=signal, interference=interference), waves)
    log_lambda = tradeoff.solve(settings.criterion, settings.value)
    solved = Design(replace(design, log_lambda=log_lambda), bands, tradeoff, *tradeoff.ratios(log_lambda))
    note_design(solved, monitor)
    return solved


def note_design(design: Design, monitor: Monitor) -> None:
    if abs(design.filter.log_lambda) > 700:
        monitor.warn(f"Lambda is exp({design.filter.log_lambda:.6g}), beyond the range of numbers.")
    if design.half_gain_wavelength is None:
        monitor.warn(
            "The filter passes every wavelength: the grid has almost no random noise, or the criterion is lax."
            if design.passes_most
            else "The filter stops every wavelength: the criterion is too strict, or the signal is too weak."
        )
    if design.is_swamped:
        monitor.warn("The result holds more interference than signal. Choose Wiener, or a stricter criterion.")


def note_denoising(design: Design, monitor: Monitor) -> None:
    if design.share_removed > _MUCH_REMOVED:
        monitor.warn(
            f"The filter takes out {100 * design.share_removed:.0f} % of the field's energy. Check the map of what "
            "was removed; if it shows geology, give the noise level, or ask for a smaller depth or order."
        )


def split_grid(extended: Extended, design: Design, *, monitor: Monitor = SILENT) -> tuple[Grid, Grid]:
    """The regional and the residual, which add up to the input."""
    grid, (signal,) = extended.grid, apply_filters(extended, [design.filter], monitor=monitor)
    regional = signal if design.filter.keeps_level else grid.minus(signal)
    return regional, grid.minus(regional)
