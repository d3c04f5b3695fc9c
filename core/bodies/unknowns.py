"""What a fit may change about each body, and within what limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..base.body import Body, Shape

SIZES = ("length", "width", "thickness")
# Degrees in one step of the solver: the spacing of the trial strikes.
_ANGLE_SCALE = 30.0


@dataclass(frozen=True)
class Limits:
    """In metres. `reach` is the longer side of the fitted area."""

    east: tuple[float, float]
    north: tuple[float, float]
    depth: tuple[float, float]
    cell: float
    reach: float
    # Whether directions of magnetisation are fitted too.
    directions: bool = False


class Unknown(NamedTuple):
    """One attribute of one body. The solver's coordinate for it is 0 at `start`, and a step of 1 is a large change.

    `scale` is that step in the attribute's units, or 0 where the coordinate is a logarithm.
    """

    body: int
    name: str
    start: float
    scale: float
    lowest: float
    highest: float

    def value(self, coordinate: float) -> float:
        return self.start + self.scale * coordinate if self.scale else self.start * math.exp(coordinate)

    def coordinate(self, value: float) -> float:
        return (value - self.start) / self.scale if self.scale else math.log(value / self.start)

    @property
    def at_limit(self) -> bool:
        return min(-self.coordinate(self.lowest), self.coordinate(self.highest)) < 0.01


def list_unknowns(bodies: Sequence[Body], limits: Limits) -> list[Unknown]:
    """All but the strengths, which enter linearly. Each starts from the body's value, moved within its limits."""
    found = []
    for index, body in enumerate(bodies):
        for name, (scale, lowest, highest) in _ranges(body, limits).items():
            if name not in body.fixed:
                start = min(max(getattr(body, name), lowest), highest)
                found.append(Unknown(index, name, start, scale, lowest, highest))
    return found


def _ranges(body: Body, limits: Limits) -> dict[str, tuple[float, float, float]]:
    step = max(body.depth, limits.cell)
    ranges = {"east": (step, *limits.east), "north": (step, *limits.north), "depth": (0.0, *limits.depth)}
    if body.shape in (Shape.CYLINDER, Shape.PRISM):
        ranges["strike"] = (_ANGLE_SCALE, body.strike - 180, body.strike + 180)
        for name in SIZES if body.shape is Shape.PRISM else SIZES[:1]:
            ranges[name] = (0.0, limits.cell / 4, 4 * limits.reach)
    if limits.directions and body.inclination is not None and body.declination is not None:
        # Limits beyond the vertical let the direction pass through it.
        ranges["inclination"] = (_ANGLE_SCALE, body.inclination - 360, body.inclination + 360)
        ranges["declination"] = (_ANGLE_SCALE, body.declination - 360, body.declination + 360)
    if body.shape is Shape.CYLINDER and math.isinf(body.length):
        # Nothing changes along an endless cylinder, and magnetisation along it has no field.
        for name in ("length", "declination", "north" if abs(math.tan(math.radians(body.strike))) < 1 else "east"):
            ranges.pop(name, None)
    return ranges


def held_strength(body: Body) -> float | None:
    """The strength, if it is not free."""
    if "strength" in body.fixed:
        return body.strength
    if body.shape is Shape.PRISM and "contrast" in body.fixed and body.contrast is not None:
        return body.contrast * body.volume
    return None


def in_standard_form(body: Body) -> Body:
    """The same body, with its angles in their usual ranges and a free prism's longer side along its strike."""
    changes = {"strike": body.strike % 180}
    if body.shape is Shape.PRISM and body.width > body.length and not body.fixed & {"length", "width", "strike"}:
        changes = {"length": body.width, "width": body.length, "strike": (body.strike + 90) % 180}
    if body.inclination is not None and body.declination is not None:
        dip, turn = (body.inclination + 90) % 360 - 90, body.declination
        dip, turn = (180 - dip, turn + 180) if dip > 90 else (dip, turn)
        changes.update(inclination=dip, declination=(turn + 180) % 360 - 180)
    return body.changed(changes)
