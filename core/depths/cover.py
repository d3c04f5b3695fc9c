"""The depth of a cover: the spectrum's top, joined with the depths of single sources and with those that are known.

The spectrum is right for a random field of one depth. Real basements have sharp contacts and dykes at several depths,
and their spectra read too shallow. But it is just those that give depths at points, with errors of another kind.

Errors of depth are in proportion to it, so all is done on ln(depth + half a cell). The sizes below are judgements of
what to expect, set on the made basements of `scripts/benchmark depths cover`, and the points then correct them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import Monitor
from .known import DepthValidation, KnownDepths
from .kriging import Residuals, Variation, at_places, kriged
from .scales.estimates import Estimates

# A random field has a kurtosis of 3, and made ones gave 2.8 to 3.1. Made basements and real surveys gave over 4.
_RANDOM_KURTOSIS = 3.5
# The kurtosis is measured in squares of this many cells, which hold some hundreds of independent values.
_KURTOSIS_CELLS = 96
# The deviation of the error that all the spectrum's depths share, where the field is not random,
_SPECTRUM_BIAS = 0.15
# and of that which all the points share.
_POINTS_BIAS = 0.1
# The spectrum's map is blurred by its windows, so its relief may be out by this share.
_SCALE_DOUBT = 0.3
# Before it is joined, that map is twice averaged over this share of a window. Its detail is mostly chance.
_SMOOTHING = 0.6
# The relief that the windows miss,
_MISSED_RELIEF = 0.1
# and its range in depths.
_RANGE = 4.0
# What the kriging cannot see: neighbouring points err alike, since they stand on the same kinds of rock.
_UNSEEN_ERROR = 0.1
# Points are merged in blocks this many depths wide, since those on one body share its index and its error.
_BLOCK_DEPTHS = 1.5
# The deviation where no window gives a depth, and a neighbour's stands in.
_BLANK_ERROR = 0.5
# The range of the map's remaining errors, in windows.
_KNOWN_RANGE = 0.2
# What is too fine for the cells, at a known depth.
_NUGGET = 0.005


@dataclass(frozen=True, eq=False)
class Cover:
    """ln(depth + half a cell) and its deviation on every cell of a `grid`, resolved to about `window` (m)."""

    grid: Grid
    log_depth: Array
    sd_log: Array
    window: float

    @classmethod
    def of(cls, top: Grid, sd_top: Grid, window: float) -> Cover:
        """From the spectrum's map. Where that is blank, the nearest depth is taken, with a wide deviation."""
        blank = np.isnan(top.values)
        nearest = tuple(ndimage.distance_transform_edt(blank, return_distances=False, return_indices=True))
        shifted = top.values[nearest] + _offset(top)
        return cls(top, np.log(shifted), np.where(blank, _BLANK_ERROR, sd_top.values[nearest] / shifted), window)

    @property
    def depth(self) -> Array:
        return np.maximum(np.exp(self.log_depth) - _offset(self.grid), 0)

    @property
    def deviation(self) -> Array:
        return self.sd_log * np.exp(self.log_depth)

    def with_sources(self, sources: Sequence[Estimates], monitor: Monitor) -> Cover:
        """Joined with the depths of single sources, by kriging their differences from this map."""
        east, north, depth, deviation = np.hstack([[s.east, s.north, s.depth, s.sd_depth] for s in sources])
        rows, columns = self.grid.cell_places(*self.grid.to_map(east, north))
        guess, sd_guess = self._smoothed(self.log_depth), self._smoothed(self.sd_log)
        shifted = depth + _offset(self.grid)
        differences = np.log(shifted) - at_places(guess, rows, columns)
        errors = np.hypot(deviation / shifted, _POINTS_BIAS)
        typical = float(np.median(depth))
        block = _BLOCK_DEPTHS * typical / max(self.grid.lattice.spacing)
        residuals = Residuals(rows, columns, differences, errors, _POINTS_BIAS).merged(block)[0]
        drifts = [_SPECTRUM_BIAS, _SCALE_DOUBT * (guess - guess.mean())]
        # A range that was free to grow would take over the level, and leave the spectrum no say in it.
        variation = Variation(np.hypot(sd_guess, _MISSED_RELIEF), _RANGE * typical, doubt=0.3, reach_doubt=0.3)
        correction = kriged(self.grid, residuals, drifts, [variation], monitor, least_stride=round(block))
        deviation = np.hypot(correction.deviation, _UNSEEN_ERROR)
        return Cover(self.grid, guess + correction.values, deviation, self.window)

    def _smoothed(self, values: Array) -> Array:
        sizes = [2 * round(_SMOOTHING * self.window / cell / 2) + 1 for cell in self.grid.lattice.spacing]
        return ndimage.uniform_filter(ndimage.uniform_filter(values, sizes, mode="nearest"), sizes, mode="nearest")

    def with_known(self, known: KnownDepths, clearance: Array, monitor: Monitor) -> tuple[Cover, DepthValidation]:
        """Brought to depths below the ground, at points where the sensor had this `clearance` (m)."""
        places, shift = (known.rows, known.columns), clearance + _offset(self.grid)
        guessed = at_places(self.log_depth, *places)
        residuals = Residuals(*places, np.log(known.depths + shift) - guessed, known.errors / (known.depths + shift))
        # Half of the map's variance is taken to be shared by all of it, and half to be local.
        part = self.sd_log / np.sqrt(2)
        drifts = [part, _SCALE_DOUBT / 2 * (self.log_depth - self.log_depth.mean())]
        variations = [
            Variation(part, _KNOWN_RANGE * self.window, doubt=0.3, reach_doubt=0.4),
            Variation(_NUGGET, None, doubt=1.0),
        ]
        correction = kriged(self.grid, residuals, drifts, variations, monitor)
        tied = Cover(self.grid, self.log_depth + correction.values, correction.deviation, self.window)
        left_out = np.exp(guessed + correction.left_out)
        return tied, DepthValidation(
            *self.grid.map_coordinates(*places),
            known=known.depths,
            sd_known=known.errors,
            mapped=at_places(tied.depth, *places) - clearance,
            left_out=left_out - shift,
            sd_left_out=correction.sd_left_out * np.maximum(left_out, known.depths + shift),
        )


