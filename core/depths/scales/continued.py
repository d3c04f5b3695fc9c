"""The field at one height, with its derivatives and samples of the noise that is left in it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.lattice import Array, Lattice, Wavenumbers
from ...fourier import fft
from ...runtime.threads import cores

# Rows and columns of the samples of noise. A judgement: many windows wide, yet cheap to transform.
TILE = (128, 128)
# A judgement: a transform of fewer waves is too quick to be worth a second thread.
_THREADED_WAVES = 500_000


@dataclass(frozen=True, eq=False)
class ContinuedField:
    """The field at one height, on nodes that wrap round.

    `origin` is the first node's place in metres from the grid's centre, `usable` marks the nodes over measured
    ground, and `slopes` are the east and north derivatives of the planar trend, which `transform` leaves out. The
    amplitudes are the square roots of the spectra at each wave of a small tile.
    """

    height: float
    lattice: Lattice
    origin: tuple[float, float]
    usable: Array
    transform: Array
    slopes: tuple[float, float]
    signal_amplitude: Array
    noise_amplitude: Array

    @property
    def step(self) -> float:
        """The longer side of a cell, in metres."""
        return max(self.lattice.spacing)

    @cached_property
    def _waves(self) -> Wavenumbers:
        k = self.lattice.half_plane(self.usable.shape)
        return Wavenumbers(k.east.astype(np.float32), k.north.astype(np.float32))

    def derivative(self, east: int = 0, north: int = 0, down: int = 0) -> Array:
        """inverse FFT((i k_east)^east (i k_north)^north k^down transform)

        Lengths are counted in `step`s, to stay within single precision.
        """
        k, step = self._waves, np.float32(self.step)
        product = self.transform * np.complex64(1j ** (east + north))
        for component, order in ((k.east, east), (k.north, north), (k.radial, down)):
            if order:
                product *= (component * step) ** order
        workers = cores() if product.size > _THREADED_WAVES else 1
        values = fft.irfft2(product, self.usable.shape, overwrite_x=True, workers=workers)
        if east + north == 1 and not down:
            values += np.float32(self.slopes[north])
        return values

    def gradient(self, down: int = 0) -> list[Array]:
        """The east, north and downward derivatives of a downward derivative."""
        return [self.derivative(1, 0, down), self.derivative(0, 1, down), self.derivative(0, 0, down + 1)]

    @cached_property
    def noise(self) -> ContinuedField:
        """A tile of noise like the field's own. Whatever is done to it shows what the noise does to the field."""
        return self._random_tile(self.noise_amplitude)

    @cached_property
    def interference(self) -> ContinuedField:
        """A tile of random geology with the signal's spectrum, like that which surrounds any one source."""
        return self._random_tile(self.signal_amplitude)

    def _random_tile(self, amplitude: Array) -> ContinuedField:
        """With exactly these amplitudes, and random phases."""
        white = fft.rfft2(np.random.default_rng(0).normal(size=TILE))
        transform = white / np.abs(white) * amplitude * math.sqrt(math.prod(TILE))
        return replace(self, usable=np.ones(TILE, bool), transform=transform.astype(np.complex64), slopes=(0, 0))

    def places(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        """Metres east and north of the grid's centre."""
        east, north = self.lattice.offsets(rows, columns)
        return east + self.origin[0], north + self.origin[1]

    def nodes_moved(self, east: Array, north: Array) -> tuple[Array, Array]:
        """The rows and columns crossed by a move in metres."""
        to_nodes = np.linalg.inv(np.transpose([self.lattice.row_step, self.lattice.column_step]))
        return to_nodes[0, 0] * east + to_nodes[0, 1] * north, to_nodes[1, 0] * east + to_nodes[1, 1] * north

    def nodes(self, rows: Array, columns: Array) -> Array:
        """Flat indices, for `take` with mode="wrap"."""
        return rows * self.usable.shape[1] + columns
