"""The fine texture of a grid, with busy and quiet neighbourhoods made equally loud."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.lattice import Array
from ..runtime.scratch import gathered

# Enough for eighty lines at five cells each, and quick on a grid of any size.
_LONGEST_SIDE = 400
# Cells across the ground that sets the local strength: four line spacings of five cells, and odd.
_NEIGHBOURHOOD = 21
# A judgement: the cap on evened texture, about three deviations of Gaussian noise.
_LOUDEST = 4.0
# Windows that are tried along each side: the middle, the ends, and halfway to each.
_PLACES = 5
# The relative precision of single-precision numbers.
_ROUNDING = 1e-7


def survey_window(values: Array) -> Array:
    """The part of a large grid that has most data, or all of a small one, in double precision."""
    sides = [min(n, _LONGEST_SIDE) for n in values.shape]
    # The middle comes first, so that it wins a tie.
    shares = sorted(np.linspace(0, 1, _PLACES), key=lambda share: abs(share - 0.5))
    tops, lefts = (dict.fromkeys(int(share * (n - side)) for share in shares) for n, side in zip(values.shape, sides))
    windows = [values[top : top + sides[0], left : left + sides[1]] for top in tops for left in lefts]
    fullest = max(windows, key=lambda window: np.count_nonzero(np.isfinite(gathered(window[::8, ::8]))))
    return gathered(fullest).astype(float)


def evened(differences: Array, values: Array) -> Array:
    """Differences of `values` over their mean size nearby. Those that are only rounding come out small."""
    known = np.isfinite(differences)
    if not known.any():
        return differences
    sizes = np.where(known, np.abs(differences), 0)
    neighbourhood = ndimage.uniform_filter(sizes, _NEIGHBOURHOOD) / np.maximum(
        ndimage.uniform_filter(1.0 * known, _NEIGHBOURHOOD), 1e-3
    )
    floor = _ROUNDING * np.nanmax(np.abs(values)) + 1e-3 * sizes[known].mean() + 1e-300
    return np.clip(differences / np.maximum(neighbourhood, floor), -_LOUDEST, _LOUDEST)
