"""QGIS turns GDAL's exceptions on from some version, and a notebook may too."""

import sys

from support.commands import ROOT, command

SCRIPT = """
import numpy as np
from osgeo import gdal, osr
gdal.UseExceptions()
osr.UseExceptions()
from fieldsift.core.base.geometry.reprojection import reprojected
x, y = reprojected(np.array([500_000.0, 7e9]), np.array([0.0, 0.0]), "EPSG:32650", "EPSG:4326")
print(round(x[0], 6), x[1])
"""


def test_a_place_off_the_map_does_not_spoil_the_others_when_gdal_raises_exceptions(tmp_path):
    (tmp_path / "fieldsift").symlink_to(ROOT)
    assert command(sys.executable, "-c", SCRIPT, cwd=tmp_path).split() == ["117.0", "nan"]
