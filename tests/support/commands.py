"""Runs the project's commands as a user would."""

import json
import subprocess
from pathlib import Path

ROOT = Path(__file__).parent.parent.parent


def command(*words, **options):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def qgis_process(algorithm, parameters):
    """The results of a run in a process and a profile of its own."""
    values = [f"{name}={value}" for name, value in parameters.items()]
    text = command(ROOT / "scripts" / "qgis_process", "--json", "run", algorithm, "--", *values)
    return json.loads(text[text.index("{") :])["results"]
