"""Damaged files must give a table of finite numbers or an `InputError`, and nothing else."""

import re

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from workbook_writer import ods_members, write_archive, xlsx_members

from fieldsift.core.base.errors import InputError
from fieldsift.core.io.soundings.reading import read_soundings
from fieldsift.core.io.tables.reading import read_table

TEXTS = [
    "VES 1\nAB/2,MN/2,K,V (mV),I (mA),rho,err\n3,1,12.57,80,10,100.5,3\n6,1,55,20,10,110,3\n9,1,125.7,9,10,113,3\n",
    "A;;B;\nX: 5;Y: 3;X;7\nAB/2;rho;AB/2;rho\n1;2,5;1;3\n2;3;2;4\n4;5;4;6\n8;5;8;7\n",
    "# a n R\nStation 1\n1  1  30\n1  2  20\n1  3  10\nStation 2\n1  1  30\n1  2  20\n",
]
PIECES = [
    *',;\t \n"#-0%=:/(\0²٣\x85',
    "",
    "1e308",
    "1e-320",
    "1e999",
    "nan",
    "{0}",
    "1,234",
    "5 m",
    "AB/2",
    "MN",
    "a",
    "n",
]
VALUES = ["", "-1", "0", "99999999999999", "XFD1048576", "1e999", "nan", "<", "s", "../x"]
ROWS = [["AB/2", "rho"], [1, 10], [2, 20.5], [3, 30]]


def check(path):
    try:
        table = read_table(path)
        columns = [table.numbers(column) for column in table.numeric_columns()]
        assert all(len(values) == len(table) and not np.isinf(values).any() for values in columns)
        assert all(np.isfinite(sounding.observed).all() for sounding in read_soundings(path))
    except InputError as error:
        message = str(error)
    else:
        return
    assert path.stem in message


@settings(max_examples=150)
@given(st.sampled_from(TEXTS), st.lists(st.tuples(st.integers(0, 99), st.sampled_from(PIECES)), max_size=4))
def test_damaged_text(tmp_path_factory, text, changes):
    pieces = re.split(r"([,; \n])", text)
    for place, piece in changes:
        pieces[place % len(pieces)] = piece
    path = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    path.write_bytes("".join(pieces).encode())
    check(path)


@settings(max_examples=100)
@given(st.sampled_from([xlsx_members, ods_members]), st.integers(0, 3), st.integers(0, 40), st.sampled_from(VALUES))
def test_damaged_workbook_parts(tmp_path_factory, build, member, place, value):
    members = build({"a": ROWS})
    name = list(members)[-1 - member % (len(members) - 1)]
    found = list(re.finditer(r'"[^"]*"|>[^<]+<', members[name]))
    start, end = found[place % len(found)].span()
    members[name] = members[name][: start + 1] + value + members[name][end - 1 :]
    check(write_archive(tmp_path_factory.getbasetemp() / "fuzzed.xlsx", members))


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(4, 5000), st.integers(0, 255)), min_size=1, max_size=3))
def test_damaged_archive_bytes(tmp_path_factory, changes):
    path = write_archive(tmp_path_factory.getbasetemp() / "fuzzed.xlsx", xlsx_members({"a": ROWS}))
    content = bytearray(path.read_bytes())
    for place, byte in changes:
        content[place % len(content)] = byte
    path.write_bytes(content)
    check(path)
