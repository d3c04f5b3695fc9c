"""The names of a table file's columns, for a form to offer. Only the start of a long file is read."""

from __future__ import annotations

from pathlib import Path

from .tables.long_files import first_rows


def column_names(path: Path, *, sheet: str = "", encoding: str = "") -> tuple[str, ...]:
    """In the file's order, and empty where a column has no name."""
    return first_rows(path, sheet=sheet, encoding=encoding).names
