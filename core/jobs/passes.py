"""Filters that keep a range of wavelengths."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

from ..base import wording
from ..base.errors import InputError, choice_named
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..design.cutoffs import design_grid_fir, design_pass
from ..design.fir.design import Fir, FirRecipe, Method, Passes, design_fir, shortfalls
from ..fourier.edges import Edges
from ..fourier.filters.base import Filter
from ..fourier.filters.passes import Butterworth, CosineRollOff, Gaussian, Pass
from ..maps.colours import Style
from .job import job, named
from .linear import filter_prepared

_CUTOFFS = ("WAVELENGTH_USED", "SECOND_WAVELENGTH_USED")
# In the order of `Pass` and of `Method`.
_PASS_NAMES = ("Low-pass", "High-pass", "Band-pass", "Band-reject")
_METHOD_NAMES = ("Minimax (Remez exchange)", "Chebyshev nodes", "Hanning window")
# With no survey to read a cut-off from, a round one that lies well clear of both zero and Nyquist.
_USUAL_CUTOFF_SAMPLES = 10


@dataclass(frozen=True, eq=False)
class FirDesigns:
    leading: Fir
    every: list[Fir]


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
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.45))
    design = design_grid_fir(
        extended, passes, wavelength, second_wavelength, recipe, magnetic=magnetic, monitor=monitor.part(0.45, 0.5)
    )
    fir = design.fir
    _report_fir(fir, "from the spectrum" if wavelength is None else "", monitor)
    return named(
        filter_prepared(extended, fir.filter, monitor),
        _title(passes, [edge.wavelength for edge in fir.edges]),
        style=None if passes == Passes.LOW else Style.DIVERGING,
        filter=fir.filter,
        design=design,
    )


@job("firdesign")
def fir_designs(
    spacing: float = 100.0,
    wavelength: float | None = None,
    second_wavelength: float | None = None,
    *,
    keep: str = "low",
    method: str = "remez",
    length: int | None = None,
    transition: float | None = None,
    ripple: float = 0.01,
    monitor: Monitor = WARNINGS,
) -> FirDesigns:
    """The taps of the minimax, Chebyshev-node and Hanning-window filters, at one length, to compare them.

        response = sum(t_n cos(n k spacing)),  for n from -M to M

    Parameters
    ----------
    spacing : float
        Between samples (m).
    wavelength, second_wavelength : float, optional
        The cut-off (m), by default ten samples; and the other end of a band.
    keep : str
        "low", "high" or "band".
    method : str
        The design that sets the length: "remez", "nodes" or "hanning".
    length : int, optional
        The odd number of taps. By default, as many as the ripple needs.
    transition : float, optional
        The width of the transition, as a share of the cut-off wavenumber.
    ripple : float
        The largest error of the minimax design's gain.

    Returns
    -------
    FirDesigns
        The `leading` design, and `every` one that can be made at its length. Each has `taps()` and a `filter`.
    """
    passes = choice_named(Passes, "The pass", keep)
    recipe = FirRecipe(choice_named(Method, "The method", method), length, transition, ripple)
    cutoff = _USUAL_CUTOFF_SAMPLES * spacing if wavelength is None else wavelength
    design = partial(design_fir, spacing, cutoff, passes=passes, second_wavelength=second_wavelength, monitor=monitor)
    leading, every = design(recipe), []
    _report_fir(leading, "", monitor)
    for note in shortfalls(leading, recipe):
        monitor.warn(note)
    for other in Method:
        try:
            every.append(
                leading if other == recipe.method else design(replace(recipe, method=other, length=leading.length))
            )
        except InputError as error:
            monitor.warn(f"{_METHOD_NAMES[other]} is left out. {error}")
    return FirDesigns(leading, every)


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
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.45))
    applied, cutoffs = design_pass(extended, low_pass, kind, first, second, monitor.part(0.45, 0.5))
    for name, cutoff in zip(_CUTOFFS, cutoffs):
        monitor.chose(name, float(cutoff))
    style = None if kind in (Pass.LOW, Pass.REJECT) else Style.DIVERGING
    return named(filter_prepared(extended, applied, monitor), _title(kind, cutoffs), style=style, filter=applied)


def _title(kind: int, cutoffs: Iterable[float]) -> str:
    return f"{_PASS_NAMES[kind]} {' to '.join(map(wording.length, sorted(cutoffs)))}"


def _report_fir(fir: Fir, why: str, monitor: Monitor) -> None:
    for name, edge in zip(_CUTOFFS, fir.edges):
        monitor.chose(name, float(edge.wavelength), why)
    monitor.chose("LENGTH_USED", fir.length, f"taps {fir.edges[0].spacing:.5g} m apart")
    monitor.chose("TRANSITION_USED", 100 * fir.edges[0].transition)
    monitor.chose("RIPPLE_ACHIEVED", 100 * fir.ripple)
