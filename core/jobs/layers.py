"""The depths of layers: the top and the base of the sources from spectra, and a density interface from gravity."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError, require_between, require_positive
from ..base.geometry.sampling import sample_grid
from ..base.grid import Grid
from ..base.history import FieldKind, Treatment
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import checked, prepare
from ..depths.basement.anchors import choose_anchor
from ..depths.basement.fill import Fill
from ..depths.basement.inversion import Basement, invert
from ..depths.cover import Cover, has_single_sources
from ..depths.datum import SurveyHeights
from ..depths.euler.search import find_sources
from ..depths.imaging.search import find_edges
from ..depths.known import DEEPEST, KnownDepths
from ..depths.scales.estimates import Estimates
from ..depths.scales.scale_space import ScaleSpace
from ..depths.scales.search import Search
from ..depths.spectral.layer import EXPONENTS
from ..depths.spectral.maps import DepthMap, spectral_map
from ..depths.spectral.survey import SpectralSurvey
from ..fourier.edges import fill_gaps
from ..fourier.grid_spectrum import require_spectrum
from ..maps.colours import Style
from .job import job, named


@job("depthmap")
def depth_map(
    grid: Grid,
    window: float | None = None,
    *,
    magnetic: bool | None = None,
    exponent: float | None = None,
    shortest: float | None = None,
    known_depths: ArrayLike | None = None,
    flight_height: float | Grid | None = None,
    clearance: float | None = None,
    dem: Grid | None = None,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> DepthMap:
    """The depth to the top of the sources, such as a basement under cover, and for magnetics to their base.

        P = C k^(n - exponent) exp(-2 k top) F(k thickness) + noise

    This is the spectrum of a layer of fractal magnetisation (n = 1) or density (n = -1), after Maus, Gordon and
    Fairhead, and it is fitted in moving windows. F rises from 0 to 1, so the base shows only in the longest waves, and
    is refused without them. The top is then joined, by kriging, with the depths of single sources from Euler's
    equation and from local wavenumbers, and with any known depths.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, unfiltered, in any unit.
    window : float, optional
        The side of each window (m). By default, the smallest that fix the top and the base well.
    magnetic : bool, optional
        False for gravity, which gives no base. By default as the grid suggests, and True if nothing does.
    exponent : float, optional
        Of the sources' power in three dimensions, from 0 (uncorrelated) to 6. By default it is fitted.
    shortest : float, optional
        The shortest wavelength to fit (m). By default, as short as a layer explains.
    known_depths : array, optional
        Rows of x and y, in the grid's map coordinates, the top's depth below the ground (m), and perhaps its standard
        deviation. With no clearance, the sensor is taken to be on the ground.
    flight_height, clearance, dem : optional
        As for `euler_depths`.

    Returns
    -------
    DepthMap
        The grids `top`, `base`, `sd_top` and `sd_base`, in metres below the sensor, and what lies behind them.
    """
    if exponent is not None:
        require_between("The fractal exponent", exponent, EXPONENTS[0], EXPONENTS[-1])
    if window is not None:
        require_positive("The window", window)
    heights = SurveyHeights.of(flight_height, clearance, dem, monitor)
    search = Search(None, None, _field_kind(grid, magnetic, monitor), Treatment.DERIVATIVE in grid.history.treatments)
    grid = checked(grid, check, monitor.paused())
    require_spectrum(grid)
    known = None if known_depths is None else KnownDepths.on(grid, known_depths, DEEPEST, monitor)
    sensor, above_ground = heights.on_cells(grid, monitor)
    filled, measured = fill_gaps(grid, monitor=monitor.part(0, 0.1)), np.isfinite(grid.values)
    survey = SpectralSurvey(filled, measured, search.field is FieldKind.MAGNETIC, exponent, search.is_gradient)
    found = spectral_map(survey, grid, window, shortest, monitor.part(0.1, 0.4))
    cover, is_given = Cover.of(found.top, found.sd_top, found.tops.side), np.isfinite(found.top.values)
    if has_single_sources(filled, measured, float(np.nanmedian(found.tops.top))):
        sources = _single_sources(grid, search, monitor.part(0.4, 0.9))
        found = replace(found, sources=sum(map(len, sources)))
        if found.sources:
            cover, is_given = cover.with_sources(sources, monitor.part(0.9, 0.95)), measured
    if known is not None:
        cover, validation = cover.with_known(*_with_clearance(known, above_ground, monitor), monitor.part(0.95, 1))
        found, is_given = replace(found, validation=validation), measured
    top, sd_top = (_on_cells(grid, values, is_given) for values in (cover.depth, cover.deviation))
    return _concluded_map(replace(found, top=top, sd_top=sd_top), sensor, above_ground, monitor)


def _field_kind(grid: Grid, magnetic: bool | None, monitor: Monitor) -> FieldKind:
    kind = grid.history.field if magnetic is None else FieldKind.MAGNETIC if magnetic else FieldKind.GRAVITY
    if kind is FieldKind.UNKNOWN:
        monitor.info("Nothing says what the field is. If it is gravity, set FIELD.")
        kind = FieldKind.MAGNETIC
    for doubt in grid.history.field_doubts(kind):
        monitor.warn(doubt)
    monitor.chose("FIELD_USED", kind.value)
    return kind


def _single_sources(grid: Grid, search: Search, monitor: Monitor) -> list[Estimates]:
    """By Euler's equation, and along edges. The grid has been checked already."""
    prepared = prepare(grid, check=False, monitor=monitor.part(0, 0.2))
    compact = find_sources(ScaleSpace(prepared, order=1), search, monitor.part(0.2, 0.6))[0]
    return [compact, find_edges(ScaleSpace(prepared, order=2, optimal=True), search, monitor.part(0.6, 1))[0]]


