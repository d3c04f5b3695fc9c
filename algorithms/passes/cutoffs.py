"""The form and design step of the Butterworth, Gaussian and cosine filters."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ..display.styles import Style
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.edges import Extended
    from ...core.filters.base import Filter
    from ...core.grid import Grid


def pass_names() -> list[str]:
    return [tr("Low-pass"), tr("High-pass"), tr("Band-pass"), tr("Band-reject")]


def pass_help() -> str:
    return tr(
        "A low-pass keeps wavelengths longer than the cut-off, and a high-pass those shorter. The gain is one half at "
        "the cut-off. Left empty, the cut-off is the break between regional and local anomalies in the grid's "
        "spectrum, and a band runs from there to where noise takes over."
    )


def require_sampled(grid: Grid, what: str, wavelength: float) -> None:
    shortest = 2 * min(grid.lattice.spacing)
    if wavelength < shortest * (1 - 1e-9):
        raise InputError(
            tr("{0} must be at least {1:.6g} m, two cells, which is the Nyquist wavelength; not {2:g}.").format(
                what, shortest, wavelength
            )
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
        from ...core.filters.passes import Pass, pass_filter
        from ...core.spectra.analysis import grid_bands

        kind = Pass(run.integer("PASS"))
        is_band = kind in (Pass.BAND, Pass.REJECT)
        first, second = run.optional_number("WAVELENGTH"), run.optional_number("SECOND_WAVELENGTH")
        if second is not None and not is_band:
            run.monitor.warn(tr("SECOND_WAVELENGTH is used only by a band-pass or band-reject filter."))
        bands = lru_cache(lambda: grid_bands(extended, monitor=run.monitor.part(0.45, 0.55)))
        cutoffs = [bands().split.wavelength if first is None else first]
        if is_band:
            cutoffs.append(bands().noise_wavelength if second is None else second)
        for name, cutoff in zip(("WAVELENGTH", "SECOND_WAVELENGTH"), cutoffs):
            require_sampled(extended.grid, name, cutoff)
            run.output_number(f"{name}_USED", cutoff)
        span = "-".join(f"{cutoff:.0f}" for cutoff in sorted(cutoffs))
        designed = pass_filter(lambda wavelength: self.low_pass(run, wavelength), kind, *sorted(cutoffs))
        style = Style.FIELD if kind in (Pass.LOW, Pass.REJECT) else Style.DIVERGING
        return FilterPlan(designed, f"{pass_names()[kind].lower()} {span} m", style)
