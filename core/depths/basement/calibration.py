"""Brings an inverted interface to the known depths, and learns from them how far gravity can be trusted.

The inversion puts every anomaly down to the interface. Known depths show what that leaves out: a wrong contrast, a
regional field, and bodies within the fill or the basement. The shares below are judgements of what to expect. They
were set on two real surveys with measured depths, a sea floor and a Moho, and matter less with each point.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.trend import Plane
from ..known import DepthValidation, KnownDepths
from ..kriging import Residuals, Variation, at_places, kriged
from .fill import Fill

# The deviation of the relief's scale, since a contrast is seldom known better,
_SCALE_DOUBT = 0.08
# and what other sources add to it.
_NOISY_SCALE_DOUBT = 0.22
# Until points show more, they are expected to scatter by this share of the relief, beyond the inversion's own error.
_LEAST_SCATTER = 0.02
# That expectation counts for this many points.
_PRIOR_POINTS = 2
# Where the points scatter by this share of the relief, other sources matter as much as the interface's detail.
_NOISY_SCATTER = 0.15
# Amid other sources, this share of what the inversion adds to an endless slab's depth is dropped. It is mostly short
# waves, which the inversion strengthens whatever their source.
_MOST_DAMPING = 0.6
# The deviation of that share, over the share itself.
_DAMPING_DOUBT = 0.4
# In units of the scatter: the expected size of a regional slope across the survey,
_SLOPE = 1.0
# of the broad and of the local part of the residuals,
_VARIATION = 0.5
# and of what is too fine for the cells.
_NUGGET = 0.1
# The range of the broad part, as a share of the survey's length. That of the local part is half the depth.
_BROAD_RANGE = 1 / 8


@dataclass(frozen=True, eq=False)
class Calibrated:
    depth: Array
    deviation: Array
    validation: DepthValidation


def calibrated(
    gravity: Grid, depth: Array, deviation: Array, regional: Plane, fill: Fill, known: KnownDepths, monitor: Monitor
) -> Calibrated:
    """The inverted `depth` and its own `deviation` (m), corrected by kriging. `gravity` (mGal) has no gaps.

    known depth = first guess + level + slope + scale relief + broad variation + local variation + nugget
    """
    places = known.rows, known.columns
    east, north = np.broadcast_arrays(*gravity.cell_centres())
    length, sheet = max(gravity.size), fill.sheet(depth)
    relief = float(depth.std())
    has_slope = bool(regional.east or regional.north)
    scatter = _scatter(known, [depth, *([east, north] if has_slope else [])], deviation, relief)
    noisiness = scatter**2 / (scatter**2 + (_NOISY_SCATTER * relief) ** 2)
    damping = _MOST_DAMPING * noisiness
    detail = depth - fill.slab_depth(gravity.values - regional.at(east, north))
    # The inversion's slope came from these same points, so it is taken out and fitted again with the rest.
    guess = depth - damping * detail + (regional.east * east + regional.north * north) / sheet
    # In mGal a metre. The more the points scatter, the less that first slope says of what to expect.
    first_slope = (1 - noisiness) * math.hypot(regional.east, regional.north)
    slope = math.hypot(_SLOPE * scatter / length * sheet.mean(), first_slope)
    drifts = [
        # So wide that the points alone fix the level.
        10 * (relief + scatter),
        (_SCALE_DOUBT + _NOISY_SCALE_DOUBT * noisiness) * (guess - guess.mean()),
        _DAMPING_DOUBT * damping * detail,
        slope * east / sheet,
        slope * north / sheet,
    ]
    variations = [
        Variation(_VARIATION * scatter, _BROAD_RANGE * length, doubt=0.7),
        Variation(np.hypot(_VARIATION * scatter, deviation), max(float(np.median(depth)) / 2, 1.0), doubt=1.0),
        Variation(_NUGGET * scatter, None, doubt=1.0),
    ]
    guessed = at_places(guess, *places)
    correction = kriged(gravity, Residuals(*places, known.depths - guessed, known.errors), drifts, variations, monitor)
    corrected = np.maximum(guess + correction.values, 0)
    validation = DepthValidation(
        *gravity.map_coordinates(*places),
        known=known.depths,
        sd_known=known.errors,
        mapped=at_places(corrected, *places),
        left_out=np.maximum(guessed + correction.left_out, 0),
        sd_left_out=correction.sd_left_out,
    )
    return Calibrated(corrected, correction.deviation, validation)


def _scatter(known: KnownDepths, terms: list[Array], deviation: Array, relief: float) -> float:
    """The rms (m) by which the known depths miss their regression on these terms, beyond their own errors.

    scatter^2 = (sum(miss^2) + _PRIOR_POINTS expected^2) / (points - unknowns + _PRIOR_POINTS)
    """
    places = known.rows, known.columns
    expected = math.hypot(_LEAST_SCATTER * relief, float(np.median(deviation)))
    design = np.column_stack([np.ones(len(known)), *(at_places(term, *places) for term in terms)])
    weights = expected / np.hypot(known.errors, expected)
    fitted = design @ np.linalg.lstsq(design * weights[:, None], known.depths * weights, rcond=None)[0]
    unexplained = max(float(np.sum((known.depths - fitted) ** 2 - known.errors**2)), 0)
    spare = max(len(known) - design.shape[1], 0)
    return math.sqrt((unexplained + _PRIOR_POINTS * expected**2) / (spare + _PRIOR_POINTS))
