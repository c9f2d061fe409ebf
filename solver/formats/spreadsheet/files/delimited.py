"""CSV, TSV, columns between spaces, and clipboard text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, groupby, islice, pairwise

from solver.formats.spreadsheet.cells import Book, Cell, Rows, cell_text
from solver.formats.spreadsheet.cells.headings import OPEN_KINDS, Kind, meaning
from solver.formats.spreadsheet.cells.words import defused
from solver.formats.spreadsheet.files.builder import SheetBuilder
from solver.formats.spreadsheet.limits import MAX_ROWS, Allowance, size_error
from solver.model.errors import InputError
from solver.text import tr

_DELIMITERS = "\t;,|"  # a tie goes to the one least likely to be part of a cell
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*(\r\n|\r|\n)', re.IGNORECASE)
_FENCE = re.compile(r"^```\w*", re.MULTILINE)
_MAX_DELIMITERS = 5_000_000
_LINES_SAMPLED = 60
_TELLING = frozenset(Kind) - {*OPEN_KINDS, Kind.OTHER}
_END = "\uffff"
_LINES_ALIGNED = 300
_WIDEST = 2000
_WORD = re.compile(r'"([^"]*)"|((?:\S*[,;] +(?=\S))*\S+)')  # "2, 3" is one list
_REMARK = re.compile(r" (?=\([^()]*\))")  # "Time (s)" is one heading
_RULE = re.compile(r"[-=_+| ]{4,}")


def parse_delimited(text: str, delimiter: str | None = None) -> Book:
    """A book of one sheet. Like Excel, it does not count a `sep=` line as a row."""
    text = text.lstrip("\ufeff")
    if text.startswith("```"):  # copied from a chat or a web page
        text = _FENCE.sub("", text)
    if declared := _DECLARATION.match(text):
        text, delimiter = text[declared.end() :], declared[1]
    is_given, delimiter = bool(delimiter), delimiter or _detect_delimiter(text[:200_000])
    text = text.rstrip(f"{delimiter} \r\n")
    if text.count(delimiter) > _MAX_DELIMITERS or text.count("\n") > 5 * MAX_ROWS:
        raise size_error()
    rows = _spaced_rows(text) if delimiter == " " and not is_given else _rows(text, delimiter)
    builder = SheetBuilder(Allowance())
    for index, row in enumerate(rows):
        builder.add(index, list(map(str.strip, row)))
        if builder.too_large:
            raise size_error()
    return Book((replace(builder.sheet(""), delimiter=delimiter),))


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
    """The one that brings out the most known headings, and then divides the most rows."""

    def sample(delimiter: str) -> list[list[str]]:
        rows: list[list[str]] = []
        with suppress(InputError):
            rows.extend(islice(_rows(text, delimiter), _LINES_SAMPLED))
        return [row for row in rows if any(map(str.strip, row))]

    samples = {delimiter: sample(delimiter) for delimiter in _DELIMITERS}
    best = max(samples, key=lambda delimiter: _merit(samples[delimiter]))
    rows, (headings, divided, _) = samples[best], _merit(samples[best])
    is_table = len(rows) > 1 and len({len(row) for row in rows}) == 1 and len(rows[0]) > 1
    if is_table or headings:
        return best
    spaced = [row for row in _spaced_rows("\n".join(text.split("\n")[:_LINES_SAMPLED])) if any(row)]
    with_numbers = sum(any(cell[:1].isdigit() for cell in row[1:]) for row in spaced)
    spaced_headings, spaced_divided, _ = _merit(spaced)
    is_better = spaced_headings or spaced_divided > divided + len(rows) / 10
    return " " if is_better and 2 * with_numbers >= len(spaced) else best


def _merit(rows: list[list[str]]) -> tuple[int, int, int]:
    """The kinds of known headings (one may be chance), the divided rows, and the even ones."""
    rows = [row for row in rows if len(row) > 1]
    meanings = (map(meaning, row[:20]) for row in rows)
    known = max((len({m.kind for m in row if m.is_sure} & _TELLING) for row in meanings), default=0)
    lengths = Counter(map(len, rows))
    return known * (known > 1), len(rows), max(lengths.values(), default=0)


def delimited_text(rows: Rows, delimiter: str, decimal_mark: str = ".") -> str:
    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return defused(cell)
        return cell_text(cell).replace(".", decimal_mark)

    output = io.StringIO()
    csv.writer(output, delimiter=delimiter).writerows(map(written, row) for row in rows)
    return output.getvalue()


def _spaced_rows(text: str) -> list[list[str]]:
    """Of text whose columns are separated by spaces, lined up or not."""
    lines = ["" if _RULE.fullmatch(line) else line.rstrip() for line in text.splitlines()]
    lines = [line.expandtabs() for line in lines]
    rows = [_words(line) for line in lines]
    counts = Counter(len(row) for row in rows if len(row) > 1)
    if len(counts) > 1 and (starts := _column_starts(lines)):
        return [_cut(line, starts) for line in lines]
    return rows if len(counts) == 1 else [_with_whole_names(row) for row in rows]


def _words(line: str) -> list[str]:
    found = _WORD.findall(_REMARK.sub("\u00a0", line))
    return [quoted or bare for quoted, bare in found]


def _column_starts(lines: list[str]) -> list[int]:
    """Where columns begin, if the lines with wide gaps leave two spaces in the same places."""
    table = [line for line in lines if "  " in line.strip()][:_LINES_ALIGNED]
    if len(table) < 2 or 2 * len(table) < min(_LINES_ALIGNED, sum(map(bool, lines))):
        return []
    marks = [" "] * min(max(map(len, table)), _WIDEST)
    for line in table:
        for word in re.finditer(r"\S+", line[:_WIDEST]):
            marks[word.start() : word.end()] = "x" * len(word[0])
    starts = [column.start() for column in re.finditer(r"x+( x+)*", "".join(marks))]
    cells = (cell for line in table for cell in _cut(line, starts))
    return starts if len(starts) > 1 and not any("  " in cell for cell in cells) else []


def _cut(line: str, starts: list[int]) -> list[str]:
    """A title that runs across the gaps stays whole."""
    if any(line[start - 1 : start].strip() for start in starts[1:]):
        return [line.strip()]
    return [line[start:end].strip() for start, end in pairwise([0, *starts[1:], len(line)])]


def _with_whole_names(row: list[str]) -> list[str]:
    """Between numbers, words in a row are one name: `3 Fold the box 14`."""
    if not any(word[:1].isdigit() for word in row):
        return row
    cells = []
    for is_word, run in groupby(row, lambda word: word.isalpha() and word not in ("x", "X")):
        words = list(run)
        cells += [" ".join(words)] if is_word else words
    return cells
