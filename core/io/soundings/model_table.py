"""Reads layered models from a table with a row for each layer."""

from __future__ import annotations

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.earth import Earth
from ...base.units import Quantity
from ..tables.reading import Table


def read_earths(table: Table) -> dict[str, Earth]:
    """Models by name. Layers are in the order of a column 'layer' if there is one, and the last needs no thickness."""
    rho, h = table.find("resistivity", "resistivit", "rho"), table.find("thickness", "h")
    if rho is None or h is None:
        raise InputError(f"{table.source} needs the columns 'resistivity' and 'thickness'. {table.listing()}.")
    name, layer = table.find("sounding", "name", "model"), table.find("layer")
    resistivities, thicknesses = table.measured(rho, Quantity.RESISTIVITY), table.measured(h, Quantity.LENGTH)
    names = ["model"] * len(table) if name is None else table.texts(name)
    groups: dict[str, list[int]] = {}
    for row in range(len(table)) if layer is None else np.argsort(table.numbers(layer), kind="stable").tolist():
        groups.setdefault(names[row], []).append(row)
    earths = {}
    for key, rows in groups.items():
        try:
            earths[key] = Earth.of(resistivities[rows], thicknesses[rows[:-1]])
        except InputError as error:
            raise InputError(f"{table.source}, '{key:.40}'. {error}") from error
    return earths
