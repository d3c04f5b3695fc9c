"""The optimal filters: denoising, downward continuation and derivatives."""

from __future__ import annotations

from ..base.errors import require_positive
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.diagnosis import note_survey_noise
from ..cleaning.preparation import prepare
from ..design.adaptive.design import design_adaptive
from ..design.adaptive.filtering import apply_adaptive
from ..design.optimal import AUTOMATIC, Design, Settings, design_denoising
from ..design.tradeoff import Waves
from ..fourier.edges import Edges, Extended
from ..fourier.edges.prepared import design_copy
from ..fourier.engine import apply_filters
from ..fourier.grid_spectrum import grid_bands
from ..fourier.spectra.bands import Bands
from .job import job
from .separation import separate as separate  # release 1.1.0 documents this path


def _prepare(
    grid: Grid, settings: Settings, edges: Edges, check: bool, monitor: Monitor
) -> tuple[Extended, Bands, Waves]:
    extended = prepare(grid, edges, check=check, monitor=monitor)
    undamaged = design_copy(extended).grid
    return extended, grid_bands(extended, magnetic=settings.magnetic), Waves.of_grid(undamaged.shape, undamaged.lattice)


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
    extended, bands, waves = _prepare(grid, settings, edges, check, monitor.part(0, 0.2 if adaptive else 0.6))
    if check and not (depth or order):
        note_survey_noise(extended, monitor.paused())
    if adaptive:
        local = design_adaptive(
            extended, bands, waves, settings, depth=depth, order=order, monitor=monitor.part(0.2, 0.6)
        )
        return apply_adaptive(extended, local, monitor=monitor.part(0.6, 1)), local
    design = design_denoising(bands, waves, settings, depth=depth, order=order, monitor=monitor)
    return apply_filters(extended, [design.filter], monitor=monitor.part(0.6, 1))[0], design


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
