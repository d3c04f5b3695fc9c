"""Grids random squares of a survey from every second line, and scores the rest beside GMT's minimum curvature.

    scripts/benchmark withheld_lines LINES.csv [--side 6000] [--squares 12] [--seed 1]

GMT is given the better of two tensions in each square, by looking at the answer. The figures in docs/gridding.md are
for the Osborne aeromagnetic survey (Geoscience Australia, as prepared by Fatiando a Terra).
"""

from __future__ import annotations

import argparse
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy import ndimage

from ..core.base.grid import Grid
from ..core.base.lattice import Array
from ..core.base.monitor import SILENT
from ..core.base.readings import Readings
from ..core.gridding.placing import Placed, place
from ..core.gridding.scaled import ScaledSurvey
from ..core.io.points.reading import read_points
from ..core.jobs.gridding import grid_points


def alternate_lines(square: Readings) -> tuple[Readings, Readings, float]:
    """The lines that are given, those that are withheld, and their spacing. Ties are in neither."""
    survey = ScaledSurvey.of(Placed(square), expects_lines=True)
    sites = survey.sites(np.zeros(len(square)), with_heights=False)
    line, angle, on_lines = np.asarray(sites.line), sites.line_angle or 0.0, ~sites.is_tie
    across = np.bincount(line, sites.xy @ np.array([-np.sin(angle), np.cos(angle)])) / np.bincount(line)
    places = np.unique(across[line[on_lines]])
    # The parts of one line are much less than a spacing apart.
    rank = np.cumsum(np.diff(places, prepend=places[0]) > 0.4)[np.searchsorted(places, across[line[on_lines]])]
    lines = square.take(on_lines)
    return lines.take(rank % 2 == 0), lines.take(rank % 2 == 1), survey.sampling.spacing


def random_squares(
    placed: Placed, side: float, count: int, seed: int
) -> Iterator[tuple[Array, Readings, Readings, int]]:
    """Each one's centre, its given lines, the withheld ones away from its edges, and a cell for its grid."""
    generator, half = np.random.default_rng(seed), side / 2
    for _ in range(count):
        centre = generator.uniform(placed.xy.min(axis=0) + half, placed.xy.max(axis=0) - half)
        given, withheld, spacing = alternate_lines(placed.readings.take(np.abs(placed.xy - centre).max(axis=1) < half))
        is_inner = np.maximum(abs(withheld.x - centre[0]), abs(withheld.y - centre[1])) < 0.85 * half
        yield centre, given, withheld.take(is_inner), max(round(spacing / 4), 1)


def sampled(grid: Grid, readings: Readings) -> Array:
    return ndimage.map_coordinates(grid.values, grid.cell_places(readings.x, readings.y), mode="nearest")


def gmt_error(given: Readings, withheld: Readings, extent: Array, cell: float, folder: Path) -> float:
    np.savetxt(folder / "given.txt", np.column_stack([given.x, given.y, given.values]))
    np.savetxt(folder / "withheld.txt", np.column_stack([withheld.x, withheld.y]))
    region, errors = ["-R" + "/".join(f"{edge:.0f}" for edge in extent), f"-I{cell:g}", "-Vq"], []

    def gmt(*words: str, fed: bytes | None = None) -> bytes:
        return subprocess.run(["gmt", *words], input=fed, check=True, stdout=subprocess.PIPE, cwd=folder).stdout

    for tension in (0, 0.25):
        gmt("surface", *region, f"-T{tension}", "-Gsurface.nc", fed=gmt("blockmean", "given.txt", *region))
        found = np.array(gmt("grdtrack", "withheld.txt", "-Gsurface.nc", "-Z").split(), float)
        errors.append(float(np.sqrt(np.mean(np.square(found - withheld.values)))))
    return min(errors)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("lines", type=Path)
    parser.add_argument("--side", type=float, default=6000.0, help="of a square, in metres")
    parser.add_argument("--squares", type=int, default=12)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    placed = place(read_points(options.lines), "", needs_height=False, forgives_strays=False, monitor=SILENT)
    half, ratios, covered = options.side / 2, [], []
    for centre, given, withheld, cell in random_squares(placed, options.side, options.squares, options.seed):
        extent = cell * np.round((centre[:, None] + [-half, half]).ravel() / cell)
        gridded = grid_points(given, cell=cell, extent=extent.tolist(), blanking=options.side, monitor=SILENT)
        misses = sampled(gridded.grid, withheld) - withheld.values
        with tempfile.TemporaryDirectory() as folder:
            ratios.append(np.sqrt(np.mean(misses**2)) / gmt_error(given, withheld, extent, cell, Path(folder)))
        covered.append(np.mean(np.abs(misses) < 2 * sampled(gridded.uncertainty, withheld)))
        print(
            f"{centre[0]:9.0f} {centre[1]:9.0f}  {ratios[-1]:.2f} of GMT's error, {covered[-1]:.0%} covered", flush=True
        )
    print(f"geometric mean {np.exp(np.mean(np.log(ratios))):.2f}, from {min(ratios):.2f} to {max(ratios):.2f}")
    print(f"within twice the uncertainty: {np.mean(covered):.0%}, from {min(covered):.0%} to {max(covered):.0%}")


if __name__ == "__main__":
    main()
