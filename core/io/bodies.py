"""Bodies from the rows of a table."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..base.body import LONGEST, Body, Field, Gravity, Magnetic, Shape, quantity_names
from ..base.errors import InputError, require_between
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from ..base.units import Quantity, require_size
from .tables.cells import is_missing, name_key
from .tables.coordinates import choose_coordinates
from .tables.model import Table
from .tables.roles import Columns, Role, spelt
from .tables.vocabulary import PLACES

# A judgement: far more than anyone types or fits, so a longer table is a file of stations chosen by mistake.
MOST_BODIES = 10_000
_LENGTH, _ANGLE = Quantity.LENGTH, Quantity.ANGLE
# What each number measures, and its names. A shapefile cuts names to ten letters.
_NUMBERS = {
    "depth": (_LENGTH, ("depth", "top", "depth to top", "top depth", "z", "深度", "埋深")),
    "top": (_LENGTH, ("top", "depth to top", "top depth")),
    "bottom": (_LENGTH, ("bottom", "base", "depth to bottom", "bottom depth")),
    "radius": (_LENGTH, ("radius", "r", "半径")),
    "length": (_LENGTH, ("length", "strike length", "长度")),
    "width": (_LENGTH, ("width", "宽度")),
    "thickness": (_LENGTH, ("thickness", "depth extent", "厚度")),
    "strike": (_ANGLE, ("strike", "azimuth", "走向")),
    "inclination": (_ANGLE, ("inclination", "inclinatio", "inc")),
    "declination": (_ANGLE, ("declination", "declinatio", "dec")),
    "density": (Quantity.DENSITY, ("density contrast", "density", "rho", "密度")),
    "host": (Quantity.DENSITY, ("host density", "background density")),
    "mass": (Quantity.MASS, ("mass", "excess mass")),
    "susceptibility": (Quantity.SUSCEPTIBILITY, ("susceptibility", "susceptibi", "susc", "k", "磁化率")),
    "magnetisation": (
        Quantity.MAGNETISATION,
        ("magnetisation", "magnetization", "magnetisat", "magnetizat", "磁化强度"),
    ),
    "moment": (Quantity.MOMENT, ("moment",)),
}
_TEXTS = {"shape": ("shape", "type", "kind", "形状"), "name": ("name", "label", "id", "名称"), "fixed": ("fixed",)}
_ROLES = {
    **{key: Role(f"the {key}", spelt(*names), is_text=True) for key, (_, names) in _NUMBERS.items()},
    **{key: Role(f"the {key}", spelt(*names), is_text=True) for key, names in _TEXTS.items()},
}
_SHAPES = {
    Shape.SPHERE: ("sphere", "ball", "dipole", "球体"),
    Shape.POLE: ("pole", "pointpole", "point", "pointmass", "monopole"),
    Shape.CYLINDER: ("cylinder", "horizontalcylinder", "水平圆柱体"),
    Shape.PRISM: ("prism", "block", "box", "cuboid", "长方体"),
}
_FIXABLE = {
    **{name: name for name in ("depth", "length", "width", "thickness", "strike", "inclination", "declination")},
    **dict.fromkeys(("density", "susceptibility", "magnetisation", "magnetization"), "contrast"),
    **{"x": "east", "y": "north", "top": "depth", "mass": "strength", "moment": "strength"},
}
# No rock differs from its host by so few kg/m3 and is worth modelling; in g/cm3 every rock does.
_DOUBTFUL_DENSITY = 5
# A judgement: depths that are written to four figures add up within this share.
_DEPTHS_AGREE = 1e-3
# A judgement: a product of numbers that are written to three figures is right within this share.
_STRENGTHS_AGREE = 0.01


def body_places(table: Table, map_unit: float = 1.0) -> tuple[Array, bool]:
    """Each row's x and y, from its geometry if it has any, and whether they are named as longitude and latitude.

    Coordinates whose unit the table states are changed to the map's, which has `map_unit` metres.
    """
    if len(table) > MOST_BODIES:
        raise InputError(f"{table.source} has {len(table):,} rows, and a model may have {MOST_BODIES:,} bodies.")
    points, in_degrees = table.points, False
    if points is None and (found := choose_coordinates(Columns(table), Role("x"), Role("y"))):
        points, in_degrees = found.read(table) * found.factor(map_unit), found.in_degrees
    if points is None:
        raise InputError(f"{table.source} needs columns named x and y for the bodies' positions. {table.listing()}.")
    for index in np.flatnonzero(~(np.abs(points) < 1e10).all(axis=1)):
        raise InputError(f"{table.where(int(index))}: the body has no usable position. Give its x and y.")
    return points, in_degrees


def read_bodies(
    table: Table, places: Array, field: Field, *, starting: Shape | None = None, monitor: Monitor = SILENT
) -> list[Body]:
    """The bodies at `places`, in metres east and north.

    With `starting`, the shape of rows that name none, they only start a fit: what they lack is left as NaN.
    """
    columns = Columns(table).choose(*_ROLES.values())
    found, texts = ({key: columns.get(_ROLES[key]) for key in keys} for keys in (_NUMBERS, _TEXTS))
    _warn_of_unused(columns, monitor)
    numbers = {key: _in_base_units(table, column, _NUMBERS[key][0]) for key, column in found.items()}
    if isinstance(field, Gravity) and found["density"] is not None and found["mass"] is None:
        _require_plain_density(table, found["density"], numbers["density"])
    if found["host"] is not None and not table.find_all("density contrast"):
        _require_plain_density(table, found["host"], numbers["host"])
        numbers["density"] -= np.nan_to_num(numbers["host"])
    bodies = []
    for index, (east, north) in enumerate(places.tolist()):
        row = {key: float(values[index]) for key, values in numbers.items()}
        words = {key: "" if column is None else table.rows[index].cell(column) for key, column in texts.items()}
        try:
            body = Body(_shape(words["shape"], row, starting), east, north, row["depth"], fixed=_fixed(words["fixed"]))
            body = _with_strength(_with_geometry(body, row), row, field)
            _check(body, field, complete=starting is None)
        except InputError as error:
            raise InputError(f"{table.where(index)}: {str(error)[0].lower()}{str(error)[1:]}") from error
        if starting is None and math.isnan(body.strike):
            body = replace(body, strike=0.0)
        bodies.append(replace(body, name=words["name"] or str(index + 1)))
    return bodies


def _warn_of_unused(columns: Columns, monitor: Monitor) -> None:
    """A misspelt 'strike' would otherwise pass for a strike of 0."""
    table = columns.table
    known = [*table.find_all("fid", "note", "apparent_k", "unit", "units"), *table.named(*PLACES)]
    names = [table.names[column] for column in columns.free(is_text=True) if column not in known]
    if unused := [f"'{name:.40}'" for name in names if name and not name.startswith("sd_")]:
        monitor.warn(f"These columns of {table.source} are not used: {', '.join(unused[:20])}.")


def _in_base_units(table: Table, column: int | None, quantity: Quantity) -> Array:
    if column is None:
        return np.full(len(table), np.nan)
    # Brackets here hold a scale, as in (10-3 SI), more often than a remark.
    if len(table.unit(column)) > 1:
        require_size(table.unit(column), quantity, f"{table.source}: {table.label(column)}")
    return np.clip(table.measured(column, quantity), -1e40, 1e40)


def _require_plain_density(table: Table, column: int, densities: Array) -> None:
    if (
        not table.stated_unit(column, Quantity.DENSITY)
        and 0 < np.nan_to_num(np.abs(densities)).max() < _DOUBTFUL_DENSITY
    ):
        raise InputError(
            f"{table.source}: the numbers in {table.label(column)} are so small that they may be g/cm3. Give them in "
            "kg/m3, or name the column 'density (g/cm3)' or 'density (kg/m3)'."
        )


def _shape(word: str, row: Mapping[str, float], starting: Shape | None) -> Shape:
    if is_missing(word):
        if not math.isnan(row["width"]):
            return Shape.PRISM
        if starting is None and not (math.isnan(row["length"]) and math.isnan(row["strike"])):
            raise InputError("The shape is missing. Give sphere, pole, cylinder or prism in a column named shape.")
        return starting or Shape.SPHERE
    for shape, names in _SHAPES.items():
        if name_key(word) in names:
            return shape
    raise InputError(f"The shape '{word:.40}' is not known. Use sphere, pole, cylinder or prism.")


def _fixed(text: str) -> frozenset[str]:
    words = [] if is_missing(text) else re.findall(r"\w+", text.lower())
    for word in set(words) - set(_FIXABLE):
        raise InputError(f"'{word:.40}' cannot be fixed. Choose from {', '.join(_FIXABLE)}.")
    return frozenset(_FIXABLE[word] for word in words)


def fixed_text(body: Body, field: Field) -> str:
    """What `read_bodies` takes back as this body's fixed quantities."""
    contrast, strength = quantity_names(field)
    names = {"east": "x", "north": "y", "contrast": contrast, "strength": strength}
    return " ".join(sorted(names.get(name, name) for name in body.fixed))


