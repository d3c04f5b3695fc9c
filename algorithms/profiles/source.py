"""Reads the survey that a form names. Import this only while a tool runs."""

from __future__ import annotations

from ...core.base.errors import InputError
from ...core.base.profile import Profile
from ...core.profiles.lines import Line
from ..framework.run import Run
from ..framework.text import tr
from .from_grid import grid_survey
from .from_table import table_survey
from .survey import ProfileSurvey


def read_survey(run: Run) -> ProfileSurvey:
    """This is the first 10 % of a run."""
    if sum(run.given(name) for name in ("INPUT", "LAYER", "RASTER")) != 1:
        raise InputError(tr("Choose one source: a table file (INPUT), a layer (LAYER), or a grid (RASTER) with lines."))
    if run.given("RASTER") != run.given("LINES"):
        raise InputError(tr("To read profiles from a grid, give both the grid (RASTER) and the lines (LINES)."))
    return grid_survey(run) if run.given("RASTER") else table_survey(run)


def profiles_of(survey: ProfileSurvey) -> dict[Line, Profile]:
    return {line: Profile(survey.distance[line.rows], survey.value[line.rows]) for line in survey.lines}
