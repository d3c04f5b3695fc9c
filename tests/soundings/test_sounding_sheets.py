import math

import numpy as np
import pytest

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.base.resistivity.arrays import ArrayKind
from fieldsift.core.base.resistivity.sounding import Station
from fieldsift.core.io.soundings.reading import Reading, read_soundings
from fieldsift.core.io.soundings.roles import parse_named_columns

HALF_AB, HALF_MN = [3, 6, 12, 12, 24, 48], [1, 1, 1, 4, 4, 4]
FIRST, SECOND = [100, 80, 50, 52, 70, 120], [30, 35, 45, 44, 60, 90]


def rows(template, values=FIRST, **constants):
    """A line for each reading. The current is 20 mA."""
    lines = ""
    for n, (ab2, mn2, rho, other) in enumerate(zip(HALF_AB, HALF_MN, values, SECOND), 1):
        k = math.pi * (ab2**2 - mn2**2) / (2 * mn2)
        derived = {"ab": 2 * ab2, "mn": 2 * mn2, "r": rho / k, "v": 20 * rho / k, "volts": 0.02 * rho / k}
        derived |= {"v2": 20 * other / k, "ab_ft": ab2 / 0.3048, "mn_ft": mn2 / 0.3048, "k_ft": k / 0.3048}
        changes = mn2 if n in (1, 4) else ""
        lines += template.format(
            n=n, ab2=ab2, mn2=mn2, rho=rho, other=other, k=k, changes=changes, **derived, **constants
        )
        lines += "\n"
    return lines


PLAIN, HEAD = "{ab2},{mn2},{rho}", "AB/2,MN/2,rho\n"


@pytest.fixture
def read(tmp_path):
    def read_text(text, kind=None, columns="", encoding="utf-8"):
        (tmp_path / "site.csv").write_text(text, encoding=encoding)
        read_text.log, read_text.warnings = [], []
        monitor = Monitor(read_text.log.append, read_text.warnings.append)
        return read_soundings(tmp_path / "site.csv", Reading(kind, named=parse_named_columns(columns)), monitor)

    return read_text


def assert_is(sounding, values):
    assert sounding.spread.kind is ArrayKind.SCHLUMBERGER
    np.testing.assert_allclose(sounding.spread.spacings, HALF_AB)
    np.testing.assert_allclose(sounding.spread.spacings * sounding.spread.ratios, HALF_MN)
    np.testing.assert_allclose(sounding.observed, values)


@pytest.mark.parametrize(
    ("header", "template"),
    [
        ("ab2,mn2,rhoa", PLAIN),
        ("AB/2 [m],MN/2 [m],ρa [Ω·m]", PLAIN),
        ("AB_2_m,MN_2_m,App_Res_ohm_m", PLAIN),
        ("OA,OM,Résistivité apparente", PLAIN),
        ("AB/2,MN/2,Resistividad aparente (ohm-m)\n(m),(m),", PLAIN),
        ("Electrode spacing (AB/2),Potential (MN/2),Apparent Resistivity", PLAIN),
        ("(AB/2)/m,(MN/2)/m,ρs/Ω·m", PLAIN),
        ("供电极距AB/2,测量极距MN/2,视电阻率", PLAIN),
        ("AB/2 (m) MN/2 (m) App. Res. (Ohm m)", "{ab2} {mn2} {rho}"),
        ("Current electrode spacing AB/2  MN/2  Rho a", "{ab2} {mn2} {rho}"),
        ("No.,AB,MN,Rho,Remarks", "{n},{ab},{mn},{rho},dry"),
        ("#,AB/2,MN/2,R (Ω),ρa (Ω*m)", "{n},{ab2},{mn2},{r},{rho}"),
        ("Station,AB/2,MN,Ro", "{n},{ab2},{mn},{rho}"),
        ("Ra,MN/2,AB/2", "{rho},{changes},{ab2}"),
        ("AB/2,MN/2,I,V", "{ab2},{mn2},20,{v}"),
        ("AB/2,MN/2,ΔV (V),I (mA)", "{ab2},{mn2},{volts},20"),
        ("AB/2,MN/2,mV,mA,Rho", "{ab2},{mn2},{v},20,"),
        ("AB/2,MN/2,U/mV,I/A", "{ab2},{mn2},-{v},-0.02"),
        ("AB/2,MN/2,R (ohm)", "{ab2},{mn2},{r}"),
        ("AB/2,MN/2,K,Res (ohm),Res (ohm m)", "{ab2},{mn2},{k},{r},{rho}"),
        ("AB/2 (ft),MN/2 (ft),K,V/I", "{ab_ft},{mn_ft},{k_ft},{r}"),
        ("AB/2,MN/2,rho_obs", PLAIN),
    ],
)
def test_the_usual_columns(read, header, template):
    (sounding,) = read(header + "\n" + rows(template))
    assert_is(sounding, FIRST)
    assert (sounding.name, read.warnings) == ("site", [])


