"""Puts a table's coordinates on a map: their CRS and unit, checked against their values and the rest of the file."""

from __future__ import annotations

import re

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import looks_like_degrees
from ...base.geometry.ground import spatial_reference
from ...base.geometry.reprojection import reprojected, same_crs
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...cleaning.dummies import blank_huge
from ..tables.columns import distinct_cells
from ..tables.coordinates import SURELY_ON_A_MAP, Coordinates
from ..tables.model import Table
from ..tables.roles import Role, Several, headed
from ..tables.whole_columns import WholeColumns

DEGREES = "EPSG:4326"
# A UTM zone's number, perhaps with a hemisphere or a band of latitude.
_ZONE = re.compile(r"(?i)0?([1-9]|[1-5][0-9]|60)(?:\.0)? ?([c-x]?)")
# The equator is 40,075 km long, so a zone's eastings keep within 334 km of 500 km. Surveys run on a little beyond.
_UTM_EASTINGS = (100_000, 900_000)
# Beside a boundary between zones, eastings jump by 668 km times the cosine of the latitude: this, at 81 degrees.
_LEAST_ZONE_JUMP = 100_000
# A judgement: coordinates that lie this many degrees outside a CRS's area of use are not on it.
_BEYOND_AREA = 1.5
# And this many are too far for a zone that was stretched to hold a survey.
_FAR_BEYOND_AREA = 5.0
# The northings of UTM's band S, from 32 to 40 degrees north. Elsewhere that letter can only mean the south.
_BAND_S = (3_540_000, 4_440_000)
# CRSs as titles name them, each with the number to which its zone adds up to give its EPSG code.
_NAMED_ZONES = {
    r"WGS ?84\W+UTM\W*(?:zone)?\W*(\d\d?) ?(?:N|north)\b": 32600,
    r"WGS ?84\W+UTM\W*(?:zone)?\W*(\d\d?) ?(?:S|south)\b": 32700,
    r"GDA ?94\W+MGA\W*(?:zone)?\W*(49|5[0-6])\b": 28300,
    r"GDA ?2020\W+MGA\W*(?:zone)?\W*(49|5[0-6])\b": 7800,
    r"NAD ?83\W+UTM\W*(?:zone)?\W*(1?\d|2[0-3]) ?N?\b": 26900,
    r"ETRS ?89\W+UTM\W*(?:zone)?\W*(2[89]|3[0-7]) ?N?\b": 25800,
}
# Judgements: a position has stuck if it stays for this many rows, where nine rows in ten have a new one.
_FEWEST_STUCK, _MOSTLY_MOVING = 5, 0.9
_OLD_DATUM = (
    r"(?i)\b(?:NAD ?-?(?:19)?27|AGD ?(?:66|84)|ED ?50|OSGB ?(?:19)?36|PSAD ?56|SAD ?69|NZGD ?49|Arc ?19[56]0)\b"
)
_CRS_HEADINGS = ("epsg", "epsg code", "crs", "datum", "horizontal datum", "projection")

ZONE = Role(
    "the UTM zone",
    headed("(?:utm|mga|amg)?(?:zone|zona|fuseau|huso|fuso)"),
    is_text=True,
    fits=lambda table, column: (cells := distinct_cells(table, column)) and all(map(_ZONE.fullmatch, cells)),
    if_several=Several.FIRST,
)


def read_places(table: Table, coordinates: Coordinates | None, whole: WholeColumns | None, monitor: Monitor) -> Array:
    """Each row's x and y as the table has them, with NaN for dummies. With no `coordinates`, a layer's own points."""
    if coordinates is None:
        return blank_huge(np.array(table.points, float))
    whole = whole or WholeColumns.of(table, coordinates.selection)
    for column in coordinates.columns:
        table.blank_dummies(blank_huge(whole.numbers[column]), column, monitor)
    return coordinates.read(table, whole)


def places_on_map(table: Table, coordinates: Coordinates | None, crs: str, monitor: Monitor) -> Array:
    """Each row's x and y on the map of a grid that has this CRS, or none."""
    places = read_places(table, coordinates, None, monitor)
    if not crs:
        return places * (coordinates.factor() if coordinates else 1.0)
    places, own = located(table, coordinates, places, crs, monitor)
    if not is_on_earth(own) or not is_on_earth(crs) or same_crs(own, crs):
        return places
    return np.column_stack(reprojected(places[:, 0], places[:, 1], own, crs))


