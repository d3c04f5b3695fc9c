"""xarray's DataArrays as grids and back. xarray is imported only when someone asks for a DataArray."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .errors import InputError
from .geometry.degrees import looks_like_degrees, unwrap_longitudes
from .labels import HISTORY_PREFIX, GridLabel
from .lattice import Array, Georeference, Lattice, PlacedCells
from .monitor import WARNINGS, Monitor
from .units import Quantity, require_size, size_of

_EAST = {"x", "e", "east", "easting", "lon", "long", "longitude", "projection_x_coordinate"}
_NORTH = {"y", "n", "north", "northing", "lat", "latitude", "projection_y_coordinate"}
_NAMING = ("axis", "standard_name")
# xarray moves these out of the attributes once it has applied them.
_GAP_MARKS = ("_FillValue", "missing_value", "nodata", "nodatavals")
# No unit of length is as long as this many metres, and a degree of latitude is longer.
_UNDER_A_DEGREE = 1e5
# Coordinates may stray from an even lattice by this share of a cell, as rounded ones do.
_UNEVENNESS = 0.02


def is_labelled(value: object) -> bool:
    return all(hasattr(value, name) for name in ("dims", "coords", "attrs"))


def is_north_up(array: Any) -> bool:
    """False only if a DataArray's coordinates show that its first cell is not in the north-west."""
    try:
        east, north = (_spread(np.asarray(axis, float), axis.dims, array) for axis in _axes(array))
    except ValueError:
        return True
    return min(array.shape) < 2 or bool(east[0, 1] > east[0, 0] and north[1, 0] < north[0, 0])


def array_label(array: Any) -> GridLabel:
    facts = {str(key): str(value) for key, value in array.attrs.items()}
    history = {key: value for key, value in facts.items() if key.startswith(HISTORY_PREFIX)}
    return GridLabel(facts.get("long_name", ""), facts.get("units", ""), history)


def _attributes(label: GridLabel) -> dict[str, str]:
    facts = {"long_name": label.description, "units": label.unit, **label.metadata}
    return {key: value for key, value in facts.items() if value}


def to_data_array(grid: PlacedCells, label: GridLabel) -> Any:
    try:
        import xarray
    except ImportError as error:
        raise InputError("This needs the Python package xarray. Install it with 'pip install xarray'.") from error
    east, north = grid.coordinates()
    place, (_, _, c, _, _, d) = grid.georeference or Georeference(grid.transform), grid.transform
    labels: dict[str, Any] = {"spatial_ref": ((), 0, {"crs_wkt": place.crs})} if place.crs else {}
    # With no CRS, only the lattice knows the coordinates' unit, and the DataArray must be told.
    metres = 1.0 if place.crs else grid.lattice.spacing[0] / math.hypot(c, d)
    is_geographic = place.is_geographic or metres > _UNDER_A_DEGREE
    x, y = ("longitude", "latitude") if is_geographic else ("easting", "northing")
    stated = {}
    if not is_geographic and not math.isclose(metres, 1):
        known = (unit for unit in ("km", "ft") if math.isclose(metres, require_size(unit, Quantity.LENGTH, unit)))
        stated["units"] = next(known, "m")
        if stated["units"] == "m":
            east, north = east * metres, north * metres
    if np.ptp(east[:, 0]) == 0 and np.ptp(north[0]) == 0:
        dims, axes = (y, x), {y: (y, north[:, 0], stated), x: (x, east[0], stated)}
        return xarray.DataArray(grid.values, {**axes, **labels}, dims, attrs=_attributes(label))
    dims = ("row", "column")
    places = {x: (dims, east, stated), y: (dims, north, stated)}
    return xarray.DataArray(grid.values, {**places, **labels}, dims, attrs=_attributes(label))


