"""A grid's spectrum, by wavelength and by direction."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..design.doubts import note_spectrum
from ..fourier.directional_spectrum import Directions
from ..fourier.edges import Edges
from ..fourier.grid_spectrum import bands_of, centred_spectrum, grid_periodogram
from ..fourier.spectra.bands import Bands
from ..maps.colours import Style
from .job import job, named
from .strikes import chosen_strike


@dataclass(frozen=True, eq=False)
class GridSpectrum(Bands):
    """`plane` is log10 of the 2-D power spectrum, as a grid in cycles per kilometre, if it was asked for."""

    plane: Grid | None = None


@dataclass(frozen=True, eq=False)
class StrikeSpectra(Directions):
    """With the spectra `along` one `strike`, in degrees, and `across` it."""

    strike: float
    along: Bands
    across: Bands


@job("spectrum")
def power_spectrum(
    grid: Grid,
    *,
    magnetic: bool = False,
    plane: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> GridSpectrum:
    """The radially averaged power spectrum, fitted with sources at depth (Spector and Grant, 1970).

        P(k) = floor + sum(a_j k^n exp(-2 z_j k))

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    magnetic : bool
        Admit dipoles, for which n = 2, as readily as poles.
    plane : bool
        Also give the 2-D spectrum, as the grid `plane`.

    Returns
    -------
    Bands
        `measured` has `wavelength` (m) and `power` (the field's unit squared times m2). Also `split.wavelength`,
        `noise_wavelength` and `depths` (m), and `noise_level` (the field's unit).
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.6))
    measured = grid_periodogram(extended, monitor=monitor.part(0.6, 1))
    rings = bands_of(measured, magnetic=magnetic)
    picture = None
    if plane:
        picture = named(
            centred_spectrum(measured), "2-D spectrum", "SPECTRUM_2D", unit="log10 power", style=Style.FIELD
        )
    bands = GridSpectrum(rings.measured, rings.cell, magnetic, plane=picture)
    note_spectrum(bands, monitor, split=True)
    monitor.chose("SPLIT_WAVELENGTH", bands.split.wavelength)
    monitor.chose("NOISE_WAVELENGTH", bands.noise_wavelength)
    monitor.chose("REGIONAL_DEPTH", bands.depths[0])
    monitor.chose("LOCAL_DEPTH", bands.depths[1])
    monitor.chose("NOISE_LEVEL", bands.noise_level)
    return bands


@job("directionalspectrum")
def directional_spectrum(
    grid: Grid,
    strike: float | None = None,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> StrikeSpectra:
    """The spectrum seen by direction.

        rose(strike) = sum(k^2 P(k)) over the waves whose crests have that strike

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    strike : float, optional
        Along and across which to take the spectra (degrees). By default, the strongest.

    Returns
    -------
    Directions
        `strikes` lists the dominant ones (degrees) with their strengths, and `bands_toward(azimuth)` is the
        spectrum along one axis.
    """
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.6))
    directions = Directions(grid_periodogram(extended, monitor=monitor.part(0.6, 1)))
    strike = chosen_strike(strike, lambda: directions, monitor)
    along, across = directions.bands_toward(strike), directions.bands_toward(strike - 90)
    for name, bands in (("ALONG", along), ("ACROSS", across)):
        monitor.chose(f"{name}_SPLIT_WAVELENGTH", bands.split.wavelength)
        monitor.chose(f"{name}_NOISE_WAVELENGTH", bands.noise_wavelength)
    return StrikeSpectra(directions.measured, strike, along, across)
