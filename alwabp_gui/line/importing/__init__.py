"""Bring jobs in from a file or the clipboard. If the user cancels, the outcome has no centre."""

from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from alwabp_gui.line.importing.dialog import ImportDialog
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.importing.session import ImportSession, Outcome
from alwabp_gui.project.importing.tables import with_table
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import combo_box
from alwabp_gui.widgets.counts import are_counts_confirmed
from alwabp_gui.widgets.dialogs import Dialog, message_box, run_modal
from alwabp_gui.widgets.forms import WholeBox
from alwabp_gui.widgets.layouts import vbox
from alwabp_gui.widgets.numbers import number
from solver import InputError, Instance
from solver.formats import IdenticalLine, read_source
from solver.formats.files import ENCODINGS, EncodingNeeded
from solver.formats.reading import as_book
from solver.formats.spreadsheet import Book, Table, parse_delimited
from solver.model.instance import MAX_WORKERS
from solver.text import tr

_USUAL_CREW = 5
_MOST_WARNINGS = 15


def import_into(path: Path, parent: QWidget, into: Centre, job: int | None = None) -> Outcome:
    """`job` is the chosen one. Raises InputError if the file cannot be read."""
    encoding, job = None, into.job(job).id
    try:
        source = read_source(path)
    except EncodingNeeded as error:
        box = combo_box(tr("Encoding"), parent, {k: tr(words) for k, words in ENCODINGS.items()})
        if not _ask(tr("Encoding"), f"{error}\n{tr('Choose its encoding.')}", box, parent):
            return Outcome()
        source = read_source(path, encoding := box.currentData())
    if not isinstance(source, Book):
        instance = _staffed(source, parent) if isinstance(source, IdenticalLine) else source
        if instance is None:
            return Outcome()
        if not (into.job(job).tasks or into.job(job).workers):
            return Outcome(with_table(into, job, Table.from_instance(instance)), job=job)
        source = as_book(instance)
    session = ImportSession(source, into, job, path)
    if encoding:
        session.set_encoding(encoding)
    return _preview(session, path.name, path.parent, parent)


def import_clipboard(folder: Path, parent: QWidget, into: Centre, job: int) -> Outcome:
    content = QGuiApplication.clipboard().text()
    if not content.strip():
        raise InputError(tr("The clipboard is empty. Copy the table, with its headings, first."))
    session = ImportSession(parse_delimited(content), into, job)
    return _preview(session, tr("the Clipboard"), folder, parent)


def show_warnings(parent: QWidget, headline: str, warnings: list[str]) -> None:
    if warnings:
        box = message_box(parent, headline, "\n".join(warnings[:_MOST_WARNINGS]))
        box.setDetailedText("\n".join(warnings) if warnings[_MOST_WARNINGS:] else "")
        run_modal(box)


def _preview(session: ImportSession, name: str, folder: Path, parent: QWidget) -> Outcome:
    is_accepted = run_modal(ImportDialog(session, name, folder, parent))
    centre = session.outcome.centre
    if not (is_accepted and centre and are_counts_confirmed(session.centre, centre, parent)):
        return Outcome()
    headline = tr("Plans do not follow these yet. Check them on the People page.")
    show_warnings(parent, headline, session.outcome.warnings)
    return session.outcome


def _staffed(line: IdenticalLine, parent: QWidget) -> Instance | None:
    if line.stations:
        return line.instance()
    question, count = tr("The workers of this line are identical. How many are there?"), _USUAL_CREW
    if line.cycle_time:
        count = line.enough_workers(line.cycle_time)
        advice = tr("{count} are enough for the file's cycle time of {time}.")
        question += "\n" + advice.format(count=count, time=number(line.cycle_time))
    if count > MAX_WORKERS:
        advice = tr("A project holds at most {limit}. The command line takes more.")
        question += "\n" + advice.format(limit=MAX_WORKERS)
    box = WholeBox(1, MAX_WORKERS, parent, count)
    return line.instance(box.value()) if _ask(tr("Workers"), question, box, parent) else None


def _ask(title: str, question: str, field: QWidget, parent: QWidget) -> bool:
    dialog = Dialog(title, parent)
    label = theme.label(question, dialog, buddy=field, wrap=True)
    vbox(label, field, dialog.button_box(), on=dialog)
    field.setFocus()
    return run_modal(dialog)
