"""Dummies and dropouts that only the pattern of the values shows."""

import numpy as np
import point_scenes as scenes
import pytest
from support.processing import read_rows

from fieldsift.core.base.monitor import SILENT
from fieldsift.core.base.readings import LeftOut, Readings
from fieldsift.core.gridding.dummies import dummies_and_dropouts
from fieldsift.core.jobs.gridding import grid_points

EAST, NORTH, _ = scenes.lines(half=700)
XY, ROWS = np.column_stack([EAST, NORTH]), np.arange(len(EAST))
FIELD = scenes.field(EAST, NORTH) + scenes.noise(EAST, 0.3)
RUNS, CORNER = np.isin(ROWS, [*range(40, 46), 130, 131, 132]), (EAST > 300) & (NORTH > 200)
STEEL = 40_000 * 60**3 / (EAST**2 + (NORTH - 100) ** 2 + 60**2) ** 1.5


@pytest.mark.parametrize(
    ("sound", "rows", "wrong", "reason"),
    [
        (51_000 + FIELD, RUNS, 0, LeftOut.DROPOUT),
        (51_000 + FIELD, ROWS == 7, 0, LeftOut.DROPOUT),
        (51_000 + FIELD, RUNS, 30_000 + 331.7 * ROWS, LeftOut.DROPOUT),
        (51_000 + FIELD, EAST < 200, 0, LeftOut.DROPOUT),
        (51_000 + FIELD + STEEL, RUNS, 0, LeftOut.DROPOUT),
        (FIELD, CORNER, 2047.5, LeftOut.DUMMY),
        (FIELD, EAST < 200, 2047.5, LeftOut.DUMMY),
        (FIELD, np.isin(ROWS, [5, 99]), -32768, LeftOut.DUMMY),
        (FIELD + STEEL, CORNER, 2047.5, LeftOut.DUMMY),
        (300 + FIELD, RUNS, 0, LeftOut.DUMMY),
    ],
)
def test_a_value_that_jumps_from_quiet_ground_is_left_out(sound, rows, wrong, reason):
    found = dummies_and_dropouts(XY, np.where(rows, wrong, sound), SILENT)
    np.testing.assert_array_equal(found, reason * rows)


@pytest.mark.parametrize(
    "values",
    [FIELD, np.round(FIELD / 5), np.maximum(FIELD, np.median(FIELD)), 51_000 + FIELD + STEEL, np.minimum(STEEL, 200)],
    ids=["plain", "coarsely rounded", "flat in half", "over steel", "clipped"],
)
def test_real_values_stay(values):
    assert not dummies_and_dropouts(XY, values, SILENT).any()


def test_keeping_blunders_keeps_dummies_too():
    readings = Readings(EAST, NORTH, np.where(CORNER, 2047.5, FIELD))
    assert np.nanmax(grid_points(readings, keep_blunders=True, monitor=SILENT).grid.values) > 2000


def test_the_tool_counts_lists_and_maps_what_it_leaves_out(run, tmp_path):
    values = np.where(RUNS, 0, 51_000 + FIELD) + np.where(ROWS == 3, np.nan, 0) + 30 * (ROWS == 100)
    source = scenes.write_csv(tmp_path / "drone.csv", "x,y,mag", EAST + 5e5, NORTH + 7e6, values)
    outputs = {"OUTPUT": tmp_path / "a.tif", "REPORT": tmp_path / "a.html", "BLUNDERS": tmp_path / "a.gpkg"}
    results = run("gridpoints", INPUT=source, CRS="EPSG:32750", **outputs)
    assert "9 of the 231 readings jump" in results.warnings
    listed = [(row["reading"] - 1, row["reason"]) for row in read_rows(outputs["BLUNDERS"])]
    assert listed == [(100, "blunder"), *((row, "dropout") for row in ROWS[RUNS])]
    report = outputs["REPORT"].read_text()
    assert "11 of the 232 readings were left out" in report
    assert "Where readings were left out" in report