def is_on_earth(crs: str) -> bool:
    return bool(crs) and not crs.lstrip().upper().startswith(("LOCAL_CS", "ENGCRS"))


def lost_fixes(places: Array, in_degrees: bool) -> Array:
    """The rows at 0, which a receiver writes until it has a fix, if the survey itself lies elsewhere."""
    is_zero = places == 0
    if not is_zero.any():
        return is_zero[:, 0]
    others = places[~is_zero.any(axis=1) & np.isfinite(places).all(axis=1)]
    if not len(others):
        return np.zeros(len(places), bool)
    lowest, highest = others.min(axis=0), others.max(axis=0)
    from_zero, at_origin = np.maximum(lowest, -highest), is_zero.all(axis=1)
    is_far = from_zero > highest - lowest
    if (from_zero > SURELY_ON_A_MAP).any() or in_degrees:
        # A receiver's 0, 0 that was projected keeps a northing of 0.
        return (at_origin & (from_zero > 0).any()) | (is_zero & is_far).any(axis=1)
    # A local grid may well have one station at its origin.
    return at_origin & is_far.any() & (np.count_nonzero(at_origin) > 1)


def stuck_fixes(places: Array) -> Array:
    """The rows that repeat the last fix while the sensor moves on.

    A halt ends with one usual step. A stuck position ends with a jump of about a step for each of its rows.
    """
    steps, is_stuck = np.hypot(*np.diff(places, axis=0).T), np.zeros(len(places), bool)
    moves = np.flatnonzero(steps != 0)
    lengths = np.diff(moves, prepend=-1)
    ends = np.flatnonzero(lengths >= _FEWEST_STUCK)
    if not len(ends) or np.mean(lengths == 1) < _MOSTLY_MOVING or not (steps > 0).any():
        return is_stuck
    usual = np.median(steps[steps > 0])
    for last, length in zip(moves[ends], lengths[ends]):
        is_stuck[last - length + 2 : last + 1] = 0.7 < steps[last] / (length * usual) < 1.3
    return is_stuck


def located(
    table: Table, coordinates: Coordinates | None, places: Array, given: str, monitor: Monitor
) -> tuple[Array, str]:
    """The places in the unit of their CRS, or in metres if they have none, and that CRS. `given` is the user's."""
    if coordinates is None:
        return places, table.crs or given
    crs = _crs(table, coordinates, places, given, monitor)
    if coordinates.unit:
        return places * coordinates.factor(spatial_reference(crs).GetLinearUnits() if crs else 1.0), crs
    return (_within_area(table, places, crs, monitor) if crs else places), crs


def _crs(table: Table, coordinates: Coordinates, places: Array, given: str, monitor: Monitor) -> str:
    stated = _stated_crs(table)
    for column in table.find_all(*_CRS_HEADINGS):
        # 'Datum' is also the German for a date.
        kinds = sorted(cell for cell in distinct_cells(table, column) if not re.match(r"\d+[-./]", cell))
        if len(kinds) > 1:
            monitor.warn(
                f"{table.source}: {table.label(column)} differs between rows, as '{kinds[0]:.30}' and "
                f"'{kinds[1]:.30}' do, but all are taken to have one CRS. Convert them to one if they do not."
            )
    if coordinates.in_degrees:
        return _degrees_crs(table, [given, stated], monitor)
    if table.points is not None and table.crs and np.allclose(table.points, places, rtol=1e-7, equal_nan=True):
        return table.crs
    x, y = places[(places != 0).any(axis=1)].T
    seem_degrees = not coordinates.unit and looks_like_degrees(x, y)
    if given and stated and not same_crs(given, stated) and spatial_reference(stated).IsProjected():
        monitor.warn(
            f"{table.source} states that its CRS is {spatial_reference(stated).GetName()}, but the one that was "
            f"given, {spatial_reference(given).GetName()}, is used."
        )
    crs = given or stated
    if crs and not (seem_degrees and spatial_reference(crs).IsProjected()):
        _check_zone_in_title(table, crs, monitor)
        return crs
    if seem_degrees:
        monitor.warn(
            "The coordinates look like degrees, and are taken as longitude and latitude. If they are not, state "
            "their unit in the header, as in 'x (m)'."
        )
        return _degrees_crs(table, [], monitor)
    if named := _named_crs(table):
        monitor.warn(
            f"The CRS is taken as {spatial_reference(named).GetName()}, from the words in {table.source}. If that is "
            "wrong, give the CRS (CRS)."
        )
        return named
    monitor.warn(
        f"The coordinates have no CRS, and are taken to be in {coordinates.unit or 'metres'}. If that is wrong, or "
        "to place the grid on a map, give their CRS (CRS)."
    )
    return ""


