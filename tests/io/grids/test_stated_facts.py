"""The place, unit and gaps that a file or its layer states are the ones that are used."""

import gzip
import math
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from grid_writers import TRANSFORM_6_ROWS, geosoft_bytes, gxf_text, native_gmt_bytes, saved, survey, translated
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange
from scipy.io import netcdf_file
from support import fields
from support.commands import ROOT
from support.rasters import read_raster, write_raster

from fieldsift.core.base.errors import FieldSiftWarning, InputError
from fieldsift.core.base.geometry.ground import Units, centre_longitude_latitude, spatial_reference
from fieldsift.core.base.monitor import SILENT, Monitor
from fieldsift.core.io.grids.raster_writer import write_grid
from fieldsift.core.io.grids.rasters import read_grid

VALUES = survey()
EAST, NORTH = 500_000 + 100.0 * np.arange(9), 7_000_250 - 50.0 * np.arange(6)
PLANE = np.add.outer(np.arange(12.0), 2 * np.arange(16.0))


def read(path, **options):
    return read_grid(path, monitor=SILENT, **options)


def netcdf(path, axes, values=VALUES, *, kind="d", crs="", **attributes):
    """`axes` gives each dimension's nodes and attributes, in the order in which they are stored."""
    with netcdf_file(path, "w") as file:
        file._attributes.update(attributes)
        for name, (nodes, facts) in axes.items():
            file.createDimension(name, len(nodes))
            variable = file.createVariable(name, kind, (name,))
            variable[:] = nodes
            variable._attributes.update(facts)
        grid = file.createVariable("tmi", "d", tuple(axes))
        grid[:] = values
        if crs:
            file.createVariable("crs", "i", ()).crs_wkt = spatial_reference(crs).ExportToWkt()
            grid.grid_mapping = "crs"
    return path


@pytest.mark.parametrize("form", ["{}", 'NETCDF:"{}":tmi', "NETCDF:{}:tmi", "{}|option:HONOUR_VALID_RANGE=NO"])
@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(("down", "across"), [(1, 1), (-1, 1), (-1, -1)])
def test_netcdf_axes_count_in_any_order_and_direction(tmp_path, form, turned, down, across):
    axes, values = [("northing", (NORTH[::down], {})), ("easting", (EAST[::across], {}))], VALUES[::down, ::across]
    path = netcdf(tmp_path / "a.nc", dict(axes[::-1] if turned else axes), values.T if turned else values, mode="w")
    grid = read(form.format(path))
    np.testing.assert_array_equal(grid.values, VALUES)
    assert grid.transform == TRANSFORM_6_ROWS


@pytest.mark.parametrize(("unit", "metres"), [("km", 1000), ("feet", 0.3048), ("m", 1)])
@pytest.mark.parametrize("crs", ["", "EPSG:32750"])
def test_a_netcdf_unit_is_used_and_handed_on_in_every_format(tmp_path, unit, metres, crs):
    axes = {"y": (NORTH / metres, {"units": unit}), "x": (EAST / metres, {"units": unit})}
    path, warnings = netcdf(tmp_path / "a.nc", axes, crs=crs), []
    grid = read_grid(path, monitor=Monitor(warn=warnings.append))
    assert crs or not warnings
    if crs:
        assert centre_longitude_latitude(grid.georeference, grid.shape) == pytest.approx((117.004, -27.121), abs=1e-3)
    else:
        assert np.multiply(grid.transform, metres) == pytest.approx(TRANSFORM_6_ROWS)
        assert read(path, crs="EPSG:32750").transform == pytest.approx(TRANSFORM_6_ROWS)
    for extension in ("tif", "nc", "ers", "grd", "asc", "xyz"):
        write_grid(grid, tmp_path / f"b.{extension}", monitor=SILENT)
        assert read(tmp_path / f"b.{extension}").lattice.spacing == pytest.approx((50, 100), rel=1e-5), extension


@pytest.mark.parametrize("name", ["Easting [km]", "distance (km)"])
def test_a_netcdf_unit_may_stand_in_the_long_name(tmp_path, name):
    axes = {"y": (NORTH / 1000, {"long_name": name}), "x": (EAST / 1000, {"long_name": name})}
    assert read(netcdf(tmp_path / "a.nc", axes)).lattice.spacing == pytest.approx((50, 100))


@pytest.mark.parametrize("longitudes", [np.arange(100.0, 109), (np.arange(176.0, 185) + 180) % 360 - 180])
def test_whole_degrees_are_degrees_when_the_file_says_so(tmp_path, longitudes):
    axes = {"a": (longitudes, {"units": "degrees_east"}), "b": (62.5 - np.arange(6), {"units": "degrees_north"})}
    grid = read(netcdf(tmp_path / "a.nc", axes, VALUES.T))
    np.testing.assert_array_equal(grid.values, VALUES)
    assert grid.lattice.spacing == pytest.approx((111_412.3, 55_800.0), rel=1e-5)


