"""From stations and flight lines to a grid, and from a draped grid to a level one."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.errors import InputError, require_between, require_positive
from ..base.grid import Grid
from ..base.heights import heights_in_metres
from ..base.labels import GridLabel
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..base.readings import LeftOut, Readings
from ..cleaning.preparation import checked, prepare
from ..fourier.edges import Edges
from ..fourier.edges.prepared import design_copy
from ..fourier.grid_spectrum import grid_bands
from ..geomagnetism.field_direction import survey_date
from ..gridding.checks import check_values, require_area
from ..gridding.clearance import check_level, shallowest_in_spectrum, shallowest_sources
from ..gridding.conditioning import Conditioned, condition
from ..gridding.drape import heights_at_cells, to_level
from ..gridding.kriging.collocation import predict
from ..gridding.kriging.tiles import effort_for
from ..gridding.levelling.solution import LineLevels
from ..gridding.nodes import cells_near, empty_grid
from ..gridding.placing import place
from ..gridding.reference_field import require_covered
from ..gridding.scaled import ScaledSurvey
from ..gridding.validation import CrossValidation, cross_validate
from ..maps.colours import Style
from .job import job, named

# In metres: no survey is made farther from the ground, and no cell is larger.
_HIGHEST = 1e6
# As a share of the readings' spread. Less noise than this is lost in the rounding of the covariances.
_LEAST_NOISE = 1e-7


@dataclass(frozen=True, eq=False)
class Gridded:
    """A gridded survey, with what was chosen and found on the way. Lengths are metres.

    `uncertainty` is one standard deviation. `readings` are those that had all that was needed, in the grid's CRS and
    less any main field; `given_index` is each one's place among those given. `blunders` are indices into `readings`,
    and `expected` the values that their neighbours suggest. `levels` is None unless the lines were levelled.
    `given` holds every reading that was given, in the grid's CRS, with the reason for each that was left out.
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
    given: Readings

    @property
    def left_out(self) -> dict[LeftOut, int]:
        """How many readings were left out for each reason."""
        counts = np.bincount(self.given.reasons).tolist()
        return {LeftOut(reason): count for reason, count in enumerate(counts) if reason and count}

    def wrong_values(self) -> tuple[Array, Array]:
        """The rows of `given` with blunders, worst first, and then dummies and dropouts; and the blunders'
        `expected`.
        """
        unusable = np.flatnonzero(np.isin(self.given.reasons, [LeftOut.DUMMY, LeftOut.DROPOUT]))
        order = np.argsort(-np.abs(self.readings.values[self.blunders] - self.expected))
        rows = np.append(self.given_index[self.blunders[order]], unusable)
        return rows, np.append(self.expected[order], np.full(len(unusable), np.nan))


