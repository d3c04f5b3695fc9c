"""The array that a sheet names is the one fitted. Each sheet is over 5 m of 100 ohm m on 20 ohm m."""

import math

import numpy as np
import pytest
from layered_references import by_quadrature, four_electrodes, transform

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.base.resistivity.arrays import ArrayKind, ElectrodeArray, Spread
from fieldsift.core.base.resistivity.earth import Earth
from fieldsift.core.base.resistivity.sounding import Sounding
from fieldsift.core.io.soundings.reading import Reading, read_soundings
from fieldsift.core.soundings.filters.curves import filter_sounding
from fieldsift.core.soundings.filters.design import FilterSpecification, design_filter
from fieldsift.core.soundings.forward import apparent_resistivity
from fieldsift.core.soundings.inversion.invert import invert

EARTH, FAR = Earth.of([100, 20], [5]), 1e9
N = np.arange(1.0, 13)
S = np.array([1.5, 2, 3, 4.5, 7, 10, 15, 20, 30, 45, 70, 100])
# The places of A, B, M and N.
LAYOUTS = {
    "dd": [(2, 0, 2 + 2 * n, 4 + 2 * n) for n in N],
    "pd": [(0, FAR * 1j, 2 * n, 2 + 2 * n) for n in N],
    "ws": [(0, 4 * n + 2, 2 * n, 2 + 2 * n) for n in N],
    "level": [(0, 6 * n, 2 * n, 4 * n) for n in N],
    "wenner": [(0, 3 * a, a, 2 * a) for a in S],
    "beta": [(a, 0, 2 * a, 3 * a) for a in S],
    "pp": [(0, -FAR, a, FAR) for a in S],
    "ao": [(0, FAR * 1j, s - 0.5, s + 0.5) for s in S],
    "am": [(0, FAR * 1j, s, s + 1) for s in S],
    "ab": [(-s, s, -0.5, 0.5) for s in S],
}


def readings(layouts):
    rho = four_electrodes(100, 20, np.array(layouts) / 5)
    k = [2 * math.pi / (1 / abs(m - a) - 1 / abs(n - a) - 1 / abs(m - b) + 1 / abs(n - b)) for a, b, m, n in layouts]
    return {"rho": rho, "k": np.array(k), "r": rho / k, "-v": -100 * rho / k, "-k": -np.array(k), "-rho": -rho}


def rows(layout, cells):
    values = {"n": N, "s": S, "s/2": S / 2, "mn": np.where(S < 15, 0.5, 2), **readings(LAYOUTS[layout])}
    columns = [[f"{v:.7g}" for v in values[cell]] if cell in values else [cell] * 12 for cell in cells.split()]
    return "".join(",".join(row) + "\n" for row in zip(*columns))


@pytest.fixture
def read(tmp_path):
    def read_text(text, kind=None):
        (tmp_path / "site.csv").write_text(text, encoding="utf-8")
        warnings = []
        return read_soundings(tmp_path / "site.csv", Reading(kind), Monitor(warn=warnings.append)), "\n".join(warnings)

    return read_text


def assert_true_earth(sounding, count=12, within=1e-5):
    assert len(sounding) == count
    np.testing.assert_allclose(sounding.observed, apparent_resistivity(EARTH, sounding.spread), rtol=within)


@pytest.mark.parametrize(
    ("head", "layout", "cells"),
    [
        ("Array: pole-dipole\na (m),n,R (ohm)", "pd", "2 n r"),
        ("Sondage pôle-dipôle\na,n,Rho", "pd", "2 n rho"),
        ("Array,PD\na,n,V/I", "pd", "2 n r"),
        ("a,n,Rho,Array", "pd", "2 n rho pole-dipole"),
        ("a,n,Pole-dipole resistivity", "pd", "2 n rho"),
        ("Pole-dipole; a = 2 m\nn,Rho", "pd", "n rho"),
        ("a,n,K,R", "pd", "2 n k r"),
        ("a,n,R,Rho", "ws", "2 n r rho"),
        ("Half-Schlumberger\nAO,MN,R", "ao", "s 1 r"),
        ("Pole-dipole\nAM,MN,R", "am", "s 1 r"),
        ("Array: Wenner-Schlumberger\na (m),n,Rho (ohm m)", "ws", "2 n rho"),
        ("Schlumberger\na,n,R", "ws", "2 n r"),
        ("Wenner-Schlumberger\nAB/2,MN/2,R", "ab", "s 0.5 r"),
        ("Wenner\na,n,R", "level", "2 n r"),
        ("Wenner\nn,a,R", "wenner", "n s r"),
        ("a,MN/2,Spacing,R", "wenner", "s s/2 s r"),
        ("Wenner beta\na,R", "beta", "s r"),
        ("POLE POLE\na,R", "pp", "s r"),
        ("Pole-pole\nAM,Rho", "pp", "s rho"),
        ("Pole-pole\nSpacing,Rho", "pp", "s rho"),
        ("Dipole-dipole\na,n,V (mV),I (mA)", "dd", "2 n -v 100"),
        ("Dipole-dipole\na,n,K,V (mV),I (mA),Rho", "dd", "2 n -k -v 100 rho"),
        ("Dipole-dipole\na,n,Rho", "dd", "2 n -rho"),
    ],
)
def test_the_named_array_is_read_with_no_warning(read, head, layout, cells):
    (sounding,), warnings = read(f"{head}\n{rows(layout, cells)}")
    assert_true_earth(sounding)
    assert not warnings


