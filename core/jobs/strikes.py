"""Filters that choose anomalies by their strike."""

from __future__ import annotations

from functools import lru_cache

from ..base.errors import choice_named
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..design.strike_window import WindowRecipe, WindowRequest, design_window, rim_wavenumber
from ..fourier.directional_spectrum import Directions
from ..fourier.edges import Edges, Extended
from ..fourier.filters.base import Complement, Filter
from ..fourier.filters.directional import DirectionalCosine
from ..fourier.grid_spectrum import grid_periodogram
from .job import job
from .linear import filtered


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

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """

    def design(extended: Extended) -> Filter:
        directions = lru_cache(lambda: Directions(grid_periodogram(extended)))
        given = (along_wavelength, across_wavelength, long_wavelength)
        du, highest, lowest = (rim_wavenumber(grid.lattice, "A wavelength", wavelength) for wavelength in given)
        request = WindowRequest(choice_named(WindowRecipe, "The recipe", recipe), du=du, lowest=lowest, highest=highest)
        window = design_window(directions, directions().strikes[0][0] if strike is None else strike, request)
        return Complement(window) if reject else window

    return filtered(grid, design, edges, check, monitor)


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

    def design(extended: Extended) -> Filter:
        chosen = Directions(grid_periodogram(extended)).strikes[0][0] if strike is None else strike
        return DirectionalCosine(chosen, power, reject)

    return filtered(grid, design, edges, check, monitor)
