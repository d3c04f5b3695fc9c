"""The one way to choose columns, and the readers of wells and pickets that use it."""

import numpy as np
import pytest

from fieldsift.core import InputError, Monitor, read_profiles, read_wells
from fieldsift.core.io.tables.columns import is_constant
from fieldsift.core.io.tables.reading import table_in_text
from fieldsift.core.io.tables.roles import Columns, Role, Several, headed

DEPTH = Role("the depth", headed("top", "depth", never="water"), "DEPTH", is_required=True)


def under(header, cells="{0},{0},{0}"):
    return table_in_text("\n".join([header, *map(cells.format, range(10))]), "t.csv")


@pytest.mark.parametrize(
    ("header", "expected"),
    [("a,Depth (m),Top", 2), ("Top of clay,Depth,a", 1), ("Water depth,a,Hole depth", 2)],
)
def test_a_whole_heading_comes_before_a_word_and_an_earlier_pattern_before_a_later(header, expected):
    assert Columns(under(header)).choose(DEPTH)[DEPTH] == expected


def test_the_values_must_bear_a_heading_out():
    varied = Role("the depth", DEPTH.rank, fits=lambda table, column: not is_constant(table, column))
    assert Columns(under("top,depth,a", "5,{0},{0}")).choose(varied)[varied] == 1
    assert Columns(under("top,depth,a", "clay,{0},{0}")).choose(DEPTH)[DEPTH] == 1


def test_equal_columns_are_asked_about_unless_the_user_or_the_role_says_which():
    table = under("a,depth (m),depth (ft)")
    with pytest.raises(InputError, match=r"several columns.*column 2.*column 3.*\(DEPTH\)"):
        Columns(table).choose(DEPTH)
    assert Columns.named(table, {DEPTH: "a"}).choose(DEPTH).having(DEPTH) == [0]
    for several, expected in ((Several.FIRST, [1]), (Several.ALL, [1, 2])):
        role = Role("the depth", DEPTH.rank, if_several=several)
        assert Columns(table).choose(role).having(role) == expected


@pytest.fixture
def read(tmp_path):
    def through(reader, text, encoding="utf-8", **options):
        (tmp_path / "t.csv").write_text(text, encoding=encoding)
        warnings = []
        return reader(tmp_path / "t.csv", monitor=Monitor(warn=warnings.append), **options), "\n".join(warnings)

    return through


WELLS = "BH1,500000,7000000,120\nBH2,501000,7000500,80.5\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Drilled in 2021\n\nHole,Easting,Northing,Depth to bedrock\n,m,m,m\n" + WELLS + "Mean,1,2,3\n", "utf-8"),
        (("well,x,y,depth_m\n" + WELLS).replace(",", ";").replace(".", ","), "utf-16"),
        ("id,x,y,basement,Total depth\n" + WELLS.replace("\n", ",300\n"), "utf-8"),
    ],
)
def test_wells_are_read_as_every_other_table_is(read, text, encoding):
    wells, warnings = read(read_wells, text, encoding)
    assert np.asarray(wells).tolist() == [[500_000, 7_000_000, 120], [501_000, 7_000_500, 80.5]]
    assert (wells.names, wells.error, warnings) == (("BH1", "BH2"), None, "")


@pytest.mark.parametrize(("heading", "expected"), [("sd", 3.048), ("Depth error (m)", 10), ("error (%)", 6.096)])
def test_a_wells_error_has_its_own_unit_or_its_depths(read, heading, expected):
    wells, _ = read(read_wells, f"x,y,depth (ft),{heading}\n1000,2000,200,10\n3000,4000,100,\n")
    np.testing.assert_allclose([wells.depth, wells.error], [[60.96, 30.48], [expected, np.nan]])


def test_wells_in_degrees_are_put_on_the_grids_map(read):
    # On a zone's central meridian, the equator is at 500,000 E and 0 N.
    wells, _ = read(read_wells, "lat,lon,depth\n0,117,50\n1,118,60\n-1,116,70\n", crs="EPSG:32650")
    assert (wells.x[0], wells.y[0]) == pytest.approx((500_000, 0), abs=1e-3)


def test_a_well_that_stopped_short_gives_no_depth(read):
    wells, warnings = read(read_wells, "x,y,depth,Reached basement\n1,2,30,yes\n3,4,50,No\n")
    np.testing.assert_array_equal(wells.depth, [30, np.nan])
    assert "stopped short" in warnings


def test_a_table_with_no_depth_to_the_basement_is_refused(read):
    with pytest.raises(InputError, match="DEPTH_FIELD"):
        read(read_wells, "x,y,water depth,basement elevation\n1,2,30,400\n3,4,50,380\n")


STATIONS = np.arange(-150, 200, 12.5)


@pytest.mark.parametrize(
    ("header", "form"),
    [("Station", "{far:g}{side}"), ("Picket", "{hundreds:.0f}+{rest:04.1f} {side}"), ("Side,Stn", "{side},{far:g}")],
)
def test_stations_count_both_ways_from_a_base_line(read, header, form):
    rows = [
        form.format(far=abs(s), side="NS"[s < 0], hundreds=abs(s) // 100, rest=abs(s) % 100) + f",{np.sin(s / 40):.3f}"
        for s in STATIONS.tolist()
    ]
    profiles, _ = read(read_profiles, "\n".join([f"Line,{header},Mag", *(f"200E,{row}" for row in rows)]))
    np.testing.assert_array_equal(profiles["200E"].distance, STATIONS)


def test_the_way_that_a_line_was_walked_is_not_its_side(read):
    out = [f"{10 * n},E,{np.sin(n):.3f}" for n in range(12)]
    back = [row.replace("E", "W") for row in out[::-1]]
    profiles, warnings = read(read_profiles, "\n".join(["Station,Dir,Mag", *out, *back]))
    assert profiles["t"].distance.min() == 0
    assert "the way that the line was walked" in warnings


@pytest.mark.parametrize("heading", ["error", "sd", "Dev"])
def test_the_only_column_beside_the_distances_is_the_reading(read, heading):
    profiles, warnings = read(
        read_profiles, f"distance,{heading}\n" + "".join(f"{10 * n},{n * n}\n" for n in range(12))
    )
    np.testing.assert_array_equal(profiles["t"].value, np.arange(12) ** 2)
    assert "the only one left" in warnings


def test_a_profiles_flag_leaves_readings_out(read):
    profiles, warnings = read(
        read_profiles, "x,mag,valid\n" + "".join(f"{9 * n},{n * n},{int(n != 4)}\n" for n in range(12))
    )
    assert np.flatnonzero(np.isnan(profiles["t"].value)).tolist() == [4]
    assert "marks as bad" in warnings
