"""Estimates of sources, many to each, from every height and window."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from ...base.lattice import Array

Kind = TypeVar("Kind", bound="Estimates")


@dataclass(frozen=True, eq=False)
class Estimates:
    """Columns of equal length, in metres and degrees. Places are from the grid's centre.

    `depth` is for `index`, and grows by `depth_per_index` for each unit more. `sd_given` takes the index as right.
    `sd_depth` starts the same, and the selection adds its other doubts. `strike` is NaN for a compact source, and
    `height` is how far the field was continued upward.
    """

    east: Array
    north: Array
    depth: Array
    sd_given: Array
    index: Array
    fitted_index: Array
    sd_index: Array
    depth_per_index: Array
    strike: Array
    height: Array
    sd_depth: Array

    def __len__(self) -> int:
        return len(self.depth)

    @classmethod
    def joined(cls: type[Kind], parts: Sequence[Kind]) -> Kind:
        return cls(*(np.concatenate([[], *(getattr(part, f.name) for part in parts)]) for f in fields(cls)))

    def taken(self: Kind, rows: Any) -> Kind:
        return replace(self, **{f.name: getattr(self, f.name)[rows] for f in fields(self)})

    @property
    def error(self) -> Array:
        """The depth's standard deviation as a share of it."""
        return self.sd_depth / self.depth

    @property
    def distance(self) -> Array:
        """From the continued level down to the source, which sets the width of its anomaly there."""
        return self.depth + self.height

    @property
    def places(self) -> Array:
        return np.column_stack([self.east, self.north])
