"""Each instrument's layout, and tables as crews type them. The files are written here, by the layouts' rules."""

import lzma
import re
from contextlib import suppress
from datetime import datetime, timezone

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reductions.field_scenes import listening

from fieldsift import core
from fieldsift.core import InputError


def moment(text):
    return datetime.fromisoformat(text).replace(tzinfo=timezone.utc).timestamp()


@pytest.fixture
def read(tmp_path):
    def through(call, content, **options):
        path = tmp_path / "given.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        monitor, warnings = listening()
        result = call(path, monitor=monitor, **options)
        through.warnings = " ".join(warnings)
        return result

    return through


CG5 = """
/\tCG-5 SURVEY
/\tInstrument S/N:\t77
/\tDate:          \t2021/ 3/ 9
/\tLONG:        \t70.5000000 W
/\tLAT:         \t33.4000000 S
/\tGMT DIFF.:   \t4.0
"""
CG5_ROW = "{} 12.5 {} 0.012 -1.1 0.2 0.59 0.042 60 0 {} {} 0.0000 {}\r\n"
CG6 = (
    "/\t\tCG-6 Survey\n/\t\tInstrument Serial Number:\t000000042\n"
    "/Station\tDate\tTime\tCorrGrav\tLine\tStdDev\tTideCorr\tInstrHeight\tLatUser\tLonUser\tLatGPS\tLonGPS\t"
    "Corrections[drift-temp-na-tide-tilt]\n"
    "Old mill\t2023-01-05\t23:59:30\t4001.25\t050\t0.02\t-0.07\t0.299\t10.5\t20.5\t--\t--\t01011\n"
    "7\t2023-01-06\t00:20:00\t4002.50\t050\t0.02\t-0.06\t0.499\t10.5\t20.5\t11.5\t21.5\t01001\n"
)
BURRIS = "a1 me B9 2018/02/03 10:00:05 2500.5 2500 0.5 -0.03 0 0 0 0 900 35.1 -106.6\n"
NEWER_BURRIS = "Station ID,Observer ID,Serial Number,Date,Time,ObsG,Dial\n" + BURRIS.replace(" ", ",").replace(
    "\n", ",96,0.0032,120,A long time.\n"
)
G858 = """99 0 0
3    1.000    0.000 10:00:30.00 05/14/23     0     1     1   5
0   50004.0  50104.0 10:00:25.00 05/14/23   0
3    1.000   10.000 10:00:20.00 05/14/23     1     1     0  36
0   50003.0  50103.0 10:00:15.00 05/14/23   0
3    0.000   10.000 10:00:10.00 05/14/23     0     0     1   5
0   50002.0  50102.0 10:00:02.50 05/14/23   0
3    0.000    0.000 10:00:00.00 05/14/23     1     0     0  36
"""
GSM_HEAD = "/Gem Systems GSM-19W 123 v7.0 4 V 2011 M\n/ID 1 file 02survey.wg  30VIII21\n"
MAGARROW = """Counter,Date,Time,Latitude,Longitude,Mag, MagValid,CompassX, Altitude,GgaSentence
1,2020/09/28,13:37:53.000,56.5,24.25,51000.5, 1,, 8.5,"$GNGGA,133753.000,5651.7,N,,*7E"
2,2020/09/28,13:37:53.001,56.5,24.25,12.0, 0, 20440,,
"""
MAGDRONE = """flight_MD-R3
Date: 23.10.2020
SampleFrequence: 200 [Hz]

Timestamp [ms]; B1x [nT]; B1y [nT]; B1z [nT]; B2x [nT]; B2y [nT]; B2z [nT]; Latitude [Decimal Degrees]; \
Longitude [Decimal Degrees]; Altitude [m]; GPSTime; GPSDate; GPSTime [hh:mm:ss.sss];
0;30000;0;40000;0;24000;32000;56.0;24.0;7.0;101036.0;2020/10/23;10:10:36.000;
50;30000;0;40000;0;24000;32000;0;0;0;0;2020/10/23;10:10:36.050;
200;30000;0;40000;0;24000;32000;56.004;24.0;9.0;101036.2;2020/10/23;10:10:36.200;
"""
IAGA = """ Format                 IAGA-2002                                    |
DATE       TIME         DOY     ABCX      ABCY      ABCZ      ABC{}   |
2014-11-01 00:00:00.000 305     18000.00  24000.00  40000.00  {}
2014-11-01 00:01:00.000 305     99999.00  24000.00  40000.00  99999.00
"""


