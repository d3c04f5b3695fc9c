import numpy as np
import pytest
from scipy import ndimage

from fieldsift.core.base.lattice import Lattice
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.fourier.edges.covariance import Covariance
from fieldsift.core.fourier.edges.patches import PatchSolver
from fieldsift.core.fourier.edges.pyramid import dilated


@pytest.mark.parametrize("side", [16, 24, 32])
def test_patches_of_every_size_give_plain_kriging(side):
    def covariance(down, across):
        return np.exp(-((down / 3) ** 2) - ((across + 0.6 * down) / 5) ** 2) + 0.1 * (down**2 + across**2 == 0)

    lags = np.fft.fftfreq(96, 1 / 96)
    power = np.fft.rfft2(covariance(lags[:, None], lags)).real
    random = np.random.default_rng(side)
    # Five patches share a pattern, and three have their own.
    cover = random.random((4, side * side))[[0, 0, 0, 0, 0, 1, 2, 3]] < 0.2
    misfit = 0.1 * random.normal(size=cover.shape) * cover
    found = PatchSolver(Covariance(power, (96, 96)), Lattice.north_up(1), side, 100).corrections(cover, misfit, SILENT)

    rows, columns = np.indices((side, side)).reshape(2, -1)
    matrix = covariance(rows[:, None] - rows, columns[:, None] - columns)
    blend = (np.sin(np.pi * (rows + 0.5) / side) * np.sin(np.pi * (columns + 0.5) / side)) ** 2
    for used, data, correction in zip(cover, misfit, found):
        expected = blend * (matrix[:, used] @ np.linalg.solve(matrix[np.ix_(used, used)], data[used]))
        assert correction == pytest.approx(expected, abs=1e-10)


@pytest.mark.parametrize("shape", [(1, 1), (3, 40), (700, 900)])
@pytest.mark.parametrize("reach", [1, 2, 3, 4, 50])
@pytest.mark.parametrize("share", [1e-5, 0.01])
def test_dilation_is_scipys(shape, reach, share):
    mask = np.random.default_rng(reach).random(shape) < share
    mask[-1, 0] = True
    assert np.array_equal(dilated(mask, reach), ndimage.maximum_filter(mask, 2 * reach + 1, mode="constant"))
