"""The form and the run shared by the tools that give depths at points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ...core.base.history import FieldKind, Treatment
from ...core.runtime.memory import FILTER_COPIES
from ..bodies.places import grid_crs
from ..data import grids
from ..data.table_output import write_table
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from ..gridding.heights_input import read_heights

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.depths.scales.solutions import PointDepths


class PointDepthTool(GridTool):
    highest_index: ClassVar[int]
    # The grids of derivatives that are held at once.
    derivatives: ClassVar[int]

    def index_hint(self) -> str:
        raise NotImplementedError

    def layer_title(self) -> str:
        raise NotImplementedError

    def method(self) -> str:
        """For the report: what was done, in a geophysicist's words."""
        raise NotImplementedError

    def find(self, grid: Grid, **options: Any) -> PointDepths:
        raise NotImplementedError

    def options(self) -> list[form.Item]:
        return [
            form.hinted(
                form.number("INDEX", tr("Structural index (empty = chosen)"), lowest=-1, highest=self.highest_index),
                self.index_hint(),
            ),
            form.hinted(
                form.number("HEIGHT", tr("Flight height (m), for elevations")),
                tr("Above your datum, such as sea level. With a grid of heights, above that grid."),
            ),
            form.hinted(
                grids.grid_parameter("HEIGHT_GRID", tr("Grid of heights (m), for elevations"), optional=True),
                tr("The sensor's own heights; or the terrain, with the clearance as the flight height."),
            ),
            *form.advanced(
                form.hinted(
                    form.number("LARGEST_ERROR", tr("Largest error to accept (% of depth)"), lowest=0.1, highest=100),
                    tr("One standard deviation. Empty: up to 50 %, as the survey allows."),
                ),
                form.hinted(
                    form.choice("FIELD", tr("Field"), [tr("As the grid suggests"), tr("Gravity"), tr("Magnetic")]),
                    tr("Rules out the structural indices that the other kind alone has."),
                ),
            ),
            form.number_output("COUNT", tr("Number of points")),
            form.number_output("LARGEST_ERROR_USED", tr("Largest error accepted (% of depth)")),
        ]

    def outputs(self) -> list[form.Item]:
        return [form.table_output("SOLUTIONS", self.layer_title(), points=True), form.report_output()]

    def execute(self, run: Run) -> None:
        from ...core.fourier.edges import Edges

        grid = grids.read_input(run, copies=FILTER_COPIES + self.derivatives)
        percent = run.optional_number("LARGEST_ERROR")
        found = self.find(
            grid,
            index=run.optional_number("INDEX"),
            flight_height=_flight_height(run),
            largest_error=None if percent is None else percent / 100,
            field=_field_kind(run),
            edges=Edges(run.integer("EDGES")),
            check=run.flag("CHECK"),
            monitor=run.monitor.part(0.1, 0.9),
        )
        run.output_number("LARGEST_ERROR_USED", round(100 * found.largest_error, 1), tr("% of the depth"))
        run.output_number("COUNT", len(found), tr("points"))
        columns = found.columns()
        if not (run.given("HEIGHT") or run.given("HEIGHT_GRID")):
            del columns["elevation"]
        points = list(zip(found.x, found.y))
        write_table(
            run, "SOLUTIONS", columns, self.layer_title(), points=points, crs=grid_crs(grid), coloured_by="depth"
        )
        if run.wants("REPORT"):
            from .point_report import write_report

            write_report(run, grid, found, self.method())


def _field_kind(run: Run) -> FieldKind:
    source = run.source
    if chosen := run.integer("FIELD"):
        kind = (FieldKind.GRAVITY, FieldKind.MAGNETIC)[chosen - 1]
        for doubt in source.field_doubts(kind):
            run.monitor.warn(doubt)
        return kind
    # A derivative's indices are higher than its field's.
    if source.field is FieldKind.UNKNOWN or Treatment.DERIVATIVE in source.treatments:
        return FieldKind.UNKNOWN
    run.monitor.info(tr("The grid is taken as {0} data, because {1}.").format(source.field.value, source.evidence))
    return source.field


def _flight_height(run: Run) -> float | Grid | None:
    height = run.optional_number("HEIGHT")
    if not run.given("HEIGHT_GRID"):
        return height
    return read_heights(run, "HEIGHT_GRID", copies=2) + (height or 0.0)
