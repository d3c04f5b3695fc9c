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
        return tr(
            "ves,sev,resistivity,sounding,inversion,schlumberger,wenner,dipole,groundwater,1d,occam,equivalence,lci,bedrock"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns vertical electrical soundings into layers, with their resistivities and depths. Give it the "
                "field sheet as it is: text or a spreadsheet with AB/2, MN/2 and either apparent resistivity or V and "
                "I, for one sounding or many. No starting model is needed. The log says how each column was understood."
            ),
            tr(
                "Soundings along a line or over an area are best fitted together. They then share one set of layers, "
                "and each is tied to its neighbours as firmly as the readings bear out. A fault stays sharp, and a "
                "layer may thin to nothing."
            ),
            tr(
                "Known values narrow the answer. Write them as rho1 = 120; h2 = 3..8; rholast > 1000, or for one "
                "sounding as SE2: depthlast = 41. Layers count from the top, a depth is to the layer's base, and "
                "depthlast is the deepest interface. Boreholes may also be given as points with a column 'depth'."
            ),
            tr(
                "The model has a row for each layer, with the 95 % range of each value. The soundings table has a row "
                "for each sounding, and the depths are those to the top of one layer, ready for gridding. These are "
                "point layers if the soundings have coordinates. The section is a page for your own report. The misfit "
                "is the rms of ln(predicted/observed), in percent."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *table_source(tr("Field sheet")),
            form.integer("LAYERS", tr("Number of layers (empty = chosen)"), lowest=1, highest=60),
            form.flag("TOGETHER", tr("Fit the soundings together, with neighbours tied")),
            form.flag("SMOOTH", tr("Smooth model of many layers")),
            form.text("KNOWN", tr("Known values (rho1 = 120; SE2: depth2 = 20..25)")),
            *form.advanced(
                form.hinted(
                    form.integer("HORIZON", tr("Layer whose top is mapped (empty = the last)"), lowest=2, highest=60),
                    tr("It is the layer of the output depths, and the one that the boreholes met."),
                ),
                form.hinted(
                    forms.optional_table("POINTS", tr("Boreholes, with the depth to that layer")),
                    tr("They may lie between the soundings, which must be fitted together."),
                ),
                form.column("DEPTH_FIELD", tr("Column of their depths (empty = detected)"), of=("POINTS",)),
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
            form.table_output("DEPTHS", tr("Depths to the mapped layer"), optional=True, by_default=False),
            form.file_output("SECTION", tr("Section"), tr("PDF files (*.pdf);;SVG files (*.svg);;PNG files (*.png)")),
            form.report_output(),
            form.number_output("SOUNDINGS", tr("Number of soundings")),
            form.number_output("LAYERS_USED", tr("Number of layers (the most in any sounding)")),
            form.number_output("MISFIT", tr("Misfit (%; the largest of any sounding)")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.reading import read_survey
        from ...core.jobs.soundings import invert_soundings
        from ...core.soundings.inversion.segments import Joining
        from .inversion_report import write_report
        from .section_plot import check_section_file, write_sections
        from .tables import write_inversions

        if run.wants("SECTION"):
            check_section_file(run)
        tables = input_tables(run, run.monitor.part(0, 0.02))
        survey = read_survey(tables, forms.sheet_reading(run), run.monitor)
        soundings, crs = places.locate(run, survey, has_geometry=tables[0].points is not None)
        wkt, halfway = crs.toWkt() if crs.isValid() else "", 0.5 if run.wants("REPORT") else 0.95
        inverted = invert_soundings(
            soundings,
            together=run.flag("TOGETHER"),
            layers=run.optional_integer("LAYERS"),
            smooth=run.flag("SMOOTH"),
            known=run.text("KNOWN"),
            boreholes=places.boreholes(run, wkt),
            horizon=run.optional_integer("HORIZON"),
            error=run.number("ERROR") / 100,
            robust=run.flag("ROBUST"),
            joining=Joining(run.integer("JOIN")),
            crs=wkt,
            monitor=run.monitor.part(0.02, halfway),
        )
        write_inversions(run, inverted, crs, survey.name)
        if run.wants("SECTION"):
            write_sections(run, inverted, survey.name)
        if run.wants("REPORT"):
            write_report(run, inverted, survey.name, run.monitor.part(halfway, 1))
