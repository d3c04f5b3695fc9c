"""The field as a steady regional plus layers of local sources, whose strength varies from place to place.

    K = sum(A_l diag(g_l) A_l') + sum(c_j C_j) + noise;    w = K^-1 data;    regional = sum(c_j C_j) w

A_l is the field of a source in layer l, and g_l the variance of the source under each cell. C_j is the covariance of
random sources at one of the regional's depths. All products with A and C are made by FFT.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier import fft
from .kernels import Kernels

# The preconditioner has a filter for every this many powers of ten in the layers' variance. Finer steps were slower.
_DECADES_PER_FILTER = 2.0
# A solve ends when the misfit's mean square, whitened, falls to this. The data's own is about 1. The longest waves
# converge last, and at 1e-4 could still be wrong by 5 % of an anomaly.
CLOSE_TOLERANCE = 1e-7
# The most iterations of conjugate gradients. A solve takes about 40, and the last up to 300.
_MOST_ITERATIONS = 800


@dataclass(frozen=True, eq=False)
class LayerModel:
    """`variances` holds g for each layer and cell, and `powers` c for each regional depth and for the noise."""

    kernels: Kernels
    variances: Array
    powers: Array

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
        self, data: Array, start: Array | None = None, tolerance: float = CLOSE_TOLERANCE, monitor: Monitor = SILENT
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
        typical = self.ring_power(np.median(self.variances, axis=(1, 2)))
        leverage = (kernels.layer_rings / typical) @ kernels.ring_shares
        decades = np.log10(np.tensordot(leverage, self.variances, 1))
        count = math.ceil(np.ptp(decades) / _DECADES_PER_FILTER) + 1
        place = (decades - decades.min()) * (count - 1) / (np.ptp(decades) or 1)
        members = np.maximum(1 - np.abs(place - np.arange(count)[:, None, None]), 0)
        members = members[members.any(axis=(1, 2))]
        logs = np.tensordot(members, np.log(self.variances), ((1, 2), (1, 2))) / members.sum(axis=(1, 2))[:, None]
        return members, self.whitening(np.exp(logs))

    def ring_power(self, variances: Array) -> Array:
        """The spectrum of K, by rings, on ground that has these variances everywhere."""
        return np.asarray(variances @ self.kernels.layer_rings + self.powers @ self.kernels.steady_rings)

    def traces(self, measured: Array) -> tuple[Array, Array]:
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

    def log_evidence(self, data: Array, weights: Array, measured: Array) -> float:
        """-(data' K^-1 data + log det K) / 2 for each cell, with the determinant approximated as in `traces`."""
        kernels = self.kernels
        power = self.variances[:, measured].T @ kernels.layer_rings + self.powers @ kernels.steady_rings
        return -(kernels.mean_product(data, weights) + float(np.log(power).mean(axis=0) @ kernels.ring_shares)) / 2

    def draw(self, generator: np.random.Generator) -> tuple[Array, Array]:
        """The transforms of a random field that the model could have made, and of its regional."""
        kernels = self.kernels
        noise = fft.rfft2(generator.standard_normal((2, *kernels.shape)))
        regional = np.sqrt(np.tensordot(self.powers[:-1], kernels.steady[:-1], 1)) * noise[0]
        sources = np.sqrt(self.variances) * generator.standard_normal(self.variances.shape)
        local = np.sum(kernels.layers * fft.rfft2(sources), axis=0) + math.sqrt(self.powers[-1]) * noise[1]
        return regional + local, regional
