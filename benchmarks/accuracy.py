"""Errors against closed-form fields, at default settings: edges beside GMT and harmonica, and the optimal filters
beside a Butterworth filter tuned on the true answer."""

from __future__ import annotations

import argparse
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy import ndimage

from ..core.base.grid import Grid
from ..core.base.lattice import Array, Wavenumbers
from ..core.bodies import Gravity, Magnetic
from ..core.fourier.edges import extend
from ..core.fourier.engine import apply_filters
from ..core.fourier.filters.base import Filter
from ..core.fourier.filters.magnetic import Direction, ReduceToPole
from ..core.fourier.filters.passes import Butterworth
from ..core.fourier.filters.transforms import Upward, VerticalDerivative
from ..core.jobs.optimal import denoise, separate
from . import peers
from .speed import row
from .worlds import CELL, LARGE_SHAPE, MAGNETIC, SHAPE, World, on_fine_cells

HEIGHT, DEPTH = 500.0, 200.0
# Our filter, GMT's option and harmonica's call. harmonica's derivative counts upward.
OPERATIONS: dict[str, tuple[Filter, str, str]] = {
    "upward 500 m": (Upward(HEIGHT), f"-C{HEIGHT}", f"harmonica.upward_continuation(padded, {HEIGHT})"),
    "vertical derivative": (VerticalDerivative(), "-D", "-harmonica.derivative_upward(padded)"),
    "reduction to the pole": (
        ReduceToPole(Direction(MAGNETIC.inclination, MAGNETIC.declination)),
        "",
        f"harmonica.reduction_to_pole(padded, {MAGNETIC.inclination}, {MAGNETIC.declination})",
    ),
}


def error(result: Array, truth: Array, surveyed: Array, *, level: bool = True) -> float:
    """The rms error as a percentage of the true result's standard deviation."""
    miss = (result - truth)[surveyed]
    return float(100 * np.sqrt(np.mean((miss - (0 if level else miss.mean())) ** 2)) / truth[surveyed].std())


def edge_errors(world: World, folder: Path) -> Iterator[tuple[str, list[float]]]:
    for name, kind in (("Gravity", Gravity()), ("Magnetic", MAGNETIC)):
        field = world.field(kind)
        truths = [world.field(kind, HEIGHT), world.field(kind, -0.5) - world.field(kind, 0.5)]
        truths += [world.field(Magnetic(90, 0))] if kind is MAGNETIC else []
        filters = [applied for applied, _, _ in OPERATIONS.values()][: len(truths)]
        for outline in ("whole", "ragged"):
            small, large = (~world.outside(shape) | (outline == "whole") for shape in (SHAPE, LARGE_SHAPE))
            ours = apply_filters(extend(Grid.from_array(np.where(small, field, np.nan), CELL)), filters)
            fine = np.where(large, on_fine_cells(field), np.nan).astype(np.float32)
            ours_large = apply_filters(extend(Grid.from_array(fine, CELL * SHAPE[0] / LARGE_SHAPE[0])), filters)
            theirs = peer_results(
                [(np.where(small, field, np.nan), job) for job in list(OPERATIONS)[: len(truths)]], folder
            )
            for operation, truth, result, large_result, (gmt, harmonica) in zip(
                OPERATIONS, truths, ours, ours_large, theirs
            ):
                level = operation != "reduction to the pole"
                errors = [error(values, truth, small, level=level) for values in (result.values, gmt, harmonica)]
                errors.insert(1, error(large_result.values, on_fine_cells(truth), large, level=level))
                yield f"{name}, {outline}: {operation}", errors


def peer_results(jobs: list[tuple[Array, str]], folder: Path) -> list[tuple[Array, Array]]:
    """GMT's and harmonica's results for each grid and operation. NaN where GMT has no such operation."""
    by_gmt, for_harmonica = [], []
    for number, (values, operation) in enumerate(jobs):
        _, option, call = OPERATIONS[operation]
        # Neither peer accepts gaps.
        nearest = ndimage.distance_transform_edt(np.isnan(values), return_distances=False, return_indices=True)
        filled = values[tuple(nearest)]
        source = peers.write_netcdf(folder / f"source{number}.nc", filled, CELL)
        target = folder / f"result{number}.nc"
        if option:
            # Doubling the grid suits GMT better than its default size. It removes the mean, so that is put back.
            peers.gmt_fft(source, target, option, f"-N{2 * values.shape[1]}/{2 * values.shape[0]}+a")
            by_gmt.append(peers.read_netcdf(target) + (filled.mean() if option.startswith("-C") else 0))
        else:
            by_gmt.append(np.full(values.shape, np.nan))
        for_harmonica.append((source, target, call))
    peers.harmonica(for_harmonica)
    return [(gmt, peers.read_netcdf(target)) for gmt, (_, target, _) in zip(by_gmt, for_harmonica)]


class Downward(Filter):
    def response(self, k: Wavenumbers) -> Array:
        return np.exp(DEPTH * k.radial)


def optimal_errors(world: World) -> Iterator[tuple[str, list[float]]]:
    clean, everywhere = world.field(Gravity()), np.ones(SHAPE, bool)
    noisy = Grid.from_array(clean + np.random.default_rng(world.seed).normal(0, 0.01 * clean.std(), SHAPE), CELL)
    curvature = (world.field(Gravity(), 2) - 2 * clean + world.field(Gravity(), -2)) / 4
    cases: list[tuple[str, Grid, Array, list[Filter]]] = [
        ("Remove noise", denoise(noisy)[0], clean, []),
        ("Down 200 m", denoise(noisy, depth=DEPTH)[0], world.field(Gravity(), -DEPTH), [Downward()]),
        ("Second derivative", denoise(noisy, order=2)[0], curvature, [VerticalDerivative(2)]),
        ("Regional", separate(noisy)[0], world.field(Gravity(), deep_only=True), []),
    ]
    extended = extend(noisy)
    for name, ours, truth, operator in cases:
        rivals = [Butterworth(w, order) for w in np.geomspace(300, 30_000, 50) for order in (4, 8)]
        results = apply_filters(extended, [rival * operator[0] if operator else rival for rival in rivals])
        errors = [error(result.values, truth, everywhere, level=name != "Regional") for result in (ours, *results)]
        yield name, [errors[0], min(errors[1:])]


def table(header: list[str], cases: list[tuple[str, list[float]]], ours: int) -> None:
    """Mean errors over the worlds. The first `ours` columns are each given over the best of the others."""
    by_case = defaultdict(list)
    for name, errors in cases:
        by_case[name].append(errors)
    means = np.array([np.mean(errors, axis=0) for errors in by_case.values()])
    ratios = means[:, :ours] / np.nanmin(means[:, ours:], axis=1, keepdims=True)
    row(*header)
    for name, errors, ratio in zip(by_case, means, ratios):
        row(name, *("" if np.isnan(value) else value for value in errors), *ratio)
    row("Geometric mean", *[""] * means.shape[1], *np.exp(np.log(ratios).mean(axis=0)))
    print()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--worlds", type=int, default=6)
    worlds = [World(seed) for seed in range(1, parser.parse_args().worlds + 1)]
    with tempfile.TemporaryDirectory() as folder:
        edges = [case for world in worlds for case in edge_errors(world, Path(folder))]
    table(["Case", "FieldSift", "FieldSift, large", "GMT", "harmonica", "Ratio", "Ratio, large"], edges, 2)
    table(["Job", "FieldSift", "Tuned Butterworth", "Ratio"], [case for w in worlds for case in optimal_errors(w)], 1)


if __name__ == "__main__":
    main()
