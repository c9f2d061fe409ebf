"""CSV, TSV and clipboard text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from solver.formats.spreadsheet.cells import (
    MAX_ROWS,
    Book,
    Cell,
    Rows,
    SheetBuilder,
    cell_text,
    size_error,
)
from solver.formats.spreadsheet.words import defused, role_of
from solver.model.errors import InputError
from solver.text import tr

_DELIMITERS = "\t;,|"  # a tie goes to the one least likely to be part of a cell
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*(\r\n|\r|\n)', re.IGNORECASE)
_FENCE = re.compile(r"^```\w*", re.MULTILINE)
_MAX_DELIMITERS = 5_000_000
_END = "\uffff"


def parse_delimited(text: str, delimiter: str | None = None) -> Book:
    """A book of one sheet. Like Excel, it does not count a `sep=` line as a row."""
    text = text.lstrip("\ufeff")
    if text.startswith("```"):  # copied from a chat or a web page
        text = _FENCE.sub("", text)
    if declared := _DECLARATION.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    delimiter = delimiter or _detect_delimiter(text[:200_000])
    text = text.rstrip(f"{delimiter} \r\n")
    if text.count(delimiter) > _MAX_DELIMITERS:
        raise size_error()
    builder = SheetBuilder()
    for index, row in enumerate(_rows(text, delimiter)):
        builder.add(index, [cell.strip() for cell in row])
        if builder.too_large or index > MAX_ROWS:
            raise size_error()
    return Book((builder.sheet(""),), delimiter)


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    """The closing row `_END` goes missing when an open quotation mark swallows it."""
    lines = chain(io.StringIO(text + "\n", newline=None), [_END])
    count = 0
    with suppress(csv.Error, ValueError):
        for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " "):
            if row == [_END]:
                return
            if row and row[-1].endswith(_END):
                break
            count += 1
            yield row
    fault = tr("Row {row}: a quotation mark is never closed, or a cell is far too long.")
    raise InputError(fault.format(row=count + 1))


def _detect_delimiter(text: str) -> str:
    def merit(delimiter: str) -> tuple[int, int]:
        rows = []
        with suppress(InputError):
            for row in islice(_rows(text, delimiter), 60):
                if len(row) > 1:
                    rows.append(row)
        headings = (len({role_of(cell) for cell in row[:20]} - {None}) for row in rows)
        return max(headings, default=0), max(Counter(map(len, rows)).values(), default=0)

    return max(_DELIMITERS, key=merit)


def delimited_text(rows: Rows, delimiter: str, decimal_mark: str = ".") -> str:
    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return defused(cell)
        return cell_text(cell).replace(".", decimal_mark)

    output = io.StringIO()
    csv.writer(output, delimiter=delimiter).writerows(map(written, row) for row in rows)
    return output.getvalue()
