from __future__ import annotations

from typing import TYPE_CHECKING, cast

from ...core.base.wording import amount, length
from ..data import grids
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from ..optimal.options import field_option

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class SpectrumTool(GridTool):
    tool_id = "spectrum"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Power spectrum")

    def keywords(self) -> str:
        return tr(
            "gravity,magnetic,radially averaged,depth to basement,noise floor,spector,grant,cut-off,2-d spectrum,fft"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Measures a grid's radially averaged power spectrum, fits source depths and a noise floor to it, and "
                "finds the breaks between the regional, local and noise bands. Use it to learn what a grid holds, or "
                "to pass a cut-off to another tool in a model."
            ),
            tr(
                "Power is a density, in field units squared times square metres, and its logarithm is to base 10. "
                "Depths are below the survey and are upper limits, since wide bodies look deeper than they are. The "
                "2-D spectrum's coordinates are cycles per kilometre east and north, so view it apart from the map."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            *form.advanced(field_option()),
            form.number_output("SPLIT_WAVELENGTH", tr("Regional to local break (m)")),
            form.number_output("NOISE_WAVELENGTH", tr("Local to noise break (m)")),
            form.number_output("REGIONAL_DEPTH", tr("Slope depth on the regional side of the break (m)")),
            form.number_output("LOCAL_DEPTH", tr("Slope depth on the local side of the break (m)")),
            form.number_output("NOISE_LEVEL", tr("Noise level (standard deviation, field units)")),
        ]

    def outputs(self) -> list[form.Item]:
        return [
            form.table_output("OUTPUT", tr("Radial spectrum")),
            form.report_output(),
            form.grid_output("SPECTRUM_2D", tr("2-D spectrum"), optional=True, by_default=False),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.spectra import power_spectrum
        from ..display.spectrum_plots import add_bands, add_sources, depth_finding, draw_plane_spectrum
        from .table import spectrum_columns

        magnetic, plane = run.integer("FIELD") == 1, run.wants("SPECTRUM_2D") or run.wants("REPORT")
        bands = power_spectrum(grids.read_input(run), magnetic=magnetic, plane=plane, **grids.job_options(run))
        write_table(run, "OUTPUT", spectrum_columns(bands), tr("Radial spectrum"))
        grids.deliver(run, "SPECTRUM_2D", bands.plane)
        if run.wants("REPORT"):
            report = Report(run, grids.input_name(run))
            report.paragraph(
                tr("Noise of about {0} takes over at wavelengths under {1}.").format(
                    amount(bands.noise_level, run.unit or tr("units")), length(bands.noise_wavelength)
                )
                + f" {depth_finding(bands)}"
            )
            add_bands(report, tr("The radially averaged power spectrum, its fit and its bands."), bands)
            numbers = [each for each in self.outputDefinitions() if each.type() == "outputNumber"]
            report.table(
                [tr("Quantity"), tr("Value")], [(each.description(), run.results[each.name()]) for each in numbers]
            )
            add_sources(report, {tr("Fit"): bands.fitted})
            picture = cast("Grid", bands.plane)
            report.figure(tr("The 2-D power spectrum."), lambda f: draw_plane_spectrum(f.subplots(), picture), 5.5, 7)
            report.save()
