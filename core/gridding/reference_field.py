"""Takes the Earth's main field from total-field readings."""

from __future__ import annotations

import datetime
import math
from typing import Callable

import numpy as np
from scipy.interpolate import RectBivariateSpline

from ..base.errors import InputError
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..base.readings import Readings
from ..geomagnetism.igrf import FIRST_YEAR, LAST_YEAR, main_field

# The field's shortest wavelength is 3,000 km, so cubic splines on nodes this far apart follow it closely.
_NODE_SPACING = 100_000.0
_MOST_NODES = 40
# Over this many metres of height, the field falls along a straight line to 0.01 nT.
_HEIGHT_STEP = 1000.0


def require_covered(date: datetime.date) -> None:
    if not FIRST_YEAR <= date.year <= LAST_YEAR:
        raise InputError(
            f"IGRF-14 covers {FIRST_YEAR} to {LAST_YEAR}, not {date.year}. Correct the date (DATE), or leave it empty "
            "to keep the main field in."
        )


def less_main_field(
    readings: Readings,
    date: datetime.date,
    metres_per_unit: float,
    to_degrees: Callable[[Array], Array],
    monitor: Monitor,
) -> Array:
    """The values less IGRF-14's intensity at each reading's place, and at its height if it has one."""
    axes = []
    for axis in (readings.x, readings.y):
        count = min(math.ceil(np.ptp(axis) * metres_per_unit / _NODE_SPACING) + 4, _MOST_NODES)
        axes.append(np.linspace(axis.min(), axis.max(), count))
    nodes = to_degrees(np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, 2))
    heights = np.zeros(1) if readings.height is None else readings.height
    usual = float(np.nanmedian(heights)) if np.isfinite(heights).any() else 0.0

    def at_height(height: float) -> Array:
        monitor.check()
        intensity = np.array([main_field(east, north, date, height).intensity for east, north in nodes.tolist()])
        return RectBivariateSpline(*axes, intensity.reshape(len(axes[0]), -1)).ev(readings.x, readings.y)

    field = at_height(usual)
    if readings.height is not None:
        field += (at_height(usual + _HEIGHT_STEP) - field) * np.nan_to_num(heights - usual) / _HEIGHT_STEP
    monitor.info(f"IGRF-14 on {date.isoformat()} is removed: {field.min():,.1f} to {field.max():,.1f} nT.")
    measured = float(np.median(readings.values))
    if not 0.5 < measured / field.mean() < 2:
        monitor.warn(
            f"The values, about {measured:,.6g}, are not a total field in nT, which here is about {field.mean():,.0f}. "
            "If the main field has been removed already, leave the date (DATE) empty."
        )
    return readings.values - field
