"""Measures body fitting: its speed, how soon it notices a cancel, its depths and their uncertainties."""

from __future__ import annotations

import argparse
import sys
import time
from dataclasses import dataclass, replace

import numpy as np

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Array, Wavenumbers
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.bodies import Body, Field, Gravity, Magnetic, Shape, model_grid, with_noise
from fieldsift.core.bodies.fitting import FitOptions, fit_bodies
from fieldsift.core.fourier.engine import apply_filter
from fieldsift.core.fourier.filters.base import Filter

TARGET_SECONDS = 10
# The deviations were worked out on lower seeds.
FIRST_SEED = 5000
# East, north and depth.
PLACES = [(-7000, 6000, 900), (6500, 7000, 1400), (0, 0, 600), (-6000, -7000, 1100), (7500, -5500, 750)]


@dataclass(frozen=True)
class LowPass(Filter):
    wavelength: float

    def response(self, k: Wavenumbers) -> Array:
        return 1 / (1 + (k.radial * self.wavelength / (2 * np.pi)) ** 4)


def five_bodies(shape: Shape, contrast: float) -> list[Body]:
    bodies = []
    for number, (east, north, depth) in enumerate(PLACES):
        signed, strike = contrast * (-1 if number == 3 else 1), 20 + 35 * number
        if shape is Shape.SPHERE:
            bodies.append(Body.sphere(east, north, depth, 0.6 * depth, signed))
        elif shape is Shape.CYLINDER:
            bodies.append(Body.cylinder(east, north, depth, 0.4 * depth, signed, length=5000, strike=strike))
        else:
            bodies.append(Body.prism(east, north, depth, (4000, 1800, 1200), signed, strike=strike))
    return bodies


def rough_start(body: Body) -> Body:
    sizes = {"length": body.length * 0.7, "width": body.width * 1.3, "thickness": body.thickness * 0.7}
    moved = {"east": body.east + 300, "north": body.north - 300, "depth": body.depth * 1.4, "strike": body.strike + 15}
    return body.changed({**sizes, **moved})


def time_one(shape: Shape, field: Field, *, given: bool) -> float:
    truth = five_bodies(shape, 400 if isinstance(field, Gravity) else 2)
    clean = model_grid(truth, field, Grid.from_array(np.zeros((256, 256)), 100))
    grid = with_noise(clean, 0.02 * np.abs(clean.values).max(), 1)
    checks = [time.perf_counter()]

    def note_check() -> bool:
        checks.append(time.perf_counter())
        return False

    starts, options = [rough_start(b) for b in truth] if given else [], FitOptions(LowPass(800), shape=shape, count=5)
    fit = fit_bodies(grid, field, starts, options, Monitor(is_cancelled=note_check))
    note_check()
    found = [estimate.body for estimate in fit.estimates]
    nearest = [min(found, key=lambda f: np.hypot(f.east - body.east, f.north - body.north)) for body in truth]
    error, seconds = max(abs(f.depth / body.depth - 1) for f, body in zip(nearest, truth)), checks[-1] - checks[0]
    print(
        f"{shape.value:9} {type(field).__name__:9} {'given' if given else 'found':6} {seconds:6.1f} s "
        f"{np.diff(checks).max():9.2f} s {error:12.1%}"
    )
    return seconds


def cluttered(seed: int) -> Grid:
    """A 2 mGal anomaly from 2 km down, under 60 shallow ones of up to 0.6 mGal, 0.1 mGal of noise and a trend."""
    random, grid = np.random.default_rng(seed), Grid.from_array(np.zeros((96, 96)), 200)
    bodies = [Body(Shape.SPHERE, 700, -400, 2000, 1.2e12)]
    for _ in range(60):
        (east, north), depth = random.uniform(-9600, 9600, 2), random.uniform(150, 350)
        bodies.append(Body(Shape.SPHERE, east, north, depth, random.uniform(-0.6, 0.6) * depth**2 / 6.6743e-6))
    field = model_grid(bodies, Gravity(), grid).values - 40 + 1e-4 * grid.cell_centres()[0]
    return with_noise(grid.with_values(field), 0.1, seed)


def depths_under_clutter(wavelength: float, seeds: int) -> None:
    same, start = FitOptions(LowPass(wavelength)), [Body(Shape.SPHERE, 0, 0, 1200)]
    results: dict[str, list[tuple[float, float]]] = {}
    for seed in range(FIRST_SEED, FIRST_SEED + seeds):
        grid = cluttered(seed)
        filtered = apply_filter(grid, LowPass(wavelength))
        for name, data, options in (
            ("same filter, original grid", grid, same),
            ("same filter, filtered grid", filtered, replace(same, already_filtered=True)),
            ("unfiltered model, filtered grid", filtered, FitOptions()),
        ):
            (estimate,) = fit_bodies(data, Gravity(), start, options).estimates
            results.setdefault(name, []).append((estimate.body.depth - 2000, estimate.deviations["depth"]))
    for name, pairs in results.items():
        errors, deviations = np.abs(pairs).T
        print(
            f"{wavelength:7.0f} m {name:32} {np.sqrt(np.mean(errors**2)) / 2000:6.1%} {errors.max() / 2000:7.1%} "
            f"{np.mean(errors < 100):9.0%} {np.mean(errors < 2 * deviations):12.0%}"
        )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=200, help="scenes for the depths; 0 measures speed alone")
    seeds = parser.parse_args().seeds
    print("Five bodies, 256 by 256 cells, 2 % noise, a low-pass filter")
    print("shape     field     starts     time  longest wait  worst depth")
    slowest = max(
        time_one(shape, field, given=given)
        for shape in (Shape.SPHERE, Shape.CYLINDER, Shape.PRISM)
        for field in (Gravity(), Magnetic(60, 10))
        for given in (True, False)
    )
    print(f"The slowest took {slowest:.1f} s, against a target of {TARGET_SECONDS} s.")
    if seeds:
        print(f"\nDepth errors of a deep body under clutter, {seeds} scenes")
        print("  cut-off fit                                 rms   worst  within 5 %  within 2 sd")
        for wavelength in (3000, 5000):
            depths_under_clutter(wavelength, seeds)
    return int(slowest >= TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
