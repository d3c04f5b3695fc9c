from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .denoising import DenoisingTool
from .options import design_outputs, read_settings, spectra_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class WienerTool(DenoisingTool):
    tool_id = "wiener"
    group_id = "classical"
    offers_removed = True

    def displayName(self) -> str:
        return tr("Wiener filter with given spectra")

    def keywords(self) -> str:
        return tr("wiener,classical,optimal,spectra,point pole,noise level,smooth")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Applies the Wiener filter S / (S + N) for spectra that you give. Use it when you know the sources' "
                "depths or the noise level, or have sample grids, and want the same filter whatever the data show."
            ),
            tr(
                "A point source has the amplitude spectrum A exp(-H k), times k if it is magnetic. Whatever you leave "
                "empty is fitted to the grid. The base level is kept."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [*spectra_options(), *design_outputs()]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.optimal import wiener_filter

        return wiener_filter(grid, read_settings(run), **shared)
