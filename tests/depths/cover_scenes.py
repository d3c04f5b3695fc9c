"""Magnetic basements of rock units, dykes and plugs under a cover of known thickness. None is an ideal body."""

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage, spatial

CELL = 100.0
_SLICES = 24


@dataclass(frozen=True)
class Geology:
    """Lengths are metres. `patchiness` is the deviation of the log of the magnetisation within a unit."""

    shallowest: float = 250.0
    deepest: float = 900.0
    floor: float = 5000.0
    unit_width: float = 3000.0
    patchiness: float = 0.3
    # How many times longer the units are along the strike than across it.
    elongation: float = 1.0
    dykes: int = 6
    plugs: int = 0
    inclination: float = 60.0
    noise: float = 0.5

    @classmethod
    def drawn(cls, seed: int) -> "Geology":
        """Any of a wide range of terranes, covers and surveys."""
        random = np.random.default_rng([seed, 1])
        shallowest = random.uniform(150, 500)
        return cls(
            shallowest=shallowest,
            deepest=shallowest * random.uniform(1.2, 5),
            floor=random.uniform(4000, 12_000),
            unit_width=random.uniform(1500, 5000),
            patchiness=random.uniform(0.1, 0.6),
            elongation=random.choice([1, 1, 2, 4]),
            dykes=int(random.integers(0, 14)),
            plugs=random.choice([0, 0, 20]),
            inclination=random.uniform(25, 90) * random.choice([-1, 1]),
            noise=10 ** random.uniform(-1, 0.3),
        )


def covered_basement(seed: int, geology: Geology, cells: int = 256) -> tuple[np.ndarray, np.ndarray]:
    """The total-field anomaly (nT) and the depth to the basement (m), cut from a wider world that wraps round."""
    random, side = np.random.default_rng(seed), fft.next_fast_len(3 * cells // 2)
    north, east = -2 * np.pi * fft.fftfreq(side, CELL)[:, None], 2 * np.pi * fft.rfftfreq(side, CELL)
    k, inside = np.hypot(east, north), np.s_[:cells, :cells]

    def random_field(exponent: float) -> np.ndarray:
        values = fft.irfft2(fft.rfft2(random.normal(size=(side, side))) * (k + 2e-4) ** (-exponent / 2), (side, side))
        return (values - values.mean()) / values.std()

    relief = ndimage.gaussian_filter(random_field(4), 10, mode="wrap")
    share = np.clip((relief - relief[inside].min()) / np.ptp(relief[inside]), 0, 1)
    top = geology.shallowest * (geology.deepest / geology.shallowest) ** share
    y, x = CELL * np.indices((side, side)) + 900 * np.array([random_field(5), random_field(5)])
    magnetisation = _rock_units(random, geology, x, y) * np.exp(geology.patchiness * random_field(2))
    for strike, x0, y0 in random.uniform(0, (np.pi, cells * CELL, cells * CELL), (geology.dykes, 3)):
        across = (x - x0) * np.cos(strike) - (y - y0) * np.sin(strike)
        magnetisation += random.uniform(1, 4) * (np.abs(across) < random.uniform(50, 100))
    for x0, y0, radius in random.uniform((0, 0, 100), (cells * CELL, cells * CELL, 500), (geology.plugs, 3)):
        magnetisation += random.uniform(1, 4) * (np.hypot(x - x0, y - y0) < radius)
    levels = np.append(np.geomspace(geology.shallowest, geology.deepest + 1, _SLICES), geology.floor)
    waves = np.zeros(k.shape, complex)
    for upper, lower in zip(levels, levels[1:]):
        rock = np.clip((lower - top) / (lower - upper), 0, 1)
        waves += fft.rfft2(magnetisation * rock) * (np.exp(-k * upper) - np.exp(-k * lower))
    dip = np.radians(geology.inclination)
    direction = np.sin(dip) + 1j * np.cos(dip) * north / np.maximum(k, 1e-12)
    field = 200 * np.pi * fft.irfft2(waves * direction**2, (side, side))
    return field[inside] + random.normal(0, geology.noise, (cells, cells)), top[inside]


def _rock_units(random: np.random.Generator, geology: Geology, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Each place has the magnetisation (A/m) of the nearest of some random centres."""
    count, width = round(x.size * (CELL / geology.unit_width) ** 2), len(x) * CELL
    turn = np.exp(1j * random.uniform(0, np.pi))

    def squeezed(places: np.ndarray) -> np.ndarray:
        return np.stack([(places * turn).real / geology.elongation, (places * turn).imag], axis=-1)

    centres = random.uniform(0, width, count) + 1j * random.uniform(0, width, count)
    return random.lognormal(-0.7, 0.8, count)[spatial.cKDTree(squeezed(centres)).query(squeezed(x + 1j * y))[1]]
