"""Writes docs/tools.md from the tools' own forms and help, and docs/core.md."""

from __future__ import annotations

from itertools import groupby
from pathlib import Path

from qgis.core import QgsProcessingProvider

from ..algorithms.data.grids import conventions
from ..algorithms.framework.form import Item
from ..algorithms.framework.help_page import TOPICS
from ..algorithms.framework.tool import Tool
from .core_reference import CORE_PAGE, core_reference
from .headless import loaded_plugin, running_qgis

PAGE = Path(__file__).parents[1] / "docs" / "tools.md"
_SHARED = ("BAND", "EDGES", "UNITS", "CHECK", "SHEET", "ENCODING", "DECIMAL")
_KINDS = {"rasterDestination": "grid", "sink": "table or layer", "fileDestination": "file"}
_HEADER = ["| Name | Meaning | Default |", "|---|---|---|"]


def reference(provider: QgsProcessingProvider) -> str:
    tools = sorted((t for t in provider.algorithms() if isinstance(t, Tool)), key=lambda t: (t.group(), t.name()))
    groups = [(group, list(members)) for group, members in groupby(tools, Tool.group)]
    lines = ["# Tool reference", "", "<!-- Generated: scripts/python -m fieldsift.scripts.reference -->", ""]
    lines += [
        "Run a tool as `qgis_process run fieldsift:ID -- NAME=VALUE ...`, giving choices by number.",
        conventions(),
    ]
    lines += ["", "| Group | Tools |", "|---|---|"]
    lines += [f"| {group} | {', '.join(f'[{t.name()}](#{t.name()})' for t in members)} |" for group, members in groups]
    shared = [next(found for t in tools if (found := t.parameterDefinition(name))) for name in _SHARED]
    lines += ["", "## Parameters that many tools share", "", *_HEADER, *map(_parameter, shared)]
    for group, members in groups:
        lines += ["", f"## {group}"]
        for tool in members:
            lines += _section(tool)
    return "\n".join(lines) + "\n"


def _section(tool: Tool) -> list[str]:
    topic = TOPICS[tool.name()]
    lines = [
        "",
        f"### {tool.name()}",
        "",
        f"**{tool.displayName()}.** " + "\n\n".join(tool.explanation()),
        "",
        f"[Method and limits]({topic.page}.md)",
        "",
        f"![](pictures/{topic.picture}.png)",
        "",
        *_HEADER,
    ]
    lines += [_parameter(item) for item in tool.parameterDefinitions() if item.name() not in _SHARED]
    if shared := [f"`{name}`" for name in _SHARED if tool.parameterDefinition(name)]:
        lines += ["", f"Also takes {', '.join(shared)}."]
    if numbers := [f"`{o.name()}`: {o.description()}" for o in tool.outputDefinitions() if o.type() == "outputNumber"]:
        lines += ["", f"Numbers returned. {'; '.join(numbers)}."]
    return lines


def _parameter(item: Item) -> str:
    meaning, default = item.description(), item.defaultValue()
    if item.type() == "enum":
        meaning += ": " + "; ".join(f"{number} {option}" for number, option in enumerate(item.options()))
    if item.isDestination():
        meaning = f"Output {_KINDS[item.type()]}: {meaning}"
    elif item.flags() & item.Flag.FlagAdvanced:
        meaning += " (advanced)"
    if item.help():
        meaning += f". {item.help()}"
    if default is None:
        default = "empty" if item.flags() & item.Flag.FlagOptional else "required"
    return f"| `{item.name()}` | {meaning} | {f'{default:g}' if isinstance(default, float) else default} |"


if __name__ == "__main__":
    CORE_PAGE.write_text(core_reference(), encoding="utf-8")
    with running_qgis(), loaded_plugin() as loaded:
        PAGE.write_text(reference(loaded), encoding="utf-8")
