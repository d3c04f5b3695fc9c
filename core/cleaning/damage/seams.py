"""Steps where two surveys of a mosaic meet at different levels.

The field of a buried contact changes over several cells. A seam makes its whole step between two.
"""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...base.lattice import Array
from ...runtime import scratch
from ..transects import thinned
from .levelling import without_steps
from .screening import Damage, Screening

# A judgement: a jump this many times the bends beside it counts by itself,
_PLAIN = 6.0
# and one this many times counts among others in line with it.
_LIKELY = 1.5
# A judgement: a crooked seam must show on this many of the 48 transects, since fewer jumps may be spikes.
_FEWEST_CROSSINGS = 4
# A judgement: the share of crossings that must show the jump, since rough ground hides it at the others.
_SHARE_IN_LINE = 0.3
# A judgement: more parallel steps than this are the stripes of flight lines.
_MOST_STRAIGHT_SEAMS = 8
# In cells: over twice the width of the widest spike.
_SHORTEST_SEAM = 16
# Cells over which a seam's height is a running median: about twice the shortest seam, and odd.
_ALONG = 31
# A grid in scratch files is searched band by band, with this many rows on either side.
_HALO = 2 * _SHORTEST_SEAM
_PATCHES = " If the step runs round small patches, remove those with the tool despike and a larger WIDTH."
# A contact a third of a cell deep still has shoulders of a tenth of its jump.
_SHOULDER = 0.06
# Rounding alone makes jumps of one or two quanta.
_LEAST_QUANTA = 3
# A jump must exceed this many of the field's median bends. On white noise one cell in fifty does.
_LEAST_BENDS = 3.5
# A judgement: a jump under this share of the grid's deviation does not move its spectrum's break.
_LEAST_SHARE_OF_SPREAD = 0.03
# A judgement: within this many cells of a seam, which is two or three line spacings,
_NEARBY = 12
# the field seldom bends by this share of the jump.
_RIVAL = 0.5


class Jumps(NamedTuple):
    """Steps that stand out from the two on either side, by the factor `clarity`. Each follows the cell at `places`."""

    lines: Array
    places: Array
    heights: Array
    clarity: Array

    def only(self, kept: Array) -> Jumps:
        return Jumps(*(column[kept] for column in self))


def find_seams(screening: Screening) -> Damage | None:
    """Long, one-cell steps, straight or not, in a field that varies on both sides."""
    grid, transects = screening.grid, screening.transects
    sample = transects.sample
    if min(grid.shape) < _SHORTEST_SEAM or not sample.size:
        return None
    floor = max(_LEAST_QUANTA * transects.quantum, _LEAST_SHARE_OF_SPREAD * float(sample.std()))
    least = [max(floor, _LEAST_BENDS * _median(thinned(bends))) for bends in transects.bends]
    crossings = [_jumps(steps, size) for steps, size in zip(transects.steps, least)]
    votes = [np.abs(np.bincount(found.places, np.sign(found.heights), 1)) for found in crossings]
    in_line = [np.flatnonzero(n >= _SHARE_IN_LINE * len(lines)) for n, lines in zip(votes, transects.along)]
    # More than a few are the stripes of flight lines, not surveys.
    if max(map(len, in_line)) > _MOST_STRAIGHT_SEAMS:
        return None
    views = grid.values.T, grid.values
    straight = [_straight_seams(*parts) for parts in zip(views, in_line, least)]
    samples = _round_clearest(screening, crossings, straight)
    crooked = _crooked_by_bands(grid.values, least) if samples.size and _crooked_seams(samples, least) else None
    heights = [along for seams in straight for along in seams.values()] + [part.heights for part in crooked or ()]
    sizes = np.abs(np.concatenate([part[part != 0] for part in heights] or [np.empty(0)]))
    if not sizes.size:
        return None

    return Damage(
        f"The grid has a step of about {np.median(sizes):.3g} from one cell to the next, {_whereabouts(straight)}, as "
        "where two surveys of a mosaic meet. It is kept out of the spectrum, but stays in the result. Level the "
        "surveys to each other first." + ("" if crooked is None else _PATCHES),
        lambda: grid.with_values(without_steps(grid.values, partial(_steps_in, grid.shape[1], straight, crooked))),
    )


