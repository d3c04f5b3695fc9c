"""Removes the stripes that levelling errors leave along flight lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..edges import Edges, Extended
from ..engine import apply_filter, apply_filters
from ..errors import require_positive
from ..filters.base import Complement, Filter
from ..filters.directional import OneWayLowPass
from ..grid import Grid
from ..monitor import SILENT, Monitor

_LINES_ACROSS = 4


@dataclass(frozen=True)
class Stripes:
    """Waves shorter than four line spacings across lines of this azimuth, and longer than `length` along them."""

    azimuth: float
    line_spacing: float
    length: float

    @property
    def _narrow(self) -> Filter:
        return Complement(OneWayLowPass(self.azimuth + 90, _LINES_ACROSS * self.line_spacing, 6))

    @property
    def _long(self) -> Filter:
        return OneWayLowPass(self.azimuth, self.length, 4)

    @property
    def removal(self) -> Filter:
        return Complement(self._narrow * self._long)

    def remove_up_to(self, extended: Extended, limit: float, edges: Edges, *, monitor: Monitor = SILENT) -> Grid:
        """As `removal`, but a narrow anomaly counts for at most `limit`, so strong ones leave no stripes."""
        require_positive("The largest stripe", limit)
        (narrow,) = apply_filters(extended, [self._narrow], monitor=monitor.part(0, 0.3))
        np.clip(narrow.values, -limit, limit, out=narrow.values)
        return extended.grid.minus(apply_filter(narrow, self._long, edges=edges, monitor=monitor.part(0.3, 1)))
