"""The adjusted stations, the lesser steps on the way to them, and the doubts that remain."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...base.readings import Readings
from ..bouguer.anomalies import ObservedGravity
from ..clock import clock_text, span_text
from ..columns import group_medians, listed, numbered, quoted
from .clocks import Tides
from .network import Network, TermKind
from .readings import KnownStations, MeterReadings, StationPositions, name_keys

# In mGal/m: the normal free-air gradient.
NORMAL_GRADIENT = 0.3086
# In mGal/m. A judgement: near the ground, pillars and slopes often move the gradient by this much.
_GRADIENT_DOUBT = 0.05
# In mGal: an error that a modern meter would resolve.
_NOTICEABLE = 0.01
# In mGal. A judgement: land meters in good order repeat several times better than this.
_POOR_REPEATS = 0.05
# In mGal/h. A judgement: three times the drift of a new quartz spring.
_STEEP_DRIFT = 0.15


@dataclass(frozen=True, eq=False)
class GravityStations:
    """Adjusted gravity at each station, with its standard deviation `sd`, both in mGal.

    Unless `is_absolute`, gravity is relative to the first of `ties`. `positions` has a row for each station, with NaN
    for what is unknown. `network` holds the occupations, drift, residuals and tares, and `tides` the tide corrections.
    """

    station: Array
    gravity: Array
    sd: Array
    positions: StationPositions
    ties: KnownStations
    is_absolute: bool
    network: Network
    tides: Tides

    @property
    def observed(self) -> ObservedGravity:
        where = self.positions
        readings = Readings(where.x, where.y, self.gravity, where.height, crs=where.crs, name="gravity", unit="mGal")
        return ObservedGravity(readings, self.station, where.is_ellipsoidal)

    @property
    def is_doubtful(self) -> Array:
        """The stations that have no occupation but doubtful ones."""
        return np.bincount(numbered(self.network.occupations.station)[1], ~self.network.is_doubtful) == 0

    @property
    def visits(self) -> Array:
        """How often each station was occupied."""
        return np.bincount(numbered(self.network.occupations.station)[1])


def in_order(readings: MeterReadings, monitor: Monitor) -> MeterReadings:
    """By meter and time, without the empty ones and those that a second download has repeated."""
    readings = replace(readings, station=readings.station.astype(str), meter=readings.meter.astype(str))
    is_whole = np.isfinite(readings.gravity + readings.time) & (readings.station != "")
    if not is_whole.any():
        raise InputError("There is no reading that has a station, a time and a value.")
    if not is_whole.all():
        monitor.warn(f"Readings that lack a station, a time or a value are left out: {np.sum(~is_whole):,} in all.")
    readings = readings.take(is_whole)
    readings = readings.take(np.lexsort((readings.time, readings.meter)))
    columns = (readings.meter, readings.time, readings.station, readings.gravity)
    is_copy = np.append(False, np.all([column[1:] == column[:-1] for column in columns], axis=0))
    if is_copy.any():
        monitor.info(f"Readings that stand twice in the files are used once: {is_copy.sum():,} in all.")
    return readings.take(~is_copy)


def height_correction(readings: MeterReadings, own: Array, gradient: float | None, monitor: Monitor) -> Array:
    """From the sensor down to the mark: gradient times height, with a station's `own` gradient where it has one."""
    assumed = readings.sensor_height[np.isnan(own)]
    if gradient is None and len(assumed) and _GRADIENT_DOUBT * np.ptp(assumed) > _NOTICEABLE:
        monitor.warn(
            f"The sensor's height above the marks varies by {np.ptp(assumed):.2f} m, and is corrected with the normal "
            f"gradient of {NORMAL_GRADIENT} mGal/m. The true one may differ by {_GRADIENT_DOUBT} mGal/m or more, "
            f"which is worth {_GRADIENT_DOUBT * np.ptp(assumed):.3f} mGal. Give it (GRADIENT) if it was measured."
        )
    return readings.sensor_height * np.where(np.isnan(own), NORMAL_GRADIENT if gradient is None else gradient, own)


def gradient_errors(labels: Array, sensor_height: Array, ties: KnownStations) -> Array:
    """What an assumed gradient adds to each station's deviation, through its sensor's height above that at the ties."""
    stations, station = numbered(labels)
    heights, is_tie = group_medians(station, sensor_height, len(stations)), np.isin(stations, ties.station)
    return np.asarray(_GRADIENT_DOUBT * np.abs(heights - heights[is_tie].mean()) * ~is_tie)


