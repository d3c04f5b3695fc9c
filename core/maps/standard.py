"""The usual set of maps, from one prediction of the edges."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Filter
from ..fourier.filters.magnetic import ReduceToPole
from ..runtime.scratch import by_bands
from .gradients import DERIVATIVES, amplitude, analytic_signal, tilt

MAPS = ("rtp", "derivative", "tilt", "analytic_signal", "horizontal_gradient", "residual")


@dataclass(frozen=True, eq=False)
class StandardMaps:
    """A map that was not asked for is None. `split` is the residual's wavelength in metres."""

    rtp: Grid | None = None
    derivative: Grid | None = None
    tilt: Grid | None = None
    analytic_signal: Grid | None = None
    horizontal_gradient: Grid | None = None
    residual: Grid | None = None
    split: float | None = None


def make_maps(
    extended: Extended,
    to_pole: ReduceToPole | None,
    wanted: Collection[str] = MAPS,
    monitor: Monitor = SILENT,
) -> StandardMaps:
    """All are of the reduced field, if there is one, but the analytic signal, whose point is to need no direction.

    The residual is not made here, since it is a separation's.
    """
    if unknown := set(wanted) - set(MAPS):
        raise InputError(f"There is no map '{min(unknown)}'. Choose among {', '.join(MAPS)}.")
    filters: dict[str, Filter] = {}
    if {"tilt", "horizontal_gradient"} & set(wanted) or ("analytic_signal" in wanted and to_pole is None):
        filters.update(zip(("east", "north", "derivative"), DERIVATIVES))
    elif "derivative" in wanted:
        filters["derivative"] = DERIVATIVES[2]
    if to_pole is not None:
        filters = {name: to_pole * each for name, each in filters.items()}
        filters.update({"rtp": to_pole} if "rtp" in wanted else {})
    unreduced = "analytic_signal" in wanted and to_pole is not None
    share = monitor.part(0.1, 0.65 if unreduced else 0.95)
    results = apply_filters(extended, list(filters.values()), monitor=share) if filters else []
    maps = dict(zip(filters, results))
    del results
    if "east" in maps:
        gradient = [maps.pop("east").values, maps.pop("north").values, maps["derivative"].values]
        formulas = {"tilt": tilt, "horizontal_gradient": lambda east, north, _: np.hypot(east, north)}
        formulas.update({"analytic_signal": amplitude} if to_pole is None else {})
        for name in set(formulas) & set(wanted):
            maps[name] = extended.grid.with_values(by_bands(formulas[name], *gradient))
    if unreduced:
        maps["analytic_signal"] = analytic_signal(extended, monitor=monitor.part(0.7, 1))
    monitor.advance(1)
    return StandardMaps(**{name: maps.get(name) for name in wanted}, split=None)
