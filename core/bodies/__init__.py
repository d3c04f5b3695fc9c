"""The gravity and magnetic anomalies of simple bodies, and fits of such bodies to a grid.

Its names load on first use, so that QGIS starts without numpy.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..base.body import Body, Field, Gravity, Magnetic, Shape
    from .forward import anomaly, model_grid, with_noise

__all__ = ["Body", "Field", "Gravity", "Magnetic", "Shape", "anomaly", "model_grid", "with_noise"]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module("..base.body" if name[0].isupper() else ".forward", __name__), name)
