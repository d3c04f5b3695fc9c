"""The half of the speed benchmark that runs inside a fresh QGIS. It prints its findings as JSON."""

from __future__ import annotations

import json
import re
import statistics
import sys
import time
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingProvider

from ..core.runtime.cache import clear_cache
from ..scripts.headless import loaded_plugin, running_qgis


def memory(kind: str) -> int:
    """Bytes resident now (VmRSS) or at the peak (VmHWM)."""
    return 1024 * int(re.findall(rf"{kind}:\s+(\d+)", Path("/proc/self/status").read_text())[0])


def timed(provider: QgsProcessingProvider, source: Path, name: str, parameters: dict[str, Any]) -> float:
    tool = provider.algorithm(name).create()
    output = {tool.destinationParameterDefinitions()[0].name(): str(source.with_name("result.tif"))}
    start = time.perf_counter()
    tool.run({"INPUT": str(source), **output, **parameters}, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    return time.perf_counter() - start


def first_and_repeat(
    provider: QgsProcessingProvider, source: Path, name: str, parameters: dict[str, Any]
) -> list[float]:
    """Seconds on a grid that the plugin has not seen, and then on the same grid again."""
    clear_cache()
    return [timed(provider, source, name, parameters) for _ in range(2)]


def main(source: str, jobs: list[tuple[str, dict[str, Any]]], rounds: int) -> None:
    with running_qgis():
        baseline, start = memory("VmRSS"), time.perf_counter()
        with loaded_plugin() as provider:
            loading = time.perf_counter() - start
            cold = timed(provider, Path(source), *jobs[0])
            # Taking the jobs in turn spreads any slow spell of the machine over all of them.
            times = [[first_and_repeat(provider, Path(source), *job) for job in jobs] for _ in range(rounds)]
        first, repeat = ([statistics.median(pair[n] for pair in job) for job in zip(*times)] for n in (0, 1))
        peak = memory("VmHWM") - baseline
        print(json.dumps({"loading": loading, "cold": cold, "first": first, "repeat": repeat, "bytes": peak}))


if __name__ == "__main__":
    main(*json.loads(sys.argv[1]))
