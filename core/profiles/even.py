"""A profile resampled evenly, with its gaps filled and its ends extended: its spectrum, and filters applied to it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import fft
from scipy.interpolate import CubicSpline

from ..errors import InputError
from ..filters.base import Filter
from ..grid import Array, Wavenumbers
from ..monitor import SILENT, Monitor
from ..spectra.measure import RadialSpectrum, merged_rings
from ..spectra.model import Source, SourceSpectrum, fit_powers
from .kriging import Kriging
from .stations import GAP, Profile, Stations

# The periodic array is this many times the profile's length.
_PERIOD = 4
_PASSES = 3
_END_NEIGHBOURS = 250
_GAP_NEIGHBOURS = (12, 100)
# A sample within this many spacings of a station is not in a gap.
_NEAR = 0.25
# The share of each extension, at its far end, over which it fades to the trend.
_FADE = 0.7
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
    chord = np.polynomial.Polynomial([value[0], value[-1] - value[0]], domain=distance[[0, -1]], window=[0, 1])
    if np.abs(value - chord(distance)).max() <= _ROUNDING * np.abs(value).max():
        return EvenProfile(profile, stations, np.zeros(period), chord)
    places = distance[0] + stations.spacing * np.arange(stations.samples)
    splined = CubicSpline(distance, value)(places)
    # Turned about each end, the profile keeps its value and slope there. That serves for a first spectrum.
    first = splined - chord(places)
    turned = np.concatenate([first, -first[-2:0:-1]])
    spectrum = _rings(fft.rfft(turned) / np.sqrt(2), len(turned), stations)
    for done in range(_PASSES):
        kriging = Kriging(stations, _poles(spectrum, stations))
        values = _predicted(kriging, splined, period, monitor.part(done / _PASSES, (done + 1) / _PASSES))
        even = EvenProfile(profile, stations, values, kriging.trend)
        spectrum = even.spectrum
    return even


def _predicted(kriging: Kriging, splined: Array, period: int, monitor: Monitor) -> Array:
    stations, samples = kriging.stations, kriging.stations.samples
    distance, margin = stations.distance, (period - samples) // 2
    places = distance[0] + stations.spacing * np.arange(-margin, period - margin)
    values = np.empty(period)
    values[margin : margin + samples] = splined - kriging.trend(places[margin : margin + samples])
    # A spline through noisy stations swings widely across a gap.
    for done, after in enumerate(gaps := stations.gaps.tolist()):
        monitor.advance(done / len(gaps))
        edges = distance[after : after + 2] + _NEAR * stations.spacing * np.array([1, -1])
        inside = slice(*np.searchsorted(places, edges))
        neighbours = int(np.clip(4 * (inside.stop - inside.start), *_GAP_NEIGHBOURS))
        values[inside] = kriging.predict(places[inside], after, neighbours)
    for outside, after in ((slice(0, margin), -1), (slice(margin + samples, None), len(distance) - 1)):
        monitor.check()
        values[outside] = kriging.predict(places[outside], after, _END_NEIGHBOURS)
    from_join = np.minimum(np.arange(period), np.arange(period)[::-1]) / margin
    values *= _smooth_step(from_join / _FADE)
    return np.roll(values, -margin)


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
    return SourceSpectrum(tuple(Source(depth, power) for depth, power in zip(depths, powers) if power > 0))
