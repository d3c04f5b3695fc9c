"""Profiles: reading them from a grid, their spectrum and their separation."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError, choice_named
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..base.profile import Profile
from ..cleaning.preparation import checked
from ..design.fir.design import FirRecipe, Method
from ..profiles.sampling import sample_path
from ..profiles.separation import ProfileSettings, Separation, separate
from ..profiles.spectrum import ProfileSpectrum
from .job import job


@job("profileseparate")
def sample_line(
    grid: Grid, vertices: ArrayLike, spacing: float | None = None, *, check: bool = True, monitor: Monitor = WARNINGS
) -> Profile:
    """Read a grid along a line, by cubic convolution (Keys).

        value = sum(w(row offset) w(column offset) cell) over the sixteen nearest cells

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    vertices : array
        Two or more pairs of x and y, in the grid's map coordinates.
    spacing : float, optional
        Between stations (m). By default, about a cell.

    Returns
    -------
    Profile
        `distance` from the first vertex (m) and `value`, from the first measured cell to the last.
    """
    path = np.asarray(vertices, float)
    if path.ndim != 2 or path.shape[1] != 2 or len(path) < 2 or not np.isfinite(path).all():
        raise InputError("A line needs two or more pairs of x and y, such as [(0, 0), (500, 200)].")
    stations = sample_path(checked(grid, check, monitor), path, spacing)
    if not len(stations):
        raise InputError("The line crosses no measured cell. Give its vertices in the grid's map coordinates.")
    return Profile(stations[:, 0], stations[:, 1])


def profile_spectrum(
    distance: ArrayLike,
    value: ArrayLike,
    *,
    spacing: float | None = None,
    magnetic: bool = False,
    monitor: Monitor = WARNINGS,
) -> ProfileSpectrum:
    """The power spectrum of a profile, with two slopes fitted to it (Spector and Grant, 1970).

        log P = c - 2 z k

    Parameters
    ----------
    distance : array
        Along the line (m), in any order. Stations may be uneven or repeated.
    value : array
        The readings, in any unit; NaN where there is none.
    spacing : float, optional
        Of the even samples (m). By default, the stations' median.
    magnetic : bool
        Fit the spectrum with dipoles.

    Returns
    -------
    ProfileSpectrum
        `measured`; `split` with `wavelength`, `regional_depth` and `local_depth` (m); `noise_level`.
    """
    return ProfileSpectrum.of(Profile.of(distance, value), magnetic=magnetic, spacing=spacing, monitor=monitor)


def separate_profile(
    distance: ArrayLike,
    value: ArrayLike,
    wavelength: float | None = None,
    *,
    matched: bool | None = None,
    fir: str | None = None,
    denoise: bool = True,
    noise_wavelength: float | None = None,
    spacing: float | None = None,
    magnetic: bool = False,
    monitor: Monitor = WARNINGS,
) -> Separation:
    """Remove a profile's noise, then part its regional field from its residual.

        S / (S + N), or for stacked bodies sqrt(S) / (sqrt(S) + sqrt(N))

    Parameters
    ----------
    distance : array
        Along the line (m), in any order. Stations may be uneven or repeated.
    value : array
        The readings, in any unit; NaN where there is none.
    wavelength : float, optional
        Of the split (m). By default, the spectrum's break.
    matched : bool, optional
        Whether to use the second form. By default, the data decide.
    fir : str, optional
        "remez", "nodes" or "hanning", to cut sharply with an FIR filter instead.
    denoise : bool
        Whether to remove noise first.
    noise_wavelength : float, optional
        Where noise takes over (m). By default, from the spectrum.
    spacing : float, optional
        Of the even samples (m). By default, the stations' median.
    magnetic : bool
        Fit the spectrum with dipoles.

    Returns
    -------
    Separation
        `regional`, `residual` and `noise`, which add up to the readings, in their order and unit.
    """
    recipe = None if fir is None else FirRecipe(choice_named(Method, "The FIR design", fir))
    spectrum = profile_spectrum(distance, value, spacing=spacing, magnetic=magnetic, monitor=monitor.part(0, 0.7))
    settings = ProfileSettings(recipe, matched, wavelength, denoise, noise_wavelength)
    return separate(spectrum, settings, monitor=monitor.part(0.7, 1))
