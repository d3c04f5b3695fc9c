"""A map with axes and a colour bar, as a picture file. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.base.errors import InputError
from ...core.base.grid import Grid
from ...core.base.plotting import draw_image
from ...core.maps.colours import ColourScale
from ...core.maps.relief import Sun, relief, thinned
from ..display.fonts import draw_texts_as_written
from ..display.plots import draw_colour_bar
from ..display.report import literal
from ..framework.text import tr

_FORMATS = ("png", "pdf", "svg", "jpg", "jpeg", "tif", "tiff")
_PIXELS, _DOTS_AN_INCH = 2400, 200
# In inches: the map's longer side, and the margins to its left, right, top and bottom.
_SIDE, _LEFT, _RIGHT, _TOP, _BOTTOM = 8.0, 0.7, 0.4, 0.6, 1.4


def save_picture(path: Path, grid: Grid, scale: ColourScale, sun: Sun, title: str, unit: str) -> None:
    try:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure
    except ImportError as error:
        raise InputError(tr("A picture needs the Python package matplotlib, which this QGIS lacks.")) from error
    if path.suffix.lower().lstrip(".") not in _FORMATS:
        raise InputError(tr("Cannot write the picture {0}. Use .png, .pdf, .svg or .jpg.").format(path.name))
    rows, columns = np.array([grid.shape[0], grid.shape[0]]), np.array([grid.shape[1], -grid.shape[1]])
    size = np.abs(grid.lattice.offsets(rows, columns)).max(axis=1)
    width, height = np.maximum(_SIDE * size / size.max(), (5, 0.5))
    page = np.array([_LEFT + width + _RIGHT, _BOTTOM + height + _TOP])
    figure = Figure(figsize=page, dpi=_DOTS_AN_INCH)
    FigureCanvasAgg(figure)
    axes = figure.add_axes(np.array([_LEFT, _BOTTOM, width, height]) / np.tile(page, 2))
    draw_image(axes, grid, relief(thinned(grid, _PIXELS), scale, sun), interpolation="bilinear")
    axes.set_title(literal(title), pad=10)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.locator_params(nbins=6)
    axes.tick_params(labelsize=8)
    for label in axes.get_yticklabels():
        label.set(rotation=90, va="center")
    draw_colour_bar(axes, scale, 9 if width > 6.5 else 7, unit)
    crs = QgsCoordinateReferenceSystem.fromWkt(grid.georeference.crs if grid.georeference else "")
    notes = [
        crs.description(),
        tr("Sun from {0:g}°, {1:g}° high").format(sun.azimuth, sun.elevation) * bool(sun.strength),
    ]
    figure.text(0.5, 0.15 / page[1], literal(". ".join(filter(None, notes))), ha="center", size=8, color="#56636f")
    draw_texts_as_written(figure)
    figure.savefig(path, dpi=_DOTS_AN_INCH)
