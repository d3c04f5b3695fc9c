"""Times the panel in a real QGIS window, from the mouse to pixels on the canvas: scripts/benchmark panel [CELLS]"""

from __future__ import annotations

import importlib
import json
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np

_MOVES = 12
_CELL = 50.0


def _timed(user: Any, act: Callable[[], None]) -> tuple[float, float]:
    """Seconds on the clock and on the processor, until a new picture is painted."""
    overlay = user.panel.filter.overlay if user.panel else None
    before, started = overlay and overlay.picture, (time.perf_counter(), time.process_time())
    act()
    user.wait(lambda: user.panel.filter.overlay.picture not in (None, before))
    user.canvas.viewport().repaint()
    return time.perf_counter() - started[0], time.process_time() - started[1]


def _report(what: str, times: list[tuple[float, float]]) -> None:
    clock, processor = np.array(times).T
    with Path("times.txt").open("a") as file:
        print(f"{what:52}{np.median(clock):8.3f}{clock.max():8.3f}{np.median(processor):11.3f}", file=file)


def _drag(user: Any, what: str) -> None:
    from qgis.PyQt.QtCore import QPoint
    from qgis.PyQt.QtTest import QTest

    plot = user.panel.filter.plot
    user.settle()
    places = [QPoint(plot.width() // 2 + 5 * step, plot.height() // 2) for step in range(_MOVES + 1)]
    _timed(user, lambda: user.mouse(QTest.mousePress, plot, places[0]))
    _report(what, [_timed(user, partial(user.move, plot, at)) for at in places[1:]])
    user.mouse(QTest.mouseRelease, plot, places[-1])


def measure(user: Any) -> None:
    user.iface.addRasterLayer(str(Path("survey.tif").resolve()), "survey")
    user.settle()
    _report("First preview, with the imports", [_timed(user, user.desktop.show_panel.trigger)])
    page = user.panel.filter
    for index in range(page.mode_box.count()):
        page.mode_box.setCurrentIndex(index)
        _drag(user, page.mode.name)
    page.mode_box.setCurrentIndex(0)
    for zoom in (2, 8):
        user.canvas.zoomToFullExtent()
        user.canvas.zoomByFactor(1 / zoom)
        _drag(user, f"{page.mode.name}, zoomed in {zoom} times")


def main() -> None:
    from fieldsift.core.base.geometry.ground import spatial_reference
    from fieldsift.core.base.grid import Grid
    from fieldsift.core.base.lattice import Georeference, Lattice
    from fieldsift.core.io.grids.raster_writer import write_grid

    cells, random = int(sys.argv[1]) if sys.argv[1:] else 2000, np.random.default_rng(1)
    lattice = Lattice.north_up(_CELL)
    k = lattice.half_plane((2 * cells, 2 * cells)).radial
    waves = np.fft.rfft2(random.normal(size=(2 * cells, 2 * cells))) * (100 * np.exp(-3000 * k) + np.exp(-300 * k))
    values = 100 * np.fft.irfft2(waves)[:cells, :cells] + random.normal(0, 0.05, (cells, cells))
    place = Georeference((450_000, _CELL, 0, 7_000_000, 0, -_CELL), spatial_reference("EPSG:32750").ExportToWkt())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_grid(Grid(values.astype(np.float32), lattice, place), folder / "survey.tif")
        script = f"from {__spec__.name} import measure\nfrom support.user import play\nplay(measure)\n"
        (folder / "start.py").write_text(script)
        importlib.import_module("support.desktop").run_desktop(folder / "start.py", folder)
        print(f"{f'{cells} by {cells} cells; seconds':52}  median   worst  processor")
        print((folder / "times.txt").read_text(), end="")
        sys.exit(json.loads((folder / "outcomes.json").read_text())["measure"] or None)


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
    main()
