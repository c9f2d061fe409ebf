"""What the main window asks of each page."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint, make_primary
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox


class Page(QWidget):
    page_wanted = Signal(str)  # asks the window to show the page of that name, such as "weeks"
    people_wanted = Signal()  # asks for the People page, and for names if it has none
    announced = Signal(str)  # a passing remark for the status bar, such as "Saved plan.pdf"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document

    def file_actions(self) -> list[QAction]:
        """Import, export and print entries for the File menu."""
        return []

    def begin(self) -> None:
        """Open the first step, if the page is still empty."""

    def is_busy(self) -> bool:
        return False

    def finish_work(self) -> None:
        """Stop background work and wait for it, keeping its best result in the document."""


class Invitation(QWidget):
    def __init__(self, title: str, words: str, answer: str, parent: QWidget) -> None:
        super().__init__(parent)
        labels = theme.label(title, self, scale=1.5, bold=True, wrap=True), hint(self, words)
        for label in labels:
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.button = button(answer, self)
        make_primary(self.button)
        row = hbox(Stretch(), self.button, Stretch())
        vbox(Stretch(factor=2), *labels, row, Stretch(factor=3), on=self, spacing=12)
