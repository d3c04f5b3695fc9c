"""The defaults that the transforms' forms promise, against closed-form fields."""

import numpy as np
import pytest
from support import fields

EAST, NORTH = fields.centres((64, 64))
MASSES = [(300, -200, 500, 1e6)]


@pytest.mark.parametrize(("tool", "number", "up"), [("upward", "HEIGHT_USED", 500), ("downward", "DEPTH_USED", -100)])
def test_continuation_is_five_cells_up_or_one_down(filtered, tool, number, up):
    noise = np.random.default_rng(0).normal(0, 0.001, EAST.shape)
    result = filtered(tool, fields.gravity(MASSES, EAST, NORTH) + noise)
    assert filtered.results[number] == pytest.approx(abs(up), rel=1e-3)
    assert fields.error(result, fields.gravity(MASSES, EAST, NORTH, up=up)) < 0.03
