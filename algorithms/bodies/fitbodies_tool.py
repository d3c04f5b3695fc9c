from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterExtent

from ..data import grids
from ..data.crs_option import grid_crs
from ..data.table_input import reading_options
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import from_core, tr
from ..framework.tool import Tool
from .options import bodies_source, bodies_table, field_kind_options, filter_options, given_area, given_field_and_filter

if TYPE_CHECKING:
    from ...core.bodies.fitting import Fit


class FitBodiesTool(Tool):
    tool_id = "fitbodies"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Fit bodies to a grid")

    def keywords(self) -> str:
        return tr("gravity,magnetic,inversion,depth,excess mass,sphere,cylinder,prism,dyke,dike,least squares,modeling")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Finds the position, depth, size and strength of bodies that explain a gravity or magnetic grid. "
                "Start from a table as for 'Forward model of bodies', from bare points on the anomalies, or from "
                "nothing, which takes the strongest anomalies. On a large survey, set the area to fit round one target."
            ),
            tr(
                "A filtered field is a distorted field. Give the saved filter, and the model passes through it too, so "
                "that depths stay true. The grid may be the original, which is best, or the filter's result."
            ),
            tr(
                "The layer of bodies has one standard deviation for each number in its sd_ columns, and can start "
                "another fit. Name what is known, such as 'depth density', in a column called fixed. Depths are metres "
                "below the survey, to a prism's top and to other bodies' centres. Where size and contrast cannot be "
                "told apart, as for every sphere, their product (mass or moment) is fitted and the note says so."
            ),
            tr(
                "The model includes the background and the filter. The misfit is the filtered grid less the model. "
                "Both are nodata outside the area to fit."
            ),
        ]

    def form(self) -> list[form.Item]:
        shapes = [tr("Sphere"), tr("Point pole"), tr("Horizontal cylinder"), tr("Prism")]
        backgrounds = [tr("None"), tr("A level"), tr("A plane"), tr("A quadratic surface"), tr("A cubic surface")]
        start, layer = bodies_source("START", tr("Starting bodies"))
        return [
            *grids.input_grid(),
            *field_kind_options(from_the_grid=True),
            form.hinted(start, tr("Empty: at the strongest anomalies.")),
            layer,
            form.choice("SHAPE", tr("Shape, where none is given"), shapes),
            form.hinted(
                form.integer("COUNT", tr("Number of bodies to find"), lowest=1, highest=30), tr("Empty: automatic.")
            ),
            form.hinted(
                QgsProcessingParameterExtent("EXTENT", tr("Area to fit"), None, True), tr("Empty: the whole grid.")
            ),
            *filter_options(tr("Saved filter, for the data and the model")),
            *form.advanced(
                _grid_state_option(),
                form.choice("BACKGROUND", tr("Background fitted with the bodies"), backgrounds, 2),
                form.hinted(
                    form.number("MIN_DEPTH", tr("Least depth (m)"), lowest=0), tr("Empty: a quarter of a cell.")
                ),
                form.hinted(
                    form.number("MAX_DEPTH", tr("Greatest depth (m)"), lowest=0, highest=1e7),
                    tr("Empty: the size of the area."),
                ),
                form.flag("REMANENCE", tr("Fit the direction of magnetisation too")),
            ),
            *grids.edge_options(),
            grids.check_option(),
            *reading_options(),
            form.table_output("BODIES", tr("Fitted bodies"), points=True),
            form.grid_output("MODEL", tr("Model"), optional=True),
            form.grid_output("MISFIT", tr("Misfit"), optional=True),
            form.report_output(),
            form.number_output("COUNT_USED", tr("Number of bodies")),
            form.number_output("RMS_MISFIT", tr("Rms misfit (the field's units)")),
            form.number_output("EXPLAINED", tr("Share of the variance explained")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.bodies import fit_bodies

        grid, starts = grids.read_input(run), bodies_table(run, "START")
        fit = fit_bodies(
            grid,
            starts=() if starts is None else starts,
            **given_field_and_filter(run),
            shape=("sphere", "pole", "cylinder", "prism")[run.integer("SHAPE")],
            count=run.optional_integer("COUNT"),
            already_filtered=(None, False, True)[run.integer("FILTERED")],
            background=run.integer("BACKGROUND") - 1,
            depths=(run.optional_number("MIN_DEPTH"), run.optional_number("MAX_DEPTH")),
            remanence=run.flag("REMANENCE"),
            **given_area(run),
            **grids.job_options(run),
        )
        _log(run, fit)
        _write(run, fit)


def _log(run: Run, fit: Fit) -> None:
    from ...core.bodies.findings import remark
    from .results import with_deviation

    for estimate in fit.estimates:
        body, depth = estimate.body, with_deviation(estimate.body.depth, estimate.deviations.get("depth"))
        line = tr("Body {0}: a {1} at a depth of {2} m.").format(body.name, from_core(body.shape.value), depth)
        if estimate.neighbour:
            line = tr("Body {0}: a neighbour.").format(body.name)
        run.monitor.info(f"{line} {remark(estimate, fit.field)}")


def _write(run: Run, fit: Fit) -> None:
    from .fit_report import save_fit_report
    from .results import body_columns

    columns = body_columns(fit.estimates, fit.field, fit.model)
    title, points = tr("Fitted bodies"), list(zip(columns["x"], columns["y"]))
    write_table(run, "BODIES", columns, title, points=points, crs=grid_crs(fit.model))
    grids.deliver(run, "MODEL", fit.model)
    grids.deliver(run, "MISFIT", fit.misfit)
    if run.wants("REPORT"):
        save_fit_report(run, fit, columns)


def _grid_state_option() -> form.Item:
    states = [
        tr("Detected from its metadata"),
        tr("No: filter the grid and the model"),
        tr("Yes: filter the model only"),
    ]
    return form.choice("FILTERED", tr("Has the grid been through this filter?"), states)
