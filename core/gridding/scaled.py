"""A survey in the gridder's own units: lengths in spacings, and values that spread by about 1."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array
from .kriging.sites import Places, Sites
from .line_levels import LineLevels
from .placing import Placed
from .sampling import Sampling, sampling_of


@dataclass(frozen=True, eq=False)
class ScaledSurvey:
    """`line_names` goes with the sampling's lines if those are the ones given, and is None if they were traced."""

    placed: Placed
    sampling: Sampling
    line_names: Array | None
    # The map's place and the value that count as nothing, and the metres and the field that count as 1.
    origin: Array
    base: float
    length: float
    spread: float

    @classmethod
    def of(cls, placed: Placed) -> ScaledSurvey:
        origin, values = np.median(placed.xy, axis=0), placed.readings.values
        names, numbers = (None, None) if placed.readings.line is None else _numbered(placed.readings.line)
        sampling = sampling_of((placed.xy - origin) * placed.metres_per_unit, numbers)
        names = names if sampling.line is numbers else None
        low, middle, high = np.quantile(values, [0.1, 0.5, 0.9]).tolist()
        return cls(placed, sampling, names, origin, middle, sampling.spacing, high - low or float(values.std()))

    def for_cell(self, cell: float) -> ScaledSurvey:
        """Readings averaged for large cells are farther apart than those that were made."""
        return replace(self, length=max(self.sampling.spacing, 1.5 * self.sampling.averaging_side(cell)))

    def places(self, xy: Array, height: Array | None) -> Places:
        """From the map's units, and heights in metres."""
        scaled = (xy - self.origin) * (self.placed.metres_per_unit / self.length)
        return Places(scaled, None if height is None else height / self.length)

    def sites(self, *, with_heights: bool) -> Sites:
        """One for each reading."""
        readings = self.placed.readings
        places = self.places(self.placed.xy, readings.height if with_heights else None)
        values = (readings.values - self.base) / self.spread
        return Sites(places, values, np.ones(len(values)), self.sampling.line, self.sampling.heading)

    def lines_to_level(self) -> Array:
        if self.placed.readings.line is None:
            raise InputError("Levelling the lines (LEVEL_LINES) needs their numbers. Give that column (LINE_FIELD).")
        if self.line_names is None:
            raise InputError(
                "The lines cannot be levelled (LEVEL_LINES), as their numbers do not mark long, straight lines. Check "
                "that column (LINE_FIELD)."
            )
        return self.line_names

    def levels_in_units(self, levels: LineLevels) -> LineLevels:
        scaled = ("corrections", "misties_before", "misties_after")
        return replace(levels, **{name: self.spread * getattr(levels, name) for name in scaled})


def _numbered(labels: Array) -> tuple[Array, Array]:
    """The lines' names in order of appearance, and each reading's place among them."""
    starts = np.append(0, np.flatnonzero(labels[1:] != labels[:-1]) + 1)
    names, first, of_run = np.unique(labels[starts], return_index=True, return_inverse=True)
    order = np.argsort(first)
    return names[order], np.repeat(np.argsort(order)[of_run], np.diff(starts, append=len(labels)))
