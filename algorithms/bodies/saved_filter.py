"""The saved filter that a model passes through, and whether the grid has already been through it."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..display.styles import Style
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.fourier.filters.base import Filter

_COMPLEMENTS = ("RESIDUAL", "REMOVED")
_MODELLING_TOOLS = ("fieldsift:forwardmodel", "fieldsift:fitbodies")
_DETECTED, _UNFILTERED, _FILTERED = range(3)


def filter_options(label: str) -> list[form.Item]:
    """FILTER and COMPLEMENT."""
    return [
        form.file("FILTER", label, tr("FieldSift filters (*.json)"), optional=True),
        *form.advanced(form.flag("COMPLEMENT", tr("Use what the filter removes (the residual)"))),
    ]


def grid_state_option() -> form.Item:
    states = [
        tr("Detected from its metadata"),
        tr("No: filter the grid and the model"),
        tr("Yes: filter the model only"),
    ]
    return form.choice("FILTERED", tr("Has the grid been through this filter?"), states)


def chosen_filter(run: Run) -> Filter | None:
    from ...core.fourier.filters.base import Complement
    from ...core.fourier.filters.storage import load_filter

    if not run.given("FILTER"):
        return None
    saved = load_filter(run.text("FILTER"))
    return Complement(saved) if run.flag("COMPLEMENT") else saved


def filter_for_fit(run: Run) -> tuple[Filter | None, bool]:
    """The filter, and whether INPUT is already its result."""
    from ...core.base.errors import InputError
    from ...core.fourier.filters.base import Complement
    from ...core.fourier.filters.storage import read_filter_file
    from ...core.fourier.trend import Plane

    history, state = run.source.settings, run.integer("FILTERED")
    was_filtered = "FILTER" in history if history.get("TOOL") in _MODELLING_TOOLS else "EDGES" in history
    if not run.given("FILTER"):
        if state == _FILTERED:
            raise InputError(tr("The grid is said to be filtered already. Give the saved filter (FILTER) too."))
        if was_filtered:
            run.monitor.warn(
                tr(
                    "The grid is a result of {0}. Give that run's saved filter (FILTER), or the depths and sizes will "
                    "be wrong."
                ).format(history["TOOL"])
            )
        return None, False
    saved, made_by = read_filter_file(run.text("FILTER"))
    its_result = state != _UNFILTERED and _is_result(history, made_by, run.text("FILTER"))
    removed = history.get("RESULT") in _COMPLEMENTS or history.get("COMPLEMENT", "").lower() in ("true", "1")
    already = its_result or state == _FILTERED
    is_low_pass = bool(saved.on_plane(Plane(1.0)).level)
    complement = run.flag("COMPLEMENT") or (removed and (its_result or (already and is_low_pass)))
    if state == _DETECTED and was_filtered and not its_result:
        run.monitor.warn(
            tr(
                "The grid is a result of {0}, but not of the run that saved this filter, so it is filtered again. If "
                "the filter is the same, say that the grid has been through it (FILTERED)."
            ).format(history["TOOL"])
        )
    why = tr("only the model is filtered") if already else tr("the grid and the model are both filtered")
    run.chose("FILTERED", _FILTERED if already else _UNFILTERED, why)
    run.chose("COMPLEMENT", str(complement))
    return Complement(saved) if complement else saved, already


def model_style(run: Run, applied: Filter | None) -> Style:
    """Diverging if what is fitted varies about zero, as a residual or a derivative does."""
    from ...core.fourier.trend import Plane

    history = run.source.settings
    result = history.get("RESULT")
    is_residual = result in _COMPLEMENTS or (history.get("TOOL"), result) == ("fieldsift:detrend", "OUTPUT")
    loses_level = applied is not None and not applied.on_plane(Plane(1.0)).level
    return Style.DIVERGING if is_residual or loses_level else Style.FIELD


def _is_result(history: Mapping[str, str], made_by: Mapping[str, Any], path: str) -> bool:
    """Whether the grid comes from the run that saved the filter, or from one that applied that file."""
    same_run = {"TOOL", "INPUT"} <= history.keys() & made_by.keys() and all(
        history.get(key, value) == value for key, value in made_by.items()
    )
    # A tool that takes several filters records them as a list.
    applied = history.get("FILTER", "").removeprefix("['").removesuffix("']")
    return same_run or (bool(applied) and Path(applied).resolve() == Path(path).resolve())
