"""Closed-form fields along a line, each given by its depth and its peak."""

import numpy as np


def sphere(x, depth, peak):
    return peak * depth**3 / (x * x + depth * depth) ** 1.5


def cylinder(x, depth, peak):
    return peak * depth**2 / (x * x + depth * depth)


def magnetised_cylinder(x, depth, peak):
    return peak * depth**2 * (depth**2 - x * x) / (x * x + depth * depth) ** 2


def two_spheres(x):
    """The published model's deep and shallow fields, in um/s2."""
    return sphere(x, 12_000, 121.34), sphere(x, 1000, 17.47)


def noise(level, count, seed=0):
    return np.random.default_rng(seed).normal(0, level, count)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))
