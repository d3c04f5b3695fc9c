"""What the two filter designers share: the choice of solver, the figures of merit, and the report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ...core.base.resistivity.arrays import Floats
    from ...core.soundings.filters.shaping import Shaping, Solver


def solver_choice() -> form.Item:
    return form.choice("SOLVER", tr("Solver"), [tr("Levinson if sound, or else QR or SVD"), "Levinson", "QR", "SVD"])


def chosen_solver(run: Run) -> Solver | None:
    from ...core.soundings.filters.shaping import Solver

    return [None, *Solver][run.integer("SOLVER")]


def design_outputs() -> list[form.Item]:
    return [
        form.table_output("OUTPUT", tr("Filter coefficients")),
        form.table_output("ERRORS", tr("Error at each point"), optional=True),
        form.report_output(),
        form.number_output("LENGTH_USED", tr("Number of coefficients")),
        form.number_output("SUM", tr("Sum of the coefficients")),
        form.number_output("RMS_ERROR", tr("Rms error")),
        form.number_output("LARGEST_ERROR", tr("Largest error")),
    ]


def publish_design(
    run: Run, shaping: Shaping, axis: tuple[str, str], places: Floats, subject: str, facts: list[tuple[str, object]]
) -> None:
    """The table of errors, and the report. `axis` is the column name and the label for the coefficients' `places`."""
    solver, total = shaping.solver.value, float(shaping.coefficients.sum())
    points = {axis[0]: shaping.positions, "wanted": shaping.wanted, "actual": shaping.actual, "error": shaping.errors}
    write_table(run, "ERRORS", points, tr("Filter errors"))
    if not run.wants("REPORT"):
        return
    report = Report(run, subject)
    merits = [
        (tr("Solver"), tr("{0}, at a condition number of {1:.2g}").format(solver, shaping.condition)),
        (tr("Sum of the coefficients"), f"{total:.12g}"),
        (tr("Rms error over {0} points").format(len(shaping.positions)), f"{shaping.rms_error:.5g}"),
        (tr("Largest error at those points"), f"{shaping.largest_error:.5g}"),
    ]
    report.table([tr("Result"), tr("Value")], [*merits, *facts])
    report.figure(
        tr("The coefficients, the output that they give beside the one wanted, and the difference."),
        lambda figure: _draw(figure, shaping, places, axis[1]),
        height=3.8,
    )
    report.heading(tr("Coefficients"))
    report.table(
        [axis[1], tr("Coefficient")], [(f"{x:.10g}", f"{f:.12e}") for x, f in zip(places, shaping.coefficients)]
    )
    report.save()


def _draw(figure: Figure, shaping: Shaping, places: Floats, label: str) -> None:
    taps, outputs, errors = figure.subplots(1, 3)
    taps.vlines(places, 0, shaping.coefficients, linewidth=1)
    taps.plot(places, shaping.coefficients, "o", markersize=3)
    outputs.plot(shaping.positions, shaping.wanted, color="#1c2733", linewidth=1, label=tr("wanted"))
    outputs.plot(shaping.positions, shaping.actual, "o", markersize=3, color="#d5553f", label=tr("actual"))
    shown = shaping.positions[abs(shaping.wanted) + abs(shaping.actual) >= 1e-4 * abs(shaping.wanted).max()]
    outputs.set_xlim(shown[0] - 1, shown[-1] + 1)
    outputs.legend()
    errors.plot(shaping.positions, shaping.errors, ".-", markersize=3, linewidth=0.7)
    for axes, title in ((taps, tr("Coefficients")), (outputs, tr("Output")), (errors, tr("Error"))):
        axes.set(title=title, xlabel=label)
        axes.grid(alpha=0.3)
