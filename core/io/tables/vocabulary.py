"""The one vocabulary of column names. A name only suggests a role: each reader checks it against the values."""

# ruff: noqa: RUF001  (Greek and Cyrillic letters are meant)

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache

from .cells import name_key, parse_heading


class Meaning(Enum):
    """What a name says that a column or an axis holds. Each value is a pattern for `name_key`'s spelling."""

    ERROR = "err|errors?|erreur|erro|fehler|std|stdev|stddev|sd|dev|deviation|desv|sigma|uncertainty|误差|погрешность"
    TIME = "date|time|year|utc|fecha|hora|heure|datum|zeit|tanggal|waktu|дата|время|日期|时间"
    DISTANCE = "distance|dist|chainage|abstand|entfernung|distancia|distanza|jarak|mesafe|расстояние|距离"
    HEIGHT = (
        "z|h|elev|elevation|elevacion|elevasi|alt|altitude?|altura|height|cota|hohe|quota|topo|dem|rl|высота|高程|海拔"
    )
    LONGITUDE = "lon|long|lng|longitude?|longitudine|bujur|boylam|долгота|经度|経度"
    LATITUDE = "lat|latitude?|latitudine|breite|lintang|enlem|широта|纬度|緯度"
    EASTING = "x|e|east|eastings?|este|leste|est|ost|rechtswert|восток|东|х"
    NORTHING = "y|n|north|northings?|norte|nord|hochwert|север|北|у"
    FIELD = (
        "value|valor|valeur|wert|observed|readings?|lectura|anomal(y|ia|ie|i)|field|g|gz|dg|grav|gravity|bouguer|cba"
        "|freeair|faa|tmi|tma|tfa|mag|magnetics?|totalfield|значение|аномалия|异常"
    )
    LINE = "line|profile?|traverse|ligne|linea|linha|linie|perfil|lintasan|профиль|测线|线"
    STATION = (
        "station|stn|sta|site|point|location|sounding|ves|sev|se|sondage|sondeo|estacion|estacao|punto|ponto|titik"
        "|stasiun|name|nom|nombre|пикет|пк|вэз|точка|点|测点|测深点"
    )
    COUNTER = "id|fid|no|nr|num|number|sn|sno|slno|index|row|rowid|col|column|序号"


# Words that say nothing of what a column holds, as in 'GPS_Lat', 'X coord' and 'Line No'.
_FILLER = "gps|utm|wgs(?:84)?|coord(?:inate|enada)?s?|point|decimal|坐标|号|name|id|no|number"


def meaning_of(name: str, among: Sequence[Meaning] = tuple(Meaning)) -> Meaning | None:
    """The first of these meanings that the whole name has, or failing that, that one of its longer words has."""
    for keys in _spellings(name):
        for meaning in among:
            if any(re.fullmatch(meaning.value, key) for key in keys):
                return meaning
    return None


@lru_cache(maxsize=4096)
def _spellings(name: str) -> tuple[list[str], ...]:
    key = parse_heading(name).key
    words = [name_key(word) for word in re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", name[:200]))]
    bare = re.sub(f"^(?:{_FILLER})+|(?:{_FILLER})+$", "", key)
    return [key], [bare], [word for word in words if len(word) > 2 or word == "sd"]
