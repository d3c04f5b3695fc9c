"""Processing's list of reports. It is no public part of QGIS, so a version that lacks it is left alone."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any, Callable


def stamp_batch_reports() -> Callable[[], None]:
    """Supply the time of each report, until the function that this returns is called.

    The batch dialog of QGIS 3.22 and 3.40 lists reports with none, which ends in a traceback.
    """
    reports = _listed_reports()
    if reports is None:
        return lambda: None
    add = reports.addResult

    def add_stamped(icon: Any, name: str, timestamp: Any = None, result: Any = None) -> None:
        add(icon, name, timestamp or time.localtime(), result)

    reports.addResult = add_stamped
    return lambda: vars(reports).pop("addResult", None)


def relist_report(old: Path, new: Path) -> None:
    """Have the list name a report's lasting file."""
    reports = _listed_reports()
    for report in () if reports is None else reports.getResults():
        if Path(str(report.filename)) == old:
            report.filename = str(new)


def _listed_reports() -> Any:
    try:
        from processing.core.ProcessingResults import resultsList
    except ImportError:
        return None
    return resultsList
