"""Chooses an elliptical window from a grid's spectrum."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from typing import Callable

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Lattice
from ..fourier.directional_spectrum import Directions, angle_between
from ..fourier.filters.directional import EllipticalWindow
from ..fourier.filters.passes import half_cosine
from ..fourier.spectra.bands import Bands
from .cutoffs import require_sampled

_RIMS = ("ALONG_WAVELENGTH", "ACROSS_WAVELENGTH", "LONG_WAVELENGTH")
# A judgement: anomalies within this many degrees of a strike count as having it.
_SAME_STRIKE = 15.0
# Enough for steps of under 10 % from the longest wave of a large grid to Nyquist.
_TRIAL_WIDTHS = 80
# Of strips that do nearly as well, the widest smears the anomalies' ends least.
_TOLERANCE = 0.005
# A lobe given only its centre gets this share of it as its half-width, which keeps it clear of zero.
_LOBE_WIDTH = 0.8
# Factors tried on a window, in steps of 6 %.
_WIDENINGS = np.geomspace(1, 4, 25)


class WindowRecipe(IntEnum):
    ALL_OF_A_STRIKE = 0
    REMOVE_NOISE = 1
    REGIONAL = 2
    LOCAL = 3


class WindowShape(IntEnum):
    AUTOMATIC = 0
    LOW_PASS = 1
    STRIP = 2
    BAND_PASS = 3
    TWO_WAY = 4


@dataclass(frozen=True)
class WindowRequest:
    """What the user has settled, in radians per metre, with u along the strike and v across it.

    `lowest` and `highest` are the window's rim along v, as another way to give v0 and dv.
    """

    recipe: WindowRecipe = WindowRecipe.ALL_OF_A_STRIKE
    shape: WindowShape = WindowShape.AUTOMATIC
    u0: float | None = None
    v0: float | None = None
    du: float | None = None
    dv: float | None = None
    lowest: float | None = None
    highest: float | None = None

    def settled_shape(self) -> WindowShape:
        """The shape that was asked for, checked against the centre, or else the one that the rest implies."""
        centres = sum(map(bool, (self.u0, self.v0 or self.lowest)))
        if self.shape == WindowShape.AUTOMATIC:
            if centres:
                return WindowShape.TWO_WAY if centres == 2 else WindowShape.BAND_PASS
            if self.recipe == WindowRecipe.LOCAL and self.v0 is None:
                return WindowShape.BAND_PASS
            unbounded = self.recipe == WindowRecipe.ALL_OF_A_STRIKE and self.dv is None and self.highest is None
            return WindowShape.STRIP if unbounded else WindowShape.LOW_PASS
        if (
            self.recipe == WindowRecipe.LOCAL
            and self.shape in (WindowShape.LOW_PASS, WindowShape.STRIP)
            and not centres
        ):
            raise InputError("The recipe for local anomalies needs a band-pass. Change the shape or the recipe.")
        if self.shape == WindowShape.LOW_PASS and centres:
            raise InputError("A low-pass window is centred on zero. Clear its centre and longest wavelength.")
        if self.shape in (WindowShape.STRIP, WindowShape.BAND_PASS) and centres == 2:
            raise InputError("Only a two-way band-pass can have both u0 and v0. Clear one, or change the shape.")
        if self.shape == WindowShape.STRIP and self.du is not None and (self.dv is not None or self.highest):
            raise InputError("A strip is limited one way only. Clear its limit along the strike or across it.")
        return self.shape


def rim_wavenumber(lattice: Lattice, what: str, wavelength: float | None) -> float | None:
    if wavelength is None:
        return None
    require_sampled(lattice, what, wavelength)
    return 2 * math.pi / wavelength


def window_request(
    lattice: Lattice,
    recipe: WindowRecipe,
    shape: WindowShape,
    per_cell: Sequence[float | None],
    wavelengths: Sequence[float | None],
) -> WindowRequest:
    """From u0, v0, du and dv in radians per cell, and the rim's wavelengths in metres in the order of `_RIMS`."""
    cell = math.sqrt(lattice.cell_area)
    u0, v0, du, dv = (None if number is None else number / cell for number in per_cell)
    along, highest, lowest = (rim_wavenumber(lattice, *rim) for rim in zip(_RIMS, wavelengths))
    if (along and (u0 or du is not None)) or ((highest or lowest) and (v0, dv) != (None, None)):
        raise InputError("The wavelengths and the window's own parameters set the same things. Give one or the other.")
    centre, nyquist = math.hypot(u0 or 0, v0 or 0) * cell, math.pi / min(lattice.spacing) * cell
    if centre > nyquist:
        raise InputError(
            f"The window's centre must be within Nyquist, {nyquist:.4g} radians per cell from zero, not {centre:.4g}."
        )
    return WindowRequest(recipe, shape, u0, v0, along or du, dv, lowest, highest)


