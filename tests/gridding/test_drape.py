import numpy as np
import point_scenes as scenes
import pytest
from point_scenes import rms
from qgis.core import QgsProcessingException
from support import fields
from support.rasters import read_raster, write_raster

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.jobs.gridding import drape_to_level
from fieldsift.core.jobs.transforms import upward_continuation


def field(east, north, up=0.0):
    """Dipoles, whose field dies away within the grid: what lies beyond an edge cannot be known."""
    return 200 * fields.gravity(fields.scattered(4, 30, (500, 900), 40, (2200, 2200)), east, north, up=up, order=1)


EAST, NORTH = fields.centres((110, 120), 80)
UP = scenes.hills(EAST, NORTH)
INNER = np.s_[20:-20, 20:-20]
DRAPED = 50_000 + field(EAST, NORTH, UP)


def levelled(values, heights, level):
    return drape_to_level(Grid.from_array(values, 80), Grid.from_array(heights, 80), level, monitor=SILENT)[0].values


@pytest.mark.parametrize(("level", "noise", "share"), [(300, 0, 0.03), (700, 0, 0.03), (150, 0, 0.03), (60, 0.1, 0.1)])
def test_a_draped_grid_comes_to_the_field_on_the_plane(level, noise, share):
    truth = 50_000 + field(EAST, NORTH, level)
    found = levelled(DRAPED + scenes.noise(UP, noise), UP, level)
    assert np.std((found - truth)[INNER]) < share * rms((DRAPED - truth)[INNER])


def test_sources_may_lie_in_hills_that_stand_above_the_valleys_readings():
    up = 900 * np.exp(-(EAST**2 + NORTH**2) / 1500**2)
    sources = [(0, 0, -550, 3e6), (2500, 500, 350, -3e6)]
    draped, truth = (fields.gravity(sources, EAST, NORTH, up=height) for height in (up, 950))
    assert np.abs(levelled(draped, up, 950) - truth)[INNER].max() < 0.02 * truth.max()


@pytest.mark.parametrize("shape", [(60, 70), (1100, 1200)], ids=["small", "with a far field"])
def test_from_one_height_it_is_upward_continuation(shape):
    values = scenes.field(*fields.centres(shape, 7000 / shape[0]))
    rise = 3 * shape[0]
    expected = upward_continuation(Grid.from_array(values, 80), rise, monitor=SILENT).values
    np.testing.assert_allclose(levelled(values, np.full(shape, 100.0), 100 + rise), expected, atol=2e-3)


def test_a_level_below_the_sources_is_refused():
    with pytest.raises(InputError, match="below the sources"):
        levelled(DRAPED + scenes.noise(UP, 0.05), UP + 2000, 0)


def test_the_tool_keeps_gaps_and_takes_heights_on_other_cells(run, tmp_path):
    gaps = np.hypot(EAST - 3900, NORTH - 3000) < 900
    source = write_raster(
        tmp_path / "field.tif", np.where(gaps, np.nan, DRAPED - 50_000), transform=fields.transform_of(EAST, NORTH)
    )
    wide = fields.centres((90, 100), 110)
    heights = write_raster(tmp_path / "heights.tif", scenes.hills(*wide), transform=fields.transform_of(*wide))
    results = run("drapetolevel", INPUT=source, HEIGHTS=heights, OUTPUT=tmp_path / "level.tif")
    found = read_raster(results["OUTPUT"])
    assert results["LEVEL_USED"] == pytest.approx(300, abs=1)
    assert (np.isnan(found) == gaps).all()
    assert fields.error(found[INNER], field(EAST, NORTH, 300)[INNER], level=False) < 0.01


@pytest.mark.parametrize(
    ("columns", "crs", "cause"), [(100, "EPSG:32750", "has none for"), (120, "EPSG:32751", "another CRS")]
)
def test_heights_must_cover_the_grid(run, tmp_path, columns, crs, cause):
    place = fields.transform_of(EAST, NORTH)
    source = write_raster(tmp_path / "field.tif", DRAPED, transform=place)
    heights = write_raster(tmp_path / "heights.tif", UP[:, :columns], transform=place, crs=crs)
    with pytest.raises(QgsProcessingException, match=cause):
        run("drapetolevel", INPUT=source, HEIGHTS=heights, OUTPUT=tmp_path / "level.tif")


def test_heights_in_feet_are_converted(run, tmp_path):
    source = write_raster(tmp_path / "field.tif", DRAPED - 50_000, 80)
    heights = write_raster(tmp_path / "heights.tif", UP / 0.3048, 80, unit="ft")
    results = run("drapetolevel", INPUT=source, HEIGHTS=heights, LEVEL=300, OUTPUT=tmp_path / "level.tif")
    assert fields.error(read_raster(results["OUTPUT"])[INNER], field(EAST, NORTH, 300)[INNER], level=False) < 0.01


@pytest.mark.parametrize(("crs", "unit", "doubt"), [("EPSG:2229", "", "map in feet"), ("EPSG:32750", "rods", "'rods'")])
def test_heights_of_doubtful_unit_are_metres_with_a_warning(run, tmp_path, crs, unit, doubt):
    place = {"transform": (6.5e6 if crs == "EPSG:2229" else 5e5, 80, 0, 1.9e6, 0, -80), "crs": crs}
    source = write_raster(tmp_path / "field.tif", DRAPED, **place)
    heights = write_raster(tmp_path / "heights.tif", UP, **place, unit=unit)
    results = run("drapetolevel", INPUT=source, HEIGHTS=heights, OUTPUT=tmp_path / "level.tif")
    assert doubt in results.warnings
    assert results["LEVEL_USED"] == pytest.approx(UP.max(), abs=1)


def test_heights_made_from_the_field_s_own_grid_are_metres():
    grid = Grid.from_array(DRAPED, 80, unit="nT")
    assert drape_to_level(grid, grid.with_values(UP), monitor=SILENT)[1] == pytest.approx(UP.max(), abs=1)


def test_a_field_is_not_taken_for_heights(run, tmp_path):
    source = write_raster(tmp_path / "field.tif", DRAPED, 80)
    other = write_raster(tmp_path / "other.tif", DRAPED - 50_000, 80, unit="nT")
    for heights, cause in ((source, "is the field itself"), (other, "is in nT")):
        with pytest.raises(QgsProcessingException, match=cause):
            run("drapetolevel", INPUT=source, HEIGHTS=heights, OUTPUT=tmp_path / "level.tif")
