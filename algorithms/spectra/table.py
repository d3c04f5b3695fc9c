"""A spectrum as the columns of a table. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import numpy as np

from ...core.grid import Array
from ...core.spectra.bands import Bands
from ..display.spectrum_plots import CYCLES_PER_KM


def spectrum_columns(bands: Bands) -> dict[str, Array]:
    measured = bands.measured
    k = measured.wavenumber
    return {
        "cycles_per_km": k * CYCLES_PER_KM,
        "wavelength_m": measured.wavelength,
        "log10_power": np.log10(np.maximum(measured.power, 1e-300)),
        "log10_fit": bands.fitted.log_power(k) / np.log(10),
        "depth_m": np.array([bands.fitted.apparent_depth(value) for value in k.tolist()]),
        "waves": measured.count,
        "band": np.select([k < bands.split.wavenumber, k <= bands.noise_wavenumber], ["regional", "local"], "noise"),
    }
