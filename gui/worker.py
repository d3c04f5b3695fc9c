"""Does core's work off the window's thread."""

from __future__ import annotations

import threading
import traceback
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.framework.text import tr
from ..algorithms.framework.threads import on_deep_stack
from ..core.base.errors import CancelledError, InputError
from ..core.base.monitor import Monitor
from ..core.runtime.blas import one_blas_thread

Work = Callable[[Monitor], Any]
Done = Callable[[Any, "list[str]"], None]


class Worker(QObject):
    """One job at a time. Of those that wait, only the latest is done, so the map never lags behind the mouse."""

    failed = pyqtSignal(str)
    busy = pyqtSignal(bool)
    _ended = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1)
        self._waiting: tuple[Work, Done] | None = None
        self._stop: threading.Event | None = None
        self._ended.connect(self._deliver)

    @property
    def is_busy(self) -> bool:
        return self._stop is not None

    def submit(self, work: Work, done: Done) -> None:
        """`done` gets the result and the warnings, in the window's thread."""
        self._waiting = work, done
        if not self.is_busy:
            self._start_next()

    def cancel(self) -> None:
        self._waiting = None
        if self._stop is not None:
            self._stop.set()

    def close(self) -> None:
        self.cancel()
        self._pool.shutdown()

    def _start_next(self) -> None:
        job, self._waiting = self._waiting, None
        self._stop = None if job is None else threading.Event()
        if job is not None and self._stop is not None:
            self._pool.submit(self._run, *job, self._stop)
        self.busy.emit(self.is_busy)

    def _run(self, work: Work, done: Done, stop: threading.Event) -> None:
        warnings: list[str] = []
        try:
            with one_blas_thread():
                result = on_deep_stack(lambda: work(Monitor(warn=warnings.append, is_cancelled=stop.is_set)))
        except CancelledError:
            self._ended.emit(lambda: None)
        except Exception as error:  # noqa: BLE001  (a thread's error would vanish, and leave the panel waiting)
            message = _explained(error)
            self._ended.emit(lambda: self.failed.emit(message))
        else:
            self._ended.emit(lambda: done(result, warnings))

    def _deliver(self, report: Callable[[], None]) -> None:
        try:
            if self._stop is not None and not self._stop.is_set():
                report()
        finally:
            self._start_next()


def _explained(error: Exception) -> str:
    if isinstance(error, (InputError, OSError)):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("The machine ran out of memory. Close other programs, or use a smaller grid.")
    QgsMessageLog.logMessage(traceback.format_exc(), "FieldSift")
    return tr("FieldSift failed: {0}. The Log Messages panel has the details.").format(error)
