"""Loading and unloading, the forms, and how results arrive in a project."""

import re
from pathlib import Path

from qgis.core import (
    QgsApplication,
)
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from support.commands import ROOT, command

from fieldsift.algorithms.framework.tool import Tool
from fieldsift.scripts.reference import PAGE, reference

START = """
import sys
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from fieldsift.scripts.headless import loaded_plugin, running_qgis
{}
already = set(sys.modules)
with running_qgis(), loaded_plugin() as provider:
    heavy = [name for name in ("numpy", "scipy", "matplotlib", "osgeo") if name in set(sys.modules) - already]
    print(len(provider.algorithms()), heavy)
    values = dict(INPUT=sys.argv[1], OUTPUT=sys.argv[2], REPORT=sys.argv[2] + ".html")
    try:
        provider.algorithm("denoise").run(values, QgsProcessingContext(), QgsProcessingFeedback(), {{}}, False)
    except QgsProcessingException as error:
        print(error)
"""


def tools(provider):
    return [tool for tool in provider.algorithms() if isinstance(tool, Tool)]


def test_without_scipy_the_plugin_loads_lightly_and_says_how_to_get_it(provider, sample, tmp_path):
    printed = command(
        ROOT / "scripts" / "python", "-c", START.format("sys.modules['scipy'] = None"), sample, tmp_path / "a.tif"
    )
    assert printed.startswith(f"{len(provider.algorithms())} []")
    assert "apt install python3-scipy" in printed


def test_without_matplotlib_the_report_has_no_plots_and_says_so(sample, tmp_path):
    command(
        ROOT / "scripts" / "python", "-c", START.format("sys.modules['matplotlib'] = None"), sample, tmp_path / "a.tif"
    )
    assert "lacks the Python package matplotlib" in (tmp_path / "a.tif.html").read_text()


def test_unloading_leaves_nothing_and_reloading_restores_everything(plugin):
    registry = QgsApplication.processingRegistry()

    def ids():
        return sorted(tool.id() for tool in registry.algorithms() if tool.id().startswith("fieldsift:"))

    before = ids()
    assert "fieldsift:Reduce to the pole, then tilt" in before
    plugin.unload()
    assert (registry.providerById("fieldsift"), ids()) == (None, [])
    plugin.initGui()
    plugin.initProcessing()
    assert ids() == before
    registry.providerById("fieldsift").refreshAlgorithms()
    assert ids() == before


RELOAD = """
import sys, qgis.utils as utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False, sys.argv[3])
application.initQgis()
utils.plugin_paths = sys.path[1:2]
utils.updateAvailablePlugins()
for _ in range(2):
    assert utils.loadPlugin("fieldsift") and utils.startProcessingPlugin("fieldsift")
    provider = application.processingRegistry().providerById("fieldsift")
    values = dict(INPUT=sys.argv[1], REGIONAL=sys.argv[2])
    provider.algorithm("separate").run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    print(len(provider.algorithms()))
    assert utils.unloadPlugin("fieldsift")
application.exitQgis()
"""


def test_qgis_can_reload_the_plugin_as_an_upgrade_does(provider, sample, tmp_path):
    printed = command(ROOT / "scripts" / "python", "-c", RELOAD, sample, tmp_path / "a.tif", tmp_path)
    assert printed.split() == [str(len(provider.algorithms()))] * 2


def test_the_workflows_are_valid_in_the_modeler(provider):
    models = [model for model in provider.algorithms() if not isinstance(model, Tool)]
    assert [model.validate() for model in models] == [(True, [])] * len(list((ROOT / "models").glob("*.model3")))


def test_every_form_is_complete_and_short(provider):
    assert not provider.icon().isNull()
    for tool in tools(provider):
        basic = [
            p for p in tool.parameterDefinitions() if not p.isDestination() and not p.flags() & p.Flag.FlagAdvanced
        ]
        assert len(basic) <= 14, tool.name()
        assert [p.description() for p in tool.parameterDefinitions() if len(p.description()) > 58] == []
        assert len(tool.tags()) >= 4, tool.name()
        assert len(tool.shortHelpString()) > 150, tool.name()
        assert all(re.fullmatch(r"[A-Z][A-Z0-9_]*", p.name()) for p in tool.parameterDefinitions()), tool.name()
        assert all(p.flags() & p.Flag.FlagOptional for p in tool.destinationParameterDefinitions()[1:]), tool.name()


def test_names_labels_and_help_are_translatable(provider):
    class Marking(QTranslator):
        def isEmpty(self):
            return False

        def translate(self, context, text, *_):
            return f"~{text}" if context == "@default" else None

    translator = Marking()
    QCoreApplication.installTranslator(translator)
    try:
        for tool in (tool.create() for tool in tools(provider)):
            items = [*tool.parameterDefinitions(), *tool.outputDefinitions()]
            texts = [tool.displayName(), tool.group(), *tool.explanation(), *(item.description() for item in items)]
            assert [text for text in texts if "~" not in text] == []
    finally:
        QCoreApplication.removeTranslator(translator)


def test_the_tool_reference_is_current(provider):
    assert PAGE.read_text(encoding="utf-8") == reference(provider), "Run scripts/python -m fieldsift.scripts.reference"


def test_released_names_keep_their_meaning(provider):
    """Models and scripts store ids, names and the positions of choices. The fixture only ever grows."""
    for line in (ROOT / "tests" / "fixtures" / "public-names.txt").read_text().splitlines():
        tool, name, *options = line.split("|")
        found = provider.algorithm(tool).parameterDefinition(name) or provider.algorithm(tool).outputDefinition(name)
        assert found is not None, line
        assert not options or found.options()[: len(options)] == options, line


def test_a_saved_model_need_not_give_parameters_that_came_later(provider):
    released = (ROOT / "tests" / "fixtures" / "public-names.txt").read_text().splitlines()
    names = {tuple(line.split("|")[:2]) for line in released}
    for tool in (tool for tool in tools(provider) if tool.name() in dict(names)):
        added = [item for item in tool.parameterDefinitions() if (tool.name(), item.name()) not in names]
        assert [item.name() for item in added if not item.flags() & item.Flag.FlagOptional] == [], tool.name()


def test_the_toolbox_opens_with_the_everyday_tools_each_with_its_own_icon(provider):
    groups = sorted({algorithm.group() for algorithm in provider.algorithms()})
    everyday = [tool for tool in tools(provider) if tool.group() == groups[0]]
    assert {"separate", "standardmaps"} <= {tool.name() for tool in everyday}
    assert len({Path(tool.svgIconPath()).read_text() for tool in everyday}) == len(everyday) <= 9
    assert not any(tool.icon().pixmap(16, 16).isNull() for tool in everyday)
    assert provider.algorithm("ringderivative").group() == groups[-1]
