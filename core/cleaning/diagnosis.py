"""Names the noise of a gridded survey that a filter against random noise leaves, and the tool for each kind."""

from __future__ import annotations

import numpy as np

from ..base.grid import Grid
from ..base.lattice import Lattice
from ..base.monitor import SILENT, Monitor
from ..base.wording import metres
from ..fourier.edges import Extended
from ..fourier.edges.prepared import design_copy
from .spikes.search import remove_spikes
from .stripes.search import Evidence, Layout, find_layout
from .stripes.section import grid_axes
from .texture import survey_window
from .transects import Transects

# In standard errors. The sharpest cell of four real surveys scored 7.9.
_CLEAR_SPIKE = 9.0
_SMALLEST_SIDE = 32


def note_survey_noise(extended: Extended, monitor: Monitor = SILENT) -> list[str]:
    """Warn of stripes and spikes, and log the marks of gridding, which most surveys have.

    Returns the sentences that were only logged, for a report.
    """
    sound = design_copy(extended)
    if min(sound.grid.shape) < _SMALLEST_SIDE:
        return []
    layout = find_layout(sound.grid)
    monitor.check()
    faults = [*_stripes(layout), *_spikes(sound.grid, monitor)]
    notes = _marks(layout, sound.grid.lattice)
    if not (faults or notes) and sound is extended:
        notes = ["The grid shows no flight-line stripes, spikes or marks of gridding."]
    for fault in faults:
        monitor.warn(fault)
    for note in notes:
        monitor.info(note)
    return notes


def _stripes(layout: Layout) -> list[str]:
    lines = layout.lines
    if lines is None or lines.spacing is None or lines.evidence is not Evidence.REGULAR_STRIPES:
        return []
    return [
        f"The grid has flight-line stripes along {lines.azimuth:g} degrees, from lines {metres(lines.spacing)} apart. "
        "They are not random noise: remove them first with the tool decorrugate."
    ]


def _spikes(grid: Grid, monitor: Monitor) -> list[str]:
    """A large grid is only sampled, since the check that every grid gets has already found its large spikes."""
    window = survey_window(grid.values).astype(grid.values.dtype)
    cells = remove_spikes(window, Transects.of(window).quantum, threshold=_CLEAR_SPIKE, monitor=monitor.paused())[1]
    count = len(cells.peaks)
    if not count:
        return []
    many = f"{'at least ' * (window.shape != grid.shape)}{count:,} spike{'s' * (count > 1)}"
    return [
        f"The grid has {many}, up to {np.abs(cells.excess).max():.3g} high. A filter only spreads a spike out: remove "
        "spikes first with the tool despike."
    ]


def _marks(layout: Layout, lattice: Lattice) -> list[str]:
    lines = layout.lines
    if lines is not None and lines.evidence is Evidence.STRIPES:
        return [
            f"The grid has stripes along {lines.azimuth:g} degrees, with no regular spacing. If the survey's lines "
            "run that way, the tool decorrugate removes them."
        ]
    if lines is not None and lines.spacing and lines.evidence is Evidence.ROUGHNESS:
        return [
            f"The grid has marks of gridding: it is rough along flight lines at {lines.azimuth:g} degrees, "
            f"{metres(lines.spacing)} apart, and smooth between them. The tool decorrugate removes those that run "
            f"along the lines, and a low-pass at {metres(2 * lines.spacing)} with the tool butterworth removes all."
        ]
    if layout.lattice_spacing is not None:
        return [
            f"The grid has marks of gridding: its roughness repeats every {metres(layout.lattice_spacing)} both ways, "
            "as interpolation from coarser cells or a lattice of stations leaves it. A low-pass at "
            f"{metres(2 * layout.lattice_spacing)} with the tool butterworth removes them."
        ]
    if layout.straight in grid_axes(lattice):
        return [
            f"The grid has streaks exactly along its cells, at {layout.straight:g} degrees, with no regular spacing. "
            "Unless the geology runs so, they are marks of gridding, which the tool decorrugate removes if given "
            "that AZIMUTH."
        ]
    return []
