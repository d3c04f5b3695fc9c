"""Messages name parameters by their ids. People at a dialog know them only by their labels."""

from __future__ import annotations

import re

from qgis.core import QgsApplication, QgsProcessingAlgorithm

from .text import from_core, tr

# Text in quotes is the user's own, and so is a word that is part of a path.
_QUOTE_OR_ID = re.compile(r"(?<!\w)'[^']*'(?!\w)|(?<![\w/\\.-])(?P<id>[A-Z][A-Z0-9_]+)(?![\w/\\-]|\.\w)", re.ASCII)
# These are ordinary words too, and mean the parameter only in brackets.
_ALSO_WORDS = ("CRS", "RTP")
_BRACKETS = ("(", "\N{FULLWIDTH LEFT PARENTHESIS}")


def has_dialogs() -> bool:
    return QgsApplication.platform() == "desktop"


def short_label(label: str) -> str:
    return re.sub(r"\s*[(\uff08][^()\uff08\uff09]*[)\uff09]$", "", label)


def by_labels(tool: QgsProcessingAlgorithm, message: str) -> str:
    """A message in the user's language, with each parameter's label, and each tool's title, in place of its id."""
    message = from_core(message)

    def labelled(match: re.Match[str]) -> str:
        item = tool.parameterDefinition(match["id"]) if match["id"] else None
        if item is None or (item.name() in _ALSO_WORDS and not message[: match.start()].endswith(_BRACKETS)):
            return match[0]
        return f"'{short_label(item.description())}'"

    def titled(match: re.Match[str]) -> str:
        other = QgsApplication.processingRegistry().algorithmById(f"fieldsift:{match[2]}")
        return match[0] if other is None else f"{match[1]} '{other.displayName()}'"

    message = re.sub(rf"([Tt]he tool|{re.escape(tr('the tool'))}) ([a-z]+)", titled, message)
    for item in tool.parameterDefinitions():
        message = message.replace(f"'{item.description()}' ({item.name()})", f"'{item.description()}'")
    message = _QUOTE_OR_ID.sub(labelled, message)
    for item in tool.parameterDefinitions():
        label = re.escape(short_label(item.description()))
        message = re.sub(rf"(?i)({label}) ?[(\uff08]'{label}'[)\uff09]", r"\1", message)
    return message


def with_labels(tool: QgsProcessingAlgorithm, message: str) -> str:
    """By labels on the desktop. A script or a shell needs the ids, so there the labels follow."""
    if has_dialogs():
        return by_labels(tool, message)
    message = from_core(message)
    named = (tool.parameterDefinition(word) for word in dict.fromkeys(filter(None, _QUOTE_OR_ID.findall(message))))
    labels = [f"{item.name()}: {item.description()}" for item in named if item and item.description() not in message]
    return f"{message} [{'; '.join(labels)}]" if labels else message


def setting_label(tool: QgsProcessingAlgorithm, name: str) -> str:
    item = tool.parameterDefinition(name) or tool.outputDefinition(name)
    if item is not None:
        return str(item.description())
    return {"TOOL": tr("Tool"), "VERSION": tr("Version")}.get(name) or from_core(name.replace("_", " ").capitalize())
