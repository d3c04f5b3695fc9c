from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterExtent

from ...core.base.errors import InputError
from ...core.base.history import History
from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.crs_option import crs_option, given_crs
from ..data.table_input import reading_options
from ..display.styles import Style
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import places
from .fields import chosen_field, field_kind, field_kind_options, field_unit
from .saved_filter import chosen_filter, filter_options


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
            *places.bodies_source("INPUT", tr("Table of bodies")),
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
        import numpy as np

        from ...core.bodies import model_grid, with_noise
        from ...core.bodies.forward import note_placing
        from ...core.fourier.edges import Edges
        from ...core.fourier.engine import apply_filter
        from ...core.io.bodies import read_bodies
        from .areas import new_grid, probe_grid

        table, applied = places.bodies_table(run, "INPUT"), chosen_filter(run)
        if table is None:
            raise InputError(tr("Choose a table of bodies (INPUT) or a layer (LAYER)."))
        if run.given("GRID"):
            if run.given("CELL_SIZE") or run.given("EXTENT") or given_crs(run):
                run.monitor.warn(tr("The model matches the survey, so CRS, EXTENT and CELL_SIZE are not used."))
            grid = grids.read_input(run, "GRID", copies=FILTER_COPIES if applied else 4)
            points, _ = places.map_places(run, table, places.grid_crs(grid))
        else:
            points, crs = places.map_places(run, table, QgsCoordinateReferenceSystem.fromWkt(given_crs(run)))
            grid = probe_grid(run, points, crs)
        field = chosen_field(run, grid)
        bodies = read_bodies(table, np.column_stack(grid.to_metres(*points.T)), field, monitor=run.monitor)
        bodies = [replace(body, depth=body.depth + run.number("HEIGHT")) for body in bodies]
        if not run.given("GRID"):
            grid = new_grid(run, bodies, grid)
            moved = np.column_stack(grid.to_metres(*points.T)).tolist()
            bodies = [replace(body, east=east, north=north) for body, (east, north) in zip(bodies, moved)]
        note_placing(bodies, grid, run.monitor)
        model = model_grid(bodies, field, grid, monitor=run.monitor.part(0.1, 0.5 if applied else 0.9))
        if run.number("NOISE"):
            model = with_noise(model, run.number("NOISE"), run.integer("SEED"))
        if applied is not None:
            model = apply_filter(model, applied, edges=Edges(run.integer("EDGES")), monitor=run.monitor.part(0.5, 0.9))
        run.source = replace(run.source, survey=run.source.survey or Path(table.source).stem)
        modelled, run.unit = History(run.source.survey, field=field_kind(run)), field_unit(run)
        grids.write_output(run, "OUTPUT", model, Style.FIELD, tr("Model"), made_from=modelled)
