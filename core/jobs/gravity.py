"""From a gravimeter's readings to stations, and from stations to anomalies."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.errors import InputError, choice_named, require_between, require_positive
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..base.readings import Readings
from ..base.units import conversion_factor
from ..reductions.bouguer import anomalies, corrections
from ..reductions.bouguer.anomalies import STANDARD_DENSITY, GravityAnomalies, ObservedGravity
from ..reductions.bouguer.corrections import NormalGravity
from ..reductions.bouguer.dem import Sea, cells_of, terrain_correction
from ..reductions.bouguer.density import DensityEstimate, estimate_density
from ..reductions.bouguer.terrain import ground_height
from ..reductions.clock import HOUR
from ..reductions.gravimeter import stations as naming
from ..reductions.gravimeter import survey
from ..reductions.gravimeter.clocks import settle_tides
from ..reductions.gravimeter.network import adjust, plain_adjustment
from ..reductions.gravimeter.occupations import SESSION_GAP, occupy
from ..reductions.gravimeter.readings import KnownStations, MeterReadings, StationPositions
from ..reductions.gravimeter.stations import SharedNames
from ..reductions.gravimeter.survey import GravityStations
from .job import job

# In kg/m3. A judgement: rocks of one kind differ by this much, so a smaller difference is not worth another run.
_SAME_ROCK = 100.0


@job("gravimeter")
def adjust_gravity(
    readings: MeterReadings | Sequence[MeterReadings],
    *,
    base: str = "",
    base_gravity: float | None = None,
    known: KnownStations | None = None,
    positions: StationPositions | None = None,
    utc_offset: float | None = None,
    tide: bool = True,
    place: tuple[float, float] | None = None,
    gradient: float | None = None,
    shared_names: str | int | SharedNames = "automatic",
    session_gap: float = SESSION_GAP / HOUR,
    find_faults: bool = True,
    monitor: Monitor = WARNINGS,
) -> GravityStations:
    """Gravity at each station, by one least-squares adjustment of a relative meter's readings on all days.

        reading + tide + gradient sensor_height = gravity(station) + offset(session) + rate(session) time

    Tares, curved drift and a meter's scale are added where the repeated stations demand them.

    Parameters
    ----------
    readings : MeterReadings or a list of them
        From `read_gravimeter`.
    base : str
        The station that is held. By default, the most occupied.
    base_gravity : float
        Its gravity (mGal). With neither this nor `known`, gravity is relative to the base.
    known : KnownStations
        Stations of known gravity, from `read_known_stations`.
    positions : StationPositions
        From `read_positions`. By default, the meter's own.
    utc_offset : float
        The hours by which the clock is ahead of UTC. By default, what the file and the repeats show.
    tide : bool
        False leaves the readings with whatever tide correction they have.
    place : pair of floats
        The survey's longitude and latitude, for the tide, where the stations have none of their own.
    gradient : float
        The fall of gravity with height (mGal/m), for the sensor's height. By default 0.3086.
    shared_names : str
        For a name that recurs on another line: "automatic", "one station" or "different stations".
    session_gap : float
        A pause of more hours than this starts a session, which has its own offset and drift.
    find_faults : bool
        False fits straight drift alone, and gives every occupation its full weight.

    Returns
    -------
    GravityStations
    """
    shared = choice_named(SharedNames, "shared_names", shared_names)
    require_positive("The pause that ends a session (SESSION_GAP)", session_gap)
    if utc_offset is not None:
        require_between("The clock's hours ahead of UTC (UTC_OFFSET)", utc_offset, -24, 24)
    if gradient is not None:
        require_between("The fall of gravity with height in mGal/m (GRADIENT)", gradient, 0, 1)
    files = [readings] if isinstance(readings, MeterReadings) else readings
    if positions is None and (own := [each.positions for each in files if each.positions is not None]):
        positions = StationPositions.joined(own)
    given = survey.in_order(MeterReadings.joined(files), monitor)
    places, gap = naming.placed(given, positions), session_gap * HOUR
    at_mark = given.gravity + survey.height_correction(given, places.gradient, gradient, monitor)
    given = replace(given, gravity=at_mark)
    given = replace(given, station=naming.station_labels(given, places, shared, gap, monitor))
    occupations, averaging = occupy(given, at_mark, gap)
    ties = naming.ties(occupations.station, base, base_gravity, known, monitor)
    monitor.chose(
        "BASE_USED",
        str(ties.station[0]),
        "a known station" if known else "as given" if base else "the most occupied station",
    )
    tides = survey.Tides(given.meter_tide, ("The readings keep whatever tide correction they had, as was asked.",))
    if tide:
        fit = plain_adjustment(occupations, ties)
        tides = settle_tides(given, survey.tide_places(given, places, place), utc_offset, fit, averaging, monitor)
    for note in tides.notes:
        monitor.info(note)
    monitor.advance(0.3)
    occupations = occupy(given, at_mark - given.meter_tide + tides.correction, gap)[0]
    network = adjust(occupations, ties, find_faults=find_faults, monitor=monitor)
    survey.tell_doubts(network, monitor)
    monitor.chose("REPEATABILITY", network.setup_sd, "mGal, the error of setting up at a station")
    where = survey.station_positions(given.station, places, positions, monitor)
    is_absolute = base_gravity is not None or known is not None
    assumed = given.sensor_height * np.isnan(places.gradient) * (gradient is None)
    sd = np.hypot(network.sd, survey.gradient_errors(given.station, assumed, ties))
    return GravityStations(network.stations, network.gravity, sd, where, ties, is_absolute, network, tides)


@job("bouguer")
def bouguer_anomaly(
    stations: ObservedGravity | GravityStations | Readings,
    *,
    density: float = STANDARD_DENSITY,
    dem: Grid | None = None,
    radius: float | None = None,
    normal: str | int | NormalGravity = "GRS80",
    atmosphere: bool | None = None,
    curvature: bool = True,
    sea: str | int | Sea = "automatic",
    ellipsoidal: bool | None = None,
    geoid: float | Grid | None = None,
    latitude: float | None = None,
    monitor: Monitor = WARNINGS,
) -> GravityAnomalies:
    """Free-air, simple and complete Bouguer anomalies, and the density that the data suggest. This needs GDAL.

        free_air = gravity - normal(latitude) + (0.3087691 - 0.0004398 sin^2 latitude) h - 7.2125e-8 h^2 + atmosphere
        bouguer = free_air - 2 pi G density h
        complete_bouguer = bouguer - (cap - slab) + terrain

    Parameters
    ----------
    stations : ObservedGravity, GravityStations or Readings
        Observed gravity, absolute or relative, in mGal unless they state a unit, with heights.
    density : float
        Of the rock above sea level (kg/m3).
    dem : Grid
        Heights above sea level, in any CRS, for the terrain correction.
    radius : float
        How far the terrain is summed (m). By default, as far as the DEM goes, up to 166.7 km.
    normal : str
        The formula for normal gravity: "GRS80", "GRS67" or "IGF1930".
    atmosphere : bool
        Whether to add the atmospheric correction. By default, with GRS80 alone.
    curvature : bool
        False takes the Earth as flat, in the terrain correction and by leaving out the cap.
    sea : str
        What the DEM's heights below zero are: "automatic", "sea floor" or "dry land".
    ellipsoidal : bool
        Whether the stations' heights are above the ellipsoid. By default, as the heading of their column says.
    geoid : float or Grid
        The geoid's height above the ellipsoid (m), which is taken from the stations' heights.
    latitude : float
        That of the survey's middle, for stations that have no CRS.

    Returns
    -------
    GravityAnomalies
    """
    formula = choice_named(NormalGravity, "The formula for normal gravity", normal)
    has_atmosphere = formula is NormalGravity.GRS80 if atmosphere is None else atmosphere
    density = anomalies.density_in_kg(density, monitor)
    if radius is not None:
        require_between("The terrain's radius in metres (RADIUS)", radius, 1, 2 * corrections.CAP_RADIUS)
    stations = stations.observed if isinstance(stations, GravityStations) else stations
    stations = ObservedGravity(stations) if isinstance(stations, Readings) else stations
    ellipsoidal, count = stations.is_ellipsoidal if ellipsoidal is None else ellipsoidal, len(stations.readings)
    labels = np.array([f"row {n + 1}" for n in range(count)] if stations.names is None else stations.names, str)
    is_usable = anomalies.usable_stations(stations.readings, labels, monitor)
    used, labels = stations.readings.take(is_usable), labels[is_usable]
    gravity, is_absolute = anomalies.gravity_in_mgal(used, monitor)
    latitudes, xy = anomalies.latitudes_and_metres(used, latitude)
    height, is_ellipsoidal = _heights(used, ellipsoidal, geoid, monitor), ellipsoidal and geoid is None
    normal_gravity = corrections.normal_gravity(latitudes, formula)
    free_air = gravity - normal_gravity + corrections.free_air_correction(latitudes, height)
    free_air += has_atmosphere * corrections.atmospheric_correction(height)
    slab = corrections.conventional_slab(height, 1.0, formula)
    cap = curvature * corrections.cap_less_slab(height, 1.0)
    datum = 0.0 if is_absolute else -float(np.median(free_air - density * slab))
    if not is_absolute:
        monitor.warn(
            "The gravity is relative, so the anomalies have an arbitrary level: the median Bouguer anomaly is set to "
            "0. Their shapes are not affected. To join other surveys, tie this one to a station of known gravity."
        )
    free_air += datum
    anomalies.check_size(free_air, labels, monitor)
    ground, terrain = None, np.full(len(used), np.nan)
    local = np.where(anomalies.far_stations(xy), np.nan, free_air)
    if dem is None:
        estimate = estimate_density(xy, local, slab + cap, height)
    else:
        ground = terrain_correction(
            dem.in_unit("m") if conversion_factor(dem.unit, "m") else dem,
            (used.x, used.y, used.crs),
            height,
            labels,
            density=density,
            radius=radius,
            sea=choice_named(Sea, "The treatment of the sea", sea),
            is_curved=curvature,
            is_ellipsoidal=is_ellipsoidal,
            monitor=monitor,
        )
        monitor.chose("RADIUS_USED", ground.radius, "m, or as far as the DEM goes")
        terrain = density * ground.rock + ground.water
        estimate = estimate_density(xy, local + ground.water, slab + cap - ground.rock, height)
    _tell_density(estimate, density, dem is not None, monitor)

    def in_order(values: Array) -> Array:
        whole = np.full((count, *values.shape[1:]), np.nan)
        whole[is_usable] = values
        return whole

    if ground is not None:
        ground = replace(ground, rock=in_order(ground.rock), water=in_order(ground.water))
        ground = replace(ground, dem_height=in_order(ground.dem_height), lacking=in_order(ground.lacking))
    return GravityAnomalies(
        stations,
        xy=in_order(xy),
        gravity=in_order(gravity),
        height=in_order(height),
        normal_gravity=in_order(normal_gravity),
        free_air=in_order(free_air),
        bouguer=in_order(free_air - density * slab),
        cap=in_order(density * cap),
        terrain=in_order(terrain),
        complete_bouguer=in_order(free_air - density * (slab + cap) + terrain),
        density=density,
        estimate=estimate,
        formula=formula,
        has_atmosphere=has_atmosphere,
        is_curved=curvature,
        is_ellipsoidal=is_ellipsoidal,
        datum=datum,
        dem=ground,
    )


def _heights(stations: Readings, ellipsoidal: bool, geoid: float | Grid | None, monitor: Monitor) -> Array:
    height = np.asarray(stations.height)
    if isinstance(geoid, Grid):
        undulation = ground_height(geoid.values, *cells_of(geoid, stations.x, stations.y, stations.crs))
        if np.isnan(undulation).any():
            raise InputError("The geoid (GEOID) does not cover all the stations. Use one that does.")
    elif geoid is not None:
        undulation = np.array([geoid])
    else:
        if ellipsoidal:
            monitor.warn(
                "The heights are above the ellipsoid, and are used as they are. The results are then gravity "
                "disturbances, which differ from published anomalies by 0.31 mGal (free-air) or 0.20 mGal (Bouguer) "
                "for each metre of the geoid's height. For the usual anomalies, give that height (GEOID_HEIGHT) or a "
                "grid of it (GEOID)."
            )
        return height
    # The geoid lies from 107 m below the ellipsoid to 86 m above it.
    require_between("The geoid's height in metres", float(undulation[np.argmax(np.abs(undulation))]), -120, 120)
    monitor.chose("GEOID_USED", float(undulation.mean()), "m on average, taken from the heights")
    return np.asarray(height - undulation)


def _tell_density(estimate: DensityEstimate, density: float, has_dem: bool, monitor: Monitor) -> None:
    monitor.chose("DENSITY_USED", density, "kg/m3")
    if not estimate.is_resolved:
        monitor.info(
            "The terrain cannot tell the density: there is too little relief between stations, or too few of them."
        )
        return
    monitor.chose("DENSITY_ESTIMATE", estimate.density, "kg/m3, from the way that gravity follows the ground")
    monitor.chose("DENSITY_SD", estimate.sd, "kg/m3")
    if abs(estimate.density - density) <= max(3 * estimate.sd, _SAME_ROCK):
        return
    suggested = f"{round(estimate.density, -1):,.0f} ± {10 * math.ceil(estimate.sd / 10)}"
    if has_dem or estimate.density > density:
        monitor.warn(
            f"The data suggest a density of {suggested} kg/m3, but {density:,.0f} was used, so the Bouguer anomaly "
            "will follow the hills. Consider that density (DENSITY)."
        )
    else:
        monitor.warn(
            f"The data suggest a density of {suggested} kg/m3, but {density:,.0f} was used. With no terrain "
            "correction the estimate is too low in steep country, so give a DEM (DEM) before you change the density."
        )
