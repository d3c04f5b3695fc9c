"""Resistivity soundings over level layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError, choice_named, require_between
from ..base.geometry.ground import spatial_reference
from ..base.monitor import WARNINGS, Monitor
from ..base.resistivity.arrays import ArrayKind, Floats, Spread
from ..base.resistivity.earth import Earth
from ..base.resistivity.sounding import Sounding
from ..soundings.filters.design import FittedFilter, SoundingFilter
from ..soundings.forward import apparent_resistivity
from ..soundings.horizons import Horizon, borehole_rows, horizon_of
from ..soundings.inversion.constraints import check_names, parse_constraints
from ..soundings.inversion.invert import MOST_SMOOTH_LAYERS, Inversion, InversionSettings, invert
from ..soundings.inversion.segments import Joining
from ..soundings.sections import Section, SectionPicture, find_sections, section_picture
from ..soundings.spreads import suitable_spacings
from ..soundings.together.invert import Tying, invert_together
from ..soundings.together.layout import station_layout
from .job import job


@dataclass(frozen=True)
class ModelledCurve:
    """An earth's `apparent` resistivity at each spacing of `spread`, and its `transform` at 1/spacing, in ohm m."""

    name: str
    earth: Earth
    spread: Spread
    apparent: Floats
    transform: Floats


@dataclass(frozen=True)
class InvertedSoundings:
    """A model for each sounding, the top of the chosen layer, and the lines that the soundings lie along.

    `tying` is None unless they were fitted together. `boreholes` has rows of x, y, depth and its error.
    """

    inversions: list[Inversion]
    horizon: Horizon
    sections: list[Section]
    tying: Tying | None
    boreholes: Floats

    def picture(self, section: Section) -> SectionPicture:
        """The resistivities under one of the `sections`, and its pseudosection, as arrays to plot."""
        return section_picture(section, self.inversions, is_tied=self.tying is not None)


@job("vesforward")
def model_soundings(
    models: Mapping[str, Earth | tuple[ArrayLike, ArrayLike]],
    spacings: ArrayLike | Spread = (),
    *,
    array: str | ArrayKind | None = None,
    half_mn: ArrayLike = (),
    bearing: float = 30.0,
    using: SoundingFilter | FittedFilter | None = None,
    monitor: Monitor = WARNINGS,
) -> list[ModelledCurve]:
    """The curves of several layered earths, as `sounding_curve` gives one, with their resistivity transforms.

        rho_a(r) = sum(f_j T(exp(x_j) / r)),  for the resistivity transform T

    Parameters
    ----------
    models : dict
        By name, the resistivities (ohm m) and thicknesses (m), or the `earth` of an inversion.
    spacings : array, optional
        As for `sounding_curve` (m), or a sounding's `spread`. By default, a range that suits the models.
    array : str, optional
        As for `sounding_curve`, or "parallel". By default Schlumberger, ideal unless `half_mn` is given.
    half_mn, bearing : optional
        MN/2 (m), for all spacings or for each; and the angle of parallel dipoles (degrees).
    using : optional
        A filter from `design_sounding_filter`. By default one is designed for each reading.

    Returns
    -------
    list of ModelledCurve
        Each with its `spread`, `apparent` resistivity and `transform` (ohm m).
    """
    earths = {name: model if isinstance(model, Earth) else Earth.of(*model) for name, model in models.items()}
    if isinstance(spacings, Spread):
        spread = spacings
    else:
        half_mn = np.atleast_1d(np.asarray(half_mn, dtype=float))
        kind = choice_named(ArrayKind, "The array", array or ("schlumberger" if len(half_mn) else "ideal"))
        if kind is ArrayKind.SCHLUMBERGER and not len(half_mn):
            raise InputError("Give MN/2 (MN2), or choose the ideal Schlumberger array.")
        if not np.size(spacings):
            spacings = suitable_spacings(list(earths.values()), half_mn.max(initial=0))
            monitor.chose("SPACINGS", f"{spacings[0]:g}..{spacings[-1]:g}")
        spread = Spread.with_half_mn(kind, spacings, half_mn) if len(half_mn) else Spread.of(kind, spacings, 0, bearing)
    monitor.chose("ARRAY_USED", spread.kind.value)
    using = using.filter if isinstance(using, FittedFilter) else using
    curves = []
    for index, (name, earth) in enumerate(earths.items()):
        monitor.advance(index / len(earths))
        apparent = apparent_resistivity(earth, spread, using, monitor)
        if apparent.min() <= 0:
            monitor.warn(f"{name}: some values are negative, from the array or a coarse filter.")
        curves.append(ModelledCurve(name, earth, spread, apparent, earth.transform(1 / spread.spacings)))
    return curves


