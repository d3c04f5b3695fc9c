from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .options import field_option

if TYPE_CHECKING:
    from ...core.design.slices import Slice

_OUTPUTS = [f"SLICE_{number}" for number in range(1, 7)]


class DepthSlicesTool(GridTool):
    tool_id = "depthslices"
    group_id = "filters"

    def displayName(self) -> str:
        return tr("Depth slices")

    def keywords(self) -> str:
        return tr("gravity,magnetic,matched filter,pseudo-depth,layers,bands,band-pass,separation,regional,residual")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Divides a grid into bands of wavelength, from shallow sources to deep, that add up to the input. Use "
                "it where one split into regional and residual is too few. The splits are read from the spectrum "
                "unless you give them."
            ),
            tr(
                "Slice 1 is the shallowest, and the last holds the base level. Outputs beyond the last slice are not "
                "written. Each slice's depth is the slope of the spectrum within it: an upper limit, since wide "
                "shallow bodies fall into the deep slices too."
            ),
        ]

    def options(self) -> list[form.Item]:
        count = form.integer("COUNT", tr("Number of slices"), lowest=2, highest=len(_OUTPUTS))
        return [
            form.hinted(count, tr("Empty: as the spectrum suggests.")),
            form.hinted(form.text("WAVELENGTHS", tr("Or split at these wavelengths (m)")), tr("Such as 2000; 8000.")),
            *form.advanced(field_option()),
            form.number_output("COUNT_USED", tr("Number of slices used")),
        ]

    def outputs(self) -> list[form.Item]:
        return [
            *(form.grid_output(name, tr("Slice {0}").format(n), optional=n > 1) for n, name in enumerate(_OUTPUTS, 1)),
            form.table_output("TABLE", tr("Wavelengths and depths of the slices"), optional=True, by_default=False),
            form.report_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.number_lists import parse_numbers
        from ...core.jobs.separation import depth_slices

        slices = depth_slices(
            grids.read_input(run, copies=FILTER_COPIES + 12),
            parse_numbers(run.text("WAVELENGTHS"), "WAVELENGTHS").tolist(),
            count=run.optional_integer("COUNT"),
            magnetic=run.integer("FIELD") == 1,
            **grids.job_options(run),
        )
        if skipped := [name for name in _OUTPUTS[: len(slices)] if not run.wants(name)]:
            message = tr("The outputs do not add up to the input, as some slices are not written: {0}.")
            run.monitor.warn(message.format(", ".join(skipped)))
        for name, each in zip(_OUTPUTS, slices):
            grids.deliver(run, name, each.grid)
        table: dict[str, list] = {
            "slice": list(range(1, len(slices) + 1)),
            "shortest_m": [each.shortest for each in slices],
            "longest_m": [*(each.longest for each in slices[:-1]), None],
            "depth_m": [each.depth for each in slices],
        }
        write_table(run, "TABLE", table, tr("Slices"))
        if run.wants("REPORT"):
            _write_report(run, slices, zip(*table.values()))


def _write_report(run: Run, slices: list[Slice], rows: Iterable[tuple]) -> None:
    from ..display.spectrum_plots import add_spectrum

    report = Report(run, grids.input_name(run))
    report.paragraph(
        tr(
            "The field was divided by wavelength into {0} slices that add up to it. Each depth is an upper limit for "
            "the sources that rule its slice, read from the slope of the spectrum there."
        ).format(len(slices))
    )
    report.table([tr("Slice"), tr("Shortest wavelength (m)"), tr("Longest (m)"), tr("Depth, at most (m)")], rows)
    grids.add_grids(report, {each.grid.history.title: each.grid for each in slices})
    bands = slices[0].grid.history.design
    breaks = {tr("Split {0}").format(n): math.tau / each.longest for n, each in enumerate(slices[:-1], 1)}
    add_spectrum(report, tr("The spectrum, and its splits."), bands.measured, {tr("Fit"): bands.fitted}, breaks)
    report.save()
