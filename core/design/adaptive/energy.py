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

# All of these were chosen on windows of five grids, with noise of 0.5 % and 6 % of their standard deviation.
# How far the ratio may move in one step, as a share of itself: over the whole grid, over a district, for all the
# directions of a place together, and for one of them.
_GRID_STEP, _DISTRICT_STEP, _PLACE_STEP, _DIRECTION_STEP = 0.7, 0.7, 1.5, 1.4
_DISTRICT_PLACES = 4
_LEAST_FACTOR = 0.1


@dataclass(frozen=True, eq=False)
class RingEnergy:
    """The mean `energy` for each direction and place, and the measured `area` round each place, as a share of the
    extended array's. `waves` counts each direction's independent waves on that array."""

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
    """The power density round each place, in units of exp(log_unit), with waves weighted by the ring's `table`."""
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


def refine(ratio: Array, found: RingEnergy, variety: float) -> None:
    """Move the ratios, in place, towards what the energy shows in units of the noise: first widely, then locally.

    Each step is the least-squares blend of no change with the change that the energy suggests.
    """

    def pull_and_weight(direction: int) -> tuple[Array, Array]:
        expected = 1 + ratio[direction]
        gain = ratio[direction] / expected
        weight = gain * found.area
        weight *= found.waves[direction]
        return weight * (found.energy[direction] / expected - 1), weight * gain

    def factor(pull: Array, weight: Array, step: float) -> Array:
        return np.maximum(1 + pull / (weight + step**-2), _LEAST_FACTOR)

    shape = ratio.shape[1:]
    districts = Resampling(
        CoarsePlaces.over(shape, (_DISTRICT_PLACES, _DISTRICT_PLACES)), CoarsePlaces.over(shape, (1, 1))
    )
    for direction in range(DIRECTIONS):
        for _ in range(2):
            pull, weight = pull_and_weight(direction)
            ratio[direction] *= factor(pull.sum(), weight.sum(), _GRID_STEP)
        pull, weight = (districts.spread(districts.gather(part)) for part in pull_and_weight(direction))
        ratio[direction] *= factor(pull, weight, variety * _DISTRICT_STEP)
    pull, weight = sum((np.array(pull_and_weight(n)) for n in range(1, DIRECTIONS)), np.array(pull_and_weight(0)))
    ratio *= factor(pull, weight, variety * _PLACE_STEP)
    for direction in range(DIRECTIONS):
        for _ in range(2):
            ratio[direction] *= factor(*pull_and_weight(direction), variety * _DIRECTION_STEP)
