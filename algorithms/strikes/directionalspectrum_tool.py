from __future__ import annotations

from ..data import grids
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .options import strike_options


class DirectionalSpectrumTool(GridTool):
    tool_id = "directionalspectrum"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Directional spectrum")

    def keywords(self) -> str:
        return tr("strike,direction,rose,anisotropy,trend,fabric,2-d spectrum,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Finds a grid's dominant strikes, and the regional, local and noise bands along and across one of "
                "them. Use it to see what the elliptical filter has to work with."
            ),
            tr(
                "The report shows the 2-D spectrum, a rose of strikes and the two spectra. The table holds those "
                "spectra. The strike and the wavelengths of the breaks are also numeric outputs."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            *strike_options(with_action=False),
            form.number_output("ALONG_SPLIT_WAVELENGTH", tr("Regional to local break along the strike (m)")),
            form.number_output("ALONG_NOISE_WAVELENGTH", tr("Local to noise break along the strike (m)")),
            form.number_output("ACROSS_SPLIT_WAVELENGTH", tr("Regional to local break across the strike (m)")),
            form.number_output("ACROSS_NOISE_WAVELENGTH", tr("Local to noise break across the strike (m)")),
        ]

    def outputs(self) -> list[form.Item]:
        return [
            form.table_output("OUTPUT", tr("Spectra along and across the strike")),
            form.table_output("STRIKES", tr("Dominant strikes"), optional=True, by_default=False),
            form.report_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.spectra import directional_spectrum
        from ..data.columns import stacked
        from ..spectra.table import spectrum_columns
        from .report import describe_directions

        found = directional_spectrum(grids.read_input(run), run.optional_number("STRIKE"), **grids.job_options(run))
        parts = [{"direction": name, **spectrum_columns(getattr(found, name))} for name in ("along", "across")]
        name = grids.input_name(run)
        write_table(run, "OUTPUT", stacked(parts), tr("Directional spectra"))
        strikes, strengths = zip(*found.strikes)
        write_table(run, "STRIKES", {"strike_degrees": strikes, "strength": strengths}, tr("Strikes"))
        if run.wants("REPORT"):
            report = Report(run, name)
            report.paragraph(tr("The strongest anomalies strike at {0:g} degrees.").format(strikes[0]))
            describe_directions(report, found, found.strike)
            report.save()
