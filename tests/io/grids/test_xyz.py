import numpy as np
import pytest
from grid_writers import TRANSFORM_6_ROWS, node_rows, saved, survey, xyz_text
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal

from fieldsift.core.base.errors import CancelledError, InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.io.grids.formats.xyz import XyzOptions
from fieldsift.core.io.tables import long_files
from fieldsift.core.jobs.importing import import_grid

# Each turns 'x y value' lines into a file.
DIALECTS = {
    "plain": lambda text: text,
    "csv": lambda text: "X,Y,Mag\r\n" + text.replace(" ", ",").replace("\n", "\r\n") + ",,\r\n",
    "european": lambda text: "Campagne été\n\nx;y;z\n".encode("cp1252")
    + text.replace(" ", ";").replace(".", ",").encode(),
    "utf-16": lambda text: ("Easting\tNorthing\tTMI\n" + text.replace(" ", "\t")).encode("utf-16"),
    "chinese": lambda text: ("东坐标 北坐标 磁异常\n" + text).encode("gbk"),
    "geosoft": lambda text: "/ X Y Mag\n/=====\nLine 10\n" + text.replace("\n500000.0", "\nLine 20\n 500000.0"),
    "old mac": lambda text: text.replace("\n", "\r"),
    "quoted": lambda text: '"x","y","z"\n"' + text.strip().replace(" ", '","').replace("\n", '"\n"') + '"',
    "numbered": lambda text: "id,x,y,g\n"
    + "".join(f"{n},{t.replace(' ', ',')}\n" for n, t in enumerate(text.splitlines())),
}


@pytest.fixture(autouse=True, scope="module")
def stream_the_larger_grids():
    with pytest.MonkeyPatch.context() as patch:
        for name, size in (("_SHORT", 100_000), ("_HEAD_CHARACTERS", 10_000), ("_PIECE_CHARACTERS", 50_000)):
            patch.setattr(long_files, name, size)
        yield


def imported(folder, content, **options):
    warnings = []
    grid = import_grid(
        saved(folder / "a.xyz", content), xyz=XyzOptions(**options), monitor=Monitor(warn=warnings.append)
    )
    return grid, "\n".join(warnings)


@pytest.mark.parametrize("shape", [(6, 9), (80, 90)], ids=["small", "streamed"])
@pytest.mark.parametrize("dialect", DIALECTS)
def test_every_dialect_gives_the_same_grid(tmp_path, dialect, shape):
    grid, _ = imported(tmp_path, DIALECTS[dialect](xyz_text(node_rows(survey(*shape)))))
    np.testing.assert_array_equal(grid.values, survey(*shape))
    assert grid.georeference.transform == (499_950, 100, 0, 6_999_975 + 50 * shape[0], 0, -50)


@given(seed=st.integers(0, 10**6), share=st.floats(0, 0.4))
def test_any_order_and_any_missing_nodes(tmp_path_factory, seed, share):
    random, values = np.random.default_rng(seed), survey(20, 30)
    values[1:-1, 1:-1][random.random((18, 28)) < share] = np.nan
    values[:, 5:12] = values[8] = np.nan
    grid, _ = imported(tmp_path_factory.mktemp("xyz"), xyz_text(random.permutation(node_rows(values))))
    np.testing.assert_array_equal(grid.values, values)


@pytest.mark.parametrize("shape", [(6, 9), (80, 90)])
@pytest.mark.parametrize("mark", ["*", "NaN", "-99999", "1.70141e38", "-1e32", ""])
def test_marks_for_gaps(tmp_path, mark, shape):
    text = xyz_text(node_rows(np.nan_to_num(survey(*shape), nan=-1)), "{:.1f},{:.1f},{:.2f}").replace("-1.00", mark)
    np.testing.assert_array_equal(imported(tmp_path, text)[0].values, survey(*shape))


def test_a_real_value_of_minus_999_is_kept(tmp_path):
    values = survey() - 1019
    np.testing.assert_array_equal(imported(tmp_path, xyz_text(node_rows(values)))[0].values, values)


