"""The field over a layer of fractal magnetisation or density, from the sum of its thin sheets."""

import numpy as np
from scipy import fft


def layer_power(k: np.ndarray, top: float, thickness: float, exponent: float, *, magnetic: bool = True) -> np.ndarray:
    """By quadrature over the vertical wavenumber w of a medium whose power is (k^2 + w^2)^(-exponent / 2)."""
    nodes = np.geomspace(k[k > 0].min(), k.max(), 200)[:, None]
    u = np.sinh(np.linspace(0, 8, 4000))
    through = np.abs(1 - np.exp(-nodes * thickness * (1 + 1j * u))) ** 2 * (1 + u**2) ** (-1 - exponent / 2)
    integral = (through[:, 1:] + through[:, :-1]) @ np.diff(u) * nodes[:, 0] ** ((1 if magnetic else -1) - exponent)
    with np.errstate(divide="ignore"):
        return np.exp(np.interp(np.log(k), np.log(nodes[:, 0]), np.log(integral)) - 2 * k * top) * (k > 0)


def fractal_layer(
    seed: int,
    cells: int,
    cell: float,
    top: float,
    thickness: float,
    exponent: float = 3.0,
    *,
    magnetic: bool = True,
    inclination: float = 90.0,
    noise: float = 0.0,
) -> np.ndarray:
    """A field with a deviation of 100, cut from one twice as wide so that it does not wrap round."""
    random = np.random.default_rng(seed)
    north, east = 2 * np.pi * fft.fftfreq(2 * cells, cell)[:, None], 2 * np.pi * fft.rfftfreq(2 * cells, cell)
    k, dip = np.hypot(north, east), np.radians(inclination)
    direction = (np.sin(dip) + 1j * np.cos(dip) * north / np.maximum(k, 1e-30)) ** 2
    amplitude = np.sqrt(layer_power(k, top, thickness, exponent, magnetic=magnetic)) * direction
    field = fft.irfft2(fft.rfft2(random.standard_normal((2 * cells, 2 * cells))) * amplitude)[:cells, :cells]
    return 100 * (field / field.std() + noise * random.standard_normal(field.shape))


def magnetised_cubes(seed: int, cells: int, cell: float, top: float, layers: int, exponent: float = 3.0) -> np.ndarray:
    """The field at the pole over `layers` of a three-dimensional fractal of cubes, summed layer by layer."""
    shape = (4 * layers + 32, cells, cells)
    down, north, east = np.meshgrid(*(2 * np.pi * fft.fftfreq(n, cell) for n in shape), indexing="ij", sparse=True)
    squared = down**2 + north**2 + east**2
    squared[0, 0, 0] = np.inf
    medium = fft.ifft(fft.fftn(np.random.default_rng(seed).standard_normal(shape)) * squared ** (-exponent / 4), axis=0)
    k = np.hypot(north, east)[0]
    sheets = (medium[n] * np.exp(-k * (top + n * cell)) * (1 - np.exp(-k * cell)) for n in range(layers))
    field = fft.ifft2(sum(sheets)).real
    return 100 * field / field.std()