@dataclass(frozen=True, eq=False)
class ArrayLayout:
    """A DataArray as a grid with north at the top, and how it was turned to get there."""

    array: Any
    values: Array
    lattice: Lattice
    place: Georeference
    order: tuple[int, int]
    flips: tuple[slice, slice]

    @classmethod
    def of(cls, array: Any, monitor: Monitor = WARNINGS) -> ArrayLayout:
        if hasattr(array, "data_vars"):
            raise InputError(f"A grid is needed, not a Dataset. Select one of its variables: {list(array.data_vars)}.")
        if len(array.dims) != 2 or min(array.shape) < 2:
            raise InputError(f"A grid needs rows and columns, not dimensions {dict(array.sizes)}. Select one slice.")
        axes, crs = _axes(array), _stated_crs(array)
        places, metres = _places(axes, crs, monitor)
        east, north = (_spread(along, axis.dims, array) for along, axis in zip(places, axes))
        order = (0, 1) if abs(east[0, 1] - east[0, 0]) >= abs(east[1, 0] - east[0, 0]) else (1, 0)
        east, north = east.transpose(order), north.transpose(order)
        flips = np.s_[:: -1 if north[-1, 0] > north[0, 0] else 1, :: -1 if east[0, -1] < east[0, 0] else 1]
        values = np.ascontiguousarray(_decoded(array).transpose(order)[flips])
        transform = _transform(east[flips], north[flips], [axis.dtype for axis in axes])
        place = Georeference(transform, crs or ("" if metres else "EPSG:4326"), double=values.dtype != np.float32)
        return cls(array, values, _lattice(place, values.shape, metres or 1), place, order, flips)

    def turned_back(self, values: Array) -> Array:
        """Values on the grid's cells, in the DataArray's own order."""
        return values[self.flips].transpose(self.order)

    def like_the_array(self, values: Array, label: GridLabel) -> Any:
        return type(self.array)(self.turned_back(values), self.array.coords, self.array.dims, attrs=_attributes(label))


def _axes(array: Any) -> tuple[Any, Any]:
    """The east and north coordinates, by their names. Those of the dimensions count only if no others are named."""

    def named(words: set[str]) -> Hashable | None:
        found = [
            name
            for name, label in array.coords.items()
            if label.ndim and words & {str(word).lower() for word in (name, *map(label.attrs.get, _NAMING))}
        ]
        # A projected grid may carry longitudes too, and a rotated one its own row and column distances.
        return min(found, key=lambda name: (_is_angle(array[name]), -array[name].ndim), default=None)

    east, north = named(_EAST), named(_NORTH)
    if east is None or north is None:
        raise InputError(
            f"Cannot tell east from north among the coordinates {list(array.coords)}. Name them easting and "
            "northing, x and y, or longitude and latitude."
        )
    return array[east], array[north]


def _decoded(array: Any) -> Array:
    """The values, with any gap marks, scale and offset that are still among the attributes applied."""
    values = np.asarray(array)
    if values.dtype.kind not in "iuf":
        return values
    marks = [float(mark) for key in _GAP_MARKS for mark in np.ravel(array.attrs.get(key, ())) if mark is not None]
    with np.errstate(over="ignore"):
        gaps = np.isin(values, np.array(marks, values.dtype if values.dtype.kind == "f" else float))
    if gaps.any():
        values = np.where(gaps, np.nan, values)
    scale, offset = float(array.attrs.get("scale_factor", 1)), float(array.attrs.get("add_offset", 0))
    return values if (scale, offset) == (1, 0) else values.astype(float) * scale + offset


def _stated_crs(array: Any) -> str:
    found = (label.attrs.get(key) for label in array.coords.values() for key in ("crs_wkt", "spatial_ref"))
    return str(next(filter(None, found), ""))


def _unit(axis: Any) -> str:
    return str(axis.attrs.get("units", "")).strip()


def _is_angle(axis: Any) -> bool:
    if _unit(axis):
        return _unit(axis).lower().startswith("degree") or size_of(_unit(axis), Quantity.ANGLE) == 1
    return any(str(name).lower().startswith(("lon", "lat")) for name in (axis.name, axis.attrs.get("standard_name")))


