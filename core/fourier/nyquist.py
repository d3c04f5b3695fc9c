"""A filter's response on the waves of an FFT, with no jump at the Nyquist wavenumber.

A wave two cells long runs both ways at once, so the FFT's waves wrap round there. A response that depends on direction,
such as reduction to the pole or a horizontal derivative, jumps at that seam. The jump turns every step or spike in the
data into one-cell stripes that run far along the rows or columns. So towards the seam, each wave's response is blended
with that of its mirror image. Responses that do not jump are left exactly as they are.
"""

from __future__ import annotations

import numpy as np

from ..base.lattice import Array
from . import fft
from .edges import Extended
from .filters.base import Filter

# Blending starts at this share of the Nyquist wavenumber, a wavelength of 3.3 cells. Stripes then die out within three
# cells of a step. A later start leaves longer ones, and an earlier one blurs the anomalies of shallow sources.
_BLEND_FROM = 0.6
# A jump below this share of the response is rounding: ten times that of single precision.
_LEAST_JUMP = 1e-6


class SampledResponse:
    """R + m (R at the mirror image - R), where the share m rises from 0 to a half at a seam at which R jumps."""

    def __init__(self, applied: Filter, extended: Extended, dtype: np.dtype) -> None:
        self._applied = applied
        self._lattice = extended.grid.lattice
        self._per_row, self._per_column = fft.half_plane_phases(extended.values.shape, dtype)
        # A grid with no margin is taken as periodic by the user, who then expects the plain FFT.
        has_margin = extended.values.shape != extended.grid.shape
        along = np.linspace(-np.pi, np.pi, 257)
        seam = np.full_like(along, np.pi)
        with np.errstate(over="ignore", invalid="ignore"):
            self._blend_rows = has_margin and _differ(self._at(seam, along), self._at(-seam, along))
            self._blend_columns = has_margin and _differ(self._at(along, seam), self._at(along, -seam))

    def on(self, columns: slice) -> Array:
        """The response for these columns of the half plane, one column to a row."""
        per_column = self._per_column[columns, None]
        height = len(self._per_row)
        response = np.broadcast_to(self._at(self._per_row, per_column), (len(per_column), height))
        if height % 2 == 0:
            nyquist = slice(height // 2, height // 2 + 1)
            other_way = self._at(-self._per_row[nyquist], per_column)
            if (response[:, nyquist] != other_way).any():
                response = response.copy()
                response[:, nyquist] = (response[:, nyquist] + other_way) / 2
        if self._blend_rows:
            first = int(_BLEND_FROM * height / 2) + 1
            band = slice(first, height - first + 1)
            response = response.copy()
            response[:, band] += _mirror_share(self._per_row[band]) * (response[:, band][:, ::-1] - response[:, band])
        if self._blend_columns and per_column.max() > _BLEND_FROM * np.pi:
            # A real filter's response at (row, -column) is the conjugate of that at (-row, column).
            mirrored = np.conj(response.take(-np.arange(height), axis=1))
            response = response + _mirror_share(per_column) * (mirrored - response)
        return response

    def _at(self, per_row: Array, per_column: Array) -> Array:
        return self._applied.response(self._lattice.wavenumbers(per_row, per_column))


def _differ(one: Array, other: Array) -> bool:
    return bool(np.any(np.abs(one - other) > _LEAST_JUMP * np.max(np.abs(one))))


def _mirror_share(phase: Array) -> Array:
    """A half at the seam, falling smoothly to nothing."""
    from_seam = np.minimum((1 - np.abs(phase) / np.pi) / (1 - _BLEND_FROM), 1)
    return (1 - np.sin(np.pi / 2 * from_seam)) / 2
