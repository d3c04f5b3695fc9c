"""Whether a survey has quiet ground to pin a regional to, and where it is busiest."""

from __future__ import annotations

import numpy as np

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier import fft
from .area import SurveyArea
from .cells import CoarseCells
from .kernels import Kernels
from .learning import steady_model
from .regional import local_power

# The least unevenness, beyond that of random fields, that counts as quiet ground. Crowded synthetic worlds measure
# under 0.05, and five real surveys from 0.35 up.
LEAST_UNEVENNESS = 0.15
# The same for a profile. A line over crowded bodies has short lulls by chance, which measured up to about this much.
LEAST_UNEVENNESS_OF_PROFILE = 0.5
# Random fields drawn to measure what chance gives.
_DRAWS = 8


def unevenness(ground: SurveyArea, split: float, monitor: Monitor = SILENT) -> float:
    """How far the power of the local anomalies varies from place to place, beyond what chance gives.

        log(mean(p)) - mean(log(p)),    p = the local mean square of the whitened field

    It is near zero where anomalies crowd all the ground, and above 1 where they stand apart.
    """
    cells = ground.cells(split, monitor)
    kernels = Kernels.of(cells, split, magnetic=ground.magnetic)

    def measure(whitened: Array) -> float:
        power = _anomaly_power(kernels, whitened)[cells.measured]
        return float(np.log(power.mean()) - np.log(power).mean())

    generator = np.random.default_rng(0)
    by_chance = [measure(fft.rfft2(generator.standard_normal(cells.shape))) for _ in range(_DRAWS)]
    return measure(_whitened(cells, kernels)) - float(np.mean(by_chance) + 3 * np.std(by_chance))


def _whitened(cells: CoarseCells, kernels: Kernels) -> Array:
    """The transform of the field with its spectrum made flat, so that the regional counts for little."""
    data = fft.rfft2(cells.values / cells.values.std())
    steady = steady_model(kernels, data)
    return np.asarray(data * steady.whitening(steady.variances[:, 0, 0]))


def _anomaly_power(kernels: Kernels, whitened: Array) -> Array:
    """Without the waves shorter than the layers' depth, which are mostly noise and alike everywhere."""
    return local_power(kernels.in_space(whitened * np.exp(-(kernels.wavenumber**2) / 2)))


def strongest_anomaly(ground: SurveyArea, split: float, monitor: Monitor) -> Array:
    """Its row and column in the survey."""
    cells = ground.cells(split, monitor)
    kernels = Kernels.of(cells, split, magnetic=ground.magnetic)
    power = _anomaly_power(kernels, _whitened(cells, kernels))
    peak = np.unravel_index(np.argmax(np.where(cells.measured, power, -1)), cells.shape)
    return np.array([axis.centres[cell] for axis, cell in zip(cells.axes, peak)])
