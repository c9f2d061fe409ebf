"""Reading a file as the options say."""

from argparse import Namespace
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from alwabp_gui.cli.output import complain
from alwabp_gui.cli.sheet_options import read_sheets, with_option
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import is_project_file, load_project
from alwabp_gui.project.importing.merge import line_table, merge
from solver import InputError, Instance
from solver.formats import IdenticalLine, WorkerCountNeeded, read_source
from solver.formats.files import naming
from solver.formats.reading import as_book, staffed, with_files
from solver.formats.spreadsheet import Book, Table
from solver.text import listed, tr

Loaded = Centre | Table | Instance | IdenticalLine


def load(path: Path, arguments: Namespace, into: Centre | None = None) -> Loaded:
    """`into` is a project that the file will update. Errors name the file."""
    if is_project_file(path):
        return _with_additions(load_project(path), path, arguments)
    source = read_source(path, arguments.encoding)
    if not (isinstance(source, Book) or arguments.more):
        return source
    book = source if isinstance(source, Book) else as_book(source)
    book = with_files(book, arguments.more, arguments.encoding)
    with naming(path):
        return read_sheets(book, arguments, into)


def _with_additions(project: Centre, path: Path, arguments: Namespace) -> Centre:
    if not arguments.more:
        return project
    book = with_files(Book(()), arguments.more, arguments.encoding)
    with naming(path):
        table = read_sheets(book, arguments, project)
        line = merge(project.line(), table)
    for note in notes_on(path, table):
        complain(note)
    return project.with_line(project.job().id, line)


def notes_on(path: Path, loaded: Loaded) -> list[str]:
    """Whom it took for workers, and what was left out or assumed."""
    if not isinstance(loaded, Table):
        return []
    notices = [f"{loaded.summary}."] * bool(loaded.tasks) + list(loaded.notices)
    return [tr("{file}: note: {notice}").format(file=path, notice=notice) for notice in notices]


def identical_line(loaded: Loaded) -> IdenticalLine | None:
    """The line, if it has one time for each task and no workers of its own."""
    if isinstance(loaded, Table) and loaded.is_identical:
        times = tuple(task.standard or Decimal(0) for task in loaded.tasks)
        return IdenticalLine(times, loaded.to_instance().arcs)
    return loaded if isinstance(loaded, IdenticalLine) else None


def instance_from(loaded: Loaded, stations: int | None) -> Instance:
    if isinstance(loaded, Centre):
        line = loaded.line()
        if stations and not line.workers:
            identical = instance_from(line_table(line), stations)
            return replace(identical, rules=line.rules_on(date.today()))
        loaded = line.to_instance()
    if isinstance(loaded, Table):
        if loaded.is_identical:
            _check_standards(loaded, stations)
        loaded = replace(loaded, standard_heading="").to_instance()
    try:
        return staffed(loaded, stations)
    except WorkerCountNeeded as error:
        raise with_option(error, "--stations N") from None


def _check_standards(table: Table, stations: int | None) -> None:
    """A table of standard times alone needs a crew, and a time for every task."""
    if not stations:
        fault = tr("{summary}. Say how many identical workers there are, or give their paces.")
        error = InputError(" ".join([fault.format(summary=table.summary), *table.notices[:2]]))
        raise with_option(error, "--stations N", "--with FILE")
    if untimed := [task.name for task in table.tasks if task.standard is None]:
        error = InputError(tr("There is no time for {names}.").format(names=listed(untimed)))
        raise with_option(error, "--cell CELL=TIME", "--row ROW=ignore")
