"""Filters that one number sets, each designed as its tool would design it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.grid import Grid
from ..base.lattice import Array, Wavenumbers
from ..base.monitor import Monitor
from ..design.optimal import Settings, design_denoising, design_separation
from ..design.pinning.area import SurveyArea
from ..design.pinning.direction import with_direction
from ..design.separation import adaptive_split, first_grid_split
from ..design.slices import low_pass_at
from ..design.tradeoff import Criterion, Waves
from ..fourier.directional_spectrum import ROSE_STRIKES, Directions
from ..fourier.edges import Extended
from ..fourier.edges.prepared import design_copy
from ..fourier.filters.base import Complement, Filter
from ..fourier.filters.directional import DirectionalCosine
from ..fourier.filters.passes import Butterworth
from ..fourier.filters.transforms import Upward
from ..fourier.grid_spectrum import grid_bands, grid_periodogram
from ..jobs.optimal import downward_depth
from ..jobs.separation import parted, problem_of

# The tool's default.
BUTTERWORTH_ORDER = 8
# Continuation halves or doubles the wave that is this many times as long as the distance.
_WAVELENGTH_PER_HEIGHT = 2 * math.pi / math.log(2)
# Just short of where exp overflows in double precision.
_LARGEST_LOG_LAMBDA = 600
# The waves are pooled into this many groups. A judgement: enough for the warnings, which alone depend on them.
_POOLS = 1000
# The coarse cells on which a draft of the adaptive separation is solved. It then takes about a tenth of a second.
_DRAFT_CELLS = 2000


@dataclass(frozen=True)
class DialSetting:
    """`value` is the setting in metres or degrees. Denoising turns it into `lambda_`."""

    filter: Filter
    value: float
    lambda_: float | None = None
    is_automatic: bool = False

    @property
    def given(self) -> float | None:
        """The value that the tool is given."""
        return None if self.is_automatic else self.value


class Dial:
    """One setting of one filter, shown at `scale` times its value along a plot of `power` against `places`."""

    scale = 1.0

    def __init__(self, extended: Extended, monitor: Monitor) -> None:
        self.grid = extended.grid
        self.bands = grid_bands(extended, monitor=monitor)
        sound = design_copy(extended).grid
        self.waves = _pooled(Waves.of_grid(sound.shape, sound.lattice))
        measured = self.bands.measured
        self.places: Array = measured.wavelength
        self.power: Array = np.log10(np.maximum(measured.power, 1e-30 * measured.power.max()))
        self.span = (2.001 * max(self.bands.cell, *self.grid.lattice.spacing), float(self.places[0]))

    def trial(self, value: float | None, monitor: Monitor) -> DialSetting:
        """A value of None is chosen from the data."""
        raise NotImplementedError

    def rest(self, applied: Filter) -> Filter:
        """What the filter leaves out."""
        return Complement(applied)

    def gain(self, applied: Filter) -> tuple[Array, Array]:
        """Places along the plot, and the filter's gain there, with a peak of at most 1."""
        places = np.geomspace(*self.span, 200)
        gain = np.abs(applied.response(Wavenumbers.along(2 * np.pi / places)))
        return places, gain / max(gain.max(), 1)


