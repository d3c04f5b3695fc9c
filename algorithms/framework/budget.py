"""The MEMORY parameter, and the budget that it gives a run."""

from __future__ import annotations

from contextlib import AbstractContextManager

from ...core.runtime.memory import IN_MEMORY_SETTINGS
from ...core.runtime.memory_limit import memory_limit
from . import form
from .outputs.temporary import temporary_folder
from .run import Run
from .text import tr

_LEAST_GIGABYTES = 0.001


def memory_option() -> form.Item:
    limit = form.number("MEMORY", tr("Memory to work within (GB)"), lowest=_LEAST_GIGABYTES)
    return form.advanced(form.hinted(limit, tr("Empty: half of the machine's. A larger grid uses scratch files.")))[0]


def memory_budget(run: Run) -> AbstractContextManager[None]:
    """Scratch files go to the run's temporary folder, which the user can move."""
    grids = [each.path.absolute().parent for each in run.grid_outputs()]
    folder = temporary_folder(run)
    return memory_limit(
        run.optional_number("MEMORY"), folder, outputs=grids, obstacle=_obstacle(run), monitor=run.monitor
    )


def _obstacle(run: Run) -> str:
    """The setting, if any, for which the job would refuse a large grid. Naming it saves reading that grid first."""
    if getattr(run.tool, "adapts_at_any_size", False):
        return ""
    for name in filter(run.given, IN_MEMORY_SETTINGS):
        if run.tool.parameterDefinition(name).type() != "boolean" or run.flag(name):
            return name
    return ""
