"""The distinct stations that a profile's readings come from."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array
from ..base.profile import Profile

# Twice the fewest rings that a spectrum can be fitted to.
FEWEST_STATIONS = 16
# A stated limit, which keeps a line's arrays to some tens of megabytes.
MOST_SAMPLES = 500_000
# A step shorter than this share of the long ones is a repeat whose position was taken afresh.
_REPEAT = 0.05
# The most samples that one station may stand for.
_SPARSEST = 20
# A step longer than this many spacings is a gap.
GAP = 1.75


@dataclass(frozen=True, eq=False)
class Stations:
    """Rising distances, each with the mean of the `count` readings within half a `spacing` of it."""

    distance: Array
    value: Array
    count: Array
    spacing: float

    @classmethod
    def of(cls, profile: Profile, spacing: float | None = None) -> Stations:
        """The spacing is the stations' median one unless given, adjusted so that it divides the line's length."""
        order = np.flatnonzero(profile.usable)[np.argsort(profile.distance[profile.usable], kind="stable")]
        distance, value = profile.distance[order], profile.value[order]
        steps = np.diff(distance)
        _require_enough(np.count_nonzero(steps) + min(len(distance), 1))
        usual = _usual_step(steps[steps > 0])
        if spacing is not None:
            _require_spacing(spacing, usual, float(distance[-1] - distance[0]))
        starts = _group_starts(distance, (spacing or usual) / 2)
        if len(starts) < FEWEST_STATIONS:
            # A short, uneven line cannot spare the stations that lie close together.
            starts = _group_starts(distance, (spacing or usual) * _REPEAT)
        _require_enough(len(starts))
        count = np.diff(starts, append=len(distance))
        distance, value = (np.add.reduceat(array, starts) / count for array in (distance, value))
        length = float(distance[-1] - distance[0])
        stations = cls(distance, value, count, length / max(round(length / (spacing or usual)), FEWEST_STATIONS - 1))
        stations._require_cover()
        return stations

    @property
    def length(self) -> float:
        return float(self.distance[-1] - self.distance[0])

    @property
    def samples(self) -> int:
        return round(self.length / self.spacing) + 1

    @cached_property
    def line(self) -> np.polynomial.Polynomial:
        """The least-squares straight line."""
        return np.polynomial.Polynomial.fit(self.distance, self.value, 1)

    @cached_property
    def spread(self) -> float:
        """The range of the values about their straight line."""
        return float(np.ptp(self.value - self.line(self.distance)))

    @property
    def gaps(self) -> Array:
        """The stations that a gap follows."""
        return np.flatnonzero(np.diff(self.distance) > GAP * self.spacing)

    @property
    def widest_step(self) -> tuple[float, float]:
        before = int(np.argmax(np.diff(self.distance)))
        return float(self.distance[before]), float(self.distance[before + 1])

    def _require_cover(self) -> None:
        if MOST_SAMPLES < self.samples <= _SPARSEST * len(self.distance):
            raise InputError(
                f"The line takes {self.samples:,} samples, and the limit is {MOST_SAMPLES:,}. Divide it, or give a "
                "larger spacing (SPACING)."
            )
        if self.samples > _SPARSEST * len(self.distance):
            start, end = self.widest_step
            raise InputError(
                f"The line is {self.length:.7g} m long but its {len(self.distance):,} stations are mostly "
                f"{self.spacing:.4g} m apart, with a gap from {start:.7g} to {end:.7g} m. Correct a stray distance, "
                "divide the line, or give a larger spacing (SPACING)."
            )


def _require_enough(count: int) -> None:
    if count < FEWEST_STATIONS:
        raise InputError(f"A profile needs readings at {FEWEST_STATIONS} or more distinct stations, not {count}.")


def _require_spacing(spacing: float, usual: float, length: float) -> None:
    finest, coarsest = max(usual / 8, length / (MOST_SAMPLES - 1)), length / (FEWEST_STATIONS - 1)
    if not finest <= spacing <= coarsest:
        raise InputError(f"The spacing must be from {finest:.4g} to {coarsest:.4g} m, not {spacing:g}.")


def _usual_step(steps: Array) -> float:
    return float(np.median(steps[steps >= _REPEAT * np.quantile(steps, 0.9)]))


def _group_starts(distance: Array, reach: float) -> Array:
    """Where each run of readings begins whose mean position is `reach` or more from the next reading."""
    starts, total = [0], 0.0
    for index, place in enumerate(distance.tolist()):
        if index and place - total / (index - starts[-1]) >= reach:
            starts.append(index)
            total = 0.0
        total += place
    return np.array(starts)
