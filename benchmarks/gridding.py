"""Times gridpoints on a survey of lines beside GMT's minimum curvature and harmonica's gradient-boosted sources.

    scripts/benchmark gridding LINES.csv [--cell 50] [--patience 20] [--tenfold]

The table needs columns of longitude and latitude, or easting and northing, of heights, and of values. One packed as
.xz is unpacked first. The figures in docs/gridding.md are for the Osborne aeromagnetic survey (Geoscience Australia, as
prepared by Fatiando a Terra).
"""

from __future__ import annotations

import argparse
import json
import lzma
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from ..core.base.monitor import SILENT
from ..core.base.readings import Readings
from ..core.gridding.placing import place
from ..core.io.points.reading import read_points

# The tool from file to file, with its uncertainty and its report, in a QGIS of its own.
_FIELDSIFT = """
import json, resource, sys, time
from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from fieldsift.scripts.headless import loaded_plugin, running_qgis
with running_qgis(), loaded_plugin() as provider:
    start, busy = time.perf_counter(), time.process_time()
    tool = provider.algorithm("gridpoints")
    tool.run(json.loads(sys.argv[1]), QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    print(time.perf_counter() - start, time.process_time() - busy, resource.getrusage(0).ru_maxrss * 1024)
"""
# One source to a block two cells wide, ten cells down. Compiling is not timed.
_HARMONICA = """
import resource, sys, time, warnings
import harmonica, numpy, verde
warnings.simplefilter("ignore")
x, y, height, values = numpy.load(sys.argv[1])
cell = float(sys.argv[2])
def gridded(part):
    sources = harmonica.EquivalentSourcesGB(damping=10, depth=10 * cell, block_size=2 * cell, random_state=0)
    sources.fit((x[part], y[part], height[part]), values[part])
    region = verde.get_region((x[part], y[part]))
    return sources.grid(verde.grid_coordinates(region, spacing=cell, extra_coords=height.max()))
gridded(numpy.argsort(numpy.hypot(x - x[0], y - y[0]))[:500])
start, busy = time.perf_counter(), time.process_time()
gridded(slice(None))
print(time.perf_counter() - start, time.process_time() - busy, resource.getrusage(0).ru_maxrss * 1024)
"""


def measured(*command: object, limit: float | None = None) -> list[float]:
    """Seconds, seconds of processor time and peak bytes, as a command prints them."""
    printed = subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, timeout=limit).stdout
    return [float(word) for word in printed.split()[-3:]]


def fieldsift(source: Path, cell: float, folder: Path) -> list[float]:
    outputs = {"OUTPUT": "grid.tif", "UNCERTAINTY": "uncertainty.tif", "REPORT": "report.html"}
    parameters = {"INPUT": str(source), "CELL": cell, **{name: str(folder / file) for name, file in outputs.items()}}
    return measured(sys.executable, "-c", _FIELDSIFT, json.dumps(parameters))


def gmt(readings: Readings, cell: float, folder: Path) -> list[float]:
    """blockmean and surface, from text that is already projected."""
    np.savetxt(folder / "points.txt", np.column_stack([readings.x, readings.y, readings.values]), "%.2f")
    ends = [end(axis / cell) * cell for axis in (readings.x, readings.y) for end in (np.min, np.max)]
    region = [f"-R{'/'.join(str(round(end / cell) * cell) for end in ends)}", f"-I{cell}", "-Vq"]
    start, before = time.perf_counter(), os.times()
    means = subprocess.run(["gmt", "blockmean", "points.txt", *region], check=True, stdout=subprocess.PIPE, cwd=folder)
    subprocess.run(["gmt", "surface", *region, "-T0.25", "-Gsurface.nc"], input=means.stdout, check=True, cwd=folder)
    return [time.perf_counter() - start, sum(os.times()[2:4]) - sum(before[2:4])]


def harmonica(readings: Readings, cell: float, folder: Path, limit: float) -> list[float]:
    np.save(folder / "points.npy", np.array([readings.x, readings.y, readings.height, readings.values]))
    return measured(os.environ["PEERS_PYTHON"], "-c", _HARMONICA, folder / "points.npy", cell, limit=limit)


def tenfold(readings: Readings, target: Path) -> Path:
    """Five by two copies of the survey, mirrored so that the field runs on across the joins."""
    lines = np.unique(np.zeros(len(readings)) if readings.line is None else readings.line, return_inverse=True)[1]
    x, y = readings.x - readings.x.min(), readings.y - readings.y.min()
    with target.open("w") as file:
        file.write("line,x,y,value\n")
        for copy, (column, row) in enumerate(np.ndindex(5, 2)):
            east, north = (n * v.max() + (v.max() - v if n % 2 else v) for n, v in ((column, x), (row, y)))
            table = np.column_stack([lines + copy * (lines.max() + 1), east, north, readings.values])
            np.savetxt(file, table, "%d,%.1f,%.1f,%.8g")
    return target


def show(name: str, figures: list[float], own: list[float] | None = None) -> None:
    memory = f"{figures[2] / 1e9:6.2f} GB" if len(figures) > 2 else ""
    print(f"{name:28} {figures[0]:7.1f} s {figures[1]:7.1f} s of processor time {memory}", flush=True)
    if own is not None:
        print(f"    FieldSift takes {own[0] / figures[0]:.2f} times as long", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("lines", type=Path)
    parser.add_argument("--cell", type=float, default=50.0, help="in metres")
    parser.add_argument("--patience", type=float, default=20, help="stop harmonica at this many times our time")
    parser.add_argument("--tenfold", action="store_true", help="also grid a survey ten times the size")
    options = parser.parse_args()
    given = read_points(options.lines, height=True)
    readings = place(given, "", needs_height=True, forgives_strays=False, monitor=SILENT).readings
    print(f"{len(readings):,} readings, cells of {options.cell:g} m")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = options.lines.resolve()
        if source.suffix == ".xz":
            (source := folder / source.stem).write_bytes(lzma.decompress(options.lines.read_bytes()))
        show("FieldSift", own := fieldsift(source, options.cell, folder))
        show("GMT", gmt(readings, options.cell, folder), own)
        try:
            if options.patience > 0:
                show("harmonica", harmonica(readings, options.cell, folder, options.patience * own[0]), own)
        except subprocess.TimeoutExpired as stop:
            print(f"harmonica had not finished after {stop.timeout:.0f} s, {options.patience:g} times FieldSift's time")
        if options.tenfold:
            large = fieldsift(tenfold(readings, folder / "tenfold.csv"), options.cell, folder)
            show("FieldSift, ten times over", large)
            print(f"    {large[0] / own[0]:.1f} times the time, and {large[2] / own[2]:.1f} times the memory")


if __name__ == "__main__":
    main()
