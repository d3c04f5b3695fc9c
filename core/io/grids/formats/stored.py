"""What the readers of grid formats have in common."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ....base.errors import InputError
from ....base.labels import GridLabel
from ....base.lattice import Array, Georeference
from ....base.units import Quantity, size_of
from ....runtime.scratch import copied

# What programs write where they know of no unit.
_NO_UNIT = ("", "1", "none", "unknown", "natural", "n/a", "user_x_unit", "user_y_unit")


@dataclass(frozen=True)
class AxisUnit:
    """The unit that a file states for its coordinates. `size` is in metres or degrees, and None if it is unknown."""

    name: str
    size: float | None
    is_angle: bool = False

    @classmethod
    def named(cls, name: str) -> AxisUnit | None:
        name = name.strip()
        if name.lower() in _NO_UNIT:
            return None
        degrees = size_of(name, Quantity.ANGLE)
        return cls(name, degrees or size_of(name, Quantity.LENGTH), degrees is not None)


@dataclass(frozen=True, eq=False)
class StoredGrid:
    """A file's values, with NaN in the gaps, and their place. Nothing is yet known of metres on the ground."""

    values: Array
    place: Georeference
    label: GridLabel = field(default_factory=GridLabel)
    axis_unit: AxisUnit | None = None
    name: str = ""

    @classmethod
    def from_nodes(
        cls, name: str, values: Array, origin: tuple[float, float], spacing: tuple[float, float], rotation: float = 0.0
    ) -> StoredGrid:
        """From rows that run from the bottom up. `origin` is the first node; `rotation` is degrees anticlockwise."""
        require_geometry(name, origin, spacing, rotation)
        (x, y), (dx, dy) = origin, spacing
        cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
        left, top = -dx / 2, (len(values) - 0.5) * dy
        transform = (x + left * cos - top * sin, dx * cos, dy * sin, y + left * sin + top * cos, dx * sin, -dy * cos)
        return cls(copied(values[::-1]), Georeference(transform, double=values.dtype == np.float64))


def damaged(name: str, reason: str) -> InputError:
    return InputError(f"{name} is truncated or damaged: {reason}. Copy or export it again.")


def require_geometry(name: str, origin: tuple[float, float], spacing: tuple[float, float], rotation: float) -> None:
    # The last test refuses cells so small that neighbours would round to the same coordinate.
    if not (
        abs(rotation) <= 720
        and all(abs(start) < 1e15 and 1e-15 + 1e-13 * abs(start) < step < 1e15 for start, step in zip(origin, spacing))
    ):
        raise damaged(name, "its origin, cell size or rotation is impossible")


def require_length(name: str, needed: int, held: int) -> None:
    if needed > held:
        raise damaged(name, f"its header calls for at least {needed:,} bytes, and it holds {held:,}")
