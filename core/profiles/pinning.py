"""The adaptive separation of a profile, which is that of a grid with one row."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.errors import InputError
from ..base.geometry.polygons import Polygon, contains, rings_of
from ..base.grid import Grid
from ..base.lattice import Array, Lattice
from ..base.monitor import Monitor
from ..design.pinning.area import SurveyArea
from ..design.pinning.cells import Outline
from ..design.pinning.regional import PinnedRegional
from ..design.separation import adaptive_split, first_split
from ..fourier.edges import Extended
from ..fourier.trend import Plane
from .even import EvenProfile
from .spectrum import ProfileSpectrum
from .stations import GAP

# A stretch of a line, from one distance (m) to another.
Stretch = tuple[float, float]

# The order of derivative that shows the size of magnetic anomalies. It is 1 on a grid, but a line crosses so few that
# the regional still rules the first derivative. Chosen on synthetic lines.
_MAGNETIC_ORDER = 1.5
# The first row of a grid, which is the profile's only one.
_ROW = np.zeros(1)


def profile_ground(spectrum: ProfileSpectrum, whole: Sequence[Stretch], quiet: Sequence[Stretch]) -> SurveyArea:
    even, stations = spectrum.even, spectrum.even.stations
    places = stations.distance[0] + even.spacing * np.arange(stations.samples)
    after = np.clip(np.searchsorted(stations.distance, places), 1, len(stations.distance) - 1)
    nearest = np.minimum(np.abs(places - stations.distance[after - 1]), np.abs(stations.distance[after] - places))
    row = np.where(nearest < GAP * even.spacing, even.values[: stations.samples], np.nan)
    grid = Grid(row[None], Lattice.north_up(even.spacing))
    extended = Extended(grid, even.values[None], (slice(0, 1), slice(0, stations.samples)), Plane())
    return SurveyArea(extended, spectrum.magnetic, spectrum.magnetic, _outlines(even, whole), _outlines(even, quiet))


def pin_profile(
    spectrum: ProfileSpectrum, ground: SurveyArea, given: float | None, monitor: Monitor
) -> PinnedRegional | None:
    """The pinned regional at a split (m) that may be left to the data, or None where anomalies crowd the whole line."""
    guess = first_split(spectrum.measured, spectrum.signal_and_noise[0], _MAGNETIC_ORDER if spectrum.magnetic else 2)
    return adaptive_split(ground, guess, given, monitor.part(0, 0.6)).pinned(monitor.part(0.6, 1))


def regional_at(pinned: PinnedRegional, even: EvenProfile, distance: Array) -> Array:
    return np.asarray(pinned.at(_ROW, _samples(even, distance))[0] + even.trend(distance))


def uncertainty_at(pinned: PinnedRegional, even: EvenProfile, distance: Array, monitor: Monitor) -> Array:
    """One standard deviation of the regional."""
    return pinned.cells.spline_at(np.sqrt(pinned.variance(monitor)), _ROW, _samples(even, distance))[0]


def stretches_within(polygons: Sequence[Polygon], distance: Array, places: Array) -> list[Stretch]:
    """The stretches of a line whose stations, at these x and y, lie in any of the polygons."""
    order = np.flatnonzero(np.isfinite(distance + places.sum(axis=1)))
    order = order[np.argsort(distance[order])]
    inside = np.zeros(len(order), bool)
    for polygon in polygons:
        inside |= contains(rings_of(polygon), *places[order].T)
    changes = np.flatnonzero(np.diff(inside, prepend=False, append=False)).reshape(-1, 2)
    return [(float(distance[order[first]]), float(distance[order[end - 1]])) for first, end in changes]


def _samples(even: EvenProfile, distance: Array) -> Array:
    return np.asarray((distance - even.stations.distance[0]) / even.spacing)


def _outlines(even: EvenProfile, stretches: Sequence[Stretch]) -> list[Outline]:
    """Each stretch as a rectangle round the row."""
    outlines: list[Outline] = []
    for stretch in stretches:
        if np.shape(stretch) != (2,) or not np.isfinite(stretch).all():
            raise InputError("Give a list of stretches, each as two distances in metres, such as [(200, 450)].")
        first, last = np.sort(_samples(even, np.asarray(stretch, float))) + np.array([-0.5, 0.5])
        if last < 0 or first > even.stations.samples - 1:
            raise InputError(f"The stretch from {stretch[0]:g} to {stretch[1]:g} m lies off the line.")
        outlines.append([np.array([(-1, first), (-1, last), (1, last), (1, first)])])
    return outlines
