"""The panel's plots, painted by Qt, which keeps up with the mouse where matplotlib would not."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ..algorithms.framework.text import tr
from ..core.base.wording import length

_BLUE, _ORANGE, _RULE = QColor("#2a7fd4"), QColor("#e8590c"), QColor(128, 128, 128, 55)
_CENTRED = Qt.AlignmentFlag.AlignCenter
Curve = tuple[Sequence[float], Sequence[float]]


class _Plot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.hint = ""
        self.setMinimumHeight(170)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def draw(self, painter: QPainter) -> bool:
        """False if there is nothing to draw."""
        raise NotImplementedError

    def paintEvent(self, _: Any) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(_RULE)
        painter.setBrush(self.palette().base())
        painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
        painter.setPen(self.palette().text().color())
        if not self.draw(painter):
            painter.drawText(self.rect().adjusted(20, 0, -20, 0), _CENTRED | Qt.TextFlag.TextWordWrap, self.hint)
        painter.end()

    def rule(self, painter: QPainter, frame: QRectF, x: float, label: str) -> None:
        painter.fillRect(QRectF(x, frame.top(), 1, frame.height()), _RULE)
        half = self.fontMetrics().horizontalAdvance(label) / 2 + 3
        middle = min(max(x, half), self.width() - half)
        painter.drawText(QRectF(middle - 50, frame.bottom() + 2, 100, self.fontMetrics().height()), _CENTRED, label)


class DialPlot(_Plot):
    """Power against wavelength, long waves on the left, or against strike; with a marker to drag."""

    dragged = pyqtSignal(float)

    def __init__(self) -> None:
        super().__init__()
        self.power: Curve | None = None
        self.gain: Curve = ((), ())
        self.span = (1.0, 2.0)
        self.is_strike = False
        self.marker: float | None = None
        self.label = ""
        self.setCursor(Qt.CursorShape.SizeHorCursor)

    def frame(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(12, line + 14, -12, -2 * line - 10)

    def x_of(self, place: float) -> float:
        low, high = self.span
        share = (place - low) / (high - low) if self.is_strike else math.log(high / place) / math.log(high / low)
        return self.frame().left() + share * self.frame().width()

    def mousePressEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        if self.power is not None and event.buttons() & Qt.MouseButton.LeftButton:
            low, high = self.span
            share = min(max((event.pos().x() - self.frame().left()) / self.frame().width(), 0), 1)
            self.dragged.emit(low + share * (high - low) if self.is_strike else high * (low / high) ** share)

    def draw(self, painter: QPainter) -> bool:
        if self.power is None:
            return False
        frame, line = self.frame(), self.fontMetrics().height()
        for place, label in self._ticks():
            self.rule(painter, frame, self.x_of(place), label)
        title = tr("Strike (degrees from north)") if self.is_strike else tr("Wavelength")
        painter.drawText(QRectF(0, frame.bottom() + line + 4, self.width(), line), _CENTRED, title)
        painter.save()
        painter.setClipRect(frame)
        if len(self.gain[0]):
            places = [self.x_of(place) for place in self.gain[0]]
            area = _path([places[0], *places, places[-1]], [0, *self.gain[1], 0], frame, 0, 1)
            painter.fillPath(area, QColor(42, 127, 212, 50))
            painter.strokePath(_path(places, self.gain[1], frame, 0, 1), QPen(_BLUE, 1.2))
        places, power = [self.x_of(place) for place in self.power[0]], self.power[1]
        spectrum = _path(places, power, frame.adjusted(0, 8, 0, -4), min(power), max(power))
        painter.strokePath(spectrum, QPen(self.palette().text().color(), 1.6))
        painter.restore()
        names = frame.adjusted(0, 4, -4, 0), frame.adjusted(0, 4 + line, -4, 0)
        painter.drawText(names[0], Qt.AlignmentFlag.AlignRight, tr("Energy") if self.is_strike else tr("Log power"))
        painter.setPen(_BLUE)
        painter.drawText(names[1], Qt.AlignmentFlag.AlignRight, tr("Gain"))
        if self.marker is not None:
            self._draw_marker(painter, frame, min(max(self.x_of(self.marker), frame.left()), frame.right()))
        return True

    def _draw_marker(self, painter: QPainter, frame: QRectF, x: float) -> None:
        text = f"◂ {self.label} ▸"
        width, height = self.fontMetrics().horizontalAdvance(text) + 16, self.fontMetrics().height() + 6
        handle = QRectF(min(max(x - width / 2, 2), self.width() - width - 2), 5, width, height)
        painter.setPen(QPen(_ORANGE, 2))
        painter.drawLine(QPointF(x, handle.bottom()), QPointF(x, frame.bottom()))
        painter.setBrush(_ORANGE)
        painter.drawRoundedRect(handle, 6, 6)
        painter.setPen(QColor("white"))
        painter.drawText(handle, _CENTRED, text)

    def _ticks(self) -> list[tuple[float, str]]:
        if self.is_strike:
            return [(strike, f"{strike}°") for strike in range(0, 181, 30)]
        low, high = self.span
        steps = (1, 3) if self.frame().width() / math.log10(high / low) > 150 else (1,)
        rounds = [step * 10.0**power for power in range(-3, 9) for step in steps]
        return [(each, length(each)) for each in rounds if low <= each <= high]


@dataclass(frozen=True)
class Trace:
    name: str
    distances: list[float]
    values: list[float]


class ProfilePlot(_Plot):
    """One strip for each grid, since their units and levels differ."""

    def __init__(self) -> None:
        super().__init__()
        self.traces: list[Trace] = []

    def draw(self, painter: QPainter) -> bool:
        if not self.traces:
            return False
        line = self.fontMetrics().height()
        frame = QRectF(self.rect()).adjusted(66, 6, -14, -line - 8)
        end = max(trace.distances[-1] for trace in self.traces) or 1.0
        step = next(s * 10.0**p for p in range(-3, 9) for s in (1, 2, 5) if end / (s * 10.0**p) < 5)
        for number in range(int(end / step) + 1):
            self.rule(painter, frame, frame.left() + number * step / end * frame.width(), length(number * step))
        height = frame.height() / len(self.traces)
        for number, trace in enumerate(self.traces):
            strip = QRectF(frame.left(), frame.top() + number * height + line + 4, frame.width(), height - line - 14)
            known = [value for value in trace.values if math.isfinite(value)]
            low, high = min(known), max(known)
            places = [strip.left() + distance / end * strip.width() for distance in trace.distances]
            painter.strokePath(_path(places, trace.values, strip, low, high), QPen((_BLUE, _ORANGE)[number % 2], 1.6))
            painter.drawText(QPointF(strip.left() + 4, strip.top() - 7), trace.name)
            decimals = max(2 - math.floor(math.log10(high - low or 1)), 0)
            for value, y in ((high, strip.top()), (low, strip.bottom())):
                painter.fillRect(QRectF(strip.left(), y, strip.width(), 1), _RULE)
                painter.drawText(
                    QRectF(0, y - line / 2, 62, line), Qt.AlignmentFlag.AlignRight, f"{value:,.{decimals}f}"
                )
        return True


class LinePlot(_Plot):
    """A survey line's raw and corrected readings, on one pair of axes."""

    def __init__(self) -> None:
        super().__init__()
        self.curves: list[tuple[str, QColor, Curve]] = []

    def show_curves(self, raw: Curve | None, corrected: Curve | None) -> None:
        named = ((tr("Raw"), _ORANGE, raw), (tr("Corrected"), _BLUE, corrected))
        self.curves = [(name, colour, curve) for name, colour, curve in named if curve and curve[0]]
        self.update()

    def limits(self, axis: int) -> tuple[float, float]:
        values = [value for _, _, curve in self.curves for value in curve[axis]]
        margin = (max(values) - min(values)) / 25 * axis if max(values) > min(values) else 1.0
        return min(values) - margin, max(values) + margin

    def draw(self, painter: QPainter) -> bool:
        if not self.curves:
            return False
        metrics, (start, end), (low, high) = self.fontMetrics(), self.limits(0), self.limits(1)
        line, levels = metrics.height(), _round_values(low, high, self.height() / 50)
        margin = max(metrics.horizontalAdvance(label) for _, label in levels) + 10
        frame = QRectF(self.rect()).adjusted(margin, line + 12, -12, -2 * line - 10)
        scale, right = frame.width() / (end - start), Qt.AlignmentFlag.AlignRight
        for distance, label in _round_values(start, end, frame.width() / 70):
            self.rule(painter, frame, frame.left() + (distance - start) * scale, label)
        for level, label in levels:
            y = frame.bottom() - (level - low) / (high - low) * frame.height()
            painter.fillRect(QRectF(frame.left(), y, frame.width(), 1), _RULE)
            painter.drawText(QRectF(0, y - line / 2, margin - 4, line), right, label)
        painter.drawText(QRectF(0, frame.bottom() + line + 4, self.width(), line), _CENTRED, tr("Distance (m)"))
        painter.drawText(QPointF(6, line + 2), tr("Total field (nT)"))
        legend = QRectF(0, 5, frame.right(), line)
        for name, colour, (distances, values) in self.curves:
            places = [frame.left() + (distance - start) * scale for distance in distances]
            painter.strokePath(_path(places, values, frame, low, high), QPen(colour, 1.4))
            painter.setPen(colour)
            painter.drawText(legend, right, name)
            legend.adjust(0, 0, -metrics.horizontalAdvance(name) - 12, 0)
        return True


def _round_values(low: float, high: float, most: float) -> list[tuple[float, str]]:
    """The ticks of an axis, with their labels."""
    step = next(s * 10.0**p for p in range(-6, 39) for s in (1, 2, 5) if (high - low) / (s * 10.0**p) < max(most, 3))
    decimals = max(-math.floor(math.log10(step)), 0)
    return [(n * step, f"{n * step:,.{decimals}f}") for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _path(places: Sequence[float], values: Sequence[float], frame: QRectF, low: float, high: float) -> QPainterPath:
    """It breaks at gaps."""
    path, is_joined = QPainterPath(), False
    bottom, scale = frame.bottom(), frame.height() / (high - low or 1)
    for x, value in zip(places, values):
        if math.isfinite(value):
            (path.lineTo if is_joined else path.moveTo)(x, bottom - (value - low) * scale)
        is_joined = math.isfinite(value)
    return path
