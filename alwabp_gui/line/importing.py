"""Bring a line in from a file or the clipboard. Each function gives None if the user cancels."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QInputDialog, QWidget

from alwabp_gui.line.import_dialog import ImportDialog
from alwabp_gui.project.line import Line
from alwabp_gui.project.merge import merge
from alwabp_gui.widgets.numbers import number
from solver import InputError, Instance
from solver.formats import IdenticalLine, read_source
from solver.formats.spreadsheet import Book, Table, parse_delimited, table_text
from solver.model.instance import MAX_WORKERS
from solver.text import tr

_USUAL_CREW = 5


def open_line_file(path: Path, parent: QWidget, into: Line | None = None) -> Line | None:
    """The file's line, or `into` updated from it. Raises InputError if it cannot be read."""
    source = read_source(path)
    if isinstance(source, Book):
        return _preview(source, path.name, into, parent, partial(_reread, path))
    instance = _staffed(source, parent) if isinstance(source, IdenticalLine) else source
    if instance is None:
        return None
    if into is None or not (into.tasks or into.workers):
        return (
            Line.from_instance(instance)
            if into is None
            else merge(into, Table.from_instance(instance))
        )
    book = parse_delimited(table_text(Table.from_instance(instance)), "\t")
    return _preview(book, path.name, into, parent)


def paste_line(parent: QWidget, into: Line | None = None) -> Line | None:
    content = QGuiApplication.clipboard().text()
    if not content.strip():
        raise InputError(tr("The clipboard is empty. Copy the table, with its headings, first."))
    return _preview(parse_delimited(content), tr("the Clipboard"), into, parent)


def _preview(
    book: Book,
    name: str,
    into: Line | None,
    parent: QWidget,
    reread: Callable[[str | None], Book] | None = None,
) -> Line | None:
    dialog = ImportDialog(book, name, into or Line(), parent, reread)
    line = dialog.line if dialog.exec() else None
    dialog.deleteLater()
    return line


def _reread(path: Path, encoding: str | None) -> Book:
    source = read_source(path, encoding)
    if not isinstance(source, Book):
        raise InputError(tr("With this encoding, the file is not a spreadsheet."))
    return source


def _staffed(line: IdenticalLine, parent: QWidget) -> Instance | None:
    if line.stations:
        return line.instance()
    question, count = tr("The workers of this line are identical. How many are there?"), _USUAL_CREW
    if line.cycle_time:
        count = line.enough_workers(line.cycle_time)
        advice = tr("{count} are enough for the file's cycle time of {time}.")
        question += "\n" + advice.format(count=count, time=number(line.cycle_time))
    count, is_given = QInputDialog.getInt(parent, tr("Workers"), question, count, 1, MAX_WORKERS)
    return line.instance(count) if is_given else None
