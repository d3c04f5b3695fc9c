"""A field that is stored in too few digits becomes terraces, whose edges derivatives draw."""

import numpy as np
import pytest
from support import fields

from fieldsift import core

EAST, NORTH = fields.centres((80, 90))
SPHERE = fields.gravity([(300, -200, 900, 1)], EAST, NORTH)
SPHERE *= 12 / SPHERE.max()
NOISE = np.random.default_rng(1).normal(size=SPHERE.shape)


def warnings_of(call, values, **options):
    found = []
    call(core.Grid.from_array(values, 100, unit="mGal"), monitor=core.Monitor(warn=found.append), **options)
    return " ".join(found)


@pytest.mark.parametrize(
    "call", [core.tilt_angle, core.derivative, core.standard_maps, core.automatic_gain, core.shaded_relief]
)
@pytest.mark.parametrize("step", [1, 0.25])
def test_terraces_are_named_before_they_are_sharpened(call, step):
    assert f"rounded to steps of {step} mGal" in warnings_of(call, np.round(SPHERE / step) * step)


@pytest.mark.parametrize(
    "values",
    [SPHERE, SPHERE.round(3), np.round(SPHERE + NOISE), 5.0 * (SPHERE > 2), np.maximum(SPHERE, 1)],
    ids=["exact", "finely rounded", "noisy", "one block", "clipped"],
)
def test_other_grids_get_no_such_warning(values):
    assert "rounded" not in warnings_of(core.tilt_angle, values)


def test_smoothing_and_unchecked_runs_get_none():
    assert not warnings_of(core.upward_continuation, SPHERE.round())
    assert not warnings_of(core.tilt_angle, SPHERE.round(), check=False)
