"""What depends on direction: the wave two cells long, and prediction where the geology has a grain."""

import numpy as np
import pytest
from support import fields
from support.known_spectrum import wavenumbers, with_random_phases

from fieldsift.core.base.grid import Grid
from fieldsift.core.fourier.edges import Edges, fill_gaps
from fieldsift.core.fourier.engine import apply_filter
from fieldsift.core.fourier.filters.transforms import HorizontalDerivative


@pytest.mark.parametrize("azimuth", [0, 30, 90])
@pytest.mark.parametrize("crests", ["rows", "columns"])
def test_a_wave_two_cells_long_is_level_at_its_crests_and_troughs(crests, azimuth):
    rows, columns = np.indices((12, 12))
    across, along = (rows, columns) if crests == "rows" else (columns, -rows)
    share = np.sin(np.radians(azimuth)) if crests == "rows" else np.cos(np.radians(azimuth))
    wave, k = np.cos(np.pi * across), 2 * np.pi / 600
    grid = Grid.from_array(wave * np.sin(k * 100 * along), 100)
    slope = apply_filter(grid, HorizontalDerivative(azimuth), edges=Edges.PERIODIC).values
    assert slope == pytest.approx(share * wave * k * np.cos(k * 100 * along), abs=1e-12)


def kriged(values, covariance, hole, known):
    """The best linear prediction of the cells `hole` from the cells `known`, given a table of covariance by offset."""

    def between(first, second):
        return covariance[first[0][:, None] - second[0], first[1][:, None] - second[1]]

    return between(hole, known) @ np.linalg.solve(between(known, known), values[known])


@pytest.mark.parametrize("strike", [0, 35, 125])
def test_holes_in_ground_with_a_grain_are_filled_better_than_its_radial_spectrum_allows(strike):
    east, north = wavenumbers(128)
    radial = np.exp(-100 * np.hypot(east, north)) / (east**2 + north**2 + 1e-3**2)
    field = with_random_phases(radial * np.exp(-5 * np.cos(2 * (np.arctan2(east, north) - np.radians(strike)))))
    rows, columns = np.indices(field.shape)
    holes = (abs(rows % 32 - 16) < 4) & (abs(columns % 32 - 16) < 4)
    blind, covariance = field.copy(), np.fft.ifft2(radial).real
    for row in range(16, 128, 32):
        for column in range(16, 128, 32):
            near = np.maximum(abs(rows - row), abs(columns - column)) < 8
            blind[near & holes] = kriged(field, covariance, np.nonzero(near & holes), np.nonzero(near & ~holes))
    filled = fill_gaps(Grid.from_array(np.where(holes, np.nan, field), 100)).values
    assert fields.error(filled, field) < 0.9 * fields.error(blind, field)
