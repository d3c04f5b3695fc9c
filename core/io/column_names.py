"""The names of a table file's columns, for a form to offer. Only the start of a long file is read."""

from __future__ import annotations

from pathlib import Path

from .points.long_files import _opened, is_long_or_packed
from .tables.reading import read_tables, table_in_text

# A judgement: room for any header and some hundreds of rows, which are read in a moment.
_START_BYTES = 1 << 16


def column_names(path: Path, *, sheet: str = "", encoding: str = "") -> tuple[str, ...]:
    """In the file's order, and empty where a column has no name."""
    if not is_long_or_packed(path):
        return read_tables(path, sheet=sheet, encoding=encoding)[0].names
    with _opened(path) as (_, stream):
        start = stream.read(_START_BYTES)
    # Text with zero bytes is UTF-16, whose line ends are two bytes long.
    whole_lines = start if b"\0" in start else start[: max(start.rfind(b"\n"), start.rfind(b"\r"))]
    return table_in_text(whole_lines, path.name, encoding=encoding).names
