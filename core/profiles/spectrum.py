"""The regional, local and noise bands of a profile's spectrum."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.errors import InputError
from ..base.monitor import SILENT, Monitor
from ..base.profile import Profile
from ..fourier import fft
from ..fourier.spectra.bands import FEWEST_RINGS, LEAST_EVIDENCE, Bands, Split
from ..fourier.spectra.measure import RadialSpectrum
from ..fourier.spectra.model import Source, SourceSpectrum
from ..fourier.spectra.slopes import PROFILE_PRIOR, SlopeFit, Slopes
from .even import EvenProfile, make_even

# The slopes are fitted where the field is this far above the noise, and no further than this far below its peak.
_ABOVE_NOISE = 4
_DYNAMIC_RANGE = 1e-9
# A true break parts sources this many times deeper than each other, and the local slope runs well past it.
_DEPTH_RATIO = 4.0
_LOCAL_SPAN = 2.2
# A bend at a wavelength of fewer samples than this is the noise setting in.
_FEWEST_SAMPLES = 10
# The regional slope counts as straight if it bends less than this share of the bend at the break.
_STRAIGHT = 0.15
# The two sources of a split are fitted out to this multiple of its wavenumber.
_REACH = 5
# Waves that are this nearly in phase at one place come from stacked bodies. A judgement.
_STACKED_COHERENCE = 0.9
# The wavenumbers tried for the break, which puts them a few percent apart.
_CROSSINGS = 80


@dataclass(frozen=True, eq=False)
class ProfileSpectrum:
    """What a profile's spectrum says of its sources. Each part is worked out when it is first asked for."""

    even: EvenProfile
    magnetic: bool = False

    @classmethod
    def of(
        cls, profile: Profile, *, magnetic: bool = False, spacing: float | None = None, monitor: Monitor = SILENT
    ) -> ProfileSpectrum:
        even = make_even(profile, spacing, monitor=monitor)
        _describe(even, monitor)
        return cls(even, magnetic)

    @property
    def measured(self) -> RadialSpectrum:
        return self.even.spectrum

    @cached_property
    def bands(self) -> Bands:
        # Stations carry no gridding artefacts, so sources half as deep as on a grid still count as signal.
        return Bands(self.measured, self.even.spacing / 2, self.magnetic, dimensions=1)

    @cached_property
    def signal_and_noise(self) -> tuple[SourceSpectrum, SourceSpectrum]:
        """A narrow anomaly has a flat spectrum too, but it is not noise unless the whole line is as rough."""
        if self.bands.is_flat:
            raise InputError("The spectrum is flat, like pure noise, so no signal can be fitted. Check the input.")
        signal, noise = self.bands.signal_and_noise()
        floor = sum(source.power for source in noise.sources if source.depth == 0)
        values = self.even.stations.value
        # The median size of a normal variable is 0.6745, and fourth differences multiply its variance by 70.
        typical = (np.median(np.abs(np.diff(values, 4))) / 0.6745) ** 2 / 70 * self.even.spacing
        if not 0 < 3 * typical < floor:
            return signal, noise
        others = tuple(source for source in noise.sources if source.depth > 0)
        kept = SourceSpectrum((*signal.sources, *others, Source(0.0, floor - typical)))
        return kept, SourceSpectrum((Source(0.0, typical),))

    @cached_property
    def noise_wavelength(self) -> float | None:
        """Where noise takes over; None if the field is above it nearly to the Nyquist limit."""
        signal, noise = self.signal_and_noise
        k = np.geomspace(self.measured.wavenumber[0], self.measured.wavenumber[-1], 2000)
        last = float(k[np.flatnonzero(signal.log_power(k) > noise.log_power(k)).max(initial=0)])
        return 2 * math.pi / last if last < 0.85 * k[-1] else None

    @property
    def noise_level(self) -> float:
        """The noise's standard deviation; an upper limit if there is no noise band."""
        power = self.signal_and_noise[1].power(self.measured.wavenumber)
        return math.sqrt(np.average(power, weights=self.measured.count) / self.even.spacing)

    @cached_property
    def split(self) -> Split:
        # This refuses pure noise, in which any break would be chance.
        _ = self.signal_and_noise
        if not self.stacked:
            return self.split_at(self._break)
        return self.split_at(_fit(self._slopes(self._rings_for(self._break), stacked=True)).crossing)

    def split_at(self, wavenumber: float) -> Split:
        return _split(self._slopes(self._rings_for(wavenumber), stacked=self.stacked), wavenumber)

    def _slopes(self, rings: int, *, stacked: bool = False) -> Slopes:
        return Slopes(self.measured, rings, PROFILE_PRIOR, self.magnetic, stacked)

    @cached_property
    def stacked(self) -> bool:
        """Whether the waves on both sides of the break are in phase at one place, as over bodies above each other."""
        transform = self.even.transform
        ratio = self.even.wavenumbers / self._break
        top = max(2.5, FEWEST_RINGS * self.measured.wavenumber[0] / self._break)
        used = (ratio > 0.3) & (ratio < top) & (transform != 0)
        phases = np.zeros(np.flatnonzero(used)[-1] + 1, complex)
        phases[used[: len(phases)]] = transform[used] / np.abs(transform[used]) / ratio[used]
        envelope = np.abs(fft.fft(phases.conj(), 8 * fft.next_fast_len(len(phases))))
        place = np.argmax(envelope) / len(envelope) * math.tau / self.even.wavenumbers[1]
        # An anomaly cut by an end of the line is partly a prediction, and proves nothing.
        is_inside = min(place, self.even.stations.length - place) > math.pi / self._break
        return bool(is_inside and envelope.max() > _STACKED_COHERENCE * np.abs(phases).sum())

    @property
    def has_break(self) -> bool:
        """A deep slope takes three rings to tell from chance."""
        return self._found_break.is_break and bool(self.measured.wavenumber[2] < self._break)

    @property
    def _break(self) -> float:
        return self._found_break.wavenumber

    @cached_property
    def _found_break(self) -> Split:
        """The end of a straight first slope, however weak the field beyond; else the bend where the field is strong.

        A few small bodies carry so little of a profile's variance that a grid's rule alone would overlook them.
        """
        k, whole = self.measured.wavenumber, self._slopes(self._signal_rings)
        fit = _fit(whole)
        split = _split(whole, fit.crossing)
        before = int(np.searchsorted(k, 0.8 * split.wavenumber))
        is_seen = before >= 5 and fit.bend > LEAST_EVIDENCE
        is_true = before < 5 or (
            self.even.spacing <= split.local_depth <= split.regional_depth / _DEPTH_RATIO
            and split.wavelength >= _FEWEST_SAMPLES * self.even.spacing
            and k[whole.rings - 1] >= _LOCAL_SPAN * split.wavenumber
            and _fit(self._slopes(before)).bend < _STRAIGHT * fit.bend
        )
        return replace(split, is_break=is_seen or self.bands.split.is_break) if is_true else self.bands.split

    @cached_property
    def _signal_rings(self) -> int:
        k, fitted = self.measured.wavenumber, self.bands.fitted
        floor = sum(source.power for source in fitted.sources if source.depth == 0)
        power = fitted.power(k)
        strong = np.flatnonzero(power > max(_ABOVE_NOISE * floor, _DYNAMIC_RANGE * power.max()))
        return max(int(strong.max(initial=0)) + 1, FEWEST_RINGS)

    def _rings_for(self, wavenumber: float) -> int:
        past, reach = np.searchsorted(self.measured.wavenumber, [1.5 * wavenumber, _REACH * wavenumber]).tolist()
        return max(min(reach, self._signal_rings), past, FEWEST_RINGS)


