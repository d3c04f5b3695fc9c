"""The polygons with which a user guides a separation."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterFeatureSource,
)

from ...core.base.errors import InputError
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

Rings = list[list[tuple[float, float]]]


def polygon_options() -> list[form.Item]:
    """WHOLE and QUIET."""
    kinds = [QgsProcessing.SourceType.TypeVectorPolygon]
    labels = {"WHOLE": tr("Polygons over anomalies to keep whole"), "QUIET": tr("Polygons over quiet ground")}
    return [QgsProcessingParameterFeatureSource(name, label, kinds, None, True) for name, label in labels.items()]


def read_polygons(run: Run, name: str, crs: QgsCoordinateReferenceSystem) -> list[Rings]:
    """A layer's polygons in this CRS, or as they stand if either has none. With no layer there are none."""
    if not run.given(name):
        return []
    source = run.tool.parameterAsSource(run.parameters, name, run.context)
    if source is None:
        raise InputError(tr("The layer of polygons ({0}) cannot be read.").format(name))
    request, polygons = QgsFeatureRequest().setNoAttributes(), []
    if crs.isValid() and source.sourceCrs().isValid():
        request.setDestinationCrs(crs, run.context.transformContext())
    # An outline drawn by hand often crosses itself, which does no harm here.
    for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
        geometry = feature.geometry()
        geometry.convertToStraightSegment()
        for part in geometry.constParts():
            if part.dimension() == 2 and not part.isEmpty():
                rings = [part.exteriorRing(), *map(part.interiorRing, range(part.numInteriorRings()))]
                polygons.append([[(point.x(), point.y()) for point in ring.vertices()] for ring in rings])
    if not polygons:
        raise InputError(tr("The layer given as {0} has no polygons. Draw some, or clear it.").format(name))
    return polygons
