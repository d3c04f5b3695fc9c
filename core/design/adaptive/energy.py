"""Measures a ring's energy in each place and direction, and moves the ratio of geology to noise towards it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from .places import CoarsePlaces, Resampling
from .sectors import DIRECTIONS, Ring, Sector, each_direction
from .transform import BandedTransform

# How far the ratio may move in one step over the whole grid: the prior standard deviation of its factor. This and the
# next five were chosen on windows of five grids, with noise of 0.5 % and 6 % of their standard deviation.
_GRID_STEP = 0.7
# The same over a district.
_DISTRICT_STEP = 0.7
# The same for all the directions of a place together.
_PLACE_STEP = 1.5
# The same for one direction of a place.
_DIRECTION_STEP = 1.4
# The side of a district, in places.
_DISTRICT_PLACES = 4
# No step shrinks the ratio to less than this share of itself, so that it stays positive.
_LEAST_FACTOR = 0.1


@dataclass(frozen=True, eq=False)
class RingEnergy:
    """A ring's mean `energy` for each direction and place.

    `area` is the measured area round each place, as a share of the extended array's, and `waves` counts each
    direction's independent waves on that array. Their product is the number of samples behind each mean.
    """

    energy: Array
    area: Array
    waves: Array

    @property
    def shares(self) -> Array:
        """Each direction's share of the waves."""
        return (self.waves + 1e-9) / (self.waves + 1e-9).sum()


def measure_energy(
    plane: BandedTransform,
    measured: Array,
    ring: Ring,
    table: Array,
    places: CoarsePlaces,
    log_unit: float,
    monitor: Monitor,
) -> RingEnergy:
    """The power density round each place, in units of exp(log_unit), with waves weighted by the ring's `table`.

        energy = sum(t |f|^2) / sum(t),  over measured cells

    f is the complex field of one sector, and t a tent that falls from 1 at the place to 0 at its neighbours.
    """
    energy, waves = np.zeros((DIRECTIONS, *places.shape), np.float32), np.zeros(DIRECTIONS)
    plain_table = ring.table()

    def measure(direction: int) -> Array | None:
        sector = Sector(ring, direction, plane.extended)
        count, weight = sector.weight(plain_table), sector.weight(table)
        if count < 1 or weight < 1e-20:
            return None
        power = np.abs(sector.analyse(plane, table, math.exp(log_unit / 2) * math.sqrt(weight)))
        cells = CoarsePlaces.around(plane.extended, sector.shape)
        pooling, inside = Resampling(places, cells), cells.sample(measured).astype(np.float32)
        power *= inside
        counted = pooling.gather(inside)
        energy[direction] = pooling.gather(np.square(power, out=power)) / np.maximum(counted, 1e-6)
        waves[direction] = count
        return counted / inside.size

    areas = [area for area in each_direction(measure, plane.extended, monitor) if area is not None]
    return RingEnergy(energy, np.min(areas, axis=0) if areas else np.zeros_like(energy[0]), waves)


def refine(ratio: Array, found: RingEnergy, freedom: float) -> None:
    """Move the ratios r of geology to noise, in place, towards what the energy E shows: first widely, then locally.

    In units of the noise, the mean of n samples is E = 1 + r, with a variance of (1 + r)^2 / n. Each step multiplies
    r by a factor whose prior is 1, with a standard deviation s. One step of Fisher scoring gives

        factor = 1 + sum(score) / (sum(information) + 1 / s^2)
        score = n G (E / (1 + r) - 1),  information = n G^2,  G = r / (1 + r)

    The sums run over the places and directions that share the factor. Where r is small, so is G, and nothing moves.
    `freedom` scales s for all but the step over the whole grid.
    """

    def score_and_information(direction: int) -> tuple[Array, Array]:
        expected = 1 + ratio[direction]
        gain = ratio[direction] / expected
        weight = gain * found.area
        weight *= found.waves[direction]
        return weight * (found.energy[direction] / expected - 1), weight * gain

    def factor(score: Array, information: Array, deviation: float) -> Array:
        return np.maximum(1 + score / (information + deviation**-2), _LEAST_FACTOR)

    shape = ratio.shape[1:]
    districts = Resampling(CoarsePlaces.over(shape, (_DISTRICT_PLACES,) * 2), CoarsePlaces.over(shape, (1, 1)))
    for direction in range(DIRECTIONS):
        for _ in range(2):
            score, information = score_and_information(direction)
            ratio[direction] *= factor(score.sum(), information.sum(), _GRID_STEP)
        score, information = (districts.spread(districts.gather(part)) for part in score_and_information(direction))
        ratio[direction] *= factor(score, information, freedom * _DISTRICT_STEP)
    totals = np.zeros((2, *shape), ratio.dtype)
    for direction in range(DIRECTIONS):
        totals += score_and_information(direction)
    ratio *= factor(totals[0], totals[1], freedom * _PLACE_STEP)
    for direction in range(DIRECTIONS):
        for _ in range(2):
            ratio[direction] *= factor(*score_and_information(direction), freedom * _DIRECTION_STEP)
