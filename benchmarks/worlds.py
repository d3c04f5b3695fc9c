"""Random worlds of prisms, seen through a window: bodies lie under the grid, across its edge and beyond it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.interpolate import RectBivariateSpline

from ..core.base.grid import Grid
from ..core.base.lattice import Array
from ..core.bodies import Body, Field, Gravity, Magnetic, model_grid

CELL, SHAPE, LARGE_SHAPE = 100.0, (240, 300), (2000, 2500)
MAGNETIC = Magnetic(-50, 12)
_BLANK = Grid.from_array(np.zeros(SHAPE), CELL)


@dataclass(frozen=True)
class World:
    seed: int

    def bodies(self, *, deep: bool) -> list[Body]:
        """Sixty with tops at 300 to 1000 m, or twelve at 2 to 5 km, of any strike."""
        random, bodies = np.random.default_rng([self.seed, deep]), []
        for _ in range(12 if deep else 60):
            east, north = random.uniform(-0.75, 0.75, 2) * _BLANK.size[::-1]
            top = random.uniform(2000, 5000) if deep else random.uniform(300, 1000)
            length, width = random.uniform(3000, 9000, 2) if deep else random.uniform(300, 2500, 2)
            size, contrast = (
                (length, width, top * random.uniform(0.5, 2)),
                random.uniform(-1, 1) * (180 if deep else 300),
            )
            bodies.append(Body.prism(east, north, top, size, contrast, strike=random.uniform(0, 180)))
        return bodies

    def field(self, kind: Field, up: float = 0.0, *, deep_only: bool = False) -> Array:
        bodies = self.bodies(deep=True) + ([] if deep_only else self.bodies(deep=False))
        scale = 1.0 if isinstance(kind, Gravity) else 0.005
        moved = [replace(body, depth=body.depth + up, strength=body.strength * scale) for body in bodies]
        return model_grid(moved, kind, _BLANK).values

    def outside(self, shape: tuple[int, int]) -> Array:
        """True beyond a lobed outline, and in a lake."""
        random = np.random.default_rng(self.seed)
        place = np.linspace(-1, 1, shape[1]) + 1j * np.linspace(-1, 1, shape[0])[:, None]
        lobes = sum(0.25 / n * np.cos(n * np.angle(place) + random.uniform(0, 7)) for n in range(2, 7))
        return (np.abs(place) > 0.95 + lobes) | (np.abs(place - complex(*random.uniform(-0.4, 0.4, 2))) < 0.08)


def on_fine_cells(values: Array) -> Array:
    """The same field on `LARGE_SHAPE`. Sources lie three cells deep or more, so a quintic spline is near exact."""
    coarse, fine = ([(np.arange(n) + 0.5) / n for n in shape] for shape in (SHAPE, LARGE_SHAPE))
    return RectBivariateSpline(*coarse, values, bbox=[0, 1, 0, 1], kx=5, ky=5)(*fine)
