"""The corrections that need only a station's latitude (degrees) and height (m). All are in mGal."""

from __future__ import annotations

from enum import Enum

import numpy as np
from numpy.polynomial.legendre import leggauss

from ...base.constants import GRAVITATIONAL_CONSTANT
from ...base.lattice import Array

# In mGal for each kg/m3 and metre.
G_MGAL = 1e5 * GRAVITATIONAL_CONSTANT
# In mGal for each kg/m3 and metre: 2 pi G, for the G of 6.67e-11 that was accepted before 1980.
_OLDER_SLAB = 4.191e-5
# In metres: the mean.
EARTH_RADIUS = 6_371_000.0
# In metres: the outer edge of Hayford's zone O, which is by convention the radius of the Bouguer cap.
CAP_RADIUS = 166_735.0


class NormalGravity(Enum):
    GRS80 = 0
    GRS67 = 1
    IGF1930 = 2


def normal_gravity(latitude: Array, formula: NormalGravity) -> Array:
    """On the ellipsoid. GRS80 is Somigliana's closed formula, and the older two are their published series."""
    s = np.sin(np.radians(latitude)) ** 2
    if formula is NormalGravity.GRS80:
        return np.asarray(978_032.67715 * (1 + 0.001931851353 * s) / np.sqrt(1 - 0.00669438 * s))
    if formula is NormalGravity.GRS67:
        return np.asarray(978_031.846 * (1 + 0.005278895 * s + 0.000023462 * s**2))
    return np.asarray(978_049.0 * (1 + 0.0052884 * s - 0.0000059 * 4 * s * (1 - s)))


def free_air_correction(latitude: Array, height: Array) -> Array:
    """The fall of normal gravity with height, to second order."""
    return np.asarray((0.3087691 - 0.0004398 * np.sin(np.radians(latitude)) ** 2) * height - 7.2125e-8 * height**2)


def atmospheric_correction(height: Array) -> Array:
    """Normal gravity counts the air above the station, which does not attract it."""
    return 0.874 - 9.9e-5 * height + 3.56e-9 * height**2


def slab_attraction(height: Array, density: float) -> Array:
    return 2 * np.pi * G_MGAL * density * height


def conventional_slab(height: Array, density: float, formula: NormalGravity) -> Array:
    """Surveys that were reduced with an older formula took 2 pi G as 0.04191, which matters by 0.1 mGal at 1,400 m."""
    return slab_attraction(height, density) if formula is NormalGravity.GRS80 else _OLDER_SLAB * density * height


def cap_less_slab(height: Array, density: float) -> Array:
    """Bullard's B: the attraction of a spherical cap of half-angle a, at its top r = R + h, less the flat slab's.

    cap = 2 pi G density (integral from R to r of (s/r)^2 [1 + (s - r cos a) / sqrt(s^2 + r^2 - 2 s r cos a)] ds)
    """
    # The integrand is all but straight, so four Gauss points are exact to far below a microgal.
    nodes, weights = leggauss(4)
    top, cos = EARTH_RADIUS + height[:, None], np.cos(CAP_RADIUS / EARTH_RADIUS)
    shell = EARTH_RADIUS + height[:, None] * (nodes + 1) / 2
    pull = (shell / top) ** 2 * (1 + (shell - top * cos) / np.sqrt(shell**2 + top**2 - 2 * shell * top * cos))
    return np.asarray(slab_attraction(height, density) * (pull @ weights / 2 - 1))
