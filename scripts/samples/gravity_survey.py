"""A made-up Bouguer gravity survey in mGal, the same every time."""

from __future__ import annotations

import numpy as np

from ...core.base.geometry.ground import spatial_reference
from ...core.base.grid import Grid
from ...core.base.lattice import Array, Georeference, Lattice
from ...core.bodies import Body, Gravity, model_grid, with_noise

# The made-up survey: 24 by 30 km in cells of 100 m, with a usual Bouguer level and noise in mGal.
ROWS = 240
COLUMNS = 300
CELL = 100.0
SEED = 7
BASE_LEVEL = -32.0
NOISE = 0.04


def deep_bodies() -> list[Body]:
    """A mafic intrusion, a granite, a basement ridge and a basin."""
    return [
        Body.sphere(-6500, 3000, 5200, 2900, 300),
        Body.sphere(7500, -4500, 4600, 2500, -240),
        Body.prism(6000, 7000, 3200, (16_000, 4000, 3000), 190, strike=115),
        Body.prism(-7000, -8500, 2600, (12_000, 6000, 1800), -150, strike=70),
    ]


def shallow_bodies(generator: np.random.Generator) -> list[Body]:
    """Two dykes, a buried channel, and lenses and pods that mostly follow the dykes' strike."""
    bodies = [
        Body.prism(500, 500, 250, (13_000, 220, 900), 330, strike=28),
        Body.prism(4200, 1200, 300, (7000, 200, 800), 320, strike=36),
        Body.cylinder(-5500, -4200, 420, 170, -520, length=9000, strike=105),
    ]
    for number in range(36):
        east, north = generator.uniform(-0.44, 0.44, 2) * (COLUMNS * CELL, ROWS * CELL)
        depth, contrast = generator.uniform(280, 700), generator.choice([-450, 550, 800])
        if number % 2:
            bodies.append(Body.sphere(east, north, depth, depth * generator.uniform(0.4, 0.6), contrast))
        else:
            size = (depth * generator.uniform(2, 5), depth * generator.uniform(0.5, 1), depth * 0.5)
            bodies.append(Body.prism(east, north, depth * 0.7, size, contrast * 0.7, strike=generator.normal(30, 20)))
    return bodies


def surveyed(east: Array, north: Array, generator: np.random.Generator) -> Array:
    """A ragged block, less a lake."""
    place = east / (COLUMNS * CELL / 2) + 1j * north / (ROWS * CELL / 2)
    ripples = sum(0.06 / n**0.8 * np.cos(n * np.angle(place) + generator.uniform(0, 2 * np.pi)) for n in range(3, 30))
    lake = np.hypot((east + 1800 - 0.5 * (north - 7200)) / 800, (north - 7200) / 520) < 1
    return ((place.real**4 + place.imag**4) ** 0.25 < 0.98 + ripples) & ~lake


def sample_survey() -> Grid:
    generator = np.random.default_rng(SEED)
    transform = (500_000 - COLUMNS * CELL / 2, CELL, 0, 7_000_000 + ROWS * CELL / 2, 0, -CELL)
    place = Georeference(transform, spatial_reference("EPSG:32750").ExportToWkt(), -99999.0)
    blank = Grid(np.zeros((ROWS, COLUMNS), np.float32), Lattice.north_up(CELL), place)
    blank.values[~surveyed(*blank.cell_centres(), generator)] = np.nan
    field = model_grid([*deep_bodies(), *shallow_bodies(generator)], Gravity(), blank)
    return with_noise(field.with_values(field.values + BASE_LEVEL), NOISE, SEED)
