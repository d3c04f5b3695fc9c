"""Ranks any filters against the optimal one, on a grid's own fitted spectra."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.lattice import Array, Lattice, Wavenumbers
from ..base.monitor import SILENT, Monitor
from ..fourier.filters.base import Chain, Filter
from ..fourier.filters.classical import RING_FORMULAS, Hanning, RingDerivative, Strakhov, nyquist_roll_off, row_azimuth
from ..fourier.filters.optimal import OptimalFilter
from ..fourier.filters.transforms import HorizontalDerivative, VerticalDerivative, VerticalIntegral
from ..fourier.grid_spectrum import bands_of
from ..fourier.spectra.bands import Bands
from ..fourier.spectra.measure import Periodogram, RadialSpectrum, WaveSamples
from ..fourier.spectra.model import Spectrum
from .tradeoff import Criterion, TradeOff, Waves, log_sum

# Every 7.5 degrees: twelve directions in each period of a ring formula, which repeats every 90.
_BEARINGS = np.radians(np.arange(0, 180, 7.5))


@dataclass(frozen=True, eq=False)
class Entry:
    """How one filter does. `error` is the expected rms error as a share of the true result's rms.

    `best_distortion` is the optimal filter's at the same noise ratio; None where that ratio is not between 0 and 1.
    """

    name: str
    filter: Filter
    noise_ratio: float
    distortion: float
    error: float
    best_distortion: float | None


@dataclass(frozen=True, eq=False)
class Ranking:
    """Filters that attempt one job, which is that of `optimal`'s operator, best first.

    `measured` is the grid's own spectrum.
    """

    optimal: OptimalFilter
    tradeoff: TradeOff
    entries: list[Entry]
    measured: RadialSpectrum | None = None

    def low_pass(self, entry: Entry, wavenumber: Array) -> Array:
        """The filter's response over the operator's, averaged over direction."""
        k = Wavenumbers(np.outer(np.sin(_BEARINGS), wavenumber), np.outer(np.cos(_BEARINGS), wavenumber))
        return np.real(_over_operator(entry.filter, self.optimal, k)).mean(axis=0)

    def assumed_noise_to_signal(self, entry: Entry, wavenumber: Array) -> Array:
        """1 / L - 1, the lambda N / S for which the filter would be optimal; NaN where there is none."""
        gain = self.low_pass(entry, wavenumber)
        return 1 / np.where((gain > 1e-200) & (gain < 1), gain, np.nan) - 1


def classical_filters(bands: Bands, lattice: Lattice, ring_spacing: float) -> dict[str, Filter]:
    smoothers = {
        "Strakhov": Strakhov.fitted(bands),
        "Hanning": Hanning.on(lattice),
        "Bhattacharyya and Fuller": nyquist_roll_off(lattice),
    }
    return {**smoothers, **{name: RingDerivative(name, ring_spacing, row_azimuth(lattice)) for name in RING_FORMULAS}}


def rank_filters(
    measured: Periodogram,
    others: Sequence[tuple[str, Filter]] = (),
    *,
    against_residual: bool = False,
    ring_spacing: float | None = None,
    magnetic: bool = False,
    monitor: Monitor = SILENT,
) -> list[Ranking]:
    """The classical filters and `others`, at removing the noise or, `against_residual`, all but the regional."""
    bands, lattice = bands_of(measured, magnetic=magnetic), measured.lattice
    filters = classical_filters(bands, lattice, max(lattice.spacing) if ring_spacing is None else ring_spacing)
    for name, candidate in others:
        filters[f"{name} ({len(filters)})" if name in filters else name] = candidate
    parts = (bands.split.regional, bands.split.residual) if against_residual else bands.signal_and_noise()
    rankings = compare(filters, *parts, measured.samples, monitor=monitor)
    return [replace(ranking, measured=bands.measured) for ranking in rankings]


def job_of(candidate: Filter) -> tuple[float, float]:
    """The depth of continuation and the order of vertical derivative that a filter sets out to give."""
    if isinstance(candidate, Chain):
        depths, orders = zip(*map(job_of, candidate.steps))
        return sum(depths), sum(orders)
    if isinstance(candidate, OptimalFilter):
        return candidate.depth, candidate.order
    if isinstance(candidate, VerticalDerivative):
        return 0.0, candidate.order
    return 0.0, 2.0 * isinstance(candidate, RingDerivative)


def changes_unit(candidate: Filter) -> bool:
    if isinstance(candidate, Chain):
        return any(map(changes_unit, candidate.steps))
    return isinstance(candidate, (HorizontalDerivative, VerticalIntegral)) or job_of(candidate)[1] > 0


def compare(
    filters: Mapping[str, Filter],
    signal: Spectrum,
    interference: Spectrum,
    samples: WaveSamples,
    *,
    optimal_name: str = "Optimal (Wiener)",
    monitor: Monitor = SILENT,
) -> list[Ranking]:
    """One ranking for each job that the filters attempt."""
    waves, rankings = Waves(samples.k.radial, samples.count), []
    jobs = sorted({job_of(candidate) for candidate in filters.values()})
    for done, (depth, order) in enumerate(jobs):
        optimal = OptimalFilter(signal, interference, depth=depth, order=order)
        tradeoff = TradeOff(optimal, waves)
        entries: list[Entry] = []
        rivals = {name: rival for name, rival in filters.items() if job_of(rival) == (depth, order)}
        for name, rival in [(optimal_name, optimal), *rivals.items()]:
            monitor.advance((done + len(entries) / (len(rivals) + 1)) / len(jobs))
            entries.append(_judge(name, rival, tradeoff, samples))
        rankings.append(Ranking(optimal, tradeoff, sorted(entries, key=lambda entry: entry.error)))
    return rankings


def _over_operator(candidate: Filter, optimal: OptimalFilter, k: Wavenumbers) -> Array:
    if isinstance(candidate, OptimalFilter):
        return np.exp(candidate.log_low_pass(k.radial))
    return candidate.response(k) * np.exp(-optimal.log_operator(k.radial))


def _judge(name: str, candidate: Filter, tradeoff: TradeOff, samples: WaveSamples) -> Entry:
    optimal, radial = tradeoff.design, samples.k.radial
    gain = _over_operator(candidate, optimal, samples.k)
    weight = np.log(samples.count) + 2 * optimal.log_operator(radial)
    signal, interference = (weight + spectrum.log_power(radial) for spectrum in (optimal.signal, optimal.interference))
    kept, lost = (
        log_sum(part + 2 * np.log(np.abs(g) + 1e-300)) for part, g in ((interference, gain), (signal, 1 - gain))
    )
    noise_ratio, best = math.exp(kept - log_sum(interference)), None
    if 0 < noise_ratio < 1 - 1e-9:
        best = tradeoff.ratios(tradeoff.solve(Criterion.NOISE_RATIO, noise_ratio))[1]
    error = math.exp(min((np.logaddexp(kept, lost) - log_sum(signal)) / 2, 700))
    return Entry(name, candidate, noise_ratio, math.exp(lost - log_sum(signal)), error, best)
