"""The form and the run shared by the tools that give depths at points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ...core.base.errors import InputError
from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.crs_option import grid_crs
from ..data.table_output import write_table
from ..display.point_styles import depth_styler
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from . import survey_heights

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.depths.scales.solutions import PointDepths

# The job's name for each choice of SHAPE and of FIELD.
_SHAPES = (None, "contact", "dyke", "cylinder", "sphere")
_FIELDS = ("", "gravity", "magnetic")


class PointDepthTool(GridTool):
    highest_index: ClassVar[int]
    # The grids of derivatives that are held at once.
    derivatives: ClassVar[int]

    def shapes(self) -> list[str]:
        """The choices of SHAPE after the first, from a contact up."""
        raise NotImplementedError

    def layer_title(self) -> str:
        raise NotImplementedError

    def method(self) -> str:
        """For the report: what was done, in a geophysicist's words."""
        raise NotImplementedError

    def find(self, grid: Grid, **options: Any) -> PointDepths:
        raise NotImplementedError

    def options(self) -> list[form.Item]:
        shape = form.choice("SHAPE", tr("Shape of the sources"), [tr("Chosen for each source"), *self.shapes()])
        shape.setFlags(shape.flags() | shape.Flag.FlagOptional)
        return [
            form.hinted(shape, tr("Giving it yields more and tighter depths, which hold only for that shape.")),
            *survey_heights.parameters(),
            *form.advanced(
                form.hinted(
                    form.number(
                        "INDEX", tr("Structural index, in place of a shape"), lowest=-1, highest=self.highest_index
                    ),
                    tr("It need not be whole. In gradiometer data, each shape's index is one higher."),
                ),
                form.hinted(
                    form.number("LARGEST_ERROR", tr("Largest error to accept (% of depth)"), lowest=0.1, highest=100),
                    tr("One standard deviation. Empty: up to 50 %, as the survey allows."),
                ),
                form.hinted(
                    form.choice("FIELD", tr("Field"), [tr("As the grid suggests"), tr("Gravity"), tr("Magnetic")]),
                    tr("Sets the structural index of each shape."),
                ),
            ),
            form.number_output("COUNT", tr("Number of points")),
            form.number_output("LARGEST_ERROR_USED", tr("Largest error accepted (% of depth)")),
        ]

    def outputs(self) -> list[form.Item]:
        return [form.table_output("SOLUTIONS", self.layer_title(), points=True), form.report_output()]

    def check(self, run: Run) -> None:
        if run.given("INDEX") and run.integer("SHAPE"):
            raise InputError(tr("Give either a shape (SHAPE) or a structural index (INDEX), not both."))

    def execute(self, run: Run) -> None:
        from .point_report import shape_names, write_report

        grid = grids.read_input(run, copies=FILTER_COPIES + self.derivatives)
        percent = run.optional_number("LARGEST_ERROR")
        found = self.find(
            grid,
            index=_SHAPES[run.integer("SHAPE")] or run.optional_number("INDEX"),
            largest_error=None if percent is None else percent / 100,
            field=_FIELDS[run.integer("FIELD")],
            **survey_heights.read(run),
            **grids.job_options(run),
        )
        columns = found.columns()
        if not survey_heights.gives_elevation(run):
            del columns["elevation"]
        if not survey_heights.gives_clearance(run):
            del columns["below_ground"]
        write_table(
            run,
            "SOLUTIONS",
            {**columns, "depth_from": ["sensor"] * len(found)},
            self.layer_title(),
            points=list(zip(found.x, found.y)),
            crs=grid_crs(grid),
            styler=depth_styler(columns, max(grid.lattice.spacing), shape_names(found)),
        )
        if run.wants("REPORT"):
            write_report(run, grid, found, self.method())
