from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ...core.base.errors import InputError
from ..data.crs_option import crs_option, given_crs
from ..data.table_input import file_options, reading_options, source_table, table_file
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import options

if TYPE_CHECKING:
    from ...core.reductions.gravimeter.readings import MeterReadings
    from ...core.reductions.gravimeter.survey import GravityStations


class GravimeterTool(Tool):
    tool_id = "gravimeter"
    group_id = "grids"

    def displayName(self) -> str:
        return tr("Gravimeter readings to stations")

    def keywords(self) -> str:
        return tr("gravity,scintrex,cg-5,cg-6,burris,lacoste,field book,drift,tide,tare,network adjustment,loop,raw")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns a relative gravimeter's readings into gravity at each station. It reads the text files of the "
                "Scintrex CG-5 and CG-6 and the ZLS Burris, and field books typed as tables with columns of stations, "
                "dates, times and readings."
            ),
            tr(
                "The tide, the instrument's height, drift and tares are corrected in one least-squares network over "
                "all days and meters. A tide that the meter has corrected is checked, and is never corrected twice."
            ),
            tr(
                "The stations have gravity and its standard deviation in mGal. Gravity is relative to the base station "
                "unless you give a known value. Give positions with heights to go on to Bouguer anomalies."
            ),
        ]

    def form(self) -> list[form.Item]:
        pattern = tr("Gravimeter files and tables") + " (*.txt *.TXT *.dat *.DAT *.csv *.xlsx *.xls *.ods *.gz *.xz)"
        tables = [QgsProcessing.SourceType.TypeVector]
        shared = [tr("Automatic"), tr("One station"), tr("Different stations")]
        return [
            form.file("INPUT", tr("Gravimeter file or field book"), pattern),
            options.more_files("MORE", tr("Files of other days or meters")),
            form.hinted(
                QgsProcessingParameterFeatureSource("POSITIONS", tr("Positions of the stations"), tables, None, True),
                tr("A table or a point layer with the stations' names and heights. Empty: the meter's own GPS."),
            ),
            crs_option(tr("CRS of the positions, if they are not degrees")),
            form.text("BASE", tr("Base station (empty = the most occupied)")),
            form.number("BASE_GRAVITY", tr("Gravity at the base (mGal; empty = relative)")),
            form.hinted(
                table_file("KNOWN", tr("Or a table of known stations"), optional=True),
                tr(
                    "Columns of names and gravity. Stations that have a standard deviation are weighted, and others "
                    "held."
                ),
            ),
            form.hinted(
                table_file("COUNTER_TABLE", tr("LaCoste & Romberg counter table"), optional=True),
                tr("For a field book of counter readings. Its columns are the counter, the mGal and the factor."),
            ),
            *form.advanced(
                form.number("SCALE", tr("Dial constant or calibration factor"), 1.0, lowest=0),
                form.hinted(
                    form.number("UTC_OFFSET", tr("Clock's hours ahead of UTC (empty = found)"), lowest=-24, highest=24),
                    tr("Positive east of Greenwich, which is the opposite of a CG-5's GMT DIFF."),
                ),
                form.flag("TIDE", tr("Check and correct the tide"), True),
                form.number("LONGITUDE", tr("Longitude, if the stations have none"), lowest=-180, highest=360),
                form.number("LATITUDE", tr("Latitude, if the stations have none"), lowest=-90, highest=90),
                form.hinted(
                    form.number("GRADIENT", tr("Vertical gradient (mGal/m; empty = 0.3086)"), lowest=0, highest=1),
                    tr("For the instrument's height. A column headed 'gradient' in the positions overrules it."),
                ),
                form.flag("FIND_FAULTS", tr("Find tares, blunders and curved drift"), True),
                form.hinted(
                    form.number("SESSION_GAP", tr("Pause that ends a session (hours)"), 6.0, lowest=0),
                    tr("Each session of each meter has its own offset and rate of drift."),
                ),
                form.choice("SHARED_NAMES", tr("A name that recurs on another line is"), shared),
                form.column("VALUE_FIELD", tr("Field book's column of readings (empty = found)"), of=("INPUT",)),
                form.column("TIME_FIELD", tr("Field book's column of times (empty = found)"), of=("INPUT",)),
                options.date_order(),
            ),
            *reading_options(),
            form.table_output("STATIONS", tr("Stations"), points=True),
            form.table_output("OCCUPATIONS", tr("Occupations"), optional=True, by_default=False),
            form.report_output(),
            form.number_output("REPEATABILITY", tr("Error of setting up at a station (mGal)")),
        ]

    def check(self, run: Run) -> None:
        if run.given("LONGITUDE") != run.given("LATITUDE"):
            raise InputError(tr("Give both the longitude (LONGITUDE) and the latitude (LATITUDE), or neither."))

    def execute(self, run: Run) -> None:
        from ...core.io.instruments.reading import read_known_stations, read_positions
        from ...core.jobs.gravity import adjust_gravity
        from .gravimeter_report import write_report

        options.name_survey(run, run.text("INPUT"))
        reading = run.monitor.paused()
        readings, positions = _read_files(run), None
        if run.given("POSITIONS"):
            positions = read_positions(source_table(run, "POSITIONS", reading), crs=given_crs(run), monitor=reading)
        stations = adjust_gravity(
            readings,
            base=run.text("BASE"),
            base_gravity=run.optional_number("BASE_GRAVITY"),
            known=read_known_stations(run.text("KNOWN"), monitor=reading) if run.given("KNOWN") else None,
            positions=positions,
            utc_offset=run.optional_number("UTC_OFFSET"),
            tide=run.flag("TIDE"),
            place=(run.number("LONGITUDE"), run.number("LATITUDE")) if run.given("LATITUDE") else None,
            gradient=run.optional_number("GRADIENT"),
            shared_names=run.integer("SHARED_NAMES"),
            session_gap=run.number("SESSION_GAP"),
            find_faults=run.flag("FIND_FAULTS"),
            monitor=run.monitor.part(0, 0.7),
        )
        _write_stations(run, stations)
        _write_occupations(run, stations)
        if run.wants("REPORT"):
            write_report(run, stations)


