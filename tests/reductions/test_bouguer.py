"""Anomalies against published values, and terrain against shapes whose attraction has a closed form."""

from dataclasses import replace

import numpy as np
import pytest
from reductions.field_scenes import listening

from fieldsift import core
from fieldsift.core import Grid, InputError, Readings
from fieldsift.core.base.geometry.reprojection import reprojected
from fieldsift.core.base.lattice import Georeference
from fieldsift.core.reductions.bouguer import corrections

SLAB = 2 * np.pi * 6.6743e-6
UTM, ORIGIN = "EPSG:32633", (500_000.0, 6_650_000.0)


def reduced(stations, **options):
    monitor, warnings = listening()
    return core.bouguer_anomaly(stations, monitor=monitor, **options), " ".join(warnings)


def dem_of(ground, cell=30.0, cells=401):
    axis = (np.arange(cells) - cells // 2) * cell
    place = Georeference((ORIGIN[0] + axis[0] - cell / 2, cell, 0, ORIGIN[1] + axis[-1] + cell / 2, 0, -cell), UTM)
    return replace(Grid.from_array(ground(*np.meshgrid(axis, axis[::-1])), cell), georeference=place)


def stations_at(east, north, height, gravity=981_900.0):
    east, north, height, gravity = np.broadcast_arrays(np.atleast_1d(east), north, height, gravity)
    return Readings(ORIGIN[0] + east, ORIGIN[1] + north, gravity, height, crs=UTM)


def terrain(dem, stations, **options):
    return reduced(stations, dem=dem, **{"radius": 5000.0, "curvature": False, **options})[0].terrain


def slope(east, north):
    return 3000 + 0.3 * east + 0.2 * north


def slope_terrain(radius=5000):
    """A plane that rises by t along the azimuth a adds G density R (1 - 1 / sqrt(1 + t^2 cos^2 a)) for each radian."""
    rise = np.hypot(0.3, 0.2) * np.cos(np.linspace(0, 2 * np.pi, 360, endpoint=False))
    return SLAB * 2670 * radius * np.mean(1 - 1 / np.hypot(1, rise))


@pytest.mark.parametrize(
    ("formula", "equator", "pole"),
    [("GRS80", 978_032.677, 983_218.637), ("GRS67", 978_031.846, 983_217.720), ("IGF1930", 978_049.0, 983_221.314)],
)
def test_normal_gravity_has_its_published_values(formula, equator, pole):
    found = corrections.normal_gravity(np.array([0.0, -90.0]), corrections.NormalGravity[formula])
    np.testing.assert_allclose(found, [equator, pole], atol=0.003)


def test_each_term_has_its_textbook_size_and_sign():
    # GRS80 gives 980,619.920 mGal at 45 degrees.
    station = Readings([10.0], [45.0], [980_619.920 - 308.477], [1000.0], crs="EPSG:4326")
    modern, warnings = reduced(station)
    assert (modern.free_air, modern.bouguer) == (pytest.approx([0.779], abs=0.002), pytest.approx([-111.19], abs=0.003))
    assert np.isnan(modern.complete_bouguer).all()
    assert not warnings
    older, _ = reduced(station, normal="GRS67", density=2.67)
    assert older.free_air - older.bouguer == pytest.approx([111.9], abs=0.001)
    caps = corrections.cap_less_slab(np.array([100.0, 500, 1000, 2000, 4000]), 2670)
    np.testing.assert_allclose(caps, [0.143, 0.644, 1.112, 1.517, 0.211], atol=0.001)


def test_on_a_plain_the_complete_anomaly_differs_by_the_cap_alone():
    found, warnings = reduced(stations_at(7, 11, 1000.0), dem=dem_of(lambda x, y: 1000 + 0 * x, 200, 51))
    assert (found.terrain, found.bouguer - found.complete_bouguer) == (
        pytest.approx([0]),
        pytest.approx([1.112], abs=1e-3),
    )
    assert not warnings


def test_a_slope_has_its_closed_form_between_cell_centres_too():
    east, north = np.array([0, 15, 7, -401]), np.array([0, 15, -13, 333])
    found = terrain(dem_of(slope), stations_at(east, north, slope(east, north)))
    np.testing.assert_allclose(found, slope_terrain(), atol=0.03)


def test_a_summit_has_the_closed_form_of_a_cone():
    found = terrain(dem_of(lambda x, y: 3000 - 0.25 * np.hypot(x, y)), stations_at(0, 0, 3000.0))
    assert found == pytest.approx([SLAB * 2670 * 5000 * (1 - 1 / np.hypot(1, 0.25))], abs=0.05)


def test_rough_ground_far_away_counts_though_its_blocks_are_level_on_average():
    def ridges(east, north):
        return 1000 + 100.0 * (-1) ** np.round(east / 30) * (np.hypot(east, north) > 2000)

    expected = SLAB * 2670 * (np.hypot(2000, 100) - 2000 - np.hypot(5000, 100) + 5000)
    assert terrain(dem_of(ridges), stations_at(0, 0, 1000.0)) == pytest.approx([expected], rel=0.02)


def test_the_earths_curve_lowers_distant_ground():
    """A rise z from r to R gives G density 2 pi (z^2 (1/r - 1/R) / 2 - z (R - r) / 2 Re)."""
    dem = dem_of(lambda x, y: 1000 + 300.0 * (np.hypot(x, y) > 20_000), 500)
    expected = SLAB * 2670 * (300**2 * (1 / 20e3 - 1 / 90e3) / 2 - 300 * 70e3 / (2 * 6.371e6))
    assert terrain(dem, stations_at(0, 0, 1000.0), radius=90e3, curvature=True) == pytest.approx([expected], abs=0.003)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_a_dem_in_another_crs_gives_the_same(crs):
    (x,), (y,) = reprojected([ORIGIN[0]], [ORIGIN[1]], UTM, crs)
    step, axis = 0.0005 if crs == "EPSG:4326" else 110.0, np.arange(-200, 201)
    columns, rows = np.meshgrid(x + step * axis, y - step * axis[70:-70])
    east, north = reprojected(columns.ravel(), rows.ravel(), crs, UTM)
    values = slope(east - ORIGIN[0], north - ORIGIN[1]).reshape(rows.shape)
    place = Georeference((x - 200.5 * step, step, 0, y + 130.5 * step, 0, -step), crs)
    dem = replace(Grid.from_array(values, 1), georeference=place)
    assert terrain(dem, stations_at(0, 0, 3000.0)) == pytest.approx([slope_terrain()], rel=0.002)


def test_the_sea_is_water_and_not_air():
    """A station on a round island at sea level, and one afloat over a level floor."""
    ring = SLAB * (np.hypot(1000, 200) - 1000 - np.hypot(5000, 200) + 5000)
    island, station = dem_of(lambda x, y: -200.0 * (np.hypot(x, y) > 1000)), stations_at(0, 0, 0.0)
    assert terrain(island, station) == pytest.approx([(2670 - 1030) * ring], rel=0.01)
    assert terrain(island, station, sea="dry land") == pytest.approx([2670 * ring], rel=0.01)
    disc = SLAB * (200 + 5000 - np.hypot(5000, 200))
    assert terrain(dem_of(lambda x, y: 0 * x - 200), station) == pytest.approx([(2670 - 1030) * disc], rel=0.002)
    found, warnings = reduced(stations_at(0, 0, -200.0), dem=dem_of(lambda x, y: 0 * x - 200))
    assert (found.terrain, "taken as dry land" in warnings) == (pytest.approx([0]), True)


def test_a_station_that_the_dem_buries_gains_little():
    """Left under a slab of 5 m, it would gain 0.56 mGal."""
    assert terrain(dem_of(lambda x, y: 1005 + 0 * x), stations_at(3, 4, 1000.0))[0] < 0.1


def test_stations_off_the_dem_and_a_dem_that_ends_near_are_named():
    east = np.array([0.0, 100, 200, 300, 9000])
    stations = stations_at(east, 0, slope(east, 0) + np.array([0, 0, 80, 0, 0]))
    found, warnings = reduced(stations, dem=dem_of(slope))
    assert np.isnan(found.terrain).tolist() == [False] * 4 + [True]
    for part in (
        "off the DEM or in its gaps, and have no terrain correction: 'row 5'",
        "'row 3' (+80 m)",
        "ends too near",
    ):
        assert part in warnings
    assert "ends too near" not in reduced(stations, dem=dem_of(slope), radius=5000)[1]
    with pytest.raises(InputError, match="No station lies on the DEM"):
        reduced(stations_at(50_000, 0, 100.0), dem=dem_of(slope))


def test_the_loss_beyond_a_dem_is_estimated():
    def summit(east, north):
        return 1000 + 300 * np.exp(-(east**2 + north**2) / 600**2)

    station = stations_at(0, 0, 1300.0)
    short, _ = reduced(station, dem=dem_of(summit, 60, 101), radius=12_000, curvature=False)
    lost = terrain(dem_of(summit, 60), station, radius=12_000) - short.terrain
    assert short.dem.lacking == pytest.approx(lost, rel=0.1)


@pytest.mark.parametrize(("height", "warning"), [(3000 / 0.3048, "in feet"), (3035.0, "above the ellipsoid")])
def test_heights_of_the_wrong_kind_are_noticed(height, warning):
    assert warning in reduced(stations_at(0, 0, height), dem=dem_of(slope))[1]


def test_a_geoid_turns_ellipsoidal_heights_into_those_above_the_sea():
    expected = reduced(stations_at(100, 0, 500.0))[0].bouguer
    as_given, warnings = reduced(stations_at(100, 0, 531.0), ellipsoidal=True)
    assert as_given.bouguer - expected == pytest.approx([31 * 0.196], abs=0.02)
    assert "gravity disturbances" in warnings
    for geoid in (31.0, dem_of(lambda x, y: 30 + x / 100, 100, 11)):
        assert reduced(stations_at(100, 0, 531.0), geoid=geoid)[0].bouguer == pytest.approx(expected)


def hill_survey(seed, relief):
    """Gravity over rock of 2300 kg/m3, with a regional field that happens to rise with the ground."""
    generator = np.random.default_rng(seed)
    east, north = generator.uniform(-3000, 3000, (2, 200))
    height = 500 + 0.02 * east + relief * np.sin(east / 300) * np.cos(north / 400)
    geology = 0.003 * east + 0.3 * np.sin(east / 700 + seed) * np.sin(north / 500) + generator.normal(0, 0.03, 200)
    plain = reduced(stations_at(east, north, height), density=2300)[0]
    return stations_at(east, north, height, 981_900 - plain.bouguer + plain.cap + geology)


def test_the_density_is_found_with_an_honest_deviation():
    estimates = [reduced(hill_survey(seed, 30))[0].estimate for seed in range(20)]
    assert all(each.is_resolved and each.sd < 40 for each in estimates)
    assert 0.4 < np.sqrt(np.mean([((each.density - 2300) / each.sd) ** 2 for each in estimates])) < 1.4
    assert "but 2,670 was used" in reduced(hill_survey(0, 30))[1]


def test_errors_of_height_do_not_pass_for_dense_hills():
    """Rounding makes hills of 7,360 kg/m3, the density whose slab is the free-air gradient."""
    east, north = np.random.default_rng(0).uniform(-3000, 3000, (2, 2000))
    height = 500 + 4 * np.sin(east / 60) * np.cos(north / 80)
    plain = reduced(stations_at(east, north, height), density=2300)[0]
    estimate = reduced(stations_at(east, north, height.round(), 981_900 - plain.bouguer + plain.cap))[0].estimate
    assert 50 < estimate.density - 2300 < 2 * estimate.sd


def test_a_density_that_differs_across_the_survey_is_uncertain():
    east, north = np.random.default_rng(0).uniform(-3000, 3000, (2, 2000))
    height = 100 + 30 * np.sin(east / 100) * np.cos(north / 130)
    level = 981_900 - reduced(stations_at(east, north, height))[0].free_air
    found = reduced(stations_at(east, north, height, level + SLAB * (2400 + east / 10) * (height - 100)))[0]
    # Sixteen parts whose densities scatter by 170 kg/m3 give their mean to about 40.
    assert 30 < found.estimate.sd < 70


@pytest.mark.parametrize("relief", [0, 0.5])
def test_even_ground_cannot_tell_the_density(relief):
    found, warnings = reduced(hill_survey(0, relief))
    assert (found.estimate.is_resolved, warnings) == (False, "")


def test_relative_gravity_and_other_units_give_the_same_shapes():
    stations = hill_survey(0, 30)
    expected = reduced(stations)[0].bouguer
    relative, warnings = reduced(replace(stations, values=stations.values - stations.values[0]))
    np.testing.assert_allclose(relative.bouguer, expected - np.median(expected), atol=1e-6)
    assert "arbitrary level" in warnings
    for unit in ("um/s2", ""):
        np.testing.assert_allclose(
            reduced(replace(stations, values=10 * stations.values, unit=unit))[0].bouguer, expected, atol=1e-6
        )
    with pytest.raises(InputError, match="anomaly already"):
        reduced(replace(stations, values=expected, name="bouguer_mgal"))


def test_a_local_grid_needs_its_latitude():
    local = Readings([0, 0], [0, 1000], [980_600, 980_600], [0, 0])
    with pytest.raises(InputError, match="LATITUDE"):
        reduced(local)
    # Normal gravity rises northward by 0.814 mGal a kilometre at 45 degrees.
    assert np.diff(reduced(local, latitude=45)[0].free_air) == pytest.approx([-0.814], abs=0.002)
