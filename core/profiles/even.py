"""A profile resampled evenly, with its gaps filled and its ends extended: its spectrum, and filters applied to it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.interpolate import CubicSpline

from ..base.errors import InputError
from ..base.lattice import Array, Wavenumbers
from ..base.monitor import SILENT, Monitor
from ..base.profile import Profile
from ..fourier import fft
from ..fourier.filters.base import Filter
from ..fourier.spectra.measure import RadialSpectrum, merged_rings
from ..fourier.spectra.model import Source, SourceSpectrum, fit_powers
from .kriging import Kriging
from .stations import GAP, Stations

# The periodic array is this many times the profile's length.
_PERIOD = 4
# Rounds of prediction and spectrum. A judgement: each refines the other less than the last.
_PASSES = 3
# The stations from which each end is predicted. A judgement, which bounds a solve whose cost is their number cubed.
_END_NEIGHBOURS = 250
# The fewest and the most stations from which a gap is predicted, for the same reason.
_GAP_NEIGHBOURS = (12, 100)
# A sample within this many spacings of a station is not in a gap.
_NEAR = 0.25
# The share of each extension, at its far end, over which it fades to the trend.
_FADE = 0.7
# How far a prediction may depart from the data's line, in multiples of their own range about it.
_FURTHEST = 4.0
# Shares of the data's variance that are tried in turn as shallow sources, until the prediction stays in bounds.
_ROUGHNESS = (0.0, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1, 1.0, 10.0)
# Variation below this share of the values is rounding.
_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class EvenProfile:
    """`values` less their `trend`, a spacing apart. They start at the first station and wrap round to it."""

    profile: Profile
    stations: Stations
    values: Array
    trend: np.polynomial.Polynomial

    @property
    def spacing(self) -> float:
        return self.stations.spacing

    @property
    def is_straight(self) -> bool:
        return not self.values.any()

    @property
    def wavenumbers(self) -> Array:
        return 2 * np.pi * fft.rfftfreq(len(self.values), self.spacing)

    @cached_property
    def transform(self) -> Array:
        return fft.rfft(self.values)

    @cached_property
    def spectrum(self) -> RadialSpectrum:
        """No taper is needed, since the ends join smoothly, so anomalies near them count in full."""
        if self.is_straight:
            raise InputError("The profile is a straight line, with no anomalies, so it has no spectrum to fit.")
        return _rings(self.transform, len(self.values), self.stations)

    def filtered(self, applied: Filter, distance: Array) -> Array:
        """The result of a filter that is alike in both directions, at distances along the line."""
        gain = applied.response(Wavenumbers.along(self.wavenumbers))
        result = fft.irfft(self.transform * gain, len(self.values))
        return self._at(result, distance) + gain[0] * self.trend(distance)

    def resampled(self, distance: Array) -> Array:
        return self._at(self.values, distance) + self.trend(distance)

    def _at(self, values: Array, distance: Array) -> Array:
        samples = np.arange(-4, self.stations.samples + 4)
        return CubicSpline(samples, values[samples])((distance - self.stations.distance[0]) / self.spacing)


def make_even(profile: Profile, spacing: float | None = None, *, monitor: Monitor = SILENT) -> EvenProfile:
    """Resample by a spline, and predict the gaps and the ends. The spectrum and the prediction refine each other."""
    stations = Stations.of(profile, spacing)
    distance, value = stations.distance, stations.value
    period = 2 * fft.next_fast_len(_PERIOD // 2 * stations.samples, True)
    if stations.spread <= _ROUNDING * np.abs(value).max():
        return EvenProfile(profile, stations, np.zeros(period), stations.line)
    places = distance[0] + stations.spacing * np.arange(stations.samples)
    splined = CubicSpline(distance, value)(places)
    spectrum = _first_spectrum(splined, stations)
    for done in range(_PASSES):
        kriging, ends = _restrained(stations, _poles(spectrum, stations), period, monitor)
        values = _filled(kriging, splined, monitor.part(done / _PASSES, (done + 1) / _PASSES))
        even = EvenProfile(profile, stations, np.concatenate([values, ends]), kriging.trend)
        spectrum = even.spectrum
    return even


def _first_spectrum(splined: Array, stations: Stations) -> RadialSpectrum:
    """Turned about each end, a profile keeps its value and slope there. Medians keep a bad end reading out of it."""
    pivots = [np.median([v[0], 2 * v[1] - v[2], 3 * v[2] - 2 * v[3]]) for v in (splined, splined[::-1])]
    level = splined - np.linspace(pivots[0], pivots[1], len(splined))
    turned = np.concatenate([level, -level[-2:0:-1]])
    return _rings(fft.rfft(turned) / np.sqrt(2), len(turned), stations)


def _restrained(stations: Stations, poles: SourceSpectrum, period: int, monitor: Monitor) -> tuple[Kriging, Array]:
    """The predictor, and what it puts after the last sample, round to the first.

    Data that are no potential field, or too few to tell, can make a smooth prediction run away, and the next spectrum
    would believe it. Shallow sources are then added until it stays within reach of the data.
    """
    distance, margin = stations.distance, (period - stations.samples) // 2
    line, spread = stations.line, stations.spread
    steps = [np.arange(stations.samples, period - margin), np.arange(-margin, 0)]
    places = [distance[0] + stations.spacing * each for each in steps]
    for share in _ROUGHNESS:
        monitor.check()
        rough = (Source(stations.spacing, share * spread**2 * stations.spacing),) if share else ()
        kriging = Kriging(stations, SourceSpectrum((*poles.sources, *rough)))
        ends = [kriging.predict(at, after, _END_NEIGHBOURS) for at, after in zip(places, (len(distance) - 1, -1))]
        departure = np.concatenate([(end + kriging.trend(at) - line(at)) for end, at in zip(ends, places)])
        if np.abs(departure).max() <= _FURTHEST * spread:
            break
    from_join = np.abs(np.arange(period - stations.samples) - len(steps[0]) + 0.5) / margin
    return kriging, np.concatenate(ends) * _smooth_step(from_join / _FADE)


def _filled(kriging: Kriging, splined: Array, monitor: Monitor) -> Array:
    """The samples less their trend, predicted in the gaps, where a spline through noisy stations swings widely."""
    stations = kriging.stations
    places = stations.distance[0] + stations.spacing * np.arange(stations.samples)
    values = splined - kriging.trend(places)
    for done, after in enumerate(gaps := stations.gaps.tolist()):
        monitor.advance(done / len(gaps))
        edges = stations.distance[after : after + 2] + _NEAR * stations.spacing * np.array([1, -1])
        inside = slice(*np.searchsorted(places, edges))
        neighbours = int(np.clip(4 * (inside.stop - inside.start), *_GAP_NEIGHBOURS))
        values[inside] = kriging.predict(places[inside], after, neighbours)
    return values


def _smooth_step(share: Array) -> Array:
    share = np.minimum(share, 1)
    return share - np.sin(2 * np.pi * share) / (2 * np.pi)


def _rings(transform: Array, period: int, stations: Stations) -> RadialSpectrum:
    """Mean power in bands as wide as the lowest wavenumber that the line itself can hold."""
    measured_length = np.minimum(np.diff(stations.distance), GAP * stations.spacing).sum() + stations.spacing
    power = np.abs(transform) ** 2 * stations.spacing**2 / measured_length
    wavenumber = 2 * np.pi * fft.rfftfreq(period, stations.spacing)
    share = stations.samples / period
    ring = np.minimum((np.arange(len(power)) * share + 0.5).astype(np.intp), stations.samples // 2)
    sums = np.array([np.bincount(ring, 2 * share * x) for x in (np.ones(len(power)), wavenumber, power)])
    return merged_rings(sums[:, 1:])


def _poles(spectrum: RadialSpectrum, stations: Stations) -> SourceSpectrum:
    depths = [0.0, *np.geomspace(stations.spacing / 2, stations.length / 3, 30).tolist()]
    powers = fit_powers(spectrum, [(depth, 0.0) for depth in depths], None)
    # No source may vary far more than the readings do.
    powers[1:] = np.minimum(powers[1:], 2 * np.pi * np.array(depths[1:]) * stations.spread**2).tolist()
    return SourceSpectrum(tuple(Source(depth, power) for depth, power in zip(depths, powers) if power > 0))
