import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldsift.core.base.errors import CancelledError, InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.io.tables.reading import read_table, read_tables

VALUES = [[0, 1234.5], [12.5, -0.25], [25, 980]]


@pytest.fixture
def save(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "表 1.txt"
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return path

    return write


def numbers(table):
    return np.transpose([table.numbers(column) for column in table.numeric_columns()]).tolist()


@pytest.mark.parametrize(
    "text",
    [
        "x,g\n0,1234.5\n12.5,-0.25\n25,980",
        "x;g\r\n0;1234,5\r\n12,5;-0,25\r\n25;980\r\n;\r\n\x1a",
        "x\tg\r0\t1.234,5\r12,5\t-0,25\r25\t980\r",
        "x | g\n0 | 1 234,5\n12,5 | \u22120,25\n25 | +980\n",
        '"x","g"\n"0","1,234.5"\n"12.5","-.25"\n"25","9.8E2"\n',
        'x,g\n0,"1234,5"\n"12,5","-0,25"\n25,980\n',
        "sep=;\nx;g\n0;1'234.5\n12.5;-2.5D-01\n25;980\n",
        "  x      g\n  0   1234,5\n 12,5  -0,25\n 25    980 # windy\n",
        "x\t\tg\n0\t\t1234.5\n12.5\t-0.25\n25\t\t980\n",
        "# Survey 7, day 2\n# x\tg\n0\t1234.5\n# 6\t99\n12.5\t-0.25\n25\t980\n",
        "Survey of 2024, by the river\nLine,7\n\nx,g\nm,mGal\n0,1234.5\n\n,\n12.5,-0.25\n25,980\nTotal,2214.25\nEnd\n",
        "2024\nx,g\n0,1234.5\n12.5,-0.25\nx,g\n25,980\n",
        "x g\n0 1234.5\n12.5 -0.25\nbattery changed\n25 980\n",
        "x (m) g [mGal]\n0 1234.5\n12.5 -0.25\n25 980\n",
        'x,g,note\n0,1234.5,"two\nlines"\n12.5,-0.25,6" pipe\n25,980,"a, b"\n',
        'x,g,note\n0,1234.5,"stray\n12.5,-0.25,\n25,980,end"\n',
        "x (m),g\n0 m,1234.5\n12.5m,-0.25\n25,980\n",
        "x,g\n０,1234.5\n12.5,\u200b-0.25\n'25,980\n",
    ],
)
def test_every_way_of_saving_gives_the_same_table(save, text):
    table = read_table(save(text))
    assert (table.find("x"), table.find("g")) == (0, 1)
    assert numbers(table) == VALUES


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *(("视电阻率", e) for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gbk")),
        *((name, "gbk") for name in ("ρs", "点号", "电流(mA)", "ρs(Ω·m)")),
        *((name, "cp1252") for name in ("Résistivité", "Estação", "Größe (µV)", "Año °")),
        ("Сопротивление", "cp1251"),
    ],
)
def test_encodings_are_detected(save, name, encoding):
    assert read_table(save(f"x,{name}\n1,2\n3,4\n", encoding)).names == ("x", name)


def test_the_user_can_give_the_encoding(save):
    path = save("x,比抵抗\n1,2\n", "shift_jis")
    assert read_table(path, encoding="shift_jis").names[1] == "比抵抗"
    with pytest.raises(InputError, match="not valid ascii"):
        read_table(path, encoding="ascii")
    with pytest.raises(InputError, match="not a known encoding"):
        read_table(path, encoding="base64")


def test_columns_are_found_by_name_or_number(save):
    table = read_table(save("Dist. (km),Anomalía_mGal,g,G\n1,2,3,4\n"))
    assert (table.find("station", "DIST"), table.unit(0)) == (0, "km")
    assert (table.column("anomalia"), table.unit(1), table.column("3"), table.column("G")) == (1, "mgal", 2, 3)
    with pytest.raises(InputError, match="both column 3 'g' and column 4 'G'"):
        table.find("g")
    with pytest.raises(InputError, match=r"no column 'depth'\. Its columns are 1 'Dist"):
        table.column("depth")


def test_a_file_with_no_header_keeps_its_first_row(save):
    table = read_table(save("Profile across the fault\n1 2\n3 4\n"))
    assert (table.has_header, numbers(table), table.row_numbers) == (False, [[1, 2], [3, 4]], [2, 3])


def test_stacked_runs_keep_their_titles(save):
    path = save("/ x g\nLine 10\n1 2\n3 4\nLine 20\n5 6\n7 *\n")
    assert [len(table) for table in read_tables(path)] == [2, 2]
    table = read_table(path)
    assert table.sections == ["Line 10", "Line 10", "Line 20", "Line 20"]
    np.testing.assert_array_equal(table.numbers(table.column("g")), [2, 4, 6, math.nan])


