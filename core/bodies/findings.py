"""What follows from a fitted body, and how far to believe it."""

from __future__ import annotations

import math

from ..base.body import Field, Magnetic, Shape, quantity_names
from .uncertainty import Estimate


def radius(estimate: Estimate) -> float | None:
    """Of a sphere or cylinder, in metres, if its contrast gives one that stays below the survey."""
    body = estimate.body
    return body.radius if body.radius is not None and body.radius <= body.depth else None


def radius_deviation(estimate: Estimate) -> float | None:
    """Strength goes as the cube of a sphere's radius, and as the square of a cylinder's."""
    body, size = estimate.body, radius(estimate)
    if size is None or "strength" not in estimate.deviations:
        return None
    return size * abs(estimate.deviations["strength"] / body.strength) / (3 if body.shape is Shape.SPHERE else 2)


def contrast(estimate: Estimate) -> float | None:
    """In kg/m3 or A/m; None if the starting contrast cannot give the fitted strength."""
    body = estimate.body
    is_possible = radius(estimate) is not None or body.shape is Shape.PRISM or "contrast" in body.fixed
    return body.contrast if is_possible and body.contrast is not None and math.isfinite(body.contrast) else None


def apparent_susceptibility(estimate: Estimate, field: Magnetic) -> float | None:
    """The SI susceptibility that would induce the body's magnetisation."""
    magnetisation = contrast(estimate)
    return None if magnetisation is None else magnetisation / field.magnetising_force


def remark(estimate: Estimate, field: Field) -> str:
    """How to read a body's numbers."""
    if estimate.neighbour:
        return "It stands for the field of sources round the area, so its own numbers mean little."
    return _product_note(estimate, field)


def _product_note(estimate: Estimate, field: Field) -> str:
    """Says so where only the product of size and contrast is known."""
    body, (rock, strength) = estimate.body, quantity_names(field)
    if estimate.size_resolved:
        return ""
    note = f"Size and {rock} cannot be told apart, so only their product, the {strength}, is determined."
    if body.shape in (Shape.POLE, Shape.PRISM):
        return note
    if radius(estimate) is not None:
        return f"{note} The radius follows from the starting {rock}."
    largest = 4 / 3 * math.pi * body.depth**3 if body.shape is Shape.SPHERE else math.pi * body.depth**2
    least = abs(body.strength) / largest
    unit = "A/m" if isinstance(field, Magnetic) else "kg/m³"
    return f"{note} To stay below the survey it needs a {rock} contrast of at least {least:.3g} {unit}."


def doubts(estimate: Estimate) -> list[str]:
    """Why a body's numbers should not be taken at face value."""
    if estimate.neighbour:
        return []
    found = []
    if estimate.at_limits:
        names = ", ".join({"east": "x", "north": "y"}.get(name, name) for name in estimate.at_limits)
        found.append(f"It stopped at a limit, so these are not determined: {names}.")
    if estimate.alike:
        found.append(f"Its anomaly is nearly that of body {', '.join(estimate.alike)}, and the two trade off.")
    if 2 * estimate.deviations.get("strength", 0) > abs(estimate.body.strength):
        found.append("Its strength, size times contrast, is uncertain by more than half.")
    return found
