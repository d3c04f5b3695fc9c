import pytest
from osgeo import gdal
from workbook_writer import ods_members, write_archive, write_workbook, write_xls, xlsx_members

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.io.tables.reading import read_table, read_tables

ROWS = [[], [None, "测线 7"], [], [None, "x", "g"], [None, 1, 1.234], [], [None, 2, "5"]]
SHEET = "xl/worksheets/sheet1.xml"
both_formats = pytest.mark.parametrize("suffix", [".xlsx", ".ods"])


def xlsx_with(tmp_path, extra):
    members = xlsx_members({"a": ROWS})
    members[SHEET] = members[SHEET].replace("</sheetData>", extra + "</sheetData>")
    return write_archive(tmp_path / "book.xlsx", members)


def ods_with(tmp_path, extra):
    members = ods_members({"a": ROWS})
    members["content.xml"] = members["content.xml"].replace("</table:table>", extra + "</table:table>")
    return write_archive(tmp_path / "book.ods", members)


def ods_block(rows, columns, value=""):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" {value}/>'
    return f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'


@both_formats
def test_a_worksheet_keeps_its_row_numbers_whatever_the_file_is_called(tmp_path, suffix):
    path = write_workbook(tmp_path / f"book{suffix}", {"a": ROWS}).rename(tmp_path / "book.csv")
    table = read_table(path, decimal=",")
    assert (table.names, table.row_numbers, table.sections[0]) == (("", "x", "g"), [5, 7], "测线 7")
    assert table.numbers(2).tolist() == [1.234, 5]


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_workbooks_written_by_gdal_are_read(tmp_path, driver):
    (tmp_path / "in.csv").write_text("name,day,g\nA & B,2024-03-01,1.5\nC,2024-03-02,-2\n")
    source = gdal.OpenEx(str(tmp_path / "in.csv"), open_options=["AUTODETECT_TYPE=YES"])
    path = tmp_path / f"out.{driver.lower()}"
    gdal.VectorTranslate(str(path), source, format=driver)
    table = read_table(path)
    assert [list(row.cells) for row in table.rows] == [["A & B", "2024-03-01", "1.5"], ["C", "2024-03-02", "-2"]]


@both_formats
def test_worksheets_are_chosen_by_name_or_number(tmp_path, suffix):
    path = write_workbook(tmp_path / f"book{suffix}", {"Notes": [["none"]], "East": ROWS, "West": [["u", "v"], [8, 9]]})
    warnings = []
    assert read_table(path, monitor=Monitor(warn=warnings.append)).sheet == "East"
    assert "Only book" in warnings[0]
    assert read_table(path, sheet="west").names == read_table(path, sheet="3").names == ("u", "v")
    assert [table.sheet for table in read_tables(path)] == ["East", "West"]
    with pytest.raises(InputError, match="It has 'Notes', 'East', 'West'"):
        read_table(path, sheet="North")


@both_formats
def test_numbers_typed_as_text_follow_their_own_decimal_mark(tmp_path, suffix):
    rows = [["x", "g", "h"], ["0,4", 943, "1,234"], [1, "1.179", 2]]
    table = read_table(write_workbook(tmp_path / f"book{suffix}", {"a": rows}))
    assert (table.numbers(1).tolist(), table.numbers(2)[0]) == ([943, 1179], 1.234)


def test_formatting_out_to_the_last_row_and_column_is_harmless(tmp_path):
    assert len(read_table(xlsx_with(tmp_path, '<row r="1048576"><c r="XFD1048576" s="1"/></row>'))) == 2
    assert len(read_table(ods_with(tmp_path, ods_block(1_048_000, 16384) + ods_block(1, 1024)))) == 2


def test_repeated_cells_percentages_and_notes_in_ods(tmp_path):
    note = "<table:table-cell><office:annotation><text:p>7</text:p></office:annotation></table:table-cell>"
    block = ods_block(2, 2, 'office:value-type="percentage" office:value="0.03"')
    table = read_table(ods_with(tmp_path, block.replace("><", f'>{note}<table:table-cell office:value="4"/><', 1)))
    assert [(row.number, *row.cells) for row in table.rows[2:]] == [(n, "", "4", "3%", "3%") for n in (8, 9)]


