"""Apparent density and susceptibility over a block of known rock, summed from point sources."""

import numpy as np
import pytest
from osgeo import gdal
from support import fields
from support.rasters import write_raster

EAST, NORTH = fields.centres((72, 72))
TOP, THICKNESS = 200, 400
INSIDE, OUTSIDE = np.maximum(abs(EAST), abs(NORTH)) < 500, np.maximum(abs(EAST), abs(NORTH)) > 1300
NOISE = np.random.default_rng(0).normal(size=EAST.shape)


def block(contrast):
    """1,600 m square, in cubes of 100 m."""
    across = np.arange(-750, 800, 100)
    return [(x, y, z, contrast * 1e6) for x in across for y in across for z in range(TOP + 50, TOP + THICKNESS, 100)]


@pytest.mark.parametrize(("unit", "in_mgal"), [("", 1), ("um/s2", 10)])
def test_a_blocks_density(filtered, tmp_path, unit, in_mgal):
    gravity = fields.gravity(block(300 * 6.6743e-6), EAST, NORTH) - 80 + 0.002 * NOISE
    dataset = gdal.Open(str(write_raster(tmp_path / "g.tif", in_mgal * gravity)), gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    del dataset
    density = filtered("apparentdensity", tmp_path / "g.tif", TOP=TOP, THICKNESS=THICKNESS, BACKGROUND=2670)
    assert density[INSIDE].mean() == pytest.approx(2970, abs=6)
    assert abs(density[OUTSIDE] - 2670).mean() < 6


def test_a_blocks_susceptibility(filtered):
    induced = 0.02 * 40_000e-9 / (4e-7 * np.pi)
    anomaly = fields.total_field(block(induced), EAST, NORTH, (55, 15)) + 40_000 + 0.1 * NOISE
    field = {"INCLINATION": 55, "DECLINATION": 15, "INTENSITY": 40_000}
    found = filtered("apparentsusceptibility", anomaly, TOP=TOP, THICKNESS=THICKNESS, **field)
    assert found[INSIDE].mean() == pytest.approx(0.02, rel=0.05)
    assert abs(found[OUTSIDE]).mean() < 0.001


def test_the_layer_is_chosen_above_the_sources(filtered):
    density = filtered("apparentdensity", fields.gravity(block(300 * 6.6743e-6), EAST, NORTH) + 0.002 * NOISE)
    assert 0 < filtered.results["TOP_USED"] < TOP + THICKNESS / 2
    assert density[INSIDE].min() > density[OUTSIDE].max()


@pytest.mark.parametrize("given", [{}, {"INCLINATION": 55, "DECLINATION": 15}])
def test_a_grid_at_the_pole_is_not_reduced_again(run, filtered, tmp_path, given):
    anomaly = fields.total_field(block(0.02 * 40_000e-9 / (4e-7 * np.pi)), EAST, NORTH, (55, 15)) + 0.1 * NOISE
    source = write_raster(tmp_path / "tmi.tif", anomaly)
    run("rtp", INPUT=source, INCLINATION=55, DECLINATION=15, OUTPUT=tmp_path / "pole.tif")
    layer = {"TOP": TOP, "THICKNESS": THICKNESS, "INTENSITY": 40_000}
    found = filtered("apparentsusceptibility", tmp_path / "pole.tif", **layer, **given)
    assert found[INSIDE].mean() == pytest.approx(0.02, rel=0.05)
    assert abs(found[OUTSIDE]).mean() < 0.001
    assert ("already reduced" in filtered.results.warnings) == bool(given)


def test_a_background_in_grams_is_queried(filtered):
    filtered("apparentdensity", fields.gravity(block(300 * 6.6743e-6), EAST, NORTH) + 0.002 * NOISE, BACKGROUND=2.67)
    assert "give 2670" in filtered.results.warnings
