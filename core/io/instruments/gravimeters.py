"""The text files of the Scintrex CG-5 and CG-6 and of the ZLS Burris."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.lattice import metres_per_degree
from ...base.monitor import Monitor
from ...reductions.clock import DAY
from ...reductions.gravimeter.readings import MeterReadings, plain_name
from .files import InstrumentFile, number_or_nan, sound_number
from .times import clock_seconds, date_seconds

# In metres: how far the sensor lies below the top of the case.
_CG5_SENSOR = 0.211
_CG6_SENSOR = 0.099
# In metres. A judgement: readings that have no name are of one station if a meter's GPS puts them this near.
_SAME_PLACE = 10.0
# In degrees: a pair of numbers this near to the header's place is a latitude and a longitude, not a line and a station.
_NEAR_HEADER = 5.0
_NOTE = re.compile(r"(\S+)(?:\s+(-?\d+(?:[.,]\d+)?))?(?:\s+(-?\d+(?:[.,]\d+)?))?")
_CG6_COLUMNS = (
    "station date time corrgrav line stddev stderr rawgrav x y sensortemp tidecorr tiltcorr tempcorr driftcorr "
    "measurdur instrheight latuser lonuser elevuser latgps longps elevgps corrections[drift-temp-na-tide-tilt]"
)

Row = dict[str, Any]


def _readings(file: InstrumentFile, rows: list[Row], damaged: list[int], monitor: Monitor) -> MeterReadings:
    file.tell_damage(damaged, len(rows), monitor)
    columns: Row = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    return MeterReadings(**columns)


def _setting(line: str) -> tuple[str, str]:
    name, _, value = line.partition(":")
    return name.strip("/ \t,;").lower(), value.strip(" \t,;")


def _clock_column(cells: list[str]) -> int:
    """The other columns are counted from that of the time, since the names before them vary in number."""
    return [bool(re.fullmatch(r"\d\d?:\d\d:[\d.]+", cell)) for cell in cells].index(True)


def _degrees(text: str) -> float:
    """Of a header's '25.600 S'."""
    return number_or_nan(text.rstrip("NSEW ")) * (-1 if text.endswith(("S", "W")) else 1)


@dataclass
class _Cg5State:
    """What the rows above have said. A file may hold several surveys, each under a header of its own."""

    settings: dict[str, str]
    has_degrees: bool | None = None
    note: re.Match[str] | None = None
    # The line and the station that the note was written for, once a reading has followed it.
    noted: tuple[str, ...] | None = None
    first_day: int | None = None
    line: str = ""

    def take_header(self, line: str) -> None:
        name, value = _setting(line)
        if "GRAV" in line and "--" in line:
            self.has_degrees = "LAT" in line
        elif name == "note":
            note = _NOTE.fullmatch(value)
            # A lone number after a note that has had no reading yet is a remark, such as the air pressure.
            is_remark = self.note and self.noted is None and not math.isnan(number_or_nan(value))
            if note and not is_remark:
                self.note, self.noted = note, None
        else:
            self.settings[name] = value
            self.first_day = None if name == "date" else self.first_day

    def time(self, cells: list[str]) -> float:
        clock = clock_seconds(cells[11])
        if len(cells) > 14:
            return date_seconds(cells[14]) + clock
        # DEC.TIME+DATE counts days from no fixed date, so only its changes are used.
        day = round(sound_number(cells[12]) - clock / DAY)
        self.first_day = day if self.first_day is None else self.first_day
        return date_seconds(self.settings.get("date", "")) + (day - self.first_day) * DAY + clock

    def reading(self, cells: list[str]) -> Row:
        # One way of numbering stations leaves the line to a row of its own.
        cells = [self.line, *cells] if _clock_column(cells) == 10 else cells
        row: Row = {"time": self.time(cells), "gravity": sound_number(cells[3]), "sd": sound_number(cells[4])}
        header = [_degrees(self.settings.get(name, "")) for name in ("lat", "long")]
        pair = [_degrees(cell) for cell in cells[:2]]
        has_degrees = self.has_degrees
        if has_degrees is None:
            has_degrees = all(abs(own - given) < _NEAR_HEADER and own % 1 for own, given in zip(pair, header))
        numbers = () if has_degrees else tuple(map(plain_name, cells[:2]))
        self.noted = numbers if self.noted is None else self.noted
        note = self.note if self.note and self.noted == numbers and (has_degrees or self.note[3]) else None
        row["line"], row["station"] = ("", note[1]) if note else numbers or ("", "")
        if math.isnan(number_or_nan(cells[2])):
            # Some crews type the station's name over ALT.
            row["station"] = cells[2]
        to_mark = note and (note[3] or note[2])
        row["sensor_height"] = sound_number(to_mark.replace(",", ".")) / 100 - _CG5_SENSOR if to_mark else math.nan
        row["latitude"], row["longitude"] = pair if has_degrees and any(pair) else (math.nan, math.nan)
        row["tide_latitude"], row["tide_longitude"] = pair if has_degrees and any(pair) else header
        row["meter_tide"] = sound_number(cells[8]) * (self.settings.get("tide correction", "YES").upper() != "NO")
        row["utc_offset"] = -number_or_nan(self.settings.get("gmt diff.", "")) + 0.0
        row["meter"] = f"CG-5 {self.settings.get('instrument s/n', '')}".strip()
        return row


