"""Resistivity soundings over level layers."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError, choice_named
from ..base.monitor import WARNINGS, Monitor
from ..base.resistivity.arrays import ArrayKind, Floats, Spread
from ..base.resistivity.earth import Earth
from ..base.resistivity.sounding import Sounding
from ..soundings.forward import apparent_resistivity
from ..soundings.inversion.constraints import parse_constraints
from ..soundings.inversion.invert import Inversion, InversionSettings, invert
from ..soundings.inversion.segments import Joining


def sounding_curve(
    spacings: ArrayLike,
    resistivities: ArrayLike,
    thicknesses: ArrayLike = (),
    *,
    array: str = "schlumberger",
    half_mn: ArrayLike = 0.0,
) -> Floats:
    """The apparent resistivity over level layers, by a least-squares filter (Fu and Yao, after Koefoed).

        rho_a(r) = sum(f_j T(exp(x_j) / r)),  for the resistivity transform T

    Parameters
    ----------
    spacings : array
        AB/2 for Schlumberger, a for Wenner, and the distance between centres for dipoles (m).
    resistivities : array
        From the top down (ohm m).
    thicknesses : array
        Of all layers but the last (m).
    array : str
        "schlumberger", "wenner", "axial", "equatorial" or "perpendicular".
    half_mn : float or array
        MN/2 (m), for Schlumberger and axial arrays. 0 is very short.

    Returns
    -------
    array
        In ohm m, for each spacing.
    """
    return apparent_resistivity(Earth.of(resistivities, thicknesses), _spread(array, spacings, half_mn))


def invert_sounding(
    spacings: ArrayLike | Sounding,
    observed: ArrayLike | None = None,
    *,
    array: str = "schlumberger",
    half_mn: ArrayLike = 0.0,
    layers: int | None = None,
    smooth: bool = False,
    known: str = "",
    error: float = 0.03,
    robust: bool = False,
    joining: Joining = Joining.AS_MEASURED,
    monitor: Monitor = WARNINGS,
) -> Inversion:
    """The layers that explain a sounding. No starting model is needed.

        minimise sum((ln(predicted / observed) / error)^2)

    Parameters
    ----------
    spacings : array or Sounding
        As for `sounding_curve` (m); or a whole sounding from `read_soundings`.
    observed : array
        The apparent resistivities (ohm m).
    array : str
        "schlumberger", "wenner", "axial", "equatorial" or "perpendicular".
    half_mn : float or array
        MN/2 (m), for Schlumberger and axial arrays. 0 is very short.
    layers : int, optional
        By default, the fewest that the readings need.
    smooth : bool
        Fit a smooth model of many layers instead.
    known : str
        Fixed values and bounds (ohm m, m), such as "rho1 = 120; depth2 = 20..25".
    error : float
        The relative error of readings that have none of their own.
    robust : bool
        Play down outliers.
    joining : Joining
        Whether to shift the MN segments to meet.

    Returns
    -------
    Inversion
        `earth`, with `resistivities` (ohm m), `thicknesses` and `depths` (m) and `conductances` (S); `ranges` of
        equivalent models; `predicted` (ohm m) and `misfit` (%).
    """
    if isinstance(spacings, Sounding):
        sounding = spacings
    elif observed is None:
        raise InputError("Give the apparent resistivities beside the spacings.")
    else:
        sounding = Sounding.of(_spread(array, spacings, half_mn), observed)
    settings = InversionSettings(layers, smooth, error, robust, joining, parse_constraints(known))
    return invert(sounding, settings, monitor)


def _spread(array: str, spacings: ArrayLike, half_mn: ArrayLike) -> Spread:
    kind = choice_named(ArrayKind, "The array", array)
    if not np.any(half_mn):
        return Spread.of(ArrayKind.IDEAL if kind is ArrayKind.SCHLUMBERGER else kind, spacings)
    return Spread.with_half_mn(kind, spacings, half_mn)
