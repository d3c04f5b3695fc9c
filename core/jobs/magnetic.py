"""Changes of the direction of the field and of the magnetisation."""

from __future__ import annotations

import datetime

from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..fourier.edges import Edges
from ..fourier.filters import magnetic
from ..fourier.filters.magnetic import LOW_LATITUDE, Direction, ReduceToEquator, ReduceToPole
from ..geomagnetism.field_direction import field_direction, field_intensity
from ..geomagnetism.varying import note_turning, reduce_place_by_place
from ..maps.apparent import ApparentProperty, layer_susceptibility
from .job import job, named
from .linear import through
from .maps import named_layer


@job("rtp")
def reduction_to_pole(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: str | int | datetime.date | None = None,
    magnetisation_direction: tuple[float, float] | None = None,
    stable_inclination: float = LOW_LATITUDE,
    varying: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The anomaly as if the field and the magnetisation were vertical (Baranov, 1957).

        1 / (Q_f Q_m),  Q = sin I + i cos I cos(azimuth of k - D)

    Parameters
    ----------
    grid : Grid or DataArray
        The total-field anomaly (nT).
    inclination, declination : float, optional
        Of the main field (degrees down, and east of true north).
    date : str, int or date, optional
        Of the survey, to take any missing angle from IGRF-14. The grid then needs a CRS.
    magnetisation_direction : (float, float), optional
        Inclination and declination (degrees), if the magnetisation is not along the field.
    stable_inclination : float
        No wave gains more than it would at this inclination (degrees).
    varying : bool
        Let the direction change across the grid as IGRF-14 does on that date, for grids hundreds of kilometres wide.

    Returns
    -------
    Grid or DataArray
        In nT, with the input's base level.
    """
    directions = _directions(grid, inclination, declination, date, magnetisation_direction, monitor)
    to_pole = ReduceToPole(*directions, stable_inclination)
    to_pole.note_stabilising(monitor)
    if varying:
        extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.3))
        return named(reduce_place_by_place(extended, to_pole, date, monitor=monitor.part(0.3, 1)), "RTP")
    note_turning(grid, date, monitor=monitor)
    return named(through(grid, to_pole, edges, check, monitor), "RTP", filter=to_pole)


@job("rte")
def reduction_to_equator(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: str | int | datetime.date | None = None,
    magnetisation_direction: tuple[float, float] | None = None,
    invert: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The anomaly as if the field and the magnetisation were horizontal.

        Q(0, D_f)^2 / (Q_f Q_m),  Q(I, D) = sin I + i cos I cos(azimuth of k - D)

    Parameters
    ----------
    grid : Grid or DataArray
        The total-field anomaly (nT).
    inclination, declination : float, optional
        Of the main field (degrees down, and east of true north).
    date : str, int or date, optional
        Of the survey, to take any missing angle from IGRF-14. The grid then needs a CRS.
    magnetisation_direction : (float, float), optional
        Inclination and declination (degrees), if the magnetisation is not along the field.
    invert : bool
        Turn the lows over magnetic bodies into highs.

    Returns
    -------
    Grid or DataArray
        In nT, with the input's base level.
    """
    directions = _directions(grid, inclination, declination, date, magnetisation_direction, monitor)
    to_equator = ReduceToEquator(*directions, invert)
    return named(through(grid, to_equator, edges, check, monitor), "RTE", filter=to_equator)


@job("pseudogravity", unit="nT")
def pseudo_gravity(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: str | int | datetime.date | None = None,
    magnetisation_direction: tuple[float, float] | None = None,
    density: float = 100.0,
    magnetisation: float = 1.0,
    stable_inclination: float = LOW_LATITUDE,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The gravity anomaly that the magnetic bodies would give, by Poisson's relation (Baranov, 1957).

        G density / (magnetisation mu0 / 4 pi) / (k Q_f Q_m)

    Parameters
    ----------
    grid : Grid or DataArray
        The total-field anomaly (nT).
    inclination, declination : float, optional
        Of the main field (degrees down, and east of true north).
    date : str, int or date, optional
        Of the survey, to take any missing angle from IGRF-14. The grid then needs a CRS.
    magnetisation_direction : (float, float), optional
        Inclination and declination (degrees), if the magnetisation is not along the field.
    density : float
        The bodies' contrast (kg/m3).
    magnetisation : float
        Their magnetisation (A/m).
    stable_inclination : float
        No wave gains more than it would at this inclination (degrees).

    Returns
    -------
    Grid or DataArray
        In mGal, on an arbitrary base level.
    """
    directions = _directions(grid, inclination, declination, date, magnetisation_direction, monitor)
    to_pole = ReduceToPole(*directions, stable_inclination)
    to_pole.note_stabilising(monitor)
    applied = magnetic.pseudo_gravity(to_pole, density=density, magnetisation=magnetisation)
    return named(through(grid, applied, edges, check, monitor), "Pseudo-gravity", unit="mGal", filter=applied)


@job("apparentsusceptibility", unit="nT")
def apparent_susceptibility(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: str | int | datetime.date | None = None,
    intensity: float | None = None,
    top: float | None = None,
    thickness: float | None = None,
    background: float = 0.0,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> ApparentProperty:
    """The susceptibility of a level layer that would give the anomaly. The optimal filter L holds back the noise.

        2 L exp(k top) / (intensity Q_f^2 (1 - exp(-k thickness)))

    Parameters
    ----------
    grid : Grid or DataArray
        The total-field anomaly (nT). One that is already reduced to the pole needs no direction.
    inclination, declination : float, optional
        Of the main field (degrees down, and east of true north).
    date : str, int or date, optional
        Of the survey, to take what is missing from IGRF-14. The grid then needs a CRS.
    intensity : float, optional
        Of the main field (nT). By default from the date, or else 50,000.
    top : float, optional
        The layer's depth below the survey (m). By default, half that of the shallowest fitted sources.
    thickness : float, optional
        In metres. By default the layer has no base.
    background : float
        Added to the contrast, to give rock values (SI).

    Returns
    -------
    ApparentProperty
        `grid`, the contrast with the survey's median (SI), and the `top` and `thickness` used.
    """
    if grid.history.is_at_pole:
        tell = monitor.info if inclination in (None, 90) else monitor.warn
        tell("The grid is already reduced to the pole, so the field is taken as vertical.")
        inclination, declination = 90.0, 0.0
    to_pole = ReduceToPole(Direction(*field_direction(grid, inclination, declination, date, monitor=monitor)))
    to_pole.note_stabilising(monitor)
    intensity = field_intensity(grid, intensity, date, monitor=monitor)
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4))
    layer = layer_susceptibility(extended, to_pole, intensity, top, thickness, monitor.part(0.4, 1))
    return named_layer(layer, background, "Susceptibility", "SI", monitor)


def _directions(
    grid: Grid,
    inclination: float | None,
    declination: float | None,
    date: str | int | datetime.date | None,
    magnetisation: tuple[float, float] | None,
    monitor: Monitor,
) -> tuple[Direction, Direction | None]:
    field = Direction(*field_direction(grid, inclination, declination, date, monitor=monitor))
    monitor.chose("TRUE_NORTH", round(grid.lattice.true_north, 4) + 0.0, "its azimuth on the map, in degrees")
    return field, None if magnetisation is None else Direction(*magnetisation)
