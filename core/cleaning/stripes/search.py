"""Stripes are straight, and so is a dyke. But stripes cross the whole survey, and repeat once for every line."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy import ndimage

from ...base.grid import Grid
from ...base.lattice import Array, Lattice
from ...fourier.directional_spectrum import angle_between
from ..patterns import Pattern, find_pattern
from ..texture import evened, survey_window
from .ridges import find_ridges
from .section import Cells, CrossSection, grid_axes

# In cells: the fewest lines, eight, at four cells to a line.
_SMALLEST_SIDE = 32
# Four dykes gave 0.2, and stripes on real surveys 0.46 or more.
_LEAST_SPREAD = 0.35
# A judgement: stripes must stack this many times better than the texture does a little off their direction.
_OVER_CHANCE = 1.3
# That other direction: beyond the flanks of a ridge, and at no simple slope across the cells.
_ASIDE_DEGREES = 13.0
# About the resolution in azimuth of the smallest grid, one cell in 32.
_SAME_DEGREES = 2.0
# A stripe for each of the fewest lines, and one for each space between them.
_FEWEST_STRIPES = 16
# Twice the usual five cells to a line.
_WIDEST_STRIPE_CELLS = 10
# The median size of the stacked curvature over its rms. Random level errors give 0.67.
_DENSE = 0.55


class Evidence(Enum):
    """How flight lines show in a grid."""

    REGULAR_STRIPES = "stripes at a regular spacing"
    STRIPES = "stripes side by side all over the survey, with no exact spacing"
    ROUGHNESS = "only roughness at a regular spacing, with no level errors to be seen"


@dataclass(frozen=True)
class FlightLines:
    """The azimuth of the lines in degrees, and the metres between them if those can be told."""

    azimuth: float
    spacing: float | None
    evidence: Evidence = Evidence.REGULAR_STRIPES


@dataclass(frozen=True)
class Layout:
    """What a grid shows of how it was made: its lines, the metres between the nodes of a coarser lattice that it was
    interpolated from, and the azimuth of straight features that are not regularly spaced. Each may be None."""

    lines: FlightLines | None = None
    lattice_spacing: float | None = None
    straight: float | None = None


def find_layout(grid: Grid) -> Layout:
    values, lattice = survey_window(grid.values), grid.lattice
    texture = _texture(values)
    if texture is None:
        return Layout()
    pattern = find_pattern(values, lattice)
    coarser = pattern.spacing if pattern is not None and pattern.is_lattice else None
    cells = Cells(texture, lattice)
    sections = {
        azimuth: CrossSection(cells, azimuth)
        for azimuth in (_sharpened(cells, at) for at in find_ridges(texture, lattice))
    }
    widespread = {azimuth: section for azimuth, section in sections.items() if _is_widespread(section, cells, azimuth)}
    for azimuth, section in widespread.items():
        if spacing := _spacing(section, azimuth, pattern):
            return Layout(FlightLines(azimuth, spacing))
    for azimuth, section in widespread.items():
        if _is_dense(section, _curvature(values)[cells.where], min(grid.size)):
            return Layout(FlightLines(azimuth, None, Evidence.STRIPES))
    straight = next(iter(sections), None)
    if pattern is None or pattern.is_lattice:
        return Layout(None, coarser, straight)
    azimuth = _on_axis(pattern.azimuth, lattice, 0.5)
    return Layout(FlightLines(azimuth, pattern.spacing, Evidence.ROUGHNESS), None, straight)


def find_spacing(grid: Grid, azimuth: float) -> float | None:
    """The metres between lines of a known azimuth, if the grid shows it."""
    values = survey_window(grid.values)
    texture = _texture(values)
    if texture is None:
        return None
    return _spacing(CrossSection(Cells(texture, grid.lattice), azimuth), azimuth, find_pattern(values, grid.lattice))


def _curvature(values: Array) -> Array:
    return ndimage.laplace(values, mode="constant", cval=np.nan)


def _texture(values: Array) -> Array | None:
    if min(values.shape) < _SMALLEST_SIDE:
        return None
    texture = evened(_curvature(values), values)
    return texture if np.any(np.nan_to_num(texture)) else None


def _spacing(section: CrossSection, azimuth: float, pattern: Pattern | None) -> float | None:
    if spacing := section.spacing():
        return spacing
    if pattern is not None and not pattern.is_lattice and angle_between(pattern.azimuth, azimuth) < _SAME_DEGREES:
        return pattern.spacing
    return None


def _is_widespread(section: CrossSection, cells: Cells, azimuth: float) -> bool:
    """Whether most belts are striped: nearly as much as the strongest, and more than in a direction a little off."""
    strengths = section.strengths()
    by_chance = np.median(CrossSection(cells, azimuth + _ASIDE_DEGREES).strengths())
    return bool(np.median(strengths) > max(_LEAST_SPREAD * strengths.max(), _OVER_CHANCE * by_chance))


def _is_dense(section: CrossSection, curvature: Array, width: float) -> bool:
    """Whether many narrow stripes of like strength lie side by side. Dykes leave quiet ground between them."""
    sizes = np.abs(section.stack(curvature))
    is_narrow = section.stripe_width() < min(width / _FEWEST_STRIPES, _WIDEST_STRIPE_CELLS * section.cell)
    return is_narrow and np.median(sizes) > _DENSE * np.sqrt(np.mean(sizes**2))


def _sharpened(cells: Cells, azimuth: float) -> float:
    """The azimuth nearby along which the texture stacks best."""
    # A turn by this many degrees moves the ends of a line by about a cell.
    step = 120 / max(cells.where.shape)
    for trials in (step * np.arange(-3, 4), step / 3 * np.arange(-1, 2)):
        azimuth += float(trials[np.argmax([cells.stacked_energy(azimuth + trial) for trial in trials])])
    return _on_axis(azimuth, cells.lattice, 1.1 * step)


def _on_axis(azimuth: float, lattice: Lattice, within: float) -> float:
    """Surveys are nearly always gridded along their lines."""
    return next(
        (axis for axis in grid_axes(lattice) if angle_between(azimuth, axis) <= within), round(azimuth, 1) % 180
    )
