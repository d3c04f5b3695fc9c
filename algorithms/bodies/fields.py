"""The kind of field that is modelled."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.history import FieldKind, range_doubts
from ..data.field_direction import field_direction, field_options, intensity_options, main_intensity
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.bodies import Field

_UNITS = ("mGal", "nT", "µm/s²")
_MAGNETIC = 1


def field_kind_options() -> list[form.Item]:
    kinds = [tr("Gravity (mGal)"), tr("Total-field magnetic anomaly (nT)"), tr("Gravity (µm/s²)")]
    return [
        form.choice("FIELD", tr("Field"), kinds),
        *field_options(),
        *intensity_options(),
    ]


def field_unit(run: Run) -> str:
    return _UNITS[run.integer("FIELD")]


def field_kind(run: Run) -> FieldKind:
    return FieldKind.MAGNETIC if run.integer("FIELD") == _MAGNETIC else FieldKind.GRAVITY


def note_kind_of_field(run: Run, grid: Grid) -> None:
    """The default is gravity, and a magnetic anomaly fitted as gravity comes out about half as deep."""
    doubts = [f"{doubt} {tr('Check the kind of field (FIELD).')}" for doubt in run.source.field_doubts(field_kind(run))]
    for doubt in doubts or (range_doubts(grid.values) if field_unit(run) == "mGal" else []):
        run.monitor.warn(doubt)


def chosen_field(run: Run, grid: Grid) -> Field:
    from ...core.bodies import Gravity, Magnetic

    if run.integer("FIELD") != _MAGNETIC:
        if any(run.given(name) for name in ("INCLINATION", "DECLINATION", "DATE")):
            run.monitor.warn(tr("The field is gravity, so the inclination, declination and date are not used."))
        return Gravity(1e-6 if run.integer("FIELD") else 1e-5)
    inclination, declination = field_direction(run, grid)
    intensity = main_intensity(run, grid)
    return Magnetic(inclination, declination, intensity)
