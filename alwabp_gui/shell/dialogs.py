"""The frame's small dialogs: project details, the error log and About."""

from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase, QTextCursor
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox, QPlainTextEdit, QWidget

from alwabp_gui.shell.faults import log_path
from alwabp_gui.system.settings import APPLICATION
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, message_box, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import form_rows
from alwabp_gui.widgets.icons import application_icon
from alwabp_gui.widgets.layouts import vbox
from solver.text import tr


def edit_details(document: Document, parent: QWidget) -> None:
    dialog = Dialog(tr("Project details"), parent)
    title = QLineEdit(document.centre.title, dialog, maxLength=200)
    title.setPlaceholderText(tr("Printed at the top of each sheet"))
    description = QPlainTextEdit(document.centre.description, dialog, tabChangesFocus=True)
    rows = form_rows((tr("&Title"), title, ""), (tr("&Notes"), description, ""))
    vbox(rows, dialog.button_box(), on=dialog)
    dialog.resize_for_text(66, 14)
    if run_modal(dialog):
        name, words = title.text().strip(), description.toPlainText()
        edited = replace(document.centre, title=name, description=words)
        document.edit(tr("Change the project details"), edited)


def show_log(parent: QWidget) -> None:
    dialog = Dialog(tr("Error log"), parent)
    view = QPlainTextEdit(dialog, readOnly=True)
    view.setAccessibleName(tr("Error log"))
    view.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    view.setPlaceholderText(tr("No errors have been recorded."))
    with suppress(OSError):
        view.setPlainText(log_path().read_text(encoding="utf-8", errors="replace"))
        view.moveCursor(QTextCursor.MoveOperation.End)
    place = theme.label(str(log_path()), dialog)
    place.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    vbox(place, view, dialog.button_box(CLOSE), on=dialog)
    dialog.resize_for_text(100, 26)
    run_modal(dialog)


def show_about(parent: QWidget) -> None:
    paragraphs = (
        tr("Balances and rotates an assembly line of workers with different abilities."),
        tr("Your data stays on this computer: the application never uses the network."),
        tr("The methods follow the dissertation of M. C. O. Moreira (ICMC-USP, 2011)."),
        tr(
            "Built with Qt for Python, pyqtgraph, NumPy, Numba, python-mip and COIN-OR CBC, each "
            "under its own licence."
        ),
    )
    headline = f"{APPLICATION} {QApplication.applicationVersion()}"
    box = message_box(parent, headline, "\n\n".join(paragraphs))
    box.setWindowTitle(tr("About ALWABP Planner"))
    box.setIconPixmap(application_icon().pixmap(64))
    box.setStandardButtons(QMessageBox.StandardButton.Close)
    run_modal(box)
