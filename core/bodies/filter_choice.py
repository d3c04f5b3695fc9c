"""The filter that a model must pass through to be compared with a grid, and whether the grid has been through it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.history import History, Treatment
from ..base.monitor import Monitor
from ..fourier.filters.base import Complement, Filter

_COMPLEMENTS = ("RESIDUAL", "REMOVED")
_MODELLING_TOOLS = ("forwardmodel", "fitbodies")
# The positions of these two answers among the choices of the parameter FILTERED.
_UNFILTERED = 1
_FILTERED = 2


@dataclass(frozen=True)
class GivenFilter:
    """A filter and, if it came from a file, that file's path and the settings of the run that saved it."""

    filter: Filter
    path: Path | None = None
    made_by: Mapping[str, Any] = field(default_factory=dict)


def filter_for_fit(
    history: History,
    given: GivenFilter | None,
    already_filtered: bool | None,
    complement: bool,
    monitor: Monitor,
    *,
    at_pole: bool = False,
) -> tuple[Filter | None, bool]:
    """The filter, and whether the grid is already its result. With `already_filtered` None, the history decides.

    `at_pole` says that the bodies are modelled in a vertical field, which stands for a reduction to the pole.
    """
    if _is_adaptive_residual(history) and (given is None or already_filtered is not False):
        # It has been through no linear filter, so filtering the model alone would bias depth and mass.
        tell = monitor.info if given is None else monitor.warn
        tell(
            "The grid is an adaptive residual, whose anomalies are whole, so no saved filter is applied. The misfit's "
            "long waves count for little, since the regional under an anomaly is only interpolated."
        )
        return None, False
    was_filtered = bool(history.recorded("FILTER" if history.tool in _MODELLING_TOOLS else "EDGES"))
    if given is None:
        if already_filtered:
            raise InputError("The grid is said to be filtered already. Give the saved filter (FILTER) too.")
        if was_filtered and not (at_pole and history.treatments == (Treatment.POLE,)):
            monitor.warn(
                f"The grid is a result of fieldsift:{history.tool}. Give that run's saved filter (FILTER), or the "
                "depths and sizes will be wrong."
            )
        return None, False
    its_result = already_filtered is not False and _is_result(history, given)
    already = its_result or bool(already_filtered)
    complement = complement or _needs_complement(history, given, its_result, already)
    if already_filtered is None and was_filtered and not its_result:
        monitor.warn(
            f"The grid is a result of fieldsift:{history.tool}, but not of the run that saved this filter, so it is "
            "filtered again. If the filter is the same, say that the grid has been through it (FILTERED)."
        )
    why = "only the model is filtered" if already else "the grid and the model are both filtered"
    monitor.chose("FILTERED", _FILTERED if already else _UNFILTERED, why)
    monitor.chose("COMPLEMENT", str(complement))
    return Complement(given.filter) if complement else given.filter, already


def _is_adaptive_residual(history: History) -> bool:
    return history.recorded("RESULT") == "RESIDUAL" and history.recorded("METHOD_USED") == "adaptive"


def adaptive_split(history: History) -> float | None:
    """The split wavelength (m) of an adaptive residual, and None for any other grid."""
    split = history.recorded("WAVELENGTH_USED")
    return float(split) if split and _is_adaptive_residual(history) else None


def varies_about_zero(history: History, applied: Filter | None) -> bool:
    """Whether what is fitted has lost its base level, as a residual or a derivative has."""
    result = history.recorded("RESULT")
    is_residual = result in _COMPLEMENTS or (history.tool, result) == ("detrend", "OUTPUT")
    return is_residual or (applied is not None and not applied.keeps_base_level())


def _needs_complement(history: History, given: GivenFilter, its_result: bool, already: bool) -> bool:
    """A saved filter gives the regional or the kept part, so a residual went through its complement."""
    if given.path is None and history.filter is not None and its_result:
        return bool(history.filter != given.filter)
    removed = history.recorded("RESULT") in _COMPLEMENTS or history.recorded("COMPLEMENT").lower() in ("true", "1")
    if given.path is None:
        return removed and its_result
    return removed and (its_result or (already and given.filter.keeps_base_level()))


def _is_result(history: History, given: GivenFilter) -> bool:
    """Whether the grid comes from the run that made the filter, or from one that applied that file."""
    if given.path is None:
        return history.filter in (given.filter, Complement(given.filter))
    same_run = all(history.recorded(key) and key in given.made_by for key in ("TOOL", "INPUT")) and all(
        history.recorded(key) in ("", value) for key, value in given.made_by.items()
    )
    # A tool that takes several filters records them as a list.
    applied = history.recorded("FILTER").removeprefix("['").removesuffix("']")
    return same_run or (bool(applied) and Path(applied).resolve() == given.path.resolve())
