"""What a user should be told about a spectrum, and about the optimal filter made from it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.monitor import Monitor
from ..fourier.spectra.bands import Bands

if TYPE_CHECKING:
    from .optimal import Design

# Noise seldom holds more of a survey's energy than this.
_MUCH_REMOVED = 0.05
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


def note_design(design: Design, monitor: Monitor) -> None:
    if abs(design.filter.log_lambda) > 700:
        monitor.warn(f"Lambda is exp({design.filter.log_lambda:.6g}), beyond the range of numbers.")
    if design.half_gain_wavelength is None:
        monitor.warn(
            "The filter passes every wavelength: the grid has almost no random noise, or the criterion is lax."
            if design.passes_most
            else "The filter stops every wavelength: the criterion is too strict, or the signal is too weak."
        )
    if design.is_swamped:
        monitor.warn("The result holds more interference than signal. Choose Wiener, or a stricter criterion.")


def note_denoising(design: Design, monitor: Monitor) -> None:
    if design.share_removed > _MUCH_REMOVED:
        monitor.warn(
            f"The filter takes out {100 * design.share_removed:.0f} % of the field's energy. Check the map of what "
            "was removed; if it shows geology, give the noise level, or ask for a smaller depth or order."
        )
