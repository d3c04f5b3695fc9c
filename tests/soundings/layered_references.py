"""Apparent resistivity by methods that use no digital filter."""

import numpy as np
from scipy.special import j1

PUBLISHED_FIRST = -2.49755783
PUBLISHED = [
    *(8.71075663e-4, -1.75748465e-3, 1.08050294e-2, 1.83972571e-2, 1.58855859e-1, 6.74392833e-1, 1.77716573),
    *(-2.39433088, 9.58362434e-1, -2.56053493e-1, 6.78092380e-2, -1.80587706e-2, 4.12298983e-3, -5.80097500e-4),
]


def images(top, bottom):
    """The strengths and depths of a source's images in a layer of unit thickness."""
    reflection = (bottom - top) / (bottom + top)
    order = np.arange(1, int(32 / (1 - abs(reflection))))
    return 2 * reflection**order, 2.0 * order


def ideal_two_layers(top, bottom, spacings, p=0.0):
    """Ideal Schlumberger, or with p, ideal dipoles."""
    strengths, depths = images(top, bottom)
    sums = []
    for r in spacings:
        squared = r * r / (r * r + depths**2)
        sums.append(np.sum(strengths * squared * np.sqrt(squared) * (1 - 3 * p * (1 - squared))))
    return top * (1 + np.array(sums))


def four_electrodes(top, bottom, layouts):
    """From the potentials themselves, for positions (A, B, M, N) in the plane as complex numbers."""
    strengths, depths = images(top, bottom)
    values = []
    for a, b, m, n in layouts:
        pairs = [(1, abs(m - a)), (-1, abs(n - a)), (-1, abs(m - b)), (1, abs(n - b))]
        reflected = sum(sign / np.sqrt(r * r + depths**2) for sign, r in pairs)
        values.append(top * (1 + np.sum(strengths * reflected) / sum(sign / r for sign, r in pairs)))
    return np.array(values)


def transform(resistivities, thicknesses, wavenumbers):
    """By reflection coefficients, rather than Pekeris's recurrence."""
    value = resistivities[-1] + 0 * wavenumbers
    for rho, h in zip(resistivities[-2::-1], thicknesses[::-1]):
        echo = (value - rho) / (value + rho) * np.exp(-2 * wavenumbers * h)
        value = rho * (1 + echo) / (1 - echo)
    return value


def by_quadrature(resistivities, thicknesses, spacings):
    """Ideal Schlumberger from Stefanescu's integral, summed directly."""
    nodes, weights = np.polynomial.legendre.leggauss(10)
    values = []
    for r in spacings:
        width = min(2 / r, 0.5 / thicknesses[0])
        edges = np.r_[0, np.geomspace(1e-7, 1, 30) * width, np.arange(2 * width, 16 / thicknesses[0], width)]
        halves = np.diff(edges)[:, None] / 2
        k = edges[:-1, None] + halves * (nodes + 1)
        excess = transform(resistivities, thicknesses, k) - resistivities[0]
        values.append(resistivities[0] + r * r * np.sum(halves * weights * excess * j1(k * r) * k))
    return np.array(values)