def _given(value: float) -> float | None:
    return None if math.isnan(value) else value


def _with_geometry(body: Body, row: Mapping[str, float]) -> Body:
    if body.shape in (Shape.SPHERE, Shape.POLE):
        return body
    if body.shape is Shape.CYLINDER:
        return replace(body, strike=row["strike"], length=math.inf if math.isnan(row["length"]) else row["length"])
    top = row["depth"] if math.isnan(row["top"]) else row["top"]
    thickness = row["bottom"] - top if math.isnan(row["thickness"]) else row["thickness"]
    if abs(top + thickness - row["bottom"]) > _DEPTHS_AGREE * abs(thickness):
        raise InputError("The top, bottom and thickness disagree. Clear one of them.")
    return replace(body, depth=top, strike=row["strike"], length=row["length"], width=row["width"], thickness=thickness)


def _with_strength(body: Body, row: Mapping[str, float], field: Field) -> Body:
    contrast_name, strength_name = quantity_names(field)
    contrast, strength, radius = row[contrast_name], row[strength_name], row["radius"]
    if not math.isnan(radius) and body.shape is not Shape.PRISM:
        require_between("The radius", radius, 1e-6, LONGEST)
    size = {Shape.PRISM: body.volume, Shape.CYLINDER: math.pi * radius**2}.get(body.shape, 4 / 3 * math.pi * radius**3)
    if isinstance(field, Magnetic):
        body, contrast = _magnetised(body, row, field)
        if body.shape is Shape.POLE:
            # The top of a long vertical pipe.
            dip = field.inclination if body.inclination is None else body.inclination
            size = math.pi * radius**2 * math.sin(math.radians(dip))
    if math.isnan(strength):
        strength = size * contrast
    elif abs(size * contrast - strength) > _STRENGTHS_AGREE * abs(strength):
        raise InputError(f"The {strength_name} is not the size times the {contrast_name}. Clear one of them.")
    if math.isnan(contrast) and size:
        contrast = strength / size
    return replace(body, strength=strength, contrast=None if body.shape is Shape.POLE else _given(contrast))