def _with_clearance(known: KnownDepths, clearance: Grid | None, monitor: Monitor) -> tuple[KnownDepths, Array]:
    """The known depths at which the sensor's clearance is known too, and that clearance (m)."""
    if clearance is None:
        monitor.warn(
            "No clearance is given, so the known depths are taken to be below the sensor. For an airborne survey, give "
            "its height above the ground (CLEARANCE); for one on the ground, give 0."
        )
        return known, np.zeros(len(known))
    heights = sample_grid(clearance.values, known.rows, known.columns)
    if np.isnan(heights).all():
        raise InputError("The grid of heights covers none of the known depths. Check its extent and its CRS.")
    return known.taken(np.isfinite(heights)), np.maximum(heights[np.isfinite(heights)], 0)


def _on_cells(grid: Grid, values: Array, is_given: Array) -> Grid:
    return grid.with_values(np.where(is_given, values, np.nan).astype(grid.values.dtype))


def _concluded_map(found: DepthMap, sensor: Grid | None, clearance: Grid | None, monitor: Monitor) -> DepthMap:
    """With its numbers told and its grids named."""
    monitor.chose("WINDOW_USED", found.tops.side)
    monitor.chose("SHORTEST_USED", found.shortest)
    monitor.chose("EXPONENT_USED", np.nanmedian(found.tops.exponent))
    monitor.chose("SOURCES_USED", found.sources, "single sources")
    monitor.chose("TOP_DEPTH", np.nanmedian(found.top.values), "metres below the sensor")
    if found.bases is not None:
        monitor.chose("BASE_WINDOW_USED", found.bases.side)
        monitor.chose("BASE_DEPTH", np.nanmedian(found.bases.base), "metres below the sensor")
        monitor.chose("THICKNESS", np.nanmedian(found.bases.thickness))
    if found.validation is not None:
        found.validation.note(monitor)
    if sensor is not None:
        found = replace(found, elevation=_elevation(sensor.minus(found.top), "Elevation of top"))
    if clearance is not None:
        below = found.top.minus(clearance)
        if (above := np.count_nonzero(below.values < -2 * found.sd_top.values)) > below.values.size / 10:
            monitor.warn(
                f"In {above:,} cells the top comes out clearly above the ground, and its depth below the ground is "
                "given as 0. Check the clearance, and whether the cells are too large to show so shallow a top."
            )
        below = below.with_values(np.maximum(below.values, 0))
        found = replace(found, below_ground=_depths(below, "Top below ground", "BELOW_GROUND"))
    return replace(
        found,
        top=_depths(found.top, "Top below sensor", "OUTPUT"),
        sd_top=_depths(found.sd_top, "Deviation of top", "UNCERTAINTY"),
        base=_depths(found.base, "Base below sensor", "BASE"),
        sd_base=_depths(found.sd_base, "Deviation of base", "BASE_UNCERTAINTY"),
    )


