"""The files of the GEM GSM-19, the Geometrics G-858 and MagArrow, the Sensys MagDrone, and observatories."""

from __future__ import annotations

import math
import re
from array import array
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...reductions.clock import DAY
from ...reductions.gravimeter.readings import plain_name
from ...reductions.magnetometer.log import MagneticLog
from .files import InstrumentFile, number_or_nan, sound_number
from .times import clock_seconds, date_seconds, past_midnight

DEGREES = "EPSG:4326"
# IAGA-2002 writes 88888 for an element that was not recorded, and 99999 for a gap.
_IAGA_GAP = 88_888.0
_GSM_DATE = re.compile(r"(\d\d?) *([IVX]{1,4}) *(\d{4}|\d\d)\s*$")
_GSM_FIELDS = ("nt", "rawmag", "mag", "field", "diurnal")


def read_gsm19(file: InstrumentFile, monitor: Monitor) -> MagneticLog:
    """Each survey in a dump has a header of its own, whose /ID row has the date. The first row's is the firmware's."""
    surveys: list[tuple[list[str], list[tuple[int, str, list[str]]]]] = [([], [])]
    line_name = ""
    for number, line in file.lines(monitor):
        if named := re.match(r"(?i)/?(?:line|tie)\s+(\S+)$", line):
            line_name = plain_name(named[1])
        elif re.match(r"[-+]?\.?\d[\d:.]*[NSEW]?\s", line) and "GSM" not in line:
            surveys[-1][1].append((number, line_name, line.split()))
        else:
            if surveys[-1][1] and re.search(r"GSM|ID +\d+ +file", line):
                surveys.append(([], []))
                line_name = ""
            surveys[-1][0].append(line.lstrip("/ "))
    damaged: list[int] = []
    logs = [_gsm_survey(header, rows, damaged) for header, rows in surveys if rows]
    file.tell_damage(damaged, sum(map(len, logs)), monitor)
    return MagneticLog.together([log for log in logs if len(log)])


def _gsm_columns(header: Sequence[str], width: int) -> list[str]:
    lowered = [line.lower() for line in header]
    listed = [line[1:].partition(":")[0].strip() for line in lowered if line.startswith("=")]
    headings = [line.split() for line in lowered if "time" in line.split() and set(line.split()) & set(_GSM_FIELDS)]
    # Older firmware names no columns: a base writes three, and a mobile survey has the line and the station too.
    return listed or (headings[-1] if headings else ["time", *(["x", "y"] if width > 4 else []), "nt", "sq"])


