"""Values that the user fixes or bounds, written as 'rho1 = 120; h2 = 3..8; SE4: depth3 > 40'."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...base.errors import InputError
from ...base.resistivity.arrays import LONGEST
from ...base.resistivity.earth import GREATEST_RESISTIVITY, LEAST_RESISTIVITY

RESISTIVITY, THICKNESS, DEPTH = "rho", "h", "depth"
# Layers count from 1, which leaves these numbers free to stand for all of them and for the lowest.
EVERY = 0
LAST = -1
_NAMES = {
    **dict.fromkeys(("rho", "r", "res", "resistivity", "\u03c1"), RESISTIVITY),
    **dict.fromkeys(("h", "t", "thickness"), THICKNESS),
    **dict.fromkeys(("depth", "d", "z"), DEPTH),
}
_NUMBER = r"(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d{1,3})?"
_ENTRY = re.compile(
    rf"(?:(?P<least>{_NUMBER})<)?(?P<name>[a-z\u03c1]+?)_?(?P<layer>[1-9]\d{{0,2}}|last)?"
    rf"(?P<sign>[=<>])(?P<value>{_NUMBER})(?:(?:\.\.|-|to)(?P<most>{_NUMBER}))?"
)


@dataclass(frozen=True)
class Constraint:
    """Limits on a quantity of one layer, counted from 1, or of the `LAST` or `EVERY` layer. Depths are to its base.

    They hold at the sounding that is named, or with no name at all of them.
    """

    quantity: str
    layer: int
    lowest: float = 0.0
    highest: float = math.inf
    sounding: str = ""

    @property
    def fewest_layers(self) -> int:
        return max(self.layer, 1) + (self.quantity != RESISTIVITY and self.layer != EVERY)


def parse_constraints(text: str) -> tuple[Constraint, ...]:
    """A sounding's name and a colon apply to the entries that follow, up to the next semicolon."""
    constraints = []
    for group in re.split("[;\n\uff1b]", text):
        name, _, entries = group.replace("\uff1a", ":").rpartition(":")
        for entry in filter(str.strip, re.split(r",(?!\d)|,(?=[\d.]+ *<)", entries.lower())):
            constraints.append(replace(_parse(entry.strip()), sounding=name.strip()))
    return tuple(constraints)


def known_at(constraints: Sequence[Constraint], name: str) -> list[Constraint]:
    return [each for each in constraints if _key(each.sounding) in ("", _key(name))]


def check_names(constraints: Sequence[Constraint], names: Sequence[str]) -> None:
    keys = {"", *map(_key, names)}
    for each in constraints:
        if _key(each.sounding) not in keys:
            raise InputError(
                f"A known value is given for '{each.sounding:.60}', but no sounding has that name. Put a semicolon "
                f"before each name. The soundings are {', '.join(names[:20])}."
            )


def _key(name: str) -> str:
    return "".join(name.casefold().split())


def _parse(entry: str) -> Constraint:
    found = _ENTRY.fullmatch(re.sub(r"(?<!\d)\s+|\s+(?![\s\d])|(?<=[<>])=", "", entry[:200]))
    if (
        found is None
        or found["name"] not in _NAMES
        or (found["most"] and found["sign"] != "=")
        or (found["least"] and found["sign"] != "<")
    ):
        raise InputError(
            f"The known value '{entry:.60}' is not understood. Write, for example, rho1 = 120; h2 = 3..8; depth3 > 40."
        )
    if re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", entry):
        raise InputError(f"The known value '{entry:.60}' is ambiguous. Use a decimal point, and no thousands mark.")
    quantity = _NAMES[found["name"]]
    numbers = {key: float(found[key].replace(",", ".")) for key in ("least", "value", "most") if found[key]}
    least, most = (LEAST_RESISTIVITY, GREATEST_RESISTIVITY) if quantity == RESISTIVITY else (1e-6, LONGEST)
    lowest = numbers.get("least", 0.0) if found["sign"] == "<" else numbers["value"]
    highest = math.inf if found["sign"] == ">" else numbers.get("most", numbers["value"])
    if lowest > highest or lowest > most or highest < least:
        raise InputError(f"The known value '{entry:.60}' must go from low to high, within {least:g} to {most:g}.")
    layer = LAST if found["layer"] == "last" else int(found["layer"] or EVERY)
    if quantity == DEPTH and layer == EVERY:
        raise InputError(f"The known value '{entry:.60}' needs a layer's number, as in depth2 = 30.")
    return Constraint(quantity, layer, lowest, highest)
