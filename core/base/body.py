"""A body, and the field in which it is seen."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, Union

from .errors import InputError, require_between, require_positive

# In metres. Over twice the way round the Earth, so any greater length is a mistake.
LONGEST = 1e8


class Shape(Enum):
    SPHERE = "sphere"
    POLE = "pole"
    CYLINDER = "cylinder"
    PRISM = "prism"


@dataclass(frozen=True)
class Body:
    """Lengths are metres: east and north from the grid's centre, and depth below the level of the measurements.

    `depth` is to a prism's top and to any other body's centre. `length` runs along `strike`, an azimuth on the map.
    `strength` is size times contrast: a mass in kg or a moment in A m2, each per metre for a cylinder, and A m for a
    magnetic pole. `contrast` (kg/m3 or A/m) is what is known of the rock, and has no effect on the anomaly.
    `inclination` and `declination` are those of the magnetisation; None means along the main field.
    """

    shape: Shape
    east: float
    north: float
    depth: float
    strength: float = 1.0
    length: float = math.inf
    width: float = math.nan
    thickness: float = math.nan
    strike: float = 0.0
    inclination: float | None = None
    declination: float | None = None
    contrast: float | None = None
    name: str = ""
    # The attributes that a fit must leave alone.
    fixed: frozenset[str] = frozenset()

    @classmethod
    def sphere(cls, east: float, north: float, depth: float, radius: float, contrast: float, **more: Any) -> Body:
        return cls(Shape.SPHERE, east, north, depth, contrast * 4 / 3 * math.pi * radius**3, contrast=contrast, **more)

    @classmethod
    def cylinder(cls, east: float, north: float, depth: float, radius: float, contrast: float, **more: Any) -> Body:
        return cls(Shape.CYLINDER, east, north, depth, contrast * math.pi * radius**2, contrast=contrast, **more)

    @classmethod
    def prism(
        cls, east: float, north: float, top: float, size: tuple[float, float, float], contrast: float, **more: Any
    ) -> Body:
        """`size` is the length, width and thickness."""
        return cls(Shape.PRISM, east, north, top, contrast * math.prod(size), *size, contrast=contrast, **more)

    @property
    def volume(self) -> float:
        """Of a prism."""
        return self.length * self.width * self.thickness

    @property
    def radius(self) -> float | None:
        """Of a sphere or a cylinder with this strength and contrast, if there is one."""
        size = self.strength / self.contrast if self.contrast else 0.0
        if size > 0 and self.shape is Shape.SPHERE:
            return (0.75 * size / math.pi) ** (1 / 3)
        return math.sqrt(size / math.pi) if size > 0 and self.shape is Shape.CYLINDER else None

    def changed(self, attributes: Mapping[str, Any]) -> Body:
        return replace(self, **attributes)

    def check(self) -> None:
        """Raise `InputError` unless the body is complete and possible."""
        if not (abs(self.east) < LONGEST and abs(self.north) < LONGEST):
            raise InputError("The body lies nowhere near the grid. Check its coordinates and their CRS.")
        if not (0 if self.shape is Shape.PRISM else 1e-3) <= self.depth < LONGEST:
            raise InputError(f"The depth must be metres below the survey, counted downwards, not {self.depth:g}.")
        require_between("The strength", self.strength, -1e30, 1e30)
        require_between("The strike", self.strike, -360, 360)
        require_between("The inclination", self.inclination or 0, -90, 90)
        require_between("The declination", self.declination or 0, -360, 360)
        if self.shape is Shape.PRISM:
            for side in ("length", "width", "thickness"):
                require_between(f"A prism's {side}", getattr(self, side), 1e-3, LONGEST)
        elif self.shape is Shape.CYLINDER and self.length != math.inf:
            require_between("The length", self.length, 1e-3, LONGEST)


@dataclass(frozen=True)
class Gravity:
    """The downward attraction, in units of `unit` m/s2: mGal by default."""

    unit: float = 1e-5


@dataclass(frozen=True)
class Magnetic:
    """The total-field anomaly in nT, under a main field given in degrees from true north and in nT."""

    inclination: float
    declination: float
    intensity: float = 50_000.0

    def __post_init__(self) -> None:
        require_between("The inclination", self.inclination, -90, 90)
        require_positive("The field's intensity", self.intensity)

    @property
    def magnetising_force(self) -> float:
        """The A/m induced in a rock whose SI susceptibility is 1."""
        return self.intensity / (400 * math.pi)


Field = Union[Gravity, Magnetic]


def quantity_names(field: Field) -> tuple[str, str]:
    """The columns that hold a body's contrast and its strength."""
    return ("density", "mass") if isinstance(field, Gravity) else ("magnetisation", "moment")
