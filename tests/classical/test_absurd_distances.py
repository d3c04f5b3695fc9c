import numpy as np
import pytest

from fieldsift import core

GRID = core.Grid.from_array(np.random.default_rng(0).normal(size=(16, 16)), 50, unit="mGal")


@pytest.mark.parametrize("metres", [1e-300, 1e300])
@pytest.mark.parametrize(
    "call",
    [
        lambda metres: core.upward_continuation(GRID, metres),
        lambda metres: core.ring_derivative(GRID, spacing=metres),
        lambda metres: core.fit_bodies(GRID, depths=(metres, None)),
    ],
    ids=["height", "ring", "depth"],
)
def test_a_distance_that_no_survey_has_is_refused(call, metres):
    with pytest.raises(core.InputError, match="must be from 1e-06 to 1e.09"):
        call(metres)
