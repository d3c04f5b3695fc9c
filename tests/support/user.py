"""A user at QGIS's window. Mouse events go to the window, which finds the widget under them as it would for a hand."""

import json
import sys
import time
import traceback
from pathlib import Path

import numpy as np
import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent, QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
COMPANION = "fieldsift/grid"


class User:
    def __init__(self):
        self.iface = qgis.utils.iface
        self.window, self.canvas = self.iface.mainWindow(), self.iface.mapCanvas()
        self.desktop = getattr(qgis.utils.plugins.get("fieldsift"), "desktop", None)
        self.tree = self.iface.layerTreeView().layerTreeModel()
        self.clicks = 0
        self.window.resize(1440, 860)
        self.pause()

    @property
    def panel(self):
        return self.desktop and self.desktop.panel

    def pause(self, seconds=0.05):
        end = time.monotonic() + seconds
        self.wait(lambda: time.monotonic() > end)

    def wait(self, condition, seconds=90):
        end = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < end, f"Waited in vain. {self.panel and self.panel.notes.toPlainText()}"
            QApplication.processEvents()
            time.sleep(0.001)

    def settle(self):
        self.pause()
        if self.desktop:
            self.wait(lambda: not (self.desktop.runner.is_busy or self.desktop.opener.runner.is_busy))
        if self.panel:
            self.wait(lambda: self.panel.filter.is_settled and not any(p.worker.is_busy for p in self.panel.pages))
        self.pause(0.1)
        self.wait(lambda: not self.canvas.isDrawing())

    def mouse(self, action, widget, point):
        window = widget.window()
        action(window.windowHandle(), LEFT, PLAIN, widget.mapTo(window, point))

    def move(self, widget, point):
        QTest.mouseMove(widget.window().windowHandle(), widget.mapTo(widget.window(), point))

    def click(self, widget, point=None):
        self.clicks += 1
        self.mouse(QTest.mouseClick, widget, point or widget.rect().center())
        self.pause()

    def drag(self, widget, start, end):
        self.mouse(QTest.mousePress, widget, start)
        for step in (1, 2, 3):
            self.move(widget, start + (end - start) * (step / 3))
            self.pause(0.02)
        self.mouse(QTest.mouseRelease, widget, end)
        self.settle()

    def drag_marker(self, place):
        plot = self.panel.filter.plot
        self.drag(plot, *(QPoint(round(plot.x_of(at)), plot.height() // 2) for at in (plot.marker, place)))

    def open_tab(self, page):
        bar = self.panel.tabs.tabBar()
        self.click(bar, bar.tabRect(self.panel.tabs.indexOf(page)).center())
        self.settle()

    def drop(self, path):
        self.clicks += 1
        data, before = QMimeData(), len(layers())
        data.setUrls([QUrl.fromLocalFile(str(path))])
        rest = Qt.DropAction.CopyAction, data, LEFT, PLAIN
        QApplication.sendEvent(self.window, QDragEnterEvent(QPoint(600, 20), *rest))
        QApplication.sendEvent(self.window, QDropEvent(QPointF(600, 20), *rest))
        self.wait(lambda: len(layers()) > before)
        self.settle()


def layers():
    """From the top down, without those that only shade or contour another."""
    return [each for each in QgsProject.instance().layerTreeRoot().layerOrder() if not each.customProperty(COMPANION)]


def shading_layers(grid):
    ordered = QgsProject.instance().layerTreeRoot().layerOrder()
    own = (each for each in ordered if each.customProperty(COMPANION) == grid.id())
    return [each for each in own if each.renderer().type() == "hillshade"]


def named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    content = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(content, np.uint8).reshape(image.height(), image.width(), 4).astype(float)


def play(*scenes):
    """Once QGIS has started, play each scene, write its traceback or nothing to outcomes.json, and quit."""
    folder = Path.cwd()

    def start():
        outcomes, raised = {}, []
        sys.excepthook = lambda *error: raised.append("".join(traceback.format_exception(*error)))
        qgis.utils.showException = lambda *error, **_: sys.excepthook(*error[:3])

        def dismiss_question():
            if (dialog := QApplication.activeModalWidget()) is not None and dialog is waiting.pop():
                raised.append(f"A dialog waited for an answer: {dialog.windowTitle()}")
                dialog.done(0)
            waiting[:] = [dialog]

        user, waiting, watch = None, [None], QTimer(interval=5000, timeout=dismiss_question)
        watch.start()
        for scene in scenes:
            try:
                user = user or User()
                scene(user)
            except Exception:  # noqa: BLE001  (pytest reports it, from outside)
                raised.append(traceback.format_exc())
            outcomes[scene.__name__] = "".join(raised)
            raised.clear()
            (folder / "outcomes.json").write_text(json.dumps(outcomes))
        QgsProject.instance().setDirty(False)
        QTimer.singleShot(0, qgis.utils.iface.actionExit().trigger)

    QTimer.singleShot(0, start)
