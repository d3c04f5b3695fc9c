"""The Earth's main magnetic field, by IAGA's International Geomagnetic Reference Field, 14th generation."""

from __future__ import annotations

import calendar
import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass

from ..base.constants import WGS84_RADIUS, WGS84_SQUASHING
from ..base.errors import InputError, require_between
from .igrf_coefficients import COEFFICIENTS

FIRST_YEAR, LAST_YEAR = min(COEFFICIENTS), max(COEFFICIENTS)
# IGRF-14 has a model every five years,
_EPOCH_STEP = 5
# to this degree,
_DEGREE = 13
# on a sphere of this radius in metres.
_REFERENCE_RADIUS = 6_371_200.0


@dataclass(frozen=True)
class MainField:
    """Inclination (degrees, positive down), declination (degrees east of true north) and intensity (nT)."""

    inclination: float
    declination: float
    intensity: float


def main_field(longitude: float, latitude: float, date: datetime.date, height: float = 0.0) -> MainField:
    """The field at a geodetic position in degrees, `height` metres above the WGS 84 ellipsoid.

    The last five years' secular variation runs on to the end of 2030.
    """
    if not FIRST_YEAR <= date.year <= LAST_YEAR:
        raise InputError(
            f"IGRF-14 covers {FIRST_YEAR} to {LAST_YEAR}, not {date.year}. Give the inclination and declination."
        )
    require_between("The longitude", longitude, -720, 720)
    require_between("The latitude", latitude, -90, 90)
    require_between("The height", height, -1e5, 1e8)
    # East has no meaning at the pole itself, but has a limit along each meridian.
    geodetic = math.radians(max(min(latitude, 90 - 1e-7), 1e-7 - 90))
    normal = WGS84_RADIUS / math.sqrt(math.cos(geodetic) ** 2 + WGS84_SQUASHING * math.sin(geodetic) ** 2)
    from_axis = (normal + height) * math.cos(geodetic)
    from_equator = (normal * WGS84_SQUASHING + height) * math.sin(geodetic)
    geocentric = math.atan2(from_equator, from_axis)
    north, east, down = _spherical_field(
        _coefficients(date), math.radians(longitude), geocentric, math.hypot(from_axis, from_equator)
    )
    cos, sin = math.cos(geodetic - geocentric), math.sin(geodetic - geocentric)
    north, down = north * cos + down * sin, down * cos - north * sin
    return MainField(
        math.degrees(math.atan2(down, math.hypot(north, east))),
        math.degrees(math.atan2(east, north)),
        math.hypot(north, east, down),
    )


def _coefficients(date: datetime.date) -> Iterator[float]:
    """The Gauss coefficients in their stored order, linear in time between epochs."""
    year = date.year + (date.timetuple().tm_yday - 1) / (365 + calendar.isleap(date.year))
    epoch = min(date.year - date.year % _EPOCH_STEP, LAST_YEAR - _EPOCH_STEP)
    before, after = (COEFFICIENTS[start].split() for start in (epoch, epoch + _EPOCH_STEP))
    for index in range(_DEGREE * (_DEGREE + 2)):
        first, last = (float(model[index]) if index < len(model) else 0.0 for model in (before, after))
        yield first + (last - first) * (year - epoch) / _EPOCH_STEP


def _spherical_field(
    coefficients: Iterator[float], longitude: float, latitude: float, radius: float
) -> tuple[float, float, float]:
    """North, east and down on the sphere: minus the gradient of a sum((a/r)^(n+1) (g cos + h sin)(m lon) P(n,m))."""
    sin, cos = math.sin(latitude), math.cos(latitude)
    # Schmidt's semi-normalised Legendre functions, by degree and order.
    legendre = {(0, 0): 1.0}
    north = east = down = 0.0
    for n in range(1, _DEGREE + 1):
        falloff = (_REFERENCE_RADIUS / radius) ** (n + 2)
        for m in range(n + 1):
            lower, root = legendre.get((n - 1, m), 0.0), math.sqrt(n * n - m * m)
            if m < n:
                lowest = math.sqrt((n - 1) ** 2 - m * m) * legendre.get((n - 2, m), 0.0)
                value = ((2 * n - 1) * sin * lower - lowest) / root
            else:
                value = cos * legendre[n - 1, n - 1] * (math.sqrt(1 - 0.5 / n) if n > 1 else 1.0)
            legendre[n, m] = value
            g, h = next(coefficients), next(coefficients) if m else 0.0
            wave = g * math.cos(m * longitude) + h * math.sin(m * longitude)
            north += falloff * wave * (n * sin * value - root * lower) / cos
            east += falloff * m * (g * math.sin(m * longitude) - h * math.cos(m * longitude)) * value / cos
            down -= falloff * (n + 1) * wave * value
    return north, east, down