@job("vesinvert")
def invert_soundings(
    soundings: Sequence[Sounding],
    *,
    together: bool = False,
    layers: int | None = None,
    smooth: bool = False,
    known: str = "",
    boreholes: ArrayLike | None = None,
    horizon: int | None = None,
    error: float = 0.03,
    robust: bool = False,
    joining: str | Joining = Joining.AS_MEASURED,
    crs: str = "",
    monitor: Monitor = WARNINGS,
) -> InvertedSoundings:
    """The layers under many soundings, fitted one by one or all together. No starting model is needed.

        minimise sum((ln(predicted / observed) / error)^2) + sum(weight step^2 / distance)

    The second sum is over neighbours, and their steps in the logarithm of each resistivity and thickness. It counts
    only if they are fitted together. Its weights come from the readings, and give way at a fault.

    Parameters
    ----------
    soundings : list of Sounding
        From `read_soundings`.
    together : bool
        Fit one layering to all the soundings, with neighbours tied.
    layers : int, optional
        By default, the fewest that the readings need.
    smooth : bool
        Fit smooth models of many layers instead, one by one.
    known : str
        Fixed values and bounds (ohm m, m), everywhere or at one sounding: "rho1 < 500; SE2: depthlast = 20..25".
    boreholes : array or Wells, optional
        Rows of x, y, the depth (m) to the top of the `horizon` layer, and perhaps its error. They need `together`.
    horizon : int, optional
        The layer whose top is mapped, counted from 1. By default the last.
    error : float
        The relative error of readings that have none of their own.
    robust : bool
        Play down outliers.
    joining : str
        Whether to shift the MN segments to meet: "as measured", "hold last" or "hold first".
    crs : str
        Of the soundings' and boreholes' x and y, such as "EPSG:4326". By default they are in metres.

    Returns
    -------
    InvertedSoundings
        `inversions`, each as from `invert_sounding`; the `horizon`, with each sounding's `depth` and its `deviation`
        (m); the `sections`; and the `tying` that the readings showed.
    """
    if not len(soundings):
        raise InputError("There are no soundings to invert.")
    if horizon is not None:
        require_between("The layer whose top is mapped (HORIZON)", horizon, 2, layers or MOST_SMOOTH_LAYERS)
    if boreholes is not None and not together:
        raise InputError("Boreholes (POINTS) inform the soundings through their ties, so set TOGETHER as well.")
    joining = choice_named(Joining, "The joining", joining)
    settings = InversionSettings(layers, smooth, error, robust, joining, parse_constraints(known))
    check_names(settings.constraints, [sounding.name for sounding in soundings])
    holes = np.zeros((0, 4)) if boreholes is None else borehole_rows(np.asarray(boreholes), monitor)
    reference = spatial_reference(crs) if crs else None
    in_degrees = reference is not None and bool(reference.IsGeographic())
    unit = 1.0 if reference is None or in_degrees else reference.GetLinearUnits()

    tying = None
    if together and len(soundings) + len(holes) > 1:
        layout = station_layout(soundings, holes, horizon, monitor, in_degrees=in_degrees, metres_a_unit=unit)
        results, tying = invert_together(soundings, layout, settings, monitor)
    else:
        shares = np.linspace(0, 1, len(soundings) + 1)
        results = [invert(each, settings, monitor.part(*shares[n : n + 2])) for n, each in enumerate(soundings)]
    for result in results:
        monitor.info(f"{result.sounding.name}: {len(result.earth)} layers, misfit {result.misfit:.2f} %.")
    monitor.chose("SOUNDINGS", len(results))
    monitor.chose("LAYERS_USED", max(len(result.earth) for result in results))
    monitor.chose("MISFIT", max(result.misfit for result in results))
    if horizon is not None:
        _check_horizon(results, horizon, monitor)
    stations = [sounding.station for sounding in soundings]
    sections = find_sections(stations, in_degrees=in_degrees, metres_a_unit=unit, others=holes[:, :2].tolist())
    # The last layer of a smooth model begins where the spread ends, whatever the ground.
    mapped = Horizon(*np.full((4, len(results)), np.nan)) if smooth and not horizon else horizon_of(results, horizon)
    return InvertedSoundings(results, mapped, sections, tying, holes)


def _check_horizon(results: Sequence[Inversion], layer: int, monitor: Monitor) -> None:
    if lacking := [result.sounding.name for result in results if len(result.earth) < layer]:
        monitor.warn(f"These soundings have no layer {layer} (HORIZON), and so no depth: {', '.join(lacking[:20])}.")
    elif len({len(result.earth) for result in results}) > 1:
        monitor.warn(
            f"The soundings have different numbers of layers, so layer {layer} (HORIZON) may not be the same rock in "
            "all. Fit them together (TOGETHER), or give the number (LAYERS)."
        )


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
        AB/2 for Schlumberger, a for Wenner and pole-pole, AO for pole-dipole, and the distance between centres
        for dipoles (m).
    resistivities : array
        From the top down (ohm m).
    thicknesses : array
        Of all layers but the last (m).
    array : str
        "schlumberger", "wenner", "axial", "equatorial", "perpendicular", "pole dipole" or "pole pole".
    half_mn : float or array
        MN/2 (m), for Schlumberger, axial and pole-dipole arrays. 0 is very short.

    Returns
    -------
    array
        In ohm m, for each spacing.
    """
    return model_soundings({"model": (resistivities, thicknesses)}, _spread(array, spacings, half_mn))[0].apparent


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
        "schlumberger", "wenner", "axial", "equatorial", "perpendicular", "pole dipole" or "pole pole".
    half_mn : float or array
        MN/2 (m), for Schlumberger, axial and pole-dipole arrays. 0 is very short.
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
        equivalent models; `predicted` (ohm m), `misfit` (%) and `depth_reached` (m).
    """
    if isinstance(spacings, Sounding):
        sounding = spacings
    elif observed is None:
        raise InputError("Give the apparent resistivities beside the spacings.")
    else:
        sounding = Sounding.of(_spread(array, spacings, half_mn), observed)
    return invert_soundings(
        [sounding],
        layers=layers,
        smooth=smooth,
        known=known,
        error=error,
        robust=robust,
        joining=joining,
        monitor=monitor,
    ).inversions[0]


def _spread(array: str, spacings: ArrayLike, half_mn: ArrayLike) -> Spread:
    kind = choice_named(ArrayKind, "The array", array)
    if not np.any(half_mn):
        return Spread.of(ArrayKind.IDEAL if kind is ArrayKind.SCHLUMBERGER else kind, spacings)
    return Spread.with_half_mn(kind, spacings, half_mn)
