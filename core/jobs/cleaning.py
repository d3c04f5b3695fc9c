"""Removal of spikes and of flight-line stripes."""

from __future__ import annotations

from contextlib import nullcontext

from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.decorrugation import NO_REMOVAL, design_stripes, remove_stripes
from ..cleaning.preparation import checked, prepare
from ..cleaning.spikes.removal import Spikes, despike_grid
from ..cleaning.spikes.search import THRESHOLD, WIDTH
from ..fourier.edges import Edges
from ..runtime.memory import FILTER_COPIES, without_scratch_files
from .job import job, named


@job("despike")
def despike(
    grid: Grid, threshold: float = THRESHOLD, *, width: int = WIDTH, check: bool = True, monitor: Monitor = WARNINGS
) -> tuple[Grid, Spikes]:
    """Replace spikes and cultural noise by a prediction from the cells round them. No other cell changes.

        prediction = the values that minimise sum((third differences)^2)

    A few cells are a spike if they stand out from that prediction by `threshold` times the roughness left round them,
    and no point mass or dipole from about one and a half cells down explains them as well.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    threshold : float
        In standard errors, 3 or more. A lower one finds more.
    width : int
        The widest spike, in cells, from 1 to 7.

    Returns
    -------
    result : Grid or DataArray
        In the field's unit.
    spikes : Spikes
        The place and height of each.
    """
    mended, spikes = despike_grid(checked(grid, check, monitor, spikes=False), threshold, width, monitor)
    monitor.chose("SPIKE_COUNT", len(spikes))
    return named(mended, "Despiked"), spikes


@job("decorrugate")
def decorrugate(
    grid: Grid,
    azimuth: float | None = None,
    line_spacing: float | None = None,
    *,
    limit: float | None = None,
    length: float | None = None,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Remove the stripes that levelling errors leave along flight lines.

        1 - (1 - B6(k_across, 4 line_spacing)) B4(k_along, length)

    Bn is a Butterworth low-pass of order n. A grid that shows no lines is returned as it is, with a warning, unless
    the azimuth is given.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    azimuth : float, optional
        The direction of the lines (degrees clockwise from north). By default, that of the stripes.
    line_spacing : float, optional
        The distance between lines (m). By default, that at which the stripes repeat.
    limit : float, optional
        The largest stripe, in the field's unit. It keeps strong anomalies out of what is removed.
    length : float, optional
        The shortest wavelength along a stripe (m). By default, 30 line spacings.

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """
    with nullcontext() if limit is None else without_scratch_files("LIMIT", grid.values, FILTER_COPIES):
        extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
        stripes = design_stripes(extended, azimuth, line_spacing, length, monitor.paused())
        result = remove_stripes(extended, stripes, limit, edges, monitor.part(0.5, 1))
    if stripes is None:
        return named(result, "No stripes found", filter=NO_REMOVAL)
    monitor.chose("AZIMUTH_USED", float(stripes.azimuth))
    monitor.chose("LINE_SPACING_USED", float(stripes.line_spacing))
    monitor.chose("LENGTH", float(stripes.length))
    return named(result, "Decorrugated", filter=stripes.removal if limit is None else None, design=stripes)
