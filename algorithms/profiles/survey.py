"""A survey as the profile tools see it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Callable

from qgis.core import QgsCoordinateReferenceSystem

if TYPE_CHECKING:
    from ...core.base.lattice import Array
    from ...core.profiles.lines import Line


@dataclass(frozen=True, eq=False)
class ProfileSurvey:
    """A distance in metres and a reading for each row. `attributes` fetches the columns to be written back."""

    name: str
    quantity: str
    distance: Array
    value: Array
    lines: list[Line]
    attributes: Callable[[], list[tuple[str, list[object]]]]
    points: Array | None = None
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
