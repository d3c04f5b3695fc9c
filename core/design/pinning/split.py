"""Chooses the split by one test: where it cuts no anomaly in two, a slightly different one gives the same regional."""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from ...base.monitor import Monitor
from .area import SurveyArea
from .quiet import strongest_anomaly
from .regional import SPLIT_STEP, PinnedRegional

# Two splits agree if their regionals differ by less than this share of the residual. On synthetic worlds those near
# the best differ by 0.01 to 0.25, and one that takes deep sources into the residual by 0.3 to 1.
MOST_SENSITIVITY = 0.3
# The same for splits that are two steps apart. Mount Milligan's guess, which suits it, differs so by 0.35, and one that
# cuts a deep source by over 0.75.
_MOST_OVER_TWO_STEPS = 0.5
# The pairs of splits that are compared in turn, as steps from the first guess. The first of a pair is the one taken.
# The nearest come first, since the extremes agree too: they leave all anomalies in the regional, or none.
_PAIRS = ((0, -1), (0, 1), (0, 2), (-2, -1), (1, 2), (-3, -2), (2, 3))
# The guess is not shortened to fewer of the survey's cells. Real surveys' splits of 6 and 11 cells agreed with their
# neighbours only because the grid could not tell them apart.
_FEWEST_CELLS = 12
# Splits are compared within this many first guesses of the strongest anomaly, which bounds the work.
_REACH = 3.0


def stable_split(ground: SurveyArea, guess: float, monitor: Monitor) -> tuple[float, float]:
    """The split (m) nearest `guess` that agrees with its neighbour, or else agrees best; and its sensitivity.

    sensitivity = sd(regional - the neighbour's) / sd(the longer split's residual)
    """
    guess = max(guess, ground.shortest_split)
    resolved = _FEWEST_CELLS * math.sqrt(ground.extended.grid.lattice.cell_area)
    shortest = max(min(resolved, guess), ground.shortest_split)
    longest = SPLIT_STEP * max(*ground.extended.grid.size, guess)
    part = ground.part_round(strongest_anomaly(ground, guess, monitor), _REACH * guess)

    @cache
    def fitted(step: int) -> PinnedRegional:
        return PinnedRegional.fit(part, guess * SPLIT_STEP**step, monitor.paused())

    sensitivities: dict[float, float] = {}
    for number, pair in enumerate(_PAIRS):
        monitor.advance(number / len(_PAIRS))
        split = guess * SPLIT_STEP ** pair[0]
        if shortest <= split <= longest:
            sensitivity = _sensitivity(fitted(min(pair)), fitted(max(pair)))
            sensitivities[split] = min(sensitivity, sensitivities.get(split, sensitivity))
            if sensitivity < (MOST_SENSITIVITY if abs(pair[1] - pair[0]) == 1 else _MOST_OVER_TWO_STEPS):
                return split, sensitivities[split]
    return min(sensitivities.items(), key=lambda each: each[1])


def _sensitivity(shorter: PinnedRegional, longer: PinnedRegional) -> float:
    cells = shorter.cells
    centres = [axis.centres for axis in cells.axes]
    rough, smooth = (each.at(*centres)[cells.measured] for each in (shorter, longer))
    return float(np.std(rough - smooth) / np.std(cells.values[cells.measured] - smooth))
