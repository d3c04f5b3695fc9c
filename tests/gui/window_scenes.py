"""Played in order inside one QGIS desktop, by test_window.py. Each scene starts where the last one ended."""

import sys
import time
from pathlib import Path

import numpy as np
import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import (
    QgsGui,
    QgsModelDesignerDialog,
    QgsProcessingAlgorithmDialogBase,
    QgsProcessingModelerParameterWidget,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, QSize, Qt
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDockWidget
from scipy.ndimage import uniform_filter
from support.rasters import read_raster, write_raster
from support.user import layers, named, pixels, play, shading_layers

project = QgsProject.instance()
scenes = []


def screen(user):
    """The map, less the strips where messages and the colour bar lie."""
    user.settle()
    user.pause(0.3)
    return pixels(user.canvas.grab().toImage())[60:-80]


def has_shading(layer):
    return len(shading_layers(layer)) == 1


def grid_files():
    return sorted(Path.cwd().rglob("*.tif"))


def shown_windows(kind):
    return [each for each in QApplication.topLevelWidgets() if isinstance(each, kind) and each.isVisible()]


def close_shown(kind):
    (window,) = shown_windows(kind)
    window.close()
    return window


def scene(function):
    scenes.append(function)


@scene
def the_button_opens_the_panel_and_the_sample(user):
    user.click(user.iface.pluginToolBar().widgetForAction(user.desktop.show_panel))
    assert user.panel.isVisible()
    user.click(user.panel.sample)
    user.wait(layers)
    user.settle()
    assert user.panel.grid_box.currentLayer() is named("Sample gravity")
    assert has_shading(named("Sample gravity"))


@scene
def the_map_follows_the_split_and_nothing_is_left(user):
    files = grid_files()
    user.drag_marker(2000)
    first = screen(user)
    user.drag_marker(6000)
    assert abs(user.panel.filter.number.value() / 6000 - 1) < 0.03
    assert np.abs(screen(user) - first).mean() > 5
    assert (len(layers()), grid_files()) == (1, files)


@scene
def keep_gives_what_each_preview_showed(user):
    page, source = user.panel.filter, named("Sample gravity")
    for mode, part, place in ((0, 0, 1500), (1, 1, 4000), (2, 0, 20_000), (3, 0, 9000), (4, 1, 3000), (5, 1, 70)):
        page.mode_box.setCurrentIndex(mode)
        page.part_box.setCurrentIndex(part)
        user.settle()
        earlier = screen(user)
        user.drag_marker(place)
        shown, before, previewed = screen(user), layers(), page.frame.picture.grid.values
        user.click(page.keep)
        user.settle()
        made = [layer for layer in layers() if layer not in before]
        assert len(made) == len(page.part.outputs), user.panel.notes.toPlainText()
        assert page.overlay.picture is None
        if page.mode.tool == "denoise":
            project.removeMapLayer(made.pop(0))
            user.canvas.refresh()
        kept = read_raster(next(layer for layer in layers() if layer not in before).source())
        np.testing.assert_allclose(kept, previewed, atol=1e-4 * np.nanstd(previewed) + 1e-5, err_msg=page.mode.name)
        # Between cells, a preview blends colours and QGIS blends values, so they are compared over a few cells.
        changes = [np.abs(uniform_filter(other - shown, (7, 7, 1))).mean() for other in (screen(user), earlier)]
        assert changes[0] < changes[1] / 2, (page.mode.name, changes)
        assert user.panel.grid_box.currentLayer() is source
    page.mode_box.setCurrentIndex(0)
    user.settle()


@scene
def kept_runs_are_in_the_history(user):
    if hasattr(QgsGui, "historyProviderRegistry"):
        commands = [each.entry["python_command"] for each in QgsGui.historyProviderRegistry().queryEntries()]
    else:
        from processing.core.ProcessingLog import ProcessingLog

        commands = [entry.text for entry in ProcessingLog.getLogEntries()]
    (command,) = (each for each in commands if "fieldsift:separate" in each)
    assert "SPLIT_WAVELENGTH" in command
    assert "sample.tif" in command


def type_split(user, text):
    number = user.panel.filter.number
    user.click(number)
    number.selectAll()
    QTest.keyClicks(number, text)


@scene
def keep_takes_a_number_that_is_typed_without_enter(user):
    page = user.panel.filter
    user.window.activateWindow()
    # Buttons take the focus on Windows and Linux, but not on macOS.
    for policy, text, name in ((Qt.FocusPolicy.NoFocus, "2000", "2 km"), (Qt.FocusPolicy.StrongFocus, "3000", "3 km")):
        page.keep.setFocusPolicy(policy)
        type_split(user, text)
        page.refresh()
        user.settle()
        user.click(page.keep)
        user.wait(lambda name=name: project.mapLayersByName(f"Residual {name}"))
        user.settle()


@scene
def the_standard_maps_split_where_the_user_did(user):
    page, before = user.panel.maps, layers()
    user.open_tab(page)
    user.click(page.make)
    user.settle()
    kept, again = (read_raster(named(name).source()) for name in ("Residual 3 km", "Residual 3 km (2)"))
    project.removeMapLayers([layer.id() for layer in layers() if layer not in before])
    user.open_tab(user.panel.filter)
    user.click(user.panel.filter.automatic)
    assert page.split.text() == ""
    np.testing.assert_allclose(again, kept, atol=1e-4)


@scene
def a_run_from_the_form_leaves_the_panel_on_its_grid(user):
    page, count = user.panel.filter, len(layers())
    type_split(user, "2500")
    user.click(page.more)
    user.settle()
    (form,) = shown_windows(QgsProcessingAlgorithmDialogBase)
    form.runButton().click()
    user.wait(lambda: len(layers()) == count + 2)
    user.settle()
    form.close()
    user.window.activateWindow()
    assert named("Residual 2.5 km")
    assert user.panel.grid_box.currentLayer() is user.iface.activeLayer() is named("Sample gravity")
    assert (page.number.value(), page.overlay.picture) == (2500, None)
    next(dock for dock in user.window.findChildren(QDockWidget) if type(dock).__name__ == "ResultsDock").hide()


@scene
def saved_results_are_named_after_their_filter(user):
    page, folder = user.panel.filter, Path("results").resolve()
    folder.mkdir()
    user.panel.folder.setFilePath(str(folder))
    page.mode_box.setCurrentIndex(2)
    for _ in range(2):
        user.settle()
        user.click(page.keep)
    user.settle()
    user.panel.folder.setFilePath("")
    page.mode_box.setCurrentIndex(0)
    assert sorted(path.name for path in folder.glob("*.tif")) == [f"Sample_gravity_upward_{n}.tif" for n in (1, 2)]


@scene
def the_panel_can_share_a_laptop_screen_with_another_dock(user):
    assert user.panel.minimumSizeHint().height() < 300
    assert user.panel.widget().horizontalScrollBar().maximum() == 0


@scene
def choosing_a_residual_gets_a_warning(user):
    user.iface.setActiveLayer(next(layer for layer in layers() if layer.name().startswith("Residual")))
    user.settle()
    assert "already a residual" in user.panel.notes.toPlainText()
    user.iface.setActiveLayer(named("Sample gravity"))
    user.settle()
    assert "already a residual" not in user.panel.notes.toPlainText()


@scene
def a_dragged_line_shows_profiles_and_goes_to_a_tool(user):
    east = (np.arange(300) - 149.5) * 100
    ramp = write_raster(Path("ramp.tif"), np.tile(east, (240, 1)), transform=(485_000, 100, 0, 7_012_000, 0, -100))
    project.addMapLayer(QgsRasterLayer(str(Path(ramp).resolve()), "ramp"))
    page, earlier_tool = user.panel.profile, user.canvas.mapTool()
    user.iface.setActiveLayer(named("Sample gravity"))
    user.open_tab(page)
    (item,) = page.grids.findItems("ramp", Qt.MatchFlag.MatchExactly)
    item.setCheckState(Qt.CheckState.Checked)
    places = [user.canvas.getCoordinateTransform().transform(x, 7_000_000) for x in (492_000, 508_000)]
    user.drag(user.canvas.viewport(), *(QPoint(round(at.x()), round(at.y())) for at in places))
    assert len(page.plot.traces) == 2
    (trace,) = (each for each in page.plot.traces if each.name == "ramp")
    np.testing.assert_allclose(trace.values, np.array(trace.distances) - 8000, atol=user.canvas.mapUnitsPerPixel())
    user.click(page.senders["profileseparate"])
    values = close_shown(QgsProcessingAlgorithmDialogBase).createProcessingParameters()
    assert (values["RASTER"], values["LINES"]) == (named("Sample gravity").id(), named("Profile line").id())
    named("ramp").setName("slope")
    user.settle()
    assert {each.name for each in page.plot.traces} == {"slope", "Sample gravity (mGal)"}
    project.removeMapLayer(named("slope"))
    user.settle()
    assert [each.name for each in page.plot.traces] == ["Sample gravity (mGal)"]
    assert not page.grids.findItems("slope", Qt.MatchFlag.MatchExactly)
    user.open_tab(user.panel.filter)
    assert user.canvas.mapTool() is earlier_tool


@scene
def a_picture_is_refused_in_words(user):
    picture = QImage(8, 8, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.red)
    picture.save("photo.png")
    user.panel.grid_box.setLayer(project.addMapLayer(QgsRasterLayer(str(Path("photo.png").resolve()), "photo")))
    assert "'photo' is a picture" in user.panel.notes.toPlainText()
    project.removeMapLayer(named("photo"))
    user.settle()


@scene
def a_field_direction_stays_with_its_grid(user):
    inclination = user.panel.maps.fields["INCLINATION"]
    user.panel.grid_box.setLayer(named("Sample gravity"))
    inclination.setText("-60")
    user.panel.grid_box.setLayer(named("Residual 2.5 km"))
    assert inclination.text() == ""
    user.panel.grid_box.setLayer(named("Sample gravity"))
    assert inclination.text() == "-60"


@scene
def a_flat_grid_is_refused_in_words_and_a_removed_one_is_let_go(user):
    flat = write_raster(Path("flat.tif"), np.ones((40, 40)))
    user.iface.setActiveLayer(project.addMapLayer(QgsRasterLayer(str(Path(flat).resolve()), "flat")))
    user.settle()
    assert "constant" in user.panel.notes.toPlainText()
    assert not user.panel.filter.keep.isEnabled()
    project.removeMapLayer(named("flat"))
    user.iface.setActiveLayer(named("Sample gravity"))
    user.settle()
    assert user.panel.filter.keep.isEnabled()


@scene
def closing_the_project_in_mid_run_leaves_the_next_one_empty(user):
    user.panel.filter.keep.click()
    assert user.desktop.runner.is_busy
    # The run gets as far as it can while the window is busy.
    time.sleep(1)
    project.clear()
    user.settle()
    assert (project.mapLayers(), project.layerTreeRoot().children()) == ({}, [])
    assert user.panel.filter.frame is None
    assert user.panel.profile.tool.ends == []
    user.panel.close()


@scene
def a_dropped_geosoft_grid_is_six_clicks_from_the_standard_maps(user):
    user.clicks = 0
    user.drop(Path("tmi.grd").resolve())
    assert named("tmi").crs() == project.crs() == QgsCoordinateReferenceSystem("EPSG:32750")
    assert has_shading(named("tmi"))
    np.testing.assert_array_equal(read_raster(named("tmi").source()), np.load("tmi.npy"))
    page = user.panel.maps
    user.open_tab(page)
    user.click(page.fields["DATE"])
    QTest.keyClicks(page.fields["DATE"], "1991")
    user.click(page.make)
    user.settle()
    names = {layer.name() for layer in layers()}
    assert len(names) == 7, user.panel.notes.toPlainText()
    assert {"RTP", "RTP 1VD", "RTP Tilt", "Analytic signal"} < names
    assert user.clicks <= 6


@scene
def magnetics_with_no_date_are_asked_for_it_before_anything_is_made(user):
    page, count = user.panel.maps, len(layers())
    page.fields["DATE"].clear()
    user.click(page.make)
    user.settle()
    assert len(layers()) == count
    assert "When was this survey made?" in user.panel.notes.toPlainText()
    assert page.focusWidget() is page.fields["DATE"]
    page.ticks["RTP"].setChecked(False)
    user.click(page.make)
    user.settle()
    assert len(layers()) == count + 5
    assert "not reduced to the pole" in user.panel.notes.toPlainText()
    assert "not correctly generated" not in user.panel.notes.toPlainText()


@scene
def shading_comes_back_and_can_be_switched_off(user):
    project.removeMapLayers([layer.id() for layer in layers() if layer.name() != "tmi"])
    user.canvas.refresh()
    shaded = screen(user)
    assert project.write(str(Path("survey.qgz").resolve()))
    project.clear()
    assert user.iface.addProject(str(Path("survey.qgz").resolve()))
    user.settle()
    assert has_shading(named("tmi"))
    assert np.abs(screen(user) - shaded).mean() < 1
    layer = named("tmi")
    user.iface.setActiveLayer(layer)
    user.desktop.menu.aboutToShow.emit()
    user.desktop.shaded.trigger()
    assert (change := np.abs(screen(user) - shaded).mean()) > 3, change
    user.desktop.shaded.trigger()
    assert np.abs(screen(user) - shaded).mean() < 1


@scene
def shading_prints_in_a_layout(user):
    layout, pages = QgsPrintLayout(project), []
    layout.initializeDefaults()
    item, legend = QgsLayoutItemMap(layout), QgsLayoutItemLegend(layout)
    item.attemptResize(QgsLayoutSize(290, 200))
    item.zoomToExtent(QgsRectangle(named("tmi").extent()))
    layout.addLayoutItem(item)
    layout.addLayoutItem(legend)
    project.layoutManager().addLayout(layout)
    for _ in range(2):
        pages.append(pixels(QgsLayoutExporter(layout).renderPageToImage(0, QSize(594, 420))))
        user.desktop.shaded.trigger()
    assert np.abs(pages[0] - pages[1]).mean() > 3


@scene
def columns_are_picked_from_the_chosen_file_or_layer(user):
    import processing

    Path("stations.csv").write_text("east,north,mag,mag,raw\n" + "".join(f"{n},{n % 7},1,2,3\n" for n in range(40)))
    layer = project.addMapLayer(QgsVectorLayer("Point?field=bouguer:double&field=height:double", "wells", "memory"))
    for table, listed in (
        ({"INPUT": str(Path("stations.csv").resolve()), "LAYER": None}, ["", "east", "north", "3", "4", "raw"]),
        ({"LAYER": layer.id()}, ["", "bouguer", "height"]),
    ):
        form = processing.createAlgorithmDialog("fieldsift:gridpoints", {**table, "X_FIELD": "1"})
        form.show()
        box = form.mainWidget().wrappers["VALUE_FIELD"].wrappedWidget().findChild(QComboBox)
        box.showPopup()
        assert [box.itemText(n) for n in range(box.count())] == listed
        box.hidePopup()
        box.setCurrentIndex(len(listed) - 1)
        values = form.createProcessingParameters()
        assert (values["VALUE_FIELD"], values["X_FIELD"], values["Y_FIELD"]) == (listed[-1], "1", "")
        form.close()
    project.removeMapLayer(layer.id())


@scene
def a_column_is_a_plain_text_in_a_model_and_in_a_batch(user):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    tool, model = (
        QgsApplication.processingRegistry().createAlgorithmById("fieldsift:gridpoints"),
        QgsProcessingModelAlgorithm(),
    )
    step = ModelerParametersDialog(tool, model)
    assert isinstance(step.widget.widget.wrappers["VALUE_FIELD"], QgsProcessingModelerParameterWidget)
    batch = BatchAlgorithmDialog(tool.create(), user.window)
    (wrapper,) = (
        each
        for each in filter(None, batch.mainWidget().wrappers[0])
        if each.parameterDefinition().name() == "VALUE_FIELD"
    )
    wrapper.wrappedWidget().findChild(QComboBox).setEditText("mag")
    assert wrapper.parameterValue() == "mag"
    sip.delete(batch)


@scene
def workflows_open_in_the_modeler(user):
    action = user.desktop.workflows.actions()[0]
    action.trigger()
    user.pause()
    (dialog,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, QgsModelDesignerDialog))
    assert dialog.model().name() == action.text()
    assert len(dialog.model().childAlgorithms()) > 1
    close_shown(QgsModelDesignerDialog)


