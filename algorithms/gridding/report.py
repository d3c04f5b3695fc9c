"""The report on a gridded survey. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.lattice import Array
from ...core.gridding.line_levels import LineLevels
from ...core.gridding.validation import CrossValidation
from ...core.jobs.gridding import Gridded
from ..display.plots import add_maps
from ..display.report import Report, literal
from ..display.styles import Style
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_LISTED = 50


def blunder_columns(gridded: Gridded) -> dict[str, Array]:
    """Worst first. `reading` counts the table's rows of data from 1."""
    order = np.argsort(-np.abs(gridded.readings.values[gridded.blunders] - gridded.expected))
    found, expected = gridded.readings.take(gridded.blunders[order]), gridded.expected[order]
    return {
        "reading": gridded.given_index[gridded.blunders[order]] + 1,
        **({} if found.line is None else {"line": found.line}),
        "x": found.x,
        "y": found.y,
        "value": found.values,
        "expected": expected,
        "difference": found.values - expected,
    }


def write_report(run: Run, source: str, gridded: Gridded) -> None:
    report = Report(run, ": ".join(filter(None, (source, gridded.readings.name))))
    unit = report.unit or tr("units")
    report.paragraph(_summary(run, gridded, unit))
    maps = ((tr("Grid"), gridded.grid), (tr("Uncertainty"), gridded.uncertainty))
    add_maps(report, [(title, grid, Style.FIELD, report.unit) for title, grid in maps])
    _add_validation(report, gridded.validation, unit)
    _add_blunders(report, gridded, unit, run.flag("KEEP_BLUNDERS"))
    if gridded.levels is not None:
        _add_levels(report, gridded.levels, unit)
    report.save()


def _rounded(value: float, digits: int = 3) -> str:
    return f"{float(f'{value:.{digits}g}'):,.12g}"


def _summary(run: Run, gridded: Gridded, unit: str) -> str:
    layout = tr("on lines about {0} m apart") if gridded.on_lines else tr("at stations about {0} m apart")
    surface = tr("as measured, whatever their heights")
    if run.given("LEVEL"):
        surface = tr("on the level plane at {0:,g} m").format(run.number("LEVEL"))
    rows, columns = gridded.grid.shape
    sentences = [
        tr("{0:,} readings {1} were gridded {2}, on {3:,} by {4:,} cells of {5:,g} m.").format(
            len(gridded.readings), layout.format(_rounded(gridded.spacing, 2)), surface, columns, rows, gridded.cell
        ),
        tr("IGRF-14 for {0} was removed first.").format(run.text("DATE")) if run.given("DATE") else "",
        tr("Cells more than {0:,g} m from any reading are blank.").format(gridded.blanking),
        tr("The noise in a reading is {0} {1}.").format(_rounded(gridded.noise, 2), unit),
        tr("The shallowest sources that the survey resolves lie about {0} m below the readings.").format(
            _rounded(gridded.source_depth, 2)
        ),
    ]
    return " ".join(filter(None, sentences))


def _add_validation(report: Report, validation: CrossValidation, unit: str) -> None:
    report.heading(tr("Cross-validation"))
    if not len(validation):
        report.paragraph(tr("There are too few readings to withhold any, so the uncertainty is untested."))
        return
    method = tr("A fifth of the stations were withheld at a time, and predicted from the rest.")
    if validation.by_lines:
        method = tr(
            "Every fifth line was withheld in turn, whole, and predicted from the rest. That doubles the gap between "
            "lines, so the grid itself errs less."
        )
    result = tr(
        "At {0:,} places the rms error was {1} {2}, and half the errors were under {3} {2}. {4:.0%} lay within twice "
        "the model's uncertainty. The stated uncertainty is {5:.2f} times the model's, which makes that {6:.0%}."
    ).format(
        len(validation),
        _rounded(validation.rms),
        unit,
        _rounded(float(np.median(np.abs(validation.errors)))),
        validation.share_within_twice(1),
        validation.scaling,
        validation.share_within_twice(validation.scaling),
    )
    report.paragraph(f"{method} {result}")

    def draw(figure: Figure) -> None:
        fit, spread = figure.subplots(1, 2)
        fit.plot(validation.observed, validation.predicted, ".", markersize=3, alpha=0.6)
        fit.axline((validation.observed[0],) * 2, slope=1, color="0.3", linewidth=0.8)
        fit.set(xlabel=literal(tr("Withheld reading ({0})").format(unit)), ylabel=tr("Predicted"))
        edges = np.linspace(-5, 5, 41)
        ratios = validation.errors / (validation.scaling * validation.modelled_error)
        spread.hist(np.clip(ratios, -5, 5), edges)
        spread.axvspan(-2, 2, color="0.9", zorder=0)
        spread.set(xlabel=tr("Error over the stated uncertainty"), ylabel=tr("Places"))

    report.figure(tr("Withheld readings against their predictions. The grey band is twice the uncertainty."), draw)


def _add_blunders(report: Report, gridded: Gridded, unit: str, kept: bool) -> None:
    report.heading(tr("Readings that disagree with their neighbours"))
    count = len(gridded.blunders)
    if not count:
        report.paragraph(tr("None was looked for.") if kept else tr("None was found."))
        return
    listed = tr("The worst {0} are listed, and the output BLUNDERS has them all.") if count > _MOST_LISTED else ""
    report.paragraph(
        tr(
            "Left out: {0:,}. Each is far from what its neighbours suggest, while they agree among themselves. A real "
            "anomaly under a single reading looks the same, so check them. {1}"
        ).format(count, listed.format(_MOST_LISTED))
    )
    columns = blunder_columns(gridded)
    for name in ("x", "y", "value", "expected"):
        columns[name] = np.array([f"{value:.8g}" for value in columns[name][:_MOST_LISTED]])
    titles = {
        "reading": tr("Row of data"),
        "line": tr("Line"),
        "value": tr("Value ({0})").format(unit),
        "expected": tr("Expected"),
        "difference": tr("Difference"),
    }
    report.table([titles.get(name, name) for name in columns], zip(*columns.values()))


def _add_levels(report: Report, levels: LineLevels, unit: str) -> None:
    report.heading(tr("Levelling of the lines"))
    text = tr("A constant was added to each of {0:,} lines, with an rms of {1} {2}.").format(
        len(levels.lines), _rounded(float(np.sqrt(np.mean(levels.corrections**2)))), unit
    )
    if len(levels.misties_before):
        before, after = (float(np.median(np.abs(ties))) for ties in (levels.misties_before, levels.misties_after))
        text += " " + tr("At {0:,} crossings, the median mis-tie went from {1} to {2} {3}.").format(
            len(levels.misties_before), _rounded(before, 2), _rounded(after, 2), unit
        )
    report.paragraph(text)
    worst = np.argsort(-np.abs(levels.corrections))[:_MOST_LISTED]
    if len(worst) < len(levels.lines):
        report.paragraph(tr("The largest {0} are listed, and the output CORRECTIONS has them all.").format(len(worst)))
    rows = zip(levels.lines[worst].astype(str), levels.corrections[worst], levels.crossings[worst])
    report.table([tr("Line"), tr("Correction ({0})").format(unit), tr("Crossings")], rows)
