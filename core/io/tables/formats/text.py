"""Splits delimited text into rows of cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence

from ....base.errors import InputError
from ....base.monitor import Monitor
from ..cells import is_number, tidy
from ..model import MOST_COLUMNS, Row, Sheet, check_size
from .described import Description

SPACES = " "
_SEPARATOR_NAMES = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", SPACES: "spaces"}
# A spreadsheet's error values, such as #N/A, are not comments.
_COMMENT = re.compile(r" *(?:#+(?!N/A|DIV/0|VALUE!|REF!|NUM!|NAME\?)|/+|%+|!+) *")
_WORD = re.compile(r'"([^"]*)"|(\S+)')
# The most columns that a table may have, at 50 characters each.
_LONGEST_LINE = 100_000
# A judgement: more than any heading or remark has, so a longer quotation was never closed.
_MOST_LINES_IN_A_CELL = 20
# A judgement: titles and notes may be three lines in ten of a short table.
_NEAR_THE_BEST = 0.7


def read_text(text: str, source: str, encoding: str, description: Description | None, monitor: Monitor) -> Sheet:
    """`description` is that of a format whose columns have no header."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    check_size(source, text.count("\n"), 1)
    lines = (description.converted(text) if description else text).split("\n")
    if description is not None:
        lines[: description.opening_lines] = [""] * description.opening_lines
    if max(map(len, lines)) > _LONGEST_LINE:
        raise InputError(f"{source} is not a table: it has a line of over {_LONGEST_LINE:,} characters.")
    declared = re.fullmatch(r'"?sep=([\t;|,])"?[;, ]*', lines[0], re.IGNORECASE)
    if declared:
        lines[0] = ""
    separator = declared[1] if declared else "\t" if description and description.fields else _find_separator(lines)
    rows, widest = [], 0
    for row in split_rows(lines, separator):
        if any(row.cells):
            rows.append(row)
            widest = max(widest, 0 if row.is_comment else len(row.cells))
            if len(rows) % 2000 == 0 or widest > 100:
                check_size(source, len(rows), widest)
                monitor.advance(row.number / len(lines))
    check_size(source, len(rows), widest)
    if description is not None:
        return Sheet(source, "", rows, separator, description.format, names=description.headings)
    return Sheet(source, "", rows, separator, f"{encoding} text separated by {_SEPARATOR_NAMES[separator]}")


def _split(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        return [quoted or word for quoted, word in _WORD.findall(line)] if '"' in line else line.split()
    if '"' not in line:
        return [tidy(cell) for cell in line.split(separator)]
    try:
        return [tidy(cell) for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return [tidy(cell) for cell in line.split(separator)]


def split_rows(lines: Sequence[str], separator: str) -> Iterator[Row]:
    used = 0
    for number, line in enumerate(lines, 1):
        if number <= used:
            continue
        comment = _COMMENT.match(line)
        if comment:
            line = line[comment.end() :]
        elif separator == SPACES:
            line = line.partition(" #")[0]
        elif line.count('"') % 2 and re.search(f'(?:^|[{separator}]) *"[^"]*$', line):
            # A quoted cell may run over lines. A stray quotation mark must not swallow the rows after it.
            for extra, following in enumerate(lines[number : number + _MOST_LINES_IN_A_CELL], 1):
                if sum(map(is_number, following.partition('"')[0].split(separator))) > 1:
                    break
                if following.count('"') % 2 and not re.search(f'[{separator}]"[^"]*$', following):
                    line, used = " ".join([line, *lines[number : number + extra]]), number + extra
                    break
                if following.count('"') % 2:
                    break
        cells = _split(line, separator)[: MOST_COLUMNS + 1]
        yield Row(number, cells, bool(comment), line if separator == SPACES else "")


def _find_separator(lines: Sequence[str]) -> str:
    """The separator that cuts the most lines cleanly, with spaces as the last resort."""
    with_digits = [line for line in lines if re.search("[0-9]", line) and not _COMMENT.match(line)]
    sample = [line[:2000] for line in [*with_digits[:150], *with_digits[150 :: len(with_digits) // 150 + 1]]]
    counts = {mark: sum(_cuts_cleanly(line, mark) for line in sample) for mark in _SEPARATOR_NAMES}
    # Titles may suit one separator more than another, so the first that comes near the best wins.
    best = next(mark for mark, count in counts.items() if count >= _NEAR_THE_BEST * max(counts.values()))
    if not counts[best] or (best == "\t" and _tabs_only_align(sample)):
        return SPACES
    return best


def _cuts_cleanly(line: str, separator: str) -> bool:
    cells = _split(line, separator)
    if len(cells) < 2 or not any(map(is_number, cells)):
        return False
    for cell in cells:
        words = cell.split()
        is_grouped = is_number(cell) and (separator != "," or '"' in line or not cell.isascii())
        if len(words) > 1 and not is_grouped and is_number(words[-1]) and is_number(words[-2]):
            return False
    return True


def _tabs_only_align(lines: Sequence[str]) -> bool:
    """Whether rows hold equally many cells but differing numbers of tabs, as when typed to line up."""
    rows = [cells for line in lines if is_number((cells := _split(line.strip(), "\t"))[0]) and len(cells) > 1]
    return len({sum(map(bool, cells)) for cells in rows}) == 1 and len(set(map(len, rows))) > 1