def _places(axes: tuple[Any, Any], crs: str, monitor: Monitor) -> tuple[list[Array], float | None]:
    """Both coordinates in one unit, which is the CRS's if there is one, and its size in metres; None for degrees."""
    east, north = (np.asarray(axis, float) for axis in axes)
    if Georeference((), crs).is_geographic if crs else _are_degrees(axes, monitor):
        return [unwrap_longitudes(east), north], None
    units = [_unit(axis) for axis in axes]
    if crs:
        from .geometry.ground import spatial_reference

        reference = spatial_reference(crs)
        if reference.IsGeographic():
            return [unwrap_longitudes(east), north], None
        if _is_angle(axes[0]):
            raise InputError("The coordinates are degrees, but the CRS is projected. Drop whichever is wrong.")
        metres = reference.GetLinearUnits()
        sizes = [size_of(unit, Quantity.LENGTH) or metres for unit in units]
        # The CRS knows better than a label which of the feet is meant.
        sizes = [metres if math.isclose(size, metres, rel_tol=1e-4) else size for size in sizes]
    else:
        sizes = [require_size(unit, Quantity.LENGTH, f"The coordinate {axis.name}") for unit, axis in zip(units, axes)]
        metres = sizes[0]
    if not all(units) and sizes[0] != sizes[1]:
        raise InputError(f"Only one of {axes[0].name} and {axes[1].name} states its unit. Set the 'units' of both.")
    return [east * (sizes[0] / metres), north * (sizes[1] / metres)], metres


def _are_degrees(axes: tuple[Any, Any], monitor: Monitor) -> bool:
    """For coordinates with no CRS. A bare x and y are judged as those of a file would be."""
    if _is_angle(axes[0]):
        return True
    if any(_unit(axis) or axis.ndim > 1 or str(axis.name).lower() not in ("x", "y") for axis in axes):
        return False
    x, y = (np.asarray(axis, float) for axis in axes)
    cell = round(max(np.ptp(along) / (len(along) - 1) for along in (x, y)), 12)
    if not looks_like_degrees(x[[0, 0, -1, -1]], y[[0, -1, 0, -1]], cell):
        return False
    monitor.warn(
        "The coordinates have no unit, and their extent looks like degrees, so they are taken as such. If that is "
        "wrong, state it: array.x.attrs['units'] = 'm'."
    )
    return True


def _spread(places: Array, dims: tuple[Hashable, ...], array: Any) -> Array:
    """A coordinate at every cell of the array."""
    in_order = dims[0] == array.dims[0]
    places = places.reshape(len(places), -1)
    return np.broadcast_to(places if in_order else places.T, array.shape)


def _transform(east: Array, north: Array, stored_as: list[np.dtype]) -> tuple[float, ...]:
    rows, columns = np.ogrid[: len(east), : east.shape[1]]
    steps = [((c[0, -1] - c[0, 0]) / columns.max(), (c[-1, 0] - c[0, 0]) / rows.max()) for c in (east, north)]
    transform: list[float] = []
    for places, (across, down), dtype in zip((east, north), steps, stored_as):
        stray = np.abs(places - places[0, 0] - across * columns - down * rows).max()
        cell = math.hypot(across, down)
        # Single precision holds a northing only to half a metre.
        rounding = np.finfo(dtype).eps * np.abs(places).max() if dtype.kind == "f" else 0
        if not stray <= _UNEVENNESS * cell + min(rounding, cell / 4):
            raise InputError("The coordinates are not evenly spaced. Interpolate to a regular grid first.")
        transform += [places[0, 0] - (across + down) / 2, across, down]
    return tuple(map(float, transform))


def _lattice(place: Georeference, shape: tuple[int, ...], metres: float) -> Lattice:
    _, a, c, top, b, d = place.transform
    if place.is_geographic:
        return Lattice.in_degrees((a, b), (c, d), top + (b * shape[1] + d * shape[0]) / 2)
    if place.crs:
        from .geometry.ground import ground_lattice

        return ground_lattice(place, (shape[0], shape[1]))
    return Lattice((a, b), (c, d)).scaled(metres, metres)
