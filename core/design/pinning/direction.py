"""The direction of an unreduced magnetic field, read from its anomalies, for the layers' dipoles to follow."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from .cells import CoarseCells
from .model import Kernels

# The inclinations tried, in degrees. A southern field has the effect of a northern one that points the other way.
_INCLINATIONS = (75, 60, 45, 30, 15)
# The step between the declinations tried, in degrees.
_DECLINATION_STEP = 20
# Degrees added to each angle of the best of those, in a second search.
_REFINEMENTS = (-8, -4, 0, 4, 8)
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

    slopes = cells.lattice.wavenumbers(*(np.sin(phase) for phase in cells.phases))
    radial = cells.lattice.wavenumbers(*(2 * np.sin(phase / 2) for phase in cells.phases)).radial
    radial[0, 0] = 1

    def factor(direction: tuple[float, float]) -> Array:
        inclination = math.radians(direction[0])
        return (math.sin(inclination) + 1j * math.cos(inclination) * slopes.toward(direction[1]) / radial) ** 2

    def spread(direction: tuple[float, float]) -> float:
        monitor.check()
        turn = factor(direction)
        power = kernels.in_space(sources * np.abs(turn) / turn)[cells.measured] ** 2
        return float(np.mean(np.log(power / power.mean() + _QUIET)))

    rough = min(product(_INCLINATIONS, range(0, 360, _DECLINATION_STEP)), key=spread)
    best = min(((rough[0] + down, rough[1] + round_) for down, round_ in product(_REFINEMENTS, repeat=2)), key=spread)
    if spread(best) > spread((90, 0)) - _LEAST_GAIN_IN_SPARSITY:
        return 1.0
    gain = np.abs(factor(best))
    return factor(best) / gain * np.maximum(gain, _LEAST_GAIN)
