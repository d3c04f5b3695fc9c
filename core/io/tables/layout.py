"""Finds the titles, headers and data in a sheet's rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...base.errors import InputError
from ...base.monitor import Monitor
from .cells import is_missing, is_number, is_unit, name_key, to_number
from .formats.spaces import align_cells, only_add_cells, regroup_header
from .formats.text import SPACES
from .model import Row, Sheet, Table, check_size
from .sections import RECORD, next_section
from .title_units import TitleUnit, overlaid, title_units, unclear_unit
from .vocabulary import meaning_of

_SUMMARY = "(?:sub|grand)?totals?|sum|mean|average|median|count|moyenne|promedio|summe|\u5408\u8ba1|\u5e73\u5747"
# Words that begin a note such as 'Line 20' or 'Total 512', which would otherwise pass for a damaged row of data.
_LABEL = re.compile(
    f"{_SUMMARY}|line|tie|profile?|traverse|ves|sev|sounding|sondage|sondeo|station|site|point|rows"
    "|x|y|z|easting|northing|elevation|lat(itude)?|lon(gitude)?|date|page|\u6d4b\u70b9|\u70b9\u53f7|\u6d4b\u7ebf"
)
_DATE_FORM = re.compile("(?i)(?:[dmyhs]{2,4}[-:/. ]?){2,6}")
# A judgement: more rows of labelled numbers than this are data.
_LONGEST_TITLE = 50


def find_tables(sheet: Sheet, decimal: str, monitor: Monitor) -> list[Table]:
    """Each unbroken run of data. One with no header of its own keeps the names of the one before."""
    numeric = _numeric_columns(sheet.rows)
    tables: list[Table] = []
    names, section = sheet.names, ""
    units: tuple[TitleUnit, ...] = ()
    between = " " if sheet.separator == SPACES else "\t"
    for above, rows in _blocks(sheet.rows, numeric, monitor) if numeric else ():
        if sheet.separator == SPACES:
            rows = align_cells(rows, sheet.source)
        width = max(len(row.cells) for row in rows)
        check_size(sheet.source, len(rows), width)
        if sheet.separator == SPACES:
            above = [regroup_header(row, rows) for row in above]
        shortest = min(len(row.cells) for row in rows)
        own_names, title = _header(above, numeric, width, shortest, exact=sheet.separator == SPACES)
        if own_names and tables and not set(own_names) & set(names) - {""}:
            is_comment = all(row.is_comment or RECORD.fullmatch(str(row)) for row in above)
            if (is_comment and (RECORD.fullmatch(section) or _is_sentence(own_names))) or (
                sheet.separator == SPACES and _runs_on(tables[-1], rows[0], numeric[0])
            ):
                own_names, title = (), tuple(above)
        names = sheet.names or own_names or names
        # Under a header of its own, a run that has no title is no longer in the section before it.
        section = next_section("" if own_names and not RECORD.fullmatch(section) else section, title)
        units = overlaid(units, title_units(between.join(filter(None, row.cells)) for row in title[-100:]))
        if sheet.separator == ",":
            _check_commas(sheet.source, rows, len(names))
        tables.append(
            Table(
                sheet.source,
                names + ("",) * (width - len(names)),
                rows,
                title,
                [section] * len(rows),
                sheet.name,
                sheet.description,
                decimal,
                "," if sheet.separator == ";" else ".",
                is_typed=not sheet.separator,
                title_units=units,
                separator=sheet.separator,
            )
        )
    # A note below the data may give the units too.
    below = [row for row in sheet.rows[-20:] if tables and row.number > tables[-1].rows[-1].number]
    notes = title_units(between.join(filter(None, row.cells)) for row in below)
    tables = [replace(table, title_units=overlaid(notes, table.title_units), notes=(*below,)) for table in tables]
    if stated := next(filter(None, (unclear_unit(table.title_units, table.names) for table in tables)), None):
        monitor.warn(
            f"{sheet.source}: the unit '{stated.unit}' is given for '{stated.subject:.60}', and is not used. If the "
            "table's lengths have it, put it in their headings, in brackets."
        )
    return tables


def _is_sentence(words: Sequence[str]) -> bool:
    """Whether a comment is plain words, none of which is a known heading."""
    return len(words) > 2 and all(word.isalpha() and meaning_of(word) is None for word in words)


def _runs_on(before: Table, following: Row, column: int) -> bool:
    """Between spaces, a remark can have as many words as there are columns. The first column runs on past it."""
    last, first = (to_number(row.cell(column), ".") for row in (before.rows[-1], following))
    start = to_number(before.rows[0].cell(column), ".")
    if last is None or first is None or start is None:
        return False
    return first > (start + last) / 2 > start


def _numeric_columns(rows: Sequence[Row]) -> list[int]:
    numbers: Counter[int] = Counter()
    words: Counter[int] = Counter()
    for row in [*rows[:200], *rows[200 :: len(rows) // 1000 + 1]]:
        kinds = {column: is_number(cell) for column, cell in enumerate(row.cells) if not is_missing(cell)}
        if not row.is_comment and any(kinds.values()) and not (row.text and RECORD.fullmatch(str(row))):
            for column, is_numeric in kinds.items():
                (numbers if is_numeric else words)[column] += 1
    # A number that stands in a title does not make a column.
    fewest = min(max(numbers.values(), default=0) / 2, 3)
    return sorted(column for column, count in numbers.items() if count >= max(words[column], fewest))


def _is_word(cell: str) -> bool:
    """Text that is not a mistyped number, such as '1O' or '12 m'."""
    return (
        not is_missing(cell)
        and any(map(str.isalpha, cell))
        and not re.fullmatch(r"[-+<>~]?[0-9.,]+ ?[A-Za-z]?[0-9.,]*|[Ol][.,][0-9]+|#.*[!?]", cell[:40])
        and not is_number(cell)
    )


def _blocks(rows: Sequence[Row], numeric: Sequence[int], monitor: Monitor) -> Iterator[tuple[list[Row], list[Row]]]:
    """Runs of data, each with the rows that stand above it."""
    above: list[Row] = []
    data: list[Row] = []
    pending: list[Row] = []
    is_first = True
    for index, row in enumerate(rows):
        if index % 2000 == 0:
            monitor.advance(index / len(rows))
        if not _is_plain_data(row, numeric):
            # Rows of data that the user has commented out are simply gone.
            if not (row.is_comment and _is_plain_data(row._replace(is_comment=False), numeric)):
                pending.append(row)
            continue
        if pending:
            last_header = max((n for n, other in enumerate(pending) if _could_head(other, numeric)), default=-1)
            damaged = [other for other in pending[last_header + 1 :] if _is_damaged_data(other, numeric)]
            if len(damaged) < len(pending):
                # Numbers above the first header, such as a year or an azimuth, may belong to the title.
                is_title = is_first and last_header >= 0 and _is_title(above, data, numeric)
                if data and not is_title:
                    is_first = False
                    yield above, data
                numbers = {other.number for other in damaged}
                above = [*(above + data if is_title else ()), *(r for r in pending if r.number not in numbers)]
                data = []
            data, pending = data + damaged if damaged else data, []
        data.append(row)
    if data:
        # Words that stand apart below the data, such as 'Drill to, 120', are a note.
        is_apart = bool(pending) and pending[0].number > data[-1].number + 1
        rest = [row for row in pending if not (is_apart and _is_word(row.cell(numeric[0])))]
        yield above, data + [row for row in rest if _is_damaged_data(row, numeric)]


def _is_title(above: Sequence[Row], rows: Sequence[Row], numeric: Sequence[int]) -> bool:
    """Whether rows with no header hold only lone numbers, or numbers that each have a label."""
    counts = [(sum(map(is_number, row.cells)), sum(map(_is_word, row.cells))) for row in rows[:_LONGEST_TITLE]]
    are_labelled = all(numbers < min(len(numeric), 2) or numbers <= words for numbers, words in counts)
    return are_labelled and len(rows) < _LONGEST_TITLE and not any(_could_head(row, numeric) for row in above)


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def _is_plain_data(row: Row, numeric: Sequence[int]) -> bool:
    """Whether the first filled cell among the columns of numbers is a number, and no label stands before it."""
    if row.is_comment:
        return False
    for column in numeric:
        cell = row.cell(column)
        if is_number(cell):
            return column == 0 or not _is_note(row, numeric)
        if not is_missing(cell):
            return False
    return False


def _is_note(row: Row, numeric: Sequence[int]) -> bool:
    first = row.cells[0]
    if first.endswith((":", "=")) or re.fullmatch(_SUMMARY, first.lower()):
        return True
    return _filled(row) == 2 and len(numeric) > 1 and _is_labelled(row)


def _is_labelled(row: Row) -> bool:
    first = next(filter(None, row.cells))
    return first.endswith((":", "=")) or bool(_LABEL.fullmatch(name_key(first.partition("(")[0])))


def _is_damaged_data(row: Row, numeric: Sequence[int]) -> bool:
    """Such a row stays in the table, so that reading it gives an error rather than a silent loss."""
    cells = [row.cell(column) for column in numeric]
    numbers = sum(map(is_number, cells))
    is_note = row.is_comment or _is_labelled(row) or _is_record(row, numeric)
    return not is_note and numbers >= max(sum(map(_is_word, cells)), 1)


def _is_record(row: Row, numeric: Sequence[int]) -> bool:
    """Whether a row is one such as 'Special 78', and not a station's name with its reading."""
    return numeric[0] == 0 and bool(RECORD.fullmatch(str(row)))


