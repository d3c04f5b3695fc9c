"""What every job does before and after its own work, whether a tool, the panel or a notebook calls it."""

from __future__ import annotations

import dataclasses
import functools
import inspect
import os
from contextvars import ContextVar
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path
from typing import Any, Callable, TypeVar, cast

from ..base.data_arrays import ArrayLayout, is_labelled
from ..base.errors import InputError, choice_named
from ..base.grid import Grid
from ..base.history import derived_unit, sharpens
from ..base.monitor import WARNINGS, Monitor
from ..base.units import conversion_factor
from ..cleaning.damage.rounding import note_rounding
from ..cleaning.preparation import checked
from ..fourier.edges import Edges
from ..maps.colours import Style
from ..runtime.blas import one_blas_thread

Call = TypeVar("Call", bound=Callable[..., Any])

# Longer lists, such as a filter's taps, stand in a history by their length alone.
_LONGEST_LIST = 8


@dataclass(frozen=True)
class _RunningJob:
    tool: str
    call: str
    source: Grid | None
    chosen: dict[str, float | str]
    settings: dict[str, str]


_running: ContextVar[_RunningJob | None] = ContextVar("running job", default=None)


def job(tool: str, *, unit: str = "") -> Callable[[Call], Call]:
    """Make a function the one job of the tool with this id. It must take the keyword `monitor`.

    If its first argument is a grid, the job warns of a history that does not suit it, and converts the grid to `unit`.
    DataArrays are taken as grids, and returned for them. Each warning is given once. The call and whatever is passed
    to `monitor.chose` go into the history of each grid that the function hands to `named`.

    A job that another one calls does only its own work.
    """

    def decorate(work: Call) -> Call:
        signature = inspect.signature(work)

        @functools.wraps(work)
        def call(*arguments: Any, **options: Any) -> Any:
            if _running.get() is not None:
                return work(*arguments, **options)
            given, chosen = signature.bind(*arguments, **options), cast("dict[str, float | str]", {})
            monitor = _recording(options.get("monitor", WARNINGS), chosen)
            layouts = _make_plain(given.arguments, monitor)
            first = next(iter(signature.parameters))
            source = given.arguments.get(first)
            if isinstance(source, Grid):
                given.arguments[first] = source = _admitted(source, tool, unit, monitor)
                if sharpens(tool) and options.get("check", True):
                    note_rounding(checked(source, False), monitor)
            else:
                source = None
                if first == "grid" and given.arguments.get(first) is not None:
                    raise InputError(
                        f"A grid is needed, not {type(given.arguments[first]).__name__}. Use Grid.from_array(values, "
                        "cell_size), import_grid(path) or an xarray DataArray."
                    )
            settings = _edge_setting(given)
            token = _running.set(_RunningJob(tool, _call_text(work.__name__, given), source, chosen, settings))
            try:
                with one_blas_thread():
                    result = work(*given.args, **{**given.kwargs, "monitor": monitor})
            finally:
                _running.reset(token)
            return _as_data_arrays(result, layouts[0]) if layouts else result

        cast(Any, call).tool = tool
        return cast(Call, call)

    return decorate


def named(
    grid: Grid,
    title: str,
    output: str = "OUTPUT",
    *,
    unit: str = "{0}",
    style: Style | None = None,
    made_from: Grid | None = None,
    tool: str = "",
    filter: Any = None,
    design: Any = None,
) -> Grid:
    """A result of the running job, with its unit and history.

    `title` is short, and says only what this job did; `output` is the tool's name for the result. In `unit`, {0}
    stands for the input's. With no `style`, a residual or a derivative stays one. `made_from` is for a result that
    does not come straight from the job's first argument, and `tool` for one that is another tool's by nature.
    `filter` is the linear filter that gave the result, and `design` whatever shows why it was chosen.
    """
    running = _running.get()
    if running is None:
        raise RuntimeError("Only a job can name a result.")
    source = made_from or running.source or grid
    history = source.history.after(tool or running.tool, output, title)
    steps = history.steps if history.steps[-1:] == (running.call,) and made_from else (*history.steps, running.call)
    history = replace(
        history,
        colours=(style or inherited_style(source)).name,
        steps=steps,
        settings={**running.settings, **history.settings},
        chosen=running.chosen,
        filter=filter,
        design=design,
    )
    return replace(grid, unit=derived_unit(unit, source.unit), history=history)


def inherited_style(grid: Grid) -> Style:
    """Diverging for a residual or a derivative, since filtering leaves it one."""
    return Style.DIVERGING if grid.history.colours == Style.DIVERGING.name else Style.FIELD


