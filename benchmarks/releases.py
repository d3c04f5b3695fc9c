"""Times `upward` in this checkout beside another, such as the last release, taking turns on the same grids.

scripts/benchmark releases OTHER_CHECKOUT [--sides 1024 4096] [--rounds 15]
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from .speed import HEIGHT, row, survey, with_round_outline, write_geotiff

# It runs in either checkout, so it uses only what every release since 1.1.0 has. Each line that it reads names a grid.
_TIMER = f"""
import pathlib, sys, time
from fieldsift.benchmarks import timed_runs as runs

with runs.running_qgis(), runs.loaded_plugin() as provider:
    for line in sys.stdin:
        runs.clear_cache()
        start = time.process_time()
        seconds = runs.timed(provider, pathlib.Path(line.strip()), "upward", dict(HEIGHT={HEIGHT}))
        print(seconds, time.process_time() - start, flush=True)
"""


def start_timer(checkout: Path, site: Path) -> subprocess.Popen:
    site.mkdir()
    (site / "fieldsift").symlink_to(checkout.resolve())
    environment = {**os.environ, "PYTHONPATH": str(site)}
    pipe = subprocess.PIPE
    return subprocess.Popen(
        [sys.executable, "-c", _TIMER], stdin=pipe, stdout=pipe, cwd=site, env=environment, text=True
    )


def first_run(timer: subprocess.Popen, source: Path) -> list[float]:
    """Seconds by the clock, and of CPU."""
    print(source, file=timer.stdin, flush=True)
    answer = timer.stdout.readline() if timer.stdout else ""
    if not answer:
        sys.exit("A checkout could not run the tool.")
    return [float(word) for word in answer.split()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path)
    parser.add_argument("--sides", type=int, nargs="+", default=[1024, 4096])
    parser.add_argument("--rounds", type=int, default=15)
    options = parser.parse_args()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        checkouts = {"other": options.other, "own": Path(__file__).resolve().parents[1]}
        timers = [stack.enter_context(start_timer(checkout, folder / name)) for name, checkout in checkouts.items()]
        row("Cells a side", "Outline", "The other's seconds", "Own seconds", "Ratio", "Ratio of CPU times")
        for side in options.sides:
            values = survey(side)
            for outline, cells in (("whole", values), ("round", with_round_outline(values))):
                source = write_geotiff(folder / f"{outline}-{side}.tif", cells)
                # The first round only warms up.
                times = np.array([[first_run(timer, source) for timer in timers] for _ in range(options.rounds + 1)])[
                    1:
                ]
                row(side, outline, *np.median(times[:, :, 0], axis=0), *np.median(times[:, 1] / times[:, 0], axis=0))


if __name__ == "__main__":
    main()
