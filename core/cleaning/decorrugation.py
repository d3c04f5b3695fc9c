"""Removes the stripes that levelling errors leave along flight lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.errors import require_positive
from ..base.grid import Grid
from ..base.monitor import SILENT, Monitor
from ..base.wording import metres
from ..design.cutoffs import require_sampled
from ..fourier.edges import Edges, Extended
from ..fourier.edges.prepared import design_copy
from ..fourier.engine import apply_filter, apply_filters
from ..fourier.filters.base import Complement, Filter
from ..fourier.filters.directional import OneWayLowPass
from ..runtime.scratch import copied
from .stripes.search import Evidence, FlightLines, find_layout, find_spacing
from .transects import thinned

# Stripes are the waves shorter than four line spacings across the lines, the usual rule of microlevelling.
_LINES_ACROSS = 4
# Surveys are usually gridded at a fourth or a fifth of their line spacing.
_CELLS_PER_LINE = 5
# A judgement: level errors change over many line spacings along a line, and few anomalies are this long.
_LINES_ALONG = 30
# Level errors alone have an rms of 1.5 times their median size; strong anomalies on real surveys raised that past 2.
_LEAKING = 1.9
# Three median sizes are two deviations of Gaussian level errors, which holds 95 % of them.
_MEDIANS_IN_LARGEST = 3
# The filter to save when there are no stripes: its cut-off is so far below any cell that it passes every wave.
NO_REMOVAL = OneWayLowPass(0.0, 1e-9, 1)


@dataclass(frozen=True)
class Stripes:
    """Waves shorter than four line spacings across lines of this azimuth, and longer than `length` along them."""

    azimuth: float
    line_spacing: float
    length: float

    @property
    def _narrow(self) -> Filter:
        return Complement(OneWayLowPass(self.azimuth + 90, _LINES_ACROSS * self.line_spacing, 6))

    @property
    def _long(self) -> Filter:
        return OneWayLowPass(self.azimuth, self.length, 4)

    @property
    def removal(self) -> Filter:
        return Complement(self._narrow * self._long)

    def remove_up_to(self, extended: Extended, limit: float, edges: Edges, *, monitor: Monitor = SILENT) -> Grid:
        """As `removal`, but a narrow anomaly counts for at most `limit`, so strong ones leave no stripes."""
        require_positive("The largest stripe", limit)
        (narrow,) = apply_filters(extended, [self._narrow], monitor=monitor.part(0, 0.3))
        np.clip(narrow.values, -limit, limit, out=narrow.values)
        return extended.grid.minus(apply_filter(narrow, self._long, edges=edges, monitor=monitor.part(0.3, 1)))


def design_stripes(
    extended: Extended,
    azimuth: float | None = None,
    line_spacing: float | None = None,
    length: float | None = None,
    monitor: Monitor = SILENT,
) -> Stripes | None:
    """The stripes to remove, with whatever is not given found from the grid; None if it shows no flight lines."""
    grid, lattice = design_copy(extended).grid, extended.grid.lattice
    if line_spacing is not None:
        require_sampled(lattice, "Twice the line spacing", 2 * line_spacing)
    if length is not None:
        require_sampled(lattice, "LENGTH", length)
    if azimuth is None:
        found = _found_lines(grid, monitor)
        if found is None:
            return None
        azimuth, line_spacing = found.azimuth, line_spacing or found.spacing
    elif line_spacing is None:
        line_spacing = find_spacing(grid, azimuth)
    if line_spacing is None:
        line_spacing = _CELLS_PER_LINE * max(grid.lattice.spacing)
        monitor.warn(
            f"The grid shows no regular spacing of lines along {azimuth:g} degrees, so they are taken to be five cells "
            f"apart, {metres(line_spacing)}. Give LINE_SPACING if you know it."
        )
    return Stripes(azimuth, line_spacing, length or _LINES_ALONG * line_spacing)


def _found_lines(grid: Grid, monitor: Monitor) -> FlightLines | None:
    layout = find_layout(grid)
    lines = layout.lines
    if lines is None:
        straight = (
            ""
            if layout.straight is None
            else f" Straight features run at {layout.straight:g} degrees, but are not regularly spaced, as lines are."
        )
        monitor.warn(
            f"No flight-line stripes were found, so nothing was removed.{straight} If you know the lines' direction, "
            "give it as AZIMUTH."
        )
    elif lines.spacing is None:
        monitor.warn(f"Stripes run at {lines.azimuth:g} degrees. Check that this is the direction of the lines.")
    elif lines.evidence is Evidence.ROUGHNESS:
        monitor.warn(
            f"The lines run at {lines.azimuth:g} degrees, {metres(lines.spacing)} apart, but no level errors show "
            "along them. Check the map of what was removed, which may be mostly geology."
        )
    else:
        monitor.info(f"Stripes run at {lines.azimuth:g} degrees, and repeat every {metres(lines.spacing)}.")
    return lines


def remove_stripes(
    extended: Extended, stripes: Stripes | None, limit: float | None, edges: Edges, monitor: Monitor = SILENT
) -> Grid:
    """The grid without its stripes, and a warning if strong anomalies leak into what is removed."""
    if stripes is None:
        return extended.grid.with_values(copied(extended.grid.values))
    if limit is not None:
        return stripes.remove_up_to(extended, limit, edges, monitor=monitor)
    (result,) = apply_filters(extended, [stripes.removal], monitor=monitor)
    removed = np.abs(thinned(extended.grid.values) - thinned(result.values))
    usual = float(np.median(removed)) if removed.size else 0.0
    if usual and np.sqrt(np.mean(removed**2)) > _LEAKING * usual:
        monitor.warn(
            "What was removed is far stronger in some places than in the rest, so anomalies have probably leaked into "
            f"it. Give the largest true stripe as LIMIT; about {_MEDIANS_IN_LARGEST * usual:.2g} would suit this grid."
        )
    return result
