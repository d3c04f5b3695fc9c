"""Points of known depth, such as wells and seismic picks, from a table."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..base.units import Quantity, quantity_of, size_of
from .points.placing import places_on_map
from .tables.cells import name_key
from .tables.columns import distinct_cells
from .tables.coordinates import IN_DEGREES, ON_A_MAP, choose_coordinates
from .tables.model import Table
from .tables.reading import read_table
from .tables.roles import Columns, Role, Several, headed
from .tables.vocabulary import Meaning

_TARGET = "basement|bedrock|moho"
_DEPTH = "depths?|profundidade?|profondeur|tiefe|teufe|kedalaman|深度|埋深|глубина"
_YES, _NO = {"yes", "y", "true"}, {"no", "n", "false"}

_X, _Y = Role("x"), Role("y")
_DEPTHS = Role(
    "the depths",
    headed(
        f"(?:{_DEPTH})(?:to|of)?(?:top)?(?:of)?(?:{_TARGET})|(?:{_TARGET})(?:{_DEPTH})",
        _TARGET,
        _DEPTH,
        # A well's total depth and its water table say nothing of the basement, and an elevation counts upwards.
        never=f"total|drilled|hole|water|casing|elev|elevation|altitude|{Meaning.ERROR.value}",
    ),
    "DEPTH_FIELD",
    is_required=True,
)
_ERRORS = Role(
    "their errors",
    headed(f"(?:{_DEPTH})?(?:{Meaning.ERROR.value}|plusminus)(?:{_DEPTH})?", never="gps|position|horizontal|[xy].*"),
    "ERROR_FIELD",
)
_NAMES = Role(
    "the names",
    headed("wells?|(?:bore|drill)?holes?|bore|pozo|puits|forage|bohrung", Meaning.STATION.value, "id"),
    is_text=True,
    if_several=Several.FIRST,
)
_REACHED = Role(
    "whether the depth was reached",
    headed(f"reached|hit|intersected|penetrated|{_TARGET}"),
    is_text=True,
    fits=lambda table, column: set() < distinct_cells(table, column) <= _YES | _NO,
    if_several=Several.FIRST,
)


@dataclass(frozen=True, eq=False)
class Wells:
    """Points of known depth. Wherever a call takes such points as an array, it takes these too.

    `x` and `y` are on the map that they were read for. `depth` is in metres, positive down, and NaN where a row has
    none. `error` is its standard deviation in metres, with NaN for empty cells, or None if the table gives no errors.
    """

    x: Array
    y: Array
    depth: Array
    error: Array | None
    names: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.depth)

    def __array__(self, dtype: type | None = None, copy: bool | None = None) -> Array:
        """Rows of x, y and depth, and of the error too if there are any."""
        columns = [self.x, self.y, self.depth, *([] if self.error is None else [self.error])]
        return np.column_stack(columns).astype(dtype or float)


def read_wells(
    path: str | Path,
    *,
    crs: str = "",
    depth: str = "",
    error: str = "",
    x: str = "",
    y: str = "",
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    monitor: Monitor = WARNINGS,
) -> Wells:
    """Read points of known depth, such as wells, from delimited text or a spreadsheet.

    Parameters
    ----------
    path : str or Path
        The file.
    crs : str
        The CRS of the grid that they are for. Eastings and northings are taken to be on it, and longitudes and
        latitudes on WGS 84 are projected to it, which needs GDAL.
    depth, error, x, y : str
        Columns, by name or by number from 1. Those left empty are found from their headings. Depths and errors are in
        metres unless the table states another unit. Errors are optional, and may be percentages of the depths.
    sheet, encoding, decimal : str
        The worksheet, the text's encoding and the decimal mark, where detection will not do.

    Returns
    -------
    Wells
        In the file's order.
    """
    table = read_table(path, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    return wells_in_table(table, crs=crs, depth=depth, error=error, x=x, y=y, monitor=monitor)


def wells_in_table(
    table: Table, *, crs: str = "", depth: str = "", error: str = "", x: str = "", y: str = "", monitor: Monitor
) -> Wells:
    """As `read_wells`, for a table that has been read already. A layer's own points serve as x and y."""
    columns, coordinates = Columns.named(table, {_DEPTHS: depth, _ERRORS: error, _X: x, _Y: y}), None
    if table.points is None or x or y:
        coordinates = choose_coordinates(columns, _X, _Y, preferred=IN_DEGREES if crs else ON_A_MAP)
        if coordinates is None:
            raise InputError(f"{table.source} needs points, or columns named x and y. {table.listing()}.")
    columns.choose(_DEPTHS, _ERRORS, _REACHED, _NAMES).report(monitor)
    depths = table.measured(columns[_DEPTHS], Quantity.LENGTH, monitor=monitor)
    names = table.texts(columns[_NAMES]) if columns.having(_NAMES) else map(str, range(1, len(table) + 1))
    for column in columns.having(_REACHED):
        is_short = np.array([name_key(cell) in _NO for cell in table.texts(column)])
        if is_short.any():
            monitor.warn(
                f"{table.source}: {table.label(column)} says that some wells stopped short ({is_short.sum():,} in "
                "all). Their depths are only lower limits, and are left out."
            )
        depths[is_short] = np.nan
    east, north = places_on_map(table, coordinates, crs, monitor).T
    return Wells(east, north, depths, _errors(columns, depths, monitor), tuple(names))


def _errors(columns: Columns, depths: Array, monitor: Monitor) -> Array | None:
    """In metres. Errors that state no unit have the depths' own."""
    table, column = columns.table, columns.get(_ERRORS)
    if column is None:
        return None
    if quantity_of(table.unit(column)) is Quantity.FRACTION or "%" in table.names[column]:
        errors = table.measured(column, Quantity.FRACTION, 0.01, monitor=monitor) * np.abs(depths)
    else:
        unit = size_of(table.stated_unit(columns[_DEPTHS], Quantity.LENGTH), Quantity.LENGTH)
        errors = table.measured(column, Quantity.LENGTH, unit or 1.0, monitor=monitor)
    for row in np.flatnonzero(errors < 0):
        raise InputError(f"{table.where(int(row))}: the error in {table.label(column)} is negative. Correct it.")
    return errors
