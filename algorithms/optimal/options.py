"""The parameters that choose lambda and the spectra, and the `Settings` that a job takes for them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data import grids
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.design.optimal import Pole, Settings

# Places in the list of criteria.
_WIENER = 0
_GIVEN_LAMBDA = 3


def criterion_help() -> str:
    return tr(
        "No linear filter removes interference without distorting the signal. By default the tool uses the Wiener "
        "filter, which gives the least total error. The advanced parameters offer other criteria: 'Noise ratio' keeps "
        "a set share of the interference's energy with the least distortion, and 'Distortion' loses a set share of "
        "the signal's energy with the least interference. A larger lambda filters harder. The report shows the fitted "
        "spectra and where the filter lies on that trade-off."
    )


def criterion_options() -> list[form.Item]:
    criteria = [
        tr("Wiener (least total error)"),
        tr("Noise ratio (type I)"),
        tr("Distortion (type II)"),
        tr("Given lambda"),
    ]
    return [
        *form.advanced(
            form.choice("CRITERION", tr("Criterion"), criteria),
            form.hinted(
                form.number("RATIO", tr("Wanted ratio (0 to 1)"), lowest=0, highest=1),
                tr("Empty: half of the Wiener filter's own."),
            ),
            form.number("LAMBDA", tr("Lambda, for 'Given lambda'"), lowest=0),
        ),
        form.number_output("LAMBDA_USED", tr("Lambda")),
    ]


def field_option() -> form.Item:
    return form.choice(
        "FIELD", tr("Form of the spectra"), [tr("Gravity, or any field (poles)"), tr("Magnetic (dipoles)")]
    )


def spectra_options() -> list[form.Item]:
    """What the user may know of the signal and the interference; all of it can be left to the fit."""
    return [
        field_option(),
        form.number("H1", tr("Signal depth H1 (m)"), lowest=0),
        form.hinted(form.number("A", tr("Signal amplitude A (field units times m)"), lowest=0), tr("Empty: fitted.")),
        form.number("H2", tr("Interference depth H2 (m; 0 = white noise)"), lowest=0),
        form.hinted(
            form.number("B", tr("Interference amplitude B (field units times m)"), lowest=0), tr("Empty: fitted.")
        ),
        form.number("NOISE_LEVEL", tr("Noise level (standard deviation, field units)"), lowest=0),
        grids.grid_parameter("SIGNAL_SAMPLE", tr("Sample grid of the signal"), optional=True),
        grids.grid_parameter("NOISE_SAMPLE", tr("Sample grid of the interference"), optional=True),
    ]


def design_outputs() -> list[form.Item]:
    return [
        form.number_output("NOISE_RATIO", tr("Share of the interference kept")),
        form.number_output("DISTORTION", tr("Share of the signal lost")),
        form.number_output("WAVELENGTH_USED", tr("Wavelength of half gain (m)")),
    ]


def optimal_options() -> list[form.Item]:
    return [*criterion_options(), *form.advanced(*spectra_options()), *design_outputs()]


def read_settings(run: Run) -> Settings:
    """The criterion and the known spectra, as a job takes them. This reads any sample grids."""
    from ...core.design.optimal import NoiseLevel, Settings
    from ...core.design.tradeoff import Criterion

    criterion, value = _criterion(run) if run.given("CRITERION") else (_WIENER, None)
    _require_one(run, "H1", "SIGNAL_SAMPLE")
    _require_one(run, "H2", "NOISE_SAMPLE", "NOISE_LEVEL")
    signal = _pole_or_sample(run, "H1", "A", "SIGNAL_SAMPLE")
    interference = _pole_or_sample(run, "H2", "B", "NOISE_SAMPLE")
    noise = NoiseLevel(run.number("NOISE_LEVEL")) if run.given("NOISE_LEVEL") else None
    return Settings(Criterion(criterion), value, run.integer("FIELD") == 1, signal, noise or interference)


def _criterion(run: Run) -> tuple[int, float | None]:
    """The criterion, and its value. The form has two fields for what the job takes as one."""
    criterion, ratio, given = run.integer("CRITERION"), run.optional_number("RATIO"), run.optional_number("LAMBDA")
    if criterion == _WIENER:
        return criterion, given if ratio is None else ratio
    if criterion == _GIVEN_LAMBDA and given is None:
        raise InputError(tr("The criterion 'Given lambda' needs a value for LAMBDA."))
    unused = "RATIO" if criterion == _GIVEN_LAMBDA else "LAMBDA"
    if run.given(unused):
        run.monitor.warn(tr("{0} is not used by this criterion. Change CRITERION to use it.").format(unused))
    return criterion, given if criterion == _GIVEN_LAMBDA else ratio


def _require_one(run: Run, *names: str) -> None:
    if len(given := [name for name in names if run.given(name)]) > 1:
        raise InputError(tr("{0} and {1} describe the same spectrum. Give only one of them.").format(*given))


def _pole_or_sample(run: Run, depth: str, amplitude: str, sample: str) -> Pole | Grid | None:
    from ...core.design.optimal import Pole

    if run.given(depth):
        return Pole(run.number(depth), run.optional_number(amplitude))
    if run.given(amplitude):
        raise InputError(tr("The amplitude {0} needs its depth {1} too.").format(amplitude, depth))
    return grids.read_input(run, sample, is_sample=True) if run.given(sample) else None
