from __future__ import annotations

from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool

# The parameters that can be tabulated, and the job's names for them.
_ARGUMENTS = {"A": "a", "B": "b", "H1": "h1", "H2": "h2", "RATIO": "noise_ratio"}
_LARGEST_SIDE = 10_000


class SolveLambdaTool(Tool):
    tool_id = "solvelambda"
    group_id = "design"

    def displayName(self) -> str:
        return tr("Solve for lambda")

    def keywords(self) -> str:
        return tr("optimal,design chart,point pole,noise ratio,type i,wang,table")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Finds the lambda that keeps the share r of the interference, for two point sources and no grid. Use "
                "it to plan a filter, or to check published values. The signal's amplitude spectrum is A exp(-H1 k), "
                "and the interference's is B exp(-H2 k)."
            ),
            tr(
                "The report holds the three design charts. To tabulate more cases, list values under the advanced "
                "parameters; the table has a row for each combination. The grid tools sum over the whole spectrum "
                "less its zero wavenumber, whereas the published example sums one quadrant with it."
            ),
        ]

    def form(self) -> list[form.Item]:
        sums = [
            tr("Whole spectrum, as the grid tools do"),
            tr("One quadrant, as published"),
            tr("One quadrant less the zero wavenumber"),
        ]
        return [
            form.number("A", tr("Signal amplitude A"), 1, lowest=0),
            form.number("H1", tr("Signal depth H1 (m)"), 2, lowest=0),
            form.number("B", tr("Interference amplitude B"), 5, lowest=0),
            form.number("H2", tr("Interference depth H2 (m)"), 8, lowest=0),
            form.number("RATIO", tr("Share r of the interference to keep (0 to 1)"), 0.25, lowest=0, highest=1),
            form.number("CELL", tr("Cell size (m)"), 1, lowest=0),
            form.integer("COLUMNS", tr("Columns"), 31, lowest=2, highest=_LARGEST_SIDE),
            form.integer("ROWS", tr("Rows"), 31, lowest=2, highest=_LARGEST_SIDE),
            *form.advanced(
                form.choice("SUM", tr("Wavenumbers to sum over"), sums),
                *(
                    form.text(f"{name}_LIST", tr("Values of {0} to tabulate (with spaces)").format(name))
                    for name in _ARGUMENTS
                ),
            ),
            form.table_output("OUTPUT", tr("Table of lambda")),
            form.report_output(),
            form.number_output("LAMBDA_USED", tr("Lambda")),
            form.number_output("NOISE_RATIO", tr("Share of the interference kept")),
            form.number_output("DISTORTION", tr("Share of the signal lost")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.number_lists import parse_numbers
        from ...core.jobs.optimal import solve_lambda
        from .charts import add_design_charts

        lists = {
            argument: parse_numbers(run.text(f"{name}_LIST"), f"{name}_LIST").tolist()
            for name, argument in _ARGUMENTS.items()
        }
        solution = solve_lambda(
            *(run.number(name) for name in ("A", "H1", "B", "H2", "RATIO")),
            cell=run.number("CELL"),
            shape=(run.integer("ROWS"), run.integer("COLUMNS")),
            summation=run.integer("SUM"),
            tabulate=lists,
            monitor=run.monitor.part(0, 0.8),
        )
        write_table(run, "OUTPUT", solution.table, tr("lambda"))
        if run.wants("REPORT"):
            report = Report(run)
            report.paragraph(tr("Lambda is {0:.6g}.").format(solution.lambda_))
            add_design_charts(report, solution)
            report.table(list(solution.table), zip(*solution.table.values()))
            report.save()
