"""The depths in each window, with the exponent shared between windows, and which of them the data support."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from .fit import ANY_NOISE, LayerFitter, Prior, ThicknessFits
from .layout import Corners, overlaps, windows_apart
from .sharing import shared_exponent, shared_noise
from .windows import SpectralWindow, WindowSpectra

# Wide enough for the exponents that have been published for the crust.
USUAL_EXPONENT = Prior(3.0, 1.0)
# A judgement: a slope needs this many rings
_FEWEST_SIGNAL_RINGS = 5
# that stand so many times above the weakest.
_ABOVE_NOISE = 3.0
# A judgement: a depth is sure if its deviation is under this share of it or, for a top, of a cell. A base must be sure.
SURE = 1 / 3
# A base is seen only if it fits better than none by this much in the deviance, as chance does once in 140 windows.
_BASE_EVIDENCE = 6.0
# A window's neighbours lie within this many of its widths. A judgement.
_NEIGHBOURHOOD = 2.0
# Nor is one given in a window under this many times as wide as it is deep: trial bases were then too shallow.
_WIDTH_IN_DEPTHS = 15


@dataclass(frozen=True, eq=False)
class WindowDepths:
    """One value for each window of `side` metres. Depths are in metres below the survey, and NaN where refused.

    `rows` and `columns` place the windows' centres in the grid's cells. `power` is each window's measured spectrum at
    `wavenumbers` (rad/m) and `expected` its fit, and `straying` is the share by which they differ beyond chance.
    """

    side: float
    rows: Array
    columns: Array
    top: Array
    sd_top: Array
    base: Array
    sd_base: Array
    thickness: Array
    sd_thickness: Array
    exponent: Array
    sd_exponent: Array
    wavenumbers: Array
    power: Array
    expected: Array
    straying: Array


def estimate(
    window: SpectralWindow,
    corners: Corners,
    spectra: WindowSpectra,
    cell: float,
    exponent: float | None,
    monitor: Monitor,
    *,
    magnetic: bool,
    is_gradient: bool,
) -> WindowDepths:
    """The depths in windows with these first rows and columns. An `exponent` that is given is taken as exact."""
    fitter = LayerFitter(window, cell / 4, magnetic=magnetic, is_gradient=is_gradient)
    usual = USUAL_EXPONENT if exponent is None else Prior(exponent, 1e-3)
    fits = fitter.fit(spectra, usual, ANY_NOISE, monitor.part(0, 0.5))
    with_signal = has_signal(fits)
    if with_signal.any():
        apart = windows_apart(window.shape, (corners[0][with_signal], corners[1][with_signal]))
        shared = shared_exponent(fits, with_signal, usual, apart) if exponent is None else usual
        fits = fitter.fit(spectra, shared, shared_noise(fits, with_signal, apart), monitor.part(0.5, 1))
    top, sd_top = fits.averaged(fits.top, fits.top_variance)
    # A top above the survey is given as 0, and is in doubt by as much as it was moved.
    sd_top = np.hypot(sd_top, np.minimum(top, 0) / 2)
    # A thicker layer's spectrum would turn over beyond the window's longest wave.
    visible = window.side / (2 * math.pi)
    trials = np.broadcast_to(fits.thicknesses, fits.top.shape)
    base, sd_base = fits.averaged(fits.top + trials, fits.top_variance, visible)
    thickness, sd_thickness = fits.averaged(trials, np.zeros(trials.shape), visible)
    has_top = has_signal(fits) & (sd_top < np.maximum(top, cell))
    has_base = (
        has_top
        & (sd_top < SURE * np.maximum(top, cell))
        & magnetic
        & _sees_base(fits, window, corners)
        & (sd_base < SURE * base)
        & (_WIDTH_IN_DEPTHS * base < window.side)
    )
    fitted_exponent, sd_exponent = fits.averaged(fits.exponent, fits.exponent_variance)
    return WindowDepths(
        side=window.side,
        rows=corners[0] + (window.shape[0] - 1) / 2,
        columns=corners[1] + (window.shape[1] - 1) / 2,
        top=np.where(has_top, np.maximum(top, 0), np.nan),
        sd_top=np.where(has_top, sd_top, np.nan),
        base=np.where(has_base, base, np.nan),
        sd_base=np.where(has_base, sd_base, np.nan),
        thickness=np.where(has_base, thickness, np.nan),
        sd_thickness=np.where(has_base, sd_thickness, np.nan),
        exponent=np.where(has_top, fitted_exponent, np.nan),
        sd_exponent=np.where(has_top, sd_exponent, np.nan),
        wavenumbers=window.wavenumbers,
        power=np.where(np.isfinite(spectra.chance), spectra.power, np.nan),
        expected=np.where(np.isfinite(spectra.chance), fits.expected, np.nan),
        straying=fits.straying,
    )


def has_signal(fits: ThicknessFits) -> Array:
    above = fits.expected > _ABOVE_NOISE * fits.expected[:, -1:]
    return np.count_nonzero(above, axis=1) >= _FEWEST_SIGNAL_RINGS


def _sees_base(fits: ThicknessFits, window: SpectralWindow, corners: Corners) -> Array:
    """Its neighbours must see one too, or only those windows would be kept where chance made the base seem shallow."""
    evidence = fits.deviance[:, -1] - fits.refined(fits.deviance, 3).min(axis=1)
    nearness = overlaps(window.shape, corners, _NEIGHBOURHOOD)
    share = nearness @ (evidence > _BASE_EVIDENCE) / nearness.sum(axis=1)
    return (evidence > _BASE_EVIDENCE) & (share > 0.5)
