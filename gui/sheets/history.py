"""How a sheet's grids were made, in words for its foot."""

from __future__ import annotations

import re
from os.path import commonprefix

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsRasterLayer

from ... import core
from ...algorithms.framework.labels import short_label
from ...algorithms.framework.text import from_core, is_translated, tr
from ...core.base.history import History
from ...core.base.labels import GridLabel
from ..reading import shown_band

# Settings that say nothing about the result's values.
_ROUTINE = ("BAND", "CHECK", "MEMORY", "UNITS")


def label_of(layer: QgsRasterLayer) -> GridLabel:
    from ...core.io.grids.labels import read_label

    return read_label(layer.source(), shown_band(layer))


def history_of(layer: QgsRasterLayer) -> History:
    return History.of(label_of(layer), layer.name())


def processing_text(grids: list[QgsRasterLayer]) -> list[str]:
    """A paragraph for each grid. Grids that were made alike share one."""
    alike: dict[str, list[str]] = {}
    for grid in grids:
        alike.setdefault(_processing(history_of(grid)), []).append(grid.name())
    if len(alike) == 1:
        return list(alike)
    shared = commonprefix(list(alike)).rpartition(". ")[0]
    own = [f"{', '.join(names)}: {text[len(shared) :].lstrip('. ')}" for text, names in alike.items()]
    return [f"{shared}.", *own] if shared else own


def _processing(history: History) -> str:
    tool = QgsApplication.processingRegistry().algorithmById(f"fieldsift:{history.tool}")
    if not (history.steps or history.treatments or history.tool):
        return tr("The file records no processing.")
    if history.steps:
        steps = [_step(call) for call in history.steps]
    else:
        # Release 1.1.0 recorded only the last tool, and what the grid had become.
        steps = [from_core(each.value.capitalize()) for each in history.treatments]
        steps += [] if tool is None else [tr("Last tool: {0}").format(tool.displayName())]
    numbered = [f"{number}: {step}" for number, step in enumerate(steps, 1)]
    source = tr("From {0}").format(history.survey)
    return ". ".join([source, *numbered, *_settings(history, tool)]) + "."


def _step(call: str) -> str:
    """'upward_continuation(height: 200)' as 'Upward continuation (height 200)'."""
    name, _, options = call.removesuffix(")").partition("(")
    options = re.sub(r"(\w+): ", lambda found: found[1].replace("_", " ") + " ", options)
    return _job_title(name) + (f" ({options})" if options else "")


def _job_title(name: str) -> str:
    """A history is kept in English. Another language has the titles of the tools."""
    tool_id = getattr(getattr(core, name, None), "tool", "") if is_translated() else ""
    tool = QgsApplication.processingRegistry().algorithmById(f"fieldsift:{tool_id}")
    return name.replace("_", " ").capitalize() if tool is None else str(tool.displayName())


def _settings(history: History, tool: QgsProcessingAlgorithm | None) -> list[str]:
    """The numbers that the last tool used, as its form words them. A file of 1.1.0 has its parameters instead."""
    if tool is None:
        return []
    items = [each for each in tool.outputDefinitions() if each.type() == "outputNumber"]
    if not history.steps:
        given = (each for each in tool.parameterDefinitions() if each.type() == "number")
        items += [
            each for each in given if each.name() not in _ROUTINE and f"{each.name()}_USED" not in history.settings
        ]
    texts = []
    for item in items:
        try:
            value = float(history.recorded(item.name()))
        except ValueError:
            continue
        unit = re.search(r"[(\uff08]([^;\uff1b()]+)[^()]*[)\uff09]$", item.description())
        number = f"{value:,.0f}" if 1000 <= abs(value) < 1e9 else f"{value:.4g}"
        has_unit = unit is not None and " " not in unit[1]
        texts.append(f"{short_label(item.description())}: {number}" + (f" {unit[1]}" if unit and has_unit else ""))
    return ["; ".join(texts)] if texts else []
