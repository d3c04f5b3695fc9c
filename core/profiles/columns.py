"""Works out which columns of a table hold a profile's positions, readings and line names."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..io.tables.reading import Table

_DISTANCES = ("distance", "dist", "chainage", "abstand", "entfernung", "distancia", "\u8ddd\u79bb")
# These serve as a distance only where there are no coordinates.
_POSITIONS = ("x", "position", "pos", "offset", "easting", "northing", "station", "stn")
DEGREES = (("longitude", "latitude"), ("lon", "lat"), ("long", "lat"), ("lng", "lat"))
_PAIRS = (("easting", "northing"), ("east", "north"), ("utmx", "utmy"), ("utme", "utmn"), ("x", "y"), *DEGREES)
_LINES = (
    *(stem + ending for stem in ("line", "profile") for ending in ("", "id", "no", "number", "name")),
    *("traverse", "ligne", "linea", "linie", "profil", "perfil", "\u6d4b\u7ebf", "\u7ebf\u53f7"),
)
_READINGS = (
    *("value", "observed", "reading", "anomaly", "field", "g", "gz", "dg", "grav", "gravity", "bouguer"),
    *("bougueranomaly", "cba", "freeair", "faa", "tmi", "tma", "tfa", "mag", "magnetic", "magnetics", "totalfield"),
)
_READING_UNITS = ("mgal", "ugal", "\u03bcgal", "nt")
_LABELS = ("id", "fid", "no", "n", "nr", "number", "index", "name", "point", "station", "stn", "date", "time")
_HEIGHTS = ("elevation", "elev", "height", "altitude", "alt", "z", "h", "error", "sd", "std")


@dataclass(frozen=True)
class Named:
    """Columns as the user gave them, by name or by number from 1. Empty ones are found from the header."""

    value: str = ""
    distance: str = ""
    line: str = ""
    x: str = ""
    y: str = ""


@dataclass(frozen=True)
class ProfileColumns:
    """With neither a distance nor coordinates, the positions are the table's own points."""

    value: int
    distance: int | None
    coordinates: tuple[int, int] | None
    line: int | None


def find_columns(table: Table, named: Named) -> ProfileColumns:
    if bool(named.x) != bool(named.y):
        raise InputError("Give both coordinate columns (X and Y), or neither.")
    given = [
        table.column(name) if name else None for name in (named.value, named.distance, named.line, named.x, named.y)
    ]
    taken = [column for column in given if column is not None]
    if len(set(taken)) < len(taken):
        twice = next(column for column in taken if taken.count(column) > 1)
        raise InputError(f"{table.source}: {table.label(twice)} is given for two purposes. {table.listing()}.")
    value, distance, line, x, y = given
    if line is None:
        line = _first(table, _LINES, [column for column in range(table.width) if column not in taken])
    free = [column for column in _meant_as_numbers(table) if column not in (*taken, line)]
    coordinates = None if x is None or y is None else (x, y)
    if distance is None and coordinates is None and table.points is None:
        distance, coordinates = _positions(table, free, needs_value=value is None)
    if value is None:
        value = _reading(table, [column for column in free if column not in (distance, *(coordinates or ()))])
    return ProfileColumns(value, distance, coordinates, line)


def _meant_as_numbers(table: Table) -> list[int]:
    """Badly written numbers under a telling name must be complained of, not passed over for another column."""
    named = [*table.find_all(*_DISTANCES), *_named_readings(table, list(range(table.width)))]
    with_digits = [n for n in named if any(sign.isdigit() for row in table.rows[:20] for sign in row.cell(n))]
    return sorted({*table.numeric_columns(), *with_digits})


def _first(table: Table, names: tuple[str, ...], among: list[int]) -> int | None:
    for name in names:
        if set(table.find_all(name)) & set(among):
            return table.find(name)
    return None


def _positions(table: Table, free: list[int], *, needs_value: bool) -> tuple[int | None, tuple[int, int] | None]:
    distance, pair = _first(table, _DISTANCES, free), None
    for names in _PAIRS:
        x, y = (_first(table, (name,), free) for name in names)
        if x is not None and y is not None:
            # With nothing else to hold the readings, x and y are the axes of a graph.
            is_graph = names == ("x", "y") and needs_value and not set(free) - {x, y, *table.find_all(*_LABELS)}
            pair = None if is_graph else (x, y)
            break
    if distance is None and pair is None:
        distance = _first(table, _POSITIONS, free)
        if distance is None and len(free) == 1 + needs_value:
            readings = _named_readings(table, free)
            distance = next((column for column in free if column not in readings), None)
        if distance is None:
            raise InputError(
                f"{table.source}: it is not clear where the stations are. {table.listing()}. Give the distance column "
                "(DISTANCE) or the coordinate columns (X and Y), and the readings' column (VALUE), by name or number."
            )
    return distance, pair


def _named_readings(table: Table, among: list[int]) -> list[int]:
    named = table.find_all(*_READINGS)
    return [column for column in among if column in named or table.unit(column) in _READING_UNITS]


def _reading(table: Table, free: list[int]) -> int:
    places = table.find_all(*_DISTANCES, *_LABELS, *_LINES, *(name for pair in _PAIRS for name in pair if name != "y"))
    others = [column for column in free if column not in places]
    not_readings = table.find_all(*_HEIGHTS, "y")
    likely = _named_readings(table, others) or [column for column in others if column not in not_readings] or others
    if len(likely) != 1:
        problem = "several columns could hold the readings" if likely else "no column of readings was found"
        raise InputError(f"{table.source}: {problem}. {table.listing()}. Give one (VALUE) by name or number.")
    return likely[0]
