"""The spectrum tool and the four optimal filters, in QGIS."""

import json
import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support import fields
from support.processing import read_rows
from support.rasters import read_raster, write_raster

from fieldsift.core.base.lattice import Lattice
from fieldsift.core.fourier.filters.optimal import OptimalFilter
from fieldsift.core.fourier.spectra.model import SourceSpectrum

TOOLS = {"denoise": "OUTPUT", "separate": "REGIONAL", "downward": "OUTPUT", "optimalderivative": "OUTPUT"}


def test_the_spectrum_finds_the_depths_and_the_noise(run, survey, tmp_path):
    results = run("spectrum", INPUT=survey.path, OUTPUT=tmp_path / "table.gpkg", REPORT=tmp_path / "report.html")
    assert results["NOISE_LEVEL"] == pytest.approx(survey.noise, rel=0.05)
    assert results["LOCAL_DEPTH"] == pytest.approx(400, rel=0.15)
    assert results["REGIONAL_DEPTH"] == pytest.approx(3000, rel=0.35)
    rows = read_rows(tmp_path / "table.gpkg")
    assert list(dict.fromkeys(row["band"] for row in rows)) == ["regional", "local", "noise"]
    floor = [row["log10_power"] for row in rows if 200 < row["wavelength_m"] < 300]
    assert np.mean(floor) == pytest.approx(np.log10(survey.noise**2 * 100 * 100), abs=0.05)


@pytest.mark.parametrize(("turn", "flip"), [(0, 1), (35, 1), (0, -1)])
def test_the_2d_spectrum_peaks_at_the_wave(run, tmp_path, turn, flip):
    east, north = fields.centres((90, 120), 100, 130, turn)
    north = flip * north
    values = np.cos(2 * np.pi * (1.2 * east + 0.7 * north) / 1000) + np.random.default_rng(0).normal(0, 0.1, east.shape)
    source = write_raster(
        tmp_path / "wave.tif",
        values + fields.gravity([(0, 0, 900, 1e6)], east, north),
        transform=fields.transform_of(east, north),
    )
    run("spectrum", INPUT=source, OUTPUT=tmp_path / "table.csv", SPECTRUM_2D=tmp_path / "plane.tif")
    power = read_raster(tmp_path / "plane.tif")
    row, column = np.unravel_index(np.argmax(power), power.shape)
    peak = np.array(
        gdal.ApplyGeoTransform(gdal.Open(str(tmp_path / "plane.tif")).GetGeoTransform(), column + 0.5, row + 0.5)
    )
    assert peak * np.sign(peak[0]) == pytest.approx((1.2, 0.7), abs=0.06)


def test_denoising_removes_most_of_the_noise(filtered, survey, tmp_path):
    result = filtered("denoise", survey.path, REMOVED=tmp_path / "removed.tif")
    assert np.std(result - survey.regional - survey.local) < 0.42 * survey.noise
    np.testing.assert_allclose(result + read_raster(tmp_path / "removed.tif"), survey.values, atol=1e-6)


def test_downward_continuation(filtered, survey):
    truth = fields.gravity(survey.sources, survey.east, survey.north, up=-150)
    assert np.std(filtered("downward", survey.path, DEPTH=150) - truth) < 0.35 * np.std(survey.values - truth)


@pytest.mark.parametrize(("order", "least"), [(1.5, 0.95), (2, 0.92), (4, 0.6)])
def test_derivatives_are_usable_under_noise(filtered, survey, order, least):
    truth = fields.gravity(survey.sources, survey.east, survey.north, order=order)
    result = filtered("optimalderivative", survey.path, ORDER=order)
    assert np.corrcoef(result.ravel(), truth.ravel())[0, 1] > least
    assert np.sum(result * truth) / np.sum(result**2) == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"SIGNAL": 1},
        {"MATCHED": True},
        {"SPLIT_DEPTH": 1200},
        {"SPLIT_WAVELENGTH": 3500},
        {"H1": 400, "H2": 3000},
        {"H1": 3000},
        {"NOISE_LEVEL": 0.02},
    ],
)
def test_separation_finds_the_local_field_and_adds_up(filtered, survey, tmp_path, options):
    values = survey.values + 58_000
    values[:20, :30] = np.nan
    regional = filtered("separate", values, output="REGIONAL", RESIDUAL=tmp_path / "residual.tif", **options)
    residual = read_raster(tmp_path / "residual.tif")
    np.testing.assert_array_equal(regional + residual, values.astype(np.float32))
    known = np.isfinite(values)
    assert np.corrcoef(residual[known], survey.local[known])[0, 1] > (0.35 if "MATCHED" in options else 0.55)
    assert abs(np.nanmean(residual)) < 0.1


