"""The frame's small dialogs: project details, About, unexpected errors and their log."""

import logging
import platform
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QFontDatabase, QTextCursor
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox, QPlainTextEdit, QWidget

from alwabp_gui.system.log import Fact, log_path
from alwabp_gui.system.settings import APPLICATION
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, message_box, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.forms import form_rows
from alwabp_gui.widgets.icons import application_icon
from alwabp_gui.widgets.layouts import vbox
from solver.text import tr

_log = logging.getLogger(__name__)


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


class FaultReporter(QObject):
    """Takes over Python's hooks for uncaught errors, on every thread."""

    _caught = Signal(str)

    def __init__(self, save_as: Callable[[], object], parent: QObject) -> None:
        super().__init__(parent)
        self._save_as = save_as
        self._last_report = ""
        self._is_showing = False
        # Queued, since the error may come from another thread or from the middle of painting.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)
        sys.excepthook = self.report
        threading.excepthook = lambda e: self.report(e.exc_type, e.exc_value, e.exc_traceback)

    def report(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        report = "".join(traceback.format_exception(kind, error, trace))
        if report != self._last_report:  # an error in painting comes back with every frame
            self._last_report = report
            versions = Fact(f"{QApplication.applicationVersion()}, {platform.platform()}")
            _log.error("Unexpected error (%s)", versions, exc_info=error)
            self._caught.emit(report)

    def _show(self, report: str) -> None:
        if self._is_showing:
            return
        explanation = tr(
            "You can still save your work. If this happens again, pass this log file on to "
            "whoever looks after the application:\n{path}"
        )
        box = message_box(
            QApplication.activeWindow(),
            tr("Something went wrong inside the application."),
            explanation.format(path=log_path()),
        )
        box.setIcon(QMessageBox.Icon.Critical)
        box.setDetailedText(report)
        save = box.addButton(tr("Save &As…"), QMessageBox.ButtonRole.AcceptRole)
        box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Close))
        self._is_showing = True
        run_modal(box)
        self._is_showing = False
        if box.clickedButton() is save:
            self._save_as()