def design_window(directions: Callable[[], Directions], strike: float, request: WindowRequest) -> EllipticalWindow:
    """The window that follows the request, and the recipe wherever it is silent.

    `directions` is called only if something is left to choose.
    """
    shape, u0 = request.settled_shape(), request.u0 or 0.0
    along, across = (lru_cache(lambda a=azimuth: directions().bands_toward(a)) for azimuth in (strike, strike - 90))
    v0, dv = _across_the_strike(across, shape, request)
    if request.du is not None or (shape == WindowShape.STRIP and dv is not None):
        du = request.du
    elif u0:
        du = _LOBE_WIDTH * abs(u0)
    elif request.recipe == WindowRecipe.ALL_OF_A_STRIKE:
        du = _strip_width(directions(), strike)
    elif request.recipe == WindowRecipe.REGIONAL:
        du = along().split.wavenumber
    else:
        du = along().local_end if request.recipe == WindowRecipe.LOCAL else along().noise_wavenumber
    window = EllipticalWindow(strike, du, dv, u0, v0, shape == WindowShape.TWO_WAY)
    return (
        _widened(window, directions())
        if request == WindowRequest(WindowRecipe.REMOVE_NOISE, request.shape) and shape == WindowShape.LOW_PASS
        else window
    )


def _widened(window: EllipticalWindow, directions: Directions) -> EllipticalWindow:
    """The window at the size with the least expected error: with its rim on the breaks it would halve much signal."""
    samples = directions.measured.samples
    noise = directions.bands.signal_and_noise()[1].power(samples.k.radial)
    radius = np.hypot(samples.k.toward(window.strike) / window.du, samples.k.toward(window.strike - 90) / window.dv)
    bins = np.minimum(100 * radius, 1000).astype(np.intp)
    signal, noise = (np.bincount(bins, samples.count * power) for power in (samples.power - noise, noise))
    gain = half_cosine((np.arange(len(signal)) + 0.5) / 100 / _WIDENINGS[:, None])
    scale = float(_WIDENINGS[np.argmin((1 - gain) ** 2 @ signal + gain**2 @ noise)])
    return replace(window, du=window.du and scale * window.du, dv=window.dv and scale * window.dv)


def _across_the_strike(
    bands: Callable[[], Bands], shape: WindowShape, request: WindowRequest
) -> tuple[float, float | None]:
    """v0 and dv."""
    if request.v0:
        return request.v0, _LOBE_WIDTH * abs(request.v0) if request.dv is None else request.dv
    if not request.lowest and (shape in (WindowShape.LOW_PASS, WindowShape.STRIP) or request.u0):
        dv = request.highest or request.dv
        return 0.0, bands().noise_wavenumber if dv is None and shape != WindowShape.STRIP else dv
    low = request.lowest or bands().split.wavenumber
    high = request.highest or max(bands().local_end, 2 * low)
    if high <= low:
        raise InputError(
            f"The shortest wavelength across the strike must be less than the longest, {2 * math.pi / low:.5g} m, "
            f"not {2 * math.pi / high:.5g}."
        )
    return (high + low) / 2, (high - low) / 2 if request.dv is None else request.dv


def _strip_width(directions: Directions, strike: float) -> float:
    """The half-width that loses the least slope energy of this strike while passing the least of the others."""
    rivals = [float(angle_between(other, strike)) for other, _ in directions.strikes]
    sector = min([_SAME_STRIKE, *(angle / 2 for angle in rivals if angle >= _SAME_STRIKE)])
    k, step = directions.measured.samples.k, directions.measured.step
    along = np.abs(k.toward(strike))
    wanted = angle_between(directions.wave_strikes, strike) <= sector
    widths = np.geomspace(2 * step, max(directions.measured.lattice.nyquist, 4 * step), _TRIAL_WIDTHS)
    bins = np.round(8 * np.sqrt(along / step)).astype(np.intp)
    kept, unwanted = (np.bincount(bins, directions.slope_energy * part) for part in (wanted, ~wanted))
    gain = half_cosine(step * (np.arange(len(kept)) / 8) ** 2 / widths[:, None])
    # Each kind of error counts as a share of its own whole, so that a weak strike is not simply given up.
    cost = (1 - gain) ** 2 @ kept / (kept.sum() or math.inf) + gain**2 @ unwanted / (unwanted.sum() or math.inf)
    return float(widths[np.flatnonzero(cost <= cost.min() + _TOLERANCE)[-1]])
