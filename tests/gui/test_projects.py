"""A project is saved in a real QGIS window, and reopened elsewhere in a new one, with and without the plugin."""

import json
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from support import fields
from support.commands import ROOT
from support.desktop import run_desktop
from support.rasters import write_raster

SAVING, REOPENING = (Path(__file__).with_name(f"{name}_scenes.py") for name in ("saving", "reopening"))
# What release 1.1.0 recorded in the result that tests/fixtures/project-1.1.0.qgs shows.
OLD_RESULT = {
    "TOOL": "fieldsift:upward",
    "VERSION": "1.1.0",
    "HEIGHT": "200",
    "HEIGHT_USED": "200.0",
    "NAME": "Up 200 m",
    "SURVEY": "hill",
    "TREATMENTS": "continued upward",
}


def problems(script, folder, **options):
    """Each scene that failed or was not reached, with its traceback. One test holds them, so that one QGIS does."""
    ended, outcomes = run_desktop(script, folder, **options), folder / "outcomes.json"
    played = json.loads(outcomes.read_text()) if outcomes.exists() else {}
    names = re.findall(r"@scene\ndef (\w+)", script.read_text(encoding="utf-8"))
    found = {name: played.get(name, f"QGIS ended first. {ended.stderr[-2000:]}") for name in names}
    found["exit"] = ended.stderr[-2000:] if ended.returncode or "Traceback" in ended.stderr else ""
    return [f"{folder.name}, {name}: {problem}" for name, problem in found.items() if problem]


def write_inputs(folder):
    (folder / "old").mkdir(parents=True)
    (folder / "data").mkdir()
    east, north = fields.centres((61, 61))
    write_raster(folder / "old" / "hill.tif", fields.gravity([(0, 0, 1200, 2e7)], east, north), unit="mGal")
    raised = write_raster(folder / "old" / "up.tif", fields.gravity([(0, 0, 1400, 2e7)], east, north), unit="mGal")
    gdal.Open(str(raised), gdal.GA_Update).SetMetadata({f"FIELDSIFT_{key}": text for key, text in OLD_RESULT.items()})
    east, north = fields.centres((80, 100))
    sources = fields.scattered(1, 12, (300, 600), 300, (4000, 3000))
    values = fields.total_field(sources, east, north, (90, 0))
    write_raster(
        folder / "data" / "tmi.tif",
        500 * values / np.ptp(values) + np.random.default_rng(1).normal(0, 0.02, east.shape),
        unit="nT",
    )


def test_a_saved_project_reopens_whole_on_a_clients_machine(tmp_path):
    office = tmp_path / "office"
    write_inputs(office)
    if failed := problems(SAVING, office):
        pytest.fail("\n".join(failed), pytrace=False)
    clients = {tmp_path / "with_the_plugin": ROOT, tmp_path / "without_it": None}
    for folder in clients:
        shutil.copytree(office / "second", folder / "delivered")
    office.rename(tmp_path / "gone")
    if failed := [each for folder, plugin in clients.items() for each in problems(REOPENING, folder, plugin=plugin)]:
        pytest.fail("\n".join(failed), pytrace=False)