@job("gridpoints")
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
        Whether to solve for a level error on each line, and remove as much of it as the data support. Lines that have
        no numbers are traced.
    keep_blunders : bool
        Whether to use even the readings that disagree with their neighbours, and those that look like dummies.

    Returns
    -------
    Gridded
        The grid and its uncertainty, in the readings' unit, and the evidence for them.
    """
    _check_options(cell, blanking, noise, level)
    day = None if date is None else survey_date(date)
    if day is not None:
        require_covered(day)
    is_level = level is not None
    placed = place(
        readings, crs, needs_height=is_level, forgives_strays=extent is not None, monitor=monitor.part(0, 0.04)
    )
    placed = placed if keep_blunders else placed.without_dummies(monitor)
    check_values(placed.readings.values, noise, monitor)
    placed = placed if day is None else placed.less_main_field(day, monitor)
    survey, metres = ScaledSurvey.of(placed, expects_lines=level_lines), placed.metres_per_unit
    require_area(placed.xy * metres, survey.sampling, len(survey.given_lines), monitor)
    extent = placed.extent_from(extent, extent_crs)
    cell, blanking = _cell_and_blanking(survey, cell, blanking, is_whole=extent is None, monitor=monitor)
    survey = survey.for_cell(cell)
    blank = empty_grid(placed.xy * metres, cell, survey.sampling.stated_spacing, extent, metres, placed.readings.crs)
    cells, centres = cells_near(blank, placed.xy, blanking / metres, monitor)
    levels, corrections = None, np.zeros(len(placed.index))
    if level_lines:
        levels, corrections = survey.line_levels(monitor.part(0.04, 0.06))
    ready = condition(
        survey.sites(corrections, with_heights=is_level),
        survey.sampling.averaging_side(cell) / survey.length,
        noise=None if noise is None else max(noise / survey.spread, _LEAST_NOISE) ** 2,
        weeded=not keep_blunders,
        monitor=monitor.part(0.06, 0.25),
    )
    noise_used = survey.spread * math.sqrt(ready.layers.noise)
    monitor.chose("NOISE_USED", noise_used, "from the readings" if noise is None else "as given")
    source_depth = shallowest_sources(ready.layers) * survey.length
    if level is not None:
        check_level(level, np.asarray(placed.readings.height), source_depth, monitor)
    validation = _validated(survey, ready, extent, monitor.part(0.25, 0.35))
    targets = survey.places(centres, None if level is None else np.full(len(centres), float(level)))
    found = predict(
        ready.sites, ready.layers, targets, effort_for(ready.sites), continued=is_level, monitor=monitor.part(0.35, 1)
    )
    # A grid as measured can be checked against new readings, and those have their noise too.
    deviation = validation.scaling * np.sqrt(found.variance + (0 if is_level else found.noise))
    grid, uncertainty = placed.on_ground(blank), placed.on_ground(blank.with_values(blank.values.copy()))
    grid.values.flat[cells] = survey.base + survey.spread * found.values
    uncertainty.values.flat[cells] = survey.spread * deviation
    grid = _labelled(grid, placed.readings)
    return Gridded(
        grid=named(grid, "" if level is None else f"Level at {level:g} m", style=Style.FIELD, made_from=grid),
        uncertainty=named(uncertainty, "Uncertainty", "UNCERTAINTY", style=Style.FIELD, made_from=grid),
        readings=placed.readings,
        given_index=placed.index,
        on_lines=survey.sampling.line is not None,
        spacing=survey.sampling.stated_spacing,
        cell=cell,
        blanking=blanking,
        noise=noise_used,
        source_depth=source_depth,
        validation=validation,
        blunders=ready.blunders,
        expected=survey.base + survey.spread * ready.expected - corrections[ready.blunders],
        levels=levels,
        given=placed.given.leaving_out(placed.index[ready.blunders], LeftOut.BLUNDER),
    )


def _cell_and_blanking(
    survey: ScaledSurvey, cell: float | None, blanking: float | None, *, is_whole: bool, monitor: Monitor
) -> tuple[float, float]:
    sampling, placed = survey.sampling, survey.placed
    monitor.chose(
        "SPACING", sampling.stated_spacing, "m between stations" if sampling.line is None else "m between lines"
    )
    if sampling.is_traced:
        monitor.info(f"{sampling.line_count:,} lines were traced from the readings' places.")
    area = float(np.ptp(placed.readings.x) * np.ptp(placed.readings.y)) * placed.metres_per_unit**2
    cell_used = cell or sampling.natural_cell(area if is_whole else 0, len(placed.index))
    if cell is None and cell_used > 1.5 * sampling.natural_cell():
        monitor.warn(
            f"The readings are in patches so far apart that one grid of them all needs cells of {cell_used:g} m, which "
            f"lose detail. Grid one patch at a time (EXTENT) to have cells of {sampling.natural_cell():g} m."
        )
    blanking_used = blanking or sampling.natural_blanking(cell_used)
    monitor.chose("CELL_USED", cell_used, "from the readings" if cell is None else "as given")
    monitor.chose("BLANKING_USED", blanking_used, "from the readings" if blanking is None else "as given")
    return cell_used, blanking_used


def _validated(
    survey: ScaledSurvey, ready: Conditioned, extent: Sequence[float] | None, monitor: Monitor
) -> CrossValidation:
    """In the readings' unit, and of the extent alone if there is one."""
    tested = np.ones(len(ready.sites), bool)
    if extent is not None:
        low, high = survey.places(np.reshape(np.array(extent, float), (2, 2)).T, None).xy
        tested = ((ready.sites.xy >= low) & (ready.sites.xy <= high)).all(axis=1)
    validation = cross_validate(ready.sites, ready.layers, tested, monitor).in_units(survey.base, survey.spread)
    validation.note_skill(monitor)
    if len(validation):
        monitor.chose("VALIDATION_RMS", validation.rms, "on withheld readings")
    return validation


def _labelled(grid: Grid, readings: Readings) -> Grid:
    """With the readings' unit and name, and their file's name without its endings."""
    survey = re.sub(r"(\.[A-Za-z]\w{1,3}){1,2}$", "", readings.survey)
    return grid.labelled(GridLabel(description=readings.name, unit=readings.unit), survey)


def _check_options(cell: float | None, blanking: float | None, noise: float | None, level: float | None) -> None:
    sizes = {"The cell size (CELL)": cell, "The blanking distance (BLANKING)": blanking, "The noise (NOISE)": noise}
    for what, size in sizes.items():
        if size is not None:
            require_positive(what, size)
    require_between("The cell size (CELL)", cell or 1, 1 / _HIGHEST, _HIGHEST)
    require_between("The level (LEVEL)", level or 0, -_HIGHEST, _HIGHEST)


@job("drapetolevel")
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
        The height h of the sensor (m, unless the grid states another unit) above a datum such as sea level, on any
        cells in the same CRS.
    level : float, optional
        The plane's height (m) above the same datum. By default, that of the highest cell.

    Returns
    -------
    result : Grid or DataArray
        In the field's unit.
    level : float
        The plane's height (m).
    """
    if np.array_equal(grid.values, heights.values, equal_nan=True):
        raise InputError("The grid of heights (HEIGHTS) is the field itself. Choose the grid of the sensor's heights.")
    # Heights that were made by grid.with_values(...) have inherited the field's unit, and state none of their own.
    unit = "" if heights.lattice is grid.lattice and heights.unit == grid.unit else heights.unit
    heights = heights_in_metres(heights, unit, "The grid of heights (HEIGHTS)", monitor)
    _check_options(None, None, None, level)
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.3))
    surface = heights_at_cells(extended.grid, checked(heights, False))
    known = surface[np.isfinite(surface)]
    why = "the greatest height" if level is None else "as given"
    level = float(math.ceil(known.max() - 1e-6)) if level is None else level
    _check_options(None, None, None, level)
    monitor.chose("LEVEL_USED", level, why)
    restraint: Callable[[Array], Array] = np.ones_like
    if level < known.max():
        depth, restraint = shallowest_in_spectrum(grid_bands(design_copy(extended)), known.max() - level)
        check_level(level, known, depth, monitor)
    return named(to_level(extended, surface, level, restraint, monitor.part(0.3, 1)), f"Level at {level:g} m"), level