def test_a_cg5_with_lines_and_stations_and_no_dates(read):
    rows = CG5_ROW.format("3.0000000 120.0000000", 4000.125, "23:50:00", 7002.9915, "")
    rows += CG5_ROW.format("# 3.0000000 130.0000000", 1.0, "23:55:00", 7002.995, "")
    rows += CG5_ROW.format("3.0000000 12.5000000", 4001.0, "08:00:00", 7005.3328, "") + "3.0 140.0 12.5 40"
    readings = read(core.read_gravimeter, CG5 + "Line\t3.000N\n" + rows)
    assert (list(readings.station), list(readings.line), readings.meter[0]) == (["120", "12.5"], ["3", "3"], "CG-5 77")
    assert list(readings.time) == [moment("2021-03-09T23:50"), moment("2021-03-12T08:00")]
    assert (readings.gravity[0], readings.meter_tide[0], readings.utc_offset[0]) == (4000.125, 0.042, -4)
    assert (readings.tide_longitude[0], readings.tide_latitude[0]) == (-70.5, -33.4)
    assert "cut short are left out, 1 in all (12)" in read.warnings


def test_a_cg5_with_degrees_takes_names_and_heights_from_its_notes(read):
    row = CG5_ROW.format("-33.4100000 -70.5200000", 4000.0, "10:00:00", 44000.4, "2021/03/10")
    text = (
        f"{CG5}/\tTide Correction:    NO\n/\tNote:   \tA-1 46.5 41.1\n{row}/\tNote: 958.5\n/\tNote: B 47.5 -11\n{row}"
    )
    readings = read(core.read_gravimeter, text)
    assert (list(readings.station), readings.latitude[0], readings.meter_tide[0]) == (["A-1", "B"], -33.41, 0)
    np.testing.assert_allclose(readings.sensor_height, [0.2, -0.321])
    unnamed = read(core.read_gravimeter, CG5 + row + row.replace("-33.41", "-33.42") + row.replace("41000", "41002"))
    assert list(unnamed.station) == ["P1", "P2", "P1"]
    assert list(read(core.read_gravimeter, CG5 + row.replace("12.5", "AA")).station) == ["AA"]


def test_a_cg5_whose_line_stands_above_its_rows(read):
    readings = read(core.read_gravimeter, CG5 + "Line\t3.000\n" + CG5_ROW.format("40.000", 4000.5, "10:00:00", 1.4, ""))
    assert (readings.line[0], readings.station[0], readings.gravity[0]) == ("3", "40", 4000.5)


@pytest.mark.parametrize(
    "saved",
    [
        CG6,
        CG6.replace("/Station", "Station").replace("\n", "\r\n"),
        CG6.replace("\t", ";").replace(".", ","),
        CG6.encode("utf-16"),
        lzma.compress(CG6.encode()),
    ],
    ids=["plain", "no slash", "by a spreadsheet", "utf-16", "xz"],
)
def test_a_cg6(read, saved):
    readings = read(core.read_gravimeter, saved)
    assert (list(readings.station), readings.line[0], readings.meter[0]) == (["Old mill", "7"], "50", "CG-6 42")
    assert (readings.time[0], list(readings.gravity)) == (moment("2023-01-05T23:59:30"), [4001.25, 4002.5])
    assert (list(readings.meter_tide), readings.tide_latitude[1], readings.longitude[1]) == ([-0.07, 0], 10.5, 21.5)
    np.testing.assert_allclose(readings.sensor_height, [0.2, 0.4])


@pytest.mark.parametrize("saved", [BURRIS, BURRIS.replace(" me", ""), NEWER_BURRIS, NEWER_BURRIS.partition("\n")[2]])
def test_a_burris(read, saved):
    readings = read(core.read_gravimeter, saved)
    assert (readings.station[0], readings.meter[0], readings.time[0]) == ("a1", "B9", moment("2018-02-03T10:00:05"))
    assert (readings.gravity[0], readings.meter_tide[0], readings.longitude[0]) == (2500.5, -0.03, -106.6)


