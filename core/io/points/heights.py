"""The sensor's height, which a table may give outright, or as the ground's elevation and the clearance above it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.heights import is_foot, is_in_feet
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...base.units import Quantity, require_size, size_of
from ...cleaning.dummies import blank_huge
from ..tables.columns import first_numbers
from ..tables.model import ROWS_JUDGED, Table
from ..tables.roles import Columns, Role, Several, headed
from ..tables.vocabulary import Meaning, has_word, meaning_of
from ..tables.whole_columns import WholeColumns

_CLEARANCE = "radar|rad(?:ar)?alt[a-z]*|[rl]alt|laser|las(?:er)?alt[a-z]*|altimeter|agl|clearance"
_GROUND = "dem|dtm|topo|topography|terrain|ground"
_ELEVATION = "elev|elevation|elevacion|elevasi|cota|rl"
_SENSOR = "sensor|bird|gps|gnss|mag|aircraft|flight|baro"


def _rank_as_height(table: Table, column: int) -> int | None:
    name = table.names[column]
    if meaning_of(name) is not Meaning.HEIGHT or has_word(name, f"{_CLEARANCE}|{_GROUND}|instrument"):
        return None
    return 0


HEIGHT = Role(
    "the readings' heights",
    _rank_as_height,
    "HEIGHT_FIELD",
    is_required=True,
    prefer=[lambda table, column: has_word(table.names[column], "sensor|bird|mag")],
)
GROUND = Role("the ground's elevation", headed(_GROUND, never=f"{_CLEARANCE}|corr.*|speed|above"))
CLEARANCE = Role("the clearance above it", headed(_CLEARANCE, "aboveground|.*aboveground.*"), if_several=Several.FIRST)
HEIGHT_ROLES = (HEIGHT, GROUND, CLEARANCE)


def choose_heights(columns: Columns, *, is_needed: bool) -> None:
    """Give a column the role of the height, or two columns those of its parts. Only if it is needed is it asked for."""
    table = columns.table
    for column in columns.having(HEIGHT):
        if has_word(table.names[column], _CLEARANCE):
            columns.doubts.append(
                f"{table.source}: {table.label(column)} seems to be the clearance above the ground. It is used as the "
                "height, which is right only where the ground is flat."
            )
        return
    heights, clearance, ground = (columns.best(role) for role in (replace(HEIGHT, prefer=()), CLEARANCE, GROUND))
    # Beside a clearance, a plain 'Elevation' is the ground's, unless another column is.
    elevations = [n for n in heights if has_word(table.names[n], _ELEVATION) and not has_word(table.names[n], _SENSOR)]
    if clearance and not ground:
        heights, ground = [n for n in heights if n not in elevations], elevations
    # A height that is less than the ground's elevation counts from the ground.
    for base in ground[:1] or elevations[:1]:
        lower = [n for n in heights if n not in elevations and _is_below(table, n, base)]
        if lower and not set(heights) - {*lower, base}:
            heights, clearance, ground, elevations = [], lower, [base], [base]
    if not heights and clearance and len(ground) == 1:
        columns.assign(GROUND, ground)
        columns.assign(CLEARANCE, clearance)
        if is_needed and ground == elevations:
            columns.doubts.append(
                f"{table.source}: {table.label(ground[0])} is taken as the ground's elevation, and the clearance in "
                f"{table.label(clearance[0])} is added to it. If either is the sensor's height, give it (HEIGHT_FIELD)."
            )
    elif len(heights := columns.best(HEIGHT, heights)) == 1 or is_needed:
        columns.assign(HEIGHT, heights)
        if is_needed and table.find_all("depth", "sensor depth", "mag depth", "fish depth"):
            columns.doubts.append(
                f"{table.source} has a column of depths, so {table.label(heights[0])} may count from the sea floor. "
                "It is taken as the height above one level datum. If it is not, give a column that is (HEIGHT_FIELD)."
            )


def _is_below(table: Table, column: int, ground: int) -> bool:
    """Whether a height is under half of the ground's elevation, which no change of datum would explain."""
    heights, elevations = (first_numbers(table, n, ROWS_JUDGED) for n in (column, ground))
    sizes = [size_of(table.stated_unit(n, Quantity.LENGTH), Quantity.LENGTH) or 1.0 for n in (column, ground)]
    return bool(np.mean((heights >= 0) & (sizes[0] * heights < sizes[1] * elevations / 2)) > 0.5)


def read_heights(columns: Columns, whole: WholeColumns, crs: str, map_unit: float, monitor: Monitor) -> Array | None:
    """In metres; None if no column gives them. `map_unit` is the metres in the unit stated for the coordinates."""
    table, parts = columns.table, []
    for column in columns.having(*HEIGHT_ROLES):
        unit, what = table.one_unit(column, Quantity.LENGTH), f"{table.source}: {table.label(column)}"
        values = table.blank_dummies(blank_huge(whole.numbers[column]), column, monitor)
        parts.append(values * require_size(unit, Quantity.LENGTH, what))
        if not unit and (is_in_feet(crs) or is_foot(map_unit)):
            monitor.warn(
                f"{what} states no unit, and is taken as metres though the coordinates are in feet. If the heights "
                "are in feet too, say so in their heading, as in 'elevation (ft)'."
            )
    return np.sum(parts, axis=0) if parts else None
