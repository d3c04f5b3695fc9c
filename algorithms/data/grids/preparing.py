"""Checks an input for damage, and makes it ready for the FFT."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...framework import form
from ...framework.run import Run
from ...framework.text import tr

if TYPE_CHECKING:
    from ....core.base.grid import Grid
    from ....core.fourier.edges import Extended


def check_option() -> form.Item:
    return form.advanced(form.flag("CHECK", tr("Check for fill values, spikes and other damage"), True))[0]


def check_input(run: Run, grid: Grid) -> Grid:
    """For a tool that does not extend its grid."""
    from ....core.cleaning.preparation import checked

    return checked(grid, run.flag("CHECK"), run.monitor.paused())


def extend_input(run: Run, grid: Grid) -> Extended:
    """Check, fill and extend as CHECK and EDGES ask. This is a run's stretch from 10 to 45 %."""
    from ....core.cleaning.preparation import prepare
    from ....core.fourier.edges import Edges

    return prepare(grid, Edges(run.integer("EDGES")), check=run.flag("CHECK"), monitor=run.monitor.part(0.1, 0.45))


def job_options(run: Run) -> dict[str, Any]:
    """The keywords that grid jobs share. The job is a run's stretch from 10 to 90 %, between reading and writing."""
    from ....core.fourier.edges import Edges

    options: dict[str, Any] = {"monitor": run.monitor.part(0.1, 0.9)}
    if run.tool.parameterDefinition("CHECK") is not None:
        options["check"] = run.flag("CHECK")
    if run.given("EDGES"):
        options["edges"] = Edges(run.integer("EDGES"))
    return options
