"""Parting the regional field from the residual, and a field into slices by depth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.errors import InputError
from ..base.geometry.polygons import Polygon, rings_of
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..base.wording import length
from ..cleaning.preparation import prepare
from ..design.doubts import note_spectrum
from ..design.optimal import AUTOMATIC, Settings, split_grid
from ..design.pinning.area import SurveyArea
from ..design.pinning.cells import Outline
from ..design.pinning.regional import PinnedRegional
from ..design.separation import SeparationDesign, design_split, note_strong_anomaly
from ..design.slices import Slice, chosen_splits, slice_grid
from ..design.tradeoff import Waves
from ..fourier.edges import Edges, Extended
from ..fourier.edges.prepared import design_copy
from ..fourier.grid_spectrum import grid_bands
from ..maps.colours import Style
from ..runtime.scratch import by_bands
from .designing import DesignProblem, design_problem, record_design
from .job import job, named


@job("separate")
def separate(
    grid: Grid,
    settings: Settings = AUTOMATIC,
    *,
    adaptive: bool = False,
    whole: Sequence[Polygon] = (),
    quiet: Sequence[Polygon] = (),
    uncertainty: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> tuple[Grid, Grid, SeparationDesign]:
    """Part the regional field from the residual, with the optimal filter (Wang Jilun) or adaptively.

        L = S / (S + lambda N)

    S and N are the spectra of the deep and the shallow sources, fitted to the grid's own. The adaptive separation lets
    N vary from place to place, so that quiet ground pins the regional and anomalies stay whole, without haloes.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    settings : Settings
        The split (m), the criterion and any spectra that are known. By default all come from the data.
    adaptive : bool
        Pin the regional to quiet ground, if the survey has any. This is what the tool's form does by default.
    whole, quiet : list of polygons
        Over anomalies that must stay whole, and over ground known to have none. Each is a list of x and y in the
        grid's map coordinates, or a list of such rings where it has holes. Either makes the separation adaptive.
    uncertainty : bool
        Map one standard deviation of the regional, as `design.uncertainty`. This takes about four times as long.

    Returns
    -------
    regional, residual : Grid or DataArray
        In the field's unit. They add up to the input.
    design : SeparationDesign
        The linear filter at the split, the evidence for it, and whether the separation was adaptive.
    """
    zones = _outlines(grid, whole, "anomalies to keep whole", monitor), _outlines(grid, quiet, "quiet ground", monitor)
    adaptive = adaptive or any(zones)
    end = 0.4 if uncertainty else 1.0
    prepared = end * (0.3 if adaptive else 0.6)
    problem = design_problem(grid, settings, edges, check, monitor.part(0, prepared))
    ground = replace(SurveyArea.of(problem.extended, magnetic=settings.magnetic), whole=zones[0], quiet=zones[1])
    regional, residual, design, pinned = parted(problem, ground, adaptive, monitor.part(prepared, end))
    monitor.chose("SIGNAL_PART", "regional" if design.filter.keeps_level else "residual")
    record_design(design, monitor, design.split if design.is_adaptive else None)
    split = length(design.split)
    if uncertainty:
        deviation = _uncertainty(ground, design, pinned, regional, monitor.part(end, 1))
        design = replace(design, uncertainty=named(deviation, f"Uncertainty {split}", "UNCERTAINTY", style=Style.FIELD))
    low, high = (None, None) if design.is_adaptive else (design.regional_filter, design.residual_filter)
    return (
        named(regional, f"Regional {split}", "REGIONAL", style=Style.FIELD, filter=low, design=design),
        named(residual, f"Residual {split}", "RESIDUAL", style=Style.DIVERGING, filter=high, design=design),
        design,
    )


def problem_of(extended: Extended, settings: Settings, monitor: Monitor) -> DesignProblem:
    """As `design_problem`, for a grid that is already prepared."""
    undamaged = design_copy(extended).grid
    bands = grid_bands(extended, magnetic=settings.magnetic, monitor=monitor)
    return DesignProblem(extended, bands, Waves.of_grid(undamaged.shape, undamaged.lattice), settings)


def residual_of(extended: Extended, split: float | None, adaptive: bool, monitor: Monitor) -> tuple[Grid, float]:
    """The residual and the split (m) that `separate` would give for a prepared grid."""
    problem = problem_of(extended, Settings(split_wavelength=split), monitor.part(0, 0.1))
    _, residual, design, _ = parted(problem, SurveyArea.of(extended), adaptive, monitor.part(0.1, 1))
    return residual, split or design.split


def parted(
    problem: DesignProblem, ground: SurveyArea, adaptive: bool, monitor: Monitor
) -> tuple[Grid, Grid, SeparationDesign, PinnedRegional | None]:
    """The regional, the residual and how they were found, for every job that separates a grid."""
    extended, bands, waves, settings = problem
    designed = 0.9 if adaptive else 0.0
    design, pinned = design_split(ground, bands, waves, settings, adaptive=adaptive, monitor=monitor.part(0, designed))
    if design.unevenness is not None:
        why = "the survey has quiet ground" if design.is_adaptive else "anomalies crowd all the ground"
        monitor.chose("METHOD_USED", "adaptive" if design.is_adaptive else "linear", why)
        monitor.chose("UNEVENNESS", design.unevenness)
    if pinned is None:
        regional, residual = split_grid(extended, design, monitor=monitor.part(designed, 1))
        is_automatic = design.shares_fit and settings.split_wavelength is None and settings.split_depth is None
        if not adaptive:
            note_strong_anomaly(extended.grid, residual, design.split, is_automatic=is_automatic, monitor=monitor)
        return regional, residual, design, None
    regional = pinned.grid(monitor.part(designed, 1))
    return regional, extended.grid.minus(regional), design, pinned


def _uncertainty(
    ground: SurveyArea, design: SeparationDesign, pinned: PinnedRegional | None, regional: Grid, monitor: Monitor
) -> Grid:
    """The pinned regional's. A linear regional has that, and its own distance from the pinned one."""
    if pinned is not None:
        return pinned.uncertainty(monitor)
    pinned = PinnedRegional.fit(ground, design.split, monitor.part(0, 0.2))
    distance = regional.minus(pinned.grid(monitor.paused()))
    return regional.with_values(by_bands(np.hypot, pinned.uncertainty(monitor.part(0.2, 1)).values, distance.values))


