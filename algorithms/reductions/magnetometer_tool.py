from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ..data.crs_option import crs_option, given_crs
from ..data.table_input import file_options, reading_options
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import options

if TYPE_CHECKING:
    from ...core.reductions.magnetometer.lines import MagneticSurvey
    from ...core.reductions.magnetometer.log import MagneticLog


class MagnetometerTool(Tool):
    tool_id = "magnetometer"
    group_id = "grids"

    def displayName(self) -> str:
        return tr("Magnetometer log to survey lines")

    def keywords(self) -> str:
        return tr(
            "magnetic,diurnal,base station,lag,heading,drone,uav,gem,gsm-19,geometrics,g-858,magarrow,sensys,magdrone,"
            "iaga,observatory,raw,zigzag"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns a magnetometer's log into corrected survey lines, ready to grid. It reads the files of the GEM "
                "GSM-19, the Geometrics G-858 and MagArrow and the Sensys MagDrone, and tables that have times. The "
                "base station may be any of those, or an observatory's IAGA-2002 file."
            ),
            tr(
                "It removes spikes from the base and the daily variation from the survey, cuts turns and transits, and "
                "numbers the lines. The lag and the heading error are those that make neighbouring lines agree, and "
                "are corrected only where the lines show them clearly."
            ),
            tr(
                "Grid the output's column 'corrected', which is in nT. The raw values stay beside it, and the Lines "
                "tab of the FieldSift panel steps through both."
            ),
        ]

    def form(self) -> list[form.Item]:
        pattern = tr("Magnetometer files and tables") + (
            " (*.txt *.TXT *.csv *.dat *.stn *.asc *.xyz *.min *.sec *.xlsx *.xls *.ods *.gz *.xz *.bz2)"
        )
        lines = [tr("Automatic"), tr("Found from the track"), tr("As the file names them"), tr("None: cut nothing")]
        return [
            form.file("INPUT", tr("Survey's file"), pattern),
            form.file("BASE", tr("Base station's file"), pattern, optional=True),
            options.more_files("MORE", tr("Survey's files of other days or flights")),
            options.more_files("MORE_BASE", tr("Base station's other files")),
            crs_option(tr("CRS of the coordinates, if they are not degrees")),
            form.hinted(
                form.number("LAG", tr("Lag (s; empty = found)"), lowest=-60, highest=60),
                tr("Positive where the readings are logged late, or the sensor trails the GPS. 0 corrects none."),
            ),
            form.hinted(
                form.number("HEADING", tr("Heading error (nT; empty = found)")),
                tr("By how much the lines that run the way of the first read higher than the others. 0 corrects none."),
            ),
            form.choice("LINES", tr("Lines"), lines),
            *form.advanced(
                form.number("BASE_SHIFT", tr("Hours to add to the base's clock (empty = found)")),
                form.number("DATUM", tr("Base's undisturbed field (nT; empty = median)")),
                form.hinted(
                    form.number("SPIKE", tr("Least spike in the base (nT; empty = found)"), lowest=0),
                    tr("Readings this far from the base's running median are not used. 0 keeps all."),
                ),
                form.hinted(
                    form.number("RATE", tr("Readings a second to keep (empty = automatic)"), lowest=0),
                    tr("A log of over 25 readings a second is averaged to 10, which removes mains hum. 0 keeps all."),
                ),
                form.column("VALUE_FIELD", tr("Column of the total field (empty = found)"), of=("INPUT",)),
                form.column("TIME_FIELD", tr("Column of times (empty = found)"), of=("INPUT",)),
                form.column("X_FIELD", tr("Column of eastings or longitudes (empty = found)"), of=("INPUT",)),
                form.column("Y_FIELD", tr("Column of northings or latitudes (empty = found)"), of=("INPUT",)),
                form.column("LINE_FIELD", tr("Column of line numbers (empty = found)"), of=("INPUT",)),
                form.column("BASE_FIELD", tr("Base's column of the total field (empty = found)"), of=("BASE",)),
                options.date_order(),
            ),
            *reading_options(),
            form.table_output("OUTPUT", tr("Survey lines"), points=True),
            form.table_output("LEFT_OUT", tr("Readings left out"), optional=True, by_default=False, points=True),
            form.report_output(),
            form.number_output("LAG_USED", tr("Lag used (s)")),
            form.number_output("HEADING_USED", tr("Heading error used (nT)")),
            form.number_output("DATUM_USED", tr("Base's datum used (nT)")),
            form.number_output("BASE_SHIFT_USED", tr("Hours added to the base's clock")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.magnetometer import correct_magnetics
        from .magnetometer_report import write_report

        options.name_survey(run, run.text("INPUT"))
        logs, bases = _read_logs(run)
        survey = correct_magnetics(
            logs,
            bases or None,
            lag=run.optional_number("LAG"),
            heading=run.optional_number("HEADING"),
            lines=run.integer("LINES"),
            base_shift=run.optional_number("BASE_SHIFT"),
            datum=run.optional_number("DATUM"),
            spike=run.optional_number("SPIKE"),
            rate=run.optional_number("RATE"),
            monitor=run.monitor.part(0.3, 0.6),
        )
        _write_lines(run, survey)
        run.monitor.advance(0.85)
        if run.wants("LEFT_OUT"):
            _write_left_out(run, survey)
        if run.wants("REPORT"):
            write_report(run, survey)


def _read_logs(run: Run) -> tuple[list[MagneticLog], list[MagneticLog]]:
    from ...core.io.instruments.reading import read_magnetometer

    order, crs, paths = run.integer("DATE_ORDER"), given_crs(run), options.given_files(run, "INPUT", "MORE")
    columns = {role: run.text(f"{role.upper()}_FIELD") for role in ("x", "y", "value", "time", "line")}
    logs = []
    for number, path in enumerate(paths):
        monitor = run.monitor.part(0.3 * number / len(paths), 0.3 * (number + 1) / len(paths))
        logs.append(
            read_magnetometer(
                path, is_base=False, crs=crs, date_order=order, monitor=monitor, **columns, **file_options(run)
            )
        )
    bases = [
        read_magnetometer(
            path, is_base=True, value=run.text("BASE_FIELD"), date_order=order, monitor=run.monitor.paused()
        )
        for path in options.given_files(run, "BASE", "MORE_BASE")
    ]
    return logs, bases


def _write_lines(run: Run, survey: MagneticSurvey) -> None:
    from ...core.reductions.clock import time_texts

    points = survey.points
    names = points.line.tolist()
    columns = {
        "line": list(map(int, names)) if all(name.isdecimal() and len(name) < 10 for name in set(names)) else names,
        "time": time_texts(points.time, "ms"),
        "raw": points.field,
        "diurnal": survey.diurnal,
        "heading": survey.heading_error,
        "shift": survey.shift,
        "corrected": survey.corrected,
    }
    if not all(map(math.isnan, points.second_sensor)):
        columns |= {"raw_2": points.second_sensor, "sensor_2": survey.second_corrected}
    if not all(map(math.isnan, points.height)):
        columns["height"] = points.height
    places, crs = list(zip(points.x, points.y)), options.layer_crs(points.crs)
    write_table(run, "OUTPUT", columns, tr("Survey lines"), points=places, crs=crs, coloured_by="corrected", unit="nT")


def _write_left_out(run: Run, survey: MagneticSurvey) -> None:
    from ...core.reductions.clock import time_texts
    from .magnetometer_report import reason_names

    left, names = survey.logged.take(survey.left_out != 0), reason_names()
    reasons = [names[reason] for reason in survey.left_out[survey.left_out != 0]]
    columns: dict[str, Any] = {"time": time_texts(left.time, "ms"), "raw": left.field, "reason": reasons}
    places = [None if math.isnan(x) else (x, y) for x, y in zip(left.x, left.y)]
    write_table(run, "LEFT_OUT", columns, tr("Left out"), points=places, crs=options.layer_crs(left.crs))
