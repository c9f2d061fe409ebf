"""What every dialog needs, message boxes that read no markup, and asking for a file."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QMimeData, QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QMessageBox, QWidget

from alwabp_gui.project.file.writing import is_present
from alwabp_gui.system.settings import APPLICATION
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import characters
from solver import InputError
from solver.text import tr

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


class FormDialog(Dialog):
    """It stays open, with the reason in its `notice`, while `submit` raises InputError."""

    def __init__(self, title: str, parent: QWidget | None) -> None:
        super().__init__(title, parent)
        self.notice = Notice(self)

    def submit(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.submit()
        except InputError as error:
            self.notice.present(str(error))
        else:
            super().accept()


def run_modal(dialog: QDialog) -> bool:
    """Whether it was accepted. It can be read until the event loop, which deletes it, resumes."""
    is_accepted = bool(dialog.exec())
    dialog.deleteLater()
    return is_accepted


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


def file_to_open(document: Document, parent: QWidget, title: str, filters: str) -> Path | None:
    """Like `file_to_save`, it starts in the folder where the last dialog ended."""
    name, _ = QFileDialog.getOpenFileName(parent, title, str(document.folder), filters)
    if not name:
        return None
    document.folder = Path(name).parent
    return Path(name)


def file_to_save(
    document: Document, parent: QWidget, title: str, name: str, suffixes: dict[str, str]
) -> Path | None:
    """A path with one of the `suffixes`, given by their filters. One that is typed wins."""
    dialog, first = QFileDialog(parent, title, str(document.folder)), next(iter(suffixes.values()))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    dialog.setDefaultSuffix(first)  # so that it asks before replacing the right file
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(suffixes.get(kind, first)))
    dialog.selectFile(name + first)
    if not run_modal(dialog):
        return None
    path = Path(dialog.selectedFiles()[0])
    if path.suffix.lower() not in suffixes.values():  # it takes the ".2" of "Hall 1.2" for one
        path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
        question = tr('"{name}" already exists.').format(name=path.name)
        if is_present(path) and ask(parent, question, "", [tr("&Replace")]) is None:
            return None
    document.folder = path.parent
    return path


def local_files(data: QMimeData) -> list[Path]:
    """Those that were dropped or pasted."""
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
