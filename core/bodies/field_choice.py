"""The kind of field that bodies are modelled in: as given, or as the grid's unit and history show."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from enum import IntEnum

from ..base.body import Field, Gravity, Magnetic
from ..base.errors import choice_named
from ..base.grid import Grid
from ..base.history import FieldKind, range_doubts
from ..base.monitor import Monitor
from ..geomagnetism.field_direction import field_direction, field_intensity

# By their size in m/s2.
_GRAVITY_UNITS = {1e-5: "mGal", 1e-6: "µm/s²", 1e-8: "µGal", 1.0: "m/s²"}
_MICROMETRES_A_SECOND_SQUARED = 1e-6


class ModelledField(IntEnum):
    GRAVITY = 0
    MAGNETIC = 1
    GRAVITY_IN_MICROMETRES = 2
    FROM_THE_GRID = 3


@dataclass(frozen=True)
class MainFieldRequest:
    """What the user says of the Earth's field, in degrees and nT. Any part may be missing."""

    inclination: float | None = None
    declination: float | None = None
    date: str | int | datetime.date | None = None
    intensity: float | None = None

    @property
    def has_direction(self) -> bool:
        return self.inclination is not None or self.declination is not None or bool(self.date)


def unit_of(field: Field) -> str:
    return "nT" if isinstance(field, Magnetic) else _GRAVITY_UNITS.get(field.unit, "")


def kind_of(field: Field) -> FieldKind:
    return FieldKind.MAGNETIC if isinstance(field, Magnetic) else FieldKind.GRAVITY


def chosen_field(
    given: Field | str | None, grid: Grid, main: MainFieldRequest, monitor: Monitor, *, is_filtered: bool = False
) -> Field:
    """`is_filtered` says that the model passes through a filter, which may itself be the reduction to the pole."""
    if isinstance(given, (Gravity, Magnetic)):
        return given
    kind = ModelledField.FROM_THE_GRID if given is None else choice_named(ModelledField, "The field", given)
    if kind is ModelledField.FROM_THE_GRID:
        kind = _field_of(grid, main, monitor)
    if kind is not ModelledField.MAGNETIC:
        if main.has_direction:
            monitor.warn("The field is gravity, so the inclination, declination and date are not used.")
        return Gravity() if kind is ModelledField.GRAVITY else Gravity(_MICROMETRES_A_SECOND_SQUARED)
    angles = None if main.has_direction else _remembered_direction(grid, is_filtered, monitor)
    inclination, declination = angles or (main.inclination, main.declination)
    direction = field_direction(grid, inclination, declination, main.date, monitor=monitor)
    return Magnetic(*direction, field_intensity(grid, main.intensity, main.date, monitor=monitor))


def _field_of(grid: Grid, main: MainFieldRequest, monitor: Monitor) -> ModelledField:
    history = grid.history
    if history.field is not FieldKind.UNKNOWN:
        kind, why = ModelledField[history.field.name], f"{history.field.value} data, because {history.evidence}"
    elif main.has_direction:
        kind, why = ModelledField.MAGNETIC, "magnetic data, because the field's direction is given"
    else:
        kind, why = ModelledField.GRAVITY, "gravity in mGal, since nothing says otherwise"
    monitor.chose("FIELD", kind.value, why)
    return kind


def _remembered_direction(grid: Grid, is_filtered: bool, monitor: Monitor) -> tuple[float, float] | None:
    history = grid.history
    # A reduction that the model is passed through must start from the survey's own direction.
    if history.is_at_pole and not (is_filtered and history.tool == "rtp"):
        monitor.info("The grid is already reduced to the pole, so the field is taken as vertical.")
        return 90.0, 0.0
    inclination, declination = history.recorded("INCLINATION_USED"), history.recorded("DECLINATION_USED")
    if not (inclination and declination) or (history.is_reduced and not is_filtered):
        return None
    monitor.info("The field's direction is the one that the grid's history records.")
    return float(inclination), float(declination)


def note_kind_of_field(grid: Grid, field: Field, monitor: Monitor) -> None:
    """A magnetic anomaly that is fitted as gravity comes out about half as deep."""
    doubts = [f"{doubt} Check the kind of field (FIELD)." for doubt in grid.history.field_doubts(kind_of(field))]
    for doubt in doubts or (range_doubts(grid.values) if unit_of(field) == "mGal" else []):
        monitor.warn(doubt)
