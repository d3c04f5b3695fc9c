"""A field continued upward to a series of heights, each on cells as coarse as that height allows."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...base.lattice import Array, Lattice, Wavenumbers
from ...base.monitor import Monitor
from ...fourier import fft
from ...fourier.edges.extended import FRINGE, Extended
from ...fourier.filters.optimal import OptimalFilter
from ...fourier.filters.transforms import decay
from ...fourier.grid_spectrum import grid_bands
from ...fourier.spectra.bands import Bands
from ...fourier.spectra.model import Source, SourceSpectrum, Spectrum
from ...runtime.threads import cores
from .continued import TILE, ContinuedField

# At Nyquist, cells of a quarter of the height leave under 1 % of the peak gain of a third derivative.
_CELLS_PER_HEIGHT = 4.0
# From this many of its cells up, a large grid's block means shift a depth by under 0.3 %.
_FAR_FIELD_HEIGHT = 10.0
# The rounding of single precision, as a share of the field's spread. No data are taken to be cleaner.
_ROUNDING = 1e-5
# A judgement: no source is sought from higher than this share of the survey's breadth, as its window would not fit.
_HIGHEST = 1 / 8
# A judgement: noise whose small gaps have been filled looks like sources shallower than this many cells.
_UNRESOLVED_DEPTH = 0.9
# A judgement: if such sources hold more than this share of the variance, they are geology on coarse cells.
_LARGEST_NOISE_SHARE = 0.05


@dataclass(frozen=True, eq=False)
class _Waves:
    """The transform of an array whose nodes lie `stride` cells apart, from the row and column `first` of the grid."""

    transform: Array
    shape: tuple[int, ...]
    stride: int
    first: tuple[float, ...]


class ScaleSpace:
    """Continues one grid upward. Values are in units of `scale`, the grid's standard deviation.

    Signal and noise are parted as for a derivative of this `order`. With `optimal`, the Wiener filter is applied too.
    """

    def __init__(self, extended: Extended, order: int, *, optimal: bool = False) -> None:
        self.grid, self._trend = extended.grid, extended.trend
        self.bands = grid_bands(extended)
        self._spectra = _signal_and_noise(self.bands, order, self.cell)
        self._smoothing = OptimalFilter(*self._spectra) if optimal else None
        self.scale = float(np.std(extended.values[extended.window], dtype=float))
        self._copies = [self._waves(extended, 1, 0)]
        self._copies += [self._waves(far.wide, far.stride, FRINGE) for far in extended.far_fields]
        self._usable = _usable_cells(np.isfinite(self.grid.values))

    @property
    def cell(self) -> float:
        return max(self.grid.lattice.spacing)

    @property
    def breadth(self) -> float:
        """The survey's width in metres, the narrow way."""
        spans = [np.count_nonzero(self._usable.any(axis=axis)) for axis in (1, 0)]
        return float(min(np.multiply(spans, self.grid.lattice.spacing)))

    @property
    def noise_level(self) -> float:
        """The standard deviation of all that counts as noise, in the field's unit."""
        rings = self.bands.measured
        power = np.average(self._spectra[1].power(rings.wavenumber), weights=rings.count)
        return math.sqrt(power / self.grid.lattice.cell_area)

    def heights(self, lowest: float, ratio: float) -> list[float]:
        """Heights that rise by this ratio, and by at least a cell."""
        heights, highest = [lowest], _HIGHEST * self.breadth
        while (following := max(heights[-1] * ratio, heights[-1] + self.cell)) <= highest:
            heights.append(following)
        return heights

    def continued_to(self, heights: Sequence[float], monitor: Monitor) -> Iterator[tuple[ContinuedField, Monitor]]:
        """The field at each height (m) in turn, with a monitor for its share of the work."""
        ends = np.cumsum([0, *(self._step(height) ** -2 for height in heights)])
        for height, start, end in zip(heights, ends / ends[-1], ends[1:] / ends[-1]):
            monitor.advance(start)
            yield self._continued(height), monitor.part(start, end)

    def gain(self, k: Wavenumbers, height: float) -> Array:
        """exp(-k height) W(k), where W is the Wiener filter or 1: all that is done to the field to reach a height."""
        gain = decay(k.radial * -float(height))
        # The floor keeps subnormal numbers out of the FFT.
        return gain if self._smoothing is None else gain * np.maximum(self._smoothing.response(k), 1e-9)

    def _step(self, height: float) -> float:
        return max(height / _CELLS_PER_HEIGHT, self.cell)

    def _waves(self, extended: Extended, stride: int, fringe: int) -> _Waves:
        transform = fft.rfft2((extended.values / self.scale).astype(np.float32), workers=cores())
        first = tuple((0.5 - part.start - fringe) * stride - 0.5 for part in extended.window)
        return _Waves(transform, extended.values.shape, stride, first)

    def _continued(self, height: float) -> ContinuedField:
        """The transform times `gain`, cut off at the Nyquist wavenumber of this height's cells."""
        # A large grid's narrow margin is too near for great heights, so they use its coarse, wide copy.
        coarsest = max(height / (_FAR_FIELD_HEIGHT * self.cell), 1)
        waves = max((copy for copy in self._copies if copy.stride <= coarsest), key=lambda copy: copy.stride)
        rows, columns = shape = tuple(
            min(fft.next_fast_len(max(math.ceil(n * waves.stride * spacing / self._step(height)), 8), True), n)
            for n, spacing in zip(waves.shape, self.grid.lattice.spacing)
        )
        strides = [waves.stride * n / kept for n, kept in zip(waves.shape, shape)]
        lattice = self.grid.lattice.scaled(*strides)
        # Nyquist waves are left out, since their odd derivatives are unknown.
        down, across = (rows + 1) // 2, (columns + 1) // 2
        transform = np.zeros((rows, columns // 2 + 1), np.complex64)
        transform[:down, :across] = waves.transform[:down, :across]
        transform[1 - down :, :across] = waves.transform[1 - down :, :across]
        k = lattice.half_plane((rows, columns))
        transform *= self.gain(Wavenumbers(k.east.astype(np.float32), k.north.astype(np.float32)), height)
        transform *= rows * columns / math.prod(waves.shape)
        east, north = self.grid.lattice.offsets(*(np.array(waves.first) - (np.array(self.grid.shape) - 1) / 2))
        cells = [first + stride * np.arange(n) for first, stride, n in zip(waves.first, strides, shape)]
        per_step = max(lattice.spacing) / self.scale
        slopes = self._trend.east * per_step, self._trend.north * per_step
        signal, noise = (self._tile_amplitude(spectrum, lattice, height) for spectrum in self._spectra)
        origin = float(east), float(north)
        return ContinuedField(height, lattice, origin, self._usable_at(cells), transform, slopes, signal, noise)

    def _tile_amplitude(self, spectrum: Spectrum, lattice: Lattice, height: float) -> Array:
        """sqrt(power(k) / cell area) gain(k), at each wave of a tile."""
        k = lattice.half_plane(TILE)
        power = spectrum.power(k.radial) / self.scale**2 + _ROUNDING**2 * self.grid.lattice.cell_area
        return np.sqrt(power / lattice.cell_area) * self.gain(k, height)

    def _usable_at(self, cells: list[Array]) -> Array:
        rows, columns = (np.clip(np.rint(at).astype(int), -1, n) + 1 for at, n in zip(cells, self.grid.shape))
        return np.pad(self._usable, 1)[rows][:, columns]


def _signal_and_noise(bands: Bands, order: int, cell: float) -> tuple[SourceSpectrum, SourceSpectrum]:
    """The two spectra for a derivative of this order. Too little noise would let its ripples pass for geology."""
    rings, sources = bands.measured, bands.fitted.sources
    shallow = tuple(source for source in sources if 0 < source.depth < _UNRESOLVED_DEPTH * cell)
    energy = SourceSpectrum(shallow).power(rings.wavenumber) @ rings.count if shallow else 0.0
    is_noise = energy < _LARGEST_NOISE_SHARE * (rings.power @ rings.count)
    deepest = max(source.depth for source in sources)
    signal, noise = bands.signal_and_noise(min(_UNRESOLVED_DEPTH * cell, deepest) if is_noise else 0.0, order)
    # Whatever is left at Nyquist is aliased, and no better than noise.
    left = float(signal.power(np.array([math.pi / cell]))[0])
    return signal, SourceSpectrum((*noise.sources, Source(0.0, max(left, 1e-300))))


def _usable_cells(measured: Array) -> Array:
    """The measured cells, and gaps up to two cells wide, whose filling is nearly as good."""
    return measured if measured.all() else ndimage.minimum_filter(ndimage.maximum_filter(measured, 3), 3)
