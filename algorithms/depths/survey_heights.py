"""The heights of a survey, which turn depths below the sensor into depths below the ground and elevations."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..data import grids
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid

# A grid of heights is only sampled, so it needs room for itself and one copy.
_COPIES = 2


def dem_parameter() -> form.Item:
    return form.hinted(
        grids.grid_parameter("DEM", tr("Ground elevation (DEM), for elevations"), optional=True),
        tr("It may have other cells and another CRS."),
    )


def parameters() -> list[form.Item]:
    """CLEARANCE, DEM, HEIGHT and HEIGHT_GRID."""
    return [
        form.hinted(
            form.number("CLEARANCE", tr("Sensor's height above the ground (m)"), lowest=0),
            tr("For depths below the ground. With a DEM, it gives elevations too."),
        ),
        dem_parameter(),
        *form.advanced(
            form.hinted(
                form.number("HEIGHT", tr("Or the sensor's elevation (m)")),
                tr("For a level survey: above your datum, such as sea level. With a grid of heights, above that grid."),
            ),
            form.hinted(
                grids.grid_parameter("HEIGHT_GRID", tr("Or a grid of the sensor's elevation"), optional=True),
                tr("For a draped survey whose heights were gridded."),
            ),
        ),
    ]


def read_dem(run: Run) -> Grid | None:
    return grids.read_input(run, "DEM", copies=_COPIES, is_sample=True) if run.given("DEM") else None


def read(run: Run) -> dict[str, Any]:
    """The keywords `flight_height`, `clearance` and `dem` of a job."""
    from ...core.base.heights import heights_in_metres

    height: Any = run.optional_number("HEIGHT")
    if run.given("HEIGHT_GRID"):
        heights = grids.read_input(run, "HEIGHT_GRID", copies=_COPIES, is_sample=True)
        heights = heights_in_metres(heights, heights.unit, tr("The grid of heights (HEIGHT_GRID)"), run.monitor)
        height = replace(heights + (height or 0.0), unit="m")
    return {"flight_height": height, "clearance": run.optional_number("CLEARANCE"), "dem": read_dem(run)}


def gives_elevation(run: Run) -> bool:
    return any(map(run.given, ("DEM", "HEIGHT", "HEIGHT_GRID")))


def gives_clearance(run: Run) -> bool:
    return any(map(run.given, ("DEM", "CLEARANCE")))
