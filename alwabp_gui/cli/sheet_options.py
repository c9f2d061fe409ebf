"""The options that say how to read a spreadsheet, and the option that settles each question."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from pathlib import Path

from alwabp_gui.cli.arguments import Options, assignment, find, matches, whole
from alwabp_gui.project.importing.session import ImportSession
from solver import InputError
from solver.formats.files import quoted
from solver.formats.spreadsheet import Ambiguity, Area, CellError, Role
from solver.formats.spreadsheet.cells import column_index, runs_of
from solver.formats.spreadsheet.cells.findings import SETTINGS, Answer, Findings
from solver.formats.spreadsheet.cells.times import DecimalMark
from solver.formats.spreadsheet.detection.header import headings_of
from solver.formats.spreadsheet.limits import MAX_ROWS
from solver.formats.spreadsheet.roles import CHOOSABLE
from solver.model.instance import MAX_IDENTICAL_WORKERS
from solver.text import tr, tr_count, tr_later

_MARKS: dict[str, DecimalMark] = {"point": ".", "comma": ","}
_SETTINGS = {
    "clock": tr_later("decides what 1:30 is"),
    "matrix": tr_later("what a skill matrix's cells are"),
    "empty": tr_later("what empty cells are beside a pace"),
    "repeats": tr_later("how rows count that repeat a task"),
    "listed": tr_later("what the tasks beside a person's name are"),
}


def add_reading_options(parser: ArgumentParser) -> None:
    options = Options(parser)
    words = tr("the number of identical workers; says that a sheet has no workers' columns")
    options.value("--stations", "N", whole(1, MAX_IDENTICAL_WORKERS), words)
    options.value("--job", "NAME", str, tr("which job, where the file has several"))
    words = tr("precedences, people, a skill matrix or a stopwatch log in another file")
    options.repeated("--with", "FILE", Path, words, dest="more")
    options = Options(parser.add_argument_group(tr("spreadsheets (detected unless given)")))
    options.value("--sheet", "NAME", str, tr("the sheet's name or number"))
    options.switch("--all-sheets", tr("each sheet that could be the line is a job of the project"))
    options.repeated("--read-sheet", "NAME", str, tr("this sheet is about these tasks"))
    options.repeated("--skip-sheet", "NAME", str, tr("leave this sheet out"))
    options.value("--range", "B4:H40", _area, tr("the table, with its headings"))
    words = tr("the row of headings; 0 if there is none")
    options.value("--header-row", "N", whole(0, MAX_ROWS), words)
    options.choice("--tasks-in", ["rows", "columns"], tr("which way the table runs"))
    words = tr("what a column, by heading or letter, holds: {roles}")
    words = words.format(roles=", ".join(CHOOSABLE))
    options.repeated("--column", "COLUMN=ROLE", assignment, words)
    words = tr("whether a row, or rows like 7:9, are tasks")
    options.repeated("--row", "ROW=task|ignore", assignment, words)
    words = tr("read this in place of a cell of the table")
    options.repeated("--cell", "CELL=TEXT", assignment, words)
    options.choice("--decimal", _MARKS, tr("decides what 1,234 and 1.234 are"))
    for name, words in _SETTINGS.items():
        options.choice(f"--{name}", SETTINGS[name], tr(words))
    options.value("--encoding", "NAME", str, tr("of a text file, such as cp1250"))


def give_answers(session: ImportSession, arguments: Namespace) -> None:
    """An option about rows, columns or cells may begin with its sheet, as in "Lamp!C7"."""
    names = [sheet.name or sheet.file for sheet in session.book.sheets]
    is_placed = arguments.range or arguments.tasks_in or arguments.header_row is not None
    if session.is_recalled and (is_placed or arguments.sheet or arguments.column):
        session.forget()
    if arguments.stations:
        session.set_choice("identical", True)
    for name in arguments.skip_sheet:
        session.skip(find(name, names, by_number=True))
    jobs = [*session.layouts, *session.layout.rivals]
    if arguments.sheet:
        session.set_sheets([find(arguments.sheet, names, by_number=True)])
    elif arguments.job and jobs[1:]:
        session.set_sheets([jobs[find(arguments.job, [names[sheet] for sheet in jobs])]])
    elif arguments.all_sheets and session.is_whole:
        session.set_sheets(jobs)
    elif session.is_addition and (is_placed or arguments.column):
        session.set_sheets(jobs[:1])
    first = session.shown

    def on_sheet(text: str) -> tuple[int, str]:
        name, _, rest = text.rpartition("!")
        found = matches(name, names) if name else []
        sheet = found[0] if found else first
        session.show(sheet if sheet in session.layouts else first)
        return sheet, rest if found else text

    for text, content in arguments.cell:
        sheet, cell = on_sheet(text)
        session.set_cell(sheet, _place(cell), content)
    if is_placed:
        session.show(first)
        header = None if arguments.header_row is None else arguments.header_row - 1
        is_turned = arguments.tasks_in and arguments.tasks_in == "columns"
        session.move(is_turned, header, arguments.range)
    for text, role in arguments.column:
        _, columns = on_sheet(text)
        titles = [h.text for h in headings_of(session.grid(session.shown), session.layout.header)]
        session.set_role(_indices(columns, titles, len(titles)), CHOOSABLE[find(role, CHOOSABLE)])
    for text, role in arguments.row:
        _, rows = on_sheet(text)
        session.set_rows(_indices(rows, [], MAX_ROWS), find(role, [Role.TASK, Role.IGNORE]) == 0)
    for text in arguments.read_sheet:
        _, name = on_sheet(text)
        session.set_read(find(name, names, by_number=True), True)
    if arguments.decimal:
        session.set_choice("decimal_mark", _MARKS[arguments.decimal])
    for name in (name for name in _SETTINGS if getattr(arguments, name)):
        session.set_choice(name, getattr(arguments, name))
    session.show(first)


def refusal(session: ImportSession, problems: Sequence[tuple[int, InputError]]) -> InputError:
    """The first problem, with the options that settle it."""
    (job, first), *others = problems
    names = Findings(session.book, job, session.is_turned(job))
    own = f"{session.book.sheets[job].name}!" if len(session.layouts) > 1 else ""
    if not isinstance(first, CellError):
        places = ["--sheet NAME", "--range B4:H40", "--column COLUMN=ROLE"]
        return first if session.reviews[job].table else with_option(first, *places)
    if isinstance(first, Ambiguity) and first.choice != "cell":
        return with_option(first, *(_option(each, names, own) for each in session.answers(first)))
    title = session.book.sheets[first.sheet].name or session.book.sheets[first.sheet].file
    names = names.about(first.sheet, session.is_turned(first.sheet))
    if first.sheet == job and not session.is_addition:
        other = [f"--row {quote(own + names.row_name(first.row))}=ignore"]
    else:
        own = f"{title}!" if title else ""
        other = [f"--skip-sheet {quote(title)}"] if session.book.sheets[1:] and title else []
    count = len(others)
    more = tr_count("There is {count} more problem.", "There are {count} more problems.", count)
    cell = f"--cell {quote(own + names.address(first.row, first.column))}=..."
    return with_option(InputError(f"{first} {more}" if others else str(first)), cell, *other)


def with_option(error: InputError, *options: str) -> InputError:
    either = tr(" or ").join(options)
    return InputError(tr("{fault} Use {option}.").format(fault=error, option=either))


def quote(word: str) -> str:
    """As every shell takes it."""
    return word if re.fullmatch(r"[\w.,:/=-]+", word) else f'"{word}"'


def _option(answer: Answer, names: Findings, own: str) -> str:
    if answer.choice == "header_row":
        return tr(" or ").join(["--header-row 0", "--header-row N"])
    if answer.choice == "decimal_mark":
        return "--decimal point" if answer.value == "." else "--decimal comma"
    if answer.choice in SETTINGS:
        return f"--{answer.choice} {answer.value}"
    if answer.choice in ("sheet", "side"):
        index, *others = answer.places
        sheet = names.book.sheets[index]
        title = sheet.name or sheet.file or str(index + 1)
        flag = f"--{answer.value}-sheet" if answer.value else "--sheet"
        title = own + title if answer.value == "read" else title
        return "--all-sheets" if others else f"{flag} {quote(title)}"
    if answer.choice == "column":
        places = ",".join(map(names.column_name, answer.places))
    else:
        runs = runs_of(answer.places)
        ends = (dict.fromkeys(map(names.row_name, (run[0], run[-1]))) for run in runs)
        places = ",".join(map(":".join, ends))
    return f"--{answer.choice} {quote(f'{own}{places}={answer.value}')}"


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
