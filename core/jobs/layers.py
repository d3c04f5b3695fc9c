"""The depths of layers: the top and the base of the sources from spectra, and a density interface from gravity."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from ..base.errors import require_between
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import checked, prepare
from ..depths.basement.anchors import choose_anchor
from ..depths.basement.fill import Fill
from ..depths.basement.inversion import Basement, invert
from ..depths.spectral.layer import EXPONENTS
from ..depths.spectral.maps import DepthMap, depth_grids, judge_bases, judge_tops
from ..depths.spectral.survey import SpectralSurvey
from ..fourier.edges import fill_gaps
from ..fourier.grid_spectrum import require_spectrum
from .job import job


@job("depthmap")
def depth_map(
    grid: Grid,
    window: float | None = None,
    *,
    magnetic: bool = True,
    exponent: float | None = None,
    shortest: float | None = None,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> DepthMap:
    """Depths to the top of the sources and, for magnetics, to their base, from spectra in moving windows.

        P = C k^(n - exponent) exp(-2 k top) F(k thickness) + noise

    This is the spectrum of a layer of fractal magnetisation (n = 1) or density (n = -1), after Maus, Gordon and
    Fairhead. F rises from 0 to 1, so the base shows only in the longest waves, and is refused without them.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, unfiltered, in any unit.
    window : float, optional
        The side of each window (m). By default, the smallest that fix the top and the base well.
    magnetic : bool
        False for gravity, which gives no base.
    exponent : float, optional
        Of the sources' power in three dimensions, from 0 (uncorrelated) to 6. By default it is fitted.
    shortest : float, optional
        The shortest wavelength to fit (m). By default, as short as a layer explains.

    Returns
    -------
    DepthMap
        The grids `top`, `base`, `sd_top` and `sd_base`, in metres below the survey, and the windows behind them.
    """
    if exponent is not None:
        require_between("The fractal exponent", exponent, EXPONENTS[0], EXPONENTS[-1])
    grid = checked(grid, check, monitor.paused())
    require_spectrum(grid)
    survey = SpectralSurvey(fill_gaps(grid, monitor=monitor.part(0, 0.2)), np.isfinite(grid.values), magnetic, exponent)
    largest = survey.largest_side()
    highest = survey.highest_wavenumber(largest, shortest, monitor.paused())
    if window is None:
        top_side, base_side = survey.sides(largest, highest, monitor.part(0.2, 0.5))
    else:
        survey.require_window(window, highest)
        top_side = base_side = largest = window
    tops = survey.depths(top_side, highest, monitor.part(0.5, 0.75))
    judge_tops(tops, monitor)
    bases = None
    if magnetic and base_side is not None:
        bases = tops if base_side == top_side else survey.depths(base_side, highest, monitor.part(0.75, 0.95))
        bases = bases if np.isfinite(bases.base).any() else None
    if magnetic:
        judge_bases(bases, largest, monitor)
    return depth_grids(grid, tops, bases, 2 * math.pi / highest)


@job("basement", unit="mGal")
def basement_depth(
    grid: Grid,
    contrast: float = -400.0,
    *,
    mean_depth: float | None = None,
    known_depths: ArrayLike | None = None,
    base_level: float | None = None,
    half_depth: float | None = None,
    hyperbolic: bool = False,
    height: float = 0.0,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Basement:
    """The depth of a density interface, such as the floor of a basin, from gravity.

        least sum((gravity - regional - field of the columns)^2 / noise^2) + sum(stiffness roughness^2)

    Under each cell a column of fill reaches from the ground to the interface, as in Bott's method. The noise comes from
    the spectrum, and the stiffness is that under which the data are most probable, so there is no cut-off to choose.
    Give at most one of `mean_depth`, `known_depths` and `base_level`. With none, the shallowest basement is taken to
    be at the ground. An inversion that diverges raises `InputError`.

    Parameters
    ----------
    grid : Grid or DataArray
        Bouguer or residual gravity (mGal).
    contrast : float
        The density of the fill less that of the basement, at the ground (kg/m3).
    mean_depth : float, optional
        Of the interface, over the measured cells (m).
    known_depths : array, optional
        Rows of x and y, in the grid's map coordinates, and the depth there (m).
    base_level : float, optional
        The gravity where there is no fill (mGal).
    half_depth : float, optional
        The depth at which the contrast has halved (m). By default it is constant.
    hyperbolic : bool
        Whether the contrast falls as 1 / (1 + z / a)^2, and not as exp(-z / a).
    height : float
        Of the survey above the ground (m).

    Returns
    -------
    Basement
        The grids `depth` and `deviation` (m below the ground) and `misfit` (mGal), and what was chosen.
    """
    fill = Fill(contrast, half_depth, hyperbolic, height)
    fill.note_sign(monitor)
    prepared = prepare(grid, check=check, monitor=monitor.part(0, 0.15))
    anchor = choose_anchor(prepared.grid, fill, mean_depth, known_depths, base_level, monitor)
    return invert(prepared, fill, anchor, monitor.part(0.15, 1))
