"""The optimal filters: denoising, downward continuation and derivatives, and lambda for two point poles."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import replace

from ..base.errors import InputError, choice_named, require_positive
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..base.wording import length, per_metre
from ..cleaning.diagnosis import note_survey_noise
from ..cleaning.preparation import prepare
from ..design.adaptive.design import ADAPTIVE_COPIES, AdaptiveDesign, design_adaptive
from ..design.adaptive.filtering import apply_adaptive
from ..design.optimal import AUTOMATIC, Design, Settings, design_denoising
from ..design.pole_model import LambdaSolution, PoleModel, Summation, lambda_table, summed_waves
from ..design.tradeoff import Criterion
from ..fourier.edges import Edges, Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Complement
from ..maps.colours import Style
from ..runtime.memory import without_scratch_files
from .designing import design_problem, record_design
from .job import job, named
from .linear import removed_part
from .separation import separate as separate  # release 1.1.0 documents this path


@job("denoise")
def denoise(
    grid: Grid,
    settings: Settings = AUTOMATIC,
    *,
    depth: float = 0.0,
    order: float = 0.0,
    adaptive: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> tuple[Grid, Design]:
    """Remove noise with the optimal filter (Wang Jilun), alone or with an operator that would amplify it.

        exp(k depth) k^order S / (S + lambda N)

    S and N are the spectra of the signal and the noise, fitted to the grid's own.

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    settings : Settings
        The criterion and any spectra that are known. By default all come from the data.
    depth : float
        How far to continue downward (m).
    order : float
        The order of a downward derivative.
    adaptive : bool
        Estimate S for each place and direction, and N for each place.

    Returns
    -------
    result : Grid or DataArray
        In the field's unit per metre^order.
    design : Design
        The filter, and the evidence for it. If adaptive, an `AdaptiveDesign`, which maps the cut-off and the noise.
    """
    result, design = _filtered(grid, settings, depth, order, adaptive, edges, check, monitor, diagnose=check)
    if order:
        tool, title = "optimalderivative", f"{order:g}VD optimal"
    elif depth:
        tool, title = "downward", f"Down {length(depth)}"
    else:
        tool, title = "denoise", "Denoised"
    if order and depth:
        title = f"{title}, down {length(depth)}"
    result = named(
        result,
        f"{title}, adaptive" if adaptive else title,
        unit=per_metre(order),
        style=Style.DIVERGING if order else None,
        tool=tool,
        filter=None if adaptive else design.filter,
        design=design,
    )
    return result, design


def _filtered(
    grid: Grid,
    settings: Settings,
    depth: float,
    order: float,
    adaptive: bool,
    edges: Edges,
    check: bool,
    monitor: Monitor,
    *,
    diagnose: bool = False,
) -> tuple[Grid, Design]:
    """Design the filter against noise, record it and apply it. With `diagnose`, name the survey's other faults too."""
    with without_scratch_files("ADAPTIVE", grid.values, ADAPTIVE_COPIES) if adaptive else nullcontext():
        measured = 0.25 if adaptive else 0.6
        extended, bands, waves, settings = design_problem(grid, settings, edges, check, monitor.part(0, measured))
        if diagnose and not (depth or order):
            _diagnose(extended, monitor.paused())
        if adaptive:
            mapping = monitor.part(measured, 0.65)
            local = design_adaptive(extended, bands, waves, settings, depth=depth, order=order, monitor=mapping)
            record_design(local, monitor)
            monitor.chose("WAVELENGTH_RANGE", _span(local.cutoff_range), "metres, across the grid")
            monitor.chose("NOISE_RANGE", _span(local.noise_range), "its standard deviation, across the grid")
            return apply_adaptive(extended, local, monitor=monitor.part(0.65, 1)), local
        design = design_denoising(bands, waves, settings, depth=depth, order=order, monitor=monitor)
        record_design(design, monitor)
        return apply_filters(extended, [design.filter], monitor=monitor.part(measured, 1))[0], design


def _span(rising: Sequence[float]) -> str:
    return f"{rising[0]:.4g} to {rising[-1]:.4g}"


def _diagnose(extended: Extended, monitor: Monitor) -> None:
    """Faults are warnings. The findings that are no cause for alarm go on record with the result."""
    if findings := note_survey_noise(extended, replace(monitor, info=lambda _: None)):
        monitor.chose("DIAGNOSIS", " ".join(findings))