def _read_files(run: Run) -> list[MeterReadings]:
    from ...core.io.instruments.reading import read_gravimeter

    return [
        read_gravimeter(
            path,
            counter_table=run.text("COUNTER_TABLE"),
            scale=run.number("SCALE"),
            value=run.text("VALUE_FIELD"),
            time=run.text("TIME_FIELD"),
            crs=given_crs(run),
            date_order=run.integer("DATE_ORDER"),
            monitor=run.monitor.paused(),
            **file_options(run),
        )
        for path in options.given_files(run, "INPUT", "MORE")
    ]


def _write_stations(run: Run, stations: GravityStations) -> None:
    where = stations.positions
    columns = {"station": stations.station, "gravity": stations.gravity, "sd": stations.sd}
    columns |= {"occupations": stations.visits, "doubtful": stations.is_doubtful}
    points = [None if math.isnan(x + y) else (x, y) for x, y in zip(where.x, where.y)]
    if any(where.line):
        columns["line"] = where.line
    if any(points):
        columns |= dict(zip(("x", "y") if where.is_local else ("longitude", "latitude"), (where.x, where.y)))
    if not all(map(math.isnan, where.height)):
        columns["ellipsoidal_height" if where.is_ellipsoidal else "elevation"] = where.height
    crs = options.layer_crs(where.crs)
    shown = points if any(points) else None
    write_table(run, "STATIONS", columns, tr("Stations"), points=shown, crs=crs, coloured_by="gravity", unit="mGal")


def _write_occupations(run: Run, stations: GravityStations) -> None:
    from ...core.reductions.clock import time_texts

    network, occupations = stations.network, stations.network.occupations
    columns = {
        "station": occupations.station,
        "meter": occupations.meter,
        "session": occupations.session + 1,
        "time": time_texts(occupations.time, "s"),
        "readings": occupations.readings,
        "reading": occupations.gravity,
        "sd": occupations.sd,
        "drift": network.drift,
        "residual": network.residual,
        "doubtful": network.is_doubtful,
    }
    write_table(run, "OCCUPATIONS", columns, tr("Occupations"))
