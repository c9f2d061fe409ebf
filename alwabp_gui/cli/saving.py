"""Writing a line in the format that the file's name asks for."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path

from alwabp_gui.cli.output import printable
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import SUFFIX, load_project, save_project
from alwabp_gui.project.file.lock import locked
from alwabp_gui.project.file.writing import is_present, write_atomically
from alwabp_gui.project.importing.merge import summary
from alwabp_gui.project.importing.session import centre_changes
from alwabp_gui.project.importing.tables import with_table
from solver import InputError
from solver.formats import benchmark_text
from solver.formats.files import naming
from solver.formats.spreadsheet import SUFFIXES, Table, table_bytes
from solver.text import tr

_BENCHMARK_SUFFIXES = (".txt", "")
_ALL_SUFFIXES = ", ".join([*SUFFIXES, SUFFIX, ".txt"])


def add_writing_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    words = tr("ends in one of {suffixes}; the last is benchmark text")
    add("output", type=Path, metavar="OUTPUT", help=words.format(suffixes=_ALL_SUFFIXES))
    words = tr("write 18,5, and semicolons in CSV")
    add("--decimal-comma", action="store_const", const=",", default=".", dest="mark", help=words)


def is_project(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX


def save(table: Table, arguments: Namespace) -> None:
    path: Path = arguments.output
    suffix = path.suffix.lower()
    if is_project(path):
        update_project(path, Centre(), lambda old: with_table(old, old.job().id, table))
        return
    with naming(path):
        if suffix in SUFFIXES:
            write_atomically(path, table_bytes(table, suffix, arguments.mark))
        elif suffix in _BENCHMARK_SUFFIXES:
            write_atomically(path, benchmark_text(table.to_instance()).encode())
        else:
            fault = tr("The file name must end in one of {suffixes}.")
            raise InputError(fault.format(suffixes=_ALL_SUFFIXES))


def update_project(path: Path, blank: Centre, change: Callable[[Centre], Centre]) -> None:
    """Under its lock. One that exists keeps the rest, and what changes is printed."""
    with locked(path):
        exists = is_present(path)
        old = load_project(path) if exists else blank
        new = change(old)
        with naming(path):
            save_project(new, path, backup=exists)
    if exists:
        changes = [", ".join(parts) + "."] if (parts := centre_changes(old, new)) else []
        for job in (job for job in old.jobs if job.tasks):
            changes += summary(old.line(job.id), new.line(job.id))
        print(printable(f"{path}: {' '.join(changes) or tr('Nothing changes.')}"))
