"""Every supported format, through a real tool. A plane continues upward as itself."""

import os

import numpy as np
import pytest
from grid_writers import (
    TRANSFORM_6_ROWS,
    geosoft_bytes,
    gxf_text,
    native_gmt_bytes,
    node_rows,
    saved,
    survey,
    translated,
    xyz_text,
)
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsRasterLayer
from scipy.io import netcdf_file
from support.rasters import read_raster, write_raster

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.geometry.ground import Units, spatial_reference
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.io.grids.raster_writer import write_staged_grid
from fieldsift.core.io.grids.rasters import read_grid
from fieldsift.core.io.staging import Staging

pytestmark = pytest.mark.filterwarnings("ignore::fieldsift.core.errors.FieldSiftWarning")

PLANE = np.add.outer(np.arange(12.0), 2 * np.arange(16.0)) + 100
PLANE[2:4, 3:6] = np.nan
NORTH_UP = (499_950, 100, 0, 7_000_575, 0, -50)
INPUTS = {
    "Surfer 7": ("GS7BG", "grd"),
    "Surfer 6": ("GSBG", "grd"),
    "Surfer text": ("GSAG", "grd"),
    "ER Mapper": ("ERS", "ers"),
    "netCDF": ("netCDF", "nc"),
    "netCDF-4": ("netCDF", "nc", ["FORMAT=NC4"]),
    "GMT": ("netCDF", "grd"),
    "ESRI ASCII": ("AAIGrid", "asc"),
    "ENVI": ("ENVI", "dat"),
    "GeoTIFF": ("GTiff", "tif"),
    "GXF": None,
}
OUTPUTS = ["tif", "grd", "ers", "nc", "asc", "xyz"]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "重力 data").mkdir()
    return tmp_path / "重力 data"


def made(folder, kind):
    if kind == "GXF":
        system = '"WGS 84 / UTM zone 50S"\n"WGS 84",6378137,0.0818191908426215,0\n"Transverse Mercator",0,117,0.9996,500000,10000000'  # noqa: E501
        return saved(folder / "测区 1.gxf", gxf_text(PLANE[::-1], MAP_PROJECTION=system))
    driver, extension, *options = INPUTS[kind]
    source = write_raster(folder / "source.tif", PLANE, transform=NORTH_UP)
    return translated(source, folder / f"测区 1.{extension}", driver, *options)


def continued(run, source, target):
    return run("upward", INPUT=source, HEIGHT=100, EDGES=1, OUTPUT=target)


def assert_is_the_plane(path):
    dataset = gdal.Open(str(path))
    np.testing.assert_allclose(read_raster(path), PLANE, atol=0.3)
    np.testing.assert_allclose(dataset.GetGeoTransform(), NORTH_UP, atol=1e-6)
    assert osr.SpatialReference(dataset.GetProjection()).GetUTMZone() == -50


@pytest.mark.parametrize("kind", INPUTS)
def test_each_format_is_read(run, folder, kind):
    source = made(folder, kind)
    assert_is_the_plane(continued(run, source, folder / "结果.tif")["OUTPUT"])
    assert_is_the_plane(run("importgrid", INPUT=source, OUTPUT=folder / "导入.tif")["OUTPUT"])


@pytest.mark.parametrize("nodata", [-99999, np.nan, None])
@pytest.mark.parametrize("extension", OUTPUTS)
def test_each_format_is_written_with_its_gaps_place_and_settings(run, folder, extension, nodata):
    source = write_raster(folder / "a&b='c'.tif", PLANE, transform=NORTH_UP, nodata=nodata)
    path = continued(run, source, folder / f"结果 1.{extension}")["OUTPUT"]
    assert_is_the_plane(path)
    settings = gdal.Open(path).GetMetadata()
    assert (settings["FIELDSIFT_TOOL"], settings["FIELDSIFT_INPUT"]) == ("fieldsift:upward", str(source))
    assert not [name for name in os.listdir(folder) if name.startswith(".")]
    assert_is_the_plane(run("importgrid", INPUT=path, OUTPUT=folder / "back.tif")["OUTPUT"])


@pytest.mark.parametrize("extension", OUTPUTS[1:])
def test_a_grid_stored_from_the_south_east_is_turned_for_fixed_formats(run, folder, extension):
    source = write_raster(folder / "a.tif", PLANE[::-1, ::-1], transform=(501_550, -100, 0, 6_999_975, 0, 50))
    assert_is_the_plane(continued(run, source, folder / f"b.{extension}")["OUTPUT"])


@pytest.mark.parametrize("transform", [(5e5, 80, 30, 7e6, 60, -40), (5e5, 100, 0, 7e6, 0, 50)])
def test_geotiff_keeps_any_transform(run, folder, transform):
    path = continued(run, write_raster(folder / "a.tif", PLANE, transform=transform), folder / "b.tif")["OUTPUT"]
    assert gdal.Open(path).GetGeoTransform() == transform


