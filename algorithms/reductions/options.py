"""Parts that the forms of the reduction tools share."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessing, QgsProcessingParameterMultipleLayers

from ...core.base.history import History
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr


def more_files(name: str, label: str) -> form.Item:
    return QgsProcessingParameterMultipleLayers(name, label, QgsProcessing.SourceType.TypeFile, optional=True)


def given_files(run: Run, first: str, more: str) -> list[str]:
    return list(dict.fromkeys(filter(None, [run.text(first), *run.files(more)])))


def date_order() -> form.Item:
    options = [tr("Automatic"), tr("Day first (25/09/2024)"), tr("Month first (09/25/2024)")]
    return form.choice("DATE_ORDER", tr("Order of dates in a table"), options)


def layer_crs(crs: str) -> QgsCoordinateReferenceSystem:
    """With none, a local grid in metres: a GeoPackage that states no CRS is read as degrees."""
    from ...core.base.geometry.ground import as_wkt, local_crs

    return QgsCoordinateReferenceSystem.fromWkt(as_wkt(crs) or local_crs(1.0))


def name_survey(run: Run, source: str) -> None:
    """Results load into a group of this name."""
    run.source = History(survey=Path(source).name.partition(".")[0])
