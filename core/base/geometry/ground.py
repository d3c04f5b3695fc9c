"""Turns a raster's transform and CRS into metres on the ground."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..lattice import Array, Georeference, Lattice
from ..monitor import SILENT, Monitor
from ..units import FOOT
from .degrees import looks_like_degrees
from .gdal_errors import gdal_errors, osr
from .transformation import unprojected

# Survey projections such as UTM stay well inside this, and their users expect a 100 m cell to count as 100 m.
_NEGLIGIBLE_SCALE_ERROR = 0.01
_NOTABLE_SCALE_CHANGE = 0.05
# As EPSG spells them, so that GeoTIFF can keep them by their codes.
_UNIT_NAMES = {"metre": 1.0, "kilometre": 1000.0, "foot": FOOT, "US survey foot": 1200 / 3937}


class Units(IntEnum):
    """The units of a grid's coordinates."""

    AUTOMATIC = 0
    METRES = 1
    DEGREES = 2
    FEET = 3


def ground_lattice(
    place: Georeference, shape: tuple[int, int], units: Units = Units.AUTOMATIC, monitor: Monitor = SILENT
) -> Lattice:
    """The cell steps in metres at the grid's centre. `units` overrides the CRS."""
    if units == Units.AUTOMATIC and not place.crs:
        units = _guess_units(place, shape, monitor)
    steps = np.array(place.transform).reshape(2, 3)[:, 1:]
    if units in (Units.METRES, Units.FEET):
        return _lattice(steps * (1.0 if units == Units.METRES else FOOT))
    crs = spatial_reference("EPSG:4326" if units == Units.DEGREES else place.crs)
    if not (crs.IsGeographic() or crs.IsProjected()):
        return _lattice(steps * crs.GetLinearUnits())
    points = _map_points(place, shape)
    jacobians = _metres_per_map_unit(crs, points, float(np.abs(steps).max()) / 100)
    centre = jacobians[0]
    if not (np.isfinite(centre).all() and abs(np.linalg.det(centre)) > 0):
        if crs.IsGeographic():
            raise InputError(
                f"The grid is said to be in degrees, but its centre is at latitude {points[0, 1]:g}. "
                "Assign the right CRS, or set the units of the coordinates (UNITS)."
            )
        monitor.warn(
            "The grid lies outside the area of its CRS. Map units are used as they are, and north is map north."
        )
        return _lattice(steps * crs.GetLinearUnits())
    _warn_of_scale_change(jacobians, monitor)
    # Turn the ground axes so that north is up on the map.
    true_north = -math.atan2(centre[0, 1], centre[1, 1])
    cos, sin = math.cos(true_north), math.sin(true_north)
    to_metres = np.array([[cos, sin], [-sin, cos]]) @ centre
    to_metres[np.abs(to_metres) < 1e-7 * np.abs(to_metres).max()] = 0
    if crs.IsProjected() and np.abs(to_metres / crs.GetLinearUnits() - np.eye(2)).max() < _NEGLIGIBLE_SCALE_ERROR:
        to_metres = np.eye(2) * crs.GetLinearUnits()
    return _lattice(to_metres @ steps, math.degrees(true_north))


def centre_longitude_latitude(
    place: Georeference, shape: tuple[int, int], units: Units = Units.AUTOMATIC
) -> tuple[float, float]:
    """Where on Earth the grid's centre is, in degrees from Greenwich and the equator."""
    centre = _map_points(place, shape)[:1]
    if units == Units.DEGREES or (units == Units.AUTOMATIC and not place.crs and seems_in_degrees(place, shape)):
        return float(centre[0, 0]), float(centre[0, 1])
    crs = spatial_reference(place.crs) if place.crs else None
    if crs is not None and (crs.IsGeographic() or crs.IsProjected()):
        longitude, latitude = np.degrees(_to_radians(crs, centre)[0])
        if math.isfinite(latitude):
            return float(longitude + float(crs.GetAttrValue("PRIMEM", 1) or 0)), float(latitude)
    raise InputError("The grid's place on Earth is unknown, because its CRS is missing or does not fit. Assign one.")


