"""The accuracy of Euler depths and of depths along edges, and the speed of those and of worms.

scripts/benchmark depths [accuracy] [cover] [speed]
"""

from __future__ import annotations

import math
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import fft, ndimage

from ..core.base.grid import Grid
from ..core.base.lattice import Array, Georeference, Lattice
from ..core.base.monitor import SILENT
from ..core.bodies import Body, Gravity, Magnetic, model_grid
from ..core.jobs.layers import depth_map
from ..core.jobs.sources import edge_depths, euler_depths
from ..tests.depths.cover_scenes import Geology, covered_basement

CELL, WORLDS, LARGE_SIDE = 100.0, 12, 2000
_BLANK = Grid.from_array(np.zeros((160, 160)), CELL)
_ENDLESS = 2e5
# The constants were set on the basements with seeds under 10.
BASEMENTS, WELLS = range(100, 112), 10


@dataclass(frozen=True)
class Target:
    """A prism's length, width and thickness in multiples of its depth, and how far apart two of them lie (m)."""

    name: str
    size: tuple[float, float, float]
    apart: float = 7000.0
    is_edge: bool = True
    is_gravity: bool = False


TARGETS = (
    Target("Spheres", (0.02, 0.02, 0.02), is_edge=False),
    Target("Pipes", (0.02, 0.02, 400), is_edge=False),
    Target("Spheres 2 km apart", (0.02, 0.02, 0.02), 2000, is_edge=False),
    Target("Spheres, gravity", (0.02, 0.02, 0.02), is_edge=False, is_gravity=True),
    Target("Dykes", (400, 0.05, 400)),
    Target("Dykes 0.6 depths wide", (400, 0.6, 400)),
    Target("Contacts", (400, 400, 400)),
    Target("Edges of sheets, gravity", (400, 400, 0.02), is_gravity=True),
)


def scene(target: Target, seed: int) -> tuple[Grid, float, list[tuple[float, float]]]:
    """Two bodies of any strike and depth in any field; the strike; and each one's place across it, and depth."""
    random = np.random.default_rng([seed, TARGETS.index(target)])
    strike, inclination, declination = random.uniform((0, -90, -30), (180, 90, 30))
    field = Gravity() if target.is_gravity else Magnetic(inclination, declination)
    values, sources = random.normal(0, 0.01, _BLANK.shape), []
    for side in (-1, 1):
        depth = random.uniform(300, 1000)
        length, width, thickness = (min(depth * side_length, _ENDLESS) for side_length in target.size)
        middle = side * (target.apart / 2 + (width / 2 if width > depth else 0))
        east, north = middle * math.cos(math.radians(strike)), -middle * math.sin(math.radians(strike))
        top = depth - thickness / 2 if thickness < depth else depth
        body = Body.prism(east, north, top, (length, width, thickness), 1.0, strike=strike)
        anomaly = model_grid([body], field, _BLANK).values
        values += anomaly / np.ptp(anomaly)
        sources.append((side * target.apart / 2, depth))
    return _BLANK.with_values(values), strike, sources


def accuracy() -> None:
    print("| Bodies | Method | Found | Mean error | Stray | Within two deviations |\n|---|---|---|---|---|---|")
    for target in TARGETS:
        scores: dict[str, list[tuple[Array, ...]]] = {}
        for seed in range(WORLDS):
            grid, strike, sources = scene(target, seed)
            found = euler_depths(grid, monitor=SILENT)
            methods = {"Euler": (found.x, found.y, found.depth, found.sd_depth)}
            if target.is_edge:
                edges = edge_depths(grid, monitor=SILENT)
                methods["SPI"] = edges.x, edges.y, edges.depth, edges.sd_depth
                methods["Tilt"] = edges.x, edges.y, edges.tilt_depth, edges.sd_tilt
            for name, columns in methods.items():
                scores.setdefault(name, []).append(_scored(np.array(columns), target, strike, sources))
        for name, parts in scores.items():
            errors, strays, within = (np.concatenate(part) for part in zip(*parts))
            shares = f"{100 * errors.mean():.1f} % | {100 * strays.mean():.0f} % | {100 * within.mean():.0f} %"
            print(f"| {target.name} | {name} | {len(errors)} of {2 * WORLDS} | {shares} |", flush=True)


