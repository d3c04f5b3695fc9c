"""Runs tools, and turns their grids, points and reports into small pictures."""

from __future__ import annotations

import base64
import io
import re
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingProvider,
    QgsVectorLayer,
)

from ... import core
from ...algorithms.data.grids import style_of
from ...algorithms.display.plots import draw_map, map_unit
from ...core.base.geometry.reprojection import reprojected
from ...core.base.lattice import Array
from ...core.maps.colours import ColourScale, Style
from ...core.maps.relief import Sun, relief
from ..manual_commands import ROOT, like_a_checkout, shell_script

SAMPLES, PICTURES = ROOT / "samples", ROOT / "docs" / "pictures"
# The width of a page's text in pixels, and enough colours for a shaded map in under 100 kB.
_WIDTH = 760
_COLOURS = 128
_DOTS_AN_INCH = 76


class Points(NamedTuple):
    x: Array
    y: Array
    values: Array
    crs: str


@dataclass(frozen=True)
class Panel:
    """A map. With `points`, the grid is a grey backdrop. Those of a layer's file are coloured by its `column`."""

    title: str
    grid: core.Grid | Path | str
    points: Points | Path | str | None = None
    column: str = "depth"
    label: str = "Depth (m)"
    size: float = 16


@dataclass(frozen=True)
class Studio:
    provider: QgsProcessingProvider
    folder: Path

    def run(self, tool: str, *outputs: str, **parameters: Any) -> dict[str, Any]:
        """Run a tool, with each of `outputs` in a file of its own."""
        algorithm = self.provider.algorithm(tool).create()
        values = {name: self._as_parameter(value) for name, value in parameters.items()}
        for name in outputs or ["OUTPUT"]:
            extension = algorithm.parameterDefinition(name).defaultFileExtension()
            values[name] = str(self._new_path(extension))
        return dict(algorithm.run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0])

    def grid(self, tool: str, source: core.Grid | Path, **parameters: Any) -> core.Grid:
        return core.read_grid(self.run(tool, INPUT=source, **parameters)["OUTPUT"])

    def follow(self, example: str) -> Path:
        """Run the commands of a worked example, and return the folder of their results."""
        script = shell_script(ROOT / "docs" / "examples" / f"{example}.md")
        subprocess.run(["bash", "-c", script], cwd=like_a_checkout(self.folder), check=True, stdout=subprocess.DEVNULL)
        return self.folder / "output"

    def _new_path(self, extension: str) -> Path:
        return Path(tempfile.mkdtemp(dir=self.folder), f"result.{extension}")

    def _as_parameter(self, value: Any) -> Any:
        if isinstance(value, core.Grid):
            core.write_grid(value, path := self._new_path("tif"))
            return str(path)
        return str(value) if isinstance(value, Path) else value


def save_maps(name: str, *panels: Panel, columns: int = 0) -> None:
    grids = [each.grid if isinstance(each.grid, core.Grid) else core.read_grid(each.grid) for each in panels]
    columns = columns or len(panels)
    # A lone map would be too tall at the page's whole width.
    rows, width = -(-len(panels) // columns), _WIDTH / _DOTS_AN_INCH * (0.6 if columns == 1 else 1)
    # An inch of each row is left for its title, its axis and its colour bar.
    height = rows * (0.85 * width / columns * min(grids[0].size[0] / grids[0].size[1], 1.1) + 1.1)
    figure = Figure(figsize=(width, height), dpi=_DOTS_AN_INCH, constrained_layout=True)
    for place, (panel, grid) in enumerate(zip(panels, grids), 1):
        axes = figure.add_subplot(rows, columns, place)
        if panel.points is None:
            draw_map(axes, panel.title, grid, style_of(grid), grid.unit)
        else:
            _draw_points(axes, panel, grid)
    save_figure(name, figure)


def save_figure(name: str, figure: Figure) -> None:
    FigureCanvasAgg(figure).print_png(image := io.BytesIO())
    save_image(name, Image.open(image))


def save_from_report(name: str, report: Path | str, numbers: Sequence[int] = (0,)) -> None:
    """Some of a report's own figures, counted from 0, one above another."""
    encoded = re.findall(r'src="data:image/png;base64,([^"]+)"', Path(report).read_text(encoding="utf-8"))
    images = [Image.open(io.BytesIO(base64.b64decode(encoded[number]))) for number in numbers]
    sheet, top = Image.new("RGB", (max(each.width for each in images), sum(each.height for each in images)), "white"), 0
    for image in images:
        sheet.paste(image, (0, top))
        top += image.height
    save_image(name, sheet)


def save_image(name: str, image: Image.Image) -> None:
    image = image.convert("RGB")
    image.thumbnail((_WIDTH, 2 * _WIDTH), Image.Resampling.LANCZOS)
    PICTURES.mkdir(exist_ok=True)
    image.quantize(_COLOURS, Image.Quantize.MEDIANCUT, kmeans=3, dither=Image.Dither.NONE).save(
        PICTURES / f"{name}.png", optimize=True
    )
    print(f"{name}.png: {(PICTURES / f'{name}.png').stat().st_size / 1000:.0f} kB")


def _draw_points(axes: Axes, panel: Panel, grid: core.Grid) -> None:
    points = panel.points if isinstance(panel.points, Points) else _read_points(str(panel.points), panel.column)
    (x, y), values = reprojected(points.x, points.y, points.crs, grid.crs), points.values
    metres, length_unit = map_unit(grid)
    reach = np.divide(grid.size[::-1], 2 * metres)
    shades = relief(grid, ColourScale.of(grid.values, Style.GREY, equalised=False), Sun())
    axes.imshow(shades, extent=(-reach[0], reach[0], -reach[1], reach[1]), alpha=0.45)
    east, north = np.divide(grid.to_metres(x, y), metres)
    low, high = np.nanmin(values), np.nanmax(values)
    edge = "black" if panel.size > 8 else "none"
    dots = axes.scatter(
        east, north, panel.size, values, cmap="turbo", vmin=low, vmax=high, edgecolors=edge, linewidths=0.3
    )
    axes.figure.colorbar(
        dots, ax=axes, label=panel.label, orientation="horizontal", shrink=0.8, aspect=30
    ).ax.locator_params(nbins=5)
    axes.set(title=panel.title, xlabel=length_unit)


def _read_points(path: Path | str, column: str) -> Points:
    """Every vertex of a layer."""
    layer = QgsVectorLayer(str(path), "points", "ogr")
    rows = [(at.x(), at.y(), row[column]) for row in layer.getFeatures() for at in row.geometry().vertices()]
    x, y, values = np.array(rows, float).T
    return Points(x, y, values, layer.crs().toWkt())
