"""Adaptive and linear separation: scripts/benchmark separation [accuracy [FIRST_SEED] | haloes | speed CELLS]"""

from __future__ import annotations

import resource
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from typing import cast

import numpy as np
from scipy import fft, signal

from ..core.base.grid import Grid
from ..core.base.lattice import Array
from ..core.base.monitor import SILENT
from ..core.bodies import Body, Gravity, Magnetic, model_grid
from ..core.design.optimal import Settings
from ..core.jobs.separation import separate
from .worlds import CELL, MAGNETIC, SHAPE, World

_WORLDS = 4
# The noise, as a share of the residual's standard deviation.
_NOISE = 0.02
_BLANK = Grid.from_array(np.zeros(SHAPE), CELL)


def _scenes(seed: int) -> Iterator[tuple[str, Array, Array, bool]]:
    """A name, the regional, the residual with its gaps, and whether they are magnetic."""
    world, generator = World(seed), np.random.default_rng(seed)
    for name, kind in (("Gravity", Gravity()), ("Magnetic, at the pole", Magnetic(90, 0)), ("Magnetic", MAGNETIC)):
        regional = world.field(kind, deep_only=True)
        residual = world.field(kind) - regional
        yield name, regional, residual, name != "Gravity"
        if name == "Gravity":
            yield "Gravity, ragged", regional, np.where(world.outside(SHAPE), np.nan, residual), False
            yield "Gravity, crowded", regional, fft.idctn(fft.dctn(residual) * generator.choice((-1, 1), SHAPE)), False
    east, north = _BLANK.cell_centres()
    under, apart = generator.uniform(-1500, 1500, 2), generator.uniform(-9000, 9000, 2)
    deep = 3 * _point_mass(east - under[0], north - under[1], 4000)
    deep -= 2.5 * _point_mass(east - apart[0], north - apart[1], 5000)
    yield "Gravity, one body over a deep one", deep, _point_mass(east, north, generator.uniform(250, 750)), False
    size = (*generator.uniform(1200, 3500, 2), generator.uniform(1500, 3000))
    stock = model_grid([Body.prism(apart[0], apart[1], 300, size, 10.0)], Magnetic(90, 0), _BLANK).values
    regional = world.field(Magnetic(90, 0), deep_only=True)
    yield "Magnetic, with one large body", regional, world.field(Magnetic(90, 0)) - regional + stock, True


def _best_butterworth(values: Array, regional: Array, known: Array) -> float:
    """The least error of any order and cut-off, picked by looking at the answer, on the grid without its gaps."""
    rows, columns = (np.pi * np.arange(n) / (n * CELL) for n in SHAPE)
    transform, cycles = fft.dctn(values), np.hypot(rows[:, None], columns) / (2 * np.pi)
    gains = (1 / (1 + (cycles * length) ** order) for length in np.geomspace(2e3, 6e4, 20) for order in (2, 4, 8))
    return min(float(np.std((fft.idctn(transform * gain) - regional)[known])) for gain in gains)


def accuracy(first_seed: int = 31) -> None:
    rows: dict[str, list[list[float]]] = {}
    for seed in range(first_seed, first_seed + _WORLDS):
        for name, regional, residual, magnetic in _scenes(seed):
            known, size = np.isfinite(residual), float(np.nanstd(residual))
            values = regional + residual + np.random.default_rng(0).normal(0, _NOISE * size, SHAPE)
            if known.all():
                rival = _best_butterworth(values, regional, known)
            grid, settings = Grid.from_array(values, CELL), Settings(magnetic=magnetic)
            linear = separate(grid, settings, monitor=SILENT)[0].values - regional
            found, _, design = separate(grid, settings, adaptive=True, uncertainty=True, monitor=SILENT)
            miss = (found.values - regional)[known]
            deviation = cast(Grid, design.uncertainty).values[known]
            within = np.mean(np.abs(miss - miss.mean()) < 2 * deviation)
            rows.setdefault(name, []).append([rival / size, np.nanstd(linear) / size, miss.std() / size, within])
    print("| World | Best Butterworth | Linear | Adaptive | Within two deviations |\n|---|---|---|---|---|")
    for name, own in rows.items():
        means = [*np.exp(np.log(np.array(own)[:, :3]).mean(axis=0)), np.mean(own, axis=0)[3]]
        print(f"| {name} | " + " | ".join(f"{100 * mean:.0f} %" for mean in means) + " |")


def haloes() -> None:
    """One point mass 500 m down, on a regional from 4 km down, split at 6 km."""
    east, north = _BLANK.cell_centres()
    local = _point_mass(east, north, 500)
    values = local + 3 * _point_mass(east - 9000, north - 4000, 4000) - 2 * _point_mass(east + 8000, north + 5000, 4000)
    grid = Grid.from_array(values + np.random.default_rng(0).normal(0, 0.002, SHAPE), CELL)
    for adaptive in (False, True):
        residual = separate(grid, Settings(split_wavelength=6000), adaptive=adaptive, monitor=SILENT)[1].values
        near = np.hypot(east, north) < 4000
        kept, ring = residual[near].max() / local.max(), -min(residual[near].min(), 0) / residual[near].max()
        mass = residual[near].sum() / local[near].sum()
        print(f"adaptive={adaptive}: peak {kept:.0%}, integral {mass:.0%}, ring {ring:.1%} of the residual's peak")


def _point_mass(east: Array, north: Array, depth: float) -> Array:
    return np.asarray(depth**3 / (east**2 + north**2 + depth**2) ** 1.5)


def speed(cells: int = 1000) -> None:
    """Point masses at two depths, as many to the square kilometre whatever the grid's size."""
    generator, values = np.random.default_rng(1), np.zeros((cells, cells), np.float32)
    for depth, cells_each, peak in ((500, 2000, 1.0), (4000, 15_000, 3.0)):
        sources, count = np.zeros_like(values), cells**2 // cells_each
        sources[tuple(generator.integers(0, cells, (2, count)))] = generator.normal(0, peak, count)
        offsets = CELL * np.arange(-400, 401, dtype=np.float32)
        values += signal.fftconvolve(sources, _point_mass(offsets, offsets[:, None], depth), "same")
    values += generator.normal(0, 0.003, values.shape)
    start, processor = time.perf_counter(), time.process_time()
    design = separate(Grid.from_array(values, CELL), adaptive=True, monitor=replace(SILENT, warn=print))[2]
    gigabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    print(
        f"{cells} by {cells}, split at {design.split:.0f} m, adaptive={design.is_adaptive}: "
        f"{time.perf_counter() - start:.1f} s, {time.process_time() - processor:.1f} s of CPU, {gigabytes:.2f} GB"
    )


def main() -> None:
    name, *numbers = sys.argv[1:] or ["accuracy"]
    {"accuracy": accuracy, "haloes": haloes, "speed": speed}[name](*map(int, numbers))  # type: ignore[operator]


if __name__ == "__main__":
    main()
