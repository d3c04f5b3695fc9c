"""The gain and the trade-off when the ratio of geology to noise differs from place to place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ...fourier.filters.optimal import OptimalFilter
from ...fourier.spectra.model import Spectrum
from ..tradeoff import TradeOff, Waves, log_sum
from .strengths import RingMap


@dataclass(frozen=True)
class LocalSpectra:
    """The interference in two parts: `noise`, and any `shallow` sources, which come and go with the signal."""

    signal: Spectrum
    noise: Spectrum
    shallow: Spectrum | None = None

    def log_powers(self, wavenumber: Array, log_ratio: Array | float) -> tuple[Array, Array]:
        """log(r S) and log(N + r S_shallow): the signal and the interference, over the noise's local strength.

        r = exp(log_ratio) is the geology's local strength over the noise's.
        """
        signal = self.signal.log_power(wavenumber) + log_ratio
        noise = np.broadcast_to(self.noise.log_power(wavenumber), signal.shape)
        if self.shallow is None:
            return signal, noise
        return signal, np.logaddexp(noise, self.shallow.log_power(wavenumber) + log_ratio)

    def log_gain(self, whole: OptimalFilter, wavenumber: Array, log_ratio: Array | float) -> Array:
        """log L = -log(1 + lambda interference / signal), with the lambda of `whole`."""
        return -np.logaddexp(0, whole.log_odds(*self.log_powers(wavenumber, log_ratio)))


class LocalTradeOff(TradeOff):
    """The ratios summed over places and directions as well as waves.

    Each sum of `TradeOff` runs here over the pairs of a ring's node and a level of r. A pair is weighted by the waves
    at that node, times the share of the noise's power that lies where r has that level.
    """

    def __init__(self, design: OptimalFilter, waves: Waves, spectra: LocalSpectra, maps: Sequence[RingMap]) -> None:
        k, count, log_ratio = _summed_terms(waves, maps)
        self.design, self._log_count = design, np.log(count)
        self._log_signal, self._log_interference = spectra.log_powers(k, log_ratio)
        weight = self._log_count + 2 * design.log_operator(k)
        signal, interference = weight + self._log_signal, weight + self._log_interference
        self._signal_share, self._interference_share = signal - log_sum(signal), interference - log_sum(interference)
        self.log_interference_to_signal = log_sum(interference) - log_sum(signal)

    def share_removed(self, log_lambda: float) -> float:
        """sum((1 - L)^2 (signal + interference)) / sum(signal + interference): the share of the energy removed."""
        energy = self._log_count + np.logaddexp(self._log_signal, self._log_interference)
        return float(np.exp(log_sum(energy - 2 * np.logaddexp(0, -self._log_odds(log_lambda))) - log_sum(energy)))


def _summed_terms(waves: Waves, maps: Sequence[RingMap]) -> Array:
    """Three rows: the wavenumber, the weight and log r of each term."""
    # The waves that are longer than any ring have one filter for the whole grid, so r is 1.
    first = maps[0].ring
    is_long = waves.wavenumber < first.middle
    k = waves.wavenumber[is_long]
    terms = [np.array([k, waves.count[is_long] * (1 - first.window(k) ** 2), np.zeros_like(k)])]
    for ring_map in maps:
        present = ring_map.noise_share > 0
        weight = ring_map.noise_share[present, None] * ring_map.count
        parts = np.broadcast_arrays(ring_map.ring.nodes, weight, ring_map.log_ratios[present])
        terms.append(np.reshape(parts, (3, -1)))
    joined = np.concatenate(terms, axis=1)
    return joined[:, joined[1] > 0]
