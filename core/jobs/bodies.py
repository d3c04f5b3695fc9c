"""Simple bodies: their anomaly, and their fit to a grid."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Union, cast

import numpy as np

from ..base.body import Body, Field, Magnetic, Shape
from ..base.errors import InputError, choice_named
from ..base.grid import Grid
from ..base.history import History
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..bodies import fitting
from ..bodies.areas import NewGrid, fit_window, new_grid, probe_grid
from ..bodies.field_choice import MainFieldRequest, chosen_field, kind_of, note_kind_of_field, unit_of
from ..bodies.filter_choice import GivenFilter, adaptive_split, filter_for_fit, varies_about_zero
from ..bodies.fitting import Fit, FitOptions
from ..bodies.forward import model_grid, note_placing, with_noise
from ..cleaning.preparation import checked
from ..fourier import engine
from ..fourier.edges import Edges
from ..fourier.filters.base import Complement, Filter
from ..fourier.filters.storage import read_filter_file
from ..io.bodies import read_bodies
from ..io.tables.reading import Table, read_table
from ..maps.colours import Style
from ..runtime.memory import FILTER_COPIES
from .job import converted, job, named

Bodies = Union[Sequence[Body], Table, str, Path]
# The grid, the model, its noise and their sum.
MODEL_COPIES = 4


@job("forwardmodel")
def forward_model(
    grid: Grid | None,
    bodies: Bodies,
    field: Field | str | None = None,
    *,
    inclination: float | None = None,
    declination: float | None = None,
    date: str | int | datetime.date | None = None,
    intensity: float | None = None,
    height: float = 0.0,
    noise: float = 0.0,
    seed: int = 1,
    applied: Filter | str | Path | None = None,
    complement: bool = False,
    new: NewGrid | None = None,
    edges: Edges = Edges.PREDICTED,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The anomaly of spheres, poles, cylinders and prisms.

        g = G density dU/dz;  T = (mu0 / 4 pi) M d2U/(df dm),  U = the integral of 1 / r over the body

    Parameters
    ----------
    grid : Grid, DataArray or None
        Gives the cells and the gaps; its values are not used. With None, a grid is made round a table's bodies.
    bodies : list of Body, or a table or its path
        A `Body` is placed in metres from the grid's centre, which `Grid.to_metres` gives; a table's are on the map.
    field : Gravity, Magnetic or str, optional
        Or "gravity" (mGal), "magnetic" (nT) or "gravity in micrometres" (um/s2). By default gravity.
    inclination, declination, date, intensity : optional
        Of the main field, where `field` is not a `Magnetic`: as for `apparent_susceptibility`.
    height : float
        Of the survey above the level from which depths count (m).
    noise, seed : float, int
        The standard deviation of white noise to add, in the field's unit, and the seed that makes it repeatable.
    applied, complement : Filter or its file, bool
        A filter for the model, and whether to take what it removes.
    new : NewGrid, optional
        The CRS, extent and cell size of the grid to make, if `grid` is None.

    Returns
    -------
    Grid or DataArray
        In mGal or nT.
    """
    table, main = _as_table(bodies, monitor), MainFieldRequest(inclination, declination, date, intensity)
    if grid is not None and new not in (None, NewGrid(units=new.units if new else 0)):
        monitor.warn("The model matches the survey, so CRS, EXTENT and CELL_SIZE are not used.")
    if grid is not None:
        cells = checked(grid, False)
        field = chosen_field(field or "gravity", cells, main, monitor)
        placed = _raised(_bodies_on(cells, table, field, monitor) if table is not None else bodies, height)
    elif table is not None:
        copies = MODEL_COPIES if applied is None else FILTER_COPIES
        cells, field, placed = _on_new_grid(table, new or NewGrid(), field or "gravity", main, height, copies, monitor)
    else:
        raise InputError("Give a grid to model on, or the bodies as a table that places them on a map.")
    note_placing(placed, cells, monitor)
    model = model_grid(placed, field, cells, monitor=monitor.part(0, 1 if applied is None else 0.5))
    if noise:
        model = with_noise(model, noise, seed)
    if (given := _given_filter(applied, monitor)) is not None:
        applied = Complement(given.filter) if complement else given.filter
        model = engine.apply_filter(model, applied, edges=edges, monitor=monitor.part(0.5, 1))
    survey = cells.history.survey or (Path(table.source).stem if table is not None else "")
    modelled = replace(model, unit=unit_of(field), history=History(survey, field=kind_of(field)))
    return named(model, "Model", style=Style.FIELD, made_from=modelled, filter=applied)


