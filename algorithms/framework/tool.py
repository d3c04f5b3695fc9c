"""The base of every Processing tool: form, checks, and one place where errors become messages."""

from __future__ import annotations

import importlib.util
import sys
from contextlib import AbstractContextManager, nullcontext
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

from ...core.base.errors import CancelledError, InputError
from ...core.io.staging import Staging
from ...core.runtime.blas import one_blas_thread
from .form import Item
from .help_page import help_url
from .labels import with_labels
from .outputs.open_layers import reopen_layers
from .outputs.temporary import note_temporary_files
from .run import Run
from .text import tr
from .threads import on_deep_stack

ICON = str(Path(__file__).parents[2] / "icons" / "fieldsift.svg")
# Inside QGIS, pip needs no python3 program, and numpy can be held at the version that GDAL was built for.
PIP_LINE = (
    "import numpy, pip; pip.main(['install', '--user', '--only-binary=:all:', '{0}', 'numpy==' + numpy.__version__])"
)


def group_names() -> dict[str, str]:
    """The toolbox sorts groups by name, so the numbers put the everyday tools first and the rare ones last."""
    return {
        "everyday": tr("1 Everyday"),
        "workflows": tr("2 Workflows"),
        "transforms": tr("3 Transforms and edge maps"),
        "filters": tr("4 Clean and filter"),
        "depths": tr("5 Spectra, depths and bodies"),
        "profiles": tr("6 Profiles and soundings"),
        "grids": tr("7 Field readings and import"),
        "design": tr("8 Filter design"),
        "classical": tr("9 Historical filters"),
    }


def missing_packages() -> str:
    """How to install what this QGIS lacks, or nothing if it lacks nothing."""
    missing = [name for name in ("numpy", "scipy") if importlib.util.find_spec(name) is None]
    if not missing:
        return ""
    return tr(
        "FieldSift needs the Python package {0}, which this QGIS lacks. {1} Then restart QGIS. The manual's page "
        "installing.md has other ways."
    ).format(missing[0], installing_advice(missing[0]))


def installing_advice(package: str) -> str:
    """A way that leaves QGIS's own numpy alone. A newer numpy, which pip would fetch by itself, breaks GDAL."""
    if sys.platform == "win32":
        return tr("Run the OSGeo4W Setup from the Start menu, choose Advanced Install, and add python3-{0}.").format(
            package
        )
    if sys.platform != "darwin" or package == "numpy":
        return tr("Install it as you installed QGIS, such as by 'sudo apt install python3-{0}'.").format(package)
    return tr("In Plugins > Python Console, run: {0}").format(PIP_LINE.format(package))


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

    def memory(self, run: Run) -> AbstractContextManager[None]:
        """The budget that `execute` works within. With none, a grid must fit in the machine's memory."""
        return nullcontext()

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

    def helpUrl(self) -> str:
        return help_url(self)

    def shortDescription(self) -> str:
        return self.explanation()[0].partition(". ")[0].rstrip(".") + "."

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        own = Path(ICON).with_name(f"{self.tool_id}.svg")
        return str(own) if own.exists() else ICON

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for item in self.form():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                if item.name() == "REPORT":
                    # The Results Viewer lists reports by this label.
                    item.setDescription(tr("Report: {0}").format(self.displayName()))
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
            return on_deep_stack(
                lambda: self._process(parameters, context, feedback or QgsProcessingFeedback()), context
            )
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
        with one_blas_thread(), Staging() as staging:
            run = Run(self, parameters, context, feedback, staging)
            run.check_values()
            self.check(run)
            run.reserve_outputs()
            replaced = [target for target in staging.targets if target.exists()]
            with self.memory(run):
                self.execute(run)
            run.monitor.advance(1.0)
        # A tool may leave out a map that it cannot make, and has then said why.
        run.leave_unloaded(run.destinations.keys() - run.results.keys())
        reopen_layers(run, replaced)
        note_temporary_files(run)
        return run.results
