"""From many solutions to one for each source, or one for each stretch of an edge.

The solutions of one source, from all windows and heights, are its cluster. Unless they say otherwise, the constants
were chosen on ideal bodies: alone, in crowds, and added to real surveys.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
from scipy.spatial import cKDTree

from ...base.lattice import Array
from ...base.monitor import Monitor
from .estimates import Kind
from .indices import IndexScatter, Shapes
from .search import Search

# Unless given, the largest relative error is twice the lower quartile of the survey's own, up to this. Isolated
# anomalies in real surveys reach only 35 to 45 %, since their index is in doubt.
_LAXEST = 0.5
# Solutions with relative errors up to this still count in a cluster.
_WORST_IN_CLUSTER = 1.0
# A source needs this many solutions.
_SMALLEST_CLUSTER = 3
# The share of a solution's variance that it does not have in common with the rest of its cluster.
_OWN_SCATTER = 0.5
# With a deviation beyond this, the data do not choose the index.
UNSETTLED = 1.6
# Solutions this near each other, in distances to the source, are of one source; twice as far along an edge.
_SAME_SOURCE = 0.5
# An edge keeps its width for this many distances each way. A judgement: beyond one window, so that the noise differs.
_SAME_WIDTH = 4.0
# One unit of index moves a depth by distance / (N + the order of the derivatives), over this share for any shape.
_LEAST_RATE = 0.1
# What no fit can show: ideal bodies without noise err by up to this share, through the grid's edges and rounding.
_LEAST_ERROR = 0.003
# A solution is spurious, made by the flank of another anomaly, if its relative error is over this,
_SPURIOUS_ERROR = 0.15
# and over this many times that of another solution
_SPURIOUS_RATIO = 3.0
# that fits better, and lies within this many of its distances.
_SPURIOUS_REACH = 2.5
# The grid does not resolve a source nearer than this many cells.
_SHALLOWEST = 0.5


@dataclass(frozen=True)
class SelectionRules:
    """What differs between the methods.

    Points stand `spacing` distances apart or more. Unless it is given, the limit on the relative error is never below
    `strictest`. A cluster that fits a higher index than its best solution is a sign of a wide body, which seems too
    deep: `width_effect` is the share of that error which counts as a standard deviation.
    """

    spacing: float
    strictest: float
    index_scatter: IndexScatter
    width_effect: float = 1.0
    # The share of a fitted width's variance that is put down to chance. A width that noise hides is an error too.
    width_chance: float = 0.0
    # The least relative error of a contact's depth.
    contact_error: float = _LEAST_ERROR


def is_admissible(depth: Array, deviation: Array, cell: float) -> Array:
    """Which solutions are worth keeping for the selection."""
    return (depth > _SHALLOWEST * cell) & (deviation < _WORST_IN_CLUSTER * depth)


def select(found: Kind, search: Search, rules: SelectionRules, monitor: Monitor) -> tuple[Kind, float]:
    """The surest confirmed solutions, from north to south; and the largest relative error that was accepted."""
    if search.index is None and len(found):
        found = _with_chosen_index(found, search, rules.index_scatter)
    least = np.where(found.index <= search.index_of("contact"), rules.contact_error, _LEAST_ERROR)
    found = replace(found, sd_depth=np.hypot(found.sd_depth, least * found.depth))
    members = found.taken(found.error < _WORST_IN_CLUSTER)
    limit = search.largest_error or _LAXEST
    monitor.advance(0.3)
    best = _best_of_clusters(members.taken(members.error < limit))
    best = _confirmed(best, members, rules.width_effect if search.index is None else 0.0, rules.width_chance)
    monitor.advance(0.7)
    chosen = _without_spurious(_spaced(best.taken(best.error < limit), rules.spacing))
    if search.largest_error is None and len(chosen):
        limit = float(np.clip(2 * np.quantile(chosen.error, 0.25), rules.strictest, _LAXEST))
        chosen = chosen.taken(chosen.error < limit)
    if search.index is not None:
        chosen = _with_surest_index(chosen, members)
    return chosen.taken(np.lexsort((chosen.east, -chosen.north))), limit


def _with_chosen_index(found: Kind, search: Search, scatter: IndexScatter) -> Kind:
    """Each solution moved to its most probable index N, with the error of that choice added to its own.

        depth + (N - index) depth_per_index

    Compact and linear sources are different kinds of body, so each has its own share of irregular ones.
    """
    found = found.taken(found.sd_index < UNSETTLED)
    # Ranked with no regard to how near a whole number each index is, which is what is being judged.
    ranked = replace(found, sd_depth=found.sd_index * found.depth)
    sources = _best_of_clusters(ranked.taken(found.error < _LAXEST))
    lowest, highest = search.index_range(found.strike)
    index, error = np.empty((2, len(found)))
    for limit in np.unique(highest).tolist():
        alike = sources.taken(search.index_range(sources.strike)[1] == limit)
        shapes, rows = Shapes.between(lowest, search.index_of("contact"), limit, scatter), highest == limit
        prior = shapes.learnt_prior(alike.fitted_index, alike.sd_index)
        index[rows], error[rows] = shapes.choose(found.fitted_index[rows], found.sd_index[rows], prior)
    depth = found.depth + found.depth_per_index * (index - found.index)
    deviation = np.hypot(found.sd_depth, found.depth_per_index * error)
    return replace(found, index=index, depth=depth, sd_depth=deviation).taken(depth > 0)


def _with_surest_index(chosen: Kind, members: Kind) -> Kind:
    """Each source's fitted index, from the solution in its cluster that fixes it best.

    A wrong index fits best in just those windows that say least about the index, so they cannot be its judges.
    """
    if not len(chosen):
        return chosen
    own, other = _pairs(chosen, members, _SAME_SOURCE * chosen.distance)
    order = np.lexsort((members.sd_index[other], own))
    surest = other[order][np.unique(own[order], return_index=True)[1]]
    return replace(chosen, fitted_index=members.fitted_index[surest], sd_index=members.sd_index[surest])


def _best_of_clusters(found: Kind) -> Kind:
    """The solution of each source with the least relative error."""
    if not len(found):
        return found
    places, reach = found.places, _SAME_SOURCE * found.distance
    tree, is_taken, best = cKDTree(places), np.zeros(len(found), bool), []
    for row in np.argsort(found.error, kind="stable").tolist():
        if not is_taken[row]:
            best.append(row)
            is_taken[tree.query_ball_point(places[row], reach[row])] = True
    return found.taken(best)


def _confirmed(best: Kind, members: Kind, width_effect: float, width_chance: float) -> Kind:
    """Those whose cluster is large enough, moved to its mean depth, and made less sure by its scatter.

    variance = own variance + max(mean((member's depth - depth)^2 - _OWN_SCATTER member's variance), 0)
               + max(width_effect^2 (q^2 - width_chance variance of q) / r^2 - variance from the index, 0)

    The last term is the error from the body's width: see `_width_terms`. The doubt about the index rests on the same
    fits, so only what goes beyond that is added.
    """
    if not len(best):
        return best
    reach = _SAME_SOURCE * best.distance * np.where(np.isnan(best.strike), 1, 2)
    own, other = _pairs(best, members, reach)
    depths, errors = members.depth[other], members.error[other]

    def cluster_mean(values: Array, weights: Array) -> Array:
        return np.bincount(own, weights * values) / np.bincount(own, weights)

    # Steeper than inverse variances, since the members share their data and the poor ones are also biased.
    weights = np.hypot(members.sd_given[other] / depths, _LEAST_ERROR) ** -4
    to_best = best.index[own] - members.index[other]
    depth = cluster_mean(depths + to_best * members.depth_per_index[other], weights * (np.abs(to_best) <= 0.5))
    unexplained = cluster_mean((depths - depth[own]) ** 2 - _OWN_SCATTER * (errors * depths) ** 2, errors**-3)
    variance = best.sd_depth**2 + np.maximum(unexplained, 0)
    if width_effect:
        squared_rate = cluster_mean(_depth_rates(members)[other] ** 2, weights)
        term, by_chance = _width_terms(best, members, own, other)
        from_width = width_effect**2 * (term**2 - width_chance * by_chance) / squared_rate
        variance += np.maximum(from_width - (best.sd_depth**2 - best.sd_given**2), 0)
    return replace(best, depth=depth, sd_depth=np.sqrt(variance)).taken(np.bincount(own) >= _SMALLEST_CLUSTER)


def _width_terms(best: Kind, members: Kind, own: Array, other: Array) -> tuple[Array, Array]:
    """q = a^2 / 3 (m^2) for each source of half-width a, and its variance. `own` and `other` pair it with its cluster.

    Width multiplies the spectrum by sinc(k a), or nearly exp(-q k^2 / 2). About the wavenumber 1 / r that a solution
    rests on, where r is its `depth_per_index`, that passes for a thin body with

        fitted index - index = q / r^2,   depth - true depth = q / r

    So from high up, where its best solution is, a wide body looks ideal and is still too deep. The solutions lower down
    tell its width.
    """
    squared_rates = _depth_rates(members)[other] ** 2
    terms = (members.fitted_index[other] - best.index[own]) * squared_rates
    precisions = (np.maximum(members.sd_index[other], 1e-6) * squared_rates) ** -2
    of_cluster = np.bincount(own, precisions * terms) / np.bincount(own, precisions)
    # The mean precision, not the sum, since the members share their data.
    precision = np.bincount(own, precisions) / np.bincount(own)
    # The points of one edge share its width, or those that missed it by chance would be kept as the surest.
    point, neighbour = _pairs(best, best, np.where(np.isnan(best.strike), 0, _SAME_WIDTH * best.distance))
    is_alike = np.abs(best.index[point] - best.index[neighbour]) < 0.5
    weights = is_alike * precision[neighbour]
    mean = np.bincount(point, weights * of_cluster[neighbour]) / np.bincount(point, weights)
    by_chance = np.bincount(point, is_alike) / np.bincount(point, weights)
    return np.maximum(mean, 0), by_chance


def _depth_rates(found: Kind) -> Array:
    return np.maximum(found.depth_per_index, _LEAST_RATE * found.distance)


def _spaced(found: Kind, spacing: float) -> Kind:
    """Take the surest first, and drop each that has one already taken too near."""
    if not len(found):
        return found
    neighbours = cKDTree(found.places).query_ball_point(found.places, spacing * found.distance)
    taken = np.zeros(len(found), bool)
    for row in np.argsort(found.error, kind="stable"):
        taken[row] = not taken[neighbours[row]].any()
    return found.taken(taken)


def _without_spurious(found: Kind) -> Kind:
    """A flank fits worse than the source that makes it. One that fits better is a source whose shape is in doubt."""
    if not len(found):
        return found
    own, other = _pairs(found, found, _SPURIOUS_REACH * found.distance)
    is_spurious = found.error[own] > np.maximum(_SPURIOUS_RATIO * found.error[other], _SPURIOUS_ERROR)
    fit_error = found.sd_given / found.depth
    is_spurious &= fit_error[own] > fit_error[other]
    return found.taken(np.bincount(own, is_spurious) == 0)


def _pairs(centres: Kind, others: Kind, reach: Array) -> tuple[Array, Array]:
    """The rows of each centre and of each of the others within its reach."""
    lists = cKDTree(others.places).query_ball_point(centres.places, reach)
    return np.repeat(np.arange(len(lists)), [len(rows) for rows in lists]), np.fromiter(chain(*lists), np.intp)
