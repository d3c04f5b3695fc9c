"""A step in the data must not ring along the rows or columns, whatever the filter's dependence on direction."""

import numpy as np
import pytest
from support import fields

from fieldsift.core.base.grid import Grid
from fieldsift.core.fourier.edges import extend
from fieldsift.core.fourier.engine import apply_filter
from fieldsift.core.fourier.filters.magnetic import Direction, ReduceToPole
from fieldsift.core.fourier.filters.transforms import HorizontalDerivative, VerticalDerivative

EAST, NORTH = fields.centres((90, 90))
BODIES = fields.scattered(2, 40, (500, 900), 1, (6000, 6000))
FIELD = fields.gravity(BODIES, EAST, NORTH)
POLE = ReduceToPole(Direction(75, 25))


def with_line_end():
    """A gridder's last flight line, held level for 30 rows where it juts out of a ragged west edge."""
    values = FIELD.copy()
    values[:, :10] = np.nan
    values[:20, :14] = np.nan
    values[30:60, 10:16] = FIELD[45, 15] + 3 * FIELD.std()
    return values


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    "steps", [[POLE, VerticalDerivative()], [HorizontalDerivative(45)]], ids=["pole", "horizontal"]
)
def test_a_step_at_a_ragged_edge_leaves_no_stripes(steps, turned):
    grid = Grid.from_array(with_line_end().T if turned else with_line_end(), 100)
    for step in steps:
        grid = apply_filter(grid, step)
    along_edge = (grid.values.T if turned else grid.values)[36:54, 10:16]
    # Fourth differences pass a one-cell stripe sixteen times over, and next to nothing of a smooth field.
    stripes = np.abs(np.diff(along_edge, 4, axis=0)).max() / 16
    assert stripes < 0.005 * 3 * FIELD.std() / 100


def test_a_horizontal_derivative_of_a_shallow_source_stays_true():
    def field(shift):
        return fields.gravity([(30, -20, 300, 1e6)], EAST + shift, NORTH)

    result = apply_filter(Grid.from_array(field(0), 100), HorizontalDerivative(90))
    assert fields.error(result.values, field(0.5) - field(-0.5)) < 0.01


def test_a_radial_filter_is_the_plain_fft_of_the_extension():
    grid = Grid.from_array(with_line_end(), 100)
    extended = extend(grid)
    k = 2 * np.pi * np.hypot(*np.meshgrid(*(np.fft.fftfreq(n, 100) for n in extended.values.shape[::-1])))
    expected = np.fft.ifft2(np.fft.fft2(extended.values) * k).real[extended.window]
    result = apply_filter(grid, VerticalDerivative()).values
    np.testing.assert_allclose(result, np.where(np.isnan(grid.values), np.nan, expected), atol=1e-9 * FIELD.std())