def tide_places(readings: MeterReadings, places: StationPositions, place: tuple[float, float] | None) -> Array:
    """Each reading's longitude and latitude. One that has none takes those of the last that has, or the meter's."""
    own = np.column_stack([readings.longitude, readings.latitude] if places.is_local else [places.x, places.y])
    known = np.flatnonzero(np.isfinite(own).all(axis=1))
    if not len(known) and place is not None:
        return np.tile(np.array(place, float), (len(own), 1))
    if not len(known):
        return np.column_stack([readings.tide_longitude, readings.tide_latitude])
    return own[known[np.maximum(np.searchsorted(known, np.arange(len(own)), side="right") - 1, 0)]]


def station_positions(
    labels: Array, places: StationPositions, given: StationPositions | None, monitor: Monitor
) -> StationPositions:
    """One row for each station, from the rows of its readings."""
    stations, station = numbered(labels)
    columns: dict[str, Any] = {
        n: group_medians(station, getattr(places, n), len(stations)) for n in ("x", "y", "height", "gradient")
    }
    positions = replace(places.take(np.unique(station, return_index=True)[1]), **columns)
    if given is not None:
        is_missing = ~np.isin(name_keys(positions.station), name_keys(given.station)) | np.isnan(positions.x)
        spare = numbered(given.station[~np.isin(name_keys(given.station), name_keys(positions.station))])[0]
        if is_missing.any():
            monitor.warn(f"The table of positions has no row for these stations: {quoted(stations[is_missing])}.")
        if is_missing.any() and len(spare):
            monitor.warn(f"These positions match no reading, so check the spelling of their names: {quoted(spare)}.")
    return replace(positions, station=stations)


def tell_doubts(network: Network, monitor: Monitor) -> None:
    occupations = network.occupations

    def visit(row: int) -> str:
        return f"'{occupations.station[row]}' at {clock_text(occupations.time[row])}"

    def sessions(chosen: Array) -> str:
        times = (occupations.time[occupations.session == session] for session in np.flatnonzero(chosen))
        return listed(span_text(each[0], each[-1]) for each in times)

    for term in network.of_kind(TermKind.BLUNDER):
        if len(term.rows) == 1:
            monitor.warn(
                f"The occupation of {visit(term.rows[0])} is doubtful: it differs from the rest by "
                f"{network.residual[term.rows[0]]:+.3f} mGal, and is given almost no weight."
            )
        else:
            monitor.warn(
                f"These occupations are doubtful: {listed(map(visit, term.rows))}. They disagree by "
                f"{abs(term.size):.3f} mGal, and nothing shows which is wrong. Occupy the station again."
            )
    if len(suspects := np.flatnonzero(network.is_suspect)):
        monitor.warn(
            "These occupations are doubtful, with residuals of over three deviations, but keep their weight: "
            f"{listed(f'{visit(row)} ({network.residual[row]:+.3f} mGal)' for row in suspects)}."
        )
    for term in network.of_kind(TermKind.TARE):
        before, after = term.between
        monitor.warn(
            f"A tare of {term.size:+.3f} mGal was found and removed between {visit(before)} and {visit(after)}."
        )
        if after > before + 1:
            monitor.warn(
                f"These stations are doubtful, because the tare of {term.size:+.3f} mGal may have come before or after "
                f"them: {quoted(occupations.station[before + 1 : after])}. Their deviations allow for that."
            )
    for term in network.of_kind(TermKind.SCALE):
        monitor.warn(
            f"The meter {occupations.meter[term.rows[0]]} reads differences {1 + term.size:.5f} times as large as the "
            "other meters or the known stations give them. Its readings are scaled to agree. Check its calibration."
        )
    has_several = np.array(
        [len(set(occupations.station[occupations.session == n])) > 1 for n in range(len(network.rate))]
    )
    if (unchecked := has_several & ~network.has_drift_control).any():
        monitor.warn(
            f"No repeated station shows the drift during {sessions(unchecked)}. It is taken as about zero, and the "
            "stations' deviations allow for that. Begin and end each day at the same station."
        )
    if (steep := np.abs(network.rate) > _STEEP_DRIFT).any():
        monitor.warn(
            f"The meter seems to drift by up to {np.abs(network.rate).max():.2f} mGal an hour during "
            f"{sessions(steep)}, which is more than a sound one does. Look for a tare or a misnamed station."
        )
    if network.setup_sd > _POOR_REPEATS:
        monitor.warn(
            f"Repeated stations agree only to {network.setup_sd:.3f} mGal. Check the stations' names, the readings' "
            "unit and the clock's zone (UTC_OFFSET)."
        )
