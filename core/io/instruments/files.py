"""Tells which instrument wrote a file, and gives its lines."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from ...base.errors import InputError
from ...base.monitor import Monitor
from ..tables.long_files import opened
from ..tables.model import Table

# In bytes: several times the longest header, which is an observatory's.
_HEAD = 1 << 14
# Progress is reported several times a second.
_LINES_A_REPORT = 20_000
# Ten times the largest northing.
_LARGEST_NUMBER = 1e8
_CLOCK = r"\d\d?:\d\d:\d\d"
_NAMES = r"(?:(?:[^\s,]+[ \t]+){2,3}|(?:[^\n,]*,){2,3})"
_DATED_CLOCK = rf"\d{{4}}[/-]\d\d[/-]\d\d[ \t,]+{_CLOCK}"


class Instrument(Enum):
    CG5 = "Scintrex CG-5"
    CG6 = "Scintrex CG-6"
    BURRIS = "ZLS Burris"
    GSM19 = "GEM GSM-19"
    G858 = "Geometrics G-858"
    MAGARROW = "Geometrics MagArrow"
    MAGDRONE = "Sensys MagDrone"
    IAGA = "IAGA-2002"

    @property
    def tool(self) -> str:
        """The id of the tool that reads its files."""
        return "gravimeter" if self in (Instrument.CG5, Instrument.CG6, Instrument.BURRIS) else "magnetometer"


_SIGNS = {
    Instrument.CG6: r"(?im)^/[\s,;]*CG-6 Survey|^/?\s*Station[\s,;].*\bCorrGrav\b.*\bTideCorr\b",
    Instrument.CG5: rf"(?im)^/\s*CG-5 S|^/-.*GRAV\..*TILTX|^ *(?:-?[\d.]+[NSEW]? +){{11}}{_CLOCK} +\d+\.\d+ +-?[\d.]+",
    Instrument.BURRIS: rf"(?m)^{_NAMES}{_DATED_CLOCK}(?:[ \t,]+-?[\d.]+){{11}}(?:,|\s*$)",
    Instrument.GSM19: r"(?i)Gem Systems GSM-?19|/ID +\d+ +file ",
    Instrument.G858: rf"(?m)^ *0 +[\d.]+ +(?:[\d.]+ +)?{_CLOCK}\.\d\d +\d\d/\d\d/\d\d +\d+\s*$",
    Instrument.MAGARROW: r"(?i)\bMag\d?(?:Data)?, *Mag\d?Valid\b",
    Instrument.MAGDRONE: r"(?i)Timestamp \[ms\] *[;,] *B1x",
    Instrument.IAGA: r"(?im)^ *Format +IAGA-?2002",
}


@dataclass(frozen=True)
class InstrumentFile:
    """`instrument` is None for any other file, which may be a table."""

    path: Path
    instrument: Instrument | None
    encoding: str

    @classmethod
    def of(cls, path: str | Path) -> InstrumentFile:
        path = Path(path)
        if not path.is_file():
            raise InputError(f"{path} is not a file, or does not exist.")
        with opened(path) as (_, stream):
            head = stream.read(_HEAD)
        # The instruments write ASCII, but a dump may begin with stray bytes, and Notepad may have saved it again.
        encoding = (
            "utf-16" if head.startswith((b"\xff\xfe", b"\xfe\xff")) and head.count(0) > len(head) / 4 else "utf-8-sig"
        )
        text = "\n".join(line[:1000] for line in head.decode(encoding, "replace").splitlines())
        instrument = next((each for each, sign in _SIGNS.items() if re.search(sign, text)), None)
        # A table with a heading of its own is no Burris file, whatever its rows look like.
        heading = re.split(_CLOCK, text, maxsplit=1)[0].lower().rpartition("\n")[0]
        if instrument is Instrument.BURRIS and re.search(r"\b(?:lat|lon|time)", heading) and "dial" not in heading:
            instrument = None
        return cls(path, instrument, encoding)

    @property
    def name(self) -> str:
        return self.path.name

    def lines(self, monitor: Monitor) -> Iterator[tuple[int, str]]:
        """Each line that is not empty, after its number."""
        with opened(self.path) as (file, stream), io.TextIOWrapper(stream, self.encoding, "replace") as lines:
            for number, line in enumerate(lines, 1):
                if number % _LINES_A_REPORT == 0:
                    monitor.advance(file.tell() / self.path.stat().st_size)
                if text := line.strip(" \t\r\n\0\x1a"):
                    yield number, text

    def tell_damage(self, damaged: list[int], read: int, monitor: Monitor) -> None:
        """For the numbers of the rows that could not be read, beside the count of those that could."""
        kind = self.instrument.value if self.instrument else ""
        if not read:
            raise InputError(
                f"{self.name} looks like a {kind} file, but has no readings in a layout that is known. Download it "
                "again, or save the readings as a table with a heading over each column."
            )
        if damaged:
            rows = ", ".join(map(str, damaged[:5])) + (", …" if len(damaged) > 5 else "")
            monitor.warn(
                f"{self.name}: rows that are damaged or cut short are left out, {len(damaged):,} in all ({rows})."
            )


def raw_file_advice(name: str, instrument: Instrument) -> str:
    """For the user of a tool that takes reduced readings."""
    if instrument is Instrument.IAGA:
        return (
            f"{name} is an observatory's record of one place (IAGA-2002). Give it to the tool magnetometer as the base "
            "station of a survey."
        )
    if instrument.tool == "gravimeter":
        return (
            f"{name} holds the raw readings of a {instrument.value} gravimeter, with its drift still in them. Run the "
            "tool gravimeter on it first, and then the tool bouguer on the stations."
        )
    return (
        f"{name} is the raw log of a {instrument.value} magnetometer, with the daily variation, the turns and the lag "
        "still in it. Run the tool magnetometer on it first, and grid the column 'corrected' of its output."
    )


@contextmanager
def doubting_raw_file(path: Path, has_named_column: bool, monitor: Monitor) -> Iterator[None]:
    """Refuse an instrument's own file. One that the user means to read as a table all the same gets a warning."""
    instrument = InstrumentFile.of(path).instrument if path.is_file() else None
    if instrument is None:
        yield
        return
    advice = raw_file_advice(path.name, instrument)
    # A MagArrow's file is an ordinary table, and a quick look at it needs no column to be named.
    if not (has_named_column or instrument is Instrument.MAGARROW):
        raise InputError(advice)
    monitor.warn(advice)
    try:
        yield
    except InputError as error:
        raise InputError(advice) from error


def doubt_raw_table(table: Table, monitor: Monitor) -> None:
    """For an instrument's file that was opened as a layer, and is known by its columns alone."""
    for instrument, column in ((Instrument.CG6, "CorrGrav"), (Instrument.MAGARROW, "MagValid")):
        if table.find_all(column):
            monitor.warn(raw_file_advice(table.source, instrument))


def sound_number(text: str) -> float:
    """ValueError for anything that no instrument writes as a number."""
    if not abs(value := float(text)) < _LARGEST_NUMBER:
        raise ValueError(text)
    return value


def number_or_nan(text: str) -> float:
    """An instrument marks a value that it lacks with dashes, a star or nothing."""
    try:
        return sound_number(text)
    except ValueError:
        return math.nan
