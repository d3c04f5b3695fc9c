"""The density or susceptibility that a level layer must have to give a field."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.constants import GRAVITATIONAL_CONSTANT
from ..base.errors import require_between, require_positive
from ..base.grid import Grid
from ..base.lattice import Array, Wavenumbers
from ..base.monitor import SILENT, Monitor
from ..design.doubts import note_spectrum
from ..design.optimal import design_denoising, note_denoising
from ..design.tradeoff import Waves
from ..fourier.edges import Extended
from ..fourier.edges.prepared import design_copy
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Filter
from ..fourier.filters.magnetic import ReduceToPole
from ..fourier.grid_spectrum import grid_bands
from ..fourier.spectra.bands import Bands

# mGal for each metre of a slab of 1 kg/m3.
_SLAB = 2 * math.pi * GRAVITATIONAL_CONSTANT * 1e5
# Every rock's density is under this in g/cm3, and far over it in kg/m3.
_LEAST_DENSITY = 10.0


@dataclass(frozen=True, eq=False)
class ApparentProperty:
    """The contrast with the survey's median rock, in a layer whose `top` and `thickness` are in metres."""

    grid: Grid
    top: float
    thickness: float


@dataclass(frozen=True)
class _FromLayer(Filter):
    """scale k^order / (1 - exp(-k thickness)), with its limit at zero where it has one."""

    scale: float
    order: int
    thickness: float

    def response(self, k: Wavenumbers) -> Array:
        radial = np.where(k.radial > 0, k.radial, 1)
        gain = self.scale * radial**self.order / -np.expm1(-radial * min(self.thickness, 1e12))
        at_zero = self.scale / self.thickness if self.order else self.scale * math.isinf(self.thickness)
        return np.where(k.radial > 0, gain, at_zero)


def note_background_density(density: float, monitor: Monitor) -> None:
    if 0 < density < _LEAST_DENSITY:
        monitor.warn(
            f"The background (BACKGROUND) of {density:g} is added as kg/m3. If it is in g/cm3, give {1000 * density:g}."
        )


def layer_density(
    extended: Extended, top: float | None = None, thickness: float | None = None, monitor: Monitor = SILENT
) -> ApparentProperty:
    """From mGal to kg/m3. By default the layer reaches down to the depth of the regional sources."""
    bands = grid_bands(extended, monitor=monitor.part(0, 0.2))
    top = _top(bands, top)
    thickness = max(bands.depths[0] - top, 2 * bands.cell) if thickness is None else thickness
    return _mapped(extended, bands, _FromLayer(1 / _SLAB, 1, thickness), top, thickness, monitor)


def layer_susceptibility(
    extended: Extended,
    to_pole: ReduceToPole,
    intensity: float,
    top: float | None = None,
    thickness: float | None = None,
    monitor: Monitor = SILENT,
) -> ApparentProperty:
    """From nT to SI, in a main field of `intensity` nT. By default the layer has no base."""
    require_positive("The field's intensity", intensity)
    bands, thickness = grid_bands(extended, monitor=monitor.part(0, 0.2)), math.inf if thickness is None else thickness
    return _mapped(
        extended, bands, to_pole * _FromLayer(2 / intensity, 0, thickness), _top(bands, top), thickness, monitor
    )


def _top(bands: Bands, given: float | None) -> float:
    """Spectral depths are upper limits, so by default the top lies halfway to the shallowest."""
    top = min(source.depth for source in bands.signal_and_noise()[0].sources) / 2 if given is None else given
    require_between("The depth to the top", top, 0, 1e7)
    return top


def _mapped(
    extended: Extended, bands: Bands, inverse: Filter, top: float, thickness: float, monitor: Monitor
) -> ApparentProperty:
    require_between("The thickness", thickness, 1e-3, math.inf)
    grid = design_copy(extended).grid
    note_spectrum(bands, monitor, split=False)
    # The design's other doubts are about criteria, which the user does not choose here.
    downward = design_denoising(bands, Waves.of_grid(grid.shape, grid.lattice), depth=top)
    note_denoising(downward, monitor)
    (result,) = apply_filters(extended, [downward.filter * inverse], monitor=monitor.part(0.3, 1))
    return ApparentProperty(result - float(np.nanmedian(result.values)), top, thickness)
