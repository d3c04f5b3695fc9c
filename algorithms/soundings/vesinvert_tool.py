from __future__ import annotations

from ..data.table_input import input_tables, table_source
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import forms, places


class InvertSoundingsTool(Tool):
    tool_id = "vesinvert"
    group_id = "everyday"

    def displayName(self) -> str:
        return tr("Invert soundings to layered models")

    def keywords(self) -> str:
        return tr("ves,sev,resistivity,sounding,inversion,schlumberger,wenner,dipole,groundwater,1d,occam,equivalence")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns vertical electrical soundings into layers, with their resistivities and depths. Give it the "
                "field sheet as it is: text or a spreadsheet with AB/2, MN/2 and either apparent resistivity or V and "
                "I, for one sounding or many. No starting model is needed. The log says how each column was understood."
            ),
            tr(
                "Known values, from a borehole for instance, narrow the answer. Write them as rho1 = 120; h2 = 3..8; "
                "depth3 > 40; rholast > 1000. Layers count from the top, and a depth is to the layer's base."
            ),
            tr(
                "The model table has a row for each layer, with the range that each value has among models that fit "
                "equally well. The soundings table has a row for each sounding. Both are point layers if the soundings "
                "have coordinates. The fit table sets each reading beside the model's, and the report draws the "
                "curves, the models and a section. The misfit is the rms of ln(predicted/observed), in percent."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *table_source(tr("Field sheet")),
            form.integer("LAYERS", tr("Number of layers (empty = chosen)"), lowest=1, highest=60),
            form.flag("SMOOTH", tr("Smooth model of many layers")),
            form.text("KNOWN", tr("Known values (rho1 = 120; depth2 = 20..25)")),
            *form.advanced(
                form.number(
                    "ERROR", tr("Error of readings that have none in the sheet (%)"), 3, lowest=0.01, highest=100
                ),
                form.flag("ROBUST", tr("Robust fit, which plays down outliers")),
                forms.joining_choice(),
                forms.array_choice(tr("From the sheet")),
            ),
            *places.place_options(),
            *forms.sheet_options(),
            form.table_output("MODEL", tr("Model (a row for each layer)")),
            form.table_output("STATIONS", tr("Soundings (a row for each)"), optional=True),
            form.table_output("FIT", tr("Fit"), optional=True),
            form.report_output(),
            form.number_output("SOUNDINGS", tr("Number of soundings")),
            form.number_output("LAYERS_USED", tr("Number of layers (the most in any sounding)")),
            form.number_output("MISFIT", tr("Misfit (%; the largest of any sounding)")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.reading import read_survey
        from ...core.soundings.inversion.constraints import parse_constraints
        from ...core.soundings.inversion.invert import InversionSettings, invert
        from ...core.soundings.inversion.segments import Joining
        from .inversion_report import write_report
        from .tables import write_inversions

        settings = InversionSettings(
            layers=run.optional_integer("LAYERS"),
            smooth=run.flag("SMOOTH"),
            error=run.number("ERROR") / 100,
            robust=run.flag("ROBUST"),
            joining=Joining(run.integer("JOIN")),
            constraints=parse_constraints(run.text("KNOWN")),
        )
        tables = input_tables(run, run.monitor.part(0, 0.02))
        survey = read_survey(tables, forms.sheet_reading(run), run.monitor)
        soundings, crs = places.locate(run, survey, has_geometry=tables[0].points is not None)
        halfway = 0.4 if run.wants("REPORT") else 0.95
        fitting, results = run.monitor.part(0.02, halfway), []
        for index, sounding in enumerate(soundings):
            result = invert(sounding, settings, fitting.part(index / len(soundings), (index + 1) / len(soundings)))
            summary = tr("{0}: {1} layers, misfit {2:.2f} %.")
            run.monitor.info(summary.format(sounding.name, len(result.earth), result.misfit))
            results.append(result)
        run.output_number("SOUNDINGS", len(results))
        run.output_number("LAYERS_USED", max(len(result.earth) for result in results))
        run.output_number("MISFIT", max(result.misfit for result in results))
        write_inversions(run, results, crs, survey.name)
        if run.wants("REPORT"):
            write_report(run, results, crs, survey.name, run.monitor.part(halfway, 1))
