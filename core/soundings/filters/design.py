"""Least-squares filters between a resistivity transform and apparent resistivity (Fu and Yao, after Koefoed)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import convolution_matrix

from ...base.errors import InputError, require_between
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import ArrayKind, ElectrodeArray, Floats, known_transform
from .shaping import Convolution, Shaping, Solver

# Judgements: coarser samples miss the known curves altogether, and finer ones only add rounding error.
FEWEST_A_DECADE = 0.5
MOST_A_DECADE = 50.0
# A judgement: it keeps a search to seconds. At 20 a decade it spans all the abscissae that rounding leaves.
LONGEST_SEARCHED = 400
# A judgement: the samplings of the classical filters, and finer ones up to what double precision rewards.
_SEARCHED_DENSITIES = (3, 4, 5, 6, 8, 10, 12, 14, 16, 20)


@dataclass(frozen=True)
class SoundingFilter:
    """rho(r) = sum(f_j T(exp(x_j)/r)), or if `inverse`, T(1/r) = sum(f_j rho(r/exp(x_j))), at the abscissae x_j."""

    array: ElectrodeArray
    abscissae: Floats
    coefficients: Floats
    inverse: bool = False


@dataclass(frozen=True)
class FittedFilter:
    """`shaping` has the errors at the points that were fitted; `error_anywhere` is the largest at or between them."""

    filter: SoundingFilter
    step: float
    shaping: Shaping
    error_anywhere: float

    @property
    def density(self) -> float:
        """Points a decade."""
        return round(math.log(10) / self.step, 12)


@dataclass(frozen=True)
class FilterSpecification:
    """What a filter is to do. `window` is the first input abscissa and the number of inputs.

    With no window, the input is sampled until it has died away to rounding error.
    """

    array: ElectrodeArray
    step: float
    inverse: bool = False
    solver: Solver | None = None
    window: tuple[float, int] | None = None

    def __post_init__(self) -> None:
        slack = 1 + 1e-9
        if not math.log(10) / MOST_A_DECADE / slack <= self.step <= math.log(10) / FEWEST_A_DECADE * slack:
            raise InputError(f"The sampling must be from {FEWEST_A_DECADE:g} to {MOST_A_DECADE:g} points a decade.")

    @property
    def input_abscissae(self) -> Floats:
        start, end = (-14.0, 20.0 - math.log(self.array.reach[0])) if self.inverse else (-4.0, 38.0)
        if self.inverse and self.array.kind is ArrayKind.POLE_POLE:
            # This curve dies away only once the spacing is short beside the far electrodes' distance.
            start -= math.log(self.array.reach[1])
        first, count = self.window or (start, math.ceil((end - start) / self.step))
        return first + self.step * np.arange(count, dtype=float)

    def known(self, abscissae: Floats) -> Floats:
        return self.array.known_curve(abscissae) if self.inverse else known_transform(abscissae)

    def convolution(self, length: int) -> Convolution:
        series = self.known(self.input_abscissae)
        if np.abs(series).max(initial=0) < 1e-12:
            raise InputError("The inputs miss the known curve, which peaks near abscissa 0. Move or add inputs.")
        return Convolution(series, length, self.solver)

    def output_abscissae(self, convolution: Convolution, firsts: Floats) -> Floats:
        """A column for each first abscissa of the filter."""
        return self.input_abscissae[0] + firsts + self.step * np.arange(len(convolution.matrix))[:, None]

    def wanted(self, abscissae: Floats) -> Floats:
        return known_transform(abscissae) if self.inverse else self.array.known_curve(abscissae)

    def errors_anywhere(self, convolution: Convolution, firsts: Floats) -> Floats:
        """The largest error of the filter from each first abscissa, at the fitted points and between them.

        A coarse filter can be exact at the fitted points by luck of phase, which would not carry over to other curves.
        """
        positions = self.output_abscissae(convolution, firsts)
        coefficients, largest = convolution.solve(self.wanted(positions)), np.zeros(len(firsts))
        for shift in self.step * np.arange(4) / 4:
            actual = convolution_matrix(self.known(self.input_abscissae + shift), len(coefficients)) @ coefficients
            largest = np.maximum(largest, np.abs(actual - self.wanted(positions + shift)).max(axis=0))
        return largest


def design_filter(
    problem: FilterSpecification, length: int, first: float | None = None, monitor: Monitor = SILENT
) -> FittedFilter:
    """The filter of this length. With no first abscissa, the one that makes the largest error least."""
    convolution = problem.convolution(length)
    if first is None:
        first = _best_first(problem, convolution, monitor)
    require_between("The first abscissa", first, -100, 100)
    positions = problem.output_abscissae(convolution, np.array([first]))
    wanted = problem.wanted(positions)
    if np.abs(wanted).max() < 1e-3:
        raise InputError("The outputs miss the known curve, which peaks near abscissa 0. Move the first abscissa.")
    coefficients = convolution.solve(wanted)[:, 0]
    actual = convolution.matrix @ coefficients
    shaping = Shaping(coefficients, positions[:, 0], wanted[:, 0], actual, convolution.solver, convolution.condition)
    abscissae = first + problem.step * np.arange(length, dtype=float)
    designed = SoundingFilter(problem.array, abscissae, coefficients, problem.inverse)
    return FittedFilter(
        designed, problem.step, shaping, float(problem.errors_anywhere(convolution, np.array([first]))[0])
    )


def _best_first(problem: FilterSpecification, convolution: Convolution, monitor: Monitor) -> float:
    step, length = problem.step, convolution.matrix.shape[1]
    stride = max(length // 16, 1)
    lowest = -min(length, int(60 / step))

    def best_of(firsts: Floats) -> float:
        monitor.check()
        # Further out, the outputs would miss the curve and show no error at all.
        firsts = np.unique(np.clip(firsts, lowest * step, 1))
        return float(firsts[problem.errors_anywhere(convolution, firsts).argmin()])

    # The error varies slowly as the filter slides, and sharply with where its samples fall within one step.
    first = best_of(step * np.add.outer(np.arange(lowest, 3, stride), np.arange(4) / 4).ravel())
    first = best_of(first + step * np.add.outer(stride * np.arange(-2, 3) // 2, np.arange(-6, 6) / 12).ravel())
    for width in (step / 12, step / 60):
        first = best_of(first + width * np.linspace(-1, 1, 11))
    return first


def search_filter(
    problem: FilterSpecification, accuracy: float, first: float | None = None, monitor: Monitor = SILENT
) -> FittedFilter:
    """The shortest filter whose largest error is within `accuracy`, or failing that the most accurate one tried."""
    # Beyond 45 in abscissa both known curves are lost in rounding, and more coefficients add nothing.
    longest = min(math.ceil((45 + max(-(first or 0) - 20, 0)) / problem.step), LONGEST_SEARCHED)
    return _shortest(problem, accuracy, first, longest, monitor)


def _reaches(problem: FilterSpecification, length: int, first: float | None) -> bool:
    """A filter that ends well short of abscissa 0 cannot work."""
    return first is None or first + length * problem.step > -3


def _shortest(
    problem: FilterSpecification, accuracy: float, first: float | None, longest: int, monitor: Monitor
) -> FittedFilter:
    failing, best = 0, design_filter(problem, longest, first, monitor)
    while best.error_anywhere <= accuracy and longest - failing > 1:
        monitor.check()
        middle = (failing + longest) // 2
        trial = design_filter(problem, middle, first, monitor) if _reaches(problem, middle, first) else None
        if trial is not None and trial.error_anywhere <= accuracy:
            longest, best = middle, trial
        else:
            failing = middle
    return best


def search_sampling(
    problem: FilterSpecification,
    accuracy: float,
    length: int | None = None,
    first: float | None = None,
    monitor: Monitor = SILENT,
) -> FittedFilter:
    """As `search_filter`, or `design_filter` if the length is given, but trying other steps than the problem's."""

    def rank(design: FittedFilter) -> tuple[float, float]:
        error = design.error_anywhere
        return len(design.filter.coefficients) if error <= accuracy else math.inf, error

    designs: list[FittedFilter] = []
    for index, density in enumerate(_SEARCHED_DENSITIES):
        monitor.advance(index / len(_SEARCHED_DENSITIES))
        trial = replace(problem, step=math.log(10) / density)
        if length is not None:
            if _reaches(trial, length, first) or index == 0:
                designs.append(design_filter(trial, length, first, monitor))
        elif designs and (shortest := min(map(rank, designs))[0]) < math.inf:
            if _reaches(trial, int(shortest), first):
                designs.append(_shortest(trial, accuracy, first, int(shortest), monitor))
        else:
            designs.append(search_filter(trial, accuracy, first, monitor))
    return min(designs, key=rank)
