"""A grid parameter as a `Grid`."""

from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRasterRange,
)

from ....core.base.errors import InputError
from ....core.runtime.memory import FILTER_COPIES
from ...framework.run import Run
from ...framework.text import tr

if TYPE_CHECKING:
    from ....core.base.grid import Grid


def loaded_layer(run: Run, name: str = "INPUT") -> QgsRasterLayer | None:
    """The layer, if QGIS already has it. Opening one just to learn its path would cost a pass over the file."""
    value = run.raw(name)
    if not isinstance(value, QgsRasterLayer):
        value = QgsProcessingUtils.mapLayerFromString(str(value), run.context, False)
    return value if isinstance(value, QgsRasterLayer) else None


def input_name(run: Run, name: str = "INPUT") -> str:
    layer = loaded_layer(run, name)
    return Path(str(run.raw(name))).stem if layer is None else layer.name()


def read_input(run: Run, name: str = "INPUT", *, copies: float = FILTER_COPIES, is_sample: bool = False) -> Grid:
    """Read a grid parameter, honouring a CRS or nodata values set on its layer.

    This is the first 10 % of a run, and BAND applies, unless the grid is a sample that comes with the main one.
    """
    from ....core.base.geometry.ground import Units
    from ....core.io.grids.formats.request import GapRules, GridRequest
    from ....core.io.grids.opening import read_stored
    from ....core.io.grids.placing import placed

    def setting(key: str, default: int) -> int:
        return default if run.tool.parameterDefinition(key) is None else run.integer(key)

    band = setting("BAND", 1) if not is_sample else 1
    layer, source, crs, gaps = loaded_layer(run, name), str(run.raw(name)), "", GapRules()
    if layer is not None:
        if layer.providerType() != "gdal":
            raise InputError(tr("{0} is not a grid in a file. Export it as a GeoTIFF first.").format(layer.name()))
        source = layer.source()
        if layer.isValid():
            provider = layer.dataProvider()
            uses_own = provider.useSourceNoDataValue(band) or not provider.sourceHasNoDataValue(band)
            gaps = GapRules([_ends(span) for span in provider.userNoDataValues(band)], uses_own, or_stored=False)
            if layer.crs().isValid() and layer.crs() != provider.crs():
                crs = wkt(layer.crs())
    units, monitor = Units(setting("UNITS", 0)), run.monitor.part(0, 0.1) if not is_sample else run.monitor.paused()
    stored = read_stored(source, GridRequest(band, gaps, copies), monitor)
    grid = placed(stored, units, crs, monitor, input_name(run, name))
    (rows, columns), (height, width) = grid.shape, grid.lattice.spacing
    run.monitor.info(
        tr("{0}: {1} by {2} cells of {3:.5g} by {4:.5g} m").format(input_name(run, name), columns, rows, width, height)
    )
    if not is_sample and not run.source.survey:
        run.source, run.unit = grid.history, grid.unit
    return grid


def _ends(span: QgsRasterRange) -> tuple[float, float]:
    """QGIS leaves an open end as NaN. An end that is left out is moved inward by more than any rounding."""
    bounds = QgsRasterRange.BoundsType
    lowest = -math.inf if math.isnan(span.min()) else span.min()
    highest = math.inf if math.isnan(span.max()) else span.max()
    if math.isfinite(lowest) and span.bounds() in (bounds.IncludeMax, bounds.Exclusive):
        lowest += 1e-6 * abs(lowest) + 1e-30
    if math.isfinite(highest) and span.bounds() in (bounds.IncludeMin, bounds.Exclusive):
        highest -= 1e-6 * abs(highest) + 1e-30
    return lowest, highest


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
