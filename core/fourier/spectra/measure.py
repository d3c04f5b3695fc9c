"""The tapered power spectrum of a grid, and its average on rings."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ...base.lattice import Array, Lattice, Wavenumbers
from ...base.monitor import SILENT, Monitor
from ...runtime import scratch
from ...runtime.threads import BLOCK_CELLS, in_blocks
from .. import fft
from ..panels import Panels

# A judgement: rings are one wavenumber step wide until that is less than this fraction of their radius.
_RING_WIDTH = 0.03
# The share of each side over which the taper rises. A full Hann window would see only the middle of a survey.
# Chosen on synthetic worlds of prisms, by the error of the regional field.
_RAMP = 0.22
# A judgement of cost: the cells a side on which the outline is blurred.
_OUTLINE_CELLS = 48
# A judgement of cost: the waves a side that are kept apart before blocks of them are averaged.
_EXACT_WAVES = 128


@dataclass(frozen=True, eq=False)
class RadialSpectrum:
    """Mean power on rings of rising wavenumber (radians per metre), with the number of waves in each.

    Power is a density, in field units squared times square metres: white noise of variance v has v times the cell
    area. On a profile it is per metre of line instead.
    """

    wavenumber: Array
    power: Array
    count: Array

    @property
    def wavelength(self) -> Array:
        return 2 * np.pi / self.wavenumber


@dataclass(frozen=True, eq=False)
class WaveSamples:
    """Waves of the half plane, less the zero one. Each stands for `count` waves of the whole plane."""

    k: Wavenumbers
    power: Array
    count: Array


@dataclass(frozen=True, eq=False)
class Periodogram:
    """Power density on the half plane of `rfft2`, for an array of `shape`."""

    power: Array
    shape: tuple[int, int]
    lattice: Lattice

    @property
    def step(self) -> float:
        """The lowest wavenumber."""
        return 2 * np.pi / max(n * spacing for n, spacing in zip(self.shape, self.lattice.spacing))

    @cached_property
    def samples(self) -> WaveSamples:
        """Every long wave, and means over blocks of the short ones, so that a large grid gives few samples."""
        per_row, per_column = fft.half_plane_phases(self.shape)
        if max(self.shape) < 2 * _EXACT_WAVES:
            # No wave is averaged, so the samples are the half plane itself.
            down, across, count = np.broadcast_arrays(per_row[:, None], per_column, half_plane_weights(self.shape[1]))
            k = self.lattice.wavenumbers(down.ravel()[1:], across.ravel()[1:])
            return WaveSamples(k, scratch.gathered(self.power).ravel()[1:].astype(float), count.ravel()[1:])
        middle, parts = (self.shape[0] + 1) // 2, []
        for rows in (slice(0, middle), slice(None, middle - 1, -1)):
            counts = [np.ones(len(per_row[rows])), half_plane_weights(self.shape[1])]
            parts += self._quadrant(self.power[rows], [per_row[rows], per_column], counts)
        # The first sample is the zero wave.
        phase_down, phase_across, power, count = np.concatenate(parts, axis=1)[:, 1:]
        return WaveSamples(self.lattice.wavenumbers(phase_down, phase_across), power, count)

    def _quadrant(self, power: Array, phases: list[Array], counts: list[Array]) -> list[Array]:
        """Rows of the two phases, the power and the count, for one quadrant, with its zero wave first.

        The corner nearest zero is taken as it is. The whole is then averaged in pairs, and the process repeated.
        """
        steps = [1 / (n * spacing) for n, spacing in zip(self.shape, self.lattice.spacing)]
        parts, done = [], [0, 0]
        while True:
            box = [min(n, _EXACT_WAVES) for n in power.shape]
            down, across = np.indices(box)
            new = (down >= done[0]) | (across >= done[1])
            down, across = down[new], across[new]
            exact = scratch.gathered(power[: box[0], : box[1]])[down, across]
            parts.append(np.array([phases[0][down], phases[1][across], exact, counts[0][down] * counts[1][across]]))
            unfinished = [axis for axis in (0, 1) if power.shape[axis] > _EXACT_WAVES]
            if not unfinished or not power.size:
                return parts
            done, finest = box, min(steps[axis] for axis in unfinished)
            for axis in (axis for axis in unfinished if steps[axis] < 1.5 * finest):
                total = _pair_sums(counts[axis], 0)
                phases[axis] = _pair_sums(phases[axis] * counts[axis], 0) / total
                power = _pair_means(power, counts[axis] / np.repeat(total, 2)[: len(counts[axis])], axis)
                counts[axis], steps[axis], done[axis] = total, 2 * steps[axis], _EXACT_WAVES // 2

    def rings(self, weights: Array | float = 1.0) -> RadialSpectrum:
        """The radial average, corners included. `weights` on the samples narrow it to a sector."""
        radial, count = self.samples.k.radial, self.samples.count * weights
        ring = np.maximum(radial / self.step - 0.5, 0).astype(np.intp)
        return merged_rings(np.array([np.bincount(ring, count * x) for x in (1, radial, self.samples.power)]))


def _pair_sums(array: Array, axis: int) -> Array:
    turned = np.moveaxis(array, axis, 0)
    sums = turned[::2].copy(order="K")
    sums[: len(turned) // 2] += turned[1::2]
    return np.moveaxis(sums, 0, axis)


def _pair_means(power: Array, weights: Array, axis: int) -> Array:
    shape = tuple((n + 1) // 2 if along == axis else n for along, n in enumerate(power.shape))
    means, weights = scratch.empty(shape, power.dtype), weights.astype(power.dtype)
    for rows in scratch.bands(power, 2):
        band = _pair_sums(power[rows] * (weights if axis else weights[rows, None]), axis)
        means[rows.start if axis else rows.start // 2 :][: len(band)] = band
    return means


def merged_rings(sums: Array) -> RadialSpectrum:
    """A spectrum from sums of count, wavenumber and power at 1, 2, 3... wavenumber steps, in fewer, wider rings."""
    starts = [0]
    while (following := starts[-1] + max(int(_RING_WIDTH * starts[-1]), 1)) < sums.shape[1]:
        starts.append(following)
    count, wavenumber, power = np.add.reduceat(sums, starts, axis=1) if sums.size else sums
    used = count > 0
    # A wave and its mirror image carry the same information.
    return RadialSpectrum(wavenumber[used] / count[used], power[used] / count[used], count[used] / 2)


def half_plane_weights(columns: int) -> Array:
    """How many waves of the whole plane each column of a real FFT stands for."""
    weights = np.full(columns // 2 + 1, 2.0)
    weights[0] = 1
    if columns % 2 == 0:
        weights[-1] = 1
    return weights


def periodogram(
    filled: Array, measured: Array, lattice: Lattice, *, margins: Sequence[int] = (0, 0), monitor: Monitor = SILENT
) -> Periodogram:
    """The spectrum of the `measured` part of an array with no gaps.

        power = |FFT(taper (filled - its tapered mean))|^2 cell area / sum(taper^2 over measured cells)

    The taper follows the survey's outline and is smooth everywhere, so steep spectra do not leak. It reaches
    `margins` rows and columns beyond the measured cells.
    """
    down, across = _taper_factors(measured, margins, filled.dtype)
    shape = fft.fast_shape(*filled.shape)
    half = Panels.fitting((shape[0], shape[1] // 2 + 1), np.result_type(filled.dtype, np.complex64))
    total = sum(np.sum((down[rows].T @ filled[rows]) * across) for rows in scratch.bands(filled))
    level = float(total / (down.sum(axis=0) @ across.sum(axis=1)))

    def along_rows(rows: slice) -> float:
        weights = np.einsum("rk,kc->rc", down[rows], across) if len(across) == 1 else down[rows] @ across
        half.set_rows(rows, fft.rfft((filled[rows] - level) * weights, shape[1], axis=1))
        return float(np.sum(np.square(weights) * measured[rows], dtype=float))

    energy = sum(in_blocks(along_rows, len(filled), filled.shape[1], monitor.part(0.1, 0.55)))
    scale, power = math.sqrt(lattice.cell_area / energy), scratch.empty(half.shape, filled.dtype)

    def along_columns(columns: slice) -> None:
        # The rows beyond the array's own were never written, and count as zeros.
        block = half.columns(columns)
        block[:] = fft.fft(block[: len(filled)].T, shape[0], axis=1).T

    def square(rows: slice) -> None:
        np.square(np.abs(half.rows(rows)) * scale, out=power[rows])

    half.in_columns(along_columns, monitor.part(0.55, 0.85))
    in_blocks(square, *half.shape, monitor.part(0.85, 1))
    return Periodogram(power, shape, lattice)


def tukey_window(position: Array) -> Array:
    """At positions from 0 to 1: 1 in the middle, falling as a squared sine to 0 at each end."""
    return np.sin(np.pi / 2 * np.minimum(np.minimum(position, 1 - position) / _RAMP, 1)) ** 2


def _taper_factors(measured: Array, margins: Sequence[int], dtype: np.dtype) -> tuple[Array, Array]:
    """Two thin matrices whose product is a Tukey window on the measured cells' box, times their blurred outline."""
    windows = []
    box = 1
    for used, margin in zip(scratch.used_lines(measured), margins):
        first, last = np.flatnonzero(used)[[0, -1]] + (-margin, margin)
        box *= last - first + 1 - 2 * margin
        position = np.clip((np.arange(len(used)) - first + 0.5) / (last - first + 1), 0, 1)
        windows.append(tukey_window(position))
    if scratch.count_true(measured) == box:
        return windows[0][:, None].astype(dtype), windows[1][None].astype(dtype)
    row_starts, column_starts = (_belt_starts(n) for n in measured.shape)
    outline = np.add.reduceat(_belt_counts(measured, row_starts), column_starts, axis=1)
    down, across = (window[:, None] * _belt_blur(len(window)) for window in windows)
    return (down @ (outline / outline.max())).astype(dtype), across.T.astype(dtype)


def _belt_starts(cells: int) -> Array:
    """Where each of the belts into which an axis is divided begins."""
    return np.unique(np.linspace(0, cells, _OUTLINE_CELLS, endpoint=False).astype(int))


@lru_cache(maxsize=2)
def _belt_blur(cells: int) -> Array:
    """The Gaussian weight of each belt at each cell, with a standard deviation of two belts. Windows share it."""
    starts = _belt_starts(cells)
    middles = (starts + np.append(starts[1:], cells) - 1) / 2
    distance = (np.arange(cells)[:, None] - middles) / max(2 * cells / _OUTLINE_CELLS, 2)
    # Cutting the tails keeps subnormal numbers, which are slow, out of single precision.
    return np.where(np.abs(distance) < 8, np.exp(-(distance**2) / 2), 0)


def _belt_counts(mask: Array, starts: Array) -> Array:
    """The true cells in each column, from each of these rows to the next."""
    if mask.size <= BLOCK_CELLS:
        return np.add.reduceat(scratch.gathered(mask), starts, dtype=np.int32)
    belts = np.split(mask, starts[1:])
    return np.array([sum(belt[rows].sum(axis=0, dtype=np.int32) for rows in scratch.bands(belt)) for belt in belts])
