"""Runs the project's commands as a user would."""

import json
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).parent.parent.parent


def command(*words, **options):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def bare_environment():
    """The least that QGIS needs. One from conda, which scripts/test-qgis344 uses, is found through a few variables."""
    if not (prefix := os.environ.get("FIELDSIFT_CONDA")):
        return {"PATH": "/usr/bin:/bin"}
    own = {name: value for name, value in os.environ.items() if prefix in value}
    return {**own, "PATH": f"{prefix}/bin:/usr/bin:/bin"}


def qgis_process(algorithm, parameters):
    """The results of a run in a process and a profile of its own."""
    values = [f"{name}={value}" for name, value in parameters.items()]
    text = command(ROOT / "scripts" / "qgis_process", "--json", "run", algorithm, "--", *values)
    return json.loads(text[text.index("{") :])["results"]
