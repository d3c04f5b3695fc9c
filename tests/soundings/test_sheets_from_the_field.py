"""Sheets as crews in many countries write them. Each must give the true curve, or ask."""

import math

import numpy as np
import pytest

from fieldsift.core.base.errors import FieldSiftWarning, InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.base.resistivity.arrays import ArrayKind
from fieldsift.core.io.soundings.reading import Reading, read_soundings

HALF_AB = np.array([1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100])
HALF_MN = np.repeat([0.5, 2, 5], [6, 3, 3])
FALLING = np.array([99.64, 99.13, 97.17, 89.27, 77.66, 59.47, 39.19, 28.8, 22.49, 20.66, 20.31, 20.15])
RISING = 30 * (1 + HALF_AB / 4) ** 0.9
STEEP = 5 + 2000 / (1 + HALF_AB / 3) ** 1.6
K = math.pi * (HALF_AB**2 - HALF_MN**2) / (2 * HALF_MN)
R, CURRENT = FALLING / K, np.array([20, 22, 25, 31, 48, 52, 47, 66, 80, 95, 120, 150.0])
NAMES = {
    "n": np.arange(1, 13),
    "ab2": HALF_AB,
    "mn2": HALF_MN,
    "rho": FALLING,
    "up": RISING,
    "steep": STEEP,
    "k": K,
    "r": R,
    "i": CURRENT,
    "v": R * CURRENT,
    "wenner": FALLING / (2 * math.pi * HALF_AB),
}


def rows(cells, separator=","):
    """Each cell is a name above, perhaps times a number, or else text."""
    columns = []
    for cell in cells.split():
        name, _, factor = cell.partition("*")
        values = NAMES[name] * float(factor or 1) if name in NAMES else None
        columns.append([cell.strip("_")] * 12 if values is None else [f"{value:.6g}" for value in values])
    text = "".join(separator.join(row) + "\n" for row in zip(*columns))
    return text.replace(".", ",") if separator == ";" else text


@pytest.fixture
def read(tmp_path):
    def read_text(text, **options):
        (tmp_path / "site.csv").write_text(text, encoding="utf-8")
        warnings = []
        soundings = read_soundings(tmp_path / "site.csv", monitor=Monitor(warn=warnings.append), **options)
        return soundings, "\n".join(warnings)

    return read_text