def _gsm_survey(header: Sequence[str], rows: Sequence[tuple[int, str, list[str]]], damaged: list[int]) -> MagneticLog:
    names = _gsm_columns(header, len(rows[len(rows) // 2][2]))
    field = next((name for name in _GSM_FIELDS if name in names), "")
    kept, clocks = [], []
    for number, line, cells in rows:
        row = dict(zip(names, cells), label=line)
        try:
            float(row[field].rstrip("*?"))
            clocks.append(clock_seconds(row["time"]))
            kept.append(row)
        except (ValueError, KeyError):
            damaged.append(number)

    def column(*spellings: str) -> Array:
        name = next((name for name in spellings if name in names), "")
        cells = [row.get(name, "") for row in kept]
        return np.array([number_or_nan(c.rstrip("NSEW*?")) * (-1 if c.endswith(("S", "W")) else 1) for c in cells])

    text = "\n".join(header)
    dates = [found for line in header if re.search(r"ID +\d", line) and (found := _GSM_DATE.search(line))]
    zone = re.search(r"UTC *([-+]\d\d?)(?::(\d\d))?", text)
    x, y, crs = column("x", "longitude", "easting", "line"), column("y", "latitude", "northing", "station"), ""
    if "latitude" in names:
        crs = DEGREES
    elif any(re.fullmatch(r"-?\d{1,3}\.\d{5,}", row.get("x", "")) for row in kept):
        # With a GPS in degrees, X is the latitude.
        x, y, crs = (x, y, DEGREES) if (np.abs(x) > 90).any() else (y, x, DEGREES)
    elif (utm := re.search(r"(?m)^(\d\d?)([C-X])$", text)) and (x > 100_000).any():
        crs = f"EPSG:{(32600 if utm[2] >= 'N' else 32700) + int(utm[1])}"
    time = past_midnight(np.array(clocks)) + (date_seconds(" ".join(dates[0].groups())) if dates else 0)
    log = MagneticLog(
        time,
        np.where(column("sq") == 0, np.nan, column(field)),
        x,
        y,
        height=column("elevation", "elev"),
        line=np.array([row["label"] or (plain_name(row["line"]) if "line" in row else "") for row in kept], str),
        crs=crs,
        utc_offset=int(zone[1]) + math.copysign(int(zone[2] or 0) / 60, int(zone[1])) if zone else None,
        has_dates=bool(dates),
    )
    pickets = column("picket-x"), column("picket-y")
    if not np.nan_to_num([x, y]).any() and np.isfinite(pickets).any():
        is_mark = np.isfinite(pickets[0] + pickets[1])
        return _between_marks(log, *(each[is_mark] for each in (time, *pickets, log.line)))
    return log


def _between_marks(log: MagneticLog, time: Array, x: Array, y: Array, line: Array) -> MagneticLog:
    """The operator walks at an even pace from each mark to the next. Readings between two lines have no place."""
    order = np.argsort(time, kind="stable")
    time, x, y, line = time[order], x[order], y[order], line[order]
    before = np.searchsorted(time, log.time, side="right") - 1
    after = np.searchsorted(time, log.time, side="left")
    is_inside = (before >= 0) & (after < len(time))
    before, after = np.clip(before, 0, None), np.clip(after, None, len(time) - 1)
    is_inside &= line[before] == line[after]
    x, y = (np.where(is_inside, np.interp(log.time, time, axis), np.nan) for axis in (x, y))
    return replace(log, x=x, y=y, line=line[before])


def read_g858(file: InstrumentFile, monitor: Monitor) -> MagneticLog:
    """A .stn file runs newest first. A row of type 0 has one or two readings, and one of type 3 a mark's x and y; both
    go on with the time and the date, and a mark then has a count of readings and its line.
    """
    readings, marks, damaged = [], [], []
    for number, line in file.lines(monitor):
        kind, *cells = line.split()
        if kind in ("0", "3"):
            try:
                at = next(place for place, cell in enumerate(cells) if ":" in cell)
                time = date_seconds(cells[at + 1], month_first=True) + clock_seconds(cells[at])
                first, second, *_ = [*map(sound_number, cells[:at]), math.nan]
                if kind == "0":
                    readings.append((time, first, second))
                else:
                    marks.append((time, first, second, sound_number(cells[at + 3])))
            except (ValueError, IndexError, StopIteration):
                damaged.append(number)
    file.tell_damage(damaged, len(readings), monitor)
    time, first, second = np.array(readings[::-1]).T
    log = MagneticLog(time, first, second_sensor=np.where(second == 0, np.nan, second))
    if not marks:
        return log
    time, x, y, line = np.array(marks[::-1]).T
    return _between_marks(log, time, x, y, line.astype(int).astype(str))


def _long_log(
    file: InstrumentFile,
    heading: str,
    separator: str,
    reader_for: Callable[[list[str]], Callable[[list[str]], Sequence[float]]],
    monitor: Monitor,
) -> MagneticLog:
    """A drone's log of millions of rows. Each row's reader gives the time, field, x, y, height and second sensor."""
    values, damaged, read = array("d"), [], None
    for number, line in file.lines(monitor):
        if not line[0].isdigit() and re.search(heading, line):
            names = [re.sub(r"\s", "", name).lower() for name in line.split(separator)]
            try:
                read = reader_for(names)
            except ValueError:
                break
        elif read is not None and line[0].isdigit():
            try:
                values.extend(read(line.split(separator)))
            except (ValueError, IndexError):
                damaged.append(number)
    file.tell_damage(damaged, len(values), monitor)
    time, field, x, y, height, second = np.reshape(values, (-1, 6)).T
    return MagneticLog(time, field, x, y, height, second_sensor=second, crs=DEGREES, utc_offset=0.0)


def read_magarrow(file: InstrumentFile, monitor: Monitor) -> MagneticLog:
    """Only the rows of real GPS fixes have an altitude. The quoted NMEA sentences come after all that is needed."""

    def reader_for(names: list[str]) -> Callable[[list[str]], Sequence[float]]:
        date, clock, latitude, longitude = map(names.index, ("date", "time", "latitude", "longitude"))
        sensors = [n for n, name in enumerate(names[:-1]) if re.fullmatch(r"mag\d?valid", names[n + 1])]
        altitude = names.index("altitude") if "altitude" in names else len(names)

        def read(cells: list[str]) -> Sequence[float]:
            valid = [float(cells[n]) for n in sensors if cells[n + 1].strip().lower() in ("1", "true")]
            return (
                date_seconds(cells[date]) + clock_seconds(cells[clock].strip()),
                sum(valid) / len(valid) if valid else math.nan,
                float(cells[longitude] or "nan"),
                float(cells[latitude] or "nan"),
                float(cells[altitude].strip() or "nan") if altitude < len(cells) else math.nan,
                math.nan,
            )

        return read

    return _long_log(file, "(?i)Mag\\d?Valid", ",", reader_for, monitor)


def read_magdrone(file: InstrumentFile, monitor: Monitor) -> MagneticLog:
    """Each fluxgate gives three components. Between GPS fixes the position is 0;0."""

    def reader_for(names: list[str]) -> Callable[[list[str]], Sequence[float]]:
        bare = [name.partition("[")[0] for name in names]
        first, latitude, longitude, altitude = map(bare.index, ("b1x", "latitude", "longitude", "altitude"))
        second = bare.index("b2x") if "b2x" in bare else None
        clock = next((n for n, name in enumerate(names) if "hh:mm" in name), None)
        date = bare.index("gpsdate") if clock is not None else 0

        def total(cells: list[str], start: int | None) -> float:
            return math.nan if start is None else math.hypot(*map(float, cells[start : start + 3]))

        def read(cells: list[str]) -> Sequence[float]:
            cells = [cell.strip().replace(",", ".") for cell in cells]
            time = float(cells[0]) / 1000 if clock is None else date_seconds(cells[date]) + clock_seconds(cells[clock])
            x, y = float(cells[longitude]), float(cells[latitude])
            return time, total(cells, first), x, y, float(cells[altitude]) if x or y else math.nan, total(cells, second)

        return read

    log = _long_log(file, "(?i)^Timestamp", ";", reader_for, monitor)
    # With no GPS date in the rows, the times count only from when the logger was switched on.
    return log if log.time[0] > 365 * DAY else replace(log, has_dates=False, utc_offset=None)


def read_iaga(file: InstrumentFile, monitor: Monitor) -> MagneticLog:
    """The total field is the element F or, where that is not given, the size of XYZ, HDZ or HEZ."""
    elements, rows, damaged = "", [], []
    for number, line in file.lines(monitor):
        cells = line.rstrip("|").split()
        if cells[:2] == ["DATE", "TIME"]:
            elements = "".join(name[-1] for name in cells[3:]).upper()
        elif elements and line[0].isdigit():
            try:
                first, second, third, fourth = map(float, cells[3:])
                rows.append((date_seconds(cells[0]) + clock_seconds(cells[1]), first, second, third, fourth))
            except ValueError:
                damaged.append(number)
    file.tell_damage(damaged, len(rows), monitor)
    time, *columns = np.array(rows).T
    values = {name: np.where(column >= _IAGA_GAP, np.nan, column) for name, column in zip(elements, columns)}
    field = values.get("F", values.get("S", np.full(len(time), np.nan)))
    if np.isnan(field).all() and "Z" in values:
        field = np.sqrt(sum(values[name] ** 2 for name in "XYHEZ" if name in values))
    if np.isnan(field).all():
        raise InputError(
            f"{file.name} has no total field, and not the components to compute it from. Use another file."
        )
    return MagneticLog(time, field, utc_offset=0.0)
