"""What the apparent density and susceptibility tools share."""

from __future__ import annotations

from typing import Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr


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


def given_layer(run: Run) -> dict[str, Any]:
    """The keywords by which a job takes the layer."""
    top, thickness = run.optional_number("TOP"), run.optional_number("THICKNESS")
    return {"top": top, "thickness": thickness, "background": run.number("BACKGROUND")}
