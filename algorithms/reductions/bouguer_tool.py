from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputString

from ...core.base.errors import InputError
from ...core.base.monitor import SILENT
from ..data import grids
from ..data.crs_option import crs_option, given_crs
from ..data.table_input import file_options, input_table, reading_options, table_source
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import options

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.reductions.bouguer.anomalies import GravityAnomalies, ObservedGravity

# The DEM, its crop at sea level, and the sums over its blocks, in copies of the DEM.
_DEM_COPIES = 8.0


class BouguerTool(Tool):
    tool_id = "bouguer"
    group_id = "grids"

    def displayName(self) -> str:
        return tr("Free-air and Bouguer anomalies")

    def keywords(self) -> str:
        return tr("gravity,terrain correction,dem,density,nettleton,parasnis,normal gravity,latitude,bullard,reduction")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes free-air and Bouguer anomalies from observed gravity at stations that have heights. Gravity "
                "may be absolute, or relative to a base station."
            ),
            tr(
                "With a DEM in any CRS, it adds the terrain correction, with the sea, and gives the complete Bouguer "
                "anomaly. The DEM should reach about 20 km beyond the survey."
            ),
            tr(
                "The report states the conventions that were used, and estimates the density from the way that gravity "
                "follows the hills. The output's anomalies are in mGal, and its points are in the input's order."
            ),
        ]

    def form(self) -> list[form.Item]:
        label = tr("Stations with gravity and heights")
        pattern = tr("Tables") + " (*.csv *.txt *.dat *.tsv *.xyz *.XYZ *.xlsx *.xls *.ods *.gz *.xz *.bz2)"
        heights = [tr("As their heading says"), tr("Above sea level"), tr("Above the ellipsoid")]
        formulas = [tr("GRS80 (the same as WGS 84)"), tr("GRS67"), tr("International, 1930")]
        return [
            form.file("INPUT", label, pattern, optional=True),
            *table_source(label)[1:],
            form.column("VALUE_FIELD", tr("Column of observed gravity (empty = found)")),
            form.column("HEIGHT_FIELD", tr("Column of heights (empty = found)")),
            crs_option(tr("CRS of the coordinates (empty = automatic)")),
            form.number("DENSITY", tr("Density (kg/m³)"), 2670.0, lowest=0),
            grids.grid_parameter("DEM", tr("DEM, for the terrain correction"), optional=True),
            form.number("RADIUS", tr("Radius of the terrain (m; empty = the whole DEM)"), lowest=0),
            *form.advanced(
                form.choice("HEIGHTS", tr("The stations' heights are"), heights),
                form.hinted(
                    form.number("GEOID_HEIGHT", tr("Height of the geoid (m)"), lowest=-120, highest=120),
                    tr(
                        "Above the ellipsoid. It is subtracted from the stations' heights, to put them above sea level."
                    ),
                ),
                grids.grid_parameter("GEOID", tr("Or a grid of the geoid's height"), optional=True),
                form.hinted(
                    form.choice("NORMAL", tr("Formula for normal gravity"), formulas),
                    tr(
                        "The older two are for joining older surveys, and bring their slab of 0.04191 mGal/m per g/cm³."
                    ),
                ),
                form.choice("ATMOSPHERE", tr("Atmospheric correction"), [tr("With GRS80 only"), tr("Yes"), tr("No")]),
                form.hinted(
                    form.flag("CURVATURE", tr("Allow for the Earth's curve"), True),
                    tr("In the terrain correction, and by a spherical cap in the complete anomaly."),
                ),
                form.choice("SEA", tr("The DEM below zero is"), [tr("Automatic"), tr("Sea floor"), tr("Dry land")]),
                form.number("LATITUDE", tr("Latitude, for a local grid with no CRS"), lowest=-90, highest=90),
                form.column("X_FIELD", tr("Column of eastings or longitudes (empty = found)")),
                form.column("Y_FIELD", tr("Column of northings or latitudes (empty = found)")),
            ),
            *reading_options(),
            form.table_output("OUTPUT", tr("Anomalies"), points=True),
            form.report_output(),
            form.number_output("DENSITY_ESTIMATE", tr("Density that the data suggest (kg/m³)")),
            form.number_output("DENSITY_SD", tr("Its standard deviation (kg/m³)")),
            QgsProcessingOutputString("ANOMALY_FIELD", tr("Column of the fullest Bouguer anomaly")),
            QgsProcessingOutputString("EXTENT", tr("Extent without far stations (empty if none is far)")),
        ]

    def check(self, run: Run) -> None:
        if run.given("GEOID") and run.given("GEOID_HEIGHT"):
            raise InputError(tr("Give the geoid's height (GEOID_HEIGHT) or a grid of it (GEOID), but not both."))
        if run.integer("HEIGHTS") == 1 and (run.given("GEOID") or run.given("GEOID_HEIGHT")):
            raise InputError(tr("The heights are above sea level (HEIGHTS), so no geoid may be subtracted from them."))

    def execute(self, run: Run) -> None:
        from ...core.jobs.gravity import bouguer_anomaly
        from .bouguer_report import write_report

        stations = _read_stations(run)
        options.name_survey(run, stations.readings.survey)
        anomalies = bouguer_anomaly(
            stations,
            density=run.number("DENSITY"),
            dem=grids.read_input(run, "DEM", copies=_DEM_COPIES, is_sample=True) if run.given("DEM") else None,
            radius=run.optional_number("RADIUS"),
            normal=run.integer("NORMAL"),
            atmosphere=(None, True, False)[run.integer("ATMOSPHERE")],
            curvature=run.flag("CURVATURE"),
            sea=run.integer("SEA"),
            ellipsoidal=(None, False, True)[run.integer("HEIGHTS")],
            geoid=_read_geoid(run) if run.given("GEOID") else run.optional_number("GEOID_HEIGHT"),
            latitude=run.optional_number("LATITUDE"),
            monitor=run.monitor.part(0.1, 0.85),
        )
        _write_anomalies(run, anomalies)
        if run.wants("REPORT"):
            write_report(run, anomalies)


