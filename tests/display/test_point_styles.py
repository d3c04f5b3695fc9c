"""Points and lines as they load: coloured by value, by depth or by height."""

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from fieldsift.algorithms.display.point_styles import depth_limits, depth_styler, value_styler, worm_styler

GROUND = QColor("#2fcf7a")


def layer_of(shape, columns):
    """A feature for each row, in the middle of its own square of 40 m along x."""
    layer = QgsVectorLayer(f"{shape}?" + "&".join(f"field={name}:double" for name in columns), "layer", "memory")
    for n, row in enumerate(zip(*columns.values())):
        feature, x = QgsFeature(layer.fields()), 40 * n + 20.5
        feature.setAttributes([float(value) for value in row])
        feature.setGeometry(QgsGeometry.fromWkt(f"Point({x} 20)" if shape == "Point" else f"LineString({x} 5, {x} 35)"))
        layer.dataProvider().addFeatures([feature])
    return layer


def squares(layer):
    """The picture of each feature, on a green grid."""
    count, settings = layer.featureCount(), QgsMapSettings()
    settings.setLayers([layer])
    settings.setBackgroundColor(GROUND)
    settings.setOutputDpi(200)
    settings.setOutputSize(QSize(40 * count, 40))
    settings.setExtent(QgsRectangle(0, 0, 40 * count, 40))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.hsplit(np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32).reshape(40, -1), count)


def labels(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def test_classes_have_round_limits_a_unit_and_their_own_colours_and_leave_no_point_out(run):
    values = np.linspace(-70.3, 0.2, 71)
    layer = layer_of("Point", {"value": values})
    value_styler("value", values.tolist(), "mGal")(layer)
    assert labels(layer) == [f"{low} to {low + 10} mGal" for low in range(-70, 0, 10)]
    centres = [square[20, 20] for square in squares(layer)]
    assert len(set(centres)) == 7
    assert GROUND.rgb() not in centres


@pytest.mark.parametrize(
    ("cell", "limits"), [(50.02, [50, 100, 200, 300, 500, 1000, 2000]), (0.25, [0.3, 0.5, 1, 2, 3, 5, 10])]
)
def test_depth_classes_are_round(cell, limits):
    assert depth_limits(cell) == limits


def test_a_depth_has_one_colour_whatever_the_other_depths_are(run):
    pictures = []
    for depths in ([20, 70, 150], [150, 900, 5000]):
        layer = layer_of("Point", {"depth": depths})
        depth_styler({"depth": depths}, 50)(layer)
        pictures += [square[20, 20] for square in squares(layer)]
    assert labels(layer) == ["100 to 200 m", "500 to 1,000 m", "Over 2,000 m"]
    assert pictures[2] == pictures[3]
    assert len(set(pictures) - {GROUND.rgb()}) == 5


def test_a_markers_shape_shows_its_index_and_its_size_its_uncertainty(run):
    columns = {"depth": [150] * 4, "index": [3, 3, 3, 0], "sd_depth": [3, 12, 40, 3]}
    layer = layer_of("Point", columns)
    depth_styler(columns, 50, {0: "contact"})(layer)
    sure, fair, rough, square = (np.count_nonzero(each != GROUND.rgb()) for each in squares(layer))
    assert rough < fair < sure
    assert square / sure == pytest.approx(4 / np.pi, rel=0.1)
    assert labels(layer)[1:4] == ["Index 0: contact", "Index 3", "Depth known to ± 5 %"]


def test_each_height_of_worms_has_its_own_colour(run):
    heights = (50 * 2 ** (np.arange(12) / 2)).tolist()
    layer = layer_of("LineString", {"height": np.round(heights, 3)})
    worm_styler(heights)(layer)
    assert len({square[20, 20] for square in squares(layer)} - {GROUND.rgb()}) == 12
    assert labels(layer)[:3] == ["50 m up", "70.71 m up", "100 m up"]
