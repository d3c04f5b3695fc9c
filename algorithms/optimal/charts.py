"""The three design charts for lambda. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..display.report import Report
from ..display.spectrum_plots import COLOURS
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ...core.design.pole_model import LambdaSolution


def add_design_charts(report: Report, solution: LambdaSolution) -> None:
    curve, root = solution.chart()

    def draw(figure: Figure) -> None:
        equation, by_ratio, by_amplitude = figure.subplots(1, 3)
        for points, line, colour in ((curve, "-", COLOURS[1]), (root, "o", COLOURS[0])):
            equation.plot(points.log10_lambda, points.noise_ratio - solution.noise_ratio, line, color=colour)
            by_ratio.plot(points.noise_ratio, points.log10_lambda, line, color=colour)
            by_amplitude.plot(points.log10_amplitude_ratio, points.noise_ratio, line, color=colour)
        equation.axhline(0, color="#56636f", lw=0.8)
        equation.set(title=tr("F against lambda"), xlabel=tr("log10 lambda"), ylabel=tr("F / sum(N)"))
        by_ratio.set(title=tr("Lambda against r"), xlabel="r", ylabel=tr("log10 lambda"))
        by_amplitude.set(title=tr("r against A/B, at lambda = 1"), xlabel=tr("log10 A/B"), ylabel="r")
        for axes in figure.axes:
            axes.grid(alpha=0.3)

    report.figure(tr("F = sum(N (L^2 - r)) has one root. The dots mark the wanted r."), draw, 3.6)
