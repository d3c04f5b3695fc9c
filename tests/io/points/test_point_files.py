import gzip
import lzma

import numpy as np
import pytest

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.io.points.reading import read_points
from fieldsift.core.io.tables import long_files

COUNT = 600
RANDOM = np.random.default_rng(0)
X, Y = np.round(RANDOM.uniform(0, 5000, (2, COUNT)) + np.array([[500_000], [7_000_000]]), 2)
VALUES, HEIGHTS = np.round(RANDOM.normal(300, 40, (2, COUNT)), 2)
LINES = np.repeat(np.arange(10, 70, 10), 100)


def rows(separator=","):
    return [separator.join(map(str, row)) for row in zip(LINES, X, Y, HEIGHTS, VALUES)]


def plain(separator=",", header="line,easting,northing,altitude,tmi"):
    return "\n".join([header.replace(",", separator), *rows(separator), ""])


def geosoft():
    text = ["/ Exported from a database", "/   X   Y   ALT   TMI", "/=== === === ==="]
    for number, row in enumerate(rows("  ")):
        if number % 100 == 0:
            text += ["//Flight 3", f"{'Tie' if number == 500 else 'Line'}  {LINES[number]}"]
        text.append(" " + row.split(None, 1)[1])
    return "\r\n".join(text)


@pytest.fixture
def read(tmp_path, any_length):
    def through(content, **options):
        (tmp_path / "survey.txt").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_points(tmp_path / "survey.txt", **{"height": True, "monitor": SILENT, **options})

    return through


FORMS = {
    "plain": plain(),
    "xz": lzma.compress(plain().encode()),
    "gzip": gzip.compress(plain("\t").encode()),
    "utf-16": plain("\t").encode("utf-16"),
    "decimal commas": plain(";").replace(".", ","),
    "title and empty rows": "Block 7, flown 2021\n\n" + plain().replace("\n40,", "\n\n,,,,\n40,", 1),
    "header repeated": plain().replace("\n40,", "\nline,easting,northing,altitude,tmi\n40,", 1),
    "quoted remarks": plain(header="line,x,y,altitude,tmi,note").replace("5\n", '5,"gusts, rain"\n'),
    "geosoft": geosoft(),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_readings(read, form):
    found = read(FORMS[form])
    np.testing.assert_array_equal([found.x, found.y, found.height, found.values], [X, Y, HEIGHTS, VALUES])
    assert [int(name.split()[-1]) for name in found.line] == list(LINES)


@pytest.mark.parametrize("dummy", ["*", "-9999", "-1e32", "NaN"])
def test_dummies_are_gaps(read, dummy):
    found = read(geosoft().replace(f"{HEIGHTS[450]}  {VALUES[450]}", f"{HEIGHTS[450]}  {dummy}"))
    assert list(np.flatnonzero(np.isnan(found.values))) == [450]


def test_empty_cells_are_gaps_and_do_not_need_the_slow_reader(read, monkeypatch):
    monkeypatch.delattr(long_files._PieceReader, "_by_table_reader")
    found = read(plain().replace(f"{HEIGHTS[450]},{VALUES[450]}", f",{VALUES[450]}"))
    np.testing.assert_array_equal([found.values, np.isnan(found.height)], [VALUES, np.arange(COUNT) == 450])


def test_a_bad_cell_is_named_by_its_row(read):
    with pytest.raises(InputError, match=r"row 452: '3O1\.5'"):
        read(plain().replace(f"{HEIGHTS[450]},{VALUES[450]}", f"{HEIGHTS[450]},3O1.5"))


def test_a_comma_among_decimal_points_groups_thousands(read):
    found = read(plain("\t").replace(f"{HEIGHTS[450]}\t{VALUES[450]}", f"{HEIGHTS[450]}\t1,234"))
    assert found.values[450] == 1234


def test_a_packed_file_that_is_cut_short_is_refused(read):
    with pytest.raises(InputError, match="cut short"):
        read(FORMS["xz"][:-200])


def test_stated_units_are_converted(read):
    found = read(plain(header="line,x (km),y (km),altitude (ft),tmi (nT)"))
    np.testing.assert_allclose([found.x, found.height], [1000 * X, 0.3048 * HEIGHTS])
    assert found.unit == "nT"


def test_the_clearance_is_not_taken_for_the_height(read):
    with pytest.raises(InputError, match="HEIGHT_FIELD"):
        read(plain(header="line,x,y,radar_alt,tmi"))


def test_two_columns_of_readings_need_a_choice(read):
    text = plain(header="line,x,y,mag_top,mag_bottom")
    with pytest.raises(InputError, match="VALUE_FIELD"):
        read(text, height=False)
    np.testing.assert_array_equal(read(text, height=False, value="MAG_BOTTOM").values, VALUES)


@pytest.mark.parametrize(("crs", "first"), [("", 117.0), ("EPSG:32750", X[0])])
def test_with_both_kinds_of_coordinates_the_crs_decides(read, crs, first):
    body = [f"{x},{y},-27.{n:04},117.{n:04},{value}" for n, (x, y, value) in enumerate(zip(X, Y, VALUES))]
    found = read("\n".join(["easting,northing,lat,lon,bouguer", *body]), height=False, crs=crs)
    assert (found.x[0], found.crs) == (first, crs or "EPSG:4326")
