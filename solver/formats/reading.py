"""Tell a file's format by its content, and read it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from solver.formats.files import decode, naming, read_bytes
from solver.formats.research import IdenticalLine, parse_alb, parse_benchmark, parse_in2, rows_of
from solver.formats.spreadsheet import Book, Hints, Table, detect_layout, read_table, table_text
from solver.formats.spreadsheet.files import is_workbook, parse_workbook
from solver.formats.spreadsheet.files.delimited import parse_delimited
from solver.model.errors import InputError
from solver.model.instance import Instance
from solver.text import tr

Source = Instance | IdenticalLine | Book

_ALB = re.compile(r"\s*<(number of \w+|cycle time|order strength|task times)>", re.IGNORECASE)
_MARKUP = re.compile(r"\s*(<(\?xml|!|(html|head|meta|style|body|div|table)\b)|MIME-Version:)", re.I)
_WHOLE_NUMBER = re.compile(r"[-+]?[0-9]+")
_TIMES = re.compile(r"[-+.0-9∞]|inf\b|[^,;\t]*$", re.IGNORECASE)
_SPACED_ARC = re.compile(r"[0-9][ \t]+-?[0-9]")


def read_instance(
    path: Path | str, stations: int | None = None, more: Sequence[Path | str] = ()
) -> Instance:
    """Read a line in any format. `stations` is the number of identical workers.

    `more` are files of precedences, paces, skills or readings for a spreadsheet's tasks. Raises
    WorkerCountNeeded for a research file where neither it nor `stations` counts the workers.
    """
    source = with_files(read_source(path), more)
    with naming(path):
        if isinstance(source, Book):
            hints = Hints(identical=stations is not None)
            source = read_table(source, detect_layout(source, hints=hints)).to_instance()
        return staffed(source, stations)


def read_book(path: Path | str, encoding: str | None = None) -> Book:
    """A file that can only be a spreadsheet."""
    with naming(path):
        content = read_bytes(path)
        if is_workbook(content):
            return parse_workbook(content)
        return _text_book(*decode(content, encoding))


def with_files(source: Source, paths: Sequence[Path | str], encoding: str | None = None) -> Source:
    for path in dict.fromkeys(paths):
        source = as_book(source).joined(read_book(path, encoding), str(path))
    return source


def as_book(line: Source) -> Book:
    """A research file as a spreadsheet, which other sheets can add to."""
    if isinstance(line, Book):
        return line
    table = Table.from_instance(line.instance(1) if isinstance(line, IdenticalLine) else line)
    if isinstance(line, IdenticalLine):
        tasks = tuple(replace(task, standard=task.times[0]) for task in table.tasks)
        table = replace(table, tasks=tasks).without_workers()
    return parse_delimited(table_text(table), "\t")


def read_source(path: Path | str, encoding: str | None = None) -> Source:
    """What the file holds: a whole line, one that lacks a crew, or cells to find a table in."""
    with naming(path):
        return parse_source(read_bytes(path), encoding)


def parse_source(content: bytes, encoding: str | None = None) -> Source:
    if is_workbook(content):
        return parse_workbook(content)
    text, encoding = decode(content, encoding)
    rows = [row.text for row in islice(rows_of(text[:100_000]), 2)]
    if not text.strip():
        raise InputError(tr("The file is empty."))
    if _ALB.match(text):
        return parse_alb(text)
    if rows and _WHOLE_NUMBER.fullmatch(rows[0]) and _TIMES.match(rows[-1]):
        if _is_bare_column(text):
            return _text_book(text, encoding)
        has_one_column = len(rows[-1].split()) == 1
        is_in2 = has_one_column and ("," in text or not _SPACED_ARC.search(text))
        return parse_in2(text) if is_in2 else parse_benchmark(text)
    return _text_book(text, encoding)


def _is_bare_column(text: str) -> bool:
    """Numbers alone, of which the first does not count the others as it does in an .IN2 file."""
    first, *others = text[:100_000].strip().splitlines()
    are_numbers = all(re.fullmatch(r"[0-9.]*", line.strip()) for line in others)
    return are_numbers and bool(others) and first.strip() != str(sum(map(bool, others)))


def _text_book(text: str, encoding: str) -> Book:
    if _MARKUP.match(text):
        fault = tr(
            "The file is a web page or XML, whatever its name says. Open it in your spreadsheet "
            "program, and save it as xlsx or CSV."
        )
        raise InputError(fault)
    if re.match(r'\s*(\{\s*["}]|%PDF)', text):
        raise InputError(tr("The file is not a spreadsheet, benchmark text, .IN2 or .alb file."))
    [sheet] = parse_delimited(text).sheets
    return Book((replace(sheet, encoding=encoding),))


def staffed(line: Instance | IdenticalLine, stations: int | None) -> Instance:
    """The line with `stations` workers. A single column of times stands for identical workers."""
    if isinstance(line, IdenticalLine):
        return line.instance(stations)
    if stations in (None, line.worker_count):
        return line
    if line.worker_count > 1:
        fault = tr("The line has its own {count} workers, so their number cannot be chosen.")
        raise InputError(fault.format(count=line.worker_count))
    return line.with_identical_workers(stations or 0)
