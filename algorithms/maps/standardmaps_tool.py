from __future__ import annotations

from ...core.base.errors import InputError
from ...core.base.wording import length, per_metre
from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.field_direction import field_direction, field_options, require_direction
from ..display.styles import Style
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr


class StandardMapsTool(GridTool):
    tool_id = "standardmaps"
    group_id = "everyday"
    takes_any_size = True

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
            *form.advanced(form.hinted(split, tr("Empty: from the spectrum."))),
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
        from ...core.fourier.filters.magnetic import Direction, ReduceToPole
        from ...core.maps.standard import MAPS, make_maps

        extended = grids.extend_input(run, grids.read_input(run, copies=FILTER_COPIES + 10))
        source, to_pole = run.source, None
        if source.should_reduce(has_direction=_has_direction(run), monitor=run.monitor):
            to_pole = ReduceToPole(Direction(*field_direction(run, extended.grid)))
            to_pole.note_stabilising(run.monitor)
        wanted = [name for name in MAPS if run.wants(name.upper())]
        if wanted == ["rtp"] and to_pole is None:
            raise InputError(tr("Only the reduction to the pole is asked for, and it cannot be made. See the log."))
        maps = make_maps(
            extended, to_pole, wanted, run.optional_number("SPLIT_WAVELENGTH"), run.monitor.part(0.45, 0.9)
        )
        del extended
        if maps.split is not None:
            run.output_number("WAVELENGTH_USED", maps.split)
        reduced = source if to_pole is None else source.after("rtp", "OUTPUT", "RTP")
        for name, style, title, unit, made_from in (
            ("RTP", Style.FIELD, "RTP", per_metre(0), source),
            ("DERIVATIVE", Style.DIVERGING, tr("1VD"), per_metre(1), reduced),
            ("TILT", Style.DIVERGING, tr("Tilt"), "degrees", reduced),
            ("ANALYTIC_SIGNAL", Style.FIELD, tr("Analytic signal"), per_metre(1), source),
            ("HORIZONTAL_GRADIENT", Style.FIELD, tr("Horizontal gradient"), per_metre(1), reduced),
            ("RESIDUAL", Style.DIVERGING, tr("Residual {0}").format(length(maps.split or 0)), per_metre(0), reduced),
        ):
            if (grid := getattr(maps, name.lower())) is not None:
                grids.write_output(run, name, grid, style, title, unit, made_from=made_from)


def _has_direction(run: Run) -> bool:
    return any(run.given(name) for name in ("INCLINATION", "DECLINATION", "DATE"))