def test_rounded_degrees_with_latitude_first(tmp_path):
    rows = [(-30 - row / 120, 135 + column / 120, row) for row in range(50) for column in range(200)]
    grid, _ = imported(tmp_path, "Lat,Lon,g\n" + xyz_text(rows, "{:.3f},{:.3f},{}"))
    np.testing.assert_array_equal(grid.values[:, 7], np.arange(50))
    np.testing.assert_allclose(grid.georeference.transform, np.divide((16199.5, 1, 0, -3599.5, 0, -1), 120), atol=1e-4)


def test_nodes_that_scatter_a_little(tmp_path):
    rows = node_rows(survey(40, 60))
    rows[:, :2] += np.random.default_rng(1).uniform(-2, 2, (len(rows), 2))
    np.testing.assert_array_equal(imported(tmp_path, xyz_text(rows))[0].values, survey(40, 60))


def test_a_rotated_lattice_keeps_its_nodes(tmp_path):
    rows = node_rows(survey(30, 40))
    turned = (rows[:, 0] + 1j * rows[:, 1] - (5e5 + 7e6j)) * np.exp(0.4j) + (5e5 + 7e6j)
    grid, _ = imported(tmp_path, xyz_text(np.column_stack([turned.real, turned.imag, rows[:, 2]])))
    np.testing.assert_array_equal(grid.values, survey(30, 40))
    last = gdal.ApplyGeoTransform(grid.georeference.transform, 39.5, 29.5)
    assert last == pytest.approx((turned[-1].real, turned[-1].imag), abs=0.1)


def test_kilometres_become_metres(tmp_path):
    text = "x (km),y (km),g\n" + xyz_text(node_rows(survey()) / (1000, 1000, 1), "{},{},{}")
    assert imported(tmp_path, text)[0].georeference.transform == pytest.approx(TRANSFORM_6_ROWS)


def test_a_choice_among_value_columns_is_named_and_can_be_changed(tmp_path):
    text = "x y height mag\n" + xyz_text(node_rows(survey()), "{} {} 80 {}")
    grid, warnings = imported(tmp_path, text)
    np.testing.assert_array_equal(grid.values, survey())
    assert "column 3 'height' are not used" in warnings
    assert np.nanmax(imported(tmp_path, text, value="HEIGHT")[0].values) == 80


@pytest.mark.parametrize(("value", "dtype"), [("58123.45", np.float32), ("58123.4567", np.float64)])
def test_no_written_digit_is_lost(tmp_path, value, dtype):
    grid, _ = imported(tmp_path, f"0 0 {value}\n10 0 1\n0 10 2\n10 10 3\n")
    assert grid.values.dtype == dtype
    assert str(grid.values[1, 0]) == value


