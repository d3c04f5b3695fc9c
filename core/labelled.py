"""xarray's DataArrays as grids and back. xarray is imported only when someone asks for a DataArray."""

from __future__ import annotations

import functools
import math
from collections.abc import Hashable
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, Callable, TypeVar, cast

import numpy as np

from .errors import InputError
from .grid import Array, Georeference, Grid, Lattice

Job = TypeVar("Job", bound=Callable[..., Any])

_EAST = {"x", "e", "east", "easting", "lon", "long", "longitude", "projection_x_coordinate"}
_NORTH = {"y", "n", "north", "northing", "lat", "latitude", "projection_y_coordinate"}
_NAMING = ("axis", "standard_name")
_METRES = {"": 1.0, "m": 1.0, "metre": 1.0, "meter": 1.0, "km": 1e3, "kilometre": 1e3, "kilometer": 1e3}
_METRES |= {"ft": 0.3048, "feet": 0.3048, "foot": 0.3048}
# Coordinates may stray from an even lattice by this share of a cell, as rounded ones do.
_UNEVENNESS = 0.02


def accepts_xarray(job: Job) -> Job:
    """Let a call on grids take DataArrays too. Given one, it returns its grids as DataArrays."""

    @functools.wraps(job)
    def call(*arguments: Any, **options: Any) -> Any:
        layouts: list[_Layout] = []

        def plain(value: Any) -> Any:
            if not is_labelled(value):
                return value
            layouts.append(_Layout.of(value))
            return layouts[-1].grid

        result = job(*map(plain, arguments), **{name: plain(value) for name, value in options.items()})
        return layouts[0].labelled(result) if layouts else result

    return cast(Job, call)


def is_labelled(value: object) -> bool:
    return all(hasattr(value, name) for name in ("dims", "coords", "attrs"))


def from_xarray(array: Any) -> Grid:
    return _Layout.of(array).grid


def to_xarray(grid: Grid) -> Any:
    try:
        import xarray
    except ImportError as error:
        raise InputError("This needs the Python package xarray. Install it with 'pip install xarray'.") from error
    east, north = grid.coordinates()
    is_geographic = grid.georeference is not None and grid.georeference.is_geographic
    x, y = ("longitude", "latitude") if is_geographic else ("easting", "northing")
    labels: dict[str, Any] = {}
    if grid.georeference is not None and grid.georeference.crs:
        labels["spatial_ref"] = ((), 0, {"crs_wkt": grid.georeference.crs})
    if np.ptp(east[:, 0]) == 0 and np.ptp(north[0]) == 0:
        return xarray.DataArray(grid.values, {y: north[:, 0], x: east[0], **labels}, (y, x))
    cells = ("row", "column")
    return xarray.DataArray(grid.values, {x: (cells, east), y: (cells, north), **labels}, cells)


@dataclass(frozen=True, eq=False)
class _Layout:
    """A DataArray as a grid with north at the top, and how it was turned to get there."""

    array: Any
    grid: Grid
    order: tuple[int, int]
    flips: tuple[slice, slice]

    @classmethod
    def of(cls, array: Any) -> _Layout:
        if len(array.dims) != 2 or min(array.shape) < 2:
            raise InputError(f"A grid needs rows and columns, not dimensions {dict(array.sizes)}. Select one slice.")
        axes = _axes(array)
        east, north = (np.asarray(axis.broadcast_like(array).transpose(*array.dims), float) for axis in axes)
        order = (0, 1) if abs(east[0, 1] - east[0, 0]) >= abs(east[1, 0] - east[0, 0]) else (1, 0)
        east, north = east.transpose(order), north.transpose(order)
        flips = np.s_[:: -1 if north[-1, 0] > north[0, 0] else 1, :: -1 if east[0, -1] < east[0, 0] else 1]
        values = Grid.from_array(np.ascontiguousarray(np.asarray(array).transpose(order)[flips]), 1).values
        transform = _transform(east[flips], north[flips])
        stated = (str(label.attrs["crs_wkt"]) for label in array.coords.values() if "crs_wkt" in label.attrs)
        place = Georeference(transform, next(stated, ""), double=values.dtype == np.float64)
        if not place.crs and _unit(axes[0]).startswith("degree"):
            place = replace(place, crs="EPSG:4326")
        return cls(array, Grid(values, _lattice(place, values.shape, axes[0]), place), order, flips)

    def labelled(self, result: Any) -> Any:
        """A result with each grid in it as a DataArray."""
        if isinstance(result, Grid):
            if result.shape != self.grid.shape or result.georeference != self.grid.georeference:
                return to_xarray(result)
            return type(self.array)(result.values[self.flips].transpose(self.order), self.array.coords, self.array.dims)
        if isinstance(result, dict):
            return {name: self.labelled(part) for name, part in result.items()}
        if isinstance(result, (tuple, list)):
            return getattr(result, "_make", type(result))(self.labelled(part) for part in result)
        if is_dataclass(result) and not isinstance(result, type):
            parts = {field.name: getattr(result, field.name) for field in fields(result)}
            grids = {name: self.labelled(part) for name, part in parts.items() if isinstance(part, Grid)}
            return replace(result, **grids) if grids else result
        return result


def _axes(array: Any) -> tuple[Any, Any]:
    """The east and north coordinates, by their names. Those of the dimensions count only if no others are named."""

    def named(words: set[str]) -> Hashable | None:
        found = [
            name
            for name, label in array.coords.items()
            if label.ndim and words & {str(word).lower() for word in (name, *map(label.attrs.get, _NAMING))}
        ]
        # A projected grid may carry longitudes too, and a rotated one its own row and column distances.
        return min(found, key=lambda name: (_unit(array[name]).startswith("degree"), -array[name].ndim), default=None)

    east, north = named(_EAST), named(_NORTH)
    if east is None or north is None:
        raise InputError(
            f"Cannot tell east from north among the coordinates {list(array.coords)}. Name them easting and "
            "northing, x and y, or longitude and latitude."
        )
    return array[east], array[north]


def _unit(axis: Any) -> str:
    is_angle = str(axis.name).lower().startswith(("lon", "lat"))
    return str(axis.attrs.get("units", "degrees" if is_angle else "")).strip().lower().removesuffix("s")


def _transform(east: Array, north: Array) -> tuple[float, ...]:
    rows, columns = np.ogrid[: len(east), : east.shape[1]]
    steps = [((c[0, -1] - c[0, 0]) / columns.max(), (c[-1, 0] - c[0, 0]) / rows.max()) for c in (east, north)]
    transform: list[float] = []
    for places, (across, down) in zip((east, north), steps):
        stray = np.abs(places - places[0, 0] - across * columns - down * rows).max()
        if not stray <= _UNEVENNESS * math.hypot(across, down):
            raise InputError("The coordinates are not evenly spaced. Interpolate to a regular grid first.")
        transform += [places[0, 0] - (across + down) / 2, across, down]
    return tuple(map(float, transform))


def _lattice(place: Georeference, shape: tuple[int, ...], axis: Any) -> Lattice:
    _, a, c, top, b, d = place.transform
    if place.is_geographic:
        return Lattice.in_degrees((a, b), (c, d), top + (b * shape[1] + d * shape[0]) / 2)
    if place.crs:
        from .io.grids.ground import ground_lattice

        return ground_lattice(place, (shape[0], shape[1]))
    if _unit(axis) not in _METRES:
        raise InputError(f"The unit '{axis.attrs['units']}' of {axis.name} is unknown. Give coordinates in metres.")
    return Lattice((a, b), (c, d)).scaled(_METRES[_unit(axis)], _METRES[_unit(axis)])
