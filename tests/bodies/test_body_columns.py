"""What is derived from a fitted body: its rock, its standard deviations and its misfit."""

import numpy as np
import pytest
from support import fields
from support.processing import read_rows
from support.rasters import read_raster, write_raster

EAST, NORTH = fields.centres((48, 48))
LAYOUT = {"transform": fields.transform_of(EAST, NORTH)}
PLACE = "500000,7000000"
NOISE = np.random.default_rng(0).normal(size=EAST.shape)
# In mGal m2/kg.
NEWTON = 6.6743e-6
VOLUME = 4 / 3 * np.pi * 200**3


def sphere(east=0, north=0, depth=500, mass=400 * VOLUME):
    return fields.gravity([(east, north, depth, NEWTON * mass)], EAST, NORTH)


@pytest.fixture
def fitted(run, tmp_path):
    def fit(values, start, **options):
        (tmp_path / "start.csv").write_text(start)
        path = write_raster(tmp_path / "in.tif", values, **LAYOUT)
        fit.results = run("fitbodies", INPUT=path, START=tmp_path / "start.csv", BODIES=tmp_path / "b.gpkg", **options)
        return read_rows(tmp_path / "b.gpkg")[0]

    return fit


def test_a_magnetic_spheres_rock_in_the_default_field_of_50000_nt(fitted):
    # In cgs, 0.004 in half an oersted gives 0.002 emu/cm3, which is 2 A/m; in SI the susceptibility is 0.050265.
    anomaly = fields.total_field([(0, 0, 500, 2 * VOLUME)], EAST, NORTH, (60, 0))
    start = f"x,y,depth,radius,susceptibility (cgs)\n{PLACE},400,150,0.004\n"
    body = fitted(anomaly, start, FIELD=1, INCLINATION=60, DECLINATION=0)
    found = [body[name] for name in ("magnetisation", "apparent_k", "radius", "moment")]
    assert found == pytest.approx([2, 0.050265, 200, 2 * VOLUME], rel=2e-3)


@pytest.mark.parametrize(
    ("shape", "anomaly", "radius_of"),
    [
        ("sphere", sphere(), lambda volume: np.cbrt(3 * volume / (4 * np.pi))),
        (
            "cylinder",
            2 * NEWTON * 400 * np.pi * 200**2 * 500 / (EAST**2 + 500**2),
            lambda area: np.sqrt(area / np.pi),
        ),
    ],
    ids=["sphere", "cylinder"],
)
def test_a_radius_is_as_uncertain_as_its_mass_makes_it(fitted, shape, anomaly, radius_of):
    body = fitted(anomaly + 0.005 * NOISE, f"shape,x,y,depth,radius,density,strike\n{shape},{PLACE},400,150,400,0\n")
    least, greatest = (radius_of((body["mass"] + sign * body["sd_mass"]) / 400) for sign in (-1, 1))
    assert body["radius"] == pytest.approx(200, rel=0.02)
    assert body["sd_radius"] == pytest.approx((greatest - least) / 2, rel=1e-3)


def test_deviations_on_a_strip_are_those_of_least_squares(fitted):
    """Four rows fix the place along the strip far better than that across it."""
    strip, truth = abs(NORTH) < 200, np.array([0, 0, 500, 400 * VOLUME])
    steps = np.diag([1, 1, 1, 1e6])
    slopes = [(sphere(*truth + step) - sphere(*truth - step))[strip] / (2 * step.sum()) for step in steps]
    inverse = np.linalg.pinv(np.transpose(slopes) * steps.sum(axis=0))
    expected = 0.005 * np.linalg.norm(inverse, axis=1) * steps.sum(axis=0)
    body = fitted(np.where(strip, sphere() + 0.005 * NOISE, np.nan), f"x,y,depth\n{PLACE},400\n", BACKGROUND=0)
    assert [body[f"sd_{name}"] for name in ("x", "y", "depth", "mass")] == pytest.approx(expected, rel=0.3)


def test_the_misfit_is_the_noise_that_was_added(fitted, tmp_path):
    noise = 0.02 * NOISE
    fitted(sphere() + noise, f"x,y,depth\n{PLACE},400\n", BACKGROUND=1, MISFIT=tmp_path / "misfit.tif")
    assert fields.error(read_raster(tmp_path / "misfit.tif"), noise) < 0.1
    assert fitted.results["RMS_MISFIT"] == pytest.approx(noise.std(), rel=0.01)
    assert fitted.results["EXPLAINED"] == pytest.approx(1 - noise.var() / (sphere() + noise).var(), abs=0.02)
