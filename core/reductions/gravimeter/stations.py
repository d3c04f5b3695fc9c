"""Which readings are of one station, and where that station is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from enum import Enum

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array, metres_per_degree
from ...base.monitor import Monitor
from ..columns import group_medians, numbered, quoted
from .network import Network, plain_adjustment, untied
from .occupations import LEAST_BLUNDER, occupy
from .readings import KnownStations, MeterReadings, StationPositions, name_keys

# In metres. A judgement: a meter's own GPS repeats to about 10 m, and lines are seldom closer than this.
_SAME_PLACE = 25.0


class SharedNames(Enum):
    """What it means when a station's name recurs on another line."""

    AUTOMATIC = 0
    ONE_STATION = 1
    DIFFERENT_STATIONS = 2


def placed(readings: MeterReadings, given: StationPositions | None) -> StationPositions:
    """Each reading's position: from the table by name, and by line where both have one, or else from the meter."""
    own = StationPositions(readings.station, readings.longitude, readings.latitude, line=readings.line)
    if given is None:
        return own
    names, lines = name_keys(given.station), name_keys(given.line)
    by_line: dict[tuple[str, str], list[int]] = {}
    by_name: dict[str, list[int]] = {}
    for row, (name, line) in enumerate(zip(names, lines)):
        by_line.setdefault((name, line), []).append(row)
        by_name.setdefault(name, []).append(row)
    table = np.column_stack([given.x, given.y, given.height, given.gradient])
    keys = list(zip(name_keys(readings.station), name_keys(readings.line)))
    found = {}
    for key in set(keys):
        rows = by_line.get(key) or by_name.get(key[0], [])
        rows = rows if len(set(lines[rows])) == 1 else []
        found[key] = [group_medians(np.zeros(len(rows), int), column, 1)[0] for column in table[rows].T]
    x, y, height, gradient = np.array([found[key] for key in keys]).T
    if not given.is_local:
        x, y = np.where(np.isnan(x + y), [own.x, own.y], [x, y])
    return replace(given, station=own.station, line=own.line, x=x, y=y, height=height, gradient=gradient)


def station_labels(
    readings: MeterReadings, places: StationPositions, shared: SharedNames, session_gap: float, monitor: Monitor
) -> Array:
    """Each reading's station: its name, or line/name where the name is that of different stations on different lines.

    Crews use the line for a loop or a day as well as for a line on the ground, so the places must tell which, or else
    the readings.
    """
    keys, lines = name_keys(readings.station), name_keys(readings.line)
    names = readings.station[np.unique(keys, return_index=True)[1]][np.unique(keys, return_inverse=True)[1]]
    recurring = {name: names == name for name in _on_several_lines(names, lines)}
    if not recurring or shared is SharedNames.ONE_STATION:
        return names
    different = list(recurring)
    if shared is SharedNames.AUTOMATIC:
        spreads = {name: _spread(places.take(rows), lines[rows]) for name, rows in recurring.items()}
        different = [name for name, spread in spreads.items() if spread > _SAME_PLACE]
        unsure = {name: recurring[name] for name, spread in spreads.items() if name not in different and spread != 0}
        if unsure and not _agree(readings, _with_lines(names, readings.line, different), session_gap):
            different += _not_bases(readings, unsure, session_gap)
        remedy = "If that is wrong, say what a shared name means (SHARED_NAMES)."
        if same := [name for name in recurring if name not in different]:
            monitor.info(f"These names recur on several lines, and each is one station: {quoted(same)}. {remedy}")
        if different:
            monitor.warn(
                f"These names recur on several lines, at different places or with different gravity: "
                f"{quoted(different)}. Each is taken as a different station on each line, and named line/station. "
                f"{remedy}"
            )
    return _with_lines(names, readings.line, different)


def _on_several_lines(names: Array, lines: Array) -> list[str]:
    distinct, counts = np.unique([name for name, _ in set(zip(names, lines))], return_counts=True)
    return list(distinct[counts > 1])


def _with_lines(names: Array, lines: Array, different: list[str]) -> Array:
    return np.where(np.isin(names, different), np.char.add(np.char.add(lines.astype(str), "/"), names), names)


