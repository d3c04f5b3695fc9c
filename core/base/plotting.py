"""A quick look at a grid, for notebooks. The only part of the core that needs matplotlib."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .errors import InputError
from .lattice import Array, PlacedCells

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plot_grid(grid: PlacedCells, axes: Axes | None = None, **options: Any) -> Any:
    if axes is None:
        try:
            from matplotlib import pyplot
        except ImportError as error:
            raise InputError("Plotting needs the Python package matplotlib: 'pip install matplotlib'.") from error
        axes = pyplot.gca()
    image = draw_image(axes, grid, grid.values, **options)
    axes.figure.colorbar(image, ax=axes)
    return image


def draw_image(axes: Axes, grid: PlacedCells, pixels: Array, **options: Any) -> Any:
    """Lay values or colours over a grid's place on the map, true to scale."""
    from matplotlib.transforms import Affine2D

    (rows, columns), (left, a, c, top, b, d) = grid.shape, grid.transform
    to_map = Affine2D.from_values(a, b, c, d, left, top)
    x, y = to_map.transform([(0, 0), (columns, 0), (0, rows), (columns, rows)]).T
    if b == 0 and c == 0:
        image = axes.imshow(pixels, extent=(x[0], x[1], y[2], y[0]), origin="upper", **options)
    else:
        image = axes.imshow(pixels, extent=(0, columns, rows, 0), origin="upper", **options)
        image.set_transform(to_map + axes.transData)
    metres = np.array([grid.lattice.column_step, grid.lattice.row_step])
    per_x, per_y = np.linalg.norm(np.linalg.solve([[a, b], [c, d]], metres), axis=1)
    axes.set(xlim=(x.min(), x.max()), ylim=(y.min(), y.max()), aspect=per_y / per_x)
    return image
