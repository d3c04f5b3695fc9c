from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data.table_input import input_tables, layer_table, table_source
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import forms

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ...core.base.resistivity.arrays import Floats, Spread
    from ...core.base.resistivity.earth import Earth
    from ...core.jobs.soundings import ModelledCurve


class ForwardSoundingTool(Tool):
    tool_id = "vesforward"
    group_id = "profiles"

    def displayName(self) -> str:
        return tr("Model a sounding curve")

    def keywords(self) -> str:
        return tr(
            "ves,sev,resistivity,sounding,forward,synthetic,layered earth,schlumberger,wenner,dipole,master curve"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes the apparent resistivity that an array reads over level layers. Use it to plan how far to "
                "spread the electrodes, or to see whether a layer would show at all."
            ),
            tr(
                "List the resistivities from the top down, and the thicknesses of all but the last layer. The spacing "
                "is AB/2 for Schlumberger, a for Wenner and pole-pole, AO for pole-dipole, and the distance between "
                "centres for dipoles. Under the "
                "advanced parameters, the models can come from an inversion, the spacings from a field sheet, and the "
                "filter from your own design."
            ),
            tr(
                "The output has the apparent resistivity, rho_a, and the resistivity transform at the wavenumber "
                "1/spacing. It can be inverted as it stands."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            form.text("RESISTIVITIES", tr("Resistivities (ohm m)"), "100; 10; 1000"),
            form.text("THICKNESSES", tr("Thicknesses (m)"), "5; 20"),
            forms.array_choice(tr("Schlumberger, or as in the field sheet")),
            form.hinted(
                form.text("SPACINGS", tr("Spacings (m; a list, or a range as 1..1000)")),
                tr("Empty: to suit the model."),
            ),
            form.hinted(form.text("MN2", tr("MN/2 (m)")), tr("One value, or one for each spacing. Empty: very short.")),
            *form.advanced(
                forms.optional_table("MODEL", tr("Table of models, in place of the lists")),
                *table_source(tr("Field sheet whose spacings to use")),
                form.hinted(
                    forms.optional_table("FILTER", tr("Filter coefficients")), tr("Empty: designed for each reading.")
                ),
            ),
            *forms.sheet_options(),
            form.table_output("OUTPUT", tr("Sounding curve")),
            form.report_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.filter_table import SeriesFilter
        from ...core.io.soundings.number_lists import parse_numbers
        from ...core.jobs.soundings import model_soundings
        from ..data.columns import stacked
        from .curve_plots import MOST_PLOTS
        from .tables import spread_columns

        earths, using = _earths(run), forms.given_filter(run)
        if isinstance(using, SeriesFilter):
            raise InputError(tr("That is a shaping filter. Choose one from 'Design a sounding filter'."))
        curves = model_soundings(
            earths,
            _spacings(run),
            array=forms.chosen_array(run),
            half_mn=parse_numbers(run.text("MN2"), "MN/2"),
            bearing=run.number("BEARING"),
            using=using,
            monitor=run.monitor.part(0.1, 0.6),
        )
        spread = curves[0].spread
        report, parts = Report(run, spread.kind.value), []
        for index, curve in enumerate(curves):
            values = {"rho_a": curve.apparent, "transform": curve.transform}
            parts.append({"sounding": curve.name, **spread_columns(spread), **values})
            if run.wants("REPORT") and index < MOST_PLOTS:
                report.heading(curve.name)
                report.figure(tr("The curve, beside its model."), partial(_draw, curve))
        write_table(run, "OUTPUT", stacked(parts), tr("Modelled {0} curve").format(spread.kind.value))
        if run.wants("REPORT"):
            report.save()


def _earths(run: Run) -> dict[str, Earth]:
    from ...core.base.resistivity.earth import Earth
    from ...core.io.soundings.model_table import read_earths
    from ...core.io.soundings.number_lists import parse_numbers

    if run.given("MODEL"):
        return read_earths(layer_table(run, "MODEL", run.monitor.paused()))
    resistivities = parse_numbers(run.text("RESISTIVITIES"), tr("Resistivities"))
    thicknesses = parse_numbers(run.text("THICKNESSES"), tr("Thicknesses"))
    return {tr("model"): Earth.of(resistivities, thicknesses if len(resistivities) > 1 else ())}


def _spacings(run: Run) -> Spread | Floats:
    from ...core.io.soundings.number_lists import parse_spacings
    from ...core.io.soundings.reading import read_first_spread

    if not (run.given("INPUT") or run.given("LAYER")):
        return parse_spacings(run.text("SPACINGS"), tr("Spacings"))
    if run.given("SPACINGS") or run.given("MN2"):
        raise InputError(tr("Give the spacings either as lists or in a field sheet, not both."))
    return read_first_spread(input_tables(run), forms.sheet_reading(run), run.monitor)


def _draw(curve: ModelledCurve, figure: Figure) -> None:
    from .curve_plots import DATA, FAINT, draw_curve, draw_earth, finish_curve_axes

    spread = curve.spread
    curves, model = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
    draw_curve(curves, spread, curve.transform, tr("resistivity transform"), FAINT)
    draw_curve(curves, spread, curve.apparent, tr("apparent resistivity"), DATA)
    finish_curve_axes(curves, spread, tr("Resistivity (ohm m)"))
    draw_earth(model, curve.earth, spread)
