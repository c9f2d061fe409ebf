"""Small widgets and touches that the pages share."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QPushButton, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import announce
from alwabp_gui.widgets.layouts import Stretch, hbox
from solver.text import tr

_PRIMARY_STYLE = """
QPushButton {
    background: palette(highlight); color: palette(highlighted-text); font-weight: bold;
    border: 2px solid palette(highlight); border-radius: 4px; padding: 4px 16px;
}
QPushButton:hover, QPushButton:focus { border-color: palette(text); }
QPushButton:pressed { background: palette(shadow); }
QPushButton:disabled {
    background: palette(midlight); border-color: palette(midlight);
    color: palette(placeholder-text);
}
"""


def make_primary(button: QPushButton) -> None:
    """The one obvious button of a page."""
    button.setStyleSheet(_PRIMARY_STYLE)
    button.setAutoDefault(True)  # so that Enter presses it while it has the focus


def paint_text(label: QLabel, colour: QColor) -> None:
    palette = label.palette()
    palette.setColor(label.foregroundRole(), colour)
    label.setPalette(palette)


def paint_card(widget: QWidget, fill: QColor, edge: QColor) -> None:
    with QPainter(widget) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(edge)
        painter.setBrush(fill)
        painter.drawRoundedRect(widget.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)


def show_running(start: QPushButton, stop: QPushButton, *, can_start: bool, runs: bool) -> None:
    """Enable one of the two. The keyboard's focus goes along."""
    had_focus = start.hasFocus() or stop.hasFocus()
    start.setEnabled(can_start and not runs)
    stop.setEnabled(runs)
    if had_focus:
        (stop if runs else start).setFocus()


def hint(parent: QWidget, words: str = "") -> QLabel:
    """Quiet guidance that gives way when room is short."""
    return theme.label(words, parent, wrap=True, quiet=True, shrinks=True)


class Notice(QWidget):
    """A warning banner that hides while it has nothing to say."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.label = theme.label(parent=self, wrap=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.line_button = QPushButton(tr("Edit the line"), self)
        hbox(Stretch(self.label), self.line_button, on=self, margins=(14, 6, 8, 6))
        self.hide()

    def present(self, words: str, *, about_line: bool = False) -> None:
        self.label.setText(words)
        self.line_button.setVisible(about_line)
        self.setVisible(bool(words))
        announce(self, words)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self, theme.tint(theme.warning(), 0.14), theme.tint(theme.warning(), 0.6))
