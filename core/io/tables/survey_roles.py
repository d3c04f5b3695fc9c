"""The roles that stations, flight lines, profiles and XYZ grids share: the readings and their line."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...base.lattice import Array
from ...base.units import Quantity, quantity_of
from .columns import ENOUGH_ROWS, counts_rows, distinct_cells, filled_down, is_constant, is_monotonic, sample
from .model import Table
from .roles import Columns, Role, headed
from .vocabulary import MODELLED, PLACES, Meaning, has_word, meaning_of

FIELDS = (Quantity.GRAVITY, Quantity.MAGNETIC_FIELD)
# Fields, but less often wanted than the anomaly that stands beside them.
_LESSER = "readings?|raw|obs|observ.*|measured|lectura|leitura|dial|uncorr.*|rtp"
_REDUCED = "corrected|reduced|anomal.*"
_INCIDENTAL = (
    "[ck]orr?e[ck](?:tion|cion|si|tur)s?|drift|tidal|tide|diurnal|base|igrf|terrain|normal|variation|declination"
    "|inclination|heading|temp|temperature|quality|valid|flag|status|weight|count|smooth(?:ed)?|filtered"
)
# What a table may say of a line, beside its name.
_ABOUT_A_LINE = "type|kind|class|dir|direction|heading|azimuth|bearing|length|spacing|date"


class Claim(IntEnum):
    """How good a claim a column has to be the readings, from the best to the worst."""

    FIELD = 0
    LESSER_FIELD = 1
    ONLY_A_UNIT = 2
    UNKNOWN = 3
    INCIDENTAL = 4
    LAST_RESORT = 5


def claim_to_readings(table: Table, column: int) -> Claim | None:
    """None for a column that is plainly something else, such as a time or a coordinate."""
    name, values = table.names[column], sample(table, column)
    meaning, measures, is_reduced = meaning_of(name), quantity_of(table.unit(column)), has_word(name, _REDUCED)
    # 'Mag_Latitude' and 'Mag_altitude' say where the sensor was.
    is_place = measures is Quantity.LENGTH or (meaning in (*PLACES, Meaning.HEIGHT) and not is_reduced)
    names_field = not is_place and (is_reduced or has_word(name, Meaning.FIELD.value))
    is_field = names_field or measures in FIELDS or quantity_of(name) in FIELDS
    # 'Std Bouguer' may be the standard anomaly, and must be if it is ever negative.
    if meaning is Meaning.ERROR and not (names_field and (values < 0).any()):
        return Claim.INCIDENTAL if names_field else None
    # Several lines' readings may stand side by side, each under its line's name.
    is_unknown = meaning is None or (meaning in (Meaning.LINE, Meaning.STATION) and not _are_labels(values))
    if not (is_field or is_unknown or meaning is Meaning.HEIGHT or name.lower() == "y"):
        return None
    if len(values) and is_constant(table, column):
        return Claim.LAST_RESORT
    if len(values) > ENOUGH_ROWS and not measures and (counts_rows(values) or (not is_field and _is_plain(values))):
        return Claim.LAST_RESORT
    if has_word(name, MODELLED) or (has_word(name, _INCIDENTAL) and not is_reduced):
        return Claim.INCIDENTAL
    if quantity_of(name) in FIELDS:
        return Claim.ONLY_A_UNIT
    if is_field:
        return Claim.LESSER_FIELD if has_word(name, _LESSER) and not is_reduced else Claim.FIELD
    return Claim.UNKNOWN if is_unknown and measures is not Quantity.LENGTH else Claim.LAST_RESORT


def _are_labels(values: Array) -> bool:
    return 2 * len(set(values)) <= len(values) or is_monotonic(values)


def _is_plain(values: Array) -> bool:
    """Whether numbers keep to one step, as a tape's do, or to a few values, as a count of satellites does."""
    steps = np.diff(values)
    return bool(np.allclose(steps, steps[0]) or 3 * len(set(values)) <= min(len(values), 3 * ENOUGH_ROWS))


def _is_shared_by_rows(table: Table, column: int) -> bool:
    """A line's name is, unlike the distances under 'Profile (m)' or the readings under 'Line 2'."""
    return len(table) < ENOUGH_ROWS or 2 * len(set(filled_down(table.texts(column)))) <= len(table)


def _names_several(table: Table, column: int) -> bool:
    return len(distinct_cells(table, column)) > 1


READINGS = Role(
    "the readings",
    claim_to_readings,
    "VALUE_FIELD",
    is_required=True,
    prefer=[lambda table, column: not is_constant(table, column)],
)
_line_heading = headed(Meaning.LINE.value, never=_ABOUT_A_LINE)
LINE = Role(
    "the line",
    lambda table, column: _line_heading(table, column) if meaning_of(table.names[column]) is Meaning.LINE else None,
    "LINE_FIELD",
    is_text=True,
    fits=_is_shared_by_rows,
    prefer=[_names_several],
)


def doubt_constant_fields(columns: Columns, readings: Role) -> None:
    """Say why a column that is headed as a field was passed over, where what was taken is not headed as one."""
    table, taken = columns.table, columns[readings]
    claim = claim_to_readings(table, taken)
    if taken in columns.given or (claim is not None and claim < Claim.UNKNOWN):
        return
    for column in columns.unknown():
        if meaning_of(table.names[column]) is Meaning.FIELD and is_constant(table, column):
            columns.doubts.append(
                f"{table.source}: {table.label(column)} never changes, so the readings are taken from "
                f"{table.label(taken)}. If that is wrong, give their column ({readings.parameter})."
            )
