"""The options that say how to read a spreadsheet, and the option that settles each question."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from pathlib import Path
from typing import get_args

from alwabp_gui.cli.arguments import Options, assignment, whole
from alwabp_gui.cli.names import find, matches
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.import_answers import recalled
from alwabp_gui.project.importing.merge import line_table
from solver import InputError
from solver.formats.files import quoted
from solver.formats.spreadsheet import (
    Ambiguity,
    Area,
    Book,
    Hints,
    Layout,
    Review,
    Role,
    Table,
    detect_layout,
    is_addition,
    review,
    review_additions,
)
from solver.formats.spreadsheet.cells import MAX_ROWS, column_index
from solver.formats.spreadsheet.cells.findings import Findings
from solver.formats.spreadsheet.cells.times import DecimalMark
from solver.formats.spreadsheet.detection.header import headings_of
from solver.formats.spreadsheet.layout import EmptyCells, MatrixNumbers
from solver.formats.spreadsheet.roles import CHOOSABLE
from solver.model.instance import MAX_WORKERS
from solver.text import tr, tr_count

_MARKS: dict[str, DecimalMark] = {"point": ".", "comma": ","}
_SETTLED_BY = {
    "encoding": "--encoding cp1252|cp850|cp1250|...",
    "header_row": "--header-row N|0",
    "decimal_mark": "--decimal point|comma",
    "clock": "--clock mm:ss|h:mm",
    "matrix": "--matrix percent|times|marks",
    "empty": "--empty cannot|estimate",
}


def add_reading_options(parser: ArgumentParser) -> None:
    options = Options(parser)
    words = tr("the number of identical workers; says that a sheet has no workers' columns")
    options.value("--stations", "N", whole(1, MAX_WORKERS), words)
    words = tr("precedences, paces, a skill matrix or a stopwatch log in another file")
    options.repeated("--with", "FILE", Path, words, dest="more")
    options = Options(parser.add_argument_group(tr("spreadsheets (detected unless given)")))
    options.value("--sheet", "NAME", str, tr("the sheet's name or number"))
    options.repeated("--skip-sheet", "NAME", str, tr("leave this sheet out"))
    options.value("--range", "B4:H40", _area, tr("the table, with its headings"))
    words = tr("the row of headings; 0 if there is none")
    options.value("--header-row", "N", whole(0, MAX_ROWS), words)
    options.choice("--tasks-in", ["rows", "columns"], tr("which way the table runs"))
    words = tr("what a column, by heading or letter, holds: {roles}")
    options.repeated(
        "--column", "COLUMN=ROLE", assignment, words.format(roles=", ".join(CHOOSABLE))
    )
    words = tr("whether a row, or rows like 7:9, are tasks")
    options.repeated("--row", "ROW=task|ignore", assignment, words)
    words = tr("read this in place of a cell of the table")
    options.repeated("--cell", "CELL=TEXT", assignment, words)
    options.choice("--decimal", _MARKS, tr("decides what 1,234 and 1.234 are"))
    options.choice("--clock", ["mm:ss", "h:mm"], tr("decides what 1:30 is"))
    options.choice("--matrix", get_args(MatrixNumbers), tr("what a skill matrix's cells are"))
    options.choice("--empty", get_args(EmptyCells), tr("what empty cells are beside a pace"))
    options.value("--encoding", "NAME", str, tr("of a text file, such as cp1250"))


def read_sheets(book: Book, arguments: Namespace, project: Centre | None) -> Table:
    """With a project, the book may only add to its line. One question or fault is raised."""
    line = line_table(project.line()) if project else Table((), ())
    hints = Hints(identical=bool(arguments.stations), workers=line.workers)
    if all(sheet.file for sheet in book.sheets):
        layout = _answered(Layout(0, False, None, (), hints=hints), book, arguments)
        return _result(review_additions(book, layout, line), book, layout)
    is_placed = arguments.sheet or arguments.range or arguments.tasks_in or arguments.column
    is_placed = is_placed or arguments.header_row is not None
    known = recalled(project.imports, book, hints) if project and not is_placed else None
    layout = known[1] if known else _placed(book, arguments, hints)
    if arguments.cell:
        texts = {_place(cell): text for cell, text in arguments.cell}
        book = book.corrected(layout.sheet, texts)
        layout = _placed(book, arguments, hints, layout.sheet)
    layout = _answered(layout, book, arguments)
    if not is_placed and is_addition(book, layout, line):
        return _result(review_additions(book, layout, line), book, layout)
    return _result(review(book, layout), book, layout)


def with_option(error: InputError, *options: str) -> InputError:
    either = tr(" or ").join(options)
    return InputError(tr("{fault} Use {option}.").format(fault=error, option=either))


def _placed(book: Book, arguments: Namespace, hints: Hints, sheet: int | None = None) -> Layout:
    names = [each.name for each in book.sheets if not each.file]
    return detect_layout(
        book,
        find(arguments.sheet, names, by_number=True) if arguments.sheet else sheet,
        arguments.tasks_in and arguments.tasks_in == "columns",
        None if arguments.header_row is None else arguments.header_row - 1,
        replace(hints, area=arguments.range),
    )


def _answered(layout: Layout, book: Book, arguments: Namespace) -> Layout:
    names = [sheet.name or sheet.file for sheet in book.sheets]
    skipped = {find(name, names, by_number=True) for name in arguments.skip_sheet}
    hints = replace(
        layout.hints,
        skipped_sheets=layout.hints.skipped_sheets | skipped,
        matrix=arguments.matrix or layout.hints.matrix,
        empty=arguments.empty or layout.hints.empty,
    )
    mark = _MARKS.get(arguments.decimal, layout.decimal_mark)
    clock = arguments.clock or layout.clock
    if layout.roles and (arguments.column or arguments.row):
        rows = {
            row: find(role, [Role.TASK, Role.IGNORE]) == 0
            for text, role in arguments.row
            for row in _indices(text, [], MAX_ROWS)
        }
        roles = {**hints.roles, **_roles(layout, book, arguments)}
        hints = replace(hints, roles=roles, rows={**hints.rows, **rows})
        layout = detect_layout(book, layout.sheet, layout.transposed, layout.header_row, hints)
    return replace(layout, hints=hints, decimal_mark=mark, clock=clock)


def _roles(layout: Layout, book: Book, arguments: Namespace) -> dict[int, Role]:
    headings = [heading.text for heading in headings_of(layout.view(book).rows, layout.header)]
    roles: dict[int, Role] = {}
    for text, name in arguments.column:
        role = CHOOSABLE[find(name, CHOOSABLE)]
        for column in _indices(text, headings, len(headings)):
            roles = {c: old for c, old in roles.items() if old != role or role != Role.TASK}
            roles[column] = role
    return roles


def _indices(text: str, headings: list[str], count: int) -> list[int]:
    """A heading, or letters or numbers: C, 3, C:F or C,E."""
    if not matches(text, headings):
        spans = [[_index(end) for end in part.split(":")] for part in text.split(",")]
        if all(len(ends) < 3 and all(0 <= end < count for end in ends) for ends in spans):
            return [index for ends in spans for index in range(min(ends), max(ends) + 1)]
    if not headings:
        raise InputError(tr("Expected {form}.").format(form="ROW=task|ignore"))
    return [find(text, headings)]


def _index(word: str) -> int:
    if re.fullmatch("[A-Za-z]{1,3}", word):
        return column_index(word)
    return int(word) - 1 if re.fullmatch("[0-9]{1,6}", word) else -1


def _area(text: str) -> Area:
    if not (area := Area.named(text)):
        raise ArgumentTypeError(tr("Expected {form}.").format(form="B4:H40"))
    return area


def _place(text: str) -> tuple[int, int]:
    if not (area := Area.named(text)) or ":" in text:
        raise InputError(tr("{text} is not a cell, such as C7.").format(text=quoted(text)))
    return area.rows[0], area.columns[0]


def _result(found: Review, book: Book, layout: Layout) -> Table:
    if not found.problems:
        return found.result()
    first, *others = found.problems
    if isinstance(first, Ambiguity) and (first.choice != "cell" or first.sheet == layout.sheet):
        names = Findings(book, layout.sheet, layout.transposed)  # --cell reaches this sheet only
        raise with_option(first, *_options(first, found, names, layout))
    more = tr_count(
        "There is {count} more problem.", "There are {count} more problems.", len(others)
    )
    raise InputError(f"{first} {more}") if others else first


def _options(question: Ambiguity, found: Review, names: Findings, layout: Layout) -> list[str]:
    if question.choice == "row":
        [run] = (run for run in found.rows.doubtful if run[0] == question.row)
        rows = ":".join(dict.fromkeys(map(names.row_name, (run[0], run[-1]))))
        return [f"--row {rows}={role}" for role in (Role.TASK, Role.IGNORE)]
    if question.choice == "cell":
        return [f"--cell {names.address(question.row, question.column)}=..."]
    if question.choice != "column":
        return [_SETTLED_BY[question.choice]]
    [doubt] = (doubt for doubt in layout.doubts if question.column in doubt.columns)
    letters = [names.column_name(column) for column in doubt.columns]
    each = [f"--column {letter}={Role.STANDARD}" for letter in letters[:3]]
    together = [f"--column {','.join(letters)}={r}" for r in doubt.roles if r != Role.STANDARD]
    return each * (Role.STANDARD in doubt.roles) + together
