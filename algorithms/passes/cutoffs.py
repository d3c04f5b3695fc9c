"""The form of the Butterworth, Gaussian and cosine filters."""

from __future__ import annotations

from typing import Any

from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

_CUTOFFS = ("WAVELENGTH", "SECOND_WAVELENGTH")


def pass_names() -> list[str]:
    return [tr("Low-pass"), tr("High-pass"), tr("Band-pass"), tr("Band-reject")]


def pass_help() -> str:
    return tr(
        "A low-pass keeps wavelengths longer than the cut-off, and a high-pass those shorter. The gain is one half at "
        "the cut-off. Left empty, the cut-off is the break between regional and local anomalies in the grid's "
        "spectrum, and a band runs from there to where noise takes over."
    )


def given_pass(run: Run) -> dict[str, Any]:
    """The keywords by which a job takes the pass and its cut-offs."""
    first, second = map(run.optional_number, _CUTOFFS)
    keep = ("low", "high", "band", "reject")[run.integer("PASS")]
    return {"wavelength": first, "second_wavelength": second, "keep": keep}


class PassTool(FilterTool):
    """The form that the three share. A subclass adds the options of its shape."""

    offers_removed = True

    def shape_options(self) -> list[form.Item]:
        return []

    def options(self) -> list[form.Item]:
        return [
            form.choice("PASS", tr("Pass"), pass_names()),
            form.hinted(
                form.number("WAVELENGTH", tr("Cut-off wavelength (m)"), lowest=0), tr("Empty: from the spectrum.")
            ),
            form.hinted(
                form.number("SECOND_WAVELENGTH", tr("Other end of a band (m)"), lowest=0),
                tr("Empty: where noise takes over."),
            ),
            *self.shape_options(),
            form.number_output("WAVELENGTH_USED", tr("Cut-off wavelength used (m)")),
            form.number_output("SECOND_WAVELENGTH_USED", tr("Other end used (m)")),
        ]
