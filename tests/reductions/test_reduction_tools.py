"""The three tools and their workflows in QGIS, on the samples that ship."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support.commands import ROOT
from support.processing import read_rows
from support.rasters import read_raster

from fieldsift import core
from fieldsift.scripts.samples import field_files as made

SAMPLES = ROOT / "samples"
GRAVITY = {"INPUT": SAMPLES / "gravimeter.dat", "POSITIONS": SAMPLES / "gravity_positions.csv"}
FLIGHT = {"INPUT": SAMPLES / "magnetometer.csv", "BASE": SAMPLES / "magnetometer_base.txt"}


def column(path, name):
    return np.array([row[name] for row in read_rows(path)])


def cell_places(path):
    dataset = gdal.Open(str(path))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    rows, columns = np.indices((dataset.RasterYSize, dataset.RasterXSize)) + 0.5
    return np.column_stack([(west + width * columns).ravel(), (north + height * rows).ravel()]) - made.ORIGIN


def test_the_samples_are_what_their_script_makes(tmp_path):
    made.write_all(tmp_path)
    for name in ("gravimeter.dat", "gravity_positions.csv", "dem.asc", "magnetometer.csv", "magnetometer_base.txt"):
        assert (tmp_path / name).read_text() == (SAMPLES / name).read_text(), name


def test_from_a_gravimeter_to_the_complete_anomaly(run, tmp_path):
    stations, anomalies, report = tmp_path / "stations.gpkg", tmp_path / "anomalies.gpkg", tmp_path / "report.html"
    outputs = {"STATIONS": stations, "OCCUPATIONS": tmp_path / "visits.csv", "REPORT": report}
    first = run("gravimeter", **GRAVITY, BASE_GRAVITY=made.BASE_GRAVITY, **outputs)
    assert "A tare of +0.1" in first.warnings
    assert report.read_text().count("<img") == 2
    assert len(read_rows(tmp_path / "visits.csv")) == column(stations, "occupations").sum()
    options = {"LAYER": stations, "DEM": SAMPLES / "dem.asc", "OUTPUT": anomalies, "REPORT": report}
    assert run("bouguer", **options)["DENSITY_ESTIMATE"] == pytest.approx(made.DENSITY, abs=40)
    assert not run("bouguer", **options, DENSITY=made.DENSITY).warnings
    for words in ("GRS80", "Above sea level", "On a curved Earth", "The data suggest"):
        assert words in report.read_text()
    assert list(column(anomalies, "station")) == list(column(stations, "station"))
    east, north = made.reprojected(column(stations, "longitude"), column(stations, "latitude"), "EPSG:4326", made.CRS)
    truth = made.ore_anomaly(east - made.ORIGIN[0], north - made.ORIGIN[1], column(stations, "elevation"))
    errors = (
        column(anomalies, "complete_bouguer") - truth - made.regional(east - made.ORIGIN[0], north - made.ORIGIN[1])
    )
    assert np.abs(errors[~column(stations, "doubtful")]).max() < 0.04


def test_stations_saved_as_text_go_on_to_their_anomalies(run, tmp_path):
    run("gravimeter", **GRAVITY, STATIONS=tmp_path / "stations.csv")
    results = run("bouguer", INPUT=tmp_path / "stations.csv", OUTPUT=tmp_path / "anomalies.csv")
    assert (results["ANOMALY_FIELD"], "arbitrary level" in results.warnings) == ("bouguer", True)
    assert np.median(column(tmp_path / "anomalies.csv", "bouguer").astype(float)) == pytest.approx(0, abs=1e-6)


def test_stations_with_no_heights_are_told_what_they_lack(run, tmp_path):
    run("gravimeter", INPUT=GRAVITY["INPUT"], STATIONS=tmp_path / "stations.gpkg")
    with pytest.raises(QgsProcessingException, match="table of positions"):
        run("bouguer", LAYER=tmp_path / "stations.gpkg", OUTPUT=tmp_path / "anomalies.gpkg")


def test_a_flight_keeps_its_raw_values_and_accounts_for_every_reading(run, tmp_path):
    lines, left, report = tmp_path / "lines.gpkg", tmp_path / "left.gpkg", tmp_path / "report.html"
    results = run("magnetometer", **FLIGHT, OUTPUT=lines, LEFT_OUT=left, REPORT=report)
    assert results["LAG_USED"] == pytest.approx(made.LAG, abs=0.03)
    assert results["HEADING_USED"] == pytest.approx(made.HEADING_ERROR, abs=0.2)
    assert set(column(lines, "line")) == set(range(1, 16))
    logged = np.loadtxt(FLIGHT["INPUT"], delimiter=",", skiprows=1, usecols=3)
    assert sorted([*column(lines, "raw"), *column(left, "raw")]) == sorted(logged)
    np.testing.assert_allclose(
        column(lines, "raw") - column(lines, "diurnal") - column(lines, "heading"), column(lines, "corrected")
    )
    assert "3 of the base's" in report.read_text().replace("&#x27;", "'")
    assert (report.read_text().count("<img"), results.warnings) == (4, "")


def test_local_grids_stay_in_metres_through_a_geopackage(run, tmp_path):
    book = [
        "station,date,time,reading,x,y,elevation",
        "B,2025-03-14,9:00,100.0,0,0,50",
        "1,2025-03-14,9:10,100.0,0,40,50",
    ]
    (tmp_path / "book.csv").write_text("\n".join([*book, "B,2025-03-14,9:20,100.0,0,0,50"]))
    run("gravimeter", INPUT=tmp_path / "book.csv", STATIONS=tmp_path / "stations.gpkg")
    run("bouguer", LAYER=tmp_path / "stations.gpkg", LATITUDE=45, OUTPUT=tmp_path / "anomalies.gpkg")
    assert np.diff(column(tmp_path / "anomalies.gpkg", "bouguer")) == pytest.approx([-0.04 * 0.814], abs=0.001)
    rows = [f"10:{n // 3:02}:{20 * (n % 3):02},{5 * (n % 6)},{5 * (n // 6)},{50_000.5 + n * n % 7}" for n in range(36)]
    (tmp_path / "log.csv").write_text("\n".join(["time,x,y,nT", *rows]))
    run("magnetometer", INPUT=tmp_path / "log.csv", OUTPUT=tmp_path / "lines.gpkg")
    gridded = run("gridpoints", LAYER=tmp_path / "lines.gpkg", OUTPUT=tmp_path / "grid.tif")
    assert gridded["SPACING"] == pytest.approx(5, rel=0.3)


def test_the_magnetic_workflow_ends_in_the_true_field(run, tmp_path):
    grid = tmp_path / "grid.tif"
    run(
        "Magnetometer log to a grid",
        **FLIGHT,
        **{"magnetometer:Survey lines": tmp_path / "lines.gpkg", "gridpoints:Grid": grid},
    )
    places = cell_places(grid)
    inside = ((places > 10) & (places < (270, 370))).all(axis=1)
    assert np.std((read_raster(grid).ravel() - made.magnetic_anomaly(places))[inside]) < 0.5


@pytest.mark.parametrize("dem", [SAMPLES / "dem.asc", None], ids=["complete", "simple"])
def test_the_gravity_workflow_ends_in_a_grid_that_peaks_over_the_ore(run, tmp_path, dem):
    grid, outputs = (
        tmp_path / "grid.tif",
        {"bouguer:Anomalies": tmp_path / "a.gpkg", "gravimeter:Stations": tmp_path / "s.gpkg"},
    )
    # The base is in town, 100 km to the east.
    far = GRAVITY["POSITIONS"].read_text().replace("BASE,117.", "BASE,118.")
    assert "BASE,118." in far
    (tmp_path / "positions.csv").write_text(far)
    run(
        "Gravimeter readings to a Bouguer grid",
        INPUT=GRAVITY["INPUT"],
        POSITIONS=tmp_path / "positions.csv",
        DEM=dem,
        DENSITY=made.DENSITY,
        **outputs,
        **{"gridpoints:Grid": grid},
    )
    places = cell_places(grid)
    residual = read_raster(grid).ravel() - made.regional(*places.T)
    assert np.hypot(*(places[np.nanargmax(residual)] - (200, 100))) < 150
    assert core.read_grid(grid).unit == "mGal"
