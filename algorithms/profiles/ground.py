"""Map coordinates as positions in true metres. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
    QgsUnitTypes,
)

from ...core.base.errors import InputError
from ...core.base.lattice import Array
from ...core.profiles.track import earth_centred
from ..framework.run import Run
from ..framework.text import tr

_POINTS_AT_ONCE = 50_000


def degrees_crs() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def transformed(
    run: Run, points: Array, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> Array:
    """The points in another CRS; as they are if either CRS is unknown."""
    if source == target or not (source.isValid() and target.isValid()):
        return points
    transform = QgsCoordinateTransform(source, target, run.context.transformContext())
    result, known = np.full_like(points, np.nan), np.flatnonzero(np.isfinite(points).all(axis=1))
    for start in range(0, len(known), _POINTS_AT_ONCE):
        run.monitor.check()
        rows = known[start : start + _POINTS_AT_ONCE]
        string = QgsLineString(*points[rows].T.tolist())
        try:
            string.transform(transform)
        except QgsCsException as error:
            raise _misplaced(source) from error
        result[rows] = [(string.xAt(n), string.yAt(n)) for n in range(len(rows))]
    if not np.isfinite(result[known]).all():
        raise _misplaced(source)
    return result


def ground_positions(run: Run, points: Array, crs: QgsCoordinateReferenceSystem) -> Array:
    """Coordinates between which distances are true metres. Those with no CRS are taken as metres already."""
    if not crs.isValid():
        return points
    if not QgsCoordinateTransform(crs, degrees_crs(), run.context.transformContext()).isValid() or not crs.toProj():
        # A mine grid has a unit, but no place on Earth.
        return points * QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    longitude, latitude = transformed(run, points, crs, degrees_crs()).T
    if (np.abs(latitude) > 90).any():
        raise _misplaced(crs)
    return earth_centred(longitude, latitude)


def _misplaced(crs: QgsCoordinateReferenceSystem) -> InputError:
    message = tr(
        "Some coordinates are impossible in the CRS {0}. Assign the right CRS, and check that x and y are not swapped."
    )
    return InputError(message.format(crs.authid() or crs.description()))