def spatial_reference(definition: str) -> osr.SpatialReference:
    """A CRS with x east and y north, from WKT or an authority code."""
    crs = osr.SpatialReference()
    with gdal_errors("The CRS is not understood ({}). Assign another."):
        if crs.SetFromUserInput(definition) != 0:
            raise RuntimeError(definition[:60])
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def as_wkt(crs: str) -> str:
    """WKT, an authority code or nothing, as WKT or nothing."""
    return crs if not crs or "[" in crs else str(spatial_reference(crs).ExportToWkt())


def local_crs(metres: float) -> str:
    """The WKT of a CRS that has no place on Earth, and a unit of this size."""
    names = (name for name, size in _UNIT_NAMES.items() if math.isclose(size, metres, rel_tol=1e-7))
    name = next(names, "unit")
    return f'LOCAL_CS["Local grid",UNIT["{name}",{_UNIT_NAMES.get(name, metres)!r}]]'


def _lattice(steps: Array, true_north: float = 0.0) -> Lattice:
    (a, c), (b, d) = steps.tolist()
    return Lattice((a, b), (c, d), true_north)


def _map_points(place: Georeference, shape: tuple[int, int]) -> Array:
    """Map coordinates of the centre, then of the four corner cells."""
    height, width = shape
    corners = [(1, x, y) for x in (0.5, width - 0.5) for y in (0.5, height - 0.5)]
    return np.array([(1, width / 2, height / 2), *corners]) @ np.array(place.transform).reshape(2, 3).T


def seems_in_degrees(place: Georeference, shape: tuple[int, int]) -> bool:
    corners = _map_points(place, shape)[1:]
    _, a, c, _, b, d = place.transform
    # Rounded, so that turning a cell of 1 cannot make it smaller.
    cell = round(max(math.hypot(a, b), math.hypot(c, d)), 12)
    return looks_like_degrees(corners[:, 0], corners[:, 1], cell)


def _guess_units(place: Georeference, shape: tuple[int, int], monitor: Monitor) -> Units:
    remedy = "If that is wrong, set the units of the coordinates (UNITS, an advanced parameter) or assign a CRS."
    if seems_in_degrees(place, shape):
        monitor.warn(f"The grid has no CRS, and its extent looks like degrees, so it is taken as such. {remedy}")
        return Units.DEGREES
    monitor.warn(f"The grid has no CRS, so its coordinates are assumed to be metres. {remedy}")
    return Units.METRES


def _to_radians(crs: osr.SpatialReference, points: Array) -> Array:
    """Longitude and latitude on the CRS's own datum; NaN where there are none."""
    radians = (unprojected(points, crs) if crs.IsProjected() else points) * crs.GetAngularUnits()
    return np.where(np.abs(radians[:, 1:]) <= np.pi / 2 + 1e-12, radians, np.nan)


def _metres_per_map_unit(crs: osr.SpatialReference, points: Array, step: float) -> Array:
    """For each point, the matrix from map (x, y) to true (east, north) metres."""
    nudges = np.array([(0, 0), (step, 0), (0, step), (-step, 0), (0, -step)])
    longitude, latitude = _to_radians(crs, (points[:, None] + nudges).reshape(-1, 2)).T.reshape(2, -1, 5)
    # Earth-centred coordinates have no trouble at the poles or the date line.
    squashing = (crs.GetSemiMinor() / crs.GetSemiMajor()) ** 2
    (cos_lon, cos_lat), (sin_lon, sin_lat) = np.cos([longitude, latitude]), np.sin([longitude, latitude])
    normal = crs.GetSemiMajor() / np.sqrt(cos_lat**2 + squashing * sin_lat**2)
    position = normal * np.array([cos_lat * cos_lon, cos_lat * sin_lon, squashing * sin_lat])
    east = [-sin_lon, cos_lon, np.zeros_like(longitude)]
    north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
    moves = (position[..., 1:3] - position[..., 3:]) / (2 * step)
    return np.einsum("dcp,cpm->pdm", np.array([east, north])[..., 0], moves)


def _warn_of_scale_change(jacobians: Array, monitor: Monitor) -> None:
    scales = np.linalg.norm(jacobians, axis=1)
    change = float(np.nanmax(np.abs(scales / scales[0] - 1)))
    if change > _NOTABLE_SCALE_CHANGE:
        monitor.warn(
            f"The map scale varies by up to {100 * change:.0f} % from the grid's centre, where lengths are measured. "
            "Wavelengths and depths are off by as much at the edges. Reproject to a local projection to avoid this."
        )
