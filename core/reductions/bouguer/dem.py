"""Puts stations on a DEM, checks that the two agree, and gives the terrain correction with the sea."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ...base.errors import InputError
from ...base.geometry.ground import spatial_reference
from ...base.geometry.reprojection import reprojected
from ...base.grid import Grid
from ...base.lattice import Array, metres_per_degree
from ...base.monitor import Monitor
from ...base.units import FOOT
from ...base.wording import length
from ..columns import listed, quoted, robust_deviation
from .corrections import CAP_RADIUS
from .terrain import DemPlaces, ground_height, terrain_effect

DEGREES = "EPSG:4326"
# In kg/m3.
SEA_WATER = 1030.0
# In metres: the outer edge of Hammer's zone M, to which local surveys are usually corrected.
_USUAL_REACH = 22_000.0
# In mGal. A judgement: the accuracy of an ordinary Bouguer anomaly, whose heights are good to half a metre.
_NOTICEABLE = 0.1
# In metres. SRTM is specified to 16 m, so a station further than this from a DEM is suspect.
_FAR_OFF = 20.0
# In metres. A judgement: trees lift a DEM by less than this, and the geoid usually lies further from the ellipsoid.
_DATUM_SHIFT = 10.0
# In metres: a station within this of sea level, over deeper water, is afloat.
_AFLOAT = 1.0
# In degrees: about a metre, over which any projection is linear.
_STEP = 1e-5


class Sea(Enum):
    """What a DEM's heights below zero are."""

    AUTOMATIC = 0
    SEA_FLOOR = 1
    DRY_LAND = 2


@dataclass(frozen=True, eq=False)
class Terrain:
    """The correction at each station is `rock` times the density, plus `water` (mGal). It is NaN off the DEM.

    `dem_height` is the DEM's at the station, and `lacking` an estimate of the mGal that lie beyond its edges.
    """

    rock: Array
    water: Array
    dem_height: Array
    lacking: Array
    radius: float
    has_sea: bool


def _on_earth(crs: str) -> str:
    """The CRS, or nothing for a local grid."""
    return crs if crs and not spatial_reference(crs).IsLocal() else ""


def cells_of(grid: Grid, x: Array, y: Array, crs: str) -> Array:
    """Rows and columns from the first cell's centre. Places or a grid with no CRS are taken to be in the other's."""
    own = _on_earth(grid.georeference.crs if grid.georeference else "")
    if own and _on_earth(crs):
        x, y = reprojected(x, y, crs, own)
    (left, *x_steps), (top, *y_steps) = grid.transform[:3], grid.transform[3:]
    if own and spatial_reference(own).IsGeographic():
        middle = left + x_steps[0] * grid.shape[1] / 2
        x = middle + (x - middle + 180) % 360 - 180
    return np.asarray((np.linalg.inv([x_steps, y_steps]) @ [x - left, y - top])[::-1] - 0.5)


def _on_dem(dem: Grid, x: Array, y: Array, crs: str, height: Array) -> DemPlaces:
    cells = cells_of(dem, x, y, crs)
    steps = np.tile(np.transpose([dem.lattice.row_step, dem.lattice.column_step]), (len(x), 1, 1))
    if own := _on_earth(dem.georeference.crs if dem.georeference else ""):
        # A cell's size on the ground changes across a DEM in degrees, or in Mercator's projection.
        longitude, latitude = reprojected(x, y, _on_earth(crs) or own, DEGREES)
        here = cells_of(dem, longitude, latitude, DEGREES)
        moved = [cells_of(dem, longitude + east, latitude + north, DEGREES) for east, north in _STEP * np.eye(2)]
        metres = _STEP * np.array([metres_per_degree(each) for each in np.nan_to_num(latitude)])
        per_metre = (np.array(moved) - here).T / metres[:, None]
        is_placed = np.isfinite(per_metre).all(axis=(1, 2))
        steps[is_placed] = np.linalg.inv(per_metre[is_placed])
    return DemPlaces(cells[0], cells[1], height, steps, np.ones(len(x), bool))