def _offset(grid: Grid) -> float:
    """Half a cell (m), which keeps the logarithm of a top at the sensor finite."""
    return max(grid.lattice.spacing) / 2


def has_single_sources(filled: Grid, measured: Array, depth: float) -> bool:
    """Whether the field has sharper and stronger anomalies than a random one, as contacts, dykes and pipes make.

        kurtosis = mean(L^4) / mean(L^2)^2

    L is the field's Laplacian, smoothed over half the `depth` (m) to quell the noise.
    """
    widths = [max(depth / 2 / cell, 1.2) for cell in filled.lattice.spacing]
    curvature = ndimage.gaussian_laplace(filled.values - filled.values.mean(dtype=float), widths, mode="nearest")
    margins = [2 * int(2 * width) + 1 for width in widths]
    usable = ndimage.minimum_filter(measured, margins, mode="constant")
    counts = [max(round(cells / max(_KURTOSIS_CELLS, 40 * width)), 1) for cells, width in zip(filled.shape, widths)]
    kurtoses = []
    for rows in np.array_split(np.arange(filled.shape[0]), counts[0]):
        for columns in np.array_split(np.arange(filled.shape[1]), counts[1]):
            square = np.ix_(rows, columns)
            values = curvature[square][usable[square]].astype(float)
            if len(values) > len(rows) * len(columns) / 4 and values.std() > 0:
                kurtoses.append(np.mean(((values - values.mean()) / values.std()) ** 4))
    return not kurtoses or float(np.median(kurtoses)) > _RANDOM_KURTOSIS
