"""The roles that a field sheet's columns play, and the names that they go by."""

# ruff: noqa: RUF001  (Greek and Cyrillic letters are meant)

from __future__ import annotations

import re
from enum import Enum

from ...errors import InputError
from ...io.tables.cells import name_key, parse_heading


class Role(Enum):
    """Each value is the word for the role in `COLUMNS`, and its description."""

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

    @property
    def word(self) -> str:
        return self.value[0]

    @property
    def description(self) -> str:
        return self.value[1]


SPACINGS = (Role.HALF_AB, Role.AB, Role.SPACING, Role.A)
READINGS = (Role.RESISTIVITY, Role.VOLTAGE, Role.RESISTANCE)
PLACES = (Role.NAME, Role.LINE, Role.X, Role.Y, Role.ELEVATION)

# Patterns for names in lower case without accents, spaces or punctuation; the first to match decides.
_APPARENT = "(?:a|ap|app|appt|apparente?|aparente|apparent|s|k|obs|observed|meas|measured|semu)"
_RHO = "(?:rho|roh?|\u03c1|res|resist|resistivity|resistivite|resistividade?|resistivita|resistivitas)"
_SPELLINGS = {
    Role.HALF_AB: "(?:current)?(?:electrodes?)?(?:spacing|distance)?(?:ab2|c1c22|halfab|abhalf|12ab|abover2)|l2?|oa|ao"
    "|half(?:current)?(?:electrode)?(?:spacing|spread|separation)|(?:供电极距|半极距|极距)?ab2|半极距|[аa][бвb]2",
    Role.AB: "ab|c1c2|ав|аб",
    Role.HALF_MN: "(?:potential)?(?:electrodes?)?(?:spacing|distance)?(?:mn2|p1p22|halfmn|mnhalf|12mn|mnover2)|om|mo"
    "|测量极距mn2|мн2",
    Role.MN: "mn|p1p2|мн",
    Role.A: "(?:wenner|spacing|electrodespacing)?a(?:spacing|wenner)?|dipolelength",
    Role.N: "n|nfactor|nlevel",
    Role.SPACING: "(?:electrode)?(?:spacing|separation)|espacement|espaciamiento|极距|разнос",
    Role.RESISTIVITY: f"{_APPARENT}?{_RHO}{_APPARENT}?|r[as]|rapp|observed|ohmm|ωm|视?电阻率(?:ρs)?|[рρ]к|ро"
    "|tahananjenis(?:semu)?|scheinbarer(?:spezifischer)?widerstand",
    Role.VOLTAGE: "(?:δ|d|delta)?[vu](?:mn|p)?|mv|volts?|voltage|voltaje|potential(?:difference)?|potencial|tension"
    "|ddp|电压|电位差",
    Role.CURRENT: "i(?:ab|n)?|ma|current|courant|corriente|corrente|intensit[ey]|intensidad|strom|arus"
    "|电流|供电电流|ток",
    Role.RESISTANCE: "r|r?(?:δ|d|delta)?[vu]i|resistance|resistencia|ohms?|电阻",
    Role.FACTOR: "k|g|kfactor|factork|geom(?:etric|etrical|etry)?(?:factor|constant)k?|constante?k?|装置系数k?",
    Role.ERROR: "(?:rel|relative)?(?:err|error|erreur)|std|stdev|stddev|sd|dev|sigma|uncertainty|误差",
    Role.NAME: "(?:sounding|station|site|ves|sev|se|sondage|sondeo|point|location)(?:name|id|no|number)?|name|nom"
    "|nombre|id|点号|测点|测点号|测深点|пикет|вэз",
    Role.LINE: "(?:line|profile?|traverse)(?:name|id|no|number)?|线号|测线",
    Role.X: "x|(?:utm|gps)?(?:x|e|east|easting)(?:utm)?|xcoord(?:inate)?|lon|long|longitude?|经度|x坐标",
    Role.Y: "y|(?:utm|gps)?(?:y|north|northing)(?:utm)?|utmn|ycoord(?:inate)?|lat|latitude?|纬度|y坐标",
    Role.ELEVATION: "z|elev|elevation|alt|altitude|height|高程|海拔",
    Role.IGNORED: "|no|nr|num|number|sn|sno|slno|index|row|reading|fid|rowid|序号|date|time|notes?|remarks?|comments?"
    "|备注|sp|ip|m|chargeability|stacks?|temp|temperature|depth|azimuth|array|predicted|calc|calculated|transform"
    f"|{_RHO}a?(?:calc|calculated|pred|predicted|model|fit)",
}
# Several soundings may share a sheet as 'Rho 1', 'Rho SE2' or 'V2'.
_NUMBERED = {
    Role.RESISTIVITY: f"(?:{_APPARENT}?{_RHO}{_APPARENT}?|ra)[a-z]{{0,3}}[0-9]+|[a-z]+[0-9]+{_APPARENT}?{_RHO}a?"
    "|视电阻率.+",
    Role.VOLTAGE: "(?:δ|d|delta)?[vu][0-9]+",
    Role.CURRENT: "i[0-9]+",
    Role.HALF_AB: "ab2[0-9]+",
    Role.HALF_MN: "mn2[0-9]+",
    Role.ERROR: "err(?:or)?[a-z]{0,3}[0-9]+",
}


def role_of(name: str) -> Role | None:
    """The role that a heading or a label in a title stands for."""
    heading = parse_heading(name)
    # 'Spacing (AB/2)' has its name in the brackets.
    for role in (Role.HALF_AB, Role.HALF_MN):
        if name_key(heading.unit) == role.word:
            return role
    if heading.key in ("r", "res") and re.match("ohm|ω", heading.unit):
        return Role.RESISTANCE if re.fullmatch("ohms?|ω", heading.unit) else Role.RESISTIVITY
    for spellings in (_SPELLINGS, _NUMBERED):
        for key in (heading.key, heading.whole) if "(" in name else (heading.whole, heading.key):
            for role, pattern in spellings.items():
                if re.fullmatch(pattern, key):
                    return role
    return None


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
