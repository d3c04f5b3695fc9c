from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class RollOffTool(FilterTool):
    tool_id = "rolloff"
    group_id = "classical"
    offers_removed = True

    def displayName(self) -> str:
        return tr("Bhattacharyya and Fuller roll-off")

    def keywords(self) -> str:
        return tr("classical,smooth,nyquist,low-pass,anti-alias,noise")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Leaves a grid untouched up to a fraction of its Nyquist wavenumber, and then cuts off quickly and "
                "smoothly. Use it to take out noise on the scale of the cells, for instance before resampling. The "
                "Nyquist wavelength is two cells."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.number("FLAT", tr("Flat up to (fraction of Nyquist)"), 0.5, lowest=0.001, highest=0.999),
            form.number("FALL", tr("Width of the fall (fraction of Nyquist)"), 0.2, lowest=0.002, highest=1),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.classical import rolloff_filter

        return rolloff_filter(grid, run.number("FLAT"), run.number("FALL"), **shared)