def _read_stations(run: Run) -> ObservedGravity:
    from ...core.io.instruments.reading import read_observed_gravity

    monitor = run.monitor.part(0, 0.1)
    columns = {role: run.text(f"{role.upper()}_FIELD") for role in ("x", "y", "value", "height")}
    source = run.text("INPUT") if run.given("INPUT") and not run.given("LAYER") else input_table(run, monitor)
    return read_observed_gravity(source, crs=given_crs(run), monitor=monitor, **columns, **file_options(run))


def _read_geoid(run: Run) -> Grid:
    """In silence: a geoid covers the world, and the warnings about a map's scale are for grids that are filtered."""
    from ...core.io.grids.rasters import read_grid

    layer = grids.loaded_layer(run, "GEOID")
    return read_grid(str(run.raw("GEOID")) if layer is None else layer.source(), copies=1, monitor=SILENT)


def _write_anomalies(run: Run, anomalies: GravityAnomalies) -> None:
    readings, names = anomalies.stations.readings, anomalies.stations.names
    columns = {} if names is None else {"station": names}
    if readings.line is not None:
        columns["line"] = readings.line
    columns |= {"ellipsoidal_height" if anomalies.is_ellipsoidal else "elevation": anomalies.height}
    for name in ("gravity", "normal_gravity", "free_air", "bouguer", "cap", "terrain", "complete_bouguer"):
        columns[name] = getattr(anomalies, name)
    run.results["ANOMALY_FIELD"] = fullest = "bouguer" if anomalies.dem is None else "complete_bouguer"
    points = [None if math.isnan(x + y) else (x, y) for x, y in zip(readings.x, readings.y)]
    crs = options.layer_crs(readings.crs)
    code = f" [{crs.authid()}]" if crs.authid() else ""
    run.results["EXTENT"] = "" if anomalies.extent is None else ",".join(map(str, anomalies.extent)) + code
    write_table(run, "OUTPUT", columns, tr("Anomalies"), points=points, crs=crs, coloured_by=fullest, unit="mGal")
