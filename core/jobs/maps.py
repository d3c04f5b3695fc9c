"""Maps that combine several filters of one field."""

from __future__ import annotations

import datetime
import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..base.wording import length, per_metre
from ..cleaning.preparation import prepare
from ..fourier.edges import Edges
from ..fourier.filters.magnetic import Direction, ReduceToPole
from ..geomagnetism.field_direction import field_direction
from ..maps import gradients
from ..maps.apparent import ApparentProperty, layer_density, note_background_density
from ..maps.colours import Style
from ..maps.gain import gain_control
from ..maps.standard import MAPS, StandardMaps, make_maps
from .job import job, named
from .separation import depth_slices as depth_slices  # release 1.1.0 documents this path
from .separation import residual_of


@job("tilt")
def tilt_angle(grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS) -> Grid:
    """The angle of the field's gradient below the horizontal (Miller and Singh, 1994).

        atan((df/dz) / hypot(df/dx, df/dy))

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In degrees, from -90 to 90; positive over a dense body.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return named(
        gradients.tilt_angle(extended, monitor=monitor.part(0.5, 1)), "Tilt", unit="degrees", style=Style.DIVERGING
    )


@job("analyticsignal")
def analytic_signal(
    grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """The size of the field's whole gradient (Roest, Verhoef and Pilkington, 1992).

        sqrt((df/dx)^2 + (df/dy)^2 + (df/dz)^2)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In the field's unit per metre.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return named(
        gradients.analytic_signal(extended, monitor=monitor.part(0.5, 1)),
        "Analytic signal",
        unit=per_metre(1),
        style=Style.FIELD,
    )


@job("horizontalgradient")
def horizontal_gradient(
    grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """The field's steepest horizontal slope.

        hypot(df/dx, df/dy)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Grid or DataArray
        In the field's unit per metre.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return named(
        gradients.total_horizontal_gradient(extended, monitor=monitor.part(0.5, 1)),
        "Horizontal gradient",
        unit=per_metre(1),
        style=Style.FIELD,
    )


@job("standardmaps")
def standard_maps(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: str | int | datetime.date | None = None,
    maps: Collection[str] = MAPS,
    split: float | None = None,
    adaptive: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> StandardMaps:
    """The usual maps of a survey, from one prediction of its edges.

        f = reduction_to_pole(grid);  df/dz, its tilt, its horizontal gradient and its residual

    With no direction and no date, as for gravity, f is the grid itself, and so it is for a grid that is already
    reduced. The analytic signal is always the grid's own.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    inclination, declination : float, optional
        Of the main field (degrees down, and east of true north).
    date : str, int or date, optional
        Of the survey, to take what is missing from IGRF-14. The grid then needs a CRS.
    maps : list of str
        Any of "rtp", "derivative", "tilt", "analytic_signal", "horizontal_gradient" and "residual".
    split : float, optional
        The residual's longest wavelength (m). By default, as `separate` would choose it for f.
    adaptive : bool
        Pin the residual's regional to quiet ground, as in `separate`.

    Returns
    -------
    StandardMaps
        With an attribute for each map: gradients are per metre, and the tilt is in degrees.
    """
    to_pole, has_direction = None, (inclination, declination, date) != (None, None, None)
    if grid.history.should_reduce(has_direction=has_direction, monitor=monitor):
        to_pole = ReduceToPole(Direction(*field_direction(grid, inclination, declination, date, monitor=monitor)))
        to_pole.note_stabilising(monitor)
    elif list(maps) == ["rtp"]:
        raise InputError("Only the reduction to the pole is asked for, and it cannot be made. See the log.")
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4))
    has_residual = "residual" in maps
    wanted = {*maps, "rtp"} if has_residual and to_pole is not None else set(maps)
    filtered = 0.6 if has_residual else 1.0
    made = make_maps(extended, to_pole, wanted, monitor.part(0.4, filtered))
    reduced = grid if to_pole is None else named(grid, "RTP", tool="rtp")
    if has_residual:
        if made.rtp is not None:
            extended = prepare(
                reduced.with_values(made.rtp.values), edges, check=False, monitor=monitor.part(0.6, 0.75)
            )
        residual, used = residual_of(extended, split, adaptive, monitor.part(0.75, 1))
        monitor.chose("WAVELENGTH_USED", used)
        made = replace(made, residual=residual, split=used, rtp=made.rtp if "rtp" in maps else None)
    return _named_maps(made, reduced, grid)


def _named_maps(made: StandardMaps, reduced: Grid, survey: Grid) -> StandardMaps:
    """`reduced` and `survey` lend their histories."""
    maps: dict[str, Any] = {}
    for name, title, unit, style, source in (
        ("rtp", "RTP", per_metre(0), Style.FIELD, survey),
        ("derivative", "1VD", per_metre(1), Style.DIVERGING, reduced),
        ("tilt", "Tilt", "degrees", Style.DIVERGING, reduced),
        ("analytic_signal", "Analytic signal", per_metre(1), Style.FIELD, survey),
        ("horizontal_gradient", "Horizontal gradient", per_metre(1), Style.FIELD, reduced),
        ("residual", f"Residual {length(made.split or 0)}", per_metre(0), Style.DIVERGING, reduced),
    ):
        if (grid := getattr(made, name)) is not None:
            maps[name] = named(grid, title, name.upper(), unit=unit, style=style, made_from=source)
    return replace(made, **maps)


@job("agc")
def automatic_gain(
    grid: Grid,
    window: float | None = None,
    *,
    most_gain: float = 10.0,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Even out strong and weak anomalies, keeping their shape (Rajagopalan and Milligan, 1994).

        a / sqrt(local mean of a^2 + overall mean of a^2 / most_gain^2),  a = the field less its longer waves

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    window : float, optional
        Over which strength is measured (m). By default, the spectrum's break between regional and local.
    most_gain : float
        How much more the quietest ground is amplified than ground of the survey's mean strength.

    Returns
    -------
    Grid or DataArray
        Without a unit, and with an rms of about 1.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4))
    evened, window = gain_control(extended, window, most_gain, monitor.part(0.4, 1))
    monitor.chose("WINDOW_USED", window)
    return named(evened, f"AGC {length(window)}", unit="", style=Style.DIVERGING)


@job("apparentdensity", unit="mGal")
def apparent_density(
    grid: Grid,
    top: float | None = None,
    thickness: float | None = None,
    *,
    background: float = 0.0,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> ApparentProperty:
    """The density of a level layer that would give the anomaly, with the noise held back by the optimal filter L.

        L k exp(k top) / (2 pi G (1 - exp(-k thickness)))

    Parameters
    ----------
    grid : Grid or DataArray
        Gravity (mGal).
    top : float, optional
        The layer's depth below the survey (m). By default, half that of the shallowest fitted sources.
    thickness : float, optional
        In metres. By default, down to the depth of the regional sources.
    background : float
        Added to the contrast, to give rock values (kg/m3).

    Returns
    -------
    ApparentProperty
        `grid`, the contrast with the survey's median (kg/m3), and the `top` and `thickness` used.
    """
    note_background_density(background, monitor)
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4))
    layer = layer_density(extended, top, thickness, monitor.part(0.4, 1))
    return named_layer(layer, background, "Density", "kg/m³", monitor)


def named_layer(
    layer: ApparentProperty, background: float, title: str, unit: str, monitor: Monitor
) -> ApparentProperty:
    monitor.chose("TOP_USED", layer.top)
    if math.isfinite(layer.thickness):
        monitor.chose("THICKNESS_USED", layer.thickness)
    return replace(layer, grid=named(layer.grid + background, title, unit=unit, style=Style.FIELD))
