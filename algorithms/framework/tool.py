"""The base of every Processing tool: form, checks, and one place where errors become messages."""

from __future__ import annotations

import importlib.util
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import CancelledError, InputError
from ...core.io.staging import Staging
from .form import Item
from .run import Run, with_labels
from .text import tr

ICON = str(Path(__file__).parents[2] / "icons" / "fieldsift.svg")


def group_names() -> dict[str, str]:
    """The toolbox sorts groups by name, so the numbers put the main job first."""
    return {
        "optimal": tr("1 Separate and denoise"),
        "spectra": tr("2 Spectra and filter design"),
        "transforms": tr("3 Transforms"),
        "filters": tr("4 Wavelength and strike filters"),
        "classical": tr("5 Classical and saved filters"),
        "depths": tr("6 Depths and structures"),
        "profiles": tr("6 Profiles"),
        "modelling": tr("7 Body modelling"),
        "soundings": tr("8 Resistivity soundings"),
        "grids": tr("9 Import and prepare grids"),
    }


def missing_packages() -> str:
    """How to install what this QGIS lacks, or nothing if it lacks nothing."""
    missing = [name for name in ("numpy", "scipy") if importlib.util.find_spec(name) is None]
    if not missing:
        return ""
    return tr(
        "FieldSift needs the Python package {0}, which this QGIS lacks. On Windows, run 'python -m pip install {0}' in "
        "the OSGeo4W Shell. On Debian or Ubuntu, run 'sudo apt install python3-{0}'. On macOS, run 'python3 -m pip "
        "install {0}' with the python3 inside QGIS.app/Contents/MacOS. Then restart QGIS."
    ).format(missing[-1])


class Tool(QgsProcessingAlgorithm):
    """A subclass gives `tool_id`, `group_id`, `displayName`, `keywords`, `explanation`, `form` and `execute`.

    It imports `core` inside `execute`, so that QGIS starts quickly and the plugin loads without scipy.
    """

    tool_id: ClassVar[str]
    group_id: ClassVar[str]

    def keywords(self) -> str:
        """Search tags, separated by commas."""
        raise NotImplementedError

    def explanation(self) -> list[str]:
        """Paragraphs of help: when to use the tool, and what its outputs mean."""
        raise NotImplementedError

    def form(self) -> list[Item]:
        raise NotImplementedError

    def notes(self) -> list[str]:
        """Help that a family of tools shares."""
        return []

    def check(self, run: Run) -> None:
        """Refuse, before any file is read, values that do not go together."""

    def execute(self, run: Run) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.tool_id

    def groupId(self) -> str:
        return self.group_id

    def group(self) -> str:
        return group_names()[self.group_id]

    def tags(self) -> list[str]:
        own = [tag.strip() for tag in self.keywords().split(",")]
        synonyms = {
            tr("gravity"): tr("bouguer,free-air,potential field"),
            tr("magnetic"): tr("aeromagnetic,magnetometer"),
            tr("fft"): tr("fourier,wavenumber,frequency"),
            tr("low-pass"): tr("lowpass"),
            tr("high-pass"): tr("highpass"),
            tr("band-pass"): tr("bandpass"),
            tr("edges"): tr("edge detection"),
            tr("continuation"): tr("continue"),
        }
        return list(dict.fromkeys(own + [word for tag in own if tag in synonyms for word in synonyms[tag].split(",")]))

    def shortHelpString(self) -> str:
        hints = [f"<b>{item.description()}.</b> {item.help()}" for item in self.parameterDefinitions() if item.help()]
        return "\n\n".join([*self.explanation(), *self.notes(), *hints])

    def shortDescription(self) -> str:
        return self.explanation()[0].partition(". ")[0].rstrip(".") + "."

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for item in self.form():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                if item.name() == "REPORT":
                    # The Results Viewer lists reports by this label.
                    item.setDescription(tr("Report: {0}").format(self.tool_id))
                self.addParameter(item)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """QGIS says only that a value is incorrect; this says why."""
        run = Run(self, parameters, context, QgsProcessingFeedback(), Staging())
        try:
            run.check_values()
            self.check(run)
        except InputError as error:
            return False, with_labels(self, str(error))
        return True, ""

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            return self._process(parameters, context, feedback or QgsProcessingFeedback())
        except InputError as error:
            message = with_labels(self, str(error))
        except CancelledError:
            message = tr("Cancelled. Nothing was written.")
        except MemoryError:
            message = tr("The machine ran out of memory. Close other programs, or use a smaller input.")
        except OSError as error:
            message = tr("A file could not be read or written: {0}").format(error)
        # Raised out here so that QGIS shows the message alone, with no chain of tracebacks.
        raise QgsProcessingException(message)

    def _process(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if advice := missing_packages():
            raise InputError(advice)
        with Staging() as staging:
            run = Run(self, parameters, context, feedback, staging)
            run.check_values()
            self.check(run)
            run.reserve_outputs()
            self.execute(run)
            run.monitor.advance(1.0)
        return run.results
