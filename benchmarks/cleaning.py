"""Adds known spikes and stripes to the grids named on the command line, and prints what is found, as Markdown.

With `--speed` it prints the time of the check for damage beside that of an upward continuation.
"""

from __future__ import annotations

import sys
import time
from functools import partial
from pathlib import Path
from typing import Callable

import numpy as np
from scipy import fft

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import SILENT, Monitor
from fieldsift.core.cleaning.preparation import checked
from fieldsift.core.cleaning.stripes.search import find_layout
from fieldsift.core.fourier.directional_spectrum import angle_between
from fieldsift.core.jobs.cleaning import despike
from fieldsift.core.jobs.importing import import_grid
from fieldsift.core.jobs.transforms import upward_continuation

WINDOWS = 100
SPIKES = 20
AZIMUTHS = (0, 20, 55, 90, 110, 160)
# As shares of the grid's standard deviation.
SPIKE_HEIGHTS = (0.1, 1.0)
LEVEL_ERRORS = (0.03, 0.1)


def alarms(grid: Grid, random: np.random.Generator) -> int:
    """How many of the grid and its random windows get a warning from the check."""
    windows = [grid.values]
    for _ in range(WINDOWS):
        height, width = (random.integers(min(24, n), n + 1) for n in grid.shape)
        top, left = random.integers(grid.shape[0] - height + 1), random.integers(grid.shape[1] - width + 1)
        windows.append(grid.values[top : top + height, left : left + width])
    count = 0
    for window in windows:
        said: list[str] = []
        checked(Grid(window, grid.lattice), True, Monitor(warn=said.append))
        count += bool(said)
    return count


def spikes_removed(grid: Grid, share: float, random: np.random.Generator) -> str:
    """Of spikes one, two and three cells wide, how many lose at least 70 % of their height."""
    height, removed = share * np.nanstd(grid.values), 0
    measured = np.argwhere(np.isfinite(grid.values))
    for width in (1, 2, 3):
        values, places = grid.values.copy(), measured[random.choice(len(measured), SPIKES)]
        for row, column in places:
            values[row : row + width, column : column + width] += height * random.choice([-1, 1])
        left = despike(grid.with_values(values), monitor=SILENT)[0].values - grid.values
        removed += np.count_nonzero(np.abs(left[tuple(places.T)]) < 0.3 * height)
    return f"{100 * removed / (3 * SPIKES):.0f} %"


def stripes_found(grid: Grid, share: float, random: np.random.Generator) -> str:
    """How often the direction is right to a degree and, of those, the spacing to 3 %."""
    east, north = grid.cell_centres()
    spacing, directions, spacings = 4.5 * max(grid.lattice.spacing), 0, 0
    for azimuth in AZIMUTHS:
        across = east * np.cos(np.radians(azimuth)) - north * np.sin(np.radians(azimuth))
        places = np.arange(across.min(), across.max() + spacing, spacing)
        errors = random.normal(0, share * np.nanstd(grid.values), len(places))
        lines = find_layout(grid + np.interp(across, places, errors)).lines
        if lines is not None and angle_between(lines.azimuth, azimuth) <= 1:
            directions += 1
            spacings += abs((lines.spacing or 0) / spacing - 1) < 0.03
    return f"{directions}, {spacings}"


def print_findings(paths: list[str]) -> None:
    header = ["Grid", "False alarms", "Spikes as given"]
    header += [f"Spikes of {share:g} sd" for share in SPIKE_HEIGHTS]
    header += [f"Stripes of {share:g} sd" for share in LEVEL_ERRORS]
    print("| " + " | ".join(header) + " |\n" + "|---" * len(header) + "|")
    for path in paths:
        grid, random = import_grid(path, monitor=SILENT), np.random.default_rng(0)
        cells = [Path(path).stem, alarms(grid, random), len(despike(grid, monitor=SILENT)[1])]
        cells += [spikes_removed(grid, share, random) for share in SPIKE_HEIGHTS]
        cells += [stripes_found(grid, share, random) for share in LEVEL_ERRORS]
        print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def least_times(job: Callable[[], object], rounds: int) -> str:
    times = []
    for _ in range(rounds):
        start = time.perf_counter(), time.process_time()
        job()
        times.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    return "{:.1f} ({:.1f})".format(*1000 * np.min(times, axis=0))


def print_speed() -> None:
    print("| Cells a side | Check, ms (of CPU) | Upward continuation in memory, ms (of CPU) |\n|---|---|---|")
    for side in (1024, 4096):
        k = np.hypot(fft.fftfreq(side)[:, None], fft.rfftfreq(side)).astype(np.float32)
        noise = np.random.default_rng(0).standard_normal((side, side), np.float32)
        grid = Grid.from_array(fft.irfft2(fft.rfft2(noise) * np.exp(-20 * k) / (k + 1e-3)), 100)
        check = least_times(partial(checked, grid), 5)
        print(f"| {side} | {check} | {least_times(partial(upward_continuation, grid, check=False), 2)} |")


if __name__ == "__main__":
    if sys.argv[1:] == ["--speed"]:
        print_speed()
    else:
        print_findings(sys.argv[1:])