def _steps_in(
    width: int, straight: list[dict[int, Array]], crooked: list[Jumps] | None, rows: slice
) -> tuple[Array, Array]:
    """The seams' steps to the next row and to the next column. `rows` may start one above the grid."""
    down, across = np.zeros((2, rows.stop - rows.start, width))
    for steps, (row, column, heights) in zip((down, across), _cells_of(crooked) if crooked else ()):
        inside = (row >= rows.start) & (row < rows.stop)
        steps[row[inside] - rows.start, column[inside]] = heights[inside]
    for place, along in straight[0].items():
        if rows.start <= place < rows.stop:
            down[place - rows.start] = along
    for place, along in straight[1].items():
        across[max(-rows.start, 0) :, place] = along[max(rows.start, 0) : rows.stop]
    return down, across


def _cells_of(found: list[Jumps]) -> list[tuple[Array, Array, Array]]:
    """The rows, columns and heights of the jumps down the columns, and of those along the rows."""
    return [(found[0].places, found[0].lines, found[0].heights), (found[1].lines, found[1].places, found[1].heights)]


def _whereabouts(straight: list[dict[int, Array]]) -> str:
    places = [f"{name} {place + 1}" for name, seams in zip(("row", "column"), straight) for place in seams]
    return "after " + " and ".join(places[:4]) if places else "along a line that crosses the rows and columns"


def _median(values: Array) -> float:
    return float(np.median(values)) if values.size else 0.0