def test_the_split_is_where_the_user_puts_it(filtered, survey):
    filtered("separate", survey.path, output="REGIONAL", SPLIT_WAVELENGTH=2500)
    assert filtered.results["WAVELENGTH_USED"] == pytest.approx(2500, rel=1e-4)


def test_the_matched_filter_is_exact_for_stacked_bodies(filtered):
    east, north = fields.centres((200, 200))
    deep, shallow = (fields.gravity([source], east, north) for source in ((0, 0, 1500, 9e6), (0, 0, 300, 3e5)))
    poles = {"A": 9e6, "H1": 1500, "B": 3e5, "H2": 300, "output": "REGIONAL"}
    matched, wiener = (
        fields.error(filtered("separate", deep + shallow, MATCHED=flag, **poles), deep, level=False)
        for flag in (True, False)
    )
    assert matched < 0.005 < 0.03 < wiener


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(("criterion", "number"), [(1, "NOISE_RATIO"), (2, "DISTORTION")])
def test_each_criterion_meets_its_ratio(filtered, survey, tool, criterion, number):
    wanted = filtered(tool, survey.path, output=TOOLS[tool], CRITERION=criterion, RATIO=0.03)
    assert filtered.results[number] == pytest.approx(0.03, rel=1e-6)
    again = filtered(tool, survey.path, output=TOOLS[tool], CRITERION=3, LAMBDA=filtered.results["LAMBDA_USED"])
    np.testing.assert_allclose(again, wanted, rtol=1e-5, atol=1e-6 * wanted.std())


def test_the_noise_ratio_is_the_share_of_real_noise_that_passes(filtered, survey, tmp_path):
    filtered("denoise", survey.path, CRITERION=1, RATIO=0.2, NOISE_LEVEL=0.02, FILTER=tmp_path / "filter.json")
    noise = np.random.default_rng(9).normal(size=(300, 360))
    assert filtered("applyfilter", noise, FILTER=tmp_path / "filter.json", EDGES=2).var() == pytest.approx(
        0.2, rel=0.04
    )


@pytest.mark.parametrize("tool", ["denoise", "wiener"])
@pytest.mark.parametrize("field", [0, 1])
def test_given_poles_give_the_published_response(filtered, tool, field):
    east, north = fields.centres((32, 48))
    k = 2 * np.pi * np.hypot(3 / 4800, 2 / 3200)
    wave = np.cos(2 * np.pi * (3 * east / 4800 + 2 * north / 3200))
    signal, noise = (900 * k**field * np.exp(-700 * k)) ** 2, (30 * k**field * np.exp(-50 * k)) ** 2
    result = filtered(tool, wave + 10, A=900, H1=700, B=30, H2=50, FIELD=field, EDGES=2)
    np.testing.assert_allclose(result, 10 + wave * signal / (signal + noise), atol=1e-5)


def test_a_sample_of_the_interference_removes_a_band_that_looks_like_signal(filtered, survey, tmp_path):
    def ripples(seed):
        k = np.hypot(np.fft.fftfreq(150)[:, None], np.fft.rfftfreq(180))
        return 3 * np.fft.irfft2(
            np.fft.rfft2(np.random.default_rng(seed).normal(size=(150, 180))) * np.exp(-(((k - 0.12) / 0.01) ** 2))
        )

    clean = survey.regional + survey.local
    result = filtered("denoise", clean + ripples(1), NOISE_SAMPLE=write_raster(tmp_path / "sample.tif", ripples(2)))
    assert np.std(result - clean) < 0.15 * ripples(1).std()


