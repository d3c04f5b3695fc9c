"""Worms at several heights, as lines on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError, require_between
from ...base.lattice import Array
from ...base.monitor import Monitor
from ..scales.scale_space import ScaleSpace
from .crests import Crests, find_crests
from .lines import worms_of

# A judgement: more heights than this cannot be told apart on a map.
_MOST_HEIGHTS = 40
# The default heights, all four by judgement. The lowest, in cells, is clear of the gridding.
_LOWEST = 2.0
# The highest is so many cells,
_HIGHEST = 64.0
# or this share of the survey's breadth, since higher crests would be moved by what lies beyond it.
_HIGHEST_SHARE = 1 / 12
# Each is about this many times the last, which gives up to ten.
_RATIO = 1.5
# The largest deviation of a worm's place, in cells: three of them stay within about one cell.
_VAGUEST_CELLS = 0.35
# Or as a share of its height. A judgement: a high worm is smooth, and need not be placed so finely.
_VAGUEST_SHARE = 0.03


@dataclass(frozen=True, eq=False)
class Worms:
    """Crests of the horizontal gradient. Each array has one value for each line.

    Attributes
    ----------
    lines : list of arrays
        The x and y of each line's points, in the grid's map coordinates.
    worm : array
        Lines that join end to end, round a bend, share a number.
    height : array
        How far the field was continued upward (m).
    strength : array
        The mean horizontal gradient along the line, in the field's unit per metre.
    strike : array
        Degrees clockwise from the map's north, from 0 to 180.
    length, sd_place : array
        The line's length, and the standard deviation that noise gives to its place (m).
    heights : tuple
        Every height that was tried (m).
    """

    lines: list[Array]
    worm: Array
    height: Array
    strength: Array
    strike: Array
    length: Array
    sd_place: Array
    heights: tuple[float, ...]

    def __len__(self) -> int:
        return len(self.lines)

    def columns(self) -> dict[str, Array]:
        """The arrays by name, as `pandas.DataFrame` takes them."""
        return {name: getattr(self, name) for name in ("worm", "height", "strength", "strike", "length", "sd_place")}


def trace_worms(space: ScaleSpace, heights: Sequence[float] | None, rounding: float, monitor: Monitor) -> Worms:
    """`rounding` is the step of the grid's values, if that shows as terraces, and otherwise 0."""
    heights = _default_heights(space) if heights is None else checked_heights(heights, space.breadth)
    lines: list[Array] = []
    tables, count = [np.empty((6, 0))], 0
    for continued, share in space.continued_to(heights, monitor):
        crests = find_crests(continued, rounding / space.scale)
        share.advance(0.5)
        worms = list(worms_of(crests, max(_VAGUEST_CELLS * space.cell, _VAGUEST_SHARE * continued.height)))
        if not worms:
            continue
        rows = [line for worm in worms for line in worm]
        numbers = np.repeat(count + 1 + np.arange(len(worms)), [len(worm) for worm in worms])
        tables.append(np.array([numbers, np.full(len(rows), continued.height), *_measures(crests, rows)]))
        on_map = np.column_stack(space.grid.to_map(crests.east, crests.north))
        lines += [on_map[line] for line in rows]
        count += len(worms)
    number, height, strength, strike, length, sd_place = np.hstack(tables)
    return Worms(lines, number.astype(int), height, strength * space.scale, strike, length, sd_place, tuple(heights))


def _measures(crests: Crests, lines: list[Array]) -> list[Array]:
    """The strength, strike, length and deviation of each line."""
    rows, counts = np.concatenate(lines), np.array([len(line) for line in lines])
    first, last = np.cumsum(counts) - counts, np.cumsum(counts) - 1
    # With north as the real part, an angle is an azimuth.
    places = crests.north[rows] + 1j * crests.east[rows]
    travelled = np.cumsum(np.abs(np.diff(places, prepend=places[0])))
    strength, sd_place = (np.add.reduceat(part[rows], first) / counts for part in (crests.strength, crests.sd_place))
    strike = np.degrees(np.angle(places[last] - places[first])) % 180
    return [strength, strike, travelled[last] - travelled[first], sd_place]


def _default_heights(space: ScaleSpace) -> list[float]:
    highest = min(_HIGHEST * space.cell, _HIGHEST_SHARE * space.breadth)
    lowest = min(_LOWEST * space.cell, highest / _RATIO**2)
    count = 1 + round(float(np.log(highest / lowest) / np.log(_RATIO)))
    return [float(f"{height:.2g}") for height in np.geomspace(lowest, highest, count)]


def checked_heights(heights: Sequence[float], breadth: float) -> list[float]:
    """In rising order, for a survey of this `breadth` (m)."""
    rising = np.unique(np.asarray(heights, float)).tolist()
    if not 0 < len(rising) <= _MOST_HEIGHTS:
        raise InputError(f"Give from 1 to {_MOST_HEIGHTS} heights, not {len(rising)}; or none, to have them chosen.")
    for height in rising:
        require_between("Each height, in metres, for a survey of this breadth", height, 0, round(breadth / 3))
    return rising
