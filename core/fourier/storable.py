"""What filters and spectra share so that they can be saved."""

from __future__ import annotations

from typing import Any, ClassVar

KINDS: dict[str, type] = {}


class Storable:
    """A frozen dataclass that can be saved in a filter file. `kind` and the field names are the file's keys."""

    kind: ClassVar[str]

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "kind" in vars(cls):
            KINDS[cls.kind] = cls
