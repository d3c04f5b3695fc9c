"""Fits one layering to all stations, and learns from the readings how strongly to tie them.

The models m minimise

    sum over stations of chi-squared / noise  +  sum over ties and unknowns of weight step^2 / (length deviation^2)
    +  mean over stations of ((m - centre) / breadth)^2

`deviation` is each unknown's usual step between neighbours, and `noise` each sounding's variance over the stated one.
Both maximise the evidence, in Laplace's approximation. The weights make the steps follow Student's distribution, whose
long tails let one large step, such as a fault or a pinch-out, stand among many small ones. The last term is a mild
prior: among equivalent models, it disfavours thin layers of extreme resistivity.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.monitor import Monitor
from ...base.resistivity.arrays import Floats
from ...base.resistivity.sounding import Sounding
from ..inversion.constraints import Constraint
from ..inversion.descent import LONGEST_STEP
from ..inversion.space import search_limits
from .misfit import StackedReadings, StationMisfits, known_limits, layers_in, linearise_known, quantities
from .neighbours import Ties
from .normal_equations import StationBlocks, TiedEquations

# The fewest degrees of freedom for which Student's distribution has a variance, and so the longest tails that do.
_STUDENT_FREEDOM = 3.0
# The steps to expect before the readings are seen: a rock's resistivity varies much less than its thickness. In
# made-up valleys these found the bedrock better than 0.1 and 0.2, and as well where the resistivities did vary.
_USUAL_RESISTIVITY_STEP = 0.05
_USUAL_THICKNESS_STEP = 0.25
# A judgement: the soil is the exception, as its moisture changes from one field to the next.
_USUAL_SOIL_STEP = 0.25
# A judgement: those expectations count for as much as this many well-measured steps.
_PRIOR_STEPS = 2.0
# A judgement: a sounding's noise is drawn towards the survey's as if by this many more readings.
_PRIOR_READINGS = 10.0
# Judgements, in natural logarithms. At two standard deviations, a layer's mean resistivity is within a factor of 20 of
# the readings' middle, and its mean thickness within a factor of 11 of an even share of the depths sounded.
_RESISTIVITY_BREADTH = 1.5
_THICKNESS_BREADTH = 1.2
# How closely known values are held during the search, in their logarithms. A stiffer hold would stall the descent.
SEARCH_SLACK = 0.01
# A change of this much in -2 ln(evidence) is a change of 2.5 % in the odds.
_SETTLED = 0.05


@dataclass(frozen=True)
class TiedSurvey:
    """All that stays the same from one fit to the next."""

    soundings: Sequence[Sounding]
    readings: StackedReadings
    blocks: StationBlocks
    known: Sequence[Sequence[Constraint]]
    monitor: Monitor

    @property
    def ties(self) -> Ties:
        return self.blocks.ties

    def middle_model(self, layers: int) -> Floats:
        """The readings' mean resistivity, in layers that share the depths sounded evenly on a logarithmic axis."""
        resistivity = np.mean([np.log(each.observed).mean() for each in self.soundings])
        reaches = [each.spread.equivalent_half_spreads for each in self.soundings]
        shortest, longest = np.median([(reach.min(), reach.max()) for reach in reaches], axis=0)
        depths = np.geomspace(shortest / 2, max(longest, 2 * shortest) / 2, layers + 1)[1:-1]
        return np.r_[np.full(layers, resistivity), np.log(np.diff(depths, prepend=0))]


@dataclass(frozen=True)
class TiedFit:
    """The terms of the equation above. `score` is -2 ln(evidence), up to a constant; the lower the better.

    `support` is how many well-measured steps each deviation rests on, those of its prior included.
    """

    models: Floats
    deviations: Floats
    weights: Floats
    noise: Floats
    score: float = math.inf
    support: Floats | float = _PRIOR_STEPS

    @classmethod
    def starting_from(cls, models: Floats, ties: Ties) -> TiedFit:
        weights = np.ones((len(ties.lengths), models.shape[1]))
        return cls(models, _usual_steps(layers_in(models)), weights, np.ones(len(models)))

    @property
    def layers(self) -> int:
        return layers_in(self.models)

    def loosened(self) -> TiedFit:
        """With each deviation raised by its own standard error, a share 1 / sqrt(2 support) of it."""
        return replace(self, deviations=self.deviations * (1 + (2 * self.support) ** -0.5))

    def stiffness(self, ties: Ties) -> Floats:
        return self.weights / (ties.lengths[:, None] * self.deviations**2)


