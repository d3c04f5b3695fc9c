"""From many estimates to one for each source, or one for each stretch of an edge.

The constants were chosen on ideal bodies alone, in crowds, and added to real surveys.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
from scipy.spatial import cKDTree

from ...base.errors import InputError, require_between
from ...base.history import FieldKind
from ...base.lattice import Array
from ...base.monitor import Monitor
from .estimates import Kind
from .indices import HIGHEST_INDEX, LOWEST_INDEX, index_range, irregular_share, likeliest_index

# Unless given, the largest error is twice the lower quartile of the survey's own, up to this. Isolated anomalies
# in real surveys reach only 35 to 45 %, since their index is in doubt.
_LAXEST = 0.5
# Estimates with errors up to this still bear witness.
_WITNESS = 1.0
_FEWEST_WITNESSES = 3
# The share of a witness's variance that it does not have in common with the others.
_OWN_SCATTER = 0.5
# With a deviation beyond this, the data do not choose the index.
UNSETTLED = 1.6
# Estimates this near each other, in distances to the source, are of one source; twice as far along an edge.
_SAME_SOURCE = 0.5
# What no fit can show: ideal bodies without noise err by up to this share, through the grid's edges and rounding.
_LEAST_ERROR = 0.003
# An estimate this doubtful is taken for an echo of one so many times surer, within so many of its distances.
_DOUBTFUL, _SURER, _ECHO_REACH = 0.15, 3.0, 2.5
# The grid does not resolve a source nearer than this many cells.
_SHALLOWEST = 0.5


@dataclass(frozen=True)
class Search:
    """The structural index, and the largest deviation to accept as a share of the depth. None is chosen.

    The kind of field limits the indices that are chosen from.
    """

    index: float | None = None
    largest_error: float | None = None
    field: FieldKind = FieldKind.UNKNOWN

    def __post_init__(self) -> None:
        if self.index is not None:
            require_between("The structural index", self.index, LOWEST_INDEX, HIGHEST_INDEX)
        if self.largest_error is not None:
            require_between("The largest error, as a share of the depth,", self.largest_error, 0.001, _WITNESS)

    @classmethod
    def of(cls, index: float | None, largest_error: float | None, field: FieldKind | str) -> Search:
        if field not in (*FieldKind, *(kind.value for kind in FieldKind)):
            raise InputError(f"The field must be 'gravity' or 'magnetic', not {field!r}.")
        return cls(index, largest_error, FieldKind(field))


def is_admissible(depth: Array, deviation: Array, cell: float) -> Array:
    """Which estimates are worth keeping for the selection."""
    return (depth > _SHALLOWEST * cell) & (deviation < _WITNESS * depth)


def select(
    found: Kind, search: Search, monitor: Monitor, *, spacing: float, strictest: float, doubts_width: bool = False
) -> tuple[Kind, float]:
    """The surest confirmed estimates, `spacing` distances apart or more; and the largest error that was accepted.

    Unless that is given, it is never below `strictest`. With `doubts_width`, witnesses that fit a higher index
    count as a sign of a wide body, which seems too deep.
    """
    if search.index is None and len(found):
        found = _with_index_error(found, search.field)
    found = replace(found, sd_depth=np.hypot(found.sd_depth, _LEAST_ERROR * found.depth))
    witnesses = found.taken(found.error < _WITNESS)
    limit = search.largest_error or _LAXEST
    monitor.advance(0.3)
    leaders = _confirmed(
        _leaders(witnesses.taken(witnesses.error < limit)), witnesses, doubts_width and search.index is None
    )
    monitor.advance(0.7)
    chosen = _without_echoes(_spaced(leaders.taken(leaders.error < limit), spacing))
    if search.largest_error is None and len(chosen):
        limit = float(np.clip(2 * np.quantile(chosen.error, 0.25), strictest, _LAXEST))
        chosen = chosen.taken(chosen.error < limit)
    if search.index is not None:
        chosen = _with_surest_index(chosen, witnesses)
    return chosen.taken(np.lexsort((chosen.east, -chosen.north))), limit


def _with_index_error(found: Kind, field: FieldKind) -> Kind:
    lowest, highest = index_range(field, found.strike)
    index, error = likeliest_index(found.fitted_index, found.sd_index, lowest, highest, _irregular_share(found))
    depth = found.depth + found.depth_per_index * (index - found.index)
    deviation = np.hypot(found.sd_depth, found.depth_per_index * error)
    return replace(found, index=index, depth=depth, sd_depth=deviation).taken(
        (depth > 0) & (found.sd_index < UNSETTLED)
    )


def _with_surest_index(chosen: Kind, witnesses: Kind) -> Kind:
    """Each source's fitted index, from the witness that fixes it best.

    A wrong index fits best in just those windows that say least about the index, so they cannot be its judges.
    """
    if not len(chosen):
        return chosen
    own, other = _pairs(chosen, witnesses, _SAME_SOURCE * chosen.distance)
    order = np.lexsort((witnesses.sd_index[other], own))
    surest = other[order][np.unique(own[order], return_index=True)[1]]
    return replace(chosen, fitted_index=witnesses.fitted_index[surest], sd_index=witnesses.sd_index[surest])


def _irregular_share(found: Kind) -> float:
    # Ranked with no regard to how near a whole number each index is, which is what is being judged.
    trial = replace(found, sd_depth=np.hypot(found.sd_depth, found.depth_per_index * found.sd_index))
    leaders = _leaders(trial.taken(trial.error < _LAXEST))
    return irregular_share(leaders.fitted_index, leaders.sd_index)


def _leaders(found: Kind) -> Kind:
    """The surest estimate of each source."""
    if not len(found):
        return found
    places, reach = found.places, _SAME_SOURCE * found.distance
    tree, is_led, leaders = cKDTree(places), np.zeros(len(found), bool), []
    for row in np.argsort(found.error, kind="stable").tolist():
        if not is_led[row]:
            leaders.append(row)
            is_led[tree.query_ball_point(places[row], reach[row])] = True
    return found.taken(leaders)


def _confirmed(leaders: Kind, witnesses: Kind, doubts_width: bool) -> Kind:
    """Leaders with enough witnesses, moved to their mean depth, and made less sure by their scatter."""
    if not len(leaders):
        return leaders
    reach = _SAME_SOURCE * leaders.distance * np.where(np.isnan(leaders.strike), 1, 2)
    own, other = _pairs(leaders, witnesses, reach)
    depths, errors = witnesses.depth[other], witnesses.error[other]

    def mean(values: Array, weights: Array) -> Array:
        return np.bincount(own, weights * values) / np.bincount(own, weights)

    # Steeper than inverse variances, since the witnesses share their data and the poor ones are also biased.
    weights = np.hypot(witnesses.sd_given[other] / depths, _LEAST_ERROR) ** -4
    depth = mean(depths, weights * (witnesses.index[other] == leaders.index[own]))
    unexplained = mean((depths - depth[own]) ** 2 - _OWN_SCATTER * (errors * depths) ** 2, errors**-3)
    variance = leaders.sd_depth**2 + np.maximum(unexplained, 0)
    if doubts_width:
        # A wide body looks ideal from high up, where its leader is, but not to the witnesses lower down.
        weights = np.maximum(witnesses.sd_index[other], 1e-6) ** -2
        shape = np.maximum(mean(witnesses.fitted_index[other], weights) - leaders.index, 0) ** 2
        variance += leaders.depth_per_index**2 * np.maximum(shape - _OWN_SCATTER * mean(1 / weights, weights), 0)
    return replace(leaders, depth=depth, sd_depth=np.sqrt(variance)).taken(np.bincount(own) >= _FEWEST_WITNESSES)


def _spaced(found: Kind, spacing: float) -> Kind:
    """Take the surest first, and drop each that has one already taken too near."""
    if not len(found):
        return found
    neighbours = cKDTree(found.places).query_ball_point(found.places, spacing * found.distance)
    taken = np.zeros(len(found), bool)
    for row in np.argsort(found.error, kind="stable"):
        taken[row] = not taken[neighbours[row]].any()
    return found.taken(taken)


def _without_echoes(found: Kind) -> Kind:
    if not len(found):
        return found
    own, other = _pairs(found, found, _ECHO_REACH * found.distance)
    is_echo = found.error[own] > np.maximum(_SURER * found.error[other], _DOUBTFUL)
    return found.taken(np.bincount(own, is_echo) == 0)


def _pairs(centres: Kind, others: Kind, reach: Array) -> tuple[Array, Array]:
    """The rows of each centre and of each of the others within its reach."""
    lists = cKDTree(others.places).query_ball_point(centres.places, reach)
    return np.repeat(np.arange(len(lists)), [len(rows) for rows in lists]), np.fromiter(chain(*lists), np.intp)
