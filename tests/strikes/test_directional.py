"""The elliptical window, the directional spectrum, the directional cosine and decorrugation."""

import itertools

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import fields
from support.processing import read_rows

EAST, NORTH = fields.centres((150, 180))


def across(strike, east=EAST, north=NORTH):
    return east * np.cos(np.radians(strike)) - north * np.sin(np.radians(strike))


def ridges(strike, shape=np.cos, east=EAST, north=NORTH):
    return shape(2 * np.pi * across(strike, east, north) / 1700 + strike)


def sharp(phase):
    return np.exp(3 * np.cos(phase)) / 10


def correlation(first, second):
    return np.corrcoef(first.ravel(), second.ravel())[0, 1]


def prism(east, north, half_east, half_north, top, bottom, contrast):
    total = 0
    for (i, x), (j, y), (k, z) in itertools.product(
        *map(
            enumerate, ((-half_east - east, half_east - east), (-half_north - north, half_north - north), (top, bottom))
        )
    ):
        r = np.sqrt(x * x + y * y + z * z)
        total = total - (-1) ** (i + j + k) * (z * np.arctan(x * y / (z * r)) - x * np.log(r + y) - y * np.log(r + x))
    return 6.674 * contrast * total


def test_the_published_two_prisms(filtered):
    east, north = fields.centres((64, 64), 1.0)
    east_west, north_south = prism(east, north, 50, 1.5, 3.5, 5.5, 0.30), prism(east, north, 1, 20, 1, 2, 0.15)
    window = {"layout": {"cell": 1000.0}, "DU": 0.147, "DV": 2.07, "EDGES": 2}
    assert correlation(east_west + north_south, east_west) == pytest.approx(0.970, abs=0.002)
    assert correlation(filtered("elliptical", east_west + north_south, **window), east_west) == pytest.approx(
        0.997, abs=0.001
    )
    assert filtered("elliptical", north_south, **window).max() / north_south.max() == pytest.approx(0.12, abs=0.01)


@pytest.mark.parametrize("shape", [np.cos, sharp])
@pytest.mark.parametrize(("wanted", "other"), [(30, 120), (120, 30), (65, 20), (160, 10), (0, 75)])
def test_the_strike_alone_picks_its_ridges(filtered, shape, wanted, other):
    values = ridges(wanted, shape) + ridges(other, shape)
    result = filtered("elliptical", values, STRIKE=wanted)
    assert correlation(result, ridges(wanted, shape)) > 0.95
    assert result.std() == pytest.approx(ridges(wanted, shape).std(), rel=0.12)
    assert correlation(filtered("elliptical", values, STRIKE=wanted, ACTION=1), ridges(other, shape)) > 0.95


def test_strikes_are_on_the_ground_on_a_rotated_oblong_grid(filtered):
    east, north = fields.centres((130, 200), 80, 120, turn=25)
    first, second = (ridges(strike, sharp, east, north) for strike in (40, 115))
    result = filtered("elliptical", 1.3 * first + second, layout={"transform": fields.transform_of(east, north)})
    assert filtered.results["STRIKE_USED"] == pytest.approx(40, abs=1)
    assert correlation(result, first) > 0.95


def test_the_directional_spectrum_finds_both_strikes(run, filtered, tmp_path):
    filtered(
        "upward",
        ridges(35, sharp) + 0.8 * ridges(140, sharp) + np.random.default_rng(0).normal(0, 0.05, EAST.shape),
        HEIGHT=1,
    )
    outputs = {
        "OUTPUT": tmp_path / "spectra.gpkg",
        "STRIKES": tmp_path / "strikes.gpkg",
        "REPORT": tmp_path / "report.html",
    }
    run("directionalspectrum", INPUT=tmp_path / "result.tif", **outputs)
    strikes = read_rows(outputs["STRIKES"])
    assert [row["strike_degrees"] for row in strikes] == pytest.approx([35, 140], abs=1)
    assert strikes[1]["strength"] == pytest.approx(0.64, abs=0.08)
    assert {row["direction"] for row in read_rows(outputs["OUTPUT"])} == {"along", "across"}
    assert outputs["REPORT"].read_text().count("data:image/png") == 3


def lobe(u, v, du, dv):
    radius = np.pi * np.hypot(u / du, v / dv)
    return (1 + np.cos(radius)) / 2 if radius < np.pi else 0


@pytest.mark.parametrize(
    ("parameters", "gain"),
    [
        ({"DU": 0.9, "DV": 1.4}, lambda u, v: lobe(u, v, 0.9, 1.4)),
        ({"SHAPE": 2, "DV": 0.8}, lambda u, v: lobe(u, v, np.inf, 0.8)),
        ({"U0": 0.659, "V0": 0, "DU": 0.527, "DV": 4.0}, lambda u, v: lobe(abs(u) - 0.659, v, 0.527, 4)),
        (
            {"U0": 0.5, "V0": -0.4, "DU": 0.5, "DV": 0.6},
            lambda u, v: lobe(u - 0.5, v + 0.4, 0.5, 0.6) + lobe(u + 0.5, v - 0.4, 0.5, 0.6),
        ),
    ],
)
@pytest.mark.parametrize("rotation", [0, 25])
def test_each_shape_follows_the_formula(filtered, parameters, gain, rotation):
    east, north = fields.centres((64, 64), 1.0)
    cos, sin = np.cos(np.radians(rotation)), np.sin(np.radians(rotation))
    values = expected = 0
    for u, v in 2 * np.pi / 64 * np.array([(0, 0), (5, 3), (5, -3), (6, -1), (1, 8), (9, 0)]):
        wave = np.cos(u * east + v * north)
        values, expected = values + wave, expected + wave * gain(u * cos + v * sin, -u * sin + v * cos)
    np.testing.assert_allclose(
        filtered("elliptical", values, ROTATION=rotation, EDGES=2, **parameters), expected, atol=1e-5
    )


