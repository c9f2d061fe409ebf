"""Small widgets and touches that the pages share."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QPushButton, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import Callback, announce, button
from alwabp_gui.widgets.layouts import Stretch, hbox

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
_TONES = {  # colour is never the only signal
    "plain": ("", theme.text),
    "quiet": ("", theme.muted),
    "good": ("✓ ", theme.good),
    "warning": ("⚠ ", theme.warning),
    "danger": ("✕ ", theme.danger),
}


def make_primary(button: QPushButton) -> None:
    """The one obvious button of a page."""
    button.setStyleSheet(_PRIMARY_STYLE)
    button.setAutoDefault(True)  # so that Enter presses it while it has the focus


def paint_text(label: QLabel, colour: QColor) -> None:
    palette = label.palette()
    palette.setColor(label.foregroundRole(), colour)
    label.setPalette(palette)


def paint_card(widget: QWidget, hue: QColor | None = None) -> None:
    """Behind the widget's contents: a tint of this hue, or else plain."""
    with QPainter(widget) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(theme.tint(hue, 0.6) if hue else theme.tint(theme.text(), 0.2))
        painter.setBrush(theme.tint(hue, 0.11) if hue else theme.background())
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
    """A banner for news that should not interrupt. It hides while it has nothing to say."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.label = theme.label(parent=self, wrap=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.buttons: list[QPushButton] = []
        self._row = hbox(Stretch(self.label), on=self, margins=(14, 6, 8, 6))
        self.hide()

    def present(self, words: str, answers: Mapping[str, Callback] | None = None) -> None:
        """Each of the `answers` is a button's words, and what it does."""
        for old in self.buttons:
            old.hide()
            old.deleteLater()
        self.buttons = [button(text, self, answer) for text, answer in (answers or {}).items()]
        for made in self.buttons:
            self._row.addWidget(made)
        self.label.setText(words)
        self.setVisible(bool(words))
        announce(self, words)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self, theme.warning())


class Standing(NamedTuple):
    title: str
    detail: str = ""
    tone: Literal["plain", "quiet", "good", "warning", "danger"] = "plain"

    @property
    def signed_title(self) -> str:
        return _TONES[self.tone][0] + self.title

    @property
    def colour(self) -> QColor:
        return _TONES[self.tone][1]()

    def show_in(self, label: QLabel) -> None:
        label.setText(self.signed_title)
        paint_text(label, self.colour)