def _could_head(row: Row, numeric: Sequence[int]) -> bool:
    """Names over most columns of numbers. Those after the first two may be numbers, as for stations 1, 2 and 3."""
    if RECORD.fullmatch(str(row)):
        return False
    cells = [row.cell(column) for column in numeric]
    words = sum(map(_is_word, cells))
    return words >= min(len(cells), 2) and 2 * sum(map(bool, cells)) > len(cells)


def _header(
    above: Sequence[Row], numeric: Sequence[int], width: int, shortest: int, *, exact: bool
) -> tuple[tuple[str, ...], tuple[Row, ...]]:
    """The column names, if any row gives them, and the other rows.

    With `exact`, a header has a name for each column of numbers, but for those that the `shortest` rows lack.
    """
    rows = [
        row._replace(cells=row.cells[1:]) if row.is_comment and not row.cells[0] and len(row.cells) > width else row
        for row in above
    ]
    candidates = [
        n
        for n, row in enumerate(rows)
        if _could_head(row, numeric) and not (exact and not min(numeric[-1] + 1, shortest) <= len(row.cells) <= width)
    ]
    if not candidates:
        return (), tuple(rows)
    named = [n for n in candidates if not _holds_units(rows[n])] or candidates
    place = max(named, key=lambda n: (sum(bool(rows[n].cell(c)) for c in numeric), not rows[n].is_comment, n))
    names, used = list(rows[place].cells), {place}
    if place and not exact:
        # Cells merged downwards leave their text in the row above.
        upper = rows[place - 1]
        if upper.number == rows[place].number - 1 and _filled(upper) > 1:
            names = [name or upper.cell(column) for column, name in enumerate(names)]
    if place + 1 < len(rows) and _holds_units(units := rows[place + 1]):
        bare = [units.cell(column).strip("()[]") for column in range(len(names))]
        names = [name if is_missing(unit) else f"{name} ({unit})" for name, unit in zip(names, bare)]
        used.add(place + 1)
    return tuple(" ".join(name.split()) for name in names), tuple(row for n, row in enumerate(rows) if n not in used)


def _holds_units(row: Row) -> bool:
    # No header starts with one unit twice, so what follows may be anything.
    if row.cell(0) == row.cell(1) != "" and is_unit(row.cell(0)):
        return True
    return all(is_missing(cell) or is_unit(cell) or _DATE_FORM.fullmatch(cell) for cell in row.cells)


def _check_commas(source: str, rows: Sequence[Row], named: int) -> None:
    """A comma inside a number would move the rest of its row to the wrong columns."""
    usual = named or Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    longer = [row for row in rows if len(row.cells) > usual and any(map(is_number, row.cells[usual:]))]
    if longer and not only_add_cells(longer, [row for row in rows if len(row.cells) == usual]):
        for row in longer:
            raise InputError(
                f"{source}, row {row.number}: there are {len(row.cells)} cells where {usual} are expected. If numbers "
                "have decimal commas, save the file with semicolons or tabs between the columns."
            )
