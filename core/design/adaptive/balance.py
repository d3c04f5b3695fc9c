"""The gain and the trade-off when the ratio of geology to noise differs from place to place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ...fourier.filters.optimal import OptimalFilter
from ...fourier.spectra.model import Spectrum
from ..tradeoff import TradeOff, Waves, log_sum
from .strengths import LEVELS, RingMap


@dataclass(frozen=True)
class LocalSpectra:
    """The interference in two parts: `noise`, and any `shallow` sources, which come and go with the signal."""

    signal: Spectrum
    noise: Spectrum
    shallow: Spectrum | None = None

    def log_powers(self, wavenumber: Array, log_ratio: Array | float) -> tuple[Array, Array]:
        """Of the signal and the interference, where the geology is exp(log_ratio) times as strong as its spectrum."""
        signal = self.signal.log_power(wavenumber) + log_ratio
        shallow = -np.inf if self.shallow is None else self.shallow.log_power(wavenumber)
        return signal, np.logaddexp(self.noise.log_power(wavenumber), shallow + log_ratio + np.zeros_like(signal))

    def log_gain(self, whole: OptimalFilter, wavenumber: Array, log_ratio: Array | float) -> Array:
        """log L, with the lambda of `whole`."""
        return -np.logaddexp(0, whole.log_odds(*self.log_powers(wavenumber, log_ratio)))


class LocalTradeOff(TradeOff):
    """The ratios summed over places and directions as well as waves."""

    def __init__(self, design: OptimalFilter, waves: Waves, spectra: LocalSpectra, maps: Sequence[RingMap]) -> None:
        first = maps[0]
        # The longest waves have one filter for the whole grid.
        longest = waves.wavenumber < first.ring.middle
        k = waves.wavenumber[longest]
        count = waves.count[longest] * (1 - first.ring.window(k) ** 2)
        terms = [np.array([k, count, np.zeros_like(k)])]
        for ring_map in maps:
            used = ring_map.noise_share > 0
            count = ring_map.noise_share[used, None] * ring_map.count
            parts = np.broadcast_arrays(ring_map.ring.nodes, count, ring_map.log_mean + LEVELS[used, None])
            terms.append(np.reshape(parts, (3, -1)))
        joined = np.concatenate(terms, axis=1)
        k, count, log_ratio = joined[:, joined[1] > 0]
        self.design, self._log_count = design, np.log(count)
        self._log_signal, self._log_interference = spectra.log_powers(k, log_ratio)
        weight = self._log_count + 2 * design.log_operator(k)
        signal, interference = weight + self._log_signal, weight + self._log_interference
        self._signal_share, self._interference_share = signal - log_sum(signal), interference - log_sum(interference)
        self.log_interference_to_signal = log_sum(interference) - log_sum(signal)

    def share_removed(self, log_lambda: float) -> float:
        """The share of the data's energy that L takes out."""
        energy = self._log_count + np.logaddexp(self._log_signal, self._log_interference)
        return float(np.exp(log_sum(energy - 2 * np.logaddexp(0, -self._log_odds(log_lambda))) - log_sum(energy)))
