"""Applies a design place by place: the one filter for the whole grid, and then what each place needs besides."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier.edges import Extended
from ...fourier.engine import apply_filters
from ...fourier.filters.optimal import OptimalFilter
from ...runtime.threads import in_blocks
from ..tradeoff import log_sum
from .balance import LocalSpectra
from .design import AdaptiveDesign
from .places import CoarsePlaces, Resampling
from .sectors import Sector, each_direction
from .strengths import LEVELS, RingMap, ring_monitors
from .transform import BandedTransform, Box

# Within a ring, the gain is a sum of products of a map and a function of the wavenumber. Each costs an FFT for every
# direction, so the most that are used is a judgement of speed.
_MOST_TERMS = 2
# A judgement: a term is left out if its energy is under this share of the result's expected error.
_NEGLIGIBLE = 1e-3


def apply_adaptive(
    extended: Extended, design: AdaptiveDesign, *, with_operator: bool = True, monitor: Monitor = SILENT
) -> Grid:
    """The filtered grid; without the operator, the part of the input that is kept.

    result = P L_whole grid + sum over sectors and terms of synthesis(gain(k) factor(place) analysis(grid))
    """
    whole = design.filter if with_operator else replace(design.filter, depth=0.0, order=0.0)
    plane = BandedTransform.of(extended, monitor.part(0, 0.05))
    extra = BandedTransform(np.zeros_like(plane.waves), extended)
    log_error = log_sum(np.array([_log_error(whole, design.local_spectra, ring_map) for ring_map in design.maps]))
    rings = [ring_map.ring for ring_map in design.maps]
    with np.errstate(over="ignore", invalid="ignore"):
        for ring_map, part in zip(design.maps, ring_monitors(rings, monitor.part(0.05, 0.8))):
            _add_ring(plane, extra, ring_map, _terms(whole, design.local_spectra, ring_map, log_error), part)
    del plane
    correction = extra.field(monitor.part(0.8, 0.85))
    (result,) = apply_filters(extended, [whole], monitor=monitor.part(0.85, 1))

    def correct(rows: slice) -> None:
        with np.errstate(over="ignore", invalid="ignore"):
            result.values[rows] += correction[rows]
        if (np.isfinite(result.values[rows]) == np.isnan(extended.grid.values[rows])).any():
            raise InputError("The filter amplifies this grid beyond the range of numbers. Use a gentler filter.")

    in_blocks(correct, *result.shape)
    return result


def _log_weights(whole: OptimalFilter, ring_map: RingMap) -> Array:
    """The weight of each level and node in the energy of the result."""
    share = np.maximum(ring_map.noise_share[:, None] * ring_map.count, 1e-300)
    return np.log(share) + 2 * whole.log_operator(ring_map.ring.nodes)


def _log_error(whole: OptimalFilter, spectra: LocalSpectra, ring_map: RingMap) -> float:
    """log(sum(P^2 L^2 interference)) in a ring: the energy of the interference kept, which the error exceeds."""
    k, log_ratio = ring_map.ring.nodes, ring_map.log_ratios
    kept = spectra.log_powers(k, log_ratio)[1] + 2 * spectra.log_gain(whole, k, log_ratio)
    return log_sum(_log_weights(whole, ring_map) + kept)


@dataclass(frozen=True, eq=False)
class _Term:
    """exp(log_scale), times a factor for each level, times a gain at each node."""

    factors: Array
    gains: Array
    log_scale: float


def _terms(whole: OptimalFilter, spectra: LocalSpectra, ring_map: RingMap, log_error: float) -> list[_Term]:
    """What each place needs besides the whole grid's filter, as the few products that leave the least error.

        P(k) (L(level, k) - L_whole(k)) = sum over terms of factor(level) gain(k)

    Arrays here have a row for each level that occurs, and a column for each of the ring's nodes.
    """
    k, present = ring_map.ring.nodes, ring_map.noise_share > 0
    log_ratio = ring_map.log_ratios[present]
    log_local = whole.log_operator(k) + spectra.log_gain(whole, k, log_ratio)
    log_common = whole.log_operator(k) + spectra.log_gain(whole, k, 0.0)
    log_scale = float(max(log_local.max(), log_common.max()))
    change = np.exp(log_local - log_scale) - np.exp(log_common - log_scale)
    # The data's energy at each node, were each level everywhere.
    log_energy = np.logaddexp(*spectra.log_powers(k, log_ratio)) + np.log(np.maximum(ring_map.count, 1e-300))
    log_largest = float(log_energy.max())
    amplitude = np.exp((log_energy - log_largest) / 2)
    allowed = math.exp(min(log_error + math.log(_NEGLIGIBLE) - log_largest - 2 * log_scale, 700))
    fitted, gains = _low_rank(change, amplitude, np.sqrt(ring_map.noise_share[present, None]), allowed)
    factors = np.zeros((len(gains), len(LEVELS)), np.float32)
    # Subnormal numbers would slow the FFT many times over.
    factors[:, present] = np.where(np.abs(fitted) < 1e-15, 0, fitted).T
    return [_Term(factor, gain, log_scale) for factor, gain in zip(factors, gains)]


def _low_rank(change: Array, amplitude: Array, level_weight: Array, allowed: float) -> tuple[Array, Array]:
    """The fewest columns of factors and rows of gains for which, if the limit on terms permits,

        sum((level_weight amplitude (change - factors @ gains))^2) <= allowed

    The gains are the leading singular vectors, with that weight taken as one for each level times one for each node.
    The factors then follow by least squares under the exact weight.
    """
    by_level = level_weight * np.linalg.norm(amplitude, axis=1, keepdims=True)
    by_node = np.linalg.norm(level_weight * amplitude, axis=0)
    patterns = np.linalg.svd(by_level * change * by_node, full_matrices=False)[0][:, :_MOST_TERMS]
    gains = (patterns * by_level).T @ change
    gains /= np.maximum(np.abs(gains).max(axis=1, keepdims=True), 1e-300)
    factors, terms = np.zeros((len(change), 0)), 0
    while terms < len(gains):
        if np.sum((level_weight * amplitude * (change - factors @ gains[:terms])) ** 2) <= allowed:
            break
        terms += 1
        systems = amplitude[:, :, None] * gains[:terms].T
        factors = (np.linalg.pinv(systems, 1e-6) @ (amplitude * change)[:, :, None])[:, :, 0]
    return factors, gains[:terms]


def _add_ring(
    plane: BandedTransform, extra: BandedTransform, ring_map: RingMap, terms: list[_Term], monitor: Monitor
) -> None:
    """Add one ring's terms, in every direction, to the waves of `extra`."""
    ring, extended, real = ring_map.ring, plane.extended, plane.waves.real.dtype
    # Sectors are worked in single precision, and in units that suit it.
    unit = float(np.abs(plane.waves[:2, :2]).max()) or 1.0
    with np.errstate(over="ignore", invalid="ignore"):
        tables = [(ring.table(term.gains).astype(float) * unit * np.exp(term.log_scale)).astype(real) for term in terms]

    def correction(direction: int) -> tuple[Box, Array]:
        sector = Sector(ring, direction, extended)
        field = sector.analyse(plane, ring.table(), unit)
        onto_field = Resampling(ring_map.places, CoarsePlaces.around(extended, sector.shape))
        maps = (onto_field.spread(term.factors.take(ring_map.levels[direction])) for term in terms)
        with np.errstate(over="ignore", invalid="ignore"):
            # The last term is worked in the field's own memory.
            parts = [sector.synthesise(field * next(maps), table) for table in tables[:-1]]
            field *= next(maps)
            waves = sector.synthesise(field, tables[-1])
            for part in parts:
                waves += part
        return sector.box, waves

    if terms:
        for box, waves in each_direction(correction, extended, monitor):
            extra.add(box, waves)
            del waves
    monitor.advance(1)
