"""From a gravity grid to the depths of an interface: the noise, the first guess, the stages, and the verdict."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import uniform_filter

from ...base.errors import InputError
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.edges import Extended
from ...fourier.edges.prepared import design_copy
from ...fourier.grid_spectrum import grid_bands
from ...fourier.spectra.bands import Bands
from ...fourier.trend import Plane
from ...runtime.blas import one_blas_thread
from ..known import DepthValidation
from .anchors import Anchor, BaseLevel, MeanDepth, WellDepths
from .calibration import calibrated
from .fill import Fill
from .schedule import Outcome, solve
from .search import StageSearch
from .stages import Stage, plan_stages
from .verdict import InversionEvidence, judge, require_reachable, require_within_survey

# A judgement: no interface of one density is a better model of the ground than this share of the anomaly's range.
_LEAST_NOISE = 0.002
# Trial basins as deep as they are wide lay under 4 times deeper than a slab with their anomaly.
_DEEPEST_OVER_SLAB = 6.0


@dataclass(frozen=True, eq=False)
class Basement:
    """`depth` and its standard `deviation` are in metres below the ground. The other fields are in mGal.

    `misfit` is the data less the `regional` field and the fill's. `faulted` is how far, from 0 to 1, the data favoured
    flats and steps over a smooth surface. `cell` (m) is the size of the columns that were solved for. With a DEM,
    `elevation` is that of the interface (m). With known depths, `validation` says how well each is predicted; `misfit`
    is then still that of the inversion, before it was brought to them.
    """

    depth: Grid
    deviation: Grid
    misfit: Grid
    regional: Plane
    noise: float
    rms: float
    faulted: float
    cell: float
    # Rows of x, y, the known depth and the depth found there, if known depths were given.
    ties: Array | None = None
    validation: DepthValidation | None = None
    elevation: Grid | None = None
    # The data that were inverted.
    gravity: Grid | None = None


@one_blas_thread()
def invert(extended: Extended, fill: Fill, anchor: Anchor, monitor: Monitor) -> Basement:
    grid = extended.grid
    _require_rectangles(grid)
    measured = np.isfinite(grid.values)
    bands = grid_bands(design_copy(extended))
    if bands.is_flat:
        raise InputError(
            "The grid's spectrum is that of noise alone, so it shows no interface. Check the file and band."
        )
    filled = _filled(extended)
    smooth = uniform_filter(filled.values, 3)
    level = _first_level(smooth, measured, fill, anchor)
    require_reachable(smooth[measured] - level, fill)
    slab = fill.slab_depth(np.array([smooth[measured].min(), smooth[measured].max()]) - level)
    require_within_survey(float(slab.max()) + fill.height, max(grid.size))
    spread = float(np.ptp(smooth[measured]))
    noise, shortest_wave = _noise(bands, float(slab.min()) + fill.height)
    stages = plan_stages(filled, measured, float(slab.max()) + fill.height, shortest_wave)
    deepest = min(_DEEPEST_OVER_SLAB * (float(slab.max()) + max(grid.lattice.spacing)), fill.faded_depth)

    def search_on(stage: Stage) -> StageSearch:
        return StageSearch(stage, fill, anchor, max(noise / stage.block, _LEAST_NOISE * spread), deepest)

    guess = stages[0].continued(fill.slab_depth(uniform_filter(stages[0].gravity, 5) - level))
    outcome = solve(stages, search_on, guess, level, monitor.part(0.05, 0.85))
    result = _result(grid, outcome, fill, InversionEvidence(noise, spread, deepest, shortest_wave), monitor)
    if not isinstance(anchor, WellDepths):
        return result
    depth, variance = (
        stages[-1].on_cells(part, grid.shape).astype(float) for part in (outcome.depth, outcome.variance)
    )
    tied = calibrated(filled, depth, np.sqrt(variance), outcome.regional, fill, anchor.known, monitor.part(0.85, 1))
    points = tied.validation
    return replace(
        result,
        depth=_like(grid, tied.depth),
        deviation=_like(grid, tied.deviation),
        ties=np.column_stack([points.x, points.y, points.known, points.mapped]),
        validation=points,
    )


def _like(grid: Grid, values: Array) -> Grid:
    """With the grid's gaps and precision."""
    return grid.with_values(np.where(np.isnan(grid.values), np.nan, values).astype(grid.values.dtype))


def _require_rectangles(grid: Grid) -> None:
    if grid.lattice.cell_area < 0.999 * math.prod(grid.lattice.spacing):
        raise InputError("The grid's cells are sheared, and the columns must be rectangles. Warp the grid first.")


def _filled(extended: Extended) -> Grid:
    grid, values = extended.grid, extended.values[extended.window].astype(float)
    extended.trend.add_to(values, slice(0, grid.shape[0]), grid.shape, grid.lattice)
    return grid.with_values(values)


def _noise(bands: Bands, shallowest: float) -> tuple[float, float]:
    """The noise (mGal), and the wavelength (m) at which it overtakes the signal.

    Sources well above the interface are noise too. They count as white noise with their power at that wavelength.
    """
    depths = [source.depth for source in bands.fitted.sources]
    signal, noise = bands.signal_and_noise(min(shallowest / 2, max(depths)))
    k = bands.measured.wavenumber
    crossing = k[np.flatnonzero(signal.log_power(k) > noise.log_power(k)).max(initial=0)]
    return math.sqrt(noise.power(np.array([crossing]))[0]) / bands.cell, 2 * math.pi / float(crossing)


def _first_level(gravity: Array, measured: Array, fill: Fill, anchor: Anchor) -> float:
    """The base level, if the fill under each cell were an endless slab."""
    if isinstance(anchor, BaseLevel):
        return anchor.level
    if isinstance(anchor, WellDepths):
        return float(np.median(anchor.at_points(gravity) - fill.slab(anchor.known.depths)))
    if isinstance(anchor, MeanDepth):
        return float(gravity[measured].mean() - fill.slab(np.array(anchor.depth)))
    return float(np.quantile(gravity[measured], 0.99 if fill.contrast < 0 else 0.01))


def _result(grid: Grid, found: Outcome, fill: Fill, evidence: InversionEvidence, monitor: Monitor) -> Basement:
    search, stage = found.search, found.search.stage
    depth = np.maximum(found.depth, 0)
    gravity = search.columns.gravity(depth)
    # An error in the base level moves every depth as it would move an endless slab.
    deviation = np.sqrt(found.variance + found.level_variance / fill.sheet(depth) ** 2)
    judge(search, found.depth, deviation, search.anomaly(found.regional) - gravity, evidence, monitor)

    misfit = grid.values - found.regional.at(*grid.cell_centres()) - stage.on_cells(gravity, grid.shape, degree=3)
    return Basement(
        depth=_like(grid, stage.on_cells(depth, grid.shape)),
        deviation=_like(grid, stage.on_cells(deviation, grid.shape)),
        misfit=_like(grid, misfit),
        regional=found.regional,
        noise=evidence.noise,
        rms=math.sqrt(np.nanmean(misfit**2)),
        faulted=found.faulted,
        cell=max(stage.spacing),
        gravity=grid,
    )
