"""The form and design step of the Butterworth, Gaussian and cosine filters."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ..core.errors import InputError
from . import form
from .linear import Design, LinearTool
from .run import Run
from .styles import Style
from .text import tr

if TYPE_CHECKING:
    from ..core.edges import Extended
    from ..core.filters.base import Filter
    from ..core.grid import Grid


def pass_names() -> list[str]:
    return [tr("Low-pass"), tr("High-pass"), tr("Band-pass"), tr("Band-reject")]


def pass_help() -> str:
    return tr(
        "A low-pass keeps wavelengths longer than the cut-off, and a high-pass those shorter. A band runs from the "
        "cut-off up to the long cut-off. The gain is one half at each cut-off. Empty cut-offs are read from the "
        "spectrum: the break between regional and local, and for a band also the break between local and noise."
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
            form.number("WAVELENGTH", tr("Cut-off wavelength (m; empty = from the spectrum)"), lowest=0),
            form.number("LONG_WAVELENGTH", tr("Long cut-off of a band (m; empty = from the spectrum)"), lowest=0),
            *self.shape_options(),
            form.number_output("WAVELENGTH_USED", tr("Cut-off wavelength used (m)")),
            form.number_output("LONG_WAVELENGTH_USED", tr("Long cut-off used (m)")),
        ]

    def design(self, run: Run, extended: Extended) -> Design:
        from ..core.filters.passes import Pass, pass_filter
        from ..core.spectra.analysis import grid_bands

        kind = Pass(run.integer("PASS"))
        is_band = kind in (Pass.BAND, Pass.REJECT)
        short, long = run.optional_number("WAVELENGTH"), run.optional_number("LONG_WAVELENGTH")
        if long is not None and not is_band:
            run.monitor.warn(tr("LONG_WAVELENGTH is used only by a band-pass or band-reject filter."))
        long = long if is_band else math.inf
        if short is not None:
            require_sampled(extended.grid, tr("The cut-off wavelength"), short)
        if short is None or long is None:
            bands = grid_bands(extended, monitor=run.monitor.part(0.45, 0.55))
            noise = max(bands.noise_wavelength, 2 * bands.cell)
            short = short or (min(noise, (long or bands.split.wavelength) / 2) if is_band else bands.split.wavelength)
            long = bands.split.wavelength if long is None else long
        run.output_number("WAVELENGTH_USED", short)
        if is_band:
            run.output_number("LONG_WAVELENGTH_USED", long)
        span = f"{short:.0f}-{long:.0f}" if is_band else f"{short:.0f}"
        designed = pass_filter(lambda wavelength: self.low_pass(run, wavelength), kind, short, long)
        style = Style.FIELD if kind in (Pass.LOW, Pass.REJECT) else Style.DIVERGING
        return Design(designed, f"{pass_names()[kind].lower()} {span} m", style)
