"""One run of a tool: its parameter values, its log, and its outputs."""

from __future__ import annotations

import math
import uuid
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ... import __version__
from ...core.base.errors import InputError
from ...core.base.history import History
from ...core.base.monitor import Monitor, choice_text
from ...core.io.staging import Staging
from .form import UNBOUNDED, Item
from .labels import has_dialogs, setting_label, with_labels
from .outputs.destinations import Destination, reserve
from .text import from_core, tr
from .values import plain_parameters, plain_value


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value.isNull())


class Run:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        staging: Staging,
    ) -> None:
        self.tool, self.parameters, self.context = tool, plain_parameters(tool, parameters), context
        self.results: dict[str, Any] = {}
        self.warnings: list[str] = []
        # The history and the unit of the main input, once it has been read.
        self.source, self.unit = History(), ""
        self.stamp = uuid.uuid4().hex
        self.progress = 0.0
        self.monitor = Monitor(self._inform, self._warn, self._advance, feedback.isCanceled, self._on_choice)
        self._feedback, self._staging = feedback, staging
        self._chosen: dict[str, str] = {}
        self.destinations: dict[str, Destination] = {}

    def _advance(self, done: float) -> None:
        self.progress = done
        self._feedback.setProgress(100 * done)

    def _inform(self, message: str) -> None:
        self._feedback.pushInfo(from_core(message))

    def _warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            self._feedback.pushWarning(with_labels(self.tool, message))

    def raw(self, name: str) -> Any:
        """A parameter's value as given, or its default; None if it is empty."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = plain_value(
                value.value(self.context.expressionContext())[0], self.tool.parameterDefinition(name).type()
            )
        for candidate in (value, self.tool.parameterDefinition(name).defaultValue()):
            if (
                not is_null(candidate)
                and not (isinstance(candidate, str) and not candidate.strip())
                and not (isinstance(candidate, list) and not candidate)
            ):
                return candidate
        return None

    def given(self, name: str) -> bool:
        """Whether the tool has this parameter, and it is not empty."""
        return self.tool.parameterDefinition(name) is not None and self.raw(name) is not None

    def optional_number(self, name: str) -> float | None:
        return None if self.raw(name) is None else self.number(name)

    def number(self, name: str) -> float:
        return float(self.raw(name))

    def optional_integer(self, name: str) -> int | None:
        return None if self.raw(name) is None else self.integer(name)

    def integer(self, name: str) -> int:
        """A whole number, a band, or the position of a choice."""
        return round(self.number(name))

    def flag(self, name: str) -> bool:
        return self.given(name) and self.tool.parameterAsBoolean({name: self.raw(name)}, name, self.context)

    def text(self, name: str) -> str:
        """A text, a field name or a file path; empty if there is none."""
        return (
            ""
            if self.raw(name) is None
            else self.tool.parameterAsString({name: self.raw(name)}, name, self.context).strip()
        )

    def files(self, name: str) -> list[str]:
        """The paths in a list of files."""
        return [] if self.raw(name) is None else self.tool.parameterAsFileList(self.parameters, name, self.context)

    def check_values(self) -> None:
        for definition in self.tool.parameterDefinitions():
            value, label = self.raw(definition.name()), f"'{definition.description()}' ({definition.name()})"
            if value is None:
                if not definition.flags() & definition.Flag.FlagOptional:
                    raise InputError(tr("{0} is required.").format(label))
            elif definition.type() in ("number", "enum", "band"):
                _check_number(definition, value, label)

    def chose(self, name: str, value: float | str, why: str = "") -> None:
        """Log a value that the tool chose, and record it with the outputs."""
        self._chosen[name] = str(value)
        label = setting_label(self.tool, name) if has_dialogs() else name
        self._feedback.pushInfo(
            choice_text(label, from_core(value) if isinstance(value, str) else value, from_core(why))
        )

    def _on_choice(self, name: str, value: float | str, why: str) -> None:
        """What a job chose is also an output, if the form declares a number of that name."""
        output = self.tool.outputDefinition(name)
        if output is not None and output.type() == "outputNumber" and not isinstance(value, str):
            self.results[name] = value
        self.chose(name, value, why)

    def output_number(self, name: str, value: float, why: str = "") -> None:
        """As `chose`, for a number that a model can pass on."""
        self.results[name] = value if isinstance(value, int) else float(value)
        self.chose(name, self.results[name], why)

    def settings(self) -> dict[str, str]:
        """The tool, its version and every parameter, whether given, default or chosen."""
        settings = {"TOOL": f"fieldsift:{self.tool.name()}", "VERSION": __version__}
        for definition in self.tool.parameterDefinitions():
            value = self.raw(definition.name())
            if value is not None and not definition.isDestination():
                if definition.type() == "enum":
                    value = self.integer(definition.name())
                elif definition.type() in ("raster", "source") and isinstance(value, str):
                    value = QgsProcessingUtils.mapLayerFromString(value, self.context, False) or value
                shown = value.publicSource() if isinstance(value, QgsMapLayer) else value
                plain = isinstance(shown, (str, int, float, list))
                settings[definition.name()] = (
                    str(shown) if plain else definition.valueAsPythonString(value, self.context)
                )
        return {**settings, **self._chosen}

    def reserve_outputs(self) -> None:
        """Settle every output's path and prove it writable, before any work is done."""
        self.destinations = reserve(self, self._staging)

    def wants(self, name: str) -> bool:
        """Whether the user asked for an output."""
        return self.given(name)

    def grid_outputs(self) -> list[Destination]:
        return [each for each in self.destinations.values() if each.kind == "rasterDestination"]

    def writes_file(self, name: str) -> bool:
        return name in self.destinations

    def leave_unloaded(self, names: Iterable[str]) -> None:
        """Take these outputs off the list of layers that QGIS will load."""
        loading = self.context.layersToLoadOnCompletion()
        if left := {self.destinations[name].result for name in names if name in self.destinations} & loading.keys():
            self.context.setLayersToLoadOnCompletion({path: loading[path] for path in loading if path not in left})

    def output_path(self, name: str) -> Path:
        """Where to write an output. It moves to the user's path when the whole run has succeeded."""
        self.results[name] = self.destinations[name].result
        return self.destinations[name].staged(self._staging)


def _check_number(definition: Item, value: Any, label: str) -> None:
    if definition.type() == "enum":
        lowest, highest, whole = 0.0, len(definition.options()) - 1.0, True
    elif definition.type() == "band":
        lowest, highest, whole = 1.0, UNBOUNDED, True
    else:
        lowest, highest, whole = (
            definition.minimum(),
            definition.maximum(),
            definition.dataType() == definition.Type.Integer,
        )
    try:
        number = float(value)
    except (TypeError, ValueError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(tr("{0} must be a number, written with a decimal point, not '{1}'.").format(label, value))
    if whole and number % 1:
        raise InputError(tr("{0} must be a whole number, not {1:g}.").format(label, number))
    if number < lowest and highest >= 2**31 - 1:
        raise InputError(tr("{0} must be at least {1:g}, not {2:g}.").format(label, lowest, number))
    if not lowest <= number <= highest:
        raise InputError(tr("{0} must be from {1:g} to {2:g}, not {3:g}.").format(label, lowest, highest, number))