def test_a_field_book_with_a_counter_table(read, tmp_path):
    book = (
        "Station,Date,Time,Counter 1,Counter 2,Instrument height (cm),Lat,Lon,Elevation\n"
        "B,25/09/2024,9:05,2150.000,2150.010,20,-7.5,110.25,100\n"
        "1,,9:40,2210.500,,25,-7.6,110.25,130\nB,,2:15 PM,2150.050,2150.060,20,-7.5,110.25,100\n"
    )
    table = tmp_path / "table.csv"
    table.write_text("counter,mGal,factor\n2100,2200.00,1.05\n2200,2305.00,1.06\n2300,2411.00,\n")
    readings = read(core.read_gravimeter, book, counter_table=table)
    np.testing.assert_allclose(readings.gravity, [2252.5, 2316.13, 2252.5525, 2252.5105, 2252.563])
    assert list(readings.time[1:3]) == [moment("2024-09-25T09:40"), moment("2024-09-25T14:15")]
    assert (readings.sensor_height[1], list(readings.positions.height)) == (0.25, [100, 130, 100])
    read(core.read_gravimeter, book)
    assert "units of the meter's dial" in read.warnings
    assert (read(core.read_gravimeter, book, scale=0.1).gravity[0], read.warnings) == (pytest.approx(215), "")
    table.write_text(table.read_text().replace("2300,2411.00,", "2300,2411.00,1.07\n2400,2518.00,1.07\n2500,2652.00,1"))
    with pytest.raises(InputError, match="value at counter 2500 does not follow"):
        read(core.read_gravimeter, book, counter_table=table)


def test_positions_prefer_heights_above_sea_level_and_known_gravity_shows_its_unit(read):
    text = "Station,Easting,Northing,Height_Ellipsoid_m,Height_Sea_Level_m\n05,500000,0.1,80,55\nb,500100,200,81,56\n"
    positions = read(core.read_positions, text, crs="EPSG:32633")
    assert (list(positions.station), list(positions.height), positions.is_ellipsoidal) == (["5", "b"], [55, 56], False)
    assert (positions.x[0], positions.y[0]) == (pytest.approx(15), pytest.approx(0, abs=1e-5))
    known = read(core.read_known_stations, "name,date,g,sd\na,2017-12-01,979197575.9,10.5\n")
    assert (known.gravity[0], known.sd[0]) == (pytest.approx(979_197.5759), pytest.approx(0.0105))


def test_observed_gravity_is_told_from_the_anomalies_beside_it(read):
    text = "id,Station_ID,lon,lat,zWGS84,OG,FAA,CBA\n"
    text += "0,a,-122.9,38.4,137,979999.2,23,6.7\n1,b,-122.8,38.5,155,979995.4,25,7.8\n"
    stations = read(core.read_observed_gravity, text)
    assert (list(stations.readings.values), list(stations.names)) == ([979_999.2, 979_995.4], ["a", "b"])
    assert (list(stations.readings.height), stations.is_ellipsoidal) == ([137, 155], True)


def test_a_g858_is_placed_between_its_marks(read):
    log = read(core.read_magnetometer, G858)
    assert (list(log.field), log.second_sensor[0], log.time[0]) == (
        [50_002, 50_003, 50_004],
        50_102,
        moment("2023-05-14T10:00:02.500"),
    )
    np.testing.assert_array_equal([log.x, log.y], [[0, np.nan, 1], [2.5, np.nan, 5]])
    assert (log.line[0], log.line[2]) == ("0", "1")


def test_a_gsm19_base_passes_midnight_and_has_the_date_of_its_id_row(read):
    rows = "235958.0  48000.10 99\n000001.0  48000.20 99\n000004.0  31000.00 00\n"
    second = GSM_HEAD.replace("30VIII21", "02 IX 21") + "093451.0  48005.00 99\n"
    log = read(core.read_magnetometer, b"\xff\x00\x13" + f"{GSM_HEAD}/UTC-07\n/time nT sq\n{rows}{second}".encode())
    assert list(log.time[[0, 1, 3]]) == [
        moment(t) for t in ("2021-08-30T23:59:58", "2021-08-31T00:00:01", "2021-09-02T09:34:51")
    ]
    np.testing.assert_array_equal(log.field, [48_000.1, 48_000.2, np.nan, 48_005])
    assert log.utc_offset == -7