def _words_on_crs(table: Table) -> str:
    """The title, the headings, and what any column of CRSs holds."""
    cells = (f"{table.names[n]} {cell}" for n in table.find_all(*_CRS_HEADINGS) for cell in distinct_cells(table, n))
    return " ; ".join([*map(str, table.title), *table.names, *sorted(cells)])


def _stated_crs(table: Table) -> str:
    """That of a .prj file beside the table, or else the one EPSG code in its title or headings."""
    if table.points is None and table.crs:
        return table.crs
    codes = set(re.findall(r"(?i)EPSG\W{0,3}(?:code\W{1,3})?(\d{4,5})\b", _words_on_crs(table)))
    try:
        crs = spatial_reference(f"EPSG:{min(codes)}") if len(codes) == 1 else None
    except InputError:
        return ""
    return f"EPSG:{min(codes)}" if crs and (crs.IsProjected() or crs.IsGeographic()) else ""


def _named_crs(table: Table) -> str:
    """The one UTM zone that the table names together with its datum."""
    words = _words_on_crs(table).replace("_", " ")
    found = [(base, int(zone)) for name, base in _NAMED_ZONES.items() for zone in re.findall(name, words, re.I)]
    codes = {base + zone for base, zone in found if 1 <= zone <= 60}
    return f"EPSG:{codes.pop()}" if len(codes) == 1 else ""


def _degrees_crs(table: Table, candidates: list[str], monitor: Monitor) -> str:
    for crs in filter(None, candidates):
        if spatial_reference(crs).IsGeographic():
            return crs
    if datum := re.search(_OLD_DATUM, _words_on_crs(table).replace("_", " ")):
        monitor.warn(
            f"{table.source} names the datum {datum[0]}, but its longitudes and latitudes are taken to be on WGS 84, "
            "which may move them by some hundreds of metres. If they are on that datum, give its CRS (CRS)."
        )
    else:
        monitor.info("The longitudes and latitudes are taken to be on WGS 84.")
    return DEGREES


def _check_zone_in_title(table: Table, crs: str, monitor: Monitor) -> None:
    pattern = r"(?i)(?:UTM|MGA|AMG)(?:\W{0,3}(?:94|2020)?\W{0,3}zone)?\W{0,3}(\d\d?)(?!\d)"
    zones = {int(zone) for zone in re.findall(pattern, _words_on_crs(table).replace("_", " "))} & set(range(1, 61))
    own = abs(spatial_reference(crs).GetUTMZone())
    if zones and own and own not in zones:
        monitor.warn(
            f"{table.source} names UTM zone {min(zones)}, but its coordinates are taken to be in zone {own}. If that "
            "is wrong, give their own CRS (CRS)."
        )


