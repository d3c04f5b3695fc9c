"""Sheets of equivalent sources under a whole survey, each source with a variance of its own. Lengths are in spacings.

One covariance for a whole survey finds a strong anomaly so unlikely that it calls on vast sources beyond the edge, and
their vertical gradient shifts the whole of a levelled grid. Here the anomaly gets strong sources under itself, and the
field beyond the edge dies away to the base level. Unlike a covariance that is scaled by place, this stays harmonic.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import blas

from ...base.geometry.scatter import tree_of
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .covariance import LEAST_CLEARANCE, SourceLayers, layer_covariance, squared_distances
from .likelihood import add_to_diagonal, cholesky, solve_with_base_level
from .sites import Places, Sites

# The constants here were chosen on draped surveys over prisms and over four real grids, and on Soler and Uieda's.
# Each sheet is this many times deeper than the last, down to this share of the survey's size.
_DEPTH_RATIO = 1.75
_DEEPEST = 0.8
# Sources are this share of their depth apart. Those of the top sheet, which are the most by far, are sparser.
_STEP = 0.6
_TOP_STEP = 0.9
# A source lies below the mean height of so many blocks.
_FOLLOWED_BLOCKS = 8
# The variance of a source falls by this factor for each depth that it lies beyond the readings.
_FADING = 0.05
# Sources share their evidence over this many steps, and their sheet's usual variance counts as so many sources.
_POOLING = 0.7
_PRIOR_SOURCES = 1.0
_REFITS = 4
# So many fields of single sources stay in the processor's cache.
_PAIRS_AT_ONCE = 1 << 16
_AROUND = np.array([east + 1j * north for east in (-1, 0, 1) for north in (-1, 0, 1)])


@dataclass(frozen=True, eq=False)
class SourceSheet:
    """Point sources on a square net, at one depth below the readings about them."""

    depth: float
    step: float
    places: Places

    @classmethod
    def under(cls, blocks: Places, depth: float, step: float) -> SourceSheet:
        """The nodes that are nearest to the blocks, and the ring about those."""
        middle = (blocks.xy.min(axis=0) + blocks.xy.max(axis=0)) / 2
        nodes = np.unique(np.round((blocks.xy - middle) / step) @ np.array([1, 1j])[:, None] + _AROUND)
        xy = middle + step * np.column_stack([nodes.real, nodes.imag])
        nearest = tree_of(blocks.xy).query(xy, range(1, min(_FOLLOWED_BLOCKS, len(blocks)) + 1))[1]
        return cls(depth, step, Places(xy, np.asarray(blocks.height)[nearest].mean(axis=1) - depth))

    def unit_fields(self, places: Places, some: slice = np.s_[:]) -> Array:
        """depth^2 Z / (Z^2 + r^2)^(3/2), at each place from some of the sources, which lie Z below it."""
        sources = self.places.take(some)
        above = np.subtract.outer(np.asarray(places.height), np.asarray(sources.height)).astype(np.float32)
        squared = squared_distances(places.xy, sources.xy).astype(np.float32)
        return layer_covariance(squared, np.maximum(above, LEAST_CLEARANCE * self.depth), self.depth / 2, 1.0, squared)

    def field(self, strengths: Array, places: Places, monitor: Monitor = SILENT) -> Array:
        parts = []
        for some in _slices(len(places), len(strengths)):
            monitor.check()
            parts.append(self.unit_fields(places.take(some)) @ strengths)
        return np.concatenate(parts)

    def pooling(self) -> sparse.csr_matrix:
        """The weight that each source gives to each other's evidence."""
        tree, width = tree_of(self.places.xy), _POOLING * self.step
        pairs = tree.sparse_distance_matrix(tree, 3 * width, output_type="ndarray")
        return sparse.csr_matrix((np.exp(-np.square(pairs["v"] / width) / 2), (pairs["i"], pairs["j"])))


class Sources(NamedTuple):
    """The sheets from the shallowest, and the strengths of the sources in each."""

    sheets: list[SourceSheet]
    strengths: list[Array]
    base_level: float


