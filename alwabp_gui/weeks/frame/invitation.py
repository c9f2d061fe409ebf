"""What a page shows while it has nothing else to: a sentence and one button."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint, make_primary
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox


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
