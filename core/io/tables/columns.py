"""Finds a table's coordinates and readings. A name suggests a column, and its values must bear that out."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import could_be_degrees, looks_like_degrees
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...base.units import Quantity, quantity_of, require_size
from .cells import is_missing, name_key, to_degrees
from .model import Table
from .vocabulary import MODELLED, PLACES, Meaning, has_word, meaning_match, meaning_of

_PAIRS = ((Meaning.EASTING, Meaning.NORTHING), (Meaning.LONGITUDE, Meaning.LATITUDE))
# Map coordinates are often headed as degrees. Degrees run together with minutes, as in 17959.9, stop short of this.
_SURELY_ON_A_MAP = 36_000
_FIELDS = (Quantity.GRAVITY, Quantity.MAGNETIC_FIELD)
# Fields, but less often wanted than the anomaly that stands beside them.
_LESSER = "readings?|raw|obs|observ.*|measured|lectura|leitura|dial|uncorr.*|rtp"
_REDUCED = "corrected|reduced|anomal.*"
_INCIDENTAL = (
    "[ck]orr?e[ck](?:tion|cion|si|tur)s?|drift|tidal|tide|diurnal|base|igrf|terrain|normal"
    "|temp|temperature|quality|weight|count|smooth(?:ed)?|filtered"
)
_MOST_RIVALS = 10
# Fewer rows than this say nothing against a name.
ENOUGH_ROWS = 8


class _Claim(IntEnum):
    """How good a claim a column has to be the readings."""

    NONE = 0
    LAST_RESORT = 1
    INCIDENTAL = 2
    UNKNOWN = 3
    LESSER = 4
    FIELD = 5


@dataclass(frozen=True)
class Coordinates:
    """The columns of x and y. `scale` is the metres in the unit that the table states for them, if it states one."""

    columns: tuple[int, int]
    in_degrees: bool = False
    scale: float = 1.0
    unit: str = ""

    def read(self, table: Table) -> Array:
        """Each row's x and y, in the table's own unit."""
        return np.column_stack([coordinate_values(table, column) for column in self.columns])

    def factor(self, map_unit: float = 1.0) -> float:
        """What takes them to a map whose unit has this many metres. With no unit stated, they are in the map's."""
        return to_map_unit(self.scale, map_unit) if self.unit else 1.0


def to_map_unit(metres: float, map_unit: float) -> float:
    """The size of a unit in a map's. 'Feet' on a map in survey feet are survey feet."""
    return metres / map_unit if abs(metres / map_unit - 1) > 1e-5 else 1.0


def coordinate_values(table: Table, column: int) -> Array:
    """A column's numbers, where angles may have minutes, and a hemisphere in the cells or the heading."""
    angles = [to_degrees(cell) for cell in table.texts(column)] if _is_angle(table, column) else []
    if any(angles):
        rows = [row._replace(cells=()) if angle is not None else row for row, angle in zip(table.rows, angles)]
        return np.fmax(np.array(angles, float), replace(table, rows=rows).numbers(column))
    is_reversed = _is_angle(table, column) and re.search(r"(?i)[\W_](s|w|south|west)\W*$", table.names[column])
    values = table.numbers(column)
    for place, part in enumerate(_minutes_and_seconds(table, column), 1):
        values = values + np.copysign(table.numbers(part), values) / 60**place
    return -np.abs(values) if is_reversed else values


def _minutes_and_seconds(table: Table, column: int) -> list[int]:
    """The columns that go on from one of whole degrees, as in 'Lat deg, Lat min'."""
    parts = [column]
    for part, word in zip(range(column + 1, table.width), ("m|min[a-z]*", "s|se[ckg][a-z]*")):
        name = table.names[part]
        is_alike = meaning_of(name) is meaning_of(table.names[column]) and re.search(f"(?:{word})$", name_key(name))
        if not (_is_angle(table, column) and (is_alike or re.fullmatch(word, name_key(name)))):
            break
        values = sample(table, part)
        if not len(values) or (sample(table, parts[-1]) % 1).any() or not (np.abs(values) <= 60).all():
            break
        parts.append(part)
    return parts[1:]


def _is_angle(table: Table, column: int) -> bool:
    return meaning_of(table.names[column]) in _PAIRS[1] and quantity_of(table.unit(column)) is not Quantity.LENGTH


