"""The panel in a real QGIS window, under a real mouse. One launch plays all of window_scenes.py."""

import json
import re
import struct
from pathlib import Path

import numpy as np
import pytest
from support.commands import ROOT, command
from support.desktop import run_desktop

SCRIPT = Path(__file__).with_name("window_scenes.py")
SCENES = re.findall(r"@scene\ndef (\w+)", SCRIPT.read_text(encoding="utf-8"))
HEADLESS = """
import sys
from fieldsift.scripts.headless import loaded_plugin, running_qgis
with running_qgis(), loaded_plugin():
    print([name for name in sys.modules if name.startswith("fieldsift.gui")])
before = set(sys.modules)
import fieldsift.gui.desktop
print([name for name in set(sys.modules) - before if name in ("numpy", "scipy", "matplotlib")])
"""


@pytest.fixture(scope="module")
def played(tmp_path_factory, survey):
    folder = tmp_path_factory.mktemp("desktop")
    values = (52_000 + 20 * survey.values).astype("<f4")
    header = struct.pack("<5i7d", 4, 2, *values.shape[::-1], 1, 100, 100, 500_000, 7_000_000, 0, 0, 1)
    (folder / "tmi.grd").write_bytes(header.ljust(512, b"\0") + values[::-1].tobytes())
    (folder / "tmi.grd.xml").write_text('<m><georeference><projection wellknown_epsg="32750"/></georeference></m>')
    np.save(folder / "tmi.npy", values)
    ended = run_desktop(SCRIPT, folder)
    assert (folder / "outcomes.json").exists(), ended.stderr
    return ended, json.loads((folder / "outcomes.json").read_text())


@pytest.mark.parametrize("scene", SCENES)
def test_in_the_window(played, scene):
    ended, outcomes = played
    if problem := outcomes.get(scene, f"QGIS ended first. {ended.stderr[-3000:]}"):
        pytest.fail(problem, pytrace=False)


def test_qgis_exits_cleanly_with_the_panel_open(played):
    ended, _ = played
    assert (ended.returncode, "Traceback" in ended.stderr) == (0, False), ended.stderr[-3000:]


def test_a_headless_load_has_no_panel_and_the_menu_needs_no_numpy():
    assert command(ROOT / "scripts" / "python", "-c", HEADLESS).split() == ["[]", "[]"]
