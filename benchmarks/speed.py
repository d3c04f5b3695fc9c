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

from ..core.base.geometry.ground import spatial_reference
from ..core.base.grid import Grid
from ..core.base.lattice import Array, Georeference, Lattice
from ..core.io.grids.raster_writer import write_grid
from ..core.runtime.threads import cores
from . import peers

CELL, HEIGHT = 100.0, 500.0
SAMPLES = Path(__file__).parents[1] / "samples"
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
    "decorrugate, stripes sought in vain": ("decorrugate", {}),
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


def measure(source: Path, jobs: list[tuple[str, dict[str, Any]]], rounds: int) -> dict[str, Any]:
    """Times and memory from a fresh QGIS."""
    command = [sys.executable, "-m", f"{__package__}.timed_runs", json.dumps([str(source), jobs, rounds])]
    # QGIS keeps compiled modules from one start to the next. Here they go beside the grid, not into the checkout.
    cached = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(source.parent / "compiled")}
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE, env=cached).stdout)


def row(*cells: object) -> None:
    print(
        "| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )


def reported_separation(folder: Path) -> tuple[str, dict[str, Any]]:
    return "separate", {"RESIDUAL": str(folder / "residual.tif"), "REPORT": str(folder / "report.html")}


def beside_the_peers(folder: Path, side: int, rounds: int) -> None:
    values = survey(side)
    whole = write_geotiff(folder / "whole.tif", values)
    outlined = write_geotiff(folder / "round.tif", with_round_outline(values))
    netcdf, result = peers.write_netcdf(folder / "whole.nc", values, CELL), folder / "result.nc"
    gmt = np.median([peers.gmt_fft(netcdf, result, f"-C{HEIGHT}", "-N+a") for _ in range(rounds)])
    row(f"{side} cells a side", "First run, s", "Over GMT's", "Repeat, s", "Over GMT's", "Peak GB")
    row("gmt grdfft -C500 -N+a", gmt, 1.0, "", "", "")
    seconds, peak = peers.harmonica([(netcdf, result, f"harmonica.upward_continuation(padded, {HEIGHT})")])
    row("harmonica", seconds, seconds / gmt, "", "", peak / 1e9)
    for name, source, job in (
        ("upward", whole, UPWARD),
        ("upward, a fifth outside a round outline", outlined, UPWARD),
        ("separate, both grids, no report", whole, ("separate", {"RESIDUAL": str(folder / "residual.tif")})),
        ("separate, both grids and the report", whole, reported_separation(folder)),
    ):
        found = measure(source, [job], rounds)
        (first,), (repeat,) = found["first"], found["repeat"]
        row(name, first, first / gmt, repeat, repeat / gmt, found["bytes"] / 1e9)
    print()


def starting(folder: Path, rounds: int) -> None:
    small = write_geotiff(folder / "small.tif", survey(256))
    # The first start compiles the plugin.
    found = [measure(small, [UPWARD], rounds) for _ in range(2)][-1]
    imports = found["cold"] - found["first"][0]
    print(f"Loading the plugin: {found['loading']:.2f} s. Imports in the first tool after that: {imports:.2f} s.\n")


def beside_upward(folder: Path, side: int, rounds: int) -> None:
    whole = write_geotiff(folder / "whole.tif", survey(side))
    upward, *others = measure(whole, [UPWARD, *FILTERS.values()], rounds)["first"]
    row("Filter", "First run over upward's")
    for name, seconds in zip(FILTERS, others):
        row(name, seconds / upward)
    print()


def growth(folder: Path, side: int, rounds: int) -> None:
    sides = [round(side * scale) for scale in (10**-0.5, 1, 10**0.5)]
    found = [measure(write_geotiff(folder / "scaled.tif", survey(cells)), [UPWARD], rounds) for cells in sides]
    row("Cells a side", "Growth in time", "Growth in memory")
    for smaller, larger, before, after in zip(sides, sides[1:], found, found[1:]):
        row(f"{smaller} to {larger}", after["first"][0] / before["first"][0], after["bytes"] / before["bytes"])


def beside_busy_programs(folder: Path, rounds: int) -> None:
    jobs = [
        UPWARD,
        reported_separation(folder),
        ("denoise", {"ADAPTIVE": True}),
        ("euler", {"SOLUTIONS": str(folder / "sources.gpkg")}),
        ("basement", {}),
        ("gridpoints", {"INPUT": str(SAMPLES / "stations.csv")}),
        ("vesinvert", {"INPUT": str(SAMPLES / "sounding.csv"), "MODEL": str(folder / "model.csv")}),
    ]
    whole = write_geotiff(folder / "small.tif", survey(512) / 10)
    idle = measure(whole, jobs, rounds)["first"]
    rivals = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in range(cores())]
    try:
        busy = measure(whole, jobs, rounds)["first"]
    finally:
        for rival in rivals:
            rival.kill()
    row("Tool", "Idle, s", "With a busy program on each core, over that")
    for (name, _), alone, shared in zip(jobs, idle, busy):
        row(name, alone, shared / alone)
    print()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sides", type=int, nargs="+", default=[1024, 4096], help="the last is for filters and growth")
    parser.add_argument("--rounds", type=int, default=5, help="runs of which the median time is taken")
    parser.add_argument("--only", choices=["peers", "filters", "busy", "growth"], help="one kind of table")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        starting(folder, options.rounds)
        if options.only in (None, "peers"):
            for side in options.sides:
                beside_the_peers(folder, side, options.rounds)
        if options.only in (None, "filters"):
            beside_upward(folder, options.sides[-1], options.rounds)
        if options.only in (None, "busy"):
            beside_busy_programs(folder, options.rounds)
        if options.only in (None, "growth"):
            growth(folder, options.sides[-1], options.rounds)


if __name__ == "__main__":
    main()
