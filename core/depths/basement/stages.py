"""The survey on coarse cells and then on finer ones, inside a margin where the interface goes on unseen."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import make_interp_spline

from ...base.grid import Grid
from ...base.lattice import Array
from ...fourier import fft

# All are judgements of time and memory against detail. The first stage has at most this many blocks,
_COARSEST_CELLS = 5_000
# but at least this many across.
_FEWEST_ACROSS = 16
# Up to this many blocks are always worth solving for,
_CHEAP_CELLS = 70_000
# and no more than this ever are: 1,024 a side, with a little to spare.
_MOST_CELLS = 1_100_000
# The two margins together span this many depths, at which a column's gravity is under 1 % of its peak,
_MARGIN_DEPTHS = 8.0
# but stay within these shares of the survey,
_MARGIN_SHARES = (0.12, 1.0)
# and hold at least this many of the first stage's blocks.
_LEAST_MARGIN = 8


@dataclass(frozen=True, eq=False)
class Stage:
    """Means over blocks of `block` by `block` cells, at the corner of an array of `shape` that wraps round.

    `cover` is the measured share of each block. `east` and `north` are in metres from the survey's centre.
    """

    block: int
    shape: tuple[int, int]
    spacing: tuple[float, float]
    gravity: Array
    cover: Array
    east: Array
    north: Array

    @property
    def inside(self) -> tuple[slice, slice]:
        return slice(0, self.gravity.shape[0]), slice(0, self.gravity.shape[1])

    def padded(self, values: Array) -> Array:
        """With zeros in the margin."""
        return np.pad(values.astype(np.float32), [(0, whole - n) for whole, n in zip(self.shape, values.shape)])

    def continued(self, values: Array) -> Array:
        """With each edge's values fading, across the margin, into the opposite edge's."""
        for whole in self.shape:
            fade = np.sin(np.linspace(0, np.pi / 2, whole - len(values) + 2)[1:-1, None]) ** 2
            values = np.vstack([values, (1 - fade) * values[-1] + fade * values[0]]).T
        return np.ascontiguousarray(values, np.float32)

    def on_cells(self, values: Array, shape: tuple[int, int], block: int = 1, degree: int = 1) -> Array:
        """An array of this stage, interpolated to `shape` smaller blocks from the same corner."""
        if block == self.block:
            return values[: shape[0], : shape[1]]
        for count in shape:
            nodes = np.arange(-degree, len(values) + degree)
            places = (np.arange(count) + 0.5) * block / self.block - 0.5
            values = make_interp_spline(nodes, values.take(nodes, axis=0, mode="wrap"), degree)(places).T
        return np.ascontiguousarray(values, np.float32)


def plan_stages(filled: Grid, measured: Array, depth: float, shortest_wave: float) -> list[Stage]:
    """From coarse to fine. `depth` (m) sizes the margin, and `shortest_wave` (m) in the signal the finest blocks."""
    cells = measured.size
    resolving = math.floor(math.log2(max(shortest_wave / (3 * max(filled.lattice.spacing)), 1)))
    narrowest = max(math.floor(math.log2(min(filled.shape) / _FEWEST_ACROSS)), 0)
    finest = max(_halvings(cells, _MOST_CELLS), min(resolving, _halvings(cells, _CHEAP_CELLS), narrowest))
    coarsest = max(min(_halvings(cells, _COARSEST_CELLS), narrowest), finest)
    whole = []
    for count, side in zip(filled.shape, filled.size):
        blocks = math.ceil(count / 2**coarsest)
        margin = max(math.ceil(blocks * np.clip(_MARGIN_DEPTHS * depth / side, *_MARGIN_SHARES)), _LEAST_MARGIN)
        whole.append(fft.next_fast_len(blocks + margin, True) * 2**coarsest)
    return [_stage(filled, measured, 2**halvings, whole) for halvings in range(coarsest, finest - 1, -1)]


def _halvings(cells: int, most: int) -> int:
    return max(math.ceil(math.log(cells / most, 4)), 0)


def _stage(filled: Grid, measured: Array, block: int, whole: list[int]) -> Stage:
    spare = [(0, -count % block) for count in filled.shape]
    gravity = _means(np.pad(filled.values, spare, "reflect", reflect_type="odd"), block)
    rows, columns = (
        np.arange(blocks) * block + (block - count) / 2 for blocks, count in zip(gravity.shape, filled.shape)
    )
    east, north = filled.lattice.offsets(rows[:, None], columns)
    height, width = filled.lattice.spacing
    return Stage(
        block=block,
        shape=(whole[0] // block, whole[1] // block),
        spacing=(height * block, width * block),
        gravity=gravity,
        cover=_means(np.pad(measured, spare), block),
        east=east,
        north=north,
    )


def _means(values: Array, block: int) -> Array:
    return values.reshape(len(values) // block, block, -1, block).mean(axis=(1, 3), dtype=float)
