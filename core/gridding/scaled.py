"""A survey in the gridder's own units: lengths in spacings, and values that spread by about 1."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import InputError
from ..base.geometry.scatter import run_starts
from ..base.lattice import Array
from ..base.monitor import Monitor
from .kriging.sites import Places, Sites
from .levelling.solution import LineLevels, solve_levels
from .placing import Placed
from .sampling import Sampling, sampling_of


@dataclass(frozen=True, eq=False)
class ScaledSurvey:
    """`given_lines` names the lines that the readings came with, in order of appearance."""

    placed: Placed
    sampling: Sampling
    given_lines: Array
    # The map's place and the value that count as nothing, and the metres and the field that count as 1.
    origin: Array
    base: float
    length: float
    spread: float

    @classmethod
    def of(cls, placed: Placed, *, expects_lines: bool) -> ScaledSurvey:
        every = len(placed.xy) // 100_000 + 1
        origin, values = np.median(placed.xy[::every], axis=0), placed.readings.values
        names, numbers = (np.empty(0), None) if placed.readings.line is None else _numbered(placed.readings.line)
        sampling = sampling_of((placed.xy - origin) * placed.metres_per_unit, numbers, expects_lines=expects_lines)
        low, middle, high = np.quantile(values[::every], [0.1, 0.5, 0.9]).tolist()
        return cls(placed, sampling, names, origin, middle, sampling.spacing, high - low or float(values.std()))

    def for_cell(self, cell: float) -> ScaledSurvey:
        """Readings averaged for large cells are farther apart than those that were made."""
        return replace(self, length=max(self.sampling.spacing, 1.5 * self.sampling.averaging_side(cell)))

    def places(self, xy: Array, height: Array | None) -> Places:
        """From the map's units, and heights in metres."""
        scaled = (xy - self.origin) * (self.placed.metres_per_unit / self.length)
        return Places(scaled, None if height is None else height / self.length)

    def sites(self, corrections: Array, *, with_heights: bool) -> Sites:
        """One for each reading."""
        readings = self.placed.readings
        places = self.places(self.placed.xy, readings.height if with_heights else None)
        values = (readings.values + corrections - self.base) / self.spread
        line, headings = self.sampling.line, self.sampling.headings
        return Sites(places, values, np.ones(len(values)), line, None if headings is None else headings[line])

    def line_levels(self, monitor: Monitor) -> tuple[LineLevels, Array]:
        """The lines' levels, and the correction to each reading, in the readings' unit."""
        sampling, values = self.sampling, self.placed.readings.values
        if sampling.line is None or sampling.headings is None:
            raise InputError(
                "The lines cannot be levelled (LEVEL_LINES), as the readings do not lie on long, straight lines. If "
                "they do, give the column of their numbers (LINE_FIELD)."
            )
        if sampling.is_traced and len(self.given_lines) > 1:
            monitor.warn(
                "The line numbers (LINE_FIELD) do not mark long, straight lines, so the lines to level were traced "
                "from the readings' places, and are numbered from 1."
            )
        xy = (self.placed.xy - self.origin) * (self.placed.metres_per_unit / sampling.spacing)
        readings = Sites(Places(xy), values - self.base, np.ones(len(values)), sampling.line)
        names = None if sampling.is_traced else self.given_lines
        return solve_levels(readings, sampling.headings, names, monitor)


def _numbered(labels: Array) -> tuple[Array, Array]:
    """The lines' names in order of appearance, and each reading's place among them."""
    starts = run_starts(labels)
    names, first, of_run = np.unique(labels[starts], return_index=True, return_inverse=True)
    order = np.argsort(first)
    return names[order], np.repeat(np.argsort(order)[of_run], np.diff(starts, append=len(labels)))
