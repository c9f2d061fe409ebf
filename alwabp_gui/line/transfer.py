"""The page's import and export commands."""

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.graph.canvas import Canvas
from alwabp_gui.line.graph.view import graph_bytes
from alwabp_gui.line.importing import import_clipboard, import_into, show_warnings
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.file import SUFFIX, load_project
from alwabp_gui.project.file.writing import why_not_written, write_atomically
from alwabp_gui.project.importing import spreadsheet_kinds, title_of
from alwabp_gui.project.importing.merge import line_table
from alwabp_gui.project.importing.other_project import with_jobs_of
from alwabp_gui.project.importing.session import Outcome
from alwabp_gui.widgets.dialogs import file_to_open, file_to_save
from alwabp_gui.widgets.numbers import decimal_mark
from solver import InputError
from solver.formats import benchmark_text
from solver.formats.spreadsheet import table_bytes, table_text, template
from solver.text import tr, tr_later

_KINDS = {
    ".xlsx": tr_later("Excel workbook"),
    ".ods": tr_later("OpenDocument spreadsheet"),
    ".csv": tr_later("CSV text"),
    ".tsv": tr_later("Tab-separated text"),
    ".txt": tr_later("Benchmark text, without names or rules"),
    ".png": tr_later("PNG picture"),
    ".svg": tr_later("SVG drawing"),
}
_SHEETS = (".xlsx", ".ods", ".csv", ".tsv")


class Transfer(QObject):
    imported = Signal()
    exporting = Signal()  # the page may be hidden, and its graph out of date

    def __init__(self, editor: LineEditor, canvas: Canvas, page: QWidget) -> None:
        super().__init__(page)
        self._editor, self._canvas, self._page = editor, canvas, page
        self._document = editor.document
        self.import_menu = QMenu(tr("&Import"), page)
        self.import_menu.addAction(tr("From a &File…"), self.choose_and_import)
        self.import_menu.addAction(tr("From the &Clipboard…"), self.import_clipboard)
        self.import_menu.addSeparator()
        words = tr("&People, Skills or a Stopwatch Log…")
        self.import_menu.addAction(words, self.choose_and_import)
        self.import_menu.addAction(tr("Add a &Job from Another Project…"), self.choose_project)
        self.export_menu = QMenu(tr("&Export the Line"), page)
        self.export_menu.addAction(tr("&Table…"), self.choose_and_export_table)
        self.export_menu.addAction(tr("Table to the &Clipboard"), self.copy_table)
        self.export_menu.addAction(tr("&Graph as a Picture…"), self.choose_and_export_graph)
        self.export_menu.addSeparator()
        self.export_menu.addAction(tr("&Empty Template…"), self.choose_and_export_template)

    def choose_and_import(self) -> None:
        title = tr("Import")
        if path := file_to_open(self._document, self._page, title, spreadsheet_kinds()):
            self.import_file(path)

    def import_file(self, path: Path) -> None:
        self._document.folder = path.parent
        self._import(partial(import_into, path))

    def import_clipboard(self) -> None:
        self._import(partial(import_clipboard, self._document.folder))

    def choose_project(self) -> None:
        title, kinds = tr("Add a Job from Another Project"), f"{tr('Projects')} (*{SUFFIX})"
        if path := file_to_open(self._document, self._page, title, kinds):
            self._import(partial(_jobs_of_project, path))

    def copy_table(self) -> None:
        table = line_table(self._editor.line)
        QGuiApplication.clipboard().setText(table_text(table, decimal_mark()))
        self._editor.announced.emit(tr("The table is on the clipboard."))

    def choose_and_export_table(self) -> None:
        if path := self._choose(tr("Export the Table"), self._document.name, *_SHEETS, ".txt"):
            self.export(path)

    def choose_and_export_graph(self) -> None:
        if path := self._choose(tr("Export the Graph"), self._document.name, ".png", ".svg"):
            self.export(path)

    def choose_and_export_template(self) -> None:
        if path := self._choose(tr("Save an Empty Template"), tr("Template"), *_SHEETS):
            self._write(path, lambda: table_bytes(template(), path.suffix.lower(), decimal_mark()))

    def export(self, path: Path) -> None:
        """The table or the graph, as the suffix says."""
        self.exporting.emit()
        self._write(path, partial(self._content, path.suffix.lower()))

    def _content(self, suffix: str) -> bytes:
        if suffix in (".png", ".svg"):
            return graph_bytes(self._canvas, suffix)
        if suffix == ".txt":
            return benchmark_text(self._editor.line.to_instance()).encode()
        return table_bytes(line_table(self._editor.line), suffix, decimal_mark())

    def _import(self, bring_in: Callable[[QWidget, Centre, int], Outcome]) -> None:
        document = self._document
        try:
            imported = bring_in(self._page, document.centre, document.job_id)
        except InputError as error:
            self._editor.refused.emit(error)
            return
        if imported.centre:
            document.edit(tr("Import"), imported.centre)
            document.choose_job(imported.job)
            self.imported.emit()

    def _choose(self, title: str, name: str, *suffixes: str) -> Path | None:
        kinds = {f"{tr(_KINDS[suffix])} (*{suffix})": suffix for suffix in suffixes}
        return file_to_save(self._document, self._page, title, name, kinds)

    def _write(self, path: Path, content: Callable[[], bytes]) -> None:
        try:
            write_atomically(path, content())
        except (InputError, OSError) as error:
            cause = why_not_written(error) if isinstance(error, OSError) else error
            fault = tr('"{name}" was not saved: {cause}').format(name=path.name, cause=cause)
            self._editor.refused.emit(InputError(fault))
        else:
            self._editor.announced.emit(tr("Saved {path}").format(path=path))


def _jobs_of_project(path: Path, parent: QWidget, into: Centre, _: int) -> Outcome:
    centre, notices = with_jobs_of(into, load_project(path), title_of(path), date.today())
    show_warnings(parent, tr("The two projects differ."), notices)
    return Outcome(centre, job=centre.jobs[-1].id)
