"""The adaptive separation keeps anomalies whole. Every expected field is a closed-form one."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy import fft
from support import fields
from support.rasters import read_raster, write_raster

from fieldsift import core
from fieldsift.core.base.errors import CancelledError
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.design.pinning import direction, learning

EAST, NORTH = fields.centres((130, 150))
NOISE = np.random.default_rng(0).normal(0, 1, EAST.shape)
SPLIT = core.Settings(split_wavelength=5000)


def mass(east, north, depth, peak):
    return peak * depth**3 / ((EAST - east) ** 2 + (NORTH - north) ** 2 + depth**2) ** 1.5


def dipole(east, north, depth, peak, inclination=90):
    """Induced, with a declination of zero. `peak` is that of the same body at the pole."""
    x, y, angle = EAST - east, NORTH - north, np.radians(inclination)
    squared = x**2 + y**2 + depth**2
    return peak / 2 * depth**3 * (3 * (y * np.cos(angle) - depth * np.sin(angle)) ** 2 - squared) / squared**2.5


BODIES = [(0, 0, 450, 1.0), (-4200, 3100, 400, 0.7), (3900, -3300, 550, -0.8), (4700, 3500, 350, 0.6)]
LOCAL = sum(mass(*body) for body in BODIES)
REGIONAL = mass(-5000, -4000, 4000, 3) - mass(6000, 2000, 4500, 2.5) + 1e-4 * EAST - 80
GRAVITY = REGIONAL + LOCAL + 0.002 * NOISE


def parted(values, settings=SPLIT, unit="", **options):
    options = {"adaptive": True, "monitor": SILENT, **options}
    return core.separate(core.Grid.from_array(values, 100, unit=unit), settings, **options)


def miss(regional, truth=REGIONAL, local=LOCAL):
    return np.nanstd(regional.values - truth) / local.std()


def square(east, north, half):
    """In the map coordinates of a grid that is made from an array."""
    grid = core.Grid.from_array(GRAVITY, 100)
    x, y = grid.map_coordinates(64.5 - north / 100, 74.5 + east / 100)
    return [(x - half, y - half), (x + half, y - half), (x + half, y + half), (x - half, y + half)]


@pytest.mark.parametrize("settings", [core.Settings(), SPLIT], ids=["automatic", "given"])
def test_anomalies_are_whole_and_have_no_ring(settings):
    regional, residual, design = parted(GRAVITY, settings)
    assert design.is_adaptive
    np.testing.assert_allclose(regional.values + residual.values, GRAVITY, atol=1e-9)
    assert miss(regional) < 0.3 * miss(parted(GRAVITY, settings, adaptive=False)[0])
    near = np.hypot(EAST, NORTH) < 2500
    assert residual.values[near].max() == pytest.approx(LOCAL[near].max(), rel=0.03)
    assert residual.values[near].min() > -0.015


def test_gaps_and_a_ragged_outline_stay_and_do_no_harm():
    outside = (np.hypot(EAST, 1.1 * NORTH) > 7300) | (np.hypot(EAST + 2500, NORTH + 1500) < 900)
    regional, residual, _ = parted(np.where(outside, np.nan, GRAVITY))
    assert np.array_equal(np.isnan(regional.values), outside)
    assert np.array_equal(np.isnan(residual.values), outside)
    assert miss(regional) < 0.2


def test_an_unreduced_field_gains_from_reading_its_direction(monkeypatch):
    places = np.random.default_rng(0).uniform(-6000, 6000, (20, 2))
    local = sum(dipole(*place, 350 + 10 * n, 300 * (-1) ** n, 50) for n, place in enumerate(places))
    broad = dipole(-5000, -4000, 5000, 100, 50) + dipole(6000, 2000, 5500, -80, 50)
    values = 50_000 + broad + local + 0.2 * NOISE
    found, linear = (miss(parted(values, adaptive=each)[0], broad, local) for each in (True, False))
    monkeypatch.setattr(direction, "_LEAST_GAIN", np.inf)
    assert found < 0.4 * linear
    assert found < 0.85 * miss(parted(values)[0], broad, local)


def test_crowded_ground_gets_the_linear_filter():
    signs = np.random.default_rng(1).choice((-1, 1), EAST.shape)
    values = REGIONAL + fft.idctn(fft.dctn(LOCAL) * signs) + 0.002 * NOISE
    regional, _, design = parted(values, core.Settings())
    assert not design.is_adaptive
    assert regional.history.recorded("METHOD_USED") == "linear"
    np.testing.assert_array_equal(regional.values, parted(values, core.Settings(), adaptive=False)[0].values)


def ore_body():
    """A sharp top, which rules the spectrum, on a root that is four times as deep."""
    body = dipole(0, 0, 200, 5000) + dipole(150, -100, 800, 1500)
    return body, 0.01 * EAST + dipole(-4000, 3000, 3000, 150) + 2 * NOISE


def test_a_strong_anomaly_takes_its_root_with_it(monkeypatch):
    body, rest = ore_body()
    regional, residual, _ = parted(body + rest, core.Settings(), "nT")
    assert residual.values.max() > 0.97 * body.max()
    assert abs((regional.values - rest).flat[body.argmax()]) < 0.01 * body.max()
    monkeypatch.setattr(learning, "_ROOT_EXCESS", 1e6)
    assert miss(regional, rest, body) < 0.5 * miss(parted(body + rest, core.Settings(), "nT")[0], rest, body)


def test_a_weak_anomaly_far_from_a_strong_one_stands_on_level_ground():
    body, weak = ore_body()[0], dipole(-4500, 3500, 250, 200)
    rest = 0.01 * EAST + dipole(-4000, 3000, 2500, 300)
    residual = parted(body + weak + rest + 0.5 * NOISE, core.Settings(), "nT")[1].values
    distance = np.hypot(EAST + 4500, NORTH - 3500)
    assert residual[distance < 100].max() == pytest.approx(weak.max(), rel=0.1)
    assert np.abs(np.median(residual[np.abs(distance - 1500) < 200])) < 0.03 * weak.max()


def test_quiet_ground_between_magnetic_highs_is_at_zero():
    places = [(x, y) for x in (-5000, -1500, 2000, 5500) for y in (-4000, 0, 4000)]
    local = sum(dipole(*place, 350, 1000) for place in places)
    quiet = np.min([np.hypot(EAST - x, NORTH - y) for x, y in places], axis=0) > 1500
    residual = parted(local + 0.01 * EAST + 0.2 * NOISE, core.Settings(), "nT")[1].values
    assert abs(np.median(residual[quiet])) < 0.3 * abs(np.median(local[quiet]))


def anomalies_of_every_size(seed):
    random = np.random.default_rng(seed)
    depths = 200 * random.uniform(1 / 150, 1, 200) ** -0.6
    bodies = (mass(*random.uniform(-7500, 7500, 2), each, random.choice((-1, 1)) * each / 250) for each in depths)
    return sum(bodies) + 0.002 * NOISE


@pytest.mark.parametrize("seed", [2, 3], ids=["short splits agree for want of cells", "none agree"])
def test_a_warning_says_when_no_split_is_stable(seed):
    said = []
    monitor = core.Monitor(warn=said.append)
    parted(GRAVITY, core.Settings(), monitor=monitor)
    assert not said
    assert parted(anomalies_of_every_size(seed), core.Settings(), monitor=monitor)[2].is_adaptive
    assert any("every size" in each for each in said)


@pytest.mark.parametrize(("offset", "peak", "depth"), [(0, 3, 450), (1500, 3, 450), (1000, -3, 650), (700, 3, 600)])
def test_a_deep_source_under_a_small_body_stays_in_the_regional(offset, peak, depth):
    deep, body = mass(offset, 500, 4000, peak) - mass(6000, -5000, 5000, 2.5), mass(0, 0, depth, 1)
    regional, residual, _ = parted(deep + body + 0.002 * NOISE, core.Settings(), "mGal")
    assert residual.values.max() == pytest.approx(body.max(), rel=0.1)
    linear = parted(deep + body + 0.002 * NOISE, core.Settings(), "mGal", adaptive=False)[0]
    assert miss(regional, deep, body) < miss(linear, deep, body)


def test_the_split_shortens_if_the_first_guess_cuts_a_deep_source():
    deep, body = mass(0, 500, 4000, 3) - mass(6000, -5000, 5000, 2.5), mass(0, 0, 700, 1)
    values = deep + body + 0.002 * NOISE
    regional, _, design = parted(values, core.Settings(), "mGal")
    at_first = parted(values, core.Settings(split_wavelength=design.first_split_tried), "mGal")[0]
    linear = parted(values, core.Settings(), "mGal", adaptive=False)[0]
    assert miss(regional, deep, body) < miss(linear, deep, body) < miss(at_first, deep, body)


def test_the_linear_filter_warns_of_a_strong_anomaly_and_of_no_other(survey):
    said = []
    monitor = core.Monitor(warn=said.append)
    parted(sum(ore_body()), core.Settings(), "nT", adaptive=False, monitor=monitor)
    assert any("rules the spectrum" in each for each in said)
    parted(mass(0, 0, 900, 5) + 0.002 * NOISE, core.Settings(split_wavelength=1500), adaptive=False, monitor=monitor)
    assert any("height in the regional" in each for each in said)
    said.clear()
    parted(survey.values, core.Settings(), adaptive=False, monitor=monitor)
    assert not said


@pytest.mark.parametrize("adaptive", [False, True])
def test_every_tool_takes_the_same_split(adaptive):
    values = dipole(0, 0, 200, 5000, 50) + dipole(150, -100, 800, 1500, 50) + dipole(-4000, 3000, 3000, 150, 50)
    grid = core.Grid.from_array(values + 2 * NOISE, 100, unit="nT")
    reduced, options = core.reduction_to_pole(grid, 50, 0, monitor=SILENT), {"adaptive": adaptive, "monitor": SILENT}
    _, residual, design = core.separate(reduced, **options)
    maps = core.standard_maps(grid, 50, 0, maps=["residual"], **options)
    assert maps.split == pytest.approx(design.split, rel=1e-3)
    assert maps.rtp is None
    np.testing.assert_allclose(maps.residual.values, residual.values, atol=1e-3)
    with_dipoles = core.separate(reduced, core.Settings(magnetic=True), **options)[2]
    assert with_dipoles.split == pytest.approx(design.split, rel=0.01)


def test_a_given_split_decides_where_a_wide_anomaly_goes():
    wide = mass(-1000, -3500, 1300, 1.5)
    centre = np.unravel_index(wide.argmax(), wide.shape)
    short, long = (parted(GRAVITY + wide, core.Settings(split_wavelength=each)) for each in (1500, 12_000))
    assert (short[2].split, long[2].split) == (1500, 12_000)
    assert short[1].values[centre] < 0.2 * wide.max()
    assert long[1].values[centre] > 0.8 * wide.max()


def test_polygons_keep_an_anomaly_whole_or_give_it_to_the_regional():
    wide = mass(-1000, -3500, 1000, 1.5)
    centre, area = np.unravel_index(wide.argmax(), wide.shape), [square(-1000, -3500, 2200)]
    short, long = core.Settings(split_wavelength=1600), core.Settings(split_wavelength=8000)
    assert parted(GRAVITY + wide, short)[1].values[centre] < 0.5 * wide.max()
    assert parted(GRAVITY + wide, short, whole=area, adaptive=False)[1].values[centre] > 0.8 * wide.max()
    assert parted(GRAVITY + wide, long)[1].values[centre] > 0.7 * wide.max()
    assert parted(GRAVITY + wide, long, quiet=area)[1].values[centre] < 0.3 * wide.max()


@pytest.mark.parametrize(
    ("polygons", "message"), [([square(1e6, 0, 500)], "lies on the grid"), ([[(0, 0), (1, 1)]], "three or more")]
)
def test_bad_polygons_are_refused(polygons, message):
    with pytest.raises(core.InputError, match=message):
        parted(GRAVITY, whole=polygons)


@pytest.mark.parametrize("adaptive", [False, True])
def test_the_uncertainty_is_of_the_size_of_the_error(adaptive):
    regional, _, design = parted(GRAVITY, uncertainty=True, unit="mGal", adaptive=adaptive)
    error, deviation = regional.values - REGIONAL, design.uncertainty.values
    assert design.uncertainty.unit == "mGal"
    assert np.mean(np.abs(error) < 3 * deviation) > 0.85
    assert np.sqrt(np.mean(deviation**2)) < 5 * np.sqrt(np.mean(error**2))


def test_the_result_does_not_depend_on_the_unit_or_the_level():
    usual, scaled = parted(GRAVITY)[1].values, parted(1e4 * GRAVITY + 9e5)[1].values
    np.testing.assert_allclose(scaled / 1e4, usual, atol=2e-3)


def test_progress_rises_and_a_cancel_is_heard():
    done = []
    parted(GRAVITY, core.Settings(), monitor=core.Monitor(on_progress=done.append))
    assert np.diff(done).min() > -1e-9
    assert done[-1] == pytest.approx(1)
    done.clear()
    with pytest.raises(CancelledError):
        parted(GRAVITY, monitor=core.Monitor(on_progress=done.append, is_cancelled=lambda: max(done, default=0) > 0.6))
    assert done[-1] < 0.7


def test_settings_of_a_linear_filter_are_obeyed_with_a_warning():
    with pytest.warns(core.FieldSiftWarning, match="describe a linear filter"):
        design = core.separate(core.Grid.from_array(GRAVITY, 100), replace(SPLIT, matched=True), adaptive=True)[2]
    assert not design.is_adaptive


def test_the_form_is_adaptive_and_scripts_are_not(plugin):
    from qgis.core import QgsApplication

    for tool in ("separate", "standardmaps", "profileseparate"):
        option = QgsApplication.processingRegistry().algorithmById(f"fieldsift:{tool}").parameterDefinition("ADAPTIVE")
        assert (option.defaultValue(), option.defaultValueForGui()) == (False, True)


def test_the_tool_reports_and_a_body_fitted_to_its_residual_is_right(run, tmp_path):
    source = write_raster(tmp_path / "in.tif", REGIONAL + mass(0, 0, 450, 1) + 0.002 * NOISE, unit="mGal")
    outputs = {name: tmp_path / f"{name}.tif" for name in ("REGIONAL", "RESIDUAL", "UNCERTAINTY")}
    saved, report = tmp_path / "split.json", tmp_path / "report.html"
    results = run("separate", INPUT=source, ADAPTIVE=True, FILTER=saved, REPORT=report, **outputs)
    assert "does not give this adaptive regional" in results.warnings
    assert "The separation is adaptive" in report.read_text()
    assert 0 < read_raster(outputs["UNCERTAINTY"]).max() < 0.3
    for applied in (None, saved):
        fit = core.fit_bodies(core.read_grid(outputs["RESIDUAL"]), count=1, applied=applied, monitor=SILENT)
        body = fit.estimates[0].body
        assert body.depth == pytest.approx(450, rel=0.03)
        assert body.strength == pytest.approx(1e-5 * 450**2 / 6.674e-11, rel=0.06)


def test_neighbouring_bodies_fitted_to_a_residual_have_their_depths():
    fit = core.fit_bodies(parted(GRAVITY, core.Settings(), "mGal")[1], count=len(BODIES), monitor=SILENT)
    depths = sorted(estimate.body.depth for estimate in fit.estimates)
    assert depths == pytest.approx(sorted(body[2] for body in BODIES), rel=0.03)


def test_a_body_kept_whole_past_a_short_split_has_its_depth():
    values, short = REGIONAL + mass(-1000, -1500, 1000, 1.5) + 0.002 * NOISE, core.Settings(split_wavelength=1600)
    residual = parted(values, short, "mGal", whole=[square(-1000, -1500, 3000)])[1]
    fit = core.fit_bodies(residual, count=1, monitor=SILENT)
    assert fit.estimates[0].body.depth == pytest.approx(1000, rel=0.03)
    np.testing.assert_allclose(fit.model.values + fit.misfit.values, residual.values, atol=1e-6)


def test_the_tool_takes_polygons_in_another_crs(run, tmp_path):
    from osgeo import osr

    wide = mass(-1000, -3500, 1000, 1.5)
    source = write_raster(tmp_path / "in.tif", GRAVITY + wide, dtype=np.float64)
    grid, degrees = core.read_grid(source), osr.SpatialReference()
    degrees.SetFromUserInput("OGC:CRS84")
    to_degrees = osr.CoordinateTransformation(osr.SpatialReference(grid.crs), degrees)
    corners = [
        grid.map_coordinates(row, column) for row, column in ((77, 42), (77, 87), (122, 87), (122, 42), (77, 42))
    ]
    ring = [to_degrees.TransformPoint(float(x), float(y))[:2] for x, y in corners]
    (tmp_path / "whole.geojson").write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    given = {"INPUT": source, "SPLIT_WAVELENGTH": 1600, "WHOLE": tmp_path / "whole.geojson", "ADAPTIVE": True}
    run("separate", **given, REGIONAL=tmp_path / "a.tif")
    assert (GRAVITY + wide - read_raster(tmp_path / "a.tif")).flat[wide.argmax()] > 0.8 * wide.max()


def test_scratch_files_give_the_same_regional(run, tmp_path):
    given = {"INPUT": write_raster(tmp_path / "in.tif", GRAVITY, dtype=np.float64), "ADAPTIVE": True, "EDGES": 1}
    run("separate", **given, REGIONAL=tmp_path / "a.tif")
    assert "scratch files" in run("separate", **given, MEMORY=0.001, REGIONAL=tmp_path / "b.tif").log
    np.testing.assert_allclose(read_raster(tmp_path / "b.tif"), read_raster(tmp_path / "a.tif"), atol=0.01)


ALONG = np.arange(0, 20_000, 50.0)


def cylinder(place, depth, peak):
    return peak * depth**2 / ((ALONG - place) ** 2 + depth**2)


LINE_REGIONAL = cylinder(4000, 5000, 3) - cylinder(15_000, 6000, 2)
LINE_LOCAL = cylinder(7000, 300, 1) + cylinder(13_000, 400, 0.7)
LINE = LINE_REGIONAL + LINE_LOCAL + 0.005 * NOISE.ravel()[: len(ALONG)]


def test_a_profile_keeps_its_anomalies_whole():
    order = np.random.default_rng(1).permutation(np.flatnonzero(np.abs(ALONG - 2000) > 300))
    found = core.separate_profile(ALONG[order], LINE[order], adaptive=True, uncertainty=True, monitor=SILENT)
    linear = core.separate_profile(ALONG[order], LINE[order], monitor=SILENT)
    assert found.is_adaptive
    np.testing.assert_allclose(found.regional + found.residual + found.noise, LINE[order])
    error = found.regional - LINE_REGIONAL[order]
    assert error.std() < 0.4 * np.std(linear.regional - LINE_REGIONAL[order])
    assert np.mean(np.abs(error) < 3 * found.uncertainty) > 0.8


def test_a_profile_takes_polygons_over_its_stations(run, tmp_path):
    wide = cylinder(10_000, 700, 1.5)
    rows = (f"{500_000 + x},7000000,{value}" for x, value in zip(ALONG, LINE - LINE_LOCAL + wide))
    (tmp_path / "line.csv").write_text("\n".join(["easting,northing,gravity", *rows]))
    ring = [
        (507_000, 6_999_000),
        (513_000, 6_999_000),
        (513_000, 7_001_000),
        (507_000, 7_001_000),
        (507_000, 6_999_000),
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32750"}}
    (tmp_path / "whole.geojson").write_text(json.dumps({"type": "Polygon", "crs": crs, "coordinates": [ring]}))
    given = {"INPUT": tmp_path / "line.csv", "CRS": "EPSG:32750", "WAVELENGTH": 1000, "ADAPTIVE": True}
    peaks = []
    for name, more in (("free", {}), ("whole", {"WHOLE": tmp_path / "whole.geojson", "UNCERTAINTY": True})):
        run("profileseparate", **given, **more, OUTPUT=tmp_path / f"{name}.csv", REPORT=tmp_path / "report.html")
        table = np.genfromtxt(tmp_path / f"{name}.csv", delimiter=",", names=True)
        peaks.append(table["residual"].max())
    assert peaks[0] < 0.6 * wide.max() < 0.8 * wide.max() < peaks[1]
    assert table["regional_sd"].argmax() == pytest.approx(wide.argmax(), abs=40)
