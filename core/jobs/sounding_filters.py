"""Least-squares filters for sounding curves and for evenly sampled series."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import InputError, choice_named, require_between
from ..base.monitor import WARNINGS, Monitor
from ..base.resistivity.arrays import ArrayKind, ElectrodeArray, Floats, Spread
from ..base.resistivity.sounding import Sounding
from ..soundings.filters import design
from ..soundings.filters.curves import filter_sounding
from ..soundings.filters.design import FilterSpecification, FittedFilter, SoundingFilter
from ..soundings.filters.shaping import Shaping, Solver, apply_shaping, design_shaping
from ..soundings.inversion.invert import join_segments
from ..soundings.inversion.segments import Joining
from .job import job

# MN is kept under a fifth of AB in the field.
_USUAL_RATIO = 0.2
# A judgement: long enough for most wavelets, and short enough to read.
_USUAL_LENGTH = 20


@dataclass(frozen=True)
class FilteredCurve:
    """A curve before and after a filter, in ohm m, at the spacings of `spread`.

    `beyond` is the share of the filter's weight that fell past the curve's ends, where it is only extrapolated.
    """

    name: str
    spread: Spread
    given: Floats
    filtered: Floats
    beyond: Floats


@job("vesfilter")
def design_sounding_filter(
    array: str | ArrayKind | None = None,
    *,
    inverse: bool = False,
    density: float | None = None,
    length: int | None = None,
    first: float | None = None,
    digits: float = 6,
    ratio: float = 0.0,
    bearing: float = 30.0,
    input_first: float | None = None,
    input_count: int | None = None,
    solver: str | Solver | None = None,
    monitor: Monitor = WARNINGS,
) -> FittedFilter:
    """A least-squares filter between the resistivity transform and apparent resistivity (Fu and Yao, after Koefoed).

        rho(r) = sum(f_j T(exp(x_j) / r));  or if inverse,  T(1 / r) = sum(f_j rho(r / exp(x_j)))

    Parameters
    ----------
    array : str, optional
        As for `sounding_curve`, or "parallel". By default Schlumberger, ideal unless `ratio` is given.
    inverse : bool
        From apparent resistivity to the transform.
    density, length, first : optional
        Points a decade, the number of coefficients, and the first abscissa x. Those left out are searched for.
    digits : float
        The search is for the shortest filter whose errors are under 10^-digits.
    ratio, bearing : float
        MN/AB, or axial dipoles' length over their distance; and the angle of parallel dipoles (degrees).
    input_first, input_count : optional
        The first abscissa and the number of the samples that are fitted. By default they cover the known curve.
    solver : str, optional
        "levinson", "qr" or "svd". By default the first that is sound.

    Returns
    -------
    FittedFilter
        `filter`, with its `abscissae` and `coefficients`; `shaping`, with the errors at the points that were fitted;
        and `error_anywhere`, the largest at or between them.
    """
    kind = choice_named(ArrayKind, "The array", array or (ArrayKind.SCHLUMBERGER if ratio else ArrayKind.IDEAL))
    if kind is ArrayKind.SCHLUMBERGER and not ratio:
        ratio = _USUAL_RATIO
        monitor.chose("RATIO", ratio, "the usual limit in the field")
    if ratio and not kind.has_ratio:
        raise InputError(f"The {kind.value} array takes no ratio. Clear RATIO, or choose another array.")
    window = None if input_first is None or input_count is None else (input_first, input_count)
    if (input_first, input_count) != (None, None) and not (window and density):
        raise InputError("To place the inputs, give all of INPUT_FIRST, INPUT_COUNT and DENSITY.")
    require_between("The number of digits", digits, 1, 14)
    shape = ElectrodeArray(kind, ratio, bearing if kind is ArrayKind.PARALLEL else 0.0)
    problem = FilterSpecification(shape, math.log(10) / (density or 1), inverse, _solver(solver), window)
    accuracy = 10.0**-digits
    if density is None:
        fitted = design.search_sampling(problem, accuracy, length, first, monitor)
    elif length is None:
        fitted = design.search_filter(problem, accuracy, first, monitor)
    else:
        fitted = design.design_filter(problem, length, first, monitor)
    if length is None and fitted.error_anywhere > accuracy:
        monitor.warn(
            f"No filter reaches an error of {accuracy:.2g} with these settings; this one has "
            f"{fitted.error_anywhere:.2g}. Ask for fewer digits, or leave the sampling and the first abscissa empty."
        )
    monitor.chose("DENSITY_USED", fitted.density)
    monitor.chose("FIRST_USED", float(fitted.filter.abscissae[0]))
    monitor.chose("ERROR_ANYWHERE", fitted.error_anywhere)
    _tell_merits(fitted.shaping, monitor)
    return fitted


@job("shapingfilter")
def design_shaping_filter(
    series: ArrayLike,
    wanted: ArrayLike,
    length: int | None = None,
    *,
    lead: int | None = None,
    damping: float = 0.0,
    solver: str | Solver | None = None,
    monitor: Monitor = WARNINGS,
) -> Shaping:
    """The filter that best turns one evenly sampled series into another.

        minimise sum((f * series - wanted)^2) + damping sum(series^2) sum(f^2),  where * is convolution

    Parameters
    ----------
    series, wanted : array
        They start together, and are zero beyond their ends.
    length : int, optional
        The number of coefficients. By default that of the longer series, up to 20.
    lead : int, optional
        How many coefficients look ahead. By default, as many as give the least error.
    damping : float
        Prewhitening, as a fraction of the input's energy.
    solver : str, optional
        "levinson", "qr" or "svd". By default the first that is sound.

    Returns
    -------
    Shaping
        The `coefficients` at their `lags`, and the `wanted` and `actual` outputs with their `errors`.
    """
    require_between("The prewhitening", damping, 0, 1)
    if length is None:
        length = min(max(np.size(series), np.size(wanted)), _USUAL_LENGTH)
    shaping = design_shaping(
        series, wanted, length, lead=lead, damping=damping, solver=_solver(solver), monitor=monitor
    )
    monitor.chose("LEAD_USED", -int(shaping.lags[0]))
    _tell_merits(shaping, monitor)
    return shaping


@job("vesapply")
def apply_sounding_filter(
    soundings: Sounding | Sequence[Sounding],
    using: SoundingFilter | FittedFilter | None = None,
    *,
    joining: str | Joining = Joining.AS_MEASURED,
    monitor: Monitor = WARNINGS,
) -> list[FilteredCurve]:
    """Sounding curves through a filter; with none, their resistivity transforms at the wavenumbers 1/spacing.

        T(1 / r) = sum(f_j rho(r / exp(x_j)))

    Parameters
    ----------
    soundings : Sounding or list
        From `read_soundings`. For a forward filter, their values are taken as transforms.
    using : optional
        From `design_sounding_filter`. By default, an inverse filter is designed for each sounding's array.
    joining : str
        As for `invert_soundings`.

    Returns
    -------
    list of FilteredCurve
        With the `given` and `filtered` values (ohm m), and the share of the filter that fell `beyond` the curve.
    """
    soundings = [soundings] if isinstance(soundings, Sounding) else soundings
    using = using.filter if isinstance(using, FittedFilter) else using
    curves = []
    for index, measured in enumerate(soundings):
        monitor.advance(index / len(soundings))
        sounding = join_segments(measured, choice_named(Joining, "The joining", joining), monitor)
        spread, filtered, beyond = filter_sounding(sounding, using, monitor)
        curves.append(FilteredCurve(sounding.name, spread, sounding.observed, filtered, beyond))
    return curves


@job("vesapply")
def apply_shaping_filter(
    series: ArrayLike, coefficients: ArrayLike, first_lag: int = 0, *, count: int = 0, monitor: Monitor = WARNINGS
) -> Floats:
    """An evenly sampled series through a shaping filter. The series is zero beyond its ends.

        out[i] = sum(f[j] series[i - first_lag - j])

    Parameters
    ----------
    series, coefficients : array
        The input, and the filter at consecutive lags.
    first_lag : int
        Negative for a filter that looks ahead.
    count : int
        The number of outputs, if more than the inputs.

    Returns
    -------
    array
        The filtered series.
    """
    values, weights = np.asarray(series, dtype=float), np.asarray(coefficients, dtype=float)
    if not all(each.ndim == 1 and each.size and np.isfinite(each).all() for each in (values, weights)):
        raise InputError("The series and the coefficients must each be a list of numbers, with no gaps.")
    monitor.check()
    return apply_shaping(np.pad(values, (0, max(count - len(values), 0))), weights, first_lag)


def _solver(name: str | Solver | None) -> Solver | None:
    return None if name is None else choice_named(Solver, "The solver", name)


def _tell_merits(shaping: Shaping, monitor: Monitor) -> None:
    solver, total = shaping.solver.value, float(shaping.coefficients.sum())
    monitor.chose("SOLVER_USED", solver, f"condition number {shaping.condition:.2g}")
    if not shaping.is_sound:
        monitor.warn(
            f"{solver} is not sound at a condition number of {shaping.condition:.2g}: rounding may spoil the "
            "coefficients. Let the solver be chosen."
        )
    monitor.chose("LENGTH_USED", len(shaping.coefficients))
    monitor.chose("SUM", total, f"it differs from 1 by {total - 1:.3g}" if abs(total - 1) < 1e-3 else "")
    monitor.chose("RMS_ERROR", shaping.rms_error)
    monitor.chose("LARGEST_ERROR", shaping.largest_error)