@pytest.mark.parametrize("extension", OUTPUTS[1:])
def test_a_rotation_that_would_be_lost_is_refused(run, folder, extension):
    source = write_raster(folder / "a.tif", PLANE, transform=(5e5, 80, 30, 7e6, 60, -40))
    with pytest.raises(QgsProcessingException, match=r"rotation\. Use \.tif"):
        continued(run, source, folder / f"b.{extension}")
    assert os.listdir(folder) == ["a.tif"]


@pytest.mark.parametrize("extension", ["tif", "grd", "ers", "nc", "asc"])
def test_double_precision_is_kept(run, folder, extension):
    source = write_raster(folder / "a.tif", PLANE + 1e-9, transform=NORTH_UP, dtype=np.float64)
    path = run("importgrid", INPUT=source, OUTPUT=folder / f"b.{extension}")["OUTPUT"]
    dataset = gdal.OpenEx(path, open_options=["DATATYPE=Float64"] if extension == "asc" else [])
    assert dataset.ReadAsArray()[0, 0] == 100 + 1e-9


@pytest.mark.parametrize("kind", ["GeoTIFF", "Surfer 7", "ER Mapper", "netCDF", "ESRI ASCII"])
def test_the_output_may_be_the_input_while_it_is_a_layer(run, folder, kind):
    path = made(folder, kind)
    layer = QgsRasterLayer(str(path), "survey")
    layer.dataProvider().bandStatistics(1)
    run("importgrid", INPUT=path, NODATA=100, OUTPUT=path)
    continued(run, layer, path)
    np.testing.assert_allclose(read_grid(path).values, np.where(PLANE == 100, np.nan, PLANE), atol=0.4)


@pytest.mark.parametrize("share", [0.02, 0.5, 0.97])
@pytest.mark.parametrize("kind", INPUTS)
def test_a_truncated_file_of_each_format_is_refused(run, folder, kind, share):
    path = made(folder, kind)
    data = path.with_suffix("") if kind == "ER Mapper" else path
    saved(data, data.read_bytes()[: int(share * len(data.read_bytes().rstrip()))])
    with pytest.raises(QgsProcessingException, match="truncated"):
        continued(run, path, folder / "b.tif")
    with pytest.raises(QgsProcessingException):
        run("importgrid", INPUT=path, OUTPUT=folder / "b.tif")
    assert not (folder / "b.tif").exists()


def test_an_er_mapper_header_may_point_to_a_compressed_grid(tmp_path):
    translated(write_raster(tmp_path / "a.tif", np.ones((99, 99))), tmp_path / "b.tif", "GTiff", ["COMPRESS=DEFLATE"])
    raster = "RasterInfo Begin\nCellType = IEEE4ByteReal\nNrOfLines = 99\nNrOfCellsPerLine = 99\nNrOfBands = 1"
    kind = 'DataFile = "b.tif"\nDataSetType = Translated'
    header = f"DatasetHeader Begin\n{kind}\n{raster}\nRasterInfo End\nDatasetHeader End\n"
    np.testing.assert_array_equal(read_grid(saved(tmp_path / "b.ers", header), units=Units.METRES).values, 1)


@pytest.mark.parametrize(
    "text", ["ncols 30000\nnrows 30000\nxllcorner 0\nyllcorner 0\ncellsize 1\n", "DSAA\n30000 30000\n0 9\n0 9\n0 1\n"]
)
def test_a_text_header_that_claims_too_much_is_refused(tmp_path, text):
    with pytest.raises(InputError, match="truncated"):
        read_grid(saved(tmp_path / "a.grd", text + "1 2 3\n" * 50))


@pytest.mark.parametrize(
    ("dummy", "dtype"),
    [(-99999, np.float32), (-9999, np.float64), (-32768, np.int16), (9999, np.int32), (-1e12, np.float32)],
)
def test_an_undeclared_dummy_marks_gaps_with_a_warning(run, folder, dummy, dtype):
    source = write_raster(
        folder / "a.tif", np.nan_to_num(PLANE, nan=dummy), transform=NORTH_UP, nodata=None, dtype=dtype
    )
    results = continued(run, source, folder / "b.tif")
    assert_is_the_plane(results["OUTPUT"])
    assert "a.tif lies far from all others" in results.warnings


def test_an_undeclared_dummy_is_found_among_nan_and_before_scaling(tmp_path):
    stored = np.nan_to_num(PLANE, nan=-9999)
    stored[0, 0] = np.nan
    path = write_raster(tmp_path / "a.tif", stored, nodata=None)
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.5)
    dataset.GetRasterBand(1).SetOffset(7)
    del dataset
    np.testing.assert_array_equal(read_grid(path).values, PLANE / 2 + 7 + 0 * stored)


def test_an_undeclared_dummy_in_gxf_marks_gaps(tmp_path):
    path = saved(tmp_path / "a.gxf", gxf_text(np.nan_to_num(PLANE, nan=-9999)[::-1]))
    np.testing.assert_array_equal(read_grid(path).values, PLANE)