def test_a_netcdf_output_keeps_its_unit_without_its_sidecar(tmp_path):
    write_grid(read(saved(tmp_path / "a.gxf", gxf_text(VALUES, UNIT_LENGTH="ft"))), tmp_path / "b.nc")
    (tmp_path / "b.nc.aux.xml").unlink()
    assert read(tmp_path / "b.nc").lattice.spacing == pytest.approx((15.24, 30.48))


def test_the_degrees_that_gdal_writes_for_no_crs_are_not_believed(tmp_path):
    source = write_raster(tmp_path / "a.tif", VALUES, transform=(0, 2, 0, 12, 0, -2), crs=None)
    assert read(translated(source, tmp_path / "a.nc", "netCDF")).lattice.spacing == (2, 2)


def test_netcdf_axes_may_be_rounded_but_not_uneven_or_in_an_unknown_unit(tmp_path):
    rounded = netcdf(tmp_path / "a.nc", {"y": (7e6 - 12.3 * np.arange(6), {}), "x": (EAST, {})}, kind="f")
    assert read(rounded).lattice.spacing == pytest.approx((12.3, 100), rel=0.01)
    with pytest.raises(InputError, match="not evenly spaced"):
        read(netcdf(tmp_path / "b.nc", {"y": (NORTH, {}), "x": (np.arange(9.0) ** 2, {})}))
    unknown = netcdf(tmp_path / "c.nc", {"y": (NORTH, {"units": "varas"}), "x": (EAST, {"units": "varas"})})
    with pytest.raises(InputError, match="'varas'"):
        read(unknown)
    assert read(unknown, units=Units.METRES).lattice.spacing == (50, 100)


@pytest.mark.parametrize(("stated", "metres"), [("ft,0.3048", 0.3048), ('"km", 1000', 1000), ("vara 0.8", 0.8)])
def test_a_gxf_unit_is_used(tmp_path, stated, metres):
    grid = read(saved(tmp_path / "a.gxf", gxf_text(VALUES, UNIT_LENGTH=stated)))
    assert grid.lattice.spacing == pytest.approx((50 * metres, 100 * metres))


def test_gxf_values_may_be_in_quotes(tmp_path):
    text = gxf_text(VALUES[::-1], POINTS='"9"', ROWS='"6"', PTSEPARATION='"100.0"', **{"#XMAX": '"500800"'})
    grid = read(saved(tmp_path / "a.gxf", text))
    np.testing.assert_array_equal(grid.values, VALUES)
    assert grid.transform == TRANSFORM_6_ROWS


@pytest.mark.parametrize("form", ["/vsizip/{}/a.zip/in/a.gxf", "{}/a.zip", "/vsigzip/{}/a.gxf.gz", "{}/a.gxf.gz"])
def test_a_packed_gxf_keeps_its_transform_and_rotation(tmp_path, form):
    text = gxf_text(VALUES[::-1], TRANSFORM="0.5, 100", ROTATION=90)
    saved(tmp_path / "a.gxf.gz", gzip.compress(text.encode()))
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("in/a.gxf", text)
        archive.writestr("readme.pdf", "notes")
    grid = read(form.format(tmp_path))
    np.testing.assert_array_equal(grid.values, VALUES / 2 + 100)
    assert grid.map_coordinates(0, 8) == pytest.approx((499_750, 7_000_800))


