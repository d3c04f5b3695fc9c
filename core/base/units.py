"""The one table of units that every reader uses."""

# ruff: noqa: RUF001  (Greek and Cyrillic letters are meant)

from __future__ import annotations

import math
import unicodedata
from enum import Enum
from functools import lru_cache

from .errors import InputError

# The international foot, in metres.
FOOT = 0.3048


class Quantity(Enum):
    """What a unit measures. Each value is the example that messages give, and starts with the unit of size 1."""

    LENGTH = "m, km or ft"
    ANGLE = "degrees"
    VOLTAGE = "V, mV or uV"
    CURRENT = "A or mA"
    RESISTANCE = "ohm"
    RESISTIVITY = "ohm m or ohm ft"
    GRAVITY = "mGal or uGal"
    MAGNETIC_FIELD = "nT"
    DENSITY = "kg/m3 or g/cm3"
    MASS = "kg or t"
    SUSCEPTIBILITY = "SI or cgs"
    MAGNETISATION = "A/m"
    MOMENT = "A m2"
    FRACTION = "fraction or %"
    TIME = "s or ms"


_PREFIXES = {"": 1.0, "k kilo к": 1e3, "c centi с": 1e-2, "m milli mili м 毫": 1e-3, "u micro mikro мк 微": 1e-6}


def _sizes(spellings: dict[str, float]) -> dict[str, float]:
    return {word: size for words, size in spellings.items() for word in words.split() or [""]}


def _with_prefixes(words: str) -> dict[str, float]:
    return {prefix + word: size for prefix, size in _sizes(_PREFIXES).items() for word in words.split()}


_LENGTHS = _with_prefixes("m meter meters metre metres metro metros metri metr м метр метры 米") | _sizes(
    {
        "metric mt mts mtr mtrs masl mamsl msnm mdpl mnn метров метрах متر": 1.0,
        "kms 千米 公里": 1e3,
        "dm": 0.1,
        "imperial ft feet foot pie pies pied pieds pes fuss фут футы 英尺 intlft internationalfoot": FOOT,
        "usft ftus usfoot usfeet ussurveyfoot ussurveyfeet footus surveyfoot surveyfeet": 1200 / 3937,
        "yd yds yard yards": 3 * FOOT,
        "inch inches": FOOT / 12,
        "mi mile miles": 5280 * FOOT,
    }
)
_OHMS = _with_prefixes("ohm ohms ohmio ohmios om ом 欧 欧姆")
_UNITS = {
    Quantity.LENGTH: _LENGTHS,
    Quantity.ANGLE: _sizes(
        {
            "deg degs degree degrees dd decdeg decimaldegrees degres grados graus derajat град 度 dege degn": 1.0,
            "degreeseast degreeeast degreese degreee degreesnorth degreenorth degreesn degreen": 1.0,
            "rad radian radians": 180 / math.pi,
        }
    ),
    Quantity.VOLTAGE: _with_prefixes("v volt volts voltio voltios в 伏"),
    Quantity.CURRENT: _with_prefixes("a amp amps ampere amperes amper amperio amperios а 安"),
    Quantity.RESISTANCE: _OHMS | {"va": 1.0, "mvma": 1.0, "mva": 1e-3},
    Quantity.RESISTIVITY: {
        ohm + times + length: size * metres
        for ohm, size in _OHMS.items()
        for times in ("", "x")
        for length, metres in _LENGTHS.items()
        if size >= 1 and metres in (0.01, FOOT, 1)
    }
    # People leave out the length, the Symbol font's omega is a W in plain text, and a code page may drop it.
    | _OHMS
    | {"wm": 1.0, "m": 1.0, "cm": 0.01, "ft": FOOT},
    Quantity.GRAVITY: {word: 1e3 * size for word, size in _with_prefixes("gal gals гал 伽").items()}
    | _sizes({"gu ums2": 0.1, "ms2": 1e5}),
    Quantity.MAGNETIC_FIELD: _sizes({"nt nanotesla nanoteslas gamma gammas γ нтл 纳特": 1.0, "ut": 1e3, "pt": 1e-3}),
    Quantity.DENSITY: _sizes({"kgm3 кгм3": 1.0, "gcm3 gcc grcm3 grcc gmcc tm3 гсм3": 1e3}),
    Quantity.MASS: _sizes({"kg kgm": 1.0, "t tonne tonnes": 1e3}),
    Quantity.SUSCEPTIBILITY: {"si": 1.0, "cgs": 4 * math.pi},
    Quantity.MAGNETISATION: {"am": 1.0, "mam": 1e-3},
    Quantity.MOMENT: _sizes({"am2 am": 1.0}),
    Quantity.FRACTION: _sizes({"fraction": 1.0, "pct percent pc": 0.01}),
    Quantity.TIME: _sizes({"s sec seconds": 1.0, "ms msec": 1e-3, "min minutes": 60.0}),
}
_SYMBOLS = str.maketrans({"ω": "ohm", "μ": "u", "%": "pct", "°": "deg"})


@lru_cache(maxsize=4096)
def _key(unit: str) -> str:
    letters = unicodedata.normalize("NFKD", unit[:60].replace("º", "°")).casefold().translate(_SYMBOLS)
    return "ft" if letters in ("'", "′") else "".join(filter(str.isalnum, letters))


def size_of(unit: str, quantity: Quantity) -> float | None:
    """A unit's size, however it is spelt: 0.3048 for 'Feet' as a length. None if it is no unit of this quantity."""
    return _UNITS[quantity].get(_key(unit))


def quantity_of(unit: str) -> Quantity | None:
    """What a unit measures; None if the text is no known unit."""
    key = _key(unit)
    return next((quantity for quantity, sizes in _UNITS.items() if key in sizes), None)


def conversion_factor(unit: str, wanted: str) -> float | None:
    """What turns values in one unit into another. None unless both are known units of one quantity."""
    quantity = quantity_of(wanted)
    own, other = (size_of(each, quantity) if quantity else None for each in (unit, wanted))
    return own / other if own and other else None


def require_size(unit: str, quantity: Quantity, what: str, remedy: str = "") -> float:
    """As `size_of`, but 1 for no unit, and an error for an unknown one. `what` names the thing that has the unit."""
    size = size_of(unit, quantity) if unit.strip() else 1.0
    if size is None:
        measured = quantity.name.lower().replace("_", " ")
        raise InputError(
            f"{what} has the unit '{unit:.30}', which is not a known {measured}. {remedy or f'Use {quantity.value}.'}"
        )
    return size
