"""The unknowns of an inversion and their limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import Floats, Mask
from ...base.resistivity.earth import Earth
from ...base.resistivity.sounding import Sounding
from .constraints import DEPTH, EVERY, LAST, RESISTIVITY, THICKNESS, Constraint

# Judgements of how far to search, unless the user says otherwise. Resistivities stay within this factor of readings.
_RESISTIVITY_MARGIN = 100.0
# A layer thinner than this share of the shortest AB/2 shows only by its conductance or its transverse resistance.
_THINNEST = 0.02
# A layer thicker than this multiple of the longest AB/2 has no base that shows.
_THICKEST = 2.0


def search_limits(soundings: Sequence[Sounding]) -> tuple[tuple[float, float], tuple[float, float]]:
    """The least and greatest resistivity (ohm m) and thickness (m) that are tried."""
    observed = np.concatenate([each.observed for each in soundings])
    reach = np.concatenate([each.spread.equivalent_half_spreads for each in soundings])
    resistivities = (observed.min() / _RESISTIVITY_MARGIN, observed.max() * _RESISTIVITY_MARGIN)
    return resistivities, (_THINNEST * reach.min(), _THICKEST * reach.max())


@dataclass(frozen=True)
class Space:
    """Models as rows of logarithms: each resistivity, then each thickness.

    For the layers in `by_depth` the depth to the base replaces the thickness, so that every limit is a simple bound.
    """

    layers: int
    lower: Floats
    upper: Floats
    # Which lower and upper bounds are the user's, rather than the edge of the search.
    given: Mask
    by_depth: tuple[int, ...]
    # The limits of every thickness, which for the layers in `by_depth` are not bounds of an unknown.
    thickness_limits: Floats

    @classmethod
    def for_sounding(cls, sounding: Sounding, layers: int, constraints: Sequence[Constraint] = ()) -> Space:
        search = dict(zip((RESISTIVITY, THICKNESS), search_limits([sounding])))
        wanted = wanted_limits(layers, constraints)
        by_depth = tuple(n for n in range(layers - 1) if wanted[DEPTH][n] != (0, math.inf))
        chosen = [
            *((limits, search[RESISTIVITY]) for limits in wanted[RESISTIVITY]),
            *((wanted[DEPTH if n in by_depth else THICKNESS][n], search[THICKNESS]) for n in range(layers - 1)),
        ]
        lower, upper = np.log([_within(*pair) for pair in chosen]).T
        given = np.array([(low > 0, high < math.inf) for (low, high), _ in chosen]).T
        thickness_limits = np.array([(low or 1e-6, high) for low, high in wanted[THICKNESS]]).reshape(-1, 2).T
        return cls(layers, lower, upper, given, by_depth, thickness_limits)

    @property
    def unknowns(self) -> int:
        return int((self.lower < self.upper).sum())

    def thicknesses(self, models: Floats) -> Floats:
        thicknesses = np.exp(models[:, self.layers :])
        for layer in self.by_depth:
            thicknesses[:, layer] -= thicknesses[:, :layer].sum(axis=1)
        return thicknesses

    def earth(self, model: Floats) -> Earth:
        return Earth(np.exp(model[: self.layers]), self.thicknesses(model[None])[0])

    def allows(self, thicknesses: Floats) -> Mask:
        lowest, highest = self.thickness_limits
        return ((thicknesses >= lowest * (1 - 1e-9)) & (thicknesses <= highest * (1 + 1e-9))).all(axis=1)

    def thickness_slopes(self, models: Floats) -> Floats:
        """For each model, the derivatives of each thickness (rows) by the unknowns that follow the resistivities."""
        slopes = np.exp(models[:, self.layers :, None]) * np.eye(self.layers - 1)
        for layer in self.by_depth:
            slopes[:, layer] -= slopes[:, :layer].sum(axis=1)
        return slopes

    def pack(self, resistivities: Floats, thicknesses: Floats) -> Floats:
        """Models near these that keep within the bounds. Layers above a known depth are squeezed to fit."""
        lower, upper = np.exp(self.lower[self.layers :]), np.exp(self.upper[self.layers :])
        values = thicknesses.copy()
        ordinary = [layer for layer in range(self.layers - 1) if layer not in self.by_depth]
        values[:, ordinary] = np.clip(values[:, ordinary], lower[ordinary], upper[ordinary])
        top, first = np.zeros(len(values)), 0
        for layer in self.by_depth:
            group = slice(first, layer + 1)
            least = np.r_[lower[first:layer], self.thickness_limits[0, layer]]
            room = min((0.9 * upper[later] for later in self.by_depth if later > layer), default=math.inf)
            base = np.clip(top + values[:, group].sum(axis=1), lower[layer], np.clip(room, lower[layer], upper[layer]))
            spare = np.maximum(values[:, group] - least, 0) + 1e-9
            scale = np.maximum(base - top - least.sum(), 0) / spare.sum(axis=1)
            values[:, group] = least + spare * scale[:, None]
            values[:, layer], top, first = base, base, layer + 1
        return np.clip(np.log(np.hstack([resistivities, values])), self.lower, self.upper)


def _within(wanted: tuple[float, float], search: tuple[float, float]) -> tuple[float, float]:
    """The user's limits, with the search's own where the user gave none."""
    low, high = wanted
    return low or min(search[0], high / 10), high if high < math.inf else max(search[1], low * 10)


def wanted_limits(layers: int, constraints: Sequence[Constraint]) -> dict[str, list[tuple[float, float]]]:
    """For each quantity and layer, the least and the greatest value allowed; 0 and infinity where none is given."""
    limits = {name: [(0.0, math.inf)] * (layers - (name != RESISTIVITY)) for name in (RESISTIVITY, THICKNESS, DEPTH)}

    def narrow(quantity: str, layer: int, lowest: float, highest: float) -> None:
        low, high = limits[quantity][layer]
        limits[quantity][layer] = low, high = max(low, lowest), min(high, highest)
        if low > high:
            raise InputError(f"The known values for {quantity}{layer + 1} contradict each other.")

    for given in constraints:
        if given.fewest_layers > layers:
            raise InputError(
                f"A known value of {given.quantity} needs at least {given.fewest_layers} layers, but the model has "
                f"{layers}. The last layer has no thickness or base."
            )
        count = len(limits[given.quantity])
        for layer in {EVERY: range(count), LAST: [count - 1]}.get(given.layer, [given.layer - 1]):
            is_top = given.quantity == DEPTH and layer == 0
            narrow(THICKNESS if is_top else given.quantity, layer, given.lowest, given.highest)
    for layer in reversed(range(1, layers - 1)):
        (thin, thick), (shallow, deep) = limits[THICKNESS][layer], limits[DEPTH][layer]
        # A known thickness hands what is known of its base on to its top.
        if thin == thick and (shallow, deep) != (0, math.inf):
            if deep <= thin:
                raise InputError(f"The known values h{layer + 1} and depth{layer + 1} contradict each other.")
            limits[DEPTH][layer] = (0.0, math.inf)
            narrow(DEPTH if layer > 1 else THICKNESS, layer - 1, max(shallow - thin, 0), deep - thin)
    return limits
