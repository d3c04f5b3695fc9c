"""The form and design step of the Butterworth, Gaussian and cosine filters."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ...core.base.wording import length
from ..display.styles import Style
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended
    from ...core.fourier.filters.base import Filter

_CUTOFFS = ("WAVELENGTH", "SECOND_WAVELENGTH")


def pass_names() -> list[str]:
    return [tr("Low-pass"), tr("High-pass"), tr("Band-pass"), tr("Band-reject")]


def pass_help() -> str:
    return tr(
        "A low-pass keeps wavelengths longer than the cut-off, and a high-pass those shorter. The gain is one half at "
        "the cut-off. Left empty, the cut-off is the break between regional and local anomalies in the grid's "
        "spectrum, and a band runs from there to where noise takes over."
    )


class PassTool(LinearTool):
    """A subclass gives the low-pass shape; the other passes are built from it."""

    offers_removed = True

    def shape_options(self) -> list[form.Item]:
        return []

    def low_pass(self, run: Run, wavelength: float) -> Filter:
        raise NotImplementedError

    def options(self) -> list[form.Item]:
        return [
            form.choice("PASS", tr("Pass"), pass_names()),
            form.hinted(
                form.number("WAVELENGTH", tr("Cut-off wavelength (m)"), lowest=0), tr("Empty: from the spectrum.")
            ),
            form.hinted(
                form.number("SECOND_WAVELENGTH", tr("Other end of a band (m)"), lowest=0),
                tr("Empty: where noise takes over."),
            ),
            *self.shape_options(),
            form.number_output("WAVELENGTH_USED", tr("Cut-off wavelength used (m)")),
            form.number_output("SECOND_WAVELENGTH_USED", tr("Other end used (m)")),
        ]

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.design.cutoffs import design_pass
        from ...core.fourier.filters.passes import Pass

        kind = Pass(run.integer("PASS"))
        first, second = map(run.optional_number, _CUTOFFS)
        monitor = run.monitor.part(0.45, 0.55)
        designed, cutoffs = design_pass(extended, partial(self.low_pass, run), kind, first, second, monitor)
        for name, cutoff in zip(_CUTOFFS, cutoffs):
            run.output_number(f"{name}_USED", cutoff)
        span = " to ".join(map(length, sorted(cutoffs)))
        style = Style.FIELD if kind in (Pass.LOW, Pass.REJECT) else Style.DIVERGING
        return FilterPlan(designed, f"{pass_names()[kind]} {span}", style)
