"""The tapered power spectrum of a grid, and its average on rings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft

from ..blocks import cores, in_blocks
from ..grid import Array, Lattice
from ..monitor import SILENT, Monitor

# Rings are one wavenumber step wide until that is less than this fraction of their radius.
_RING_WIDTH = 0.03
_OUTLINE_CELLS = 48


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
class Periodogram:
    """Power density on the half plane of `rfft2`, for an array of `shape`."""

    power: Array
    shape: tuple[int, int]
    lattice: Lattice

    def rings(self, *, monitor: Monitor = SILENT) -> RadialSpectrum:
        """The radial average, corners included and the zero wavenumber left out."""
        step = 2 * np.pi / max(n * spacing for n, spacing in zip(self.shape, self.lattice.spacing))
        per_row, per_column = 2 * np.pi * fft.fftfreq(self.shape[0]), 2 * np.pi * fft.rfftfreq(self.shape[1])
        corners = self.lattice.wavenumbers(np.array([np.pi, -np.pi]), np.array([np.pi, np.pi]))
        steps = int(corners.radial.max() / step) + 2

        def sums(rows: slice) -> Array:
            radial = self.lattice.wavenumbers(per_row[rows, None], per_column).radial
            weight = np.broadcast_to(half_plane_weights(self.shape[1]), radial.shape).ravel()
            ring = (radial * (1 / step) + 0.5).astype(np.intp).ravel()
            return np.array(
                [np.bincount(ring, weight * x, steps) for x in (1, radial.ravel(), self.power[rows].ravel())]
            )

        return merged_rings(np.sum(in_blocks(sums, len(self.power), len(per_column), monitor), axis=0)[:, 1:])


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


def periodogram(filled: Array, measured: Array, lattice: Lattice, *, monitor: Monitor = SILENT) -> Periodogram:
    """The spectrum of the `measured` part of an array with no gaps.

    The taper follows the survey's outline and is smooth everywhere, so steep spectra do not leak.
    """
    down, across = _taper_factors(measured, filled.dtype)
    shape = (fft.next_fast_len(filled.shape[0], True), fft.next_fast_len(filled.shape[1], True))
    tapered = np.zeros(shape, filled.dtype)
    level = float(np.sum((down.T @ filled) * across) / (down.sum(axis=0) @ across.sum(axis=1)))

    def taper(rows: slice) -> float:
        weights = np.einsum("rk,kc->rc", down[rows], across) if len(across) == 1 else down[rows] @ across
        np.multiply(filled[rows] - level, weights, out=tapered[rows, : filled.shape[1]])
        return float(np.sum(np.square(weights) * measured[rows], dtype=float))

    energy = sum(in_blocks(taper, len(filled), filled.shape[1], monitor.part(0, 0.4)))
    tapered *= np.sqrt(lattice.cell_area / energy)
    power = np.abs(fft.rfft2(tapered, workers=cores() if tapered.size > 1e6 else 1))
    monitor.advance(1)
    return Periodogram(np.square(power, out=power), shape, lattice)


def _taper_factors(measured: Array, dtype: np.dtype) -> tuple[Array, Array]:
    """Two thin matrices whose product is a Hann window on the measured cells' box, times their blurred outline."""
    windows = []
    for axis in (1, 0):
        used = measured.any(axis=axis)
        first, last = np.flatnonzero(used)[[0, -1]]
        position = np.clip((np.arange(len(used)) - first + 0.5) / (last - first + 1), 0, 1)
        windows.append(np.sin(np.pi * position) ** 2)
    if measured.all():
        return windows[0][:, None].astype(dtype), windows[1][None].astype(dtype)
    starts = [np.unique(np.linspace(0, n, _OUTLINE_CELLS, endpoint=False).astype(int)) for n in measured.shape]
    by_rows = np.array([band.sum(axis=0, dtype=np.int32) for band in np.split(measured, starts[0][1:])])
    outline = np.add.reduceat(by_rows, starts[1], axis=1)
    blurs = []
    for window, start in zip(windows, starts):
        middles = (start + np.append(start[1:], len(window)) - 1) / 2
        distance = (np.arange(len(window))[:, None] - middles) / max(2 * len(window) / _OUTLINE_CELLS, 2)
        blurs.append(np.where(np.abs(distance) < 8, window[:, None] * np.exp(-(distance**2) / 2), 0))
    return (blurs[0] @ (outline / outline.max())).astype(dtype), blurs[1].T.astype(dtype)