@pytest.mark.parametrize(
    ("head", "layout", "cells", "warning"),
    [
        ("Sounding 1\nWenner\n12\nData", "wenner", "s rho", "spacing a"),
        ("Pole-pole", "pp", "s rho", "no header"),
        ("Pole-dipole", "pd", "2 n rho", "no header"),
        ("a,n,Rho", "dd", "2 n rho", "names no array"),
        ("Array: Bentley\na,Rho", "wenner", "s rho", "'Bentley' is not understood"),
        ("Beside the dipole-dipole line\nAB/2,MN/2,Rho", "ab", "s 0.5 rho", "names the dipole-dipole array"),
        ("Wenner\nAB/2,K,R", "ab", "s k r", "names the Wenner array"),
        ("AB/2,R,Rho Wenner", "ab", "s r rho", "names the Wenner array"),
        ("AB/2,MN/2,V,I", "ab", "s 0.5 -v 100", "every reading is negative"),
    ],
)
def test_a_guess_is_told(read, head, layout, cells, warning):
    (sounding,), warnings = read(f"{head}\n{rows(layout, cells)}")
    # With no MN in the sheet, the array is read as ideal, which errs by 1 % at the shortest spacing.
    assert_true_earth(sounding, within=0.01 if "Wenner array" in warning else 1e-5)
    assert warning in warnings


@pytest.mark.parametrize(("cells", "is_doubted"), [("s r", True), ("s rho", False)])
def test_res_that_falls_as_a_wenner_resistance_is_doubted(read, cells, is_doubted):
    assert ("falls as a resistance" in read(f"Wenner\na,Res\n{rows('wenner', cells)}")[1]) == is_doubted


@pytest.mark.parametrize(
    ("head", "cells", "cause"),
    [
        ("Square array\na,Rho", "s rho", "square array, which cannot be fitted"),
        ("AB/2,b,Rho Wenner", "s mn rho", "named as Wenner"),
        ("Wenner gamma\na,Rho", "s rho", "Wenner gamma"),
        ("Dipole-dipole\na,Rho", "s rho", "add a column of n"),
        ("Pole-dipole and dipole-dipole\na,n,Rho", "2 n rho", "ambiguous"),
    ],
)
def test_an_array_that_cannot_be_fitted_is_named(read, head, cells, cause):
    with pytest.raises(InputError, match=cause):
        read(f"{head}\n{rows('wenner', cells)}")


def test_a_chosen_array_overrules_the_title_and_says_so(read):
    (sounding,), warnings = read("Dipole-dipole\na,n,R\n" + rows("ws", "2 n r"), ArrayKind.SCHLUMBERGER)
    assert_true_earth(sounding)
    assert "as chosen" in warnings


def test_a_title_serves_the_soundings_below_it_until_another_names_an_array(read):
    parts = [("Pole-dipole survey\nVES 1", "pd"), ("VES 2", "pd"), ("VES 3, dipole-dipole", "dd")]
    soundings, _ = read("".join(f"{title}\na,n,R\n{rows(layout, '2 n r')}\n" for title, layout in parts))
    assert len(soundings) == 3
    for sounding in soundings:
        assert_true_earth(sounding)


@pytest.mark.parametrize(
    "head",
    ["AB/2,Rho MN=1,Rho MN=4", "AB/2,ρa (MN/2 = 0.5 m),ρa (MN/2 = 2 m)", "AB/2,MN 1,MN 4", ",MN=1,MN=4\nAB/2,Rho,Rho"],
)
def test_a_column_for_each_mn_is_one_sounding(read, head):
    short, long = (readings([(-s, s, -half, half) for s in part])["rho"] for half, part in ((0.5, S[:6]), (2, S[4:])))
    table = zip(S, [*short, *[""] * 6], [*[""] * 4, *long])
    (sounding,), _ = read(head + "\n" + "".join(f"{s},{first},{second}\n" for s, first, second in table))
    assert_true_earth(sounding, 14)


