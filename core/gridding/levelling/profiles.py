"""A survey's lines as profiles, and the form of what they show of each other's levels. Lengths are in line spacings."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.geometry.scatter import squares
from ...base.lattice import Array
from ..kriging.sites import Sites

# Judgements: readings are averaged over this length, and lines within this angle are parallel.
_AVERAGED = 1 / 8
PARALLEL = math.radians(20)


class Differences(NamedTuple):
    """Sums of the lines' levels that were observed: sum(factors * level[lines]) = observed, along the last axis.

    `roughness` is in step with the variance that the field itself gives to each, in the values' unit squared.
    """

    lines: Array
    factors: Array
    observed: Array
    roughness: Array


@dataclass(frozen=True, eq=False)
class Profiles:
    """The lines as profiles, laid end to end along one axis of distance, so that one search serves them all.

    For each line, `directions` holds exp(i angle), and `families` the number of its set of parallel lines. The set
    with the most lines is 0, and lines that are left out have -1.
    """

    sites: Sites
    distance: Array
    directions: Array
    families: Array

    @classmethod
    def of(cls, readings: Sites, headings: Array) -> Profiles:
        """Lines whose heading is 0 are left out."""
        readings = readings.take(headings[readings.line] != 0)
        sites = readings.averaged(squares(readings.xy, _AVERAGED, readings.line))
        directions = np.exp(0.5j * np.angle(headings))
        shifts = (4 * np.abs(sites.xy).max() + 100) * np.arange(len(headings))
        distance = (sites.xy @ np.array([1, 1j]) / directions[sites.line]).real + shifts[sites.line]
        order = np.argsort(distance)
        return cls(sites.take(order), distance[order], directions, _families(directions, headings != 0))

    @property
    def line(self) -> Array:
        return np.asarray(self.sites.line)

    @property
    def places(self) -> Array:
        return self.sites.xy @ np.array([1, 1j])

    def at(self, distance: Array, column: Array) -> Array:
        """A column of the sites, interpolated along the lines. Past a line's end it stays as it is there."""
        after = np.clip(np.searchsorted(self.distance, distance), 1, len(self.distance) - 1)
        behind, ahead = distance - self.distance[after - 1], self.distance[after] - distance
        share = np.clip(behind / np.maximum(behind + ahead, 1e-12), 0, 1)
        share = np.where(self.line[after] == self.line[after - 1], share, np.round(share))
        return column[after - 1] + share * (column[after] - column[after - 1])

    def curvature(self, distance: Array, lag: float) -> Array:
        """v(u) - (v(u - lag) + v(u + lag)) / 2, which no level error changes."""
        behind, here, ahead = (self.at(distance + shift, self.sites.values) for shift in (-lag, 0, lag))
        return here - (behind + ahead) / 2

    def detail(self, distance: Array, deviation: float) -> Array:
        """The values less their mean under a Gaussian along the line. No level error changes this either."""
        shifts = np.linspace(-2.5, 2.5, 41)
        about = self.at(distance[:, None] + deviation * shifts, self.sites.values)
        return self.at(distance, self.sites.values) - np.average(about, axis=1, weights=np.exp(-(shifts**2) / 2))


def _families(every_direction: Array, is_used: Array) -> Array:
    family, waiting = np.full(len(is_used), -1), np.flatnonzero(is_used)
    while len(waiting):
        directions = every_direction[waiting]
        is_parallel = np.abs((directions[:: len(waiting) // 200 + 1, None] / directions).imag) < math.sin(PARALLEL)
        members = is_parallel[is_parallel.sum(axis=1).argmax()]
        family[waiting[members]], waiting = family.max() + 1, waiting[~members]
    return family
