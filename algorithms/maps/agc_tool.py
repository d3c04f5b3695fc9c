from __future__ import annotations

from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr


class GainControlTool(GridTool):
    tool_id = "agc"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Automatic gain control")

    def keywords(self) -> str:
        return tr("gravity,magnetic,agc,equalise,normalise,enhance,subtle,weak anomalies")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Evens out strong and weak anomalies, so that subtle trends show beside bright ones. Unlike the tilt "
                "angle it keeps each anomaly's shape. Use it on a pole-reduced grid or on its first derivative."
            ),
            tr(
                "Anomalies narrower than the window are divided by their local rms, so the output has no unit and is "
                "for viewing only. The greatest gain keeps the noise of quiet ground down."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.hinted(form.number("WINDOW", tr("Window (m)"), lowest=0), tr("Empty: from the spectrum.")),
            form.number("GAIN", tr("Greatest gain, over that of average ground"), 10, lowest=1, highest=1e6),
            form.number_output("WINDOW_USED", tr("Window used (m)")),
        ]

    def outputs(self) -> list[form.Item]:
        return [form.grid_output("OUTPUT", tr("Evened grid"))]

    def execute(self, run: Run) -> None:
        from ...core.jobs.maps import automatic_gain

        grid, window = grids.read_input(run, copies=FILTER_COPIES + 8), run.optional_number("WINDOW")
        evened = automatic_gain(grid, window, most_gain=run.number("GAIN"), **grids.job_options(run))
        grids.deliver(run, "OUTPUT", evened)
