"""Writes samples/sounding_line.csv: twelve made-up soundings across a buried valley with a fault on its east side.

The layers are soil, laterite that pinches out eastwards, clay, and bedrock. Positions are in EPSG:32750.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ... import core

HALF_AB = np.array([1.5, 2, 3, 4, 6, 8, 10, 10, 15, 20, 30, 40, 50, 50, 70, 100, 140, 200])
HALF_MN = np.repeat([0.4, 2, 8], [7, 6, 5])
DISTANCES = np.array([0, 50, 110, 160, 210, 270, 320, 370, 420, 480, 540, 600])
LATERITE = np.array([7, 7.5, 7, 6, 6, 5, 4, 2.5, 1.2, 0, 0, 0])
CLAY = np.array([11, 12, 15, 21, 29, 36, 40, 41, 16, 15, 14, 15])
NOISE = 0.03


def main() -> None:
    generator, rows = np.random.default_rng(1), ["sounding,easting,northing,elevation,AB/2,MN/2,rho"]
    for number, (distance, laterite, clay) in enumerate(zip(DISTANCES, LATERITE, CLAY), 1):
        resistivities = generator.lognormal(np.log([220, 800, 35, 2500]), [0.2, 0.06, 0.04, 0.1])
        thicknesses = [generator.lognormal(0.5, 0.1), max(laterite, 1e-6), clay]
        curve = core.sounding_curve(HALF_AB, resistivities, thicknesses, half_mn=HALF_MN)
        curve *= generator.lognormal(0, NOISE, len(curve))
        elevation = 312 - distance / 100 - 4 * np.exp(-(((distance - 330) / 140) ** 2))
        place = f"VES{number},{500_000 + 0.96 * distance:.0f},{7_000_000 + 0.28 * distance:.0f},{elevation:.1f}"
        rows += [f"{place},{ab:g},{mn:g},{rho:.4g}" for ab, mn, rho in zip(HALF_AB, HALF_MN, curve)]
    (Path(__file__).parents[2] / "samples" / "sounding_line.csv").write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
