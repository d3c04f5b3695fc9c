"""How a survey was laid out: how far apart its readings are, and whether they lie on lines."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay

from ..base.lattice import Array
from .kriging.sites import central_members, squares
from .kriging.tiles import tree_of

_PATCHES, _PATCH_SIZE = 8, 4000
# Readings are on lines if they are this many times closer along them than across, on runs that are long and straight.
_LINE_CROWDING = 2.5
_SHORTEST_LINE, _LEAST_STRAIGHTNESS, _LEAST_SHARE_ON_LINES = 2.0, 0.9, 0.7
_CELLS_ALWAYS_ALLOWED, _MOST_CELLS_A_READING = 2e6, 100
_ROUND_CELLS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True, eq=False)
class Sampling:
    """`spacing` is the usual gap between lines or stations, `hole` the width of the empty circle about a typical
    place, and `step` the distance from a reading to the nearest other.

    On a survey of lines, each reading has a `line` and a `heading` as in `Sites`.
    """

    spacing: float
    hole: float
    step: float
    line: Array | None = None
    heading: Array | None = None

    @property
    def stated_spacing(self) -> float:
        """As a surveyor would give it: the holes in a square net of stations span its diagonals."""
        return self.spacing / (math.sqrt(2) if self.line is None else 1)

    def natural_cell(self, area: float, readings: int) -> float:
        """A round number near a quarter of the line spacing, or half the mean distance between stations.

        It is larger where readings in a few small patches would otherwise make a vast and empty grid of this area.
        """
        most_cells = max(_CELLS_ALWAYS_ALLOWED, _MOST_CELLS_A_READING * readings)
        wanted = max(self.spacing / (3.2 if self.line is None else 4), math.sqrt(area / most_cells))
        decade = 10.0 ** math.floor(math.log10(wanted))
        return float(f"{decade * min(_ROUND_CELLS, key=lambda n: abs(math.log(n * decade / wanted))):.3g}")

    def natural_blanking(self, cell: float) -> float:
        """Far enough to bridge a missing line, or the usual holes between uneven stations."""
        return float(f"{max(1.2 * self.hole, cell):.2g}")

    def averaging_side(self, cell: float) -> float:
        """Readings within a square of this side are averaged: no grid of this cell can show more."""
        if self.line is None:
            return max(min(self.spacing / 8, cell / 2), min(cell / 2, cell - self.spacing / 2))
        return max(self.spacing / 8, min(cell, self.spacing / 4), cell / 2)


def sampling_of(xy: Array, line: Array | None = None) -> Sampling:
    """`line` numbers the readings' lines from 0, if they are known. Otherwise lines are traced."""
    # Thinning keeps many lines in a patch, however densely each was read.
    side = math.sqrt(float(np.prod(np.ptp(xy, axis=0))) / len(xy)) / 4
    hole, usual_hole = _hole_widths(xy[central_members(xy, squares(xy, side))] if len(xy) > _PATCH_SIZE else xy)
    distinct = xy[central_members(xy, squares(xy, hole / 200))]
    sample = distinct[:: len(distinct) // 5000 + 1]
    distances, neighbours = tree_of(distinct).query(sample, [2])
    step = float(np.median(distances))
    candidates = [line]
    if hole > _LINE_CROWDING * step:
        toward = (distinct[neighbours[:, 0]] - sample) @ np.array([1, 1j])
        candidates += [_runs(xy, max(hole / 2, 1.9 * step)), _strips(xy, toward, hole)]
    for candidate in candidates:
        if candidate is not None and (heading := _headings(xy, candidate, hole)) is not None:
            # A hole between lines spans the diagonal of a step along and a spacing across.
            return Sampling(math.sqrt(max(hole**2 - step**2, hole**2 / 2)), hole, step, candidate, heading)
    # Stations crowd along roads and over targets, and the grid must do justice to those too.
    return Sampling(math.sqrt(hole * usual_hole), hole, step)


def _hole_widths(xy: Array) -> tuple[float, float]:
    """The median diameter of the empty circles: each counted by the area of its Delaunay triangle, and each once."""
    patches = [xy]
    if len(xy) > _PATCHES * _PATCH_SIZE:
        centres = xy[np.random.default_rng(0).choice(len(xy), _PATCHES, replace=False)]
        patches = [xy[members] for members in tree_of(xy).query(centres, _PATCH_SIZE)[1]]
    diameters, areas = np.concatenate([_holes(patch - patch.mean(axis=0)) for patch in patches], axis=1)
    # Lakes and the bays in a survey's outline are no guide to its spacing.
    usual = diameters <= 3 * np.quantile(diameters, 0.9)
    diameters, areas = diameters[usual], areas[usual]
    order = np.argsort(diameters)
    by_area = diameters[order][np.searchsorted(np.cumsum(areas[order]), areas.sum() / 2)]
    return float(by_area), float(np.median(diameters))


def _holes(xy: Array) -> Array:
    corners = (xy @ np.array([1, 1j]))[Delaunay(xy, qhull_options="QJ").simplices]
    sides = corners - np.roll(corners, 1, axis=1)
    areas = np.abs((sides[:, 0] * sides[:, 1].conj()).imag) / 2
    real = areas > 1e-9 * areas.max()
    longest = np.abs(sides[real]).max(axis=1)
    # A sliver on the rim has a vast circle, of which nearly all lies outside.
    return np.array([np.minimum(np.abs(sides[real]).prod(axis=1) / (2 * areas[real]), 1.2 * longest), areas[real]])


def _runs(xy: Array, longest_step: float) -> Array:
    """Readings that follow one another closely in the file."""
    return np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T) > longest_step))


def _strips(xy: Array, toward_neighbour: Array, spacing: float) -> Array | None:
    """For readings in no order: strips a spacing wide, along the direction in which most have their neighbour."""
    usual = np.mean(np.exp(2j * np.angle(toward_neighbour)))
    if abs(usual) < 0.5:
        return None
    angle = np.angle(usual) / 2
    across = xy @ np.array([-np.sin(angle), np.cos(angle)]) / spacing
    phase = np.angle(np.mean(np.exp(2j * np.pi * across))) / (2 * np.pi)
    return np.unique(np.round(across - phase), return_inverse=True)[1]


def line_shapes(xy: Array, line: Array) -> tuple[Array, Array]:
    """Each line's length, and exp(2i angle) times its straightness from 0 to 1."""
    count = np.maximum(np.bincount(line), 1)
    east, north = (axis - (np.bincount(line, axis) / count)[line] for axis in xy.T)
    spread = np.bincount(line, east**2 + north**2)
    turn = np.bincount(line, east**2 - north**2) + 2j * np.bincount(line, east * north)
    return np.sqrt(12 * spread / count), turn / np.maximum(spread, 1e-300)


def _headings(xy: Array, line: Array, spacing: float) -> Array | None:
    """None unless most readings are on long, straight lines."""
    length, heading = line_shapes(xy, line)
    straight = (length > _SHORTEST_LINE * spacing) & (np.abs(heading) > _LEAST_STRAIGHTNESS)
    return (heading * straight)[line] if straight[line].mean() > _LEAST_SHARE_ON_LINES else None
