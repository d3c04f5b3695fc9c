"""Prints the errors of the regional field on the published two-sphere profile, for every filter, as Markdown."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

from fieldsift.core.base.lattice import Array
from fieldsift.core.base.profile import Profile
from fieldsift.core.design.fir.design import FirRecipe, Method
from fieldsift.core.profiles.separation import ProfileSettings, separate
from fieldsift.core.profiles.spectrum import ProfileSpectrum

PRINTED_BEST = (3.101, 0.989)
FIRS = {"Minimax": Method.REMEZ, "Chebyshev nodes": Method.NODES, "Hanning": Method.HANNING}
FROM_THE_DATA = {
    "Default": ProfileSettings(),
    "Matched": ProfileSettings(matched=True),
    "Optimal": ProfileSettings(matched=False),
    **{name: ProfileSettings(FirRecipe(method)) for name, method in FIRS.items()},
}
# Length and spacing in metres, and the noise in um/s2.
LINES = [
    (30_000, 250, 0.0),
    (40_000, 100, 0.0),
    (50_000, 500, 0.0),
    (64_000, 1000, 0.0),
    (100_000, 200, 0.0),
    (100_000, 200, 0.5),
    (100_000, 1000, 0.0),
    (200_000, 500, 0.0),
    (400_000, 1000, 0.0),
]


def sphere(x: Array, depth: float, radius: float) -> Array:
    """Gravity in um/s2 for a density contrast of 500 kg/m3."""
    return 1e6 * 6.6743e-11 * 4 / 3 * np.pi * radius**3 * 500 * depth / (x * x + depth * depth) ** 1.5


def model(length: float, spacing: float, noise: float) -> tuple[ProfileSpectrum, Array]:
    """The observed profile's spectrum, and the true regional field."""
    x = np.linspace(-length / 2, length / 2, round(length / spacing) + 1)
    deep = sphere(x, 12_000, 5000)
    observed = deep + sphere(x, 1000, 500) + np.random.default_rng(0).normal(0, noise, len(x))
    return ProfileSpectrum.of(Profile.of(x, observed)), deep


def errors(spectrum: ProfileSpectrum, deep: Array, settings: ProfileSettings) -> tuple[float, float]:
    error = separate(spectrum, settings).regional - deep
    return float(np.abs(error).max()), float(np.sqrt(np.mean(error**2)))


def print_table(header: list[str], rows: list[list[Any]]) -> None:
    for row in [[*header], ["---"] * len(header), *rows]:
        cells = (f"{cell[0]:.2f} / {cell[1]:.2f}" if isinstance(cell, tuple) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |")
    print()


def main() -> int:
    print("Largest / rms error in um/s2. Printed: Chebyshev 3.101 / 0.989, Hanning 6.266 / 2.115.\n")
    rows: list[list[Any]] = []
    missed = 0
    for length, spacing, noise in LINES:
        spectrum, deep = model(length, spacing, noise)
        found = [errors(spectrum, deep, settings) for settings in FROM_THE_DATA.values()]
        missed += not np.less(found[0], PRINTED_BEST).all()
        rows.append([length // 1000, spacing, f"{noise:g}", f"{spectrum.split.wavelength / 1000:.1f}", *found])
    print_table(["Length (km)", "Spacing (m)", "Noise", "Split (km)", *FROM_THE_DATA], rows)

    print("At the published cut-off of 0.025 pi (80 samples), on 100 km, with no denoising.\n")
    rows = []
    for spacing in (100, 200, 500):
        spectrum, deep = model(100_000, spacing, 0)
        for taps in (101, 401):
            given = [
                ProfileSettings(FirRecipe(method, taps), wavelength=80 * spacing, denoise=False)
                for method in FIRS.values()
            ]
            rows.append([spacing, taps, *(errors(spectrum, deep, settings) for settings in given)])
    print_table(["Spacing (m)", "Taps", *FIRS], rows)
    print(f"The default beats both printed errors on {len(LINES) - missed} of {len(LINES)} lines.")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
