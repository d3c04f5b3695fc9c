"""Puts soundings in order along a line, for a section."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.resistivity.arrays import Floats
from ..base.resistivity.earth import Earth
from ..base.resistivity.sounding import Station

# Stations are along a line if they stray from it by no more than this share of its length, side to side.
_WIDEST = 0.25
_METRES_A_DEGREE = 111_195.0


@dataclass(frozen=True)
class Section:
    """Indices of stations in order, and their distances along the line; None if the stations have no places."""

    line: str
    members: list[int]
    distances: Floats | None
    azimuth: float = math.nan


def find_sections(
    stations: Sequence[Station], *, in_degrees: bool = False, metres_a_unit: float = 1.0
) -> list[Section]:
    """A section for each named line, or for all the stations if they are roughly in a row."""
    lines: dict[str, list[int]] = {}
    for index, station in enumerate(stations):
        lines.setdefault(station.line, []).append(index)
    sections = []
    for line, members in lines.items():
        placed = [index for index in members if stations[index].point is not None]
        points = np.array([stations[index].point for index in placed], dtype=float).reshape(-1, 2)
        if len(np.unique(points, axis=0)) < 2:
            sections += [Section(line, members, None)] if len(members) > 1 else []
            continue
        offsets = points - points[0]
        if in_degrees:
            offsets[:, 0] = ((offsets[:, 0] + 180) % 360 - 180) * math.cos(math.radians(points[:, 1].mean()))
        offsets *= _METRES_A_DEGREE if in_degrees else metres_a_unit
        axes = np.linalg.svd(offsets - offsets.mean(axis=0), full_matrices=False)[2]
        # The section runs the way that the sheet does.
        axes[0] *= 1 if offsets[-1] @ axes[0] >= 0 else -1
        along, across = axes @ offsets.T
        if line or np.ptp(across) <= _WIDEST * np.ptp(along):
            order = np.argsort(along, kind="stable")
            azimuth = math.degrees(math.atan2(*axes[0])) % 360
            sections.append(Section(line, [placed[n] for n in order], along[order] - along.min(), azimuth))
    return sections


def blend(left: Earth, right: Earth, shares: Floats, depths: Floats) -> Floats:
    """Resistivity at these depths (columns), each share of the way from one model to the other (rows).

    Interfaces that the two have in common slide from one depth to the other; the rest fade out.
    """
    anchors = np.array([(0, 0), *((left.depths[i], right.depths[j]) for i, j in _common_interfaces(left, right))])
    anchors = np.vstack([anchors, anchors[-1] + depths.max() + 1])
    rows = []
    for share in shares:
        own = (np.interp(depths, anchors @ (1 - share, share), side) for side in anchors.T)
        near, far = (earth.resistivities[np.searchsorted(earth.depths, z)] for earth, z in zip((left, right), own))
        rows.append(near ** (1 - share) * far**share)
    return np.reshape(rows, (len(shares), len(depths)))


def _common_interfaces(left: Earth, right: Earth) -> list[tuple[int, int]]:
    """Pairs, in order, that best match large steps of the same sign at similar depths."""
    steps = [np.diff(np.log(earth.resistivities)) for earth in (left, right)]
    nearness = np.exp(-(np.log(np.divide.outer(left.depths, right.depths)) ** 2))
    scores = np.where(nearness > 0.1, np.outer(*steps) * nearness, 0)
    best: dict[tuple[int, int], tuple[float, list[tuple[int, int]]]] = defaultdict(lambda: (0.0, []))
    for (i, j), score in np.ndenumerate(scores):
        total, pairs = best[i - 1, j - 1]
        best[i, j] = max(best[i - 1, j], best[i, j - 1], (total + score, [*pairs, (i, j)]), key=lambda path: path[0])
    return best[len(left) - 2, len(right) - 2][1]
