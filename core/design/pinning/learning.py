"""Learns from the data where the local sources lie, and how strong the regional is at each depth."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .kernels import ROOT_DEPTHS, ROOTS, TOPS, UNITS_PER_SPLIT, Kernels
from .model import CLOSE_TOLERANCE, LayerModel

# Steps of learning. The error has settled by ten.
_STEPS = 12
# Those of a draft, which is only compared with other drafts.
_DRAFT_STEPS = 6
# For this many steps the regional is kept stiff, so that the layers have the first claim on a strong anomaly.
_STIFF_STEPS = 4
# The most power that each regional depth may have at the split, as a multiple of the tops' mean power there.
_MOST_AT_SPLIT = (1.0, 1.0, 30.0, 1000.0)
# The same while the regional is kept stiff.
_MOST_WHILE_STIFF = (0.003, 0.03, 30.0, 1000.0)
# At this many split wavelengths the regional has at least the tops' mean power. Without that, the layers can take
# the whole field of a small survey.
_SURELY_REGIONAL = 4.0
# The standard deviation, in cells, of the blur that ties each variance of a top to its neighbours'.
_TOP_BLUR = 0.5
# That of a root, as a share of its depth.
_ROOT_BLUR = 0.5
# A root lasts only where the data hold this many times the power that the model expects. At 1 roots took parts of
# the regional on synthetic worlds, and the error was a fifth larger.
_ROOT_EXCESS = 3.0
# The most that a step may multiply a regional power by, and its square for a variance. The traces are approximate
# where variances change sharply, as at a polygon's edge, and a step could otherwise run away.
_MOST_GROWTH = 10.0
# No variance falls below this share of its layer's mean, which keeps K well conditioned.
_FLOOR = 1e-3
# Unsurveyed ground is taken to be as busy as this quantile of the survey, so that a smooth fill pins nothing.
_UNSURVEYED_QUANTILE = 0.8
# The layer that is made to rule in a polygon over a whole anomaly: the lower of the tops.
_WHOLE_LAYER = 1
# Outside a polygon its variance falls by e in this many cells. A judgement: a power of ten for each cell.
_WHOLE_FRINGE = 0.43
# In a polygon it has this many times the field's power. With equal power it would take only half.
_WHOLE_DOMINANCE = 100.0
# The widest ratio of that layer's variances. At 1e9 the solver was seen to fail.
_WIDEST_RANGE = 1e6
# Steps of the fit with one variance for all places. A judgement: it is only a starting point.
_STEADY_STEPS = 30
# The power that damps each of those steps, which would otherwise overshoot.
_STEADY_DAMPING = 0.7
# Each term starts with at least this share of the most that the spectrum has room for, since zero would stay zero.
_LEAST_START = 0.02
# The solver's tolerance in every step but the last. At 1e-3 the regional moved with the rounding of the data.
_TOLERANCE = 1e-4


@dataclass(frozen=True, eq=False)
class Zones:
    """The coarse cells that were surveyed, those over anomalies that must stay whole, and those known to be quiet."""

    measured: Array
    whole: Array
    quiet: Array


def steady_model(kernels: Kernels, data: Array) -> LayerModel:
    """The most likely model with no roots and one variance for all places, for the transform `data`.

        p_i <- p_i sum(T_i P / M^2) / sum(T_i / M),    M = sum(p_i T_i)

    P is the data's power and T_i a term's, and the sums are over wavenumbers.
    """
    terms = np.concatenate([kernels.layer_rings[TOPS], kernels.steady_rings])[:, 1:]
    shares = kernels.ring_shares[1:]
    measured = kernels.ring_means(np.abs(data[None]) ** 2)[0, 1:] / math.prod(kernels.shape)
    measured = np.maximum(measured, np.finfo(float).eps * measured.max())
    powers = 1 / np.max(terms / measured, axis=1)
    for _ in range(_STEADY_STEPS):
        fitted = powers @ terms
        powers *= ((terms * measured / fitted**2) @ shares / ((terms / fitted) @ shares)) ** _STEADY_DAMPING
    powers = np.maximum(powers, _LEAST_START / np.max(terms / (powers @ terms), axis=1))
    variances = np.zeros((len(kernels.layers), *kernels.shape))
    variances[TOPS] = powers[TOPS, None, None]
    return LayerModel(kernels, variances, powers[TOPS.stop :])


def learn(
    kernels: Kernels, data: Array, zones: Zones, monitor: Monitor = SILENT, *, is_draft: bool = False
) -> tuple[LayerModel, Array]:
    """The model for the transform `data`, of a field with about unit variance, and its weights w."""
    model = steady_model(kernels, data)
    weights = data * model.whitening(model.variances[:, 0, 0]) ** 2
    whole_variance = _variance_to_hold(model, zones.whole)
    steps = _DRAFT_STEPS if is_draft else _STEPS
    for step in range(steps):
        monitor.advance(step / steps)
        model = _updated(model, weights, zones, whole_variance, is_stiff=step < _STIFF_STEPS)
        weights = model.solve(data, weights, _TOLERANCE if is_draft or step < steps - 1 else CLOSE_TOLERANCE, monitor)
    return model, weights


def _updated(
    model: LayerModel, weights: Array, zones: Zones, whole_variance: Array | float, *, is_stiff: bool
) -> LayerModel:
    """One fixed-point step towards the most likely variances (sparse Bayesian learning).

    g <- blur((g A'w)^2) / blur(g diag(A' K^-1 A));    c_j <- c_j w'C_j w / trace(K^-1 C_j)
    """
    kernels, measured = model.kernels, zones.measured
    of_layers, of_steady = model.traces(measured)
    energies = np.array([np.mean(kernels.in_space(np.sqrt(each) * weights)[measured] ** 2) for each in kernels.steady])
    powers = np.maximum(model.powers * np.minimum(energies / of_steady, _MOST_GROWTH), np.finfo(float).eps)
    variances = _variances(model, model.sources(weights) ** 2, model.variances * of_layers, is_stiff=is_stiff)
    free = measured & ~zones.whole if (measured & ~zones.whole).any() else measured
    means = np.maximum(variances[:, free].mean(axis=1), np.finfo(float).eps)
    powers[:-1] = _tied_to_split(kernels, powers[:-1], means[TOPS], is_stiff=is_stiff)
    for layer, mean in zip(variances, means):
        layer[~measured] = np.maximum(layer[~measured], np.quantile(layer[free], _UNSURVEYED_QUANTILE))
        layer[zones.quiet] = 0
        layer += _FLOOR * mean
    held = np.maximum(variances[_WHOLE_LAYER], whole_variance)
    variances[_WHOLE_LAYER] = np.maximum(held, held.max() / _WIDEST_RANGE)
    return replace(model, variances=variances, powers=powers)


def _variances(model: LayerModel, found: Array, expected: Array, *, is_stiff: bool) -> Array:
    """Each layer's next variance, from the sources' squares and the traces that they are compared with.

    A root has no more variance than the layer above it. So a deep source is local only as the continuation of a
    shallow one, and one that lies apart, or dwarfs what lies over it, stays in the regional.
    """

    def blurred(values: Array, width: Array | float) -> Array:
        return np.asarray(ndimage.gaussian_filter(values, width, mode="wrap"))

    def likeliest(layer: int, width: Array | float) -> Array:
        variance = blurred(found[layer], width) / blurred(expected[layer], width)
        return np.asarray(np.minimum(variance, _MOST_GROWTH**2 * blurred(model.variances[layer], width)))

    variances = [likeliest(layer, _TOP_BLUR) for layer in range(TOPS.stop)]
    for layer, depth in enumerate(ROOT_DEPTHS, ROOTS.start):
        width = np.maximum(_ROOT_BLUR * depth * model.kernels.unit, _TOP_BLUR)
        above = blurred(variances[-1], width)
        variances.append(above if is_stiff else np.minimum(likeliest(layer, width) / _ROOT_EXCESS, above))
    return np.array(variances)


def _tied_to_split(kernels: Kernels, powers: Array, mean_tops: Array, *, is_stiff: bool) -> Array:
    """The regional's powers, held so that on ground of average activity the split means what it does for a filter.

    At the split wavelength the shallow depths have no more power than the tops, and at `_SURELY_REGIONAL` times that
    wavelength the deepest has no less.
    """

    def equal_to_tops(wavenumber: float) -> Array:
        local = mean_tops @ kernels.power_at(kernels.layer_rings[TOPS], wavenumber)
        return np.asarray(local / kernels.power_at(kernels.steady_rings[:-1], wavenumber))

    at_split = 2 * math.pi / UNITS_PER_SPLIT
    powers = np.minimum(powers, equal_to_tops(at_split) * np.array(_MOST_WHILE_STIFF if is_stiff else _MOST_AT_SPLIT))
    powers[-1] = max(powers[-1], equal_to_tops(at_split / _SURELY_REGIONAL)[-1])
    return powers


def _variance_to_hold(steady: LayerModel, whole: Array) -> Array | float:
    """The least variance of `_WHOLE_LAYER`: in the polygons, it rules at the widest one's wavelength.

    It falls away outside them, since the solver cannot cope with a cliff.
    """
    if not whole.any():
        return 0.0
    kernels = steady.kernels
    width = max(kernels.shape) if whole.all() else 2 * float(ndimage.distance_transform_edt(whole).max())
    # The first column's wavenumber belongs to one cycle across the cells.
    wavenumber = kernels.wavenumber[0, 1] * kernels.shape[1] / (2 * width)
    total = steady.ring_power(steady.variances[:, 0, 0])
    field, layer = kernels.power_at(np.array([total, kernels.layer_rings[_WHOLE_LAYER]]), wavenumber)
    # The spectrum spreads over all the cells what the polygons hold alone.
    inside = _WHOLE_DOMINANCE * field / layer / whole.mean()
    return np.asarray(inside * np.exp(-ndimage.distance_transform_edt(~whole) / _WHOLE_FRINGE))