def test_a_sample_of_the_signal(filtered, survey, tmp_path):
    sample = fields.gravity(fields.scattered(8, 14, (2500, 3500), 8), survey.east, survey.north)
    regional = filtered(
        "separate", survey.path, output="REGIONAL", SIGNAL_SAMPLE=write_raster(tmp_path / "sample.tif", sample)
    )
    assert np.corrcoef((survey.values - regional).ravel(), survey.local.ravel())[0, 1] > 0.6


def test_magnetic_spectra_give_dipole_depths(run, tmp_path):
    east, north = fields.centres((160, 160))
    dipoles = [(x, y, z, strength * z) for x, y, z, strength in fields.scattered(4, 200, (500, 500), 1)]
    values = fields.total_field(dipoles, east, north, (90, 0)) + np.random.default_rng(0).normal(0, 0.3, east.shape)
    run("spectrum", INPUT=write_raster(tmp_path / "in.tif", values), FIELD=1, OUTPUT=tmp_path / "table.gpkg")
    depths = [row["depth_m"] for row in read_rows(tmp_path / "table.gpkg") if 800 < row["wavelength_m"] < 2000]
    assert np.median(depths) == pytest.approx(500, rel=0.1)


def test_the_table_used_on_large_grids_matches_the_formula():
    design = OptimalFilter(SourceSpectrum.pole(1e4, 20_000), SourceSpectrum.pole(30, 200), order=1)
    lattice, phases = Lattice.north_up(100), np.linspace(0, np.pi, 900) ** 3 / np.pi**2
    exact, tabulated = (
        design.response(lattice.wavenumbers(p[:, None], p)) for p in (phases, phases.astype(np.float32))
    )
    np.testing.assert_allclose(tabulated, exact, atol=1e-5 * exact.max())


@pytest.mark.parametrize("tool", TOOLS)
def test_reports_and_metadata_say_what_was_done(filtered, survey, tmp_path, tool):
    source = write_raster(tmp_path / "<b>a&b $x^$.tif", survey.values)
    filtered(tool, source, output=TOOLS[tool], REPORT=tmp_path / "report.html", FILTER=tmp_path / "filter.json")
    report = (tmp_path / "report.html").read_text()
    assert len(re.findall(r'src="data:image/png', report)) == len(re.findall("src=", report))
    assert report.count("<figure>") == (2 if tool == "separate" else 3)
    assert "&lt;b&gt;a&amp;b" in report
    assert "<b>" not in report
    metadata = gdal.Open(filtered.results[TOOLS[tool]]).GetMetadata()
    assert (metadata["FIELDSIFT_TOOL"], metadata["FIELDSIFT_CRITERION"]) == (f"fieldsift:{tool}", "0")
    assert float(metadata["FIELDSIFT_NOISE_RATIO"]) == filtered.results["NOISE_RATIO"]
    assert json.loads((tmp_path / "filter.json").read_text())["version"] == 1


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(
    ("values", "message"),
    [
        (np.full((40, 40), np.nan), "empty"),
        (np.full((40, 40), 58_000.0), "constant"),
        (np.add.outer(np.arange(40), np.arange(40)) * 0.37 + 900, "a plane"),
        (np.random.default_rng(0).normal(size=(6, 7)), "too small"),
    ],
)
def test_grids_with_no_spectrum_are_refused(filtered, tmp_path, tool, values, message):
    with pytest.raises(QgsProcessingException, match=message):
        filtered(tool, values, output=TOOLS[tool], REPORT=tmp_path / "report.html")
    assert [path.name for path in tmp_path.iterdir()] == ["given.tif"]


