from __future__ import annotations

from typing import TYPE_CHECKING

from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import options, results

if TYPE_CHECKING:
    from ...core.profiles.lines import Line
    from ...core.profiles.spectrum import ProfileSpectrum

_NUMBERS = {
    "SPLIT_WAVELENGTH": "split_m",
    "NOISE_WAVELENGTH": "noise_m",
    "REGIONAL_DEPTH": "regional_z",
    "LOCAL_DEPTH": "local_z",
    "NOISE_LEVEL": "noise_sd",
}


class ProfileSpectrumTool(Tool):
    tool_id = "profilespectrum"
    group_id = "profiles"

    def displayName(self) -> str:
        return tr("Profile spectrum and depths")

    def keywords(self) -> str:
        return tr("profile,line,traverse,transect,gravity,magnetic,power spectrum,depth,spector,grant,break,noise,1d")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Measures the log power spectrum of profiles, and reads source depths and breaks from it. Use it to "
                "see whether regional and local anomalies can be parted, at what wavelength, and how noisy a line is."
            ),
            options.source_help(),
            tr(
                "The spectrum table has a row for each wavenumber of each line. The split wavelength parts regional "
                "from local anomalies, and noise takes over below the noise wavelength, which is two samples if it "
                "never does. With several lines, the numeric outputs are medians."
            ),
            tr(
                "Depths are below the stations, and are right for thin bodies that run far across the line. Compact "
                "bodies read up to a quarter too shallow, and wide ones too deep."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *options.profile_source(),
            *options.source_options(),
            form.table_output("OUTPUT", tr("Spectrum")),
            results.summary_output(),
            form.report_output(),
            *(form.number_output(name, results.headings()[key]) for name, key in _NUMBERS.items()),
            *results.shared_numbers(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.profiles import profile_spectra
        from ..data.columns import stacked
        from ..spectra.table import profile_columns
        from .reports import describe_spectrum, write_report
        from .source import profiles_of, read_survey

        survey = read_survey(run)
        spectra = profile_spectra(
            profiles_of(survey),
            spacing=run.optional_number("SPACING"),
            magnetic=run.integer("FIELD") == 1,
            monitor=run.monitor.part(0.1, 0.65),
        )
        figures = {line: _figures(line, spectrum) for line, spectrum in spectra.items()}
        results.write_figures(run, figures)
        columns = stacked({"line": line.name, **profile_columns(spectrum)} for line, spectrum in spectra.items())
        write_table(run, "OUTPUT", columns, tr("Spectrum"))
        summary = tr(
            "Each line's power spectrum was fitted with a deep slope, a shallow one and a floor of noise. Depths are "
            "below the stations, and are upper limits."
        )
        write_report(run, survey, spectra, figures, describe_spectrum, summary)


def _figures(line: Line, spectrum: ProfileSpectrum) -> results.Figures:
    return {
        **results.line_figures(line, spectrum),
        "split_m": spectrum.split.wavelength,
        "noise_m": spectrum.noise_wavelength or 2 * spectrum.even.spacing,
        "regional_z": spectrum.split.regional_depth,
        "local_z": spectrum.split.local_depth,
        "noise_sd": spectrum.noise_level,
    }
