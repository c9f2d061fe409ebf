"""The print dialog: choose sheets and paper, see them, then print or save them."""

from dataclasses import replace
from datetime import date
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialogButtonBox, QWidget

from alwabp_gui.project.file.writing import why_not_written, write_atomically
from alwabp_gui.project.weeks.week import Week
from alwabp_gui.reports.development import DevelopmentForm
from alwabp_gui.reports.form import ChoiceForm, PrintForm
from alwabp_gui.reports.painting import PAPERS, Preview, pages_of, pdf_bytes, print_pages
from alwabp_gui.reports.printouts import balance_printout, week_printout
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice, make_primary
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, Role, file_to_save, run_modal, warn
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import decimal_mark
from alwabp_gui.widgets.pictures.dialog import edit_pictures
from solver import InputError
from solver.formats.spreadsheet import book_bytes
from solver.text import tr, tr_count


def print_week(document: Document, week: Week, parent: QWidget, before: Week | None = None) -> None:
    """Given the week as it was `before`, it offers the pages that read differently now."""
    centre, name = document.centre, document.name
    old = week_printout(centre, replace(before, published=week.published), name) if before else None
    form = ChoiceForm(week_printout(centre, week, name), old)
    run_modal(ReportDialog(document, form, parent))


def print_balance(document: Document, parent: QWidget) -> None:
    """The plan on show, if there is one."""
    if plan := document.balancing.plan:
        printout = balance_printout(document.centre, plan, document.name, document.job_id)
        run_modal(ReportDialog(document, ChoiceForm(printout), parent))


def print_development(document: Document, person: int | None, parent: QWidget) -> None:
    """None is everyone."""
    form = DevelopmentForm(document.centre, document.name, person, date.today())
    run_modal(ReportDialog(document, form, parent))


class ReportDialog(Dialog):
    def __init__(self, document: Document, form: PrintForm, parent: QWidget | None) -> None:
        super().__init__(tr("Print or export"), parent)
        self._document, self.form = document, form
        self.notice = Notice(self)
        form.setParent(self)
        pictures = button(tr("Pictur&es…"), self, self._edit_pictures)
        self.preview = Preview(self)
        self.status = theme.label(parent=self, wrap=True)
        side = vbox(self.form, 12, pictures, Stretch(), self.status)
        view = vbox(self.notice, Stretch(self.preview))
        vbox(hbox(side, 10, Stretch(view)), self._buttons(), on=self)
        self.resize(QSize(1120, 760).boundedTo(self.screen().availableSize() * 0.9))
        self.form.changed.connect(self._refresh)
        self._refresh()
        self.print_button.setFocus()

    def _buttons(self) -> QDialogButtonBox:
        box = QDialogButtonBox(CLOSE, self)
        box.rejected.connect(self.reject)
        self.export_button = box.addButton(tr("Save as &spreadsheet…"), Role.ActionRole)
        self.pdf_button = box.addButton(tr("Save as P&DF…"), Role.ActionRole)
        self.print_button = box.addButton(tr("&Print…"), Role.AcceptRole)
        self.print_button.setDefault(True)
        make_primary(self.print_button)
        self.export_button.clicked.connect(self._ask_spreadsheet)
        self.pdf_button.clicked.connect(self._ask_pdf)
        self.print_button.clicked.connect(self._ask_printer)
        return box

    def _refresh(self) -> None:
        sections = self.form.sections(self._document.centre.pictures)
        pages = pages_of(sections, self.form.paper.currentText(), self.form.title)
        self.preview.show_pages(pages)
        self.status.setText(tr_count("{count} page", "{count} pages", len(pages)))
        nothing = "" if pages else tr("There is nothing to print with these choices.")
        self.notice.present(self.form.caution() or nothing)
        for output in (self.export_button, self.pdf_button, self.print_button):
            output.setEnabled(bool(pages))

    def _edit_pictures(self) -> None:
        edit_pictures(self._document, self)
        self._refresh()

    def _ask_pdf(self) -> None:
        self._ask_file({tr("PDF document (*.pdf)"): ".pdf"})

    def _ask_spreadsheet(self) -> None:
        self._ask_file(
            {
                tr("Excel workbook (*.xlsx)"): ".xlsx",
                tr("OpenDocument spreadsheet (*.ods)"): ".ods",
                tr("CSV text (*.csv)"): ".csv",
            }
        )

    def _ask_file(self, suffixes: dict[str, str]) -> None:
        title, name = tr("Save the sheets"), self.form.file_name
        if path := file_to_save(self._document, self, title, name, suffixes):
            self.save(path)

    def save(self, path: Path) -> None:
        """In the format that the suffix names."""
        form = self.form
        try:
            if path.suffix.lower() == ".pdf":
                content = pdf_bytes(self.preview.pages, form.paper.currentText(), form.file_name)
            else:
                content = book_bytes(form.sheets(), path.suffix, decimal_mark())
            write_atomically(path, content)
        except (OSError, InputError) as error:
            words = tr('"{name}" was not saved: {cause}')
            warn(self, words.format(name=path.name, cause=why_not_written(error)))
            return
        self.status.setText(tr('Saved as "{file}".').format(file=path.name))
        form.remember()

    def _ask_printer(self) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(self.form.file_name)
        printer.setPageSize(QPageSize(PAPERS[self.form.paper.currentText()]))
        printer.setDuplex(QPrinter.DuplexMode.DuplexNone)  # nobody else's card on the back
        chooser = QPrintDialog(printer, self)
        chooser.setMinMax(1, len(self.preview.pages))
        if chooser.exec():
            self.print_on(printer)
        chooser.setParent(None)  # it must not outlive its printer

    def print_on(self, printer: QPrinter) -> None:
        ranges = printer.pageRanges()
        numbered = enumerate(self.preview.pages, 1)
        pages = [page for number, page in numbered if ranges.isEmpty() or ranges.contains(number)]
        if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
            pages.reverse()
        printer.setFullPage(True)
        copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
        if print_pages(printer, pages * copies):
            self.form.remember()
            self.accept()
        else:
            warn(self, tr("The sheets could not be printed. Check the printer, or save a PDF."))
