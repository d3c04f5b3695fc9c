"""How long computations report progress, explain their choices and notice a cancel."""

from __future__ import annotations

import sys
import warnings
from dataclasses import dataclass, replace
from typing import Callable

from .errors import CancelledError, FieldSiftWarning


def _ignore(_: object) -> None:
    pass


def choice_text(name: str, value: float | str, why: str) -> str:
    shown = f"{value:.6g}" if isinstance(value, float) else value
    return f"{name} = {shown}" + (f" ({why})" if why else "")


@dataclass(frozen=True)
class Monitor:
    """Callbacks for a run. `Monitor(info=print, warn=print)` suits a notebook."""

    info: Callable[[str], None] = _ignore
    warn: Callable[[str], None] = _ignore
    on_progress: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    on_choice: Callable[[str, float | str, str], None] | None = None

    def chose(self, name: str, value: float | str, why: str = "") -> None:
        """Report a value that a job settled on. It goes into the log, the results' history and the tool's outputs."""
        if self.on_choice is not None:
            self.on_choice(name, value, why)
        else:
            self.info(choice_text(name, value, why))

    def check(self) -> None:
        """Raise `CancelledError` if the user has cancelled."""
        if self.is_cancelled():
            raise CancelledError

    def advance(self, fraction: float) -> None:
        """Report the fraction done, and stop here if the user has cancelled."""
        self.on_progress(fraction)
        self.check()

    def paused(self) -> Monitor:
        """A monitor for a short step, which can be cancelled but does not move the progress bar."""
        return replace(self, on_progress=_ignore)

    def part(self, start: float, end: float) -> Monitor:
        """A monitor for a step that takes this stretch of the whole."""
        return replace(self, on_progress=lambda fraction: self.on_progress(start + fraction * (end - start)))


def _warn_caller(message: str) -> None:
    frame, level, core = sys._getframe(), 1, __name__.removesuffix("base.monitor")
    while frame.f_back is not None and frame.f_globals.get("__name__", "").startswith(core):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, FieldSiftWarning, stacklevel=level)


SILENT = Monitor()
# The default of public calls: each doubt becomes a Python warning at the caller's line.
WARNINGS = Monitor(warn=_warn_caller)
