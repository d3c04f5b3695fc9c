"""Arrays larger than memory. They are ordinary numpy arrays whose pages lie in scratch files.

Code that may meet one takes its large arrays from `empty` or `zeros`, and touches them a band of rows at a time,
through `in_blocks` or the functions here. While a grid fits in memory, each of these is the plain numpy call.
"""

from .bands import band_cells, bands, by_bands, copied, count_true, extremes, gathered, pieces, reduced, used_lines
from .files import empty, release, trim, zeros

__all__ = [
    "band_cells",
    "bands",
    "by_bands",
    "copied",
    "count_true",
    "empty",
    "extremes",
    "gathered",
    "pieces",
    "reduced",
    "release",
    "trim",
    "used_lines",
    "zeros",
]
