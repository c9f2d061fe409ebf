"""The card above a plan or a week: its key figures, and how it stands."""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLabel, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card, paint_text
from alwabp_gui.widgets.controls import described
from alwabp_gui.widgets.layouts import hbox, vbox

FIGURE_GAP = 26
_TONES = {  # colour is never the only signal
    "plain": ("", theme.text),
    "quiet": ("", theme.muted),
    "good": ("✓ ", theme.good),
    "warning": ("⚠ ", theme.warning),
    "danger": ("✕ ", theme.danger),
}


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


class KeyFigures(QWidget):
    def __init__(self, explanations: Mapping[str, str], parent: QWidget) -> None:
        """A large figure above each caption. `explanations` goes by caption."""
        super().__init__(parent)
        self.values: list[QLabel] = []
        self.captions: list[QLabel] = []
        row = hbox(on=self, margins=0, spacing=FIGURE_GAP)
        for caption, tip in explanations.items():
            value = described(theme.label(parent=self, scale=1.55, bold=True), tip=tip)
            value.setAccessibleDescription(caption)
            self.values.append(value)
            under = described(theme.label(caption, self, quiet=True), tip=tip)
            self.captions.append(under)
            row.addLayout(vbox(value, under, spacing=0))

    def present(self, figures: Iterable[str], *, are_valid: bool) -> None:
        for label, figure in zip(self.values, figures, strict=True):
            label.setText(figure)
            paint_text(label, theme.text() if are_valid else theme.muted())


def paint_headline(card: QWidget) -> None:
    paint_card(card, theme.background(), theme.tint(theme.text(), 0.2))
