"""Run as a program: writes each kind of output over a good one under file-size limits, and prints what came of it."""

import json
import resource
import signal
import sys
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from fieldsift.scripts.headless import loaded_plugin, running_qgis


def contents(folder):
    return {file.name: file.read_bytes() if file.is_file() else None for file in folder.iterdir()}


def attempt(tool, values, limit):
    """The error's message, or nothing."""
    resource.setrlimit(resource.RLIMIT_FSIZE, (limit, resource.RLIM_INFINITY))
    try:
        tool.run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    except QgsProcessingException as error:
        return str(error)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
    return ""


def outcomes(tool, values, folder):
    """For limits from nothing to just short of the largest file: the message, and whether all is as it was."""
    first = attempt(tool, values, resource.RLIM_INFINITY)
    before = contents(folder)
    size = max(map(len, before.values()), default=0)
    limits = (0, 100, size // 2, size - 40)
    return first or [(attempt(tool, values, limit), contents(folder) == before) for limit in limits]


if __name__ == "__main__":
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    with running_qgis(), loaded_plugin() as provider:
        jobs = json.loads(sys.argv[1])
        found = {
            name: outcomes(provider.algorithm(tool), values, Path(folder))
            for name, (tool, values, folder) in jobs.items()
        }
    print(json.dumps(found))
