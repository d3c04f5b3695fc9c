"""What the jobs that design an optimal filter share: the spectrum before the design, and the record after it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from ..base.grid import Grid
from ..base.monitor import Monitor
from ..base.units import conversion_factor
from ..cleaning.preparation import prepare
from ..design.optimal import Design, Settings
from ..design.tradeoff import Criterion, Waves
from ..fourier.edges import Edges, Extended
from ..fourier.edges.prepared import design_copy
from ..fourier.grid_spectrum import grid_bands
from ..fourier.spectra.bands import Bands
from ..fourier.spectra.model import SourceSpectrum, Spectrum


class DesignProblem(NamedTuple):
    """A checked and extended grid, its fitted spectrum, the waves that ratios sum over, and the settings for them."""

    extended: Extended
    bands: Bands
    waves: Waves
    settings: Settings


def design_problem(grid: Grid, settings: Settings, edges: Edges, check: bool, monitor: Monitor) -> DesignProblem:
    """Check, extend and measure a grid. Any samples among the settings are converted to its unit."""
    if settings.criterion == Criterion.WIENER and settings.value is not None:
        monitor.warn("RATIO is not used by the Wiener criterion, which takes no value. Change CRITERION to use one.")
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.75))
    bands = grid_bands(extended, magnetic=settings.magnetic, monitor=monitor.part(0.75, 0.93))
    undamaged = design_copy(extended).grid
    waves = Waves.of_grid(undamaged.shape, undamaged.lattice, monitor.part(0.93, 1))
    signal = _in_unit(settings.signal, grid.unit, monitor)
    interference = _in_unit(settings.interference, grid.unit, monitor)
    return DesignProblem(extended, bands, waves, replace(settings, signal=signal, interference=interference))


def _in_unit(known: Any, unit: str, monitor: Monitor) -> Any:
    if not isinstance(known, Grid) or conversion_factor(known.unit, unit) in (None, 1):
        return known
    monitor.info(f"The sample is in {known.unit}, and is converted to {unit}.")
    return known.in_unit(unit)


def record_design(design: Design, monitor: Monitor, split: float | None = None) -> None:
    """Report the spectra, lambda, the two ratios and the cut-off, or an adaptive `split`, as the job's choices."""
    if not design.shares_fit:
        monitor.chose("SIGNAL_SPECTRUM", _formula(design.filter.signal))
        monitor.chose("INTERFERENCE_SPECTRUM", _formula(design.filter.interference))
    monitor.chose("LAMBDA_USED", design.filter.lambda_)
    monitor.chose("NOISE_RATIO", design.noise_ratio)
    monitor.chose("DISTORTION", design.distortion)
    why = "metres, where the gain is one half" if split is None else "metres"
    monitor.chose("WAVELENGTH_USED", split or design.cutoff_wavelength, why)


def _formula(spectrum: Spectrum) -> str:
    if not isinstance(spectrum, SourceSpectrum) or not spectrum.sources:
        return "tabulated"
    terms = []
    for source in spectrum.sources:
        dipole_factor = "k^2 " if source.exponent else ""
        terms.append(f"{source.power:.4g} {dipole_factor}exp(-2 k {source.depth:.4g})")
    return " + ".join(terms)
