"""The parameters of the elliptical window."""

from __future__ import annotations

from typing import Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .options import strike_options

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


def given_window(run: Run) -> dict[str, Any]:
    """The keywords by which the job takes the window."""
    return {
        **{name.lower(): run.optional_number(name) for name in ("STRIKE", "ROTATION", *_RIMS)},
        "recipe": ("all of a strike", "remove noise", "regional", "local")[run.integer("RECIPE")],
        "shape": ("automatic", "low pass", "strip", "band pass", "two way")[run.integer("SHAPE")],
        "window": tuple(map(run.optional_number, _NUMBERS)),
        "reject": run.integer("ACTION") == 1,
    }
