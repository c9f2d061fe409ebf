"""Unexpected errors: a log entry, and a dialog from which the project can still be saved."""

import logging
import platform
import sys
import threading
import traceback
from collections.abc import Callable
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from alwabp_gui.system.log import Fact, log_path
from alwabp_gui.widgets.dialogs import message_box, run_modal
from solver.text import tr

_log = logging.getLogger(__name__)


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
