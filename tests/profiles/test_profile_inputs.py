import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.geometry.sampling import sample_grid
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.io.profiles.columns import Named, ProfileColumns, find_columns
from fieldsift.core.io.profiles.reading import group_lines, line_names
from fieldsift.core.io.tables.copying import own_columns
from fieldsift.core.io.tables.reading import read_table
from fieldsift.core.profiles.track import along_track, earth_centred, travelled


@pytest.fixture
def table(tmp_path):
    def read(text):
        (tmp_path / "t.csv").write_text(text)
        return read_table(tmp_path / "t.csv")

    return read


def under(header):
    return header + "\n" + "".join(",".join([f"{row}.5"] * (header.count(",") + 1)) + "\n" for row in range(4))


@pytest.mark.parametrize(
    ("header", "named", "expected"),
    [
        ("9.5,9.5", {}, (1, 0, None, None)),
        ("x,y", {}, (1, 0, None, None)),
        ("Gravity,metres along", {}, (0, 1, None, None)),
        ("x,y,z", {}, (2, None, (0, 1), None)),
        ("Station,Dist (km),Elev,Bouguer", {}, (3, 1, None, None)),
        ("LINE_NO,Lat,Lon,Alt,corrected (nT)", {}, (4, None, (2, 1), 0)),
        ("id,easting,northing,distance,k", {}, (4, 3, (1, 2), None)),
        ("a,b,c,d", {"value": "D", "distance": "2", "line": "a"}, (3, 1, None, 0)),
        ("a,b,c", {"x": "c", "y": "b"}, (0, None, (2, 1), None)),
    ],
)
def test_columns_are_understood(table, header, named, expected):
    assert find_columns(table(under(header)), Named(**named)) == ProfileColumns(*expected)


@pytest.mark.parametrize(
    ("header", "named", "message"),
    [
        ("1.5,1.5,1.5", {}, "not clear where the stations are.*3 columns and no header"),
        ("distance,tmi,gravity", {}, "several columns.*2 'tmi', 3 'gravity'"),
        ("lon,lat", {}, "no column of readings"),
        ("a,b", {"value": "c"}, "no column 'c'"),
        ("a,b", {"value": "a", "distance": "1"}, "two purposes"),
        ("a,b", {"x": "a"}, "both coordinate columns"),
    ],
)
def test_doubtful_columns_are_not_guessed(table, header, named, message):
    with pytest.raises(InputError, match=message):
        find_columns(table(under(header)), Named(**named))


def test_a_dummy_is_no_reading_unless_the_field_is_near_it(table):
    assert np.isnan(table("x,g\n0,5\n1,-32768\n2,7\n").readings(1, Monitor())).tolist() == [False, True, False]
    assert table("x,g\n0,9990\n1,9999\n2,10007\n").readings(1, Monitor())[1] == 9999


def test_lines_are_named_by_titles_or_on_their_first_rows(table):
    assert line_names(table("line,x,g\nA,0,1\n,1,2\nB,0,3\n,1,4\n"), 0) == list("AABB")
    assert line_names(table("/ x g\nLine 10\n0 1\n1 2\nLine 20\n0 3\n1 4\n"), None) == ["Line 10"] * 2 + ["Line 20"] * 2


def test_slips_in_a_lines_name_do_not_divide_it():
    lines = group_lines(["S\u00fcd", "1.1", "SU\u0308D.", "11", ""])
    assert [line.rows.tolist() for line in lines] == [[0, 2], [1], [3], [4]]


def test_badly_written_readings_are_not_passed_over(table):
    read = table("distance,temperature,gravity\n0,20,1.5-\n1,21,2.5-\n2,22,3.5-\n")
    with pytest.raises(InputError, match=r"row 2: '1\.5-' in column 3"):
        read.numbers(find_columns(read, Named()).value)


def test_attributes_keep_their_meaning(table):
    read = table("code,n,g,note\n007,1,1.5,wet\n010,2,,3\n011,3,2.5,\n")
    columns = [values for _, values in own_columns(read)]
    assert columns == [["007", "010", "011"], [1, 2, 3], [1.5, None, 2.5], ["wet", "3", None]]


def test_a_degree_of_the_equator_and_the_meridian_quadrant():
    assert travelled(earth_centred(np.linspace(179.5, 180.5, 200), np.zeros(200)))[-1] == pytest.approx(111_319.49)
    assert travelled(earth_centred(np.zeros(9000), np.linspace(0, 90, 9000)))[-1] == pytest.approx(10_001_965.7)


@given(st.floats(0, 6.28), st.permutations(range(20)))
def test_shuffled_stations_are_put_in_order(angle, order):
    along = np.array(order) ** 1.5
    distance = along_track(5e5 + np.outer(along, [np.cos(angle), np.sin(angle)]))
    assert np.abs(distance - distance[np.argmin(along)]) == pytest.approx(along, abs=1e-6)


def test_a_bent_line_keeps_its_order_and_a_revisit_its_place():
    angle = np.linspace(0, 1.5 * np.pi, 200)
    points = 1000 * np.column_stack([np.cos(angle), np.sin(angle)])
    warnings = []
    distance = along_track(np.vstack([points, points[:1], [[np.nan, 0]]]), Monitor(warn=warnings.append))
    np.testing.assert_allclose(distance, [*1000 * angle, 0, np.nan], rtol=1e-4)
    assert "double back" in warnings[0]


def test_scattered_points_are_not_a_line():
    with pytest.raises(InputError, match="zigzag"):
        along_track(np.random.default_rng(0).uniform(0, 1000, (100, 2)))


@given(st.floats(1, 7.99), st.floats(1, 9.99))
def test_sampling_is_exact_on_a_quadratic(row, column):
    rows, columns = np.indices((10, 12))
    found = sample_grid(rows**2 - 3.0 * rows * columns, np.array([row]), np.array([column]))
    assert found[0] == pytest.approx(row**2 - 3 * row * column, abs=1e-9)


def test_sampling_stops_at_gaps_and_edges():
    values = np.tile(np.arange(6.0), (6, 1))
    values[:, 3] = np.nan
    found = sample_grid(values, np.full(7, 2.2), np.array([-0.6, -0.4, 1.5, 2.4, 2.6, 5.4, 1e30]))
    np.testing.assert_allclose(found, [np.nan, 0, 1.5, 2, np.nan, 5, np.nan])
