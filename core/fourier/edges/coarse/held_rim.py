"""Draws the far prediction part of the way towards the nearest measured values.

Kriging returns to the survey's mean, but the ground beyond an edge often stays like that edge for longer than any
covariance measured within the survey can show.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ....base.lattice import Array
from ..pyramid import Level

# Chosen on windows of six surveys, where the worst cases gained a twentieth and prisms lost a fiftieth. The rim's
# weight rises to _WEIGHT far away, and is half of that at _HALF_WAY. Distances are shares of the survey's size.
_WEIGHT = 0.5
_HALF_WAY = 0.3
_BLUR = 0.05


def towards_rim(field: Array, data: Array, level: Level) -> Array:
    """`field` is periodic, with the level in its top left corner. `data` is the level less the same trend."""
    before = [(whole - part) // 2 for whole, part in zip(field.shape, data.shape)]
    margins = [(start, whole - part - start) for start, whole, part in zip(before, field.shape, data.shape)]
    spacing = np.array(level.lattice.spacing) / np.max(np.multiply(data.shape, level.lattice.spacing))
    distance, nearest = ndimage.distance_transform_edt(~np.pad(level.known, margins), spacing, return_indices=True)
    blur = np.minimum(_BLUR / spacing, field.shape)
    rim = ndimage.gaussian_filter(np.pad(data, margins)[tuple(nearest)], blur, mode="wrap")
    weight = _WEIGHT * distance**2 / (distance**2 + _HALF_WAY**2)
    weight, rim = np.roll([weight, rim], np.negative(before), axis=(1, 2))
    return field + weight * (rim - field)
