"""The batch dialog of QGIS 3.22 and 3.40 lists reports with no time, which ends in a traceback."""

from __future__ import annotations

import time
from typing import Any, Callable


def stamp_batch_reports() -> Callable[[], None]:
    """Supply the time, until the function that this returns is called."""
    from processing.core.ProcessingResults import resultsList

    add = resultsList.addResult

    def add_stamped(icon: Any, name: str, timestamp: Any = None, result: Any = None) -> None:
        add(icon, name, timestamp or time.localtime(), result)

    resultsList.addResult = add_stamped
    return lambda: vars(resultsList).pop("addResult", None)
