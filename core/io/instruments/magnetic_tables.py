"""A magnetometer's log, or a base station's, saved as a plain table."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.units import Quantity, size_of
from ...reductions.gravimeter.readings import plain_name
from ...reductions.magnetometer.log import TOTAL_FIELD, MagneticLog
from ..points.heights import HEIGHT_ROLES, choose_heights, read_heights
from ..points.layout import Wanted
from ..points.placing import located, lost_fixes, read_places
from ..points.quality import FIXES, FLAGS, flagged, without_fix
from ..tables.columns import filled_down, sample
from ..tables.coordinates import IN_DEGREES, ON_A_MAP, Coordinates, X, Y, choose_coordinates
from ..tables.model import Table
from ..tables.roles import Columns, Role, Several
from ..tables.survey_roles import LINE, READINGS, claim_to_readings
from ..tables.vocabulary import has_word
from ..tables.whole_columns import Selection, WholeColumns
from .timestamps import DATE, TIME, DateOrder, read_times

_LINE = replace(LINE, if_several=Several.FIRST)


def _size(table: Table, column: int) -> float:
    return size_of(table.stated_unit(column, Quantity.MAGNETIC_FIELD), Quantity.MAGNETIC_FIELD) or 1.0


def _rank_as_total_field(table: Table, column: int) -> int | None:
    """A raw total field is known by its size. One that has been corrected already comes last."""
    values, claim = sample(table, column), claim_to_readings(table, column)
    values = values[values != 0] * _size(table, column)
    if claim is None or not len(values) or not TOTAL_FIELD[0] < np.median(values) < TOTAL_FIELD[1]:
        return None
    return 9 if has_word(table.names[column], "cor|corr.*|cormag|base|diurnal|igrf|[bh]\\d?[xyz]") else max(claim, 1)


_TOTAL_FIELD = Role("the total field", _rank_as_total_field, "VALUE_FIELD", if_several=Several.ALL)


@dataclass(frozen=True)
class LogLayout:
    """A base station needs no coordinates."""

    columns: Columns
    coordinates: Coordinates | None

    @classmethod
    def of(cls, table: Table, wanted: Wanted, time: str, is_base: bool) -> LogLayout:
        columns = Columns.named(
            table, {_TOTAL_FIELD: wanted.value, TIME: time, X: wanted.x, Y: wanted.y, _LINE: wanted.line}
        )
        if not (columns.having(TIME) or columns.best(TIME)):
            raise InputError(
                f"{table.source} is in no layout that is known: it is not from a GSM-19, a G-858, a MagArrow, a "
                f"MagDrone or an observatory, and is not a table with a column of times. {table.listing()}. If one of "
                "those holds the times, head it 'time'."
            )
        columns.choose(TIME, DATE)
        coordinates = None if is_base else choose_coordinates(columns, preferred=ON_A_MAP if wanted.crs else IN_DEGREES)
        columns.choose(FIXES, FLAGS, _TOTAL_FIELD)
        if not columns.having(_TOTAL_FIELD):
            columns.roles[columns.choose(READINGS)[READINGS]] = _TOTAL_FIELD
        if len(fields := columns.having(_TOTAL_FIELD)) > 2:
            raise columns.question(
                f"several columns could hold the total field ({columns.labels(fields)})", _TOTAL_FIELD
            )
        if len(fields) == 2:
            columns.doubts.append(
                f"{table.source}: the field is taken from {table.label(fields[0])}, and {table.label(fields[1])} is "
                "taken as a second sensor. To use only one, give its column (VALUE_FIELD)."
            )
        if coordinates is not None:
            choose_heights(columns.choose(_LINE), is_needed=False)
        return cls(columns, coordinates)

    @property
    def selection(self) -> Selection:
        places = self.coordinates.selection if self.coordinates else Selection()
        texts = self.columns.having(TIME, DATE, _LINE, FIXES, FLAGS)
        return Selection(self.columns.having(_TOTAL_FIELD, *HEIGHT_ROLES), places.places, [*places.texts, *texts])

    def log(self, whole: WholeColumns, crs: str, order: DateOrder, monitor: Monitor) -> MagneticLog:
        columns, table = self.columns, self.columns.table
        columns.report(monitor)
        times = read_times(columns, whole, order, monitor)
        sensors = [
            table.blank_dummies(whole.numbers[n], n, monitor) * _size(table, n) for n in columns.having(_TOTAL_FIELD)
        ]
        log = MagneticLog(times.seconds, sensors[0], utc_offset=times.utc_offset, has_dates=times.has_dates)
        if self.coordinates is None:
            return log
        for column in columns.having(FLAGS):
            log.field[flagged(table, whole, column, columns[_TOTAL_FIELD], monitor)] = np.nan
        places = read_places(table, self.coordinates, whole, monitor)
        places[lost_fixes(places, self.coordinates.in_degrees)] = np.nan
        for column in columns.having(FIXES):
            places[without_fix(whole, column)] = np.nan
        places, crs = located(table, self.coordinates, places, crs, monitor)
        height = read_heights(columns, whole, crs, self.coordinates.factor(), monitor)
        lines = whole.texts[columns[_LINE]] if columns.having(_LINE) else whole.sections
        names, line = np.unique(filled_down(lines.tolist()), return_inverse=True)
        return replace(
            log,
            x=places[:, 0],
            y=places[:, 1],
            height=log.height if height is None else height,
            line=np.array([plain_name(name) for name in names], str)[line],
            second_sensor=sensors[1] if len(sensors) > 1 else log.second_sensor,
            crs=crs,
        )
