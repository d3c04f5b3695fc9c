"""The direction of an unreduced magnetic field, read from its anomalies, for the layers' dipoles to follow."""

from __future__ import annotations

import math

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from .cells import CoarseCells
from .model import Kernels

# The inclinations tried, in degrees. A southern field has the effect of a northern one that points the other way.
_INCLINATIONS = (75, 60, 45, 30, 15)
# The step between the declinations tried, in degrees. The separation is not sensitive to less.
_DECLINATION_STEP = 20
# The least gain of the direction's factor. A judgement: it keeps the division by it mild near the equator.
_LEAST_GAIN = 0.25
# The wavenumber, in the model's units, below which waves are left out of the test as regional. It is near the split's.
_CORNER = 0.5
# The share of the mean power below which ground counts as quiet. A judgement.
_QUIET = 0.01
# How much a direction must lower the mean log power. On reduced synthetic worlds, chance gave up to 0.02.
_LEAST_GAIN_IN_SPARSITY = 0.05


def direction_factor(cells: CoarseCells, kernels: Kernels, data: Array, monitor: Monitor) -> Array | float:
    """The factor T by which the field differs from one at the pole, or 1 if no direction is clearly better.

        T = (sin I + i cos I cos(azimuth of k - D))^2

    The right direction gathers each anomaly over its source, and so leaves the most ground quiet. That is measured as
    the mean of log(power + a floor) in the map of sources, for the transform `data` turned by the phase of T.
    """
    k = kernels.wavenumber
    sources = data * k / (k**2 + _CORNER**2)

    def spread(turn: Array | float) -> float:
        power = kernels.in_space(sources * turn)[cells.measured] ** 2
        return float(np.mean(np.log(power / power.mean() + _QUIET)))

    slopes = cells.lattice.wavenumbers(*(np.sin(phase) for phase in cells.phases))
    radial = cells.lattice.wavenumbers(*(2 * np.sin(phase / 2) for phase in cells.phases)).radial
    radial[0, 0] = 1
    best: Array | float = 1.0
    least = spread(1.0) - _LEAST_GAIN_IN_SPARSITY
    for inclination in map(math.radians, _INCLINATIONS):
        monitor.check()
        for declination in range(0, 360, _DECLINATION_STEP):
            factor = (math.sin(inclination) + 1j * math.cos(inclination) * slopes.toward(declination) / radial) ** 2
            gain = np.abs(factor)
            if (trial := spread(gain / factor)) < least:
                least, best = trial, factor / gain * np.maximum(gain, _LEAST_GAIN)
    return best
