"""A strip above the page for news that needs an answer but should not interrupt."""

from collections.abc import Callable

from PySide6.QtGui import QAccessible, QAccessibleEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from alwabp_gui.widgets import theme


class Banner(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.words = theme.label(parent=self)
        self.words.setWordWrap(True)
        self.buttons: list[QPushButton] = []
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(16, 6, 10, 6)
        self._row.addWidget(self.words, 1)
        self.hide()

    def present(self, words: str, answers: dict[str, Callable[[], object]]) -> None:
        """Any answer hides the banner, and is then called."""
        for button in self.buttons:
            button.hide()
            button.deleteLater()
        self.words.setText(words)
        self.setAccessibleName(words)
        self.buttons = [QPushButton(text, self) for text in answers]
        for button, answer in zip(self.buttons, answers.values(), strict=True):
            button.clicked.connect(self.hide)
            button.clicked.connect(lambda _=False, answer=answer: answer())
            self._row.addWidget(button)
        self.show()
        QAccessible.updateAccessibility(QAccessibleEvent(self, QAccessible.Event.Alert))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.tint(theme.series(1)))
            painter.fillRect(0, 0, 4, self.height(), theme.warning())
