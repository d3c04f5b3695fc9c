"""The numbers and tables read from a spectrum that is known exactly, and the defaults that other tools take from it."""

import numpy as np
import pytest
from support.known_spectrum import NOISE, NOISE_END, SPLIT, known_grid, power, with_random_phases
from support.processing import read_rows
from support.rasters import write_raster

PERIODIC = {"EDGES": 2}


def columns_of(path):
    rows = read_rows(path)
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def test_a_grids_breaks_and_table(run, tmp_path):
    path = write_raster(tmp_path / "in.tif", known_grid())
    results = run("spectrum", INPUT=path, OUTPUT=tmp_path / "t.gpkg", **PERIODIC)
    assert results["SPLIT_WAVELENGTH"] == pytest.approx(SPLIT, rel=0.15)
    assert results["NOISE_WAVELENGTH"] == pytest.approx(NOISE_END, rel=0.05)
    table = columns_of(results["OUTPUT"])
    wavelength = table["wavelength_m"]
    assert table["cycles_per_km"] == pytest.approx(1000 / wavelength)
    truth = np.log10(NOISE**2 * 100 * 100 * power(2 * np.pi / wavelength))
    assert table["log10_fit"][wavelength < 2000] == pytest.approx(truth[wavelength < 2000], abs=0.15)
    # Every wave but the level is in one ring, and counts once with its mirror image.
    assert table["waves"].sum() == pytest.approx((160 * 160 - 1) / 2)
    local = wavelength[table["band"] == "local"]
    assert (local.max(), local.min()) == pytest.approx((SPLIT, NOISE_END), rel=0.2)


def test_breaks_along_the_strike_are_longer_by_the_anomalies_stretch(run, tmp_path):
    # A sector holds a quarter of the waves, so its break needs a grid twice as wide.
    path = write_raster(tmp_path / "in.tif", known_grid(320, stretch=1.5))
    results = run("directionalspectrum", INPUT=path, STRIKE=0, OUTPUT="memory:", **PERIODIC)
    for side, stretch in (("ALONG", 1.5), ("ACROSS", 1)):
        assert results[f"{side}_NOISE_WAVELENGTH"] == pytest.approx(stretch * NOISE_END, rel=0.15)
        assert results[f"{side}_SPLIT_WAVELENGTH"] == pytest.approx(stretch * SPLIT, rel=0.2)


def test_a_profiles_breaks_and_table(run, tmp_path):
    distance = 100.0 * np.arange(2000)
    values = NOISE * with_random_phases(power(2 * np.pi * np.abs(np.fft.fftfreq(len(distance), 100))))
    np.savetxt(tmp_path / "in.csv", np.c_[distance, values], delimiter=",", header="distance,gravity", comments="")
    results = run("profilespectrum", INPUT=tmp_path / "in.csv", OUTPUT=tmp_path / "t.gpkg", SUMMARY=tmp_path / "s.gpkg")
    assert results["SPLIT_WAVELENGTH"] == pytest.approx(SPLIT, rel=0.15)
    assert results["NOISE_WAVELENGTH"] == pytest.approx(NOISE_END, rel=0.05)
    (line,) = read_rows(results["SUMMARY"])
    assert (line["stations"], line["length_m"], line["spacing_m"]) == pytest.approx((2000, 199_900, 100))
    table = columns_of(results["OUTPUT"])
    wavelength, floor = table["wavelength"], NOISE**2 * 100
    assert table["cycles_km"] == pytest.approx(1000 / wavelength)
    truth = np.log10(floor * power(2 * np.pi / wavelength))
    for measured in (table["log_power"], np.log10(table["power"])):
        assert np.median(np.abs(measured - truth)) < 0.1
    for band, inside in (("regional", wavelength > 2 * SPLIT), ("local", abs(wavelength - 1200) < 400)):
        assert table[band][inside] == pytest.approx(truth[inside], abs=0.3)
    assert table["noise"] == pytest.approx(np.log10(floor), abs=0.1)


@pytest.mark.parametrize("tool", ["butterworth", "chebyshev"])
def test_empty_cut_offs_are_the_two_breaks(filtered, tool):
    filtered(tool, known_grid(), **PERIODIC)
    assert filtered.results["WAVELENGTH_USED"] == pytest.approx(SPLIT, rel=0.15)
    filtered(tool, known_grid(), PASS=2, **PERIODIC)
    assert filtered.results["SECOND_WAVELENGTH_USED"] == pytest.approx(NOISE_END, rel=0.05)


def test_slices_part_at_the_break_and_their_table_says_where(filtered, tmp_path):
    options = {"output": "SLICE_1", "TABLE": tmp_path / "t.gpkg", **PERIODIC}
    filtered("depthslices", known_grid(), COUNT=2, **options)
    assert read_rows(tmp_path / "t.gpkg")[0]["longest_m"] == pytest.approx(SPLIT, rel=0.15)
    shallowest = filtered("depthslices", known_grid(), WAVELENGTHS="4000; 2000", **options)
    limits = [row[name] for row in read_rows(tmp_path / "t.gpkg") for name in ("shortest_m", "longest_m")]
    assert limits == pytest.approx([200, 2000, 2000, 4000, 4000, None], rel=1e-3)
    # Eight waves of 2,000 m span the grid.
    assert np.fft.fft2(shallowest)[0, 8] / np.fft.fft2(known_grid())[0, 8] == pytest.approx(0.5, abs=0.02)
