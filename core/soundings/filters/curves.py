"""Applies a sounding filter to a measured curve, which is unevenly sampled and ends too soon."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from scipy.interpolate import CubicSpline, PchipInterpolator
from scipy.signal import firwin, upfirdn

from ...base.errors import InputError
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import ArrayKind, ElectrodeArray, Floats, Spread
from ...base.resistivity.sounding import Sounding
from .design import FilterSpecification, SoundingFilter, design_filter

# A judgement: readings closer than this in log spacing are one point of the curve.
_SAME_SPACING = 0.02
# A judgement: the stretch of log spacing over which a curve's slope dies away beyond its ends.
_FADE = 1.0
# The inverse filter is spread over this many times as many points, which at 32 a decade is finer than any sounding.
_FINER = 4


def filter_sounding(
    sounding: Sounding, using: SoundingFilter | None = None, monitor: Monitor = SILENT
) -> tuple[Spread, Floats, Floats]:
    """As `filter_curve`, after the spread that the result belongs to. With no filter, the resistivity transform."""
    spread = sounding.spread
    # One filter serves the whole curve, so it is designed for the middle one of the readings' MN/AB.
    array = ElectrodeArray(spread.kind, round(float(np.median(spread.ratios)), 3), spread.bearing)
    if using is None:
        using = _inverse_filter(array)
        monitor.info(f"{sounding.name}: filter designed for the array {array}.")
    elif not using.inverse:
        spread = Spread.of(using.array.kind, spread.spacings, using.array.ratio, using.array.bearing)
    elif _family(using.array) != _family(array):
        raise InputError(f"{sounding.name} is {array}, but the filter is for {using.array}. Design one to match.")
    try:
        return (spread, *filter_curve(spread.spacings, sounding.observed, using))
    except InputError as error:
        raise InputError(f"{sounding.name}: {error}") from error


def _family(array: ElectrodeArray) -> tuple[bool, bool, float]:
    return array.kind is ArrayKind.WENNER, array.kind is ArrayKind.POLE_POLE, round(array.dipole_factor, 6)


@lru_cache(maxsize=64)
def _inverse_filter(array: ElectrodeArray) -> SoundingFilter:
    """A designed filter, spread over a finer step by a low-pass so that scatter in the readings does not alias."""
    design = design_filter(FilterSpecification(array, math.log(10) / 8, inverse=True), 60)
    low_pass = firwin(12 * _FINER + 1, 0.75 / _FINER, window=("kaiser", 7))
    weights = upfirdn(low_pass, design.filter.coefficients, up=_FINER)
    abscissae = design.filter.abscissae[0] + design.step / _FINER * (np.arange(len(weights)) - len(low_pass) // 2)
    return SoundingFilter(array, abscissae, weights / weights.sum(), inverse=True)


def filter_curve(spacings: Floats, values: Floats, using: SoundingFilter) -> tuple[Floats, Floats]:
    """The filtered curve at the same spacings, and the share of the filter's weight that fell beyond the curve."""
    x, y = _merge_repeats(np.log(spacings), np.log(values))
    if len(x) < 3:
        raise InputError(f"a curve needs at least 3 different spacings to be filtered, and this has {len(x)}.")
    # A forward filter differentiates, so it needs smooth input. For the inverse it matters more not to overshoot noise.
    curve = PchipInterpolator(x, y) if using.inverse else CubicSpline(x, y)
    wanted = np.log(spacings)[:, None] - using.abscissae
    inside = np.clip(wanted, x[0], x[-1])
    beyond = wanted - inside
    # No layered earth rises more steeply than 45 degrees.
    slopes = np.clip(curve(inside, 1), -2, 1)
    extended = curve(inside) + slopes * _FADE * np.tanh(beyond / _FADE)
    sizes = np.abs(using.coefficients)
    return np.exp(extended) @ using.coefficients, (np.abs(beyond) > _SAME_SPACING) @ sizes / sizes.sum()


def _merge_repeats(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    order = np.argsort(x)
    groups, start = np.zeros(len(x), dtype=int), x[order[0]]
    for previous, index in zip(order, order[1:]):
        is_new = x[index] - start > _SAME_SPACING
        groups[index], start = groups[previous] + is_new, x[index] if is_new else start
    counts = np.bincount(groups)
    return np.bincount(groups, x) / counts, np.bincount(groups, y) / counts
