"""The elliptical window from the form: what is given is used, and a recipe fills in the rest."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Callable

from ...core.base.errors import InputError
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .options import read_strike, strike_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.directional_spectrum import Directions
    from ...core.fourier.filters.directional import EllipticalWindow

_RIMS = ("ALONG_WAVELENGTH", "ACROSS_WAVELENGTH", "LONG_WAVELENGTH")
_NUMBERS = ("U0", "V0", "DU", "DV")


def window_options() -> list[form.Item]:
    recipes = [
        tr("All anomalies of the strike"),
        tr("Remove noise"),
        tr("Regional along the strike"),
        tr("Local anomalies along the strike"),
    ]
    shapes = [
        tr("As the recipe and the centre imply"),
        tr("Directional low-pass"),
        tr("Strip"),
        tr("Band-pass"),
        tr("Two-way band-pass"),
    ]
    return [
        *strike_options(),
        form.choice("RECIPE", tr("Recipe"), recipes),
        form.hinted(
            form.number("ALONG_WAVELENGTH", tr("Shortest wavelength along the strike (m)"), lowest=0),
            tr("Empty: by the recipe."),
        ),
        form.hinted(
            form.number("ACROSS_WAVELENGTH", tr("Shortest wavelength across the strike (m)"), lowest=0),
            tr("Empty: by the recipe."),
        ),
        form.hinted(
            form.number("LONG_WAVELENGTH", tr("Longest wavelength across the strike (m)"), lowest=0),
            tr("Give it for a band-pass."),
        ),
        *form.advanced(
            form.choice("SHAPE", tr("Window shape"), shapes),
            form.hinted(
                form.number(
                    "ROTATION",
                    tr("Rotation of u from east (degrees anticlockwise)"),
                    lowest=-360,
                    highest=360,
                ),
                tr("In place of the strike."),
            ),
            form.number("U0", tr("Centre u0 (radians per cell)")),
            form.number("V0", tr("Centre v0 (radians per cell)")),
            form.number("DU", tr("Half-width du (radians per cell)"), lowest=0),
            form.number("DV", tr("Half-width dv (radians per cell)"), lowest=0),
        ),
        *(
            form.number_output(f"{name}_USED", tr("{0} used (radians per cell)").format(name.lower()))
            for name in _NUMBERS
        ),
    ]


def read_window(run: Run, grid: Grid, directions: Callable[[], Directions]) -> EllipticalWindow:
    from ...core.design.strike_window import WindowRecipe, WindowRequest, WindowShape, design_window, rim_wavenumber

    cell = math.sqrt(grid.lattice.cell_area)
    numbers = [None if not run.given(name) else run.number(name) / cell for name in _NUMBERS]
    u0, v0, du, dv = numbers
    along, highest, lowest = (rim_wavenumber(grid.lattice, name, run.optional_number(name)) for name in _RIMS)
    if (along and (u0 or du is not None)) or ((highest or lowest) and (v0, dv) != (None, None)):
        raise InputError(
            tr("The wavelengths and the window's own parameters set the same things. Give one or the other.")
        )
    centre, nyquist = math.hypot(u0 or 0, v0 or 0) * cell, math.pi / min(grid.lattice.spacing) * cell
    if centre > nyquist:
        raise InputError(
            tr("The window's centre must be within Nyquist, {0:.4g} radians per cell from zero, not {1:.4g}.").format(
                nyquist, centre
            )
        )
    strike = _strike(run, directions, numbers_given=any(number is not None for number in numbers))
    request = WindowRequest(
        WindowRecipe(run.integer("RECIPE")), WindowShape(run.integer("SHAPE")), u0, v0, along or du, dv, lowest, highest
    )
    window = design_window(directions, strike, request)
    for name in _NUMBERS:
        value = getattr(window, name.lower())
        if value is None:
            run.chose(f"{name}_USED", tr("infinite"))
        else:
            run.output_number(f"{name}_USED", value * cell)
    return window


def _strike(run: Run, directions: Callable[[], Directions], *, numbers_given: bool) -> float:
    rotation, strike = run.optional_number("ROTATION"), run.optional_number("STRIKE")
    if rotation is not None and strike is not None:
        raise InputError(tr("STRIKE and ROTATION set the same thing. Give only one of them."))
    if strike is not None or (rotation is None and not numbers_given):
        return read_strike(run, directions)
    run.output_number("STRIKE_USED", 90 - (rotation or 0.0), tr("the direction of u"))
    return 90 - (rotation or 0.0)
