"""Moves work between threads: to one with a deep stack, and to the one that owns a layer."""

from __future__ import annotations

import threading
from typing import Callable, TypeVar

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop, QMetaObject, QObject, Qt, QThread, pyqtSlot

T = TypeVar("T")

# Twice a main thread's on Linux and macOS. Only the pages that are touched take memory.
_STACK_BYTES = 16 << 20


def on_deep_stack(work: Callable[[], T], context: QgsProcessingContext | None = None) -> T:
    """Do `work` and wait for it. Qt's workers have 512 kB of stack on macOS, and OpenBLAS's solvers overflow that.

    `context`, with its temporary layers, belongs to the working thread meanwhile.
    """
    if threading.get_ident() == threading.main_thread().ident:
        return work()
    caller = QThread.currentThread()
    is_lent = context is not None and context.thread() is caller
    results: list[T] = []
    errors: list[BaseException] = []

    class DeepThread(QThread):
        def run(self) -> None:
            try:
                results.append(work())
            except BaseException as error:  # noqa: BLE001  (raised again in the caller's thread)
                errors.append(error)
            finally:
                if context is not None and is_lent:
                    context.pushToThread(caller)

    thread, waiting = DeepThread(), QEventLoop()
    thread.setStackSize(_STACK_BYTES)
    thread.finished.connect(waiting.quit, Qt.ConnectionType.QueuedConnection)
    if context is not None and is_lent:
        context.pushToThread(thread)
    thread.start()
    # A model hears of its steps' progress through this thread's events.
    if not thread.isFinished() and thread.isRunning():
        waiting.exec()
    thread.wait()
    if errors:
        raise errors.pop()
    if not results:
        raise MemoryError
    return results.pop()


class _Errand(QObject):
    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work

    @pyqtSlot()
    def carry_out(self) -> None:
        try:
            self._work()
        finally:
            _errands.discard(self)


# Qt does not keep a receiver alive while a call waits for it.
_errands: set[_Errand] = set()


def call_in_thread_of(owner: QObject, work: Callable[[], None]) -> None:
    """Now if this is the owner's thread, and otherwise at its next event. Waiting for that could lock both."""
    if owner.thread() is QThread.currentThread():
        work()
        return
    errand = _Errand(work)
    errand.moveToThread(owner.thread())
    _errands.add(errand)
    QMetaObject.invokeMethod(errand, "carry_out", Qt.ConnectionType.QueuedConnection)
