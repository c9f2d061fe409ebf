"""What the main window asks of each page."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from alwabp_gui.widgets.document import Document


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
