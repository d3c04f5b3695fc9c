"""An optional CRS, for tools whose input may not carry one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ...core.base.errors import InputError
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from . import grids

if TYPE_CHECKING:
    from ...core.base.grid import Grid


def crs_option(label: str) -> form.Item:
    return QgsProcessingParameterCrs("CRS", label, optional=True)


def given_crs(run: Run) -> str:
    """The WKT of CRS; empty if none was given."""
    crs = run.tool.parameterAsCrs(run.parameters, "CRS", run.context)
    if crs.isValid():
        return grids.wkt(crs)
    # A form left empty passes an invalid CRS object.
    if not run.given("CRS") or isinstance(run.raw("CRS"), QgsCoordinateReferenceSystem):
        return ""
    raise InputError(tr("The CRS '{0}' is not known. Give a code such as EPSG:32750.").format(run.raw("CRS")))


def grid_crs(grid: Grid) -> QgsCoordinateReferenceSystem:
    wkt = grid.georeference.crs if grid.georeference else ""
    return QgsCoordinateReferenceSystem.fromWkt(wkt) if wkt else QgsCoordinateReferenceSystem()
