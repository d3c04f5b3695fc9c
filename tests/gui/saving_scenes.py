"""Played in order inside one QGIS desktop, by test_projects.py: from results of each kind to a saved project."""

import json
import resource
import shutil
import signal
import tempfile
from pathlib import Path

import numpy as np
import processing
from project_checks import drawn, feature_counts, legend, own_files, page_picture, relief_in
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsGeometry,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsMarkerSymbol,
    QgsProject,
    QgsStyle,
    QgsVectorLayer,
)
from qgis.gui import QgsColorRampButton, QgsSingleBandPseudoColorRendererWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QToolButton
from support.commands import ROOT
from support.rasters import read_raster
from support.user import layers, named, pixels, play, shading_layers

project, scenes = QgsProject.instance(), []
FIRST, SECOND = Path("first").resolve(), Path("second").resolve()


def scene(function):
    scenes.append(function)


def load(user, tool, outputs, **values):
    """As the toolbox does, to temporary files."""
    before = layers()
    processing.runAndLoadResults(f"fieldsift:{tool}", values | dict.fromkeys(outputs.split(), "TEMPORARY_OUTPUT"))
    user.settle()
    return [layer for layer in layers() if layer not in before]


def save(user, path):
    """The messages that the save gave, by their level."""
    bar = user.iface.messageBar()
    bar.clearWidgets()
    path.parent.mkdir(exist_ok=True)
    project.write(str(path))
    user.settle()
    told = {}
    for item in bar.items():
        if item.title() == "FieldSift":
            told[item.level()] = told.get(item.level(), "") + item.text()
    return told


def folders():
    return {file.parent for file in own_files(project)}


@scene
def a_project_of_the_last_release_gets_its_shading_back_everywhere(user):
    folder = Path("old").resolve()
    shutil.copy(ROOT / "tests" / "fixtures" / "project-1.1.0.qgs", folder)
    assert user.iface.addProject(str(folder / "project-1.1.0.qgs"))
    user.settle()
    hill, raised = named("hill"), named("Up 200 m")
    (west,), (usual,) = shading_layers(hill), shading_layers(raised)
    assert (west.renderer().azimuth(), usual.renderer().azimuth()) == (270, 45)
    middle = hill.renderer().shader().shade(float(np.median(read_raster(hill.source()))))[1:4]
    np.testing.assert_allclose(middle, (0xB5, 0xE3, 0x31), atol=2)
    assert (legend(user, hill)[0], len(legend(user, hill))) == ("mGal", 10)
    (item,) = (each for each in project.layoutManager().layouts()[0].items() if isinstance(each, QgsLayoutItemMap))
    assert item.layers() == [west, hill]
    project.mapThemeCollection().applyTheme("Continued", project.layerTreeRoot(), user.tree)
    user.settle()
    assert user.canvas.layers() == [usual, raised]
    assert len(project.mapLayers()) == 4


@scene
def its_sheet_tells_the_history_that_its_files_have(user):
    user.desktop.make_layout.trigger()
    (designer,) = user.iface.openLayoutDesigners()
    history = designer.layout().itemById("Processing history").text()
    labels = [item for item in designer.layout().items() if isinstance(item, QgsLayoutItemLabel)]
    designer.close()
    project.clear()
    assert all(map(sip.isdeleted, labels)), "a label has outlived its layout"
    user.window.activateWindow()
    assert "Continued upward" in history, history
    assert "Height used: 200 m" in history, history


@scene
def the_panel_shades_a_plain_geotiff_and_moves_its_sun(user):
    grid, page = user.iface.addRasterLayer(str(Path("data/tmi.tif").resolve()), "tmi"), user.panel.display
    user.open_tab(page)
    page.shaded.click()
    user.settle()
    assert (grid.renderer().type(), legend(user, grid)[0]) == ("singlebandpseudocolor", "nT")
    from_north_east = relief_in(drawn([*shading_layers(grid), grid]), grid)
    page.azimuth.setValue(225)
    user.wait(lambda: shading_layers(grid)[0].renderer().azimuth() == 225)
    from_south_west = relief_in(drawn([*shading_layers(grid), grid]), grid)
    assert np.mean(from_south_west[from_north_east > 15] < 0) > 0.95
    page.colours.setCurrentIndex(3)
    page.colours.activated.emit(3)
    user.settle()
    assert np.ptp(drawn([grid])[..., :3], axis=2).max() == 0
    page.colours.setCurrentIndex(0)
    page.colours.activated.emit(0)
    user.settle()
    assert user.panel.grid_box.count() == 1


