from __future__ import annotations

from qgis.core import QgsProcessingParameterExtent

from ...core.base.errors import InputError
from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.crs_option import crs_option, given_crs
from ..data.table_input import reading_options
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from .options import bodies_source, bodies_table, field_kind_options, filter_options, given_area, given_field_and_filter


class ForwardModelTool(Tool):
    tool_id = "forwardmodel"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Forward model of bodies")

    def keywords(self) -> str:
        return tr("gravity,magnetic,synthetic,anomaly,sphere,pole,cylinder,prism,dyke,dike,simulate,noise,modeling")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes the gravity or total-field anomaly of spheres, point poles, horizontal cylinders and prisms. "
                "Use it to test an idea against a survey, or to see what a filter does to a known body."
            ),
            tr(
                "Give one body a row, with the columns shape, x, y and depth; radius for a sphere or cylinder; length, "
                "width and thickness for a prism; strike; and density (the contrast, kg/m3), susceptibility (SI) or "
                "magnetisation (A/m, with its own inclination and declination if remanent). A mass (kg) or moment "
                "(A m2) may stand for size times contrast. A cylinder with no length is endless. A layer's points take "
                "the place of x and y, and the layer from 'Fit bodies' works as it is."
            ),
            tr(
                "Depths are metres below the survey, to a prism's top and to other bodies' centres. Strike is degrees "
                "clockwise from the map's north, and a body's length lies along it."
            ),
            tr(
                "The output has the cells and gaps of the survey that you give, or is a new grid round the bodies. "
                "Noise is added before the filter, as it is in a survey."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *bodies_source("INPUT", tr("Table of bodies")),
            form.hinted(grids.grid_parameter("GRID", tr("Survey to match"), optional=True), tr("Empty: a new grid.")),
            form.hinted(crs_option(tr("CRS of a new grid, and of x and y")), tr("Empty: the layer's.")),
            *field_kind_options(),
            form.hinted(
                form.number("NOISE", tr("Noise to add (the field's units)"), 0, lowest=0), tr("Its standard deviation.")
            ),
            *filter_options(tr("Saved filter to apply")),
            *form.advanced(
                form.hinted(
                    QgsProcessingParameterExtent("EXTENT", tr("Extent of a new grid"), None, True),
                    tr("Empty: round the bodies."),
                ),
                form.hinted(
                    form.number("CELL_SIZE", tr("Cell size of a new grid (m)"), lowest=1e-3),
                    tr("Empty: from the depths."),
                ),
                form.number("HEIGHT", tr("Height of the survey above depth 0 (m)"), 0, lowest=0, highest=1e7),
                form.integer("SEED", tr("Seed of the noise"), 1),
            ),
            *grids.edge_options(),
            *reading_options(),
            form.grid_output("OUTPUT", tr("Model")),
            form.number_output("CELL_SIZE_USED", tr("Cell size of a new grid (m)")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.bodies.areas import NewGrid
        from ...core.jobs.bodies import MODEL_COPIES, forward_model

        table, copies = bodies_table(run, "INPUT"), FILTER_COPIES if run.given("FILTER") else MODEL_COPIES
        if table is None:
            raise InputError(tr("Choose a table of bodies (INPUT) or a layer (LAYER)."))
        new = NewGrid(
            given_crs(run), **given_area(run), cell=run.optional_number("CELL_SIZE"), units=run.integer("UNITS")
        )
        model = forward_model(
            grids.read_input(run, "GRID", copies=copies) if run.given("GRID") else None,
            table,
            **given_field_and_filter(run),
            height=run.number("HEIGHT"),
            noise=run.number("NOISE"),
            seed=run.integer("SEED"),
            new=None if new == NewGrid() else new,
            **grids.job_options(run),
        )
        run.source = model.history
        grids.deliver(run, "OUTPUT", model)