SHEETS = {
    "shared spacings": "AB/2,MN/2,S1,S2\n" + rows(PLAIN + ",{other}"),
    "names over the columns": ",,S1,S2\nAB/2,MN/2,rho,rho\n" + rows(PLAIN + ",{other}"),
    "names under a merged heading": "AB/2,MN/2,Resistivity,\n,,S1,S2\n" + rows(PLAIN + ",{other}"),
    "side by side": "S1,,,,S2,,\nAB/2,MN/2,rho,,AB/2,MN/2,rho\n" + rows(PLAIN + ",,{ab2},{mn2},{other}"),
    "named in their headings": "AB/2,MN/2,S1,AB/2,MN/2,S2\n" + rows(PLAIN + ",{ab2},{mn2},{other}"),
    "pairs of V and I": ",,S1,,S2,\nAB/2,MN/2,V,I,V,I\n" + rows("{ab2},{mn2},{v},20,{v2},20"),
    "stacked with headers": f"Survey\nSounding: S1\n{HEAD}{rows(PLAIN)}\nSounding: S2\n{HEAD}{rows(PLAIN, SECOND)}",
    "stacked under one header": f"{HEAD}S1\n{rows(PLAIN)}S2\n{rows(PLAIN, SECOND)}",
    "a column of names": "Site," + HEAD + rows("S1," + PLAIN) + rows("S2," + PLAIN, SECOND),
    "names on first rows": f"VES,{HEAD}S1{rows(',' + PLAIN)}S2{rows(',' + PLAIN, SECOND)}",
    "names and no header": rows("S1," + PLAIN) + rows("S2," + PLAIN, SECOND),
}


@pytest.mark.parametrize("layout", SHEETS)
def test_two_soundings_in_one_sheet(read, layout):
    first, second = read(SHEETS[layout])
    assert_is(first, FIRST)
    assert_is(second, SECOND)
    assert (first.name, second.name) == ("S1", "S2")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (HEAD + rows(PLAIN) + "\n" + rows(PLAIN, SECOND), ["site (1)", "site (2)"]),
        ("AB/2,MN/2,1,2\n" + rows(PLAIN + ",{other}"), ["1", "2"]),
        ("AB/2,MN/2,V1,V2\n" + rows(PLAIN + ",{other}"), ["V1", "V2"]),
        ("AB/2,MN/2,Rho 1,Rho 2\n" + rows(PLAIN + ",{other}"), ["Rho 1", "Rho 2"]),
        (f"VES 1\n{rows(PLAIN)}VES 2\n{rows(PLAIN, SECOND)}".replace(",", " "), ["VES 1", "VES 2"]),
        (f"VES,1\n{HEAD}{rows(PLAIN)}VES,2\n{HEAD}{rows(PLAIN, SECOND)}", ["VES 1", "VES 2"]),
        ("x,y," + HEAD + rows("0,5," + PLAIN) + rows("9,5," + PLAIN, SECOND), ["site (1)", "site (2)"]),
    ],
)
def test_soundings_with_other_names_or_none(read, text, names):
    soundings = read(text)
    assert [sounding.name for sounding in soundings] == names
    assert_is(soundings[1], SECOND)


