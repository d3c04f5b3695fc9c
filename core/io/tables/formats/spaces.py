"""Mends the two troubles of text separated by spaces: names that hold spaces, and cells left blank."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ....base.errors import InputError
from ..cells import is_missing, is_number, is_unit
from ..columns import ENOUGH_ROWS
from ..model import ROWS_JUDGED, Row

# A word with the bracketed unit after it, and before it an abbreviation or adjective such as 'App.'.
_NAME = re.compile(r"(?:(?:\w+\.|[Aa]pparent) )*[^\s(\[]+(?: ?(?:\([^)]*\)|\[[^\]]*\]))*|\([^)]*\)|\[[^\]]*\]")
# A judgement: the rest of the longer rows may hold an unusually large or small number.
_MOSTLY = 0.8


def regroup_header(row: Row, data: Sequence[Row]) -> Row:
    """A row above the data, cut into as many cells as the data have if any natural cut gives that."""
    widths = {len(other.cells) for other in data[:200]}
    text = row.text.strip()[:2000]
    with_units: list[str] = []
    for word in row.cells:
        if with_units and is_unit(word) and word.islower() and word not in ("s", "t"):
            with_units[-1] += " " + word
        else:
            with_units.append(word)
    cuts = (re.split(r"\s{2,}|\t", text), _NAME.findall(text), row.cells, with_units)
    # Brackets may also hold the names of cells that only some rows have, as in 'time [kHz ip op]'.
    if len(widths) > 1 and len(row.cells) == max(widths) and len(cuts[1]) in widths and text.endswith("]"):
        return row._replace(cells=[cell.strip("[]") for cell in row.cells])
    for cells in cuts:
        if len(cells) in widths:
            return row._replace(cells=row.cells if '"' in text else cells)
    return row


def only_add_cells(longer: Sequence[Row], usual: Sequence[Row]) -> bool:
    """Whether some rows are the usual ones with more at their ends, as a magnetometer's are where it also read VLF.

    Their first cells must be written as those of the usual rows are, and the next must not be like the last of those:
    otherwise a usual row may lack a cell anywhere, or a longer one may have a number cut in two.
    """
    if len(usual) < ENOUGH_ROWS:
        return False
    width = min(len(row.cells) for row in usual)
    forms = [{_form(row.cells[column]) for row in usual[:ROWS_JUDGED]} for column in range(width)]
    alike = [all(_form(cell) in known for cell, known in zip(row.cells, forms)) for row in longer[:ROWS_JUDGED]]
    return sum(alike) > _MOSTLY * len(alike) and not any(_form(row.cell(width)) in forms[-1] for row in longer[:1])


def _form(cell: str) -> str:
    """A cell with each digit as 0, and without its sign."""
    return re.sub("[0-9]", "0", cell.lstrip("+-"))


def align_cells(rows: Sequence[Row], source: str) -> list[Row]:
    """Rows that lack cells get empty ones, in the places that their spacing shows."""
    lengths = [_length_to_last_number(row) for row in rows]
    counts = Counter(lengths)
    if len(counts) == 1:
        return list(rows)
    full, usual = max(counts), counts.most_common(1)[0][0]
    spans = [[word.span() for word in re.finditer(r"\S+", row.text.expandtabs())] for row in rows]
    complete = [words for words, length in zip(spans, lengths) if length == full and len(words) >= full]
    columns = [(min(w[n][0] for w in complete), max(w[n][1] for w in complete)) for n in range(full * bool(complete))]
    # Single spaces say nothing of which cell is blank, even where they happen to line up.
    is_padded = any("  " in row.text.strip().expandtabs() for row in rows)
    lined_up = is_padded and all(left[1] < right[0] for left, right in zip(columns, columns[1:]))
    shortest = [row for row, length in zip(rows, lengths) if length == min(counts)]
    if only_add_cells([row for row, length in zip(rows, lengths) if length > min(counts)], shortest):
        return list(rows)
    aligned = []
    for row, words, length in zip(rows, spans, lengths):
        if length < full:
            places = [[n for n, (start, end) in enumerate(columns) if start < b and a < end] for a, b in words[:length]]
            order = [found[0] for found in places if len(found) == 1]
            if not lined_up or len(set(order)) != length:
                odd = next(n for n, other in enumerate(lengths) if other != usual)
                raise InputError(
                    f"{source}, row {rows[odd].number}: there are {lengths[odd]} values where other rows have {usual}, "
                    "so their columns are ambiguous. Write NaN for a missing value, or separate the columns by tabs."
                )
            placed = dict(zip(order, row.cells))
            row = row._replace(cells=[*(placed.get(n, "") for n in range(full)), *row.cells[length:]])
        aligned.append(row)
    return aligned


def _length_to_last_number(row: Row) -> int:
    """Words after the last value are remarks, which rows need not have."""
    for length in range(len(row.cells), 0, -1):
        cell = row.cells[length - 1]
        if is_number(cell) or is_missing(cell) or cell[0].isdigit():
            return length
    return 0
