"""The report of an inversion. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...core.base.monitor import Monitor
from ...core.base.resistivity.arrays import Floats
from ...core.soundings.inversion.invert import Inversion
from ...core.soundings.sections import find_sections
from ..display.report import Report
from ..framework.run import Run
from ..framework.text import tr
from .curve_plots import MOST_PLOTS, draw_inversion
from .section_plot import draw_section


def write_report(
    run: Run, results: Sequence[Inversion], crs: QgsCoordinateReferenceSystem, subject: str, monitor: Monitor
) -> None:
    report = Report(run, subject)
    report.paragraph(
        tr(
            "Each sounding was fitted with level layers. The misfit is the typical difference between the readings "
            "and the model's curve; one the size of their error is as close as they allow."
        )
    )
    report.table(
        [tr("Sounding"), tr("Array"), tr("Readings"), tr("Layers"), tr("Misfit (%)"), tr("Misfit over error")],
        [
            (
                r.sounding.name,
                r.sounding.spread.kind.value,
                len(r.sounding),
                len(r.earth),
                _short(r.misfit),
                _short(r.chi),
            )
            for r in results
        ],
    )
    report.paragraph(
        tr(
            "A range holds the values that other models can have and still fit, at about 95 % confidence. Each end "
            "needs the other values to change too. A range that is open is not bounded by the readings on that side."
        )
    )
    _add_sections(report, results, crs)
    for index, result in enumerate(results[:MOST_PLOTS]):
        monitor.advance(index / min(len(results), MOST_PLOTS))
        _add_sounding(report, result, smooth=run.flag("SMOOTH"))
    if len(results) > MOST_PLOTS:
        report.paragraph(tr("Only the first {0} soundings are drawn. The tables have them all.").format(MOST_PLOTS))
    report.save()


def _add_sections(report: Report, results: Sequence[Inversion], crs: QgsCoordinateReferenceSystem) -> None:
    is_projected = crs.isValid() and not crs.isGeographic()
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.stringToDistanceUnit("meters")[0])
    stations = [result.sounding.station for result in results]
    sections = find_sections(stations, in_degrees=crs.isGeographic(), metres_a_unit=metres if is_projected else 1.0)
    for section in sections:
        report.heading(tr("Section {0}").format(section.line).strip())
        caption = (
            tr("The soundings have no positions, so they stand in the order of the sheet.")
            if section.distances is None
            else tr("The columns are the models. The colour between them is interpolated, not measured.")
        )
        report.figure(caption, partial(draw_section, section=section, everything=results), height=4.5)
    if len(results) > 2 and not sections:
        report.paragraph(tr("The soundings are not along one line. For sections, add a column 'line' to the sheet."))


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


def _range(ends: Floats, is_open: Iterable[bool]) -> str:
    low, high = (tr("open") if flag else f"{_short(end):,g}" for end, flag in zip(ends, is_open))
    return tr("fixed") if ends[1] < ends[0] * (1 + 1e-9) else tr("{0} to {1}").format(low, high)
