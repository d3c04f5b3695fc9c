"""Standard deviations that allow for a misfit correlated from cell to cell.

A filter, or geology that the model leaves out, makes neighbouring misfits alike. Counting each cell as an independent
measurement would then claim far too much. So the covariance is H^-1 (J' C J) H^-1, with H = J'J and the misfit's
covariance C taken from its own smoothed power spectrum.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.body import Body, Shape
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..fourier import fft
from .blocks import BlockedGrid
from .misfit_spectrum import smoothed_spectrum
from .solver import FitProblem
from .unknowns import SIZES, held_strength, list_unknowns

# The least share of a wave's noise that is taken to stay in the misfit, which bounds the division by it.
_LEAST_UNFITTED = 1e-3
# Strengths have no limits; this many times their size is as good as none.
_STRENGTH_SPREAD = 1000.0
# A contrast less certain than this share is not told apart from the size.
_RESOLVED = 0.3
# Two bodies whose anomalies are more alike than this can stand in for each other.
_ALIKE = 0.95


@dataclass(frozen=True)
class Estimate:
    """A fitted body. `deviations` has one standard deviation for each attribute that was fitted or derived."""

    body: Body
    deviations: Mapping[str, float]
    # The attributes that stopped at a limit, where a standard deviation means little.
    at_limits: tuple[str, ...] = ()
    # Whether the data tell the size from the contrast, and not only their product.
    size_resolved: bool = False
    # The names of the bodies with nearly the same anomaly.
    alike: tuple[str, ...] = ()
    # Whether it was added only to stand for a field that comes from outside the fitted area.
    neighbour: bool = False


def estimates(problem: FitProblem, bodies: Sequence[Body], monitor: Monitor) -> list[Estimate]:
    """Linearised about these bodies, which should be the problem's solution."""
    state, unknowns = problem.state(bodies), list_unknowns(bodies, problem.limits)
    free = [index for index, body in enumerate(bodies) if held_strength(body) is None]
    # A unit step in a strength's coordinate doubles it.
    strengths = np.array([state.bodies[index].strength for index in free])
    rows = problem.derivatives(state, unknowns, np.zeros(len(unknowns)), monitor)
    rows = np.vstack([rows, strengths[:, None] * state.responses[free]])
    spreads = [(u.coordinate(u.highest) - u.coordinate(u.lowest)) / math.sqrt(12) for u in unknowns]
    root = _covariance_root(problem.blocks, rows, state.residual, monitor)
    covariance = _within_limits(root, np.array(spreads + [_STRENGTH_SPREAD] * len(free)))
    keys = [(unknown.body, unknown.name) for unknown in unknowns] + [(index, "strength") for index in free]

    def deviation(index: int, weights: Mapping[str, float]) -> float:
        gradient = np.array([weights.get(name, 0.0) if owner == index else 0.0 for owner, name in keys])
        return math.sqrt(max(gradient @ covariance @ gradient, 0))

    likeness, found = state.likeness, []
    for index, body in enumerate(bodies):
        own = [unknown for unknown in unknowns if unknown.body == index]
        deviations = {u.name: deviation(index, {u.name: u.scale or u.start}) for u in own}
        at_limits, resolved = tuple(u.name for u in own if u.at_limit), False
        if index in free:
            deviations["strength"] = deviation(index, {"strength": body.strength})
        if body.shape is Shape.PRISM and index not in free and "strength" not in body.fixed:
            deviations["strength"], resolved = deviation(index, dict.fromkeys(SIZES, body.strength)), True
        elif body.shape is Shape.PRISM:
            share, contrast = deviation(index, {"strength": 1, **dict.fromkeys(SIZES, -1)}), body.strength / body.volume
            body = replace(body, contrast=contrast if share < 1 else None)
            deviations.update({"contrast": share * abs(contrast)} if share < 1 else {})
            resolved = share < _RESOLVED and not set(at_limits) & set(SIZES)
        alike = [other.name for other, share in zip(bodies, likeness[index]) if share > _ALIKE]
        found.append(Estimate(body, deviations, at_limits, resolved, tuple(alike)))
    return found


def _within_limits(root: Array, spreads: Array) -> Array:
    """The covariance, given also that each coordinate lies between its limits.

    Without this, a side that the data cannot see would pass a boundless error on to everything that it touches.
    """
    vectors, sizes, _ = np.linalg.svd(root / spreads[:, None]) if len(root) else (root, np.zeros(0), root)
    bounded = spreads[:, None] * vectors * sizes / np.hypot(1, sizes)
    return bounded @ bounded.T


def _covariance_root(blocks: BlockedGrid, rows: Array, residual: Array, monitor: Monitor) -> Array:
    """R such that R R' is the covariance of the coordinates whose derivatives are `rows`."""
    if not len(rows):
        return np.zeros((0, 0))
    lengths = np.linalg.norm(rows, axis=1) + 1e-150
    sizes, vectors = np.linalg.eigh(rows @ rows.T / np.outer(lengths, lengths))
    sizes = np.maximum(sizes, 1e-14)
    # Orthonormal patterns that span what the model can fit, and the step in the coordinates that makes each.
    steps = vectors / np.sqrt(sizes) / lengths[:, None]
    patterns = np.vstack([steps.T @ rows, blocks.background])
    transforms = np.empty((len(patterns), blocks.known.size), np.complex64)
    for transform, pattern in zip(transforms, patterns):
        monitor.check()
        transform[:] = fft.fft2(blocks.spread(pattern), norm="ortho").ravel()
    # The fit has absorbed part of the misfit, most of all at the wavelengths that matter to it.
    whole, absorbed = blocks.known.mean(), (np.abs(transforms) ** 2).sum(axis=0)
    unfitted = np.maximum(whole - absorbed, _LEAST_UNFITTED)
    power = np.abs(fft.fft2(blocks.spread(residual), norm="ortho").ravel()) ** 2
    spectrum = smoothed_spectrum(blocks, power, unfitted)
    # That share holds for white noise. A wave that is stronger than the rest of its patterns loses more.
    felt = absorbed > _LEAST_UNFITTED
    returned = np.sum(transforms[:, felt].conj() * (_pattern_noise(transforms, spectrum) @ transforms[:, felt]), axis=0)
    left = whole - 2 * absorbed[felt] + returned.real / np.maximum(spectrum[felt], 1e-300)
    unfitted[felt] = np.clip(left, unfitted[felt] / 2, whole)
    spectrum = smoothed_spectrum(blocks, power, unfitted)
    noise = _pattern_noise(transforms[: len(rows)], spectrum)
    # A pattern that the data cannot see at all has no waves to measure its noise by.
    noise += np.diag(np.where(sizes <= 1e-14, spectrum.mean(), 0))
    variances, axes = np.linalg.eigh(noise)
    return steps @ axes * np.sqrt(np.maximum(variances, 0))


def _pattern_noise(transforms: Array, spectrum: Array) -> Array:
    """The covariance of the noise's parts along patterns with these transforms."""
    weighted = transforms * np.sqrt(spectrum / (spectrum.max() or 1)).astype(np.float32)
    return (weighted @ weighted.conj().T).real.astype(float) * spectrum.max()
