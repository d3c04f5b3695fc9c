"""Basins built from prisms, with their gravity from Nagy's closed form."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.signal import fftconvolve

G = 6.6743e-11 * 1e5


def prism_gravity(
    x: Any, y: Any, west: float, east: float, south: float, north: float, top: float, bottom: float
) -> Any:
    """In mGal for 1 kg/m3, at depth 0."""
    total = 0.0
    for sign_x, dx in ((-1, west - x), (1, east - x)):
        for sign_y, dy in ((-1, south - y), (1, north - y)):
            for sign_z, dz in ((-1, top + 1e-6), (1, bottom + 1e-6)):
                r = np.sqrt(dx**2 + dy**2 + dz**2)
                term = dz * np.arctan(dx * dy / (dz * r))
                term -= dx * np.arcsinh(dy / np.hypot(dx, dz)) + dy * np.arcsinh(dx / np.hypot(dy, dz))
                total = total + sign_x * sign_y * sign_z * term
    return G * total


def layered_gravity(
    depth: np.ndarray, cell: float, contrast: Callable[[float], float], *, height: float = 0.0, layers: int = 60
) -> np.ndarray:
    """Of a column under every cell, cut into layers of prisms. `contrast` is a function of depth.

    The prisms of one layer are all alike, so their fields add up by convolution.
    """
    y, x = np.meshgrid(*(cell * np.arange(1 - n, n) for n in depth.shape), indexing="ij")
    levels = depth.max() * np.linspace(0, 1, layers + 1) ** 1.5
    total = np.zeros(depth.shape)
    for top, bottom in zip(levels, levels[1:]):
        one = prism_gravity(x, y, -cell / 2, cell / 2, -cell / 2, cell / 2, top + height, bottom + height)
        filled = np.clip((depth - top) / (bottom - top), 0, 1)
        total += contrast((top + bottom) / 2) * fftconvolve(filled, one, "same")
    return total


def _bump(u: np.ndarray, v: np.ndarray, east: float, north: float, long: float, short: float) -> np.ndarray:
    return np.exp(-(((u - east) / long) ** 2) - ((v - north) / short) ** 2)


def _box(u: np.ndarray, v: np.ndarray, west: float, east: float, south: float, north: float) -> np.ndarray:
    return 1.0 * ((u > west) & (u < east) & (v > south) & (v < north))


# Depths as shares of the greatest, where u and v run from -1 to 1 across the survey.
SHAPES = {
    "bowl": lambda u, v: _bump(u, v, 0.05, 0, 0.4, 0.3),
    "two deeps": lambda u, v: _bump(u, v, -0.3, 0.2, 0.25, 0.3) + 0.6 * _bump(u, v, 0.35, -0.25, 0.2, 0.25),
    "dish": lambda u, v: np.maximum(1 - (u / 0.7) ** 2 - (v / 0.5) ** 2, 0),
    "graben": lambda u, v: _box(u, v, -0.3, 0.35, -0.55, 0.5),
    "steps": lambda u, v: 0.3 * _box(u, v, -0.6, 0.6, -0.6, 0.6) + 0.7 * _box(u + v / 3, v, -0.3, 0.25, -0.4, 0.4),
    "half graben": lambda u, v: _box(u, v, -0.5, 0.4, -2, 2) * (u + 0.5) * np.maximum(1 - (v / 0.7) ** 2, 0),
    "open trough": lambda u, v: np.exp(-(((u + 0.4 * v) / 0.35) ** 2)) * (1 + 0.2 * v),
    "corner": lambda u, v: _bump(u, v, 0.8, 0.7, 0.6, 0.5),
    "buried": lambda u, v: 1 + _bump(u, v, 0.2, 0, 0.35, 0.3) - 0.4 * _bump(u, v, -0.5, 0.3, 0.3, 0.3),
}


def basin(
    shape: str,
    deepest: float = 2000.0,
    *,
    cells: int = 64,
    cell: float = 400.0,
    contrast: Callable[[float], float] = lambda _: -400.0,
    height: float = 0.0,
) -> tuple[np.ndarray, np.ndarray]:
    """The depths and the gravity of a basin, which goes on for half the survey's width beyond each edge."""
    axis = (np.arange(2 * cells) - cells + 0.5) / (cells / 2)
    inside = (slice(cells // 2, cells // 2 + cells),) * 2
    depth = SHAPES[shape](*np.meshgrid(axis, -axis))
    depth = depth * deepest / depth[inside].max()
    return depth[inside], layered_gravity(depth, cell, contrast, height=height)[inside]
