"""Columns of a table of stations that must not be passed over without a word."""

import numpy as np
import pytest

from fieldsift.core import Monitor, read_points


@pytest.fixture
def read(tmp_path):
    def read_text(text, **options):
        (tmp_path / "p.csv").write_text(text, encoding="utf-8")
        warnings = []
        return read_points(tmp_path / "p.csv", monitor=Monitor(warn=warnings.append), **options), "".join(warnings)

    return read_text


@pytest.mark.parametrize(
    "text",
    [
        "Lat deg,Lat min,Lon deg,Lon min,Bouguer\n-24,30,130,15.6,1\n-0,45,131,6,2\n",
        "LAT_D,LAT_M,LAT_S,LON_D,LON_M,LON_S,Bouguer\n-24,30,0,130,15,36,1\n-0,45,0,131,6,0,2\n",
        "Latitude S,min,Longitude E,min,Bouguer\n24,30,130,15.6,1\n0,45,131,6,2\n",
    ],
)
def test_minutes_and_seconds_may_have_their_own_columns(read, text):
    readings, warnings = read(text)
    np.testing.assert_allclose([readings.x, readings.y], [[130.26, 131.1], [-24.5, -0.75]])
    assert not warnings


def test_a_height_after_whole_degrees_is_not_minutes(read):
    readings, warnings = read("Lon,Lat,Elev_m,Bouguer\n130,-24,30,1\n131,-25,45,2\n")
    assert (readings.y.tolist(), warnings) == ([-24, -25], "")


def test_unused_numbers_are_named_unless_the_values_were_chosen(read):
    text = "Lon,Lat,Z,Speed\n130,-24,30.5,1.5\n131,-25,45.5,2.5\n"
    assert "column 3 'Z' are not used" in read(text)[1]
    assert not read(text, value="Z")[1]