def _edge_setting(given: inspect.BoundArguments) -> dict[str, str]:
    """A history that has the setting EDGES is that of a filtered grid, which a fit of bodies must know."""
    if (parameter := given.signature.parameters.get("edges")) is None:
        return {}
    edges = choice_named(Edges, "The treatment of edges", given.arguments.get("edges", parameter.default))
    given.arguments["edges"] = edges
    return {"EDGES": str(edges.value)}


def _recording(monitor: Monitor, chosen: dict[str, float | str]) -> Monitor:
    warned: set[str] = set()

    def warn(message: str) -> None:
        if message not in warned:
            warned.add(message)
            monitor.warn(message)

    def record(name: str, value: float | str, why: str) -> None:
        chosen[name] = _plain_number(value)
        monitor.chose(name, chosen[name], why)

    return replace(monitor, warn=warn, on_choice=record)


def _admitted(grid: Grid, tool: str, unit: str, monitor: Monitor) -> Grid:
    """The grid in the unit that the job needs, once any doubt about its history has been told."""
    grid = grid.identified()
    for doubt in grid.history.doubts(tool):
        monitor.warn(doubt)
    return converted(grid, unit, monitor)


def converted(grid: Grid, unit: str, monitor: Monitor) -> Grid:
    """The grid in this unit, if it states another of the same quantity. Otherwise it is taken as it is."""
    if conversion_factor(grid.unit, unit) in (None, 1):
        return grid
    monitor.info(f"The grid is in {grid.unit}, and is converted to {unit}.")
    return grid.in_unit(unit)


def _plain_number(value: Any) -> Any:
    """An unsigned or narrow numpy number would wrap round in the sums that follow."""
    return value.item() if getattr(value, "shape", None) == () and value.dtype.kind in "biuf" else value


def _make_plain(arguments: dict[str, Any], monitor: Monitor) -> list[ArrayLayout]:
    """Turn DataArrays into grids and numpy numbers into Python's, in place, and return each DataArray's layout."""
    layouts = []
    for name, value in arguments.items():
        arguments[name] = _plain_number(value)
        # A DataArray of one dimension is a profile's distances or values, and is used as it is.
        if is_labelled(arguments[name]) and (name == "grid" or len(value.dims) != 1):
            layouts.append(ArrayLayout.of(value, monitor))
            arguments[name] = Grid.from_layout(layouts[-1])
    return layouts


def _as_data_arrays(result: Any, layout: ArrayLayout) -> Any:
    if isinstance(result, Grid):
        if result.shape != layout.values.shape or result.georeference != layout.place:
            return result.to_xarray()
        return layout.like_the_array(result.values, result.label)
    if isinstance(result, dict):
        return {name: _as_data_arrays(part, layout) for name, part in result.items()}
    if isinstance(result, (tuple, list)):
        return getattr(result, "_make", type(result))(_as_data_arrays(part, layout) for part in result)
    if dataclasses.is_dataclass(result) and not isinstance(result, type):
        parts = {field.name: getattr(result, field.name) for field in dataclasses.fields(result)}
        grids = {name: _as_data_arrays(part, layout) for name, part in parts.items() if isinstance(part, Grid)}
        return replace(result, **grids) if grids else result
    return result


def _call_text(name: str, given: inspect.BoundArguments) -> str:
    """The call as a history gives it: the options that differ from their defaults. netCDF would cut it at an "="."""
    _, *options = given.signature.parameters.values()
    texts = {
        each.name: _value_text(given.arguments[each.name])
        for each in options
        if each.name in given.arguments and each.name != "monitor"
    }
    changed = (each.name for each in options if each.name in texts and texts[each.name] != _value_text(each.default))
    return f"{name}({', '.join(f'{key}: {texts[key]}' for key in changed)})"


def _value_text(value: Any) -> str:
    if isinstance(value, Enum):
        return value.name.lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    # Files stand by their names alone, since a history goes to clients and onto printed maps.
    if isinstance(value, Path) or (isinstance(value, str) and os.path.isfile(value)):
        return Path(value).name
    if isinstance(getattr(value, "source", None), str):
        return Path(value.source).name
    if isinstance(value, Grid):
        return value.history.name or value.history.survey or "a grid"
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        texts = {field: _value_text(getattr(value, field.name)) for field in dataclasses.fields(value) if field.repr}
        changed = (f"{field.name}: {text}" for field, text in texts.items() if text != _value_text(field.default))
        return f"{type(value).__name__}({', '.join(changed)})"
    if hasattr(value, "__len__") and not isinstance(value, str):
        if len(value) > _LONGEST_LIST or getattr(value, "ndim", 1) > 1:
            return f"[{len(value)} values]"
        return f"[{', '.join(map(_value_text, sorted(value) if isinstance(value, (set, frozenset)) else value))}]"
    if isinstance(value, str) and "[" in value:
        # A CRS stands by its name, which is the first text in its WKT.
        return value.split('"')[1] if '"' in value else value
    return "a function" if callable(value) else str(value)
