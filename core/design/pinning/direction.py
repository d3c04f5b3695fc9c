"""The direction of an unreduced magnetic field, read from its anomalies, for the layers' dipoles to follow."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from itertools import product

from ...base.monitor import Monitor
from .area import AT_POLE, SurveyArea
from .quiet import strongest_anomaly
from .regional import SPLIT_STEP, PinnedRegional

# The search reads the ground within this many of its split wavelengths of the strongest anomaly, which bounds the work.
_REACH = 2.1
# The inclinations tried, in degrees. A southern field has the effect of a northern one that points the other way.
_INCLINATIONS = (65, 50, 35, 20)
# The turns from north or south that are tried, in degrees. Few surveys have a larger declination, and a search of all
# azimuths took the strike of the Osborne deposit for the field's direction.
_DECLINATIONS = (-20, 0, 20)
# How much a direction must raise the log evidence of a cell. False ones gave up to 0.044 at Osborne, and true
# inclinations of 65 degrees or less from 0.05 up on synthetic worlds.
_LEAST_GAIN = 0.045


def with_direction(ground: SurveyArea, split: float, monitor: Monitor) -> SurveyArea:
    """The survey with the direction under which its anomalies are most likely, if it may not be at the pole.

    The right direction gathers each anomaly over its source, and so leaves the most ground quiet.
    """
    if not ground.inclined:
        return ground
    # At a longer split the bodies are more like points, so their own shapes pass less easily for a direction.
    split = SPLIT_STEP * max(split, ground.shortest_split)
    part = ground.part_round(strongest_anomaly(ground, split, monitor), _REACH * split)

    @cache
    def log_evidence(direction: tuple[float, float]) -> float:
        fitted = PinnedRegional.fit(replace(part, direction=direction), split, monitor.paused(), is_draft=True)
        return fitted.log_evidence

    # A profile is a row, and shows only the field's part along it.
    azimuths, turns = ((90, 270), (0,)) if ground.is_profile else ((0, 180), _DECLINATIONS)
    inclination, azimuth = max(product(_INCLINATIONS, azimuths), key=log_evidence)
    if log_evidence((inclination, azimuth)) < log_evidence(AT_POLE) + _LEAST_GAIN:
        return replace(ground, inclined=False)
    best = max(((inclination, azimuth + turn) for turn in turns), key=log_evidence)
    return replace(ground, inclined=False, direction=best)
