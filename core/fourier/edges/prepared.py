"""An extended grid that knows which copy of itself a filter should be designed on."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Callable

from .extended import Extended


@dataclass(frozen=True, eq=False)
class Prepared(Extended):
    """`undamaged` makes the same survey without the damage that would mislead its spectrum; None if it has none."""

    undamaged: Callable[[], Extended] | None = None

    @classmethod
    def of(cls, extended: Extended, undamaged: Callable[[], Extended] | None = None) -> Prepared:
        parts = {field.name: getattr(extended, field.name) for field in fields(Extended) if field.init}
        return cls(**parts, undamaged=undamaged)

    @cached_property
    def for_design(self) -> Extended | None:
        """Made on first use, since a filter that is given in full needs none. Its cells may be coarser."""
        return None if self.undamaged is None else self.undamaged()


def design_copy(extended: Extended) -> Extended:
    return extended.for_design or extended if isinstance(extended, Prepared) else extended
