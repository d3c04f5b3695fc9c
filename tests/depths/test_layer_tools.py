"""The depth map and the basement inversion, in QGIS."""

import numpy as np
import pytest
from basin_scenes import basin
from layer_scenes import fractal_layer
from osgeo import osr
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProject
from support.processing import read_rows
from support.rasters import read_raster, write_raster


@pytest.fixture(scope="module")
def bowl(tmp_path_factory):
    depth, gravity = basin("buried", cells=40, cell=600)
    noise = np.random.default_rng(0).normal(0, 0.05, gravity.shape)
    return depth, write_raster(tmp_path_factory.mktemp("basin") / "bouguer.tif", gravity + noise - 120, 600)


def test_depthmap_runs_from_its_input_alone(run, tmp_path):
    source = write_raster(tmp_path / "survey.tif", fractal_layer(1, 200, 1000, 1200, 4000, noise=0.002), 1000)
    files = {"OUTPUT": "top.tif", "BASE": "base.tif", "WINDOWS": "windows.gpkg", "REPORT": "report.html"}
    results = run("depthmap", INPUT=source, **{name: tmp_path / file for name, file in files.items()})
    assert np.median(read_raster(results["OUTPUT"])) == pytest.approx(1200, rel=0.15)
    assert np.nanmedian(read_raster(results["BASE"])) == pytest.approx(5200, abs=2000)
    assert results["THICKNESS"] == pytest.approx(4000, abs=2000)
    rows = read_rows(results["WINDOWS"])
    assert np.mean([row["x"] for row in rows]) == pytest.approx(500_000, abs=1000)
    assert {row["window"] for row in rows} == {results["WINDOW_USED"], results["BASE_WINDOW_USED"]}
    assert "Their base" in (tmp_path / "report.html").read_text()


def test_depthmap_knows_gravity_by_its_name_and_loads_no_empty_base(run, tmp_path):
    values = fractal_layer(1, 100, 1000, 2500, 20_000, magnetic=False)
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    outputs = {name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for name in ("OUTPUT", "BASE")}
    results = run("depthmap", context=context, INPUT=write_raster(tmp_path / "bouguer.tif", values, 1000), **outputs)
    assert "FIELD_USED = gravity" in results.log
    assert list(context.layersToLoadOnCompletion()) == [results["OUTPUT"]]
    assert context.layerToLoadOnCompletionDetails(results["OUTPUT"]).postProcessor() is not None
    assert np.isnan(read_raster(results["BASE"])).all()


def test_basement_takes_wells_in_degrees_and_feet(run, bowl, tmp_path):
    depth, source = bowl
    utm, degrees = osr.SpatialReference(), osr.SpatialReference()
    utm.ImportFromEPSG(32750)
    degrees.ImportFromEPSG(4326)
    lines = ["lat,lon,Depth (ft)"]
    for row, column in ((8, 9), (20, 25), (33, 12)):
        x, y = 488_000 + 600 * (column + 0.5), 7_000_000 - 600 * (row + 0.5)
        latitude, longitude, _ = osr.CoordinateTransformation(utm, degrees).TransformPoint(x, y)
        lines.append(f"{latitude},{longitude},{depth[row, column] / 0.3048}")
    (tmp_path / "wells.csv").write_text("\n".join(lines))
    files = {"OUTPUT": "depth.tif", "MISFIT": "misfit.tif", "UNCERTAINTY": "sd.tif", "REPORT": "report.html"}
    results = run(
        "basement", INPUT=source, POINTS=tmp_path / "wells.csv", **{name: tmp_path / f for name, f in files.items()}
    )
    assert np.sqrt(np.mean((read_raster(results["OUTPUT"]) - depth) ** 2)) < 0.03 * depth.max()
    assert read_raster(results["MISFIT"]).std() == pytest.approx(0.05, rel=0.15)
    assert "from the known depths" in (tmp_path / "report.html").read_text()
    assert "Each of the 3 known depths was left out" in (tmp_path / "report.html").read_text()


def test_a_diverged_basement_writes_nothing(run, bowl, tmp_path):
    with pytest.raises(QgsProcessingException, match="diverged"):
        run("basement", INPUT=bowl[1], CONTRAST=-15, OUTPUT=tmp_path / "depth.tif")
    assert not list(tmp_path.iterdir())


def test_a_positive_contrast_is_queried(run, bowl, tmp_path):
    depth, source = bowl
    dense = write_raster(tmp_path / "dense.tif", -read_raster(source), 600)
    results = run("basement", INPUT=dense, CONTRAST=400, MEAN_DEPTH=float(depth.mean()), OUTPUT=tmp_path / "depth.tif")
    assert np.sqrt(np.mean((read_raster(results["OUTPUT"]) - depth) ** 2)) < 0.03 * depth.max()
    assert "give -400 kg/m3" in results.warnings


@pytest.mark.parametrize(
    ("tool", "output", "needed"),
    [("depthmap", "BELOW_GROUND", "CLEARANCE"), ("depthmap", "ELEVATION", "DEM"), ("basement", "ELEVATION", "DEM")],
)
def test_an_output_that_needs_a_height_asks_for_it(run, bowl, tmp_path, tool, output, needed):
    with pytest.raises(QgsProcessingException, match=needed):
        run(tool, INPUT=bowl[1], OUTPUT=tmp_path / "a.tif", **{output: tmp_path / "b.tif"})