@pytest.mark.parametrize(
    ("tool", "parameters", "message"),
    [
        ("denoise", {"CRITERION": 1, "RATIO": 1.5}, "from 0 to 1"),
        ("denoise", {"CRITERION": 2, "RATIO": 0}, "greater than 0 and less than 1"),
        ("denoise", {"CRITERION": 3}, "needs a value for LAMBDA"),
        ("denoise", {"A": 5}, "needs its depth H1"),
        ("denoise", {"H2": 0, "NOISE_LEVEL": 1}, "only one of them"),
        ("downward", {"DEPTH": 50_000}, "no sources below 50000 m"),
        ("separate", {"SPLIT_WAVELENGTH": 120}, "from 200 to"),
        ("separate", {"SPLIT_DEPTH": 90_000}, "among the fitted sources"),
        ("separate", {"SPLIT_DEPTH": 900, "SPLIT_WAVELENGTH": 3000}, "only one of"),
        ("optimalderivative", {"ORDER": 0}, "greater than 0"),
    ],
)
def test_impossible_settings_are_refused(filtered, survey, tool, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        filtered(tool, survey.path, output=TOOLS[tool], **parameters)


def test_a_ratio_that_is_not_used_gets_a_warning(filtered, survey):
    filtered("denoise", survey.path, RATIO=0.3)
    assert "RATIO is not used" in filtered.results.warnings


@pytest.mark.parametrize("tool", ["downward", "optimalderivative"])
def test_an_empty_noise_ratio_is_stricter_than_wiener_and_a_lax_one_gets_a_warning(filtered, survey, tool):
    options = {"DEPTH": 250} if tool == "downward" else {}
    wiener, ratio = filtered(tool, survey.path, **options), filtered.results["NOISE_RATIO"]
    assert filtered(tool, survey.path, CRITERION=1, **options).std() < wiener.std()
    assert filtered.results["NOISE_RATIO"] == pytest.approx(ratio / 2)
    filtered(tool, survey.path, CRITERION=1, RATIO=0.5, **options)
    assert "more interference than signal" in filtered.results.warnings


def test_a_filter_that_stops_everything_says_so(filtered, survey):
    filtered("denoise", survey.path, CRITERION=3, LAMBDA=1e30)
    assert "stops every wavelength" in filtered.results.warnings


def test_denoising_keeps_a_regular_pattern(filtered, survey):
    wave, noise = np.sin(survey.east / 200 + survey.north / 300), np.random.default_rng(0).normal(0, 0.1, (150, 180))
    assert np.std(filtered("denoise", wave + noise) - wave) < 0.5 * noise.std()


def test_denoising_keeps_a_derivative_whose_spectrum_rises(filtered, survey):
    clean = fields.gravity(fields.scattered(4, 900, (180, 220), 1), survey.east, survey.north, order=1)
    noise = np.random.default_rng(0).normal(0, 0.05 * clean.std(), clean.shape)
    assert np.std(filtered("denoise", clean + noise) - clean) < noise.std()


def test_a_sharp_anomaly_near_a_corner_survives_denoising(filtered):
    east, north = fields.centres((200, 200))
    deep, sharp = (fields.gravity([body], east, north) for body in ((0, 0, 3000, 9e6), (8950, 8950, 300, 9e4)))
    result = filtered("denoise", deep + sharp + np.random.default_rng(0).normal(0, 0.002, east.shape))
    assert (result - deep).max() > 0.85 * sharp.max()


def test_one_source_gives_one_depth_and_no_break(run, tmp_path):
    east, north = fields.centres((128, 128))
    values = fields.gravity([(0, 0, 500, 1e6)], east, north) + np.random.default_rng(0).normal(0, 0.002, east.shape)
    results = run("spectrum", INPUT=write_raster(tmp_path / "in.tif", values), OUTPUT=tmp_path / "table.csv")
    assert "no true break" in results.log
    assert (results["REGIONAL_DEPTH"], results["LOCAL_DEPTH"]) == pytest.approx((500, 500), rel=0.15)


@pytest.mark.parametrize("seed", range(4))
def test_pure_noise_is_measured_and_named(run, tmp_path, seed):
    source = write_raster(tmp_path / "in.tif", np.random.default_rng(seed).normal(0, 3, (90, 90)))
    results = run("spectrum", INPUT=source, OUTPUT=tmp_path / "table.csv")
    assert "pure noise" in results.warnings
    assert results["NOISE_LEVEL"] == pytest.approx(3, rel=0.06)


def test_depths_with_no_amplitudes_always_give_a_filter(filtered):
    east, north = fields.centres((128, 128))
    clean = fields.gravity([(0, 0, 1000, 1e7)], east, north)
    noise = np.random.default_rng(0).normal(0, 0.05, east.shape)
    assert np.std(filtered("denoise", clean + noise, H1=800, H2=0) - clean) < 0.4 * noise.std()
