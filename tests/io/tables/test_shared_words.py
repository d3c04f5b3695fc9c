"""The units, dummies, column names and test for degrees that all readers share."""

import numpy as np
import pytest

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.geometry.degrees import looks_like_degrees, unwrap_longitudes
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.base.units import Quantity, quantity_of, require_size
from fieldsift.core.cleaning.dummies import blank_dummies
from fieldsift.core.io.tables.vocabulary import Meaning, meaning_of


@pytest.mark.parametrize(
    ("unit", "quantity", "size"),
    [
        ("Kilometres", Quantity.LENGTH, 1000),
        ("yd", Quantity.LENGTH, 0.9144),
        ("pies", Quantity.LENGTH, 0.3048),
        ("US survey foot", Quantity.LENGTH, 0.3048006096),
        ("degrees_east", Quantity.ANGLE, 1),
        ("\u00b5V", Quantity.VOLTAGE, 1e-6),
        ("\u043c\u0410", Quantity.CURRENT, 1e-3),
        ("k\u03a9", Quantity.RESISTANCE, 1000),
        ("Ohm-ft", Quantity.RESISTIVITY, 0.3048),
        ("\u041e\u043c\u00b7\u043c", Quantity.RESISTIVITY, 1),
        ("mGal", Quantity.GRAVITY, 1),
        ("g/cm\u00b3", Quantity.DENSITY, 1000),
    ],
)
def test_units_are_known_however_they_are_spelt(unit, quantity, size):
    assert quantity_of(unit) is quantity
    assert require_size(unit, quantity, "x") == pytest.approx(size, rel=1e-9)


@pytest.mark.parametrize("unit", ["furlongs", "mV"])
def test_an_unknown_unit_is_refused(unit):
    with pytest.raises(InputError, match=f"The axis has the unit '{unit}', which is not a known length"):
        require_size(unit, Quantity.LENGTH, "The axis")


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_dummies_are_gaps_only_far_from_the_readings(kind):
    warned = []
    values = blank_dummies(np.array([1, -32768, 2, -999.99, 3], kind), "f", Monitor(warn=warned.append))
    assert np.isnan(values).tolist() == [False, True, False, True, False]
    assert len(warned) == 2
    assert np.isfinite(blank_dummies(np.array([-900, -999, 300], kind), "f", Monitor())).all()


@pytest.mark.parametrize(
    ("name", "meaning"),
    [
        ("Latitud", Meaning.LATITUDE),
        ("lat_wgs84", Meaning.LATITUDE),
        ("LongitudeGDA94", Meaning.LONGITUDE),
        ("POINT_X", Meaning.EASTING),
        ("UTM N (m)", Meaning.NORTHING),
        ("Line No.", Meaning.LINE),
        ("No.", Meaning.COUNTER),
        ("TMI_mean", Meaning.FIELD),
        ("TMI_stdev", Meaning.ERROR),
        ("grad_x", None),
    ],
)
def test_names_are_known_by_their_words(name, meaning):
    assert meaning_of(name) is meaning


def test_degrees_are_told_from_a_small_local_survey():
    steps = np.arange(20)
    assert looks_like_degrees(130 + 0.01 * steps, -25 + 0.01 * steps)
    assert not looks_like_degrees(-25 + 0.01 * steps, 130 + 0.01 * steps)
    assert not looks_like_degrees(10 + 0.5 * steps, 10 + 0 * steps)
    assert looks_like_degrees(np.array([10, 20]), np.array([10, 20]), cell=0.5)
    assert not looks_like_degrees(np.array([0.25, 20]), np.array([0.25, 20]), cell=0.5)


def test_longitudes_run_on_across_a_meridian():
    assert unwrap_longitudes(np.array([179.0, -180, -179])).tolist() == [179, 180, 181]
    assert unwrap_longitudes(np.array([359.0, 0, 1])).tolist() == [-1, 0, 1]
    assert unwrap_longitudes(np.array([-170.0, 0, 170])).tolist() == [-170, 0, 170]