def find_coordinates(
    table: Table, x: str = "", y: str = "", parameters: str = "X_FIELD and Y_FIELD", taken: Collection[int] = ()
) -> Coordinates | None:
    """The columns that the user gave, or else those that are named as coordinates; None if there are none."""
    given = [table.column(name) if name else None for name in (x, y)]
    free = [n for n in meant_as_numbers(table) if n not in (*taken, *given)]
    found = []
    for pair in _PAIRS:
        choices = [_axes(table, axis, free) if own is None else [(0, own)] for axis, own in zip(pair, given)]
        if all(choices):
            found.append((max(min(choice)[0] for choice in choices), choices))
    if not found:
        return None
    choices = min(found, key=lambda ranked: ranked[0])[1]
    for first, second, *_ in (sorted(choice) for choice in choices if len(choice) > 1):
        if table.names[first[1]].lower() == table.names[second[1]].lower():
            raise InputError(
                f"{table.source}: both {table.label(first[1])} and {table.label(second[1])} could be the same "
                f"coordinate. Give the columns ({parameters}) by number."
            )
    return checked_coordinates(table, (min(choices[0])[1], min(choices[1])[1]), "" if x and y else parameters)


def _axes(table: Table, axis: Meaning, free: Sequence[int]) -> list[tuple[int, int]]:
    """The columns that may be this axis, each after its rank. 'MGA_X' is one if its numbers are a map's."""
    ranked, keys = [], {table.heading(column).key for column in free}
    for column in free:
        name, key = table.names[column], table.heading(column).key
        (meaning, is_whole), words = meaning_match(name), re.split(r"[\W_]+", name.lower())
        if quantity_of(table.unit(column)) in _FIELDS or (key in ("e", "n") and not {"e", "n"} <= keys):
            continue
        if meaning is axis and is_whole:
            ranked.append((int(key in ("e", "n")), column))
        elif meaning is axis and (axis in _PAIRS[1] or has_word(name, "(?:east|north)ings?")):
            ranked.append((2, column))
        elif axis in _PAIRS[0] and any(re.fullmatch(axis.value, word) for word in words):
            is_map = words[0] in ("x", "y") or (np.abs(sample(table, column)) > _SURELY_ON_A_MAP).all()
            ranked += [(3, column)] * bool(is_map)
    return ranked


def checked_coordinates(table: Table, columns: tuple[int, int], parameters: str = "") -> Coordinates:
    """Two columns as x and y. Unless the user chose them, the `parameters` that would are named in any doubt."""
    x, y = (coordinate_values(table.thinned(), column) for column in columns)
    is_on_map = np.median((np.abs([x, y]) > _SURELY_ON_A_MAP).any(axis=0)) > 0.5
    in_degrees = not is_on_map and all(
        _is_angle(table, n) or quantity_of(table.unit(n)) is Quantity.ANGLE for n in columns
    )
    units = ["" if in_degrees else table.stated_unit(column, Quantity.LENGTH) for column in columns]
    # Over a map's coordinates, a word in brackets that is no length names the projection.
    units = [
        unit
        for unit in units
        if quantity_of(unit) is Quantity.LENGTH or (unit and not (is_on_map or quantity_of(unit)))
    ]
    seem_swapped = not units and looks_like_degrees(y, x)
    if parameters and (in_degrees or seem_swapped) and not could_be_degrees(x, y):
        raise InputError(
            f"{table.source}: {table.label(columns[0])} and {table.label(columns[1])} seem to be longitude and "
            f"latitude, but they reach {np.nanmax(np.abs(x)):g} and {np.nanmax(np.abs(y)):g}, which is impossible in "
            f"degrees. Check that they are not swapped, and give the columns of x and y ({parameters})."
        )
    sizes = [require_size(unit, Quantity.LENGTH, f"{table.source}: {table.label(columns[0])}") for unit in units]
    if len(set(sizes)) > 1:
        raise InputError(f"{table.source}: x is in {units[0]} and y in {units[1]}. Give both in one unit.")
    return Coordinates(columns, False, sizes[0], units[0]) if units else Coordinates(columns, in_degrees)


def find_value(
    table: Table, taken: Collection[int | None], parameter: str = "VALUE_FIELD", *, may_be_z: bool = False
) -> int:
    """The column of readings, among those not `taken`. With `may_be_z`, one named z need not hold heights."""
    likely = likely_values(table, taken, may_be_z=may_be_z)
    if len(likely) != 1:
        problem = "no column of readings was found"
        if likely:
            rivals = ", ".join(map(table.label, likely)) if len(likely) <= _MOST_RIVALS else f"{len(likely)} of them"
            problem = f"several columns could hold the readings ({rivals})"
        raise InputError(f"{table.source}: {problem}. {table.listing()}. Give one ({parameter}) by name or number.")
    return likely[0]


def likely_values(table: Table, taken: Collection[int | None], *, may_be_z: bool = False) -> list[int]:
    """The columns that have the best claim to be the readings."""
    claims = {column: _claim(table, column) for column in meant_as_numbers(table) if column not in taken}
    claims.update({column: _Claim.UNKNOWN for column in claims if may_be_z and table.names[column].lower() == "z"})
    return [column for column, claim in claims.items() if claim == max(claims.values()) != _Claim.NONE]


