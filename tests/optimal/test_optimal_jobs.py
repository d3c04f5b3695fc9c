"""What a notebook gets from the denoising jobs: units, names, records and refusals."""

from dataclasses import replace

import numpy as np
import pytest
from support import fields

from fieldsift import core
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.jobs.optimal import removed_noise

EAST, NORTH = fields.centres((64, 72))
CLEAN, LEVEL = fields.gravity(fields.scattered(1, 12, (500, 900), 3, (2500, 2500)), EAST, NORTH), 0.03
NOISE = LEVEL * np.random.default_rng(2).normal(size=CLEAN.shape)
GRID = core.Grid.from_array(CLEAN + NOISE, 100, unit="mGal")


@pytest.mark.parametrize(
    ("options", "tool", "name", "unit"),
    [
        ({}, "denoise", "Denoised", "mGal"),
        ({"depth": 100}, "downward", "Down 100 m", "mGal"),
        ({"order": 2, "adaptive": True}, "optimalderivative", "2VD optimal, adaptive", "mGal/m²"),
    ],
)
def test_a_result_is_named_for_what_was_done_to_it(options, tool, name, unit):
    result, design = core.denoise(GRID, **options, monitor=SILENT)
    assert (result.history.tool, result.history.name, result.unit) == (tool, name, unit)
    assert result.history.chosen["NOISE_RATIO"] == design.noise_ratio
    assert result.history.filter is (None if "adaptive" in options else design.filter)


@pytest.mark.parametrize("adaptive", [False, True])
def test_what_a_derivative_left_out_is_the_noise(adaptive):
    removed = removed_noise(GRID, core.optimal_derivative(GRID, adaptive=adaptive, monitor=SILENT))
    assert removed.unit == "mGal"
    assert np.std(removed.values - NOISE) < 0.5 * LEVEL


def test_a_sample_in_another_unit_is_converted():
    sample = replace(GRID, values=LEVEL * np.random.default_rng(5).normal(size=CLEAN.shape))
    same, other = (
        core.wiener_filter(GRID, core.Settings(interference=each), monitor=SILENT).values
        for each in (sample, sample.in_unit("uGal"))
    )
    np.testing.assert_allclose(other, same, atol=1e-3 * LEVEL)
    assert np.std(same - CLEAN) < 0.5 * LEVEL


@pytest.mark.parametrize(("summation", "published"), [("quadrant", 5.0390e-2), ("quadrant without zero", 0.59790)])
def test_lambda_of_the_published_example(summation, published):
    solution = core.solve_lambda(1, 2, 5, 8, 0.25, summation=summation, tabulate={"b": [5, 50]})
    assert solution.lambda_ == pytest.approx(published, rel=1e-4)
    assert solution.table["lambda"] == pytest.approx([published, published / 100], rel=1e-4)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: core.wiener_filter(GRID, core.Settings("distortion")), "use denoise"),
        (lambda: core.denoise(GRID, core.Settings(interference=core.NoiseLevel(0))), "noise level must be greater"),
        (lambda: core.solve_lambda(1, 2, 5, 8, 0.25, tabulate={"depth": [1]}), "'depth' cannot be tabulated"),
        (lambda: core.solve_lambda(1, 2, 5, 8, 0.25, shape=(10**6, 5)), "from 2 to 10000"),
    ],
)
def test_bad_settings_are_named(call, message):
    with pytest.raises(core.InputError, match=message):
        call()


@pytest.mark.parametrize(
    ("call", "setting"),
    [
        (lambda: core.denoise(GRID, adaptive=True), "ADAPTIVE"),
        (lambda: core.downward_continuation(GRID, adaptive=True), "ADAPTIVE"),
        (lambda: core.decorrugate(GRID, 90, 300, limit=0.1), "LIMIT"),
    ],
)
def test_work_that_needs_memory_is_refused_beyond_a_limit(call, setting):
    with core.memory_limit(1e-4), pytest.raises(core.InputError, match=f"Do without {setting}"):
        call()