FEET = "ab2*3.28084 mn2*3.28084"
ONE_SOUNDING = [
    ("АВ/2, м;MN/2, м;K;ΔU, мВ;I, мА;ρк, Ом·м", "ab2 mn2 k v i rho"),
    ("№;AB/2,м;MN,м;ΔU, мкВ;I, мА", "n ab2 mn2*2 v*1000 i"),
    ("AB/2,MN/2,Kuat Arus,Beda Potensial", "ab2 mn2 i v"),
    ("No,AB/2 (m),MN/2 (m),K,Arus (mA),Tegangan (mV)", "n ab2 mn2 k i v"),
    ("AB/2;MN/2;Akım (mA);Gerilim (V)", "ab2 mn2 i v*0.001"),
    ("AB/2;MN/2;Görünür özdirenç (ohm.m)", "ab2 mn2 rho"),
    ("AB/2 (m);MN (m);DV (mV);I (mA);Resistività apparente (Ohm*m)", "ab2 mn2*2 v i rho"),
    ("L/2 [m];MN/2 [m];Spannung [mV];Strom [mA]", "ab2 mn2 v i"),
    ("S/N,AB/2 (L),MN/2 (l),Geometric Factor (K),Resistance (R),Apparent Resistivity (ρa)", "n ab2 mn2 k r rho"),
    ("Sl.No,AB/2 in m,MN/2 in m,K (Geometric factor),R = V/I,ρa = K x R", "n ab2 mn2 k r rho"),
    ("AB/2,MN/2,?a (?m),Resistivity (?m)", "ab2 mn2 _ rho"),
    ("AB/2,MN/2,Resistivity (ohm)", "ab2 mn2 rho"),
    ("AB/2,MN/2,R (mΩ)", "ab2 mn2 r*1000"),
    ("AB/2,MN/2,Rho (kΩ·m)", "ab2 mn2 rho*0.001"),
    ("AB/2,MN/2,Rho (ohm-cm)", "ab2 mn2 rho*100"),
    ("AB/2 (kilometres),MN/2 (kilometres),rho", "ab2*0.001 mn2*0.001 rho"),
    ("AB/2 (yd),MN/2 (yd),rho", "ab2*1.093613 mn2*1.093613 rho"),
    ("AB/2 (pies),MN/2 (pies),rho", f"{FEET} rho"),
    ("AB/2 (ft),MN/2,R", f"{FEET} r"),
    ("AB/2 (ft),MN/2 (ft),K,R", f"{FEET} k r"),
    ("AB/2 (ft),MN/2 (ft),R,Rho", f"{FEET} r rho*3.28084"),
    ("All distances in feet\nAB/2,MN/2,rho", f"{FEET} rho"),
    ("Units: feet,Operator: Kim\nAB/2,MN/2,rho", f"{FEET} rho"),
    ("Units,ohm-m,ft,Elevation,m\nAB/2,MN/2,rho", f"{FEET} rho"),
    ("Units: spacing in ft and rho in ohm-m\nAB/2,MN/2,rho", f"{FEET} rho"),
    ("Units:,ft,Date:,2020-03-02\nAB/2,MN/2,rho", f"{FEET} rho"),
    ("Electrode spacing (ft),,\nAB/2,MN/2,rho", f"{FEET} rho"),
    ("Elevation in feet\nUnit: SAS1000\nSurvey in Mile End\nWater at 30 ft\nAB/2,MN/2,rho", "ab2 mn2 rho"),
    ("Well depth (ft)\nDistance from river in km\nAB/2,MN/2,Rho (Î©m)", "ab2 mn2 rho"),
    ("AB/2,MN/2,rho\nft,ft,ohm-m", f"{FEET} rho"),
    ("AB/2,MN/2,rho,Units", f"{FEET} rho ft"),
    ("AB/2;MN/2;I;Unidad I;V;Unidad V", "ab2 mn2 i mA v*1000 uV"),
    ("AB/2,MN/2,R,Unit", "ab2 mn2 r*1000 mOhm"),
    ("MN/2 (m),AB/2 (m),R1 (ohm),R2 (ohm),R3 (ohm)", "mn2 ab2 r*0.98 r r*1.02"),
    ("AB/2,MN/2,R1,R2", "ab2 mn2 r*0.97 r*1.03"),
    ("AB/2,MN/2,R1,R2,Mean R,K,Rho", "ab2 mn2 r*0.99 r*1.01 r k rho"),
    ("No,AB/2,MN/2,K,I1 (mA),V1 (mV),I2 (mA),V2 (mV)", "n ab2 mn2 k i v*0.99 i*2 v*2.02"),
    ("AB/2,MN/2,Resistance (ohm),,\n,,R1,R2,R3", "ab2 mn2 r*0.98 r r*1.02"),
    ("AB/2,MN/2,K,Reading 1 (ohm),Reading 2 (ohm)", "ab2 mn2 k r*0.99 r*1.01"),
    ("AB/2,MN/2,R forward,R reverse", "ab2 mn2 r*0.99 r*1.01"),
    ("Spacing,ft\nObserver: A\nAB/2,MN/2,V,I", f"{FEET} v i"),
    ("AB/2 ('),MN/2 ('),rho", f"{FEET} rho"),
    ("AB/2,MN/2,I,V+,V-", "ab2 mn2 i v*1.03 v*-0.97"),
    (",,Reading 1,,Reading 2,\nAB/2,MN/2,V,I,V,I", "ab2 mn2 v*0.99 i v*1.01 i"),
    ("L/2 [m];a/2 [m];U [mV];I [mA];rho_s [Ohm*m]", "ab2 mn2 v i rho"),
    ("Half current electrode spacing (m),Half potential electrode spacing (m),R in ohms", "ab2 mn2 r"),
    ("Current electrode spacing AB (m),Potential electrode spacing MN (m),Rho", "ab2*2 mn2*2 rho"),
    ("Half electrode spacing AB,Half electrode spacing MN,Rho", "ab2 mn2 rho"),
    ("AB/2,MN/2,K-Faktor,R", "ab2 mn2 k r"),
    ("AB2Ft,MN2Ft,RhoA", f"{FEET} rho"),
    ("AB/2 values,MN/2 values,Rho", "ab2 mn2 rho"),
    ("AB/2,MN/2,Rho\nin feet,in feet,in ohm-m", f"{FEET} rho"),
    ("Voltage: Volts,Current: mA\nAB/2,MN/2,V,I", "ab2 mn2 v*0.001 i"),
    ("Electrodes: A, B\nAB/2,MN/2,V,I", "ab2 mn2 v i"),
    ("AB/2,MN/2,V,I,Remarks\nm,m,V,mA,soil type", "ab2 mn2 v*0.001 i dry"),
    ("AB/2,MN/2,G-Factor,R", "ab2 mn2 k r"),
    ("Lat,Lon,AB/2,MN/2,Rho", "7°23'12\"S 110°21'E ab2 mn2 rho"),
]


