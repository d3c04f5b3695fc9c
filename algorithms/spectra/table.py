"""A spectrum as the columns of a table. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import numpy as np

from ...core.base.lattice import Array
from ...core.fourier.spectra.bands import Bands
from ...core.profiles.spectrum import ProfileSpectrum
from ..display.spectrum_plots import CYCLES_PER_KM


def spectrum_columns(bands: Bands) -> dict[str, Array]:
    k = bands.measured.wavenumber
    band = np.select([k < bands.split.wavenumber, k <= bands.noise_wavenumber], ["regional", "local"], "noise")
    return {**_shared_columns(bands), "band": band}


def profile_columns(spectrum: ProfileSpectrum) -> dict[str, Array]:
    """A profile's own columns, some under short names that fit a shapefile, and then those that a grid's has."""
    measured, split = spectrum.measured, spectrum.split
    models = {"regional": split.regional, "local": split.residual, "noise": spectrum.signal_and_noise[1]}
    longer = [measured.wavelength > split.wavelength, measured.wavelength > (spectrum.noise_wavelength or 0)]
    return {
        "cycles_km": measured.wavenumber * CYCLES_PER_KM,
        "wavelength": measured.wavelength,
        "power": measured.power,
        "log_power": np.log10(np.where(measured.power > 0, measured.power, np.nan)),
        **{name: model.log_power(measured.wavenumber) / np.log(10) for name, model in models.items()},
        "band": np.select(longer, ["regional", "local"], "noise"),
        **_shared_columns(spectrum.bands),
    }


def _shared_columns(bands: Bands) -> dict[str, Array]:
    measured = bands.measured
    k = measured.wavenumber
    return {
        "cycles_per_km": k * CYCLES_PER_KM,
        "wavelength_m": measured.wavelength,
        "log10_power": np.log10(np.maximum(measured.power, 1e-300)),
        "log10_fit": bands.fitted.log_power(k) / np.log(10),
        "depth_m": np.array([bands.fitted.apparent_depth(value) for value in k.tolist()]),
        "waves": measured.count,
    }