@pytest.mark.parametrize("interruption", ["MN changed\n", HEAD, "\n,,\n", "Page 2\n" + HEAD])
def test_a_note_does_not_cut_a_sounding_in_two(read, interruption):
    lines = rows(PLAIN).splitlines(keepends=True)
    (sounding,) = read("".join([HEAD, *lines[:3], interruption, *lines[3:]]))
    assert_is(sounding, FIRST)


@pytest.mark.parametrize("order", [[5, 4, 3, 2, 1, 0], [3, 0, 5, 1, 4, 2], [3, 4, 5, 0, 1, 2]])
def test_rows_in_any_order_are_one_sounding(read, order):
    (sounding,) = read(HEAD + "".join(np.array(rows(PLAIN).splitlines(keepends=True))[order]))
    np.testing.assert_array_equal(sounding.observed, np.array(FIRST)[order])


def test_soundings_of_unequal_length_keep_their_own_rows(read):
    first, second = read("AB/2,S1,S2\n1,10,11\n2,,21\n4,40,41\n8,80,\n")
    assert (first.rows, first.spread.spacings.tolist(), second.rows) == ((2, 4, 5), [1, 4, 8], (2, 3, 4))


@pytest.mark.parametrize(
    "text",
    [
        "Easting,Northing,Elev," + HEAD + rows("500100.5,1050000,310," + PLAIN),
        "E,N,Z," + HEAD + rows("500100.5,1050000,310," + PLAIN),
        "X: 500100.5  Y: 1050000  Elevation (m): 310\n" + HEAD + rows(PLAIN),
        "Form 3\nAzimuth,45\nGPS East,0500100.5,GPS North,1050000\nZ,310\nNote," + HEAD + rows("dry," + PLAIN),
        "X,500100.5\nY,1050000\nAltitude,310\n" + HEAD + rows(PLAIN),
        "Easting:,500100.5,Northing:,1050000,Z:,310\n" + HEAD + rows(PLAIN),
        "AB/2,MN/2,S1,S2\nX,,500100.5,7\nY,,1050000,8\nZ,,310,9\n" + rows(PLAIN + ",{other}"),
        "X,,500100.5,7\nY,,1050000,8\nZ,,310,9\nAB/2,MN/2,S1,S2\n" + rows(PLAIN + ",{other}"),
    ],
)
def test_coordinates_in_columns_or_titles(read, text):
    sounding = read(text)[0]
    assert sounding.station == Station(500100.5, 1050000, 310)
    assert_is(sounding, FIRST)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("a (m),rho\n2,50\n4,60\n", None),
        ("AB/2,MN/2,rho\n3,1,50\n6,2,60\n", None),
        ("AB/2,a,rho\n3,2,50\n6,4,60\n", None),
        (f"a,R\n2,{50 / (4 * math.pi)}\n4,{60 / (8 * math.pi)}\n", None),
        ("AB/2,rho\n3,50\n6,60\n", ArrayKind.WENNER),
        ("Spacing,rho\n2,50\n4,60\n", ArrayKind.WENNER),
        ("2 50\n4 60\n", ArrayKind.WENNER),
    ],
)
def test_wenner_by_a_or_by_half_spreads(read, text, kind):
    (sounding,) = read(text, kind)
    assert (sounding.spread.kind, sounding.spread.spacings.tolist()) == (ArrayKind.WENNER, [2, 4])
    np.testing.assert_allclose(sounding.observed, [50, 60])


def test_dipole_dipole_by_a_and_n(read):
    (sounding,) = read("a,n,R\n5,1,2\n5,3,1\n")
    assert (sounding.spread.kind, sounding.spread.spacings.tolist()) == (ArrayKind.AXIAL, [10, 20])
    np.testing.assert_allclose(sounding.observed, [2 * math.pi * 5 * 1 * 2 * 3, math.pi * 5 * 3 * 4 * 5])


