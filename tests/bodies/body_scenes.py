"""Gravity scenes made from Newton's law alone, and a low-pass to see them through."""

from dataclasses import dataclass

import numpy as np

from fieldsift.core.base.grid import Grid
from fieldsift.core.fourier.filters.base import Filter

DEEP = {"east": 700.0, "north": -400.0, "depth": 2000.0, "mass": 1.2e12}


@dataclass(frozen=True)
class LowPass(Filter):
    wavelength: float

    def response(self, k):
        return 1 / (1 + (k.radial * self.wavelength / (2 * np.pi)) ** 4)


def blank(size=96, cell=200.0):
    return Grid.from_array(np.zeros((size, size)), cell)


def point_mass(grid, east, north, depth, mass):
    """In mGal."""
    x, y = grid.cell_centres()
    return 6.6743e-6 * mass * depth / ((x - east) ** 2 + (y - north) ** 2 + depth**2) ** 1.5


def cluttered(seed):
    """A 2 mGal anomaly from 2 km down, under 60 shallow ones of up to 0.6 mGal, 0.1 mGal of noise and a trend."""
    random, grid = np.random.default_rng(seed), blank()
    values = point_mass(grid, **DEEP) + random.normal(0, 0.1, grid.shape) - 40 + 1e-4 * grid.cell_centres()[0]
    for _ in range(60):
        depth, peak = random.uniform(150, 350), random.uniform(-0.6, 0.6)
        values += point_mass(grid, *random.uniform(-9600, 9600, 2), depth, peak * depth**2 / 6.6743e-6)
    return grid.with_values(values)
