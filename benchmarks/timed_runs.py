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

from ..scripts.headless import loaded_plugin, running_qgis


def memory(kind: str) -> int:
    """Bytes resident now (VmRSS) or at the peak (VmHWM)."""
    return 1024 * int(re.findall(rf"{kind}:\s+(\d+)", Path("/proc/self/status").read_text())[0])


def timed(provider: QgsProcessingProvider, source: Path, name: str, parameters: dict[str, Any]) -> float:
    tool = provider.algorithm(name).create()
    output = {tool.destinationParameterDefinitions()[0].name(): str(source.with_name("result.tif"))}
    start = time.perf_counter()
    tool.run({"INPUT": str(source), **parameters, **output}, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    return time.perf_counter() - start


def main(source: str, jobs: list[tuple[str, dict[str, Any]]], repeats: int) -> None:
    with running_qgis():
        baseline, start = memory("VmRSS"), time.perf_counter()
        with loaded_plugin() as provider:
            loading = time.perf_counter() - start
            first = timed(provider, Path(source), *jobs[0])
            # Taking the jobs in turn spreads any slow spell of the machine over all of them.
            rounds = [[timed(provider, Path(source), *job) for job in jobs] for _ in range(repeats)]
        seconds = [statistics.median(times) for times in zip(*rounds)]
        print(json.dumps({"loading": loading, "first": first, "seconds": seconds, "bytes": memory("VmHWM") - baseline}))


if __name__ == "__main__":
    main(*json.loads(sys.argv[1]))
