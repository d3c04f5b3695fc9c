"""Designs an FIR filter from wavelengths in metres, choosing whatever is left open."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Callable

import numpy as np

from ...base.errors import InputError, require_between, require_positive
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier.filters.fir import FirFilter
from .response import Figures, band_error
from .taps import LEAST_RIPPLE, hanning_taps, levelled, minimax_span, node_taps, remez_taps

# A judgement: an odd number of taps that is more than the cells across any usual grid, and still quick to design.
LONGEST = 100_001
# In samples. Nearer to the Nyquist wavelength of 2 there is no room for a stop band.
SHORTEST_CUTOFF = 2.1
# A judgement: a cut-off from the spectrum stays this long, so that its transition band has room.
_SHORTEST_CHOSEN = 2.5
# In samples. The longest filter holds about six such wavelengths.
LONGEST_CUTOFF = 16_000
# The share of the room on each side of the cut-off that a transition band may take.
_MOST_ROOM = 0.9
# (length - 1) times the width of the band in which a Hanning filter's error exceeds 1 %.
_HANNING_SPAN = 6.1 * math.pi


class Method(IntEnum):
    REMEZ = 0
    NODES = 1
    HANNING = 2


class Passes(IntEnum):
    LOW = 0
    HIGH = 1
    BAND = 2


@dataclass(frozen=True)
class FirRecipe:
    """How to build a low-pass. `transition` is the band's width as a share of the cut-off wavenumber.

    The length follows from the transition, or the transition from the length, so that the error is `ripple`.
    """

    method: Method = Method.REMEZ
    length: int | None = None
    transition: float | None = None
    ripple: float = 0.01

    def __post_init__(self) -> None:
        require_between("The ripple (%)", 100 * self.ripple, 1000 * LEAST_RIPPLE, 10)
        if self.length is not None and not (3 <= self.length <= LONGEST and self.length % 2):
            raise InputError(f"The length must be an odd number of taps from 3 to {LONGEST:,}, not {self.length}.")


USUAL = FirRecipe()


@dataclass(frozen=True, eq=False)
class LowPass:
    """Taps as their design gives them, for a cut-off `wavelength` and samples `spacing` metres apart."""

    designed: Array
    wavelength: float
    spacing: float
    transition: float

    @cached_property
    def taps(self) -> Array:
        return levelled(self.designed)

    @cached_property
    def figures(self) -> Figures:
        return Figures.of(self.taps)

    @property
    def half_gain_wavelength(self) -> float:
        return 2 * math.pi * self.spacing / self.figures.half_gain


@dataclass(frozen=True, eq=False)
class Fir:
    """A low-pass, its complement, or the difference of two low-passes, the one with the longer cut-off first."""

    method: Method
    passes: Passes
    edges: tuple[LowPass, ...]

    @property
    def length(self) -> int:
        return max(len(edge.designed) for edge in self.edges)

    def taps(self, *, keep_level: bool = True) -> Array:
        """With `keep_level` they sum to exactly 1 or 0; without it they are as designed."""
        parts = [edge.taps if keep_level else edge.designed for edge in self.edges]
        if self.passes == Passes.HIGH:
            parts.append(np.ones(1))
        first, *second = (np.pad(part, (self.length - len(part)) // 2) for part in parts)
        return second[0] - first if second else first

    @cached_property
    def filter(self) -> FirFilter:
        return FirFilter(self.edges[0].spacing, tuple(self.taps()[self.length // 2 :].tolist()))

    @property
    def ripple(self) -> float:
        """The largest overshoot; for a band-pass, the most that its two edges can add up to."""
        return sum(edge.figures.ripple for edge in self.edges)


def cutoff_range(spacing: float, extent: float = math.inf) -> tuple[float, float]:
    """The shortest and longest cut-off wavelengths for data `extent` metres across."""
    return SHORTEST_CUTOFF * spacing, 4 * extent


def nearest_cutoff(wavelength: float, spacing: float, extent: float = math.inf) -> float:
    """A break in the spectrum as a cut-off. One near the Nyquist limit moves to where a filter has room."""
    return min(max(wavelength, _SHORTEST_CHOSEN * spacing), cutoff_range(spacing, extent)[1])


def require_cutoff(what: str, wavelength: float, spacing: float, extent: float) -> None:
    require_positive("The spacing", spacing)
    shortest, longest = cutoff_range(spacing, extent)
    if not shortest * (1 - 1e-5) <= wavelength <= longest * (1 + 1e-5):
        raise InputError(
            f"{what} must be from {shortest:.6g} to {longest:.7g} m, not {wavelength:g}. "
            f"Samples {spacing:.6g} m apart hold no wavelength under {2 * spacing:.6g} m, the Nyquist limit."
        )


def design_fir(
    spacing: float,
    wavelength: float,
    recipe: FirRecipe = USUAL,
    *,
    passes: Passes = Passes.LOW,
    second_wavelength: float | None = None,
    extent: float = math.inf,
    monitor: Monitor = SILENT,
) -> Fir:
    """A filter with half gain at `wavelength`. A band-pass keeps what lies between that and `second_wavelength`."""
    extent = min(extent, LONGEST_CUTOFF * spacing / 4)
    require_cutoff("The cut-off wavelength", wavelength, spacing, extent)
    wavelengths = [wavelength]
    if passes == Passes.BAND:
        if second_wavelength is None or second_wavelength == wavelength:
            raise InputError("A band-pass needs two different cut-off wavelengths.")
        require_cutoff("The band's second wavelength", second_wavelength, spacing, extent)
        wavelengths = sorted([wavelength, second_wavelength], reverse=True)
        recipe = _for_band(recipe, *wavelengths)
    return Fir(recipe.method, passes, tuple(_low_pass(spacing, each, recipe, monitor) for each in wavelengths))


def shortfalls(fir: Fir, recipe: FirRecipe) -> list[str]:
    """Where a filter is not what was asked for, and what would mend it."""
    notes = [
        f"With {fir.length:,} taps the gain is one half at {edge.half_gain_wavelength:.4g} m, not at "
        f"{edge.wavelength:.4g} m. Lengthen the filter, or leave its length empty."
        for edge in fir.edges
        if abs(edge.half_gain_wavelength / edge.wavelength - 1) > 0.1
    ]
    if fir.method == Method.REMEZ and fir.ripple > 2 * recipe.ripple:
        notes.append(
            f"The ripple is {100 * fir.ripple:.2g} %. Lengthen the filter or widen its transition to lower it."
        )
    if fir.passes == Passes.BAND:
        middle = 2 * math.pi / math.sqrt(fir.edges[0].wavelength * fir.edges[1].wavelength)
        if (gain := float(fir.filter.gain(np.array([middle]))[0])) < 0.85:
            notes.append(
                f"The gain in the middle of the band is only {gain:.2f}. Lengthen the filter or widen the band."
            )
    return notes


def _for_band(recipe: FirRecipe, longer: float, shorter: float) -> FirRecipe:
    """Each edge gets half the ripple, and transitions that do not overlap."""
    widest = 2 * (longer - shorter) / (longer + shorter)
    transition = recipe.transition
    if transition is not None and transition > widest:
        raise InputError(
            f"The band's two transitions overlap. Their width must be above 0 and up to "
            f"{math.floor(1000 * widest) / 10:g} %, not {100 * transition:g}, or the band must be wider."
        )
    if transition is None and recipe.length is None and widest < _usual_transition(recipe):
        transition = widest
    return replace(recipe, transition=transition, ripple=max(recipe.ripple / 2, 10 * LEAST_RIPPLE))


def _low_pass(spacing: float, wavelength: float, recipe: FirRecipe, monitor: Monitor) -> LowPass:
    cutoff = 2 * math.pi * spacing / wavelength
    width = _width(cutoff, recipe)

    def build(length: int) -> Array:
        monitor.check()
        if length > LONGEST:
            raise InputError(
                f"A cut-off of {wavelength:g} m with so narrow a transition takes about {length:,} taps, and the "
                f"limit is {LONGEST:,}. Widen the transition, or resample the data to a larger spacing."
            )
        if recipe.method == Method.REMEZ:
            return remez_taps(length, cutoff, width)
        return node_taps(length, cutoff) if recipe.method == Method.NODES else hanning_taps(length, cutoff)

    if recipe.length is not None:
        if recipe.length < (fewest := _odd(wavelength / spacing)):
            raise InputError(
                f"{recipe.length} taps are too few for a cut-off of {wavelength:g} m: they must span one wavelength. "
                f"Give a length from {fewest:,} to {LONGEST:,}, or leave it empty."
            )
        taps = build(recipe.length)
    elif recipe.method == Method.REMEZ:
        taps = _shortest(build, cutoff, width, recipe.ripple)
    else:
        taps = build(_usual_length(cutoff, width, recipe))
    return LowPass(taps, wavelength, spacing, width / cutoff)


def _usual_transition(recipe: FirRecipe) -> float:
    """The node design needs many nodes in its pass band, or its ripple distorts even the longest waves."""
    return 0.125 if recipe.method == Method.NODES else 0.5


def _span(recipe: FirRecipe) -> float:
    return _HANNING_SPAN if recipe.method == Method.HANNING else minimax_span(recipe.ripple)


def _width(cutoff: float, recipe: FirRecipe) -> float:
    widest = 2 * _MOST_ROOM * min(cutoff, math.pi - cutoff)
    if recipe.transition is None and recipe.length is not None:
        return min(widest, _span(recipe) / (recipe.length - 1))
    if recipe.transition is None:
        usual = _usual_transition(recipe) * cutoff
        return min(widest, max(usual, _span(recipe) / (0.9 * LONGEST)) if recipe.method == Method.NODES else usual)
    if not 1e-6 < recipe.transition <= widest / cutoff * (1 + 1e-9):
        raise InputError(
            f"At this cut-off the transition width must be above 0 and up to "
            f"{math.floor(1000 * widest / cutoff + 1e-6) / 10:g} %, not {100 * recipe.transition:g}."
        )
    return recipe.transition * cutoff


def _odd(length: float) -> int:
    return max(2 * math.ceil((length - 1) / 2 - 1e-9) + 1, 3)


def _usual_length(cutoff: float, width: float, recipe: FirRecipe) -> int:
    length = _odd(_span(recipe) / width + 1)
    if recipe.method == Method.HANNING:
        return length
    # The node design steps midway between two nodes, so take the nearby length that puts the cut-off there.
    counts = np.arange(length // 2 + 1, length // 2 + 2 + math.ceil(math.pi / min(cutoff, math.pi - cutoff)))
    below = counts * cutoff / math.pi
    return 2 * int(counts[np.argmin(np.round(np.abs(np.round(below) / below - 1), 3))]) - 1


def _shortest(build: Callable[[int], Array], cutoff: float, width: float, ripple: float) -> Array:
    """The first filter, in steps of 2 % from the estimated length, that is within the ripple once levelled."""
    length = _odd(minimax_span(ripple) / width + 1)
    while band_error(levelled(taps := build(length)), cutoff, width) > ripple:
        length = max(length + 2, _odd(1.02 * length))
    return taps
