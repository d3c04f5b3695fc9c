"""Chooses the electrode positions of a modelled curve."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.resistivity.arrays import Floats
from ..base.resistivity.earth import Earth

# The usual density of readings in the field.
_POINTS_A_DECADE = 10


def suitable_spacings(earths: Sequence[Earth], longest_half_mn: float) -> Floats:
    """Whole decades, from half of the least depth, where a curve is still level, to twenty times the greatest."""
    depths = [depth for earth in earths for depth in earth.depths] or [10.0]
    first = max(10.0 ** math.floor(math.log10(min(depths) / 2)), 3 * longest_half_mn, 1e-3)
    last = max(10.0 ** min(math.ceil(math.log10(20 * max(depths))), 7), 10 * first)
    return np.geomspace(first, last, max(round(_POINTS_A_DECADE * math.log10(last / first)), 1) + 1)
