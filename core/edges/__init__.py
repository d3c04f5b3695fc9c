"""Values for the gaps and beyond the edges, which an FFT needs."""

from .extended import Extended
from .extension import Edges, extend, fill_gaps

__all__ = ["Edges", "Extended", "extend", "fill_gaps"]
