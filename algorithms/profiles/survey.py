"""A survey as the profile tools see it, and the loop over its lines."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Callable, TypeVar

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.monitor import Monitor
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.grid import Array
    from ...core.profiles.survey import Line

T = TypeVar("T")
U = TypeVar("U")


@dataclass(frozen=True, eq=False)
class ProfileSurvey:
    """A distance in metres and a reading for each row. `attributes` fetches the columns to be written back."""

    name: str
    quantity: str
    distance: Array
    value: Array
    lines: list[Line]
    attributes: Callable[[], list[tuple[str, list[object]]]]
    points: Array | None = None
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)


def for_each_line(inputs: dict[Line, T], work: Callable[[T, Monitor], U], monitor: Monitor) -> dict[Line, U]:
    """Do the work on every line. One that cannot be done is left out with a warning, unless none can."""
    results, failures = {}, []
    for index, (line, given) in enumerate(inputs.items()):
        own = _named(monitor.part(index / len(inputs), (index + 1) / len(inputs)), line)
        own.advance(0)
        try:
            results[line] = work(given, own)
        except InputError as error:
            failures.append(about(line, str(error)))
    if not results:
        others = " " + tr("None of the {0:,} lines can be used; check the line column (LINE).").format(len(inputs))
        raise InputError(failures[0] + (others if len(inputs) > 1 else ""))
    for failure in failures:
        monitor.warn(tr("{0} This line is left without results.").format(failure))
    return results


def about(line: Line, message: str) -> str:
    return tr("Line '{0}': {1}").format(line.name, message) if line.name else message


def _named(monitor: Monitor, line: Line) -> Monitor:
    return replace(
        monitor, info=lambda text: monitor.info(about(line, text)), warn=lambda text: monitor.warn(about(line, text))
    )


def distinct_names(names: Iterable[str]) -> list[str]:
    """Column names that differ even to a format that ignores case: a repeat gets _2, _3 and so on."""
    result: dict[str, str] = {}
    for name in names:
        candidate, number = name, 1
        while candidate.casefold() in result:
            number += 1
            candidate = f"{name}_{number}"
        result[candidate.casefold()] = candidate
    return list(result.values())
