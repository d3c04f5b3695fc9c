"""What a grid file says about its values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

HISTORY_PREFIX = "FIELDSIFT_"


@dataclass(frozen=True)
class GridLabel:
    """A band's description and unit, as the file words them, and the file's metadata. Any may be empty."""

    description: str = ""
    unit: str = ""
    metadata: Mapping[str, str] = field(default_factory=dict)

    @property
    def history(self) -> dict[str, str]:
        """The settings of the FieldSift run that wrote the file, if any did."""
        items = self.metadata.items()
        return {key.removeprefix(HISTORY_PREFIX): value for key, value in items if key.startswith(HISTORY_PREFIX)}
