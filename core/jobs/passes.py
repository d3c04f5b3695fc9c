"""Filters that keep a range of wavelengths."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ..base.errors import choice_named
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..design.cutoffs import design_grid_fir, design_pass
from ..design.fir.design import FirRecipe, Method, Passes
from ..fourier.edges import Edges, Extended
from ..fourier.filters.base import Filter
from ..fourier.filters.passes import Butterworth, CosineRollOff, Gaussian, Pass
from .job import job
from .linear import filtered


@job("butterworth")
def butterworth_filter(
    grid: Grid,
    wavelength: float | None = None,
    second_wavelength: float | None = None,
    *,
    keep: str = "low",
    order: float = 8.0,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Keep or remove a range of wavelengths with a Butterworth filter.

        1 / (1 + (k / k_c)^order),  k_c = 2 pi / wavelength

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    wavelength : float, optional
        Of half gain (m). By default, the spectrum's break between regional and local.
    second_wavelength : float, optional
        The other end of a band (m). By default, where noise takes over.
    keep : str
        The pass: "low", "high", "band" or "reject".
    order : float
        From 1 to 40. A higher one cuts more sharply and rings more.

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """
    return _passed(grid, partial(Butterworth, order=order), keep, wavelength, second_wavelength, edges, check, monitor)


@job("gaussian")
def gaussian_filter(
    grid: Grid,
    wavelength: float | None = None,
    second_wavelength: float | None = None,
    *,
    keep: str = "low",
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Keep or remove a range of wavelengths with a Gaussian filter, which never rings.

        2^-((k / k_c)^2),  k_c = 2 pi / wavelength

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    wavelength : float, optional
        Of half gain (m). By default, the spectrum's break between regional and local.
    second_wavelength : float, optional
        The other end of a band (m). By default, where noise takes over.
    keep : str
        The pass: "low", "high", "band" or "reject".

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """
    return _passed(grid, Gaussian, keep, wavelength, second_wavelength, edges, check, monitor)


@job("cosine")
def cosine_filter(
    grid: Grid,
    wavelength: float | None = None,
    second_wavelength: float | None = None,
    *,
    keep: str = "low",
    width: float = 0.5,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Keep or remove a range of wavelengths with a cosine roll-off.

        half a cosine from (1 - width) k_c to (1 + width) k_c,  k_c = 2 pi / wavelength

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    wavelength : float, optional
        Of half gain (m). By default, the spectrum's break between regional and local.
    second_wavelength : float, optional
        The other end of a band (m). By default, where noise takes over.
    keep : str
        The pass: "low", "high", "band" or "reject".
    width : float
        The roll-off's half-width, as a share of k_c.

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """
    return _passed(
        grid, partial(CosineRollOff, width=width), keep, wavelength, second_wavelength, edges, check, monitor
    )


@job("chebyshev")
def chebyshev_filter(
    grid: Grid,
    wavelength: float | None = None,
    second_wavelength: float | None = None,
    *,
    keep: str = "low",
    method: str = "remez",
    length: int | None = None,
    transition: float | None = None,
    ripple: float = 0.01,
    magnetic: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Keep a range of wavelengths with an FIR filter (Jiang, Meng, Zhang and Gao), alike in every direction.

        t_0 + 2 sum(t_n cos(n k spacing))

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    wavelength : float, optional
        Of half gain (m). By default, the spectrum's break between regional and local.
    second_wavelength : float, optional
        The other end of a band (m). By default, where noise takes over.
    keep : str
        The pass: "low", "high" or "band".
    method : str
        "remez" (minimax), "nodes" (as published) or "hanning".
    length : int, optional
        An odd number of taps, one cell apart. By default, enough for the ripple.
    transition : float, optional
        The width of the fall, as a share of the cut-off wavenumber.
    ripple : float
        The largest error of the minimax design's gain.
    magnetic : bool
        Fit the spectrum with dipoles when choosing a cut-off.

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """
    passes = choice_named(Passes, "The pass", keep)
    recipe = FirRecipe(choice_named(Method, "The method", method), length, transition, ripple)

    def design(extended: Extended) -> Filter:
        options = (passes, wavelength, second_wavelength, recipe)
        return design_grid_fir(extended, *options, magnetic=magnetic, monitor=monitor.paused()).fir.filter

    return filtered(grid, design, edges, check, monitor)


def _passed(
    grid: Grid,
    low_pass: Callable[[float], Filter],
    keep: str,
    first: float | None,
    second: float | None,
    edges: Edges,
    check: bool,
    monitor: Monitor,
) -> Grid:
    kind = choice_named(Pass, "The pass", keep)
    return filtered(
        grid,
        lambda extended: design_pass(extended, low_pass, kind, first, second, monitor.paused())[0],
        edges,
        check,
        monitor,
    )