def test_wavelengths_set_the_rim(filtered, survey):
    filtered("elliptical", survey.path, STRIKE=20, ALONG_WAVELENGTH=5000, ACROSS_WAVELENGTH=500, LONG_WAVELENGTH=2000)
    used = [filtered.results[f"{name}_USED"] for name in ("U0", "V0", "DU", "DV")]
    assert used == pytest.approx(2 * np.pi * np.array([0, (1 / 5 + 1 / 20) / 2, 1 / 50, (1 / 5 - 1 / 20) / 2]))


def test_the_three_recipes(filtered, tmp_path):
    def dykes(strike, depth, offsets):
        return sum(sign * depth**2 / ((across(strike) - offset) ** 2 + depth**2) for offset, sign in offsets)

    regional = 6 * dykes(60, 3000, [(-2500, 1), (5000, -1)])
    local = dykes(150, 300, [(-5200, 1), (-3100, -1), (-600, 1), (900, 1), (3500, -1), (4700, 1)])
    noise = np.random.default_rng(0).normal(0, 0.1, EAST.shape)
    values = regional + local + noise
    assert np.std(filtered("elliptical", values, STRIKE=150, RECIPE=1) - regional - local) < 0.85 * noise.std()
    assert np.std(filtered("elliptical", values, STRIKE=60, RECIPE=2) - regional) < 0.6 * local.std()
    result = filtered("elliptical", values, STRIKE=150, RECIPE=3, REPORT=tmp_path / "report.html")
    assert correlation(result, local) > 0.4 > 10 * abs(correlation(result, regional))
    assert (tmp_path / "report.html").read_text().count("data:image/png") == 4


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"U0": 0.2, "V0": 0.2, "DU": 0.5, "DV": 0.5}, "lobes overlap.*more than 1, not 0.32"),
        ({"U0": 4, "DU": 1, "DV": 1}, "within Nyquist, 3.142"),
        ({"ALONG_WAVELENGTH": 120}, "at least 200 m"),
        ({"ACROSS_WAVELENGTH": 900, "LONG_WAVELENGTH": 600}, "less than the longest, 600 m"),
        ({"STRIKE": 10, "ROTATION": 10}, "only one"),
        ({"ALONG_WAVELENGTH": 900, "DU": 1}, "one or the other"),
        ({"SHAPE": 1, "U0": 1}, "centred on zero"),
        ({"SHAPE": 2, "RECIPE": 3}, "needs a band-pass"),
        ({"DU": 0, "DV": 1}, "greater than 0"),
    ],
)
def test_impossible_windows_are_refused(filtered, survey, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        filtered("elliptical", survey.path, **parameters)


@pytest.mark.parametrize("action", [0, 1])
def test_the_directional_cosine(filtered, action):
    east, north = fields.centres((64, 64))
    # Crests of this wave strike at 135 degrees, 60 from the filter's.
    wave = np.cos(2 * np.pi * (east + north) / 1600)
    result = filtered("directionalcosine", wave + 7, STRIKE=75, POWER=3, ACTION=action, EDGES=2)
    np.testing.assert_allclose(result, 7 + wave * (0.125, 0.875)[action], atol=1e-5)


@pytest.mark.parametrize("azimuth", [0, 90, 55])
def test_decorrugation_finds_and_removes_level_errors(filtered, azimuth):
    geology = fields.gravity(fields.scattered(3, 40, (1200, 2500), 5), EAST, NORTH)
    lines = np.arange(-13_000, 13_000, 400)
    levels = np.random.default_rng(1).normal(0, 0.2, len(lines))
    stripes = np.interp(across(azimuth), lines[1:], (-1) ** np.arange(len(lines) - 1) * (0.2 + levels[1:] / 4))
    result = filtered("decorrugate", geology + stripes, LINE_SPACING=400)
    assert filtered.results["AZIMUTH_USED"] == pytest.approx(azimuth, abs=1)
    assert np.std(result - geology) < 0.45 * stripes.std()


def test_a_limit_keeps_a_strong_anomaly_out_of_the_stripes(filtered, tmp_path):
    geology, stripes = fields.gravity([(0, 0, 300, 50 * 300**2)], EAST, NORTH), 0.1 * np.sin(2 * np.pi * NORTH / 800)
    lines = {"AZIMUTH": 90, "LINE_SPACING": 400}
    free, limited = (
        np.std(filtered("decorrugate", geology + stripes, **lines, LIMIT=limit) - geology) for limit in (None, 0.15)
    )
    assert limited < 0.5 * min(free, stripes.std())
    with pytest.raises(QgsProcessingException, match="not a linear filter"):
        filtered("decorrugate", geology, **lines, LIMIT=1, FILTER=tmp_path / "filter.json")
