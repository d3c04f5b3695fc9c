"""Turns the values that scripts pass into the plain ones that QGIS understands."""

from __future__ import annotations

import datetime
import decimal
import numbers
import os
from typing import Any

from qgis.core import QgsProcessingAlgorithm

_LISTS = ("multilayer", "field", "matrix", "range")


def plain_parameters(tool: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> dict[str, Any]:
    """QGIS takes a numpy value, a path object or a list in place of text for no value, and uses the default."""
    kinds = {definition.name(): definition.type() for definition in tool.parameterDefinitions()}
    return {name: plain_value(value, kinds.get(name, "")) for name, value in parameters.items()}


def plain_value(value: Any, kind: str) -> Any:
    """`kind` is the parameter's type."""
    if type(value).__name__ == "datetime64":
        return str(value)
    if hasattr(value, "dtype") and hasattr(value, "__array__"):
        value = value.__array__().tolist()
    if isinstance(value, (list, tuple, range)):
        items = [plain_value(item, "") for item in value]
        if kind in ("string", "extent", "point"):
            return (" " if kind == "string" else ",").join(map(str, items))
        return items[0] if len(items) == 1 and kind not in _LISTS else items
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, (numbers.Real, decimal.Decimal)) and type(value) not in (bool, int, float):
        return int(value) if isinstance(value, int) else float(value)
    return value
