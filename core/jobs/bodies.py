"""Simple bodies: their anomaly, and their fit to a grid."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.errors import choice_named
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..bodies import Body, Field, Gravity, Shape, fitting, model_grid
from ..bodies.fitting import Fit, FitOptions
from ..bodies.forward import note_placing
from ..cleaning.preparation import checked
from ..fourier.edges import Edges
from ..fourier.filters.base import Filter
from .job import job


@job("forwardmodel")
def forward_model(
    grid: Grid, bodies: Sequence[Body], field: Field | None = None, *, monitor: Monitor = WARNINGS
) -> Grid:
    """The anomaly of spheres, poles, cylinders and prisms.

        g = G density dU/dz;  T = (mu0 / 4 pi) M d2U/(df dm),  U = the integral of 1 / r over the body

    Parameters
    ----------
    grid : Grid or DataArray
        Gives the cells and the gaps; its values are not used.
    bodies : list of Body
        Placed in metres from the grid's centre, which `Grid.to_metres` gives.
    field : Gravity or Magnetic, optional
        By default gravity, in mGal. Magnetic anomalies are in nT.

    Returns
    -------
    Grid or DataArray
        In mGal or nT.
    """
    note_placing(bodies, checked(grid, False), monitor)
    return model_grid(bodies, field or Gravity(), grid, monitor=monitor)


@job("fitbodies")
def fit_bodies(
    grid: Grid,
    field: Field | None = None,
    starts: Sequence[Body] = (),
    *,
    shape: str = "sphere",
    count: int | None = None,
    applied: Filter | None = None,
    already_filtered: bool = False,
    background: int = 1,
    depths: tuple[float | None, float | None] = (None, None),
    remanence: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Fit:
    """Fit bodies to a grid, with the same filter L applied to the data and to the model (Wang Jilun).

        minimise sum((L (grid - bodies) - background)^2)

    Parameters
    ----------
    grid : Grid or DataArray
        Gravity (mGal) or the total-field anomaly (nT).
    field : Gravity or Magnetic, optional
        By default gravity, in mGal. Magnetic anomalies are in nT.
    starts : list of Body
        Where to start; NaN stands for unknown. By default, at the strongest anomalies.
    shape : str
        Of the bodies that are sought: "sphere", "pole", "cylinder" or "prism".
    count : int, optional
        How many to seek. By default, until another would explain little.
    applied : Filter, optional
        L, such as `design.filter` from `separate`.
    already_filtered : bool
        Whether the grid has been through L.
    background : int
        The degree of a polynomial fitted with the bodies; -1 for none.
    depths : (float, float)
        The least and greatest depth (m). None leaves either to the grid.
    remanence : bool
        Fit the direction of magnetisation too.

    Returns
    -------
    Fit
        `estimates`, each with a `body` and its `deviations`; the grids `model` and `misfit`; `rms`. The module
        `bodies.findings` gives radii and susceptibilities.
    """
    sought = choice_named(Shape, "The shape", shape)
    edges = choice_named(Edges, "The treatment of edges", edges)
    options = FitOptions(applied, already_filtered, edges, background, sought, count, *depths, remanence)
    return fitting.fit_bodies(checked(grid, check, monitor), field or Gravity(), starts, options, monitor)