def test_a_zipped_geosoft_grid_keeps_the_crs_beside_it(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("a.grd", geosoft_bytes(VALUES))
        archive.writestr("a.grd.xml", '<projection type="TRANSVERSE_MERCATOR" wellknown_epsg="28355"/>')
    assert "MGA zone 55" in read(tmp_path / "a.zip").georeference.crs


def test_a_geosoft_grid_with_no_projection_may_still_state_its_unit(tmp_path):
    saved(tmp_path / "a.grd.xml", '<projection type="UNKNOWN"><units name="ft" unit_scale="0.3048"/></projection>')
    assert read(saved(tmp_path / "a.grd", geosoft_bytes(VALUES))).lattice.spacing == pytest.approx((15.24, 30.48))


def test_turned_cells_of_one_metre_are_not_taken_for_degrees(tmp_path):
    cos, sin = math.cos(0.5), math.sin(0.5)
    path = write_raster(tmp_path / "a.tif", VALUES, transform=(20, cos, sin, 30, sin, -cos), crs=None)
    assert read(path).lattice.spacing == pytest.approx((1, 1))


def er_mapper(path, space, corner="Eastings = 499950\nNorthings = 7000275", more=""):
    saved(path.with_suffix(""), np.nan_to_num(VALUES, nan=-99).astype("<f4").tobytes())
    cells = "CellInfo Begin\nXdimension = 100\nYdimension = 50\nCellInfo End\nNrOfLines = 6\nNrOfCellsPerLine = 9"
    raster = f"CellType = IEEE4ByteReal\nNullCellValue = -99\n{cells}\nNrOfBands = 1\n{more}"
    raster += f'\nRegistrationCoord Begin\n{corner}\nRegistrationCoord End\nBandId Begin\nUnits = "nT"\nBandId End'
    blocks = f"CoordinateSpace Begin\n{space}\nCoordinateSpace End\nRasterInfo Begin\n{raster}\nRasterInfo End"
    return saved(
        path, f"DatasetHeader Begin\nDataSetType = ERStorage\nByteOrder = LSBFirst\n{blocks}\nDatasetHeader End\n"
    )


def test_er_mapper_units_and_raw_coordinates(tmp_path):
    feet = read(er_mapper(tmp_path / "a.ers", 'Datum = "NAD27"\nProjection = "LOCAL"\nUnits = "U.S. SURVEY FOOT"'))
    assert feet.lattice.spacing == pytest.approx((50 * 1200 / 3937, 100 * 1200 / 3937))
    corner, cell = "MetersX = 500050\nMetersY = 7000175", "RegistrationCellX = 1\nRegistrationCellY = 2"
    assert read(er_mapper(tmp_path / "b.ers", 'Datum = "RAW"', corner, cell)).transform == TRANSFORM_6_ROWS


@pytest.mark.parametrize(("datum", "zone", "code"), [("GDA94", "SUTM55", 28355), ("AGD66", "SUTM53", 20253)])
def test_er_mapper_names_of_map_grids(tmp_path, datum, zone, code):
    grid = read(er_mapper(tmp_path / "a.ers", f'Datum = "{datum}"\nProjection = "{zone}"'))
    found, wanted = spatial_reference(grid.georeference.crs), spatial_reference(f"EPSG:{code}")
    assert osr.CoordinateTransformation(found, wanted).TransformPoint(5e5, 7e6)[:2] == pytest.approx((5e5, 7e6), abs=1)


@pytest.mark.parametrize(("stated", "degrees"), [("30:0:0.0", 30), ("-0:30:0", -0.5)])
def test_an_er_mapper_rotation_turns_the_grid_about_its_registration_point(tmp_path, stated, degrees):
    grid = read(er_mapper(tmp_path / "a.ers", f"Rotation = {stated}", more="RegistrationCellY = 6"))
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    assert gdal.ApplyGeoTransform(grid.transform, 9, 6) == pytest.approx((499_950 + 900 * cos, 7_000_275 + 900 * sin))


@pytest.mark.parametrize(
    ("limits", "assumed"),
    [("500000, 500800, 7000000, 7000250", "outer"), ("499950, 500850, 6999975, 7000275", "cells")],
)
def test_zmap_limits_are_read_by_the_plainer_convention_which_is_named(tmp_path, limits, assumed):
    columns = "".join("".join(f"{value:15.5f}" for value in column) + "\n" for column in np.nan_to_num(VALUES).T)
    path = saved(tmp_path / "a.zmap", f"!\n@a, GRID, 6\n15, 1E+30, , 5, 1\n6, 9, {limits}\n0.0, 0.0, 0.0\n@\n{columns}")
    with pytest.warns(FieldSiftWarning, match=f"assumed to be its {assumed}"):
        assert read_grid(path, units=Units.METRES).transform == pytest.approx(TRANSFORM_6_ROWS)


@pytest.mark.parametrize(("kind", "dummy"), [("i1", None), ("i2", None), ("i4", None), ("i2", 9999), ("f4", -9999)])
def test_gmt_states_a_packed_grids_range_in_packed_units(tmp_path, kind, dummy):
    packed = (VALUES - 20) * 2
    content = bytearray(native_gmt_bytes(packed, kind))
    content[76:92] = np.array([0.5, 20]).tobytes()
    content[892:] = content[892:] if dummy is None else np.nan_to_num(packed, nan=dummy).astype(kind).tobytes()
    np.testing.assert_array_equal(read(saved(tmp_path / "a.grd", content)).values, VALUES)


def test_signed_bytes(tmp_path):
    signed = np.array([[-128, -100, -1], [0, 1, 127]], np.int8)
    dataset = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "a.tif"), 3, 2, options=["PIXELTYPE=SIGNEDBYTE"])
    dataset.GetRasterBand(1).WriteRaster(0, 0, 3, 2, signed.tobytes())
    dataset.GetRasterBand(1).SetNoDataValue(-128)
    del dataset
    np.testing.assert_array_equal(read(tmp_path / "a.tif").values, [[np.nan, -100, -1], [0, 1, 127]])


