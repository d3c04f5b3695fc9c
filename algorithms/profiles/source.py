"""Reads the survey that a form names, and measures each line's spectrum. Import this only while a tool runs."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.profiles.even import EvenProfile
from ...core.profiles.spectrum import ProfileSpectrum
from ...core.profiles.stations import Profile
from ...core.profiles.survey import Line
from ..framework.run import Run
from ..framework.text import tr
from .from_grid import grid_survey
from .from_table import table_survey
from .survey import ProfileSurvey, for_each_line


def read_survey(run: Run) -> ProfileSurvey:
    """This is the first 10 % of a run."""
    if sum(run.given(name) for name in ("INPUT", "LAYER", "RASTER")) != 1:
        raise InputError(tr("Choose one source: a table file (INPUT), a layer (LAYER), or a grid (RASTER) with lines."))
    if run.given("RASTER") != run.given("LINES"):
        raise InputError(tr("To read profiles from a grid, give both the grid (RASTER) and the lines (LINES)."))
    return grid_survey(run) if run.given("RASTER") else table_survey(run)


def line_spectra(run: Run, survey: ProfileSurvey, monitor: Monitor) -> dict[Line, ProfileSpectrum]:
    def measure(profile: Profile, monitor: Monitor) -> ProfileSpectrum:
        spacing = run.optional_number("SPACING")
        spectrum = ProfileSpectrum.of(profile, magnetic=run.integer("FIELD") == 1, spacing=spacing, monitor=monitor)
        _describe(spectrum.even, monitor)
        return spectrum

    profiles = {line: Profile(survey.distance[line.rows], survey.value[line.rows]) for line in survey.lines}
    return for_each_line(profiles, measure, monitor)


def _describe(even: EvenProfile, monitor: Monitor) -> None:
    stations, profile = even.stations, even.profile
    summary = tr(
        "{0:,} readings over {1:.6g} m, resampled every {2:.4g} m. Averaged with a neighbour: {3:,}. Gaps: {4:,}."
    )
    readings = int(stations.count.sum())
    monitor.info(
        summary.format(readings, stations.length, even.spacing, readings - len(stations.count), len(stations.gaps))
    )
    start, end = stations.widest_step
    if end - start > stations.length / 4:
        message = tr(
            "The gap from {0:.6g} to {1:.6g} m is over a quarter of the line, so long wavelengths are uncertain."
        )
        monitor.warn(message.format(start, end))
    scatter = np.std(profile.value[profile.usable] - even.resampled(profile.distance[profile.usable]))
    if readings > 1.5 * len(stations.count) and scatter > 2 * np.std(np.diff(stations.value)):
        message = tr(
            "Readings at the same distance differ by about {0:.3g}, and are averaged. If they are on different lines, "
            "give the column that names them (LINE)."
        )
        monitor.warn(message.format(2 * scatter))
