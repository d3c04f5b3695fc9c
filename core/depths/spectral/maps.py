"""Depths in windows as grids, and what a user should be told of them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import distance_transform_edt

from ...base.errors import InputError
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ..known import DepthValidation
from .estimates import WindowDepths
from .layout import window_shape
from .survey import SpectralSurvey

# A judgement: outside these, an exponent is more likely to come from a filter or the wrong kind of field than from the
# crust.
_PLAUSIBLE_EXPONENTS = (0.8, 5.0)
# A judgement: three times what a close fit strays by.
_POOR_STRAYING = 0.25
# Even in rifts and on ridges the Curie isotherm is seldom shallower than this (m).
_SHALLOWEST_CURIE = 5000.0
# A judgement: windows of this share of the survey's width overlap so far that they are all but one.
_WHOLE_SURVEY = 0.8


@dataclass(frozen=True, eq=False)
class DepthMap:
    """Depths and their standard deviations, in metres below the sensor, and NaN where the data do not support them.

    `tops` and `bases` hold the spectra's depths in each window; a base needs larger ones. `bases` is None if no window
    sees a base. The fits use wavelengths down to `shortest` (m). `top` joins `tops` with the depths of so many single
    `sources`, and with any known depths, whose fit is in `validation`. `below_ground` and `elevation` are those of the
    top (m), where the survey's heights give them.
    """

    top: Grid
    sd_top: Grid
    base: Grid
    sd_base: Grid
    tops: WindowDepths
    bases: WindowDepths | None
    shortest: float
    magnetic: bool = True
    sources: int = 0
    validation: DepthValidation | None = None
    below_ground: Grid | None = None
    elevation: Grid | None = None


def spectral_map(
    survey: SpectralSurvey, grid: Grid, window: float | None, shortest: float | None, monitor: Monitor
) -> DepthMap:
    """The spectra's own depths, in windows of this side and down to this wavelength (m), or else as chosen."""
    largest = survey.largest_side()
    highest = survey.highest_wavenumber(largest, shortest, monitor.paused())
    if window is None:
        top_side, base_side = survey.sides(largest, highest, monitor.part(0, 0.4))
    else:
        survey.require_window(window, highest)
        top_side = base_side = window
    tops = survey.depths(top_side, highest, monitor.part(0.4, 0.7))
    _judge_tops(tops, largest, monitor)
    bases = None
    if survey.magnetic and base_side is not None:
        bases = tops if base_side == top_side else survey.depths(base_side, highest, monitor.part(0.7, 0.9))
        bases = bases if np.isfinite(bases.base).any() else None
    if survey.magnetic:
        _judge_bases(bases, window or largest, monitor)
    default = highest if shortest is None else survey.highest_wavenumber(largest, None, monitor.paused())
    band_error = survey.band_error(top_side, max(largest, top_side), highest, default, monitor.paused())
    top, sd_top = _spread(grid, tops, tops.top), _spread(grid, tops, np.hypot(tops.sd_top, band_error))
    base = sd_base = grid.with_values(np.full_like(grid.values, np.nan))
    if bases is not None:
        base, sd_base = _spread(grid, bases, bases.base), _spread(grid, bases, bases.sd_base)
    return DepthMap(top, sd_top, base, sd_base, tops, bases, 2 * math.pi / highest, survey.magnetic)


def _spread(grid: Grid, windows: WindowDepths, values: Array) -> Grid:
    """Linear between the windows' centres, and level from the outer centres to those windows' edges."""
    (rows, down), (columns, across) = (np.unique(at, return_inverse=True) for at in (windows.rows, windows.columns))
    nodes, missing = np.full((len(rows), len(columns)), np.nan), np.ones((len(rows), len(columns)), bool)
    nodes[down, across], missing[down, across] = values, False
    nodes = nodes[tuple(distance_transform_edt(missing, return_distances=False, return_indices=True))]
    hats, reaches = [], []
    for centres, count, side in zip((rows, columns), grid.shape, window_shape(grid.lattice, windows.side)):
        cells = np.arange(count)
        hats.append(np.array([np.interp(cells, centres, one) for one in np.eye(len(centres))], np.float32))
        reaches.append((np.abs(cells - centres[:, None]) <= side / 2 + 0.5).astype(np.float32))
    weight = hats[0].T @ np.isfinite(nodes).astype(np.float32) @ hats[1]
    is_given = (
        (weight >= 0.5) & (reaches[0].T @ (~missing).astype(np.float32) @ reaches[1] > 0) & ~np.isnan(grid.values)
    )
    total = hats[0].T @ np.nan_to_num(nodes).astype(grid.values.dtype) @ hats[1]
    return grid.with_values(np.divide(total, weight, out=np.full_like(total, np.nan), where=is_given))


def _judge_tops(tops: WindowDepths, largest: float, monitor: Monitor) -> None:
    given = np.isfinite(tops.top)
    if not given.any():
        raise InputError(
            f"No window of {tops.side:,.0f} m gives a depth: the spectra are flat like noise, or do not fall as those "
            "of buried sources do, or hold too few wavelengths. Use the field itself, not a filtered copy, and a "
            "larger window if there is room."
        )
    if not given.all():
        monitor.warn(f"The spectra of {np.sum(~given)} of {len(given)} windows do not fix a top.")
    if len(given) == 1 or tops.side > _WHOLE_SURVEY * largest:
        monitor.warn(
            f"A window of {tops.side:,.0f} m takes in the whole survey's width, so the spectrum cannot show the top "
            "vary across it. Give a smaller window (WINDOW) or a shorter wavelength (SHORTEST) to see more."
        )
    if np.median(tops.top[given] / tops.sd_top[given]) < 1:
        monitor.warn(
            "The top cannot be told from the survey's own level. Either the sources reach the ground, or the cells are "
            "too large to show their depth, or the short waves were made by the gridding."
        )
    exponent = float(np.median(tops.exponent[given]))
    if not _PLAUSIBLE_EXPONENTS[0] <= exponent <= _PLAUSIBLE_EXPONENTS[1]:
        monitor.warn(
            f"The fractal exponent is {exponent:.1f}, where the crust's is usually 2 to 4. Check the kind of field. A "
            "grid that has been smoothed or has lost its regional field gives wrong depths."
        )
    if (straying := float(np.median(tops.straying[given]))) > _POOR_STRAYING:
        monitor.warn(
            f"The spectra stray by {straying:.0%} from those of one layer, so the sources probably lie at several "
            "depths. Each top is then a blend that leans to the shallowest."
        )


def _judge_bases(bases: WindowDepths | None, largest: float, monitor: Monitor) -> None:
    """`largest` (m) is the side of the largest window that was tried."""
    if bases is None:
        monitor.warn(
            f"No base is given: a window of {largest / 1000:.3g} km is too small to see it. A window must be about 30 "
            f"times as wide as the base is deep, so this one could show a base down to about {largest / 30_000:.2g} km."
        )
        return
    given = np.isfinite(bases.base)
    if not given.all():
        monitor.warn(
            f"In {np.sum(~given)} of {len(given)} windows, {bases.side / 1000:.3g} km is too small to see the base. "
            "They are left blank, so the map shows only the shallower bases."
        )
    if (base := float(np.median(bases.base[given]))) < _SHALLOWEST_CURIE:
        monitor.warn(
            f"A base at {base:,.0f} m is too shallow for a Curie depth in most crust. It may be the base of a magnetic "
            "unit, or the mark of a regional field that was removed."
        )
