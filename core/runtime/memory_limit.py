"""The context within which grids larger than memory are worked on in scratch files."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..base.errors import require_positive
from ..base.monitor import SILENT, Monitor
from .memory import BUDGET, Budget, installed_memory

# By default, the rest of the machine's memory is left to QGIS and the system.
_SHARE_OF_MACHINE = 0.5
# Bytes, where the system does not say: an ordinary laptop's.
_USUAL_MACHINE = 8e9


@contextmanager
def memory_limit(
    gigabytes: float | None = None,
    folder: str | Path | None = None,
    *,
    outputs: Sequence[Path] = (),
    obstacle: str = "",
    monitor: Monitor = SILENT,
) -> Iterator[None]:
    """Within this context, a grid that is read and would not fit in memory is worked on in scratch files.

    That holds for the linear filters, separation, noise removal and the edge maps. The results are the same.

    Parameters
    ----------
    gigabytes
        The memory to work within, in GB. By default, half of the machine's.
    folder
        Where scratch files go. By default, the system's temporary folder.
    outputs
        The folder of each grid that will be written, so that the space for it is checked too.
    obstacle
        The name of a setting that needs the whole grid in memory. A grid that does not fit is then refused.
    monitor
        Is told of the switch to scratch files, and can cancel any pass over them.
    """
    # QGIS loads this module at its start, so numpy comes late.
    from ..base.grid import CELL_BY_CELL
    from .scratch import by_bands

    installed = installed_memory()
    if gigabytes is None:
        limit = (installed or float("inf")) if obstacle else _SHARE_OF_MACHINE * (installed or _USUAL_MACHINE)
    else:
        require_positive("The memory limit", gigabytes)
        limit = min(gigabytes * 1e9, installed or float("inf"))
    budget = BUDGET.set(Budget(limit, Path(folder or tempfile.gettempdir()), outputs, obstacle, monitor))
    arithmetic = CELL_BY_CELL.set(by_bands)
    try:
        yield
    finally:
        CELL_BY_CELL.reset(arithmetic)
        BUDGET.reset(budget)
