"""The anomalies of a gravity survey, and the checks on what goes into them."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import could_be_degrees
from ...base.geometry.ground import spatial_reference
from ...base.geometry.projection import require_possible
from ...base.geometry.reprojection import reprojected
from ...base.lattice import Array, metres_per_degree
from ...base.monitor import Monitor
from ...base.readings import Readings
from ...base.units import conversion_factor
from ..columns import quoted
from .corrections import NormalGravity
from .dem import DEGREES, Terrain
from .density import DensityEstimate

# In kg/m3: the conventional density of the upper crust.
STANDARD_DENSITY = 2670.0
# In mGal: gravity anywhere on the Earth's surface.
_EARTH_GRAVITY = (975_000.0, 984_000.0)
# In metres: from below the Dead Sea to above Everest.
_LAND_HEIGHTS = (-500.0, 9000.0)
# In mGal: no anomaly on Earth is as large.
_LARGEST_ANOMALY = 1000.0
# A judgement: this many times as far out as nine tenths of the stations, one would shrink the rest to a spot on a map.
_FAR_OUTSIDE = 5.0
_ANOMALY_NAME = re.compile(r"(?i)boug|free.?air|anomal|^(?:faa|[cs]ba|iso)\b")


@dataclass(frozen=True, eq=False)
class ObservedGravity:
    """Stations' `readings` of gravity with their heights, their `names` if they have any, and the kind of height."""

    readings: Readings
    names: Array | None = None
    is_ellipsoidal: bool = False


@dataclass(frozen=True, eq=False)
class GravityAnomalies:
    """Anomalies and their terms in mGal, for each of `stations` in the order given, and NaN where one lacks something.

    `bouguer` is the simple anomaly, with a flat slab. `complete_bouguer` also has `cap` taken off and `terrain` added;
    the two are NaN with no DEM. `height` is in metres, above the ellipsoid if `is_ellipsoidal`. `datum` is what was
    added to relative gravity, and 0 for absolute. `estimate` is the density that the data suggest; `density` was used.
    `xy` holds east and north metres from the survey's middle.
    """

    stations: ObservedGravity
    xy: Array
    gravity: Array
    height: Array
    normal_gravity: Array
    free_air: Array
    bouguer: Array
    cap: Array
    terrain: Array
    complete_bouguer: Array
    density: float
    estimate: DensityEstimate
    formula: NormalGravity
    has_atmosphere: bool
    is_curved: bool
    is_ellipsoidal: bool
    datum: float
    dem: Terrain | None

    @property
    def extent(self) -> tuple[float, float, float, float] | None:
        """West, east, south and north of the survey itself, if any station lies far outside it."""
        is_far, readings = far_stations(self.xy), self.stations.readings
        if not is_far.any():
            return None
        places = np.column_stack([readings.x, readings.y])[~is_far & np.isfinite(self.bouguer)]
        margin = np.ptp(places, axis=0) / 20
        (west, south), (east, north) = (places.min(axis=0) - margin).tolist(), (places.max(axis=0) + margin).tolist()
        return west, east, south, north


def far_stations(xy: Array) -> Array:
    """Those, such as a base in town, that lie far outside the survey. `xy` is in metres from its middle."""
    distance = np.hypot(*xy.T)
    known = np.sort(distance[np.isfinite(distance)])
    radius = known[int(0.9 * (len(known) - 1))]
    return np.asarray((distance > _FAR_OUTSIDE * radius) & (radius > 0))


def density_in_kg(density: float, monitor: Monitor) -> float:
    if 0.5 <= density <= 6:
        monitor.info(f"The density of {density:g} is taken to be in g/cm3.")
        return 1000 * density
    if not 500 <= density <= 6000:
        raise InputError(f"The density (DENSITY) must be from 500 to 6,000 kg/m3, not {density:g}. The usual is 2670.")
    return density


