"""How deep a sounding's readings reach."""

from __future__ import annotations

import numpy as np

from ...base.resistivity.arrays import Floats
from ...base.resistivity.earth import Earth, transforms
from ..forward import Kernel
from .equivalence import RISE

# A judgement: the least change of resistivity that would be taken for another rock.
_CONTRAST = 3.0
# A judgement, in longest AB/2: a quarter of AB. Deeper changes show only in the last readings, which cannot place them.
_DEEPEST = 0.5


def depth_reached(earth: Earth, kernel: Kernel, errors: Floats, half_spreads: Floats) -> float:
    """The depth in metres below which the ground could be another rock, and chi-squared rise by less than RISE.

    That rock is three times more or less resistive than the model; or it has the last reading's resistivity, which
    tests a basement so extreme that no such factor shows.
    """
    predicted = np.abs(earth.transform(kernel.wavenumbers) @ kernel.weights)
    depths = np.geomspace(half_spreads.min() / 10, _DEEPEST * half_spreads.max(), 100)
    tops = np.sort(np.column_stack([np.tile(np.r_[0, earth.depths], (len(depths), 1)), depths]), axis=1)
    resistivities = earth.resistivities[np.searchsorted(earth.depths, tops, side="right")]
    shows = np.zeros(len(depths), dtype=bool)
    for other in (resistivities * _CONTRAST, resistivities / _CONTRAST, predicted[half_spreads.argmax()]):
        changed = np.where(tops >= depths[:, None], other, resistivities)
        readings = transforms(changed, np.diff(tops, axis=1), kernel.wavenumbers) @ kernel.weights
        shows |= ((np.log(np.abs(readings) / predicted) / errors) ** 2).sum(axis=1) > RISE
    return float(depths[shows].max(initial=depths[0]))
