"""Maps that combine several filters of one field."""

from __future__ import annotations

from ..cleaning.preparation import prepare
from ..edges import Edges
from ..grid import Grid
from ..labelled import accepts_xarray
from ..maps import gradients
from ..monitor import WARNINGS, Monitor


@accepts_xarray
def tilt_angle(grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS) -> Grid:
    """The angle of the field's gradient below the horizontal (Miller and Singh, 1994).

        atan((df/dz) / hypot(df/dx, df/dy))

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In degrees, from -90 to 90; positive over a dense body.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return gradients.tilt_angle(extended, monitor=monitor.part(0.5, 1))


@accepts_xarray
def analytic_signal(
    grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """The size of the field's whole gradient (Roest, Verhoef and Pilkington, 1992).

        sqrt((df/dx)^2 + (df/dy)^2 + (df/dz)^2)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In the field's unit per metre.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return gradients.analytic_signal(extended, monitor=monitor.part(0.5, 1))


@accepts_xarray
def horizontal_gradient(
    grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """The field's steepest horizontal slope.

        hypot(df/dx, df/dy)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In the field's unit per metre.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return gradients.total_horizontal_gradient(extended, monitor=monitor.part(0.5, 1))
