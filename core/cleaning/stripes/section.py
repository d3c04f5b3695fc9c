"""A grid's texture stacked along one direction, in which stripes add up and geology does not."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ...base.lattice import Array, Lattice
from ...fourier import fft
from ...fourier.directional_spectrum import angle_between

# A judgement: fewer repeats than this may be a swarm of dykes.
_FEWEST_LINES = 8
# The transform is this many times longer than the data, to read a period between its usual wavenumbers.
_PADDING = 8
# Oblique lines cross the cells at every distance, so they are stacked in bins finer than a cell,
_BINS_PER_CELL = 4
# and blurred by under half a cell, which evens out the bins and keeps a period of three cells.
_BLUR_CELLS = 0.4
# Random level errors change sign at half the lines; this allows a little for chance.
_LEAST_CHANGES = 0.45
# A judgement: the wavenumbers over which the usual height is a median, many more than one peak covers.
_USUAL_OVER = 31
# A judgement: roughness is capped at this many times its mean, so that one strong feature cannot rule.
_LOUDEST = 4.0
# The height of the lines' ripple over that of the waves round it. Real surveys and swarms of dykes gave up to 4.7.
_LEAST_RIPPLE = 5.2
# A judgement: about half that height is enough where a harmonic has already shown the period.
_LEAST_FUNDAMENTAL = 2.8
# A judgement: roughness that rises and falls by less than this share is too faint to be seen as lines.
_LEAST_DEPTH = 0.08


def grid_axes(lattice: Lattice) -> list[float]:
    """The azimuths of a column and of a row."""
    return [math.degrees(math.atan2(*step)) % 180 for step in (lattice.row_step, lattice.column_step)]


class Cells:
    """The cells at which a texture is known, with their places in metres."""

    def __init__(self, texture: Array, lattice: Lattice) -> None:
        self.where = np.isfinite(texture)
        self.east, self.north = lattice.offsets(*np.nonzero(self.where))
        self.texture, self.lattice = texture[self.where], lattice

    def bins(self, azimuth: float, step: float) -> Array:
        """Each cell's distance across an azimuth, in steps."""
        across = self.east * (math.cos(math.radians(azimuth)) / step)
        across -= self.north * (math.sin(math.radians(azimuth)) / step)
        return (across - (across.min() - 0.5)).astype(np.intp)

    def stacked_energy(self, azimuth: float) -> float:
        bins = self.bins(azimuth, min(self.lattice.spacing))
        return float(np.sum(np.bincount(bins, self.texture) ** 2 / np.maximum(np.bincount(bins), 1)))


class CrossSection:
    """The texture averaged along an azimuth, against the distance across it."""

    def __init__(self, cells: Cells, azimuth: float) -> None:
        on_axis = [angle_between(azimuth, axis) < 0.01 for axis in grid_axes(cells.lattice)]
        self.is_on_axis = any(on_axis)
        # Oblique lines cross the cells at every distance. Coarse bins would add a ripple of their own.
        self._lag = 1 if self.is_on_axis else _BINS_PER_CELL
        self.cell = cells.lattice.spacing[int(on_axis[0])] if self.is_on_axis else min(cells.lattice.spacing)
        self._step = self.cell / self._lag
        self._bins = cells.bins(azimuth, self._step)
        self._counts = self._summed(None)
        long = np.flatnonzero(self._counts >= self._counts.max() / 4)
        self._used = slice(long[0], long[-1] + 1)
        self.means = self.stack(cells.texture)

    def _summed(self, values: Array | None) -> Array:
        sums = np.bincount(self._bins, values).astype(float)
        return sums if self.is_on_axis else ndimage.gaussian_filter1d(sums, _BLUR_CELLS * _BINS_PER_CELL)

    def stack(self, values: Array) -> Array:
        """The mean of one value for each cell, along the azimuth."""
        return (self._summed(values) / np.maximum(self._counts, 1e-9))[self._used]

    def stripe_width(self) -> float:
        """The mean metres from one change of sign to the next."""
        return len(self.means) * self._step / max(np.count_nonzero(np.diff(self.means > 0)), 1)

    def strengths(self) -> Array:
        """The rms of each of several belts across the survey."""
        return np.array([np.sqrt(np.mean(belt**2)) for belt in np.array_split(self.means, _FEWEST_LINES) if belt.size])

    def spacing(self) -> float | None:
        """The distance in metres at which roughness repeats, if it does."""
        if len(self.means) < 3 * _FEWEST_LINES * self._lag:
            return None
        size = 2 * fft.next_fast_len(_PADDING * len(self.means) // 2)
        # Which difference shows the lines best depends on how the grid was interpolated between them.
        differences = [self.means]
        for _ in range(2):
            differences.append(differences[-1][self._lag :] - differences[-1][: -self._lag])
        heights = np.array([_ripple_heights(np.abs(difference), size) for difference in differences])
        usual = ndimage.median_filter(heights[:, ::_PADDING], (1, _USUAL_OVER), mode="mirror")
        clarity = heights / np.maximum(usual.repeat(_PADDING, axis=1)[:, : heights.shape[1]], 1e-9)
        clarity = np.where(heights > _LEAST_DEPTH, clarity, 0).max(axis=0)
        clarity[: _FEWEST_LINES * _PADDING] = 0
        # A stripe changes sign about once a line. Anything much quicker than that is the cells' own.
        clarity[int(size * self._step / self.stripe_width() / _LEAST_CHANGES) :] = 0
        heights = heights.max(axis=0)
        peak = int(np.argmax(heights * (clarity >= _LEAST_RIPPLE)))
        if clarity[peak] < _LEAST_RIPPLE:
            return None
        # The highest ripple may be a harmonic of the lines' own.
        for harmonic in (5, 4, 3, 2):
            near = round(peak / harmonic) + np.arange(-1, 2)
            if clarity[near].max() > _LEAST_FUNDAMENTAL and heights[near].max() > 0.6 * heights[peak]:
                return harmonic * size / peak * self._step
        return size / peak * self._step


def _ripple_heights(rough: Array, size: int) -> Array:
    level = np.minimum(rough / np.maximum(ndimage.uniform_filter1d(rough, len(rough) // 4), 1e-30), _LOUDEST)
    return np.abs(fft.rfft(level - level.mean(), size)) / len(level)
