"""Spikes that are large enough to mislead a spectrum."""

from __future__ import annotations

import numpy as np

from ...base.monitor import Monitor
from ..spikes.search import any_spike, remove_spikes
from .screening import Damage, Screening

# In standard errors. The sharpest cells of four real surveys, among them single gravity stations, stay well under it.
_GROSS = 20.0
_NAMED = 3


def find_outliers(screening: Screening, monitor: Monitor) -> Damage | None:
    """The whole grid is searched only if one of its sharpest cells is a spike beyond doubt."""
    grid, transects = screening.grid, screening.transects
    rows, columns = screening.sharpest_cells
    if not rows.size or not any_spike(grid.values, rows, columns, transects.quantum, _GROSS):
        return None
    mended, cells = remove_spikes(grid.values, transects.quantum, threshold=_GROSS / 2, monitor=monitor)
    peaks = cells.only(cells.peaks)
    peaks = peaks.only(np.abs(peaks.excess) > screening.sharp_bend / 2)
    if not peaks.rows.size:
        return None
    x, y = grid.map_coordinates(peaks.rows[:_NAMED], peaks.columns[:_NAMED])
    largest = "; ".join(f"{height:+.4g} at ({a:.8g}, {b:.8g})" for height, a, b in zip(peaks.excess, x, y))
    count = "1 spike" if len(peaks.rows) == 1 else f"{len(peaks.rows):,} spikes"
    others = " and smaller ones" if len(peaks.rows) > _NAMED else ""
    return Damage(
        f"The grid has {count}: {largest}{others}. Spikes are kept out of the spectrum, "
        "but stay in the result. Remove them first with the tool despike.",
        lambda: grid.with_values(mended),
    )
