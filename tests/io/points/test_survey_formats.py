"""Geosoft XYZ, ASEG-GDF2, UBC-GIF and instruments' dumps, each at any length."""

import numpy as np
import pytest

from fieldsift.core import InputError
from fieldsift.core.io.column_names import column_names

COUNT = 210
ROWS = np.arange(COUNT)
EAST, NORTH = 412_000.5 + 50 * (ROWS // 30), 6_310_000.5 + 5 * (ROWS % 30)
FIELD = np.round(24_000 + 30 * np.sin(ROWS / 9), 2)
PLAIN = [f"  {x:.1f} {y:.1f} {value:.2f}" for x, y, value in zip(EAST, NORTH, FIELD)]
TYPES = ("Line", "Tie", "Base", "Test", "Trend", "Special", "Random")


def assert_whole(readings, values=FIELD):
    np.testing.assert_array_equal([readings.x, readings.y, readings.values], [EAST, NORTH, values])


@pytest.mark.parametrize(
    "records",
    [[f"{kind}  {n}" for n, kind in enumerate(TYPES)], [f"{k}{n}0.1" for n, k in enumerate("LTBSRPD")], None],
    ids=["in full", "by letter", "with flight and date"],
)
@pytest.mark.parametrize("after", ["", "//Flight 4\n//Date 2012/05/18\n", "  *  *  *\n", "\n"])
@pytest.mark.parametrize("within", ["", "/ gusts near 300 m\n", "* * *\n/ X Y MAG\n"])
def test_geosoft_records_name_the_lines_whatever_stands_among_the_rows(survey, records, after, within):
    names = records or [f"LINE {n}" for n in range(7)]
    text = "/ Exported\n/  X  Y  MAG\n/=== === ===\n"
    for line, name in enumerate(names):
        rows = PLAIN[30 * line : 30 * line + 30]
        text += f"{name}{'' if records else ' 12 2012/05/18'}\n{after}"
        text += "\n".join(rows[:11]) + f"\n{within}" + "\n".join(rows[11:]) + "\n"
    readings, _ = survey(text, name="lines.xyz")
    assert_whole(readings)
    assert list(readings.line) == [" ".join(name.split()) for name in names for _ in range(30)]


def test_records_hold_where_a_piece_needs_the_table_reader(survey):
    rows = [f"Line {n // 30}\n" * (n % 30 == 0) + row + " gust" * (n % 50 == 49) for n, row in enumerate(PLAIN)]
    readings, _ = survey("/ X Y MAG", rows)
    assert_whole(readings)
    assert list(readings.line) == [f"Line {n // 30}" for n in ROWS]


def test_a_remark_starts_no_line(survey):
    assert survey("x y mag", ["# battery changed\n" * (n == 100) + row for n, row in enumerate(PLAIN)])[0].line is None


DEFINITIONS = """DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76
DEFN 1 ST=RECD,RT={0};{1}LINE:A7:NAME=Line name
DEFN 2 ST=RECD,RT={0};SPEC:2I3:NULL=-9
DEFN 3 ST=RECD,RT={0};MGA_E:F8.1:UNITS=metres;MGA_N:F9.1:UNITS=metres
DEFN 4 ST=RECD,RT={0};MAG:F8.2:NULL=24000.00,UNIT=nT,NAME=Total field;END DEFN
"""


@pytest.mark.parametrize("kind", ["", "DATA"])
@pytest.mark.parametrize("gap", ["", " "], ids=["run together", "apart"])
def test_aseg_columns_come_from_their_definitions(survey, tmp_path, kind, gap):
    (tmp_path / "block.DFN").write_text(DEFINITIONS.format(kind, "RT:A4;" * bool(kind)))
    cells = [(kind, f"L{100_010 + n // 30}", "123", "456", *row.split()) for n, row in enumerate(PLAIN)]
    readings, _ = survey("COMM Flown in 2019, 3 blocks", [gap.join(row) for row in cells], name="block.dat")
    assert_whole(readings, np.where(FIELD == 24_000, np.nan, FIELD))
    assert (readings.unit, len(set(readings.line))) == ("nT", 7)
    assert column_names(tmp_path / "block.DFN")[-3:] == ("MGA_E (metres)", "MGA_N (metres)", "MAG (nT)")


def test_definitions_that_are_not_understood_are_refused(survey, tmp_path):
    (tmp_path / "block.dfn").write_text("DEFN 1 ST=RECD,RT=;X:F8.1;Y:wide")
    with pytest.raises(InputError, match="'Y:wide' is not understood"):
        survey("", PLAIN, name="block.dat")


@pytest.mark.parametrize(
    ("opening", "name", "unit"),
    [
        ("! A survey\n-60 5.5 24000 ! incl, decl, geomag\n-60 5.5 1 ! ainc, adec, idir\n210 ! ndat", "a.txt", "nT"),
        ("210", "a.grv", "mGal"),
    ],
)
def test_ubc_observations_are_read_without_a_header(survey, opening, name, unit):
    readings, warnings = survey(
        opening, EAST, NORTH, 90 + ROWS, FIELD, [0.5] * COUNT, name=name, separator=" ", height=True, crs="EPSG:32719"
    )
    assert_whole(readings)
    assert (readings.unit, readings.height[5], warnings) == (unit, 95, "")


def test_a_year_above_a_table_does_not_make_it_ubc(survey):
    with pytest.raises(InputError, match="row 1"):
        survey("2019", EAST, NORTH, FIELD, FIELD[::-1], name="a.txt", separator=" ")


@pytest.mark.parametrize("separator", [" ", ","])
@pytest.mark.parametrize("names", ["x y mag", "x y mag kHz ip op"])
def test_some_rows_may_have_more_cells_at_their_ends(survey, separator, names):
    rows = [separator.join(row.split() + ["24.8", "-3.1", "0.7"] * (n % 9 == 0)) for n, row in enumerate(PLAIN)]
    assert_whole(survey(names.replace(" ", separator), rows)[0])


def test_a_number_cut_in_two_is_not_a_further_cell(survey):
    rows = [",".join(row.split()).replace(".", ",", n % 9 == 0) for n, row in enumerate(PLAIN)]
    with pytest.raises(InputError, match="4 cells where 3"):
        survey("x,y,mag", rows)
