"""The one place that Fourier transforms come from. scipy's keep single precision, where numpy's before 2.0 do not."""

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
    "fft",
    "fft2",
    "fftfreq",
    "fftshift",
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