def _spread(places: StationPositions, lines: Array) -> float:
    """The metres between the places that one name has on its lines; NaN if any is unknown."""
    distinct, line = numbered(lines)
    x, y = (group_medians(line, axis, len(distinct)) for axis in (places.x, places.y))
    east, north = (1.0, 1.0) if places.is_local or np.isnan(y[0]) else metres_per_degree(y[0])
    return float(np.hypot(east * np.ptp(x), north * np.ptp(y)))


def _relative_network(readings: MeterReadings, labels: Array, session_gap: float) -> Network | None:
    """A plain adjustment, when the stations have these labels. None if that leaves it in pieces."""
    occupations = occupy(replace(readings, station=labels), readings.gravity, session_gap)[0]
    base = KnownStations(occupations.station[:1], np.zeros(1))
    return None if untied(occupations, base).any() else plain_adjustment(occupations, base).network()


def _agree(readings: MeterReadings, labels: Array, session_gap: float) -> bool:
    """Whether the typical repeat agrees, when the stations have these labels."""
    network = _relative_network(readings, labels, session_gap)
    if network is None:
        return True
    is_checked = network.redundancy > 0.1
    errors = network.residual[is_checked] / np.sqrt(network.redundancy[is_checked])
    return not len(errors) or bool(np.median(np.abs(errors) - network.occupations.sd[is_checked]) < LEAST_BLUNDER)


def _not_bases(readings: MeterReadings, recurring: Mapping[str, Array], session_gap: float) -> list[str]:
    """A base station is one that the crew comes back to on most of its lines, or that opens and closes every session.

    The most visited of those is believed. Each other one must then have the same gravity on all its lines.
    """
    labels = _with_lines(readings.station, readings.line, list(set(readings.station)))
    occupations, averaging = occupy(replace(readings, station=labels), readings.gravity, session_gap)
    opening = np.unique(occupations.session, return_index=True)[1]
    closing = np.append(opening[1:], len(occupations)) - 1
    bases = {}
    for name, rows in recurring.items():
        visits = np.unique(averaging.occupation[rows])
        comes_back = np.median(np.unique(occupations.station[visits], return_counts=True)[1]) > 1
        if comes_back or np.isin([opening, closing], visits).all():
            bases[name] = len(visits)
    doubted = [name for name in recurring if not bases or name != max(bases, key=lambda name: bases[name])]
    labels = _with_lines(readings.station, readings.line, doubted)
    network = _relative_network(readings, labels, session_gap)
    if network is None:
        return [name for name in recurring if name not in bases]
    spreads = {name: np.ptp(network.gravity[np.isin(network.stations, labels[recurring[name]])]) for name in bases}
    return [name for name in doubted if spreads.get(name, np.inf) > 2 * LEAST_BLUNDER]


def find_station(name: str, labels: Array) -> str | None:
    """The label that a user's name stands for. Of several on different lines, it is the most occupied."""
    keys, wanted = name_keys(labels), name_keys(np.array([name]))[0]
    matches = labels[keys == wanted] if wanted in keys else labels[np.char.endswith(keys, f"/{wanted}")]
    return most_occupied(matches) if len(matches) else None


def most_occupied(labels: Array) -> str:
    stations, station = numbered(labels)
    return str(stations[np.argmax(np.bincount(station))])


def ties(
    labels: Array, base: str, gravity: float | None, known: KnownStations | None, monitor: Monitor
) -> KnownStations:
    """The stations that fix the network's level. `labels` has the station of each occupation."""
    held = find_station(base, labels) if base else most_occupied(labels)
    if held is None:
        raise InputError(
            f"The base station '{base:.40}' (BASE) is not among the readings, whose stations are "
            f"{quoted(numbered(labels)[0])}."
        )
    own = KnownStations(np.array([held]), np.array([gravity or 0.0]))
    if known is None:
        return own
    found = np.array([find_station(name, labels) or "" for name in known.station])
    if not any(found):
        raise InputError(
            f"None of the known stations ({quoted(known.station)}) is among the readings, whose stations are "
            f"{quoted(numbered(labels)[0])}. Check their names (KNOWN)."
        )
    if not all(found):
        monitor.info(f"These known stations were not occupied: {quoted(numbered(known.station[found == ''])[0])}.")
    known = replace(known, station=found).take(found != "")
    return known if gravity is None else KnownStations.joined([own, known.take(known.station != held)])
