"""Closed-form fields of sources whose depth and structural index are known. They share nothing with the plugin."""

import math
from dataclasses import dataclass

import numpy as np
from support import fields

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Georeference, Lattice

INDICES = {
    "sphere": 3,
    "pipe": 2,
    "dyke": 1,
    "contact": 0,
    "cylinder": 2,
    "mass": 2,
    "dense pipe": 1,
    "dense cylinder": 1,
    "sheet edge": 0,
    "dense contact": -1,
}
COMPACT = ("sphere", "pipe", "mass", "dense pipe")


def direction(inclination, declination):
    dip, turn = math.radians(inclination), math.radians(declination)
    return math.cos(dip) * math.sin(turn), math.cos(dip) * math.cos(turn), math.sin(dip)


@dataclass(frozen=True)
class Body:
    """A compact body, or an endless one along `strike`. The last five kinds of INDICES are for gravity."""

    kind: str
    east: float
    north: float
    depth: float
    strike: float = 0.0

    @property
    def index(self):
        return INDICES[self.kind]

    def across(self, east, north):
        angle = math.radians(self.strike)
        return (east - self.east) * math.cos(angle) - (north - self.north) * math.sin(angle)

    def distance(self, east, north):
        if self.kind in COMPACT:
            return np.hypot(east - self.east, north - self.north)
        return np.abs(self.across(east, north))

    def field(self, east, north, main_field=(-50, 12)):
        """The anomaly, scaled to a range of 1."""
        values = (self._compact if self.kind in COMPACT else self._endless)(east, north, main_field)
        return values / np.ptp(values)

    def _compact(self, east, north, main_field):
        source = [(self.east, self.north, self.depth, 1.0)]
        if self.kind == "sphere":
            return fields.total_field(source, east, north, main_field)
        if self.kind == "mass":
            return fields.gravity(source, east, north)
        x, y, z = self.east - east, self.north - north, self.depth
        r = np.sqrt(x * x + y * y + z * z)
        if self.kind == "dense pipe":
            return 1 / r
        # A column of dipoles: the second derivative of -ln(z + r) along the main field.
        e, n, d = direction(*main_field)
        along = (e * x + n * y + d * z) / r
        return ((d + along) / (z + r)) ** 2 - (1 - along**2) / (r * (z + r))

    def _endless(self, east, north, main_field):
        w = self.depth + 1j * self.across(east, north)
        e, n, d = direction(*main_field)
        angle = math.radians(self.strike)
        phase = (d + 1j * (e * math.cos(angle) - n * math.sin(angle))) ** 2
        shapes = {
            "dyke": phase / w,
            "contact": -1j * phase * np.log(w),
            "cylinder": phase / w**2,
            "dense cylinder": 1 / w,
            "sheet edge": -1j * np.log(w),
            "dense contact": 1j * (w * np.log(w) - (w + 1e5) * np.log(w + 1e5)),
        }
        return shapes[self.kind].real


def surveyed(bodies, *, noise=0.01, seed=0, shape=(120, 150), main_field=(-50, 12)):
    """A grid of 100 m cells over bodies whose anomalies each have a range of 1, under white noise."""
    east, north = fields.centres(shape)
    values = sum(body.field(east, north, main_field) for body in bodies)
    return Grid.from_array(values + np.random.default_rng(seed).normal(0, noise, shape), 100)


def dipping_contact(east, dip, top=300.0, bottom=6000.0):
    """The gravity of a slab that lies east of a contact dipping east, as a stack of thin half sheets."""
    depths = np.linspace(top, bottom, 600)[:, None]
    edges = (depths - top) / math.tan(math.radians(dip))
    return np.broadcast_to(np.arctan((east[0] - edges) / depths).mean(axis=0), east.shape)


def own_points(found, grid, body):
    """Which points lie within one depth of a body."""
    return body.distance(*grid.to_metres(found.x, found.y)) < body.depth


def random_edges(seed, kinds=("dyke", "contact")):
    """Two parallel edges 7 km apart, of any strike and depth, in a field of any direction."""
    random = np.random.default_rng(seed)
    strike, main_field = random.uniform(0, 180), (random.uniform(-90, 90), random.uniform(-30, 30))
    across = np.array([math.cos(math.radians(strike)), -math.sin(math.radians(strike))])
    bodies = [Body(k, *(side * across), random.uniform(300, 800), strike) for k, side in zip(kinds, (-3500, 3500))]
    return surveyed(bodies, seed=seed, shape=(150, 150), main_field=main_field), bodies


def relaid(bodies, layout):
    """A noisy grid in one of the awkward layouts, with a call from its map coordinates to metres east and north."""
    options = {"rotated": {"turn": 30}, "oblong": {"cell": 70, "cell_height": 130}, "degrees": {"cell": 80}}
    east, north = fields.centres((110, 150), **{"cell_height": 100, **options.get(layout, {})})
    values = sum(body.field(east, north) for body in bodies) + np.random.default_rng(1).normal(0, 0.005, east.shape)
    if layout == "gaps":
        values[(np.hypot(east - 5000, north - 3000) < 900) | (east - north < -10_000)] = np.nan
        values[np.random.default_rng(2).random(values.shape) < 0.1] = np.nan
    if layout == "degrees":
        # The lengths of a degree at 60 degrees north on WGS 84.
        units, centre = (55_800.0, 111_412.0), (20, 60)
        transform = fields.transform_of(east / units[0], north / units[1], centre)
        lattice = Lattice.in_degrees((transform[1], 0), (0, transform[5]), 60)
    else:
        units, centre = (1, 1), (500_000, 7_000_000)
        transform = fields.transform_of(east, north, centre)
        lattice = Lattice(transform[1::3], transform[2::3])
    grid = Grid(values, lattice, Georeference(transform))
    return grid, lambda x, y: ((x - centre[0]) * units[0], (y - centre[1]) * units[1])


LAYOUTS = ("rotated", "oblong", "degrees", "gaps")
