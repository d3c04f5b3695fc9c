from __future__ import annotations

from ..data import grids
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import options as fir_options


class FirDesignTool(Tool):
    tool_id = "firdesign"
    group_id = "design"

    def displayName(self) -> str:
        return tr("Design and compare FIR filters")

    def keywords(self) -> str:
        return tr("fir,taps,coefficients,weights,chebyshev,remez,parks-mcclellan,hanning,ripple,transition,response")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Designs one filter in three ways and compares them: minimax, Chebyshev nodes and the Hanning window. "
                "Use it to choose a design and a length, or to get taps for a convolution in other software."
            ),
            tr(
                "The taps table has a row for each tap and a column for each design, all of the same length. The "
                "figures table and the report give each design's ripple, and the width in which its gain falls from "
                "90 % to 10 %. The leading design sets the length if that is empty, gives the numeric outputs, and is "
                "the one saved as a filter for grids."
            ),
            tr(
                "As designed, a low-pass's taps may sum to 1.02, which would turn a base level of 50,000 nT into "
                "51,000. They are corrected to sum to 1 unless you ask otherwise; a saved filter always is."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            form.number("SPACING", tr("Sample spacing (m)"), 100),
            fir_options.pass_choice(),
            form.number("WAVELENGTH", tr("Cut-off wavelength (m; empty = ten samples)"), lowest=0),
            form.number("SECOND_WAVELENGTH", tr("Other end of a band (m)"), lowest=0),
            *fir_options.shape_options(),
            *form.advanced(
                form.choice("DESIGN", tr("Leading design"), fir_options.design_names()),
                form.flag("KEEP_LEVEL", tr("Correct the taps so that they never scale a base level"), True),
            ),
            form.table_output("OUTPUT", tr("Taps")),
            form.table_output("FIGURES", tr("Figures of each design"), optional=True, by_default=False),
            form.report_output(),
            grids.filter_output(),
            *fir_options.design_numbers(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.passes import fir_designs
        from .responses import add_responses, figure_columns

        designs = fir_designs(run.number("SPACING"), **fir_options.given_design(run), monitor=run.monitor)
        leading, firs = designs.leading, designs.every
        keep_level, spacing, half = run.flag("KEEP_LEVEL"), run.number("SPACING"), leading.length // 2
        places = range(-half, half + 1)
        taps = {fir.method.name.lower(): fir.taps(keep_level=keep_level) for fir in firs}
        write_table(run, "OUTPUT", {"tap": places, "offset_m": [n * spacing for n in places], **taps}, tr("FIR taps"))
        write_table(run, "FIGURES", figure_columns(firs, keep_level=keep_level), tr("FIR figures"))
        grids.save_filter(run, leading.filter)
        run.monitor.advance(0.7)
        if run.wants("REPORT"):
            subject = tr("Cut-off {0:g} m, on samples {1:g} m apart").format(leading.edges[0].wavelength, spacing)
            report = Report(run, subject)
            add_responses(report, firs, keep_level=keep_level)
            report.save()
