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

from fieldsift.algorithms.display.shaded_renderer import ShadedRenderer, shade_layer, unshade_layer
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


def drawn(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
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
    shaded = drawn(layer)
    assert brightest(shaded) == "west"
    exported = np.moveaxis(gdal.Open(str(tmp_path / "rgb.tif")).ReadAsArray(), 0, -1)
    assert np.abs(shaded - exported).mean() < 2
    model = QgsLayerTreeModel(project.layerTreeRoot())
    unit, *ticks = [node.data(0) for node in model.layerLegendNodes(project.layerTreeRoot().findLayer(layer))]
    assert (unit, len(ticks)) == ("mGal", 9)
    assert float(ticks[4]) == pytest.approx(np.median(HILL), rel=0.1)
    project.write(str(tmp_path / "p.qgs"))
    again = QgsProject()
    again.read(str(tmp_path / "p.qgs"))
    (reopened,) = again.mapLayers().values()
    assert reopened.renderer().type() == "singlebandpseudocolor"
    flat = drawn(reopened)
    shade_layer(reopened)
    np.testing.assert_array_equal(drawn(reopened), shaded)
    unshade_layer(reopened)
    assert not isinstance(reopened.renderer(), ShadedRenderer)
    np.testing.assert_array_equal(drawn(reopened), flat)
    assert tuple(flat[FLANKS["west"]]) == tuple(flat[FLANKS["east"]])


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
