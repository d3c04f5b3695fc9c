"""Electrode arrays, and what each measures over an earth whose resistivity transform is known exactly."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError

# Named for what they hold: numpy 1.20 cannot yet say it in the type.
Floats = np.ndarray
Mask = np.ndarray
Indices = np.ndarray
# In metres: from a rock sample's electrodes to the size of the Earth.
SHORTEST = 1e-4
LONGEST = 1e7
# A judgement: electrodes nearer than a thousandth of the spacing are a slip of the pen.
LARGEST_RATIO = 0.999
# Where the pole-pole array's far electrodes are taken to be, in spacings. Against infinity, this changes a reading by
# at most a billionth of the greatest resistivity.
_REMOTE = 1e9


class ArrayKind(Enum):
    """The spacing is AB/2 for Schlumberger, a for Wenner and pole-pole, and the distance between centres for dipoles.

    For pole-dipole it is AO, from the current electrode to the middle of MN.
    """

    IDEAL = "ideal Schlumberger"
    SCHLUMBERGER = "Schlumberger"
    WENNER = "Wenner"
    AXIAL = "axial dipole"
    EQUATORIAL = "equatorial dipole"
    PERPENDICULAR = "perpendicular dipole"
    PARALLEL = "parallel dipole"
    POLE_DIPOLE = "pole-dipole"
    POLE_POLE = "pole-pole"

    @property
    def spacing_name(self) -> str:
        if self in (ArrayKind.IDEAL, ArrayKind.SCHLUMBERGER):
            return "AB/2"
        return {ArrayKind.WENNER: "a", ArrayKind.POLE_POLE: "a", ArrayKind.POLE_DIPOLE: "AO"}.get(self, "r")

    @property
    def has_ratio(self) -> bool:
        return self in (ArrayKind.SCHLUMBERGER, ArrayKind.AXIAL, ArrayKind.POLE_DIPOLE)


# Each array's median depth of investigation in uniform ground, in spacings, over Schlumberger's 0.38 AB/2; rounded.
_DEPTH_BESIDE_SCHLUMBERGER = {
    ArrayKind.WENNER: 1.4,
    ArrayKind.AXIAL: 0.6,
    ArrayKind.PERPENDICULAR: 0.7,
    ArrayKind.POLE_POLE: 2.3,
}


@dataclass(frozen=True)
class ElectrodeArray:
    """An array's shape, whatever its size.

    `ratio` is MN/AB for Schlumberger, MN/2 over AO for pole-dipole, and dipole length over centre distance for axial
    dipoles; 0 is the ideal limit.
    `bearing` is the angle in degrees between parallel dipoles and the line that joins them.
    """

    kind: ArrayKind = ArrayKind.IDEAL
    ratio: float = 0.0
    bearing: float = 0.0

    def __post_init__(self) -> None:
        if not 0 <= self.ratio <= LARGEST_RATIO:
            raise InputError(
                f"MN must be less than AB, and dipoles must not touch: their ratio must be from 0 to {LARGEST_RATIO}, "
                f"not {self.ratio:g}."
            )
        if self.kind is ArrayKind.PARALLEL and not abs(3 * math.cos(math.radians(self.bearing)) ** 2 - 1) > 0.05:
            raise InputError(
                f"Parallel dipoles at a bearing of {self.bearing:g} degrees measure almost nothing over a uniform "
                "earth, so they have no apparent resistivity. Keep clear of 54.7 degrees."
            )

    def __str__(self) -> str:
        if self.kind.has_ratio and self.ratio:
            name = {ArrayKind.SCHLUMBERGER: "MN/AB", ArrayKind.POLE_DIPOLE: "MO/AO"}.get(self.kind, "a/r")
            return f"{self.kind.value}, {name} = {self.ratio:.4g}"
        return self.kind.value + (f" at {self.bearing:g} degrees" if self.kind is ArrayKind.PARALLEL else "")

    @property
    def dipole_factor(self) -> float:
        """p in rho = rho_s - p r d(rho_s)/dr, where rho_s is the ideal Schlumberger curve."""
        if self.kind is ArrayKind.PARALLEL:
            cos_squared = math.cos(math.radians(self.bearing)) ** 2
            return cos_squared / (3 * cos_squared - 1)
        return {ArrayKind.AXIAL: 1 / 2, ArrayKind.PERPENDICULAR: 1 / 3}.get(self.kind, 0.0)

    @property
    def intervals(self) -> tuple[tuple[float, float, float], ...]:
        """A finite array as a weighted sum of voltages: (weight, centre, half-width), in spacings from a source.

        The weights make a uniform earth read its own resistivity. An ideal array has no intervals.
        """
        c = self.ratio
        if self.kind is ArrayKind.WENNER:
            return ((2.0, 1.5, 0.5),)
        if self.kind is ArrayKind.POLE_POLE:
            return ((_REMOTE / (_REMOTE - 1), (_REMOTE + 1) / 2, (_REMOTE - 1) / 2),)
        if self.kind in (ArrayKind.SCHLUMBERGER, ArrayKind.POLE_DIPOLE) and c > 1e-9:
            return (((1 - c * c) / (2 * c), 1.0, c),)
        if self.kind is ArrayKind.AXIAL and c > 1e-5:
            weight = (1 - c * c) / (2 * c * c)
            return ((weight, 1 - c / 2, c / 2), (-weight, 1 + c / 2, c / 2))
        return ()

    @property
    def reach(self) -> tuple[float, float]:
        """The least and greatest distances from a current to a potential electrode, in spacings."""
        ends = [centre + side * half for _, centre, half in self.intervals for side in (-1, 1)] or [1.0]
        return min(ends), max(ends)

    def geometric_factor(self, spacing: float) -> float:
        """K in rho = K V/I; NaN for an ideal array, where it depends on lengths that are not known."""
        if not self.intervals:
            return math.nan
        # In a symmetric array, each current electrode gives the voltage of the one interval.
        sources = 2 if self.kind in (ArrayKind.SCHLUMBERGER, ArrayKind.WENNER) else 1
        return 2 * math.pi * spacing * self.intervals[0][0] / sources

    def known_curve(self, y: ArrayLike) -> Floats:
        """The apparent resistivity at spacing exp(y) that belongs to `known_transform`."""
        s = np.exp(np.clip(y, -60, 60))
        if not self.intervals:
            squared = s * s
            slope = (3 - 2 * squared) / (1 + squared)
            return 3 * (s / np.sqrt(1 + squared)) ** 3 / (1 + squared) * (1 - self.dipole_factor * slope)
        total = np.zeros_like(s)
        for weight, centre, half in self.intervals:
            # G(near) - G(far) with G = (1 + s^2)^-1.5, in a form that keeps its digits when MN is short.
            near, growth = 1 + ((centre - half) * s) ** 2, 4 * centre * half * s * s
            total -= weight * s * near**-1.5 * np.expm1(-1.5 * np.log1p(growth / near))
        return total


def known_transform(x: ArrayLike) -> Floats:
    """T = t exp(-t), where t = exp(-x) is the wavenumber."""
    t = np.exp(-np.clip(x, -6.5, 600))
    return t * np.exp(-t)


@dataclass(frozen=True)
class Spread:
    """The electrode positions of a sounding: a spacing in metres, and a ratio as in `ElectrodeArray`, per reading."""

    kind: ArrayKind
    spacings: Floats
    ratios: Floats
    bearing: float = 0.0

    @classmethod
    def of(cls, kind: ArrayKind, spacings: ArrayLike, ratios: ArrayLike = 0.0, bearing: float = 0.0) -> Spread:
        metres = np.atleast_1d(np.asarray(spacings, dtype=float))
        if not (metres.size and ((metres >= SHORTEST) & (metres <= LONGEST)).all()):
            raise InputError(f"Spacings must be from {SHORTEST:g} to {LONGEST:g} m.")
        return cls(kind, metres, np.zeros_like(metres) + (np.asarray(ratios) if kind.has_ratio else 0), bearing)

    @classmethod
    def with_half_mn(cls, kind: ArrayKind, spacings: ArrayLike, half_mn: ArrayLike) -> Spread:
        """`half_mn` is MN/2 in metres: one for all readings, or one for each."""
        metres, half_mn = cls.of(kind, spacings).spacings, np.atleast_1d(np.asarray(half_mn, dtype=float))
        if not kind.has_ratio:
            raise InputError(f"The {kind.value} array takes no MN/2. Clear MN2, or choose another array.")
        if len(half_mn) not in (1, len(metres)):
            raise InputError(f"There are {len(metres)} spacings but {len(half_mn)} values of MN/2.")
        # Axial dipoles are both as long as MN.
        ratios = half_mn * (2 if kind is ArrayKind.AXIAL else 1) / metres
        for reading in np.flatnonzero((ratios < 0) | (ratios > LARGEST_RATIO))[:1]:
            raise InputError(
                f"Reading {reading + 1}: MN must be positive and fit between the current electrodes at a spacing of "
                f"{metres[reading]:g} m."
            )
        return cls.of(kind, metres, ratios)

    def __len__(self) -> int:
        return len(self.spacings)

    def take(self, readings: ArrayLike) -> Spread:
        index = np.asarray(readings)
        return replace(self, spacings=self.spacings[index], ratios=self.ratios[index])

    @property
    def arrays(self) -> list[ElectrodeArray]:
        return [ElectrodeArray(self.kind, ratio, self.bearing) for ratio in self.ratios.tolist()]

    @property
    def geometric_factors(self) -> Floats:
        return np.array([array.geometric_factor(spacing) for array, spacing in zip(self.arrays, self.spacings)])

    @property
    def equivalent_half_spreads(self) -> Floats:
        """Roughly the AB/2 that sees as deep as each reading."""
        return _DEPTH_BESIDE_SCHLUMBERGER.get(self.kind, 1.0) * self.spacings
