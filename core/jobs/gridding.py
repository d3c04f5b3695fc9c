"""From stations and flight lines to a grid, and from a draped grid to a level one."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.errors import require_between, require_positive
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..base.readings import Readings
from ..cleaning.preparation import checked, prepare
from ..fourier.edges import Edges
from ..fourier.edges.prepared import design_copy
from ..fourier.grid_spectrum import grid_bands
from ..geomagnetism.field_direction import survey_date
from ..gridding.clearance import check_level, shallowest_in_spectrum, shallowest_sources
from ..gridding.conditioning import condition
from ..gridding.drape import heights_at_cells, to_level
from ..gridding.kriging.collocation import predict
from ..gridding.kriging.tiles import FULL, LIGHT
from ..gridding.line_levels import LineLevels
from ..gridding.nodes import cells_near, empty_grid
from ..gridding.placing import place
from ..gridding.scaled import ScaledSurvey
from ..gridding.validation import CrossValidation, cross_validate
from ..runtime.blas import one_blas_thread
from .job import job

# Beyond this many sites, a full overlap of the tiles is not worth the wait.
_MANY_SITES = 30_000
_HIGHEST = 1e6


@dataclass(frozen=True, eq=False)
class Gridded:
    """A gridded survey, with what was chosen and found on the way. Lengths are metres.

    `uncertainty` is one standard deviation. `readings` are those that had all that was needed, in the grid's CRS and
    less any main field; `given_index` is each one's place among those given. `blunders` are indices into `readings`,
    and `expected` the values that their neighbours suggest. `levels` is None unless the lines were levelled.
    """

    grid: Grid
    uncertainty: Grid
    readings: Readings
    given_index: Array
    on_lines: bool
    spacing: float
    cell: float
    blanking: float
    noise: float
    source_depth: float
    validation: CrossValidation
    blunders: Array
    expected: Array
    levels: LineLevels | None


@one_blas_thread()
def grid_points(
    readings: Readings,
    *,
    cell: float | None = None,
    level: float | None = None,
    extent: Sequence[float] | None = None,
    extent_crs: str = "",
    blanking: float | None = None,
    crs: str = "",
    noise: float | None = None,
    date: str | int | datetime.date | None = None,
    level_lines: bool = False,
    keep_blunders: bool = False,
    monitor: Monitor = WARNINGS,
) -> Gridded:
    """Grid stations or flight lines by least-squares collocation, with a covariance fitted to the readings.

        C = sum(a_j Z_j / (Z_j^2 + r^2)^(3/2)),   Z_j = 2 z_j + h1 + h2

    That is the covariance between places r apart at heights h1 and h2, of sources at depths z_j. The a_j and the
    strike are fitted afresh in each part of the survey.

    Parameters
    ----------
    readings : Readings
        From `read_points`, or `Readings(x, y, values)`. Those with a CRS need GDAL.
    cell : float, optional
        The cell size (m). By default, about a quarter of the line spacing or half the station spacing.
    level : float, optional
        The height (m) of the plane on which the field is wanted. By default the heights are ignored, and the grid is
        of the field as measured.
    extent, extent_crs : sequence of float and str, optional
        West, east, south and north, and their CRS if it is not the grid's. By default, all the readings.
    blanking : float, optional
        Cells farther than this (m) from any reading are left as gaps. By default, a little over the spacing.
    crs : str
        A projected CRS for the grid. By default the readings' own, or UTM for degrees.
    noise : float, optional
        The standard deviation of a reading, in its own unit. By default it is fitted.
    date : date, str or int, optional
        The survey's date or year, to have IGRF-14 taken from total-field readings in nT.
    level_lines : bool
        Whether to solve for a level error on each line, and remove it.
    keep_blunders : bool
        Whether to use even the readings that disagree with their neighbours.

    Returns
    -------
    Gridded
        The grid and its uncertainty, in the readings' unit, and the evidence for them.
    """
    _check_options(cell, blanking, noise, level)
    is_level = level is not None
    placed = place(
        readings, crs, needs_height=is_level, forgives_strays=extent is not None, monitor=monitor.part(0, 0.04)
    )
    placed = placed if date is None else placed.less_main_field(survey_date(date), monitor)
    survey, metres = ScaledSurvey.of(placed), placed.metres_per_unit
    cell = cell or survey.sampling.natural_cell(float(np.ptp(placed.xy * metres, axis=0).prod()), len(placed.index))
    blanking = blanking or survey.sampling.natural_blanking(cell)
    survey = survey.for_cell(cell)
    blank = empty_grid(placed.xy * metres, cell, placed.extent_from(extent, extent_crs), metres, placed.readings.crs)
    cells, centres = cells_near(blank, placed.xy, blanking / metres, monitor)
    ready = condition(
        survey.sites(with_heights=is_level),
        survey.sampling.averaging_side(cell) / survey.length,
        noise=None if noise is None else (noise / survey.spread) ** 2,
        weeded=not keep_blunders,
        lines_to_level=survey.lines_to_level() if level_lines else None,
        monitor=monitor.part(0.06, 0.25),
    )
    source_depth = shallowest_sources(ready.ladder) * survey.length
    if level is not None:
        check_level(level, np.asarray(placed.readings.height), source_depth, monitor)
    validation = cross_validate(ready.sites, ready.ladder, monitor.part(0.25, 0.35))
    validation.note_skill(monitor)
    targets = survey.places(centres, None if level is None else np.full(len(centres), float(level)))
    overlap = LIGHT if len(ready.sites) > _MANY_SITES else FULL
    found = predict(ready.sites, ready.ladder, targets, overlap, continued=is_level, monitor=monitor.part(0.35, 1))
    # A grid as measured can be checked against new readings, and those have their noise too.
    deviation = validation.scaling * np.sqrt(found.variance + (0 if is_level else found.noise))
    grid, uncertainty = (placed.on_ground(blank.with_values(blank.values.copy())) for _ in range(2))
    grid.values.flat[cells] = survey.base + survey.spread * found.values
    uncertainty.values.flat[cells] = survey.spread * deviation
    return Gridded(
        grid=grid,
        uncertainty=uncertainty,
        readings=placed.readings,
        given_index=placed.index,
        on_lines=survey.sampling.line is not None,
        spacing=survey.sampling.stated_spacing,
        cell=cell,
        blanking=blanking,
        noise=survey.spread * math.sqrt(ready.ladder.noise),
        source_depth=source_depth,
        validation=validation.in_units(survey.base, survey.spread),
        blunders=ready.blunders,
        expected=survey.base + survey.spread * ready.expected,
        levels=None if ready.levels is None else survey.levels_in_units(ready.levels),
    )


def _check_options(cell: float | None, blanking: float | None, noise: float | None, level: float | None) -> None:
    sizes = {"The cell size (CELL)": cell, "The blanking distance (BLANKING)": blanking, "The noise (NOISE)": noise}
    for what, size in sizes.items():
        if size is not None:
            require_positive(what, size)
    require_between("The level (LEVEL)", level or 0, -_HIGHEST, _HIGHEST)


@job("drapetolevel")
@one_blas_thread()
def drape_to_level(
    grid: Grid,
    heights: Grid,
    level: float | None = None,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> tuple[Grid, float]:
    """Continue a grid that was measured on an uneven surface to a level plane.

        T(x) = sum over k of U(k) exp(-k (h(x) - level)) exp(i k x)

    is solved for U, the transform of the field on the plane. Where the plane is below the surface, the optimal filter
    holds the noise back.

    Parameters
    ----------
    grid : Grid or DataArray
        The field T, in any unit.
    heights : Grid or DataArray
        The height h of the sensor (m) above a datum such as sea level, on any cells in the same CRS.
    level : float, optional
        The plane's height (m) above the same datum. By default, that of the highest cell.

    Returns
    -------
    result : Grid or DataArray
        In the field's unit.
    level : float
        The plane's height (m).
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.3))
    surface = heights_at_cells(extended.grid, checked(heights, False))
    known = surface[np.isfinite(surface)]
    level = float(math.ceil(known.max() - 1e-6)) if level is None else level
    _check_options(None, None, None, level)
    restraint: Callable[[Array], Array] = np.ones_like
    if level < known.max():
        depth, restraint = shallowest_in_spectrum(grid_bands(design_copy(extended)), known.max() - level)
        check_level(level, known, depth, monitor)
    return to_level(extended, surface, level, restraint, monitor.part(0.3, 1)), level
