"""Puts soundings in order along a line, for a section."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .earth import Earth
from .sounding import Station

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


def blend(left: Earth, right: Earth, share: float) -> Earth:
    """A model part of the way from one to another, whose interfaces slide rather than fade in and out.

    Interfaces are paired by how much of each model's total contrast lies above them.
    """
    logs = [np.log(earth.resistivities) for earth in (left, right)]
    totals = [np.r_[0, np.cumsum(np.abs(np.diff(values)) + 1e-9)] for values in logs]
    marks = [total / (total[-1] or 1) for total in totals]
    levels = np.unique(np.concatenate(marks))
    middles = (levels[1:] + levels[:-1]) / 2
    values = [np.interp(levels, mark, log) for mark, log in zip(marks, logs)]
    depths = [e.depths[np.searchsorted(mark, middles) - 1] for e, mark in zip((left, right), marks) if len(e) > 1]
    mixed = (1 - share) * depths[0] + share * depths[-1] if depths else np.empty(0)
    return Earth(np.exp((1 - share) * values[0] + share * values[1]), np.diff(mixed, prepend=0))
