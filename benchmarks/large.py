"""Time and peak memory of a tool on a large grid, in scratch files and in memory, and how far the results differ.

scripts/benchmark large [--size COLUMNS ROWS] [--memory GB] [--ragged] [--tool ID] [--scratch-only] [NAME=VALUE...]
Peak memory is read from /proc, so this needs Linux.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr

_CELL = 100.0
_WAVES = 40
_ROWS_AT_ONCE = 256
_NODATA = -99999.0
_ALL_THE_MACHINE_HAS = 1e6


def write_survey(path: Path, width: int, height: int, ragged: bool) -> None:
    """Waves from four cells long to the grid's own size, under noise. A ragged survey has bays, lakes and specks."""
    random = np.random.default_rng(1)
    lengths = np.geomspace(4, max(width, height), _WAVES)
    down, across = (
        np.cos(2 * np.pi * (np.arange(n)[:, None] / lengths * random.uniform(0.3, 1, _WAVES) + random.random(_WAVES)))
        for n in (height, width)
    )
    down, across = (down * 100 * (lengths / lengths[-1]) ** 0.7).astype(np.float32), across.T.astype(np.float32)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), width, height, 1, gdal.GDT_Float32, ["BIGTIFF=YES"])
    dataset.SetGeoTransform((500_000 - width * _CELL / 2, _CELL, 0, height * _CELL, 0, -_CELL))
    crs = osr.SpatialReference()
    crs.SetLocalCS("Local grid")
    crs.SetLinearUnits("metre", 1)
    dataset.SetProjection(crs.ExportToWkt())
    band = dataset.GetRasterBand(1)
    band.SetNoDataValue(_NODATA)
    x = np.linspace(-1, 1, width, dtype=np.float32)
    for top in range(0, height, _ROWS_AT_ONCE):
        values = down[top : top + _ROWS_AT_ONCE] @ across
        values += 0.2 * random.random(values.shape, np.float32)
        if ragged:
            y = np.linspace(-1, 1, height, dtype=np.float32)[top : top + _ROWS_AT_ONCE, None]
            outside = x**2 + y**2 + 0.1 * np.sin(23 * x) * np.sin(19 * y) + 0.01 * np.sin(310 * x) > 0.95
            values[outside | (np.sin(11 * x) * np.sin(7 * y) > 0.99)] = _NODATA
            values.flat[random.integers(0, values.size, values.size // 100_000)] = _NODATA
        band.WriteArray(values, 0, top)
        band.FlushCache()


def difference(first: Path, second: Path) -> float:
    """The largest difference, over the second grid's standard deviation."""
    datasets = [gdal.Open(str(path)) for path in (first, second)]
    largest, sums, (width, height) = 0.0, np.zeros(3), (datasets[0].RasterXSize, datasets[0].RasterYSize)
    for top in range(0, height, _ROWS_AT_ONCE):
        one, other = (each.ReadAsArray(0, top, width, min(_ROWS_AT_ONCE, height - top)) for each in datasets)
        largest = max(largest, float(np.abs(one - other).max()))
        measured = other[other != _NODATA].astype(float)
        sums += measured.size, measured.sum(), measured @ measured
    return largest / float(np.sqrt(sums[2] / sums[0] - (sums[1] / sums[0]) ** 2))


def measure(tool_id: str, parameters: dict[str, Any], output: str) -> dict[str, float]:
    """Run a tool in this process, which must be a fresh one."""
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    from ..scripts.headless import loaded_plugin, running_qgis
    from .timed_runs import memory

    with running_qgis(), loaded_plugin() as provider:
        tool, feedback = provider.algorithm(tool_id).create(), QgsProcessingFeedback()
        parameters = {**parameters, tool.destinationParameterDefinitions()[0].name(): output}
        own, moves, processor = memory("VmRSS"), [time.perf_counter()], time.process_time()
        feedback.progressChanged.connect(lambda _: moves.append(time.perf_counter()))
        tool.run(parameters, QgsProcessingContext(), feedback, {}, False)
        moves.append(time.perf_counter())
        return {
            "seconds": moves[-1] - moves[0],
            "CPU seconds": time.process_time() - processor,
            "GB above QGIS": (memory("VmHWM") - own) / 1e9,
            "longest pause in progress (s)": float(np.diff(moves).max()),
        }


def in_fresh_qgis(title: str, *arguments: Any) -> dict[str, float]:
    command = [sys.executable, "-m", f"{__package__}.large", "--measure", json.dumps(arguments)]
    figures = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.splitlines()[-1])
    print(f"{title}:", ", ".join(f"{value:.3g} {name}" for name, value in figures.items()), flush=True)
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, nargs=2, default=[16_000, 16_000], metavar=("COLUMNS", "ROWS"))
    parser.add_argument("--memory", type=float, default=1.0)
    parser.add_argument("--ragged", action="store_true")
    parser.add_argument("--tool", default="derivative")
    parser.add_argument("--scratch-only", action="store_true")
    parser.add_argument("--measure", help=argparse.SUPPRESS)
    parser.add_argument("settings", nargs="*", metavar="NAME=VALUE")
    options = parser.parse_args()
    if options.measure:
        print(json.dumps(measure(*json.loads(options.measure))))
        return
    with tempfile.TemporaryDirectory(prefix="fieldsift-large-") as folder:
        survey, streamed, whole = (Path(folder) / f"{name}.tif" for name in ("survey", "streamed", "whole"))
        write_survey(survey, options.size[0], options.size[1], options.ragged)
        given = {"INPUT": str(survey), **dict(setting.split("=", 1) for setting in options.settings)}
        within = in_fresh_qgis("In scratch files", options.tool, {**given, "MEMORY": options.memory}, str(streamed))
        if not options.scratch_only:
            free = in_fresh_qgis("In memory", options.tool, {**given, "MEMORY": _ALL_THE_MACHINE_HAS}, str(whole))
            print(f"Ratio of times: {within['seconds'] / free['seconds']:.2f}")
            print(f"Largest difference: {difference(streamed, whole):.1e} of the standard deviation")


if __name__ == "__main__":
    main()