def removed_noise(
    grid: Grid, result: Grid, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """The part of a grid that a job here left out of its `result`, before any continuation or derivative.

        (1 - L) grid

    `edges` and `check` must be those that the job was given.
    """
    design = result.history.design
    if not (design.filter.depth or design.filter.order):
        return removed_part(grid, result)
    # The job has already said all that there is to say of this grid.
    quiet = Monitor(is_cancelled=monitor.is_cancelled)
    is_adaptive = isinstance(design, AdaptiveDesign)
    with without_scratch_files("ADAPTIVE", grid.values, ADAPTIVE_COPIES) if is_adaptive else nullcontext():
        extended = prepare(grid, edges, check=check, monitor=quiet)
        if is_adaptive:
            removed = extended.grid.minus(apply_adaptive(extended, design, with_operator=False, monitor=quiet))
        else:
            low_pass = replace(design.filter, depth=0.0, order=0.0)
            (removed,) = apply_filters(extended, [Complement(low_pass)], monitor=quiet)
    history = grid.history.after(result.history.tool, "REMOVED", f"Removed by {result.history.title}")
    return replace(removed, unit=grid.unit, history=replace(history, colours=Style.DIVERGING.name))


@job("downward")
def downward_continuation(
    grid: Grid,
    depth: float | None = None,
    settings: Settings = AUTOMATIC,
    *,
    adaptive: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The field as it would be measured lower down, with the noise held back by the optimal filter.

        exp(k depth) S / (S + lambda N)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    depth : float, optional
        How far down (m). By default, one cell.
    settings : Settings
        As for `denoise`, which also returns the design.
    adaptive : bool
        Estimate S for each place and direction, and N for each place.

    Returns
    -------
    Grid or DataArray
        In the field's unit.
    """
    depth = downward_depth(grid, depth)
    monitor.chose("DEPTH_USED", depth)
    return denoise(grid, settings, depth=depth, adaptive=adaptive, edges=edges, check=check, monitor=monitor)[0]


def downward_depth(grid: Grid, given: float | None) -> float:
    depth = min(grid.lattice.spacing) if given is None else given
    require_positive("The depth", depth)
    return depth


@job("optimalderivative")
def optimal_derivative(
    grid: Grid,
    order: float = 2.0,
    settings: Settings = AUTOMATIC,
    *,
    adaptive: bool = False,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """A downward derivative, with the noise held back by the optimal filter.

        k^order S / (S + lambda N)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    order : float
        Above 0 and up to 8; it may be fractional.
    settings : Settings
        As for `denoise`, which also returns the design.
    adaptive : bool
        Estimate S for each place and direction, and N for each place.

    Returns
    -------
    Grid or DataArray
        In the field's unit per metre^order.
    """
    require_positive("The order", order)
    return denoise(grid, settings, order=order, adaptive=adaptive, edges=edges, check=check, monitor=monitor)[0]


@job("wiener")
def wiener_filter(
    grid: Grid,
    settings: Settings = AUTOMATIC,
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """The classical Wiener filter, for spectra that are known.

        S / (S + N)

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    settings : Settings
        Its `signal` and `interference` give S and N. One that is left as None is fitted to the grid.

    Returns
    -------
    Grid or DataArray
        In the field's unit, with its base level.
    """
    if settings.criterion != Criterion.WIENER:
        raise InputError("The Wiener filter has a lambda of 1. For another criterion, use denoise.")
    result, design = _filtered(grid, settings, 0.0, 0.0, False, edges, check, monitor)
    return named(result, "Wiener", filter=design.filter, design=design)


@job("solvelambda")
def solve_lambda(
    a: float,
    h1: float,
    b: float,
    h2: float,
    noise_ratio: float,
    *,
    cell: float = 1.0,
    shape: tuple[int, int] = (31, 31),
    summation: Summation | str | int = Summation.WHOLE,
    tabulate: Mapping[str, Sequence[float]] | None = None,
    monitor: Monitor = WARNINGS,
) -> LambdaSolution:
    """The lambda that keeps a share r of the interference, for two point poles (Wang Zongqi and Wu Hong).

        sum(N (L^2 - r)) = 0,  with L = S / (S + lambda N), sqrt(S) = a exp(-h1 k) and sqrt(N) = b exp(-h2 k)

    Parameters
    ----------
    a, h1 : float
        The signal's amplitude, and its depth (m).
    b, h2 : float
        The interference's amplitude, and its depth (m).
    noise_ratio : float
        r, between 0 and 1.
    cell : float
        The cell size (m) of the grid whose wavenumbers are summed over.
    shape : tuple of int
        That grid's rows and columns.
    summation : str
        "whole" for every wave but the zero one, as the grid filters do; "quadrant" for one quadrant, as published;
        or "quadrant without zero".
    tabulate : dict, optional
        Lists of other values for any of "a", "h1", "b", "h2" and "noise_ratio". The table has each combination.

    Returns
    -------
    LambdaSolution
        Lambda, the ratios that it gives, and the table.
    """
    waves = summed_waves(shape, cell, choice_named(Summation, "The summation", summation))
    model = PoleModel(a, b, h1, h2)
    lambda_, kept, distortion = model.solve(waves, noise_ratio)
    monitor.chose("LAMBDA_USED", lambda_)
    monitor.chose("NOISE_RATIO", kept)
    monitor.chose("DISTORTION", distortion)
    table = lambda_table(model, noise_ratio, tabulate or {}, waves, monitor)
    return LambdaSolution(lambda_, kept, distortion, table, model, waves)
