"""Where the sources are and how deep: Euler deconvolution, depths along edges, and worms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.history import FieldKind, Treatment
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.damage.rounding import terrace_height
from ..cleaning.preparation import prepare
from ..depths.datum import SurveyHeights
from ..depths.euler.search import find_estimates, shows_gradient, sources_among
from ..depths.imaging.search import find_edges, require_edge_index
from ..depths.scales.scale_space import ScaleSpace
from ..depths.scales.search import Search
from ..depths.scales.solutions import EdgeDepths, EulerDepths, PointDepths, note_depths, shared_columns
from ..depths.worms.tracing import Worms, checked_heights, trace_worms
from ..fourier.edges import Edges
from .job import job


@job("euler")
def euler_depths(
    grid: Grid,
    index: float | str | None = None,
    *,
    flight_height: float | Grid | None = None,
    clearance: float | None = None,
    dem: Grid | None = None,
    largest_error: float | None = None,
    field: FieldKind | str = FieldKind.UNKNOWN,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> EulerDepths:
    """Find the sources of a gravity or magnetic field, and their depths, by Euler deconvolution (Reid and others).

        (x - x0) Tx + (y - y0) Ty + (z - z0) Tz = N (B - T)

    The window, the upward continuation that quells the noise and the structural index N are chosen for each source.
    A compact source gets one point, and a dyke or contact a row of them.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit. Magnetic data need no reduction to the pole.
    index : float or str, optional
        N for every source, or its shape. In magnetics: "contact" 0, "dyke" or "sill" 1, "pipe" or "cylinder" 2,
        "sphere" 3. In gravity N is one less, and in a gradient of either field one more.
    flight_height : float, Grid or DataArray, optional
        The sensor's height above your datum (m), for elevations. A grid may have other cells and another CRS.
    clearance : float, optional
        The sensor's height above the ground (m), for depths below the ground.
    dem : Grid or DataArray, optional
        The ground's elevation (m). With either of the two heights, it gives the other.
    largest_error : float, optional
        The largest standard deviation to accept, as a share of the depth. By default up to 0.5, and less where
        the survey allows.
    field : str, optional
        "gravity" or "magnetic", to rule out the indices that the other alone has. By default, as the grid suggests.

    Returns
    -------
    EulerDepths
        Places, depths below the sensor (m) and their deviations. It is empty, with a warning, if none can be trusted.
    """
    search = _search(grid, index, largest_error, field, monitor)
    heights = SurveyHeights.of(flight_height, clearance, dem, monitor)
    space = ScaleSpace(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.25)), order=1)
    estimates = find_estimates(space, search, monitor.part(0.25, 0.9))
    if (index is None or isinstance(index, str)) and shows_gradient(estimates, search, monitor.paused()):
        monitor.warn(
            "The anomalies fall off faster than those of any body, as they do in gradiometer data. The grid is taken "
            "as a vertical gradient, in which each structural index is one higher."
        )
        search = _with_index(replace(search, is_gradient=True), index)
        estimates = find_estimates(space, search, monitor.paused())
    found, limit = sources_among(estimates, search, monitor.part(0.9, 1))
    result = EulerDepths(
        **shared_columns(found, space.grid, search, heights, monitor),
        largest_error=limit,
        noise_level=space.noise_level,
        sd_place=found.sd_place,
        window=found.window,
    )
    if_empty = (
        f"No source was found: no anomaly fits Euler's equation well enough for a depth within {100 * limit:g} %. "
        "Give the shape (SHAPE) if you know it, or accept a larger error (LARGEST_ERROR)."
    )
    if_flat = "No source was found: the spectrum is flat, like that of pure noise. Check the grid and the band."
    _conclude(result, search, space, if_flat if space.bands.is_flat else if_empty, monitor)
    return result


@job("sourcedepth")
def edge_depths(
    grid: Grid,
    index: float | str | None = None,
    *,
    flight_height: float | Grid | None = None,
    clearance: float | None = None,
    dem: Grid | None = None,
    largest_error: float | None = None,
    field: FieldKind | str = FieldKind.UNKNOWN,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> EdgeDepths:
    """Depths along contacts and dykes, by source parameter imaging (Thurston and Smith) and tilt (Salem and others).

        depth = (N + 1) / k1 = (N + 2) / k2

    k1 and k2 are the local wavenumbers of the field and of its downward derivative, and the structural index N is
    that which makes them agree. The tilt depth is half the distance in which the tilt turns by 90 (N + 1) degrees.
    Both come from optimal derivatives, and allow for the blurring that those cause.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit. Magnetic data need no reduction to the pole.
    index : float or str, optional
        N for every edge, or its shape. In magnetics: "contact" 0, "dyke" or "sill" 1, "cylinder" 2. In gravity N is
        one less.
    flight_height, clearance, dem, largest_error, field : optional
        As for `euler_depths`.

    Returns
    -------
    EdgeDepths
        Places, strikes, and both depths below the sensor (m) with their deviations. It is empty, with a warning, if
        none can be trusted.
    """
    search = _search(grid, index, largest_error, field, monitor)
    require_edge_index(search)
    heights = SurveyHeights.of(flight_height, clearance, dem, monitor)
    space = ScaleSpace(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.25)), order=2, optimal=True)
    found, limit = find_edges(space, search, monitor.part(0.25, 1))
    result = EdgeDepths(
        **shared_columns(found, space.grid, search, heights, monitor),
        largest_error=limit,
        noise_level=space.noise_level,
        tilt_depth=found.tilt_depth,
        sd_tilt=found.sd_tilt,
        tilt_order=found.tilt_order,
    )
    if_empty = (
        f"No edge was found: no anomaly is long and clear enough for a depth within {100 * limit:g} %. Give the shape "
        "(SHAPE) if you know it, or accept a larger error (LARGEST_ERROR). For compact bodies, use Euler deconvolution."
    )
    if_flat = "No edge was found: the spectrum is flat, like that of pure noise. Check the grid and the band."
    _conclude(result, search, space, if_flat if space.bands.is_flat else if_empty, monitor)
    return result


@job("worms")
def worms(
    grid: Grid,
    heights: Sequence[float] | None = None,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Worms:
    """The crests of the horizontal gradient at several heights, as lines (Hornby, Boschetti and Horowitz).

        d/dn hypot(Tx, Ty) = 0, with n the gradient's own direction

    Over a vertical contact the lines of all heights coincide. Over a dipping one they move down the dip as they rise.
    Crests that the noise could have made are left out.

    Parameters
    ----------
    grid : Grid or DataArray
        Gravity, or magnetics reduced to the pole or to pseudo-gravity, in any unit.
    heights : sequence of float, optional
        How far to continue upward (m). By default from 2 cells to 64, or to a twelfth of the survey's breadth.

    Returns
    -------
    Worms
        The lines, each with its height (m), strength and strike. It is empty, with a warning, if there are none.
    """
    if heights is not None:
        heights = checked_heights(heights, min(grid.size))
    if grid.history.field is FieldKind.MAGNETIC and not grid.history.is_reduced:
        monitor.warn(
            f"The grid looks like magnetic data, because {grid.history.evidence}. Unless it is reduced to the pole, or "
            "lies near one, the worms stand off their contacts."
        )
    space = ScaleSpace(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4)), order=2)
    result = trace_worms(space, heights, terrace_height(space.grid), monitor.part(0.4, 1))
    monitor.chose("HEIGHTS", "; ".join(f"{height:g}" for height in result.heights), "metres")
    monitor.chose("COUNT", len(result), "lines")
    if not len(result) and space.bands.is_flat:
        monitor.warn("No worm was found: the spectrum is flat, like that of pure noise. Check the grid and the band.")
    elif not len(result):
        monitor.warn("No worm was found: no crest stands clear of the noise. Try other heights (HEIGHTS).")
    return result


def _search(
    grid: Grid, index: float | str | None, largest_error: float | None, field: FieldKind | str, monitor: Monitor
) -> Search:
    """What was asked for, with the kind of field as given or else as the grid's history suggests."""
    if field not in (*FieldKind, *(kind.value for kind in FieldKind)):
        raise InputError(f"The field must be 'gravity' or 'magnetic', not {field!r}.")
    kind, history = FieldKind(field), grid.history
    if kind is not FieldKind.UNKNOWN:
        for doubt in history.field_doubts(kind):
            monitor.warn(doubt)
    elif history.field is not FieldKind.UNKNOWN:
        kind = history.field
        monitor.info(f"The grid is taken as {kind.value} data, because {history.evidence}.")
    elif isinstance(index, str):
        monitor.warn("Nothing says what the field is, so the shape has its magnetic index. For gravity, set FIELD.")
    return _with_index(Search(None, largest_error, kind, Treatment.DERIVATIVE in history.treatments), index)


def _with_index(search: Search, index: float | str | None) -> Search:
    return replace(search, index=search.index_of(index) if isinstance(index, str) else index)


def _conclude(result: PointDepths, search: Search, space: ScaleSpace, if_empty: str, monitor: Monitor) -> None:
    if search.index is not None:
        monitor.chose("INDEX_USED", float(search.index))
    monitor.chose("LARGEST_ERROR_USED", round(100 * result.largest_error, 1), "% of the depth")
    monitor.chose("COUNT", len(result), "points")
    if len(result):
        monitor.info("Depths are in metres below the sensor.")
        note_depths(result, search, space, monitor)
    else:
        monitor.warn(if_empty)
