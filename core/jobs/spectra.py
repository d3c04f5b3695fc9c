"""A grid's spectrum, by wavelength and by direction."""

from __future__ import annotations

from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..design.doubts import note_spectrum
from ..fourier.directional_spectrum import Directions
from ..fourier.edges import Edges
from ..fourier.grid_spectrum import grid_bands, grid_periodogram
from ..fourier.spectra.bands import Bands
from .job import job


@job("spectrum")
def power_spectrum(
    grid: Grid,
    *,
    magnetic: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Bands:
    """The radially averaged power spectrum, fitted with sources at depth (Spector and Grant, 1970).

        P(k) = floor + sum(a_j k^n exp(-2 z_j k))

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    magnetic : bool
        Admit dipoles, for which n = 2, as readily as poles.

    Returns
    -------
    Bands
        `measured` has `wavelength` (m) and `power` (the field's unit squared times m2). Also `split.wavelength`,
        `noise_wavelength` and `depths` (m), and `noise_level` (the field's unit).
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.6))
    bands = grid_bands(extended, magnetic=magnetic, monitor=monitor.part(0.6, 1))
    note_spectrum(bands, monitor, split=True)
    return bands


@job("directionalspectrum")
def directional_spectrum(
    grid: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Directions:
    """The spectrum seen by direction.

        rose(strike) = sum(k^2 P(k)) over the waves whose crests have that strike

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.

    Returns
    -------
    Directions
        `strikes` lists the dominant ones (degrees) with their strengths, and `bands_toward(azimuth)` is the
        spectrum along one axis.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.6))
    return Directions(grid_periodogram(extended, monitor=monitor.part(0.6, 1)))
