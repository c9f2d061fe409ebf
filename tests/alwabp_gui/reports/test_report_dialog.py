import csv
from pathlib import Path

import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit

from alwabp_gui.reports.dialog import ReportDialog
from alwabp_gui.reports.form import ChoiceForm
from alwabp_gui.reports.printouts import week_printout
from alwabp_gui.reports.subject import Part
from alwabp_gui.widgets.document import Document
from tests.support.sheets import planned_project


@pytest.fixture
def open_dialog(qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("ALWABP_HOME", str(tmp_path))
    monkeypatch.setenv("CUPS_SERVER", str(tmp_path / "no printers"))
    document = Document(planned_project(8, 3))
    document.folder = tmp_path

    def make():
        printout = week_printout(document.centre, document.centre.weeks[0], "Line")
        dialog = ReportDialog(document, ChoiceForm(printout), None)
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return make


def untick(qtbot, dialog, *parts):
    for part in parts:
        box = dialog.form.boxes[part]
        qtbot.mouseClick(box, Qt.MouseButton.LeftButton, pos=QPoint(8, box.height() // 2))


def when_asked(answer):
    QTimer.singleShot(0, lambda: answer(QApplication.activeModalWidget()))


def test_the_preview_follows_the_ticks_and_nothing_ticked_prints_nothing(qtbot, open_dialog):
    dialog = open_dialog()
    assert dialog.status.text() == "9 pages"  # the board, 3 stations, 3 cards and 2 for the staff
    untick(qtbot, dialog, Part.OVERVIEW, Part.STATIONS, Part.CHANGEOVER, Part.COACHING)
    qtbot.keyClick(dialog.form.worker, Qt.Key.Key_Down)
    assert dialog.status.text() == "1 page"
    untick(qtbot, dialog, Part.CARDS)
    assert not dialog.print_button.isEnabled() and not dialog.pdf_button.isEnabled()


def test_saving_a_pdf_remembers_the_choices(qtbot, open_dialog, tmp_path):
    dialog = open_dialog()
    untick(qtbot, dialog, Part.STATIONS)
    dialog.form.paper.setCurrentText("Legal")
    when_asked(QFileDialog.accept)
    dialog.pdf_button.click()
    assert (tmp_path / "Line 2027-03-01.pdf").read_bytes().count(b"/MediaBox") == 6
    again = open_dialog()
    assert (again.form.paper.currentText(), again.form.choices) == ("Legal", dialog.form.choices)


def test_a_name_with_a_dot_is_saved_as_the_kind_that_was_asked_for(open_dialog, tmp_path):
    def name_it(chooser):
        chooser.findChild(QLineEdit).setText("Hall 1.2")
        chooser.accept()

    dialog = open_dialog()
    when_asked(name_it)
    dialog.pdf_button.click()
    assert (tmp_path / "Hall 1.2.pdf").read_bytes().startswith(b"%PDF")


def test_spreadsheets_hold_the_same_sheets_with_names_as_text(open_dialog, tmp_path):
    def name_it(chooser):
        chooser.findChild(QLineEdit).setText("week")
        chooser.accept()

    dialog = open_dialog()
    when_asked(name_it)
    dialog.export_button.click()
    book = openpyxl.load_workbook(tmp_path / "week.xlsx")
    assert book.sheetnames == ["Board", "Stations", "Workers", "Change-over", "Who learns what"]
    assert book["Stations"].max_row == 1 + 8 * 4  # 8 tasks on 4 working days
    assert (book["Board"]["C3"].value, book["Board"]["E2"].value) == ("Away", "Holiday")
    assert (book["Stations"]["F4"].value, book["Stations"]["F4"].data_type) == (
        "=SUM(A1) T003",
        "s",
    )
    dialog.save(tmp_path / "week.csv")
    with (tmp_path / "week.csv").open(encoding="utf-8-sig") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert cells.count("'=SUM(A1) T003") >= 8 and not any(cell.startswith("=") for cell in cells)


def test_a_failed_save_is_told(open_dialog, tmp_path):
    said = []
    dialog = open_dialog()
    when_asked(lambda box: (said.append(box.text()), box.accept()))
    dialog.save(tmp_path / "no such folder" / "week.pdf")
    assert said[0].startswith('"week.pdf" was not saved: The folder does not exist')


def test_printing_keeps_to_the_page_range(open_dialog, tmp_path):
    dialog, printer = open_dialog(), QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFromTo(1, 3)
    dialog.print_on(printer)
    assert Path(printer.outputFileName()).read_bytes().count(b"/MediaBox") == 3
    assert not dialog.isVisible()
