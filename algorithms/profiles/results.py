"""The figures of each line, as a table."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.profiles.lines import Line
    from ...core.profiles.spectrum import ProfileSpectrum

Figures = dict[str, Any]


def headings() -> dict[str, str]:
    return {
        "line": tr("Line"),
        "stations": tr("Stations"),
        "length_m": tr("Length (m)"),
        "spacing_m": tr("Spacing (m)"),
        "method": tr("Filter"),
        "taps": tr("Taps"),
        "split_m": tr("Split wavelength (m)"),
        "noise_m": tr("Noise wavelength (m)"),
        "regional_z": tr("Regional depth (m)"),
        "local_z": tr("Local depth (m)"),
        "noise_sd": tr("Noise level"),
        "resid_rms": tr("Rms of the residual"),
        "noise_rms": tr("Rms of the noise removed"),
    }


def summary_output() -> form.Item:
    return form.table_output("SUMMARY", tr("Figures (a row for each line)"), optional=True, by_default=False)


def line_figures(line: Line, spectrum: ProfileSpectrum) -> Figures:
    stations = spectrum.even.stations
    return {
        "line": line.name,
        "stations": len(stations.count),
        "length_m": stations.length,
        "spacing_m": stations.spacing,
    }


def write_figures(run: Run, figures: dict[Line, Figures]) -> None:
    from ..data.columns import stacked

    write_table(run, "SUMMARY", stacked(figures.values()), tr("Lines"))


def shared_numbers() -> list[form.Item]:
    return [
        form.number_output("SPACING_USED", tr("Sample spacing (m)")),
        form.number_output("LINE_COUNT", tr("Number of lines with results")),
    ]


def add_figures(report: Report, rows: list[Figures]) -> None:
    keys = [key for key in rows[0] if any(row[key] not in (None, "") for row in rows)]
    unit = f" ({report.unit or tr('as the readings')})"
    header = [headings()[key] + unit * key.endswith(("_sd", "_rms")) for key in keys]
    report.table(header, ([row[key] for key in keys] for row in rows))
