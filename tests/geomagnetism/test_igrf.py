import datetime

import pytest

from fieldsift.core.base.errors import InputError
from fieldsift.core.geomagnetism.field_direction import survey_date
from fieldsift.core.geomagnetism.igrf import main_field

# Longitude, latitude, height, date, inclination, declination and intensity.
FROM_PPIGRF_2_1 = [
    (-124.03, 55.12, 0, "1991-09-03", 75.0004, 24.4259, 58218.73),
    (-40.2, -5.1, 0, "2009-01-01", -15.5237, -21.7400, 25890.00),
    (116.4, 39.9, 0, "1900-01-01", 57.0823, -3.1046, 53242.78),
    (166.7, -77.8, 0, "2020-02-29", -80.3972, 141.2424, 62305.90),
    (-179.9, 0, 400_000, "2025-01-01", -6.1860, 9.7996, 28171.52),
    (15.6, 89.9, 0, "2027-07-02", 88.1407, 34.3266, 56925.41),
    (300, 10, -2000, "2029-12-31", 24.5998, -16.4058, 30666.43),
]
# GMT 6.4 has IGRF-13, which is the same model up to 2015.
FROM_GMT_MGD77MAGREF = [
    (-124.03, 55.12, 0, "1991-09-03", 75.0004, 24.4257, 58218.69),
    (133.9, -23.7, 3000, "1947-06-30", -54.5916, 4.4126, 53449.60),
    (18.4, -33.9, 0, "1997-12-31", -66.2880, -23.3613, 26543.34),
]


@pytest.mark.parametrize("reference", FROM_PPIGRF_2_1 + FROM_GMT_MGD77MAGREF)
def test_the_field_matches_other_implementations(reference):
    longitude, latitude, height, date, inclination, declination, intensity = reference
    field = main_field(longitude, latitude, datetime.date.fromisoformat(date), height)
    assert field.inclination == pytest.approx(inclination, abs=0.001)
    assert field.declination == pytest.approx(declination, abs=0.005)
    assert field.intensity == pytest.approx(intensity, abs=0.2)


@pytest.mark.parametrize("pole", [90, -90])
def test_a_pole_has_one_field_seen_from_any_meridian(pole):
    first, second = (main_field(longitude, pole, datetime.date(2020, 1, 1)) for longitude in (0, 10))
    assert (second.inclination, second.intensity) == pytest.approx((first.inclination, first.intensity))
    assert second.declination - first.declination == pytest.approx(pole / 9, abs=1e-3)


def test_the_last_year_carries_on_from_the_one_before():
    fields = [main_field(10, 50, datetime.date(year, 1, 1)).declination for year in (2028, 2029, 2030)]
    assert main_field(10, 50, datetime.date(2030, 12, 31)).declination == pytest.approx(
        2 * fields[2] - fields[1], abs=0.002
    )


@pytest.mark.parametrize("date", [datetime.date(1899, 12, 31), datetime.date(2031, 1, 1)])
def test_dates_outside_the_model_are_refused(date):
    with pytest.raises(InputError, match="1900 to 2030"):
        main_field(0, 0, date)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("1991-09-03", "1991-09-03"),
        (" 1991/9/3 ", "1991-09-03"),
        ("19910903", "1991-09-03"),
        ("1991年9月3日", "1991-09-03"),
        ("1991-09-03T10:30:00", "1991-09-03"),
        ("1991-09", "1991-09-15"),
        ("1991", "1991-07-02"),
    ],
)
def test_dates_that_start_with_the_year_are_read(text, meant):
    assert survey_date(text).isoformat() == meant


@pytest.mark.parametrize("text", ["03/09/1991", "3.9.91", "91-09-03", "1991-02-30", "1991.10", "91", "autumn"])
def test_ambiguous_and_impossible_dates_are_refused(text):
    with pytest.raises(InputError, match="YYYY-MM-DD"):
        survey_date(text)