GOOD = xyz_text(node_rows(survey()))
LARGE = xyz_text(node_rows(survey(80, 90)))
REFUSED = {
    "scattered": (xyz_text(np.random.default_rng(0).uniform(0, 5000, (300, 3))), "not a regular grid.*gridpoints"),
    "stray": (GOOD + "500150 7000000 5\n", "x goes from 500100 to 500150"),
    "far away": (GOOD + "900000000 7000000 5\n", "points would need"),
    "twice": (GOOD + "500000 7000000 5\n", "500000, 7000000 has two different values"),
    "profile": ("0 0 1\n10 0 2\n20 0 3\n", "single line"),
    "diagonal": ("".join(f"{n} {n} 1\n" for n in range(100)), "not a regular grid"),
    "two columns": ("1 2\n3 4\n", "columns of x, y and a value"),
    "cut": (GOOD.replace(" ", ",") + "500000.0,70", "truncated"),
    "large and cut": (LARGE + "500000.0 70", "row 7199"),
    "large and cut between commas": (LARGE.replace(" ", ",") + "500000.0,70", "truncated"),
    "large with a typo": (LARGE + "500000.0 7000000.0 1O.5\n", "row 7199"),
    "no place": (GOOD + "500000 * 5\n", "has no x or y"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_is_not_a_grid_is_refused_with_its_cause(tmp_path, case):
    with pytest.raises(InputError, match=REFUSED[case][1]):
        imported(tmp_path, REFUSED[case][0])


def test_a_cut_inside_the_last_number_is_noticed(tmp_path):
    assert "cut short" in imported(tmp_path, GOOD[:-3])[1]
    assert "cut short" not in imported(tmp_path, GOOD[:-1])[1]


def test_reading_can_be_cancelled(tmp_path):
    with pytest.raises(CancelledError):
        import_grid(saved(tmp_path / "a.xyz", LARGE), monitor=Monitor(is_cancelled=lambda: True))


def in_degrees(pattern, first_longitude=130.0):
    """Rows 0 to 5 northwards, each holding a quarter of its number."""
    nodes = [
        ((first_longitude + 0.01 * c + 180) % 360 - 180, -25 + 0.01 * r, r / 4) for r in range(6) for c in range(9)
    ]
    return "".join(pattern.format(x=x, y=y, g=g, h=400 + n * n % 7) + "\n" for n, (x, y, g) in enumerate(nodes))


@pytest.mark.parametrize(
    ("header", "pattern"),
    [
        ("Latitud,Longitud,Anomalia", "{y:.2f},{x:.2f},{g}"),
        ("Lat_WGS84,Long_WGS84,Anomaly", "{y:.2f},{x:.2f},{g}"),
        ("Широта;Долгота;Высота;Аномалия", "{y:.2f};{x:.2f};{h};{g}"),
        ("longitude latitude h_over_geoid gravity_anomaly\n[deg.] [deg.] [meter] [mgal]", "{x:.2f} {y:.2f} {h} {g}"),
        ("lon,lat,Z,RTP", "{x:.2f},{y:.2f},{h},{g}"),
        ("lon,lat,error,cba", "{x:.2f},{y:.2f},{h},{g}"),
    ],
)
@pytest.mark.parametrize("first", [130.0, 179.96])
def test_longitude_latitude_and_the_field_are_told_by_name(tmp_path, header, pattern, first):
    grid, _ = imported(tmp_path, (header + "\n" + in_degrees(pattern, first)).encode())
    assert grid.georeference.transform == pytest.approx((first - 0.005, 0.01, 0, -24.945, 0, -0.01))
    assert grid.values[::-1, 3].tolist() == [0, 0.25, 0.5, 0.75, 1, 1.25]
    assert grid.lattice.row_step[1] == pytest.approx(-1107.7, abs=0.1)


@pytest.mark.parametrize(
    ("header", "pattern", "message"),
    [
        ("lon,lat,g", "{y:.2f},{x:.2f},{g}", "not swapped.*X_FIELD and Y_FIELD"),
        ("Szerokość,Długość,g", "{y:.2f},{x:.2f},{g}", "not swapped"),
        ("", "{y:.2f},{x:.2f},{g}", "not swapped"),
        ("lon,lat,g", "{x:.2f},{g}-,{h}", "'0.0-' in column 2 'lat' is not a number"),
        ("x (chains),y (chains),g", "{x:.2f},{y:.2f},{g}", "unit 'chains'"),
    ],
)
def test_doubtful_columns_are_asked_about(tmp_path, header, pattern, message):
    with pytest.raises(InputError, match=message):
        imported(tmp_path, (header + "\n" + in_degrees(pattern)).encode())


@pytest.mark.parametrize("header", ["x,y,bouguer,freeair", "x,y,a,b", "a,b,c,d"])
def test_of_equally_likely_columns_the_first_is_read_with_a_warning(tmp_path, header):
    rows = "".join(f"{100 * (n % 4)},{100 * (n // 4)},{n * n},{50 - n**3}\n" for n in range(12))
    grid, warnings = imported(tmp_path, f"{header}\n{rows}")
    np.testing.assert_array_equal(grid.values[::-1].ravel(), np.arange(12) ** 2)
    assert "column 4" in warnings
    assert "VALUE_FIELD" in warnings


@pytest.mark.parametrize("header", ["x (ft),y (ft),g", "# Coordinates in feet\nx,y,g"])
def test_feet_are_measured_as_feet(tmp_path, header):
    grid, _ = imported(tmp_path, header + "\n" + xyz_text(node_rows(survey()), "{},{},{}"))
    assert grid.lattice.column_step[0] == pytest.approx(30.48)


def test_repeated_nodes_are_averaged_and_dummies_are_gaps(tmp_path):
    grid, warnings = imported(tmp_path, "0 0 1\n10 0 -999.25\n0 10 20\n10 10 30\n0 0 2\n")
    np.testing.assert_array_equal(grid.values, [[20, 30], [1.5, np.nan]])
    assert "averaged" in warnings
