"""Points that are coloured by value."""

from qgis.core import QgsVectorLayer

from fieldsift.algorithms.display.styles import value_styler


def test_each_class_has_its_own_colour_and_a_label_that_reads_with_negative_values(run):
    layer = QgsVectorLayer("Point?field=value:double", "stations", "memory")
    value_styler("value", list(range(-70, 1)))(layer)
    classes = layer.renderer().ranges()
    assert [each.label() for each in classes] == [f"{low} to {low + 10}" for low in range(-70, 0, 10)]
    assert len({each.symbol().color().name() for each in classes}) == 7
    assert len({each.symbol().symbolLayer(0).strokeColor().name() for each in classes}) == 7
