"""The parameters that shape an FIR filter, and the numbers that describe the one designed."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..passes.cutoffs import given_pass

if TYPE_CHECKING:
    from ...core.design.fir.design import FirRecipe


def design_names() -> list[str]:
    """In the order of `Method`."""
    return [tr("Minimax (Remez exchange)"), tr("Chebyshev nodes"), tr("Hanning window")]


def pass_choice() -> form.Item:
    options = [tr("Long wavelengths (low-pass)"), tr("Short wavelengths (high-pass)"), tr("A band (band-pass)")]
    return form.choice("PASS", tr("Keep"), options)


def shape_options() -> list[form.Item]:
    """LENGTH, TRANSITION and RIPPLE."""
    return [
        form.hinted(
            form.integer("LENGTH", tr("Filter length (odd number of taps)"), lowest=3),
            tr("Empty: chosen for the ripple."),
        ),
        form.hinted(
            form.number("TRANSITION", tr("Transition width (% of the cut-off)"), lowest=0),
            tr("Empty: chosen."),
        ),
        form.number("RIPPLE", tr("Ripple of the minimax design (%)"), 1, lowest=0.001, highest=10),
    ]


def given_design(run: Run) -> dict[str, Any]:
    """The keywords by which a job takes the pass and the filter's shape."""
    return {**given_pass(run), "method": ("remez", "nodes", "hanning")[run.integer("DESIGN")], **_given_shape(run)}


def design_numbers() -> list[form.Item]:
    return [
        form.number_output("WAVELENGTH_USED", tr("Cut-off wavelength used (m)")),
        form.number_output("SECOND_WAVELENGTH_USED", tr("Short end of the band (m; band-pass only)")),
        form.number_output("LENGTH_USED", tr("Filter length used (taps)")),
        form.number_output("TRANSITION_USED", tr("Transition width designed for (%)")),
        form.number_output("RIPPLE_ACHIEVED", tr("Ripple achieved (%)")),
    ]


def given_recipe(run: Run, method: int) -> FirRecipe:
    """For a job that takes the shape as one value."""
    from ...core.design.fir.design import FirRecipe, Method

    return FirRecipe(Method(method), **_given_shape(run))


def _given_shape(run: Run) -> dict[str, Any]:
    transition = run.optional_number("TRANSITION")
    return {
        "length": run.optional_integer("LENGTH"),
        "transition": None if transition is None else transition / 100,
        "ripple": run.number("RIPPLE") / 100,
    }
