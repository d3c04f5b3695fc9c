"""Square windows on a grid, the power in their rings, and what taking off a plane and tapering do to that power."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array, Lattice
from ...base.monitor import Monitor
from ...fourier import fft
from ...fourier.spectra.measure import half_plane_weights
from .layout import Corners, taper, tapered, window_shape

# The share of each side over which the taper rises. The first uses 84 % of the data and the last, Hann's, only 26 %,
# but steep spectra leak through the first.
_RAMPS = (0.08, 0.2, 0.5)
# The rest are judgements. A taper is used if it keeps this share of the rings,
_KEPT_RINGS = 0.97
# in this many of the windows.
_TRIED_WINDOWS = 6
# Rings are one step of wavenumber wide, until that is less than this share of their radius.
_RING_WIDTH = 0.1
# Nearer to the Nyquist wavenumber than this, aliasing and gridding shape the spectrum.
HIGHEST_SHARE = 0.8
# The taper's blur is worked out wave by wave in this many rings. The later ones are measured on the field's Laplacian,
# so that a steep spectrum's long waves do not leak into them.
_EXACT_RINGS = 6
# That is done on a small window of this many cells,
_SMALL_SIDE = 48
# whose spectrum is sampled this many times over.
_OVERSAMPLING = 3
# Power from more than so many steps away is leakage,
_MAIN_LOBE = 3.0
# and a ring is used only while that is under this share of it.
_MOST_LEAKED = 0.25
# The model's spectrum is linear between wavenumbers that rise by this ratio.
_NODE_RATIO = 1.06


@dataclass(frozen=True, eq=False)
class WindowSpectra:
    """Mean power in each window and ring, and its relative variance by chance, infinite for a useless ring."""

    power: Array
    chance: Array


class SpectralWindow:
    """A window of `side` metres on a lattice. Wavenumbers are in radians per metre, and stop at `highest`."""

    def __init__(self, lattice: Lattice, side: float, highest: float = math.inf, ramp: float = _RAMPS[0]) -> None:
        self.side = side
        self._lattice = lattice
        self._ramp = ramp
        self.shape = window_shape(lattice, side)
        self._step = 2 * math.pi / side
        highest = min(highest, HIGHEST_SHARE * lattice.nyquist)
        edges = [0.5]
        while (following := edges[-1] + max(int(_RING_WIDTH * edges[-1]), 1)) * self._step <= highest * (1 + 1e-9):
            edges.append(following)
        edges[-1] = max(edges[-1], highest / self._step if len(edges) > _EXACT_RINGS + 1 else 0)
        self.edges = self._step * np.array(edges)
        radial = lattice.half_plane(self.shape).radial
        self._used = (radial >= self.edges[0]) & (radial < self.edges[-1])
        self._radial = radial[self._used]
        self._rings = np.searchsorted(self.edges, self._radial, "right") - 1
        self._weights = np.broadcast_to(half_plane_weights(self.shape[1]), radial.shape)[self._used] / 2
        self.counts = np.bincount(self._rings, self._weights, len(edges) - 1)
        self.wavenumbers = self._ring_means(self._radial)

    @classmethod
    def suited_to(cls, filled: Grid, corners: Corners, side: float, highest: float, monitor: Monitor) -> SpectralWindow:
        """With the lightest taper that the spectra of a few of these windows allow."""
        rows, columns = (starts[:: math.ceil(len(starts) / _TRIED_WINDOWS)] for starts in corners)
        for ramp in _RAMPS:
            window = cls(filled.lattice, side, highest, ramp)
            if np.isfinite(window.measure(filled.values, rows, columns, monitor).chance).mean() >= _KEPT_RINGS:
                break
        return window

    def _ring_means(self, values: Array) -> Array:
        return np.bincount(self._rings, self._weights * values, len(self.counts)) / self.counts

    @property
    def independent(self) -> Array:
        """The number of independent waves that each ring adds to its neighbours'."""
        return self.counts * math.prod(
            np.mean(taper(n, self._ramp) ** 2) ** 2 / np.mean(taper(n, self._ramp) ** 4) for n in self.shape
        )

    def measure(self, values: Array, rows: Array, columns: Array, monitor: Monitor) -> WindowSpectra:
        """The spectra of the windows with these first rows and columns, in an array with no gaps."""
        density = self._lattice.cell_area / math.prod(np.sum(taper(count, self._ramp) ** 2) for count in self.shape)
        height, width = self._lattice.spacing
        down = 2 * np.sin(np.pi * fft.fftfreq(self.shape[0]))[:, None] / height
        across = 2 * np.sin(np.pi * fft.rfftfreq(self.shape[1])) / width
        gain = (down**2 + across**2)[self._used]
        powers: list[Array] = []
        scatters = []
        for row, column in zip(rows, columns):
            monitor.advance(len(powers) / len(rows))
            part = values[row : row + self.shape[0], column : column + self.shape[1]].astype(float)
            plain, sharpened = fft.rfft2([tapered(part, self._ramp), tapered(self._laplacian(part), self._ramp)])[
                :, self._used
            ]
            amplitude = np.abs(np.where(self._rings < _EXACT_RINGS, plain, sharpened / gain))
            power = np.maximum(amplitude**2 * density, 1e-100)
            means = self._ring_means(power)
            trend = np.exp(np.interp(self._radial, self.wavenumbers, np.log(means)))
            relative = self._ring_means((power / trend) ** 2) / self._ring_means(power / trend) ** 2 - 1
            powers.append(means)
            # The long waves decide the depths, so a ring's say grows only as the root of its count.
            scatters.append(np.average(relative * (1 + 4 / self.counts), weights=np.sqrt(self.counts)))
        # A field with a strike has its power in fewer waves, so its rings scatter more.
        chance = np.maximum(scatters, 1.0)[:, None] / self.independent
        return WindowSpectra(np.array(powers), np.where(self._swamped(np.array(powers)), np.inf, chance))

    def _swamped(self, powers: Array) -> Array:
        """The rings from the first that owes much of its power to leakage from longer waves, as over deep sources."""
        count = min(self.shape)
        gains = np.abs(fft.rfft(taper(count, self._ramp), 8 * count)) ** 2 / (
            count * np.sum(taper(count, self._ramp) ** 2)
        )
        # The envelope of the side lobes, which lie along both axes.
        lobes = np.maximum.accumulate(gains[::-1])[::-1]
        steps = (self.wavenumbers[:, None] - self.wavenumbers) / self._step
        leaks = np.interp(8 * steps, np.arange(len(lobes)), lobes) * (steps >= _MAIN_LOBE)
        sharpened = powers * self.wavenumbers**4
        leaked = 2 * (sharpened * self.counts) @ leaks.T * np.diff(self.edges) / self._step / self.counts
        swamped = leaked > _MOST_LEAKED * sharpened
        swamped[:, : _EXACT_RINGS + 1] = False
        return np.logical_or.accumulate(swamped, axis=1)

    def _laplacian(self, values: Array) -> Array:
        height, width = self._lattice.spacing
        inner = np.diff(values[:, 1:-1], 2, axis=0) / height**2 + np.diff(values[1:-1], 2, axis=1) / width**2
        return np.pad(inner, 1, "edge")

    @cached_property
    def nodes(self) -> Array:
        """The wavenumbers at which `response` wants a true spectrum."""
        lowest, highest = self._step / _OVERSAMPLING / 2, self.edges[-1] + 3 * self._step
        coarse = np.geomspace(lowest, self._step, 8)[:-1]
        return np.append(
            coarse, np.geomspace(self._step, highest, math.ceil(math.log(highest / self._step, _NODE_RATIO)))
        )

    @cached_property
    def response(self) -> Array:
        """The matrix from a true spectrum at `nodes` to the power that is expected in the rings.

        It matters most in the first rings, just where the base of the sources shows.
        """
        exact = min(_EXACT_RINGS, len(self.counts))
        # Beyond those, three points stand for the blur: its variance is that of the taper's own spectrum.
        small_taper = taper(_SMALL_SIDE, self._ramp)
        blur = np.linalg.norm(np.diff(small_taper)) / np.linalg.norm(small_taper) * _SMALL_SIDE / self.side
        matrix = np.zeros((len(self.counts), len(self.nodes)))
        for shift, share in ((-math.sqrt(3), 1 / 6), (0, 2 / 3), (math.sqrt(3), 1 / 6)):
            source = np.hypot(self._radial + shift * blur, blur)
            matrix += self._shared(self._rings, source, share * self._weights * (source / self._radial) ** 4)
        matrix /= self.counts[:, None]
        small = self._lattice.scaled(self.shape[0] / _SMALL_SIDE, self.shape[1] / _SMALL_SIDE)
        turns = 2 * np.pi * fft.fftfreq(_SMALL_SIDE)
        rings = np.searchsorted(self.edges, small.wavenumbers(turns[:, None], turns).radial, "right") - 1
        fine = 2 * np.pi * fft.fftfreq(_OVERSAMPLING * _SMALL_SIDE)
        radial = small.wavenumbers(fine[:, None], fine).radial.ravel()
        cells, window = np.arange(_SMALL_SIDE), np.outer(small_taper, small_taper)
        for ring in range(exact):
            down, across = (turns[index][:, None, None] for index in np.nonzero(rings == ring))
            # Taking off a plane and tapering is a symmetric operation, so it may be done to the wave instead.
            waves = tapered(np.exp(1j * (down * cells[:, None] + across * cells)), self._ramp)
            gains = np.mean(np.abs(fft.fft2(waves, (len(fine), len(fine)))) ** 2, axis=0).ravel()
            gains /= len(fine) ** 2 * np.sum(window**2)
            matrix[ring] = self._shared(np.zeros(len(radial), int), np.maximum(radial, self.nodes[0]), gains)[0]
        return matrix

    def _shared(self, rings: Array, wavenumbers: Array, weights: Array) -> Array:
        """For each ring, the weights shared between the two nodes about each wavenumber."""
        count = len(self.nodes)
        place = np.interp(np.log(wavenumbers), np.log(self.nodes), np.arange(count))
        below = np.minimum(place.astype(int), count - 2)
        index, size = rings * count + below, len(self.counts) * count
        shares = np.bincount(index, weights * (below + 1 - place), size)
        return (shares + np.bincount(index + 1, weights * (place - below), size)).reshape(-1, count)
