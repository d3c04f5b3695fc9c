"""Measures the depth to bedrock, from soundings fitted together and one by one, and the time for 50 together."""

from __future__ import annotations

import argparse
import sys
import time

import numpy as np

from fieldsift import core
from fieldsift.benchmarks.sounding_worlds import KINDS, surveyed, world

TARGET_SECONDS = 30.0


def scores(kind: str, seeds: range, *, together: bool) -> str:
    """The rms error in percent, and the share of ranges that hold the truth. A model with no bedrock has it at 1 m."""
    errors, holds = [], []
    for seed in seeds:
        points, resistivities, thicknesses = world(kind, seed)
        soundings, truth = surveyed(points, resistivities, thicknesses, seed), thicknesses.sum(axis=1)
        found = core.invert_soundings(soundings, together=together, monitor=core.Monitor()).horizon
        errors += list(np.log(np.nan_to_num(found.depth, nan=1) / truth))
        holds += list((found.least <= truth) & (truth <= found.greatest))
    return f"{100 * np.sqrt(np.mean(np.square(errors))):.0f} | {100 * np.mean(holds):.0f}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=100)
    parser.add_argument("--seeds", type=int, default=4, help="worlds of each kind; 0 measures only the time")
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.seeds)
    if seeds:
        print(
            "| World | Together: error (%) | in range (%) | One by one: error (%) | in range (%) |\n" + "|---" * 5 + "|"
        )
        for kind in KINDS:
            both = (scores(kind, seeds, together=choice) for choice in (True, False))
            print(f"| {kind} | {' | '.join(both)} |", flush=True)
    slowest = 0.0
    for kind in ("valley", "area"):
        soundings = surveyed(*world(kind, options.first_seed, 50), options.first_seed)
        start, processor = time.perf_counter(), time.process_time()
        core.invert_soundings(soundings, together=True)
        seconds, processor = time.perf_counter() - start, time.process_time() - processor
        print(f"50 soundings together, {kind}: {seconds:.1f} s ({processor:.1f} s of processor time)", flush=True)
        slowest = max(slowest, seconds)
    return int(slowest > TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
