"""Parting the regional field from the residual, and a field into slices by depth."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..design.doubts import note_spectrum
from ..design.optimal import AUTOMATIC, Design, Settings, design_separation, split_grid
from ..design.slices import Slice, chosen_splits, slice_grid
from ..design.tradeoff import Waves
from ..fourier.edges import Edges
from ..fourier.edges.prepared import design_copy
from ..fourier.grid_spectrum import grid_bands
from .job import job


@job("separate")
def separate(
    grid: Grid,
    settings: Settings = AUTOMATIC,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> tuple[Grid, Grid, Design]:
    """Part the regional field from the residual, with the optimal filter (Wang Jilun).

        L = S / (S + lambda N)

    S and N are the spectra of the deep and the shallow sources, fitted to the grid's own.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    settings : Settings
        The split (m), the criterion and any spectra that are known. By default all come from the data.

    Returns
    -------
    regional, residual : Grid or DataArray
        In the field's unit. They add up to the input.
    design : Design
        The filter, and the evidence for it.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.6))
    undamaged = design_copy(extended).grid
    bands = grid_bands(extended, magnetic=settings.magnetic)
    design = design_separation(bands, Waves.of_grid(undamaged.shape, undamaged.lattice), settings, monitor=monitor)
    return (*split_grid(extended, design, monitor=monitor.part(0.6, 1)), design)


@job("depthslices")
def depth_slices(
    grid: Grid,
    wavelengths: Sequence[float] = (),
    *,
    count: int | None = None,
    magnetic: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> list[Slice]:
    """Bands of the field, from shallow sources to deep, that add up to it.

        L_(n-1) - L_n,  for the filter L_n with which `separate` gives the regional at the nth wavelength

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    wavelengths : list of float
        Up to five splits (m). By default, where one fitted layer gives way to the next.
    count : int, optional
        The number of slices, from 2 to 6, if no wavelengths are given. By default, as the spectrum suggests.
    magnetic : bool
        Fit the spectrum with dipoles.

    Returns
    -------
    list of Slice
        Each has a `grid` in the field's unit, and `shortest`, `longest` and `depth` (m).
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.4))
    bands = grid_bands(extended, magnetic=magnetic, monitor=monitor.part(0.4, 0.5))
    note_spectrum(bands, monitor, split=not len(wavelengths))
    return slice_grid(extended, bands, list(wavelengths) or chosen_splits(bands, count), monitor.part(0.5, 1))
