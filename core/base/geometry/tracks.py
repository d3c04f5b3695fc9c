"""Cuts the track of a survey into its lines, and the turns and transits between them."""

from __future__ import annotations

import math

import numpy as np

from ..lattice import Array
from .scatter import holes_between, numbered, run_starts, square_keys

# All of these are judgements, and lengths are in line spacings.
# A corner stands this far off the chord across it: less than the half spacing of a turn, and more than a line's
# scatter.
_CORNER = 1 / 3
# A line may wander this far from its chord, in pieces that turn by less than this angle.
_WANDER = 0.75
_BEND = math.radians(25)
_SHORTEST_LINE = 2.0
# See `line_shapes`. This allows a scatter across the line of a quarter of that along it.
_LEAST_STRAIGHTNESS = 0.9
# The ends of a line are part of a turn while they slant by more than this, over half a spacing.
_SLANT = math.tan(math.radians(20))
# Lines come in families of at least so many that are parallel to within this angle. Ties run square to a family.
_FAMILY = 3
_PARALLEL = math.radians(7)
# Corners are sought in stretches of this many readings, since the search is quadratic in the lines that one holds.
_STRETCH = 10_000


def trace_lines(xy: Array, spacing: float | None = None) -> Array:
    """Each reading's line, numbered from 0 in order, or -1 on turns and transits. Tie lines count as lines.

    `xy` holds finite eastings and northings as rows, in the order of time. `spacing` is in the same unit.
    """
    if len(xy) < 4 or not np.ptp(xy, axis=0).any():
        return np.full(len(xy), -1)
    if spacing is None:
        spacing = min(holes_between(xy).by_length, float(np.ptp(xy, axis=0).max()) / 4)
    run = straight_runs(xy, spacing)
    is_line = without_transits(run_headings(xy, run, spacing)) != 0
    return np.where(is_line, np.cumsum(is_line) - 1, -1)[run]


def straight_runs(xy: Array, spacing: float) -> Array:
    """Number the readings' runs from 0. Each long, straight stretch is one, and so is all that lies between two."""
    places = xy @ np.array([1, 1j]) / spacing
    label, taken = np.full(len(places), -1), 0
    corners = _without_bends(places, _corners(places))
    for number, (first, last) in enumerate(zip(corners[:-1], corners[1:])):
        steps = np.abs(np.diff(places[first : last + 1]))
        # A jump from one line to the next is long and straight too, but has no readings on it.
        if abs(places[last] - places[first]) > _SHORTEST_LINE and steps[steps < _SHORTEST_LINE].sum() > _SHORTEST_LINE:
            start = first + _turning(places[first : last + 1])
            stop = last + 1 - _turning(places[first : last + 1][::-1])
            label[max(start, taken) : stop], taken = number, stop
    return np.append(0, np.cumsum(label[1:] != label[:-1]))


def _corners(places: Array) -> list[int]:
    """The indices that Douglas and Peucker's simplification keeps."""
    kept = [*range(0, len(places) - 1, _STRETCH), len(places) - 1]
    waiting = list(zip(kept[:-1], kept[1:]))
    while waiting:
        first, last = waiting.pop()
        distances = _off_chord(places[first : last + 1])
        farthest = int(distances.argmax())
        if distances[farthest] > _CORNER:
            kept.append(first + farthest)
            waiting += [(first, first + farthest), (first + farthest, last)]
    return sorted(kept)


def _off_chord(places: Array) -> Array:
    """Each place's distance from the segment between the first and the last."""
    chord = places[-1] - places[0]
    turned = (places - places[0]) * np.exp(-1j * np.angle(chord))
    return np.abs(turned - np.clip(turned.real, 0, abs(chord)))


def _without_bends(places: Array, corners: list[int]) -> list[int]:
    kept, start = corners[:1], 0
    for index in range(1, len(corners) - 1):
        before, here, after = places[[corners[start], corners[index], corners[index + 1]]]
        is_gentle = abs(np.angle((after - here) * np.conj(here - before))) < _BEND
        if not (is_gentle and _off_chord(places[corners[start : index + 2]]).max() < _WANDER):
            kept.append(corners[index])
            start = index
    return [*kept, corners[-1]]


def _turning(places: Array) -> int:
    """How many of a line's first readings still belong to the turn on to it."""
    turned = (places - places[0]) * np.exp(-1j * np.angle(places[-1] - places[0]))
    reached = np.maximum.accumulate(turned.real)
    ahead = turned[np.minimum(np.searchsorted(reached, reached + 0.5), len(places) - 1)] - turned
    return int(np.argmax(np.abs(ahead.imag) <= _SLANT * ahead.real))


def line_shapes(xy: Array, line: Array) -> tuple[Array, Array]:
    """Each line's length, and exp(2i angle) times its straightness.

    With variances a along the line and c across it, the length is sqrt(12 (a + c)) and the straightness (a - c) / (a +
    c).
    """
    count = np.maximum(np.bincount(line), 1)
    east, north = (axis - (np.bincount(line, axis) / count)[line] for axis in xy.T)
    spread = np.bincount(line, east**2 + north**2)
    turn = np.bincount(line, east**2 - north**2) + 2j * np.bincount(line, east * north)
    return np.sqrt(12 * spread / count), turn / np.maximum(spread, 1e-300)


def evenly_along(xy: Array, run: Array, spacing: float) -> Array:
    """Indices of readings about a quarter of a spacing apart on every run, so that a pause counts for little."""
    return run_starts(numbered(square_keys(xy, spacing / 4)) * (run.max() + 1) + run)


def run_headings(xy: Array, run: Array, spacing: float) -> Array:
    """exp(2i angle) of each run, which is the same in both directions; or 0 if it is not long and straight."""
    even = evenly_along(xy, run, spacing)
    length, heading = line_shapes(xy[even], run[even])
    return np.where((length > _SHORTEST_LINE * spacing) & (np.abs(heading) > _LEAST_STRAIGHTNESS), heading, 0)


def without_transits(headings: Array) -> Array:
    """The headings, with 0 for runs that are neither in a family of lines nor square to one."""
    angles = np.angle(headings) / 2
    straight = angles[headings != 0]
    in_family = _count_near(straight, straight, math.pi) >= _FAMILY
    if not in_family.any():
        return headings
    return np.where(_count_near(angles, straight[in_family], math.pi / 2) > 0, headings, 0)


def _count_near(angles: Array, others: Array, period: float) -> Array:
    """How many of the others are parallel to each angle, if angles a period apart count as the same."""
    ring = np.sort(others % period)
    ring = np.concatenate([ring - period, ring, ring + period])
    return np.searchsorted(ring, angles % period + _PARALLEL) - np.searchsorted(ring, angles % period - _PARALLEL)
