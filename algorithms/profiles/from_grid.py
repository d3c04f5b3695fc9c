"""A survey read from a grid along lines. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.base.errors import InputError
from ...core.base.lattice import Array, Georeference
from ...core.jobs.profiles import sample_lines
from ...core.profiles.lines import Line
from ...core.profiles.sampling import points_at
from ...core.profiles.track import travelled
from ..data import grids
from ..framework.run import Run
from ..framework.text import tr
from .ground import ground_positions, transformed
from .survey import ProfileSurvey

# A line that is straight in its own CRS is curved in the grid's, and in scale, so it is followed in short pieces.
_PIECES = 500


def grid_survey(run: Run) -> ProfileSurvey:
    source = run.tool.parameterAsSource(run.parameters, "LINES", run.context)
    if source is None or QgsWkbTypes.geometryType(source.wkbType()) != QgsWkbTypes.GeometryType.LineGeometry:
        raise InputError(tr("{0} cannot be opened as a layer of lines.").format(run.raw("LINES")))
    grid, name = grids.read_input(run, "RASTER", copies=2), grids.input_name(run, "RASTER")
    place = grid.georeference or Georeference((0, 1, 0, 0, 0, -1))
    crs = QgsCoordinateReferenceSystem.fromWkt(place.crs) if place.crs else source.sourceCrs()
    drawn = list(_parts(run, source))
    paths = [transformed(run, _densified(vertices), source.sourceCrs(), crs) for _, _, vertices in drawn]
    distances = [travelled(ground_positions(run, path, crs)) for path in paths] if crs.isValid() else None
    sampled = sample_lines(grid, paths, run.optional_number("SPACING"), distances=distances, monitor=run.monitor)
    lines, owners, parts, count = [], [], [], 0
    for (title, feature, _), stations in zip(drawn, sampled):
        if not len(stations):
            run.monitor.warn(tr("Line '{0}' crosses no measured cell of the grid.").format(title))
            continue
        lines.append(Line(title, count + np.arange(len(stations))))
        owners.append(feature.attributes())
        parts.append(stations)
        count += len(stations)
    if not lines:
        raise InputError(tr("No line crosses a measured cell of {0}. Check both layers' CRS.").format(name))

    def attributes() -> list[tuple[str, list[object]]]:
        per_line = [*zip(source.fields().names(), zip(*owners)), ("line", tuple(line.name for line in lines))]
        return [(key, [value for line, value in zip(lines, values) for _ in line.rows]) for key, values in per_line]

    stations = np.concatenate(parts)
    return ProfileSurvey(name, name, stations[:, 0], stations[:, 1], lines, attributes, stations[:, 2:], crs)


def _parts(run: Run, source: Any) -> Iterator[tuple[str, QgsFeature, Array]]:
    """Each part of each line, with its name and vertices."""
    field = source.fields().lookupField(run.text("LINE") or "name")
    if field < 0 and run.given("LINE"):
        known = ", ".join(source.fields().names()[:30])
        raise InputError(tr("The lines have no field '{0}'. Their fields are: {1}.").format(run.text("LINE"), known))
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for number, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked), 1):
        run.monitor.check()
        geometry, title = feature.geometry(), str((feature[field] if field >= 0 else None) or number)
        geometry.convertToStraightSegment()
        parts = [np.array([(v.x(), v.y()) for v in part.vertices()]) for part in geometry.constParts()]
        for index, vertices in enumerate(parts, 1):
            if len(vertices) > 1:
                yield f"{title}.{index}" if len(parts) > 1 else title, feature, vertices


def _densified(vertices: Array) -> Array:
    along = travelled(vertices)
    return points_at(np.union1d(along, np.linspace(0, along[-1], _PIECES)), along, vertices)
