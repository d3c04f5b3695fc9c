"""The panel's Lines tab, in a real QGIS window."""

import json
from pathlib import Path

from support.desktop import run_desktop


def test_a_survey_is_stepped_through_line_by_line(tmp_path):
    ended = run_desktop(Path(__file__).with_name("lines_scenes.py"), tmp_path)
    assert json.loads((tmp_path / "outcomes.json").read_text()) == {"a_corrected_flight_is_stepped_through": ""}
    assert (ended.returncode, "Traceback" in ended.stderr) == (0, False), ended.stderr[-3000:]
