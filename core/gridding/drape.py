"""Continues a grid that was measured on an uneven surface to a level plane.

The field is sought on the plane midway between the lowest and the highest cells, such that its continuation to each
cell's own height gives the grid. Where the relief is more than a wavelength or so that problem is unstable, but such
short waves see the surface as flat, so they are simply continued from the local height.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy import ndimage

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from ..fourier import fft
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.transforms import Upward, decay

# Waves are solved for exactly while they grow by less than e to this power over half the relief.
_EXACT_GROWTH = 2.5
# These are judgements. The solver stops at this share of the grid's own size, which is under any survey's noise, or
# after so many steps. A misfit over the last share is warned of.
_TOLERANCE = 3e-4
_MOST_STEPS = 20
_NOTABLE_MISFIT = 0.02
# The solver keeps this many earlier steps, each of two grids.
_STEPS_KEPT = 4
# Even free of noise, a grid's rim and its prediction beyond are not good enough to be amplified by more than this.
_MOST_GROWTH = 60.0
# Chebyshev interpolation of exp(-k h) needs planes in step with the root of k h. These limits are judgements.
_FEWEST_PLANES = 6
_MOST_PLANES = 40
# The peak use of memory, as a multiple of the grid's own size.
GRID_COPIES = 40
Response = Callable[[float], Array]


def heights_at_cells(grid: Grid, heights: Grid) -> Array:
    """The heights on the grid's own cells, which may differ. They must be known wherever the grid is."""
    _require_same_crs(grid, heights)
    places = heights.cell_places(*grid.coordinates())
    nearest = _nearest_known(heights.values.astype(float))
    found = ndimage.map_coordinates(nearest, places, order=1, mode="nearest")
    # A cell's grace on each side allows for two grids that were blanked a little differently.
    known = ndimage.binary_dilation(np.pad(np.isfinite(heights.values), 2), np.ones((3, 3)))
    known = ndimage.map_coordinates(known.astype(np.uint8), np.add(places, 2), order=0) > 0
    measured = np.isfinite(grid.values)
    if lacking := np.count_nonzero(measured & ~known):
        raise InputError(
            f"The grid of heights (HEIGHTS) has none for {lacking:,} of the {measured.sum():,} measured cells. Fill "
            "its gaps, or check that it covers the same ground in the same CRS."
        )
    return np.where(measured, found, np.nan)


def _require_same_crs(grid: Grid, heights: Grid) -> None:
    first, second = (one.georeference.crs if one.georeference else "" for one in (grid, heights))
    if first and second and first != second:
        from ..base.geometry.ground import spatial_reference

        if not spatial_reference(first).IsSame(spatial_reference(second)):
            raise InputError("The grid of heights (HEIGHTS) is in another CRS. Reproject it to that of the field.")


def to_level(
    extended: Extended, heights: Array, level: float, restraint: Callable[[Array], Array], monitor: Monitor = SILENT
) -> Grid:
    """`restraint` gives, at each radial wavenumber, the share of it that may be amplified on the way down."""
    grid, values = extended.grid, extended.values.astype(np.float32)
    k = grid.lattice.half_plane((values.shape[0], values.shape[1])).radial.astype(np.float32)
    middle, half_relief = (
        float(np.nanmax(heights) + np.nanmin(heights)) / 2,
        float(np.ptp(heights[~np.isnan(heights)])) / 2,
    )
    surface = _extended_surface(heights - middle, extended)
    exact = k / (1 + (k * (half_relief / _EXACT_GROWTH)) ** 4) ** 0.25
    draped = _Planes(surface, half_relief, _EXACT_GROWTH)
    on_middle = _solve(
        lambda field: draped.blend(field, lambda height: decay(-height * exact), monitor),
        lambda field: draped.blend(field, lambda height: decay(height * exact), monitor),
        values,
        monitor.part(0, 0.8),
    )
    trusted = restraint(k).astype(np.float32)

    def from_height(height: float) -> Array:
        rise = level - middle - height
        # Where the surface is above the level, growth is allowed only to the waves that are not noise.
        growth = np.exp(np.minimum(k * max(-rise, 0), 30))
        gain = 1 + trusted * (growth - 1) / (1 + np.square(growth / _MOST_GROWTH))
        return decay(-height * exact - k * max(rise, 0)) * gain

    result = _Planes(surface, half_relief, float(k.max()) * half_relief).blend(on_middle, from_height, monitor)
    result = result[extended.window].astype(grid.values.dtype)
    result += _from_far_away(extended, level - float(np.nanmean(heights)), monitor)
    # A sloping plane is harmonic, and the same at every height.
    extended.trend.add_to(result, slice(0, grid.shape[0]), grid.shape, grid.lattice)
    return grid.with_values(np.where(np.isnan(grid.values), np.nan, result).astype(grid.values.dtype))


