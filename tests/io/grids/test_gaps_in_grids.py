"""Gaps and numbers in the grid formats that GDAL alone would misread."""

import numpy as np
import pytest
from grid_writers import saved
from osgeo import gdal, osr
from scipy.io import netcdf_file

from fieldsift.core import InputError, Monitor, import_grid, read_grid, upward_continuation
from fieldsift.core.io.grids.formats import text_grids

VALUES = np.round(1000 + np.random.default_rng(1).normal(0, 300, (5, 7)), 3)
GAPS = np.isin(np.arange(35).reshape(5, 7), (0, 17, 34))
TRANSFORM = (1000, 12.5, 0, 2062.5, 0, -12.5)
HEADERS = {
    "esri": "ncols 7\nnrows 5\nxllcorner 1000\nyllcorner 2000\ncellsize 12.5\nNODATA_value -9999\n",
    "esri by centres": "NCOLS 7\nNROWS 5\nXLLCENTER 1006.25\nYLLCENTER 2006.25\nCELLSIZE 12.5\n",
    "grass": "north: 2062.5\nsouth: 2000\neast: 1087.5\nwest: 1000\nrows: 5\ncols: 7\n",
    "surfer": "DSAA\n7 5\n1006.25 1081.25\n2006.25 2056.25\n0 2000\n",
}


def imported(path, content=None, **options):
    warnings = []
    grid = import_grid(
        path if content is None else saved(path, content), monitor=Monitor(warn=warnings.append), **options
    )
    return grid, "\n".join(warnings)


def text_of(kind, gap, separator=" "):
    rows = np.where(GAPS, gap, np.char.mod("%.3f", VALUES))
    return HEADERS[kind] + "".join(separator.join(row) + "\n" for row in (rows[::-1] if kind == "surfer" else rows))


def assert_right(grid):
    np.testing.assert_allclose(grid.values, np.where(GAPS, np.nan, VALUES), rtol=1e-6)
    assert grid.georeference.transform == pytest.approx(TRANSFORM)


@pytest.mark.parametrize("kind", HEADERS)
@pytest.mark.parametrize("gap", ["*", "NA", "nan", "NULL", "-1.#IND", "#N/A", "-", "undef"])
def test_a_word_in_a_text_grid_is_a_gap(tmp_path, monkeypatch, kind, gap):
    monkeypatch.setattr(text_grids, "_CHUNK_BYTES", 50)
    grid, warnings = imported(tmp_path / "a.txt", text_of(kind, gap))
    assert_right(grid)
    assert ("holds words" in warnings) == (gap == "undef")


@pytest.mark.parametrize("kind", HEADERS)
def test_commas_are_decimal_marks_or_separators_as_the_count_of_cells_shows(tmp_path, kind):
    assert_right(imported(tmp_path / "a.grd", text_of(kind, "1.70141e+38").replace(".", ","))[0])
    assert_right(imported(tmp_path / "b.grd", text_of(kind, "1.70141e+38", ","))[0])


@pytest.mark.parametrize(
    ("change", "message"),
    [(lambda text: text[:-30], "truncated"), (lambda text: text.replace("NA", "1O.5", 1), "'1O.5'")],
)
def test_a_damaged_text_grid_is_refused(tmp_path, change, message):
    with pytest.raises(InputError, match=message):
        imported(tmp_path / "a.asc", change(text_of("esri", "NA")))


def in_memory(values, transform=TRANSFORM):
    dataset = gdal.GetDriverByName("MEM").Create("", *values.shape[::-1], 1, gdal.GDT_Float32)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32750)
    dataset.SetGeoTransform(transform), dataset.SetProjection(crs.ExportToWkt())
    dataset.GetRasterBand(1).WriteArray(values)
    return dataset


@pytest.mark.parametrize("gap", ["    undefined", "NA", "*" * 20, "-", "-1.#IND", "NaN"])
def test_a_word_in_a_zmap_grid_is_a_gap(tmp_path, gap):
    """A word may keep to its field, be shorter, or fill it."""
    gdal.GetDriverByName("ZMap").CreateCopy(str(tmp_path / "a.zmap"), in_memory(np.where(GAPS, 12345, VALUES)))
    text = (tmp_path / "a.zmap").read_text().replace("12345.0000000".rjust(20), gap if len(gap) == 20 else f"  {gap}")
    grid, warnings = imported(tmp_path / "b.zmap", text)
    assert_right(grid)
    assert ("holds words" in warnings) == ("undefined" in gap)
    with pytest.raises(InputError, match="truncated"):
        imported(tmp_path / "c.zmap", text[:-70])


