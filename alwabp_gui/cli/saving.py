"""Writing a line in the format that the file's name asks for."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from alwabp_gui.cli.output import printable
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import SUFFIX, load_project, save_project
from alwabp_gui.project.file.writing import is_present, write_atomically
from alwabp_gui.project.importing.merge import line_table, merge, summary, table_line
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


def project_to_update(path: Path) -> Centre | None:
    return load_project(path) if path.suffix.lower() == SUFFIX and is_present(path) else None


def save(source: Centre | Table, arguments: Namespace) -> None:
    path: Path = arguments.output
    suffix = path.suffix.lower()
    table = source if isinstance(source, Table) else line_table(source.line())
    if project := project_to_update(path):
        _update(path, project, table)
        return
    with naming(path):
        if suffix == SUFFIX:
            project = source if isinstance(source, Centre) else Centre.of(table_line(table))
            save_project(project, path)
        elif suffix in SUFFIXES:
            write_atomically(path, table_bytes(table, suffix, arguments.mark))
        elif suffix in _BENCHMARK_SUFFIXES:
            write_atomically(path, benchmark_text(table.to_instance()).encode())
        else:
            fault = tr("The file name must end in one of {suffixes}.")
            raise InputError(fault.format(suffixes=_ALL_SUFFIXES))


def _update(path: Path, project: Centre, table: Table) -> None:
    """As in the window: the times are taken by name, and the rest of the project stays."""
    with naming(path):
        line = merge(project.line(), table)
        save_project(project.with_line(project.job().id, line), path, backup=True)
    changes = " ".join(summary(project.line(), line)) or tr("Nothing changes.")
    print(printable(f"{path}: {changes}"))
