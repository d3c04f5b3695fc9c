import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.processing import read_rows
from support.rasters import read_raster, write_raster

from fieldsift.core.fourier.engine import apply_filter
from fieldsift.core.fourier.filters.storage import load_filter
from fieldsift.core.io.grids.rasters import read_grid

EAST, NORTH = np.meshgrid(np.arange(240) * 50.0, np.arange(120) * -100.0)
OBLONG_CELLS = (494_000, 50, 0, 7_000_000, 0, -100)


def wave(east_cycles, north_cycles):
    """A wave that repeats on the 12 km square."""
    return np.cos(2 * np.pi * (east_cycles * EAST + north_cycles * NORTH) / 12_000)


def filtered(run, folder, values, **parameters):
    source = write_raster(folder / "in.tif", values, transform=OBLONG_CELLS, dtype=np.float64)
    results = run("chebyshev", INPUT=source, OUTPUT=folder / "out.tif", **parameters)
    return read_raster(results["OUTPUT"]), results


def poles(depth, peak, *places):
    return sum(peak * depth**3 / ((EAST - x) ** 2 + (NORTH + y) ** 2 + depth**2) ** 1.5 for x, y in places)


@pytest.mark.parametrize(("design", "ripple"), [(0, 0.01), (1, 0.08), (2, 0.007)])
@pytest.mark.parametrize("kept", [0, 1, 2])
def test_each_pass_keeps_its_waves(run, tmp_path, design, ripple, kept):
    long, middle, short = wave(1, 1), wave(5, -9), wave(90, 20)
    options = {"WAVELENGTH": 3000, "SECOND_WAVELENGTH": 500, "PASS": kept, "DESIGN": design, "EDGES": 2}
    result, _ = filtered(run, tmp_path, 58_000 + long + middle + short, **options)
    assert np.abs(result - [58_000 + long, middle + short, middle][kept]).max() < 3 * ripple


@pytest.mark.parametrize("cycles", [(10, 0), (0, 10), (6, 8), (8, -6)])
def test_gain_is_a_half_at_the_cutoff_in_every_direction_on_oblong_cells(run, tmp_path, cycles):
    result, _ = filtered(run, tmp_path, wave(*cycles), WAVELENGTH=1200, EDGES=2)
    assert np.abs(result - wave(*cycles) / 2).max() < 0.015


@pytest.mark.parametrize("design", [0, 1, 2])
def test_level_and_trend_pass_unscaled(run, tmp_path, design):
    plane = 58_000 + 0.01 * EAST - 0.02 * NORTH
    assert filtered(run, tmp_path, plane, WAVELENGTH=2000, DESIGN=design)[0] == pytest.approx(plane, abs=1e-6)


def test_empty_cutoff_parts_deep_from_shallow_and_the_saved_filter_repeats_it(run, tmp_path):
    random = np.random.default_rng(1)
    deep, shallow = poles(3000, 50, (5000, 6500)), poles(200, 4, *random.uniform(500, 11_500, (25, 2)))
    values = deep + shallow + random.normal(0, 0.02, EAST.shape)
    values[40:50, 60:80] = np.nan
    outputs = {"REMOVED": tmp_path / "removed.tif", "FILTER": tmp_path / "f.json", "REPORT": tmp_path / "r.html"}
    result, results = filtered(run, tmp_path, values, **outputs)
    assert 1000 < results["WAVELENGTH_USED"] < 6000
    assert "from the spectrum" in results.log
    assert np.nanstd(result - deep) < 0.75 * shallow.std()
    np.testing.assert_allclose(result + read_raster(results["REMOVED"]), values, atol=1e-9)
    again = apply_filter(read_grid(tmp_path / "in.tif"), load_filter(results["FILTER"]))
    np.testing.assert_allclose(again.values, result, atol=1e-9)
    assert (tmp_path / "r.html").read_text().count("<img") == 3
    band, results = filtered(run, tmp_path, values, PASS=2)
    assert 250 <= results["SECOND_WAVELENGTH_USED"] < 600
    assert np.corrcoef(band[np.isfinite(band)], shallow[np.isfinite(band)])[0, 1] > 0.7


@pytest.mark.parametrize(
    ("options", "message"),
    [({"WAVELENGTH": 150}, "from 210 to 48000 m"), ({"WAVELENGTH": 0}, "from 210"), ({}, "give the cut-off")],
)
def test_bad_cutoffs_are_refused_and_nothing_is_written(run, tmp_path, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        filtered(run, tmp_path, 5 + 0 * EAST, **options)
    assert not (tmp_path / "out.tif").exists()


def test_design_tool_reproduces_the_checked_table(run, tmp_path):
    outputs = {"OUTPUT": tmp_path / "t.gpkg", "FIGURES": tmp_path / "f.gpkg", "REPORT": tmp_path / "r.html"}
    run("firdesign", SPACING=30, WAVELENGTH=200, LENGTH=101, TRANSITION=40 / 3, KEEP_LEVEL=False, **outputs)
    figures = [[row[name] for name in ("width_pi", "peak_gain", "zero_gain")] for row in read_rows(outputs["FIGURES"])]
    np.testing.assert_allclose(figures, [[0.026, 1.01, 1.01], [0.015, 1.145, 1.02], [0.039, 1.006, 1]], atol=5e-4)
    taps = read_rows(outputs["OUTPUT"])
    assert [row["offset_m"] for row in taps] == list(range(-1500, 1501, 30))
    assert sum(row["nodes"] for row in taps) == pytest.approx(1.02, abs=5e-4)
    assert "<img" in outputs["REPORT"].read_text()


def test_design_tool_needs_no_input_and_keeps_the_level(run, tmp_path):
    results = run("firdesign", OUTPUT=tmp_path / "t.gpkg")
    taps = read_rows(results["OUTPUT"])
    assert len(taps) == results["LENGTH_USED"]
    assert results["RIPPLE_ACHIEVED"] <= 1
    assert [sum(row[name] for row in taps) for name in ("remez", "nodes", "hanning")] == pytest.approx([1, 1, 1])


def test_design_tool_goes_on_without_a_design_that_fails(run, tmp_path):
    results = run("firdesign", WAVELENGTH=500, LENGTH=3001, DESIGN=2, OUTPUT=tmp_path / "t.gpkg")
    assert "does not converge" in results.warnings
    assert {"nodes", "hanning", "remez"} & set(read_rows(results["OUTPUT"])[0]) == {"nodes", "hanning"}
