"""The density of the hills, from the way that gravity follows them (after Nettleton and Parasnis)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ...base.lattice import Array
from ..columns import robust_deviation
from ..fitting import robust_fit
from .corrections import G_MGAL

# A judgement: the ring of stations round one on a square grid, and enough to fit a plane with some to spare.
_NEIGHBOURS = 8
# The scatter between this many parts of the survey gives the uncertainty.
_PARTS = 4
_FEWEST_STATIONS = 12
# In kg/m3. A judgement: with a larger deviation the estimate is no better than a guess from the kind of rock.
_USEFUL_SD = 150.0
# In kg/m3: from ice to the densest common rock.
_POSSIBLE = (900.0, 3300.0)
# In metres. A judgement: what differential GPS gives in the field.
_HEIGHT_SD = 0.1
# In kg/m3: the density whose slab equals the free-air gradient. An error of height looks like a hill of this density.
_FREE_AIR_DENSITY = 0.3086 / (2 * math.pi * G_MGAL)


@dataclass(frozen=True, eq=False)
class DensityEstimate:
    """`density` and its standard deviation `sd` are in kg/m3, and NaN if there are too few stations.

    The density is the slope of `gravity` (mGal) against `topography` (mGal for each kg/m3). Both are each station's
    departure from the plane through its neighbours.
    """

    density: float
    sd: float
    topography: Array
    gravity: Array

    @property
    def is_resolved(self) -> bool:
        return self.sd < _USEFUL_SD and _POSSIBLE[0] < self.density < _POSSIBLE[1]


def estimate_density(xy: Array, free_air: Array, topography: Array, height: Array) -> DensityEstimate:
    """Fit free_air = density topography + a smooth field, at places in metres.

    Taking each station from its neighbours removes the smooth field, which would otherwise pass for density wherever
    it happens to rise with the ground. What is left of it is alike at nearby stations, so the variance comes from
    leaving out a part of the survey at a time (the jackknife) where that gives more than the fit's own.
    """
    usable = np.flatnonzero(np.isfinite(free_air + topography))
    usable = usable[np.unique(xy[usable], axis=0, return_index=True)[1]]
    if len(usable) < _FEWEST_STATIONS:
        return DensityEstimate(math.nan, math.nan, np.zeros(0), np.zeros(0))
    xy, height = xy[usable], height[usable]
    hills, gravity = _less_local_plane(xy, np.column_stack([topography, free_air])[usable]).T
    relief = float(np.std(hills)) / (2 * math.pi * G_MGAL)
    height_sd = _HEIGHT_SD if (height % 1).any() else math.sqrt(1 / 12)
    if relief < height_sd:
        return DensityEstimate(math.nan, math.nan, hills, gravity)
    (density,), weight = robust_fit(hills[:, None], gravity)
    part = _parts(xy)
    products, squares = (np.bincount(part, weight * hills * each) for each in (gravity, hills))
    left_out = (products.sum() - products) / np.maximum(squares.sum() - squares, 1e-9 * squares.sum())
    freedom = len(left_out) - 1
    # Student's t widens a deviation that comes from few parts, so that twice it still holds 19 cases in 20.
    jackknife = math.sqrt(freedom * np.var(left_out)) * special.stdtrit(freedom, 0.975) / 2
    formal = robust_deviation(gravity - density * hills) / math.sqrt(squares.sum())
    bias = (height_sd / relief) ** 2 * abs(_FREE_AIR_DENSITY - density)
    return DensityEstimate(float(density), math.hypot(max(jackknife, formal), bias), hills, gravity)


def _less_local_plane(xy: Array, values: Array) -> Array:
    neighbours = cKDTree(xy).query(xy, _NEIGHBOURS + 1)[1][:, 1:]
    offsets = xy[neighbours] - xy[:, None]
    offsets /= np.sqrt(np.mean(offsets**2, axis=(1, 2), keepdims=True))
    design = np.concatenate([np.ones((len(xy), _NEIGHBOURS, 1)), offsets], axis=2)
    # A little damping of the slopes serves for stations along a road, which fix no slope across it.
    normal = design.transpose(0, 2, 1) @ design + np.diag([0, 0.01, 0.01])
    weights = np.linalg.solve(normal, design.transpose(0, 2, 1))[:, 0]
    return np.asarray(values - np.einsum("sn,snv->sv", weights, values[neighbours]))


def _parts(xy: Array) -> Array:
    """Strips across the survey's length, each cut again along it if there are stations enough."""
    along, across = (xy - xy.mean(axis=0)).dot(np.linalg.eigh(np.cov(xy.T))[1]).T[::-1]
    part = np.argsort(np.argsort(along)) * _PARTS // len(xy)
    if len(xy) < _PARTS**2 * _NEIGHBOURS:
        return part
    return np.argsort(np.lexsort((across, part))) * _PARTS**2 // len(xy)