@pytest.mark.parametrize(
    ("values", "nodata"),
    [
        (np.nan_to_num(PLANE, nan=110) - 1099, None),
        (np.full((6, 6), -999.0), None),
        (np.nan_to_num(PLANE, nan=-9999), -1),
    ],
    ids=["near the others", "alone", "another is declared"],
)
def test_a_number_that_only_looks_like_a_dummy_is_kept(tmp_path, values, nodata):
    warnings = []
    grid = read_grid(write_raster(tmp_path / "a.tif", values, nodata=nodata), monitor=Monitor(warn=warnings.append))
    np.testing.assert_array_equal(grid.values, values)
    assert not warnings


def plain_netcdf(path):
    """As xarray writes a grid: axes with names, but with no attributes."""
    with netcdf_file(path, "w") as file:
        for name, start, step, count in (("northing", 7e6, 50, 12), ("easting", 5e5, 100, 16)):
            file.createDimension(name, count)
            file.createVariable(name, "d", (name,))[:] = start + step * np.arange(count)
        file.createVariable("gravity", "d", ("northing", "easting"))[:] = PLANE[::-1]
    return path


def test_netcdf_with_eastings_and_northings_keeps_its_place(tmp_path):
    grid = read_grid(plain_netcdf(tmp_path / "a.nc"))
    np.testing.assert_array_equal(grid.values, PLANE)
    assert grid.georeference.transform == NORTH_UP


def test_a_netcdf_header_that_claims_a_billion_dimensions_is_refused(tmp_path):
    content = plain_netcdf(tmp_path / "a.nc").read_bytes()
    with pytest.raises(InputError, match="damaged"):
        read_grid(saved(tmp_path / "a.nc", content[:12] + b"\x7f" + content[13:]))


@pytest.mark.parametrize("content", [geosoft_bytes, native_gmt_bytes, lambda values: xyz_text(node_rows(values)[::-1])])
def test_a_filter_takes_what_only_the_importer_would_open(run, folder, content):
    path = saved(folder / "a.grd", content(PLANE))
    saved(folder / "a.prj", spatial_reference("EPSG:32750").ExportToWkt())
    assert_is_the_plane(continued(run, path, folder / "b.tif")["OUTPUT"])


@pytest.mark.parametrize(
    "content", [geosoft_bytes(survey(), block=2), xyz_text(node_rows(survey()))], ids=["grd", "xyz"]
)
def test_import_takes_a_crs_or_says_that_there_is_none(run, folder, content):
    path = saved(folder / "delivered.grd", content)
    assert "No CRS was found" in run("importgrid", INPUT=path, OUTPUT="TEMPORARY_OUTPUT").warnings
    output = run("importgrid", INPUT=path, CRS="EPSG:32750", OUTPUT=folder / "a.tif")["OUTPUT"]
    np.testing.assert_array_equal(read_raster(output), survey())
    assert gdal.Open(output).GetGeoTransform() == TRANSFORM_6_ROWS
    assert gdal.Open(output).GetSpatialRef().GetAuthorityCode(None) == "32750"
    with pytest.raises(QgsProcessingException, match="not known"):
        run("importgrid", INPUT=path, CRS="EPSG:1", OUTPUT=folder / "a.tif")


def test_a_replaced_grid_does_not_inherit_the_old_crs(run, folder):
    target = made(folder, "ESRI ASCII")
    continued(run, write_raster(folder / "a.tif", PLANE, crs=None), target)
    assert gdal.Open(str(target)).GetProjection() == ""


def test_a_failure_to_place_one_file_restores_the_others(tmp_path):
    saved(tmp_path / "a.tif", "old")
    saved(tmp_path / "a.tif.ovr", "old overviews")
    (tmp_path / "c").mkdir()
    staging = Staging()
    for name in ("a.tif", "b.tif", "c.ers"):
        saved(staging.path_for(tmp_path / name), "new")
    saved(staging.path_for(tmp_path / "c.ers").with_suffix(""), "data")
    with pytest.raises(InputError, match="is a folder"), staging:
        pass
    assert sorted(os.listdir(tmp_path)) == ["a.tif", "a.tif.ovr", "c"]
    assert (tmp_path / "a.tif").read_text() == "old"


@pytest.mark.parametrize("extension", OUTPUTS)
def test_each_format_keeps_the_bands_description_and_unit(tmp_path, extension):
    grid = read_grid(write_raster(tmp_path / "a.tif", PLANE))
    write_staged_grid(grid, tmp_path / f"b.{extension}", {}, description="Residual <5 km", unit="µGal/m")
    dataset = gdal.Open(str(tmp_path / f"b.{extension}"))
    band = dataset.GetRasterBand(1)
    assert (band.GetDescription(), band.GetUnitType()) == ("Residual <5 km", "µGal/m")