def _scored(columns: Array, target: Target, strike: float, sources: list[tuple[float, float]]) -> tuple[Array, ...]:
    """Each found source's error in its median depth; which points are stray; and which are within two deviations."""
    x, y, depths, deviations = columns[:, np.isfinite(columns[2])]
    turned = (x + 1j * y) * np.exp(1j * math.radians(strike))
    places = turned.real if target.is_edge else turned
    errors, within, is_stray = [], [], np.ones(len(x), bool)
    for place, depth in sources:
        own = np.abs(places - place) < depth
        is_stray &= ~own
        if own.any():
            errors.append(abs(np.median(depths[own]) / depth - 1))
            within += list(np.abs(depths[own] - depth) < 2 * deviations[own])
    return np.array(errors), is_stray, np.array(within)


def cover() -> None:
    """Basements of rock units, dykes and plugs, under a cover of known thickness."""
    scores: dict[str, list[Array]] = {}
    for seed in BASEMENTS:
        field, top = covered_basement(seed, Geology.drawn(seed))
        grid = Grid.from_array(field, CELL, unit="nT")
        for name, call in (("Euler depths", euler_depths), ("Depths along edges", edge_depths)):
            points = call(grid, monitor=SILENT)
            truth = ndimage.map_coordinates(top, grid.cell_places(points.x, points.y), order=1, mode="nearest")
            scores.setdefault(name, []).append(np.array([points.depth, points.sd_depth, truth]))
        rows, columns = np.random.default_rng(seed).integers(0, len(top), (2, WELLS))
        wells = np.column_stack([*grid.map_coordinates(rows, columns), top[rows, columns]])
        for name, known in (("Depth map", None), (f"Depth map with {WELLS} wells", wells)):
            found = depth_map(grid, known_depths=known, monitor=SILENT)
            maps = np.nan_to_num([found.top.values, found.sd_top.values, top])
            scores.setdefault(name, []).append(maps.reshape(3, -1))
    print("| Tool | Median error | Bias | Stated deviation | Within two deviations |\n|---|---|---|---|---|")
    for name, parts in scores.items():
        depth, deviation, truth = np.hstack(parts)
        errors = 100 * (depth / truth - 1)
        stated, within = 100 * np.median(deviation / truth), 100 * np.mean(np.abs(depth - truth) < 2 * deviation)
        typical, bias = np.median(np.abs(errors)), np.median(errors)
        print(f"| {name} | {typical:.1f} % | {bias:+.0f} % | {stated:.0f} % | {within:.0f} % |")


def busy_survey() -> Grid:
    """Rough, banded geology four cells down everywhere, under slight noise: as many anomalies as a grid can hold."""
    random, shape = np.random.default_rng(0), (LARGE_SIDE, LARGE_SIDE)
    k = Lattice.north_up(CELL).half_plane((LARGE_SIDE + 400, LARGE_SIDE + 400))
    spectrum = np.exp(-4 * CELL * k.radial) / np.hypot(k.toward(120), 3 * k.toward(30) + 1e-5) ** 0.5
    waves = fft.rfft2(random.normal(size=(LARGE_SIDE + 400,) * 2)) * spectrum
    values = fft.irfft2(waves)[:LARGE_SIDE, :LARGE_SIDE]
    values = 100 * values / values.std() + random.normal(0, 0.1, shape)
    place = Georeference((400_000, CELL, 0, 7_000_000, 0, -CELL), "EPSG:32750")
    return Grid(values.astype(np.float32), Lattice.north_up(CELL), place)


def speed() -> None:
    """From file to layer and report, in QGIS."""
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    from ..core.io.grids.raster_writer import write_grid
    from ..scripts.headless import loaded_plugin, running_qgis

    print("| Tool | Features | Seconds | CPU seconds |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, running_qgis(), loaded_plugin() as provider:
        write_grid(busy_survey(), Path(folder, "survey.tif"))
        for name, output in (("euler", "SOLUTIONS"), ("sourcedepth", "SOLUTIONS"), ("worms", "OUTPUT")):
            files = {"INPUT": "survey.tif", output: f"{name}.gpkg", "REPORT": "report.html"}
            parameters = {key: str(Path(folder, file)) for key, file in files.items()}
            tool, start, start_cpu = provider.algorithm(name).create(), time.perf_counter(), time.process_time()
            results = tool.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0]
            seconds, cpu = time.perf_counter() - start, time.process_time() - start_cpu
            print(f"| {name} | {results['COUNT']:,} | {seconds:.1f} | {cpu:.1f} |", flush=True)


if __name__ == "__main__":
    for part in (accuracy, cover, speed):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
