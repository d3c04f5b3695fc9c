"""The parameters that choose lambda and the spectra, and the numbers that come back."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data import grids
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.design.optimal import Design, Pole, Settings
    from ...core.design.tradeoff import Waves
    from ...core.fourier.edges import Extended
    from ...core.fourier.spectra.bands import Bands
    from ...core.fourier.spectra.model import Spectrum


def criterion_help() -> str:
    return tr(
        "No linear filter removes interference without distorting the signal. Wiener gives the least total error. "
        "'Noise ratio' keeps a set share of the interference's energy with the least distortion, and 'Distortion' "
        "loses a set share of the signal's energy with the least interference. A larger lambda filters harder. "
        "The report shows the fitted spectra and where the filter lies on that trade-off."
    )


def criterion_options() -> list[form.Item]:
    criteria = [
        tr("Wiener (least total error)"),
        tr("Noise ratio (type I)"),
        tr("Distortion (type II)"),
        tr("Given lambda"),
    ]
    return [
        form.choice("CRITERION", tr("Criterion"), criteria),
        form.hinted(
            form.number("RATIO", tr("Wanted ratio (0 to 1)"), lowest=0, highest=1),
            tr("Empty: half of the Wiener filter's own."),
        ),
        *form.advanced(form.number("LAMBDA", tr("Lambda, for 'Given lambda'"), lowest=0)),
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


def read_problem(run: Run, extended: Extended) -> tuple[Bands, Waves, Settings]:
    """The grid's spectrum, the wavenumbers to sum over, and the user's settings."""
    from ...core.design.optimal import Settings
    from ...core.design.tradeoff import Criterion, Waves
    from ...core.fourier.edges.prepared import design_copy
    from ...core.fourier.grid_spectrum import grid_bands

    criterion, value = _criterion(run) if run.tool.parameterDefinition("CRITERION") else (0, None)
    bands = grid_bands(extended, magnetic=run.integer("FIELD") == 1, monitor=run.monitor.part(0.45, 0.52))
    signal = _known(run, bands, "H1", "A", "SIGNAL_SAMPLE")
    interference = _known(run, bands, "H2", "B", "NOISE_SAMPLE", "NOISE_LEVEL")
    sound = design_copy(extended).grid
    waves = Waves.of_grid(sound.shape, sound.lattice, run.monitor.part(0.52, 0.55))
    return bands, waves, Settings(Criterion(criterion), value, bands.magnetic, signal, interference)


def _criterion(run: Run) -> tuple[int, float | None]:
    criterion, ratio, given = run.integer("CRITERION"), run.optional_number("RATIO"), run.optional_number("LAMBDA")
    for name, value, uses in (("RATIO", ratio, (1, 2)), ("LAMBDA", given, (3,))):
        if value is not None and criterion not in uses:
            run.monitor.warn(tr("{0} is not used by this criterion. Change CRITERION to use it.").format(name))
    if criterion == 3 and given is None:
        raise InputError(tr("The criterion 'Given lambda' needs a value for LAMBDA, an advanced parameter."))
    return criterion, given if criterion == 3 else ratio


def _known(run: Run, bands: Bands, depth: str, amplitude: str, sample: str, level: str = "") -> Spectrum | Pole | None:
    from ...core.design.optimal import Pole, sample_spectrum, white_noise

    given = [name for name in (depth, sample, level) if name and run.given(name)]
    if len(given) > 1:
        raise InputError(tr("{0} and {1} describe the same spectrum. Give only one of them.").format(*given))
    if run.given(amplitude) and given != [depth]:
        raise InputError(tr("The amplitude {0} needs its depth {1} too.").format(amplitude, depth))
    if given == [depth]:
        return Pole(run.number(depth), run.optional_number(amplitude))
    if given == [sample]:
        grid = grids.read_input(run, sample, is_sample=True)
        return sample_spectrum(grid, of_signal=not level, magnetic=bands.magnetic, monitor=run.monitor.paused())
    return white_noise(run.number(level), bands) if given else None


def publish(run: Run, design: Design) -> None:
    """Log what was chosen, and offer it as numeric outputs."""
    for name, spectrum in (
        ("SIGNAL_SPECTRUM", design.filter.signal),
        ("INTERFERENCE_SPECTRUM", design.filter.interference),
    ):
        sources = getattr(spectrum, "sources", ())
        terms = [f"{s.power:.4g} {'k^2 ' * bool(s.exponent)}exp(-2 k {s.depth:.4g})" for s in sources]
        if not design.shares_fit:
            run.chose(name, " + ".join(terms) or tr("tabulated"))
    if run.tool.outputDefinition("LAMBDA_USED"):
        run.output_number("LAMBDA_USED", design.filter.lambda_)
    run.output_number("NOISE_RATIO", design.noise_ratio)
    run.output_number("DISTORTION", design.distortion)
    run.output_number("WAVELENGTH_USED", design.cutoff_wavelength, tr("metres, where the gain is one half"))
