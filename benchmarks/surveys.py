"""Errors from gaps and edges on windows of any real grids, beside GMT and harmonica.

A survey that is mirrored both ways is a periodic world, on which one cosine transform filters exactly. Each program
sees only a window from well inside the survey, so the true result owes nothing to any treatment of edges.
"""

from __future__ import annotations

import argparse
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import fft, ndimage

from ..core.base.grid import Grid
from ..core.base.lattice import Array, Wavenumbers
from ..core.base.monitor import SILENT
from ..core.fourier.edges import extend
from ..core.fourier.engine import apply_filters
from ..core.jobs.importing import import_grid
from .accuracy import OPERATIONS, error, peer_results, table
from .worlds import CELL, World

# Every grid's cells are taken as squares of CELL metres, so that 500 m up is five cells on all of them.
JOBS = {"upward 500 m": "up five cells", "vertical derivative": "vertical derivative"}
# A window's side as a share of the largest square of measured cells, and its limits in cells.
_SIDE_SHARES = (0.3, 0.6)
_SMALLEST_SIDE = 24
_LARGEST_SIDE = 320
# A window keeps this share of its side clear of the survey's own boundary.
_CLEARANCE = 0.2


@dataclass(frozen=True)
class SurveyWindow:
    name: str
    values: Array
    truths: list[Array]


def exact_results(values: Array) -> list[Array]:
    gaps = np.isnan(values)
    nearest = values[tuple(ndimage.distance_transform_edt(gaps, return_distances=False, return_indices=True))]
    cosines = fft.dctn(np.where(gaps, ndimage.gaussian_filter(nearest, 3), values))
    north, east = (np.linspace(0, np.pi / CELL, n, endpoint=False) for n in values.shape)
    return [fft.idctn(cosines * OPERATIONS[job][0].response(Wavenumbers(east, north[:, None]))) for job in JOBS]


def windows(path: Path, count: int, seed: int) -> Iterator[SurveyWindow]:
    """Squares of random size and place, each whole and with a ragged outline."""
    values = import_grid(path, monitor=SILENT).values.astype(float)
    truths = exact_results(values)
    to_boundary = ndimage.distance_transform_cdt(np.pad(np.isfinite(values), 1))[1:-1, 1:-1]
    widest = 2 * int(to_boundary.max())
    if widest * _SIDE_SHARES[0] < _SMALLEST_SIDE:
        raise SystemExit(f"{path.name} needs a square of {_SMALLEST_SIDE / _SIDE_SHARES[0]:.0f} measured cells a side.")
    random = np.random.default_rng(seed)
    for _ in range(count):
        side = min(int(widest * random.uniform(*_SIDE_SHARES)), _LARGEST_SIDE)
        top, left = random.choice(np.argwhere(to_boundary > (0.5 + _CLEARANCE) * side)) - side // 2
        place = np.s_[top : top + side, left : left + side]
        expected = [truth[place] for truth in truths]
        outside = World(int(random.integers(1 << 30))).outside((side, side))
        yield SurveyWindow(f"{path.stem}, whole", values[place], expected)
        yield SurveyWindow(f"{path.stem}, ragged", np.where(outside, np.nan, values[place]), expected)


def errors(cases: list[SurveyWindow], folder: Path) -> Iterator[tuple[str, list[float]]]:
    theirs = iter(peer_results([(case.values, job) for case in cases for job in JOBS], folder))
    for case in cases:
        ours = apply_filters(extend(Grid.from_array(case.values, CELL)), [OPERATIONS[job][0] for job in JOBS])
        for label, result, truth in zip(JOBS.values(), ours, case.truths):
            results = result.values, *next(theirs)
            yield f"{case.name}: {label}", [error(values, truth, np.isfinite(case.values)) for values in results]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("grids", type=Path, nargs="+", help="gravity or magnetic grids, in any format that is read")
    parser.add_argument("--windows", type=int, default=12, help="on each grid")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    cases = [case for path in options.grids for case in windows(path, options.windows, options.seed)]
    with tempfile.TemporaryDirectory() as folder:
        table(["Case", "FieldSift", "GMT", "harmonica", "Ratio"], list(errors(cases, Path(folder))), 1)


if __name__ == "__main__":
    main()
