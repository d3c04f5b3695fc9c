"""Joins points on crests into worms, and parts each worm where it turns, so that every line has one strike."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.lattice import Array
from .crests import Crests

# A judgement: a shorter line has no strike worth the name.
_FEWEST_POINTS = 6
# A worm's mean clarity must pass this, plus _CHANCE over the root of its number of points. None did on 2000 by 2000
# cells of white noise on a steep slope.
_LEAST_CLARITY = 2.5
_CHANCE = 6.0
# A line is parted where it strays from its chord by this share of the chord. A ring comes out in quarters.
_LARGEST_BOW = 0.25


def worms_of(crests: Crests, largest_deviation: float) -> Iterator[list[Array]]:
    """Each worm as its lines, end to end; each line as rows of `crests`. Vaguer places, in metres, are left out."""
    places = crests.east + 1j * crests.north
    for chain in _chains(crests.following):
        if len(chain) < _FEWEST_POINTS or crests.clarity[chain].mean() < _LEAST_CLARITY + _CHANCE / len(chain) ** 0.5:
            continue
        rows = np.array(chain)
        if crests.sd_place[rows].mean() > largest_deviation:
            continue
        if crests.following[rows[-1]] == rows[0]:
            # A ring starts and ends at its sharpest corner, which is the farthest from its middle.
            rows = np.roll(rows, -int(np.argmax(np.abs(places[rows] - places[rows].mean()))))
            rows = np.append(rows, rows[0])
        yield _parted(rows, places)


def _chains(following: Array) -> Iterator[list[int]]:
    """Open chains from their starts, and then the rings that are left."""
    is_start = np.ones(len(following), bool)
    is_start[following[following >= 0]] = False
    onward, seen = following.tolist(), [False] * len(following)
    for row in [*np.flatnonzero(is_start).tolist(), *range(len(onward))]:
        chain = []
        while row >= 0 and not seen[row]:
            chain.append(row)
            seen[row] = True
            row = onward[row]
        if chain:
            yield chain


def _parted(rows: Array, places: Array) -> list[Array]:
    lines, waiting = [], [rows]
    while waiting:
        rows = waiting.pop()
        offsets = places[rows] - places[rows[0]]
        chord = offsets[-1]
        bows = np.abs((offsets * chord.conjugate()).imag) / abs(chord) if chord else np.abs(offsets)
        corner = int(bows.argmax())
        if len(rows) < _FEWEST_POINTS or bows[corner] <= _LARGEST_BOW * abs(chord):
            lines.append(rows)
        else:
            waiting += [rows[corner:], rows[: corner + 1]]
    return lines