def _from_far_away(extended: Extended, rise: float, monitor: Monitor) -> Array | float:
    """What a large grid's narrow margin leaves out. It is so smooth that the mean rise will do, or its opposite."""
    if not (extended.far_fields and rise):
        return 0.0
    wide, narrow = (
        apply_filters(one, [Upward(abs(rise))], monitor=monitor.paused())[0].values
        for one in (extended, replace(extended, far_fields=()))
    )
    return math.copysign(1, rise) * (wide - narrow)


def _nearest_known(values: Array) -> Array:
    gaps = np.isnan(values)
    if not gaps.any():
        return values
    return values[tuple(ndimage.distance_transform_edt(gaps, return_distances=False, return_indices=True))]


def _extended_surface(heights: Array, extended: Extended) -> Array:
    """Beyond the survey the surface goes on from its rim, and smooths out."""
    whole = np.full(extended.values.shape, np.nan, np.float32)
    whole[extended.window] = heights
    gaps, surface = np.isnan(whole), _nearest_known(whole)
    for size in (63, 31, 15, 7, 3):
        surface = np.where(gaps, ndimage.uniform_filter(surface, size, mode="wrap"), whole)
    return surface


class _Planes:
    """A filter that depends on each cell's height, by Chebyshev interpolation between a few level planes."""

    def __init__(self, surface: Array, half_relief: float, growth: float) -> None:
        count = min(_FEWEST_PLANES + math.ceil(1.5 * math.sqrt(growth)), _MOST_PLANES) if half_relief else 1
        self._nodes = np.cos(np.pi * (np.arange(count) + 0.5) / count)
        self._places, self._half_relief = surface / (half_relief or 1), half_relief

    def blend(self, values: Array, response: Response, monitor: Monitor) -> Array:
        transform, total = fft.rfft2(values), np.zeros_like(values)
        weights = np.zeros_like(values)
        for number, node in enumerate(self._nodes.tolist()):
            monitor.check()
            # The barycentric form of Lagrange's polynomial.
            offset = self._places - node
            weight = (-1) ** number * math.sqrt(1 - node * node) / np.where(offset == 0, np.float32(1e-12), offset)
            total += weight * fft.irfft2(transform * response(node * self._half_relief), values.shape)
            weights += weight
        return total / weights


def _solve(
    forward: Callable[[Array], Array], rough_inverse: Callable[[Array], Array], given: Array, monitor: Monitor
) -> Array:
    """Generalised conjugate residuals, which cannot diverge however steep the surface is.

    Each step is the rough inverse of the misfit, made orthogonal in its effect to the last few, and scaled to leave the
    least misfit. scipy's solvers keep more grids than that, and name their tolerance differently from version to
    version.
    """
    solution = rough_inverse(given)
    misfit, size = given - forward(solution), float(np.linalg.norm(given))
    earlier: list[tuple[Array, Array]] = []
    for step in range(_MOST_STEPS):
        monitor.advance(step / _MOST_STEPS)
        if np.linalg.norm(misfit) <= _TOLERANCE * size:
            break
        move = rough_inverse(misfit)
        effect = forward(move)
        for old_move, old_effect in earlier:
            share = np.vdot(old_effect, effect)
            move -= share * old_move
            effect -= share * old_effect
        length = np.linalg.norm(effect)
        earlier = [*earlier[1 - _STEPS_KEPT :], (move / length, effect / length)]
        share = np.vdot(earlier[-1][1], misfit)
        solution += share * earlier[-1][0]
        misfit -= share * earlier[-1][1]
    if np.linalg.norm(misfit) > _NOTABLE_MISFIT * size:
        monitor.warn(
            f"The surface is so steep or rough that the result misfits the grid by "
            f"{100 * np.linalg.norm(misfit) / size:.0f} %. Check the heights for spikes, and that they are in metres."
        )
    return solution
