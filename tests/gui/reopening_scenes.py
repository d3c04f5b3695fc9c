"""Played by test_projects.py in a fresh QGIS, with or without FieldSift, on a copy of the saved project's folder."""

import json
from pathlib import Path

import numpy as np
from project_checks import drawn, feature_counts, legend, page_picture, relief_in
from qgis.core import QgsProject
from support.user import named, play, shading_layers

project, scenes = QgsProject.instance(), []
FOLDER = Path("delivered").resolve()
EXPECTED = json.loads((FOLDER / "expected.json").read_text())


def scene(function):
    scenes.append(function)


@scene
def every_layer_is_there(user):
    assert user.iface.addProject(str(FOLDER / "survey.qgz"))
    user.settle()
    assert all(layer.isValid() and str(FOLDER) in layer.source() for layer in project.mapLayers().values())
    counts = feature_counts(project)
    assert counts == EXPECTED["counts"]
    assert not project.isDirty()


@scene
def the_map_and_its_legend_look_the_same(user):
    assert np.abs(drawn(user.canvas.layers()) - np.load(FOLDER / "map.npy")).mean() < 0.1
    grid = named("Tilt")
    assert relief_in(drawn([*shading_layers(grid), grid]), grid).std() > 20
    assert legend(user, grid) == EXPECTED["legend"]
    assert legend(user, grid)[0] == "degrees"


@scene
def the_sheet_prints_the_same(user):
    assert np.abs(page_picture(project.layoutManager().layouts()[0]) - np.load(FOLDER / "sheet.npy")).mean() < 0.2


@scene
def the_panel_if_there_is_one_remembers_the_folder_the_date_and_the_split(user):
    assert (user.desktop is not None) == Path("profiles/default/python/plugins/fieldsift").exists()
    if user.desktop is not None:
        user.iface.setActiveLayer(named("tmi"))
        user.desktop.show_panel.trigger()
        user.settle()
        panel = user.panel
        assert Path(panel.folder.filePath()) == FOLDER / "more"
        assert (panel.maps.fields["DATE"].text(), panel.maps.split.text()) == ("1991", "2000")
        assert panel.filter.number.value() == 2000


play(*scenes)
