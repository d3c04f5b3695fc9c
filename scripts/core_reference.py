"""Writes docs/core.md from the public names' own signatures and docstrings."""

from __future__ import annotations

import inspect
import re
from enum import Enum
from pathlib import Path
from typing import Any

from .. import core

CORE_PAGE = Path(__file__).parents[1] / "docs" / "core.md"
SHARED_PARAMETERS = {
    "edges": "What lies beyond the grid: `Edges.PREDICTED` (the default), `MIRRORED` or `PERIODIC`",
    "check": "Whether to look for fill values, spikes and other damage first; on by default",
    "monitor": "Takes progress, choices and warnings. `Monitor(info=print, warn=print)` shows what the tools log.",
}
# Where a call says just this of a parameter, the page says it once.
_USUAL = {
    "grid": "The field, in any unit.",
    "inclination, declination": "Of the main field (degrees down, and east of true north).",
}
_INTRODUCTION = """# The core, for notebooks

<!-- Generated: scripts/python -m fieldsift.scripts.reference -->

`pip install .` in a checkout gives `fieldsift.core`. The names on this page are public, and keep working in every
later release; so do the filter classes in `core.filters`, and `core.io.tables`, `core.edges` and `core.bodies`. The
[page on notebooks](notebooks.md#in-a-notebook) has an example, and the [bibliography](bibliography.md) the sources.

Lengths are metres, azimuths are degrees clockwise from the map's north, z points down, and k is the radial wavenumber
in radians per metre. Doubts about a result arrive as a `FieldSiftWarning`, and bad input raises `InputError`.

A call that is given an xarray DataArray returns its grids as DataArrays. Coordinates may rise or fall, in either
order of dimensions. They are found by name (easting, x, longitude and so on), and are metres unless their name, their
`units` or a `spatial_ref` says otherwise. A bare x and y that look like degrees are taken as such, with a warning.
A `_FillValue`, `scale_factor` or `add_offset` that is still among the attributes is applied. A choice such as `edges`
may be given by its name: `edges="mirrored"`.
"""


def core_reference() -> str:
    lines = [_INTRODUCTION, "| Many calls also take | Meaning |", "|---|---|"]
    lines += [f"| `{name}` | {meaning} |" for name, meaning in (_USUAL | SHARED_PARAMETERS).items()]
    for heading, homes in core.PUBLIC.items():
        lines += ["", f"## {heading}"]
        for name in " ".join(homes.values()).split():
            lines += ["", f"### {name}", "", *_entry(name, getattr(core, name))]
    return "\n".join(lines) + "\n"


def _entry(name: str, public: Any) -> list[str]:
    text = _markdown(inspect.cleandoc(public.__doc__ or ""))
    if not inspect.isclass(public):
        return [f"`{_signature(name, public)}`", "", text]
    if issubclass(public, Enum):
        return [", ".join(f"`{member}`" for member in public.__members__)]
    if issubclass(public, Exception):
        return [text]
    members = {key: getattr(public, key) for key in vars(public) if not key.startswith("_")}
    methods = [
        f"- `{_signature(key, member) if callable(member) else key}`: {member.__doc__.splitlines()[0]}"
        for key, member in members.items()
        if (inspect.isroutine(member) or isinstance(member, property)) and member.__doc__ and key in _own(public)
    ]
    return [f"`{_signature(name, public)}`", "", text, *([""] * bool(methods)), *methods]


def _own(public: type) -> set[str]:
    """Its methods and properties, as against its fields' defaults."""
    return set(vars(public)) - set(getattr(public, "__annotations__", ()))


def _signature(name: str, public: Any) -> str:
    words: list[str] = []
    for key, parameter in inspect.signature(public).parameters.items():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        is_plain = isinstance(parameter.default, (type(None), str, float, int, tuple))
        default = f"={parameter.default!r}" if is_plain and not isinstance(parameter.default, Enum) else "=..."
        key = "**" * (parameter.kind is parameter.VAR_KEYWORD) + key
        words += [key + (default if parameter.default is not parameter.empty else "")] * (key != "self")
    return f"{name}({', '.join(words)})"


def _markdown(docstring: str) -> str:
    text, *sections = re.split(r"\n\n(\w+)\n-+\n", docstring)
    for title, body in zip(sections[::2], sections[1::2]):
        rows = ""
        for names, meaning in re.findall(r"^(\S.*)\n((?:    .*\n?)+)", body, re.MULTILINE):
            name, said = names.partition(" : ")[0], " ".join(meaning.split())
            if said != _USUAL.get(name):
                rows += f"\n- `{name}`: {said}"
        text += f"\n\n{title}:\n{rows}" if rows else ""
    return text
