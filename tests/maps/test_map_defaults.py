"""The defaults, units and side paths of the standard maps, gain control and the layer properties."""

import itertools

import numpy as np
import pytest
from osgeo import gdal
from support import fields
from support.known_spectrum import DEEP, SHALLOW, SPLIT, known_grid
from support.rasters import write_raster

EAST, NORTH = fields.centres((64, 64))
MASSES = [(300, -200, 400, 1e6)]
PERIODIC = {"EDGES": 2}


def with_unit(path, values, unit):
    dataset = gdal.Open(str(write_raster(path, values)), gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    return path


@pytest.mark.parametrize(
    ("name", "unit"), [("DERIVATIVE", "mGal/m"), ("ANALYTIC_SIGNAL", "mGal/m"), ("TILT", "degrees")]
)
def test_a_standard_map_made_alone_has_its_value_and_unit(filtered, tmp_path, name, unit):
    down = fields.gravity(MASSES, EAST, NORTH, order=1)
    slope = np.hypot(*(fields.gravity_slope(MASSES, EAST, NORTH, azimuth) for azimuth in (0, 90)))
    truths = {"DERIVATIVE": down, "ANALYTIC_SIGNAL": np.hypot(slope, down), "TILT": np.degrees(np.arctan2(down, slope))}
    path = with_unit(tmp_path / "in.tif", fields.gravity(MASSES, EAST, NORTH), "mGal")
    near = np.hypot(EAST - 300, NORTH + 200) < 1000
    assert fields.error(filtered("standardmaps", path, output=name)[near], truths[name][near]) < 0.02
    dataset = gdal.Open(filtered.results[name])
    assert dataset.GetRasterBand(1).GetUnitType() == unit


def test_the_residual_holds_half_of_the_reduced_wave_at_a_given_split(filtered):
    options = {"INCLINATION": 45, "DECLINATION": 0, "SPLIT_WAVELENGTH": 2000, **PERIODIC}
    residual = filtered("standardmaps", known_grid(), output="RESIDUAL", **options)
    assert filtered.results["WAVELENGTH_USED"] == pytest.approx(2000, rel=1e-3)
    # Eight such waves span the grid. With crests along the meridian, reduction divides them by sin(45 degrees)^2.
    assert np.fft.fft2(residual)[0, 8] / np.fft.fft2(known_grid())[0, 8] == pytest.approx(0.5 * 2, abs=0.04)


def test_gain_controls_window_is_the_break_in_the_spectrum(filtered):
    filtered("agc", known_grid(), **PERIODIC)
    assert filtered.results["WINDOW_USED"] == pytest.approx(SPLIT, rel=0.15)


def test_gain_control_amplifies_quiet_ground_ten_times_by_default(filtered):
    east, _ = fields.centres((24, 400))
    wave, strength = np.sin(2 * np.pi * east / 800), 0.001 + np.exp(-((east / 3000) ** 2))
    result = filtered("agc", strength * wave, WINDOW=2400, **PERIODIC)
    quiet = abs(east) > 15_000
    assert result[quiet] == pytest.approx(10 * (strength * wave)[quiet] / np.std(strength * wave), rel=0.01)


def test_gain_control_halves_a_wave_twice_as_long_as_its_window(filtered):
    east, _ = fields.centres((24, 96))
    short, long = np.sin(2 * np.pi * east / 400), 0.01 * np.sin(2 * np.pi * east / 4800)
    result = filtered("agc", short + long, WINDOW=2400, GAIN=1000, **PERIODIC)
    assert np.sum(result * long) / np.sum(long**2) == pytest.approx(np.sqrt(2) / 2, rel=0.02)


def test_gain_control_keeps_its_level_up_to_an_edge_and_measures_oblong_cells_in_metres(filtered):
    east, north = fields.centres((96, 240), 50, 200)
    wave, strength = np.sin(2 * np.pi * east / 200), np.where(north > 0, 10, 1)
    layout = {"transform": fields.transform_of(east, north)}
    result = filtered("agc", strength * wave, layout=layout, WINDOW=2000, GAIN=1000, **PERIODIC)
    # Averaged twice, the strength is measured out to one window on each side.
    clear = abs(north) > 2000
    assert result[clear] == pytest.approx(np.sqrt(2) * wave[clear], abs=0.02)


def test_the_default_layer_runs_from_half_the_shallow_depth_to_the_deep_one(filtered):
    density = filtered("apparentdensity", known_grid() + 30, **PERIODIC)
    top, thickness = filtered.results["TOP_USED"], filtered.results["THICKNESS_USED"]
    assert (top, top + thickness) == pytest.approx((SHALLOW / 2, DEEP), rel=0.2)
    assert np.median(density) == pytest.approx(0, abs=1e-6 * density.std())
    filtered("apparentdensity", known_grid(), TOP=1000, **PERIODIC)
    assert 1000 + filtered.results["THICKNESS_USED"] == pytest.approx(DEEP, rel=0.2)


def test_a_regional_slope_becomes_density_by_the_bouguer_slab(filtered):
    """A slab of 1 kg/m3 attracts with 4.193e-5 mGal for each metre."""
    anomaly = fields.gravity(MASSES, EAST, NORTH) + np.random.default_rng(0).normal(0, 0.01, EAST.shape)
    level, sloping = (filtered("apparentdensity", anomaly + n * EAST, TOP=100, THICKNESS=500) for n in (0, 0.001))
    assert fields.error(sloping - level, 0.001 * EAST / (4.193e-5 * 500), level=False) < 0.02


@pytest.mark.parametrize(("unit", "in_nt"), [("nT", 1), ("uT", 1000)])
def test_by_default_a_magnetic_layer_has_no_base_and_lies_in_50000_nt(filtered, tmp_path, unit, in_nt):
    """At the pole, a prism with no base gives k F / 4 pi times the solid angle of its top."""
    solid_angle = 0
    for east_side, north_side in itertools.product((-1, 1), repeat=2):
        x, y = 800 + east_side * EAST, 800 + north_side * NORTH
        solid_angle += np.arctan(x * y / (200 * np.sqrt(x * x + y * y + 200**2)))
    anomaly = 0.02 * 50_000 / (4 * np.pi) * solid_angle + np.random.default_rng(0).normal(0, 0.1, EAST.shape)
    path = with_unit(tmp_path / "in.tif", anomaly / in_nt, unit)
    found = filtered("apparentsusceptibility", path, TOP=200, INCLINATION=90, DECLINATION=0)
    assert found[np.maximum(abs(EAST), abs(NORTH)) < 500].mean() == pytest.approx(0.02, rel=0.02)
    assert "THICKNESS_USED" not in filtered.results
