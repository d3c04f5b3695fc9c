from __future__ import annotations

import itertools
import math

from ...core.base.errors import InputError
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool

_NAMES = ("A", "B", "H1", "H2", "RATIO")
_LARGEST_SIDE = 10_000
_MOST_ROWS = 5000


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
                    for name in _NAMES
                ),
            ),
            form.table_output("OUTPUT", tr("Table of lambda")),
            form.report_output(),
            form.number_output("LAMBDA_USED", tr("Lambda")),
            form.number_output("NOISE_RATIO", tr("Share of the interference kept")),
            form.number_output("DISTORTION", tr("Share of the signal lost")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.base.lattice import Lattice
        from ...core.design.pole_model import PoleModel
        from ...core.design.tradeoff import Waves
        from .charts import add_design_charts

        shape, lattice = (run.integer("ROWS"), run.integer("COLUMNS")), Lattice.north_up(run.number("CELL"))
        summed = run.integer("SUM")
        waves = Waves.of_quadrant(shape, lattice, with_zero=summed == 1) if summed else Waves.of_grid(shape, lattice)
        *poles, ratio = (run.number(name) for name in _NAMES)
        model = PoleModel(*poles)
        for name, value in zip(("LAMBDA_USED", "NOISE_RATIO", "DISTORTION"), model.solve(waves, ratio)):
            run.output_number(name, value)
        lists = [_listed(run, name) for name in _NAMES]
        if (count := math.prod(map(len, lists))) > _MOST_ROWS:
            raise InputError(
                tr("The lists make {0} combinations, and the limit is {1}. Shorten them.").format(count, _MOST_ROWS)
            )
        rows: list[tuple[float, ...]] = []
        for *listed_poles, listed_ratio in itertools.product(*lists):
            run.monitor.advance(0.8 * len(rows) / count)
            lambda_, _, distortion = PoleModel(*listed_poles).solve(waves, listed_ratio)
            rows.append((*listed_poles, listed_ratio, lambda_, distortion))
        header = ["A", "B", "H1", "H2", "r", "lambda", "distortion"]
        write_table(run, "OUTPUT", dict(zip(header, zip(*rows))), tr("lambda"))
        if run.wants("REPORT"):
            report = Report(run)
            report.paragraph(tr("Lambda is {0:.6g}.").format(run.results["LAMBDA_USED"]))
            add_design_charts(report, model, waves, ratio)
            report.table(header, rows)
            report.save()


def _listed(run: Run, name: str) -> list[float]:
    from ...core.io.soundings.number_lists import parse_numbers

    return parse_numbers(run.text(f"{name}_LIST"), f"{name}_LIST").tolist() or [run.number(name)]
