"""Divides the waves into half-octave rings and six directions, by smooth windows whose squares add up to one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, TypeVar

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array, Lattice
from ...base.monitor import Monitor
from ...fourier import fft
from ...fourier.edges import Extended
from ...runtime.threads import BLOCK_CELLS, cores, in_parallel
from .transform import BandedTransform, Box

# On windows of five grids, 4 to 12 directions came within 0.5 % of this number's error.
DIRECTIONS = 6
# Between neighbouring rings. On the same windows, 1.4 to 3 rings an octave came as close.
_RING_RATIO = math.sqrt(2)
# Between neighbouring directions, which share half a turn since a wave and its opposite are one.
_ANGLE = math.pi / DIRECTIONS
# A judgement: longer waves than this share of the survey's side are too few to tell one place from another.
_LONGEST_WAVE = 1 / 3
# A judgement: windows fade over this many radians a cell each side of Nyquist. Cut off there, a sector would ring.
_FADE = 0.1 * math.pi
# On a large grid, neighbouring windows overlap over only this share of the way between their middles. That saves two
# fifths of the time, and added 0.3 % to the error on four surveys.
_LARGE_OVERLAP = 0.7
# A judgement: the cells from which that time matters.
_LARGE_CELLS = 500_000
# A judgement: the wavenumbers across a ring at which spectra and gains are worked out, about 1.5 % apart.
_NODES = 48
# The steps of the table in which each wave looks its window up. The nearest errs by about a thousandth.
_TABLE_NODES = 2048
# A judgement: the waves each way that are tried to find a sector's box, which is then at most a twentieth too wide.
_PROBES = 40
# A judgement: a window's sum of squares is taken from a sample of about this many waves each way.
_SAMPLE_SIDE = 200
# Each thread holds a sector, and more than these would double the plain filter's memory.
_MOST_THREADS = 2
# A judgement: this many rows of a sector's temporary arrays stay in the processor's cache.
_ROWS_AT_ONCE = 64
T = TypeVar("T")


def _falling(share: Array, overlap: float = 1.0) -> Array:
    """From 1 at 0 to 0 at 1, such that the squares at `share` and 1 - `share` add up to one."""
    angle = (0.5 - share) * (np.pi / 2 / overlap) + np.pi / 4
    return np.sin(np.minimum(np.maximum(angle, 0), np.pi / 2))


@dataclass(frozen=True)
class Ring:
    """The waves from wavenumber `lowest` to `highest`, most of all those at `middle`.

    Its windows overlap their neighbours over the share `overlap` of the way between their middles.
    """

    lowest: float
    middle: float
    highest: float
    is_last: bool
    overlap: float

    @cached_property
    def nodes(self) -> Array:
        """The wavenumbers at which spectra and gains are worked out."""
        return np.linspace(self.lowest, self.highest, _NODES)

    def window(self, wavenumber: Array) -> Array:
        """1 at the middle, falling to 0 at the neighbours' middles, in the logarithm of the wavenumber."""
        rings_out = np.log(wavenumber / self.middle) / math.log(_RING_RATIO)
        return _falling(-rings_out if self.is_last else np.abs(rings_out), self.overlap)

    def gather(self, wavenumber: Array, count: Array) -> Array:
        """How many of these waves the ring holds at each node."""
        place = np.interp(wavenumber, self.nodes, np.arange(_NODES) * (1 - 1e-12))
        node, held = place.astype(np.intp), count * self.window(wavenumber) ** 2
        beyond = held * (place - node)
        return np.bincount(node, held - beyond, _NODES) + np.bincount(node + 1, beyond, _NODES)

    def table(self, gains: Array | float = 1.0) -> Array:
        """The window times gains at the nodes, in the fine steps that a `Sector` looks up."""
        wavenumber = np.linspace(self.lowest, self.highest, _TABLE_NODES)
        table = self.window(wavenumber) * np.interp(wavenumber, self.nodes, gains * np.ones(_NODES))
        # Subnormal numbers would slow the FFT many times over.
        return np.where(np.abs(table) < 1e-15, 0, table).astype(np.float32)


def rings_of(grid: Grid, measured_cells: int) -> list[Ring]:
    """From the longest waves that can be told apart by place to the shortest of all."""
    lattice, corner = grid.lattice, np.pi + _FADE
    longest = min(_LONGEST_WAVE * math.sqrt(measured_cells * lattice.cell_area), *grid.size)
    # The last ring is centred on Nyquist, and holds the corners of the plane too.
    last = math.pi / min(lattice.spacing)
    highest = float(lattice.wavenumbers(np.array([corner, -corner]), np.array([corner, corner])).radial.max())
    count = max(int(math.log(last * longest / (2 * math.pi), _RING_RATIO)), 1)
    overlap = _LARGE_OVERLAP if grid.values.size > _LARGE_CELLS else 1.0
    middles = [last / _RING_RATIO**steps for steps in range(count, 0, -1)]
    rings = [Ring(middle / _RING_RATIO, middle, middle * _RING_RATIO, False, overlap) for middle in middles]
    return [*rings, Ring(middles[-1], last, max(highest, last), True, overlap)]


