"""Values for the gaps and beyond the edges, which an FFT needs."""

from .extension import Edges, Extended, extend, fill_gaps

__all__ = ["Edges", "Extended", "extend", "fill_gaps"]
