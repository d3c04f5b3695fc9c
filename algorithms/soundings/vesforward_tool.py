from __future__ import annotations

import math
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
                "is AB/2 for Schlumberger, a for Wenner, and the distance between centres for dipoles. Under the "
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
        from ...core.soundings.forward import apparent_resistivity
        from ..data.columns import stacked
        from .curve_plots import MOST_PLOTS
        from .tables import spread_columns

        earths, using = _earths(run), forms.given_filter(run)
        if isinstance(using, SeriesFilter):
            raise InputError(tr("That is a shaping filter. Choose one from 'Design a sounding filter'."))
        spread = _spread(run, list(earths.values()))
        run.chose("ARRAY_USED", spread.kind.value)
        report, parts = Report(run, spread.kind.value), []
        for index, (name, earth) in enumerate(earths.items()):
            run.monitor.advance(0.1 + 0.9 * index / len(earths))
            curve = apparent_resistivity(earth, spread, using, run.monitor)
            if curve.min() <= 0:
                run.monitor.warn(tr("{0}: some values are negative, from the array or a coarse filter.").format(name))
            transform = earth.transform(1 / spread.spacings)
            parts.append({"sounding": name, **spread_columns(spread), "rho_a": curve, "transform": transform})
            if run.wants("REPORT") and index < MOST_PLOTS:
                report.heading(name)
                report.figure(tr("The curve, beside its model."), partial(_draw, earth, spread, curve))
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


def _spread(run: Run, earths: list[Earth]) -> Spread:
    from ...core.base.resistivity.arrays import ArrayKind, Spread
    from ...core.io.soundings.number_lists import parse_numbers, parse_spacings, spacing_range
    from ...core.io.soundings.reading import read_first_spread

    if run.given("INPUT") or run.given("LAYER"):
        if run.given("SPACINGS") or run.given("MN2"):
            raise InputError(tr("Give the spacings either as lists or in a field sheet, not both."))
        return read_first_spread(input_tables(run), forms.sheet_reading(run), run.monitor)
    half_mn = parse_numbers(run.text("MN2"), "MN/2")
    kind = forms.chosen_array(run) or (ArrayKind.SCHLUMBERGER if len(half_mn) else ArrayKind.IDEAL)
    spacings = parse_spacings(run.text("SPACINGS"), tr("Spacings"))
    if not len(spacings):
        depths = [depth for earth in earths for depth in earth.depths] or [10.0]
        first = max(10.0 ** math.floor(math.log10(min(depths) / 2)), 3 * half_mn.max(initial=0), 1e-3)
        last = max(10.0 ** min(math.ceil(math.log10(20 * max(depths))), 7), 10 * first)
        spacings = spacing_range(first, last)
        run.chose("SPACINGS", f"{first:g}..{last:g}")
    if not len(half_mn):
        if kind is ArrayKind.SCHLUMBERGER:
            raise InputError(tr("Give MN/2 (MN2), or choose the ideal Schlumberger array."))
        return Spread.of(kind, spacings, 0, run.number("BEARING"))
    return Spread.with_half_mn(kind, spacings, half_mn)


def _draw(earth: Earth, spread: Spread, curve: Floats, figure: Figure) -> None:
    from .curve_plots import DATA, FAINT, draw_curve, draw_earth, finish_curve_axes

    curves, model = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
    draw_curve(curves, spread, earth.transform(1 / spread.spacings), tr("resistivity transform"), FAINT)
    draw_curve(curves, spread, curve, tr("apparent resistivity"), DATA)
    finish_curve_axes(curves, spread, tr("Resistivity (ohm m)"))
    draw_earth(model, earth, spread)
