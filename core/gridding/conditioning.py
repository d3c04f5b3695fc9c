"""Gets readings ready to be gridded: averages them into sites, fits their covariance and weeds out blunders."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.geometry.scatter import squares
from ..base.lattice import Array
from ..base.monitor import Monitor
from .blunders import blame, find_blunders
from .checks import FEWEST_PLACES
from .kriging.collocation import predict
from .kriging.covariance import SourceLadder
from .kriging.fitting import fit_ladder
from .kriging.sites import Sites
from .kriging.tiles import SLIGHT

# Large blunders swell the fitted noise and so hide small ones. The search is repeated while it falls this fast.
_MOST_SEARCHES, _STILL_FALLING = 4, 0.7


@dataclass(frozen=True, eq=False)
class Conditioned:
    """`blunders` are indices of readings, and `expected` the values that their neighbours suggest."""

    sites: Sites
    ladder: SourceLadder
    blunders: Array
    expected: Array


def condition(
    readings: Sites,
    side: float,
    *,
    noise: float | None,
    weeded: bool,
    monitor: Monitor,
) -> Conditioned:
    """`side` is that of the squares to average in, and `noise` a known variance."""
    square, kept = squares(readings.xy, side, readings.line), np.arange(len(readings))
    if square.max() + 1 < FEWEST_PLACES:
        raise InputError(
            f"There are too few points to grid: the readings fall in only {square.max() + 1} groups that the cells can "
            "tell apart. Check the coordinates, or give a smaller cell (CELL), in metres."
        )
    blunders = [np.empty(0, np.intp)]

    def fitted() -> tuple[Array, Sites, SourceLadder]:
        site_of = np.unique(square[kept], return_inverse=True)[1]
        sites = readings.take(kept).averaged(site_of)
        return site_of, sites, fit_ladder(sites, noise=noise, monitor=monitor.paused())

    site_of, sites, ladder = fitted()
    for search in range(_MOST_SEARCHES if weeded else 0):
        expected = find_blunders(sites, ladder, monitor.paused() if search else monitor)
        found = blame(readings.values[kept], site_of, sites, expected)
        if not len(found):
            break
        blunders.append(kept[found])
        kept, roughness = np.delete(kept, found), _roughness(ladder)
        site_of, sites, ladder = fitted()
        if _roughness(ladder) > _STILL_FALLING * roughness:
            break
    if count := sum(map(len, blunders)):
        monitor.warn(
            f"Readings that disagree with their neighbours are left out: {count:,} of {len(readings):,}. Check the "
            "list of them, and if they are real, keep them (KEEP_BLUNDERS)."
        )
    wrong = readings.take(np.concatenate(blunders))
    expected = predict(sites, ladder, wrong.places, SLIGHT, monitor=monitor.paused()).values if count else np.empty(0)
    return Conditioned(sites, ladder, np.concatenate(blunders), expected)


def _roughness(ladder: SourceLadder) -> float:
    return ladder.noise + float(ladder.between(0, 1 / 8).variances.sum())
