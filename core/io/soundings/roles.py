"""The roles that a field sheet's columns play, and the names that they go by."""

# ruff: noqa: RUF001  (Greek and Cyrillic letters are meant)

from __future__ import annotations

import re
from enum import Enum
from functools import lru_cache

from ...base.errors import InputError
from ...base.units import Quantity, quantity_of
from ..tables import roles
from ..tables.cells import name_key, parse_heading
from ..tables.model import Table
from ..tables.vocabulary import MODELLED, Meaning, best_match, has_word


class SheetRole(roles.Role, Enum):
    """Each is defined by its word in `COLUMNS`, and its description. Soundings side by side repeat a role."""

    HALF_AB = "ab2", "AB/2"
    AB = "ab", "the whole of AB"
    HALF_MN = "mn2", "MN/2"
    MN = "mn", "the whole of MN"
    A = "a", "the electrode spacing a"
    N = "n", "the dipole separation n"
    SPACING = "spacing", "the array's spacing"
    RESISTIVITY = "rho", "apparent resistivity"
    VOLTAGE = "v", "voltage"
    CURRENT = "i", "current"
    RESISTANCE = "r", "resistance V/I"
    FACTOR = "k", "the geometric factor"
    ERROR = "error", "the error"
    NAME = "name", "the sounding's name"
    LINE = "line", "the line's name"
    X = "x", "x"
    Y = "y", "y"
    ELEVATION = "z", "elevation"
    IGNORED = "ignore", "not used"

    def __init__(self, word: str, description: str) -> None:
        super().__init__(description, self._rank, "COLUMNS", is_text=True, if_several=roles.Several.ALL)
        self.word = word

    def _rank(self, table: Table, column: int) -> int | None:
        """A heading that only hints at the role counts where none names it outright, and needs numbers below it."""
        role, is_firm = suggested_role(table.names[column])
        if role is not self or not (table.names[column] and any(table.texts(column))):
            return None
        if not (is_firm or self in (Role.NAME, Role.LINE) or column in table.numeric_columns()):
            return None
        return int(not is_firm and self is not Role.IGNORED)


# Within the readers of field sheets there is no other kind.
Role = SheetRole

SPACINGS = (Role.HALF_AB, Role.AB, Role.SPACING, Role.A)
READINGS = (Role.RESISTIVITY, Role.VOLTAGE, Role.RESISTANCE)
PER_READING = (*READINGS, Role.CURRENT, Role.ERROR)
PLACES = (Role.NAME, Role.LINE, Role.X, Role.Y, Role.ELEVATION)

QUANTITIES = {
    **dict.fromkeys((*SPACINGS, Role.HALF_MN, Role.MN, Role.FACTOR, Role.ELEVATION), Quantity.LENGTH),
    Role.RESISTIVITY: Quantity.RESISTIVITY,
    Role.VOLTAGE: Quantity.VOLTAGE,
    Role.CURRENT: Quantity.CURRENT,
    Role.RESISTANCE: Quantity.RESISTANCE,
}

