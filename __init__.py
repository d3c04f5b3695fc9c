"""FieldSift: gravity, magnetic and resistivity tools for QGIS. `fieldsift.core` also works without QGIS."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .plugin import FieldSiftPlugin

__version__ = "1.2.0"

# QGIS unloads only the modules that it saw imported. Any left by an earlier load would mix old classes with new.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: object) -> FieldSiftPlugin:
    """The entry point that QGIS calls. With no window, `iface` is None."""
    from .plugin import FieldSiftPlugin

    return FieldSiftPlugin(iface)
