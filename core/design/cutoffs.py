"""Chooses the cut-offs of wavelength filters from a grid's spectrum, wherever they are not given."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Callable

from ..base.errors import InputError
from ..base.lattice import Lattice
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Extended
from ..fourier.filters.base import Filter
from ..fourier.filters.passes import Pass, pass_filter
from ..fourier.grid_spectrum import grid_bands
from ..fourier.spectra.bands import Bands
from .fir.design import USUAL, Fir, FirRecipe, Passes, design_fir, nearest_cutoff, require_cutoff, shortfalls
from .optimal import automatic_split


def require_sampled(lattice: Lattice, what: str, wavelength: float) -> None:
    shortest = 2 * min(lattice.spacing)
    if not wavelength >= shortest * (1 - 1e-9):
        raise InputError(
            f"{what} must be at least {shortest:.6g} m, two cells, which is the Nyquist wavelength; not {wavelength:g}."
        )


def design_pass(
    extended: Extended,
    low_pass: Callable[[float], Filter],
    kind: Pass,
    first: float | None,
    second: float | None,
    monitor: Monitor = SILENT,
) -> tuple[Filter, list[float]]:
    """The filter and its cut-offs: by default the regional break and, for a band, where noise takes over."""
    is_band = kind in (Pass.BAND, Pass.REJECT)
    if second is not None and not is_band:
        monitor.warn("SECOND_WAVELENGTH is used only by a band-pass or band-reject filter.")
    bands = lru_cache(lambda: grid_bands(extended, monitor=monitor))
    cutoffs = [bands().split.wavelength if first is None else first]
    if is_band:
        cutoffs.append(bands().noise_wavelength if second is None else second)
    for name, cutoff in zip(("WAVELENGTH", "SECOND_WAVELENGTH"), cutoffs):
        require_sampled(extended.grid.lattice, name, cutoff)
    return pass_filter(low_pass, kind, *sorted(cutoffs)), cutoffs


@dataclass(frozen=True, eq=False)
class GridFir:
    """`bands` is the spectrum, if a cut-off was read from it."""

    fir: Fir
    bands: Bands | None


def design_grid_fir(
    extended: Extended,
    passes: Passes,
    wavelength: float | None,
    second: float | None,
    recipe: FirRecipe = USUAL,
    *,
    magnetic: bool = False,
    monitor: Monitor = SILENT,
) -> GridFir:
    spacing, extent, bands = max(extended.grid.lattice.spacing), max(extended.grid.size), None
    if wavelength is None or (second is None and passes == Passes.BAND):
        try:
            bands = grid_bands(extended, magnetic=magnetic, monitor=monitor)
        except InputError as error:
            raise InputError(f"{error} Or give the cut-off wavelength.") from error
        if wavelength is None:
            wavelength = nearest_cutoff(automatic_split(bands).wavelength, spacing, extent)
        if second is None and passes == Passes.BAND:
            second = _noise_end(bands, wavelength, spacing, extent)
    fir = design_fir(
        spacing, wavelength, recipe, passes=passes, second_wavelength=second, extent=extent, monitor=monitor
    )
    for note in shortfalls(fir, recipe):
        monitor.warn(note)
    return GridFir(fir, bands)


def _noise_end(bands: Bands, wavelength: float, spacing: float, extent: float) -> float:
    require_cutoff("The cut-off wavelength", wavelength, spacing, extent)
    noise = nearest_cutoff(bands.noise_wavelength, spacing)
    if noise > 0.8 * wavelength:
        raise InputError(
            f"Noise takes over at {noise:.4g} m, which leaves no band below {wavelength:.4g} m. Give the band's other "
            "end (SECOND_WAVELENGTH)."
        )
    return noise
