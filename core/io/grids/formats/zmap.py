"""Reads ZMAP grids. GDAL takes a word in one for 0, and programs differ on what its limits mean."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from ....base.geometry.gdal_errors import gdal
from ....base.lattice import Georeference
from ....base.monitor import Monitor
from ....cleaning.dummies import blank_huge
from ....runtime import scratch
from ....runtime.memory import make_room
from ...tables.cells import to_number
from ..sources import GridSource
from .bands import numeric_band, read_band
from .request import GridRequest
from .stored import StoredGrid, damaged
from .text_grids import numbers_or_gaps, warn_of_words

# Anything that is no part of a number, or a sign or point that stands alone.
_WORD = re.compile(r"[^-+.\d\seE\x1a]|(?<!\S)[-+.](?!\S)")


def read_zmap(dataset: gdal.Dataset, source: GridSource, request: GridRequest, monitor: Monitor) -> StoredGrid:
    path = Path(source.path)
    if path.is_file() and any(_WORD.search(line) for line in _lines(path, part=2)):
        numeric_band(dataset, request.band, source.name)
        stored = _read_with_words(dataset, path, request, monitor)
    else:
        stored = read_band(dataset, source, request, monitor)
    return _with_plainer_limits(stored, source.name, monitor)


def _lines(path: Path, part: int) -> Iterator[str]:
    """Part 1 is the header, which stands between two lines that start with @. Part 2 holds the values."""
    with path.open(encoding="latin-1") as file:
        marks = 0
        for line in file:
            marks += line.startswith("@")
            if marks == part and not line.startswith(("!", "@")):
                yield line.rstrip("\x1a\r\n ")


def _read_with_words(dataset: gdal.Dataset, path: Path, request: GridRequest, monitor: Monitor) -> StoredGrid:
    """The values are listed down each column in turn. Those with no point have the header's number of decimals."""
    width, null_number, null_word, decimals = (each.strip() for each in next(_lines(path, part=1)).split(",")[:4])
    null = to_number(null_number or null_word, ".") if request.gaps.uses_file_nodata else None
    rows, columns = dataset.RasterYSize, dataset.RasterXSize
    make_room((rows, columns), 8, request.copies)
    values, words = scratch.empty((rows, columns), np.dtype(float)), set[str]()
    cells = (cell for line in _lines(path, part=2) for cell in _fields(line, int(to_number(width, ".") or 1)))
    for column in range(columns):
        monitor.advance(column / columns)
        texts = list(islice(cells, rows))
        if len(texts) < rows:
            raise damaged(path.name, "it ends before its last cell")
        numbers = numbers_or_gaps(texts, ".", words, path.name)
        numbers[numbers == null] = np.nan
        numbers[["." not in text for text in texts]] /= 10 ** (to_number(decimals, ".") or 0)
        values[:, column] = blank_huge(numbers)
    if next(cells, None) is not None:
        raise damaged(path.name, f"it holds more than the {values.size:,} values that its header calls for")
    warn_of_words(words, null_word, path.name, monitor)
    request.gaps.blank(values)
    return StoredGrid(values, Georeference(dataset.GetGeoTransform(), dataset.GetProjection(), null, double=True))


def _fields(line: str, width: int) -> list[str]:
    """Spaces part the values, unless one fills its field and so touches the last."""
    cells = line.split()
    if max(map(len, cells), default=0) <= width:
        return cells
    return [line[start : start + width].strip() for start in range(0, len(line), width)]


def _with_plainer_limits(stored: StoredGrid, name: str, monitor: Monitor) -> StoredGrid:
    """As outer nodes or as cells' edges, whichever gives the plainer cells. Else edges, as QGIS draws them."""
    (rows, columns), (left, width, _, top, _, down) = stored.values.shape, stored.place.transform
    if min(rows, columns) < 2 or gdal.GetConfigOption("ZMAP_PIXEL_IS_POINT", "NO").upper() in (
        "YES",
        "TRUE",
        "ON",
        "1",
    ):
        return stored
    by_edges = (width, -down)
    by_nodes = (width * columns / (columns - 1), -down * rows / (rows - 1))
    are_nodes = _plainness(by_nodes) > _plainness(by_edges)
    readings = [
        f"its {limits}, which gives cells of {cells[0]:.6g} by {cells[1]:.6g}"
        for limits, cells in (("cells' edges (as QGIS draws it)", by_edges), ("outer nodes", by_nodes))
    ]
    monitor.warn(
        f"The limits of the ZMAP grid {name} are assumed to be {readings[are_nodes]}. "
        f"Some programs mean {readings[not are_nodes]}."
    )
    if not are_nodes:
        return stored
    transform = (left - by_nodes[0] / 2, by_nodes[0], 0, top + by_nodes[1] / 2, 0, -by_nodes[1])
    return replace(stored, place=replace(stored.place, transform=transform))


def _plainness(cells: tuple[float, float]) -> int:
    """People choose cells that are square, and whose sides have three figures at most."""
    sides = [(side, float(f"{side:.3g}")) for side in cells]
    return sum(abs(one - other) <= 1e-6 * abs(one) for one, other in (*sides, cells))
