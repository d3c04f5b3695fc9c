"""The gravity of a column of fill under every cell, by FFT.

Parker's series expands the field of a thin layer in powers of its depth, and converges slowly where a basin reaches
the ground. Here it is expanded in the few functions of depth that serve best from the ground to the deepest point:

    layer(k, z) = sum(a_j(k) b_j(z)),   gravity = sum(a_j(k) FFT(integral of contrast b_j from 0 to the depth))
"""

from __future__ import annotations

import numpy as np
from numpy.polynomial import chebyshev

from ...base.lattice import Array
from ...fourier import fft
from .fill import Fill

# The depths at which a layer's field is worked out, and the rows of the table between them. Both are enough for the
# field of a prism to come out within a thousandth.
_NODES = 14
_TABLE_ROWS = 2048
# Terms weaker than this share of the first are dropped. The error is then under a thousandth of the anomaly.
_WEAKEST_TERM = 3e-4


class FillColumns:
    """Prisms from the ground to at most `deepest` (m), on cells of `spacing` (m) in an array that wraps round.

    A negative depth stands for a sheet of the opposite contrast on the ground, so that a search can pass through zero.
    """

    def __init__(self, shape: tuple[int, int], spacing: tuple[float, float], fill: Fill, deepest: float) -> None:
        self.shape = shape
        self._knee = min(spacing) / 2 + fill.height
        self._span = float(np.log1p(deepest / self._knee))
        nodes = np.cos(np.pi * (np.arange(_NODES) + 0.5) / _NODES)
        layers = np.array([_layer(shape, spacing, fill.height + depth).ravel() for depth in self._depths(nodes)])
        # Each octave counts alike, or the many short waves would decide the terms.
        waves = np.hypot(fft.fftfreq(shape[0])[:, None], fft.rfftfreq(shape[1])).ravel() + 1 / max(shape)
        weighted = layers / waves
        sizes, vectors = np.linalg.eigh(weighted @ weighted.T)
        vectors = vectors[:, sizes > _WEAKEST_TERM**2 * sizes[-1]]
        self._spectra = (vectors.T @ layers).reshape(-1, shape[0], shape[1] // 2 + 1).astype(np.float32)
        places = np.linspace(-1, 1, _TABLE_ROWS + 1)
        middles = (places[1:] + places[:-1]) / 2
        slopes = chebyshev.chebval(middles, chebyshev.chebfit(nodes, vectors, _NODES - 1))
        slopes *= fill.sheet(self._depths(middles))
        steps = slopes * np.diff(self._depths(places))
        self._tops = self._depths(places).astype(np.float32)
        self._slopes = slopes.astype(np.float32)
        self._integrals = (np.cumsum(steps, axis=1) - steps).astype(np.float32)

    def _depths(self, places: Array) -> Array:
        return self._knee * np.expm1(self._span * (places + 1) / 2)

    def _rows(self, depth: Array) -> Array:
        rows = np.log1p(np.maximum(depth, 0) / self._knee) * (_TABLE_ROWS / self._span)
        return np.minimum(rows.astype(np.intp), _TABLE_ROWS - 1)

    def gravity(self, depth: Array) -> Array:
        """In mGal, over the centre of each cell."""
        rows = self._rows(depth)
        below = depth - self._tops[rows]
        return self._field(self._integrals.take(rows, axis=1) + self._slopes.take(rows, axis=1) * below)

    def slopes(self, depth: Array) -> Array:
        """What `change` and `transposed` need to know of an interface."""
        return self._slopes.take(self._rows(depth), axis=1)

    def change(self, slopes: Array, deepening: Array) -> Array:
        """The change in gravity for a small deepening of each column."""
        return self._field(slopes * deepening)

    def transposed(self, slopes: Array, misfit: Array) -> Array:
        """The transpose of `change`."""
        return np.einsum("jrc,jrc->rc", slopes, fft.irfft2(self._spectra * fft.rfft2(misfit), self.shape))

    def _field(self, terms: Array) -> Array:
        transforms = fft.rfft2(terms)
        transforms *= self._spectra
        return fft.irfft2(transforms.sum(axis=0), self.shape)


def _layer(shape: tuple[int, int], spacing: tuple[float, float], depth: float) -> Array:
    """The transform of the solid angle of one cell at this depth, as a share of the half space."""
    down, across = ((np.arange(n // 2 + 2) - 0.5) * step for n, step in zip(shape, spacing))
    down = down[:, None]
    corners = np.arctan(down * across / (depth * np.sqrt(down**2 + across**2 + depth**2)))
    quadrant = np.diff(np.diff(corners, axis=0), axis=1) / (2 * np.pi)
    rows, columns = (np.minimum(np.arange(n), n - np.arange(n)) for n in shape)
    transform = fft.fft(fft.rfft(quadrant[:, columns], axis=1).real[rows], axis=0).real
    # The fill beyond the array counts at the mean depth.
    transform[0, 0] = 1
    return transform