@scene
def a_batch_lists_its_reports(user):
    from processing.core.ProcessingResults import resultsList
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    tool = QgsApplication.processingRegistry().createAlgorithmById("fieldsift:separate")
    dialog = BatchAlgorithmDialog(tool, user.window)
    (getattr(dialog, "loadHtmlResults", None) or dialog.loadHTMLResults)({"REPORT": "report.html"}, 0)
    sip.delete(dialog)
    assert resultsList.getResults()[-1].timestamp is not None
    next(dock for dock in user.window.findChildren(QDockWidget) if type(dock).__name__ == "ResultsDock").hide()


@scene
def unloading_in_mid_preview_leaves_nothing(user):
    user.open_tab(user.panel.filter)
    user.drag_marker(3000)
    files, items = grid_files(), (user.panel.filter.overlay, user.panel.profile.tool.band)
    user.panel.filter.number.setValue(2000)
    assert qgis.utils.unloadPlugin("fieldsift")
    user.pause(0.3)
    assert not any(dock.isVisible() for dock in user.window.findChildren(QDockWidget, "FieldSiftPanel"))
    assert (grid_files(), len(layers())) == (files, 1)
    assert all(sip.isdeleted(item) or item.scene() is None for item in items)
    assert has_shading(named("tmi"))
    assert "FieldSift" not in [action.text() for action in user.iface.pluginMenu().actions()]
    assert "fieldsift.gui.panel" not in sys.modules


@scene
def loading_again_adds_no_second_shading(user):
    assert qgis.utils.loadPlugin("fieldsift")
    assert qgis.utils.startPlugin("fieldsift")
    user.desktop = qgis.utils.plugins["fieldsift"].desktop
    user.desktop.show_panel.trigger()
    user.settle()
    assert has_shading(named("tmi"))
    assert user.panel.filter.overlay.picture is not None


play(*scenes)
