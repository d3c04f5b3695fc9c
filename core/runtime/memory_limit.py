"""The context within which grids larger than memory are worked on in scratch files."""

from __future__ import annotations

import math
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

    That holds for the linear filters, separation, noise removal and the edge maps. The results are the same. A
    call with a setting that needs the whole grid in memory, such as `adaptive`, refuses a grid that would not fit.

    Parameters
    ----------
    gigabytes
        The memory to work within, in GB. By default, half of the machine's.
    folder
        Where scratch files go. By default, the system's temporary folder.
    outputs
        The folder of each grid that will be written, so that the space for it is checked too.
    obstacle
        The name of a setting that needs the whole grid in memory. A grid that does not fit is then refused unread.
    monitor
        Is told of the switch to scratch files, and can cancel any pass over them.
    """
    # QGIS loads this module at its start, so numpy comes late.
    from ..base.grid import CELL_BY_CELL
    from .scratch import by_bands

    installed = installed_memory()
    if gigabytes is None:
        limit, without_files = _SHARE_OF_MACHINE * (installed or _USUAL_MACHINE), installed or math.inf
    else:
        require_positive("The memory limit", gigabytes)
        limit = without_files = min(gigabytes * 1e9, installed or math.inf)
    place = Path(folder or tempfile.gettempdir())
    budget = BUDGET.set(Budget(without_files if obstacle else limit, without_files, place, outputs, obstacle, monitor))
    arithmetic = CELL_BY_CELL.set(by_bands)
    try:
        yield
    finally:
        CELL_BY_CELL.reset(arithmetic)
        BUDGET.reset(budget)
