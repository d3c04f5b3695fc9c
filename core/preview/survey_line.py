"""One line of a corrected magnetic survey, against the distance along it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..base.lattice import Array
from ..reductions.magnetometer.log import MagneticLog

# A panel is a few hundred pixels wide. Each stretch keeps its least and its greatest value, so no spike is lost.
_STRETCHES = 1000


class LineCurves(NamedTuple):
    """Rows of metres and nT. `heading` is the direction of travel in degrees from north."""

    raw: Array
    corrected: Array
    heading: float


def line_curves(rows: ArrayLike, crs: str) -> LineCurves:
    """From rows of x, y, raw, corrected, and the metres by which the lag moved each reading back, in order of time.

    Raw readings are drawn where they were logged. Distance runs the same way on lines that were travelled both ways.
    """
    x, y, raw, corrected, shift = np.array(rows, float).T
    xy = MagneticLog(np.zeros(len(x)), raw, x, y, crs=crs).in_metres()
    distance = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    chord = xy[-1] - xy[0]
    along = (xy - xy[0]) @ chord / (np.hypot(*chord) or 1.0)
    # The jitter of a GPS lengthens the track, so the distance along a straight line is measured on its chord.
    distance = along if np.ptp(along) > distance[-1] / 2 else distance
    curves = [np.column_stack(each) for each in ((distance + np.nan_to_num(shift), raw), (distance, corrected))]
    if chord[np.argmax(np.abs(chord))] < 0:
        curves = [each * (-1, 1) + (distance[-1], 0) for each in curves]
    return LineCurves(_thinned(curves[0]), _thinned(curves[1]), float(np.degrees(np.arctan2(*chord)) % 360))


def _thinned(curve: Array) -> Array:
    curve = curve[np.isfinite(curve[:, 1])]
    if len(curve) <= 2 * _STRETCHES:
        return curve
    parts = np.array_split(curve, _STRETCHES)
    return np.concatenate([part[np.unique([part[:, 1].argmin(), part[:, 1].argmax()])] for part in parts])
