"""The sample line through the tool, in real QGIS."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.commands import ROOT
from support.processing import read_rows
from support.rasters import read_raster

from fieldsift import core
from fieldsift.scripts.samples.soundings import CLAY, LATERITE

LINE = ROOT / "samples" / "sounding_line.csv"


def test_the_sample_line_gives_its_bedrock_and_a_section(run, tmp_path):
    (tmp_path / "wells.csv").write_text("well,x,y,depth\nB1,500235,7000068,39.5\n")
    outputs = {"DEPTHS": tmp_path / "d.gpkg", "SECTION": tmp_path / "s.svg", "MODEL": "memory:"}
    results = run("vesinvert", INPUT=LINE, CRS="EPSG:32750", TOGETHER=True, POINTS=tmp_path / "wells.csv", **outputs)
    rows, truth = read_rows(results["DEPTHS"]), 1.65 + LATERITE + CLAY
    assert (results["LAYERS_USED"], results.warnings) == (4, "")
    np.testing.assert_allclose([row["depth"] for row in rows], truth, rtol=0.15)
    assert sum(abs(row["depth"] - depth) < 2 * row["sd_depth"] for row, depth in zip(rows, truth)) >= 11
    drawing = (tmp_path / "s.svg").read_text(encoding="utf-8")
    assert all(text in drawing for text in ("VES12", "Elevation (m)", "borehole", "Pseudosection", "Misfit"))


def test_depths_over_an_area_are_gridded_and_each_line_gets_a_page(run, tmp_path):
    spacings, rows = np.geomspace(1, 100, 10), ["name,line,x,y,AB/2,rho"]
    for n in range(16):
        curve = core.sounding_curve(spacings, [30, 600], [6 + n % 4 + n // 8])
        place = f"S{n},L{n // 8},{500_000 + 50 * (n % 4)},{7_000_000 + 50 * (n // 4)}"
        rows += [f"{place},{spacing},{rho}" for spacing, rho in zip(spacings, curve)]
    (tmp_path / "in.csv").write_text("\n".join(rows))
    outputs = {"DEPTHS": tmp_path / "d.csv", "SECTION": tmp_path / "s.pdf", "MODEL": "memory:"}
    results = run("vesinvert", INPUT=tmp_path / "in.csv", CRS="EPSG:32750", TOGETHER=True, LAYERS=2, **outputs)
    assert b"/Count 2" in (tmp_path / "s.pdf").read_bytes()
    grid = run("gridpoints", INPUT=results["DEPTHS"], CRS="EPSG:32750", OUTPUT=tmp_path / "g.tif")["OUTPUT"]
    assert [np.nanmin(read_raster(grid)), np.nanmax(read_raster(grid))] == pytest.approx([6, 10], abs=0.6)
    wells = core.read_wells(results["DEPTHS"])
    np.testing.assert_allclose(wells.error, [float(row["sd_depth"]) for row in read_rows(results["DEPTHS"])])
    np.testing.assert_allclose(wells.depth[:4], [6, 7, 8, 9], rtol=0.01)


def test_a_section_in_an_unknown_format_is_refused(run, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\.pdf, \.svg or \.png"):
        run("vesinvert", INPUT=LINE, MODEL="memory:", SECTION=tmp_path / "s.docx")


def test_the_picture_follows_the_models_and_fades_below_their_reach():
    made = core.invert_soundings(core.read_soundings(LINE)[:3], together=True, layers=4)
    picture, first = made.picture(made.sections[0]), made.inversions[0]
    middles = (picture.depths[1:] + picture.depths[:-1]) / 2
    clay = np.flatnonzero((middles > first.earth.depths[1]) & (middles < first.earth.depths[2]))
    np.testing.assert_allclose(picture.resistivities[clay, 0], first.earth.resistivities[2])
    np.testing.assert_array_equal(picture.unseen[:, 0] > 0, middles > first.depth_reached)
    assert picture.ground.tolist() == [312.0, 311.4, 310.6]
    assert picture.apparent[[0, -1], 0] == pytest.approx(first.observed[[0, -1]], rel=0.05)
