"""Denoises a profile, then parts its regional field from its residual."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array, Wavenumbers
from ..base.monitor import SILENT, Monitor
from ..base.profile import Profile
from ..design.doubts import NO_BREAK
from ..design.fir.design import (
    LONGEST,
    Fir,
    FirRecipe,
    Method,
    cutoff_range,
    design_fir,
    nearest_cutoff,
    require_cutoff,
    shortfalls,
)
from ..design.pinning.regional import PinnedRegional
from ..fourier.filters.base import Filter
from ..fourier.filters.optimal import OptimalFilter
from ..fourier.spectra.bands import Split
from .even import EvenProfile
from .pinning import Stretch, pin_profile, profile_ground, regional_at, uncertainty_at
from .spectrum import ProfileSpectrum


@dataclass(frozen=True)
class ProfileSettings:
    """What is None is taken from the data. With a `recipe` both steps use FIR filters, and otherwise optimal ones.

    `adaptive` pins the regional to quiet ground, and so do stretches that must stay `whole` or are known to be `quiet`.
    """

    recipe: FirRecipe | None = None
    matched: bool | None = None
    wavelength: float | None = None
    denoise: bool = True
    noise_wavelength: float | None = None
    adaptive: bool = False
    whole: Sequence[Stretch] = ()
    quiet: Sequence[Stretch] = ()
    uncertainty: bool = False


AUTOMATIC = ProfileSettings()


@dataclass(frozen=True, eq=False)
class Step:
    """A low-pass, the wavelength at which its gain is one half, and the design behind it."""

    filter: Filter
    wavelength: float
    fir: Fir | None = None
    split: Split | None = None

    @property
    def matched(self) -> bool:
        return isinstance(self.filter, OptimalFilter) and self.filter.matched


@dataclass(frozen=True, eq=False)
class Separation:
    """The parts of each reading, in the profile's own order: observed = regional + residual + noise.

    If `is_adaptive`, `separating` is the linear filter at the same split, and did not make the regional.
    `uncertainty` is one standard deviation of the regional, if it was asked for.
    """

    profile: Profile
    spectrum: ProfileSpectrum
    denoising: Step | None
    separating: Step
    denoised: Array
    regional: Array
    is_adaptive: bool = False
    uncertainty: Array | None = None

    @property
    def noise_wavelength(self) -> float:
        """Two samples, if nothing was removed as noise."""
        return self.denoising.wavelength if self.denoising else 2 * self.spectrum.even.spacing

    @property
    def residual_rms(self) -> float:
        return math.sqrt(np.nanmean(self.residual**2))

    @property
    def noise_rms(self) -> float:
        return math.sqrt(np.nanmean(self.noise**2))

    @property
    def residual(self) -> Array:
        return self.denoised - self.regional

    @property
    def noise(self) -> Array:
        return self.profile.value - self.denoised


def separate(
    spectrum: ProfileSpectrum, settings: ProfileSettings = AUTOMATIC, *, monitor: Monitor = SILENT
) -> Separation:
    """For example, `separate(ProfileSpectrum.of(Profile.of(metres, gravity))).residual`."""
    even, profile = spectrum.even, spectrum.even.profile
    separating = _separating(spectrum, settings, monitor)
    pinned = _pinned(spectrum, settings, monitor.part(0, 0.5))
    if pinned is not None and settings.wavelength is None:
        nearest = nearest_cutoff(pinned.split, even.spacing, even.stations.length)
        separating = replace(
            _separating(spectrum, replace(settings, wavelength=nearest), monitor), wavelength=pinned.split
        )
    denoising = _denoising(spectrum, settings, separating.wavelength, monitor) if settings.denoise else None
    monitor.check()
    usable = profile.usable
    distance, value = profile.distance[usable], profile.value[usable]
    denoised, regional = np.full((2, len(usable)), np.nan)
    denoised[usable] = value if denoising is None else _denoised(even, denoising.filter, distance, value)
    monitor.check()
    chain = separating.filter if denoising is None else denoising.filter * separating.filter
    regional[usable] = even.filtered(chain, distance) if pinned is None else regional_at(pinned, even, distance)
    uncertainty = np.where(usable, 0.0, np.nan) if settings.uncertainty else None
    if uncertainty is not None and not even.is_straight:
        # A linear regional has the pinned one's uncertainty, and its own distance from it.
        reference = pinned or PinnedRegional.fit(profile_ground(spectrum, (), ()), separating.wavelength)
        apart = regional[usable] - regional_at(reference, even, distance)
        uncertainty[usable] = np.hypot(uncertainty_at(reference, even, distance, monitor.part(0.5, 1)), apart)
    monitor.advance(1)
    return Separation(profile, spectrum, denoising, separating, denoised, regional, pinned is not None, uncertainty)


def automatic_wavelength(spectrum: ProfileSpectrum, settings: ProfileSettings, monitor: Monitor) -> float:
    """The split (m) that this line would take by itself."""
    pinned = _pinned(spectrum, settings, monitor)
    return spectrum.split.wavelength if pinned is None else pinned.split


def _pinned(spectrum: ProfileSpectrum, settings: ProfileSettings, monitor: Monitor) -> PinnedRegional | None:
    if not (settings.adaptive or len(settings.whole) or len(settings.quiet)) or spectrum.even.is_straight:
        return None
    if settings.recipe is not None or settings.matched is not None:
        monitor.warn("A linear filter is chosen (METHOD), so that is used, and not the adaptive separation (ADAPTIVE).")
        return None
    return pin_profile(spectrum, profile_ground(spectrum, settings.whole, settings.quiet), settings.wavelength, monitor)


def _denoised(even: EvenProfile, low_pass: Filter, distance: Array, value: Array) -> Array:
    """Detail finer than the even samples is kept as far as their shortest wave is."""
    finest = float(low_pass.response(Wavenumbers.along([np.pi / even.spacing]))[0])
    return even.filtered(low_pass, distance) + finest * (value - even.resampled(distance))


def _separating(spectrum: ProfileSpectrum, settings: ProfileSettings, monitor: Monitor) -> Step:
    even, wavelength = spectrum.even, settings.wavelength
    if wavelength is None:
        wavelength = nearest_cutoff(spectrum.split.wavelength, even.spacing, even.stations.length)
        if not spectrum.has_break:
            monitor.warn(NO_BREAK)
    require_cutoff("The split wavelength", wavelength, even.spacing, even.stations.length)
    # Every low-pass leaves a straight line as it is, and an FIR filter needs no spectrum.
    if settings.recipe is not None or even.is_straight:
        return _fir_step(even, wavelength, settings.recipe or FirRecipe(), monitor)
    split = spectrum.split_at(2 * math.pi / wavelength)
    matched = spectrum.stacked if settings.matched is None else settings.matched
    return Step(OptimalFilter(split.regional, split.residual, matched=matched), wavelength, split=split)


def _denoising(spectrum: ProfileSpectrum, settings: ProfileSettings, split: float, monitor: Monitor) -> Step | None:
    even, wavelength = spectrum.even, settings.noise_wavelength
    if wavelength is not None:
        # The spectrum tool reports two samples where there is no noise band, and a model may pass that on.
        if math.isclose(wavelength, 2 * even.spacing, rel_tol=0.01):
            return None
        require_cutoff("The noise wavelength", wavelength, even.spacing, even.stations.length)
        if wavelength >= split:
            raise InputError(
                f"The noise wavelength must be from {cutoff_range(even.spacing)[0]:.6g} m to under the split's "
                f"{split:.6g} m, not {wavelength:g}."
            )
    if even.is_straight:
        return None
    if wavelength is None or settings.recipe is None:
        try:
            signal, noise = spectrum.signal_and_noise
        except InputError as error:
            monitor.warn(f"Nothing is removed as noise. {error}")
            return None
        wavelength = wavelength or _noise_cutoff(spectrum, split, monitor)
    if wavelength is None:
        return None
    if settings.recipe is not None:
        return _fir_step(
            even, wavelength, _denoising_recipe(settings.recipe.method, wavelength / even.spacing), monitor
        )
    # Lambda is 1, the Wiener filter, where the wavelength is the spectrum's own break.
    at = np.array([2 * math.pi / wavelength])
    return Step(OptimalFilter(signal, noise, float((signal.log_power(at) - noise.log_power(at))[0])), wavelength)


def _denoising_recipe(method: Method, samples: float) -> FirRecipe:
    """The field is far stronger than its noise, so a ripple of 1 % could add more error than the filter removes."""
    # The node design's ripple at long wavelengths falls only with its length.
    length = min(2 * round(50 * samples) + 1, LONGEST) if method == Method.NODES else None
    return FirRecipe(method, length, ripple=0.001)


def _noise_cutoff(spectrum: ProfileSpectrum, split: float, monitor: Monitor) -> float | None:
    if spectrum.noise_wavelength is None:
        return None
    if spectrum.noise_wavelength > split / 1.5:
        monitor.warn("Noise takes over about where the regional field ends, so the residual is mostly noise.")
    wavelength = nearest_cutoff(min(spectrum.noise_wavelength, split / 1.5), spectrum.even.spacing)
    return wavelength if wavelength < split else None


def _fir_step(even: EvenProfile, wavelength: float, recipe: FirRecipe, monitor: Monitor) -> Step:
    fir = design_fir(even.spacing, wavelength, recipe, monitor=monitor)
    for note in shortfalls(fir, recipe):
        monitor.warn(note)
    return Step(fir.filter, wavelength, fir)
