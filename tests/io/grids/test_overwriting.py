"""What an output may replace, and what it must not leave behind."""

import os
import shutil
import subprocess
import sys
import threading

import numpy as np
import pytest
from grid_writers import geosoft_bytes, saved, survey, translated
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from support.commands import ROOT
from support.processing import Log, read_rows
from support.rasters import read_raster, write_raster

from fieldsift.core.base.monitor import SILENT
from fieldsift.core.io.grids.formats.request import GridRequest
from fieldsift.core.io.grids.opening import read_stored
from fieldsift.core.io.staging import Staging

PLANE = np.add.outer(np.arange(12.0), 2 * np.arange(16.0)) + 100


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def refused(run, folder, tool, message, **parameters):
    """Before any work, and with nothing changed."""
    before, feedback = contents(folder), Log()
    with pytest.raises(QgsProcessingException, match=message):
        run(tool, feedback=feedback, **parameters)
    assert (feedback.lines, contents(folder)) == ([], before)


def sheet(path, east=500_000):
    """One sounding over 100 ohm m, with its place."""
    return saved(path, "x,y,AB/2,rho\n" + "".join(f"{east},7000000,{2**n},100\n" for n in range(8)))


def layers(path):
    return {layer.GetName(): layer.GetFeatureCount() for dataset in [ogr.Open(str(path))] for layer in dataset}


def package(path, table="field"):
    gdal.VectorTranslate(str(path), str(sheet(path.with_name("sheet.csv"))), format="GPKG", layerName=table)
    return path


@pytest.mark.parametrize("output", ["MODEL", "FIT", "REPORT"])
@pytest.mark.parametrize("name", ["sheet.csv", "link.csv"])
def test_no_output_replaces_the_field_sheet(run, tmp_path, output, name):
    os.link(sheet(tmp_path / "sheet.csv"), tmp_path / "link.csv")
    outputs = {"MODEL": "memory:", output: tmp_path / name}
    refused(run, tmp_path, "vesinvert", "would destroy the input sheet.csv", INPUT=tmp_path / "sheet.csv", **outputs)


@pytest.mark.parametrize("target", ["a.gpkg|layername=field", "ogr:dbname='a.gpkg' table=\"FIELD\" (geom)"])
def test_no_table_replaces_the_layer_that_it_came_from(run, tmp_path, target):
    source, target = f"{package(tmp_path / 'a.gpkg')}|layername=field", target.replace("a.gpkg", f"{tmp_path}/a.gpkg")
    refused(run, tmp_path, "vesinvert", "would destroy the input", LAYER=source, MODEL=target)


def test_no_table_replaces_part_of_a_shapefile(run, tmp_path):
    run("vesinvert", INPUT=sheet(tmp_path / "a.csv"), LAYERS=1, MODEL=tmp_path / "b.shp")
    refused(run, tmp_path, "vesforward", "part of a shapefile", OUTPUT=tmp_path / "b.dbf")


def two_bands(path):
    gdal.Translate(str(path), str(write_raster(path.with_name("one.tif"), PLANE)), bandList=[1, 1])
    return path


def two_variables(path):
    translated(two_bands(path.with_name("two.tif")), path, "netCDF")
    return f'NETCDF:"{path}":Band1'


def behind_a_vrt(path):
    gdal.BuildVRT(str(path.with_suffix(".vrt")), [str(write_raster(path, PLANE))]).FlushCache()
    return path.with_suffix(".vrt")


def behind_two_vrts(path):
    gdal.BuildVRT(str(path.with_name("outer.vrt")), [str(behind_a_vrt(path))]).FlushCache()
    return path.with_name("outer.vrt")


@pytest.mark.parametrize(
    ("name", "write", "message"),
    [
        ("a.tif", two_bands, "other bands"),
        ("a.nc", two_variables, "other grids"),
        ("a.grd", lambda path: saved(path, geosoft_bytes(survey())), "its format"),
        ("a.xyz", lambda path: saved(path, "x y z w\n0 0 1 2\n1 0 1 2\n0 1 1 2\n1 1 1 2\n"), "whatever else"),
        ("a.tif", behind_a_vrt, "would destroy the input"),
        ("a.tif", behind_two_vrts, "would destroy the input"),
        ("a.tif", lambda path: f"vrt://{two_bands(path)}?bands=2", "other bands"),
        ("a.tif", lambda path: f"GTIFF_DIR:1:{two_bands(path)}", "other bands"),
    ],
)
def test_a_grid_replaces_only_an_input_that_holds_nothing_more(run, tmp_path, name, write, message):
    refused(run, tmp_path, "upward", message, INPUT=write(tmp_path / name), OUTPUT=tmp_path / name)


