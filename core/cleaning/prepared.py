"""An extended grid that knows which copy of itself a filter should be designed on."""

from __future__ import annotations

from dataclasses import dataclass, fields

from ..edges import Extended


@dataclass(frozen=True, eq=False)
class Prepared(Extended):
    """`for_design` is the same survey without the damage that would mislead its spectrum; None if it has none."""

    for_design: Extended | None = None

    @classmethod
    def of(cls, extended: Extended, for_design: Extended | None = None) -> Prepared:
        return cls(
            **{field.name: getattr(extended, field.name) for field in fields(Extended) if field.init},
            for_design=for_design,
        )


def design_copy(extended: Extended) -> Extended:
    return extended.for_design or extended if isinstance(extended, Prepared) else extended
