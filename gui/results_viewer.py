"""QGIS 3.22's batch dialog lists reports with no time, and its results viewer then fails on them."""

from __future__ import annotations

import time
from typing import Any, Callable

from qgis.core import Qgis

# The first version that is known to pass the time.
_MENDED_IN = 34000


def stamp_batch_reports() -> Callable[[], None]:
    """Supply the time, until the function that this returns is called."""
    if Qgis.QGIS_VERSION_INT >= _MENDED_IN:
        return lambda: None
    from processing.core.ProcessingResults import resultsList

    add = resultsList.addResult

    def add_stamped(icon: Any, name: str, timestamp: Any = None, result: Any = None) -> None:
        add(icon, name, timestamp or time.localtime(), result)

    resultsList.addResult = add_stamped
    return lambda: vars(resultsList).pop("addResult", None)