@pytest.mark.parametrize(
    ("tool", "output", "name", "others"),
    [
        ("upward", "OUTPUT", "a.ers", ["a"]),
        ("upward", "OUTPUT", "a.bil", ["a.hdr", "a.dat"]),
        ("euler", "SOLUTIONS", "a.tab", ["a.dat"]),
    ],
)
def test_a_new_dataset_writes_over_no_file_that_only_shares_its_name(run, tmp_path, tool, output, name, others):
    for other in others:
        (tmp_path / other).write_text("field notes")
    grid = write_raster(tmp_path / "in.tif", PLANE)
    refused(run, tmp_path, tool, f"needs {others[0]},", INPUT=grid, **{output: tmp_path / name})


def test_a_grid_replaces_neither_a_sample_nor_a_geopackages_layers(run, tmp_path):
    grid, noise = (write_raster(tmp_path / name, PLANE) for name in ("a.tif", "noise.tif"))
    refused(run, tmp_path, "denoise", "NOISE_SAMPLE", INPUT=grid, NOISE_SAMPLE=noise, OUTPUT=noise)
    refused(run, tmp_path, "upward", r"other layers \(field\)", INPUT=grid, OUTPUT=package(tmp_path / "a.gpkg"))


@pytest.mark.parametrize(
    ("model", "fit"),
    [("a.gpkg", "a.gpkg|layername=A"), ("a.gpkg|layername=t",) * 2, ("a.shp", "a.dbf"), ("a.ods",) * 2],
)
def test_two_outputs_cannot_share_a_table(run, tmp_path, model, fit):
    outputs = {"MODEL": f"{tmp_path}/{model}", "FIT": f"{tmp_path}/{fit}"}
    refused(run, tmp_path, "vesinvert", "its own file or table", INPUT=sheet(tmp_path / "a.csv"), **outputs)


@pytest.mark.parametrize("exists", [True, False])
def test_tables_join_a_geopackage_and_load_by_their_own_names(run, tmp_path, exists):
    path, project, context = tmp_path / "a.gpkg", QgsProject(), QgsProcessingContext()
    source = {"LAYER": QgsVectorLayer(str(package(path)))} if exists else {"INPUT": sheet(tmp_path / "a.csv")}
    outputs = {
        "MODEL": QgsProcessingOutputLayerDefinition(str(path), project),
        "FIT": f"ogr:dbname='{path}' table=\"fit\" (geom)",
    }
    results = run("vesinvert", context=context, LAYERS=1, **source, **outputs)
    assert layers(path) == {"a": 1, "fit": 8, **({"field": 8} if exists else {})}
    assert list(context.layersToLoadOnCompletion()) == [results["MODEL"]] == [f"{path}|layername=a"]
    assert [row["observed"] for row in read_rows(results["FIT"])] == [100] * 8


def test_a_shapefiles_crs_is_not_replaced_by_that_of_a_grid_beside_it(run, tmp_path):
    run("vesinvert", INPUT=sheet(tmp_path / "a.csv"), CRS="EPSG:28355", LAYERS=1, MODEL=tmp_path / "b.shp")
    with pytest.raises(QgsProcessingException, match=r"needs b\.prj"):
        run("importgrid", INPUT=write_raster(tmp_path / "a.tif", PLANE), OUTPUT=tmp_path / "b.asc")
    assert QgsVectorLayer(str(tmp_path / "b.shp")).crs().authid() == "EPSG:28355"


def test_a_replaced_shapefile_loses_its_index_and_crs(run, tmp_path):
    target = tmp_path / "b.shp"
    run("vesinvert", INPUT=sheet(tmp_path / "a.csv"), CRS="EPSG:28355", LAYERS=1, MODEL=target)
    ogr.Open(str(target), 1).ExecuteSQL("CREATE SPATIAL INDEX ON b")
    assert target.with_suffix(".qix").exists()
    run("vesinvert", INPUT=sheet(tmp_path / "a.csv", east=600_000), LAYERS=1, MODEL=target)
    layer = QgsVectorLayer(str(target))
    assert len(list(layer.getFeatures(QgsRectangle(599_000, 6e6, 601_000, 8e6)))) == 1
    assert not layer.crs().isValid()


