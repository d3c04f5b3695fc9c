"""The parameters that choose an array, a field sheet and a filter."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ..data.table_input import layer_table, map_unit, reading_options
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.resistivity.arrays import ArrayKind
    from ...core.io.soundings.filter_table import SeriesFilter
    from ...core.io.soundings.reading import Reading
    from ...core.soundings.filters.design import SoundingFilter


def array_choice(automatic: str) -> form.Item:
    """Every tool lists the arrays in one order: first its automatic choice, then as `ArrayKind` has them."""
    arrays = [
        tr("Ideal Schlumberger (very short MN)"),
        tr("Schlumberger with finite MN"),
        tr("Wenner"),
        tr("Axial (radial) dipoles"),
        tr("Equatorial (azimuthal) dipoles"),
        tr("Perpendicular dipoles"),
        tr("Parallel dipoles"),
        tr("Pole-dipole"),
        tr("Pole-pole"),
    ]
    return form.choice("ARRAY", tr("Array"), [automatic, *arrays])


def chosen_array(run: Run) -> ArrayKind | None:
    from ...core.base.resistivity.arrays import ArrayKind

    return [None, *ArrayKind][run.integer("ARRAY")]


def bearing() -> form.Item:
    item = form.number("BEARING", tr("Bearing of parallel dipoles (degrees)"), 30, lowest=0, highest=180)
    return form.hinted(item, tr("The angle between the dipoles and the line that joins them."))


def sheet_options() -> list[form.Item]:
    columns = form.hinted(
        form.text("COLUMNS", tr("Columns (such as ab2 = 1; rho = Reading)")), tr("Empty: from the header.")
    )
    return [*form.advanced(bearing(), columns), *reading_options()]


def sheet_reading(run: Run) -> Reading:
    from ...core.io.soundings.reading import Reading
    from ...core.io.soundings.roles import parse_named_columns

    unit = map_unit(run.tool.parameterAsCrs(run.parameters, "CRS", run.context)) if run.given("CRS") else 1.0
    return Reading(chosen_array(run), run.number("BEARING"), parse_named_columns(run.text("COLUMNS")), map_unit=unit)


def joining_choice(default: int = 0) -> form.Item:
    options = [tr("Use as measured"), tr("Join, holding the longest MN"), tr("Join, holding the shortest MN")]
    return form.choice("JOIN", tr("MN segments"), options, default)


def optional_table(name: str, label: str, *, points: bool = False) -> form.Item:
    kind = QgsProcessing.SourceType.TypeVectorPoint if points else QgsProcessing.SourceType.TypeVector
    return QgsProcessingParameterFeatureSource(name, label, [kind], None, True)


def given_filter(run: Run) -> SoundingFilter | SeriesFilter | None:
    from ...core.io.soundings.filter_table import read_filter

    return read_filter(layer_table(run, "FILTER", run.monitor.paused())) if run.given("FILTER") else None