def _fit(slopes: Slopes) -> SlopeFit:
    return slopes.fit(np.geomspace(slopes.wavenumber[0], slopes.wavenumber[-1] / 2, _CROSSINGS))


def _split(slopes: Slopes, crossing: float) -> Split:
    """The two sources that fit best among those that are equal at this wavenumber."""
    deep, shallow = slopes.sources(crossing, slopes.fit(np.array([crossing])).contrast)
    return Split(SourceSpectrum((deep,)), SourceSpectrum((shallow,)), crossing)


def _describe(even: EvenProfile, monitor: Monitor) -> None:
    stations, profile = even.stations, even.profile
    readings = int(stations.count.sum())
    monitor.info(
        f"{readings:,} readings over {stations.length:.6g} m, resampled every {even.spacing:.4g} m. Averaged with a "
        f"neighbour: {readings - len(stations.count):,}. Gaps: {len(stations.gaps):,}."
    )
    start, end = stations.widest_step
    if end - start > stations.length / 4:
        monitor.warn(
            f"The gap from {start:.6g} to {end:.6g} m is over a quarter of the line, so long wavelengths are uncertain."
        )
    scatter = np.std(profile.value[profile.usable] - even.resampled(profile.distance[profile.usable]))
    if readings > 1.5 * len(stations.count) and scatter > 2 * np.std(np.diff(stations.value)):
        monitor.warn(
            f"Readings at the same distance differ by about {2 * scatter:.3g}, and are averaged. If they are on "
            "different lines, give the column that names them (LINE)."
        )
