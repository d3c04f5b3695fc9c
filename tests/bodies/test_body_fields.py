import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldsift.core.bodies import Body, Gravity, Magnetic, Shape, anomaly

G = 6.6743e-11
EAST, NORTH = np.array([0.0, 310, -950, 150, 4000]), np.array([0.0, -120, 400, 200, -2500])


def unit_vector(inclination, declination):
    dip, turn = np.radians([inclination, declination])
    return np.array([np.cos(dip) * np.sin(turn), np.cos(dip) * np.cos(turn), -np.sin(dip)])


def summed(body, field, sizes, centre_depth):
    """Gauss quadrature of point masses or dipoles, in east, north and up."""
    nodes, weights = np.polynomial.legendre.leggauss(24)
    along, across, up = np.meshgrid(*(nodes * size / 2 for size in sizes), indexing="ij")
    shares = np.einsum("i,j,k->ijk", weights, weights, weights).ravel() / 8
    flat = body.east + 1j * body.north + (across + 1j * along) * np.exp(-1j * np.radians(body.strike))
    sources = np.stack([flat.real, flat.imag, up - centre_depth], -1).reshape(-1, 3)
    r = np.stack([EAST, NORTH, 0 * EAST], -1)[:, None] - sources
    distance = np.linalg.norm(r, axis=-1)
    if isinstance(field, Gravity):
        return 1e5 * G * (r[..., 2] / distance**3) @ shares
    moment = unit_vector(body.inclination, body.declination)
    induction = (3 * r * (r @ moment / distance**2)[..., None] - moment) / distance[..., None] ** 3
    return 100 * induction @ unit_vector(field.inclination, field.declination) @ shares


@pytest.mark.parametrize("shape", [Shape.SPHERE, Shape.CYLINDER, Shape.PRISM])
@given(strike=st.floats(-180, 180), dips=st.tuples(*[st.floats(-90, 90)] * 2), turn=st.floats(-180, 180))
def test_each_shape_is_the_sum_of_its_points(shape, strike, dips, turn):
    body = Body(shape, 50, -80, 300, 1.0, 600, 400, 200, strike, dips[0], turn)
    sizes = {Shape.SPHERE: (0, 0, 0), Shape.CYLINDER: (600, 0, 0), Shape.PRISM: (600, 400, 200)}[shape]
    for field in (Gravity(), Magnetic(dips[1], 25)):
        expected = summed(body, field, sizes, 300 + sizes[2] / 2) * (600 if shape is Shape.CYLINDER else 1)
        np.testing.assert_allclose(anomaly(body, field, EAST, NORTH), expected, atol=1e-7 * np.abs(expected).max())


@pytest.mark.parametrize(("depth", "radius", "peak"), [(1000, 500, 17.47), (12_000, 5000, 121.34)])
def test_the_published_spheres(depth, radius, peak):
    assert anomaly(Body.sphere(0, 0, depth, radius, 500), Gravity(1e-6), 0.0, 0.0) == pytest.approx(peak, rel=3e-4)


def test_an_endless_cylinder():
    body = Body.cylinder(0, 0, 400, 100, 2.0, strike=0)
    gravity = 2e5 * math.pi * G * 100**2 * 2 * 400 / (EAST**2 + 400**2)
    vertical_field = 200 * math.pi * 100**2 * 2 * (400**2 - EAST**2) / (EAST**2 + 400**2) ** 2
    np.testing.assert_allclose(anomaly(body, Gravity(), EAST, NORTH), gravity)
    np.testing.assert_allclose(anomaly(body, Magnetic(90, 0), EAST, NORTH), vertical_field)
    np.testing.assert_allclose(anomaly(body, Magnetic(0, 0), EAST, NORTH), 0, atol=1e-12)


def test_a_wide_outcropping_prism_is_a_bouguer_slab():
    slab = Body.prism(0, 0, 0, (2e6, 2e6, 100), 2670)
    np.testing.assert_allclose(anomaly(slab, Gravity(), EAST, NORTH), 11.196, rtol=2e-4)


@pytest.mark.parametrize("field", [Gravity(), Magnetic(60, 10)])
def test_an_outcropping_prism_is_finite_over_its_edges_and_corners(field):
    east, north = np.meshgrid([-100.0, 0, 100, 5000], [-200.0, 0, 200, 5000])
    assert np.isfinite(anomaly(Body.prism(0, 0, 0, (400, 200, 100), 1), field, east, north)).all()


def test_a_pole_is_the_top_of_a_long_thin_pipe():
    field, pipe = Magnetic(50, -20), Body.prism(0, 0, 300, (2, 2, 1e6), 5, inclination=90)
    np.testing.assert_allclose(
        anomaly(Body(Shape.POLE, 0, 0, 300, 20), field, EAST, NORTH), anomaly(pipe, field, EAST, NORTH), rtol=1e-3
    )


def test_the_high_lies_towards_the_equator_from_true_north():
    sphere, field = Body.sphere(0, 0, 500, 100, 1), Magnetic(45, 0)
    azimuths = np.radians(np.arange(360))
    ring = anomaly(sphere, field, 300 * np.sin(azimuths), 300 * np.cos(azimuths), true_north=10)
    assert (np.argmax(ring), np.argmin(ring)) == (190, 10)