# The words that soundings add to the vocabulary, as `name_key` spells them. The first to match decides.
_APPARENT = "(?:a|ap|app|appt|apparente?|aparente|s|k|obs|observed|meas|semu)"
_RHO = f"{_APPARENT}?(?:rho|roh?|ρ|res|resist|resistivi[td][a-z]{{1,3}}){_APPARENT}?"
_AB, _MN = "ab|c1c2|[аa][бвb]", "mn|p1p2|[мm][нn]"
_HALVES = {Role.HALF_AB: _AB, Role.HALF_MN: _MN}
_HALF = "(?:{0})(?:2[0-9]*|half|over2)|(?:half|12)(?:{0})"
_SPELLINGS = {
    Role.IGNORED: "|notes?|remarks?|comments?|备注|sp|ip|m|chargeability|stacks?|temp|temperature|battery|depth"
    f"|thickness|conductivity|contact|layer|azimuth|array|transform|(?:{_RHO})?(?:{MODELLED}|true)"
    f"|cum(?:ulative)?(?:{_RHO})?|resid(?:uals?)?|(?:log|ln)[0-9]*(?:{_RHO})?|{Meaning.TIME.value}|(?!id$)(?:{Meaning.COUNTER.value})",
    Role.ERROR: Meaning.ERROR.value + "|(?:rel|relative)?err(?:or)?[a-z]{0,3}[0-9]*",
    Role.HALF_AB: _HALF.format(_AB) + "|l2?|oa|ao|半极距|half(?:current)?(?:electrode)?(?:spacing|spread|separation)",
    Role.AB: _AB,
    Role.HALF_MN: _HALF.format(_MN) + "|om|mo",
    Role.MN: _MN,
    Role.A: "(?:wenner|spacing|electrodespacing)?a(?:spacing|wenner)?|dipolelength",
    Role.N: "n|nfactor|nlevel",
    Role.SPACING: "(?:electrode)?(?:spacing|separation)|espacement|espaciamiento|极距|разнос",
    # Several soundings may share a sheet as 'Rho 1' and 'Rho SE2'.
    Role.RESISTIVITY: f"(?:{_RHO}|ra)(?:[a-z]{{0,3}}[0-9]+)?|[a-z]+[0-9]+{_RHO}|rs|rapp|observed|ohmm|ωm|视?电阻率.*"
    "|[рρ]к|ро|tahananjenis(?:semu)?|scheinbarer(?:spezifischer)?widerstand",
    Role.RESISTANCE: "(?:r|r?(?:δ|d|delta)?[vu]i|resistance|resistencia)[0-9]*|mvma|ohms?|电阻",
    Role.VOLTAGE: "(?:(?:δ|d|delta)?[vu](?:mn|p)?|mv|volts?|volta[gj]e)[0-9]*|poten[tcs]ial(?:difference)?|tension|ddp"
    "|电压|电位差",
    Role.CURRENT: "(?:i(?:ab|n)?|ma|current)[0-9]*|courant|corri?ente|intensit[ey]|intensidad|strom|arus"
    "|(?:供电)?电流|ток",
    Role.FACTOR: "[kкg](?:fa[ck]tor)?|fa[ck]tork|geom(?:etric|etrical|etry)?(?:factor|constant)k?"
    "|constante?k?|装置系数k?",
    Role.NAME: Meaning.STATION.value + "|id",
    Role.LINE: Meaning.LINE.value,
    Role.X: f"{Meaning.EASTING.value}|{Meaning.LONGITUDE.value}",
    Role.Y: f"{Meaning.NORTHING.value}|{Meaning.LATITUDE.value}",
    Role.ELEVATION: Meaning.HEIGHT.value,
}


@lru_cache(maxsize=4096)
def suggested_role(name: str) -> tuple[Role | None, bool]:
    """The role that a heading suggests, and whether it says so outright rather than by one word or its unit."""
    # 'Spacing (AB/2)' and 'R = V/I' are named by a part.
    name = name.partition("=")[0] or name
    halves = [role for role, word in _HALVES.items() if re.search(f"(?i)(?:{word}) ?[/_]? ?2", name[:200])]
    if len(halves) == 1:
        return halves[0], True
    heading, matched = parse_heading(name), best_match(name, _SPELLINGS)
    role, is_firm = matched
    # 'Current electrode spacing AB' says which spacing it is.
    pairs = [each for each, word in ((Role.AB, _AB), (Role.MN, _MN)) if re.search(rf"(?i)\b(?:{word})\b", name[:200])]
    if len(pairs) == 1 and has_word(name, _SPELLINGS[Role.SPACING]):
        is_half = re.search("(?i)half|semi|1/2|½", name)
        return {Role.AB: Role.HALF_AB, Role.MN: Role.HALF_MN}[pairs[0]] if is_half else pairs[0], True
    measures = quantity_of(heading.unit) if len(heading.unit) > 1 or "(" in name else None
    by_unit = next((each for each in (*READINGS, Role.CURRENT) if QUANTITIES[each] is measures), None)
    if re.fullmatch("(?:r|res)[0-9]*", heading.key) and by_unit in (Role.RESISTANCE, Role.RESISTIVITY):
        return by_unit, True
    if role is Role.ERROR and measures in (Quantity.VOLTAGE, Quantity.CURRENT):
        return Role.IGNORED, True
    if role in (Role.VOLTAGE, Role.CURRENT) and measures is Quantity.LENGTH and not is_firm:
        return None, False
    is_overruled = role is None or (by_unit is Role.RESISTIVITY and role not in (by_unit, Role.ERROR, Role.IGNORED))
    return (by_unit, False) if is_overruled else (role, is_firm)


def role_of(name: str) -> Role | None:
    """The role that a heading or a label in a title names outright."""
    role, is_firm = suggested_role(name)
    return role if is_firm else None


def parse_named_columns(text: str) -> dict[Role, list[str]]:
    """What the user said in the form 'ab2 = Distance; rho = 3, 4'."""
    named: dict[Role, list[str]] = {}
    for entry in filter(str.strip, re.split(r"[;\n]|,(?=[^,;=]*=)", text)):
        word, sign, columns = entry.partition("=")
        role = next((role for role in Role if role.word == name_key(word)), None) or role_of(word)
        if role is None or not (sign and name_key(word) and columns.strip()):
            words = ", ".join(role.word for role in Role)
            raise InputError(
                f"'{entry.strip():.60}' in the column names is not understood. Write, for example, "
                f"ab2 = 1; rho = Reading. The roles are {words}."
            )
        named.setdefault(role, []).extend(name.strip() for name in columns.split(",") if name.strip())
    return named
