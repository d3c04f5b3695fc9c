"""The Earth tide, by Longman's (1959) formulas. The letters in the comments are his."""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike

from ...base.constants import GRAVITATIONAL_CONSTANT
from ...base.lattice import Array
from ..clock import DAY

# The elastic Earth yields, and raises the tide of a rigid one by 1 + h - 3k/2, for the Love numbers h and k.
_GRAVIMETRIC_FACTOR = 1.16
# The rest are Longman's values, in SI units. His time is Julian centuries from noon on 31 December 1899.
_DAYS_BEFORE_1970 = 25_567.5
_MOON_MASS = 7.3537e22
_SUN_MASS = 1.993e30
_MOON_DISTANCE = 3.84402e8
_SUN_DISTANCE = 1.495e11
_EQUATORIAL_RADIUS = 6.37827e6
_SECOND_ECCENTRICITY_SQUARED = 0.006738
_MOON_ECCENTRICITY = 0.05490
_MEAN_MOTION_RATIO = 0.074804
_MOON_INCLINATION = math.radians(5.145)
_OBLIQUITY = math.radians(23.452)
# Polynomials in the time. The angles are in radians.
_MOON_LONGITUDE = (4.72000889397, 8399.70927456, 3.45575e-5)
_MOON_PERIGEE = (5.83515162814, 71.0180412089, -1.80108e-4)
_MOON_NODE = (4.52360161181, -33.757146295, 3.62641e-5)
_SUN_LONGITUDE = (4.88162798259, 628.331950894, 5.23599e-6)
_SUN_PERIGEE = (4.90822941839, 0.0300025492114, 7.85398e-6)
_EARTH_ECCENTRICITY = (0.01675104, -4.18e-5, -1.26e-7)


def tide_correction(utc: ArrayLike, longitude: ArrayLike, latitude: ArrayLike) -> Array:
    """What to add to a reading, in mGal, at `utc` seconds since 1970 and a place in degrees.

        1.16 sum over the Moon and the Sun of G M [r (3 cos^2 z - 1) / d^3 + 1.5 r^2 (5 cos^3 z - 3 cos z) / d^4]

    z is the body's zenith angle, d its distance and r the Earth's radius there.
    """
    days = np.asarray(utc, float) / DAY + _DAYS_BEFORE_1970
    centuries, latitude = days / 36_525, np.radians(latitude)
    # t + h: the hour angle of the mean Sun plus its longitude, which is the right ascension of the meridian.
    meridian = 2 * np.pi * (days % 1) + np.radians(longitude) + polyval(centuries, _SUN_LONGITUDE)
    radius = _EQUATORIAL_RADIUS / np.sqrt(1 + _SECOND_ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    upward = 0.0
    for mass, orbit in ((_MOON_MASS, _moon), (_SUN_MASS, _sun)):
        distance, along, inclination, crossing = orbit(centuries)
        angle = meridian - crossing
        in_equator = np.cos(along) * np.cos(angle) + np.sin(along) * np.sin(angle) * np.cos(inclination)
        cos_zenith = np.sin(latitude) * np.sin(inclination) * np.sin(along) + np.cos(latitude) * in_equator
        second_degree = radius * (3 * cos_zenith**2 - 1) / distance**3
        third_degree = 1.5 * radius**2 * (5 * cos_zenith**3 - 3 * cos_zenith) / distance**4
        upward = upward + GRAVITATIONAL_CONSTANT * mass * (second_degree + third_degree)
    return np.asarray(1e5 * _GRAVIMETRIC_FACTOR * upward)


def _moon(centuries: Array) -> tuple[Array, Array, Array | float, Array | float]:
    """The distance d, the angle l along the orbit from where it crosses the equator, the orbit's inclination I to the
    equator, and the right ascension nu of that crossing.
    """
    mean, perigee, node, sun = (
        polyval(centuries, terms) for terms in (_MOON_LONGITUDE, _MOON_PERIGEE, _MOON_NODE, _SUN_LONGITUDE)
    )
    e, m = _MOON_ECCENTRICITY, _MEAN_MOTION_RATIO
    inclination = np.arccos(
        math.cos(_OBLIQUITY) * math.cos(_MOON_INCLINATION)
        - math.sin(_OBLIQUITY) * math.sin(_MOON_INCLINATION) * np.cos(node)
    )
    crossing = np.arcsin(math.sin(_MOON_INCLINATION) * np.sin(node) / np.sin(inclination))
    crossing_to_node = np.arctan2(
        math.sin(_OBLIQUITY) * np.sin(node) / np.sin(inclination),
        np.cos(node) * np.cos(crossing) + np.sin(node) * np.sin(crossing) * math.cos(_OBLIQUITY),
    )
    anomaly, evection, variation = mean - perigee, mean - 2 * sun + perigee, 2 * (mean - sun)
    along = mean - node + crossing_to_node + 2 * e * np.sin(anomaly) + 5 / 4 * e**2 * np.sin(2 * anomaly)
    along += 15 / 4 * m * e * np.sin(evection) + 11 / 8 * m**2 * np.sin(variation)
    nearness = e * np.cos(anomaly) + e**2 * np.cos(2 * anomaly)
    nearness += 15 / 8 * m * e * np.cos(evection) + m**2 * np.cos(variation)
    return _MOON_DISTANCE / (1 + nearness / (1 - e**2)), along, inclination, crossing


def _sun(centuries: Array) -> tuple[Array, Array, Array | float, Array | float]:
    """As `_moon`. The ecliptic crosses the equator at the equinox."""
    mean, e = polyval(centuries, _SUN_LONGITUDE), polyval(centuries, _EARTH_ECCENTRICITY)
    anomaly = mean - polyval(centuries, _SUN_PERIGEE)
    return _SUN_DISTANCE / (1 + e * np.cos(anomaly) / (1 - e**2)), mean + 2 * e * np.sin(anomaly), _OBLIQUITY, 0.0
