"""Profiles as crews in many countries write them. Each must give the true profile, or ask."""

import numpy as np
import pytest

from fieldsift.core.base.errors import FieldSiftWarning, InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.io.profiles.reading import read_profiles

ALONG = 50.0 * np.arange(40)
ANOMALY = np.round(3 * np.exp(-(((ALONG - 900) / 300) ** 2)) + 0.1 * np.sin(ALONG), 3)
NAMES = {
    "n": np.arange(1, 41),
    "d": ALONG,
    "g": ANOMALY,
    "raw": 3000 + ANOMALY - ALONG / 700,
    "other": 2 + np.cos(ALONG / 70),
    "sats": 8 + np.arange(40) % 3,
    "drift": ALONG / 9000,
    "east": 500_000 + 0.6 * ALONG,
    "north": 7_000_000 + 0.8 * ALONG,
    # A degree of the equator is 111,319.49 m.
    "lon": 130 + ALONG / 111_319.49,
}


def rows(cells, separator=","):
    """Each cell is a name above, perhaps times a number, or else text."""
    columns = []
    for cell in cells.split():
        name, _, factor = cell.partition("*")
        columns.append(
            [f"{v:.12g}" for v in NAMES[name] * float(factor or 1)] if name in NAMES else [cell.strip("_")] * 40
        )
    return "".join(separator.join(row) + "\n" for row in zip(*columns))


@pytest.fixture
def read(tmp_path):
    def read_text(header, cells, **options):
        separator = next(mark for mark in ";, " if mark in header.splitlines()[-1])
        (tmp_path / "p.csv").write_text(header + "\n" + rows(cells, separator), encoding="utf-8")
        warnings = []
        (profile,) = read_profiles(tmp_path / "p.csv", monitor=Monitor(warn=warnings.append), **options).values()
        return profile, "\n".join(warnings)

    return read_text


@pytest.mark.parametrize(
    ("header", "cells", "unused"),
    [
        ("Distance (m),Reading,Bouguer_corrected", "d raw g", "Reading"),
        ("Station,Location (m),Total Field (nT)", "n d g", ""),
        ("Location (m),Total Field (nT),Standard Deviation (nT)", "d g other", "Standard Deviation (nT)"),
        ("station,TMI_mean,stdev", "d g other", "stdev"),
        ("Reading,Position,Mag", "n d g", ""),
        ("Punto;Abscisa (m);Cota (m);Anomalía (mGal)", "n d other g", "Cota (m)"),
        ("Пикет;Расстояние, км;ΔT, нТл", "n d*0.001 g", ""),
        ("Titik,Jarak (m),Elevasi,Anomali Bouguer", "n d other g", "Elevasi"),
        ("Nr;Profil (m);Schwere (mGal)", "n d g", ""),
        ("Stn,Feet,Gammas", "n d*3.280839895 g", ""),
        ("Distance (ft),Distance (m),Gravity", "d*3.280839895 d g", "Distance (m)"),
        ("Distance (yd),Gravity", "d*1.093613298 g", ""),
        ("Distance (along line),Gravity", "d g", ""),
        ("# Distances in km, gravity in mGal\nx g", "d*0.001 g", ""),
        ("StationID,DistKm,BouguerMgal", "n d*0.001 g", ""),
        ("Feet from start,Gravity", "d*3.280839895 g", ""),
        ("Distance in feet from BM,Gravity", "d*3.280839895 g", ""),
        ("Dist,Unit,Gravity", "d*0.001 km g", ""),
        ("Distance,Observed (mGal),Drift (mGal),Latitude correction (mGal),CBA", "d raw drift other g", "Drift (mGal)"),
        ("Distance,Mag (nT),Base station (nT)", "d g other", "Base station (nT)"),
        ("Distance,Easting,Northing,TMI", "50 east north g", "Distance"),
        ("Line,X_UTM,Y_UTM,Elev,TMI", "L10 east north other g", "Elev"),
        ("E (km),N (km),Gz", "east*0.001 north*0.001 g", ""),
        ("MGA94_X,MGA94_Y,mag", "east north g", ""),
        ("GPS_Lat,GPS_Long,Mag", "0 lon g", ""),
        ("Distance,Std Bouguer,Elevation,Sats", "d g other sats", "Sats"),
        ("Distance,TMI_sd,TMI", "d other g", "TMI_sd"),
        ("Position,Filtered", "d g", ""),
        ("Metraj,Model", "d g", ""),
        ("Station,Offset,Model", "n d g", ""),
        ("Distance,TMI (nT),RTP (nT)", "d g other", "RTP (nT)"),
        ("Progresiva (m);Gravedad observada (mGal);Bouguer (mGal)", "d raw g", "Gravedad observada (mGal)"),
        ("Jarak (m),Koreksi harian (nT),Anomali (nT)", "d drift g", "Koreksi harian (nT)"),
        ("Latitud;Longitud;Altura;Valor", "0 lon other g", "Altura"),
    ],
)
def test_the_right_columns_in_metres(read, header, cells, unused):
    profile, warnings = read(header, cells)
    np.testing.assert_allclose(profile.distance, ALONG, atol=0.01)
    np.testing.assert_array_equal(profile.value, ANOMALY)
    assert f"'{unused}'" in warnings if unused else "not used" not in warnings