def _round_clearest(screening: Screening, crossings: list[Jumps], straight: list[dict[int, Array]]) -> Array:
    """Small windows on the clearest jumps that no straight seam explains, side by side with gaps between."""
    found = []
    for axis, (jumps, seams) in enumerate(zip(crossings, straight)):
        for n in np.flatnonzero((jumps.clarity > _PLAIN) & ~np.isin(jumps.places, list(seams))):
            cell = screening.transects.places[axis][jumps.lines[n]], jumps.places[n]
            found.append((jumps.clarity[n], cell if axis else cell[::-1]))
    if len(found) < _FEWEST_CROSSINGS:
        return np.empty((0, 0))
    side = 2 * _SHORTEST_SEAM
    windows = np.full((side, _FEWEST_CROSSINGS, side + 4), np.nan)
    for n, (_, cell) in enumerate(sorted(found, reverse=True)[:_FEWEST_CROSSINGS]):
        top, left = (max(min(at - side // 2, size - side), 0) for at, size in zip(cell, screening.grid.shape))
        window = screening.grid.values[top : top + side, left : left + side]
        windows[: len(window), n, : window.shape[1]] = window
    return windows.reshape(side, -1)


def _jumps(steps: Array, least: float) -> Jumps:
    bends = np.abs(np.diff(steps))
    lines, places = np.nonzero(np.minimum(bends[:, 1:-2], bends[:, 2:-1]) > least)
    places += 2
    before, after = bends[lines, places - 2], bends[lines, places + 1]
    left, right = (steps[lines, places] - steps[lines, places + side] for side in (-1, 1))
    height = np.where(left * np.sign(right) > 0, np.minimum(np.abs(left), np.abs(right)), 0).astype(float)
    clarity = height / np.maximum(np.maximum(before, after).astype(float), 1e-3 * height + 1e-300)
    # Between two exactly level sides, a step is the model itself.
    varies = (steps[lines, places - 1] != 0) | (steps[lines, places + 1] != 0) | (before + after != 0)
    kept = (clarity > _LIKELY) & (height > least) & varies
    return Jumps(lines[kept], places[kept], ((left + right) / 2)[kept], clarity[kept])


def _straight_seams(view: Array, places: Array, least: float) -> dict[int, Array]:
    """The jump on every line of the view, for those of these places that have a seam."""
    seams = {}
    for place in places.tolist():
        steps = np.diff(scratch.gathered(view[:, place - 2 : place + 4]).astype(float))
        known = np.isfinite(steps).all(axis=1)
        steps = steps[known]
        if len(steps) < _SHORTEST_SEAM:
            continue
        raw = steps @ np.array([1, -4, 6, -4, 1]) / 6
        jump = ndimage.median_filter(raw, _ALONG, mode="mirror")
        on_seam = np.abs(jump) > max(least, np.abs(jump).max() / 4)
        if np.count_nonzero(on_seam) >= _SHORTEST_SEAM and _is_sheer(steps[on_seam], jump[on_seam]):
            seams[place] = np.zeros(len(view))
            seams[place][known] = jump * (np.abs(jump) > least / 2)
    return seams


def _is_sheer(steps: Array, jump: Array) -> bool:
    """Whether the five steps across each crossing show neither a contact's shoulders nor a thin dyke's far side."""
    shoulders = np.array([steps[:, 1] - steps[:, 0], steps[:, 3] - steps[:, 4]]) / jump
    doubt = 2 * np.median(np.abs(shoulders - np.median(shoulders, axis=1, keepdims=True))) / np.sqrt(len(jump))
    sides = np.median(shoulders, axis=1)
    return bool(abs(sides.mean()) < _SHOULDER + doubt and np.abs(sides).max() < 4 * _SHOULDER + doubt)


def _crooked_by_bands(values: Array, least: list[float]) -> list[Jumps] | None:
    found = []
    for rows in scratch.bands(values, 2 * _HALO):
        top = max(rows.start - _HALO, 0)
        if seams := _crooked_seams(values[top : rows.stop + _HALO], least):
            seams = [seams[0]._replace(places=seams[0].places + top), seams[1]._replace(lines=seams[1].lines + top)]
            own = [(row >= rows.start) & (row < rows.stop) for row, _, _ in _cells_of(seams)]
            found.append([part.only(kept) for part, kept in zip(seams, own)])
    return [Jumps(*map(np.concatenate, zip(*parts))) for parts in zip(*found)] or None


def _crooked_seams(values: Array, least: list[float]) -> list[Jumps] | None:
    """The jumps down the columns (transposed) and along the rows that join into long, sheer chains."""
    views = values.T, values
    found = [_jumps(np.diff(view), size) for view, size in zip(views, least)]
    cells = [(rows, columns) for rows, columns, _ in _cells_of(found)]
    marked = np.zeros(values.shape, bool)
    for where in cells:
        marked[where] = True
    chains, count = ndimage.label(ndimage.maximum_filter(marked, 3), np.ones((3, 3)))
    chain = np.concatenate([chains[where] for where in cells])
    heights = np.concatenate([part.heights for part in found])
    clarity = np.concatenate([part.clarity for part in found])
    steps = np.concatenate(
        [
            np.diff(view[part.lines[:, None], part.places[:, None] + np.arange(-2, 4)])
            for view, part in zip(views, found)
        ]
    )
    is_alone = np.concatenate([_stand_alone(view, part) for view, part in zip(views, found)])
    kept = np.zeros(len(chain), bool)
    plain = np.bincount(chain, clarity > _PLAIN, count + 1)
    for number in np.flatnonzero(plain >= _SHORTEST_SEAM)[: 4 * _MOST_STRAIGHT_SEAMS]:
        members = chain == number
        members &= np.abs(heights) > np.median(np.abs(heights[members & (clarity > _PLAIN)])) / 2
        is_clear = np.mean(clarity[members] > _PLAIN) > _SHARE_IN_LINE and np.mean(is_alone[members]) > 0.5
        if is_clear and _is_sheer(steps[members], heights[members]):
            kept |= members
    if not kept.any():
        return None
    return [part.only(used) for part, used in zip(found, np.split(kept, [len(found[0].lines)]))]


def _stand_alone(view: Array, jumps: Jumps) -> Array:
    """Which jumps have at most one rival nearby, the far side of a patch. The marks of flight lines have many."""
    places = np.clip(jumps.places[:, None] + np.arange(-_NEARBY, _NEARBY + 2), 0, view.shape[1] - 1)
    bends = np.abs(np.diff(view[jumps.lines[:, None], places], 2))
    # Each jump makes two bends.
    return np.count_nonzero(bends > _RIVAL * np.abs(jumps.heights)[:, None], axis=1) <= 4
