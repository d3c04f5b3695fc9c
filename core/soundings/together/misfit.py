"""The misfit of every station at once: to its readings, and to the values that are known there.

Models are rows, one for each station: ln(resistivity) of each layer, and then ln(thickness) of all but the last.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.resistivity.arrays import Floats
from ...base.resistivity.earth import Earth, transforms_with_slopes
from ..forward import shared_kernels
from ..inversion.constraints import DEPTH, RESISTIVITY, THICKNESS, Constraint
from ..inversion.descent import Objective
from ..inversion.space import wanted_limits


def layers_in(models: Floats) -> int:
    return (models.shape[1] + 1) // 2


def unpacked(models: Floats) -> tuple[Floats, Floats]:
    """Resistivities in ohm m and thicknesses in metres."""
    return np.exp(models[:, : layers_in(models)]), np.exp(models[:, layers_in(models) :])


def earths_of(models: Floats) -> list[Earth]:
    return [Earth(*layers) for layers in zip(*unpacked(models))]


def quantities(models: Floats) -> tuple[Floats, Floats]:
    """The logarithms of resistivities, thicknesses and depths, and their derivatives (rows) by the unknowns."""
    layers, thicknesses = layers_in(models), unpacked(models)[1]
    depths = thicknesses.cumsum(axis=1)
    slopes = np.tile(np.eye(3 * layers - 2, 2 * layers - 1), (len(models), 1, 1))
    slopes[:, 2 * layers - 1 :, layers:] = np.tri(layers - 1) * thicknesses[:, None, :] / depths[:, :, None]
    return np.hstack([models, np.log(depths)]), slopes


def known_limits(layers: int, known: Sequence[Sequence[Constraint]]) -> Floats:
    """The least and the greatest that each station's `quantities` may be; infinite where nothing is known."""
    rows = []
    for constraints in known:
        wanted = wanted_limits(layers, constraints)
        rows.append([*wanted[RESISTIVITY], *wanted[THICKNESS], *wanted[DEPTH]])
    with np.errstate(divide="ignore"):
        return np.log(rows).transpose(2, 0, 1)


@dataclass(frozen=True)
class StationMisfits:
    """For each station: its misfit, half of the misfit's gradient, and Gauss and Newton's half of its curvature."""

    misfits: Floats
    gradients: Floats
    curvatures: Floats

    @classmethod
    def of(cls, costs: Floats, residuals: Floats, slopes: Floats) -> StationMisfits:
        """`slopes` has, for each station, a row of the residuals' derivatives for each unknown."""
        return cls(costs.sum(axis=1), (slopes @ residuals[:, :, None])[:, :, 0], slopes @ slopes.transpose(0, 2, 1))


class StackedReadings:
    """The soundings, padded to one length. Stations beyond them, such as boreholes, have no readings."""

    def __init__(self, objectives: Sequence[Objective], stations: int) -> None:
        self.counts = np.zeros(stations)
        self.counts[: len(objectives)] = [len(each.observed) for each in objectives]
        shape = (stations, int(self.counts.max()))
        self._wavenumbers, self._filters = shared_kernels([each.kernel for each in objectives], stations)
        self._observed, self._precisions = np.ones(shape), np.zeros(shape)
        self._loss, self._robust_scales = objectives[0].loss, np.ones((stations, 1))
        for station, each in enumerate(objectives):
            self._observed[station, : len(each.observed)] = each.observed
            self._precisions[station, : len(each.observed)] = 1 / each.errors
            self._robust_scales[station] = each.robust_scale

    def linearise(self, models: Floats) -> StationMisfits:
        """Of chi-squared = sum((ln(predicted / observed) / error)^2), or of its robust counterpart."""
        curves = transforms_with_slopes(*unpacked(models), self._wavenumbers) @ self._filters
        # Some dipole arrays read negative over some models.
        predicted = np.maximum(curves[:, 0], 1e-6 * self._observed)
        residuals = np.log(predicted / self._observed) * self._precisions
        costs, weights = self._loss.of(residuals, self._robust_scales)
        roots = np.sqrt(weights)
        slopes = curves[:, 1:] * (roots * self._precisions / predicted)[:, None]
        return StationMisfits.of(costs, residuals * roots, slopes)


def linearise_known(models: Floats, limits: Floats, slack: float) -> StationMisfits:
    """Of sum((excess / slack)^2), where the excess is how far each of the `quantities` lies outside its limits."""
    values, slopes = quantities(models)
    residuals = (values - np.clip(values, *limits)) / slack
    is_held = (residuals != 0) | (limits[0] == limits[1])
    return StationMisfits.of(residuals**2, residuals, slopes.transpose(0, 2, 1) * is_held[:, None] / slack)