def absolute_unit(values: Array) -> tuple[str, float] | None:
    """The unit in which these would be absolute gravity, and the mGal in it. None for relative gravity."""
    level, spread = float(np.nanmedian(values)), float(np.nanstd(values))
    for unit, size in (("mGal", 1.0), ("µGal", 1e-3), ("µm/s²", 0.1), ("Gal", 1e3), ("m/s²", 1e5)):
        # A relative value of 9.8 or 980 is as likely as any, but a survey in so large a unit hardly varies.
        if _EARTH_GRAVITY[0] < level * size < _EARTH_GRAVITY[1] and (size <= 1 or spread * size < _LARGEST_ANOMALY / 4):
            return unit, size
    return None


def gravity_in_mgal(stations: Readings, monitor: Monitor) -> tuple[Array, bool]:
    """The values, and whether they are absolute."""
    factor = conversion_factor(stations.unit or "mGal", "mGal")
    if factor is None:
        raise InputError(
            f"The values are in {stations.unit}, which is no unit of gravity. Check their column (VALUE_FIELD)."
        )
    unit, size = absolute_unit(stations.values * factor) or ("", 1.0)
    if unit and (size == 1 or not stations.unit):
        if size != 1:
            monitor.warn(f"From their size, the values are taken to be absolute gravity in {unit}.")
        return stations.values * factor * size, True
    if _ANOMALY_NAME.search(stations.name):
        raise InputError(
            f"The column '{stations.name:.40}' seems to hold an anomaly already, and would be corrected twice. Give "
            "the column of observed gravity (VALUE_FIELD), or rename this one if it is that."
        )
    return stations.values * factor, False


def latitudes_and_metres(stations: Readings, latitude: float | None) -> tuple[Array, Array]:
    """Each station's latitude, and its east and north metres from the survey's middle."""
    x, y, crs = stations.x, stations.y, spatial_reference(stations.crs) if stations.crs else None
    if crs is None or crs.IsLocal():
        if latitude is None:
            raise InputError(
                "Normal gravity needs the stations' latitudes, but their coordinates have no CRS. Give it (CRS), or "
                "for a local grid whose y points north, give the survey's latitude (LATITUDE)."
            )
        xy = np.column_stack([x - np.median(x), y - np.median(y)]) * (crs.GetLinearUnits() if crs else 1.0)
        return latitude + xy[:, 1] / metres_per_degree(latitude)[1], xy
    require_possible(stations)
    longitudes, latitudes = reprojected(x, y, stations.crs, DEGREES)
    if np.isnan(latitudes).any() or not could_be_degrees(longitudes, latitudes):
        raise InputError(
            f"The stations' coordinates do not fit {crs.GetName()}. Check their CRS (CRS) and their columns."
        )
    east = (longitudes - longitudes[0] + 180) % 360 - 180
    middle = float(np.median(latitudes))
    return latitudes, np.column_stack([east - np.median(east), latitudes - middle]) * metres_per_degree(middle)


def usable_stations(stations: Readings, names: Array, monitor: Monitor) -> Array:
    if stations.height is None or np.isnan(stations.height).all():
        raise InputError(
            "The stations have no heights. Give their column (HEIGHT_FIELD). For a gravimeter's stations, give that "
            "tool a table of positions with heights."
        )
    is_usable = np.isfinite(stations.x + stations.y + stations.values + stations.height)
    if not is_usable.any():
        raise InputError("No station has a position, a height and a value. Check the columns.")
    if not is_usable.all():
        monitor.warn(
            f"These stations lack a position, a height or a value, and have no anomaly: {quoted(names[~is_usable])}."
        )
    is_odd = (stations.height < _LAND_HEIGHTS[0]) | (stations.height > _LAND_HEIGHTS[1])
    if is_odd.any():
        monitor.warn(f"These stations have heights that no land has: {quoted(names[is_odd])}. Check their unit.")
    return np.asarray(is_usable)


def check_size(free_air: Array, names: Array, monitor: Monitor) -> None:
    is_huge = np.abs(free_air) > _LARGEST_ANOMALY
    if is_huge.any():
        monitor.warn(
            f"These stations have free-air anomalies of over {_LARGEST_ANOMALY:,.0f} mGal, more than any on Earth: "
            f"{quoted(names[is_huge])}. Check their gravity, their heights and the units of both."
        )
