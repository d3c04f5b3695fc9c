from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class RollOffTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.fourier.filters.classical import nyquist_roll_off

        return FilterPlan(
            nyquist_roll_off(extended.grid.lattice, run.number("FLAT"), run.number("FALL")), tr("Roll-off")
        )