def _depths(grid: Grid, title: str, output: str) -> Grid:
    return named(grid, title, output, unit="m", style=Style.DEPTH)


def _elevation(grid: Grid, title: str) -> Grid:
    return named(grid, title, "ELEVATION", unit="m", style=Style.FIELD)


@job("basement", unit="mGal")
def basement_depth(
    grid: Grid,
    contrast: float = -400.0,
    *,
    mean_depth: float | None = None,
    known_depths: ArrayLike | None = None,
    base_level: float | None = None,
    half_depth: float | None = None,
    hyperbolic: bool = False,
    height: float = 0.0,
    dem: Grid | None = None,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Basement:
    """The depth of a density interface, such as the floor of a basin, from gravity.

        least sum((gravity - regional - field of the columns)^2 / noise^2) + sum(stiffness roughness^2)

    Under each cell a column of fill reaches from the ground to the interface, as in Bott's method. The noise comes from
    the spectrum, and the stiffness is that under which the data are most probable, so there is no cut-off to choose.
    Give at most one of `mean_depth`, `known_depths` and `base_level`. With none, the shallowest basement is taken to
    be at the ground. An inversion that diverges raises `InputError`.

    Parameters
    ----------
    grid : Grid or DataArray
        Bouguer or residual gravity, in mGal unless it states another unit.
    contrast : float
        The density of the fill less that of the basement, at the ground (kg/m3).
    mean_depth : float, optional
        Of the interface, over the measured cells (m).
    known_depths : array, optional
        Rows of x and y, in the grid's map coordinates, the depth below the ground (m), and perhaps its standard
        deviation. The interface is brought to them by kriging.
    base_level : float, optional
        The gravity where there is no fill (mGal).
    half_depth : float, optional
        The depth at which the contrast has halved (m). By default it is constant.
    hyperbolic : bool
        Whether the contrast falls as 1 / (1 + z / a)^2, and not as exp(-z / a).
    height : float
        Of the survey above the ground (m).
    dem : Grid or DataArray, optional
        The ground's elevation (m), for that of the interface. It may have other cells and another CRS.

    Returns
    -------
    Basement
        The grids `depth` and `deviation` (m below the ground) and `misfit` (mGal), and what was chosen.
    """
    fill = Fill(contrast, half_depth, hyperbolic, height)
    fill.note_sign(monitor)
    heights = SurveyHeights() if dem is None else SurveyHeights.of(None, 0.0, dem, monitor)
    prepared = prepare(grid, check=check, monitor=monitor.part(0, 0.15))
    anchor = choose_anchor(prepared.grid, fill, mean_depth, known_depths, base_level, monitor)
    ground = heights.on_cells(prepared.grid, monitor)[0]
    found = invert(prepared, fill, anchor, monitor.part(0.15, 1))
    monitor.chose("NOISE", found.noise, "from the spectrum")
    monitor.chose("RMS", found.rms)
    monitor.chose("BASE_LEVEL_USED", found.regional.level)
    monitor.chose("MEAN_DEPTH_USED", np.nanmean(found.depth.values, dtype=float), "metres below the ground")
    monitor.chose("GREATEST_DEPTH", np.nanmax(found.depth.values), "metres below the ground")
    if found.validation is not None:
        found.validation.note(monitor)
    return replace(
        found,
        depth=_depths(found.depth, "Basement below ground", "OUTPUT"),
        deviation=_depths(found.deviation, "Deviation of basement", "UNCERTAINTY"),
        misfit=named(found.misfit, "Basement misfit", "MISFIT", unit="mGal", style=Style.DIVERGING),
        elevation=None if ground is None else _elevation(ground.minus(found.depth), "Elevation of basement"),
    )
