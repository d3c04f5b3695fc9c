"""Writes docs/tools.md from the tools' own forms and help, and docs/core.md."""

from __future__ import annotations

from collections import Counter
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
# An advanced parameter that this many tools word alike is described once.
_MANY_TOOLS = 3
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
    shared = _shared_rows(tools)
    lines += ["", "## Parameters that many tools share", "", *_HEADER, *sorted(shared)]
    for group, members in groups:
        lines += ["", f"## {group}"]
        for tool in members:
            lines += _section(tool, shared)
    return "\n".join(lines) + "\n"


def _shared_rows(tools: list[Tool]) -> set[str]:
    """Of the wordings of one name, only the commonest, so that the name finds its row."""
    every = (item for tool in tools for item in tool.parameterDefinitions())
    items = (item for item in every if item.flags() & item.Flag.FlagAdvanced or item.name() == "BAND")
    counts = Counter((item.name(), _parameter(item)) for item in items)
    commonest = {name: row for (name, row), count in reversed(counts.most_common()) if count >= _MANY_TOOLS}
    return set(commonest.values())


def _section(tool: Tool, shared_rows: set[str]) -> list[str]:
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
    ]
    rows = {item.name(): _parameter(item) for item in tool.parameterDefinitions()}
    if own := [row for row in rows.values() if row not in shared_rows]:
        lines += [*_HEADER, *own, ""]
    if shared := [f"`{name}`" for name, row in rows.items() if row in shared_rows]:
        lines += [f"[Shared parameters](tools.md#parameters-that-many-tools-share): {', '.join(shared)}.", ""]
    if numbers := [f"`{o.name()}`: {o.description()}" for o in tool.outputDefinitions() if o.type() == "outputNumber"]:
        lines += [f"Numbers returned. {'; '.join(numbers)}.", ""]
    return lines[:-1]


def _parameter(item: Item) -> str:
    meaning, default = item.description(), item.defaultValue()
    if item.type() == "enum":
        meaning += ": " + "; ".join(f"{number} {option}" for number, option in enumerate(item.options()))
    if item.isDestination():
        meaning = f"Output {_KINDS[item.type()]}" + ("" if item.name() == "REPORT" else f": {meaning}")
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
