"""What counts as noise in a search for sources. Too little would let its ripples pass for geology."""

from __future__ import annotations

import math

import numpy as np

from ...fourier.spectra.bands import Bands
from ...fourier.spectra.model import Source, SourceSpectrum

# Once specks are filled in it, noise looks like sources shallower than this many cells. Beyond this share of the
# variance they are geology on coarse cells.
_UNRESOLVED, _LARGEST_SHARE = 0.9, 0.05


def signal_and_noise(bands: Bands, order: int, cell: float) -> tuple[SourceSpectrum, SourceSpectrum]:
    """The two spectra for a derivative of this order, where `cell` is the longer side of one."""
    rings, sources = bands.measured, bands.fitted.sources
    shallow = tuple(source for source in sources if 0 < source.depth < _UNRESOLVED * cell)
    energy = SourceSpectrum(shallow).power(rings.wavenumber) @ rings.count if shallow else 0.0
    is_noise = energy < _LARGEST_SHARE * (rings.power @ rings.count)
    deepest = max(source.depth for source in sources)
    signal, noise = bands.signal_and_noise(min(_UNRESOLVED * cell, deepest) if is_noise else 0.0, order)
    # Whatever is left at Nyquist is aliased, and no better than noise.
    left = float(signal.power(np.array([math.pi / cell]))[0])
    return signal, SourceSpectrum((*noise.sources, Source(0.0, max(left, 1e-300))))
