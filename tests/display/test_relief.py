"""Colours, shading and legends: in the core, on a real layer, and in exported pictures."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.image import imread
from osgeo import gdal
from qgis.core import (
    QgsLayerTreeModel,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize
from support import fields
from support.rasters import write_raster

from fieldsift import core
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Lattice
from fieldsift.core.maps.colours import ColourScale, Style, round_ticks
from fieldsift.core.maps.relief import Sun, relief

EAST, NORTH = fields.centres((60, 60))
HILL = fields.gravity([(0, 0, 1200, 2e7)], EAST, NORTH)
# Cells equally high on the hill, so of one colour, by the way that they face.
FLANKS = {"north": (22, 30), "south": (37, 30), "west": (30, 22), "east": (30, 37)}


def brightest(picture):
    return max(FLANKS, key=lambda side: picture[FLANKS[side]][:3].sum())


@pytest.mark.parametrize("style", [Style.FIELD, Style.DIVERGING])
def test_each_colour_covers_as_much_of_the_map(style):
    values = np.random.default_rng(0).standard_cauchy((200, 200))
    scale = ColourScale.of(values, style)
    assert np.histogram(scale.place_of(values), 8)[0] == pytest.approx(values.size / 8, rel=0.03)
    assert ColourScale.of(values + 1, Style.DIVERGING).place_of(np.zeros(1)) == 0.5


@given(st.lists(st.floats(-1e5, 1e5).map(lambda value: round(value, 3)), min_size=2, max_size=9, unique=True))
def test_ticks_keep_their_order_and_say_their_value(levels):
    ticks = round_ticks(levels)
    assert (np.diff([value for value, _ in ticks]) > 0).all()
    assert [float(label.replace(",", "")) for _, label in ticks] == pytest.approx([value for value, _ in ticks])


@pytest.mark.parametrize(("azimuth", "side"), [(0, "north"), (90, "east"), (180, "south"), (270, "west")])
def test_the_flank_that_faces_the_sun_is_brightest(azimuth, side):
    scale = ColourScale.of(HILL, Style.GREY)
    assert brightest(relief(Grid.from_array(HILL, 100), scale, Sun(azimuth))) == side
    south_up = relief(Grid(HILL, Lattice((100, 0), (0, 100))), scale, Sun(azimuth))
    assert brightest(south_up[::-1]) == side


def drawn(project):
    settings = QgsMapSettings()
    settings.setLayers(project.layerTreeRoot().checkedLayers())
    settings.setExtent(settings.layers()[0].extent())
    settings.setOutputSize(QSize(180, 180))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.array([[image.pixelColor(x, y).getRgb() for x in range(1, 180, 3)] for y in range(1, 180, 3)])


def test_a_layer_is_restyled_in_place_and_its_project_opens_anywhere(run, tmp_path):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    layer = project.addMapLayer(QgsRasterLayer(str(write_raster(tmp_path / "a.tif", HILL, nodata=None)), "hill"))
    run("relief", context=context, INPUT=layer.id(), AZIMUTH=270, UNIT="mGal", OUTPUT=tmp_path / "rgb.tif")
    shaded = drawn(project)
    assert brightest(shaded) == "west"
    exported = np.moveaxis(gdal.Open(str(tmp_path / "rgb.tif")).ReadAsArray(), 0, -1)
    project.write(str(tmp_path / "p.qgs"))
    again = QgsProject()
    again.read(str(tmp_path / "p.qgs"))
    np.testing.assert_allclose(drawn(again), shaded, atol=1)
    model = QgsLayerTreeModel(again.layerTreeRoot())
    unit, *ticks = [node.data(0) for node in model.layerLegendNodes(again.layerTreeRoot().findLayer(layer.id()))]
    assert (unit, len(ticks)) == ("mGal", 9)
    assert [float(ticks[n]) for n in (0, 4, 8)] == pytest.approx(np.quantile(HILL, [0.999, 0.5, 0.001]), rel=0.05)
    run("relief", context=context, INPUT=layer.id(), STRENGTH=0, OUTPUT=tmp_path / "flat.tif")
    flat, exported_flat = drawn(project), np.moveaxis(gdal.Open(str(tmp_path / "flat.tif")).ReadAsArray(), 0, -1)
    assert np.abs(flat - exported_flat).mean() < 1
    # QGIS's hillshade and the export differ in how they treat steep slopes, but must show the same relief.
    on_map, in_export = (shaded - flat).sum(axis=2), (exported.astype(int) - exported_flat).sum(axis=2)
    assert np.corrcoef(on_map.ravel(), in_export.ravel())[0, 1] > 0.95
    assert on_map.std() == pytest.approx(in_export.std(), rel=0.25)
    assert tuple(flat[FLANKS["west"]]) == tuple(flat[FLANKS["east"]])
    assert [node.name() for node in project.layerTreeRoot().children()] == [
        each.name() for each in project.mapLayers().values()
    ]


def test_a_tick_is_near_the_value_that_it_stands_for():
    assert round_ticks([-700, -20, 60, 2591])[-1] == (2600, "2,600")
    assert round_ticks([-700, -20, 60, 2591], inward=True)[-1] == (2500, "2,500")


def test_fill_values_are_clear_in_the_export_and_on_the_map(run, tmp_path):
    is_fill = EAST > 1600
    path = write_raster(tmp_path / "a.tif", np.where(is_fill, 0, 52_000 + HILL), nodata=None)
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    layer = project.addMapLayer(QgsRasterLayer(str(path), "field"))
    results = run("relief", context=context, INPUT=layer.id(), OUTPUT=tmp_path / "rgb.tif")
    assert f"{is_fill.sum():,}" in results.warnings
    np.testing.assert_array_equal(gdal.Open(str(tmp_path / "rgb.tif")).ReadAsArray()[3] == 0, is_fill)
    np.testing.assert_array_equal((drawn(project) == 255).all(axis=2), is_fill)


def test_exports_keep_the_place_and_the_gaps(run, tmp_path):
    path = write_raster(tmp_path / "a $1$.tif", np.where(EAST > 2000, np.nan, HILL))
    run("relief", INPUT=path, OUTPUT=tmp_path / "rgb.tif", PICTURE=tmp_path / "map.png")
    source, image = gdal.Open(str(path)), gdal.Open(str(tmp_path / "rgb.tif"))
    assert (image.GetGeoTransform(), image.GetProjection()) == (source.GetGeoTransform(), source.GetProjection())
    np.testing.assert_array_equal(image.GetRasterBand(1).GetMaskBand().ReadAsArray() == 0, EAST > 2000)
    picture = imread(tmp_path / "map.png")[..., :3]
    coloured = np.flatnonzero((np.ptp(picture, axis=2) > 0.3).mean(axis=1) > 0.4)
    assert np.count_nonzero(np.diff(coloured) > 1) == 1, "a map, and a colour bar below it"
    with pytest.raises(QgsProcessingException, match="nothing to do"):
        run("relief", INPUT=path)


def test_the_tool_paints_what_its_call_does(run, tmp_path):
    residual = core.gaussian_filter(Grid.from_array(HILL, 100), 3000, keep="high")
    core.write_grid(residual, tmp_path / "a.tif")
    run("relief", INPUT=tmp_path / "a.tif", AZIMUTH=300, STRENGTH=2, OUTPUT=tmp_path / "rgb.tif")
    shown = core.shaded_relief(core.read_grid(tmp_path / "a.tif"), 300, strength=2)
    assert shown.scale.style is Style.DIVERGING
    np.testing.assert_array_equal(np.moveaxis(gdal.Open(str(tmp_path / "rgb.tif")).ReadAsArray(), 0, -1), shown.image)
    with pytest.raises(core.InputError, match="rainbow, diverging"):
        core.shaded_relief(residual, colours="jet")
