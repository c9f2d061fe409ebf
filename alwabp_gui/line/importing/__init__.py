"""Bring a line in from a file or the clipboard. Each function gives None if the user cancels."""

from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QInputDialog, QWidget

from alwabp_gui.line.importing.dialog import ImportDialog
from alwabp_gui.line.importing.session import ImportSession
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.importing.merge import merge
from alwabp_gui.widgets.dialogs import run_modal
from alwabp_gui.widgets.numbers import number
from solver import InputError, Instance
from solver.formats import IdenticalLine, read_source
from solver.formats.reading import as_book
from solver.formats.spreadsheet import Book, Table, parse_delimited
from solver.formats.spreadsheet.cells import size_error
from solver.formats.spreadsheet.importing import is_too_large
from solver.model.instance import MAX_WORKERS
from solver.text import tr

_USUAL_CREW = 5


def import_file(path: Path, parent: QWidget, into: Centre) -> Centre | None:
    """`into`, with its line made or updated. Raises InputError if the file cannot be read."""
    source = read_source(path)
    if isinstance(source, Book):
        return _preview(ImportSession(source, into, path), path.name, path.parent, parent)
    instance = _staffed(source, parent) if isinstance(source, IdenticalLine) else source
    if instance is None:
        return None
    if not (into.line().tasks or into.line().workers):
        return into.with_line(into.job().id, merge(into.line(), Table.from_instance(instance)))
    return _preview(ImportSession(as_book(instance), into), path.name, path.parent, parent)


def import_clipboard(folder: Path, parent: QWidget, into: Centre) -> Centre | None:
    content = QGuiApplication.clipboard().text()
    if not content.strip():
        raise InputError(tr("The clipboard is empty. Copy the table, with its headings, first."))
    session = ImportSession(parse_delimited(content), into)
    return _preview(session, tr("the Clipboard"), folder, parent)


def _preview(session: ImportSession, name: str, folder: Path, parent: QWidget) -> Centre | None:
    sheets = session.book.sheets
    if len(sheets) == 1 and is_too_large(sheets[0]) and not session.is_addition:
        raise size_error()
    return session.result() if run_modal(ImportDialog(session, name, folder, parent)) else None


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
