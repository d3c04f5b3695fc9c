"""Reads a netCDF grid with GDAL, and places it by its own axes.

GDAL takes the last axis for x whatever its name, passes over unusual names, and may move kilometres by 360.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from ....base.errors import InputError
from ....base.geometry.degrees import could_be_degrees, unwrap_longitudes
from ....base.geometry.gdal_errors import gdal, gdal_errors, succeeded
from ....base.lattice import Array
from ....base.monitor import Monitor
from ....base.units import Quantity, quantity_of
from ....runtime.scratch import copied
from ...tables.cells import parse_heading
from ...tables.vocabulary import Meaning, meaning_of
from ..crs_sources import is_on_earth
from ..sources import GridSource
from ..truncation import require_whole_netcdf
from .bands import numeric_band, open_raster, read_band
from .request import GridRequest
from .stored import AxisUnit, StoredGrid

NETCDF_SIGNATURES = (b"CDF", b"\x89HDF")
# GDAL writes no local CRS in netCDF, so the size of its unit goes in an attribute of this name.
UNIT_KEY = "METRES_PER_MAP_UNIT"
_EAST, _NORTH = (Meaning.EASTING, Meaning.LONGITUDE), (Meaning.NORTHING, Meaning.LATITUDE)
# A node may stray from an even lattice by this share of a cell, as in XYZ text.
_UNEVENNESS = 0.1


@dataclass(frozen=True, eq=False)
class _NetcdfAxis:
    name: str
    nodes: Array
    unit: str
    meaning: Meaning | None

    def first_and_step(self, file: str) -> tuple[float, float]:
        nodes = self.nodes.astype(float)
        if (self.meaning is Meaning.LONGITUDE or self.unit.startswith("degree")) and np.abs(nodes).max() <= 360:
            nodes = unwrap_longitudes(nodes)
        step = (nodes[-1] - nodes[0]) / (len(nodes) - 1)
        rounding = np.spacing(np.abs(self.nodes).max()) if self.nodes.dtype.kind == "f" else 0
        stray = np.abs(nodes - nodes[0] - step * np.arange(len(nodes))).max()
        if not (step and stray <= _UNEVENNESS * abs(step) + rounding):
            raise InputError(f"The axis '{self.name}' of {file} is not evenly spaced. Resample it to a regular grid.")
        return float(nodes[0]), float(step)


def read_netcdf(source: GridSource, request: GridRequest, monitor: Monitor) -> StoredGrid:
    require_whole_netcdf(source.path)
    if os.path.isfile(source.path):
        # GDAL shares netCDF handles by name, so a layer left open on a replaced file would give its old values.
        folder, name = os.path.split(os.path.abspath(source.path))
        source = replace(source, path=os.path.join(folder, os.curdir, name))
    with _rows_as_stored():
        dataset = succeeded(open_raster(replace(source, options=(*source.options, "@IGNORE_XY_AXIS_NAME_CHECKS=YES"))))
    variable = numeric_band(dataset, request.band, source.name).GetMetadataItem("NETCDF_VARNAME")
    axes = _axes(source, source.variable or variable) if variable else None
    if axes is None:
        return read_band(succeeded(open_raster(source)), source, request, monitor)
    is_turned = axes[0].meaning in _EAST or axes[1].meaning in _NORTH
    north, east = axes[::-1] if is_turned else axes
    (x, dx), (y, dy) = east.first_and_step(source.name), north.first_and_step(source.name)
    left, top = min(x, x + dx * (len(east.nodes) - 1)), max(y, y + dy * (len(north.nodes) - 1))
    transform: tuple[float, ...] = (left - abs(dx) / 2, abs(dx), 0.0, top + abs(dy) / 2, 0.0, -abs(dy))
    unit = _unit(east, north, source.name)
    # GDAL labels the axes of any grid that has no CRS as degrees.
    is_default = bool(dataset.GetMetadataItem("NC_GLOBAL#GDAL")) and not is_on_earth(dataset.GetProjection())
    if unit is not None and unit.is_angle and (is_default or np.abs(north.nodes).max() > 90.5):
        unit = None
    if not is_turned:
        transform = _as_drawn(transform, dataset, unit is not None and unit.is_angle)
    stored = read_band(dataset, source, request, monitor, transform)
    values = (stored.values.T if is_turned else stored.values)[:: -1 if dy > 0 else 1, :: 1 if dx > 0 else -1]
    if not np.allclose(transform, dataset.GetGeoTransform(), rtol=1e-12, atol=0):
        monitor.info(
            f"{source.name} is placed by its axes '{east.name}' and '{north.name}'; QGIS may draw it elsewhere."
        )
    # GDAL drops the notes in a netCDF file's .aux.xml whenever QGIS saves statistics there.
    metadata = {key.removeprefix("NC_GLOBAL#GDAL_"): text for key, text in stored.label.metadata.items()}
    unit = unit or (AxisUnit("local units", float(metadata[UNIT_KEY])) if UNIT_KEY in metadata else None)
    values = values if values.flags.c_contiguous else copied(values)
    return StoredGrid(values, stored.place, replace(stored.label, metadata=metadata), unit)


@contextmanager
def _rows_as_stored() -> Iterator[None]:
    before = gdal.GetThreadLocalConfigOption("GDAL_NETCDF_BOTTOMUP", None)
    gdal.SetThreadLocalConfigOption("GDAL_NETCDF_BOTTOMUP", "NO")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption("GDAL_NETCDF_BOTTOMUP", before)


def _axes(source: GridSource, variable: str) -> tuple[_NetcdfAxis, _NetcdfAxis] | None:
    """Those of the stored rows and columns; None if either has no coordinates."""
    with gdal_errors(f"The axes of {source.name} cannot be read ({{}}). Export it again."):
        dataset = succeeded(gdal.OpenEx(source.path, gdal.OF_MULTIDIM_RASTER))
        array = succeeded(dataset.GetRootGroup().ResolveMDArray(variable, "/"))
        axes = [_axis(dimension) for dimension in array.GetDimensions()]
    if len(axes) < 2 or axes[-2] is None or axes[-1] is None:
        return None
    if any(axis and axis.meaning for axis in axes[:-2]) and not (axes[-2].meaning and axes[-1].meaning):
        raise InputError(
            f"The last two axes of {source.name}, '{axes[-2].name}' and '{axes[-1].name}', are not those of its map. "
            "Save one slice of it, or put the map's axes last."
        )
    return axes[-2], axes[-1]


def _axis(dimension: gdal.Dimension) -> _NetcdfAxis | None:
    variable = dimension.GetIndexingVariable()
    if variable is None or variable.GetDimensionCount() != 1 or dimension.GetSize() < 2:
        return None
    if variable.GetDataType().GetClass() != gdal.GEDTC_NUMERIC:
        return None
    facts = {attribute.GetName(): attribute.ReadAsString() or "" for attribute in variable.GetAttributes()}
    # GMT may leave the unit in a name, as in 'Easting [km]'.
    in_names = [parse_heading(name).unit for name in (facts.get("long_name", ""), variable.GetName())]
    unit = variable.GetUnit() or next((unit for unit in in_names if quantity_of(unit) is Quantity.LENGTH), "")
    # 'degrees_east' and 'projection_x_coordinate' hold the words that matter.
    words = (variable.GetName(), facts.get("standard_name", ""), facts.get("axis", ""), unit.partition("_")[2])
    meanings = [meaning_of(word.replace("projection_", ""), _EAST + _NORTH) for word in words if word]
    nodes = (variable.GetUnscaled() if variable.GetScale() or variable.GetOffset() else variable).ReadAsArray()
    return _NetcdfAxis(variable.GetName(), succeeded(nodes), unit, next(filter(None, meanings), None))


def _unit(east: _NetcdfAxis, north: _NetcdfAxis, file: str) -> AxisUnit | None:
    units = [unit for unit in map(AxisUnit.named, (east.unit, north.unit)) if unit is not None]
    if len({(unit.size, unit.is_angle) for unit in units}) > 1:
        raise InputError(f"The axes of {file} are in '{east.unit}' and '{north.unit}'. Give both the same unit.")
    named_as_degrees = (east.meaning, north.meaning) == (Meaning.LONGITUDE, Meaning.LATITUDE)
    if not units and named_as_degrees and could_be_degrees(east.nodes, north.nodes):
        return AxisUnit.named("degrees")
    return next(iter(units), None)


def _as_drawn(transform: tuple[float, ...], dataset: gdal.Dataset, in_degrees: bool) -> tuple[float, ...]:
    """GDAL's own transform where it means the same, so that results lie exactly on the input's layer."""
    drawn = dataset.GetGeoTransform()
    error = np.subtract(drawn, transform)
    error[0] = (error[0] + 180) % 360 - 180 if in_degrees else error[0]
    reach = np.tile([1, dataset.RasterXSize, dataset.RasterYSize], 2)
    return tuple(drawn) if np.abs(error * reach).max() <= _UNEVENNESS * min(transform[1], -transform[5]) else transform
