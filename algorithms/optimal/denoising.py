"""The design step of the tools that apply the optimal filter against noise, with or without an operator."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from ..display.styles import Style
from ..framework.linear import FilterPlan
from ..framework.run import Run
from .options import publish, read_problem

if TYPE_CHECKING:
    from ...core.edges import Extended


def denoising_design(run: Run, extended: Extended, title: str, *, depth: float = 0.0, order: float = 0.0) -> FilterPlan:
    from ...core.design.optimal import design_denoising
    from ...core.filters.base import Complement
    from .report import describe, summary

    designed = design_denoising(*read_problem(run, extended), depth=depth, order=order, monitor=run.monitor)
    publish(run, designed)
    removes = Complement(replace(designed.filter, depth=0.0, order=0.0)) if depth or order else None
    style = Style.DIVERGING if order else Style.FIELD
    return FilterPlan(designed.filter, title, style, partial(describe, design=designed), summary(designed), removes)