@pytest.mark.parametrize(
    ("header", "places", "expected"),
    [
        ("", ["047.9263435  015.8653717"] * 3, (15.8653717, 47.9263435, "EPSG:4326")),
        ("/33T\n", ["0564650.25  5308500.50"] * 3, (564_650.25, 5_308_500.5, "EPSG:32633")),
        ("", ["00100W  00025.00N"] * 3, (-100, 25, "")),
        ("", ["0 0"] * 3, (4, 15, "")),
    ],
    ids=["degrees", "utm", "grid", "pickets"],
)
def test_a_gsm19_rover(read, header, places, expected):
    rows = "".join(
        f"{place}  001089  48382.35 99  000000.00 07 11595{n}.0  {picket}\n"
        for n, (place, picket) in enumerate(zip(places, ("4 10", "* *", "4 20")))
    )
    columns = "/X Y elevation nT sq cor-nT sat time picket-x picket-y\nline  000017\n"
    log = read(core.read_magnetometer, GSM_HEAD + header + columns + rows)
    assert (log.x[1], log.y[1], log.crs) == expected
    assert (log.field[1], log.height[1], log.line[1], log.time[1]) == (
        48_382.35,
        1089,
        "17",
        moment("2021-08-30T11:59:51"),
    )


def test_a_magarrow(read):
    log = read(core.read_magnetometer, MAGARROW)
    np.testing.assert_array_equal([log.field, log.height, log.x], [[51_000.5, np.nan], [8.5, np.nan], [24.25] * 2])
    assert log.time[1] == pytest.approx(moment("2020-09-28T13:37:53.001"), abs=1e-5)


def test_a_magdrone_has_total_fields_and_places_between_its_fixes(read):
    survey = core.correct_magnetics(read(core.read_magnetometer, MAGDRONE), monitor=listening()[0])
    points = survey.points
    np.testing.assert_allclose(
        [points.field[1], points.second_sensor[1], points.height[1]], [50_000, 40_000, 7.5], rtol=1e-5
    )
    assert points.y[1] == pytest.approx(56.001, abs=1e-7)


@pytest.mark.parametrize(
    ("element", "value", "expected"), [("F", "50001.00", 50_001), ("F", "88888.00", 50_000), ("G", "0.10", 50_000)]
)
def test_an_observatory(read, element, value, expected):
    log = read(core.read_magnetometer, IAGA.format(element, value))
    np.testing.assert_array_equal(log.field, [expected, np.nan])
    assert (log.time[1], log.utc_offset) == (moment("2014-11-01T00:01"), 0)


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [
        ("date,time", "26/03/2019,95959", "27/03/2019,100001"),
        ("Fecha,Hora", "26-Mar-19,09:59:59", "27-Mar-19,10:00:01"),
        ("DATE,TIME", "03/26/19,9:59:59 AM", "03/27/19,10:00:01 AM"),
        ("date,time (s)", "20190326,35999", "20190327,36001"),
        ("stamp", "2019-03-26T11:59:59+02:00", "2019-03-27T10:00:01Z"),
        ("when", "26.03.2019 09:59:59", "27.03.2019 10:00:01"),
        ("date,time", "43550,09:59:59", "43551,10:00:01"),
        ("timestamp", "1553594399", "1553680801"),
    ],
)
def test_times_as_tables_write_them(read, heading, first, second):
    log = read(core.read_magnetometer, f"{heading},nT,sq\n{first},40133.95,99\n{second},40134.5,99\n", is_base=True)
    assert list(log.time) == [moment("2019-03-26T09:59:59"), moment("2019-03-27T10:00:01")]
    assert (list(log.field), read.warnings) == ([40_133.95, 40_134.5], "")


