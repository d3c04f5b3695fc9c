"""Tilt depth: half the distance between two contours of the tilt, one on each side of an edge.

Over a vertical contact at the pole they are those of 45 and -45 degrees (Salem, Williams, Fairhead, Ravat and Smith).
In general the tilt turns by 45 (N + 1) degrees within one depth of the edge, whatever its value on the edge itself.
So it is counted from there, and the field's direction and the dip do not matter.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.lattice import Array
from .response import EdgeResponse, first_crossing
from .signals import AnalyticSignals, EdgePlaces
from .wavenumbers import Image

# Places across the edge at which the tilt is read, in distances to it.
_ACROSS = np.array([0, 0.4, 0.7, 0.9, 1.1, 1.35, 1.7, 2.2, 3.0])
# The standard error from neighbours, as a share of each sign of them. All three were chosen on edges among other
# bodies. Of the difference between the two sides:
_LOPSIDED_EFFECT = 0.35
# Of the half-width, for each radian between the phases of two signals:
_TWIST_EFFECT = 0.7
# Of the gap from the depth by local wavenumbers, which neighbours disturb less:
_GAP_EFFECT = 0.7


def tilt_depths(
    signals: AnalyticSignals, edges: EdgePlaces, image: Image, order: int, response: EdgeResponse, noise: Array
) -> Array:
    """Three rows: the depth in steps, its deviation, and the order of the downward derivative whose tilt gave it.

    The tilt is the phase of the signal of this `order`, or of the next where that is surer. `noise` has each signal's
    deviation along an edge. A depth is NaN where the tilt does not turn far enough on measured ground.
    """
    low, high = (_from_signal(signals, edges, image, n, response, noise[n - 1]) for n in (order, order + 1))
    return np.where(np.isnan(low[1]) | (high[1] < low[1]), high, low)


def _from_signal(
    signals: AnalyticSignals, edges: EdgePlaces, image: Image, order: int, response: EdgeResponse, noise: float
) -> Array:
    """The rows of `tilt_depths` from one signal. Over an ideal edge, arg A(x) - arg A(0) = -(N + order) atan(x / z)."""
    step, power = signals.continued.step, image.index + order
    distance = image.depth + signals.continued.height / step
    middle = signals.beside(edges, order, image.offset * step)
    sides = []
    for way in (-1, 1):
        profile = [signals.beside(edges, order, (image.offset + way * at * distance) * step) for at in _ACROSS[1:]]
        phases = np.unwrap(np.angle(np.column_stack([middle, *profile]) * middle.conj()[:, None]), axis=1)
        reach = first_crossing(_ACROSS, -way * phases, math.pi / 4 * power) * distance
        usable = signals.is_usable(edges, (image.offset + way * np.nan_to_num(reach))[:, None] * step)
        sides.append(np.where(usable, reach, math.nan))
    half = (sides[0] + sides[1]) / 2
    depth, rate = np.empty((2, len(half)))
    for value in np.unique(power):
        depth[power == value], rate[power == value] = response.depth_from_turn(value, half[power == value])
    # At the contours the signal has fallen by 2^(power / 2), and its phase turns by power / 2 radians a half-width.
    from_noise = noise / np.abs(middle) * 2 ** (power / 2) * 2 * half / power / math.sqrt(2)
    # An edge alone has one phase in all its signals. Neighbours turn the lower one more, and the contours with it.
    twist = np.angle(middle * signals.beside(edges, order + 1, image.offset * step).conj())
    from_others = np.hypot(_LOPSIDED_EFFECT * (sides[0] - sides[1]), _TWIST_EFFECT * twist * half)
    # The downward derivative depends on the field beyond the survey, half its breadth away.
    from_beyond = half * (2 * half / response.breadth) ** power
    deviation = np.hypot(
        rate * np.sqrt(from_noise**2 + from_others**2 + from_beyond**2), _GAP_EFFECT * (depth - image.depth)
    )
    return np.array([depth, deviation, np.where(np.isnan(depth), math.nan, order - 1)])
