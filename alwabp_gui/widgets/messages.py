"""Message boxes that never read their text as markup."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from alwabp_gui.system.settings import APPLICATION


def message_box(parent: QWidget | None, headline: str, explanation: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, APPLICATION, headline, parent=parent)
    box.setInformativeText(explanation)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def warn(parent: QWidget, headline: str, explanation: str = "") -> None:
    box = message_box(parent, headline, explanation)
    box.exec()
    box.deleteLater()


def ask(parent: QWidget, headline: str, explanation: str, answers: Sequence[str]) -> int | None:
    """The index of the chosen answer, of which the first is the default; None for Cancel."""
    box = message_box(parent, headline, explanation)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return next((index for index, button in enumerate(buttons) if button is clicked), None)