class Sector:
    """One direction of a ring. Its waves make a complex field on coarse cells that span the extended array.

    Its window is the ring's, times the `_fan` of its direction. A field is analysed and synthesised through the same
    window, and the squares of all windows add up to one, so the sectors form a tight frame.
    """

    def __init__(self, ring: Ring, direction: int, extended: Extended) -> None:
        lattice, periods, azimuth = extended.grid.lattice, extended.values.shape, _azimuth(direction)
        self.box = _box(ring, azimuth, lattice, periods)
        self.shape = fft.next_fast_len(len(self.box[0])), fft.next_fast_len(len(self.box[1]))
        self._fan = np.empty((len(self.box[0]), len(self.box[1])), np.float32)
        self._steps = np.empty(self._fan.shape, np.int16)
        self._workers = max(cores() // _MOST_THREADS, 1) if self._fan.size > BLOCK_CELLS else 1
        per_row, per_column = (np.array(n, np.float32) * (2 * np.pi / period) for n, period in zip(self.box, periods))
        for start in range(0, len(per_row), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            self._fan[rows], place = _fan(ring, azimuth, lattice, per_row[rows, None], per_column)
            self._steps[rows] = np.minimum(np.maximum(place, 0), 1) * (_TABLE_NODES - 1) + 0.5

    def _window(self, table: Array) -> Array:
        window = table.take(self._steps)
        window *= self._fan
        return window

    def weight(self, table: Array) -> float:
        """The sum of the window's squares, with a ring's table for its radial part. A large one is sampled."""
        sample = np.s_[:: 1 + len(self._fan) // _SAMPLE_SIDE, :: 1 + self._fan.shape[1] // _SAMPLE_SIDE]
        return float(np.mean(np.square(table.take(self._steps[sample]) * self._fan[sample]))) * self._fan.size

    def analyse(self, plane: BandedTransform, table: Array, unit: float) -> Array:
        """The sector's field, whose mean square is the sum of its waves' squares, each in units of `unit`."""
        field = np.zeros(self.shape, np.complex64)
        window = self._window(table.astype(plane.waves.real.dtype) * (field.size / unit))
        np.multiply(plane.cut(self.box), window, out=field[: len(window), : window.shape[1]], casting="same_kind")
        return fft.ifft2(field, overwrite_x=True, workers=self._workers)

    def synthesise(self, field: Array, table: Array) -> Array:
        """The waves of a field, which is used up, in the precision of `table`."""
        waves = fft.fft2(field, overwrite_x=True, workers=self._workers)[: len(self._fan), : self._fan.shape[1]]
        waves = waves.astype(np.result_type(waves.dtype, table.dtype), copy=False)
        waves *= self._window(table / field.size)
        return waves


def each_direction(work: Callable[[int], T], extended: Extended, monitor: Monitor) -> Iterator[T]:
    """The result of `work` on each direction in turn. A large grid's directions are worked side by side."""
    threads = min(cores(), _MOST_THREADS) if extended.values.size > BLOCK_CELLS else 1
    for first in range(0, DIRECTIONS, threads):
        results = in_parallel(work, range(first, first + threads))
        # Each is let go as it is handed over, since it may be a large part of the grid's size.
        while results:
            yield results.pop(0)
        monitor.advance((first + threads) / DIRECTIONS)


def _azimuth(direction: int) -> float:
    """Of a direction's wavenumbers, in radians."""
    return (direction + 0.5) * _ANGLE


def _fan(ring: Ring, azimuth: float, lattice: Lattice, per_row: Array, per_column: Array) -> tuple[Array, Array]:
    """The window less its radial part, and how far each wave is across the ring."""
    k = lattice.wavenumbers(per_row, per_column)
    along, across = k.toward(math.degrees(azimuth)), np.abs(k.toward(math.degrees(azimuth) + 90))
    # Distances from this direction's axis and from its neighbour's share out the wave, with no costly arctangent.
    to_next = np.maximum(along * math.sin(_ANGLE) - across * math.cos(_ANGLE), 0)
    fan = _falling(1 - to_next / (to_next + across + 1e-9 * ring.middle), ring.overlap)
    for phase in (per_row, per_column):
        fan *= _falling((np.abs(phase) - np.pi + _FADE) / (2 * _FADE))
    return fan, (k.radial - ring.lowest) / (ring.highest - ring.lowest)


def _box(ring: Ring, azimuth: float, lattice: Lattice, periods: tuple[int, ...]) -> Box:
    """The waves round a sector: those round its outline, less the borders where probes find nothing."""
    angles, radii = azimuth + np.linspace(-_ANGLE, _ANGLE, 13), np.array([[ring.lowest], [ring.highest]])
    probes = []
    for east, north in (lattice.row_step, lattice.column_step):
        phases = np.clip(radii * (east * np.sin(angles) + north * np.cos(angles)), -np.pi - _FADE, np.pi + _FADE)
        probes.append(np.linspace(phases.min(), phases.max(), _PROBES))
    fan, place = _fan(ring, azimuth, lattice, probes[0][:, None], probes[1])
    radial_window = ring.table().take((place * _TABLE_NODES).astype(int), mode="clip")
    inside = (fan > 0) & (place < 1) & (radial_window > 0)
    spans = []
    for axis, (phases, period) in enumerate(zip(probes, periods)):
        found = np.flatnonzero(inside.any(axis=1 - axis))
        ends = [max(found[0] - 1, 0), min(found[-1] + 1, _PROBES - 1)] if found.size else [0, 0]
        first, last = phases[ends] * period / (2 * np.pi)
        spans.append(range(math.floor(first), math.ceil(last) + 1))
    return spans[0], spans[1]
