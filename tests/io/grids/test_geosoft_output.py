"""Geosoft grids as outputs, read here by the format's published layout."""

import struct

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject
from support.rasters import read_raster, write_raster

from fieldsift import core

VALUES = 50_000 + np.random.default_rng(0).normal(0, 30, (20, 33)).astype(np.float32)
VALUES[2, 5:9] = np.nan


def written(tmp_path, **layout):
    grid = core.read_grid(write_raster(tmp_path / "in.tif", VALUES, unit="nT", **layout))
    core.write_grid(grid, tmp_path / "out.grd", geosoft=True)
    return grid, tmp_path / "out.grd"


def test_the_bytes_follow_the_published_layout(tmp_path):
    _, path = written(tmp_path, transform=(500_000, 100, 0, 7_000_000, 0, -50))
    content = path.read_bytes()
    assert struct.unpack_from("<5i7d", content) == (4, 2, 33, 20, 1, 100, 50, 500_050, 6_999_025, 0, 0, 1)
    known = VALUES[np.isfinite(VALUES)].astype(float)
    statistics = (known.size, known.min(), known.max(), np.median(known), known.mean(), known.var())
    assert struct.unpack_from("<i4fd", content, 156) == pytest.approx(statistics)
    stored = np.frombuffer(content, "<f4", offset=512).reshape(20, 33)
    np.testing.assert_array_equal(stored[::-1], np.nan_to_num(VALUES, nan=-1e32))


@pytest.mark.parametrize(
    "transform",
    [
        (500_000, 100, 0, 7_000_000, 0, 100),
        (500_000, -100, 0, 7_000_000, 0, -100),
        (500_000, 80, 60, 7_000_000, 60, -80),
    ],
    ids=["south up", "east first", "turned"],
)
def test_each_value_keeps_its_place(tmp_path, transform):
    grid, path = written(tmp_path, transform=transform)

    def nodes(each):
        x, y = (np.round(axis.ravel(), 3) for axis in each.cell_centres())
        return np.array([x, y, each.values.ravel()])[:, np.lexsort((x, y))]

    np.testing.assert_allclose(nodes(core.read_grid(path)), nodes(grid), atol=1e-2, rtol=0)


def test_sheared_cells_are_refused(tmp_path):
    with pytest.raises(core.InputError, match="sheared"):
        written(tmp_path, transform=(500_000, 100, 30, 7_000_000, 0, -100))
    assert not (tmp_path / "out.grd").exists()


@pytest.mark.parametrize("code", [32750, 26710, 3112, 2229, 4326])
def test_the_crs_is_in_geosofts_own_sidecar(tmp_path, code):
    source = write_raster(tmp_path / "in.tif", VALUES, transform=(120, 0.01, 0, -20, 0, -0.01))
    core.write_grid(core.read_grid(source, crs=f"EPSG:{code}"), tmp_path / "out.geosoft.grd")
    (tmp_path / "out.geosoft.grd.aux.xml").unlink()
    assert f'wellknown_epsg="{code}"' in (tmp_path / "out.geosoft.grd.xml").read_text()
    crs = osr.SpatialReference(core.read_grid(tmp_path / "out.geosoft.grd").georeference.crs)
    assert crs.GetAuthorityCode(None) == str(code)


def test_a_tool_writes_geosoft_by_the_name_and_surfer_as_before(run, tmp_path):
    source, project, context = (
        write_raster(tmp_path / "in.tif", VALUES, unit="nT"),
        QgsProject(),
        QgsProcessingContext(),
    )
    wanted = QgsProcessingOutputLayerDefinition(str(tmp_path / "up.geosoft.grd"), project)
    results = run("upward", context=context, INPUT=source, OUTPUT=wanted)
    assert not context.layersToLoadOnCompletion()
    assert "QGIS cannot open a Geosoft grid" in results.log
    run("upward", INPUT=source, OUTPUT=tmp_path / "up.grd")
    assert gdal.Open(str(tmp_path / "up.grd")).GetDriver().ShortName == "GS7BG"
    again = core.read_grid(tmp_path / "up.geosoft.grd")
    np.testing.assert_allclose(again.values, read_raster(tmp_path / "up.grd"), rtol=1e-7)
    assert (again.unit, again.history.tool) == ("nT", "upward")
