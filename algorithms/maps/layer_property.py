"""What the apparent density and susceptibility tools share."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ..data import grids
from ..display.styles import Style
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.maps.apparent import ApparentProperty


def layer_help() -> str:
    return tr(
        "All of the field is put into one level layer of upright prisms, so the map shows contrasts and contacts "
        "rather than true rock values. Noise is held back by the optimal filter. The survey's median is the background."
    )


def layer_options(empty_thickness: str, background: str) -> list[form.Item]:
    top = form.number("TOP", tr("Depth to the layer's top, below the survey (m)"), lowest=0)
    return [
        form.hinted(top, tr("Empty: half the depth of the shallowest sources in the spectrum.")),
        form.hinted(form.number("THICKNESS", tr("Thickness of the layer (m)"), lowest=0), empty_thickness),
        *form.advanced(form.number("BACKGROUND", background, 0)),
        form.number_output("TOP_USED", tr("Depth to the top used (m)")),
        form.number_output("THICKNESS_USED", tr("Thickness used (m)")),
    ]


def write_layer(run: Run, layer: ApparentProperty, title: str, unit: str) -> None:
    run.output_number("TOP_USED", layer.top)
    if math.isfinite(layer.thickness):
        run.output_number("THICKNESS_USED", layer.thickness)
    grids.write_output(run, "OUTPUT", layer.grid + run.number("BACKGROUND"), Style.FIELD, title, unit)
