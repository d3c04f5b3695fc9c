"""The places that the gridder works from: readings averaged in small squares, with lengths counted in spacings."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.lattice import Array


@dataclass(frozen=True, eq=False)
class Places:
    """East and north as rows of two, and heights if they are to count."""

    xy: Array
    height: Array | None = None

    def __len__(self) -> int:
        return len(self.xy)

    def take(self, index: Array | slice) -> Places:
        return Places(self.xy[index], None if self.height is None else self.height[index])


@dataclass(frozen=True, eq=False)
class Sites:
    """Values at places. `count` is how many readings each is the mean of.

    On lines, `line` numbers them from 0, and `heading` is exp(2i angle) of the line, the same in both directions.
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

    def take(self, index: Array | slice) -> Sites:
        line, heading = (None if column is None else column[index] for column in (self.line, self.heading))
        return Sites(self.places.take(index), self.values[index], self.count[index], line, heading)

    def with_values(self, values: Array) -> Sites:
        return replace(self, values=values)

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


def central_members(xy: Array, groups: Array) -> Array:
    """For each group, the index of the place nearest to its middle."""
    count = np.bincount(groups)
    distance = sum(np.square(axis - (np.bincount(groups, axis) / count)[groups]) for axis in xy.T)
    return np.lexsort((distance, groups))[np.cumsum(count) - count]
