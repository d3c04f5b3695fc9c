"""A tool whose physics needs one unit converts a grid that states another."""

import pytest
from osgeo import gdal
from support import fields
from support.processing import read_rows
from support.rasters import write_raster

EAST, NORTH = fields.centres((64, 64))


def with_unit(path, values, unit):
    dataset = gdal.Open(str(write_raster(path, values)), gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    return path


@pytest.mark.parametrize(("unit", "in_mgal", "field"), [("uGal", 1000, 0), ("um/s2", 10, 0), ("um/s2", 10, 2)])
def test_a_fitted_mass_is_the_same_in_any_unit(run, tmp_path, unit, in_mgal, field):
    path = with_unit(tmp_path / "in.tif", in_mgal * fields.gravity([(0, 0, 500, 6.6743e-6 * 1e9)], EAST, NORTH), unit)
    run("fitbodies", INPUT=path, FIELD=field, COUNT=1, BODIES=tmp_path / "b.gpkg")
    assert read_rows(tmp_path / "b.gpkg")[0]["mass"] == pytest.approx(1e9, rel=1e-3)


def test_pseudo_gravity_from_picotesla(filtered, tmp_path):
    path = with_unit(tmp_path / "in.tif", 1000 * fields.total_field([(0, 0, 300, 1e8)], EAST, NORTH, (90, 0)), "pT")
    truth = fields.gravity([(0, 0, 300, 6.6743e-6 * 100 * 1e8)], EAST, NORTH)
    assert fields.error(filtered("pseudogravity", path, INCLINATION=90, DECLINATION=0), truth, level=False) < 0.04
