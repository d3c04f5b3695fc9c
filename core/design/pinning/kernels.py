"""The spectra of the model's sources. Lengths are in units of a sixteenth of the split wavelength."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.lattice import Array
from ...fourier import fft
from .cells import CoarseCells

# The depths were chosen by the regional's error on synthetic worlds of prisms and dykes, and by eye on real surveys.
# benchmarks/separation.py measures it on other worlds.
UNITS_PER_SPLIT = 16
# The depths of the two layers that hold the tops of local sources.
TOP_DEPTHS = (1.0, 2.0)
# The depths of the layers that hold the roots of wide or tall ones. A third, at 16, changed nothing.
ROOT_DEPTHS = (4.0, 10.0)
# The regional's depths. It needs one this shallow, or its own short waves leak into the layers.
REGIONAL_DEPTHS = (2.5, 5.0, 10.0, 20.0)
# The tops and the roots among the layers.
TOPS, ROOTS = slice(len(TOP_DEPTHS)), slice(len(TOP_DEPTHS), None)
# Rings of wavenumber over which traces are summed: about three to an octave.
_RINGS = 20


@dataclass(frozen=True, eq=False)
class Kernels:
    """The spectra of the model's terms on the half plane of `rfft2`, each scaled to unit variance.

    `layers` holds the amplitudes A_l: exp(-k z) for poles, and k exp(-k z) for dipoles. `steady` holds the powers C_j,
    exp(-2 k z), and last that of white noise. `share` is the share of all waves that each entry stands for.
    `unit` is the unit of length in rows and in columns.
    """

    shape: tuple[int, int]
    unit: Array
    wavenumber: Array
    share: Array
    layers: Array
    steady: Array

    @classmethod
    def of(cls, cells: CoarseCells, split: float, *, magnetic: bool) -> Kernels:
        """The first layer is of dipoles. So are the others for a magnetic field, and otherwise they are of poles."""
        # The wavenumbers of finite differences have no kink at Nyquist, so a source's field does not ring.
        differences = (2 * np.sin(phase / 2) for phase in cells.phases)
        k = cells.lattice.wavenumbers(*differences).radial * split / UNITS_PER_SPLIT
        k[0, 0] = k.ravel()[1:].min() / 2
        share = np.full(k.shape, 2 / math.prod(cells.shape))
        share[:, 0] /= 2
        if cells.shape[1] % 2 == 0:
            share[:, -1] /= 2
        layers = np.array([np.exp(-k * depth) for depth in (*TOP_DEPTHS, *ROOT_DEPTHS)])
        layers[: len(layers) if magnetic else 1] *= k
        steady = np.array([*(np.exp(-2 * (k - k[0, 0]) * depth) for depth in REGIONAL_DEPTHS), np.ones(k.shape)])
        layers /= np.sqrt(np.sum(share * layers**2, axis=(1, 2), keepdims=True))
        steady /= np.sum(share * steady, axis=(1, 2), keepdims=True)
        return cls(cells.shape, split / UNITS_PER_SPLIT / np.array(cells.lattice.spacing), k, share, layers, steady)

    def in_space(self, transform: Array) -> Array:
        return np.asarray(fft.irfft2(transform, self.shape))

    def mean_product(self, first: Array, second: Array) -> float:
        """The mean over all cells of the product of two fields, from their transforms (Parseval)."""
        return float(np.vdot(first, self.share * second).real) / math.prod(self.shape)

    @cached_property
    def _ring(self) -> Array:
        logs = np.log(self.wavenumber.ravel())
        return np.unique(np.floor((logs - logs.min()) / np.ptp(logs) * _RINGS), return_inverse=True)[1]

    @cached_property
    def ring_shares(self) -> Array:
        return np.bincount(self._ring, self.share.ravel())

    def ring_means(self, spectra: Array) -> Array:
        return np.array([np.bincount(self._ring, (self.share * each).ravel()) for each in spectra]) / self.ring_shares

    @cached_property
    def layer_rings(self) -> Array:
        return self.ring_means(self.layers**2)

    @cached_property
    def steady_rings(self) -> Array:
        return self.ring_means(self.steady)

    def power_at(self, rings: Array, wavenumber: float) -> Array:
        """Each spectrum's power at a wavenumber, from its means in rings."""
        (centres,) = self.ring_means(self.wavenumber[None])
        logs = np.log(np.maximum(rings, np.finfo(float).eps))
        return np.exp([np.interp(wavenumber, centres, each) for each in logs])
