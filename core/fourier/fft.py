"""The one place that Fourier transforms come from. scipy's keep single precision, where numpy's before 2.0 do not."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import DTypeLike
from scipy.fft import (
    dct,
    fft,
    fft2,
    fftfreq,
    fftshift,
    idct,
    ifft,
    ifft2,
    ifftshift,
    irfft,
    irfft2,
    next_fast_len,
    rfft,
    rfft2,
    rfftfreq,
    set_workers,
)

__all__ = [
    "dct",
    "fast_shape",
    "fft",
    "fft2",
    "fftfreq",
    "fftshift",
    "filter_periodic",
    "half_plane_phases",
    "idct",
    "ifft",
    "ifft2",
    "ifftshift",
    "irfft",
    "irfft2",
    "next_fast_len",
    "rfft",
    "rfft2",
    "rfftfreq",
    "set_workers",
]


def half_plane_phases(shape: Sequence[int], dtype: DTypeLike = float) -> tuple[np.ndarray, np.ndarray]:
    """The radians by which the waves of `rfft2` advance from row to row, and from column to column."""
    return (2 * np.pi * fftfreq(shape[0])).astype(dtype), (2 * np.pi * rfftfreq(shape[1])).astype(dtype)


def fast_shape(rows: int, columns: int) -> tuple[int, int]:
    """The smallest shape at least this large on which real transforms are quick."""
    return next_fast_len(rows, True), next_fast_len(columns, True)


def filter_periodic(values: np.ndarray, gains: np.ndarray) -> np.ndarray:
    """inverse FFT(gains FFT(values)) over the last two axes, for small arrays that wrap round.

    `gains` lie on the half plane of `rfft2`. Either argument may be a stack.
    """
    return irfft2(rfft2(values) * gains, values.shape[-2:])