def _outlines(grid: Grid, polygons: Sequence[Polygon], purpose: str, monitor: Monitor) -> list[Outline]:
    """The polygons that reach the grid, in its rows and columns."""
    outlines = [[np.column_stack(grid.cell_places(*ring.T)) for ring in rings_of(polygon)] for polygon in polygons]
    last = np.array(grid.shape) - 0.5
    on_grid = [each for each in outlines if (each[0].max(axis=0) > -0.5).all() and (each[0].min(axis=0) < last).all()]
    if outlines and not on_grid:
        raise InputError(f"None of the polygons over {purpose} lies on the grid. Check their CRS.")
    if len(on_grid) < len(outlines):
        monitor.warn(
            f"{len(outlines) - len(on_grid)} of the polygons over {purpose} lie off the grid, and are not used."
        )
    return list(on_grid)


@job("depthslices")
def depth_slices(
    grid: Grid,
    wavelengths: Sequence[float] = (),
    *,
    count: int | None = None,
    magnetic: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> list[Slice]:
    """Bands of the field, from shallow sources to deep, that add up to it.

        L_(n-1) - L_n,  for the filter L_n with which `separate` gives the regional at the nth wavelength

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    wavelengths : list of float
        Up to five splits (m). By default, where one fitted layer gives way to the next.
    count : int, optional
        The number of slices, from 2 to 6, if no wavelengths are given. By default, as the spectrum suggests.
    magnetic : bool
        Fit the spectrum with dipoles.

    Returns
    -------
    list of Slice
        Each has a `grid` in the field's unit, and `shortest`, `longest` and `depth` (m).
    """
    given = [float(each) for each in wavelengths]
    if given and count not in (None, len(given) + 1):
        raise InputError(f"{len(given)} wavelengths make {len(given) + 1} slices. Clear COUNT.")
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4))
    bands = grid_bands(extended, magnetic=magnetic, monitor=monitor.part(0.4, 0.5))
    note_spectrum(bands, monitor, split=not given)
    slices = slice_grid(extended, bands, given or chosen_splits(bands, count), monitor.part(0.5, 1))
    monitor.chose("COUNT_USED", len(slices))
    monitor.chose("WAVELENGTHS", "; ".join(f"{each.longest:.6g}" for each in slices[:-1]))
    results = []
    for number, each in enumerate(slices, 1):
        if number == len(slices):
            title, style = f"Over {length(each.shortest)}", Style.FIELD
        elif number == 1:
            title, style = f"Under {length(each.longest)}", Style.DIVERGING
        else:
            title, style = f"{length(each.shortest)} to {length(each.longest)}", Style.DIVERGING
        results.append(replace(each, grid=named(each.grid, title, f"SLICE_{number}", style=style, design=bands)))
    return results
