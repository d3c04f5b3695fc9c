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
from .kriging.covariance import SourceLayers
from .kriging.fitting import fit_layers
from .kriging.sites import Sites
from .kriging.tiles import SLIGHT

# Large blunders swell the fitted noise and so hide small ones. The search is repeated while it falls this fast,
# up to so many times. Both are judgements.
_MOST_SEARCHES = 4
_STILL_FALLING = 0.7


@dataclass(frozen=True, eq=False)
class Conditioned:
    """`blunders` are indices of readings, and `expected` the values that their neighbours suggest."""

    sites: Sites
    layers: SourceLayers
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

    def fitted() -> tuple[Array, Sites, SourceLayers]:
        site_of = np.unique(square[kept], return_inverse=True)[1]
        sites = readings.take(kept).averaged(site_of)
        return site_of, sites, fit_layers(sites, noise=noise, monitor=monitor.paused())

    site_of, sites, layers = fitted()
    for search in range(_MOST_SEARCHES if weeded else 0):
        expected = find_blunders(sites, layers, monitor.paused() if search else monitor)
        found = blame(readings.values[kept], site_of, sites, expected)
        if not len(found):
            break
        blunders.append(kept[found])
        kept, roughness = np.delete(kept, found), _roughness(layers)
        site_of, sites, layers = fitted()
        if _roughness(layers) > _STILL_FALLING * roughness:
            break
    if count := sum(map(len, blunders)):
        monitor.warn(
            f"Readings that disagree with their neighbours are left out: {count:,} of {len(readings):,}. Check the "
            "list of them, and if they are real, keep them (KEEP_BLUNDERS)."
        )
    wrong = readings.take(np.concatenate(blunders))
    expected = predict(sites, layers, wrong.places, SLIGHT, monitor=monitor.paused()).values if count else np.empty(0)
    return Conditioned(sites, layers, np.concatenate(blunders), expected)


def _roughness(layers: SourceLayers) -> float:
    """The variance of the noise and of layers too shallow to be told from it, which is where blunders are fitted."""
    return layers.noise + float(layers.between(0, 1 / 8).variances.sum())
