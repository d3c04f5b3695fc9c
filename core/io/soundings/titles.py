"""Finds a sounding's name and place in the rows above its readings."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ..tables.cells import is_ambiguous, is_number, to_degrees, to_number
from ..tables.model import Row
from .roles import PLACES, Role, role_of

_COORDINATES = (Role.X, Role.Y, Role.ELEVATION)
_CODE = re.compile(r"\b(?:VES|SEV|SE|ВЭЗ)[ _-]?\d[\w-]*", re.IGNORECASE)
_LABEL_AND_VALUE = re.compile(
    r"([^\W\d][\w ]{0,20}?(?: ?\([^)]{0,9}\))?) *[:=\uff1a] *([^\s;]+?(?: [NSEW](?![\w:=]))?),?(?=$|[\s;])"
)
# A judgement, in characters: what fits above a plot.
_LONGEST_NAME = 60


def read_title(rows: Sequence[Row], columns: Sequence[int] | None, own: int | None) -> dict[Role, tuple[str, str]]:
    """The label and value of each thing that the title says of a sounding.

    `columns` limits the search to those of a sounding that stands beside others. `own` is its column, if it shares the
    spacings with others: a row labelled X on the left then has its x in that column.
    """
    found: dict[Role, tuple[str, str]] = {}
    plain = ""
    for row in rows[-30:]:
        label = next(filter(None, row.cells))
        if own is not None:
            role, value = role_of(label), row.cell(own)
            if value and role in PLACES and value != label:
                found[role] = label, value
            elif value and sum(map(bool, row.cells)) > 1:
                plain = value
            continue
        cells = [cell[:200] for cell in (row.cells if columns is None else map(row.cell, columns)) if cell]
        pairs = [*zip(cells, cells[1:]), *_LABEL_AND_VALUE.findall(" ".join(cells[:20]))]
        pairs += [pair for cell in cells[:20] for pair in re.findall(r"^([^:=]+)[:=] *([^:=]+)$", cell)]
        said = {role: (key, value) for key, value in pairs if (role := _role_of_pair(key, value))}
        found.update(said)
        if cells and not said:
            text = " ".join(cells)
            code = _CODE.search(text)
            # Of several lines of title, one with a code such as VES 3 names the sounding.
            plain = code[0] if code else plain if _CODE.fullmatch(plain) else text
    if Role.NAME in found:
        key, value = found[Role.NAME]
        found[Role.NAME] = key, (f"{key.rstrip(':= ')} {value}" if value.isdigit() else value)[:_LONGEST_NAME]
    elif plain:
        found[Role.NAME] = "", plain[:_LONGEST_NAME]
    return found


def is_code(name: str) -> bool:
    return bool(_CODE.fullmatch(name))


def _role_of_pair(key: str, value: str) -> Role | None:
    role = Role.Y if key.strip(":= ") == "N" and len(value) > 3 else role_of(key)
    if role not in PLACES or value in ":=":
        return None
    return (
        role
        if role not in _COORDINATES or is_number(value) or (role is not Role.ELEVATION and to_degrees(value))
        else None
    )


def coordinate(text: str, decimal: str) -> float | None:
    value = to_number(text, decimal or ("," if "," in text and not is_ambiguous(text) else "."))
    return to_degrees(text) if value is None else value if math.isfinite(value) else None
