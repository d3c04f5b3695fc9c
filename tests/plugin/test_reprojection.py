"""QGIS turns GDAL's exceptions on from some version, and a notebook may too."""

import sys

import pytest
from support.commands import ROOT, command

SCRIPT = """
import numpy as np
from osgeo import gdal, osr
gdal.{0}UseExceptions()
osr.{0}UseExceptions()
from fieldsift.core import InputError
from fieldsift.core.base.geometry.ground import local_crs
from fieldsift.core.base.geometry.reprojection import reprojected
x, y = reprojected(np.array([500_000.0, 7e9]), np.array([0.0, 0.0]), "EPSG:32650", "EPSG:4326")
print(round(x[0], 6), x[1])
try:
    reprojected(x, y, local_crs(1), "EPSG:4326")
except InputError as error:
    print(error)
"""


@pytest.mark.parametrize("exceptions", ["", "Dont"])
def test_a_place_off_the_map_spoils_no_other_and_unrelated_crss_are_named(tmp_path, exceptions):
    (tmp_path / "fieldsift").symlink_to(ROOT)
    places, refusal = command(sys.executable, "-c", SCRIPT.format(exceptions), cwd=tmp_path).splitlines()
    assert places == "117.0 nan"
    assert refusal.startswith("Places cannot be converted from the CRS 'Local grid' to 'WGS 84'.")
