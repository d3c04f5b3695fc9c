"""Times the grid tools from file to file inside a running QGIS, beside GMT and harmonica."""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from scipy import fft

from ..core.grid import Array, Georeference, Grid, Lattice
from ..core.io.grids.ground import spatial_reference
from ..core.io.grids.raster_writer import write_grid
from . import peers

CELL, HEIGHT = 100.0, 500.0
UPWARD = ("upward", {"HEIGHT": HEIGHT})
FILTERS: dict[str, tuple[str, dict[str, Any]]] = {
    "chebyshev, cut-off given": ("chebyshev", {"WAVELENGTH": 5000}),
    "chebyshev, cut-off chosen": ("chebyshev", {}),
    "elliptical, window given": ("elliptical", {"ROTATION": 30, "DU": 0.15, "DV": 2}),
    "elliptical, strike given": ("elliptical", {"STRIKE": 60}),
    "elliptical, all chosen": ("elliptical", {"RECIPE": 3}),
    "directionalcosine, strike given": ("directionalcosine", {"STRIKE": 60}),
    "directionalcosine, strike chosen": ("directionalcosine", {}),
    "decorrugate, direction given": ("decorrugate", {"AZIMUTH": 90}),
    "decorrugate, direction chosen": ("decorrugate", {}),
    "butterworth": ("butterworth", {"WAVELENGTH": 5000}),
    "rtp": ("rtp", {"INCLINATION": -50, "DECLINATION": 12}),
    "denoise": ("denoise", {}),
}


def survey(side: int) -> Array:
    """A window on a random field with sources at three depths, under a little noise."""
    random, period = np.random.default_rng(1), fft.next_fast_len(side + side // 8, True)
    k = 2 * np.pi * np.hypot(fft.fftfreq(period)[:, None], fft.rfftfreq(period), dtype=np.float32)
    spectrum = fft.rfft2(random.standard_normal((period, period), np.float32), workers=-1)
    spectrum *= sum(size * np.exp(np.maximum(-depth * k, -40)) for size, depth in ((30, 4), (900, 40), (30_000, 300)))
    values = fft.irfft2(spectrum, (period, period), workers=-1)[:side, :side]
    return values + 0.1 * random.standard_normal(values.shape, np.float32)


def with_round_outline(values: Array) -> Array:
    axis = np.linspace(-1, 1, len(values), dtype=np.float32)
    radius = np.hypot(axis[:, None], axis)
    return np.where(radius > np.quantile(radius[::8, ::8], 0.8), np.float32(np.nan), values)


def write_geotiff(path: Path, values: Array) -> Path:
    transform = (500_000 - CELL * len(values) / 2, CELL, 0, 7_000_000, 0, -CELL)
    place = Georeference(transform, spatial_reference("EPSG:32750").ExportToWkt(), -99999.0)
    write_grid(Grid(values, Lattice.north_up(CELL), place), path)
    return path


def measure(source: Path, jobs: list[tuple[str, dict[str, Any]]], repeats: int) -> dict[str, Any]:
    """Times and memory from a fresh QGIS."""
    command = [sys.executable, "-m", f"{__package__}.timed_runs", json.dumps([str(source), jobs, repeats])]
    # QGIS keeps compiled modules from one start to the next. Here they go beside the grid, not into the checkout.
    cached = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(source.parent / "compiled")}
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, env=cached).stdout)


def row(*cells: object) -> None:
    print(
        "| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )


def beside_the_peers(folder: Path, values: Array, whole: Path, repeats: int) -> None:
    netcdf, result = peers.write_netcdf(folder / "whole.nc", values, CELL), folder / "result.nc"
    gmt = np.median([peers.gmt_fft(netcdf, result, f"-C{HEIGHT}", "-N+a") for _ in range(repeats)])
    row("Run", "Seconds", "Over GMT's", "Peak GB", "First run, seconds")
    row("gmt grdfft -C500 -N+a", gmt, 1.0, "", "")
    seconds, peak = peers.harmonica(netcdf, result, f"harmonica.upward_continuation(padded, {HEIGHT})")
    row("harmonica", seconds, seconds / gmt, peak / 1e9, "")
    outlined = write_geotiff(folder / "round.tif", with_round_outline(values))
    for name, source, job in (
        ("upward", whole, UPWARD),
        ("upward, a fifth outside a round outline", outlined, UPWARD),
        ("separate, both grids, no report", whole, ("separate", {"RESIDUAL": str(folder / "residual.tif")})),
    ):
        found = measure(source, [job], repeats)
        row(name, found["seconds"][0], found["seconds"][0] / gmt, found["bytes"] / 1e9, found["first"])
    print(f"\nLoading the plugin: {found['loading']:.3f} s\n")


def beside_upward(whole: Path, repeats: int) -> None:
    upward, *others = measure(whole, [UPWARD, *FILTERS.values()], repeats)["seconds"]
    row("Filter", "Seconds", "Over upward's")
    for name, seconds in zip(FILTERS, others):
        row(name, seconds, seconds / upward)
    print()


def growth(folder: Path, side: int, repeats: int) -> None:
    row("Cells a side", "Seconds", "Growth", "Peak GB", "Growth")
    before = None
    for scale in (10**-0.5, 1, 10**0.5):
        cells = round(side * scale)
        found = measure(write_geotiff(folder / "scaled.tif", survey(cells)), [UPWARD], repeats)
        now = np.array([found["seconds"][0], found["bytes"] / 1e9])
        times = ("", "") if before is None else now / before
        row(cells, now[0], times[0], now[1], times[1])
        before = now


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--side", type=int, default=4096, help="cells each way")
    parser.add_argument("--repeats", type=int, default=5, help="runs of which the median time is taken")
    parser.add_argument("--only", choices=["peers", "filters", "growth"], help="one of the three tables")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder, values = Path(name), survey(options.side)
        whole = write_geotiff(folder / "whole.tif", values)
        measure(whole, [UPWARD], 1)
        if options.only in (None, "peers"):
            beside_the_peers(folder, values, whole, options.repeats)
        if options.only in (None, "filters"):
            beside_upward(whole, options.repeats)
        if options.only in (None, "growth"):
            growth(folder, options.side, options.repeats)


if __name__ == "__main__":
    main()
