"""The order of work: both kinds of interface on the coarse stages, then what the data favour on the fine ones."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier import fft
from ...fourier.trend import Plane
from ...runtime.threads import cores, in_parallel
from .search import Interface, StageSearch
from .stages import Stage

# The order of the derivative that is kept small: the slope for flats and steps, or the curvature.
FAULTED, SMOOTH = 1, 2
# The first step fits the data to this share of their range. A judgement: a close fit from a poor start digs pits.
_FIRST_NOISE = 0.04
# Each later step fits closer by this ratio, which reaches the least noise allowed in six steps.
_COOLING = 0.6
# The share of the blocks that the data are first taken to decide. It is only a start, which each step corrects.
_FIRST_FREEDOM = 0.03
# The two kinds are compared on the last stage with up to this many blocks. A judgement, for speed.
_MOST_COMPARED = 20_000
# Faults alone are kept below this excess of deviance for each value that the data decide,
_CLEARLY_FAULTED = -0.1
# and a smooth surface alone above this. Between them lay trial basins with both, and those whose data could not tell.
_CLEARLY_SMOOTH = 0.4
# Faults are sharpened if their share is over this. A judgement.
_SHARPENED = 0.8
# The smoothness of the misfit was under 1.1 on trial basins, 1.7 on a real one, and over 5 with too weak a contrast.
_STRAINED = 1.5
_BADLY_STRAINED = 3.0
# The rest are judgements that bound the time. Extra rounds stop after this many,
_MOST_EXTRA_ROUNDS = 3
# or when one leaves more than this share of the misfit.
_STALLED = 0.85
# A stage gets this many Gauss-Newton steps,
_MOST_STEPS = 12
# or as few as this
_FEWEST_STEPS = 2
# where they would pass over more than so many blocks in all.
_MOST_WORK = 1_000_000
# Each is solved by at most this many steps of conjugate gradients.
_GRADIENT_STEPS = 8
# Set by hand: on fewer blocks than this, the arrays are too small to be worth a second thread.
_FEWEST_SHARED = 15_000


@dataclass(frozen=True, eq=False)
class Outcome:
    """The interface on the last stage. `faulted` is the share of it, from 0 to 1, that is of flats and steps."""

    search: StageSearch
    depth: Array
    variance: Array
    level_variance: float
    regional: Plane
    faulted: float


def solve(
    stages: Sequence[Stage], search_on: Callable[[Stage], StageSearch], guess: Array, level: float, monitor: Monitor
) -> Outcome:
    """From a `guess` of the depths on the first stage, and of the base `level`."""
    freedom = _FIRST_FREEDOM * stages[0].gravity.size
    trials = [Interface(order, guess, Plane(level), np.zeros_like(guess), freedom) for order in (FAULTED, SMOOTH)]
    compared = max(sum(stage.gravity.size <= _MOST_COMPARED for stage in stages) - 1, 0)
    shares = np.cumsum([0, *(math.sqrt(stage.gravity.size) for stage in stages)])
    faulted = 0.5
    for number, stage in enumerate(stages):
        part = monitor.part(*shares[number : number + 2] / shares[-1])
        search = search_on(stage)
        if number:
            trials = [_refined(trial, stages[number - 1], stage) for trial in trials]
        if number <= compared:
            first_noise = 0.0 if number else _FIRST_NOISE * float(np.ptp(stage.gravity))
            trials = _searched(search, trials, (), part.part(0, 0.7), first_noise)
            part = part.part(0.7, 1)
        if number == compared:
            excess = (trials[0].deviance - trials[1].deviance) / max(trials[0].freedom, 1)
            faulted = float(np.interp(excess, (_CLEARLY_FAULTED, _CLEARLY_SMOOTH), (1, 0)))
            smooth = trials[1]
            trials = [trial for trial, share in zip(trials, (faulted, 1 - faulted)) if share]
        if number >= compared:
            # Sharpening would cut terraces into a slope, so faults get it only where the data lean to them.
            sharp = () if trials[0].strained else (FAULTED, SMOOTH) if faulted > _SHARPENED else (SMOOTH,)
            trials = _searched(search, trials, sharp, part.part(0, 0.8))
        if number == compared:
            trials = _persevered(search, trials, sharp, monitor.paused())
            # Cliffs and pits are also how an interface strains after anomalies that are not its own.
            if (smoothness := search.misfit_smoothness(trials[0])) > _STRAINED:
                if smoothness > _BADLY_STRAINED and not search.fits_within_noise(trials[0]):
                    trials, faulted = [smooth], 0.0
                trials = _searched(search, [replace(trial, strained=True) for trial in trials], (), part.part(0.8, 1))
    return _blended(search, trials[0], trials[-1], faulted)


def _persevered(
    search: StageSearch, trials: list[Interface], sharp: Sequence[int], monitor: Monitor
) -> list[Interface]:
    """Go on while anomalies are left and still shrinking. Deep walls move slowly."""
    before = math.inf
    for _ in range(_MOST_EXTRA_ROUNDS):
        left = search.hiding_noise(trials[0])
        if search.misfit_smoothness(trials[0]) <= _STRAINED or left > _STALLED * before:
            break
        trials, before = _searched(search, trials, sharp, monitor), left
    return trials


def _refined(trial: Interface, coarse: Stage, fine: Stage) -> Interface:
    degree = 1 if trial.order == FAULTED else 3
    return replace(trial, depth=coarse.on_cells(trial.depth, fine.shape, fine.block, degree), change=None)


def _searched(
    search: StageSearch, trials: list[Interface], sharp: Sequence[int], monitor: Monitor, first_noise: float = 0.0
) -> list[Interface]:
    affordable = _MOST_WORK / (len(trials) * trials[0].depth.size)
    steps = int(np.clip(affordable, _FEWEST_STEPS, _MOST_STEPS))
    inner = int(np.clip(_GRADIENT_STEPS * affordable / steps, 1, _GRADIENT_STEPS))
    is_shared = trials[0].depth.size > _FEWEST_SHARED

    def improved(trial: Interface, step: int) -> Interface:
        with fft.set_workers(max(cores() // len(trials), 1) if is_shared else 1):
            return search.improved(trial, first_noise * _COOLING**step, inner, monitor, sharp=trial.order in sharp)

    for step in range(steps):
        work = partial(improved, step=step)
        trials = in_parallel(work, trials) if is_shared else list(map(work, trials))
        monitor.advance((step + 1) / steps)
    return trials


def _blended(search: StageSearch, first: Interface, second: Interface, share: float) -> Outcome:
    """With this `share` of the first. Their difference adds to the doubt."""
    rest = 1 - share
    return Outcome(
        search=search,
        depth=share * first.depth + rest * second.depth,
        variance=share * first.variance + rest * second.variance + share * rest * (first.depth - second.depth) ** 2,
        level_variance=share * first.level_variance + rest * second.level_variance,
        regional=first.regional.scaled(share) + second.regional.scaled(rest),
        faulted=share,
    )
