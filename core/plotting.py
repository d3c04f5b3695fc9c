"""A quick look at a grid, for notebooks. The only part of the core that needs matplotlib."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .errors import InputError
from .grid import Grid

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plot_grid(grid: Grid, axes: Axes | None = None, **options: Any) -> Any:
    try:
        from matplotlib.transforms import Affine2D
    except ImportError as error:
        raise InputError("Plotting needs the Python package matplotlib: 'pip install matplotlib'.") from error
    if axes is None:
        from matplotlib import pyplot

        axes = pyplot.gca()
    (rows, columns), (left, a, c, top, b, d) = grid.shape, grid.transform
    to_map = Affine2D.from_values(a, b, c, d, left, top)
    x, y = to_map.transform([(0, 0), (columns, 0), (0, rows), (columns, rows)]).T
    if b == 0 and c == 0:
        image = axes.imshow(grid.values, extent=(x[0], x[1], y[2], y[0]), origin="upper", **options)
    else:
        image = axes.imshow(grid.values, extent=(0, columns, rows, 0), origin="upper", **options)
        image.set_transform(to_map + axes.transData)
    metres = np.array([grid.lattice.column_step, grid.lattice.row_step])
    per_x, per_y = np.linalg.norm(np.linalg.solve([[a, b], [c, d]], metres), axis=1)
    axes.set(xlim=(x.min(), x.max()), ylim=(y.min(), y.max()), aspect=per_y / per_x)
    axes.figure.colorbar(image, ax=axes)
    return image
