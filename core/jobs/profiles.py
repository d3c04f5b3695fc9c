"""Profiles: reading them from a grid, their spectrum and their separation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import median

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError, choice_named
from ..base.geometry.polygons import Polygon
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..base.profile import Profile
from ..cleaning.preparation import checked
from ..design.fir.design import FirRecipe, Method
from ..profiles.lines import Key, about, for_each_line
from ..profiles.pinning import Stretch, stretches_within
from ..profiles.sampling import sample_path
from ..profiles.separation import AUTOMATIC, ProfileSettings, Separation, automatic_wavelength, separate
from ..profiles.spectrum import ProfileSpectrum
from ..profiles.stations import MOST_SAMPLES
from .job import job

# Residuals whose splits differ by more than this factor cannot be compared. A judgement: an octave.
_COMPARABLE_SPLITS = 2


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
    (stations,) = sample_lines(grid, [path], spacing, check=check, monitor=monitor)
    if not len(stations):
        raise InputError("The line crosses no measured cell. Give its vertices in the grid's map coordinates.")
    return Profile(stations[:, 0], stations[:, 1])


@job("profileseparate")
def sample_lines(
    grid: Grid,
    paths: Sequence[Array],
    spacing: float | None = None,
    *,
    distances: Sequence[Array] | None = None,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> list[Array]:
    """`sample_line` for several lines, with the grid checked once. The tools and the panel read grids through this.

    Each path has a row of map x and y for each vertex. `distances` gives the vertices' distances along each (m), if
    those are known better than from the grid's cells. Each result has a row of distance, value, x and y for each
    station, and no rows if the line crosses no measured cell.
    """
    grid, room, lines = checked(grid, check, monitor), MOST_SAMPLES, []
    for number, path in enumerate(paths):
        monitor.check()
        along = None if distances is None else distances[number]
        lines.append(sample_path(grid, path, spacing, along=along, most=room))
        room -= len(lines[-1])
    return lines


@job("profilespectrum")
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


@job("profilespectrum")
def profile_spectra(
    profiles: Mapping[Key, Profile],
    *,
    spacing: float | None = None,
    magnetic: bool = False,
    monitor: Monitor = WARNINGS,
) -> dict[Key, ProfileSpectrum]:
    """`profile_spectrum` for each line of a survey. A line that cannot be measured is left out, with a warning.

        log P = c - 2 z k

    Parameters
    ----------
    profiles : dict
        A `Profile` for each line's name, as `read_profiles` gives them.
    spacing, magnetic : optional
        As for `profile_spectrum`.

    Returns
    -------
    dict
        A `ProfileSpectrum` for each line. The medians of their figures go to the monitor.
    """
    spectra = _spectra(profiles, spacing, magnetic, monitor.part(0, 0.7))
    figures = for_each_line(spectra, lambda spectrum, _: _spectrum_figures(spectrum), monitor.part(0.7, 1))
    _report_medians(figures, "SPLIT_WAVELENGTH", monitor)
    return {line: spectra[line] for line in figures}


def _spectra(
    profiles: Mapping[Key, Profile], spacing: float | None, magnetic: bool, monitor: Monitor
) -> dict[Key, ProfileSpectrum]:
    def measure(profile: Profile, part: Monitor) -> ProfileSpectrum:
        return ProfileSpectrum.of(profile, magnetic=magnetic, spacing=spacing, monitor=part)

    return for_each_line(profiles, measure, monitor)


def _spectrum_figures(spectrum: ProfileSpectrum) -> dict[str, float | None]:
    return {
        "SPACING_USED": spectrum.even.spacing,
        "SPLIT_WAVELENGTH": spectrum.split.wavelength,
        "NOISE_WAVELENGTH": spectrum.noise_wavelength or 2 * spectrum.even.spacing,
        "REGIONAL_DEPTH": spectrum.split.regional_depth,
        "LOCAL_DEPTH": spectrum.split.local_depth,
        "NOISE_LEVEL": spectrum.noise_level,
    }


def _report_medians(figures: Mapping[Key, Mapping[str, float | None]], split: str, monitor: Monitor) -> None:
    """Each figure's median over the lines that have it. `split` names the figure that is logged for every line."""
    if len(figures) > 1:
        for line, own in figures.items():
            monitor.info(about(line, f"split at {own[split]:.5g} m"))
    for name in next(iter(figures.values())):
        if values := [value for own in figures.values() if (value := own[name]) is not None]:
            monitor.chose(name, median(values), "the median of the lines" if len(values) > 1 else "")
    monitor.chose("LINE_COUNT", len(figures))