@scene
def another_ramp_stays_equalised(user):
    grid = named("tmi")
    dialog = QgsSingleBandPseudoColorRendererWidget(grid, grid.extent())
    button = sip.cast(dialog.findChild(QToolButton, "btnColorRamp"), QgsColorRampButton)
    button.setColorRamp(QgsStyle.defaultStyle().colorRamp("Greys"))
    grid.setRenderer(dialog.renderer())
    user.settle()
    greys = drawn([grid])[..., 0]
    shares = np.histogram(greys, 4)[0] / greys.size
    assert np.abs(shares - 0.25).max() < 0.04, shares
    assert (len(shading_layers(grid)), len(legend(user, grid))) == (1, 10)
    user.panel.display.colours.activated.emit(0)
    user.settle()


@scene
def shading_follows_its_grids_tick_name_and_removal(user):
    (grid,) = load(user, "upward", "OUTPUT", INPUT=named("tmi").id())
    (shading,), root = shading_layers(grid), project.layerTreeRoot()
    root.findLayer(grid).setItemVisibilityChecked(False)
    assert shading not in root.checkedLayers()
    grid.setName("Raised")
    assert (root.findLayer(grid).parent().name(), shading.name()) == ("Raised", "Shading of Raised")
    node = root.findLayer(grid)
    root.addChildNode(node.clone())
    node.parent().removeChildNode(node)
    user.settle()
    assert root.layerOrder()[-2:] == [shading, grid]
    project.removeMapLayer(grid)
    user.settle()
    assert (len(project.mapLayers()), root.findGroup("Raised")) == (2, None)


@scene
def grids_load_below_points_and_a_preview_leaves_them_visible(user):
    grid, hole = named("tmi"), QgsFeature()
    holes = QgsVectorLayer("Point?crs=EPSG:32750", "Drill holes", "memory")
    hole.setGeometry(QgsGeometry.fromPointXY(grid.extent().center()))
    holes.dataProvider().addFeatures([hole])
    holes.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": "#00ff00", "size": "6"}))
    project.layerTreeRoot().insertLayer(0, project.addMapLayer(holes, False))
    (depths,) = load(user, "euler", "SOLUTIONS REPORT", INPUT=grid.id())
    (tilt,) = load(user, "tilt", "OUTPUT", INPUT=grid.id())
    assert [each for each in layers() if each is not grid] == [holes, depths, tilt]
    project.layerTreeRoot().findLayer(depths).setItemVisibilityChecked(False)
    user.open_tab(user.panel.filter)
    user.canvas.setExtent(grid.extent())
    user.drag_marker(2000)
    overlay = user.panel.filter.overlay
    user.wait(lambda: overlay.picture is not None and not overlay.vectors.is_busy)
    user.pause(0.3)
    picture = pixels(user.canvas.grab().toImage())
    assert picture[len(picture) // 2, picture.shape[1] // 2, :3].tolist() == [0, 255, 0]
    project.removeMapLayer(holes)
    project.layerTreeRoot().findLayer(depths).setItemVisibilityChecked(True)


@scene
def a_full_disk_loses_nothing_and_says_so(user):
    grid, page = named("tmi"), user.panel.filter
    page.number.setValue(2000)
    user.settle()
    user.click(page.keep)
    user.settle()
    user.panel.maps.fields["DATE"].setText("1991")
    load(user, "denoise", "OUTPUT FILTER", INPUT=grid.id())
    load(user, "spectrum", "OUTPUT", INPUT=grid.id())
    load(user, "relief", "OUTPUT", INPUT=grid.id(), RESTYLE=False)
    project.layerTreeRoot().findLayer(named("Picture of tmi")).setItemVisibilityChecked(False)
    counts = {
        layer: layer.featureCount() for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer)
    }
    assert len(counts) == 2
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, resource.RLIM_INFINITY))
    try:
        told = save(user, Path("full/survey.qgs").resolve())
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
    assert all(layer.name() in told[Qgis.MessageLevel.Critical] for layer in counts)
    assert project.isDirty()
    assert not list(Path.cwd().rglob("*.gpkg"))
    assert all(layer.isValid() for layer in layers())
    assert {layer: len(list(layer.getFeatures())) for layer in counts} == counts


