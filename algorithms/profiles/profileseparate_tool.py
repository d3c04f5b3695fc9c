from __future__ import annotations

from dataclasses import replace
from statistics import median
from typing import TYPE_CHECKING

from ...core.profiles.lines import for_each_line
from ..fir import options as fir_options
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import options, results

if TYPE_CHECKING:
    from ...core.profiles.lines import Line
    from ...core.profiles.separation import ProfileSettings, Separation

_NUMBERS = {"WAVELENGTH_USED": "split_m", "NOISE_WAVELENGTH_USED": "noise_m", "LENGTH_USED": "taps"}
_FIRST_FIR = 3


def _method_names() -> list[str]:
    firs = [tr("FIR: {0}").format(name) for name in fir_options.design_names()]
    return [tr("Optimal or matched, as the data suggest"), tr("Optimal (Wiener)"), tr("Matched"), *firs]


class ProfileSeparateTool(Tool):
    tool_id = "profileseparate"
    group_id = "profiles"

    def displayName(self) -> str:
        return tr("Denoise and separate profiles")

    def keywords(self) -> str:
        return tr(
            "profile,line,traverse,transect,gravity,magnetic,regional,residual,separation,noise,smooth,low-pass,"
            "wiener,matched,chebyshev,remez,hanning,fir,1d"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Removes the noise from gravity or magnetic profiles, then parts the regional field from the residual. "
                "Both wavelengths are read from each line's spectrum unless you give them."
            ),
            options.source_help(),
            tr(
                "The optimal filter suits unrelated deep and shallow sources, and the matched filter bodies that lie "
                "above each other. The FIR filters cut sharply at a stated wavelength. No filter can tell a wide "
                "shallow body from a deep one, so look at the report and move the split if the geology asks for it."
            ),
            tr(
                "The output has every input row with its attributes, and the columns distance_m, observed, denoised, "
                "regional, residual and noise. The last three add up to the observed value, and the regional holds the "
                "base level and trend. With several lines, the numeric outputs are medians."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *options.profile_source(),
            form.choice("METHOD", tr("Filter"), _method_names()),
            form.number("WAVELENGTH", tr("Split wavelength (m; empty = chosen)")),
            *form.advanced(
                form.flag("SAME_SPLIT", tr("Split all lines at the median of their wavelengths")),
                form.flag("DENOISE", tr("Remove noise first"), True),
                form.number("NOISE_WAVELENGTH", tr("Noise wavelength (m; empty = chosen)")),
                *fir_options.shape_options(),
            ),
            *options.source_options(),
            form.table_output("OUTPUT", tr("Separated profile")),
            results.summary_output(),
            form.report_output(),
            form.number_output("WAVELENGTH_USED", tr("Split wavelength used (m)")),
            form.number_output("NOISE_WAVELENGTH_USED", tr("Noise wavelength used (m; two samples if none)")),
            form.number_output("LENGTH_USED", tr("Length of an FIR filter (taps)")),
            *results.shared_numbers(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.profiles.separation import separate
        from .reports import describe_separation, write_report
        from .source import line_spectra, read_survey
        from .stations import write_stations

        settings, survey = _settings(run), read_survey(run)
        spectra = line_spectra(run, survey, run.monitor.part(0.1, 0.4))
        if run.flag("SAME_SPLIT") and settings.wavelength is None:
            breaks = for_each_line(spectra, lambda spectrum, _: spectrum.split.wavelength, run.monitor.paused())
            settings = replace(settings, wavelength=median(breaks.values()))
            spectra = {line: spectra[line] for line in breaks}
        parts = for_each_line(
            spectra, lambda spectrum, monitor: separate(spectrum, settings, monitor=monitor), run.monitor.part(0.4, 0.6)
        )
        figures = {line: _figures(line, part) for line, part in parts.items()}
        splits = [part.separating.wavelength for part in parts.values()]
        if max(splits) > 2 * min(splits):
            message = tr(
                "The lines are split at {0:.0f} to {1:.0f} m. To compare their residuals, give one wavelength or set "
                "SAME_SPLIT."
            )
            run.monitor.warn(message.format(min(splits), max(splits)))
        run.chose("METHOD_USED", ", ".join(sorted({row["method"] for row in figures.values()})))
        results.output_figures(run, survey, figures, _NUMBERS)
        write_stations(run, survey, parts)
        summary = tr(
            "Each line was parted into a regional field of long wavelengths, a residual of shorter ones, and noise. "
            "The three add up to the readings."
        )
        write_report(run, survey, parts, figures, describe_separation, summary)


def _settings(run: Run) -> ProfileSettings:
    from ...core.profiles.separation import ProfileSettings

    method = run.integer("METHOD")
    if method < _FIRST_FIR and (run.given("LENGTH") or run.given("TRANSITION")):
        run.monitor.warn(tr("The length and the transition width are ignored: they apply only to the FIR filters."))
    return ProfileSettings(
        recipe=fir_options.given_recipe(run, method - _FIRST_FIR) if method >= _FIRST_FIR else None,
        matched={1: False, 2: True}.get(method),
        wavelength=run.optional_number("WAVELENGTH"),
        denoise=run.flag("DENOISE"),
        noise_wavelength=run.optional_number("NOISE_WAVELENGTH"),
    )


def _figures(line: Line, part: Separation) -> results.Figures:
    step, usable = part.separating, part.profile.usable
    return {
        **results.line_figures(line, part.spectrum),
        "method": _method_names()[_FIRST_FIR + step.fir.method if step.fir else 1 + step.matched],
        "taps": step.fir.length if step.fir else None,
        "split_m": step.wavelength,
        "noise_m": part.denoising.wavelength if part.denoising else 2 * part.spectrum.even.spacing,
        "resid_rms": float((part.residual[usable] ** 2).mean() ** 0.5),
        "noise_rms": float((part.noise[usable] ** 2).mean() ** 0.5),
    }