@job("profileseparate")
def separate_profile(
    distance: ArrayLike,
    value: ArrayLike,
    wavelength: float | None = None,
    *,
    adaptive: bool = False,
    whole: Sequence[Stretch] = (),
    quiet: Sequence[Stretch] = (),
    uncertainty: bool = False,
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
    adaptive : bool
        Pin the regional to quiet ground, as `separate` does, if the line has any.
    whole, quiet : list of (float, float)
        Stretches (m) over anomalies that must stay whole, and over ground known to have none.
    uncertainty : bool
        Give one standard deviation of the regional too.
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
    settings = ProfileSettings(
        recipe, matched, wavelength, denoise, noise_wavelength, adaptive, whole, quiet, uncertainty
    )
    return separate(spectrum, settings, monitor=monitor.part(0.7, 1))


@job("profileseparate")
def separate_profiles(
    profiles: Mapping[Key, Profile],
    settings: ProfileSettings = AUTOMATIC,
    *,
    same_split: bool = False,
    places: Mapping[Key, Array] | None = None,
    whole: Sequence[Polygon] = (),
    quiet: Sequence[Polygon] = (),
    spacing: float | None = None,
    magnetic: bool = False,
    monitor: Monitor = WARNINGS,
) -> dict[Key, Separation]:
    """`separate_profile` for each line of a survey. A line that cannot be separated is left out, with a warning.

        observed = regional + residual + noise

    Parameters
    ----------
    profiles : dict
        A `Profile` for each line's name, as `read_profiles` gives them.
    settings : ProfileSettings
        The filter, the wavelengths (m) and whether to be adaptive. By default all come from each line's data.
    same_split : bool
        Split every line at the median of their own wavelengths.
    places : dict, optional
        The x and y of each line's readings, which polygons need.
    whole, quiet : list of polygons
        As for `separate`, in the coordinates of `places`.
    spacing, magnetic : optional
        As for `separate_profile`.

    Returns
    -------
    dict
        A `Separation` for each line. The medians of their figures go to the monitor.
    """
    spectra = _spectra(profiles, spacing, magnetic, monitor.part(0, 0.4))
    own = dict.fromkeys(spectra, settings)
    for name, polygons in (("whole", whole), ("quiet", quiet)):
        for line, stretches in _stretches(polygons, {line: profiles[line] for line in spectra}, places).items():
            own[line] = replace(own[line], adaptive=True, **{name: stretches})  # type: ignore[arg-type]
    if same_split and settings.wavelength is None:
        splits = for_each_line(
            {line: (spectra[line], own[line]) for line in own},
            lambda pair, part: automatic_wavelength(*pair, part),
            monitor.paused(),
        )
        own = {line: replace(own[line], wavelength=median(splits.values())) for line in splits}
    parts = for_each_line(
        {line: (spectra[line], own[line]) for line in own},
        lambda pair, part: separate(*pair, monitor=part),
        monitor.part(0.4, 1),
    )
    _report_separations(parts, monitor)
    return parts


def _stretches(
    polygons: Sequence[Polygon], profiles: Mapping[Key, Profile], places: Mapping[Key, Array] | None
) -> dict[Key, list[Stretch]]:
    if not len(polygons):
        return {}
    if places is None:
        raise InputError("Polygons need the stations' coordinates, and these profiles have only distances.")
    found = {
        line: stretches_within(polygons, np.where(each.usable, each.distance, np.nan), np.asarray(places[line], float))
        for line, each in profiles.items()
    }
    if not any(found.values()):
        raise InputError("No station lies in any of the polygons. Check their CRS.")
    return found


def _report_separations(parts: Mapping[Key, Separation], monitor: Monitor) -> None:
    splits = [part.separating.wavelength for part in parts.values()]
    if max(splits) > _COMPARABLE_SPLITS * min(splits):
        monitor.warn(
            f"The lines are split at {min(splits):.0f} to {max(splits):.0f} m. To compare their residuals, give one "
            "wavelength or set SAME_SPLIT."
        )
    figures = {
        line: {
            "SPACING_USED": part.spectrum.even.spacing,
            "WAVELENGTH_USED": part.separating.wavelength,
            "NOISE_WAVELENGTH_USED": part.noise_wavelength,
            "LENGTH_USED": part.separating.fir.length if part.separating.fir else None,
        }
        for line, part in parts.items()
    }
    _report_medians(figures, "WAVELENGTH_USED", monitor)
