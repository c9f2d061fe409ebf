"""Reading a file as the options say."""

from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from alwabp_gui.cli.names import find, matches
from alwabp_gui.cli.output import complain
from alwabp_gui.cli.sheet_options import add_reading_options, read_sheets, with_option
from alwabp_gui.project.file import is_project_file, load_project
from alwabp_gui.project.merge import line_table, merge
from alwabp_gui.project.project import Project
from solver import InputError, Instance, Rules
from solver.doors.files import as_book, naming, staffed, with_files
from solver.formats import IdenticalLine, WorkerCountNeeded, read_source
from solver.formats.spreadsheet import Book, Table
from solver.text import listed, tr

__all__ = [
    "Loaded",
    "add_reading_options",
    "find",
    "identical_line",
    "instance_from",
    "load",
    "notes_on",
    "pinned",
]

Loaded = Project | Table | Instance | IdenticalLine


def load(path: Path, arguments: Namespace, into: Project | None = None) -> Loaded:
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


def _with_additions(project: Project, path: Path, arguments: Namespace) -> Project:
    if not arguments.more:
        return project
    book = with_files(Book(()), arguments.more, arguments.encoding)
    with naming(path):
        table = read_sheets(book, arguments, project)
        line = merge(project.line, table)
    for note in notes_on(path, table):
        complain(note)
    return replace(project, line=line)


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
    if isinstance(loaded, Project):
        is_unstaffed = stations and not loaded.line.workers
        loaded = line_table(loaded.line) if is_unstaffed else loaded.line.to_instance()
    if isinstance(loaded, Table) and loaded.is_identical and not stations:
        fault = tr("{summary}. Say how many identical workers there are, or give their paces.")
        error = InputError(" ".join([fault.format(summary=loaded.summary), *loaded.notices[:2]]))
        raise with_option(error, "--stations N", "--with FILE")
    if isinstance(loaded, Table) and loaded.is_identical:
        untimed = [task.name for task in loaded.tasks if task.standard is None]
        if untimed:
            error = InputError(tr("There is no time for {names}.").format(names=listed(untimed)))
            raise with_option(error, "--cell CELL=TIME", "--row ROW=ignore")
    if isinstance(loaded, Table):
        loaded = replace(loaded, standard_heading="").to_instance()
    try:
        return staffed(loaded, stations)
    except WorkerCountNeeded as error:
        raise with_option(error, "--stations N") from None


def pinned(instance: Instance, pins: Sequence[str]) -> Instance:
    if not pins:
        return instance
    pairs = tuple(_pin(instance, text) for text in pins)
    return replace(instance, rules=instance.rules + Rules(pinned=pairs))


def _pin(instance: Instance, text: str) -> tuple[int, int]:
    """A name may hold "=" itself."""
    with naming(f"--pin {text}"):
        splits = [(text[:at], text[at + 1 :]) for at, letter in enumerate(text) if letter == "="]
        if not splits:
            raise InputError(tr("Expected {form}.").format(form="TASK=WORKER"))
        task, worker = max(
            splits,
            key=lambda pair: (
                len(matches(pair[0], instance.tasks)) + len(matches(pair[1], instance.workers))
            ),
        )
        return find(task, instance.tasks), find(worker, instance.workers)
