"""Where the sources are and how deep: Euler deconvolution, depths along edges, and worms."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.grid import Grid
from ..base.history import FieldKind
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..depths.euler.search import find_sources
from ..depths.imaging.search import find_edges
from ..depths.scales.doubts import note_depths, note_nothing_found
from ..depths.scales.ladder import Ladder
from ..depths.scales.selection import Search
from ..depths.scales.solutions import EdgeDepths, EulerDepths, require_flight_height, shared_columns
from ..depths.worms.tracing import Worms, trace_worms
from ..fourier.edges import Edges
from .job import job

_TO_FIND_MORE = "Give the structural index (INDEX) if you know it, or accept a larger error (LARGEST_ERROR)."


@job("euler")
def euler_depths(
    grid: Grid,
    index: float | None = None,
    *,
    flight_height: float | Grid | None = None,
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
    index : float, optional
        N for every source. In magnetics: contact 0, dyke 1, pipe 2, sphere 3. In gravity, one less.
    flight_height : float, Grid or DataArray, optional
        The sensor's height above your datum (m), for elevations. A grid may have other cells and another CRS.
    largest_error : float, optional
        The largest standard deviation to accept, as a share of the depth. By default up to 0.5, and less where
        the survey allows.
    field : str, optional
        "gravity" or "magnetic", to rule out the indices that the other alone has.

    Returns
    -------
    EulerDepths
        Places, depths below the sensor (m) and their deviations. It is empty, with a warning, if none can be trusted.
    """
    search = Search.of(index, largest_error, field)
    require_flight_height(flight_height)
    ladder = Ladder(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.25)), order=1)
    found, limit = find_sources(ladder, search, monitor.part(0.25, 1))
    result = EulerDepths(
        **shared_columns(found, ladder.grid, flight_height, monitor),
        largest_error=limit,
        noise_level=ladder.noise_level,
        sd_place=found.sd_place,
        window=found.window,
    )
    if len(result):
        note_depths(result, search, ladder, monitor)
    else:
        reason = f"no anomaly fits Euler's equation well enough for a depth within {100 * limit:g} %. {_TO_FIND_MORE}"
        note_nothing_found(ladder, "source", reason, monitor)
    return result


@job("sourcedepth")
def edge_depths(
    grid: Grid,
    index: float | None = None,
    *,
    flight_height: float | Grid | None = None,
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
    index : float, optional
        N for every edge. In magnetics: contact 0, dyke 1, horizontal cylinder 2. In gravity, one less.
    flight_height, largest_error, field : optional
        As for `euler_depths`.

    Returns
    -------
    EdgeDepths
        Places, strikes, and both depths below the sensor (m) with their deviations. It is empty, with a warning, if
        none can be trusted.
    """
    search = Search.of(index, largest_error, field)
    require_flight_height(flight_height)
    ladder = Ladder(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.25)), order=2, optimal=True)
    found, limit = find_edges(ladder, search, monitor.part(0.25, 1))
    result = EdgeDepths(
        **shared_columns(found, ladder.grid, flight_height, monitor),
        largest_error=limit,
        noise_level=ladder.noise_level,
        tilt_depth=found.tilt_depth,
        sd_tilt=found.sd_tilt,
        tilt_order=found.tilt_order,
    )
    if len(result):
        note_depths(result, search, ladder, monitor)
    else:
        reason = f"no anomaly is long and clear enough for a depth within {100 * limit:g} %. {_TO_FIND_MORE}"
        note_nothing_found(ladder, "edge", f"{reason} For compact bodies, use Euler deconvolution.", monitor)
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
    ladder = Ladder(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4)), order=2)
    result = trace_worms(ladder, heights, monitor.part(0.4, 1))
    if not len(result):
        note_nothing_found(ladder, "worm", "no crest stands clear of the noise. Try other heights (HEIGHTS).", monitor)
    return result
