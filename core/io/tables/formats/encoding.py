"""Turns a text file's bytes into text."""

from __future__ import annotations

import codecs
import re

from ....base.errors import InputError

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
# A judgement, in bytes: any heading or remark with accents shows within these.
_SAMPLE = 200_000


def decode(content: bytes, source: str, encoding: str = "") -> tuple[str, str]:
    """The text and the name of its encoding. A byte-order mark overrules `encoding`, which overrules a guess."""
    name = next((name for mark, name in _MARKS if content.startswith(mark)), "") or encoding or _guess(content)
    try:
        # Windows reads the five bytes that its Western code page leaves undefined; Python does not.
        text = content.decode(name, "replace" if name == "Windows-1252" else "strict")
    except (LookupError, ValueError) as error:
        if not isinstance(error, UnicodeError):
            raise InputError(f"'{name:.40}' is not a known encoding. Try UTF-8, GBK or Windows-1252.") from error
        raise InputError(
            f"{source} is not valid {name} text: it is damaged or in another encoding. Save it again as UTF-8."
        ) from error
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    if text.count("\x00") > 2 + len(text) / 1000:
        raise InputError(f"{source} is neither text nor a spreadsheet. Save it as .csv, .txt, .xlsx or .ods.")
    return text.replace("\x00", "\ufffd"), name


def _guess(content: bytes) -> str:
    start = content[:2000].rstrip(b"\x00")
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 5:
        return "UTF-16-BE" if even > odd else "UTF-16-LE"
    if _decodes(content, "UTF-8"):
        return "UTF-8"
    runs = list(re.finditer(rb"([A-Za-z]?)([\x80-\xff]+)(?=([A-Za-z]?))", content[:_SAMPLE]))
    if all(_looks_western(run[2], beside_letter=bool(run[1] or run[3])) for run in runs):
        return "Windows-1252"
    words = [run[2] for run in runs if len(run[2]) > 2]
    # Lower-case Cyrillic fills the top 32 bytes, where Chinese has only its rare characters.
    letters = b"".join(words)
    if words and min(letters) >= 0xA8 and sum(byte >= 0xE0 for byte in letters) > 0.65 * len(letters):
        return "Windows-1251"
    return "GB18030" if _decodes(content, "GB18030") else "Windows-1252"


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True


def _looks_western(run: bytes, *, beside_letter: bool) -> bool:
    """Western text has its accents and signs singly, or two accented letters inside a word."""
    text = run.decode("cp1252", "replace")
    return len(run) == 1 or (len(run) == 2 and beside_letter and text.isalpha() and (text.islower() or text.isupper()))
