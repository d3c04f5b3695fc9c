"""Units that a title or a note states, and words there that only look like units."""

import pytest

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.base.units import Quantity
from fieldsift.core.io.tables import read_table, read_tables

FOOT = 0.3048
BODY = "1,1,1,1\n2,2,2,2\n3,3,3,3\n4,4,4,4\n"


@pytest.fixture
def sizes(tmp_path):
    """The metres in each column's unit, for each table, and the warnings."""

    def read(text):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        warnings = []
        tables = read_tables(tmp_path / "t.csv", monitor=Monitor(warn=warnings.append))
        found = [[table.measured(n, Quantity.LENGTH)[0] for n in range(table.width)] for table in tables]
        return found, "".join(warnings)

    return read


@pytest.mark.parametrize(
    "title",
    [
        "Units,ft",
        "ft,Units",
        "Distances,in,feet",
        "Distances\tin\tfeet",
        "feet,in,Distances",
        "Array:,Schlumberger,Units:,feet",
        "Array:,Schlumberger,Spacing in feet",
        "May,Date,ft,Units",
        "Distances (in feet)",
        "All distances are given in feet from the baseline",
        "Spacing in feet (1 ft = 0.3048 m)",
        "Distances and elevations in feet",
        "Distances in feet; well depth in m",
        "Sondeo 4 (distancias en pies)",
        "Abstände in Fuß",
        "单位\uff1a英尺",
        "Birimler: ft",
        "VES 3 - feet",
    ],
)
def test_a_title_gives_all_lengths_their_unit(sizes, title):
    assert sizes(f"{title}\nOffset,X,Y,Elev\n{BODY}") == ([[FOOT] * 4], "")


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("X and Y in feet, gravity in mGal", [1, FOOT, FOOT, 1]),
        ("# x, y in km", [1, 1000, 1000, 1]),
        ("Horizontal units: feet\nVertical units: meters", [FOOT, FOOT, FOOT, 1]),
        ("ft,Elevation", [1, 1, 1, FOOT]),
        ("Elevation measured in feet", [1, 1, 1, FOOT]),
    ],
)
def test_a_title_gives_some_lengths_their_unit(sizes, title, expected):
    assert sizes(f"{title}\nOffset,X,Y,Elev\n{BODY}") == ([expected], "")


@pytest.mark.parametrize(
    ("title", "is_doubtful"),
    [
        ("Sounding 3 at Eight Mile", False),
        ("Sounding 4, Lansing MI", False),
        ("Measurements in Mile End", False),
        ("Electrode depth in inches", False),
        ("Water level,ft,30", False),
        ("Location: km 12", False),
        ("Operator: CM", True),
        ("Operator: Miles", True),
        ("Location: yard", True),
        ("Data in feet", True),
    ],
)
def test_other_words_change_no_length(sizes, title, is_doubtful):
    found, warnings = sizes(f"{title}\nOffset,X,Y,Elev\n{BODY}")
    assert found == [[1] * 4]
    assert ("is not used" in warnings) == is_doubtful


def test_a_unit_holds_until_it_is_restated(sizes):
    titles = ("Distances in feet", "Elevation in metres", "Spacing in km")
    found, _ = sizes("".join(f"{title}\nOffset,X,Y,Elev\n{BODY}" for title in titles))
    assert found == [[FOOT] * 4, [FOOT, FOOT, FOOT, 1], [1000, 1000, 1000, 1]]


def test_a_note_adds_to_the_title(sizes):
    assert sizes(f"Field in nT\nOffset,X,Y,Elev\n{BODY}Distances in feet\n")[0] == [[FOOT] * 4]


def test_blocks_in_different_units_are_not_joined(tmp_path):
    (tmp_path / "t.csv").write_text("".join(f"Distances in {unit}\na,b,c,d\n{BODY}" for unit in ("feet", "metres")))
    with pytest.raises(InputError, match="row 9: a second table with other units"):
        read_table(tmp_path / "t.csv")
