"""Measures how far levelling moves a survey that is level, and how much it leaves of offsets that are planted.

    scripts/benchmark levelling LINES.csv [--side 10000] [--offsets 10] [--squares 30] [--seed 1] [--at EAST NORTH]
                                          [--withheld]

The table needs line numbers. The figures in docs/gridding.md are for the Osborne aeromagnetic survey (Geoscience
Australia, as prepared by Fatiando a Terra). Its ties are not level with its lines, so they are scored apart.

With --withheld, it grids the ties and every second line, as they are and levelled, and gives the median error on the
other lines, within a spacing of a tie. That tells whether ties that are off should be moved.
"""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core.base.geometry.scatter import numbered, tree_of
from ..core.base.lattice import Array
from ..core.base.monitor import SILENT
from ..core.base.readings import Readings
from ..core.gridding.placing import Placed, place
from ..core.gridding.scaled import ScaledSurvey
from ..core.io.points.reading import read_points
from ..core.jobs.gridding import grid_points
from ..core.runtime.blas import one_blas_thread
from .withheld_lines import alternate_lines, sampled


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def _survey_and_ties(square: Readings) -> tuple[ScaledSurvey, Array]:
    survey = ScaledSurvey.of(Placed(square), expects_lines=True)
    return survey, survey.sites(np.zeros(len(square)), with_heights=False).is_tie


def moved_and_left(square: Readings, deviation: float, generator: np.random.Generator) -> dict[str, float]:
    """Rms values. No levelling can find the offsets' mean, so that is not counted."""
    survey, is_tie = _survey_and_ties(square)
    line = numbered(np.asarray(square.line))
    offsets = generator.normal(0, deviation, line.max() + 1)[line]
    spoilt = replace(survey, placed=Placed(replace(square, values=square.values + offsets)))
    (levels, moved), left = survey.line_levels(SILENT), spoilt.line_levels(SILENT)[1] + offsets
    return {"lines moved": _rms(moved[~is_tie]), "with ties": _rms(levels.corrections), "left": left[~is_tie].std()}


def withheld_errors(square: Readings) -> dict[str, float]:
    is_tie, (lines, withheld, spacing) = _survey_and_ties(square)[1], alternate_lines(square)
    ties = square.take(is_tie)
    given = square.take(is_tie | np.isin(np.asarray(square.line), np.asarray(lines.line)))
    gaps = tree_of(Placed(ties).xy).query(Placed(withheld).xy)[0]
    near, errors = withheld.take(gaps < spacing), {}
    for name, level_lines in (("as they are", False), ("levelled", True)):
        grid = grid_points(given, level_lines=level_lines, blanking=1e5, monitor=SILENT).grid
        errors[name] = float(np.median(np.abs(sampled(grid, near) - near.values)))
    return errors


@one_blas_thread()
def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("lines", type=Path)
    parser.add_argument("--side", type=float, default=10_000.0, help="of a square, in metres")
    parser.add_argument("--offsets", type=float, default=10.0, help="their deviation, in the readings' unit")
    parser.add_argument("--squares", type=int, default=30)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--at", type=float, nargs=2, help="the centre of every square, in place of random ones")
    parser.add_argument("--withheld", action="store_true", help="score the grid on withheld lines")
    options = parser.parse_args()
    placed = place(read_points(options.lines), "", needs_height=False, forgives_strays=False, monitor=SILENT)
    generator, half, scores = np.random.default_rng(options.seed), options.side / 2, []
    for _ in range(options.squares):
        centre = options.at or generator.uniform(placed.xy.min(axis=0) + half, placed.xy.max(axis=0) - half)
        square = placed.readings.take(np.abs(placed.xy - centre).max(axis=1) < half)
        scores.append(
            withheld_errors(square) if options.withheld else moved_and_left(square, options.offsets, generator)
        )
        figures = "  ".join(f"{name} {score:5.2f}" for name, score in scores[-1].items())
        print(f"{centre[0]:9.0f} {centre[1]:9.0f}  {figures}", flush=True)
    for name in scores[0]:
        median, most, greatest = np.quantile([each[name] for each in scores], [0.5, 0.9, 1])
        print(f"{name}: median {median:.2f}, nine in ten under {most:.2f}, greatest {greatest:.2f}")


if __name__ == "__main__":
    main()
