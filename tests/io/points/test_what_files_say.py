"""Whatever a file says that changes its meaning is honoured, or is warned of."""

import numpy as np
import pytest
from osgeo import osr

from fieldsift.core import InputError
from fieldsift.core.base.readings import LeftOut

COUNT = 200
ROWS = np.arange(COUNT)
GENERATOR = np.random.default_rng(5)
LONGITUDE, LATITUDE = np.round(GENERATOR.uniform([-70.3, -33.2], [-69.8, -32.8], (COUNT, 2)).T, 6)
EAST, NORTH = 412_000.0 + 50 * (ROWS // 40), 6_310_000.0 + 5 * (ROWS % 40)
FIELD = np.round(24_000 + 30 * np.sin(ROWS / 9) + GENERATOR.normal(0, 0.2, COUNT), 2)
ZONE_19 = "EPSG:32719"


def projected(longitude, latitude, code):
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.ImportFromEPSG(4326), target.ImportFromEPSG(code)
    points = osr.CoordinateTransformation(source, target).TransformPoints(list(zip(latitude, longitude)))
    return np.round(np.array(points)[:, :2].T, 2)


def packed(angles, form, sign="-"):
    """`form` takes whole degrees d, decimal minutes n, whole minutes m and seconds s."""
    parts = [divmod(round(abs(angle) * 3600, 3), 3600) for angle in angles]
    cells = [form.format(d=int(d), n=rest / 60, m=int(rest // 60), s=rest % 60) for d, rest in parts]
    return [sign + (cell[::-1].replace(".", "", 1)[::-1] if cell.count(".") > 1 else cell) for cell in cells]


def assert_in_place(readings):
    np.testing.assert_allclose([readings.x, readings.y], [LONGITUDE, LATITUDE], atol=1e-6)
    np.testing.assert_array_equal(readings.values, FIELD)


@pytest.mark.parametrize(
    "header",
    [
        "West Longitude,South Latitude,TMI",
        "LongW,LatS,TMI",
        "Longitude (°W),Latitude (°S),TMI",
        "lon_deg_west,lat_deg_south,TMI",
        "Longitud Oeste,Latitud Sur,TMI",
        "Longitudes are positive west; latitudes in degrees south\nLon,Lat,TMI",
    ],
)
@pytest.mark.parametrize("sign", [1, -1], ids=["signed", "unsigned"])
def test_a_heading_may_give_the_hemisphere(survey, header, sign):
    assert_in_place(survey(header, sign * LONGITUDE, sign * LATITUDE, FIELD)[0])


@pytest.mark.parametrize(
    "header", ["Long (E/W),Lat (N/S),TMI", "Lon (west negative),Lat (-S),TMI", "Lon_W84,Lat_W84,TMI"]
)
def test_a_heading_that_only_explains_the_sign_changes_nothing(survey, header):
    readings, _ = survey(header, -LONGITUDE, -LATITUDE, FIELD)
    np.testing.assert_array_equal([readings.x, readings.y], [-LONGITUDE, -LATITUDE])


def test_a_column_may_give_the_hemisphere(survey):
    south, west = ["S"] * COUNT, ["West"] * COUNT
    assert_in_place(survey("Lat,,Lon,,TMI", -LATITUDE, south, -LONGITUDE, west, FIELD)[0])
    assert_in_place(survey("Lat,Lon,TMI,NS,Lon hem", -LATITUDE, -LONGITUDE, FIELD, south, west)[0])


def test_letters_that_change_are_hemispheres_only_beside_the_equator(survey):
    across = np.round(LATITUDE + 33, 6)
    letters = np.where(across < 0, "S", "N")
    np.testing.assert_array_equal(survey("Lon,Lat,Dir,TMI", LONGITUDE, abs(across), letters, FIELD)[0].y, across)
    np.testing.assert_array_equal(survey("Lon,Lat,Dir,TMI", LONGITUDE, -LATITUDE, letters, FIELD)[0].y, -LATITUDE)


@pytest.mark.parametrize(
    ("heading", "form"),
    [
        (" (DDMM.MMMM)", "{d}{n:09.6f}"),
        ("_DDMMSS", "{d}{m:02}{s:06.3f}"),
        (" (DMS)", "{d}{m:02}{s:06.3f}"),
        (" [dd.mmss]", "{d}.{m:02}{s:06.3f}"),
        (" (DMS)", "{d}:{m:02}:{s:06.3f}"),
        (" (DD.MMmm)", "{d}.{n:09.6f}"),
    ],
)
def test_a_heading_may_say_that_degrees_are_packed(survey, heading, form):
    readings, warnings = survey(
        f"Lon{heading},Lat{heading},TMI", packed(LONGITUDE, form), packed(LATITUDE, form), FIELD
    )
    assert_in_place(readings)
    assert not warnings


@pytest.mark.parametrize("form", ["{d}{n:09.6f}", "{d}{m:02}{s:06.3f}", "{d}.{m:02}{s:06.3f}"])
def test_digits_that_stop_at_60_show_that_degrees_are_packed(survey, form):
    readings, warnings = survey("Lon,Lat,TMI", packed(LONGITUDE, form), packed(LATITUDE, form), FIELD)
    assert_in_place(readings)
    assert "packed" in warnings


def test_geosofts_dotted_degrees_and_radians_are_converted(survey):
    x, y = ([cell.replace(":", ".") for cell in packed(each, "{d}:{m:02}:{s:06.3f}")] for each in (LONGITUDE, LATITUDE))
    assert_in_place(survey("Lon,Lat,TMI", x, y, FIELD)[0])
    assert_in_place(survey("Lon (rad),Lat (rad),TMI", np.radians(LONGITUDE), np.radians(LATITUDE), FIELD)[0])


def test_a_receivers_own_form_needs_no_warning(survey):
    x, y = packed(LONGITUDE, "{d:03}{n:09.6f}", ""), packed(LATITUDE, "{d}{n:09.6f}", "")
    readings, warnings = survey("lat,ns,lon,ew,mag", y, "S" * COUNT, x, "W" * COUNT, FIELD)
    assert_in_place(readings)
    assert not warnings


def test_decimal_degrees_under_a_packed_heading_are_refused(survey):
    with pytest.raises(InputError, match="over 60 minutes"):
        survey("Lon (DD.MMSS),Lat (DD.MMSS),TMI", LONGITUDE, LATITUDE, FIELD)


def test_rows_in_two_zones_are_put_in_one(survey):
    longitude = LONGITUDE - 2
    zones, expected = np.where(longitude < -72, 18, 19), projected(longitude, LATITUDE, 32719)
    own = np.where(zones == 18, projected(longitude, LATITUDE, 32718), expected)
    for places in (own, expected):
        readings, warnings = survey("UTM zone,E,N,TMI", [f"{zone}H" for zone in zones], *places, FIELD, crs=ZONE_19)
        np.testing.assert_allclose([readings.x, readings.y], expected, atol=0.02)
        assert not warnings
    with pytest.raises(InputError, match="zones 18 and 19"):
        survey("Zone,E,N,TMI", zones, *own, FIELD)


def test_a_zone_that_is_not_the_given_one_is_warned_of(survey):
    assert "says 18" in survey("Zone,x,y,TMI", [18] * COUNT, EAST, NORTH, FIELD, crs=ZONE_19)[1]
    assert "zone 18" in survey("UTM Zone 18S\nx,y,TMI", EAST, NORTH, FIELD, crs=ZONE_19)[1]
    assert not survey("UTM Zone 19S\nx,y,TMI", EAST, NORTH, FIELD, crs=ZONE_19)[1]


def test_the_zones_of_a_survey_are_not_utm_zones(survey):
    readings, _ = survey("Zone,x,y,TMI", 1 + ROWS % 3, EAST, NORTH, FIELD, crs=ZONE_19)
    np.testing.assert_array_equal(readings.x, EAST)


def test_a_title_or_a_sidecar_may_give_the_crs(survey, tmp_path):
    readings, warnings = survey("# CRS: EPSG:32719\nx,y,TMI", EAST, NORTH, FIELD)
    assert (readings.crs, warnings) == (ZONE_19, "")
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32719)
    (tmp_path / "survey.prj").write_text(crs.ExportToWkt())
    assert "UTM zone 19S" in survey("x,y,TMI", EAST, NORTH, FIELD)[0].crs
    assert "19S" in survey("x,y,TMI", EAST, NORTH, FIELD, crs="EPSG:32718")[1]


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        ("TMI,Datum", ["SIRGAS", "PSAD56"], "differs between rows"),
        ("TMI,Layback", [35], "'Layback' is not applied"),
        ("TMI (nT x 10),n", [1], "the scale 'nt x 10'"),
    ],
)
def test_what_is_not_understood_is_said(survey, headings, cells, words):
    assert words in survey(f"Lon,Lat,{headings}", LONGITUDE, LATITUDE, FIELD, np.resize(cells, COUNT), value="3")[1]


@pytest.mark.parametrize(
    ("title", "crs"),
    [("WGS 84 / UTM zone 19S", ZONE_19), ("WGS84 UTM 19 North", "EPSG:32619"), ("GDA94 / MGA zone 54", "EPSG:28354")],
)
def test_a_title_may_name_the_crs_in_words(survey, title, crs):
    readings, warnings = survey(f"# Projection: {title}\nx,y,TMI", EAST, NORTH, FIELD)
    assert readings.crs == crs
    assert "from the words" in warnings


@pytest.mark.parametrize(("zone", "is_south"), [("19H", True), ("19S", True), ("19N", False), ("19V", False)])
def test_a_zones_letter_is_checked_against_the_hemisphere(survey, zone, is_south):
    for crs in (ZONE_19, "EPSG:32619"):
        warnings = survey("Zone,x,y,TMI", [zone] * COUNT, EAST, NORTH, FIELD, crs=crs)[1]
        assert ("other side of the equator" in warnings) == (is_south != (crs == ZONE_19))


@pytest.mark.parametrize("factor", [10**6, 10**7])
def test_degrees_may_be_whole_numbers(survey, factor):
    readings, warnings = survey("lon,lat,TMI", np.round(LONGITUDE * factor), np.round(LATITUDE * factor), FIELD)
    assert_in_place(readings)
    assert f"degrees times {factor:,}" in warnings


def test_rows_in_different_units_are_refused(survey):
    with pytest.raises(InputError, match="different rows"):
        survey("Lon,Lat,TMI,TMI unit", LONGITUDE, LATITUDE, FIELD, np.where(ROWS < 150, "nT", "uT"))


def test_an_old_datum_is_warned_of(survey):
    assert "PSAD56" in survey("Datum: PSAD56\nLon,Lat,TMI", LONGITUDE, LATITUDE, FIELD)[1]


def test_coordinates_are_checked_against_the_area_of_their_crs(survey):
    readings, warnings = survey("x,y,TMI", EAST / 1000, NORTH / 1000, FIELD, crs=ZONE_19)
    np.testing.assert_allclose([readings.x, readings.y], [EAST, NORTH])
    assert "kilometres" in warnings
    assert "swapped" in survey("x,y,TMI", NORTH, EAST, FIELD, crs=ZONE_19)[1]
    assert "far outside" in survey("x,y,TMI", EAST / 0.3048, NORTH / 0.3048, FIELD, crs=ZONE_19)[1]
    local, warnings = survey("x,y,TMI", EAST - EAST[0] + 200, NORTH - NORTH[0], FIELD, crs="EPSG:32619")
    assert (local.x[0], warnings) == (200, "")


@pytest.mark.parametrize(
    "header", ["Boat_X,Boat_Y,Fish_X,Fish_Y,TMI", "Easting,Northing,Sensor Easting,Sensor Northing,TMI"]
)
def test_the_sensors_place_comes_before_its_carriers(survey, header):
    readings, warnings = survey(header, EAST, NORTH + 30, EAST, NORTH, FIELD, crs=ZONE_19)
    np.testing.assert_array_equal([readings.y, readings.values], [NORTH, FIELD])
    assert not warnings


def test_the_parts_of_a_field_are_no_position(survey):
    readings, _ = survey("x,y,Mag_X,Mag_Y,TMI", EAST, NORTH, FIELD + 2e4, FIELD + 3e4, FIELD, crs=ZONE_19, value="TMI")
    np.testing.assert_array_equal(readings.x, EAST)


def test_the_sensors_place_in_other_coordinates_is_pointed_out(survey):
    header = "Lon,Lat,Mag_Easting,Mag_Northing,TMI"
    assert "sensor's own" in survey(header, LONGITUDE, LATITUDE, EAST, NORTH, FIELD)[1]


@pytest.mark.parametrize(
    ("names", "is_sum", "warns"),
    [
        ("DTM,Radar (ft)", True, False),
        ("Elev,AGL (ft)", True, True),
        ("Elevation,Sensor height (ft)", True, True),
        ("DEM,Altitude (ft)", True, True),
        ("GPS_Elev,RALT (ft)", False, False),
    ],
)
def test_a_clearance_is_added_to_the_ground_but_not_to_the_sensor(survey, names, is_sum, warns):
    ground, clearance = 800 + ROWS, 300 + ROWS % 7
    readings, warnings = survey(f"x,y,{names},TMI", EAST, NORTH, ground, clearance, FIELD, crs=ZONE_19, height=True)
    np.testing.assert_allclose(readings.height, ground + is_sum * 0.3048 * clearance)
    assert ("is added" in warnings) == warns


def test_a_column_that_never_changes_is_not_the_reading(survey):
    readings, _ = survey("x,y,TMI_corrected,raw mag", EAST, NORTH, ["0.00"] * COUNT, FIELD, crs=ZONE_19)
    np.testing.assert_array_equal(readings.values, FIELD)
    late = np.where(ROWS < 60, 0, FIELD)
    assert survey("x,y,TMI_corrected,raw mag", EAST, NORTH, late, FIELD, crs=ZONE_19)[0].name == "TMI_corrected"


@pytest.mark.parametrize("dummy", ["-9999.9999", "999999999", "99999.999", "-99.99", "9.999e+12", "-9.9", "*****"])
def test_any_run_of_nines_is_a_dummy(survey, dummy):
    cells = [dummy if row in (3, 150) else value for row, value in enumerate(FIELD)]
    readings, _ = survey("x,y,TMI", EAST, NORTH, cells, crs=ZONE_19)
    np.testing.assert_array_equal(readings.values, np.where(np.isin(ROWS, (3, 150)), np.nan, FIELD))
    assert readings.reasons[150] == (LeftOut.DUMMY if "9" in dummy else 0)


def test_a_peak_that_happens_to_be_all_nines_is_kept(survey):
    values = np.where(ROWS == 70, 99.9, np.round(FIELD - 24_000, 2) / 2)
    assert survey("x,y,TMI", EAST, NORTH, values, crs=ZONE_19)[0].values[70] == 99.9


BAD = (ROWS >= 120) & (ROWS < 129)


@pytest.mark.parametrize(
    ("heading", "good", "bad"),
    [("MagValid", 1, 0), ("is_ok", "TRUE", "FALSE"), ("Reject", 0, 1), ("QC", "good", "bad"), ("Dropout", "", "Y")],
)
def test_a_flag_leaves_readings_out(survey, heading, good, bad):
    readings, warnings = survey(f"x,y,{heading},TMI", EAST, NORTH, np.where(BAD, bad, good), FIELD, crs=ZONE_19)
    np.testing.assert_array_equal(readings.reasons, BAD * LeftOut.FLAGGED)
    assert "(9 in all)" in warnings


@pytest.mark.parametrize(("good", "bad"), [(0, 1), (1, 0), ("A", "C")])
def test_a_flag_of_unknown_meaning_is_judged_by_the_readings(survey, good, bad):
    flags = np.where(BAD, bad, good)
    readings, _ = survey("x,y,Flag,TMI", EAST, NORTH, flags, FIELD + 700 * BAD, crs=ZONE_19)
    np.testing.assert_array_equal(np.isnan(readings.values), BAD)
    readings, warnings = survey("x,y,Flag,TMI", EAST, NORTH, flags, FIELD, crs=ZONE_19)
    np.testing.assert_array_equal(readings.values, FIELD)
    assert f"('{bad}' on 9) are kept" in warnings


def test_a_mask_leaves_out_the_readings_that_it_blanks(survey):
    readings, _ = survey("x,y,Mask,TMI", EAST, NORTH, np.where(BAD, "*", "1"), FIELD + 700 * BAD, crs=ZONE_19)
    np.testing.assert_array_equal(readings.reasons, BAD * LeftOut.FLAGGED)


def test_a_position_that_sticks_is_lost_but_a_halt_is_not(survey):
    stale = (ROWS > 125) & (ROWS < 135)
    readings, warnings = survey("x,y,TMI", EAST, np.where(stale, NORTH[125], NORTH), FIELD, crs=ZONE_19)
    np.testing.assert_array_equal(readings.reasons, stale * LeftOut.NO_POSITION)
    assert "sticks" in warnings
    # One halt is within a line, and the other at a line's end.
    halting = np.repeat(ROWS, np.where(np.isin(ROWS, (20, 79)), 10, 1))
    assert not survey("x,y,TMI", EAST[halting], NORTH[halting], FIELD[halting], crs=ZONE_19)[1]


@pytest.mark.parametrize("heading", ["CompassValid", "Mag2 valid"])
def test_the_flag_of_another_sensor_leaves_nothing_out(survey, heading):
    readings, _ = survey(f"x,y,{heading},Mag1", EAST, NORTH, 1 - BAD, FIELD, crs=ZONE_19)
    np.testing.assert_array_equal(readings.values, FIELD)


@pytest.mark.parametrize("lost", [ROWS < 70, BAD], ids=["at first", "later"])
def test_lost_fixes_are_left_out(survey, lost):
    cases = [
        ("Lon,Lat,TMI", LONGITUDE * ~lost, LATITUDE * ~lost, FIELD),
        ("x,y,TMI", np.where(lost, 166_021.44, EAST), NORTH * ~lost, FIELD),
        ("x,y,FixQuality,TMI", EAST, NORTH, 4 * ~lost, FIELD),
        ("x,y,Sats,TMI", EAST, NORTH, (9 + ROWS % 4) * ~lost, FIELD),
    ]
    for case in cases:
        readings, warnings = survey(*case, crs=ZONE_19)
        np.testing.assert_array_equal([readings.reasons, np.isnan(readings.x)], [lost * LeftOut.NO_POSITION, lost])
        assert f"({lost.sum()} in all)" in warnings


def test_a_local_grid_keeps_its_origin_and_may_have_no_satellites(survey):
    readings, _ = survey("x,y,sat,TMI", EAST - EAST[0], NORTH - NORTH[0], 0 * ROWS, FIELD)
    assert not readings.reasons.any()


def test_a_lines_type_is_not_its_name_but_parts_lines_of_one_number(survey):
    kinds, numbers = np.where(ROWS < 160, "LINE", "TIE"), 10 * (ROWS // 40 % 4)
    readings, _ = survey("line_type,line_dir,line_no,x,y,TMI", kinds, ROWS // 40 % 2, numbers, EAST, NORTH, FIELD)
    assert list(readings.line[::40]) == ["LINE 0", "LINE 10", "LINE 20", "LINE 30", "TIE 0"]


def test_the_pickets_of_cut_lines_are_coordinates(survey):
    x = EAST - 412_100
    readings, _ = survey("Easting,Northing,TMI", [f"{abs(n):g}{'EW'[n < 0]}" for n in x.tolist()], NORTH, FIELD)
    np.testing.assert_array_equal(readings.x, x)


def test_negatives_in_brackets_are_refused_rather_than_passed_over_for_other_columns(survey):
    with pytest.raises(InputError, match="in column 2 'Lat' is not a number"):
        survey("Lon,Lat,x,y,TMI", LONGITUDE, [f"({-each})" for each in LATITUDE], EAST, NORTH, FIELD)
