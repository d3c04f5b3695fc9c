"""Known depths to the basement, from a layer or a table. This module needs numpy."""

from __future__ import annotations

import numpy as np

from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.io.wells import wells_in_table
from ..data.table_input import source_table
from ..framework.run import Run


def read_known_depths(run: Run, grid: Grid) -> Array:
    """Rows of x and y in the grid's CRS, and the depth in metres."""
    monitor, crs = run.monitor.paused(), grid.georeference.crs if grid.georeference else ""
    table = source_table(run, "POINTS", monitor)
    return np.asarray(wells_in_table(table, crs=crs, depth=run.text("DEPTH_FIELD"), monitor=monitor))[:, :3]
