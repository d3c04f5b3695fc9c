"""The classical filters, and their ranking against the optimal one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..base.wording import per_metre
from ..cleaning.preparation import prepare
from ..design.comparison import Ranking, rank_filters
from ..fourier.edges import Edges
from ..fourier.filters.base import Filter
from ..fourier.filters.classical import Hanning, RingDerivative, Strakhov, nyquist_roll_off
from ..fourier.grid_spectrum import grid_bands, grid_periodogram
from ..maps.colours import Style
from .job import job, named
from .linear import filter_prepared, through


@job("hanning")
def hanning_filter(
    grid: Grid, passes: int = 1, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """Smooth with the weights 1/4, 1/2, 1/4 along the rows and the columns.

        ((1 + cos(k_x dx)) (1 + cos(k_y dy)) / 4)^passes

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    passes : int
        How many times.

    Returns
    -------
    Grid or DataArray
        In the field's unit, with its base level.
    """
    applied = Hanning.on(grid.lattice, passes)
    return named(through(grid, applied, edges, check, monitor), "Hanning", filter=applied)


@job("rolloff")
def rolloff_filter(
    grid: Grid,
    flat: float = 0.5,
    fall: float = 0.2,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Remove what is on the scale of the cells (Bhattacharyya and Fuller).

        1 up to flat k_N, then half a cosine to 0 at (flat + fall) k_N

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    flat, fall : float
        Fractions of the Nyquist wavenumber k_N.

    Returns
    -------
    Grid or DataArray
        In the field's unit, with its base level.
    """
    applied = nyquist_roll_off(grid.lattice, flat, fall)
    return named(through(grid, applied, edges, check, monitor), "Roll-off", filter=applied)


@job("strakhov")
def strakhov_filter(
    grid: Grid,
    depth: float | None = None,
    alpha: float | None = None,
    *,
    magnetic: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Smooth with Strakhov's filter for white noise.

        S / (S + alpha),  S = exp(-2 depth k)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    depth : float, optional
        Of the shallowest sources (m). By default, from the spectrum.
    alpha : float, optional
        The noise term, which has no unit. By default, from the spectrum.
    magnetic : bool
        Multiply S by (depth k)^2.

    Returns
    -------
    Grid or DataArray
        In the field's unit, with its base level.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.45))
    bands = partial(grid_bands, extended, magnetic=magnetic, monitor=monitor.part(0.45, 0.5))
    applied = Strakhov.completed(bands, depth, alpha, magnetic)
    monitor.chose("DEPTH_USED", float(applied.depth))
    monitor.chose("ALPHA_USED", float(applied.alpha))
    return named(filter_prepared(extended, applied, monitor), "Strakhov", filter=applied)


@job("ringderivative")
def ring_derivative(
    grid: Grid,
    formula: str = "Elkins I",
    spacing: float | None = None,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The second vertical derivative by a ring formula.

        sum(w_r g_r) / spacing^2,  for the means g_r at 0, 1, sqrt 2 and sqrt 5 spacings

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    formula : str
        "Elkins I", "Elkins II", "Elkins III", "Rosenbach" or "Henderson-Zietz".
    spacing : float, optional
        In metres. By default, one cell.

    Returns
    -------
    Grid or DataArray
        In the field's unit per square metre.
    """
    applied = RingDerivative.on(grid.lattice, formula, spacing)
    monitor.chose("SPACING_USED", float(applied.spacing))
    result = through(grid, applied, edges, check, monitor)
    return named(result, f"2VD {applied.formula}", unit=per_metre(2), style=Style.DIVERGING, filter=applied)


@job("comparefilters")
def compare_filters(
    grid: Grid,
    filters: Mapping[str, Filter] | Sequence[tuple[str, Filter]] | None = None,
    *,
    against_residual: bool = False,
    ring_spacing: float | None = None,
    magnetic: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> list[Ranking]:
    """Rank the classical filters, and your own, against the optimal one for this grid.

        error^2 = sum((1 - L)^2 S + L^2 N) / sum(S)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    filters : dict, optional
        More filters, by name.
    against_residual : bool
        Count the residual field as interference too, and not only the noise.
    ring_spacing : float, optional
        Of the ring formulas (m). By default, one cell.
    magnetic : bool
        Fit the spectrum with dipoles.

    Returns
    -------
    list of Ranking
        One for each job that the filters attempt. Its `entries`, best first, have `name` and `error`.
    """
    measured = grid_periodogram(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.6)))
    if ring_spacing is None:
        monitor.chose("SPACING", max(measured.lattice.spacing))
    return rank_filters(
        measured,
        list(filters.items() if isinstance(filters, Mapping) else filters or ()),
        against_residual=against_residual,
        ring_spacing=ring_spacing,
        magnetic=magnetic,
        monitor=monitor.part(0.6, 1),
    )
