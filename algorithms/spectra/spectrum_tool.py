from __future__ import annotations

from ...core.base.wording import amount, length
from ..data import grids
from ..data.table_output import write_table
from ..display.report import Report
from ..display.styles import Style
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from ..optimal.options import field_option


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
        from ...core.design.doubts import note_spectrum
        from ...core.fourier.grid_spectrum import bands_of, centred_spectrum, grid_periodogram
        from ..display.spectrum_plots import add_bands, add_sources, depth_finding, draw_plane_spectrum
        from .table import spectrum_columns

        measured = grid_periodogram(grids.extend_input(run, grids.read_input(run)), monitor=run.monitor.part(0.45, 0.8))
        bands = bands_of(measured, magnetic=run.integer("FIELD") == 1)
        note_spectrum(bands, run.monitor, split=True)
        numbers = {
            "SPLIT_WAVELENGTH": bands.split.wavelength,
            "NOISE_WAVELENGTH": bands.noise_wavelength,
            "REGIONAL_DEPTH": bands.depths[0],
            "LOCAL_DEPTH": bands.depths[1],
            "NOISE_LEVEL": bands.noise_level,
        }
        for name, value in numbers.items():
            run.output_number(name, value)
        write_table(run, "OUTPUT", spectrum_columns(bands), tr("Radial spectrum"))
        if run.wants("SPECTRUM_2D"):
            grids.write_output(
                run, "SPECTRUM_2D", centred_spectrum(measured), Style.FIELD, tr("2-D spectrum"), tr("log10 power")
            )
        if run.wants("REPORT"):
            report = Report(run, grids.input_name(run))
            report.paragraph(
                tr("Noise of about {0} takes over at wavelengths under {1}.").format(
                    amount(bands.noise_level, run.unit or tr("units")), length(bands.noise_wavelength)
                )
                + f" {depth_finding(bands)}"
            )
            add_bands(report, tr("The radially averaged power spectrum, its fit and its bands."), bands)
            report.table(
                [tr("Quantity"), tr("Value")], [(self.outputDefinition(n).description(), v) for n, v in numbers.items()]
            )
            add_sources(report, {tr("Fit"): bands.fitted})
            plane = centred_spectrum(measured)
            report.figure(tr("The 2-D power spectrum."), lambda f: draw_plane_spectrum(f.subplots(), plane), 5.5, 7)
            report.save()