@dataclass(frozen=True)
class Spring:
    """Draws one unknown of every station towards its target, at a cost of stiffness (unknown - target)^2."""

    unknown: int
    targets: Floats
    stiffness: float


class TiedSolver:
    """Improves fits that have one number of layers. `breadth` multiplies that of the prior."""

    def __init__(self, survey: TiedSurvey, layers: int, slack: float = SEARCH_SLACK, breadth: float = 1.0) -> None:
        self.survey, self._slack = survey, slack
        counts = [layers, layers - 1]
        self.limits = known_limits(layers, survey.known)
        # What the user knows overrules the limits of the search.
        lower, upper = np.log(np.repeat(search_limits(survey.soundings), counts, axis=0)).T
        self.lower = np.minimum(lower, self.limits[1, :, : sum(counts)] - 1)
        self.upper = np.maximum(upper, self.limits[0, :, : sum(counts)] + 1)
        self._centre = survey.middle_model(layers)
        breadths = breadth * np.repeat([_RESISTIVITY_BREADTH, _THICKNESS_BREADTH], counts)
        self._prior = np.diag(1 / (survey.ties.stations * breadths**2))
        self._damping = 1.0
        self._spring: Spring | None = None

    def improve(self, fit: TiedFit, rounds: int, *, learns: bool = True) -> TiedFit:
        """Take turns at moving the models and, if it `learns`, at estimating the ties and the noise.

        If it does not, the score is the cost that the models minimise.
        """
        fit = replace(fit, models=np.clip(fit.models, self.lower, self.upper), score=math.inf)
        readings, self._damping = self.survey.readings.linearise(fit.models), 1.0
        for _ in range(rounds):
            self.survey.monitor.check()
            previous = fit.score
            for _ in range(2):
                fit, readings = self._step(fit, readings)
            fit = self._learn(fit, readings) if learns else replace(fit, score=self._cost(fit, readings))
            if abs(previous - fit.score) < _SETTLED:
                break
        return fit

    def pulled(self, fit: TiedFit, spring: Spring) -> TiedFit:
        """The fit under the spring. Its score is its cost without the spring's."""
        self._spring = spring
        fit = self.improve(fit, 4, learns=False)
        self._spring = None
        return replace(fit, score=self._cost(fit, self.survey.readings.linearise(fit.models)))

    def prior_cost(self, models: Floats) -> float:
        offsets = models - self._centre
        return float((offsets @ self._prior * offsets).sum())

    def _own_terms(self, fit: TiedFit, readings: StationMisfits) -> StationMisfits:
        """All that is not a tie: the readings, the known values, the prior and any spring."""
        offsets = fit.models - self._centre
        pulls = offsets @ self._prior
        costs = readings.misfits / fit.noise + (pulls * offsets).sum(axis=1)
        gradients = readings.gradients / fit.noise[:, None] + pulls
        curvatures = readings.curvatures / fit.noise[:, None, None] + self._prior
        if (spring := self._spring) is not None:
            stretch = fit.models[:, spring.unknown] - spring.targets
            costs += spring.stiffness * stretch**2
            gradients[:, spring.unknown] += spring.stiffness * stretch
            curvatures[:, spring.unknown, spring.unknown] += spring.stiffness
        if not any(self.survey.known):
            return StationMisfits(costs, gradients, curvatures)
        known = linearise_known(fit.models, self.limits, self._slack)
        return StationMisfits(costs + known.misfits, gradients + known.gradients, curvatures + known.curvatures)

    def _cost(self, fit: TiedFit, readings: StationMisfits) -> float:
        ties = self.survey.ties
        strain = fit.stiffness(ties) * ties.steps(fit.models) ** 2
        return float(self._own_terms(fit, readings).misfits.sum() + strain.sum())

    def _step(self, fit: TiedFit, readings: StationMisfits) -> tuple[TiedFit, StationMisfits]:
        """One step of Levenberg and Marquardt's method: (H + damping I) step = -gradient, within the bounds."""
        ties, own, cost = self.survey.ties, self._own_terms(fit, readings), self._cost(fit, readings)
        stiffness = fit.stiffness(ties)
        tension = stiffness * ties.steps(fit.models)
        gradient = own.gradients + ties.sum_at_stations(tension, -tension)
        is_stopped = ((fit.models <= self.lower) & (gradient > 0)) | ((fit.models >= self.upper) & (gradient < 0))
        sizes = np.trace(own.curvatures, axis1=1, axis2=2)[:, None]
        for _ in range(8):
            # An unknown at its bound is damped so hard that it stays there.
            damping = np.where(is_stopped, 1e6 * (sizes + stiffness.max()), self._damping + 1e-12 * sizes)
            damped = own.curvatures + damping[:, :, None] * np.eye(gradient.shape[1])
            step = TiedEquations(self.survey.blocks, damped, stiffness).solve(-gradient)
            step /= np.maximum(np.abs(step).max(axis=1, keepdims=True) / LONGEST_STEP, 1)
            moved = replace(fit, models=np.clip(fit.models + step, self.lower, self.upper))
            there = self.survey.readings.linearise(moved.models)
            if self._cost(moved, there) <= cost + 1e-6:
                self._damping = max(self._damping / 3, 1e-3)
                return moved, there
            self._damping = min(self._damping * 6, 1e12)
        return fit, readings

    def _learn(self, fit: TiedFit, readings: StationMisfits) -> TiedFit:
        """The fit's score, and new estimates of its ties and noise.

        Each variance is a sum of squares over the number of terms that the other data leave free (MacKay's rule). Each
        weight is (nu + 1) / (nu + expected step^2 / its variance), for Student's distribution with nu degrees.
        """
        survey, ties, stiffness = self.survey, self.survey.ties, fit.stiffness(self.survey.ties)
        equations = TiedEquations(survey.blocks, self._own_terms(fit, readings).curvatures, stiffness)
        covariances, step_variances = equations.covariances()
        squares, usual = ties.steps(fit.models) ** 2, _usual_steps(fit.layers)

        measured_steps = np.maximum(ties.stations - 1 - (stiffness * step_variances).sum(axis=0), 0)
        total = (fit.weights * squares / ties.lengths[:, None]).sum(axis=0)
        variances = (total + _PRIOR_STEPS * usual**2) / (measured_steps + _PRIOR_STEPS)
        expected = (squares + step_variances) / (ties.freedom * ties.lengths[:, None] * variances)
        weights = (_STUDENT_FREEDOM + 1) / (_STUDENT_FREEDOM + expected)

        spare = survey.readings.counts - (readings.curvatures * covariances).sum(axis=(1, 2)) / fit.noise
        has_readings = survey.readings.counts > 0
        typical = np.median(readings.misfits[has_readings] / np.maximum(spare[has_readings], 1))
        noise = np.maximum((readings.misfits + _PRIOR_READINGS * typical) / (spare + _PRIOR_READINGS), 1)
        score = self._score(fit, readings, equations)
        return TiedFit(fit.models, np.sqrt(variances), weights, noise, score, measured_steps + _PRIOR_STEPS)

    def _score(self, fit: TiedFit, readings: StationMisfits, equations: TiedEquations) -> float:
        """-2 ln(evidence) = cost + sum(readings ln(noise)) + ln(det H / det prior) - 2 ln(priors of the estimates).

        Each layer also pays Schwarz's price for two unknowns. Otherwise one that no reading sees would cost nothing.
        """
        survey, ties = self.survey, self.survey.ties
        levels = np.broadcast_to(self._prior, readings.curvatures.shape)
        prior = TiedEquations(survey.blocks, levels, fit.stiffness(ties))
        precisions = (_usual_steps(fit.layers) / fit.deviations) ** 2
        return float(
            self._cost(fit, readings)
            + survey.readings.counts @ np.log(fit.noise)
            + 2 * fit.layers * math.log(survey.readings.counts.sum())
            + equations.log_determinant
            - prior.log_determinant
            + _PRIOR_STEPS * _gamma_penalty(precisions)
            + _STUDENT_FREEDOM * ties.freedom * _gamma_penalty(fit.weights)
        )

    def posterior(self, fit: TiedFit) -> TiedEquations:
        """The inverse of the covariance. A known range counts as a value spread evenly over it, touched or not."""
        slopes = quantities(fit.models)[1]
        precisions = 1 / ((self.limits[1] - self.limits[0]) ** 2 / 12 + self._slack**2)
        known = (slopes.transpose(0, 2, 1) * precisions[:, None]) @ slopes
        own = self.survey.readings.linearise(fit.models).curvatures / fit.noise[:, None, None]
        return TiedEquations(self.survey.blocks, own + known + self._prior, fit.stiffness(self.survey.ties))


def _usual_steps(layers: int) -> Floats:
    return np.repeat([_USUAL_SOIL_STEP, _USUAL_RESISTIVITY_STEP, _USUAL_THICKNESS_STEP], [1, layers - 1, layers - 1])


def _gamma_penalty(ratios: Floats) -> float:
    """-2 ln of a gamma prior on each ratio, for each of its degrees of freedom. It is 0 where the ratio is 1."""
    return float((ratios - 1 - np.log(ratios)).sum())
