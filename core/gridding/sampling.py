"""How a survey was laid out: how far apart its readings are, and whether they lie on lines."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.geometry.scatter import Holes, holes_between, numbered, one_in_each_square, tree_of
from ..base.geometry.tracks import evenly_along, run_headings, straight_runs, without_transits
from ..base.lattice import Array

# Lines are sought if the readings are this many times closer along them than across, and are believed if they hold
# this share of the track. Both are judgements: below them, a survey grids as well as stations.
_LINE_CROWDING = 2.5
_LEAST_SHARE_ON_LINES = 0.6
# A cell that is chosen makes no more cells than the larger of these. A judgement: two such grids take 160 MB.
_CELLS_ALWAYS_ALLOWED = 1e7
_MOST_CELLS_A_READING = 100
_ROUND_CELLS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True, eq=False)
class Sampling:
    """`spacing` is the usual gap between lines, or across the holes between stations.

    On a survey of lines, `line` numbers each reading's line, turn or transit from 0. For each of those, `headings`
    holds exp(2i angle), or 0 for a turn or a transit. `is_traced` says that the numbers are not the ones given.
    """

    spacing: float
    holes: Holes
    line: Array | None = None
    headings: Array | None = None
    is_traced: bool = False

    @property
    def stated_spacing(self) -> float:
        """As a surveyor would give it: the holes in a square net of stations span its diagonals."""
        return self.spacing / (math.sqrt(2) if self.line is None else 1)

    @property
    def line_count(self) -> int:
        return 0 if self.headings is None else int(np.count_nonzero(self.headings))

    def natural_cell(self, area: float = 0, readings: int = 0) -> float:
        """A round number near a quarter of the line spacing, or half the mean distance between stations.

        It is larger where readings in a few small patches would otherwise make a vast and empty grid of this area.
        """
        most_cells = max(_CELLS_ALWAYS_ALLOWED, _MOST_CELLS_A_READING * readings)
        wanted = max(self.spacing / (3.2 if self.line is None else 4), math.sqrt(area / most_cells))
        decade = 10.0 ** math.floor(math.log10(wanted))
        return float(f"{decade * min(_ROUND_CELLS, key=lambda n: abs(math.log(n * decade / wanted))):.3g}")

    def natural_blanking(self, cell: float) -> float:
        """Far enough to bridge a missing line, or the usual holes between uneven stations."""
        between_widest_lines = 0 if self.line is None else 0.6 * self.holes.wide
        return float(f"{max(1.2 * self.holes.by_area, between_widest_lines, cell):.2g}")

    def averaging_side(self, cell: float) -> float:
        """Readings within a square of this side are averaged: no grid of this cell can show more."""
        if self.line is None:
            return max(min(self.spacing / 8, cell / 2), min(cell / 2, cell - self.spacing / 2))
        return max(self.spacing / 8, min(cell, self.spacing / 4), cell / 2)


def sampling_of(xy: Array, line: Array | None = None, *, expects_lines: bool = False) -> Sampling:
    """`line` numbers the readings' lines from 0, if they are known. If they are not, or mark no lines, those are
    traced.
    """
    holes = holes_between(xy)
    hole = holes.by_length
    to_nearest = _steps_to_nearest(xy, hole)
    step = float(np.median(np.abs(to_nearest)))
    # A hole between lines spans the diagonal of a step along and a spacing across.
    spacing = math.sqrt(max(hole**2 - step**2, hole**2 / 2))
    if line is not None and (headings := _headings(xy, line, spacing)) is not None:
        return Sampling(spacing, holes, line, headings)
    if hole > _LINE_CROWDING * step or expects_lines:
        # Rows that are sorted across the lines step from line to line, past their nearest neighbours.
        row_step = np.median(np.hypot(*np.diff(xy[:100_000], axis=0).T))
        is_in_order = row_step < min(1.01 * spacing, max(spacing / 2, 2 * step))
        traced = straight_runs(xy, spacing) if is_in_order else _strips(xy, to_nearest, spacing)
        if traced is not None and (headings := _headings(xy, traced, spacing)) is not None:
            return Sampling(spacing, holes, traced, without_transits(headings), is_traced=True)
    # Stations crowd along roads and over targets, and the grid must do justice to those too.
    return Sampling(math.sqrt(holes.by_area * holes.by_number), holes)


def _steps_to_nearest(xy: Array, hole: float) -> Array:
    """East + i north from some of the places to the nearest other. Repeated readings count as one."""
    if len(xy) > 50_000:
        from_middle = np.abs(xy - xy[len(xy) // 2]).max(axis=1)
        xy = xy[from_middle <= max(np.quantile(from_middle[::50], 50_000 / len(xy)), 3 * hole)]
    distinct = xy[one_in_each_square(xy, hole / 200)]
    sample = distinct[:: len(distinct) // 5000 + 1]
    nearest = tree_of(distinct).query(sample, [2])[1][:, 0]
    return (distinct[np.minimum(nearest, len(distinct) - 1)] - sample) @ np.array([1, 1j])


def _strips(xy: Array, to_nearest: Array, spacing: float) -> Array | None:
    """For readings in no order: strips a spacing wide, along the direction in which most have their neighbour."""
    usual = np.mean(np.exp(2j * np.angle(to_nearest)))
    if abs(usual) < 0.5:
        return None
    angle = np.angle(usual) / 2
    across = xy @ np.array([-np.sin(angle), np.cos(angle)]) / spacing
    phase = np.angle(np.mean(np.exp(2j * np.pi * across))) / (2 * np.pi)
    return numbered(np.round(across - phase))


def _headings(xy: Array, line: Array, spacing: float) -> Array | None:
    """Those of the lines, or None unless most of the track is on long, straight ones."""
    headings = run_headings(xy, line, spacing)
    on_lines = headings[line[evenly_along(xy, line, spacing)]] != 0
    return headings if on_lines.mean() > _LEAST_SHARE_ON_LINES else None
