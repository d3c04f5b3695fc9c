"""Solves for a level error on each line: from its crossings with tie lines, or failing those from its neighbours."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from .kriging.collocation import local_model
from .kriging.covariance import SourceLadder, tie_sites
from .kriging.likelihood import add_to_diagonal, base_level_variance, centred, inverse, middle
from .kriging.sites import Sites
from .kriging.tiles import NEAR, SLIGHT, Tiling, tree_of

# Two lines cross where their sites come within this many spacings. So many sites of each fix the mis-tie.
_CROSSING_REACH, _SITES_A_LINE = 0.75, 10
# A mis-tie that the solution misses by this many standard deviations counts half.
_OUTLYING = 3.0
_REWEIGHTINGS = 8
_SHARP_DEPTHS, _JITTER = np.array([0.25, 0.7]), 1e-11
# About this share of the sites that a tile sees lie inside it.
_OWN_SHARE = 0.3


@dataclass(frozen=True, eq=False)
class LineLevels:
    """For each line: its name, the correction added to its readings, and how many other lines it crosses.

    Also, at each crossing, the difference between the two lines before and after.
    """

    lines: Array
    corrections: Array
    crossings: Array
    misties_before: Array
    misties_after: Array


def solve_levels(sites: Sites, ladder: SourceLadder, lines: Array, monitor: Monitor = SILENT) -> LineLevels:
    """`lines` names the lines that the sites number, and `ladder` is one that was fitted as unlevelled."""
    pairs, misties, variances = _misties(sites, ladder, monitor.part(0, 0.3))
    crossings, errors = np.bincount(pairs.ravel(), minlength=len(lines)), np.zeros(len(lines))
    if len(pairs):
        errors = _from_ties(pairs, misties, variances, len(lines))
    if (untied := crossings == 0).any():
        monitor.warn(
            f"{np.count_nonzero(untied):,} of the {len(lines):,} lines cross no tie line, so they are levelled to "
            "their neighbours. That removes stripes but not a slow drift, and may weaken an anomaly along one line."
        )
        levelled = sites.with_values(sites.values - errors[sites.line])
        errors += _from_neighbours(levelled, ladder, untied, monitor.part(0.3, 1))
    return LineLevels(lines, -errors, crossings, misties, misties - errors[pairs] @ np.array([1, -1]))


def _misties(sites: Sites, ladder: SourceLadder, monitor: Monitor) -> tuple[Array, Array, Array]:
    """The tie and the line of each crossing, the first's level less the second's, and its variance."""
    line, is_tie = np.asarray(sites.line), tie_sites(sites)
    ties, others = np.flatnonzero(is_tie), np.flatnonzero(~is_tie)
    if not (len(ties) and len(others)):
        return np.empty((0, 2), int), np.empty(0), np.empty(0)
    distance, nearest = tree_of(sites.xy[others]).query(sites.xy[ties])
    order = np.argsort(distance)[: np.count_nonzero(distance < _CROSSING_REACH)]
    ties, others = ties[order], others[nearest[order]]
    pairs, closest = np.unique(np.column_stack([line[ties], line[others]]), axis=0, return_index=True)
    tree, found = tree_of(sites.xy), np.empty((len(pairs), 2))
    for number, (pair, place) in enumerate(zip(pairs, sites.xy[ties[closest]])):
        monitor.advance(number / len(pairs))
        near = tree.query(place, min(NEAR, len(sites)))[1]
        crossing = sites.take(np.concatenate([near[line[near] == one][:_SITES_A_LINE] for one in pair]))
        found[number] = _mistie(centred(crossing, middle(crossing.places)), pair[0], ladder)
    return pairs, found[:, 0], found[:, 1]


def _mistie(sites: Sites, tie: int, ladder: SourceLadder) -> tuple[float, float]:
    """A crossing on a sharp anomaly is worth less than one on quiet ground, so shallow sources are tried as well."""
    matrix = ladder.covariance(sites.places, sites.places) + base_level_variance(sites, ladder.variances)
    add_to_diagonal(matrix, ladder.noise / sites.count + _JITTER * matrix.diagonal())
    shallow = replace(ladder, depths=_SHARP_DEPTHS, line_errors=np.empty(0)).shapes(sites)
    variances = np.append(0, np.geomspace(1e-4, 10, 11)) * sites.values.var()
    matrices = (matrix + variances[:, None, None, None] * shallow).reshape(-1, *matrix.shape)
    columns = np.column_stack([np.where(sites.line == tie, 1.0, 0.0), sites.values])
    products = columns.T @ np.linalg.solve(matrices, np.broadcast_to(columns, (len(matrices), *columns.shape)))
    information, misties = products[:, 0, 0], products[:, 0, 1] / products[:, 0, 0]
    misfits = products[:, 1, 1] - information * misties**2
    best = np.argmin(misfits + np.linalg.slogdet(matrices)[1] + np.log(information))
    return misties[best], max(misfits[best] / len(sites), 1) / information[best]


def _from_ties(pairs: Array, misties: Array, variances: Array, count: int) -> Array:
    rows = np.repeat(np.arange(len(pairs)), 2)
    design = sparse.csr_matrix((np.tile([1.0, -1.0], len(pairs)), (rows, pairs.ravel())), (len(pairs), count))
    # Crossings leave a constant free, and a weak prior makes the errors average nothing.
    prior = sparse.identity(count) / (10 * np.mean(misties**2 + variances))
    weights, errors = 1 / variances, np.zeros(count)
    for _ in range(_REWEIGHTINGS):
        weighted = design.T @ sparse.diags(weights)
        errors = spsolve((weighted @ design + prior).tocsc(), weighted @ misties)
        misses = np.square(misties - design @ errors) / variances
        usual = max(float(np.median(misses)) / 0.455, 1)
        weights = 1 / (variances * usual * (1 + misses / (usual * _OUTLYING**2)))
    return errors


def _from_neighbours(sites: Sites, ladder: SourceLadder, untied: Array, monitor: Monitor) -> Array:
    """The most probable errors of the untied lines, by generalised least squares in each tile that they enter."""
    line = np.asarray(sites.line)
    entries, evidence = [np.zeros((3, 1))], np.zeros(len(untied))
    for tile in Tiling(sites.xy, SLIGHT).over(sites.xy[untied[line]], monitor):
        model, _ = local_model(sites, ladder, tile)
        matrix = np.sum([chance * model.matrix(strike) for strike, chance, _ in model.likely_strikes()], axis=0)
        precision = inverse(matrix - model.level_error_matrix + base_level_variance(model.sites, ladder.variances))
        present = np.unique(line[tile.sites])
        present = present[untied[present]]
        design = (line[tile.sites] == present[:, None]).astype(float)
        # A site is seen by several tiles, and must count once in all.
        weighted = design @ precision * _OWN_SHARE
        evidence[present] += weighted @ model.sites.values
        entries.append(np.array([weighted @ design.T, *np.meshgrid(present, present)]).reshape(3, -1))
    amounts, rows, columns = np.concatenate(entries, axis=1)
    normal = sparse.csc_matrix((amounts, (rows.astype(int), columns.astype(int))), (len(untied), len(untied)))
    return spsolve(normal + sparse.identity(len(untied), format="csc") / ladder.line_errors[1], evidence)
