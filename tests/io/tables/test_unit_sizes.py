"""The size of each kind of unit, from its definition."""

import pytest

from fieldsift.core.base.units import Quantity, size_of


@pytest.mark.parametrize(
    ("unit", "quantity", "size"),
    [
        ("cgs", Quantity.SUSCEPTIBILITY, 12.566371),
        ("rad", Quantity.ANGLE, 57.295780),
        ("mile", Quantity.LENGTH, 1609.344),
        ("inch", Quantity.LENGTH, 0.0254),
        ("g.u.", Quantity.GRAVITY, 0.1),
        ("uGal", Quantity.GRAVITY, 0.001),
        ("m/s2", Quantity.GRAVITY, 100_000),
        ("gamma", Quantity.MAGNETIC_FIELD, 1),
        ("uT", Quantity.MAGNETIC_FIELD, 1000),
        ("pT", Quantity.MAGNETIC_FIELD, 0.001),
        ("mA/m", Quantity.MAGNETISATION, 0.001),
        ("mV/A", Quantity.RESISTANCE, 0.001),
        ("mV/mA", Quantity.RESISTANCE, 1),
        ("ohm cm", Quantity.RESISTIVITY, 0.01),
        ("%", Quantity.FRACTION, 0.01),
    ],
)
def test_a_unit_has_its_defined_size(unit, quantity, size):
    assert size_of(unit, quantity) == pytest.approx(size, rel=1e-7)