def fit_sources(
    sites: Sites, block_of: Array, errors: Array, layers: SourceLayers, shallowest: float, monitor: Monitor = SILENT
) -> Sources:
    """Sparse Bayesian learning on the means of the sites in blocks, whose errors have these variances.

    With A the blocks' means of the unit fields, and the sources' variances t, which start from the layers':

        K = A diag(t) A' + diag(errors),   strengths m = t A' K^-1 (v - b),   resolved g = t diag(A' K^-1 A)

    MacKay's update t = m^2 / g is steadied by summing both over neighbours, and by the sheet's usual variance u:

        t = fading (sum(m^2) + prior u) / (sum(g) + prior)
    """
    blocks = sites.averaged(block_of)
    sheets = _sheets(blocks.places, shallowest)
    design = _mean_fields(sheets, sites, block_of, monitor.paused())
    sheet_of = np.repeat(np.arange(len(sheets)), [len(sheet.places) for sheet in sheets])
    depths, steps = np.array([(sheet.depth, sheet.step) for sheet in sheets]).T
    beyond = tree_of(blocks.xy).query(np.vstack([sheet.places.xy for sheet in sheets]))[0] / depths[sheet_of]
    fading = _FADING ** np.maximum(beyond - _STEP / 2, 0)
    pooling = sparse.block_diag([sheet.pooling() for sheet in sheets], "csr")
    # The squares of the unit fields of a sheet add up to (pi / 2) (depth / step)^2.
    usual = np.exp(np.interp(np.log(depths), np.log(layers.depths), np.log(layers.variances)))
    usual *= 2 / np.pi * np.square(steps / depths)
    variances = fading * usual[sheet_of]
    for refit in range(_REFITS + 1):
        monitor.advance(refit / (_REFITS + 1))
        scaled = design * np.sqrt(variances)
        matrix = scaled @ scaled.T
        add_to_diagonal(matrix, errors)
        root = cholesky(matrix)
        weights, base_level = solve_with_base_level(root, blocks.values)
        strengths = np.sqrt(variances) * (weights @ scaled)
        if refit < _REFITS:
            white = blas.strsm(1.0, root, scaled.T, side=True, lower=True, trans_a=True)
            resolved, squares = np.einsum("ij,ij->i", white, white), np.square(strengths)
            usual *= (np.bincount(sheet_of, squares / variances) + 1) / (np.bincount(sheet_of, resolved) + 1)
            evidence = pooling @ squares + _PRIOR_SOURCES * usual[sheet_of]
            variances = fading * evidence / (pooling @ resolved + _PRIOR_SOURCES)
    return Sources(sheets, [strengths[sheet_of == number] for number in range(len(sheets))], base_level)


def _sheets(blocks: Places, shallowest: float) -> list[SourceSheet]:
    deepest = max(_DEEPEST * float(np.ptp(blocks.xy, axis=0).max()), shallowest)
    depths = shallowest * _DEPTH_RATIO ** np.arange(max(int(math.log(deepest / shallowest, _DEPTH_RATIO)), 1) + 1)
    return [
        SourceSheet.under(blocks, depth, depth * (_STEP if n else _TOP_STEP)) for n, depth in enumerate(depths.tolist())
    ]


def _mean_fields(sheets: list[SourceSheet], sites: Sites, block_of: Array, monitor: Monitor) -> Array:
    """A. The field at a block's middle is not its mean, and the difference would be taken for a vertical gradient."""
    shares = sites.count / np.bincount(block_of, sites.count)[block_of]
    averaging, columns = sparse.csr_matrix((shares, (block_of, np.arange(len(sites))))), []
    for sheet in sheets:
        monitor.check()
        columns += [
            averaging @ sheet.unit_fields(sites.places, some) for some in _slices(len(sheet.places), len(sites))
        ]
    return np.hstack(columns)


def _slices(count: int, width: int) -> list[slice]:
    step = max(_PAIRS_AT_ONCE // width, 16)
    return [slice(start, start + step) for start in range(0, count, step)]
