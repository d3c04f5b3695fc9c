"""The power spectrum over a layer of fractal magnetisation or density (Maus, Gordon and Fairhead).

    P = C k^(n - exponent) exp(-2 k top) (1 + exp(-2 x) - 2 exp(-x) M(x)),   x = k thickness

n is 1 for magnetics and -1 for gravity. M is the Matern correlation of order (1 + exponent) / 2: it says how alike the
layer is at its top and at its base, at the scale of the wave.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import special

from ...base.lattice import Array

# 0 is uncorrelated. Published exponents of the crust lie from about 1.5 to 5.
EXPONENTS = np.linspace(0.0, 6.0, 25)
# ln(k thickness), from where the layer is a thin sheet to where its base adds under 1e-8.
_LOG_X = np.linspace(-11.0, 3.0, 281)


@lru_cache(maxsize=1)
def _table() -> Array:
    x, order = np.exp(_LOG_X), (1 + EXPONENTS[:, None]) / 2
    matern = 2 ** (1 - order) / special.gamma(order) * x**order * special.kv(order, x)
    return np.log(np.expm1(-x) ** 2 + 2 * np.exp(-x) * np.maximum(1 - matern, 0))


def log_shapes(wavenumbers: Array, thicknesses: Array, *, magnetic: bool) -> Array:
    """ln P of a layer whose top is at 0, for each of `EXPONENTS`, each thickness and each wavenumber."""
    log_x = np.log(np.outer(thicknesses, wavenumbers))
    finite = np.array([np.interp(log_x, _LOG_X, row) for row in _table()])
    return finite + ((1 if magnetic else -1) - EXPONENTS)[:, None, None] * np.log(wavenumbers)
