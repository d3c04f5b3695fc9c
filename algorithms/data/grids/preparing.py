"""The options that every grid job takes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...framework import form
from ...framework.run import Run
from ...framework.text import tr

if TYPE_CHECKING:
    pass


def check_option() -> form.Item:
    return form.advanced(form.flag("CHECK", tr("Check for fill values, spikes and other damage"), True))[0]


def job_options(run: Run) -> dict[str, Any]:
    """The keywords that grid jobs share. The job is a run's stretch from 10 to 90 %, between reading and writing."""
    from ....core.fourier.edges import Edges

    options: dict[str, Any] = {"monitor": run.monitor.part(0.1, 0.9)}
    if run.tool.parameterDefinition("CHECK") is not None:
        options["check"] = run.flag("CHECK")
    if run.given("EDGES"):
        options["edges"] = Edges(run.integer("EDGES"))
    return options
