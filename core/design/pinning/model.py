"""The field as a steady regional plus two layers of local sources, whose strength is learned from place to place.

    K = sum(A_l diag(g_l) A_l') + sum(c_j C_j) + noise;    w = K^-1 data;    regional = sum(c_j C_j) w

A_l is the field of a source in layer l, and g_l the variance of the source under each cell. C_j is the covariance of
random sources at one of the regional's depths. Lengths are in units of a sixteenth of the split wavelength, and all
products with A and C are made by FFT.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import ndimage

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier import fft
from .cells import CoarseCells

# The depths and the numbers of steps were chosen by the regional's error on four synthetic worlds of prisms and
# dykes, and by eye on real surveys. benchmarks/separation.py measures it on other worlds.
UNITS_PER_SPLIT = 16
# The depths of the two layers of local sources.
LAYER_DEPTHS = (1.0, 2.0)
# The regional's depths. It needs one this shallow, or its own short waves leak into the layers.
REGIONAL_DEPTHS = (2.5, 5.0, 10.0, 20.0)
# Steps of learning. Twenty-six gave no less error.
_STEPS = 16
# For this many steps the regional is kept stiff, so that the layers have the first claim on a strong anomaly.
_STIFF_STEPS = 4
# The most power that each regional depth may have at the split, as a multiple of the layers' mean power there.
_MOST_AT_SPLIT = (1.0, 1.0, 30.0, 1000.0)
# The same while the regional is kept stiff.
_MOST_WHILE_STIFF = (0.003, 0.03, 30.0, 1000.0)
# At this many split wavelengths the regional has at least the layers' mean power. Without that, the layers can take
# the whole field of a small survey.
_SURELY_REGIONAL = 4.0
# The standard deviation, in cells, of the blur that ties each variance to its neighbours'.
_BLUR = 0.5
# The most that a step may multiply a regional power by, and its square for a variance. The traces are approximate
# where variances change sharply, as at a polygon's edge, and a step could otherwise run away.
_MOST_GROWTH = 10.0
# No variance falls below this share of its layer's mean, which keeps K well conditioned.
_FLOOR = 1e-3
# Unsurveyed ground is taken to be as busy as this quantile of the survey, so that a smooth fill pins nothing.
_UNSURVEYED_QUANTILE = 0.8
# Outside a polygon its variance falls by e in this many cells. A judgement: a power of ten for each cell.
_WHOLE_FRINGE = 0.43
# In a polygon the lower layer has this many times the field's power. With equal power it would take only half.
_WHOLE_DOMINANCE = 100.0
# The widest ratio of the lower layer's variances. At 1e9 the solver was seen to fail.
_WIDEST_RANGE = 1e6
# Rings of wavenumber over which traces are summed: about three to an octave.
_RINGS = 20
# Steps of the fit with one variance for all places. A judgement: it is only a starting point.
_STEADY_STEPS = 30
# The power that damps each of those steps, which would otherwise overshoot.
_STEADY_DAMPING = 0.7
# Each term starts with at least this share of the most that the spectrum has room for, since zero would stay zero.
_LEAST_START = 0.02
# The preconditioner has a filter for every this many powers of ten in the layers' variance. Finer steps were slower.
_DECADES_PER_FILTER = 2.0
# A solve ends when the misfit's mean square, whitened, falls to this. The data's own is about 1. At 1e-3 the regional
# moved with the rounding of the data.
_TOLERANCE = 1e-4
# The same for the last solve. The longest waves converge last, and at 1e-4 could still be wrong by 5 % of an anomaly.
_FINAL_TOLERANCE = 1e-7
# The most iterations of conjugate gradients. A solve takes about 40, and the last up to 300.
_MOST_ITERATIONS = 800


@dataclass(frozen=True, eq=False)
class Kernels:
    """The spectra of the model's terms on the half plane of `rfft2`, each scaled to unit variance.

    `layers` holds the amplitudes A_l: exp(-k z) for poles, and k exp(-k z) for dipoles. `steady` holds the powers C_j,
    exp(-2 k z), and last that of white noise. `share` is the share of all waves that each entry stands for.
    """

    shape: tuple[int, int]
    wavenumber: Array
    share: Array
    layers: Array
    steady: Array

    @classmethod
    def of(cls, cells: CoarseCells, split: float, *, magnetic: bool) -> Kernels:
        """The lower layer is of dipoles for a magnetic field, and otherwise of poles. The upper one is of dipoles."""
        # The wavenumbers of finite differences have no kink at Nyquist, so a source's field does not ring.
        differences = (2 * np.sin(phase / 2) for phase in cells.phases)
        k = cells.lattice.wavenumbers(*differences).radial * split / UNITS_PER_SPLIT
        k[0, 0] = k.ravel()[1:].min() / 2
        share = np.full(k.shape, 2 / math.prod(cells.shape))
        share[:, 0] /= 2
        if cells.shape[1] % 2 == 0:
            share[:, -1] /= 2
        upper, lower = (np.exp(-k * depth) for depth in LAYER_DEPTHS)
        layers = np.array([k * upper, k * lower if magnetic else lower])
        steady = np.array([*(np.exp(-2 * (k - k[0, 0]) * depth) for depth in REGIONAL_DEPTHS), np.ones(k.shape)])
        layers /= np.sqrt(np.sum(share * layers**2, axis=(1, 2), keepdims=True))
        steady /= np.sum(share * steady, axis=(1, 2), keepdims=True)
        return cls(cells.shape, k, share, layers, steady)

    def in_space(self, transform: Array) -> Array:
        return np.asarray(fft.irfft2(transform, self.shape))

    def mean_product(self, first: Array, second: Array) -> float:
        """The mean over all cells of the product of two fields, from their transforms (Parseval)."""
        return float(np.vdot(first, self.share * second).real) / math.prod(self.shape)

    @cached_property
    def _ring(self) -> Array:
        logs = np.log(self.wavenumber.ravel())
        return np.unique(np.floor((logs - logs.min()) / np.ptp(logs) * _RINGS), return_inverse=True)[1]

    @cached_property
    def ring_shares(self) -> Array:
        return np.bincount(self._ring, self.share.ravel())

    def ring_means(self, spectra: Array) -> Array:
        return np.array([np.bincount(self._ring, (self.share * each).ravel()) for each in spectra]) / self.ring_shares

    @cached_property
    def layer_rings(self) -> Array:
        return self.ring_means(self.layers**2)

    @cached_property
    def steady_rings(self) -> Array:
        return self.ring_means(self.steady)

    def power_at(self, rings: Array, wavenumber: float) -> Array:
        """Each spectrum's power at a wavenumber, from its means in rings."""
        (centres,) = self.ring_means(self.wavenumber[None])
        logs = np.log(np.maximum(rings, np.finfo(float).eps))
        return np.exp([np.interp(wavenumber, centres, each) for each in logs])


