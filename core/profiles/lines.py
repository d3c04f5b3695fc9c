"""The lines of a survey, and the loop over them. Forms import this, so it needs no numpy."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Callable, TypeVar

from ..base.errors import InputError
from ..base.monitor import Monitor

if TYPE_CHECKING:
    from ..base.lattice import Array

T = TypeVar("T")
U = TypeVar("U")
# A line, or just its name.
Key = TypeVar("Key", bound="Line | str")


@dataclass(frozen=True, eq=False)
class Line:
    """Some of a survey's rows. `name` is empty if the survey is one unnamed line."""

    name: str
    rows: Array


def for_each_line(inputs: Mapping[Key, T], work: Callable[[T, Monitor], U], monitor: Monitor) -> dict[Key, U]:
    """Do the work on every line. One that cannot be done is left out with a warning, unless none can."""
    if not inputs:
        raise InputError("There are no lines to work on.")
    results, failures = {}, []
    for index, (line, given) in enumerate(inputs.items()):
        own = _named(monitor.part(index / len(inputs), (index + 1) / len(inputs)), line)
        own.advance(0)
        try:
            results[line] = work(given, own)
        except InputError as error:
            failures.append(about(line, str(error)))
    if not results:
        others = f" None of the {len(inputs):,} lines can be used; check the line column (LINE)."
        raise InputError(failures[0] + (others if len(inputs) > 1 else ""))
    for failure in failures:
        monitor.warn(f"{failure} This line is left without results.")
    return results


def about(line: Line | str, message: str) -> str:
    name = line if isinstance(line, str) else line.name
    return f"Line '{name}': {message}" if name else message


def _named(monitor: Monitor, line: Line | str) -> Monitor:
    return replace(
        monitor, info=lambda text: monitor.info(about(line, text)), warn=lambda text: monitor.warn(about(line, text))
    )