@pytest.mark.parametrize("labels", [("AB/2", "MN/2", "Rho"), ("AB/2,m", "MN/2,m", "VES 1,ohm m", "VES 2,ohm m")])
def test_spacings_may_run_across_the_sheet(read, labels):
    columns = zip(*(line.split(",") for line in rows("ab", "s 0.5 rho rho").split()))
    soundings, _ = read("".join(f"{label},{','.join(cells)}\n" for label, cells in zip(labels, columns)))
    assert len(soundings) == len(labels) - 2
    assert_true_earth(soundings[-1])


STEEP = by_quadrature(np.array([2000, 200, 10.0]), np.array([2, 10.0]), S)
HALF_MN = np.repeat([0.4, 2], 6)


@pytest.mark.parametrize(
    ("head", "columns", "warning"),
    [
        ("AB/2,b,Rho", [S, HALF_MN, STEEP], "column 2 'b' could be MN or MN/2"),
        ("AB/2,b (m),VES 1", [S, HALF_MN, STEEP], "could be MN or MN/2"),
        ("a,Site A", [S, STEEP], ""),
        ("a,Z,Value", [S, S / 2, STEEP], "no heading says"),
        ("a,R,Cumulative resistivity", [S, STEEP / (2 * math.pi * S), STEEP.cumsum()], ""),
        ("Electrode spacing (a),a (m),Rho", [S, S, STEEP], ""),
        ("a,AB,P1,R", [S, 3 * S, S / 2, STEEP / (2 * math.pi * S)], ""),
    ],
)
def test_sheets_of_the_first_release_are_read(read, head, columns, warning):
    (sounding,), warnings = read(head + "\n" + "".join(",".join(map(str, row)) + "\n" for row in zip(*columns)))
    np.testing.assert_allclose([sounding.spread.spacings, sounding.observed], [S, STEEP])
    assert warning in warnings


@pytest.mark.parametrize(("top", "bottom"), [(100, 1), (1, 1000)])
def test_pole_arrays_match_the_images(top, bottom):
    a, earth = np.geomspace(0.1, 1000, 9), Earth.of([top, bottom], [1])
    ideal = design_filter(FilterSpecification(ElectrodeArray(), math.log(10) / 10), 90).filter
    for spread, layouts in [
        (Spread.of(ArrayKind.POLE_POLE, a), [(0, -1e14, s, 1e14) for s in a]),
        (Spread.of(ArrayKind.POLE_DIPOLE, a, 0.2), [(0, 1e14j, 0.8 * s, 1.2 * s) for s in a]),
    ]:
        for using in (None, ideal):
            expected = four_electrodes(top, bottom, layouts)
            np.testing.assert_allclose(apparent_resistivity(earth, spread, using), expected, rtol=2e-4)


def test_a_pole_pole_curve_gives_its_transform():
    a = np.geomspace(0.01, 1e4, 61)
    curve = four_electrodes(100, 20, [(0, -1e14, s / 5, 1e14) for s in a])
    found = filter_sounding(Sounding.of(Spread.of(ArrayKind.POLE_POLE, a), curve))[1]
    np.testing.assert_allclose(found, transform([100, 20], [5], 1 / a), rtol=0.01)


def test_a_curve_that_swings_both_ways_is_not_left_at_one_layer():
    spacings = np.geomspace(1.5, 200, 12)
    curve = by_quadrature(np.array([100, 590, 58, 30000.0]), np.array([1.9, 5.2, 36.0]), spacings)
    result = invert(Sounding.of(Spread.of(ArrayKind.IDEAL, spacings), curve))
    assert (len(result.earth), round(result.misfit)) == (4, 0)


def test_a_high_first_reading_does_not_get_a_skin_of_its_own():
    spacings = np.geomspace(1.5, 200, 20)
    curve = by_quadrature(np.array([100, 450, 35, 3000.0]), np.array([1.7, 7, 22.0]), spacings)
    curve[0] *= 1.17
    earth = invert(Sounding.of(Spread.of(ArrayKind.IDEAL, spacings), curve)).earth
    assert len(earth) == 4


def test_a_note_below_the_readings_may_name_the_array(read):
    (sounding,), warnings = read(f"a,Rho\n{rows('pp', 's rho')}\nNote: pole-pole array\n")
    assert_true_earth(sounding)
    assert not warnings


@pytest.mark.parametrize(("name", "is_doubted"), [("site_pole-pole.csv", True), ("wenner_3.csv", False)])
def test_a_files_name_that_suggests_another_array_is_pointed_out(tmp_path, name, is_doubted):
    (tmp_path / name).write_text(f"a,Rho\n{rows('wenner', 's rho')}")
    warnings = []
    assert_true_earth(read_soundings(tmp_path / name, monitor=Monitor(warn=warnings.append))[0])
    assert any("suggests the pole-pole array" in warning for warning in warnings) == is_doubted == bool(warnings)
