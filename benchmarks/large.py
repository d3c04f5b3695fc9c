"""Time and peak memory of a tool on a large grid, in scratch files and in memory, and how far the results differ.

scripts/benchmark large [--size COLUMNS ROWS] [--memory GB] [--ragged] [--tool ID] [--scratch-only] [NAME=VALUE...]
`upward` and `derivative` get a field with no noise, and every cell of their result is checked against its closed form.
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
_NOISE = 0.02
_PEAK = 500.0
# The waves run on beyond the grid, where they can only be predicted, so the cells near its edges err most.
_BORDER = 0.05
# Judgements: a misplaced band, a lost panel or a wrapped index would exceed these many times over.
_MOST_RMS_ERROR = 0.05
_MOST_INNER_ERROR = 0.01


class KnownField:
    """A deep point mass under the middle of the grid, and waves amplitude cos(k_x x + a) cos(k_y y + b) all over it.

    Each wave has the one radial wavenumber k = hypot(k_x, k_y), so it falls as exp(-k height). The waves are short and
    the mass fades within the grid, so that what lies beyond the edges hardly counts away from them.
    """

    def __init__(self, width: int, height: int) -> None:
        generator = np.random.default_rng(1)
        lengths = np.geomspace(4, max(min(width, height) / 100, 8), _WAVES)
        self._amplitudes = (lengths / lengths[-1]) ** 0.7
        k_y, k_x = 2 * np.pi / (lengths * _CELL) * generator.uniform(0.3, 1, (2, _WAVES))
        self._y, self._x = (_CELL * (np.arange(cells) - cells / 2) for cells in (height, width))
        self._down = np.cos(np.outer(self._y, k_y) + generator.uniform(0, 2 * np.pi, _WAVES))
        self._across = np.cos(np.outer(self._x, k_x) + generator.uniform(0, 2 * np.pi, _WAVES)).T
        self._k, self._depth = np.hypot(k_y, k_x), _CELL * min(width, height) / 20

    def rows(self, top: int, up: float = 0.0, order: int = 0) -> np.ndarray:
        """A band of the field, or of its first downward derivative, at a height (m)."""
        rows, z = slice(top, top + _ROWS_AT_ONCE), self._depth + up
        squared = np.add.outer(self._y[rows] ** 2 + z**2, self._x**2)
        shape = (3 * z**2 / squared - 1) if order else z
        mass = _PEAK * self._depth**2 * shape / (squared * np.sqrt(squared))
        return mass + (self._down[rows] * self._amplitudes * self._gains(up, order)) @ self._across

    def effect(self, up: float, order: int) -> float:
        """The rms of the waves' derivative, or of the change that continuation makes in them."""
        gains = self._gains(up, order)
        return float(np.linalg.norm(self._amplitudes * (gains if order else 1 - gains)) / 2)

    def _gains(self, up: float, order: int) -> np.ndarray:
        return np.exp(-self._k * up) * self._k**order


def closed_form(tool_id: str, settings: dict[str, str]) -> tuple[float, int] | None:
    """The height and the order of derivative of the tool's result, if `KnownField` can give it."""
    if tool_id == "upward" and settings.keys() <= {"HEIGHT"}:
        return float(settings.get("HEIGHT", 5 * _CELL)), 0
    return (0.0, 1) if tool_id == "derivative" and not settings else None


def write_survey(path: Path, width: int, height: int, ragged: bool, noise: float) -> None:
    """The known field, under noise. A ragged survey has bays, lakes and specks."""
    random, field = np.random.default_rng(2), KnownField(width, height)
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
        values = field.rows(top).astype(np.float32)
        if noise:
            values += noise * random.random(values.shape, np.float32)
        if ragged:
            y = np.linspace(-1, 1, height, dtype=np.float32)[top : top + _ROWS_AT_ONCE, None]
            outside = x**2 + y**2 + 0.1 * np.sin(23 * x) * np.sin(19 * y) + 0.01 * np.sin(310 * x) > 0.95
            values[outside | (np.sin(11 * x) * np.sin(7 * y) > 0.99)] = _NODATA
            values.flat[random.integers(0, values.size, values.size // 100_000)] = _NODATA
        band.WriteArray(values, 0, top)
        band.FlushCache()


def check_values(result: Path, field: KnownField, up: float, order: int, ragged: bool) -> bool:
    """Compare every measured cell with the closed form, and print the errors as shares of the filter's effect."""
    dataset = gdal.Open(str(result))
    width, height = dataset.RasterXSize, dataset.RasterYSize
    inner_columns = slice(round(_BORDER * width), round((1 - _BORDER) * width))
    is_inner_row = np.abs(np.linspace(-0.5, 0.5, height)) < 0.5 - _BORDER
    squares, cells, largest = 0.0, 0, 0.0
    for top in range(0, height, _ROWS_AT_ONCE):
        values = dataset.ReadAsArray(0, top, width, min(_ROWS_AT_ONCE, height - top))
        dataset.FlushCache()
        errors, is_gap = field.rows(top, up, order), values == _NODATA
        errors -= values
        errors[is_gap] = 0
        squares += float(np.vdot(errors, errors))
        cells += errors.size - np.count_nonzero(is_gap)
        inner = errors[is_inner_row[top : top + _ROWS_AT_ONCE], inner_columns]
        largest = max(largest, inner.max(initial=0), -inner.min(initial=0))
    effect = field.effect(up, order)
    rms = (squares / cells) ** 0.5 / effect
    print(f"Error against the closed form, over the filter's effect: rms {rms:.2g} in all {cells:,} measured cells")
    if ragged:
        return rms < _MOST_RMS_ERROR
    print(f"Largest error outside a border of {_BORDER:.0%} of each side: {largest / effect:.2g}")
    return cells == width * height and rms < _MOST_RMS_ERROR and largest / effect < _MOST_INNER_ERROR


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
        settings, field = dict(setting.split("=", 1) for setting in options.settings), KnownField(*options.size)
        known = closed_form(options.tool, settings)
        write_survey(survey, options.size[0], options.size[1], options.ragged, _NOISE if known is None else 0.0)
        given = {"INPUT": str(survey), **settings}
        within = in_fresh_qgis("In scratch files", options.tool, {**given, "MEMORY": options.memory}, str(streamed))
        if known is not None and not check_values(streamed, field, *known, options.ragged):
            sys.exit("The values are wrong.")
        if not options.scratch_only:
            free = in_fresh_qgis("In memory", options.tool, {**given, "MEMORY": _ALL_THE_MACHINE_HAS}, str(whole))
            print(f"Ratio of times: {within['seconds'] / free['seconds']:.2f}")
            print(f"Largest difference: {difference(streamed, whole):.1e} of the standard deviation")


if __name__ == "__main__":
    main()
