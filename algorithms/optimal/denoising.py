"""What the tools that apply the optimal filter against noise share, with or without an operator."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ...core.base.wording import per_metre
from ..display.styles import Style
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr
from .options import optimal_options, publish, read_problem

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.design.adaptive.design import AdaptiveDesign
    from ...core.fourier.edges import Extended


@dataclass(frozen=True)
class DenoisingPlan(FilterPlan):
    """If there is an `adaptive` design, it is applied in place of the filter."""

    adaptive: AdaptiveDesign | None = None


class DenoisingTool(LinearTool):
    group_id = "transforms"
    offers_report = True

    def check(self, run: Run) -> None:
        super().check(run)
        if run.flag("ADAPTIVE") and run.wants("FILTER"):
            raise InputError(
                tr(
                    "A filter that adapts to each place is not linear and fits this grid alone, so it cannot be saved. "
                    "Leave FILTER empty, or turn ADAPTIVE off."
                )
            )

    def apply(self, run: Run, extended: Extended, design: FilterPlan) -> list[Grid]:
        from ...core.design.adaptive.filtering import apply_adaptive

        if not isinstance(design, DenoisingPlan) or design.adaptive is None:
            return super().apply(run, extended, design)
        if not (design.removes and run.wants("REPORT")):
            return [apply_adaptive(extended, design.adaptive, monitor=run.monitor.part(0.7, 0.9))]
        result = apply_adaptive(extended, design.adaptive, monitor=run.monitor.part(0.7, 0.8))
        kept = apply_adaptive(extended, design.adaptive, with_operator=False, monitor=run.monitor.part(0.8, 0.9))
        return [result, extended.grid.minus(kept)]


def adaptive_help() -> str:
    return tr(
        "One filter for a whole grid blurs its busy parts and leaves noise in its quiet ones. 'Adapt to each place' "
        "follows the strength and the strike of the geology, and the noise of each survey in a mosaic. It takes a few "
        "times as long, and the report maps the cut-off. The result is then not linear, so no filter can be saved."
    )


def denoising_options() -> list[form.Item]:
    return [*optimal_options(), form.flag("ADAPTIVE", tr("Adapt to each place and direction"))]


def denoising_design(run: Run, extended: Extended, title: str, *, depth: float = 0.0, order: float = 0.0) -> FilterPlan:
    from ...core.design.adaptive.design import design_adaptive
    from ...core.design.optimal import Design, design_denoising
    from ...core.fourier.filters.base import Complement
    from . import adaptive_report, report

    problem, adaptive = read_problem(run, extended), None
    if run.flag("ADAPTIVE"):
        adaptive = design_adaptive(extended, *problem, depth=depth, order=order, monitor=run.monitor.part(0.55, 0.7))
        designed: Design = adaptive
        describe, summary = (
            partial(adaptive_report.describe, design=adaptive),
            adaptive_report.summary(adaptive, run.unit),
        )
        title = tr("{0}, adaptive").format(title)
        run.monitor.info(summary)
    else:
        designed = design_denoising(*problem, depth=depth, order=order, monitor=run.monitor)
        describe, summary = partial(report.describe, design=designed), report.summary(designed)
    publish(run, designed)
    removes = Complement(replace(designed.filter, depth=0.0, order=0.0)) if depth or order else None
    style = Style.DIVERGING if order else Style.FIELD
    return DenoisingPlan(designed.filter, title, style, describe, summary, removes, per_metre(order), adaptive)
