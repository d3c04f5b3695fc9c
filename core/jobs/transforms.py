"""Continuation, derivatives, integration, trends and gaps."""

from __future__ import annotations

from ..base.errors import require_distance
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..base.wording import length, per_metre
from ..cleaning.preparation import checked
from ..fourier import edges as edge_values
from ..fourier.edges import Edges
from ..fourier.filters.transforms import Upward, VerticalIntegral, derivative_toward
from ..fourier.trend import polynomial_trend
from ..maps.colours import Style
from .job import job, named
from .linear import through


@job("upward")
def upward_continuation(
    grid: Grid,
    height: float | None = None,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The field as it would be measured higher up.

        exp(-k height)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    height : float, optional
        How far up (m). By default, five cells.

    Returns
    -------
    Grid or DataArray
        In the field's unit, with its base level.
    """
    upward = Upward.on(grid.lattice, height)
    require_distance("The height", upward.height)
    monitor.chose("HEIGHT_USED", upward.height)
    return named(through(grid, upward, edges, check, monitor), f"Up {length(upward.height)}", filter=upward)


@job("derivative")
def derivative(
    grid: Grid,
    direction: str | float = "down",
    order: float = 1.0,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """A derivative of the field. Downward, the first is positive over a dense body.

        k^order downward; (i k_a)^order along an azimuth, with k_a the wavenumber along it

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    direction : str or float
        "down", "east", "north", or an azimuth (degrees clockwise from the map's north).
    order : float
        Up to 8. Only a downward one may be fractional.

    Returns
    -------
    Grid or DataArray
        In the field's unit per metre^order.
    """
    applied = derivative_toward(direction, order)
    toward = direction.strip().lower() if isinstance(direction, str) else f"{direction:g}°"
    title = f"{order:g}VD" if toward == "down" else f"{order:g}HD {toward}"
    result = through(grid, applied, edges, check, monitor)
    return named(result, title, unit=per_metre(order), style=Style.DIVERGING, filter=applied)


@job("integrate")
def vertical_integral(
    grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """Undo the first vertical derivative.

        1 / k

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In the field's unit times metres, on an arbitrary base level.
    """
    applied = VerticalIntegral()
    return named(through(grid, applied, edges, check, monitor), "Vertical integral", unit="{0} m", filter=applied)


@job("detrend")
def remove_trend(grid: Grid, degree: int = 1, *, check: bool = True, monitor: Monitor = WARNINGS) -> Grid:
    """Subtract the least-squares polynomial surface.

        grid - sum(c_ij x^i y^j),  i + j <= degree

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    degree : int
        From 0, the mean, to 8.

    Returns
    -------
    Grid or DataArray
        In the field's unit. Its `history.design` is the trend, as a grid.
    """
    grid = checked(grid, check, monitor)
    trend = named(polynomial_trend(grid, degree, monitor=monitor), "Trend", "REMOVED", style=Style.FIELD)
    return named(grid.minus(trend), "Detrended", style=Style.DIVERGING, design=trend)


@job("fillgaps")
def fill_gaps(grid: Grid, *, check: bool = True, monitor: Monitor = WARNINGS) -> Grid:
    """Fill every gap by kriging under the grid's own spectrum.

        gap = c^T C^-1 measured,  for the covariances C among the measured cells and c with the gap

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In the field's unit. Measured cells are unchanged.
    """
    grid = checked(grid, check, monitor)
    filled = edge_values.fill_gaps(grid, monitor=monitor)
    if filled is grid:
        monitor.info("The grid has no gaps, so it is copied as it is.")
    return named(filled, "Filled")
