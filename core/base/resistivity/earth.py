"""A layered earth and its resistivity transform."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from .arrays import LONGEST, Floats

# In ohm m: from massive metal ore to dry crystals.
LEAST_RESISTIVITY = 1e-6
GREATEST_RESISTIVITY = 1e12
# A judgement: enough for a resistivity log, blocked.
MOST_LAYERS = 200


@dataclass(frozen=True)
class Earth:
    """Resistivities in ohm m from the top down, and the thicknesses in metres of all layers but the last."""

    resistivities: Floats
    thicknesses: Floats

    @classmethod
    def of(cls, resistivities: ArrayLike, thicknesses: ArrayLike = ()) -> Earth:
        rho, h = (np.atleast_1d(np.asarray(values, dtype=float)) for values in (resistivities, thicknesses))
        if not 1 <= len(rho) <= MOST_LAYERS:
            raise InputError(f"A model must have from 1 to {MOST_LAYERS} layers, not {len(rho)}.")
        if len(h) != len(rho) - 1:
            raise InputError(
                f"{len(rho)} resistivities need {len(rho) - 1} thicknesses, not {len(h)}: the last layer has no base."
            )
        limits = (("resistivity", rho, LEAST_RESISTIVITY, GREATEST_RESISTIVITY), ("thickness", h, 1e-6, LONGEST))
        for name, values, lowest, highest in limits:
            for layer, value in enumerate(values, 1):
                if not lowest <= value <= highest:
                    raise InputError(
                        f"Layer {layer}: the {name} must be from {lowest:g} to {highest:g}, not {value:g}."
                    )
        return cls(rho, h)

    def __len__(self) -> int:
        return len(self.resistivities)

    @property
    def depths(self) -> Floats:
        """The depth to the base of each layer but the last."""
        return np.cumsum(self.thicknesses)

    @property
    def conductances(self) -> Floats:
        """h / rho of each layer but the last, in siemens: what a sounding sees of a thin conductor."""
        return self.thicknesses / self.resistivities[:-1]

    @property
    def transverse_resistances(self) -> Floats:
        """h rho of each layer but the last, in ohm m2: what a sounding sees of a thin resistor."""
        return self.thicknesses * self.resistivities[:-1]

    def transform(self, wavenumbers: ArrayLike) -> Floats:
        return transforms(self.resistivities[None], self.thicknesses[None], np.asarray(wavenumbers, dtype=float))[0]


def transforms(resistivities: Floats, thicknesses: Floats, wavenumbers: Floats) -> Floats:
    """Pekeris's recurrence T = (T' + rho t)/(1 + T' t/rho), with t = tanh(wavenumber h), for a row of each a model."""
    transform = resistivities[:, -1:] * np.ones_like(wavenumbers)
    for layer in reversed(range(thicknesses.shape[1])):
        rho, t = resistivities[:, layer, None], np.tanh(thicknesses[:, layer, None] * wavenumbers)
        transform = (transform + rho * t) / (1 + transform * t / rho)
    return transform


def transforms_with_slopes(resistivities: Floats, thicknesses: Floats, wavenumbers: Floats) -> Floats:
    """For each model, rows of: T; its derivative by each log resistivity; and by each log thickness."""
    models, layers = resistivities.shape
    result = np.empty((2 * layers, models, len(wavenumbers)))
    by_resistivity, by_thickness = result[1 : layers + 1], result[layers + 1 :]
    by_below = np.empty_like(by_thickness)
    below = by_resistivity[-1] = resistivities[:, -1:]
    for layer in reversed(range(layers - 1)):
        rho, phase = resistivities[:, layer, None], thicknesses[:, layer, None] * wavenumbers
        t, contrast = np.tanh(phase), below / rho
        reciprocal = 1 / (1 + contrast * t)
        transform = (below + rho * t) * reciprocal
        by_below[layer] = (1 - t * t) * reciprocal * reciprocal
        # T is homogeneous of degree one in rho and T'.
        by_resistivity[layer] = transform - below * by_below[layer]
        by_thickness[layer] = (rho - contrast * below) * by_below[layer] * phase
        below = transform
    result[0] = below
    through = np.cumprod(by_below, axis=0)
    by_resistivity[1:] *= through
    by_thickness[1:] *= through[:-1]
    return result.transpose(1, 0, 2)
