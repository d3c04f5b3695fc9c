"""The strikes in a 2-D spectrum, and its bands along and across one."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..base.lattice import Array
from .grid_spectrum import bands_of
from .spectra.bands import Bands
from .spectra.measure import Periodogram

# Degrees. Steps of a half are finer than any grid can tell.
ROSE_STRIKES = np.arange(360) / 2
# A judgement: the least standard deviation of the rose's blur, so that one strike gives one peak.
_LEAST_BLUR_DEGREES = 2.5
# A judgement: a report names no more strikes than a geologist would draw.
_MOST_STRIKES = 4
# A judgement: a peak under this share of the highest is not named.
_LEAST_PEAK = 0.3
# A judgement: peaks closer than this many degrees are one strike.
_LEAST_SEPARATION = 15.0
# The power of the cosine that weights waves by their angle from an axis. It falls to a half at 19 degrees.
_SECTOR_POWER = 12
# A judgement: a wave this many times stronger than the shortest rings' mean is no noise.
_ABOVE_NOISE = 100


def angle_between(first: Array | float, second: float) -> Array:
    """Degrees from 0 to 90 between two strikes."""
    return np.abs((np.subtract(first, second) + 90) % 180 - 90)


@dataclass(frozen=True, eq=False)
class Directions:
    """A spectrum seen by direction. A wave's strike is that of its crests, at right angles to its wavenumber."""

    measured: Periodogram

    @cached_property
    def bands(self) -> Bands:
        return bands_of(self.measured)

    @cached_property
    def wave_strikes(self) -> Array:
        k = self.measured.samples.k
        return (np.degrees(np.arctan2(k.east, k.north)) + 90) % 180

    @cached_property
    def slope_energy(self) -> Array:
        """Each wave's share of the squared horizontal gradient, noise left out.

        Power itself would count only the few longest waves; the gradient is what the eye follows on a map.
        """
        samples = self.measured.samples
        highest = min(self.bands.noise_wavenumber, self.measured.lattice.nyquist)
        # A line spectrum can look like noise to a fit of sources, so the limit spares whatever stands well above it.
        rings = self.bands.measured.power
        strong = samples.power > _ABOVE_NOISE * rings[-len(rings) // 8 :].mean()
        used = (samples.k.radial <= max(highest, 4 * self.measured.step)) | strong
        return samples.power * samples.count * samples.k.radial**2 * used

    @cached_property
    def rose(self) -> Array:
        """The slope energy at each of `ROSE_STRIKES`, with a peak of 1."""
        # The direction of a long wave is known only roughly, since the grid holds few of its cycles.
        uncertainty = np.degrees(0.5 * self.measured.step / self.measured.samples.k.radial)
        classes = np.ceil(np.log2(np.maximum(uncertainty / _LEAST_BLUR_DEGREES, 1))).astype(np.intp)
        bins = np.round(2 * self.wave_strikes).astype(np.intp) % len(ROSE_STRIKES)
        sums = np.bincount(
            classes * len(ROSE_STRIKES) + bins, self.slope_energy, (classes.max() + 1) * len(ROSE_STRIKES)
        )
        blurred = [
            ndimage.gaussian_filter1d(row, 2 * _LEAST_BLUR_DEGREES * 2**n, mode="wrap")
            for n, row in enumerate(sums.reshape(-1, len(ROSE_STRIKES)))
        ]
        return np.sum(blurred, axis=0) / (np.sum(blurred, axis=0).max() or 1)

    @cached_property
    def strikes(self) -> list[tuple[float, float]]:
        """The dominant strikes, strongest first, each with its height on the rose."""
        rose = self.rose
        found: list[tuple[float, float]] = []
        peaks = np.flatnonzero(
            (rose >= np.roll(rose, 1)) & (rose >= np.roll(rose, -1)) & (rose >= _LEAST_PEAK * rose.max())
        )
        for peak in peaks[np.argsort(-rose[peaks], kind="stable")]:
            if all(angle_between(ROSE_STRIKES[peak], other) >= _LEAST_SEPARATION for other, _ in found):
                found.append((float(ROSE_STRIKES[peak]), float(rose[peak])))
        return found[:_MOST_STRIKES]

    def bands_toward(self, azimuth: float) -> Bands:
        """The bands of the spectrum along one wavenumber axis."""
        k = self.measured.samples.k
        return bands_of(self.measured, (k.toward(azimuth) / k.radial) ** _SECTOR_POWER + 1e-12)
