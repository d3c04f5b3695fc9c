"""The optimal filter place by place, beside one filter for the whole grid: error, time and peak memory.

Each grid that is given, mirrored both ways, is a world on which one FFT is exact. The filters see only its middle, one
cell higher up and with white noise added. With no grids, worlds of prisms are used.
"""

from __future__ import annotations

import argparse
import time
import tracemalloc
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import fft, ndimage

from ..core import import_grid
from ..core.base.grid import Grid
from ..core.base.lattice import Array
from ..core.base.monitor import SILENT
from ..core.bodies import Gravity
from ..core.fourier.edges import fill_gaps
from ..core.jobs.optimal import denoise
from .speed import row
from .worlds import CELL, MAGNETIC, SHAPE, World

# The depth in cells and the order of derivative.
JOBS = {"denoise": (0, 0), "downward": (1, 0), "second derivative": (0, 2)}
# Cells this near a survey's outline are left out, since the truth there depends on what lies beyond.
RIM = 12


@dataclass(frozen=True, eq=False)
class Case:
    """A field with no noise, and the true result of each job."""

    name: str
    clean: Grid
    truths: dict[str, Array]


def exact_case(name: str, whole: Grid, seen: Array) -> Case:
    down, across = (np.pi * np.arange(n) / size for n, size in zip(whole.shape, whole.size))
    k, cell, transform = (
        np.hypot(down[:, None], across),
        min(whole.lattice.spacing),
        fft.dctn(whole.values.astype(float)),
    )
    box = ndimage.find_objects(seen.astype(int))[0]
    truths = {
        job: np.where(seen, fft.idctn(transform * np.exp((depth - 1) * cell * k) * k**order), np.nan)[box]
        for job, (depth, order) in JOBS.items()
    }
    return Case(name, Grid(truths["denoise"], whole.lattice), truths)


def cases(paths: list[Path]) -> Iterator[Case]:
    for path in paths:
        grid = import_grid(path, monitor=SILENT)
        yield exact_case(
            path.stem, fill_gaps(grid), ndimage.minimum_filter(np.isfinite(grid.values), 2 * RIM + 1, mode="constant")
        )
    for seed, kind in () if paths else ((1, Gravity()), (2, MAGNETIC)):
        seen = ndimage.minimum_filter(~World(seed).outside(SHAPE), 2 * RIM + 1, mode="constant")
        yield exact_case(f"Prisms, {type(kind).__name__.lower()}", Grid.from_array(World(seed).field(kind), CELL), seen)


def filtered(grid: Grid, job: str, adaptive: bool) -> Array:
    cells, order = JOBS[job]
    depth = cells * min(grid.lattice.spacing)
    return denoise(grid, depth=depth, order=order, adaptive=adaptive, monitor=SILENT)[0].values


def error(result: Array, truth: Array) -> float:
    """The rms error as a percentage of the true result's standard deviation."""
    return float(100 * np.sqrt(np.nanmean((result - truth) ** 2)) / np.nanstd(truth))


def cost(grid: Grid, adaptive: bool) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor time, and megabytes at the peak with the input counted."""
    clock, processor = time.perf_counter(), time.process_time()
    filtered(grid, "denoise", adaptive)
    seconds = time.perf_counter() - clock, time.process_time() - processor
    tracemalloc.start()
    filtered(grid, "denoise", adaptive)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return *seconds, (peak + grid.values.nbytes) / 1e6


def large_grid(side: int) -> Grid:
    """A random field with detail down to a few cells, so that every ring has work to do."""
    random = np.random.default_rng(0)
    k = np.hypot(2 * np.pi * fft.fftfreq(side)[:, None], 2 * np.pi * fft.rfftfreq(side)).astype(np.float32)
    field = fft.irfft2(fft.rfft2(random.standard_normal((side, side), np.float32)) * np.exp(-k) / (k + 0.02))
    field *= np.exp(np.sin(np.linspace(0, 20, side, dtype=np.float32)))
    return Grid.from_array(field + 0.02 * float(field.std()) * random.standard_normal(field.shape, np.float32), CELL)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("grids", nargs="*", type=Path)
    parser.add_argument("--noise", type=float, default=2.0, help="per cent of the field's standard deviation")
    parser.add_argument("--mosaic", type=float, default=1.0, help="the noise in the east half, as a multiple of that")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--side", type=int, default=4096, help="cells along a large grid, for its cost; 0 for none")
    options = parser.parse_args()
    ratios, timed = [], {}
    row("Grid", "Job", "One filter (%)", "Adaptive (%)", "Ratio")
    for case in cases(options.grids):
        clean = case.clean.values
        level = (
            options.noise / 100 * np.nanstd(clean) * np.where(np.linspace(-1, 1, clean.shape[1]) > 0, options.mosaic, 1)
        )
        noisy = timed[case.name] = case.clean.with_values(np.random.default_rng(options.seed).normal(clean, level))
        for job, truth in case.truths.items():
            plain, adaptive = (error(filtered(noisy, job, choice), truth) for choice in (False, True))
            ratios.append(adaptive / plain)
            row(case.name, job, plain, adaptive, ratios[-1])
    print(f"Geometric mean {np.exp(np.mean(np.log(ratios))):.2f}, worst {max(ratios):.2f}\n")
    if options.side:
        timed["Random field"] = large_grid(options.side)
    row(
        "Grid",
        "Cells",
        *(f"{what}, {how}" for what in ("Seconds", "Processor", "MB") for how in ("one filter", "adaptive")),
    )
    for name, grid in timed.items():
        pairs = zip(cost(grid, False), cost(grid, True))
        row(name, f"{grid.shape[1]} by {grid.shape[0]}", *(figure for pair in pairs for figure in pair))


if __name__ == "__main__":
    main()
