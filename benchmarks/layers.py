"""Measures the spectral depth map and the basement inversion: their errors, their deviations and their speed."""

from __future__ import annotations

import argparse
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy.ndimage import map_coordinates, zoom

from fieldsift.core import import_grid, read_wells
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.jobs.layers import basement_depth, depth_map
from fieldsift.tests.depths.basin_scenes import SHAPES, basin, layered_gravity
from fieldsift.tests.depths.cover_scenes import Geology, covered_basement
from fieldsift.tests.depths.layer_scenes import fractal_layer

TARGET_SECONDS = 30
SIDE = 2000
NOISES = (0.003, 0.01, 0.02)


def noisy(gravity: np.ndarray, share: float, cell: float, seed: int) -> Grid:
    """With an unknown base level, and noise of this share of the anomaly's range."""
    noise = np.random.default_rng(seed).normal(0, share * np.ptp(gravity), gravity.shape)
    return Grid.from_array(gravity + noise - 80, cell)


def basins() -> None:
    print("Basins 2 km deep on 64 by 64 cells of 400 m: rms error over greatest depth, and cells within 2 sd")
    print(f"{'noise':12}" + "".join(f"{share:16.1%}" for share in NOISES))
    covered: list[float] = []
    for shape in SHAPES:
        (depth, gravity), line = basin(shape), f"{shape:12}"
        for share in NOISES:
            mean = float(depth.mean()) if shape == "buried" else None
            found = basement_depth(noisy(gravity, share, 400, len(covered)), mean_depth=mean, monitor=SILENT)
            errors = found.depth.values - depth
            covered.append(np.mean((np.abs(errors) < 2 * found.deviation.values)[depth > 100]))
            line += f"{np.sqrt(np.mean(errors**2)) / depth.max():10.1%}{covered[-1]:6.0%}"
        print(line, flush=True)
    print(f"Within the basins, {np.mean(covered):.0%} of errors lie within two deviations.\n")


def layers(seeds: int) -> None:
    random = np.random.default_rng(7)
    results: dict[str, list[list[float]]] = {"top": [], "base": []}
    for seed in range(seeds):
        top, thickness, exponent, dip, noise = random.uniform([300, 3000, 2, 30, -3.5], [3000, 12_000, 4, 90, -1.7])
        values = fractal_layer(1000 + seed, 300, 1000, top, thickness, exponent, inclination=dip, noise=10**noise)
        found = depth_map(Grid.from_array(values, 1000), monitor=SILENT)
        for name, depth, deviation, truth in (
            ("top", found.top, found.sd_top, top),
            ("base", found.base, found.sd_base, top + thickness),
        ):
            given = np.isfinite(depth.values)
            if given.any():
                errors = np.abs(depth.values - truth)[given]
                results[name].append([np.mean(errors**2) / truth**2, np.mean(errors < 2 * deviation.values[given])])
    print(f"{seeds} fractal layers on 300 by 300 cells of 1 km")
    for name, rows in results.items():
        squared, covered = np.mean(rows, axis=0)
        print(f"{name:5} given for {len(rows)}, rms error {np.sqrt(squared):.0%}, {covered:.0%} within 2 sd")


def known_depths(gravity: Path, depths: Path, contrast: float, height: float) -> None:
    """On a real survey: 30 and then 300 of its measured depths are given, in three draws, and the rest are withheld."""
    grid = import_grid(gravity)
    points = np.asarray(read_wells(depths, crs=grid.crs))[:, :3]
    for count in (30, 300):
        misses, covered = [], []
        for seed in range(3):
            given, withheld = np.split(np.random.default_rng(seed).permutation(points), [count])
            found = basement_depth(grid, contrast, known_depths=given, height=height, monitor=SILENT)
            places = grid.cell_places(withheld[:, 0], withheld[:, 1])
            depth, deviation = (
                map_coordinates(part.values, places, order=1, mode="nearest") for part in (found.depth, found.deviation)
            )
            misses.append(np.sqrt(np.nanmean((depth - withheld[:, 2]) ** 2)))
            covered.append(np.mean(np.abs(depth - withheld[:, 2]) < 2 * deviation))
        print(f"{count:3} depths given: rms error {np.mean(misses):,.0f} m, {np.mean(covered):.0%} within 2 sd")


def timed(name: str, job: Callable[[], object]) -> float:
    start, processor = time.perf_counter(), time.process_time()
    job()
    seconds = time.perf_counter() - start
    print(f"{name:30} {seconds:5.1f} s ({time.process_time() - processor:.1f} s of processor time)", flush=True)
    return seconds


def speed() -> float:
    print(f"{SIDE} by {SIDE} cells")
    magnetic = Grid.from_array(fractal_layer(0, SIDE, 200, 400, 8000, noise=0.003).astype(np.float32), 200)
    seconds = [timed("depthmap", lambda: depth_map(magnetic, monitor=SILENT))]
    # Rock units and dykes add the search for single sources, which a random layer is spared.
    basement = Grid.from_array(covered_basement(0, Geology(dykes=40), SIDE)[0].astype(np.float32), 100)
    timed("depthmap, with single sources", lambda: depth_map(basement, monitor=SILENT))
    # Shallow basins have signal at the shortest waves, so every stage of the inversion runs.
    depth = np.maximum(5 * fractal_layer(1, SIDE // 2, 200, 300, 1e5, 4), 0)
    gravity = noisy(zoom(layered_gravity(depth, 200, lambda _: -400, layers=6), 2), 0.001, 100, 0)
    seconds.append(timed("basement", lambda: basement_depth(gravity, monitor=SILENT)))
    return max(seconds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help="any of basins, layers and speed; by default all")
    parser.add_argument("--seeds", type=int, default=60, help="the number of fractal layers")
    parser.add_argument(
        "--known", nargs=2, type=Path, metavar=("GRAVITY", "DEPTHS"), help="score a real survey instead"
    )
    parser.add_argument("--contrast", type=float, default=-400, help="for --known (kg/m3)")
    parser.add_argument("--height", type=float, default=0, help="for --known (m)")
    arguments = parser.parse_args()
    if arguments.known:
        known_depths(arguments.known[0], arguments.known[1], arguments.contrast, arguments.height)
        return 0
    parts = arguments.parts or ["basins", "layers", "speed"]
    if "basins" in parts:
        basins()
    if "layers" in parts:
        layers(arguments.seeds)
    return int("speed" in parts and speed() >= TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
