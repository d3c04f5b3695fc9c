"""What a user should be told about a spectrum."""

from __future__ import annotations

from ..base.monitor import Monitor
from ..fourier.spectra.bands import Bands

NO_BREAK = (
    "The spectrum shows no true break between regional and local, so the split is a convention. Move it if the "
    "geology calls for it."
)


def note_spectrum(bands: Bands, monitor: Monitor, *, split: bool) -> None:
    """Say so if the spectrum has no signal, or no break where one is wanted."""
    if bands.is_flat:
        monitor.warn("The spectrum is flat, like that of pure noise. Check the grid and the band.")
    elif split and not bands.split.is_break:
        monitor.warn(NO_BREAK)
