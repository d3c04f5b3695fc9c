"""Fitted bodies as the columns of a layer, which both tools read back. This module needs numpy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.bodies import Field, Magnetic, Shape
from ...core.bodies.table import fixed_text, quantity_names
from ...core.bodies.uncertainty import Estimate
from ...core.grid import Grid
from ..framework.text import tr
from .places import to_map

_FITTED = ("depth", "length", "width", "thickness", "strike", "inclination", "declination")


def body_columns(estimates: Sequence[Estimate], field: Field, grid: Grid) -> dict[str, list[Any]]:
    """Only the columns that some body has a value in. Each `sd_` column is one standard deviation."""
    rows = [_row(estimate, field, grid) for estimate in estimates]
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    return {name: values for name, values in columns.items() if any(value not in (None, "") for value in values)}


def _row(estimate: Estimate, field: Field, grid: Grid) -> dict[str, Any]:
    body, deviations = estimate.body, estimate.deviations
    contrast_name, strength_name = quantity_names(field)
    x, y = to_map(np.array([body.east, body.north]), grid).tolist()
    row: dict[str, Any] = {"name": body.name, "shape": body.shape.value, "x": x, "y": y}
    row.update(sd_x=deviations.get("east"), sd_y=deviations.get("north"))
    for name, attribute in (*zip(_FITTED, _FITTED), (strength_name, "strength"), (contrast_name, "contrast")):
        value = getattr(body, attribute)
        row[name] = value if value is not None and math.isfinite(value) else None
        row[f"sd_{name}"] = deviations.get(attribute)
    if body.shape in (Shape.SPHERE, Shape.POLE):
        row["strike"] = None
    radius = body.radius if body.radius is not None and body.radius <= body.depth else None
    row.update(radius=radius, sd_radius=None)
    if radius is None and body.shape is not Shape.PRISM and "contrast" not in body.fixed:
        # The starting contrast cannot give this strength.
        row[contrast_name] = None
    if radius is not None and "strength" in deviations:
        row["sd_radius"] = (
            radius * abs(deviations["strength"] / body.strength) / (3 if body.shape is Shape.SPHERE else 2)
        )
    if isinstance(field, Magnetic):
        row["apparent_k"] = None if row[contrast_name] is None else row[contrast_name] / field.magnetising_force
    return {
        **row,
        "fixed": fixed_text(body, field),
        "note": " ".join([remark(estimate, field), *doubts(estimate)]).strip(),
    }


def remark(estimate: Estimate, field: Field) -> str:
    """How to read a body's numbers."""
    if estimate.neighbour:
        return tr("It stands for the field of sources round the area, so its own numbers mean little.")
    return _product_note(estimate, field)


def _product_note(estimate: Estimate, field: Field) -> str:
    """Says so where only the product of size and contrast is known."""
    body, (contrast, strength) = estimate.body, quantity_names(field)
    if estimate.size_resolved:
        return ""
    note = tr("Size and {0} cannot be told apart, so only their product, the {1}, is determined.").format(
        contrast, strength
    )
    if body.shape in (Shape.POLE, Shape.PRISM):
        return note
    if body.radius is not None and body.radius <= body.depth:
        return f"{note} {tr('The radius follows from the starting {0}.').format(contrast)}"
    largest = 4 / 3 * math.pi * body.depth**3 if body.shape is Shape.SPHERE else math.pi * body.depth**2
    least = tr("To stay below the survey it needs a {0} contrast of at least {1:.3g}.")
    return f"{note} {least.format(contrast, abs(body.strength) / largest)}"


def doubts(estimate: Estimate) -> list[str]:
    """Why a body's numbers should not be taken at face value."""
    if estimate.neighbour:
        return []
    found = []
    if estimate.at_limits:
        names = ", ".join({"east": "x", "north": "y"}.get(name, name) for name in estimate.at_limits)
        found.append(tr("It stopped at a limit, so these are not determined: {0}.").format(names))
    if estimate.alike:
        found.append(
            tr("Its anomaly is nearly that of body {0}, and the two trade off.").format(", ".join(estimate.alike))
        )
    if 2 * estimate.deviations.get("strength", 0) > abs(estimate.body.strength):
        found.append(tr("Its strength, size times contrast, is uncertain by more than half."))
    return found


def decimals(deviation: float) -> int:
    """Those that show two digits of a deviation."""
    return 1 - math.floor(math.log10(deviation)) if 1e-9 < deviation < math.inf else 2


def with_deviation(value: Any, deviation: float | None) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    if deviation is None or max(abs(value), deviation) >= 1e6:
        return f"{value:.4g}" + ("" if deviation is None else f" ± {deviation:.2g}")
    places = min(decimals(deviation), decimals(abs(value)) + 4)
    return " ± ".join(f"{round(number, places):,.{max(places, 0)}f}" for number in (value, deviation))