@pytest.mark.parametrize(
    ("heading", "cell"), [("Error (%)", "5"), ("err", "0.05"), ("Std", "5"), ("err", "5%"), ("Error (ohm m)", "2")]
)
def test_errors_in_any_unit(read, heading, cell):
    np.testing.assert_allclose(read(f"AB/2,rho,{heading}\n1,40,{cell}\n2,40,\n")[0].errors, [0.05, math.nan])


def test_the_user_names_columns_and_the_log_says_how_each_was_read(read):
    assert_is(read(rows("{n},{ab2},{mn2},20,{v}"), columns="ab2 = 2; MN/2 = 3; i = 4, v = 5")[0], FIRST)
    (sounding,) = read("Dist,AB/2,MN/2,rho,Lecture\n" + rows("{ab2},1,{mn2},1,{rho}"), columns="ab2=dist; rho=Lecture")
    assert_is(sounding, FIRST)
    assert "site.csv, column 2 'AB/2': not used." in read.log
    assert "site.csv, column 5 'Lecture': apparent resistivity, taken to be in ohm m." in read.log


def test_a_reading_that_disagrees_with_k_v_i_gets_a_warning_but_rounding_does_not(read):
    (sounding,) = read(
        "AB/2,MN/2,K,V,I,rho\n3,1,12.57,800,100.0,100.5\n5,1,37.7,0.3,100,0.1\n7,1,75.4,100.0,100.0,57.4\n"
    )
    assert read.warnings == ["site.csv, row 4: site reads 57.4 ohm m, but K V/I gives 75.4. The sheet's value is used."]
    assert sounding.observed[2] == 57.4
    read("AB/2,MN,K,R\n3,1,12.57,8\n")
    assert "row 2: site has K = 12.57 m, but its spacings give 27.4" in read.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "3,1,10\n\n6,1,-20\n", "row 4: the apparent resistivity in column 3 'rho' is -20"),
        (HEAD + "3,1,10\n6,1,0\n", "row 3: .* zero or negative"),
        ("AB/2,MN/2,V,I\n3,1,-5,10\n", "row 2: the apparent resistivity, K V/I, is -6.28"),
        ("AB/2,MN/2,V,I\n3,1,5,0\n", "row 2: .* current is empty or 0"),
        (HEAD + "3,1,10\n5,5,20\n", "row 3: MN must be less than AB"),
        (HEAD + "3,1,10\n,1,20\n", "row 3: there is a reading, but column 1 'AB/2' is empty"),
        (HEAD + "3,1,10\n-6,1,20\n", "row 3: the spacing .* must be positive"),
        (HEAD + "3,1,1e300\n", "row 2: .* outside"),
        (rows("{ab2},{mn2},20,{v}"), "row 1: with no header, it is ambiguous"),
        (rows("{ab2},{rho},{other}"), "row 1: with no header, it is ambiguous"),
        ("Spacing,rho\n1,2\n", "could be AB/2, Wenner's a"),
        ("AB/2,a,rho\n10,1,2\n", "row 2: AB/2 is not 1.5 a"),
        ("AB/2,MN/2,MN/2,rho\n3,1,2,9\n", "both column 2 'MN/2' and column 3 'MN/2'"),
        ("AB/2,V,I\n3,1,2\n", "row 2: V and I need a geometric factor"),
        ("AB/2,MN/2,V (V),I\n3,1,2,5\n", "only one of V and I has a unit"),
        ("A,B,M,N,rho\n1,4,2,3,9\n", "positions of A, B, M and N"),
        ("AB/2,MN/2,V,V unit,I\n3,1,5,mV,2\n5,1,5,div,2\n", "column 3 'V' has the unit 'div'"),
        ("foo,bar\n1,2\n", "no column of spacings.*1 'foo', 2 'bar'"),
        ("AB/2,MN/2\n3,1\n", "no column of apparent resistivity"),
        pytest.param("AB/2,rho\n" + "".join(f"{n + 1},5\n" for n in range(1001)), "1,000 readings", id="long"),
        pytest.param("AB/2,rho\n" + "note\n1,2\n" * 5001, "over 5,000 soundings", id="many"),
    ],
)
def test_bad_sheets_are_named_with_the_row_and_the_cause(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)
