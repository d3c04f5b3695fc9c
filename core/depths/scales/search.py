"""What a search for sources is told: the structural index or the shape, the kind of field, and the error to accept."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError, require_between
from ...base.history import FieldKind
from ...base.lattice import Array

# Each ideal shape's structural index in a magnetic field. In gravity it is one less, and in a
# gradient of either field one more.
SHAPES = {"contact": 0, "dyke": 1, "sill": 1, "pipe": 2, "cylinder": 2, "sphere": 3}
# From a thick contact in gravity to a sphere in a magnetic gradient.
LOWEST_INDEX = SHAPES["contact"] - 1
HIGHEST_INDEX = SHAPES["sphere"] + 1


@dataclass(frozen=True)
class Search:
    """The structural index, and the largest deviation to accept as a share of the depth. None is chosen.

    The indices that are chosen from depend on the kind of `field`, and on whether the grid `is_gradient` of it.
    """

    index: float | None = None
    largest_error: float | None = None
    field: FieldKind = FieldKind.UNKNOWN
    is_gradient: bool = False

    def __post_init__(self) -> None:
        if self.index is not None:
            require_between("The structural index", self.index, LOWEST_INDEX, HIGHEST_INDEX)
        if self.largest_error is not None:
            require_between("The largest error, as a share of the depth,", self.largest_error, 0.001, 1)

    def index_of(self, shape: str) -> int:
        """The structural index of a shape in this kind of grid. An unknown field counts as magnetic."""
        if shape not in SHAPES:
            raise InputError(f"The shape must be one of {', '.join(SHAPES)}, or a structural index, not {shape!r}.")
        return SHAPES[shape] - (self.field is FieldKind.GRAVITY) + self.is_gradient

    @property
    def lowest_index(self) -> int:
        return self.index_of("contact") - (self.field is FieldKind.UNKNOWN)

    def index_range(self, strike: Array) -> tuple[int, Array]:
        """The lowest index, and the highest for each source: nothing that has a strike has that of a sphere."""
        return self.lowest_index, np.where(np.isnan(strike), self.index_of("sphere"), self.index_of("cylinder"))
