"""Filters as tables: what the design tools write, and what a user may type from a paper."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import ArrayKind, ElectrodeArray, Floats
from ...soundings.filters.design import SoundingFilter
from ...soundings.filters.shaping import LONGEST_FILTER
from ..tables.reading import Table

_DIRECTIONS = ("forward", "inverse")


@dataclass(frozen=True)
class SeriesFilter:
    """Coefficients at consecutive lags, for a series sampled evenly."""

    first_lag: int
    coefficients: Floats


def filter_columns(designed: SoundingFilter) -> dict[str, list[object]]:
    count, array = len(designed.coefficients), designed.array
    constants = {
        "array": array.kind.value,
        "direction": _DIRECTIONS[designed.inverse],
        "ratio": float(array.ratio),
        "bearing": float(array.bearing),
    }
    return {
        "abscissa": designed.abscissae.tolist(),
        "coefficient": designed.coefficients.tolist(),
        **{name: [value] * count for name, value in constants.items()},
    }


def read_filter(table: Table) -> SoundingFilter | SeriesFilter:
    """A table with only abscissae and coefficients is a forward filter for the ideal Schlumberger array."""
    # A shapefile keeps ten letters of a name.
    column, place = table.find("coefficient", "coefficien", "weight"), table.find("abscissa", "lag")
    if column is None or place is None:
        raise InputError(
            f"{table.source} is not a filter, which has the columns 'coefficient' and either 'abscissa' or 'lag'. "
            f"{table.listing()}."
        )
    if len(table) > LONGEST_FILTER:
        raise InputError(f"{table.source} has {len(table):,} coefficients, and a filter may have {LONGEST_FILTER:,}.")
    coefficients, places = table.numbers(column), table.numbers(place)
    is_series = table.heading(place).key == "lag"
    bad = ~((np.abs(coefficients) < 1e100) & (np.abs(places) < (1e7 if is_series else 600)))
    if bad.any():
        raise InputError(f"{table.where(int(bad.argmax()))}: a value of the filter is missing or far too large.")
    order = np.argsort(places)
    if is_series:
        if (np.diff(places[order]) != 1).any() or places[0] % 1:
            raise InputError(f"{table.source}: the lags must be consecutive whole numbers.")
        return SeriesFilter(int(places.min()), coefficients[order])
    kinds = {kind.value.lower(): kind for kind in ArrayKind}
    kind = kinds[_word(table, "array", list(kinds))]
    ratio, bearing = (0.0 if (n := table.find(name)) is None else table.numbers(n)[0] for name in ("ratio", "bearing"))
    array = ElectrodeArray(kind, float(np.nan_to_num(ratio)) * kind.has_ratio, float(np.nan_to_num(bearing)))
    is_inverse = _word(table, "direction", list(_DIRECTIONS)) == _DIRECTIONS[1]
    return SoundingFilter(array, places[order], coefficients[order], is_inverse)


def _word(table: Table, name: str, allowed: list[str]) -> str:
    column = table.find(name)
    words = set() if column is None else {text.lower() for text in table.texts(column) if text}
    if len(words) > 1 or not words <= set(allowed):
        raise InputError(f"{table.source}: the column '{name}' must hold just one of: {', '.join(allowed)}.")
    return words.pop() if words else allowed[0]
