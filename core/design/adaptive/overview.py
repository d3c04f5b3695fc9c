"""Maps that show what the filter did in each place."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array
from ...fourier.filters.optimal import OptimalFilter
from ...fourier.spectra.model import Spectrum
from ..tradeoff import Waves
from .balance import LocalSpectra
from .noise import NoiseMap
from .places import CoarsePlaces, resampled
from .sectors import DIRECTIONS
from .strengths import LEVELS, RingMap

# A judgement: 200 by 200 cells fill a report's picture.
_MOST_CELLS = 40_000
# The grid's cells to one of the map's, at least: half of the closest spacing at which strengths are mapped.
_LEAST_STEP = 2
# A judgement: the wavenumbers below the first ring at which the one filter for the whole grid is looked at.
_LONG_WAVES = 8


class Overview:
    """The cells of the maps: the grid's own outline, more coarsely."""

    def __init__(self, grid: Grid, measured: Array) -> None:
        step = max(math.sqrt(measured.size / _MOST_CELLS), _LEAST_STEP)
        self._places = CoarsePlaces.over(grid.shape, (step, step))
        self._inside = self._places.sample(measured)
        if not self._inside.any():
            self._inside[:] = True
        down, across = (cells / count for cells, count in zip(grid.shape, self._places.shape))
        self._lattice, self._georeference = grid.lattice.scaled(down, across), grid.georeference
        if self._georeference is not None:
            transform = np.multiply(self._georeference.transform, (1, across, down) * 2)
            self._georeference = replace(self._georeference, transform=tuple(transform.tolist()), double=False)

    def _grid(self, values: Array) -> Grid:
        return Grid(np.where(self._inside, values, np.nan).astype(np.float32), self._lattice, self._georeference)

    def noise_level(self, noise_map: NoiseMap, noise: Spectrum, waves: Waves) -> Grid:
        """The noise's standard deviation: sqrt(strength * mean power density / cell area)."""
        power = np.average(noise.power(waves.wavenumber), weights=waves.count)
        cell_area = self._lattice.cell_area * self._inside.size / (waves.count.sum() + 1)
        strength = resampled(noise_map.strength, noise_map.places, self._places)
        return self._grid(np.sqrt(strength) * math.sqrt(power / cell_area))

    def cutoff(self, whole: OptimalFilter, spectra: LocalSpectra, maps: Sequence[RingMap], ends: Array) -> Grid:
        """The shortest wavelength of half gain, within the wavenumbers `ends`; the geometric mean over directions."""
        total = np.zeros(self._places.shape)
        for direction in range(DIRECTIONS):
            log_cutoff = np.full(total.shape, math.log(ends[0]), np.float32)
            log_k_before, odds_before = math.log(ends[0]), np.ones_like(log_cutoff)
            for k, odds in self._log_odds(whole, spectra, maps, ends, direction):
                # Log odds are nearly straight between rings, and pass through zero where the gain is one half.
                share = np.where(odds < 0, 1, odds_before / np.minimum(odds_before - odds, -1e-9))
                passes = (odds < 0) | (odds_before < 0)
                log_cutoff[:] = np.where(passes, log_k_before + share * (math.log(k) - log_k_before), log_cutoff)
                log_k_before, odds_before = math.log(k), odds
            total += log_cutoff
        return self._grid(2 * np.pi / np.exp(total / DIRECTIONS))

    def _log_odds(
        self, whole: OptimalFilter, spectra: LocalSpectra, maps: Sequence[RingMap], ends: Array, direction: int
    ) -> Iterator[tuple[float, Array]]:
        """Rising wavenumbers, each with a map of log((1 - L) / L)."""
        for k in np.geomspace(ends[0], max(maps[0].ring.lowest, ends[0]), _LONG_WAVES):
            yield k, whole.log_odds(*spectra.log_powers(np.array([k]), 0.0)).astype(np.float32)
        for ring_map in maps:
            k = ends[1] if ring_map.ring.is_last else min(ring_map.ring.middle, ends[1])
            odds = whole.log_odds(*spectra.log_powers(np.array([k]), ring_map.log_mean + LEVELS)).astype(np.float32)
            yield k, resampled(odds[ring_map.levels[direction]], ring_map.places, self._places)
