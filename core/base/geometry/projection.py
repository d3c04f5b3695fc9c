"""Chooses a projected CRS for a survey, and moves its readings there."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.polynomial.polynomial import polyvander2d

from ..errors import InputError
from ..lattice import Array, Georeference, metres_per_degree
from ..monitor import SILENT, Monitor
from ..readings import Readings
from .degrees import could_be_degrees, unwrap_longitudes
from .gdal_errors import osr
from .ground import ground_lattice, spatial_reference
from .transformation import POINTS_AT_ONCE, geographic_of, transformed_points, unprojected

# Within this many metres of its central meridian, a UTM zone's scale is right to half a percent.
_UTM_REACH = 650_000.0
# The UTM zones end at 80 degrees south.
_UTM_LATITUDE = 80.0
# Beyond this latitude, a stereographic map about the pole is true to scale to a thousandth.
_POLAR_LATITUDE = 86.4
# A long survey is projected by a polynomial of this degree, if that is right to this many map units on a lattice of so
# many nodes a side. These are judgements: no fix is as good as a millimetre.
_DEGREE = 4
_TOLERANCE = 1e-3
_LATTICE_NODES = 40
# Degrees by which a survey may overstep the area that its CRS is meant for.
_AREA_MARGIN = 5.0


def require_possible(readings: Readings) -> None:
    """Refuse impossible or swapped coordinates."""
    crs, x, y = spatial_reference(readings.crs), readings.x, readings.y
    if crs.IsGeographic() and not could_be_degrees(x, y):
        if could_be_degrees(y, x):
            raise InputError(
                f"Latitude and longitude seem to be swapped: the latitudes reach {y[np.abs(y).argmax()]:g}. Give the "
                "longitude as x (X_FIELD) and the latitude as y (Y_FIELD)."
            )
        raise InputError(
            f"The CRS is in degrees, but the coordinates reach {np.abs(x).max():,.0f} and {np.abs(y).max():,.0f}. Give "
            "the CRS that they are in (CRS)."
        )
    middle = np.array([[np.median(x), np.median(y)]])
    if not _within_area(crs, middle) and _within_area(crs, middle[:, ::-1]):
        what = "Latitude and longitude" if crs.IsGeographic() else "Easting and northing"
        raise InputError(
            f"{what} seem to be swapped: x = {middle[0, 0]:.7g}, y = {middle[0, 1]:.7g} is outside the area of "
            f"{crs.GetName()}, and the other way round is inside. Give the columns (X_FIELD and Y_FIELD)."
        )


def metres_from_middle(readings: Readings) -> Array:
    """Roughly how far each reading is from the survey's median place, even across the 180th meridian or a pole."""
    crs = spatial_reference(readings.crs)
    if crs.IsGeographic():
        axes, metres = _directions(readings.x, readings.y), crs.GetSemiMajor()
    else:
        axes, metres = np.array([readings.x, readings.y]), crs.GetLinearUnits()
    middle = np.median(axes[:, :: len(readings) // 10_000 + 1], axis=1, keepdims=True)
    return metres * np.sqrt(np.square(axes - middle).sum(axis=0))


def _directions(longitudes: Array, latitudes: Array) -> Array:
    """Unit vectors from the Earth's centre, as three rows."""
    east, north = np.radians(longitudes), np.radians(latitudes)
    from_axis = np.cos(north)
    return np.array([from_axis * np.cos(east), from_axis * np.sin(east), np.sin(north)])


def _within_area(crs: osr.SpatialReference, point: Array) -> bool:
    area = crs.GetAreaOfUse()
    if area is None:
        return True
    longitude, latitude = unprojected(point, crs)[0].tolist()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    across = (longitude - area.west_lon_degree + _AREA_MARGIN) % 360 if math.isfinite(longitude) else math.inf
    is_between = area.south_lat_degree - _AREA_MARGIN < latitude < area.north_lat_degree + _AREA_MARGIN
    return bool(is_between and across < width + 2 * _AREA_MARGIN)


def on_map(readings: Readings, wanted: str, monitor: Monitor = SILENT) -> tuple[Readings, float]:
    """The readings in the wanted CRS, or else in one that is true to scale there; and the metres in its unit.

    Readings that are left out have no say in the choice, and may come to no place.
    """
    source, xy = spatial_reference(readings.crs), np.column_stack([readings.x, readings.y])
    used = readings.reasons == 0
    sample = xy[used][:: used.sum() // 10_000 + 1]
    if source.IsGeographic():
        sample[:, 0] = unwrap_longitudes(sample[:, 0])
    target = spatial_reference(wanted) if wanted else source
    if wanted and not (target.IsProjected() or target.IsLocal()):
        raise InputError("The grid's CRS (TARGET_CRS) must be a projected one. Leave it empty to have one chosen.")
    if not wanted and (source.IsGeographic() or not math.isclose(_scale(source, sample), source.GetLinearUnits())):
        target = _suitable_projection(geographic_of(source), unprojected(sample, source))
    if not target.IsSame(source):
        _check_area(source, target, np.median(sample, axis=0, keepdims=True), monitor)
        xy[used] = _moved_in_bulk(xy[used], source, target, monitor)
        if not np.isfinite(xy[used]).all():
            raise InputError(
                f"The readings cannot be put in {target.GetName()}. Check their CRS (CRS), and the grid's."
            )
        unused = ~used & np.isfinite(xy[:, 0] + xy[:, 1])
        xy[unused] = transformed_points(xy[unused], source, target)
        sample = transformed_points(sample, source, target)
        monitor.info(f"The readings are projected to {target.GetName()}.")
    return replace(readings, x=xy[:, 0], y=xy[:, 1], crs=target.ExportToWkt()), _scale(target, sample)


def _check_area(source: osr.SpatialReference, target: osr.SpatialReference, middle: Array, monitor: Monitor) -> None:
    if _within_area(target, transformed_points(middle, source, target)):
        return
    outside = f"x = {middle[0, 0]:.7g}, y = {middle[0, 1]:.7g} is outside the area of {target.GetName()}"
    if _within_area(target, transformed_points(middle[:, ::-1], source, target)):
        raise InputError(
            f"The coordinates seem to be swapped: {outside}, and the other way round is inside. Give the columns "
            "(X_FIELD and Y_FIELD)."
        )
    monitor.warn(f"The survey's middle at {outside}, so the grid may be distorted or misplaced. Check the CRS.")


def to_degrees(xy: Array, crs: str) -> Array:
    """Longitudes from Greenwich and latitudes."""
    source = spatial_reference(crs) if crs else None
    if source is None or not source.IsProjected():
        raise InputError("The main field cannot be removed, as the survey's place on Earth is unknown. Give its CRS.")
    return transformed_points(xy, source, spatial_reference("EPSG:4326"))


def extent_on_map(extent: Sequence[float], extent_crs: str, crs: str) -> Sequence[float]:
    """West, east, south and north of a box in another CRS."""
    source, target = spatial_reference(extent_crs), spatial_reference(crs)
    if source.IsSame(target):
        return extent
    lattice = np.meshgrid(np.linspace(extent[0], extent[1], 21), np.linspace(extent[2], extent[3], 21))
    x, y = transformed_points(np.reshape(lattice, (2, -1)).T, source, target).T
    return x.min(), x.max(), y.min(), y.max()


def _scale(crs: osr.SpatialReference, xy: Array) -> float:
    x, y = np.median(xy, axis=0).tolist()
    return math.sqrt(ground_lattice(Georeference((x, 1, 0, y, 0, -1), crs.ExportToWkt()), (1, 1)).cell_area)


def _suitable_projection(geographic: osr.SpatialReference, degrees: Array) -> osr.SpatialReference:
    """UTM on the survey's own datum or, for a survey too wide or too near a pole, stereographic about its middle."""
    longitudes, latitudes = unwrap_longitudes(degrees[:, 0]), degrees[:, 1]
    longitude, latitude = (float(axis.min() + axis.max()) / 2 for axis in (longitudes, latitudes))
    if np.ptp(longitudes) > 90 and np.abs(latitudes).min() > 45:
        # Round a pole, the middle of the longitudes and latitudes is not that of the survey.
        x, y, z = _directions(longitudes, latitudes).mean(axis=1).tolist()
        longitude, latitude = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
    zone = math.floor((longitude + 180) / 6)
    reach = np.abs(longitudes - (6 * zone - 177)).max() * metres_per_degree(np.abs(latitudes).min())[0]
    crs, datum = osr.SpatialReference(), geographic.GetName()
    crs.CopyGeogCSFrom(geographic)
    if abs(latitude) > _POLAR_LATITUDE:
        crs.SetProjCS(f"{datum} / stereographic about the {'North' if latitude > 0 else 'South'} Pole")
        crs.SetPS(math.copysign(90, latitude), 0.0, 1.0, 0.0, 0.0)
    elif reach < _UTM_REACH and np.abs(latitudes).max() < _UTM_LATITUDE:
        crs.SetProjCS(f"{datum} / UTM zone {zone % 60 + 1}{'N' if latitude >= 0 else 'S'}")
        crs.SetUTM(zone % 60 + 1, latitude >= 0)
        if datum == "WGS 84":
            crs.ImportFromEPSG((32601 if latitude >= 0 else 32701) + zone % 60)
    else:
        longitude, latitude = round((longitude + 180) % 360 - 180, 1), round(latitude, 1)
        crs.SetProjCS(f"{datum} / stereographic about {longitude:g}, {latitude:g}")
        crs.SetOS(latitude, longitude, 1.0, 0.0, 0.0)
    return spatial_reference(crs.ExportToWkt())


def _moved_in_bulk(xy: Array, source: osr.SpatialReference, target: osr.SpatialReference, monitor: Monitor) -> Array:
    """As `transformed_points`, but by a polynomial where that proves as good, which is much quicker."""
    if len(xy) <= POINTS_AT_ONCE:
        return transformed_points(xy, source, target, monitor)
    low, high = np.array([[axis.min(), axis.max()] for axis in xy.T]).T
    middle, half = (low + high) / 2, np.maximum(high - low, 1e-9) / 2
    nodes = np.reshape(np.meshgrid(*[np.linspace(-1, 1, _LATTICE_NODES)] * 2), (2, -1)).T
    exact = transformed_points(middle + half * nodes, source, target)
    if not np.isfinite(exact).all():
        return transformed_points(xy, source, target, monitor)
    powers = polyvander2d(nodes[:, 0], nodes[:, 1], [_DEGREE, _DEGREE])
    coefficients = np.linalg.lstsq(powers, exact, rcond=None)[0]
    if np.abs(powers @ coefficients - exact).max() > _TOLERANCE:
        return transformed_points(xy, source, target, monitor)
    parts = np.array_split((xy - middle) / half, len(xy) // 5000)
    return np.concatenate([polyvander2d(part[:, 0], part[:, 1], [_DEGREE, _DEGREE]) @ coefficients for part in parts])