def test_erdas_pyramids_go_with_their_grid_and_no_other(run, tmp_path):
    target, source = write_raster(tmp_path / "b.tif", PLANE), write_raster(tmp_path / "a.tif", -PLANE)
    gdal.SetConfigOption("USE_RRD", "YES")
    gdal.Open(str(target)).BuildOverviews("NEAREST", [2])
    gdal.SetConfigOption("USE_RRD", None)
    run("importgrid", INPUT=source, OUTPUT=tmp_path / "b.nc")
    assert (tmp_path / "b.aux").exists()
    run("importgrid", INPUT=source, OUTPUT=target)
    assert not (tmp_path / "b.aux").exists()


@pytest.mark.parametrize("in_worker", [False, True])
@pytest.mark.parametrize("extension", ["nc", "asc", "grd", "ers", "tif"])
def test_open_layers_show_the_new_grid_and_write_nothing_old_back(run, tmp_path, extension, in_worker):
    target, project = tmp_path / f"b.{extension}", QgsProject.instance()
    run("upward", INPUT=write_raster(tmp_path / "a.tif", PLANE, crs="EPSG:32633"), EDGES=1, OUTPUT=target)
    shown = [project.addMapLayer(QgsRasterLayer(str(target), name)) for name in ("one", "two")]
    shown[1] = shown[1] if extension == "tif" else QgsRasterLayer(str(target), "in no project")
    for layer in shown:
        layer.dataProvider().bandStatistics(1)
        layer.renderer().setOpacity(0.5)
    replacing = {"INPUT": write_raster(tmp_path / "c.tif", -PLANE), "OUTPUT": target}
    worker = threading.Thread(target=run, args=["importgrid"], kwargs=replacing)
    (worker.start(), worker.join(), QgsApplication.processEvents()) if in_worker else worker.run()
    for layer in [*shown, QgsRasterLayer(str(target))]:
        assert layer.dataProvider().bandStatistics(1).maximumValue == -100
    assert [layer.renderer().opacity() for layer in shown] == [0.5, 0.5]
    del layer, shown
    project.removeAllMapLayers()
    written = gdal.Open(str(target))
    assert read_stored(str(target), GridRequest(), SILENT).label.history["TOOL"] == "fieldsift:importgrid"
    assert written.GetSpatialRef().GetUTMZone() == -50
    np.testing.assert_array_equal(read_raster(target), -PLANE)


@pytest.mark.parametrize("extension", ["gpkg", "shp", "csv", "xlsx"])
def test_an_open_table_shows_the_new_rows(run, tmp_path, extension):
    target, project = tmp_path / f"a.{extension}", QgsProject.instance()
    layer = project.addMapLayer(QgsVectorLayer(run("vesforward", SPACINGS="1;2", OUTPUT=target)["OUTPUT"]))
    assert len(list(layer.getFeatures())) == 2
    run("vesforward", SPACINGS="1;2;3", OUTPUT=target)
    assert (len(list(layer.getFeatures())), len(read_rows(target))) == (3, 3)
    project.removeAllMapLayers()


@pytest.mark.parametrize("extension", ["csv", "xlsx", "ods", "dbf"])
def test_points_keep_their_coordinates_in_a_format_without_geometry(run, tmp_path, extension):
    outputs = {"MODEL": "memory:", "STATIONS": tmp_path / f"b.{extension}"}
    (row,) = read_rows(run("vesinvert", INPUT=sheet(tmp_path / "a.csv", 500_000.25), LAYERS=1, **outputs)["STATIONS"])
    assert (float(row["x"]), float(row["y"])) == (500_000.25, 7_000_000)


KILLED = """
import os, sys
from fieldsift.core.io.staging import Staging
staging = Staging()
staging.path_for(sys.argv[1]).write_text("half")
os._exit(0)
"""


def test_the_folders_of_killed_runs_are_swept_up_and_those_of_live_ones_are_not(tmp_path):
    site, folder = tmp_path / "site", tmp_path / "out"
    site.mkdir()
    folder.mkdir()
    (site / "fieldsift").symlink_to(ROOT)
    with Staging() as live:
        saved(live.path_for(folder / "live.txt"), "whole")
        subprocess.run([sys.executable, "-c", KILLED, folder / "a.txt"], cwd=site, check=True)
        (killed,) = (path.parent.parent for path in folder.glob(".*/new/a.txt"))
        shutil.copy(saved(site / "a.txt", "moved aside"), killed / "earlier")
        (folder / ".fieldsift-old").mkdir()
        os.utime(folder / ".fieldsift-old", (0, 0))
        with Staging() as later:
            saved(later.path_for(folder / "b.txt"), "new")
    assert contents(folder) == {"live.txt": b"whole", "a.txt": b"moved aside", "b.txt": b"new"}
