"""Writes a separation back at the survey's own rows. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import numpy as np

from ...core.io.tables.copying import distinct_names
from ...core.profiles.lines import Line
from ...core.profiles.separation import Separation
from ..data.table_output import write_table
from ..framework.run import Run
from ..framework.text import tr
from .survey import ProfileSurvey

_PARTS = ("denoised", "regional", "residual", "noise")


def write_stations(run: Run, survey: ProfileSurvey, separations: dict[Line, Separation]) -> None:
    wanted = {name: name for name in _PARTS} | ({"regional_sd": "uncertainty"} if run.flag("UNCERTAINTY") else {})
    parts = np.full((len(wanted), len(survey.value)), np.nan)
    for line, separation in separations.items():
        parts[:, line.rows] = [getattr(separation, part) for part in wanted.values()]
    own = survey.attributes()
    added = {
        "distance_m": survey.distance.tolist(),
        "observed": survey.value.tolist(),
        **dict(zip(wanted, parts.tolist())),
    }
    # A table that already has the distances or the readings under these names need not have them twice.
    added = {name: values for name, values in added.items() if name in wanted or (name, _with_nulls(values)) not in own}
    names = distinct_names([*(name for name, _ in own), *added])
    if renamed := [new for new, usual in zip(names[len(own) :], added) if new != usual]:
        run.monitor.warn(
            tr("The input has columns of the same name, so results are in {0}.").format(", ".join(renamed))
        )
    columns = dict(zip(names, [*(values for _, values in own), *added.values()]))
    points = None
    if survey.points is not None:
        points = [(x, y) if np.isfinite(x + y) else None for x, y in survey.points.tolist()]
    residual = names[len(own) + list(added).index("residual")]
    write_table(run, "OUTPUT", columns, tr("Separated profile"), points=points, crs=survey.crs, coloured_by=residual)


def _with_nulls(values: list[float]) -> list[object]:
    return [value if value == value else None for value in values]
