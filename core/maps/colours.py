"""Colour ramps, and the values at which their colours fall. QGIS loads this at its start, so numpy comes late."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import count
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..base.lattice import Array

_STOPS = 33
_SAMPLE_CELLS = 100_000
# The share of the cells at each end that takes the last colour, so that one wild value does not set the scale.
_CLIPPED = 0.001
# A judgement: ticks that move by no more than this share of their spacing still look evenly spaced.
_TICK_SHIFT = 0.1


class Style(Enum):
    """A colour ramp. That for residuals and derivatives diverges from zero, and that for depths is never equalised."""

    FIELD = ("#30187a", "#1d56d6", "#19b5e8", "#2fcf7a", "#b5e331", "#ffd92e", "#fb8b1e", "#e3261c", "#e23fc4")
    DIVERGING = ("#1b3f94", "#3d8bd4", "#9fd4ea", "#f4f3e2", "#fbc27a", "#ea6236", "#a5112f")
    DEPTH = ("#f7f1d0", "#c5e5b4", "#7fcdbb", "#41b6c4", "#2385bd", "#2a4ca0", "#1b2263")
    GREY = ("#202020", "#f4f4f4")

    def rgb(self, places: Array) -> Array:
        """Red, green and blue from 0 to 255, along a last axis, for places from 0 to 1 on the ramp."""
        import numpy as np

        anchors = np.array([list(bytes.fromhex(name[1:])) for name in self.value])
        return np.stack([np.interp(places, np.linspace(0, 1, len(anchors)), part) for part in anchors.T], axis=-1)


def colour_at(ramp: Sequence[str], place: float) -> tuple[int, ...]:
    """Red, green and blue at one place from 0 to 1 among evenly spaced colours. This needs no numpy."""
    position = min(max(place, 0.0), 1.0) * (len(ramp) - 1)
    first = min(int(position), len(ramp) - 2)
    below, above = bytes.fromhex(ramp[first][1:]), bytes.fromhex(ramp[first + 1][1:])
    return tuple(round(low + (high - low) * (position - first)) for low, high in zip(below, above))


@dataclass(frozen=True)
class ColourScale:
    """Rising `levels`, and their `places` from 0 to 1 along the ramp."""

    style: Style
    levels: tuple[float, ...]
    places: tuple[float, ...]

    @classmethod
    def of(cls, values: Array, style: Style, *, equalised: bool = True) -> ColourScale:
        """Equalised, each colour covers as much of the map; on a diverging ramp, of its own side of zero."""
        import numpy as np

        step = max(int((values.size / _SAMPLE_CELLS) ** 0.5), 1)
        sample = values[::step, ::step]
        sample = sample[np.isfinite(sample)] if np.isfinite(sample).any() else values[np.isfinite(values)]
        sample = sample.astype(float) if sample.size else np.zeros(1)
        places = np.linspace(0, 1, _STOPS)
        if style is Style.DIVERGING:
            shares = (1 - 2 * _CLIPPED) * np.linspace(0, 1, _STOPS // 2 + 1)[1:]
            sides = [side if side.size else np.abs(sample) for side in (-sample[sample < 0], sample[sample > 0])]
            even = shares * np.quantile(np.abs(sample), 0.98)
            below, above = (np.quantile(side, shares) if equalised else even for side in sides)
            levels = np.concatenate([-below[::-1], [0], above])
        else:
            levels = np.quantile(sample, _CLIPPED + (1 - 2 * _CLIPPED) * places)
            levels = levels if equalised and style is not Style.DEPTH else np.linspace(levels[0], levels[-1], _STOPS)
        levels, group = np.unique(levels, return_inverse=True)
        if len(levels) < 2:
            return cls(style, (float(levels[0] - 1), float(levels[0] + 1)), (0.0, 1.0))
        return cls(style, tuple(levels.tolist()), tuple((np.bincount(group, places) / np.bincount(group)).tolist()))

    def place_of(self, values: Array) -> Array:
        import numpy as np

        return np.interp(values, self.levels, self.places)

    def ticks(self, count: int) -> list[tuple[float, str]]:
        """Places on the ramp and their labels."""
        import numpy as np

        even = np.interp(np.linspace(0, 1, count), self.places, self.levels).tolist()
        return [(float(self.place_of(np.array(value))), label) for value, label in round_ticks(even, inward=True)]


def interpolated(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """As `numpy.interp` for one value: straight between the points (xs, ys), and level beyond them."""
    after = min(max(bisect(xs, x), 1), len(xs) - 1)
    step = xs[after] - xs[after - 1]
    share = min(max((x - xs[after - 1]) / step, 0.0), 1.0) if step else 1.0
    return ys[after - 1] + share * (ys[after] - ys[after - 1])


def round_ticks(levels: list[float], *, inward: bool = False) -> list[tuple[float, str]]:
    """Round values near rising levels, and their labels.

    Each stays within a tenth of the way to its neighbour, and within a twentieth of its own size. With `inward`, none
    lies beyond the first level or the last, where a colour bar has no place for it.
    """
    levels, ticks = sorted(set(levels)), []
    for level in levels:
        room = min((abs(other - level) for other in levels if other != level), default=abs(level) or 1.0)
        slack = _TICK_SHIFT * (room if abs(level) < _TICK_SHIFT * room else min(room, abs(level) / 2))
        lowest, highest = (levels[0], levels[-1]) if inward and len(levels) > 1 else (-math.inf, math.inf)
        for decimals in count(-math.ceil(math.log10(room))):
            near = [round(level + shift * 10.0**-decimals, decimals) + 0.0 for shift in (0, -1, 1)]
            if fitting := [value for value in near if abs(value - level) <= slack and lowest <= value <= highest]:
                ticks.append(min(fitting, key=lambda value: abs(value - level)))
                break
    return [(value, number_label(value)) for value in ticks]


def number_label(value: float) -> str:
    """Every digit of a round value, with its thousands marked."""
    return f"{value:,.12g}"
