"""Columns in which an instrument or an operator marks readings as bad, or positions as lost."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ..tables.cells import is_missing, name_key
from ..tables.columns import distinct_cells
from ..tables.model import Table
from ..tables.roles import Role, Several
from ..tables.whole_columns import WholeColumns

# Headings under which 'no' marks a bad row, those under which 'yes' does, and those that do not say which does.
_GOOD = "valid(?:ity)?|ok|good|lock(?:ed)?|use|usable|accept(?:ed)?|keep|include"
_BAD = "invalid|bad|reject(?:ed)?|dropout|deadzone|spike|omit|exclude(?:d)?|discard(?:ed)?|noisy"
_EITHER = "flag(?:s|ged)?|qc|qa|status|quality|qual|sq|mask"
_FIX = (
    "fix|fix(?:quality|qual|type|status|mode)|(?:gps|gnss|rtk)(?:fix|quality|qual|status)|(?:n|num)?sat(?:s|ellites)?"
)
# A flag may be about these. One that is about anything else, as 'CompassValid' is, does not touch the readings.
_SUBJECTS = "is|data|readings?|mag|field|sensor|signal|grav|gravity|gps|gnss|pos|position|used|code|inview|tmi"
_NO, _YES = "0+(?:[.,]0*)?|f|false|n|no", "-?1(?:[.,]0*)?|t|true|y|yes"
_BAD_WORDS = f"{_BAD}|fail(?:ed)?|err(?:or)?|void|poor|unlocked|nolock|nofix|lost"
# A judgement: a flag has few values, where a measured quality has many.
_MOST_FLAG_VALUES = 12
# A judgement: marks on more than this share of the rows tell kinds of readings apart, not good from bad.
_MOST_MARKED = 0.25
# A judgement: marked readings are bad if they lie this many times as far from their neighbours as others do.
_STANDING_OUT = 5


def _headed_as(pattern: str, table: Table, column: int) -> bool:
    """Whether a heading has one of these words, and no other but for those that name the readings or their place."""
    letters = re.sub(r"\d", "", name_key(table.names[column].partition("(")[0]))
    others = f"(?:{_SUBJECTS}|{_EITHER}){{0,3}}"
    return bool(re.fullmatch(f"{others}(?:{pattern}){others}", letters))


FIXES = Role(
    "the state of the position",
    lambda table, column: 0 if _headed_as(_FIX, table, column) else None,
    is_text=True,
    if_several=Several.ALL,
)
FLAGS = Role(
    "a quality flag",
    lambda table, column: 0 if _headed_as(f"{_GOOD}|{_BAD}|{_EITHER}", table, column) else None,
    is_text=True,
    fits=lambda table, column: len(distinct_cells(table, column)) <= _MOST_FLAG_VALUES,
    if_several=Several.ALL,
)


def _matching(whole: WholeColumns, column: int, pattern: str) -> Array:
    distinct = np.unique(whole.texts[column]).tolist()
    return whole.holds(
        column, [cell.lower() for cell in distinct if re.fullmatch(pattern, cell.lower().replace(" ", ""))]
    )


def without_fix(whole: WholeColumns, column: int) -> Array:
    """The rows that have no fix or no satellites. A column that says so of them all was never filled."""
    lost = _matching(whole, column, f"{_NO}|{_BAD_WORDS}|v")
    return lost & (np.count_nonzero(lost) < np.count_nonzero(whole.texts[column] != ""))


def left_out_by_flags(table: Table, whole: WholeColumns, flags: Iterable[int], value: int, monitor: Monitor) -> Array:
    """The rows of the column `value` that any of these flags marks as bad, with a warning that they are left out."""
    bad = np.zeros(len(whole), bool)
    for column in flags:
        if (marked := flagged(table, whole, column, value, monitor)).any():
            monitor.warn(
                f"{table.source}: the readings that {table.label(column)} marks as bad are left out "
                f"({np.count_nonzero(marked):,} in all). To keep them, rename that column."
            )
        bad |= marked
    return bad


def flagged(table: Table, whole: WholeColumns, column: int, value: int, monitor: Monitor) -> Array:
    """The rows that one flag marks as bad. A flag that is not understood is warned of."""
    name, cells, nothing = table.names[column], whole.texts[column], np.zeros(len(whole), bool)
    sensors = [set(re.findall(r"\d+", table.names[n].partition("(")[0])) for n in (column, value)]
    if all(sensors) and sensors[0] != sensors[1]:
        return nothing
    bad = _matching(whole, column, _BAD_WORDS)
    for heading, mark in ((_GOOD, _NO), (_BAD, _YES)):
        if _headed_as(heading, table, column):
            bad |= _matching(whole, column, mark)
    if bad.all():
        monitor.warn(f"{table.source}: {table.label(column)} marks every reading as bad, so it is passed over.")
        return nothing
    kinds, counts = np.unique(cells[~bad], return_counts=True)
    usual, unclear = cells == kinds[counts.argmax()], []
    for kind, count in zip(kinds.tolist(), counts):
        if count == counts.max() or len(kinds) > _MOST_FLAG_VALUES:
            continue
        if count < _MOST_MARKED * len(cells) and _stand_out(whole.numbers[value], cells == kind, usual):
            bad |= cells == kind
        elif is_missing(kind):
            continue
        elif not (bad.any() or re.fullmatch("sq|.*qual.*", name_key(name))) or re.fullmatch(_NO, kind):
            unclear.append(f"'{kind:.20}' on {count:,}")
    if unclear:
        monitor.warn(
            f"{table.source}: {table.label(column)} looks like a quality flag, but its meaning is not known, and the "
            f"rows that it marks ({', '.join(unclear)}) are kept. If they are bad, delete them."
        )
    return bad


def _stand_out(values: Array, marked: Array, usual: Array) -> bool:
    """Whether the marked readings stray from the usual ones on either side.

    The measure is how far the usual readings stray from each other across gaps of the same lengths, elsewhere.
    """

    def median_stray(rows: Array) -> float:
        tested, around = (np.flatnonzero(each & np.isfinite(values)) for each in (rows, usual & ~rows))
        if not len(tested) or not len(around):
            return 0.0
        return float(np.median(np.abs(values[tested] - np.interp(tested, around, values[around]))))

    elsewhere = [median_stray(np.roll(marked, len(marked) * step // 7) & usual) for step in range(1, 7)]
    return median_stray(marked) > _STANDING_OUT * float(np.median(elsewhere))