@pytest.mark.parametrize(("header", "cells"), ONE_SOUNDING)
def test_one_sounding(read, header, cells):
    (sounding,), warnings = read(header + "\n" + rows(cells, ";" if ";" in header else ","))
    assert sounding.spread.kind is ArrayKind.SCHLUMBERGER
    np.testing.assert_allclose(sounding.spread.spacings, HALF_AB, rtol=1e-4)
    np.testing.assert_allclose(sounding.spread.spacings * sounding.spread.ratios, HALF_MN, rtol=1e-4)
    np.testing.assert_allclose(sounding.observed, FALLING, rtol=1e-4)
    assert (sounding.name, warnings) == ("site", "")


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Array Type,Wenner\nUnits,ft\n\na,Rho", "ab2*3.28084 rho"),
        ("a_m,a_ft,R_ohm", "ab2 ab2*3.28084 wenner"),
        ("Wenner sounding\nAB/2,Rho", "ab2*1.5 rho"),
        ("Array: Wenner\nProbe spacing (ft),Resistance (ohms)", "ab2*3.28084 wenner"),
        ("a (m),R1 (ohm),R2 (ohm)", "ab2 wenner*0.99 wenner*1.01"),
        ("a,R1,R2", "ab2 wenner*0.99 wenner*1.01"),
    ],
)
def test_wenner(read, header, cells):
    (sounding,), _ = read(header + "\n" + rows(cells))
    assert sounding.spread.kind is ArrayKind.WENNER
    np.testing.assert_allclose([sounding.spread.spacings, sounding.observed], [HALF_AB, FALLING], rtol=1e-4)


@pytest.mark.parametrize(
    "names",
    [
        *("L1,L2,L3", "A,B,C", "North,South,East", "N,E,W", "X,Y,Z", "K,L,M", "R1,R2,R3", "V1,V2,V3", "Kano,Jos,Zaria"),
        *(
            "Site A,Site B,Site C",
            "VES1,A,Station",
            "Line 1,Line 2,Line 3",
            "P1,P2,P3",
            "P,Q,R",
            "V,VI,VII",
            "Calculated resistivity,VES2,VES3",
            "AB1,AB2,AB3",
            "East (ohm m),A (ohm m),B (Ωm)",
        ),
    ],
)
def test_soundings_may_have_any_names(read, names):
    soundings, _ = read(f"AB/2 (m),MN/2 (m),{names}\n" + rows("ab2 mn2 rho up steep"))
    assert [sounding.name for sounding in soundings] == names.split(",")
    np.testing.assert_allclose([sounding.observed for sounding in soundings], [FALLING, RISING, STEEP], rtol=1e-5)
    assert all(sounding.spread.spacings.tolist() == HALF_AB.tolist() for sounding in soundings)


def test_like_curves_are_averaged_only_if_nothing_names_them_apart(read):
    cells = rows("ab2 mn2 rho*0.99 rho*1.01")
    (sounding,), warnings = read("AB/2,MN/2,Rho 1,Rho 2\n" + cells)
    np.testing.assert_allclose(sounding.observed, FALLING, rtol=1e-5)
    assert "are averaged" in warnings
    assert len(read("AB/2,MN/2,Rho 1,Rho 2\n" + cells, columns="rho = 3, 4")[0]) == 2
    assert len(read("AB/2,MN/2,VES1,VES2\n" + cells)[0]) == 2
    assert len(read(",,S1,S2\nAB/2,MN/2,Rho,Rho\n" + cells)[0]) == 2


