"""The terrain correction's speed and accuracy, beside harmonica's prisms: scripts/benchmark terrain

The DEM is made up: 30 m cells over 60 km, with a fractal relief like that of steep hills. harmonica sums every cell in
reach as a prism, for a few of the stations, and its time is scaled to them all. So that the two describe the same
ground, its nearest 11 by 11 cells are cut into smaller prisms on the bilinear surface.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy import fft, ndimage

from .. import core
from ..core.base.lattice import Array
from ..core.base.monitor import SILENT

CELL, CELLS, RADIUS, DENSITY = 30.0, 2048, 20_000.0, 2670.0
_HARMONICA = """
import sys, time
import harmonica, numpy as np
from scipy import ndimage
given = np.load(sys.argv[1])
dem, cell, radius, density = given["dem"], *given["settings"]
def attraction(rows, columns, heights, size, station):
    x, y, level = (columns - station[1]) * cell, (rows - station[0]) * cell, station[2]
    half = size * cell / 2
    bottoms, tops = np.minimum(heights, level), np.maximum(heights, level)
    prisms = np.column_stack([x - half, x + half, y - half, y + half, bottoms, tops])
    densities = np.where(heights > level, -density, density)
    return harmonica.prism_gravity(([0.0], [0.0], [level]), prisms, densities, "g_z")[0]
attraction(np.ones(1), np.ones(1), np.ones(1), 1, (0, 0, 0))
rows, columns = np.indices(dem.shape)
fine = np.reshape(np.meshgrid(*[(np.arange(11 * 15) + 0.5) / 15 - 5.5] * 2), (2, -1))
for station in given["stations"]:
    own = np.round(station[:2])
    is_far = np.maximum(abs(rows - own[0]), abs(columns - own[1])) > 5
    far = is_far & (np.hypot(rows - station[0], columns - station[1]) * cell <= radius)
    near, cells = fine + own[:, None], (rows[far], columns[far], dem[far])
    start, cpu = time.perf_counter(), time.process_time()
    total = attraction(*cells, 1, station)
    times = time.perf_counter() - start, time.process_time() - cpu
    print(total + attraction(*near, ndimage.map_coordinates(dem, near, order=1), 1 / 15, station), *times)
"""


def hills(generator: np.random.Generator) -> Array:
    wavenumber = np.hypot(fft.fftfreq(CELLS, CELL)[:, None], fft.rfftfreq(CELLS, CELL))
    heights = fft.irfft2(fft.rfft2(generator.normal(size=(CELLS, CELLS))) / (wavenumber**2 + 1 / 12_000**2))
    return 2000 + 350 * (heights - heights.mean()) / heights.std()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stations", type=int, default=3000)
    parser.add_argument("--compared", type=int, default=20, help="how many of them harmonica computes")
    options, generator = parser.parse_args(), np.random.default_rng(1)
    heights = hills(generator)
    dem = core.Grid.from_array(heights, CELL)
    rows, columns = generator.uniform(RADIUS / CELL, CELLS - 1 - RADIUS / CELL, (2, options.stations))
    level = ndimage.map_coordinates(heights, [rows, columns], order=1)
    x, y = dem.transform[0] + (columns + 0.5) * CELL, dem.transform[3] - (rows + 0.5) * CELL
    start, cpu = time.perf_counter(), time.process_time()
    stations = core.Readings(x, y, -0.2 * level, level)
    found = core.bouguer_anomaly(stations, dem=dem, radius=RADIUS, curvature=False, latitude=0, monitor=SILENT).terrain
    print(f"FieldSift: {time.perf_counter() - start:.1f} s, {time.process_time() - cpu:.1f} s of CPU")
    print(f"The {options.stations:,} corrections run from {found.min():.1f} to {found.max():.1f} mGal.")
    with tempfile.TemporaryDirectory() as folder:
        path, compared = Path(folder, "terrain.npz"), np.column_stack([rows, columns, level])[: options.compared]
        np.savez(path, dem=heights, settings=[CELL, RADIUS, DENSITY], stations=compared)
        command = [os.environ["PEERS_PYTHON"], "-c", _HARMONICA, str(path)]
        printed = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    expected, seconds, cpu_seconds = np.array(printed.split(), float).reshape(-1, 3).T
    whole = options.stations * seconds.mean(), options.stations * cpu_seconds.mean()
    print(f"harmonica, scaled from {len(expected)} stations: {whole[0]:,.0f} s, {whole[1]:,.0f} s of CPU")
    error = found[: len(expected)] - expected
    print(f"They differ by {np.sqrt(np.mean(error**2)):.3f} mGal rms, and {np.abs(error).max():.3f} at most.")


if __name__ == "__main__":
    main()
