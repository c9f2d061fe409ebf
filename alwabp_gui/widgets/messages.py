"""Message boxes that never read their text as markup."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from alwabp_gui.system.settings import APPLICATION
from alwabp_gui.widgets.dialogs import run_modal


def message_box(parent: QWidget | None, headline: str, explanation: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, APPLICATION, headline, parent=parent)
    box.setInformativeText(explanation)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def warn(parent: QWidget, headline: str, explanation: str = "") -> None:
    run_modal(message_box(parent, headline, explanation))


def ask(parent: QWidget, headline: str, explanation: str, answers: Sequence[str]) -> int | None:
    """The index of the chosen answer, of which the first is the default; None for Cancel."""
    box = message_box(parent, headline, explanation)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    run_modal(box)
    return next((at for at, button in enumerate(buttons) if button is box.clickedButton()), None)
