"""The gravity and magnetic anomalies of simple bodies, and fits of such bodies to a grid."""

from ..base.body import Body, Field, Gravity, Magnetic, Shape
from .forward import anomaly, model_grid, with_noise

__all__ = ["Body", "Field", "Gravity", "Magnetic", "Shape", "anomaly", "model_grid", "with_noise"]
