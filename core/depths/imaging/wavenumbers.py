"""Source parameter imaging: depth and structural index from two local wavenumbers.

Over an edge of index N and depth z, the n-th local wavenumber is (N + n) / z (Thurston and Smith). Each index gives a
depth from each of two orders, and the right index makes them agree (Smith, Thurston, Dai and MacLeod).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from .response import EdgeResponse

# The standard error from neighbours, as a share of each sign of them. All three were chosen on edges among other
# bodies. Of the scatter along the strike:
_SCATTER_EFFECT = 0.6
# Of the two orders' disagreement on the place:
_SHIFT_EFFECT = 0.7
# Of their disagreement on the depth:
_GAP_EFFECT = 0.5


@dataclass(frozen=True, eq=False)
class Image:
    """For each edge, in the continued field's steps. `offset` is how far across the strike it lies from its node."""

    depth: Array
    sd_depth: Array
    index: Array
    fitted_index: Array
    sd_index: Array
    depth_per_index: Array
    offset: Array


class LocalWavenumbers:
    """The inverse wavenumbers of orders `order` and `order` + 1 along edges, with their errors.

        A_n / A_(n+1) = (z + i x) / (N + n)

    Each ratio is fitted by least squares along the edge, at depth z and x across the strike.
    `signals` and `offsets` are from `AnalyticSignals.along`, and `covariances` are those of the noise.
    """

    def __init__(self, signals: Array, offsets: Array, covariances: tuple[Array, Array], order: int) -> None:
        self._order, used = order, slice(order - 1, order + 2)
        lower, upper = signals[used][:2], signals[used][1:]
        # The noise's share of the products is taken out, or it would make every edge too shallow.
        of_noise = 2 * covariances[0][used, used]
        energy = np.mean(np.abs(upper) ** 2, axis=2) - np.diag(of_noise)[1:, None]
        self._ratios = (np.mean(lower * upper.conj(), axis=2) - np.diag(of_noise, 1)[:, None]) / energy
        self._offsets = np.sum(np.abs(upper) ** 2 * offsets, axis=2) / np.sum(np.abs(upper) ** 2, axis=2)
        # How each ratio answers to noise in each of the three signals.
        effect = np.zeros((signals.shape[1], 2, 3))
        for n in (0, 1):
            effect[:, n, n] = energy[n] ** -0.5
            effect[:, n, n + 1] = -self._ratios[n].real * energy[n] ** -0.5
        single, self._noise = (effect @ noise[used, used] @ effect.transpose(0, 2, 1) for noise in covariances)
        strays = ((lower - self._ratios[:, :, None] * upper) * upper.conj() / np.abs(upper)).real
        strays = (strays / np.sqrt(energy[:, :, None])).transpose(1, 0, 2)
        self._scatter = strays @ strays.transpose(0, 2, 1) / signals.shape[2] - (single - self._noise)

    def image(self, response: EdgeResponse, given: float | None, highest: int) -> Image:
        """With the `given` index, or the whole one up to `highest` that fits best.

        The fitted index is where the two orders' depths agree, and its deviation is that of their gap over the gap's
        growth with the index. The depth is the mean of the two, weighted by `_shares`.
        """
        indices = np.arange(1 - self._order, highest + 1)
        depths, rates = (np.array(part) for part in zip(*(self._depths(response, index) for index in indices.tolist())))
        edges, gaps = np.arange(depths.shape[1]), depths[:, :, 0] - depths[:, :, 1]
        # The gap between the two depths grows with the index, and nearly in proportion.
        low = np.clip(np.sum(gaps < 0, axis=0) - 1, 0, len(indices) - 2)
        growth = np.maximum(gaps[low + 1, edges] - gaps[low, edges], 1e-6)
        fitted = indices[low] - gaps[low, edges] / growth
        nearest = np.clip(np.rint(fitted) - indices[0], 0, len(indices) - 1).astype(int)
        index, depth, rate = indices[nearest].astype(float), depths[nearest, edges], rates[nearest, edges]
        gap_variance = self._variance(rate * (1, -1)) + _SHIFT_EFFECT**2 * self._shift_variance(rate)
        if given is not None:
            index, (depth, rate) = np.full(len(edges), float(given)), self._depths(response, given)
        shares = self._shares(rate)
        gap = np.maximum((depth[:, 0] - depth[:, 1]) ** 2 - _quadratic(self._noise, rate * (1, -1)), 0)
        variance = self._variance(rate * shares) + _SHIFT_EFFECT**2 * self._shift_variance(rate) + _GAP_EFFECT**2 * gap
        return Image(
            depth=np.sum(shares * depth, axis=1),
            sd_depth=np.sqrt(variance),
            index=index,
            fitted_index=fitted,
            sd_index=np.sqrt(gap_variance) / growth,
            depth_per_index=np.sum(shares * (depths[low + 1, edges] - depths[low, edges]), axis=1),
            offset=self._places(rate)[:, 1],
        )

    def _depths(self, response: EdgeResponse, index: float) -> tuple[Array, Array]:
        """The depth from each ratio, and its rate of change with that ratio."""
        pairs = [response.depth_from_ratio(index + self._order + n, self._ratios[n].real) for n in (0, 1)]
        return np.column_stack([pair[0] for pair in pairs]), np.column_stack([pair[1] for pair in pairs])

    def _places(self, rate: Array) -> Array:
        """How far across the strike each ratio puts the edge, from its imaginary part."""
        return self._offsets.T - rate * self._ratios.imag.T

    def _shift_variance(self, rate: Array) -> Array:
        """The squared gap between the two places, beyond what noise explains."""
        shift = np.diff(self._places(rate), axis=1)[:, 0]
        return np.maximum(shift**2 - _quadratic(self._noise, rate * (1, -1)), 0)

    def _variance(self, weights: Array) -> Array:
        """Of a weighted sum of the two ratios."""
        return _quadratic(self._noise, weights) + _SCATTER_EFFECT**2 * _quadratic(self._scatter, weights)

    def _shares(self, rate: Array) -> Array:
        """The weights of the two depths. Noise disturbs the higher order more, and neighbours the lower."""
        lower = self._variance(rate * (1, 0)) + self._shift_variance(rate)
        higher = self._variance(rate * (0, 1))
        return np.column_stack([higher, lower]) / (lower + higher)[:, None]


def _quadratic(matrices: Array, weights: Array) -> Array:
    """w' M w for each edge."""
    return np.maximum(np.einsum("ei,eij,ej->e", weights, matrices, weights), 0)
