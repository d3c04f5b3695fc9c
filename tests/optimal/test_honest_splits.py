"""What a separation may claim, and slices that add up."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import fields
from support.processing import read_rows
from support.rasters import read_raster, write_raster

from fieldsift import core
from fieldsift.core.design.coarse import coarsened
from fieldsift.core.fourier.edges import extend
from fieldsift.core.fourier.engine import apply_filters
from fieldsift.core.fourier.filters.transforms import Upward


@pytest.fixture(scope="module")
def breakless():
    """A power law, as of sources of every size, has no break."""
    k = np.hypot(np.fft.fftfreq(256)[:, None], np.fft.rfftfreq(256))
    noise = np.fft.rfft2(np.random.default_rng(4).normal(size=(256, 256)))
    return np.fft.irfft2(noise * np.maximum(k, 1e-3) ** -1.7 * np.exp(-6 * k))[:120, :128]


@pytest.mark.parametrize("wavelength", [1000, 3000, 9000])
def test_the_two_curves_add_up_to_the_fit_and_cross_at_the_split(breakless, wavelength):
    design = core.separate(core.Grid.from_array(breakless, 100), core.Settings(split_wavelength=wavelength))[2]
    k = design.bands.measured.wavenumber
    regional, residual = (part.power(k) for part in design.spectra)
    assert regional + residual == pytest.approx(design.bands.fitted.power(k))
    assert np.median(np.abs(np.log((regional + residual) / design.bands.measured.power))) < 0.3
    assert regional / (regional + residual) == pytest.approx(design.filter.gain(k), abs=1e-9)
    assert design.cutoff_wavelength == pytest.approx(wavelength, rel=0.01)


def report_of(run, path, folder, **parameters):
    results = run("separate", INPUT=path, REGIONAL=folder / "a.tif", REPORT=folder / "a.html", **parameters)
    return results, (folder / "a.html").read_text()


def test_with_no_break_the_report_says_so_gives_no_depth_and_shows_four_splits(run, breakless, tmp_path):
    results, report = report_of(run, write_raster(tmp_path / "in.tif", breakless), tmp_path)
    assert "convention" in results.warnings
    assert report.index("convention") < report.index("<figure")
    assert "The residual at other splits" in report
    assert " deep" not in report
    assert "exp(-2 k" not in results.log


def test_a_true_breaks_depths_do_not_follow_a_given_split(run, survey, tmp_path):
    reports = [report_of(run, survey.path, tmp_path, SPLIT_WAVELENGTH=split)[1] for split in (2000, 15_000)]
    findings = {report[report.index("The spectrum breaks") :].partition(" deep")[0] for report in reports}
    assert len(findings) == 1
    assert "other splits" not in reports[0]


def test_a_profile_with_no_break_gets_the_same_warning():
    x = np.arange(0, 4000, 20.0)
    low = -np.exp(-(((x - 2000) / 700) ** 2)) + np.random.default_rng(0).normal(0, 0.01, x.size)
    with pytest.warns(core.FieldSiftWarning) as caught:
        core.separate_profile(x, low)
    assert any("convention" in str(warning.message) for warning in caught)


def test_slices_add_up_and_part_three_layers(run, tmp_path):
    east, north = fields.centres((200, 200))
    layers = [(1, 1500, (150, 170), 0.3), (2, 120, (800, 900), 2), (3, 12, (4000, 4400), 15)]
    parts = [fields.gravity(fields.scattered(*layer, (11_000, 11_000)), east, north) for layer in layers]
    path = write_raster(tmp_path / "in.tif", np.where(east + north > 15_000, np.nan, 100 + sum(parts)))
    outputs = {f"SLICE_{n}": tmp_path / f"{n}.tif" for n in range(1, 7)}
    results = run("depthslices", INPUT=path, COUNT=3, TABLE=tmp_path / "t.gpkg", REPORT=tmp_path / "r.html", **outputs)
    slices = [read_raster(results[name]) for name in outputs if name in results]
    np.testing.assert_allclose(sum(slices), read_raster(path), atol=1e-4)
    known = np.isfinite(slices[0])
    likeness = np.corrcoef([each[known] for each in [*slices, *parts]])[:3, 3:]
    assert likeness.argmax(axis=1).tolist() == [0, 1, 2]
    assert [row["depth_m"] for row in read_rows(results["TABLE"])] == pytest.approx([160, 850, 4200], rel=0.5)
    assert run("depthslices", INPUT=path, WAVELENGTHS="5000; 1000; 2500", **outputs)["COUNT_USED"] == 4
    with pytest.raises(QgsProcessingException, match="different wavelengths"):
        run("depthslices", INPUT=path, WAVELENGTHS="1000 1000", **outputs)


def test_a_coarse_preview_is_the_same_field():
    east, north = fields.centres((131, 152))
    sources = [(500, 0, 2500, 1e7)]
    preview = coarsened(extend(core.Grid.from_array(fields.gravity(sources, east, north) + 1e-3 * east, 100)), 51)
    x, y = (axis[1::3, 1::3][:43, :50] for axis in (east, north))
    (higher,) = apply_filters(preview, [Upward(500)])
    assert higher.values == pytest.approx(fields.gravity(sources, x, y, up=500) + 1e-3 * x, abs=0.02)
