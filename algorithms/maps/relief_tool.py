from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt import sip

from ...core.base.errors import InputError
from ..data import grids
from ..display.styles import present, restyle
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool

# The job's name for each choice of COLOURS.
RAMPS = (None, "rainbow", "diverging", "grey")


def ramp_names() -> list[str]:
    return [tr("To suit the grid"), tr("Rainbow"), tr("Blue to red, about zero"), tr("Grey")]


class ReliefTool(Tool):
    tool_id = "relief"
    group_id = "everyday"
    _restyle: Callable[[], None] | None = None
    _layer: Any = None

    def displayName(self) -> str:
        return tr("Colour-shaded relief")

    def keywords(self) -> str:
        return tr("gravity,magnetic,colour,color,hillshade,sun,shading,style,export,rgb,picture,png,histogram,equalise")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Gives any grid the look of FieldSift's own results: equalised colours, lit by a low sun. A layer in "
                "the project is restyled in place. Features that run towards the sun fade, so try a second direction."
            ),
            tr(
                "The RGB GeoTIFF has the grid's own cells, and opens with these colours in any GIS. The picture has "
                "map axes and a colour bar, for a report."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *grids.input_grid(),
            form.number("AZIMUTH", tr("Sun's direction (degrees from north)"), 45, lowest=-360, highest=360),
            form.number("ELEVATION", tr("Sun's elevation (degrees)"), 45, lowest=1, highest=90),
            form.number("STRENGTH", tr("Strength of the shading (0 = none)"), 1, lowest=0, highest=10),
            form.choice("COLOURS", tr("Colours"), ramp_names()),
            form.flag("EQUALISE", tr("Equalise, so that each colour covers as much"), True),
            *form.advanced(
                form.flag("RESTYLE", tr("Restyle the input's layer"), True),
                form.hinted(form.text("TITLE", tr("Title of the picture")), tr("Empty: the grid's name.")),
                form.hinted(form.text("UNIT", tr("Unit of the values")), tr("Empty: the grid's own, if it has one.")),
            ),
            grids.units_parameter(),
            grids.check_option(),
            form.number_output("LOWEST_USED", tr("Value of the first colour")),
            form.number_output("HIGHEST_USED", tr("Value of the last colour")),
            form.grid_output("OUTPUT", tr("RGB GeoTIFF"), optional=True, by_default=False),
            form.file_output("PICTURE", tr("Picture"), "PNG (*.png);;PDF (*.pdf);;SVG (*.svg);;JPEG (*.jpg)"),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.grids.image_writer import write_staged_image
        from ...core.jobs.relief import shaded_relief
        from .picture import save_picture

        layer = grids.loaded_layer(run) if run.flag("RESTYLE") else None
        if layer is None and not (run.wants("OUTPUT") or run.wants("PICTURE")):
            raise InputError(tr("There is nothing to do. Choose a layer of the project, or an output."))
        grid = grids.read_input(run, copies=3)
        shown = shaded_relief(
            grid,
            *map(run.number, ("AZIMUTH", "ELEVATION", "STRENGTH")),
            colours=RAMPS[run.integer("COLOURS")],
            equalise=run.flag("EQUALISE"),
            paint=run.wants("OUTPUT"),
            **grids.job_options(run),
        )
        unit = run.text("UNIT") or shown.grid.unit
        if shown.image is not None:
            write_staged_image(shown.image, grid, run.output_path("OUTPUT"))
            present(run, "OUTPUT", tr("Picture of {0}").format(grids.input_name(run)))
        if run.wants("PICTURE"):
            title = run.text("TITLE") or ": ".join(filter(None, [grid.history.survey, grid.history.name]))
            save_picture(run.output_path("PICTURE"), shown.grid, shown.scale, shown.sun, title, unit)
        if layer is not None:
            self._restyle = partial(restyle, layer, run.integer("BAND"), shown, unit)
            self._layer = layer

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """Layers may be touched only here, in the main thread."""
        if self._restyle is not None and not sip.isdeleted(self._layer):
            self._restyle()
        self._restyle = self._layer = None
        return {}