def terrain_correction(
    dem: Grid,
    places: tuple[Array, Array, str],
    height: Array,
    names: Array,
    *,
    density: float,
    radius: float | None,
    sea: Sea,
    is_curved: bool,
    is_ellipsoidal: bool,
    monitor: Monitor,
) -> Terrain:
    """`places` has x, y and their CRS, and `names` is for messages."""
    stations = _on_dem(dem, *places, height)
    ground = ground_height(dem.values, stations.row, stations.column)
    is_on = np.isfinite(ground)
    if not is_on.any():
        raise InputError(
            "No station lies on the DEM. Check that it covers the survey, and that the stations' CRS (CRS) and the "
            "DEM's are right."
        )
    if not is_on.all():
        monitor.warn(
            f"These stations lie off the DEM or in its gaps, and have no terrain correction: {quoted(names[~is_on])}."
        )
    stations, under = stations.take(is_on), ground[is_on]
    if is_ellipsoidal:
        stations = replace(stations, height=stations.height - np.median(stations.height - under))
    reach = CAP_RADIUS if radius is None else radius
    values, stations = _cropped(dem.values, stations, reach)
    has_sea = _has_sea(values, stations.height, under, sea, monitor)
    is_afloat = has_sea & (np.abs(stations.height) <= _AFLOAT) & (under < -_AFLOAT)
    stations = replace(stations, is_on_ground=~is_afloat)
    _check_heights(stations.height[~is_afloat], under[~is_afloat], names[is_on][~is_afloat], monitor)
    needed = _USUAL_REACH if radius is None else radius
    rock, water, lacking = np.full((3, len(height)), np.nan)
    share = 0.5 if has_sea else 1.0
    rock[is_on], lacking[is_on] = terrain_effect(
        values, stations, reach, needed, is_curved=is_curved, monitor=monitor.part(0, share)
    )
    water[is_on] = 0
    if has_sea:
        # Water fills the space between the ground and a surface that is nowhere below sea level.
        surface, _ = terrain_effect(
            np.maximum(values, 0), stations, reach, needed, is_curved=is_curved, monitor=monitor.part(share, 1)
        )
        water[is_on] = SEA_WATER * (surface - rock[is_on])
    _check_reach(density * lacking, needed, bool(np.isnan(values).any()), names, monitor)
    return Terrain(rock, water, ground, density * lacking, reach, has_sea)


def _cropped(values: Array, stations: DemPlaces, radius: float) -> tuple[Array, DemPlaces]:
    """To the cells in reach, with a tenth to spare for the blocks that straddle the radius."""
    margins = 1.1 * radius * np.linalg.norm(np.linalg.inv(stations.steps), axis=2).max(axis=0) + 2
    rows, columns = (
        slice(max(int(place.min() - margin), 0), int(place.max() + margin) + 1)
        for place, margin in zip((stations.row, stations.column), margins)
    )
    return values[rows, columns], replace(
        stations, row=stations.row - rows.start, column=stations.column - columns.start
    )


def _has_sea(values: Array, height: Array, under: Array, sea: Sea, monitor: Monitor) -> bool:
    if sea is Sea.DRY_LAND or not (values < 0).any():
        return False
    if sea is Sea.AUTOMATIC and ((height < -_AFLOAT) & (under < 0)).any():
        monitor.warn(
            "Some stations are below sea level, so the DEM's heights below zero are taken as dry land. If they are the "
            "sea floor, say so (SEA)."
        )
        return False
    return True


def _check_heights(height: Array, under: Array, names: Array, monitor: Monitor) -> None:
    if not len(height):
        return
    misfit = height - under
    shift = float(np.median(misfit))
    spread = robust_deviation(misfit - shift)
    if abs(shift) > _DATUM_SHIFT:
        if min(np.median(np.abs(height * scale - under)) for scale in (FOOT, 1 / FOOT)) < abs(shift) / 4:
            monitor.warn(
                f"The stations' heights are about {np.median(height) / np.median(under):.2f} times the DEM's, so one "
                "of the two seems to be in feet. The anomalies are wrong until both are in metres. A column of feet "
                "can be headed 'elevation (ft)'."
            )
        else:
            monitor.warn(
                f"The stations' heights differ from the DEM's by {shift:+.0f} m on the whole. They may be above the "
                "ellipsoid, as a GPS gives them, and not above sea level. If so, give the geoid's height "
                "(GEOID_HEIGHT)."
            )
    is_far = np.abs(misfit - shift) > max(_FAR_OFF, 5 * spread)
    if is_far.any():
        worst = np.flatnonzero(is_far)[np.argsort(-np.abs(misfit[is_far]))]
        entries = [f"'{names[n]}' ({misfit[n]:+.0f} m)" for n in worst]
        monitor.warn(
            "These stations are far above or below the DEM: "
            f"{listed(entries)}. Check their heights and positions: each "
            "metre of height is worth 0.2 mGal."
        )
    if spread > _FAR_OFF:
        monitor.warn(
            f"The stations' heights scatter by {spread:.0f} m about the DEM's. The DEM is too coarse for the ground "
            "near them, or the stations are misplaced on it: check their CRS (CRS)."
        )


def _check_reach(lacking: Array, needed: float, has_gaps: bool, names: Array, monitor: Monitor) -> None:
    is_short = np.nan_to_num(lacking) > _NOTICEABLE
    if is_short.any():
        worst = int(np.nanargmax(lacking))
        monitor.warn(
            f"The DEM ends too near to {is_short.sum():,} of the {len(lacking):,} stations. If the ground out to "
            f"{length(needed)} is as rough as the rest, their corrections are too small by up to "
            f"{lacking[worst]:.2f} mGal, at '{names[worst]}'. Use a DEM that reaches {length(needed)} beyond the "
            "survey."
        )
        if has_gaps:
            monitor.warn(
                "The DEM has gaps, which add nothing to the correction. If they are the sea, fill them with the depths "
                "of the sea floor, or with 0."
            )