@pytest.mark.parametrize(
    ("header", "cells", "message"),
    [
        ("Distance (chains),Gravity", "d g", "unit 'chains'.*DISTANCE_UNIT"),
        ("Station,Metraj,TMI", "n d g", "column 1 'Station' or column 2 'Metraj'.*DISTANCE"),
        ("Distance,Free air anomaly,Bouguer anomaly", "d other g", "several columns.*VALUE"),
        ("Distance,Line 1,Line 2", "d other g", "several columns.*VALUE"),
        ("Distance,Mag,Mag_corr", "d raw g", "several columns.*VALUE"),
        ("Lon,Lat,Mag", "0 lon g", "not swapped.*X and Y"),
        ("Distance,Observed,Bouguer", "d raw =B2-3000", "'=B2-3000' in column 3 'Bouguer' is not a number"),
    ],
)
def test_what_stays_doubtful_is_asked(read, header, cells, message):
    with pytest.raises(InputError, match=message):
        read(header, cells)


def test_repeated_columns_are_averaged_if_they_agree(read):
    profile, warnings = read("Distance,Reading 1,Reading 2", "d g*0.98 g*1.02")
    np.testing.assert_allclose(profile.value, ANOMALY)
    assert "are averaged" in warnings
    with pytest.raises(InputError, match="several columns"):
        read("Distance,Mag1,Mag2", "d g other")


def test_the_user_settles_it(read):
    profile, warnings = read("Distance (chains),a,b", "d other g", value="b", distance_unit="km")
    assert (profile.distance[1], profile.value[0], warnings) == (50_000, ANOMALY[0], "")


def test_a_notebook_gets_each_line_and_the_warnings(tmp_path):
    text = "Line,Distance,Mag\n" + rows("A d g") + rows("B d other").replace("B,0,3\n", "B,0,-32768\n")
    (tmp_path / "p.csv").write_text(text)
    with pytest.warns(FieldSiftWarning) as caught:
        profiles = read_profiles(tmp_path / "p.csv")
    assert "-32768" in str(caught[0].message)
    assert {name: int(profile.usable.sum()) for name, profile in profiles.items()} == {"A": 40, "B": 39}


@pytest.mark.parametrize(
    ("title", "level", "mark", "is_gap"),
    [
        ("# missing value = -88.88", 0, -88.88, True),
        ("# no data at 2 stations", 0, 2, False),
        ("Total field", 50_000, 0, True),
        ("Bouguer anomaly", 20, 0, False),
    ],
)
def test_a_stated_dummy_and_a_total_field_of_zero_are_gaps(tmp_path, title, level, mark, is_gap):
    values = np.where(ALONG == 300, mark, level + ANOMALY)
    (tmp_path / "p.csv").write_text(f"{title}\nDistance,Value\n" + "".join(map("{},{}\n".format, ALONG, values)))
    warnings = []
    profile = read_profiles(tmp_path / "p.csv", monitor=Monitor(warn=warnings.append))["p"]
    np.testing.assert_array_equal(profile.value, np.where((ALONG == 300) & is_gap, np.nan, values))
    assert ("mark gaps" in "".join(warnings)) == is_gap
