from __future__ import annotations

from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import forms, shaping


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
        from ...core.jobs.sounding_filters import design_sounding_filter

        design = design_sounding_filter(
            forms.chosen_array(run),
            inverse=bool(run.integer("DIRECTION")),
            density=run.optional_number("DENSITY"),
            length=run.optional_integer("LENGTH"),
            first=run.optional_number("FIRST"),
            digits=run.number("DIGITS"),
            ratio=run.optional_number("RATIO") or 0.0,
            bearing=run.number("BEARING"),
            input_first=run.optional_number("INPUT_FIRST"),
            input_count=run.optional_integer("INPUT_COUNT"),
            solver=shaping.chosen_solver(run),
            monitor=run.monitor.part(0, 0.8),
        )
        designed, density = design.filter, design.density
        direction = tr("inverse") if designed.inverse else tr("forward")
        subject = tr("{0}, {1} filter of {2} points").format(designed.array, direction, len(designed.coefficients))
        write_table(run, "OUTPUT", filter_columns(designed), subject)
        facts: list[tuple[str, object]] = [
            (tr("Largest error, at or between the points"), f"{design.error_anywhere:.5g}"),
            (tr("Step"), tr("{0:.10g}, or {1:g} points a decade").format(design.step, density)),
        ]
        shaping.publish_design(run, design.shaping, ("abscissa", tr("Abscissa")), designed.abscissae, subject, facts)
