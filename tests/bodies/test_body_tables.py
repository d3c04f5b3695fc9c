import math

import numpy as np
import pytest

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.bodies import Gravity, Magnetic, Shape
from fieldsift.core.io.bodies import body_places, read_bodies
from fieldsift.core.io.tables.reading import read_table

FIELD = Magnetic(90, 0, 40_000 * math.pi)
SPHERE = "x,y,depth,radius,density\n"


def bodies_in(folder, text, field=None, **options):
    (folder / "b.csv").write_bytes(text.encode() if isinstance(text, str) else text)
    table = read_table(folder / "b.csv")
    return read_bodies(table, body_places(table)[0], field or Gravity(), **options)


@pytest.mark.parametrize(
    "text",
    [
        "shape,x,y,depth,length,width,thickness,density\nprism,2000,500,1500,4000,250,500,300\n",
        "Modèle 2\n\nType;X (km);Y (km);Top (km);Bottom (km);Length (km);Width (m);Density (g/cm³)\n"
        "BLOCK;2;0,5;1,5;2;4;250;0,3\n".encode("cp1252"),
        "x,y,depth,length,width,thickness,density,host density (g/cc)\n2000,500,1500,4000,250,500,2970,2.67\n",
        "easting\tnorthing\ttop\tthickness\twidth\tlength\tmass (t)\n2000\t500\t1500\t500\t250\t4000\t1.5e8\n".encode(
            "utf-16"
        ),
    ],
)
def test_one_prism_written_in_several_ways(tmp_path, text):
    (body,) = bodies_in(tmp_path, text)
    assert (body.shape, body.east, body.north, body.depth, body.strike) == (Shape.PRISM, 2000, 500, 1500, 0)
    assert (body.length, body.width, body.thickness, body.strength) == pytest.approx((4000, 250, 500, 1.5e11))


def test_induced_and_remanent_magnetisation_add_as_vectors(tmp_path):
    text = "x,y,depth,radius,susceptibility,magnetization,inclination,declination\n0,0,500,100,0.03,4,0,70\n0,0,500,100,0.03,,,\n"  # noqa: E501
    both, induced = bodies_in(tmp_path, text, FIELD)
    assert (both.contrast, both.inclination, both.declination) == pytest.approx((5, 36.8699, 70))
    assert (induced.strength, induced.inclination) == (pytest.approx(4e6 * math.pi), None)


def test_a_start_may_be_a_bare_place(tmp_path):
    (body,) = bodies_in(tmp_path, "x,y\n10,20\n", starting=Shape.PRISM)
    assert body.shape is Shape.PRISM
    assert np.isnan([body.depth, body.width, body.strike]).all()


def test_a_misspelt_column_is_named(tmp_path):
    warnings = []
    bodies_in(tmp_path, "shape,x,y,depth,mass,strke\ncylinder,0,0,100,1e6,45\n", monitor=Monitor(warn=warnings.append))
    assert "'strke'" in warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SPHERE + "0,0,500,100,0.3\n", "may be g/cm3"),
        (SPHERE + "0,0,500,100,300\n0,0,-500,100,300\n", "row 3: the depth must be metres below"),
        (SPHERE + "0,0,,100,300\n0,0,5,1,300\n", "has no depth"),
        (SPHERE + "0,0,500,-100,300\n", "radius must be"),
        (SPHERE + "0,,500,100,300\n0,0,5,1,300\n", "no usable position"),
        ("x,y,depth,radius,susceptibility\n0,0,500,100,0.1\n", "other kind of field"),
        ("x,y,depth (rods),mass\n0,0,500,1\n", "column 3 .* has the unit 'rods'"),
        ("shape,x,y,depth,mass\ncone,0,0,500,1\n", "'cone' is not known"),
        ("x,y,depth,length,mass\n0,0,500,900,1\n", "shape is missing"),
        ("shape,x,y,depth,mass\nprism,0,0,500,1\n", "prism has no length"),
        ("x,y,depth,radius,density,mass\n0,0,500,100,300,1e6\n", "Clear one"),
        ("x,y,depth,mass,fixed\n0,0,500,1e6,colour\n", "'colour' cannot be fixed"),
        ("0,0,500,100,300\n", "columns named x and y"),
        pytest.param(SPHERE + "0,0,500,100,300\n" * 10_001, "10,000 bodies", id="too many"),
    ],
)
def test_bad_tables_are_refused_with_their_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        bodies_in(tmp_path, text)


@pytest.mark.parametrize("header", ["x (ft),y (ft),depth (feet),mass", "Lengths in feet\nPOINT_X,POINT_Y,depth,mass"])
def test_places_and_depths_in_feet(tmp_path, header):
    (body,) = bodies_in(tmp_path, header + "\n1000,2000,500,1e9\n")
    assert (body.east, body.north, body.depth) == pytest.approx((304.8, 609.6, 152.4))
    assert body_places(read_table(tmp_path / "b.csv"), map_unit=0.3048)[0].tolist() == [[1000, 2000]]
