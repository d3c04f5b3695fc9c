"""Grids that hold readings only along the survey's lines or at its stations, with gaps between."""

from __future__ import annotations

import numpy as np

from ...base.lattice import Array
from ...base.wording import metres
from .screening import Damage, Screening

# A line that is drawn across cells touches at most this many in a row, when it wanders or runs obliquely.
_THICKEST_LINE = 3
# A judgement: fewer gaps than this along all the transects are holes, and not a pattern of lines.
_FEWEST_GAPS = 12
# The share of the ground that lines may cover: just over two cells in five, the usual line spacing.
_MOST_COVERED = 0.42


def find_bare_lines(screening: Screening) -> Damage | None:
    """Thin runs of data between wider gaps, along rows or along columns."""
    grid, transects = screening.grid, screening.transects
    spacings = [_line_spacing(lines) for lines in transects.along]
    crossed = [cells * size for cells, size in zip(spacings, grid.lattice.spacing) if cells]
    if not crossed:
        return None
    # Lines at an angle to the cells are crossed obliquely both ways.
    spacing = float(np.sum(np.power(crossed, -2.0)) ** -0.5)
    return Damage(
        f"The grid has data only along lines or at stations, about {metres(spacing)} apart, so most of what is "
        "filtered is prediction. Its spectrum, and any split or cut-off taken from it, cannot be trusted. Grid the "
        "lines first, with the tool gridpoints.",
        lambda: grid,
    )


def _line_spacing(lines: Array) -> float:
    """The mean number of cells from one line to the next, or 0 if the data do not lie in lines."""
    measured = np.isfinite(lines)
    if measured.all():
        return 0.0
    changes = np.diff(np.pad(measured, ((0, 0), (1, 1))).view(np.int8))
    (line, starts), (_, ends) = np.nonzero(changes == 1), np.nonzero(changes == -1)
    widths, followed = ends - starts, np.diff(line) == 0
    if np.count_nonzero(followed) < _FEWEST_GAPS:
        return 0.0
    # A transect that runs along a tie line is one long run, so runs are counted rather than cells.
    spacing = float(np.median(np.diff(starts)[followed]))
    is_thin = np.mean(widths <= max(_THICKEST_LINE, spacing / 4)) > 0.7 and np.median(widths) <= _MOST_COVERED * spacing
    # A ragged outline has thin runs too, beside a solid interior.
    is_hollow = np.median(measured.sum(axis=1)[line] / np.maximum(_spans(measured)[line], 1)) <= _MOST_COVERED
    return spacing if is_thin and is_hollow else 0.0


def _spans(measured: Array) -> Array:
    return measured.shape[1] - measured.argmax(axis=1) - measured[:, ::-1].argmax(axis=1)
