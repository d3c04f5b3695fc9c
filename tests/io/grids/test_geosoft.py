import struct
import tracemalloc
import zlib

import numpy as np
import pytest
from grid_writers import GEOSOFT_DUMMIES, ORIGIN, TRANSFORM_6_ROWS, geosoft_bytes, saved, survey
from osgeo import gdal, osr

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.jobs.importing import import_grid

pytestmark = pytest.mark.filterwarnings("ignore::fieldsift.core.errors.FieldSiftWarning")


@pytest.mark.parametrize("block", [0, 4])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("kind", [*GEOSOFT_DUMMIES, "f4", "f8"])
def test_every_variety_gives_the_same_grid(tmp_path, kind, order, block):
    content = geosoft_bytes(survey(), kind, order=order, block=block, base=15, factor=2)
    grid = import_grid(saved(tmp_path / "a.grd", content))
    np.testing.assert_array_equal(grid.values, survey())
    assert grid.georeference.transform == TRANSFORM_6_ROWS
    assert grid.georeference.double == (kind == "f8")


def test_a_block_larger_than_one_chunk_is_read_whole(tmp_path):
    values = survey(1100, 1000)
    grid = import_grid(saved(tmp_path / "a.grd", geosoft_bytes(values, block=1100)))
    np.testing.assert_array_equal(grid.values, values)


@pytest.mark.parametrize("order", [1, -1])
def test_rotation_is_anticlockwise_about_the_first_node(tmp_path, order):
    grid = import_grid(saved(tmp_path / "a.grd", geosoft_bytes(survey(), order=order, rotation=30)))
    centres = [
        gdal.ApplyGeoTransform(grid.georeference.transform, *cell) for cell in ((0.5, 5.5), (1.5, 5.5), (0.5, 4.5))
    ]
    np.testing.assert_allclose(np.subtract(centres, ORIGIN), [(0, 0), (86.6025, 50), (-25, 43.3013)], atol=1e-3)
    np.testing.assert_array_equal(grid.values, survey())


def with_sidecar(folder, attributes, children="", prefix="", encoding="utf-8"):
    body = f"<{prefix}projection {attributes}>{children.replace('<', '<' + prefix)}</{prefix}projection>"
    (folder / "A.GRD.XML").write_text(f"<m><{prefix}georeference>{body}</{prefix}georeference></m>", encoding=encoding)
    warnings = []
    grid = import_grid(saved(folder / "a.grd", geosoft_bytes(survey())), monitor=Monitor(warn=warnings.append))
    return osr.SpatialReference(grid.georeference.crs), "".join(warnings)


@pytest.mark.parametrize(("prefix", "encoding"), [("", "utf-8"), ("geo:", "utf-8-sig"), ("geo:", "utf-16")])
@pytest.mark.parametrize("attributes", ['wellknown_epsg="28355"', "name='GDA94 / MGA zone 55' wellknown_epsg='0'"])
def test_the_crs_comes_from_the_xml_by_code_or_name(tmp_path, prefix, encoding, attributes):
    crs, _ = with_sidecar(tmp_path, f'type="TRANSVERSE_MERCATOR" {attributes}', "", prefix, encoding)
    assert crs.GetAuthorityCode(None) == "28355"


def test_a_local_transverse_mercator_is_built_from_its_parameters(tmp_path):
    crs, _ = with_sidecar(
        tmp_path,
        'type="TRANSVERSE_MERCATOR" name="*Mine &amp; mill" datum="*own" radius="6378245" eccentricity="0.08181333402"',
        '<parameters scale="1" false_east="500000" false_north="0" lat_origin="0" lon_origin="117"/>'
        '<units name="ft" unit_scale="0.3048"/>',
    )
    assert crs.GetName() == "*Mine & mill"
    assert (crs.GetProjParm("central_meridian"), crs.GetLinearUnits()) == (117, 0.3048)
    assert crs.GetInvFlattening() == pytest.approx(298.3, abs=1e-4)
    assert crs.GetNormProjParm("false_easting") == pytest.approx(500_000)


def test_a_crs_that_cannot_be_built_is_left_out_with_a_warning(tmp_path):
    crs, warnings = with_sidecar(tmp_path, 'type="LAMBERT" name="*own" datum="WGS 84" wellknown_epsg="4326"')
    assert not crs.ExportToWkt()
    assert "A.GRD.XML is not understood" in warnings


def patched(content, offset, layout, *numbers):
    return content[:offset] + struct.pack(layout, *numbers) + content[offset + struct.calcsize(layout) :]


PLAIN, PACKED = geosoft_bytes(survey()), geosoft_bytes(survey(), block=6)
BOMB = zlib.compress(bytes(50_000_000), 1)
DAMAGED = {
    "huge": patched(PLAIN, 8, "<2i", 2**31 - 1, 2**31 - 1),
    "would fit in memory": patched(PLAIN, 8, "<2i", 10_000, 10_000),
    "negative": patched(PLAIN, 8, "<2i", -9, -6),
    "long compressed rows": patched(PACKED, 8, "<i", 50_000_000),
    "a few more compressed cells": patched(PACKED, 8, "<i", 10),
    "many blocks": patched(patched(PACKED, 12, "<i", 2**31 - 1), 520, "<2i", 2**31 - 1, 1),
    "block past the end": patched(PACKED, 528, "<q", 2**63 - 1),
    "bomb": patched(PACKED[:556], 536, "<i", 16 + len(BOMB)) + BOMB,
    "wrong checksum": PACKED[:-1] + bytes([PACKED[-1] ^ 1]),
    "no spacing": patched(PLAIN, 20, "<d", 0),
    "no origin": patched(PLAIN, 36, "<d", np.nan),
    "infinite rotation": patched(PLAIN, 52, "<d", np.inf),
    "no scale": patched(PLAIN, 68, "<d", 0),
    "two-byte floats": patched(PLAIN, 0, "<i", 2),
}


@pytest.mark.parametrize("damage", DAMAGED)
def test_a_false_header_is_refused_in_little_memory(tmp_path, damage):
    path = saved(tmp_path / "a.grd", DAMAGED[damage])
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=r"a\.grd is truncated or damaged"):
            import_grid(path)
        assert tracemalloc.get_traced_memory()[1] < 30e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("content", [PLAIN, PACKED], ids=["plain", "compressed"])
def test_a_file_cut_anywhere_is_refused(tmp_path, content):
    for length in [0, 1, 19, *range(20, len(content), 7), len(content) - 1]:
        with pytest.raises(InputError):
            import_grid(saved(tmp_path / "a.grd", content[:length]))


def test_a_colour_grid_is_refused(tmp_path):
    with pytest.raises(InputError, match="colour image"):
        import_grid(saved(tmp_path / "a.grd", patched(PLAIN, 4, "<i", 3)))


def test_a_grid_of_dummies_is_refused(tmp_path):
    with pytest.raises(InputError, match="every cell is nodata"):
        import_grid(saved(tmp_path / "a.grd", geosoft_bytes(np.full((3, 3), np.nan))))
