"""Measures how far levelling moves a survey that is level, and how much it leaves of offsets that are planted.

    scripts/benchmark levelling LINES.csv [--side 10000] [--offsets 10] [--squares 30] [--seed 1] [--at EAST NORTH]

The table needs line numbers. The figures in docs/gridding.md are for the Osborne aeromagnetic survey (Geoscience
Australia, as prepared by Fatiando a Terra). Its ties are not level with its lines, so only the lines are scored.
"""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core.base.geometry.scatter import numbered
from ..core.base.monitor import SILENT
from ..core.base.readings import Readings
from ..core.gridding.placing import Placed, place
from ..core.gridding.scaled import ScaledSurvey
from ..core.io.points.reading import read_points
from ..core.runtime.blas import one_blas_thread


def moved_and_left(square: Readings, deviation: float, generator: np.random.Generator) -> tuple[float, float]:
    """Both are rms values over the readings on lines. No levelling can find the offsets' mean, so that is
    not counted.
    """
    survey = ScaledSurvey.of(Placed(square), expects_lines=True)
    on_lines = ~survey.sites(np.zeros(len(square)), with_heights=False).is_tie
    line = numbered(np.asarray(square.line))
    offsets = generator.normal(0, deviation, line.max() + 1)[line]
    spoilt = replace(survey, placed=Placed(replace(square, values=square.values + offsets)))
    moved, left = survey.line_levels(SILENT)[1], spoilt.line_levels(SILENT)[1] + offsets
    return float(np.sqrt(np.mean(np.square(moved[on_lines])))), float(left[on_lines].std())


@one_blas_thread()
def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("lines", type=Path)
    parser.add_argument("--side", type=float, default=10_000.0, help="of a square, in metres")
    parser.add_argument("--offsets", type=float, default=10.0, help="their deviation, in the readings' unit")
    parser.add_argument("--squares", type=int, default=30)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--at", type=float, nargs=2, help="the centre of every square, in place of random ones")
    options = parser.parse_args()
    placed = place(read_points(options.lines), "", needs_height=False, forgives_strays=False, monitor=SILENT)
    generator, half, scores = np.random.default_rng(options.seed), options.side / 2, []
    for _ in range(options.squares):
        centre = options.at or generator.uniform(placed.xy.min(axis=0) + half, placed.xy.max(axis=0) - half)
        square = placed.readings.take(np.abs(placed.xy - centre).max(axis=1) < half)
        scores.append(moved_and_left(square, options.offsets, generator))
        print(f"{centre[0]:9.0f} {centre[1]:9.0f}  moved {scores[-1][0]:5.2f}  left {scores[-1][1]:5.2f}", flush=True)
    for name, column in zip(("moved", "left"), np.transpose(scores)):
        print(f"{name}: median {np.median(column):.2f}, greatest {column.max():.2f}")


if __name__ == "__main__":
    main()