def test_a_zmap_grid_with_words_keeps_its_null_value_and_implied_decimals(tmp_path):
    text = "!\n@a, GRID, 3\n8, -99.0, , 2, 1\n3, 2, 0, 20, 0, 30\n0, 0, 0\n@\n"
    text += "     125      NA   -99.0\n     1.5    -250     3.0\n"
    np.testing.assert_array_equal(
        imported(tmp_path / "a.dat", text)[0].values.T, [[1.25, np.nan, np.nan], [1.5, -2.5, 3]]
    )


@pytest.mark.parametrize(("dummy", "gap"), [("", "*"), ("#DUMMY\n-99999\n", "NA"), ("#DUMMY\nvoid\n", "void")])
def test_a_word_in_a_gxf_grid_is_a_gap(tmp_path, dummy, gap):
    header = "#POINTS\n7\n#ROWS\n5\n#PTSEPARATION\n12.5\n#RWSEPARATION\n12.5\n#XORIGIN\n1006.25\n#YORIGIN\n2006.25\n"
    text = text_of("surfer", gap).replace(HEADERS["surfer"], f"{header}{dummy}#GRID\n")
    assert_right(imported(tmp_path / "a.gxf", text)[0])


@pytest.mark.parametrize("name", ["a.grd", "a.tab"])
def test_a_mapinfo_grid_gives_its_values_and_not_its_picture(tmp_path, name):
    gdal.GetDriverByName("NWT_GRD").CreateCopy(str(tmp_path / "a.grd"), in_memory(VALUES))
    # The format keeps 16 bits of the range.
    np.testing.assert_allclose(imported(tmp_path / name)[0].values, VALUES, atol=np.ptp(VALUES) / 2**15)


@pytest.mark.parametrize("missing", [[-888.0], [-888.0, 777.0]])
def test_a_netcdf_missing_value_counts_beside_the_fill_value(tmp_path, missing):
    with netcdf_file(tmp_path / "a.nc", "w") as file:
        for name, nodes in (("y", 2056.25 - 12.5 * np.arange(5)), ("x", 1006.25 + 12.5 * np.arange(7))):
            file.createDimension(name, len(nodes))
            file.createVariable(name, "d", (name,))[:] = nodes
        variable = file.createVariable("z", "f", ("y", "x"))
        variable[:] = np.where(GAPS, np.resize(missing, GAPS.shape), VALUES)
        variable._FillValue, variable.missing_value = np.float32("nan"), np.float32(missing)
    assert_right(imported(tmp_path / "a.nc")[0])


def test_longitudes_may_start_again_at_greenwich(tmp_path):
    rows = [f"{(x / 4) % 360} {45 + y / 4} {x}\n" for y in range(4) for x in range(-3, 4)]
    np.testing.assert_array_equal(imported(tmp_path / "a.xyz", "".join(rows))[0].values[0], range(-3, 4))


def warped(path, values, dummy, method):
    """Resampled a third of a cell aside while its dummy was unmarked, and marked only afterwards."""
    source = in_memory(values, (500_000, 50, 0, 7_003_000, 0, -50))
    bounds = (500_117, 7_000_117, 502_917, 7_002_917)
    result = gdal.Warp(str(path), source, outputBounds=bounds, xRes=50, yRes=50, resampleAlg=method)
    result.GetRasterBand(1).SetNoDataValue(dummy)
    del result
    warnings = []
    return upward_continuation(read_grid(path), 100, monitor=Monitor(warn=warnings.append)), "\n".join(warnings)


def point_mass(row, column, depth):
    rows, columns = np.mgrid[:60, :60]
    return 100 * depth**3 / ((rows - row) ** 2 + (columns - column) ** 2 + depth**2) ** 1.5


@pytest.mark.parametrize("method", ["bilinear", "cubic"])
@pytest.mark.parametrize(("dummy", "level"), [(-9999, 0), (99999, 0), (0, 52_000)])
def test_a_dummy_that_resampling_smeared_is_a_gap(tmp_path, method, dummy, level):
    field = level + point_mass(30, 35, 6)
    outside = np.add(*np.mgrid[:60, :60]) < 35
    expected, _ = warped(tmp_path / "clean.tif", field, -1, method)
    result, warnings = warped(tmp_path / "smeared.tif", np.where(outside, dummy, field), dummy, method)
    assert np.nanmax(np.abs(result.values - expected.values)) < 2
    assert f" {dummy} " in warnings
    # Few cells are lost besides those that the dummy reached.
    reached = read_grid(tmp_path / "smeared.tif").values != read_grid(tmp_path / "clean.tif").values
    assert np.count_nonzero(np.isnan(result.values) & ~reached) <= 3


def test_an_anomaly_at_the_edge_of_a_survey_is_no_smear(tmp_path):
    field = np.where(np.arange(60) < 15, -9999, 50 * point_mass(30, 15, 2))
    result, warnings = warped(tmp_path / "a.tif", field, -9999, "near")
    assert "blended" not in warnings
    assert np.isnan(result.values).sum() == 13 * 56
