"""Puts soundings in order along a line, and fills in the ground between them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.resistivity.arrays import Floats
from ..base.resistivity.earth import Earth
from ..base.resistivity.sounding import Station
from .inversion.invert import Inversion
from .inversion.rivals import matching_interfaces

# A judgement: stations are along a line if they stray from it by no more than this share of its length, side to side.
_WIDEST = 0.25
# On a sphere of the Earth's mean radius, 6,371 km.
_METRES_A_DEGREE = 111_195.0
# Rows and columns of a section's picture: about as many as a page shows.
_PICTURE = (400, 600)


@dataclass(frozen=True)
class Section:
    """Indices of stations in order, and their distances along the line; None if the stations have no places.

    `others` has, for each further point that lies beside the line, its index and its distance along the line.
    """

    line: str
    members: list[int]
    distances: Floats | None
    azimuth: float = math.nan
    others: tuple[tuple[int, float], ...] = ()

    @property
    def places(self) -> Floats:
        """Stations with no positions are one unit apart."""
        return np.arange(len(self.members), dtype=float) if self.distances is None else self.distances


def local_metres(points: Floats, *, in_degrees: bool = False, metres_a_unit: float = 1.0) -> Floats:
    """East and north of the first point. A survey is small enough for the Earth to be flat."""
    offsets = points - points[:1]
    if in_degrees and len(points):
        offsets[:, 0] = ((offsets[:, 0] + 180) % 360 - 180) * math.cos(math.radians(points[:, 1].mean()))
    return offsets * (_METRES_A_DEGREE if in_degrees else metres_a_unit)


def find_sections(
    stations: Sequence[Station],
    *,
    in_degrees: bool = False,
    metres_a_unit: float = 1.0,
    others: Sequence[tuple[float, float]] = (),
) -> list[Section]:
    """A section for each named line, or for all the stations if they are roughly in a row.

    Of the `others`, such as boreholes, each section takes those within half of its usual station spacing.
    """
    lines: dict[str, list[int]] = {}
    for index, station in enumerate(stations):
        lines.setdefault(station.line, []).append(index)
    sections = []
    for line, members in lines.items():
        placed = [index for index in members if stations[index].point is not None]
        points = np.array([*(stations[index].point for index in placed), *others], dtype=float).reshape(-1, 2)
        if len(np.unique(points[: len(placed)], axis=0)) < 2:
            sections += [Section(line, members, None)] if len(members) > 1 else []
            continue
        offsets, beside = np.split(
            local_metres(points, in_degrees=in_degrees, metres_a_unit=metres_a_unit), [len(placed)]
        )
        axes = np.linalg.svd(offsets - offsets.mean(axis=0), full_matrices=False)[2]
        # The section runs the way that the sheet does.
        axes[0] *= 1 if offsets[-1] @ axes[0] >= 0 else -1
        along, across = axes @ offsets.T
        if line or np.ptp(across) <= _WIDEST * np.ptp(along):
            order = np.argsort(along, kind="stable")
            azimuth = math.degrees(math.atan2(*axes[0])) % 360
            reach = np.ptp(along) / (len(along) - 1) / 2
            near = tuple(
                (index, float(place - along.min()))
                for index, (place, aside) in enumerate(beside @ axes.T)
                if along.min() - reach < place < along.max() + reach
                and abs(aside - np.interp(place, along[order], across[order])) < reach
            )
            sections.append(Section(line, [placed[n] for n in order], along[order] - along.min(), azimuth, near))
    return sections


@dataclass(frozen=True)
class SectionPicture:
    """The ground under a line, in cells that follow its surface. Lengths are in metres and resistivities in ohm m.

    `ground` is each station's elevation, or zeros if not `has_ground`. `along` and `depths` are the cells' edges, and
    the arrays of cells have a row for each depth. `unseen` rises from 0 at the depth that the readings reach to 1 at a
    third deeper. `apparent` is the pseudosection, with a row for each edge of `spacings`, as AB/2.
    """

    ground: Floats
    has_ground: bool
    along: Floats
    depths: Floats
    resistivities: Floats
    unseen: Floats
    spacings: Floats
    apparent: Floats
    colour_limits: tuple[float, float]


def section_picture(section: Section, everything: Sequence[Inversion], *, is_tied: bool) -> SectionPicture:
    """Where the soundings are tied, each layer runs on from one to the next. Otherwise like interfaces are joined."""
    results, places = [everything[index] for index in section.members], section.places
    elevations = np.array([result.sounding.station.elevation for result in results], dtype=float)
    known = np.isfinite(elevations)
    has_ground = 2 * known.sum() > len(known)
    ground = np.interp(places, places[known], elevations[known]) if has_ground else np.zeros(len(results))
    # The layers that the readings cannot bound would otherwise take most of the colours.
    readings = np.concatenate([result.observed for result in results])
    values = np.concatenate([readings, *(result.earth.resistivities for result in results)])
    lowest, highest = np.clip([values.min(), values.max()], readings.min() / 5, readings.max() * 10)
    earths = [Earth(np.clip(each.earth.resistivities, lowest, highest), each.earth.thicknesses) for each in results]

    reached = np.array([result.depth_reached for result in results])
    deepest = max(result.earth.thicknesses.sum() for result in results) or math.inf
    # Down to where the colours have faded, unless that would leave the layers a sliver at the top.
    floor = min(1.25 * reached.max(), 3 * deepest) + np.ptp(ground)
    margin = places[-1] / (len(places) - 1) / 2
    along, depths = np.linspace(-margin, places[-1] + margin, _PICTURE[1]), np.linspace(0, floor, _PICTURE[0])
    middles, mid_depths = (along[1:] + along[:-1]) / 2, (depths[1:] + depths[:-1]) / 2
    positions = np.interp(middles, places, np.arange(len(places)))
    lefts = np.minimum(positions.astype(int), len(places) - 2)
    spacings, curves = _common_curves(results)
    cells, apparent = [], []
    for left in np.unique(lefts):
        shares = positions[lefts == left] - left
        cells.append(blend(earths[left], earths[left + 1], shares, mid_depths, is_tied=is_tied))
        between = curves[left] ** (1 - shares[:, None]) * curves[left + 1] ** shares[:, None]
        apparent.append(np.where(np.isnan(between), curves[left + shares.round().astype(int)], between))
    unseen = np.clip(3 * (mid_depths[:, None] / np.interp(middles, places, reached) - 1), 0, 1)
    limits = (float(lowest / 1.1), float(highest * 1.1))
    return SectionPicture(
        ground, bool(has_ground), along, depths, np.vstack(cells).T, unseen, spacings, np.vstack(apparent).T, limits
    )


def _common_curves(results: Sequence[Inversion]) -> tuple[Floats, Floats]:
    """Edges of AB/2, and each sounding's apparent resistivity between them; NaN beyond its own spacings."""
    reaches = [np.log(result.sounding.spread.equivalent_half_spreads) for result in results]
    edges = np.linspace(min(map(np.min, reaches)), max(map(np.max, reaches)), _PICTURE[0] // 4)
    curves = []
    for result, reach in zip(results, reaches):
        distinct, groups = np.unique(reach, return_inverse=True)
        means = np.bincount(groups, np.log(result.observed)) / np.bincount(groups)
        curves.append(np.interp((edges[1:] + edges[:-1]) / 2, distinct, means, left=np.nan, right=np.nan))
    return np.exp(edges), np.exp(curves)


def blend(left: Earth, right: Earth, shares: Floats, depths: Floats, *, is_tied: bool = False) -> Floats:
    """Resistivity at these depths (columns), each share of the way from one model to the other (rows).

    Interfaces that the two have in common slide from one depth to the other; the rest fade out.
    """
    on_left, on_right = (np.arange(len(left) - 1),) * 2 if is_tied else matching_interfaces(left, right)
    anchors = np.array([(0, 0), *zip(left.depths[on_left], right.depths[on_right])])
    anchors = np.vstack([anchors, anchors[-1] + depths.max() + 1])
    rows = []
    for share in shares:
        own = (np.interp(depths, anchors @ (1 - share, share), side) for side in anchors.T)
        near, far = (earth.resistivities[np.searchsorted(earth.depths, z)] for earth, z in zip((left, right), own))
        rows.append(near ** (1 - share) * far**share)
    return np.reshape(rows, (len(shares), len(depths)))
