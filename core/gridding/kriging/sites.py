"""The places that the gridder works from: readings averaged in small squares, with lengths counted in spacings."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.lattice import Array

# A judgement: a line is a tie where its heading is more than this from that of most of its neighbours.
_TIE_ANGLE = math.radians(30)


@dataclass(frozen=True, eq=False)
class Places:
    """East and north along the last axis, and heights if they are to count."""

    xy: Array
    height: Array | None = None

    def __len__(self) -> int:
        return len(self.xy)

    def take(self, index: Array | slice) -> Places:
        return Places(self.xy[index], None if self.height is None else self.height[index])

    def middle(self) -> Places:
        height = None if self.height is None else self.height.mean(keepdims=True)
        return Places(self.xy.mean(axis=0, keepdims=True), height)

    def mapped(self, matrix: Array, height_factor: float = 1.0) -> Places:
        """The matrix is for places as rows."""
        return Places(self.xy @ matrix, None if self.height is None else self.height * height_factor)

    def seen_from(self, origin: Places) -> Places:
        if self.height is None or origin.height is None:
            return Places(self.xy - origin.xy)
        return Places(self.xy - origin.xy, self.height - origin.height)


@dataclass(frozen=True, eq=False)
class Sites:
    """Values at places. `count` is how many readings each is the mean of.

    On lines, `line` numbers them from 0, and `heading` is exp(2i angle) of the line, which is the same in both
    directions. It is 0 on turns and transits.
    """

    places: Places
    values: Array
    count: Array
    line: Array | None = None
    heading: Array | None = None

    def __len__(self) -> int:
        return len(self.values)

    @property
    def xy(self) -> Array:
        return self.places.xy

    @property
    def line_angle(self) -> float | None:
        """The direction of most of the lines, in radians from east towards north."""
        return None if self.heading is None else cmath.phase(self.heading.sum()) / 2

    @property
    def is_tie(self) -> Array:
        """Which sites are on turns, transits, or lines that run across most of the others."""
        if self.heading is None:
            return np.zeros(len(self), bool)
        agreement = (self.heading * cmath.exp(-1j * cmath.phase(self.heading.sum()))).real
        return agreement <= math.cos(2 * _TIE_ANGLE) * np.abs(self.heading)

    def take(self, index: Array | slice) -> Sites:
        line, heading = (None if column is None else column[index] for column in (self.line, self.heading))
        return Sites(self.places.take(index), self.values[index], self.count[index], line, heading)

    def with_values(self, values: Array) -> Sites:
        return replace(self, values=values)

    def centred(self, origin: Places) -> Sites:
        """As seen from one place, and less their mean value."""
        return Sites(
            self.places.seen_from(origin), self.values - self.values.mean(), self.count, self.line, self.heading
        )

    def averaged(self, groups: Array) -> Sites:
        """One site for each group, where groups are numbered from 0 and none is missing."""
        count = np.bincount(groups, self.count)

        def mean(column: Array) -> Array:
            return np.bincount(groups, column * self.count) / count

        member = np.empty(len(count), np.intp)
        member[groups] = np.arange(len(groups))
        height = None if self.places.height is None else mean(self.places.height)
        places = Places(np.column_stack([mean(axis) for axis in self.xy.T]), height)
        return replace(self.take(member), places=places, values=mean(self.values), count=count)
