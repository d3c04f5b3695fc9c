"""The report of an inversion. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from ...core.base.monitor import Monitor
from ...core.base.resistivity.arrays import Floats
from ..display.report import Report
from ..framework.run import Run
from ..framework.text import tr
from .curve_plots import MOST_PLOTS, draw_inversion
from .section_plot import MOST_SECTIONS, PAGE, draw_section

if TYPE_CHECKING:
    from ...core.jobs.soundings import InvertedSoundings
    from ...core.soundings.inversion.invert import Inversion
    from ...core.soundings.together.invert import Tying


def write_report(run: Run, inverted: InvertedSoundings, subject: str, monitor: Monitor) -> None:
    report, results, horizon = Report(run, subject), inverted.inversions, inverted.horizon
    report.paragraph(
        tr(
            "Each sounding was fitted with level layers. The misfit is the typical difference between the readings "
            "and the model's curve; one the size of their error is as close as they allow."
        )
    )
    _add_sections(report, inverted, subject)
    header = [tr("Sounding"), tr("Array"), tr("Readings"), tr("Layers"), tr("Misfit (%)"), tr("Misfit over error")]
    rows = [
        [r.sounding.name, r.sounding.spread.kind.value, len(r.sounding), len(r.earth), _short(r.misfit), _short(r.chi)]
        for r in results
    ]
    if run.given("HORIZON") or not run.flag("SMOOTH"):
        layer = run.optional_integer("HORIZON")
        header += [
            tr("Depth to layer {0} (m)").format(layer) if layer else tr("Depth to last layer (m)"),
            tr("Range (m)"),
        ]
        for row, depth, *ends in zip(rows, horizon.depth, horizon.least, horizon.greatest):
            row.extend(["", ""] if math.isnan(depth) else [_short(depth), _range(ends, (False, False))])
    report.table([*header, tr("Depth reached (m)")], [[*row, _short(r.depth_reached)] for row, r in zip(rows, results)])
    report.paragraph(
        tr(
            "A range holds the values that other models can have and still fit, at about 95 % confidence. Each end "
            "needs the other values to change too. A range that is open is not bounded by the readings on that side."
        )
    )
    if run.given("LAYERS") and not run.flag("SMOOTH"):
        report.paragraph(
            tr("The number of layers was given, so the ranges allow for another only where the readings prefer it.")
        )
    elif not run.flag("SMOOTH"):
        report.paragraph(tr("The ranges allow for other numbers of layers that the readings make plausible."))
    if inverted.tying is not None:
        _add_tying(report, inverted.tying)
    for index, result in enumerate(results[:MOST_PLOTS]):
        monitor.advance(index / min(len(results), MOST_PLOTS))
        _add_sounding(report, result, smooth=run.flag("SMOOTH"))
    if len(results) > MOST_PLOTS:
        report.paragraph(tr("Only the first {0} soundings are drawn. The tables have them all.").format(MOST_PLOTS))
    report.save()


def _add_sections(report: Report, inverted: InvertedSoundings, subject: str) -> None:
    for section in inverted.sections[:MOST_SECTIONS]:
        report.heading(tr("Section {0}").format(section.line).strip())
        caption = tr(
            "The models, with each one's misfit above and the measured apparent resistivities below. The colour "
            "between soundings is interpolated, and fades below the depth that the readings reach."
        )
        draw = partial(draw_section, inverted=inverted, section=section, title=subject)
        report.figure(caption, draw, width=PAGE[0], height=PAGE[1], laid_out=True)
    if len(inverted.inversions) > 2 and not inverted.sections:
        report.paragraph(tr("The soundings are not along one line. For sections, add a column 'line' to the sheet."))


def _add_tying(report: Report, tying: Tying) -> None:
    report.heading(tr("Ties between neighbours"))
    report.paragraph(
        tr(
            "The soundings were fitted together. The table shows how much each layer usually changes from one to the "
            "next, as the readings themselves indicate. Larger steps are allowed where the readings demand them."
        )
    )
    if not math.isnan(tying.spacing):
        report.paragraph(tr("Neighbours are typically {0:,g} m apart.").format(_short(tying.spacing)))
    thicknesses = [*map(round, tying.thickness_steps), None]
    rows = zip(range(1, len(thicknesses) + 1), map(round, tying.resistivity_steps), thicknesses)
    report.table([tr("Layer"), tr("Change in resistivity (%)"), tr("Change in thickness (%)")], rows)
    tried = ", ".join(f"{layers}: {score:.0f}" for layers, score in tying.scores.items())
    report.paragraph(
        tr("Evidence against each number of layers, where 0 is the best and over 6 is unlikely. {0}.").format(tried)
    )


def _add_sounding(report: Report, result: Inversion, *, smooth: bool) -> None:
    earth, ranges = result.earth, result.ranges
    report.heading(result.sounding.name)
    report.figure(tr("The curve and its fit, beside the model."), partial(draw_inversion, result=result, smooth=smooth))
    rows = []
    for layer, resistivity in enumerate(earth.resistivities):
        row = [
            layer + 1,
            _short(resistivity),
            _range(ranges.resistivities[:, layer], ranges.open_resistivities[:, layer]),
        ]
        if layer + 1 < len(earth):
            row += [
                _short(earth.thicknesses[layer]),
                _range(ranges.thicknesses[:, layer], ranges.open_thicknesses[:, layer]),
            ]
            row += [_short(earth.depths[layer]), _range(ranges.depths[:, layer], (False, False))]
        rows.append(row + [""] * (7 - len(row)))
    header = [tr("Layer"), tr("Resistivity (ohm m)"), tr("Range (ohm m)"), tr("Thickness (m)"), tr("Range (m)")]
    report.table([*header, tr("Depth to base (m)"), tr("Range (m)")], rows)
    if result.trials:
        tried = ", ".join(f"{layers}: {misfit:.1f} %" for layers, misfit in result.trials.items())
        report.paragraph(tr("Misfit by number of layers. {0}.").format(tried))


def _short(value: float) -> float:
    return float(f"{value:.3g}")


def _range(ends: Floats | list[float], is_open: Iterable[bool]) -> str:
    low, high = (tr("open") if flag else f"{_short(end):,g}" for end, flag in zip(ends, is_open))
    return tr("fixed") if ends[1] < ends[0] * (1 + 1e-3) else tr("{0} to {1}").format(low, high)
