"""What every dialog needs: a title, buttons, a size, and to be deleted afterwards."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from alwabp_gui.widgets.layouts import characters

CANCEL = QDialogButtonBox.StandardButton.Cancel
CLOSE = QDialogButtonBox.StandardButton.Close
OK_CANCEL = QDialogButtonBox.StandardButton.Ok | CANCEL
Role = QDialogButtonBox.ButtonRole


class Dialog(QDialog):
    def __init__(self, title: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)

    def button_box(self, buttons: QDialogButtonBox.StandardButton = OK_CANCEL) -> QDialogButtonBox:
        """They accept or reject the dialog. Make them last, so that Tab reaches them last."""
        box = QDialogButtonBox(buttons, self)
        box.accepted.connect(self.accept)
        box.rejected.connect(self.reject)
        return box

    def resize_for_text(self, columns: int, lines: int) -> None:
        """By the font, within the screen."""
        wanted = QSize(characters(self, columns), lines * self.fontMetrics().height())
        self.resize(wanted.boundedTo(self.screen().availableSize() * 0.9))

    def open_once(self) -> None:
        """Window-modal, and deleted when it closes: for a dialog that makes its own edit."""
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.open()


def run_modal(dialog: QDialog) -> bool:
    """Whether it was accepted. It can be read until the event loop, which deletes it, resumes."""
    is_accepted = bool(dialog.exec())
    dialog.deleteLater()
    return is_accepted
