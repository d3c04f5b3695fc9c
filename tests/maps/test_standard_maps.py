"""The set of maps, gain control and varying reduction to the pole, against closed-form fields."""

import datetime

import numpy as np
import pytest
from osgeo import osr
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProject
from support import fields
from support.rasters import read_raster, write_raster

from fieldsift import core
from fieldsift.core.geomagnetism.igrf import main_field

EAST, NORTH = fields.centres((80, 96))
SOURCES = [(600, -300, 600, 3e8), (-1500, 1200, 450, 1e8)]
NAMES = ("RTP", "DERIVATIVE", "TILT", "ANALYTIC_SIGNAL", "HORIZONTAL_GRADIENT", "RESIDUAL")


def gradient(direction):
    """East, north and down, by moving the dipoles a little."""

    def moved(east, north, down):
        return fields.total_field(
            [(x - east, y - north, z - down, m) for x, y, z, m in SOURCES], EAST, NORTH, direction
        )

    return [(moved(*step) - moved(*-step)) / 0.2 for step in 0.1 * np.eye(3)]


def test_the_maps_of_a_magnetic_survey(run, tmp_path):
    path = write_raster(tmp_path / "a.tif", 50_000 + fields.total_field(SOURCES, EAST, NORTH, (50, 20)))
    results = run(
        "standardmaps", INPUT=path, INCLINATION=50, DECLINATION=20, **{n: tmp_path / f"{n}.tif" for n in NAMES}
    )
    maps, (east, north, down) = {name: read_raster(results[name]) for name in NAMES}, gradient((90, 0))
    assert fields.error(maps["RTP"], fields.total_field(SOURCES, EAST, NORTH, (90, 0)), level=False) < 0.02
    assert fields.error(maps["DERIVATIVE"], down) < 0.02
    assert fields.error(maps["HORIZONTAL_GRADIENT"], np.hypot(east, north)) < 0.02
    assert fields.error(maps["ANALYTIC_SIGNAL"], np.linalg.norm(gradient((50, 20)), axis=0)) < 0.02
    strong = np.linalg.norm([east, north, down], axis=0) > 0.1 * down.max()
    assert maps["TILT"][strong] == pytest.approx(np.degrees(np.arctan2(down, np.hypot(east, north)))[strong], abs=1)
    peak = np.unravel_index(np.argmax(maps["RESIDUAL"]), EAST.shape)
    assert min(np.hypot(EAST[peak] - x, NORTH[peak] - y) for x, y, *_ in SOURCES) < 100
    assert abs(np.median(maps["RESIDUAL"])) < 0.01 * maps["RESIDUAL"].max()


def test_gravity_needs_no_direction_and_any_map_may_be_left_out(run, survey, tmp_path):
    results = run("standardmaps", INPUT=survey.path, RTP=tmp_path / "r.tif", RESIDUAL=tmp_path / "a.tif")
    run("separate", INPUT=survey.path, REGIONAL=tmp_path / "b.tif", RESIDUAL=tmp_path / "c.tif")
    np.testing.assert_allclose(read_raster(results["RESIDUAL"]), read_raster(tmp_path / "c.tif"), atol=1e-4)
    assert not (tmp_path / "r.tif").exists()
    with pytest.raises(QgsProcessingException, match="at least one map"):
        run("standardmaps", INPUT=survey.path)
    maps = core.standard_maps(core.Grid.from_array(survey.regional, 100), maps=["analytic_signal"])
    slopes = [fields.gravity_slope(survey.sources[:14], survey.east, survey.north, way) for way in (0, 90)]
    down = fields.gravity(survey.sources[:14], survey.east, survey.north, order=1)
    assert (
        np.corrcoef(maps.analytic_signal.values.ravel(), np.linalg.norm([*slopes, down], axis=0).ravel())[0, 1] > 0.97
    )
    assert maps.tilt is None


def test_gain_control_evens_out_waves_and_keeps_their_shape(filtered):
    east, _ = fields.centres((60, 400))
    wave, strength = np.sin(2 * np.pi * east / 800), 10 ** (0.75 + 0.75 * np.tanh(east / 3000))
    result = filtered("agc", 50_000 + strength * wave, WINDOW=2400, GAIN=1000)
    for part in (np.s_[:, 30:110], np.s_[:, 290:370]):
        assert result[part] == pytest.approx(np.sqrt(2) * wave[part], abs=0.06)
    held = filtered("agc", strength * wave, WINDOW=2400, GAIN=2)
    assert held[:, 30:110].std() == pytest.approx(2 / np.sqrt(np.mean(strength**2)), rel=0.1)


def test_reduction_to_the_pole_follows_the_field_across_a_large_grid(run, tmp_path):
    """Nine dipoles over 1,500 km of Africa, each in the field of its own place, with the meridians converging."""
    east, north = fields.centres((250, 250), 6000)
    centre, crs, day = (500_000, 4_000_000), osr.SpatialReference(), datetime.date(2000, 7, 2)
    crs.ImportFromEPSG(32633)
    to_degrees = osr.CoordinateTransformation(crs, crs.CloneGeogCS())
    observed, sources = 0, [(x, y, 25_000, 1e13) for x in (-5e5, 0, 5e5) for y in (-5e5, 0, 5e5)]
    for source in sources:
        latitude, longitude, _ = to_degrees.TransformPoint(centre[0] + source[0], centre[1] + source[1])
        field, convergence = main_field(longitude, latitude, day), (longitude - 15) * np.sin(np.radians(latitude))
        observed += fields.total_field([source], east, north, (field.inclination, field.declination - convergence))
    path = write_raster(
        tmp_path / "a.tif", observed, transform=fields.transform_of(east, north, centre), crs="EPSG:32633"
    )
    errors, truth = {}, fields.total_field(sources, east, north, (90, 0))
    for varying in (False, True):
        results = run("rtp", INPUT=path, DATE="2000", VARYING=varying, OUTPUT=tmp_path / "b.tif")
        errors[varying] = fields.error(read_raster(tmp_path / "b.tif"), truth, level=False)
        assert ("The field turns" in results.warnings) != varying
    assert errors[True] < 0.02 < 0.1 < errors[False]
    with pytest.raises(QgsProcessingException, match="DATE"):
        run("rtp", INPUT=path, INCLINATION=50, DECLINATION=0, VARYING=True, OUTPUT=tmp_path / "b.tif")


def test_a_map_that_cannot_be_made_is_not_loaded(run, survey):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    outputs = {name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for name in ("RTP", "TILT")}
    results = run("standardmaps", context=context, INPUT=survey.path, **outputs)
    assert list(context.layersToLoadOnCompletion()) == [results["TILT"]]
    assert context.layerToLoadOnCompletionDetails(results["TILT"]).postProcessor() is not None