def _claim(table: Table, column: int) -> _Claim:
    name, values = table.names[column], sample(table, column)
    meaning, measures, is_reduced = meaning_of(name), quantity_of(table.unit(column)), has_word(name, _REDUCED)
    names_field = measures is not Quantity.LENGTH and (is_reduced or has_word(name, Meaning.FIELD.value))
    is_field = names_field or measures in _FIELDS
    # 'Std Bouguer' may be the standard anomaly, and must be if it is ever negative.
    if meaning is Meaning.ERROR and not (names_field and (values < 0).any()):
        return _Claim.INCIDENTAL if names_field else _Claim.NONE
    # Several lines' readings may stand side by side, each under its line's name.
    is_unknown = meaning is None or (meaning in (Meaning.LINE, Meaning.STATION) and not _are_labels(values))
    if not (is_field or is_unknown or meaning is Meaning.HEIGHT or name.lower() == "y"):
        return _Claim.NONE
    if len(values) > ENOUGH_ROWS and not measures and (counts_rows(values) or (not is_field and _is_plain(values))):
        return _Claim.LAST_RESORT
    if has_word(name, MODELLED) or (has_word(name, _INCIDENTAL) and not is_reduced):
        return _Claim.INCIDENTAL
    if is_field:
        return _Claim.LESSER if has_word(name, _LESSER) and not is_reduced else _Claim.FIELD
    return _Claim.UNKNOWN if is_unknown and measures is not Quantity.LENGTH else _Claim.LAST_RESORT


def _are_labels(values: Array) -> bool:
    return 2 * len(set(values)) <= len(values) or is_monotonic(values)


def _is_plain(values: Array) -> bool:
    """Whether numbers keep to one step, as a tape's do, or to a few values, as a count of satellites does."""
    steps = np.diff(values)
    return bool(np.allclose(steps, steps[0]) or 3 * len(set(values)) <= min(len(values), 3 * ENOUGH_ROWS))


def meant_as_numbers(table: Table) -> list[int]:
    """Badly written numbers and unsaved formulas under a telling name must be complained of, not passed over."""
    named = table.named(Meaning.DISTANCE, Meaning.FIELD, *PLACES)
    cells = [[row.cell(column) for row in table.rows[:20]] for column in range(table.width)]
    damaged = [n for n in named if any(re.match(r"[-+<>NSEW]? ?\.?[0-9]|#[A-Z]", cell) for cell in cells[n])]
    formulas = [n for n in range(table.width) if any(cell.startswith("=") for cell in cells[n])]
    return sorted({*table.numeric_columns(), *damaged, *formulas})


def first_numbers(table: Table, column: int, rows: int) -> Array:
    """Numbers to judge a column by; NaN if they cannot be read, which is reported if they are needed."""
    first = table.first(rows)
    try:
        return np.clip(first.numbers(column), -1e30, 1e30)
    except InputError:
        return np.full(len(first), np.nan)


def sample(table: Table, column: int) -> Array:
    """A column's first numbers, without its gaps."""
    values = first_numbers(table, column, 2000)
    return values[np.isfinite(values)]


def mean_of_repeats(repeats: Sequence[Array] | Array) -> Array:
    """Each row's mean over the columns that have a reading there."""
    with np.errstate(invalid="ignore"):
        return np.nansum(repeats, axis=0) / np.isfinite(repeats).sum(axis=0)


def counts_rows(values: Array) -> bool:
    """Whether numbers go 1, 2, 3, with perhaps a few gaps or fresh starts."""
    return len(values) > 1 and not (values % 1).any() and bool((np.diff(values) == 1).mean() > 0.75)


def is_monotonic(values: Array) -> bool:
    """Whether numbers go one way, apart from a few fresh starts."""
    steps = np.sign(np.diff(values))
    return len(steps) > 0 and bool(abs(steps.mean()) > 0.75)


def warn_of_unused(table: Table, used: Iterable[int | None], remedy: str, monitor: Monitor) -> None:
    """Name the columns of numbers that play no part, other than those that only count the rows."""
    taken = {n for column in used if column is not None for n in (column, *_minutes_and_seconds(table, column))}
    spare = sorted(set(table.numeric_columns()) - taken)
    labels = [table.label(column) for column in spare if not counts_rows(sample(table, column))]
    if labels:
        listed = ", ".join(labels[:20]) + ", ..." * (len(labels) > 20)
        monitor.warn(f"{table.source}: the numbers in {listed} are not used. {remedy}")


def filled_down(cells: Sequence[str]) -> list[str]:
    """A blank repeats the text above it, as merged cells do."""
    filled = [""]
    for cell in cells:
        filled.append(filled[-1] if is_missing(cell) else cell)
    return filled[1:]