def read_cg5(file: InstrumentFile, monitor: Monitor) -> MeterReadings:
    """A row has LINE STATION (or LAT LONG) ALT GRAV SD TILTX TILTY TEMP TIDE DUR REJ TIME DEC.TIME TERRAIN and
    perhaps DATE. A note may name the station, and give the centimetres from the meter's top to the ground and to the
    mark.
    """
    state, rows, damaged, disabled = _Cg5State({}), [], [], 0
    for number, line in file.lines(monitor):
        if line.startswith("/"):
            state.take_header(line)
        elif line.startswith("#"):
            disabled += 1
        elif line.lower().startswith("line"):
            state.line = line[4:].strip()
        else:
            try:
                rows.append(state.reading(line.split()))
            except (ValueError, IndexError):
                damaged.append(number)
    if disabled:
        monitor.info(f"{file.name}: readings that are disabled with # are left out, {disabled:,} in all.")
    _name_by_place([row for row in rows if not row["station"] and math.isfinite(row["latitude"])])
    _fill_heights(file, rows, monitor)
    return _readings(file, rows, damaged, monitor)


def _name_by_place(rows: list[Row]) -> None:
    places = np.zeros((0, 2))
    for row in rows:
        here = np.array([row["longitude"], row["latitude"]])
        distances = np.hypot(*((places - here) * metres_per_degree(row["latitude"])).T)
        if not len(places) or distances.min() > _SAME_PLACE:
            places, distances = np.vstack([places, here]), np.append(distances, 0)
        row["station"] = f"P{np.argmin(distances) + 1}"


def _fill_heights(file: InstrumentFile, rows: list[Row], monitor: Monitor) -> None:
    """A height that was not written down is more likely the usual one than zero."""
    given = [row["sensor_height"] for row in rows if math.isfinite(row["sensor_height"])]
    usual = float(np.median(given)) if given else 0.0
    if 0 < len(given) < len(rows):
        monitor.warn(
            f"{file.name}: {len(rows) - len(given):,} of the readings have no instrument height. Their sensor is "
            f"taken to be {usual:.3f} m above the mark, as is usual for the rest."
        )
    for row in rows:
        row["sensor_height"] = row["sensor_height"] if math.isfinite(row["sensor_height"]) else usual


def read_cg6(file: InstrumentFile, monitor: Monitor) -> MeterReadings:
    """The clock keeps UTC. CorrGrav is RawGrav plus each correction that the last column has switched on."""
    names, meter, rows, damaged = _CG6_COLUMNS.split(), "CG-6", [], []
    for number, line in file.lines(monitor):
        if "corrgrav" in line.lower():
            names = re.split(r"[\s,;]+", line.lower().strip("/ ,;"))
        elif line.startswith(("/", "#")):
            name, value = _setting(line)
            meter = f"CG-6 {value.lstrip('0')}" if name == "instrument serial number" else meter
        else:
            # A spreadsheet may have saved the file again, with its own separator and decimal mark.
            separator = next((mark for mark in "\t;," if mark in line), None)
            cells = [cell.strip().replace(",", ".") for cell in line.split(separator)]
            try:
                rows.append({**_cg6_reading(dict(zip(names, cells)), len(cells) < len(names)), "meter": meter})
            except (ValueError, KeyError):
                damaged.append(number)
    _fill_heights(file, rows, monitor)
    return _readings(file, rows, damaged, monitor)


def _cg6_reading(cells: dict[str, str], is_short: bool) -> Row:
    if is_short:
        raise ValueError
    gps, user = ([number_or_nan(cells.get(axis + source, "")) for axis in ("lon", "lat")] for source in ("gps", "user"))
    switches = next((cell.zfill(5) for name, cell in cells.items() if name.startswith("corrections")), "11111")
    height = number_or_nan(cells.get("instrheight", ""))
    return {
        "station": cells["station"],
        "line": plain_name(cells.get("line", "")),
        "time": date_seconds(cells["date"]) + clock_seconds(cells["time"]),
        "gravity": sound_number(cells["corrgrav"]),
        "sd": number_or_nan(cells.get("stddev", "")),
        "sensor_height": height - _CG6_SENSOR if height else math.nan,
        "utc_offset": 0.0,
        "meter_tide": sound_number(cells["tidecorr"]) * (switches[3] == "1"),
        "tide_longitude": user[0],
        "tide_latitude": user[1],
        "longitude": gps[0] if any(gps) else math.nan,
        "latitude": gps[1] if any(gps) else math.nan,
    }


def read_burris(file: InstrumentFile, monitor: Monitor) -> MeterReadings:
    """A row has the station, perhaps the operator, the meter, date, UTC, gravity, dial, feedback, tide, four others,
    elevation, latitude and longitude. Newer meters put commas between them, and add more at the end.
    """
    rows, damaged = [], []
    for number, line in file.lines(monitor):
        cells = [cell.strip() for cell in line.split("," if line.count(",") > line.count(" ") else None)]
        try:
            at = _clock_column(cells)
            meter, date, clock, gravity, _, _, tide, _, _, _, _, _, latitude, longitude = cells[at - 2 : at + 12]
            place = (
                (sound_number(longitude), sound_number(latitude))
                if sound_number(longitude) or sound_number(latitude)
                else (math.nan, math.nan)
            )
            row = {"station": cells[0], "meter": meter, "time": date_seconds(date) + clock_seconds(clock)}
            row |= {"gravity": sound_number(gravity), "meter_tide": sound_number(tide), "utc_offset": 0.0}
            row |= dict(zip(("longitude", "latitude", "tide_longitude", "tide_latitude"), place * 2))
            rows += [] if line.startswith("#") else [row]
        except ValueError:
            damaged += [number] * bool(re.search(r"\d:\d", line))
    return _readings(file, rows, damaged, monitor)
