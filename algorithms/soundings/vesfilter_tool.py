from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import forms, shaping

if TYPE_CHECKING:
    from ...core.soundings.filters.design import FilterSpecification, FittedFilter


class SoundingFilterTool(Tool):
    tool_id = "vesfilter"
    group_id = "design"

    def displayName(self) -> str:
        return tr("Design a sounding filter")

    def keywords(self) -> str:
        return tr("ves,resistivity,transform,digital linear filter,koefoed,ghosh,hankel,levinson,least squares")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Designs a least-squares digital filter between the resistivity transform and apparent resistivity. "
                "Use it for a filter of your own choosing, to run in the other sounding tools or in another program; "
                "modelling and inversion design their own without it."
            ),
            tr(
                "Give the sampling, the length and the first abscissa, or leave any of them empty to search for the "
                "shortest filter of the wanted accuracy. With abscissae x and coefficients f, the forward filter gives "
                "rho(r) = sum of f T(exp(x)/r), and the inverse gives T(1/r) = sum of f rho(r/exp(x))."
            ),
            tr(
                "The errors are measured on an exact pair of curves whose peaks are near 0.5. The coefficients should "
                "sum to 1, or a uniform earth will not read true."
            ),
        ]

    def form(self) -> list[form.Item]:
        directions = [tr("Transform to apparent resistivity"), tr("Apparent resistivity to transform")]
        return [
            forms.array_choice(tr("Schlumberger, ideal unless MN/AB is given")),
            form.choice("DIRECTION", tr("Direction"), directions),
            form.number("DENSITY", tr("Points a decade (empty = searched)"), lowest=0.5, highest=50),
            form.integer("LENGTH", tr("Number of coefficients (empty = searched)"), lowest=1, highest=1000),
            form.hinted(
                form.number("FIRST", tr("First abscissa (natural logarithm)"), lowest=-100, highest=100),
                tr("Empty: searched."),
            ),
            form.number("DIGITS", tr("Wanted accuracy (digits; 6 = errors under 1e-6)"), 6, lowest=1, highest=14),
            *form.advanced(
                form.number("RATIO", tr("MN/AB, or axial dipoles' length over distance"), lowest=0, highest=0.999),
                forms.bearing(),
                form.number("INPUT_FIRST", tr("First input abscissa (empty = wide enough)"), lowest=-100, highest=100),
                form.integer("INPUT_COUNT", tr("Number of inputs (empty = enough)"), lowest=2, highest=4000),
                shaping.solver_choice(),
            ),
            *shaping.design_outputs(),
            form.number_output("DENSITY_USED", tr("Points a decade")),
            form.number_output("FIRST_USED", tr("First abscissa")),
            form.number_output("ERROR_ANYWHERE", tr("Largest error, at or between the points")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.filter_table import filter_columns

        design = _design(run, _problem(run))
        designed, density = design.filter, round(math.log(10) / design.step, 12)
        run.output_number("DENSITY_USED", density)
        run.output_number("FIRST_USED", float(designed.abscissae[0]))
        run.output_number("ERROR_ANYWHERE", design.error_anywhere)
        direction = tr("inverse") if designed.inverse else tr("forward")
        subject = tr("{0}, {1} filter of {2} points").format(designed.array, direction, len(designed.coefficients))
        write_table(run, "OUTPUT", filter_columns(designed), subject)
        facts: list[tuple[str, object]] = [
            (tr("Largest error, at or between the points"), f"{design.error_anywhere:.5g}"),
            (tr("Step"), tr("{0:.10g}, or {1:g} points a decade").format(design.step, density)),
        ]
        shaping.publish_design(run, design.shaping, ("abscissa", tr("Abscissa")), designed.abscissae, subject, facts)


def _problem(run: Run) -> FilterSpecification:
    from ...core.base.resistivity.arrays import ArrayKind, ElectrodeArray
    from ...core.soundings.filters.design import FilterSpecification

    ratio = run.optional_number("RATIO") or 0.0
    kind = forms.chosen_array(run) or (ArrayKind.SCHLUMBERGER if ratio else ArrayKind.IDEAL)
    if kind is ArrayKind.SCHLUMBERGER and not ratio:
        ratio = 0.2
        run.chose("RATIO", ratio, tr("the usual limit in the field"))
    if ratio and not kind.has_ratio:
        raise InputError(tr("The {0} array takes no ratio. Clear RATIO, or choose another array.").format(kind.value))
    first, count = run.optional_number("INPUT_FIRST"), run.optional_integer("INPUT_COUNT")
    window = None if first is None or count is None else (first, count)
    if (first, count) != (None, None) and not (window and run.given("DENSITY")):
        raise InputError(tr("To place the inputs, give all of INPUT_FIRST, INPUT_COUNT and DENSITY."))
    array = ElectrodeArray(kind, ratio, run.number("BEARING") if kind is ArrayKind.PARALLEL else 0.0)
    step = math.log(10) / (run.optional_number("DENSITY") or 1)
    return FilterSpecification(array, step, bool(run.integer("DIRECTION")), shaping.chosen_solver(run), window)


def _design(run: Run, problem: FilterSpecification) -> FittedFilter:
    from ...core.soundings.filters.design import design_filter, search_filter, search_sampling

    length, first = run.optional_integer("LENGTH"), run.optional_number("FIRST")
    accuracy, monitor = 10 ** -run.number("DIGITS"), run.monitor.part(0, 0.8)
    if not run.given("DENSITY"):
        design = search_sampling(problem, accuracy, length, first, monitor)
    elif length is None:
        design = search_filter(problem, accuracy, first, monitor)
    else:
        design = design_filter(problem, length, first, monitor)
    if length is None and design.error_anywhere > accuracy:
        run.monitor.warn(
            tr(
                "No filter reaches an error of {0:.2g} with these settings; this one has {1:.2g}. Ask for fewer "
                "digits, or leave the sampling and the first abscissa empty."
            ).format(accuracy, design.error_anywhere)
        )
    return design