@pytest.mark.parametrize(
    ("ranges", "uses_own", "gaps"),
    [
        ([QgsRasterRange(10.7, 10.7)], True, [7, 20]),
        ([QgsRasterRange(7, 7)], True, [20]),
        ([], False, []),
        ([QgsRasterRange(math.nan, 10.2, QgsRasterRange.BoundsType.Exclusive)], False, [0, 1]),
    ],
)
def test_a_layers_nodata_counts_as_it_does_in_qgis(filtered, tmp_path, ranges, uses_own, gaps):
    source = write_raster(tmp_path / "a.tif", PLANE, nodata=20, dtype=np.int16)
    dataset = gdal.Open(str(source), gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.1)
    dataset.GetRasterBand(1).SetOffset(10)
    del dataset
    layer = QgsRasterLayer(f"{source}|option:NUM_THREADS=1")
    layer.dataProvider().setUserNoDataValue(1, ranges)
    layer.dataProvider().setUseSourceNoDataValue(1, uses_own)
    np.testing.assert_array_equal(np.isnan(filtered("upward", layer, EDGES=1)), np.isin(PLANE, gaps))


@pytest.mark.parametrize("width", [720, 721])
def test_a_survey_split_at_180_degrees_is_filtered_in_one_piece(filtered, width):
    values = fields.gravity([(300, -200, 700, 5e6)], *fields.centres((20, 24)))
    frame = np.full((20, 720), np.nan)
    frame[:, :24] = values
    frame = np.roll(frame, -10, axis=1)[:, np.arange(width) % 720]
    whole = filtered("rtp", values, layout={"transform": (175, 0.5, 0, -12, 0, -0.5), "crs": "EPSG:4326"}, DATE="2010")
    inclination = filtered.results["INCLINATION_USED"]
    split = filtered("rtp", frame, layout={"transform": (-180, 0.5, 0, -12, 0, -0.5), "crs": "EPSG:4326"}, DATE="2010")
    assert filtered.results["INCLINATION_USED"] == pytest.approx(inclination)
    np.testing.assert_array_equal(np.isnan(split), np.isnan(frame))
    np.testing.assert_allclose(np.roll(split[:, :720], 10, axis=1)[:, :24], whole, atol=1e-4)


def test_an_input_is_opened_once(run, tmp_path, monkeypatch):
    source, opened = str(write_raster(tmp_path / "a.tif", PLANE)), []
    for name in ("Open", "OpenEx"):
        real = getattr(gdal, name)
        monkeypatch.setattr(gdal, name, lambda path, *more, real=real: opened.append(path) or real(path, *more))
    run("upward", INPUT=source, EDGES=1, OUTPUT=tmp_path / "b.tif")
    assert opened.count(source) == 1


def test_a_scattered_table_is_no_grid(run, tmp_path):
    rows = np.random.default_rng(0).uniform(0, 1000, (60, 3))
    path = saved(tmp_path / "a.csv", "x,y,g\n" + "".join("{:.2f},{:.2f},{:.2f}\n".format(*row) for row in rows))
    with pytest.raises(QgsProcessingException, match="tried as XYZ text"):
        run("upward", INPUT=path, OUTPUT=tmp_path / "b.tif")


def test_a_data_array_is_written_with_its_place_and_unit(tmp_path):
    import xarray

    axes = {"y": ("y", NORTH[::-1] / 1000, {"units": "km"}), "x": ("x", EAST / 1000, {"units": "km"})}
    write_grid(xarray.DataArray(VALUES[::-1], axes, ("y", "x"), attrs={"units": "nT"}), tmp_path / "a.tif")
    np.testing.assert_array_equal(read_raster(tmp_path / "a.tif"), VALUES)
    assert read(tmp_path / "a.tif").lattice.spacing == pytest.approx((50, 100))
    assert gdal.Info(str(tmp_path / "a.tif"), format="json")["bands"][0]["unit"] == "nT"


WITHOUT_GDAL = """
import sys
sys.modules["osgeo"] = None
from fieldsift import core
from fieldsift.core.jobs.importing import import_grid
from fieldsift.core.io.tables import read_table
[getattr(core, name) for name in dir(core)]
for call in (core.read_grid, import_grid, lambda path: core.write_grid(core.Grid.from_array([[1, 2]], 1), path),
             lambda _: read_table(sys.argv[2])):
    try:
        call(sys.argv[1])
    except core.InputError as error:
        print(error)
"""


def test_without_gdal_each_call_that_needs_it_says_so(tmp_path):
    (tmp_path / "fieldsift").symlink_to(ROOT)
    files = write_raster(tmp_path / "a.tif", PLANE), saved(tmp_path / "a.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" * 99)
    done = subprocess.run([sys.executable, "-c", WITHOUT_GDAL, *files], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.count("need GDAL's Python bindings") == 4, done.stdout + done.stderr
