"""A strip above the page for news that needs an answer but should not interrupt."""

from collections.abc import Mapping

from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import Callback, announce, button
from alwabp_gui.widgets.layouts import Stretch, hbox


class Banner(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.words = theme.label(parent=self, wrap=True)
        self.buttons: list[QPushButton] = []
        self._row = hbox(Stretch(self.words), on=self, margins=(16, 6, 10, 6))
        self.hide()

    def present(self, words: str, answers: Mapping[str, Callback]) -> None:
        """Any answer hides the banner, and is then called."""
        for old in self.buttons:
            old.hide()
            old.deleteLater()
        self.words.setText(words)
        self.setAccessibleName(words)
        self.buttons = [button(text, self, self.hide) for text in answers]
        for made, answer in zip(self.buttons, answers.values(), strict=True):
            made.clicked.connect(lambda _=False, answer=answer: answer())
            self._row.addWidget(made)
        self.show()
        announce(self, words)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.tint(theme.series(1)))
            painter.fillRect(0, 0, 4, self.height(), theme.warning())
