"""Filters that choose anomalies by their strike."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Callable

from ..base.errors import InputError, choice_named
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..design.strike_window import (
    WindowRecipe,
    WindowShape,
    design_window,
    window_request,
)
from ..fourier.directional_spectrum import Directions
from ..fourier.edges import Edges, Extended
from ..fourier.filters.base import Complement
from ..fourier.filters.directional import DirectionalCosine, EllipticalWindow
from ..fourier.grid_spectrum import grid_periodogram
from ..maps.colours import Style
from .job import job, named
from .linear import filter_prepared


@dataclass(frozen=True, eq=False)
class WindowDesign:
    window: EllipticalWindow
    directions: Directions | None


@job("elliptical")
def elliptical_filter(
    grid: Grid,
    strike: float | None = None,
    *,
    recipe: str = "all of a strike",
    along_wavelength: float | None = None,
    across_wavelength: float | None = None,
    long_wavelength: float | None = None,
    reject: bool = False,
    shape: str = "automatic",
    rotation: float | None = None,
    window: tuple[float | None, float | None, float | None, float | None] = (None, None, None, None),
    describe: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Keep the anomalies of one strike, with an elliptical window on the spectrum (Wei Xianqi).

        (1 + cos R) / 2 where R < pi,  R = pi hypot((|u| - u0) / du, (|v| - v0) / dv)

    u and v are the wavenumbers along and across the strike. To set the window itself, give `apply_filter` an
    `EllipticalWindow`.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    strike : float, optional
        Degrees clockwise from the map's north. By default, the grid's dominant strike.
    recipe : str
        Sizes the window: "all of a strike", "remove noise", "regional" or "local".
    along_wavelength, across_wavelength : float, optional
        The shortest wavelengths passed along and across the strike (m), in place of the recipe's.
    long_wavelength : float, optional
        The longest across it (m), for a band-pass.
    reject : bool
        Remove those anomalies, and keep the rest.
    shape : str
        "low pass", "strip", "band pass" or "two way". By default, as the recipe and the centre imply.
    rotation : float, optional
        In place of the strike: the angle of u from east (degrees anticlockwise).
    window : four floats or None
        In place of the wavelengths: u0, v0, du and dv as published (radians per cell). The recipe fills in any None.
    describe : bool
        Keep the spectrum in `history.design`, even where the window needed none.

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """
    if rotation is not None and strike is not None:
        raise InputError("STRIKE and ROTATION set the same thing. Give only one of them.")
    request = window_request(
        grid.lattice,
        choice_named(WindowRecipe, "The recipe", recipe),
        choice_named(WindowShape, "The shape", shape),
        window,
        (along_wavelength, across_wavelength, long_wavelength),
    )
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.45))
    directions = _lazy_directions(extended, monitor)
    if strike is None and (rotation is not None or any(number is not None for number in window)):
        strike = 90.0 - (rotation or 0)
        monitor.chose("STRIKE_USED", strike, "the direction of u")
    else:
        strike = chosen_strike(strike, directions, monitor)
    chosen, cell = design_window(directions, strike, request), math.sqrt(grid.lattice.cell_area)
    for name, wavenumber in {"U0": chosen.u0, "V0": chosen.v0, "DU": chosen.du, "DV": chosen.dv}.items():
        monitor.chose(f"{name}_USED", "infinite" if wavenumber is None else wavenumber * cell)
    applied = Complement(chosen) if reject else chosen
    keeps_level = bool(chosen.u0 or chosen.v0) == reject
    return named(
        filter_prepared(extended, applied, monitor),
        _title(strike, reject),
        style=None if keeps_level else Style.DIVERGING,
        filter=applied,
        design=WindowDesign(chosen, directions() if describe else None),
    )


@job("directionalcosine")
def directional_cosine_filter(
    grid: Grid,
    strike: float | None = None,
    *,
    power: float = 2.0,
    reject: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Keep the anomalies of one strike, at all wavelengths alike.

        |cos a|^power,  for the angle a between a wave's crests and the strike

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    strike : float, optional
        Degrees clockwise from the map's north. By default, the grid's dominant strike.
    power : float
        A higher one narrows the range of strikes.
    reject : bool
        Remove those anomalies, and keep the rest.

    Returns
    -------
    Grid or DataArray
        In the field's unit, with its base level.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.45))
    strike = chosen_strike(strike, _lazy_directions(extended, monitor), monitor)
    applied = DirectionalCosine(strike, power, reject)
    return named(filter_prepared(extended, applied, monitor), _title(strike, reject), filter=applied)


def chosen_strike(given: float | None, directions: Callable[[], Directions], monitor: Monitor) -> float:
    """In degrees: as given, or else the spectrum's strongest."""
    if given is not None:
        monitor.chose("STRIKE_USED", float(given))
        return given
    strikes = [strike for strike, _ in directions().strikes]
    listed = ", ".join(f"{strike:g}" for strike in strikes)
    monitor.chose("STRIKE_USED", float(strikes[0]), f"the strongest of {listed}")
    return strikes[0]


def _lazy_directions(extended: Extended, monitor: Monitor) -> Callable[[], Directions]:
    """Measures the spectrum on first use, since a filter that is given in full needs none."""
    return lru_cache(lambda: Directions(grid_periodogram(extended, monitor=monitor.paused())))


def _title(strike: float, removed: bool) -> str:
    return f"Strike {strike:g}° removed" if removed else f"Strike {strike:g}°"
