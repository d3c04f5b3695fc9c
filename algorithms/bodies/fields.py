"""The kind of field that is modelled."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..data.field_direction import field_direction, field_options, reference_field
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.bodies import Field
    from ...core.grid import Grid

_UNITS = ("mGal", "nT", "µm/s²")
_MAGNETIC = 1


def field_kind_options() -> list[form.Item]:
    kinds = [tr("Gravity (mGal)"), tr("Total-field magnetic anomaly (nT)"), tr("Gravity (µm/s²)")]
    intensity = form.number("INTENSITY", tr("Field intensity (nT)"), lowest=1, highest=1e7)
    return [
        form.choice("FIELD", tr("Field"), kinds),
        *field_options(),
        *form.advanced(form.hinted(intensity, tr("Empty: from the date, or else 50,000."))),
        form.number_output("INTENSITY_USED", tr("Field intensity used (nT)")),
    ]


def field_unit(run: Run) -> str:
    return _UNITS[run.integer("FIELD")]


def chosen_field(run: Run, grid: Grid) -> Field:
    from ...core.bodies import Gravity, Magnetic

    if run.integer("FIELD") != _MAGNETIC:
        if any(run.given(name) for name in ("INCLINATION", "DECLINATION", "DATE")):
            run.monitor.warn(tr("The field is gravity, so the inclination, declination and date are not used."))
        return Gravity(1e-6 if run.integer("FIELD") else 1e-5)
    inclination, declination = field_direction(run, grid)
    intensity, why = run.optional_number("INTENSITY"), tr("as given")
    if intensity is None:
        reference = reference_field(run, grid)
        intensity, why = (reference.intensity, tr("from IGRF-14")) if reference else (Magnetic.intensity, tr("assumed"))
    run.output_number("INTENSITY_USED", intensity, why)
    return Magnetic(inclination, declination, intensity)
