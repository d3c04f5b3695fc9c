"""Fitted bodies as the columns of a layer, which both tools read back. This module needs numpy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ...core.base.body import quantity_names
from ...core.base.grid import Grid
from ...core.bodies import Field, Magnetic, Shape, findings
from ...core.bodies.uncertainty import Estimate
from ...core.io.bodies import fixed_text
from ..data.columns import stacked

_FITTED = ("depth", "length", "width", "thickness", "strike", "inclination", "declination")


def body_columns(estimates: Sequence[Estimate], field: Field, grid: Grid) -> dict[str, list[Any]]:
    """Only the columns that some body has a value in. Each `sd_` column is one standard deviation."""
    columns = stacked(_row(estimate, field, grid) for estimate in estimates)
    return {name: values for name, values in columns.items() if any(value not in (None, "") for value in values)}


def _row(estimate: Estimate, field: Field, grid: Grid) -> dict[str, Any]:
    body, deviations = estimate.body, estimate.deviations
    contrast_name, strength_name = quantity_names(field)
    x, y = map(float, grid.to_map(body.east, body.north))
    row: dict[str, Any] = {"name": body.name, "shape": body.shape.value, "x": x, "y": y}
    row.update(sd_x=deviations.get("east"), sd_y=deviations.get("north"))
    for name, attribute in (*zip(_FITTED, _FITTED), (strength_name, "strength"), (contrast_name, "contrast")):
        value = getattr(body, attribute)
        row[name] = value if value is not None and math.isfinite(value) else None
        row[f"sd_{name}"] = deviations.get(attribute)
    if body.shape in (Shape.SPHERE, Shape.POLE):
        row["strike"] = None
    row[contrast_name] = findings.contrast(estimate)
    row.update(radius=findings.radius(estimate), sd_radius=findings.radius_deviation(estimate))
    if isinstance(field, Magnetic):
        row["apparent_k"] = findings.apparent_susceptibility(estimate, field)
    return {
        **row,
        "fixed": fixed_text(body, field),
        "note": " ".join([findings.remark(estimate, field), *findings.doubts(estimate)]).strip(),
    }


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
