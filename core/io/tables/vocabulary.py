"""The one vocabulary of column names. A name only suggests a role: each reader checks it against the values."""

# ruff: noqa: RUF001  (Greek and Cyrillic letters are meant)

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from enum import Enum
from functools import lru_cache
from typing import TypeVar

from ...base.units import quantity_of
from .cells import name_key, parse_heading


class Meaning(Enum):
    """What a name says that a column or an axis holds. Each value is a pattern for `name_key`'s spelling."""

    ERROR = "err|errors?|erreur|erro|fehler|std|stdev|stddev|sd|dev|deviation|desv|sigma|uncertainty|误差|погрешность"
    TIME = "date|time|year|utc|fecha|hora|heure|datum|zeit|tanggal|waktu|дата|время|日期|时间"
    DISTANCE = "distance|dist|chainage|progresiva|abstand|entfernung|distancia|distanza|jarak|mesafe|расстояние|距离"
    HEIGHT = (
        "z|h|elev|elevation|elevacion|elevasi|alt|altitude?|altura|height|cota|hohe|quota|topo|dem|rl|msl"
        "|высота|高程|海拔"
    )
    LONGITUDE = "lon|long|lng|longitude?|longitudine|bujur|boylam|долгота|经度|経度"
    LATITUDE = "lat|latitude?|latitudine|breite|lintang|enlem|широта|纬度|緯度"
    EASTING = "xm?|e|east|eastings?|este|leste|est|ost|rechtswert|восток|东|х"
    NORTHING = "ym?|n|north|northings?|norte|nord|hochwert|север|北|у"
    FIELD = (
        "value|valor|valeur|wert|observed|readings?|lectura|anomal(y|ia|ie|i)|field|g|gz|dg|grav|gravity|bouguer|cba"
        "|freeair|faa|tmi|tma|tfa|rtp|mag|magnetics?|totalfield|mag(?:netic)?field|значение|аномалия|异常"
    )
    LINE = "line|profile?|traverse|transect|ligne|linea|linha|linie|perfil|lintasan|профиль|测线|线"
    STATION = (
        "station|stn|sta|site|point|location|sounding|ves|sev|se|sondage|sondeo|estacion|estacao|punto|ponto|titik"
        "|stasiun|name|nom|nombre|пикет|пк|вэз|точка|点|测点|测深点"
    )
    COUNTER = "id|fid|no|nr|num|number|sn|sno|slno|srno|serial|objectid|flight|index|row|rowid|col|column|序号"


PLACES = (Meaning.EASTING, Meaning.NORTHING, Meaning.LONGITUDE, Meaning.LATITUDE)
MODELLED = "calc|calculated|pred|predicted|model|modell?ed|fit|theoretical"
# Words that say nothing of what a column holds, as in 'GPS_Lat', 'X coord', 'Line No' and 'Mean rho'.
_FILLER = (
    "gps|utm|wgs(?:84)?|coord(?:inate|enada|onnee)?s?|point|decimal|dd|local|grid|map|坐标|号|name|id|no|number"
    "|mean|average|avg|measured|forward|reversed?|normal"
)
# Brackets hold these beside a name, where they might be taken for a unit.
_REMARK = (
    f"{_FILLER}|.?|.*[0-9].*|ab|mn|oa|r[ao]|rhoa?|[ρδd][avs]|ap+ar.*|app|obs|raw|corr.*|calc.*|half|factor|constant"
    "|wenner|schlumberger|current|potential|depth|total"
)

Key = TypeVar("Key")


def best_match(name: str, patterns: Mapping[Key, str]) -> tuple[Key | None, bool]:
    """The first pattern that fits the whole name, or else one of its longer words; and whether it was the whole."""
    for rank, spellings in enumerate(_spellings(name)):
        for key, pattern in patterns.items():
            if any(re.fullmatch(pattern, spelling) for spelling in spellings):
                return key, rank < 2
    return None, False


def meaning_match(name: str, among: Sequence[Meaning] = tuple(Meaning)) -> tuple[Meaning | None, bool]:
    """What a name suggests, among these meanings, and whether the whole name says so."""
    return best_match(name, {meaning: meaning.value for meaning in among})


def meaning_of(name: str, among: Sequence[Meaning] = tuple(Meaning)) -> Meaning | None:
    return meaning_match(name, among)[0]


def has_word(name: str, pattern: str) -> bool:
    return best_match(name, {True: pattern})[0] is not None


def is_remark(note: str) -> bool:
    """Whether what stands in a name's brackets is a symbol or a description, rather than a unit."""
    if re.match(r"[x×*] ?[0-9]|10", note):
        # A scale.
        return False
    words = note.split()
    is_phrase = len(words) > 1 and not any(map(quantity_of, words))
    return is_phrase or bool(re.fullmatch(_REMARK, name_key(note))) or meaning_of(note) is not None


@lru_cache(maxsize=4096)
def _spellings(name: str) -> tuple[list[str], ...]:
    heading = parse_heading(name)
    words = [name_key(word) for word in re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", name[:200]))]
    start = re.sub(f"(?:{_FILLER})+$", "", heading.key)
    bare = list(filter(None, [start, re.sub(f"^(?:(?!no)(?:{_FILLER}))+", "", start)]))
    longer = [word for word in words if (len(word) > 2 or word == "sd")]
    return [heading.key, heading.whole], bare, longer
