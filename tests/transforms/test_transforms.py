"""Signs, units and directions against closed-form fields, on every kind of lattice."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import fields
from support.rasters import read_raster

MASSES = [(-900, 500, 600, 4e6), (1300, -700, 800, -3e6)]
DIPOLES = [(-900, 500, 600, 2e8), (1300, -700, 800, 3e8)]


@pytest.fixture(params=["square", "oblong", "rotated", "south-up", "sheared"])
def lattice(request):
    """Cell centres, and the layout that puts a raster on them."""
    east, north = fields.centres((110, 128))
    if request.param == "oblong":
        east, north = fields.centres((80, 160), 80, 140)
    elif request.param == "rotated":
        east, north = fields.centres((100, 140), 90, 120, turn=33)
    elif request.param == "south-up":
        north = -north
    elif request.param == "sheared":
        east = east + 0.3 * north
    return east, north, {"transform": fields.transform_of(east, north)}


def test_upward_continuation(filtered, lattice):
    east, north, layout = lattice
    result = filtered("upward", fields.gravity(MASSES, east, north) + 58_000, layout=layout, HEIGHT=400)
    assert fields.error(result - 58_000, fields.gravity(MASSES, east, north, up=400)) < 0.005


@pytest.mark.parametrize("order", [0.5, 1, 2])
def test_downward_derivatives(filtered, lattice, order):
    east, north, layout = lattice
    result = filtered("derivative", fields.gravity(MASSES, east, north), layout=layout, ORDER=order)
    assert fields.error(result, fields.gravity(MASSES, east, north, order=order)) < 0.01


def test_the_first_derivative_is_positive_over_a_dense_body(filtered):
    east, north = fields.centres((65, 65))
    assert filtered("derivative", fields.gravity([(0, 0, 500, 1e6)], east, north))[32, 32] == pytest.approx(
        2e6 / 500**3, rel=0.01
    )


@pytest.mark.parametrize(("direction", "azimuth"), [(1, 90), (2, 0), (3, 205)])
def test_horizontal_derivatives_include_the_trend(filtered, lattice, direction, azimuth):
    east, north, layout = lattice
    values = fields.gravity(MASSES, east, north) + 0.004 * east - 0.007 * north
    result = filtered("derivative", values, layout=layout, DIRECTION=direction, AZIMUTH=205)
    trend = 0.004 * np.sin(np.radians(azimuth)) - 0.007 * np.cos(np.radians(azimuth))
    assert fields.error(result - trend, fields.gravity_slope(MASSES, east, north, azimuth)) < 0.005


def test_a_second_horizontal_derivative_of_a_wave(filtered):
    east, _ = fields.centres((32, 64))
    k = 2 * np.pi / 1600
    result = filtered("derivative", np.cos(k * east), DIRECTION=1, ORDER=2, EDGES=2)
    np.testing.assert_allclose(result, -(k**2) * np.cos(k * east), atol=1e-9)


@pytest.mark.parametrize("field", [(62, 17), (-48, -25)])
def test_reduction_to_the_pole_in_both_hemispheres(filtered, lattice, field):
    east, north, layout = lattice
    values = fields.total_field(DIPOLES, east, north, field) + 50_000
    result = filtered("rtp", values, layout=layout, INCLINATION=field[0], DECLINATION=field[1])
    assert fields.error(result - 50_000, fields.total_field(DIPOLES, east, north, (90, 0))) < 0.04
    assert not filtered.results.warnings


def test_reduction_to_the_pole_with_remanence(filtered):
    east, north = fields.centres((110, 128))
    values = fields.total_field(DIPOLES, east, north, (55, 10), (-40, 130))
    result = filtered(
        "rtp", values, INCLINATION=55, DECLINATION=10, MAGNETISATION_INCLINATION=-40, MAGNETISATION_DECLINATION=130
    )
    assert fields.error(result, fields.total_field(DIPOLES, east, north, (90, 0))) < 0.02


def test_declination_is_from_true_north(filtered):
    # On the polar stereographic map of Antarctica, true north at longitude 40 E points to azimuth 40.
    east, north = fields.centres((110, 128))
    centre = 2_082_760 * np.sin(np.radians(40)), 2_082_760 * np.cos(np.radians(40))
    layout = {"transform": fields.transform_of(east, north, centre), "crs": "EPSG:3031"}
    values = fields.total_field(DIPOLES, east, north, (-50, 15 + 40))
    result = filtered("rtp", values, layout=layout, INCLINATION=-50, DECLINATION=15)
    assert fields.error(result, fields.total_field(DIPOLES, east, north, (90, 0))) < 0.02


@pytest.mark.parametrize("inclination", [0, -8])
def test_low_latitudes_are_stabilised(filtered, inclination):
    east, north = fields.centres((110, 128))
    values = fields.total_field(DIPOLES, east, north, (inclination, -20)) + np.random.default_rng(0).normal(
        0, 0.3, east.shape
    )
    result = filtered("rtp", values, INCLINATION=inclination, DECLINATION=-20)
    assert "stabilised" in filtered.results.warnings
    assert np.corrcoef(result.ravel(), fields.total_field(DIPOLES, east, north, (90, 0)).ravel())[0, 1] > 0.9


def test_the_date_gives_the_field(filtered):
    # Central British Columbia in 1991: the survey's own records give about 75 and 24 degrees.
    east, north = fields.centres((40, 40))
    layout = {"transform": fields.transform_of(east, north, (416_000, 6_109_000)), "crs": "EPSG:26710"}
    filtered("rtp", fields.total_field(DIPOLES, east, north, (75, 24)), layout=layout, DATE="1991-09-13")
    used = filtered.results["INCLINATION_USED"], filtered.results["DECLINATION_USED"]
    assert used == pytest.approx((74.9, 24.5), abs=0.3)


@pytest.mark.parametrize(
    ("field", "magnetisation"), [((12, -20), None), ((-35, 8), None), ((0, 5), None), ((20, 0), (-50, 70))]
)
def test_reduction_to_the_equator(filtered, field, magnetisation):
    east, north = fields.centres((100, 140), 90, 120, turn=33)
    remanence = dict(zip(("MAGNETISATION_INCLINATION", "MAGNETISATION_DECLINATION"), magnetisation or ()))
    layout, truth = (
        {"transform": fields.transform_of(east, north)},
        fields.total_field(DIPOLES, east, north, (0, field[1])),
    )
    for invert, sign in ((False, 1), (True, -1)):
        values = fields.total_field(DIPOLES, east, north, field, magnetisation)
        result = filtered(
            "rte", values, layout=layout, INCLINATION=field[0], DECLINATION=field[1], INVERT=invert, **remanence
        )
        assert fields.error(result, sign * truth, level=False) < 0.02


def test_vertical_integration_undoes_the_derivative(filtered, lattice):
    east, north, layout = lattice
    result = filtered("integrate", fields.gravity(MASSES, east, north, order=1), layout=layout)
    assert fields.error(result, fields.gravity(MASSES, east, north), level=False) < 0.02


def test_pseudo_gravity_is_the_gravity_of_the_same_spheres(filtered):
    east, north = fields.centres((140, 160))
    magnetisation, density = 2.0, 300.0
    values = fields.total_field(DIPOLES, east, north, (-55, 20))
    result = filtered(
        "pseudogravity", values, INCLINATION=-55, DECLINATION=20, DENSITY=density, MAGNETISATION=magnetisation
    )
    masses = [(x, y, z, 6.674e-11 * 1e5 * density * moment / magnetisation) for x, y, z, moment in DIPOLES]
    assert fields.error(result, fields.gravity(masses, east, north), level=False) < 0.04


def test_edge_maps(filtered, lattice):
    east, north, layout = lattice
    values, down = (fields.gravity(MASSES, east, north, order=order) for order in (0, 1))
    slope = np.hypot(*(fields.gravity_slope(MASSES, east, north, azimuth) for azimuth in (0, 90)))
    assert fields.error(filtered("horizontalgradient", values, layout=layout), slope) < 0.005
    assert fields.error(filtered("analyticsignal", values, layout=layout), np.hypot(slope, down)) < 0.005
    near = np.hypot(slope, down) > 0.02 * down.max()
    tilt = filtered("tilt", values, layout=layout)
    np.testing.assert_allclose(tilt[near], np.degrees(np.arctan2(down, slope))[near], atol=1)


@pytest.mark.parametrize("degree", [0, 1, 3])
def test_trend_removal_is_least_squares(filtered, tmp_path, degree):
    east, north = fields.centres((40, 50), 90, 120, turn=20)
    values = fields.gravity(MASSES, east, north) + 1e-10 * east**2 * north + 500
    values[:12, :20] = np.nan
    known = np.isfinite(values)
    terms = np.stack(
        [(east / 1e3) ** i * (north / 1e3) ** j for i in range(degree + 1) for j in range(degree + 1 - i)], -1
    )
    trend = terms @ np.linalg.lstsq(terms[known], values[known], rcond=None)[0]
    layout = {"transform": fields.transform_of(east, north)}
    result = filtered("detrend", values, layout=layout, DEGREE=degree, REMOVED=tmp_path / "trend.tif")
    np.testing.assert_allclose(result, values - trend, atol=2e-4)
    np.testing.assert_allclose(read_raster(tmp_path / "trend.tif")[known], trend[known], atol=2e-4)


LOW_PASSES = {
    "butterworth": lambda ratio: 1 / (1 + ratio**8),
    "gaussian": lambda ratio: 0.5 ** (ratio**2),
    "cosine": lambda ratio: np.cos(np.pi / 2 * np.clip(ratio - 0.5, 0, 1)) ** 2,
}


@pytest.mark.parametrize("tool", LOW_PASSES)
@pytest.mark.parametrize("kind", range(4))
def test_passes_scale_each_wave_by_its_gain(filtered, tool, kind):
    east, north = fields.centres((48, 64), 100, 200)
    waves = [(1 / 6400, 0), (3 / 6400, 4 / 9600), (0, 12 / 9600), (14 / 6400, -5 / 9600), (0, 0)]
    values = expected = 0
    for per_east, per_north in waves:
        wave, frequency = 3 * np.cos(2 * np.pi * (per_east * east + per_north * north)), np.hypot(per_east, per_north)
        low, very_low = LOW_PASSES[tool](800 * frequency), LOW_PASSES[tool](2000 * frequency)
        values, expected = (
            values + wave,
            expected + wave * (low, 1 - low, low * (1 - very_low), 1 - low * (1 - very_low))[kind],
        )
    band = {"SECOND_WAVELENGTH": 2000} if kind > 1 else {}
    result = filtered(
        tool, values, layout={"transform": fields.transform_of(east, north)}, PASS=kind, WAVELENGTH=800, EDGES=2, **band
    )
    np.testing.assert_allclose(result, expected, atol=1e-5)


def test_empty_cut_offs_come_from_the_spectrum(filtered, survey):
    assert fields.error(filtered("butterworth", survey.path), survey.regional, level=False) < fields.error(
        survey.values, survey.regional, level=False
    )
    assert np.corrcoef(filtered("cosine", survey.path, PASS=2).ravel(), survey.local.ravel())[0, 1] > 0.6


@pytest.mark.parametrize(
    ("tool", "parameters", "message"),
    [
        ("upward", {"HEIGHT": -5}, r"HEIGHT\) must be at least 0, not -5"),
        ("upward", {"HEIGHT": 0}, "height must be greater than 0"),
        ("upward", {"HEIGHT": "1,5"}, "must be a number"),
        ("upward", {"HEIGHT": float("nan")}, "must be a number"),
        ("upward", {"EDGES": 3}, "must be from 0 to 2"),
        ("upward", {"BAND": 2}, "has no band 2"),
        ("derivative", {"DIRECTION": 1, "ORDER": 1.5}, "whole order"),
        ("rtp", {"INCLINATION": 95, "DECLINATION": 0}, "from -90 to 90"),
        ("rtp", {"INCLINATION": 60}, "Give DECLINATION"),
        ("rtp", {"INCLINATION": 60, "DECLINATION": 0, "MAGNETISATION_INCLINATION": 5}, "both the inclination"),
        ("butterworth", {"WAVELENGTH": 150}, "at least 200 m"),
        ("gaussian", {"PASS": 2, "WAVELENGTH": 900, "SECOND_WAVELENGTH": 900}, "two different cut-offs"),
        ("detrend", {"DEGREE": 1.5}, "whole number"),
    ],
)
def test_impossible_values_are_refused(filtered, survey, tmp_path, tool, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        filtered(tool, survey.path, **parameters)
    assert not list(tmp_path.iterdir())
