"""Refuses an inversion that has diverged, and voices doubts about one that has not."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ...base.monitor import Monitor
from .fill import Fill
from .search import StageSearch

_REMEDY = (
    "Give a stronger contrast or a smaller depth to tie to, or first take out the regional field and any anomaly of "
    "the basement's own."
)
# All three are judgements. A misfit is poor beyond this many times the noise and this share of the anomaly's range,
_POOR = (1.5, 0.005)
# and beyond these the interface does not explain the data at all.
_FAILED = (3.0, 0.025)
# The share of the survey that may stand above the ground by chance.
_STRAY_SHARE = 0.01


@dataclass(frozen=True)
class InversionEvidence:
    """The noise and the anomaly's range (mGal); the limit to depths, and the signal's shortest wavelength (m)."""

    noise: float
    spread: float
    deepest: float
    shortest_wave: float


def require_reachable(anomaly: Array, fill: Fill) -> None:
    """Refuse an anomaly (mGal) that no depth of this fill could cause."""
    needed = float(np.max(anomaly * np.sign(fill.contrast)))
    if needed <= 0:
        raise InputError(
            f"A contrast of {fill.contrast:g} kg/m3 needs gravity {'below' if fill.contrast < 0 else 'above'} the base "
            "level, and the grid has none. Check the base level and the contrast's sign."
        )
    if fill.half_depth is not None and needed > (most := abs(float(fill.slab(np.array(fill.faded_depth))))):
        raise InputError(
            f"The inversion would diverge: the anomaly reaches {needed:.3g} mGal, but a contrast that fades so fast "
            f"gives at most {most:.3g} mGal however deep the basin. Give a stronger or slower fading contrast."
        )


def require_within_survey(distance: float, length: float) -> None:
    """Refuse, before any work, an interface whose least `distance` down is far more than the survey's `length` (m)."""
    if distance > 2 * length:
        raise InputError(
            f"The inversion would have diverged: these settings put the interface {distance:,.0f} m or more below a "
            f"survey that is {length:,.0f} m long. Check the contrast, the survey's height and the base level."
        )


def judge(
    search: StageSearch, depth: Array, deviation: Array, misfit: Array, evidence: InversionEvidence, monitor: Monitor
) -> None:
    stage = search.stage
    measured = stage.cover > 0
    depth, deviation = depth[stage.inside][measured], deviation[stage.inside][measured]
    width = max(count * step for count, step in zip(measured.shape, stage.spacing))
    if not (depth.max() < 0.98 * evidence.deepest and np.ptp(depth) < width / 2):
        raise InputError(
            f"The inversion diverged: the interface sank past {depth.max():,.0f} m, where the survey no longer feels "
            f"it. The anomaly is too strong for its width. {_REMEDY}"
        )
    above = float(np.mean(depth < -3 * deviation - 0.01 * depth.max()))
    rms = search.rms(misfit)
    too_high = (
        f"Over {above:.0%} of the survey the interface would stand up to {-depth.min():,.0f} m above the ground. "
        "Give a greater depth to tie to, or a stronger contrast, or first take out the regional field."
    )
    if rms > max(_FAILED[0] * search.noise, _FAILED[1] * evidence.spread):
        cause = too_high if above > _STRAY_SHARE else f"The anomalies are too sharp for so deep a source. {_REMEDY}"
        raise InputError(
            f"The inversion diverged: the best interface leaves {rms:.3g} mGal unexplained, against "
            f"{search.noise:.2g} mGal of noise. {cause}"
        )
    if above > _STRAY_SHARE:
        monitor.warn(f"{too_high} The depth there is given as 0.")
    elif rms > max(_POOR[0] * search.noise, _POOR[1] * evidence.spread):
        monitor.warn(
            f"The interface leaves {rms:.3g} mGal unexplained, where {search.noise:.2g} mGal is allowed for noise. "
            "Where the misfit is large, the contrast is too weak or there are other sources."
        )
    if 2 * np.median(deviation) > np.ptp(depth) / 2:
        monitor.warn("The relief is hardly greater than its uncertainty: the data say little of the interface's shape.")
    if stage.block > 1 and evidence.shortest_wave < 2 * max(stage.spacing):
        monitor.warn(
            f"The grid is so large that it was inverted in blocks of {stage.block} by {stage.block} cells, which miss "
            "its finest anomalies. Clip it to see those."
        )