def test_a_percentage_in_xlsx_reads_as_it_is_shown(tmp_path):
    members = xlsx_members({"a": ROWS})
    members[SHEET] = members[SHEET].replace('<c r="C5"><v>1.234', '<c r="C5" s="1"><v>0.035')
    members["xl/styles.xml"] = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/></cellXfs></styleSheet>'
    links = "xl/_rels/workbook.xml.rels"
    members[links] = members[links].replace("</", '<Relationship Id="s" Type="a/styles" Target="/xl/styles.xml"/></')
    assert read_table(write_archive(tmp_path / "book.xlsx", members)).texts(2) == ["3.5%", "5"]


def test_a_formula_gives_its_value_or_an_error(tmp_path):
    row = '<row r="8"><c r="B8"><v>3</v></c><c r="C8"><f>2*B8</f>{}</c></row>'
    assert read_table(xlsx_with(tmp_path, row.format("<v>6</v>"))).numbers(2)[-1] == 6
    with pytest.raises(InputError, match="row 8: '=formula not yet calculated'"):
        read_table(xlsx_with(tmp_path, row.format(""))).numbers(2)


def test_a_small_file_cannot_claim_a_huge_table(tmp_path):
    with pytest.raises(InputError, match="too large"):
        read_table(ods_with(tmp_path, ods_block(1_000_000, 900, 'office:value-type="float" office:value="1"')))
    far_apart = "".join(f'<row r="{row}"><c r="SS{row}"><v>1</v></c></row>' for row in range(1000, 10**6, 1000))
    assert len(read_table(xlsx_with(tmp_path, far_apart))) == 999


@pytest.mark.parametrize("damage", ["cut file", "cut sheet", "entities", "lost sheet"])
def test_a_damaged_workbook_is_refused_rather_than_read_in_part(tmp_path, damage):
    members = xlsx_members({"a": ROWS})
    text = members.pop(SHEET)
    changed = {"cut sheet": text[:-40], "entities": '<!DOCTYPE w [<!ENTITY a "b">]>' + text, "cut file": text}
    path = write_archive(tmp_path / "book.xlsx", {**members, SHEET: changed[damage]} if damage in changed else members)
    if damage == "cut file":
        path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(InputError, match="damaged"):
        read_table(path)


def test_other_archives_and_broken_old_workbooks_are_named(tmp_path):
    with pytest.raises(InputError, match="an archive but not a spreadsheet"):
        read_table(write_archive(tmp_path / "data.zip", {"a.csv": "1,2"}))
    (tmp_path / "old.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
    with pytest.raises(InputError, match=r"old\.xls cannot be read"):
        read_table(tmp_path / "old.xls")


def test_an_old_workbooks_formula_gives_its_saved_value_or_an_error(tmp_path):
    rows = [["x", "g"], [1, (2.5,)], [2, 4]]
    assert read_table(write_xls(tmp_path / "a.xls", {"a": rows})).numbers(1).tolist() == [2.5, 4]
    with pytest.raises(InputError, match=r"row 4: '=formula with no value; save as \.xlsx'"):
        read_table(write_xls(tmp_path / "b.xls", {"a": [*rows, [3, ()]]})).numbers(1)


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_a_hidden_sheet_is_read_only_by_name(tmp_path, kind):
    sheets, path = {"old": [["x", "g"], [1, 2]], "new": [["x", "g"], [1, 3]]}, tmp_path / f"book.{kind}"
    if kind == "xls":
        write_xls(path, sheets, hidden=["old"])
    else:
        style = '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>'
        mark = 'name="old" state="hidden"' if kind == "xlsx" else 'name="old" table:style-name="h"'
        members = (xlsx_members if kind == "xlsx" else ods_members)(sheets)
        marked = {name: text.replace('name="old"', mark) for name, text in members.items()}
        write_archive(
            path, {name: text.replace("<office:body>", style + "<office:body>") for name, text in marked.items()}
        )
    assert [table.sheet for table in read_tables(path)] == ["new"]
    assert read_table(path, sheet="old").numbers(1).tolist() == [2]
