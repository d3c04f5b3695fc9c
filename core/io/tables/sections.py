"""The name of each run of rows: Geosoft's record of its line, or else its title."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .model import Row

# Geosoft has seven types of line, and a letter for each. A record may go on with the flight and the date.
RECORD = re.compile(
    r"(?P<line>(?:line|tie|base|test|trend|special|random)[ \t]*[\w.:-]*\d[\w.:-]*|[ltbsrpd]\d[\d.:]*)"
    r"(?:[ \t]+(?:/|flight\b|flt\b|date\b|\d+[ \t]+\d{4}/\d).*)?",
    re.IGNORECASE,
)


def next_section(section: str, between: Sequence[Row]) -> str:
    """The section of the rows that follow these titles and comments, when the rows before were in `section`."""
    # A rule, or a row of dummies, names nothing.
    rows = [row for row in between if any(map(str.isalnum, str(row).lower().replace("nan", "")))]
    titles = [str(row) for row in rows if not row.is_comment]
    if records := [found["line"] for found in map(RECORD.fullmatch, titles) if found]:
        return records[-1]
    if titles:
        return titles[-1]
    # A comment neither ends nor renames a line that has a record.
    return str(rows[-1]) if rows and not RECORD.fullmatch(section) else section
