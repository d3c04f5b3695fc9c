"""The optimal filter place by place, against closed-form fields."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from support import fields
from support.rasters import read_raster, write_raster

from fieldsift import core
from fieldsift.core.base.errors import CancelledError
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Lattice
from fieldsift.core.base.monitor import SILENT, Monitor
from fieldsift.core.design.adaptive.filtering import apply_adaptive
from fieldsift.core.design.adaptive.sectors import DIRECTIONS, Sector, rings_of
from fieldsift.core.design.adaptive.transform import BandedTransform
from fieldsift.core.design.optimal import Pole, Settings, white_noise
from fieldsift.core.design.tradeoff import Criterion
from fieldsift.core.fourier.edges import Edges, extend

EAST, NORTH = fields.centres((110, 140))
DEEP = fields.scattered(1, 14, (1500, 2500), 4, (8000, 6000))
# Shallow sources crowd into the west, and leave the east quiet.
SOURCES = DEEP + [(x - 4500, y, z, m) for x, y, z, m in fields.scattered(2, 40, (300, 400), 2, (1500, 5000))]
CLEAN, LEVEL = fields.gravity(SOURCES, EAST, NORTH), 0.03
NOISE = np.random.default_rng(3).normal(size=EAST.shape)
GRID = Grid.from_array(CLEAN + LEVEL * NOISE, 100)


def denoised(grid=GRID, settings=Settings(), **options):  # noqa: B008
    return core.denoise(grid, settings, **{"adaptive": True, "monitor": SILENT, **options})


def over_plain(grid, truth, **options):
    adaptive, plain = (denoised(grid, adaptive=choice, **options)[0].values for choice in (True, False))
    np.testing.assert_array_equal(np.isnan(adaptive), np.isnan(grid.values))
    return fields.error(adaptive, truth) / fields.error(plain, truth)


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.integers(24, 60), st.integers(24, 60), st.floats(0.4, 2.5), st.floats(-0.4, 0.4), st.sampled_from([0.7, 1]))
def test_the_sectors_add_up_to_the_short_waves(rows, columns, stretch, shear, overlap):
    values = np.random.default_rng(0).normal(size=(rows, columns))
    grid = Grid(values, Lattice((100.0, 100 * shear), (0.0, -100 * stretch)))
    extended, rings = (
        extend(grid, Edges.PERIODIC),
        [replace(ring, overlap=overlap) for ring in rings_of(grid, values.size)],
    )
    plane = BandedTransform.of(extended, SILENT)
    rebuilt = BandedTransform(np.zeros_like(plane.waves), extended)
    for ring in rings:
        for direction in range(DIRECTIONS):
            sector = Sector(ring, direction, extended)
            rebuilt.add(sector.box, sector.synthesise(sector.analyse(plane, ring.table(), 1.0), ring.table()))
    short = grid.lattice.half_plane(values.shape).radial > rings[0].middle
    np.testing.assert_allclose(rebuilt.waves[short], plane.waves[short], rtol=0.01)


@pytest.mark.parametrize(("depth", "order"), [(0, 0), (100, 0), (0, 2)])
@pytest.mark.parametrize("is_ragged", [False, True])
def test_busy_and_quiet_parts_beat_one_filter(depth, order, is_ragged):
    outside = is_ragged & (np.hypot(EAST / 7500, NORTH / 5500) > 1 + 0.1 * np.sin(EAST / 700))
    grid = GRID.with_values(np.where(outside, np.nan, GRID.values))
    truth = fields.gravity(SOURCES, EAST, NORTH, up=-depth, order=order)
    assert over_plain(grid, truth, depth=depth, order=order) < 0.85


def test_the_cutoff_is_short_over_shallow_sources_and_the_noise_is_even():
    design = denoised()[1]
    east = np.linspace(-7000, 7000, design.cutoff.shape[1])
    busy, quiet = (np.median(design.cutoff.values[:, part]) for part in (abs(east + 4500) < 1500, east > 2000))
    assert 2 * busy < quiet
    assert design.is_noise_even
    assert np.median(design.noise_level.values) == pytest.approx(LEVEL, rel=0.05)


def test_the_filter_follows_a_strike():
    # The attraction of horizontal line masses that strike north-east.
    clean = sum(300**2 / (((EAST - NORTH) / np.sqrt(2) - x) ** 2 + 300**2) for x in (-5200, -3100, -400, 900, 4300))
    assert over_plain(GRID.with_values(clean + LEVEL * NOISE), clean, order=0) < 0.75


def test_a_mosaic_gets_the_noise_of_each_survey():
    levels = np.where(NORTH > 0, 0.1, 0.01)
    grid = GRID.with_values(CLEAN + levels * NOISE)
    (result, design), plain = denoised(grid), denoised(grid, adaptive=False)[0]
    mapped = design.noise_level.values
    assert not design.is_noise_even
    assert mapped[: len(mapped) // 3] == pytest.approx(0.1, rel=0.15)
    # On the outline, the noisier survey's level is carried a few tiles past the seam on purpose.
    assert mapped[-len(mapped) // 3 :, 6:-6] == pytest.approx(0.01, rel=0.15)
    for half in (NORTH > 0, NORTH < 0):
        assert np.std((result.values - CLEAN)[half]) < 0.85 * np.std((plain.values - CLEAN)[half])


@pytest.mark.parametrize("order", [0, 2])
@pytest.mark.parametrize(("criterion", "value"), [(0, None), (1, 0.002), (2, 0.2), (3, 20.0)])
def test_the_ratios_are_those_that_the_gains_give(criterion, value, order):
    design = denoised(settings=Settings(Criterion(criterion), value), order=order)[1]
    achieved = (design.filter.lambda_, design.noise_ratio, design.distortion, design.filter.lambda_)
    assert achieved[criterion] == pytest.approx(value or 1.0, rel=1e-6)
    # With its maps held fixed the filter is linear, so fresh noise and the clean field can go through it alone.
    noise = extend(GRID.with_values(np.random.default_rng(4).normal(size=CLEAN.shape)), Edges.MIRRORED)
    unfiltered = core.derivative(noise.grid, order=order, check=False) if order else noise.grid
    kept = np.mean(apply_adaptive(noise, design).values ** 2) / np.mean(unfiltered.values**2)
    # The ratios are expected values, which one draw can show only where the criterion makes them large enough.
    if criterion != Criterion.DISTORTION:
        assert 0.5 < kept / design.noise_ratio < 1.5
    truth = fields.gravity(SOURCES, EAST, NORTH, order=order)
    lost = fields.error(apply_adaptive(extend(GRID.with_values(CLEAN)), design).values, truth) ** 2
    if criterion != Criterion.WIENER:
        assert 0.5 < lost / design.distortion < 2


def test_given_spectra_are_kept_to():
    bands = denoised(adaptive=False)[1].bands
    known = Settings(interference=white_noise(3 * LEVEL, bands))
    assert denoised(settings=known)[1].noise_level.values == pytest.approx(3 * LEVEL, rel=1e-3)
    assert over_plain(GRID, CLEAN, settings=Settings(interference=white_noise(LEVEL, bands))) < 0.85
    shallow, deep = (denoised(settings=replace(known, signal=Pole(depth, 1e4)))[1] for depth in (400, 1600))
    assert deep.cutoff_wavelength > 2 * shallow.cutoff_wavelength


def test_pure_noise_is_removed_and_a_clean_field_kept():
    assert np.std(denoised(GRID.with_values(NOISE))[0].values) < 0.05
    assert fields.error(denoised(GRID.with_values(CLEAN))[0].values, CLEAN) < 1e-3


@pytest.mark.parametrize("scale", [1e-20, 1e20])
def test_units_do_not_matter(scale):
    np.testing.assert_allclose(denoised(GRID * scale)[0].values / scale, denoised()[0].values, atol=0.1 * LEVEL)


def test_progress_rises_and_a_cancel_stops_the_work():
    steps = []
    denoised(monitor=Monitor(on_progress=steps.append))
    assert np.diff(steps).min() > -1e-9
    assert np.diff(steps).max() < 0.2
    assert steps[-1] == pytest.approx(1)
    steps.clear()
    with pytest.raises(CancelledError):
        denoised(monitor=Monitor(on_progress=steps.append, is_cancelled=lambda: bool(steps) and steps[-1] > 0.4))
    assert steps[-1] < 0.5


@pytest.mark.parametrize(
    ("tool", "call"),
    [
        ("denoise", lambda grid: denoised(grid)[0]),
        ("downward", lambda grid: core.downward_continuation(grid, adaptive=True)),
        ("optimalderivative", lambda grid: core.optimal_derivative(grid, adaptive=True)),
    ],
)
def test_the_tools_match_the_calls_and_map_the_cutoff(run, tmp_path, tool, call):
    source, report = write_raster(tmp_path / "given.tif", GRID.values), tmp_path / "report.html"
    results = run(tool, INPUT=source, ADAPTIVE=True, OUTPUT=tmp_path / "result.tif", REPORT=report)
    assert fields.error(read_raster(results["OUTPUT"]), call(core.import_grid(source)).values) < 1e-5
    assert "The cut-off is the wavelength" in report.read_text("utf-8")
    assert 400 < results["WAVELENGTH_USED"] < 3000


def test_a_saved_filter_is_refused_before_any_work(run, tmp_path):
    source = write_raster(tmp_path / "given.tif", GRID.values)
    outputs = {"OUTPUT": tmp_path / "result.tif", "FILTER": tmp_path / "filter.json"}
    with pytest.raises(QgsProcessingException, match="not linear.*cannot be saved"):
        run("denoise", INPUT=source, ADAPTIVE=True, **outputs)
    assert list(tmp_path.iterdir()) == [source]
    assert json.loads(run("denoise", INPUT=source, **outputs) and outputs["FILTER"].read_text("utf-8"))


def test_a_rough_rim_is_not_taken_for_a_noisy_survey():
    rim = np.pad(np.zeros((108, 138)), 1, constant_values=1)
    design = denoised(GRID + GRID.with_values(30 * LEVEL * rim * NOISE), check=False)[1]
    assert design.noise_level.values.max() < 2 * LEVEL