def _magnetised(body: Body, row: Mapping[str, float], field: Magnetic) -> tuple[Body, float]:
    """The body with its direction of magnetisation, and that magnetisation. Given beside a susceptibility it adds."""
    induced, own = row["susceptibility"] * field.magnetising_force, row["magnetisation"]
    body = replace(body, inclination=_given(row["inclination"]), declination=_given(row["declination"]))
    if math.isnan(induced):
        return body, own
    if math.isnan(own):
        if (body.inclination, body.declination) != (None, None):
            raise InputError("A susceptibility acts along the main field. Give a magnetisation for that direction.")
        return body, induced
    _check(replace(body, strength=own), field, complete=False)
    dips = np.radians([field.inclination, field.inclination if body.inclination is None else body.inclination])
    turns = np.radians([field.declination, field.declination if body.declination is None else body.declination])
    flat, down = (np.cos(dips) * np.exp(1j * turns)) @ (induced, own), np.sin(dips) @ (induced, own)
    inclination, declination = math.degrees(math.atan2(down, abs(flat))), math.degrees(np.angle(flat))
    return replace(body, inclination=inclination, declination=declination), math.hypot(abs(flat), down)


def _check(body: Body, field: Field, *, complete: bool) -> None:
    needed = ["depth", "length", "width", "thickness"] if body.shape is Shape.PRISM else ["depth"]
    needed += body.fixed & {"strike"}
    for name in needed:
        if math.isnan(getattr(body, name)) and (complete or name in body.fixed):
            raise InputError(f"The {body.shape.value} has no {name}. Give it in a column of that name.")
    if (math.isnan(body.strength) and (complete or "strength" in body.fixed)) or (
        body.contrast is None and "contrast" in body.fixed
    ):
        wanted = "density (kg/m3)" if isinstance(field, Gravity) else "susceptibility (SI) or magnetisation (A/m)"
        raise InputError(
            f"The {body.shape.value} needs a {'' if body.shape is Shape.PRISM else 'radius and a '}{wanted}, or else "
            f"a {quantity_names(field)[1]}. Give them, or choose the other kind of field (FIELD)."
        )
    gaps = ("depth", "strength", "length", "width", "thickness", "strike")
    body.changed({name: 1.0 for name in gaps if math.isnan(getattr(body, name))}).check()