@dataclass(frozen=True, eq=False)
class Zones:
    """The coarse cells over anomalies that must stay whole, and over ground that is known to be quiet."""

    whole: Array
    quiet: Array


@dataclass(frozen=True, eq=False)
class LayerModel:
    """`variances` holds g for each layer and cell, and `powers` c for each regional depth and for the noise."""

    kernels: Kernels
    variances: Array
    powers: Array

    @classmethod
    def steady(cls, kernels: Kernels, data: Array) -> LayerModel:
        """The most likely model with one variance for all places, for the transform `data`.

            p_i <- p_i sum(T_i P / M^2) / sum(T_i / M),    M = sum(p_i T_i)

        P is the data's power and T_i a term's, and the sums are over wavenumbers.
        """
        terms = np.concatenate([kernels.layer_rings, kernels.steady_rings])[:, 1:]
        shares = kernels.ring_shares[1:]
        measured = kernels.ring_means(np.abs(data[None]) ** 2)[0, 1:] / math.prod(kernels.shape)
        measured = np.maximum(measured, np.finfo(float).eps * measured.max())
        powers = 1 / np.max(terms / measured, axis=1)
        for _ in range(_STEADY_STEPS):
            fitted = powers @ terms
            powers *= ((terms * measured / fitted**2) @ shares / ((terms / fitted) @ shares)) ** _STEADY_DAMPING
        powers = np.maximum(powers, _LEAST_START / np.max(terms / (powers @ terms), axis=1))
        count = len(kernels.layers)
        return cls(kernels, powers[:count, None, None] * np.ones(kernels.shape), powers[count:])

    @cached_property
    def steady_power(self) -> Array:
        """The spectrum of the regional and the noise together."""
        return np.tensordot(self.powers, self.kernels.steady, 1)

    def whitening(self, variances: Array) -> Array:
        """1 / sqrt(K) for ground that has these variances everywhere. It is zero for the base level, which is free."""
        gain = (np.tensordot(variances, self.kernels.layers**2, 1) + self.steady_power) ** -0.5
        gain[..., 0, 0] = 0
        return np.asarray(gain)

    def sources(self, weights: Array) -> Array:
        """The expected strength of each source, g A' w."""
        return np.asarray(self.variances * self.kernels.in_space(self.kernels.layers * weights))

    def local_field(self, weights: Array) -> Array:
        """The transform of the layers' expected field, A g A' w."""
        return np.asarray(np.sum(self.kernels.layers * fft.rfft2(self.sources(weights)), axis=0))

    def regional(self, data: Array, weights: Array) -> Array:
        """The transform of the expected regional, C w, with the base level that the layers leave."""
        regional = np.tensordot(self.powers[:-1], self.kernels.steady[:-1], 1) * weights
        regional[0, 0] = data[0, 0] - self.local_field(weights)[0, 0]
        return np.asarray(regional)

    def solve(
        self, data: Array, start: Array | None = None, tolerance: float = _FINAL_TOLERANCE, monitor: Monitor = SILENT
    ) -> Array:
        """The transform of w = K^-1 data, by conjugate gradients with the preconditioner sum(F_i diag(u_i) F_i).

        The cells are shared out, in the proportions u_i, among a few levels of variance, and F_i whitens ground of
        level i. scipy's solver cannot stop on the whitened misfit, and the plain one sees only the longest waves.
        """
        kernels = self.kernels
        members, filters = self._levels()

        def times_covariance(weights: Array) -> Array:
            return np.asarray(self.steady_power * weights + self.local_field(weights))

        def preconditioned(misfit: Array) -> Array:
            parts = (gain * fft.rfft2(share * kernels.in_space(gain * misfit)) for share, gain in zip(members, filters))
            return np.asarray(sum(parts))

        weights = np.zeros_like(data) if start is None else start.copy()
        misfit = data - times_covariance(weights)
        direction = preconditioned(misfit)
        size = kernels.mean_product(misfit, direction)
        for _ in range(_MOST_ITERATIONS):
            if size < tolerance:
                break
            monitor.check()
            change = times_covariance(direction)
            step = size / kernels.mean_product(direction, change)
            weights += step * direction
            misfit -= step * change
            correction = preconditioned(misfit)
            size, last = kernels.mean_product(misfit, correction), size
            direction = correction + size / last * direction
        return weights

    def _levels(self) -> tuple[Array, Array]:
        """Each cell's share in each level of variance, and each level's whitening filter."""
        kernels = self.kernels
        typical = self._ring_power(np.median(self.variances, axis=(1, 2)))
        leverage = (kernels.layer_rings / typical) @ kernels.ring_shares
        decades = np.log10(np.tensordot(leverage, self.variances, 1))
        count = math.ceil(np.ptp(decades) / _DECADES_PER_FILTER) + 1
        place = (decades - decades.min()) * (count - 1) / (np.ptp(decades) or 1)
        members = np.maximum(1 - np.abs(place - np.arange(count)[:, None, None]), 0)
        members = members[members.any(axis=(1, 2))]
        logs = np.tensordot(members, np.log(self.variances), ((1, 2), (1, 2))) / members.sum(axis=(1, 2))[:, None]
        return members, self.whitening(np.exp(logs))

    def _ring_power(self, variances: Array) -> Array:
        return np.asarray(variances @ self.kernels.layer_rings + self.powers @ self.kernels.steady_rings)

    def _traces(self, measured: Array) -> tuple[Array, Array]:
        """The diagonal of A' K^-1 A for each layer, and the mean of that of K^-1 C_j over the measured cells.

        Each cell is treated as if the ground round it had its own variances, which makes these sums over wavenumbers.
        """
        kernels, steady = self.kernels, self.powers @ self.kernels.steady_rings
        of_layers, of_steady = np.zeros(self.variances.shape), np.zeros(len(self.powers))
        for ring, share in enumerate(kernels.ring_shares):
            inverse = share / (np.tensordot(kernels.layer_rings[:, ring], self.variances, 1) + steady[ring])
            of_layers += kernels.layer_rings[:, ring, None, None] * inverse
            of_steady += kernels.steady_rings[:, ring] * inverse[measured].mean()
        return of_layers, of_steady

    def updated(
        self, weights: Array, measured: Array, zones: Zones, whole_variance: Array | float, *, is_stiff: bool
    ) -> LayerModel:
        """One fixed-point step towards the most likely variances (sparse Bayesian learning).

        g <- blur((g A'w)^2) / blur(g diag(A' K^-1 A));    c_j <- c_j w'C_j w / trace(K^-1 C_j)
        """
        kernels = self.kernels
        of_layers, of_steady = self._traces(measured)
        energies = np.array(
            [np.mean(kernels.in_space(np.sqrt(each) * weights)[measured] ** 2) for each in kernels.steady]
        )
        powers = np.maximum(self.powers * np.minimum(energies / of_steady, _MOST_GROWTH), np.finfo(float).eps)
        variances = _blurred(self.sources(weights) ** 2) / _blurred(self.variances * of_layers)
        variances = np.minimum(variances, _MOST_GROWTH**2 * _blurred(self.variances))
        free = measured & ~zones.whole if (measured & ~zones.whole).any() else measured
        means = np.maximum(variances[:, free].mean(axis=1), np.finfo(float).eps)
        powers[:-1] = self._tied_to_split(powers[:-1], means, is_stiff=is_stiff)
        for layer, mean in zip(variances, means):
            layer[~measured] = np.maximum(layer[~measured], np.quantile(layer[free], _UNSURVEYED_QUANTILE))
            layer[zones.quiet] = 0
            layer += _FLOOR * mean
        variances[-1] = np.maximum(variances[-1], whole_variance)
        variances[-1] = np.maximum(variances[-1], variances[-1].max() / _WIDEST_RANGE)
        return replace(self, variances=variances, powers=powers)

    def _tied_to_split(self, powers: Array, mean_variances: Array, *, is_stiff: bool) -> Array:
        """The regional's powers, held so that on ground of average activity the split means what it does for a filter.

        At the split wavelength the shallow depths have no more power than the layers, and at `_SURELY_REGIONAL` times
        that wavelength the deepest has no less.
        """
        kernels = self.kernels

        def equal_to_layers(wavenumber: float) -> Array:
            local = mean_variances @ kernels.power_at(kernels.layer_rings, wavenumber)
            return np.asarray(local / kernels.power_at(kernels.steady_rings[:-1], wavenumber))

        at_split = 2 * math.pi / UNITS_PER_SPLIT
        powers = np.minimum(
            powers, equal_to_layers(at_split) * np.array(_MOST_WHILE_STIFF if is_stiff else _MOST_AT_SPLIT)
        )
        powers[-1] = max(powers[-1], equal_to_layers(at_split / _SURELY_REGIONAL)[-1])
        return powers

    def variance_to_hold(self, whole: Array) -> Array | float:
        """The least variance of the lower layer: in the polygons, it rules at the widest one's wavelength.

        It falls away outside them, since the solver cannot cope with a cliff.
        """
        if not whole.any():
            return 0.0
        kernels = self.kernels
        width = max(kernels.shape) if whole.all() else 2 * float(ndimage.distance_transform_edt(whole).max())
        # The first column's wavenumber belongs to one cycle across the cells.
        wavenumber = kernels.wavenumber[0, 1] * kernels.shape[1] / (2 * width)
        total = self._ring_power(self.variances[:, 0, 0])
        field, layer = kernels.power_at(np.array([total, kernels.layer_rings[-1]]), wavenumber)
        # The spectrum spreads over all the cells what the polygons hold alone.
        inside = _WHOLE_DOMINANCE * field / layer / whole.mean()
        return np.asarray(inside * np.exp(-ndimage.distance_transform_edt(~whole) / _WHOLE_FRINGE))

    def draw(self, generator: np.random.Generator) -> tuple[Array, Array]:
        """The transforms of a random field that the model could have made, and of its regional."""
        kernels = self.kernels
        noise = fft.rfft2(generator.standard_normal((2, *kernels.shape)))
        regional = np.sqrt(np.tensordot(self.powers[:-1], kernels.steady[:-1], 1)) * noise[0]
        sources = np.sqrt(self.variances) * generator.standard_normal(self.variances.shape)
        local = np.sum(kernels.layers * fft.rfft2(sources), axis=0) + math.sqrt(self.powers[-1]) * noise[1]
        return regional + local, regional


def learn(
    kernels: Kernels, data: Array, measured: Array, zones: Zones, monitor: Monitor = SILENT
) -> tuple[LayerModel, Array]:
    """The model for the transform `data`, of a field with unit variance, and its weights w."""
    model = LayerModel.steady(kernels, data)
    weights = data * model.whitening(model.variances[:, 0, 0]) ** 2
    whole_variance = model.variance_to_hold(zones.whole)
    for step in range(_STEPS):
        monitor.advance(step / _STEPS)
        model = model.updated(weights, measured, zones, whole_variance, is_stiff=step < _STIFF_STEPS)
        weights = model.solve(data, weights, _TOLERANCE if step < _STEPS - 1 else _FINAL_TOLERANCE, monitor)
    return model, weights


def _blurred(layers: Array) -> Array:
    return np.asarray(ndimage.gaussian_filter(layers, (0, _BLUR, _BLUR), mode="wrap"))
