"""Played inside a QGIS desktop by test_lines_page.py."""

import numpy as np
from qgis.core import QgsProject
from support.commands import ROOT
from support.user import play


def a_corrected_flight_is_stepped_through(user):
    user.desktop.show_panel.trigger()
    user.settle()
    page = user.panel.lines
    user.open_tab(page)
    assert (page.lines.count(), page.plot.curves, page.grid.isEnabled()) == (0, [], False)
    files = {"INPUT": str(ROOT / "samples/magnetometer.csv"), "BASE": str(ROOT / "samples/magnetometer_base.txt")}
    user.desktop.runner.run("magnetometer", files, {"OUTPUT": "TEMPORARY_OUTPUT"})
    user.wait(lambda: page.plot.curves, 120)
    user.settle()
    assert [page.lines.itemText(n) for n in range(page.lines.count())] == [str(n) for n in range(1, 16)]
    assert not page.back.isEnabled()
    for _ in range(3):
        user.click(page.on)
    user.settle()
    survey = page.surveys.currentLayer()
    rows = [(each["raw"], each["corrected"]) for each in survey.getFeatures('"line" = 4')]
    np.testing.assert_allclose([curve[1] for _, _, curve in page.plot.curves], np.transpose(rows))
    assert (page.band.numberOfVertices(), "toward 180°" in page.facts.text()) == (len(rows), True)
    assert 360 < np.ptp(page.plot.limits(0)) < 400
    QgsProject.instance().removeMapLayer(survey)
    user.settle()
    assert (page.lines.count(), page.plot.curves, page.band) == (0, [], None)


play(a_corrected_flight_is_stepped_through)
