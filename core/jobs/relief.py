"""Colour-shaded relief."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import checked
from ..maps.colours import ColourScale, Style
from ..maps.relief import Sun, relief
from .job import inherited_style, job

_RAMPS = {"rainbow": Style.FIELD, "diverging": Style.DIVERGING, "grey": Style.GREY, "depth": Style.DEPTH}


@dataclass(frozen=True, eq=False)
class Relief:
    """A grid's `image`, as rows of red, green, blue and opacity from 0 to 255, or None if it was not painted.

    `scale` holds the `levels` of the colours and their `places` along the ramp, and `sun` the light. `grid` is what is
    shown, with fill values as gaps, and `fill_values` lists those that the grid holds nowhere else.
    """

    image: Array | None
    scale: ColourScale
    sun: Sun
    grid: Grid
    fill_values: tuple[float, ...]


@job("relief")
def shaded_relief(
    grid: Grid,
    azimuth: float = 45.0,
    elevation: float = 45.0,
    strength: float = 1.0,
    *,
    colours: str | None = None,
    equalise: bool = True,
    paint: bool = True,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Relief:
    """A grid in colours, lit by a low sun. Gaps and fill values are clear.

        brightness = (cos(angle from the surface normal to the sun) - sin(elevation)) / (1 + sin(elevation))

    Parameters
    ----------
    grid : Grid or DataArray
        Values in any unit.
    azimuth, elevation : float
        The sun's place, in degrees clockwise from the map's north and above the horizon.
    strength : float
        Of the shading, from 0 for flat colours to 10.
    colours : str, optional
        "rainbow", "diverging" (blue to red about zero), "grey" or "depth". By default, what suits the grid's history.
    equalise : bool
        Whether each colour covers as much of the map. Otherwise colours follow the values evenly.
    paint : bool
        False chooses the colours but makes no image.

    Returns
    -------
    Relief
        `matplotlib.pyplot.imshow` takes its `image`.
    """
    if colours is not None and colours not in _RAMPS:
        raise InputError(f"The colours must be one of {', '.join(_RAMPS)}, not '{colours}'.")
    sun, shown = Sun(azimuth, elevation, strength), checked(grid, check, monitor, spikes=False)
    own = Style.DEPTH if grid.history.colours == Style.DEPTH.name else inherited_style(grid)
    scale = ColourScale.of(shown.values, own if colours is None else _RAMPS[colours], equalised=equalise)
    monitor.chose("LOWEST_USED", scale.levels[0], "the value of the first colour")
    monitor.chose("HIGHEST_USED", scale.levels[-1], "the value of the last colour")
    image = relief(shown, scale, sun, monitor) if paint else None
    return Relief(image, scale, sun, shown, _fill_values(grid.values, shown.values))


def _fill_values(given: Array, shown: Array) -> tuple[float, ...]:
    blanked = np.unique(given[np.isnan(shown) & np.isfinite(given)])
    return tuple(blanked[~np.isin(blanked, shown)].tolist()) if blanked.size else ()