def test_blank_cells_in_lined_up_text_stay_in_their_columns(save):
    table = read_table(save("  a    b    c\n  1   10  100\n  2       200\n  3   30\n"))
    np.testing.assert_array_equal(numbers(table), [[1, 10, 100], [2, math.nan, 200], [3, 30, math.nan]])


@pytest.mark.parametrize(
    ("text", "decimal", "expected"),
    [
        ("x\tg\n0,5\t1.234\n", "", 1234),
        ("x\tg\n0.5\t1,234\n", "", 1234),
        ("x\tg\n0,5\t1,234\n", "", 1.234),
        ("x\tg\n1\t1.234\n", "", 1.234),
        ("x;g\n1;1,234\n", "", 1.234),
        ("x\tg\n1\t1,234\n", ",", 1.234),
        ("x\tg\n1\t1,234\n", ".", 1234),
        ("x;g\n0,5;2 345,125\n", "", 2345.125),
        ("x;g\n33;-11.214\n13345;-11.493\n", "", -11.214),
    ],
)
def test_other_cells_settle_what_a_mark_means(save, text, decimal, expected):
    assert read_table(save(text), decimal=decimal).numbers(1)[0] == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x\tg\n1\t1,234\n", "row 2: '1,234' in column 2 'g' is ambiguous"),
        ("x;nT\n33;48.214\n13345;48.493\n", "row 2: '48.214' .* is ambiguous"),
        ("x;g\n1;943\n2;1.179\n", "row 3: '1.179' .* is ambiguous"),
        ("x,g\n1,2\n\n2,3,5\n", "row 4: there are 3 cells where 2 are expected"),
        ("1 2 3\n4 5\n6 7 8\n", "row 2: there are 2 values where other rows have 3"),
        ("x,g\n1,2\n2,3\n3,1O\n", "row 4: '1O' in column 2 'g' is not a number"),
        ("x,g\n1,2\nabc,3\n3,4\n", "row 3: 'abc' in column 1"),
        ("x,g\nabc,2\n2,3\n3,4\n", "row 2: 'abc' in column 1"),
        ("x,g\n1,2\n2,3\nl0,4\n", "row 4: 'l0' in column 1"),
        ("x,g\n1,2\n2,1e999\n", "row 3: '1e999'"),
        ("x (m),g\n1,2\n2,3\n3 km,4\n", "row 4: '3 km'"),
        ("x,g\n1,2\n3,4\nu,v\n5,6\n", "row 5: a second table"),
        ("", "no rows of numbers"),
        ("x,g\n", "no rows of numbers"),
        (bytes(range(256)) * 20, "neither text nor a spreadsheet"),
        (b"\xff\xfex\x00,", "not valid UTF-16"),
        pytest.param("1,2\n" * 1_000_002, "too large", id="long"),
        pytest.param("1," * 3000, "too large", id="wide"),
        pytest.param("1" * 200_000, "a line of over", id="one line"),
    ],
)
def test_trouble_is_named_with_its_row(save, text, message):
    with pytest.raises(InputError, match=message):
        numbers(read_table(save(text)))


def test_missing_and_oversized_files_are_refused(tmp_path):
    with pytest.raises(InputError, match="not a file"):
        read_table(tmp_path)
    with (tmp_path / "big.csv").open("wb") as big:
        big.truncate(50_000_001)
    with pytest.raises(InputError, match="larger than 50 MB"):
        read_table(tmp_path / "big.csv")


def test_reading_can_be_cancelled(save):
    with pytest.raises(CancelledError):
        read_table(save("1,2\n" * 3000), monitor=Monitor(is_cancelled=lambda: True))


def test_the_separator_is_found_when_every_other_line_is_a_header(save):
    assert read_table(save("x1,x2\n1,2\n" * 160)).names == ("x1", "x2")


@given(
    rows=st.lists(st.lists(st.floats(-1e9, 1e9), min_size=3, max_size=3), min_size=1, max_size=6),
    form=st.sampled_from([",.", ";,", ";.", "\t,", "\t.", " ,", " .", "|."]),
    encoding=st.sampled_from(["utf-8-sig", "utf-16", "cp1252"]),
    has_header=st.booleans(),
)
def test_any_numbers_survive_any_form(tmp_path_factory, rows, form, encoding, has_header):
    lines = [form[0].join(f"{value:.17e}".replace(".", form[1]) for value in row) for row in rows]
    path = tmp_path_factory.mktemp("table") / "any.csv"
    path.write_bytes("\r\n".join([form[0].join("xyé")] * has_header + lines).encode(encoding))
    assert numbers(read_table(path)) == rows
