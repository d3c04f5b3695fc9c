"""The public calls that read instruments' files and the tables that go with them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from ...base.errors import InputError, choice_named, require_positive
from ...base.monitor import WARNINGS, Monitor
from ...reductions.bouguer.anomalies import ObservedGravity
from ...reductions.gravimeter.readings import KnownStations, MeterReadings, StationPositions
from ...reductions.magnetometer.log import MagneticLog
from ..points.layout import Wanted
from ..tables.long_files import read_columns
from ..tables.model import Table
from ..tables.reading import read_table
from ..tables.whole_columns import WholeColumns
from . import gravimeters, gravity_tables, magnetometers
from .files import Instrument, InstrumentFile, doubt_raw_table, doubting_raw_file
from .gravity_tables import GravityLayout
from .magnetic_tables import LogLayout
from .timestamps import DateOrder

_GRAVIMETERS = {
    Instrument.CG5: gravimeters.read_cg5,
    Instrument.CG6: gravimeters.read_cg6,
    Instrument.BURRIS: gravimeters.read_burris,
}
_MAGNETOMETERS = {
    Instrument.GSM19: magnetometers.read_gsm19,
    Instrument.G858: magnetometers.read_g858,
    Instrument.MAGARROW: magnetometers.read_magarrow,
    Instrument.MAGDRONE: magnetometers.read_magdrone,
    Instrument.IAGA: magnetometers.read_iaga,
}


def _recognised(path: str | Path, tool: str, monitor: Monitor) -> InstrumentFile:
    file = InstrumentFile.of(path)
    if file.instrument is not None:
        if file.instrument.tool != tool:
            raise InputError(
                f"{file.name} is a file of the kind {file.instrument.value}. Use the tool {file.instrument.tool}."
            )
        monitor.info(f"{file.name} is read as a file of the kind {file.instrument.value}.")
    return file


def read_gravimeter(
    path: str | Path,
    *,
    counter_table: str | Path = "",
    scale: float = 1.0,
    value: str = "",
    time: str = "",
    crs: str = "",
    date_order: str | int | DateOrder = "automatic",
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    monitor: Monitor = WARNINGS,
) -> MeterReadings:
    """Read the text file of a Scintrex CG-5 or CG-6 or a ZLS Burris, or a field book typed as a table.

    Parameters
    ----------
    path : str or Path
        The file. A field book has columns of stations, dates, times and readings, and may have positions.
    counter_table : str or Path
        A LaCoste & Romberg meter's table, for a field book of counter readings.
    scale : float
        The mGal in one unit of the readings: a dial constant, or a calibration factor.
    value, time : str
        A field book's columns, by name or by number from 1. Those left empty are found.
    crs : str
        The CRS of any eastings and northings in a field book.
    date_order : str
        For dates such as 05/06/2024: "automatic", "day first" or "month first".
    sheet, encoding, decimal : str
        The worksheet, the text's encoding and the decimal mark, where detection will not do.

    Returns
    -------
    MeterReadings
    """
    require_positive("The mGal in a unit of the readings (SCALE)", scale)
    file = _recognised(path, "gravimeter", monitor)
    if file.instrument is None:
        table = read_table(path, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
        counter = read_table(counter_table, monitor=monitor) if counter_table else None
        order = choice_named(DateOrder, "date_order", date_order)
        readings = gravity_tables.field_book(table, counter, scale != 1, value, time, crs, order, monitor)
    else:
        readings = _GRAVIMETERS[file.instrument](file, monitor)
        if counter_table:
            monitor.warn(
                f"The readings of {file.name} are in mGal already, so the counter table is not applied to them."
            )
    return replace(readings, gravity=scale * (readings.gravity - readings.meter_tide) + readings.meter_tide)


def read_positions(table: str | Path | Table, *, crs: str = "", monitor: Monitor = WARNINGS) -> StationPositions:
    """Read where gravity stations are, for `adjust_gravity`. This needs GDAL.

    Parameters
    ----------
    table : str or Path
        A file with columns of stations and coordinates, and perhaps of lines, heights and vertical gradients.
    crs : str
        The CRS of eastings and northings. With none, they are taken as a local grid.

    Returns
    -------
    StationPositions
    """
    table = table if isinstance(table, Table) else read_table(table, monitor=monitor)
    return gravity_tables.station_positions(table, crs, monitor)


def read_known_stations(table: str | Path | Table, *, monitor: Monitor = WARNINGS) -> KnownStations:
    """Read stations of known gravity, for `adjust_gravity`.

    Parameters
    ----------
    table : str or Path
        A file with columns of stations and of gravity, and perhaps of its standard deviation.

    Returns
    -------
    KnownStations
    """
    table = table if isinstance(table, Table) else read_table(table, monitor=monitor)
    return gravity_tables.known_stations(table, monitor)


def read_observed_gravity(
    table: str | Path | Table,
    *,
    x: str = "",
    y: str = "",
    value: str = "",
    height: str = "",
    crs: str = "",
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    monitor: Monitor = WARNINGS,
) -> ObservedGravity:
    """Read stations that have observed gravity and heights, for `bouguer_anomaly`. This needs GDAL.

    Parameters
    ----------
    table : str or Path
        Any file that `read_points` takes.
    x, y, value, height : str
        Columns, by name or by number from 1. Those left empty are found.
    crs : str
        The CRS of the coordinates. Longitudes and latitudes are on WGS 84 unless it says otherwise.
    sheet, encoding, decimal : str
        The worksheet, the text's encoding and the decimal mark, where detection will not do.

    Returns
    -------
    ObservedGravity
    """
    lay_out = partial(GravityLayout.of, wanted=Wanted(x, y, value, height, crs=crs))
    if isinstance(table, Table):
        doubt_raw_table(table, monitor)
        layout = lay_out(table)
        return layout.stations(WholeColumns.of(table, layout.selection), crs, monitor)
    with doubting_raw_file(path := Path(table), bool(value), monitor):
        layout, whole = read_columns(path, lay_out, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    return layout.stations(whole, crs, monitor)


def read_magnetometer(
    path: str | Path,
    *,
    is_base: bool = False,
    x: str = "",
    y: str = "",
    value: str = "",
    time: str = "",
    line: str = "",
    crs: str = "",
    date_order: str | int | DateOrder = "automatic",
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    monitor: Monitor = WARNINGS,
) -> MagneticLog:
    """Read a GEM GSM-19, Geometrics G-858 or MagArrow, Sensys MagDrone or IAGA-2002 file, or a table with times.

    Parameters
    ----------
    path : str or Path
        The file, which may be compressed as .gz, .xz or .bz2.
    is_base : bool
        True for a base station's table, whose coordinates are not needed.
    x, y, value, time, line : str
        A table's columns, by name or by number from 1. Those left empty are found.
    crs : str
        The CRS of eastings and northings, where the file does not state it.
    date_order : str
        For dates such as 05/06/2024: "automatic", "day first" or "month first".
    sheet, encoding, decimal : str
        The worksheet, the text's encoding and the decimal mark, where detection will not do.

    Returns
    -------
    MagneticLog
    """
    file = _recognised(path, "magnetometer", monitor)
    if file.instrument is not None:
        log = _MAGNETOMETERS[file.instrument](file, monitor)
        return replace(log, crs=log.crs or crs)
    lay_out = partial(LogLayout.of, wanted=Wanted(x, y, value, line=line, crs=crs), time=time, is_base=is_base)
    layout, whole = read_columns(file.path, lay_out, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    return layout.log(whole, crs, choice_named(DateOrder, "date_order", date_order), monitor)