@job("fitbodies")
def fit_bodies(
    grid: Grid,
    field: Field | str | None = None,
    starts: Bodies = (),
    *,
    inclination: float | None = None,
    declination: float | None = None,
    date: str | int | datetime.date | None = None,
    intensity: float | None = None,
    shape: str = "sphere",
    count: int | None = None,
    applied: Filter | str | Path | None = None,
    complement: bool = False,
    already_filtered: bool | None = None,
    background: int = 1,
    depths: tuple[float | None, float | None] = (None, None),
    remanence: bool = False,
    extent: Sequence[float] | None = None,
    extent_crs: str = "",
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Fit:
    """Fit bodies to a grid, with the same filter L applied to the data and to the model (Wang Jilun).

        minimise sum((L (grid - bodies) - background)^2)

    Parameters
    ----------
    grid : Grid or DataArray
        Gravity, or the total-field anomaly. With no stated unit it is taken to be in the field's.
    field : Gravity, Magnetic or str, optional
        As for `forward_model`. By default, what the grid's unit and history show, or else gravity in mGal.
    starts : list of Body, or a table or its path
        Where to start; NaN stands for unknown. By default, at the strongest anomalies.
    inclination, declination, date, intensity : optional
        Of the main field, where `field` is not a `Magnetic`: as for `apparent_susceptibility`. A grid
        that is reduced to the pole needs none.
    shape : str
        Of the bodies that are sought: "sphere", "pole", "cylinder" or "prism".
    count : int, optional
        How many to seek. By default, until another would explain little.
    applied, complement : Filter or its file, bool
        L, such as `design.filter` from `separate`, and whether to take what it removes.
    already_filtered : bool, optional
        Whether the grid has been through L. By default, as its history shows.
    background : int
        The degree of a polynomial fitted with the bodies; -1 for none.
    depths : (float, float)
        The least and greatest depth (m). None leaves either to the grid.
    remanence : bool
        Fit the direction of magnetisation too.
    extent, extent_crs : optional
        West, east, south and north of the area to fit, and their CRS if it is not the grid's.

    Returns
    -------
    Fit
        `estimates`, each with a `body` and its `deviations`; the grids `model` and `misfit`; `rms`. The module
        `bodies.findings` gives radii and susceptibilities.
    """
    sought, given = choice_named(Shape, "The shape", shape), _given_filter(applied, monitor)
    main = MainFieldRequest(inclination, declination, date, intensity)
    field = chosen_field(field, grid, main, monitor, is_filtered=given is not None)
    grid = checked(converted(grid, unit_of(field), monitor), check, monitor)
    note_kind_of_field(grid, field, monitor)
    at_pole = isinstance(field, Magnetic) and abs(field.inclination) == 90
    applied, already = filter_for_fit(grid.history, given, already_filtered, complement, monitor, at_pole=at_pole)
    window = fit_window(grid, extent, extent_crs)
    if (table := _as_table(starts, monitor)) is not None:
        starts = _bodies_on(grid, table, field, monitor, sought)
    first = _raised(starts, 0)
    if first and count not in (None, len(first)):
        monitor.warn("The starting bodies are fitted, so COUNT is not used.")
    split = adaptive_split(grid.history)
    options = FitOptions(applied, already, edges, background, sought, count, *depths, remanence, window, split)
    fit = fitting.fit_bodies(grid, field, first, options, monitor)
    monitor.chose("MIN_DEPTH", fit.depth_limits[0])
    monitor.chose("MAX_DEPTH", fit.depth_limits[1])
    monitor.chose("COUNT_USED", len(fit.estimates))
    monitor.chose("RMS_MISFIT", fit.rms, unit_of(field))
    monitor.chose("EXPLAINED", fit.explained)
    style = Style.DIVERGING if varies_about_zero(grid.history, applied) else Style.FIELD
    return replace(
        fit,
        model=named(fit.model, "Model", "MODEL", unit=unit_of(field), style=style, filter=applied),
        misfit=named(fit.misfit, "Misfit", "MISFIT", unit=unit_of(field), style=Style.DIVERGING, filter=applied),
    )


def _given_filter(applied: Filter | str | Path | None, monitor: Monitor) -> GivenFilter | None:
    if applied is None:
        return None
    if not isinstance(applied, (str, Path)):
        monitor.chose("FILTER", type(applied).__name__)
        return GivenFilter(applied)
    monitor.chose("FILTER", str(applied))
    saved, made_by = read_filter_file(applied)
    return GivenFilter(saved, Path(applied), made_by)


def _as_table(bodies: Bodies, monitor: Monitor) -> Table | None:
    if isinstance(bodies, (str, Path)):
        return read_table(bodies, monitor=monitor.paused())
    return bodies if isinstance(bodies, Table) else None


def _raised(bodies: Bodies, height: float) -> list[Body]:
    """The bodies with their depths counted from a survey at this height."""
    return [replace(body, depth=body.depth + height) for body in cast("Sequence[Body]", bodies)]


def _metres_on(grid: Grid, points: Array) -> Array:
    return np.column_stack(grid.to_metres(points[:, 0], points[:, 1]))


def _bodies_on(grid: Grid, table: Table, field: Field, monitor: Monitor, starting: Shape | None = None) -> list[Body]:
    from ..io.body_places import map_places

    points, _ = map_places(table, grid.crs, monitor)
    return read_bodies(table, _metres_on(grid, points), field, starting=starting, monitor=monitor)


def _on_new_grid(
    table: Table,
    wanted: NewGrid,
    field: Field | str,
    main: MainFieldRequest,
    height: float,
    copies: float,
    monitor: Monitor,
) -> tuple[Grid, Field, list[Body]]:
    from ..io.body_places import map_places

    points, crs = map_places(table, wanted.crs, monitor)
    wanted = replace(wanted, crs=crs)
    probe = probe_grid(wanted, points, monitor)
    field = chosen_field(field, probe, main, monitor)
    bodies = _raised(read_bodies(table, _metres_on(probe, points), field, monitor=monitor), height)
    cells = new_grid(wanted, bodies, probe, copies, monitor)
    places = _metres_on(cells, points).tolist()
    return cells, field, [replace(body, east=east, north=north) for body, (east, north) in zip(bodies, places)]