def test_a_table_of_two_sensors_with_lines_flags_and_lost_fixes(read):
    rows = [
        f"{500_000 + n // 6},{7_000_000 + n},{50_000.5 + n * n},{50_100.5 + n * n},10:00:{n:02}.5,05/14/23,{n // 6},1"
        for n in range(12)
    ]
    rows[3], rows[4] = rows[3][:-1] + "0", rows[4].replace("500000,7000004", "0,0")
    text = "\n".join(["X,Y,READING_1,READING_2,TIME,DATE,LINE,valid", *rows])
    log = read(core.read_magnetometer, text, crs="EPSG:32750")
    assert (log.field[2], log.second_sensor[2], log.time[2]) == (50_004.5, 50_104.5, moment("2023-05-14T10:00:02.500"))
    assert (list(np.flatnonzero(np.isnan(log.field))), list(np.flatnonzero(np.isnan(log.x)))) == ([3], [4])
    assert (list(log.line[[5, 6]]), "second sensor" in read.warnings) == (["0", "1"], True)


def test_a_date_that_reads_both_ways_is_settled_by_the_others_or_named(read):
    def days(*dates, **options):
        text = "date,time,nT\n" + "".join(f"{date},10:00:00,40000.5\n" for date in dates)
        return read(core.read_magnetometer, text, is_base=True, **options).time[0], read.warnings

    assert days("05/06/2024", "05/07/2024") == (moment("2024-05-06T10:00"), "")
    assert days("05/06/2024", "05/06/2024", date_order="month first") == (moment("2024-05-06T10:00"), "")
    assert "read with its day first, as 2024-06-05" in days("05/06/2024", "05/06/2024")[1]


@pytest.mark.parametrize(
    ("text", "tool"),
    [
        (CG5, "gravimeter"),
        (CG6, "gravimeter"),
        (BURRIS, "gravimeter"),
        (G858, "magnetometer"),
        (GSM_HEAD, "magnetometer"),
        (MAGDRONE, "magnetometer"),
        (IAGA, "magnetometer"),
    ],
    ids=["cg5", "cg6", "burris", "g858", "gsm19", "magdrone", "iaga"],
)
def test_a_raw_file_names_the_tool_that_it_needs(read, text, tool):
    other = core.read_magnetometer if tool == "gravimeter" else core.read_gravimeter
    for call in (core.read_points, core.read_observed_gravity, other):
        with pytest.raises(InputError, match=f"the tool {tool}"):
            read(call, text)


@pytest.mark.parametrize("call", [core.read_gravimeter, core.read_magnetometer])
def test_an_unknown_layout_is_named_as_that(read, call):
    with pytest.raises(InputError, match="no layout that is known"):
        read(call, "a,b,c\n1,2,3\n4,5,6\n")


@settings(max_examples=150)
@given(st.data())
def test_a_damaged_file_gives_a_result_or_a_message(tmp_path_factory, data):
    cg5 = CG5 + "".join(CG5_ROW.format(f"1.0 {n % 2}.0", 4000.1, f"1{n}:00:00", 9.4, "2021/03/10") for n in range(3))
    gsm = GSM_HEAD + "/X Y nT sq time\n1 2 48000.5 99 100000.0\n1 3 48001.5 99 100001.0\n"
    book = "station,date,time,reading,lat,lon\na,2024-01-05,9:00,10.5,1.5,2.5\nb,2024-01-05,9:30,11.5,1.6,2.5\n"
    log = "time,lat,lon,nT\n9:00:00,1.51,2.5,40000.5\n9:00:01,1.52,2.5,40001.5\n"
    gravity, magnetic = [cg5, CG6, BURRIS, book], [gsm, G858, MAGARROW, MAGDRONE, log]
    text = data.draw(st.sampled_from(gravity + magnetic))
    words = re.split(r"([\s,;]+)", text)
    place = data.draw(st.integers(0, len(words) - 1))
    words[place] = data.draw(st.sampled_from(["", "0", "-1", "nan", "inf", "1e300", "x", "\n", "99:99:99"]))
    path, monitor = tmp_path_factory.mktemp("damaged") / "given.txt", listening()[0]
    path.write_text("".join(words))
    with suppress(InputError):
        if text in gravity:
            assert np.isfinite(
                core.adjust_gravity(core.read_gravimeter(path, monitor=monitor), monitor=monitor).sd
            ).all()
        else:
            survey = core.correct_magnetics(core.read_magnetometer(path, monitor=monitor), monitor=monitor)
            assert np.isfinite([survey.corrected, survey.points.x, survey.points.y]).all()


def test_a_header_with_no_readings_is_refused(read):
    with pytest.raises(InputError, match="looks like a Scintrex CG-5 file, but has no readings"):
        read(core.read_gravimeter, CG5)
