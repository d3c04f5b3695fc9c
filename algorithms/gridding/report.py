"""The report on a gridded survey. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.lattice import Array
from ...core.base.readings import LeftOut
from ..data import grids
from ..display.report import Report
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ...core.gridding.levelling.solution import LineLevels
    from ...core.gridding.validation import CrossValidation
    from ...core.jobs.gridding import Gridded

_MOST_LISTED = 50
_MOST_DRAWN = 20_000


def _reason_names() -> dict[LeftOut, str]:
    return {
        LeftOut.NO_VALUE: tr("no value"),
        LeftOut.NO_POSITION: tr("no position"),
        LeftOut.NO_HEIGHT: tr("no height"),
        LeftOut.DUMMY: tr("dummy"),
        LeftOut.FLAGGED: tr("flagged as bad"),
        LeftOut.DROPOUT: tr("dropout"),
        LeftOut.STRAY: tr("far from the survey"),
        LeftOut.OFF_LINE: tr("turn or transit"),
        LeftOut.BLUNDER: tr("blunder"),
    }


def blunder_columns(gridded: Gridded) -> dict[str, Array]:
    """`reading` counts the table's rows of data from 1."""
    rows, expected = gridded.wrong_values()
    found, names = gridded.given.take(rows), _reason_names()
    values = found.values if found.as_read is None else found.as_read
    return {
        "reading": rows + 1,
        **({} if found.line is None else {"line": found.line}),
        "x": found.x,
        "y": found.y,
        "value": values,
        "expected": expected,
        "difference": values - expected,
        "reason": np.array([names[reason] for reason in found.reasons.tolist()], str),
    }


def write_report(run: Run, gridded: Gridded) -> None:
    report = Report(run, ": ".join(filter(None, (gridded.readings.survey, gridded.readings.name))))
    unit = gridded.grid.unit or tr("units")
    report.paragraph(_summary(run, gridded, unit))
    grids.add_grids(report, {tr("Grid"): gridded.grid, tr("Uncertainty"): gridded.uncertainty})
    _add_validation(report, gridded.validation, unit, is_part=run.given("EXTENT"))
    _add_left_out(report, gridded)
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


def _add_validation(report: Report, validation: CrossValidation, unit: str, *, is_part: bool) -> None:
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
    scope = tr("Only readings within the extent were tested.") if is_part else ""
    report.paragraph(" ".join(filter(None, (method, scope, result))))

    def draw(figure: Figure) -> None:
        fit, spread = figure.subplots(1, 2)
        fit.plot(validation.observed, validation.predicted, ".", markersize=3, alpha=0.6)
        fit.axline((validation.observed[0],) * 2, slope=1, color="0.3", linewidth=0.8)
        fit.set(xlabel=tr("Withheld reading ({0})").format(unit), ylabel=tr("Predicted"))
        edges = np.linspace(-5, 5, 41)
        ratios = validation.errors / (validation.scaling * validation.modelled_error)
        spread.hist(np.clip(ratios, -5, 5), edges)
        spread.axvspan(-2, 2, color="0.9", zorder=0)
        spread.set(xlabel=tr("Error over the stated uncertainty"), ylabel=tr("Places"))

    report.figure(tr("Withheld readings against their predictions. The grey band is twice the uncertainty."), draw)


def _add_left_out(report: Report, gridded: Gridded) -> None:
    if not (counts := gridded.left_out):
        return
    given, names = gridded.given, _reason_names()
    report.heading(tr("Readings that were left out"))
    report.paragraph(tr("{0:,} of the {1:,} readings were left out.").format(sum(counts.values()), len(given)))
    report.table([tr("Reason"), tr("Readings")], [(names[reason], count) for reason, count in counts.items()])
    mapped = {reason: given.take(given.reasons == reason) for reason in counts if reason is not LeftOut.STRAY}
    mapped = {reason: some for reason, some in mapped.items() if np.isfinite(some.x + some.y).any()}

    def draw(figure: Figure) -> None:
        axes, used = figure.subplots(), gridded.readings
        every = len(used) // _MOST_DRAWN + 1
        axes.plot(used.x[::every], used.y[::every], ".", color="0.75", markersize=2, label=tr("used"))
        for reason, some in mapped.items():
            every = len(some) // _MOST_DRAWN + 1
            axes.plot(some.x[::every], some.y[::every], "x", scalex=False, scaley=False, label=names[reason])
        west, east, south, north = used.x.min(), used.x.max(), used.y.min(), used.y.max()
        margin = max(east - west, north - south) / 6
        axes.set(xlim=(west - margin, east + margin), ylim=(south - margin, north + margin), aspect="equal")
        axes.ticklabel_format(useOffset=False, style="plain")
        axes.locator_params(nbins=4)
        axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1))

    if mapped:
        report.figure(tr("Where readings were left out, in the grid's coordinates."), draw, height=5.0)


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
    columns = {name: column[:count] for name, column in blunder_columns(gridded).items() if name != "reason"}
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
    text += " " + tr(
        "The lines' level errors are fitted as {0} {1} rms, and each is removed only as far as the data support."
    ).format(_rounded(levels.spread, 2), unit)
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
