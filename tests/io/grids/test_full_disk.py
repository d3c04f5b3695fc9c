"""No output replaces a good file with a broken one when the disk fills."""

import json
from pathlib import Path

import numpy as np
import pytest
from support.commands import ROOT, command
from support.rasters import write_raster

GRIDS = [f"grid.{extension}" for extension in ("tif", "nc", "ers", "asc", "grd", "xyz", "img", "bil", "sdat", "gpkg")]
TABLES = [f"table.{end}" for end in ("csv", "xlsx", "ods", "gpkg", "geojson", "dbf", "shp", "sqlite", "gml")]
OTHERS = ["filter.json", "report.html"]


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    grid = str(write_raster(tmp_path_factory.mktemp("in") / "a.tif", np.random.default_rng(0).normal(9, 1, (90, 110))))
    jobs = {}
    for name in GRIDS + TABLES + OTHERS:
        folder = tmp_path_factory.mktemp("out")
        target = str(folder / name)
        tool, values = {
            "grid": ("importgrid", {"INPUT": grid, "OUTPUT": target}),
            "table": ("vesforward", {"SPACINGS": "1..100000", "OUTPUT": target}),
            "filter": ("firdesign", {"OUTPUT": "memory:", "FILTER": target}),
            "report": ("vesforward", {"OUTPUT": "memory:", "REPORT": target}),
        }[name.partition(".")[0]]
        jobs[name] = (tool, values, str(folder))
    printed = command(ROOT / "scripts" / "python", Path(__file__).with_name("limited_writes.py"), json.dumps(jobs))
    return json.loads(printed.splitlines()[-1])


@pytest.mark.parametrize("name", GRIDS + TABLES + OTHERS)
def test_a_write_that_does_not_fit_fails_plainly_and_changes_nothing(outcomes, name):
    assert len(outcomes[name]) == 4, outcomes[name]
    for message, is_unchanged in outcomes[name]:
        assert message.startswith("Cannot write"), outcomes[name]
        assert is_unchanged
