"""Tell a file's format by its content, and read it."""

import re
from dataclasses import replace
from itertools import islice
from pathlib import Path

from solver.formats.benchmark import parse_benchmark
from solver.formats.decoding import decode
from solver.formats.files import naming, read_bytes
from solver.formats.identical import IdenticalLine, parse_alb, parse_in2
from solver.formats.numbered import rows_of
from solver.formats.spreadsheet import Book, read_table
from solver.formats.spreadsheet.delimited import parse_delimited
from solver.formats.spreadsheet.workbook import is_workbook, parse_workbook
from solver.model.errors import InputError
from solver.model.instance import Instance, check_size, numbered
from solver.text import tr

Source = Instance | IdenticalLine | Book

_ALB = re.compile(r"\s*<(number of \w+|cycle time|order strength|task times)>", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"[-+]?[0-9]+")
_TIMES = re.compile(r"[-+.0-9∞]|inf\b|[^,;\t]*$", re.IGNORECASE)
_SPACED_ARC = re.compile(r"[0-9][ \t]+-?[0-9]")


def read_instance(path: Path | str, stations: int | None = None) -> Instance:
    """Read a line in any format. `stations` is the number of identical workers.

    Raises WorkerCountNeeded where neither the file nor `stations` says how many there are.
    """
    source = read_source(path)
    with naming(path):
        return staffed(
            read_table(source).to_instance() if isinstance(source, Book) else source, stations
        )


def read_source(path: Path | str, encoding: str | None = None) -> Source:
    """What the file holds: a whole line, one that lacks a crew, or cells to find a table in."""
    with naming(path):
        return parse_source(read_bytes(path), encoding)


def parse_source(content: bytes, encoding: str | None = None) -> Source:
    if is_workbook(content):
        return parse_workbook(content)
    decoded = decode(content, encoding)
    text = decoded.text
    rows = [row.text for row in islice(rows_of(text[:100_000]), 2)]
    if not text.strip():
        raise InputError(tr("The file is empty."))
    if _ALB.match(text):
        return parse_alb(text)
    if rows and _WHOLE_NUMBER.fullmatch(rows[0]) and _TIMES.match(rows[-1]):
        has_one_column = len(rows[-1].split()) == 1
        is_in2 = has_one_column and ("," in text or not _SPACED_ARC.search(text))
        return parse_in2(text) if is_in2 else parse_benchmark(text)
    if re.match(r'\s*(\{\s*["}]|<\?xml|<html|<!doctype|%PDF)', text, re.IGNORECASE):
        raise InputError(tr("The file is not a spreadsheet, benchmark text, .IN2 or .alb file."))
    book = parse_delimited(text)
    return replace(book, encoding=decoded.encoding, encoding_assumed=decoded.assumed)


def staffed(line: Instance | IdenticalLine, stations: int | None) -> Instance:
    """The line with `stations` workers. A single column of times stands for identical workers."""
    if isinstance(line, IdenticalLine):
        return line.instance(stations)
    if stations in (None, line.worker_count):
        return line
    if line.worker_count > 1:
        fault = tr("The line has its own {count} workers, so their number cannot be chosen.")
        raise InputError(fault.format(count=line.worker_count))
    count = max(0, stations or 0)
    check_size(line.task_count, count)
    return replace(line, workers=numbered(count), times=line.times.repeat(count, axis=0))