@pytest.mark.parametrize(
    ("header", "cells", "unused"),
    [
        ("AB/2,MN/2,Res,Rho", "ab2 mn2 r rho", "Res"),
        ("AB/2,MN/2,Reading,Calculated resistivity", "ab2 mn2 r rho", "Reading"),
        ("AB/2,MN/2,Field,Calculated resistivity", "ab2 mn2 rho rho*1.03", "Calculated resistivity"),
        ("a,R,Pa", "ab2 wenner rho", "Pa"),
    ],
)
def test_a_column_that_follows_from_another_is_no_second_sounding(read, header, cells, unused):
    (sounding,), warnings = read(header + "\n" + rows(cells))
    np.testing.assert_allclose(sounding.observed, FALLING, rtol=1e-4)
    assert f"'{unused}' are not used" in warnings


def test_words_that_stand_apart_below_the_readings_are_a_note(read):
    body = "AB/2,MN/2,Rho\n" + rows("ab2 mn2 rho")
    np.testing.assert_allclose(read(body + "\nRecommended drilling depth (m),120\n")[0][0].observed, FALLING)
    with pytest.raises(InputError, match="'15O' in column 1"):
        read(body + "\n15O,5,20\n")


def test_unused_numbers_are_named(read):
    (sounding,), warnings = read("No,AB/2,MN/2,rho_obs,rho_calc,SP,Kano\n" + rows("n ab2 mn2 rho up i steep"))
    np.testing.assert_allclose(sounding.observed, FALLING)
    assert "numbers in column 5 'rho_calc', column 6 'SP', column 7 'Kano' are not used" in warnings


def test_a_model_beside_the_readings_is_no_sounding_and_a_note_below_gives_the_unit(read):
    body = rows(f"{FEET} rho").replace("99.64\n", "99.64,,100,5\n").replace("99.13\n", "99.13,,20,\n")
    (sounding,), warnings = read(f"AB/2,MN/2,Rho,,Resistivity,Thickness\n{body}Note: spacings in feet\n")
    np.testing.assert_allclose([sounding.spread.spacings, sounding.observed], [HALF_AB, FALLING], rtol=1e-5)
    assert "column 5 'Resistivity'" in warnings


def test_a_fresh_fix_does_not_cut_a_sounding_but_a_long_move_is_named(read):
    def sheet(move, *starts):
        lines = rows("ab2 mn2 rho").splitlines()
        places = [f",{start + move * (n >= 6)},20.25\n" for start in starts for n in range(12)]
        return "AB/2,MN/2,Rho,Latitude,Longitude\n" + "".join(map(str.__add__, lines * len(starts), places))

    soundings, warnings = read(sheet(2e-5, 10.5, 10.6))
    assert ([len(sounding) for sounding in soundings], warnings) == ([12, 12], "")
    assert soundings[1].station.point == pytest.approx((20.25, 10.60001))
    assert "position moves by 1.11e+03 m" in read(sheet(0.01, 10.5))[1]


def test_places_are_read_in_their_units(read):
    body = "AB/2,MN/2,Rho\n" + rows("ab2 mn2 rho")
    assert read("Lat: 7.5 S, Long: 12.25 W\n" + body)[0][0].station.point == (-12.25, -7.5)
    assert read("Lat (°S),Lon (°E)," + body[:14] + rows("7.5 12 ab2 mn2 rho"))[0][0].station.point == (12, -7.5)
    both = "Lat,Easting,Northing,Long," + body[:14] + rows("-25 500000 7000000 -70 ab2 mn2 rho")
    assert read(both)[0][0].station.point == (-70, -25)
    feet = "X (ft),Y (ft),Z (ft)," + body[:14] + rows("1000 2000 100 ab2 mn2 rho")
    station = read(feet)[0][0].station
    assert (*station.point, station.elevation) == pytest.approx((304.8, 609.6, 30.48))
    assert read(feet, reading=Reading(map_unit=1200 / 3937))[0][0].station.point == (1000, 2000)


def test_small_deviations_are_percent_and_the_doubt_is_named(read):
    (sounding,), warnings = read("AB/2,MN/2,Rho,Dev.\n" + rows("ab2 mn2 rho 0.2"))
    np.testing.assert_allclose(sounding.errors, 0.002)
    assert "could be fractions or percent" in warnings
    (sounding,), warnings = read("AB/2,MN/2,Rho,Dev. (fraction)\n" + rows("ab2 mn2 rho 0.2"))
    assert (sounding.errors[0], warnings) == (0.2, "")


