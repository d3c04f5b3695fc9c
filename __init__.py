"""FieldSift: gravity, magnetic and resistivity tools for QGIS. `fieldsift.core` also works without QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .plugin import FieldSiftPlugin

__version__ = "1.0.0"


def classFactory(iface: object) -> FieldSiftPlugin:
    """The entry point that QGIS calls. The plugin adds nothing to the window, so `iface` may be None."""
    from .plugin import FieldSiftPlugin

    return FieldSiftPlugin()
