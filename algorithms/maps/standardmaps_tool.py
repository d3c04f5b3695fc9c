from __future__ import annotations

from ...core.base.errors import InputError
from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.field_direction import field_options, given_direction, require_direction
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from ..optimal.separate_tool import adaptive_option


class StandardMapsTool(GridTool):
    tool_id = "standardmaps"
    group_id = "everyday"
    takes_any_size = True
    adapts_at_any_size = True

    def displayName(self) -> str:
        return tr("Standard maps")

    def keywords(self) -> str:
        return tr("gravity,magnetic,rtp,1vd,tilt,analytic signal,horizontal gradient,residual,edges,suite,all")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Makes the usual set of maps in one run: reduced to the pole, first vertical derivative, tilt, "
                "analytic signal, horizontal gradient and residual. Leave out any that you do not want."
            ),
            tr(
                "For magnetics, give the survey date or the field's direction. The maps are then made from the "
                "reduced field, all but the analytic signal, whose point is to need no direction. For gravity, leave "
                "the three empty."
            ),
        ]

    def options(self) -> list[form.Item]:
        split = form.number("SPLIT_WAVELENGTH", tr("Residual: split at wavelength (m)"), lowest=0)
        return [
            *field_options(),
            *form.advanced(
                form.hinted(split, tr("Empty: from the grid.")),
                adaptive_option(tr("Residual: keep anomalies whole (adaptive)")),
            ),
            form.number_output("WAVELENGTH_USED", tr("Split wavelength used (m)")),
        ]

    def outputs(self) -> list[form.Item]:
        labels = {
            "RTP": tr("Reduced to the pole"),
            "DERIVATIVE": tr("First vertical derivative"),
            "TILT": tr("Tilt angle"),
            "ANALYTIC_SIGNAL": tr("Analytic signal"),
            "HORIZONTAL_GRADIENT": tr("Horizontal gradient"),
            "RESIDUAL": tr("Residual"),
        }
        return [form.grid_output(name, label, optional=True) for name, label in labels.items()]

    def check(self, run: Run) -> None:
        if not any(run.wants(output.name()) for output in self.destinationParameterDefinitions()):
            raise InputError(tr("Choose at least one map to make."))
        if _has_direction(run):
            require_direction(run)

    def execute(self, run: Run) -> None:
        from ...core.jobs.maps import standard_maps

        wanted = [each.name().lower() for each in self.destinationParameterDefinitions() if run.wants(each.name())]
        maps = standard_maps(
            grids.read_input(run, copies=FILTER_COPIES + 10),
            **given_direction(run),
            maps=wanted,
            split=run.optional_number("SPLIT_WAVELENGTH"),
            adaptive=run.flag("ADAPTIVE"),
            **grids.job_options(run),
        )
        for name in wanted:
            grids.deliver(run, name.upper(), getattr(maps, name))


def _has_direction(run: Run) -> bool:
    return any(run.given(name) for name in ("INCLINATION", "DECLINATION", "DATE"))
