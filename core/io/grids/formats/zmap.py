"""Settles whether a ZMAP grid's limits are its outer nodes or its cells' edges. Programs differ on that."""

from __future__ import annotations

from dataclasses import replace

from ....base.geometry.gdal_errors import gdal
from ....base.monitor import Monitor
from .stored import StoredGrid


def with_zmap_limits(stored: StoredGrid, name: str, monitor: Monitor) -> StoredGrid:
    """The reading that gives the plainer cells. Where neither does, the edges, as QGIS draws them."""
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
