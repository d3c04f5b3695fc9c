from __future__ import annotations

from typing import TYPE_CHECKING

from ..data.polygons import polygon_options, read_polygons
from ..fir import options as fir_options
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from ..optimal.separate_tool import adaptive_option
from . import options, results

if TYPE_CHECKING:
    from ...core.profiles.lines import Line
    from ...core.profiles.separation import ProfileSettings, Separation

# The place of the first FIR filter among the methods.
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
                "The adaptive separation pins the regional to quiet ground, so that anomalies stay whole, with no "
                "false lows beside them. Where anomalies crowd a whole line, a linear filter is used. Polygons over "
                "anomalies or over quiet ground guide it, if the stations have coordinates."
            ),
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
            adaptive_option(tr("Keep anomalies whole (adaptive)")),
            form.number("WAVELENGTH", tr("Split wavelength (m; empty = chosen)")),
            *form.advanced(
                form.choice("METHOD", tr("Linear filter"), _method_names()),
                *polygon_options(),
                form.flag("UNCERTAINTY", tr("Add the regional's uncertainty (regional_sd)")),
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
        from ...core.jobs.profiles import separate_profiles
        from .reports import describe_separation, write_report
        from .source import profiles_of, read_survey
        from .stations import write_stations

        settings, survey = _settings(run), read_survey(run)
        parts = separate_profiles(
            profiles_of(survey),
            settings,
            same_split=run.flag("SAME_SPLIT"),
            places=None if survey.points is None else {line: survey.points[line.rows] for line in survey.lines},
            whole=read_polygons(run, "WHOLE", survey.crs),
            quiet=read_polygons(run, "QUIET", survey.crs),
            spacing=run.optional_number("SPACING"),
            magnetic=run.integer("FIELD") == 1,
            monitor=run.monitor.part(0.1, 0.6),
        )
        figures = {line: _figures(line, part) for line, part in parts.items()}
        run.chose("METHOD_USED", ", ".join(sorted({row["method"] for row in figures.values()})))
        results.write_figures(run, figures)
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
        adaptive=run.flag("ADAPTIVE"),
        uncertainty=run.flag("UNCERTAINTY"),
    )


def _figures(line: Line, part: Separation) -> results.Figures:
    step = part.separating
    linear = _method_names()[_FIRST_FIR + step.fir.method if step.fir else 1 + step.matched]
    return {
        **results.line_figures(line, part.spectrum),
        "method": tr("Adaptive") if part.is_adaptive else linear,
        "taps": step.fir.length if step.fir else None,
        "split_m": step.wavelength,
        "noise_m": part.noise_wavelength,
        "resid_rms": part.residual_rms,
        "noise_rms": part.noise_rms,
    }