def _within_area(table: Table, places: Array, crs: str, monitor: Monitor) -> Array:
    """Coordinates that state no unit, and lie outside their CRS's area of use, may be kilometres or be swapped."""
    reference, known = spatial_reference(crs), places[np.isfinite(places).all(axis=1)]
    area = reference.GetAreaOfUse() if reference.IsProjected() and len(known) else None
    if area is None and reference.IsProjected() and len(known) and reference.AutoIdentifyEPSG() == 0:
        area = spatial_reference(f"EPSG:{reference.GetAuthorityCode(None)}").GetAreaOfUse()
    if area is None:
        return places
    lowest, middle, highest = np.percentile(known[:: len(known) // 1000 + 1], [5, 50, 95], axis=0)
    kilometre = 1000 / reference.GetLinearUnits()
    trials = np.array([middle, kilometre * middle, middle[::-1]])
    longitude, latitude = reprojected(trials[:, 0], trials[:, 1], crs, DEGREES)
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360

    def are_within(margin: float) -> Array:
        is_between = (latitude >= area.south_lat_degree - margin) & (latitude <= area.north_lat_degree + margin)
        return is_between & ((longitude - area.west_lon_degree + margin) % 360 <= width + 2 * margin)

    as_written, as_kilometres, as_swapped = are_within(_BEYOND_AREA)
    # A zone is a band from pole to pole, but places in it have eastings near its middle's.
    if reference.GetUTMZone() and reference.GetLinearUnits() == 1:
        as_written &= _UTM_EASTINGS[0] < middle[0] < _UTM_EASTINGS[1]
    # A local grid, which starts near 0, is on no map in any unit.
    if as_written or (np.abs(middle) < highest - lowest).any():
        return places
    if as_kilometres:
        monitor.warn(
            f"The coordinates in {table.source} state no unit, and lie in the area of {reference.GetName()} only if "
            "they are kilometres, so they are taken as such. If they are not, state their unit, as in 'x (m)'."
        )
        return kilometre * places
    if as_swapped:
        monitor.warn(
            f"The coordinates in {table.source} lie in the area of {reference.GetName()} only if x and y are "
            "swapped. They are used as they stand: if x is the northing, give the columns (X_FIELD and Y_FIELD)."
        )
    elif not are_within(_FAR_BEYOND_AREA)[0]:
        monitor.warn(
            f"The coordinates in {table.source} lie far outside the area of {reference.GetName()}. They are used as "
            "they stand. Check the CRS (CRS), or state their unit, as in 'x (ft)'."
        )
    return places


def in_one_zone(table: Table, column: int, cells: Array, places: Array, crs: str, monitor: Monitor) -> Array:
    """The places in the UTM zone of `crs`, where the `cells` of a column say that each row has a zone of its own."""
    texts, rows = np.unique(cells, return_inverse=True)
    zones = np.array([int(found[1]) if (found := _ZONE.fullmatch(text)) else 0 for text in texts.tolist()])[rows]
    x, reference = places[:, 0], spatial_reference(crs) if crs else None
    named = np.unique(zones[(zones > 0) & np.isfinite(x)]).tolist()
    if not named or not _UTM_EASTINGS[0] < np.nanmedian(x) < _UTM_EASTINGS[1]:
        return places
    own, listed = reference.GetUTMZone() if reference else 0, " and ".join(map(str, named))
    if own and _sides_of_equator(texts.tolist(), float(np.nanmedian(places[:, 1]))) == {-np.sign(own)}:
        monitor.warn(
            f"{table.source}: the letters in {table.label(column)} put the rows on the other side of the equator from "
            "their CRS. If the letters are right, give the CRS of that hemisphere (CRS)."
        )
    # On one map, each zone's stations lie east of those of the zone before it. In their own zones, they start afresh.
    starts_afresh = any(np.nanmin(x[zones == b]) < np.nanmedian(x[zones == a]) for a, b in zip(named, named[1:]))
    if not (starts_afresh and np.nanmax(x) - np.nanmin(x) > _LEAST_ZONE_JUMP):
        if own and len(named) == 1 and abs(own) != named[0]:
            monitor.warn(
                f"{table.source}: {table.label(column)} says {listed}, but the coordinates are taken to be in UTM "
                f"zone {abs(own)}. If that is wrong, give their own CRS (CRS)."
            )
        return places
    if reference is None or not own or min(abs(abs(own) - zone) for zone in named) > 1:
        raise InputError(
            f"{table.source}: {table.label(column)} puts the rows in the UTM zones {listed}. Give the CRS of one of "
            "them (CRS), and the rest are converted to it. If these are not UTM zones, rename the column."
        )
    places = places.copy()
    for zone in set(named) - {abs(own)}:
        theirs = reference.CloneGeogCS()
        theirs.SetUTM(zone, own > 0)
        moved = zones == zone
        places[moved] = np.column_stack(reprojected(x[moved], places[moved, 1], theirs.ExportToWkt(), crs))
    monitor.info(f"The rows of {table.source} lie in the UTM zones {listed}, and are all put in zone {abs(own)}.")
    return places


def _sides_of_equator(zones: list[str], northing: float) -> set[int]:
    """1 for north and -1 for south, by the zones' letters. The bands C to M are south, and N to X north."""
    letters = {found[2].lower() for found in map(_ZONE.fullmatch, zones) if found and found[2]}
    if "s" in letters and _BAND_S[0] < northing < _BAND_S[1]:
        return set()
    return {-1 if letter <= "m" or letter == "s" else 1 for letter in letters}