@pytest.mark.parametrize(
    ("header", "columns"), [("AB/2 Auslage,MN/2,rho", ""), ("AB/2 Auslage,MN/2 Auslage,rho", "ab2 = 1")]
)
def test_a_word_that_need_not_be_a_unit_is_passed_over(read, header, columns):
    (sounding,), warnings = read(header + "\n" + rows("ab2 mn2 rho"), columns=columns)
    np.testing.assert_allclose(sounding.spread.spacings, HALF_AB)
    assert "'Auslage' in column 1" in warnings


def test_a_theoretical_curve_is_no_sounding(read):
    (sounding,), _ = read("AB/2,Field data,Theoretical curve\n" + rows("ab2 rho rho*1.02"))
    np.testing.assert_allclose(sounding.observed, FALLING)


def test_a_dummy_is_no_reading_and_a_notebook_is_warned(tmp_path):
    (tmp_path / "a.csv").write_text("AB/2,MN/2,Rho\n" + rows("ab2 mn2 rho").replace("59.47", "-999.25"))
    with pytest.warns(FieldSiftWarning, match="-999.25"):
        assert len(read_soundings(tmp_path / "a.csv")[0]) == 11


@pytest.mark.parametrize(
    ("header", "cells", "message"),
    [
        ("AB/2 (chains),MN/2,rho", "ab2 mn2 rho", "unit 'chains'"),
        ("AB/2 furlongs,MN/2 furlongs,rho", "ab2 mn2 rho", "unit 'furlongs'.*COLUMNS"),
        ("AB/2 in furlongs,MN/2,rho", "ab2 mn2 rho", "unit 'furlongs'"),
        ("AB/2,MN/2,rho (x1000)", "ab2 mn2 rho", "unit 'x1000'"),
        ("AB/2,MN/2,Okuma 1,Okuma 2", "ab2 mn2 r r*1.01", "unlike a sounding's"),
        ("Units: varas\nAB/2,MN/2,rho", "ab2 mn2 rho", "unit 'varas'"),
        ("AB/2,MN/2,Sigma a (mS/m)", "ab2 mn2 rho", "no column of apparent resistivity|unit"),
        ("AB/2,MN/2,EC (mS/m)", "ab2 mn2 rho", "unit 'ms/m'"),
        ("AB/2,MN/2,Akım,Gerilim", "ab2 mn2 i v", "column 4 'Gerilim' .* unlike a sounding's.*COLUMNS"),
        ("AB/2,b,V,I", "ab2 mn2 v i", "column 2 'b' .* could be MN"),
        ("AB/2,Potential electrodes (m),R", "ab2 mn2 r", "could be MN"),
        ("AB/2,MN/2,Hệ số,Kết quả", "ab2 mn2 k rho", "column 3 .* unlike a sounding's"),
        ("AB/2,MN/2,R", "ab2 mn2 rho", "does not fall as one would"),
        ("AB/2,MN/2,Res", "ab2 mn2 r", "falls as a resistance"),
        ("AB/2,MN/2,V,I", "ab2 mn2 i v", "does not fall as one would"),
        ("AB/2,MN/2,K,R,Rho", "ab2 mn2 k r up", "column 5 'Rho' disagree with K V/I"),
        ("AB/2,rho,a,rho", "ab2 rho ab2*2 up", "both spacings"),
        ("Schlumberger\na,rho", "ab2 rho", "title says Schlumberger"),
        ("AB/2,MN/2,Rho,Lon,Lat", "ab2 mn2 rho -25 130", "not in degrees"),
    ],
)
def test_what_the_numbers_do_not_bear_out_is_asked(read, header, cells, message):
    with pytest.raises(InputError, match=message):
        read(header + "\n" + rows(cells))


@pytest.mark.parametrize("header", ["AB/2,Res,Site A", "Wenner a,Res,Rw"])
def test_a_resistance_headed_res_is_not_taken_for_the_resistivity_beside_it(tmp_path, header):
    spacings = np.array([2, 3, 5, 8, 12, 20, 30, 50])
    rho = 60 + 40 * np.exp(-spacings / 10)
    factors = 2 * math.pi * spacings if "Wenner" in header else math.pi * (spacings**2 - 0.16) / 0.8
    lines = [f"{spacing},{value / factor:.5g},{value:.5g}" for spacing, value, factor in zip(spacings, rho, factors)]
    (tmp_path / "sheet.csv").write_text("\n".join([header, *lines]))
    with pytest.raises(InputError, match="'Res'.* resistance"):
        read_soundings(tmp_path / "sheet.csv")