def _pooled(waves: Waves) -> Waves:
    """Fewer, for speed. With lambda given, they serve only the warnings, and the filter does not depend on them."""
    starts = np.arange(0, len(waves.count), max(len(waves.count) // _POOLS, 1))
    count = np.add.reduceat(waves.count, starts)
    return Waves(np.add.reduceat(waves.count * waves.wavenumber, starts) / count, count)


class SplitDial(Dial):
    """The adaptive separation. Its filter is the linear one at the same split, for the plot."""

    def __init__(self, extended: Extended, monitor: Monitor) -> None:
        super().__init__(extended, monitor)
        ground = SurveyArea.of(extended)
        self._guess = first_grid_split(self.bands, magnetic=ground.magnetic)
        self._ground = with_direction(ground, self._guess, monitor)
        self._automatic: float | None = None
        self._parts: tuple[float | None, tuple[Grid, Grid]] | None = None

    def trial(self, value: float | None, monitor: Monitor) -> DialSetting:
        design = design_separation(self.bands, self.waves, Settings(split_wavelength=value), monitor=monitor)
        if value is not None:
            return DialSetting(design.filter, value)
        if self._automatic is None:
            pinned_at = adaptive_split(self._ground, self._guess, None, monitor).split
            self._automatic = pinned_at or design.cutoff_wavelength
        shown = low_pass_at(self.bands, float(np.clip(self._automatic, *self.span)))
        return DialSetting(shown, self._automatic, is_automatic=True)

    def has_exact(self, trial: DialSetting) -> bool:
        return self._parts is not None and self._parts[0] == trial.given

    def exact(self, trial: DialSetting, monitor: Monitor) -> tuple[Grid, Grid]:
        """The regional and the residual, as the tool gives them."""
        if self._parts is None or not self.has_exact(trial):
            problem = problem_of(self._ground.extended, Settings(split_wavelength=trial.given), monitor)
            self._parts = trial.given, parted(problem, self._ground, True, monitor)[:2]
        return self._parts[1]

    def draft(self, trial: DialSetting, coarse: Extended, monitor: Monitor) -> tuple[Grid, Grid] | None:
        """Both on the cells of `coarse`. None for crowded ground, or a split too short for a quick draft."""
        ground = replace(self._ground, extended=coarse, most_cells=_DRAFT_CELLS)
        if trial.value < ground.shortest_split:
            return None
        pinned = adaptive_split(ground, self._guess, trial.value, monitor).pinned(monitor)
        if pinned is None:
            return None
        regional = pinned.grid()
        return regional, coarse.grid.minus(regional)


class NoiseDial(Dial):
    def __init__(self, extended: Extended, monitor: Monitor) -> None:
        super().__init__(extended, monitor)
        self._signal, self._noise = design_denoising(self.bands, self.waves).spectra

    def trial(self, value: float | None, monitor: Monitor) -> DialSetting:
        if value is None:
            design = design_denoising(self.bands, self.waves, monitor=monitor)
            return DialSetting(design.filter, design.cutoff_wavelength)
        # The gain S / (S + lambda N) is one half where lambda is S / N.
        k = np.array([2 * math.pi / value])
        log_ratio = (self._signal.log_power(k) - self._noise.log_power(k))[0]
        lambda_ = math.exp(np.clip(log_ratio, -_LARGEST_LOG_LAMBDA, _LARGEST_LOG_LAMBDA))
        settings = Settings(Criterion(3), lambda_, signal=self._signal, interference=self._noise)
        return DialSetting(design_denoising(self.bands, self.waves, settings, monitor=monitor).filter, value, lambda_)


class UpwardDial(Dial):
    scale = _WAVELENGTH_PER_HEIGHT

    def trial(self, value: float | None, monitor: Monitor) -> DialSetting:
        upward = Upward.on(self.grid.lattice, value)
        return DialSetting(upward, upward.height)


class DownwardDial(Dial):
    scale = _WAVELENGTH_PER_HEIGHT

    def trial(self, value: float | None, monitor: Monitor) -> DialSetting:
        depth = downward_depth(self.grid, value)
        return DialSetting(design_denoising(self.bands, self.waves, depth=depth, monitor=monitor).filter, depth)


class CutoffDial(Dial):
    def trial(self, value: float | None, monitor: Monitor) -> DialSetting:
        wavelength = value or self.bands.split.wavelength
        return DialSetting(Butterworth(wavelength, BUTTERWORTH_ORDER), wavelength)


class StrikeDial(Dial):
    def __init__(self, extended: Extended, monitor: Monitor) -> None:
        super().__init__(extended, monitor)
        self._directions = Directions(grid_periodogram(extended, monitor=monitor))
        self.places, self.power, self.span = ROSE_STRIKES, self._directions.rose, (0.0, 180.0)

    def trial(self, value: float | None, monitor: Monitor) -> DialSetting:
        strike = self._directions.strikes[0][0] if value is None else value
        return DialSetting(DirectionalCosine(strike), strike)

    def rest(self, applied: Filter) -> Filter:
        """The other strikes, with the base level."""
        return replace(applied, reject=True) if isinstance(applied, DirectionalCosine) else Complement(applied)

    def gain(self, applied: Filter) -> tuple[Array, Array]:
        across = np.radians(self.places + 90)
        return self.places, np.abs(applied.response(Wavenumbers(np.sin(across), np.cos(across))))


DIALS: dict[str, type[Dial]] = {
    "separate": SplitDial,
    "denoise": NoiseDial,
    "upward": UpwardDial,
    "downward": DownwardDial,
    "butterworth": CutoffDial,
    "directionalcosine": StrikeDial,
}
