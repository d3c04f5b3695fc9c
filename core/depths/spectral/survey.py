"""Chooses the band of wavelengths and the sizes of the windows, by trying them on a few windows of the survey."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError, require_between
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from .estimates import SURE, USUAL_EXPONENT, WindowDepths, estimate
from .fit import ANY_NOISE, LayerFitter, straying_of
from .layout import LEAST_COVER, Corners, window_corners, window_shape, windows_apart
from .windows import HIGHEST_SHARE, SpectralWindow

# A judgement: five unknowns need at least twice as many rings,
FEWEST_RINGS = 10
# and a window of this many cells has 12 up to the shortest usable wave.
FEWEST_CELLS = 32
# With fewer rings than this, the exponents of real surveys drifted with the window's size.
_CHOSEN_RINGS = 16
# The rest are judgements. Each window that is tried is this many times as wide as the last.
_GROWTH = 1.5
# Windows a side for each window's width, and at most in all: in a trial,
_TRIAL_SPREAD = (2, 4)
# and in a map.
_MAP_SPREAD = (4, 24)
# The band is narrowed by this ratio
_NARROWING = 0.75
# until the windows' mean spectrum is within this share of their fits.
_CLOSE_FIT = 0.08
# The wavelengths that are left out hold at most the first share of the variance. Those that hold under the second are
# always left out: on real grids they were made by the gridding.
_SPARE_VARIANCE = np.array([1e-3, 1e-6])
# A window is large enough when its top's deviation is this share of it, or of half a cell,
_GOOD_TOP = 0.1
# and its base's is this share.
_GOOD_BASE = 0.15
# Windows over half the survey are not tried once a smaller one gives the top to this share.
_FAIR_TOP = 0.25
# Depths truly vary if they scatter by this many of their deviations.
_TRUE_VARIATION = 1.5
# Other ends of the band that a user might as well have chosen, as shares of the one that was.
_OTHER_BANDS = (0.7, 0.5)


@dataclass(frozen=True, eq=False)
class SpectralSurvey:
    """A grid with its gaps `filled`. The fractal `exponent` may be given. `is_gradient` is for a derivative."""

    filled: Grid
    measured: Array
    magnetic: bool
    exponent: float | None
    is_gradient: bool = False

    @property
    def cell(self) -> float:
        return max(self.filled.lattice.spacing)

    def largest_side(self) -> float:
        """Of a window that is well covered somewhere (m)."""
        side = min(self.filled.size)
        while side >= FEWEST_CELLS * self.cell:
            if len(self._corners(side, _TRIAL_SPREAD)[0]):
                return side
            side *= 0.95
        raise InputError(
            f"The survey has no room for a window of {FEWEST_CELLS} by {FEWEST_CELLS} cells that is {LEAST_COVER:.0%} "
            "measured, and a smaller one has too few wavelengths to give a depth. Use a larger or more complete grid."
        )

    def require_window(self, side: float, highest: float) -> None:
        least = max(FEWEST_CELLS * self.cell, 2 * math.pi * (FEWEST_RINGS + 0.5) / highest)
        if not 0.999 * least <= side <= 1.001 * min(self.filled.size):
            raise InputError(
                f"The window must be from {least:,.0f} m, to hold enough wavelengths, to the grid's shorter side, "
                f"{min(self.filled.size):,.0f} m. It is {side:g} m. Leave it empty to have it chosen."
            )

    def _corners(self, side: float, spread: tuple[int, int]) -> Corners:
        rows, columns = window_corners(self.filled.lattice, side, self.measured, *_MAP_SPREAD)
        if spread is _MAP_SPREAD:
            return rows, columns
        # A trial takes windows of the map that lie far apart, so that it finds them however ragged the survey.
        chosen = [0] if len(rows) else []
        distance = np.full(len(rows), np.inf)
        while 0 < len(chosen) < min(len(rows), spread[1] ** 2):
            distance = np.minimum(distance, np.hypot(rows - rows[chosen[-1]], columns - columns[chosen[-1]]))
            chosen.append(int(distance.argmax()))
        return rows[chosen], columns[chosen]

    def highest_wavenumber(self, largest: float, shortest: float | None, monitor: Monitor) -> float:
        """That of `shortest` (m), or else the end of the widest band that a layer and white noise explain."""
        limit = HIGHEST_SHARE * self.filled.lattice.nyquist
        if shortest is not None:
            require_between("The shortest wavelength (m)", shortest, 0, math.floor(largest / (FEWEST_RINGS + 1)))
            return 2 * math.pi / max(shortest, 2 * math.pi / limit)
        tried: dict[float, float] = {}
        # Small windows mix fewer depths, but only large ones have rings enough for a narrow band.
        for side in sorted({min(largest, max(2 * FEWEST_CELLS * self.cell, largest / 3)), largest}):
            for highest, straying in self._bands(side, min(tried, default=math.inf), monitor.paused()):
                if straying <= _CLOSE_FIT:
                    return highest
                tried[highest] = straying
        return min(tried, key=lambda highest: tried[highest], default=limit)

    def _bands(self, side: float, below: float, monitor: Monitor) -> Iterator[tuple[float, float]]:
        """Ever lower ends of the band, each with the share by which the mean spectrum strays from the fits."""
        corners = self._corners(side, _TRIAL_SPREAD)
        if not len(corners[0]):
            return
        window = SpectralWindow.suited_to(self.filled, corners, side, math.inf, monitor)
        spectra = window.measure(self.filled.values, *corners, monitor)
        weights = 1 / spectra.chance + 1e-12
        chance = 1 / weights.mean(axis=0) / windows_apart(window.shape, corners)
        variance = np.cumsum(np.exp(np.log(spectra.power).mean(axis=0)) * window.counts)
        fewest, most = np.maximum(np.searchsorted(variance, (1 - _SPARE_VARIANCE) * variance[-1]) + 1, FEWEST_RINGS)
        rings = min(most, max(np.count_nonzero(np.isfinite(spectra.chance).any(axis=0)), fewest))
        rings = min(rings, np.count_nonzero(window.wavenumbers < _NARROWING * below))
        while rings >= fewest:
            fitter = LayerFitter(
                window, self.cell / 4, magnetic=self.magnetic, is_gradient=self.is_gradient, rings=rings
            )
            fits = fitter.fit(spectra, USUAL_EXPONENT, ANY_NOISE, monitor)
            ratio = np.average(spectra.power[:, :rings] / fits.expected, axis=0, weights=weights[:, :rings])
            top, deviation = fits.averaged(fits.top, fits.top_variance)
            is_buried = np.median(top / deviation) > -1
            yield (
                float(window.edges[rings]),
                straying_of(ratio[None], chance[None, :rings])[0] if is_buried else math.inf,
            )
            rings = np.count_nonzero(window.wavenumbers < _NARROWING * window.wavenumbers[rings - 1])

    def sides(self, largest: float, highest: float, monitor: Monitor) -> tuple[float, float | None]:
        """The smallest windows (m) that give good tops and good bases, or else the best. None if none sees a base."""
        least = max(FEWEST_CELLS * self.cell, 2 * math.pi * _CHOSEN_RINGS / highest)
        steps = max(math.floor(math.log(largest / least, _GROWTH)), 0)
        tops: dict[float, float] = {}
        bases: dict[float, float] = {}
        has_top, has_base = False, not self.magnetic
        for step in range(steps + 1):
            monitor.advance(step / (steps + 1))
            side = largest / _GROWTH ** (steps - step)
            if not len(self._corners(side, _TRIAL_SPREAD)[0]):
                continue
            found = self.depths(side, highest, monitor.paused(), _TRIAL_SPREAD)
            # Windows over half the survey make no map, so they serve only if smaller ones give no fair top.
            has_top = has_top or (side > largest / 2 and min(tops.values(), default=1) <= _FAIR_TOP)
            if not has_top:
                top = np.where(found.sd_top < SURE * np.maximum(found.top, self.cell), found.top, np.nan)
                tops[side] = _vagueness(found.sd_top / np.maximum(top, self.cell / 2))
                has_top = tops[side] <= _GOOD_TOP or (tops[side] < 1 and _varies(top, found.sd_top[np.isfinite(top)]))
            if not has_base:
                bases[side] = _vagueness(found.sd_base / found.base)
                has_base = bases[side] <= _GOOD_BASE or (bases[side] < 1 and _varies(found.base, found.sd_base))
            if has_top and has_base:
                break
        return _smallest(tops, _GOOD_TOP), _smallest(bases, _GOOD_BASE) if min(bases.values(), default=1) < 1 else None

    def band_error(self, side: float, largest: float, highest: float, default: float, monitor: Monitor) -> float:
        """The rms (m) by which the typical top moves, beyond chance, when the band ends elsewhere than at `highest`.

        One layer would give the same top from any band. Gridding, and sources at several depths, do not. `default` is
        where the band would have ended unasked.
        """
        tops: list[float] = []
        variances: list[float] = []
        for end in dict.fromkeys([highest, default, *(share * highest for share in _OTHER_BANDS)]):
            width = max(side, 2 * math.pi * (FEWEST_RINGS + 2) / end) if tops else side
            corners = self._corners(min(width, largest), _TRIAL_SPREAD)
            if width > largest or not len(corners[0]):
                continue
            found = self.depths(width, end, monitor, _TRIAL_SPREAD)
            if np.isfinite(found.top).any():
                apart = windows_apart(window_shape(self.filled.lattice, width), corners)
                tops.append(np.nanmedian(found.top))
                variances.append(np.nanmedian(found.sd_top) ** 2 / apart)
        if len(tops) < 2:
            return 0.0
        return math.sqrt(max(float(np.mean((np.array(tops[1:]) - tops[0]) ** 2 - variances[1:])), 0))

    def depths(
        self, side: float, highest: float, monitor: Monitor, spread: tuple[int, int] = _MAP_SPREAD
    ) -> WindowDepths:
        corners = self._corners(side, spread)
        if not len(corners[0]):
            raise InputError(f"No window of {side:,.0f} m is {LEAST_COVER:.0%} measured. Choose a smaller one.")
        window = SpectralWindow.suited_to(self.filled, corners, side, highest, monitor.paused())
        spectra = window.measure(self.filled.values, *corners, monitor.part(0, 0.3))
        return estimate(
            window,
            corners,
            spectra,
            self.cell,
            self.exponent,
            monitor.part(0.3, 1),
            magnetic=self.magnetic,
            is_gradient=self.is_gradient,
        )


def _vagueness(shares: Array) -> float:
    """The median of deviations over depths, where a refusal counts as 1."""
    return float(np.median(np.nan_to_num(shares, nan=1.0)))


def _varies(depths: Array, deviations: Array) -> bool:
    """Whether depths differ by so much more than their errors that larger windows would lose more than they gain."""
    return bool(np.nanstd(depths) > _TRUE_VARIATION * np.nanmedian(deviations))


def _smallest(vagueness: dict[float, float], good: float) -> float:
    """The smallest side that is good, or nearly as good as any."""
    enough = max(good, 1.2 * min(vagueness.values()))
    return min((side for side, share in vagueness.items() if share <= enough and share < 1), default=max(vagueness))