@scene
def results_that_cannot_go_beside_the_project_go_to_the_profile(user):
    (signal_map,) = load(user, "analyticsignal", "OUTPUT", INPUT=named("tmi").id())
    # A file in the folder's place, since a test may run as root, whom no permission stops.
    Path("locked").mkdir()
    Path("locked/fieldsift_results").touch()
    told = save(user, Path("locked/survey.qgs").resolve())
    assert "so they are in" in told[Qgis.MessageLevel.Warning]
    assert "profiles" in Path(signal_map.source()).parts
    assert not any(Path(tempfile.gettempdir()) in folder.parents for folder in folders())


@scene
def a_save_moves_each_kind_of_result_beside_the_project(user):
    load(user, "derivative", "OUTPUT", INPUT=named("tmi").id())
    before = drawn(user.canvas.layers())
    told = save(user, FIRST / "survey.qgs")
    assert list(told) == [Qgis.MessageLevel.Success]
    assert folders() == {FIRST / "fieldsift_results"}
    assert {file.suffix for file in FIRST.glob("*/*")} >= {".tif", ".gpkg", ".html", ".json"}
    assert tempfile.gettempdir() not in (FIRST / "survey.qgs").read_text(encoding="utf-8")
    np.testing.assert_array_equal(drawn(user.canvas.layers()), before)


@scene
def keep_then_writes_there_and_a_second_save_moves_nothing(user):
    page = user.panel.filter
    page.mode_box.setCurrentIndex(2)
    user.settle()
    user.click(page.keep)
    user.settle()
    page.mode_box.setCurrentIndex(0)
    files = set(FIRST.glob("*/*.tif"))
    assert FIRST / "fieldsift_results" / "tmi_upward_1.tif" in files
    assert save(user, FIRST / "survey.qgs") == {}
    assert set(FIRST.glob("*/*.tif")) == files


