"""Values for the gaps and beyond the edges, which an FFT needs."""

from .extended import Extended
from .extension import Edges, extend, fill_gaps
from .reuse import remembered

__all__ = ["Edges", "Extended", "extend", "fill_gaps", "remembered"]
