from __future__ import annotations

from typing import TYPE_CHECKING

from .. import form
from ..cutoffs import require_sampled
from ..linear import Design, LinearTool
from ..run import Run
from ..strikes.options import lazy_directions
from ..text import tr

if TYPE_CHECKING:
    from ...core.edges import Extended


class DecorrugateTool(LinearTool):
    tool_id = "decorrugate"
    group_id = "filters"
    offers_removed = True
    offers_report = True

    def displayName(self) -> str:
        return tr("Remove flight-line noise")

    def keywords(self) -> str:
        return tr("decorrugation,microlevelling,levelling,stripes,corrugation,airborne,lines,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Removes the stripes that levelling errors leave along flight lines. It takes out what is both "
                "narrower than four line spacings across the lines and long along them."
            ),
            tr(
                "Look at what was removed: geology that runs along the lines goes too. If it shows, lengthen the "
                "shortest stripe. The line spacing cannot be read reliably from a grid, so give it if you know it."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.number("AZIMUTH", tr("Line direction (degrees; empty = from the spectrum)"), lowest=-360, highest=360),
            form.number("LINE_SPACING", tr("Line spacing (m; empty = five cells)"), lowest=0),
            form.number(
                "LENGTH", tr("Shortest wavelength of a stripe along its line (m; empty = 30 line spacings)"), lowest=0
            ),
            form.number_output("AZIMUTH_USED", tr("Line direction used (degrees)")),
            form.number_output("LINE_SPACING_USED", tr("Line spacing used (m)")),
        ]

    def design(self, run: Run, extended: Extended) -> Design:
        from ...core.filters.directional import Decorrugation

        azimuth, spacing, length = (run.optional_number(name) for name in ("AZIMUTH", "LINE_SPACING", "LENGTH"))
        if azimuth is None:
            azimuth = lazy_directions(run, extended)().stripe_azimuth()
        if spacing is None:
            spacing = 5 * max(extended.grid.lattice.spacing)
        if length is None:
            length = 30 * spacing
        require_sampled(extended.grid, tr("Twice the line spacing"), 2 * spacing)
        require_sampled(extended.grid, tr("The wavelength along the lines"), length)
        run.output_number("AZIMUTH_USED", azimuth)
        run.output_number("LINE_SPACING_USED", spacing)
        run.chose("LENGTH", length)
        summary = tr("Stripes along {0:g} degrees were removed, for lines {1:.4g} m apart.").format(azimuth, spacing)
        return Design(Decorrugation(azimuth, 4 * spacing, length), tr("decorrugated"), summary=summary)