@scene
def two_selected_grids_go_on_one_sheet_that_exports(user):
    page, view = user.panel.display, user.iface.layerTreeView()
    user.open_tab(page)
    user.iface.setActiveLayer(named("Residual 2 km"))
    other = view.node2index(project.layerTreeRoot().findLayer(named("Tilt")).parent())
    view.selectionModel().select(other, view.selectionModel().SelectionFlag.Select | view.selectionModel().Rows)
    page.maps.setCurrentIndex(2)
    page.contours.setChecked(True)
    QTest.keyClicks(page.sheet_title, "Block [% 1 + 1 %]")
    page.make.click()
    (designer,) = user.iface.openLayoutDesigners()
    layout = designer.layout()
    designer.close()
    user.window.activateWindow()
    kinds = [type(item) for item in layout.items()]
    counts = [kinds.count(kind) for kind in (QgsLayoutItemMap, QgsLayoutItemShape, QgsLayoutItemPicture)]
    assert (counts, kinds.count(QgsLayoutItemScaleBar)) == ([2, 2, 1], 2)
    text = "\n".join(item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    for words in ("1 + 1", "degrees; contours every", "nT; contours every", "Separate", "2,000", "EPSG:32750"):
        assert words in text, text
    exporter = QgsLayoutExporter(layout)
    pdf, png = exporter.PdfExportSettings(), exporter.ImageExportSettings()
    pdf.dpi = png.dpi = 100
    assert exporter.exportToPdf(str(Path("sheet.pdf").resolve()), pdf) == exporter.ExportResult.Success
    assert exporter.exportToImage(str(Path("sheet.png").resolve()), png) == exporter.ExportResult.Success
    assert Path("sheet.pdf").stat().st_size > 20_000


@scene
def each_tick_of_a_colour_bar_has_the_colour_of_its_value(user):
    (layout,) = project.layoutManager().layouts()
    bar = min(
        (each for each in layout.items() if isinstance(each, QgsLayoutItemShape)),
        key=lambda each: each.pos().manhattanLength(),
    )
    box, picture, checked = bar.mapRectToScene(bar.rect()), page_picture(layout, 150), 0
    maps = (each for each in layout.items() if isinstance(each, QgsLayoutItemMap))
    grid = named(min(maps, key=lambda each: each.pos().manhattanLength()).id())
    for item in layout.items():
        middle = item.sceneBoundingRect().center() - QPointF(0, 4.5)
        if isinstance(item, QgsLayoutItemLabel) and box.adjusted(1, 0, -1, 0).contains(middle):
            expected = grid.renderer().shader().shade(float(item.text().replace(",", "")))[1:4]
            np.testing.assert_allclose(
                picture[round(box.center().y() * 150 / 25.4), round(middle.x() * 150 / 25.4), :3], expected, atol=4
            )
            checked += 1
    assert checked >= 3


@scene
def locked_styles_and_map_themes_keep_the_shading(user):
    (layout,) = project.layoutManager().layouts()
    item, grid, sheet = layout.itemById("Tilt"), named("Tilt"), page_picture(layout)
    on_screen = drawn([*shading_layers(grid), grid])
    item.setKeepLayerStyles(True)
    item.storeCurrentLayerStyles()
    np.testing.assert_allclose(page_picture(layout), sheet, atol=2)
    themes = project.mapThemeCollection()
    theme = themes.MapThemeRecord()
    theme.setLayerRecords([themes.MapThemeLayerRecord(layer) for layer in item.layers()])
    themes.insert("Tilt", theme)
    item.setFollowVisibilityPreset(True)
    item.setFollowVisibilityPresetName("Tilt")
    assert np.abs(page_picture(layout) - sheet).mean() < 0.2
    np.testing.assert_allclose(drawn([*shading_layers(grid), grid]), on_screen, atol=2)


@scene
def the_panel_saves_a_grid_for_geosoft(user):
    from fieldsift import core

    user.iface.setActiveLayer(named("Tilt"))
    user.panel.display.save_for_geosoft(Path("client").resolve())
    user.settle()
    assert Path("client.grd").read_bytes()[:8] == b"\4\0\0\0\2\0\0\0"
    np.testing.assert_array_equal(core.read_grid("client.grd").values, read_raster(named("Tilt").source()))


@scene
def a_changed_grid_can_be_dropped_again_while_its_copy_is_open(user):
    before = layers()
    for _ in range(2):
        user.drop(Path("client.grd").resolve())
    new = [layer for layer in layers() if layer not in before]
    assert {Path(layer.source()).name for layer in new} == {"client.grd.tif", "client.grd.2.tif"}
    project.removeMapLayers([layer.id() for layer in new])
    user.settle()


@scene
def save_as_takes_the_results_along_and_leaves_the_first_project_whole(user):
    SECOND.mkdir()
    shutil.copy("data/tmi.tif", SECOND)
    grid = named("tmi")
    grid.setDataSource(str(SECOND / "tmi.tif"), grid.name(), "gdal", grid.dataProvider().ProviderOptions())
    user.iface.setActiveLayer(grid)
    (SECOND / "more").mkdir()
    user.panel.folder.setFilePath(str(SECOND / "more"))
    user.settle()
    files = {file.name for file in FIRST.glob("*/*") if file.suffix in (".tif", ".gpkg", ".html", ".json")}
    save(user, SECOND / "survey.qgz")
    assert folders() == {SECOND / "fieldsift_results"}
    for folder in (FIRST, SECOND):
        assert files <= {file.name for file in folder.glob("*/*")}
    assert Path(shading_layers(grid)[0].source()).parent == SECOND
    counts = feature_counts(project)
    (SECOND / "expected.json").write_text(json.dumps({"counts": counts, "legend": legend(user, named("Tilt"))}))
    np.save(SECOND / "map.npy", drawn(user.canvas.layers()))
    np.save(SECOND / "sheet.npy", page_picture(project.layoutManager().layouts()[0]))


play(*scenes)
