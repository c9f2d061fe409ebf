"""The plan's key figures and its standing."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from alwabp_gui.balance.standing import Standing
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card, paint_text
from alwabp_gui.widgets.plan_view.figures import Figures
from solver.text import tr

_SIGNS = {"plain": "", "good": "✓ ", "warning": "⚠ ", "danger": "✕ "}
_COLOURS = {
    "plain": theme.text,
    "good": theme.good,
    "warning": theme.warning,
    "danger": theme.danger,
}


class Headline(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        grid = QGridLayout(self)
        grid.setContentsMargins(14, 6, 14, 6)
        grid.setHorizontalSpacing(26)
        grid.setVerticalSpacing(0)
        self.values: list[QLabel] = []
        self._captions: list[QLabel] = []
        for column, (caption, explanation) in enumerate(
            (
                (
                    tr("Cycle time"),
                    tr("The pace of the slowest station: one unit leaves this often"),
                ),
                (tr("Units per hour"), tr("What the line makes in an hour at this cycle time")),
                (tr("Units per shift"), tr("The shift's length is set on the Line page")),
                (tr("Efficiency"), tr("The share of the workers' time that is work, not waiting")),
            )
        ):
            self.values.append(theme.label(parent=self, scale=1.55, bold=True))
            self._captions.append(theme.label(caption, self))
            self.values[-1].setAccessibleDescription(caption)
            for row, label in enumerate((self.values[-1], self._captions[-1])):
                label.setToolTip(explanation)
                grid.addWidget(label, row, column)
        self.title = theme.label(parent=self, scale=1.25, bold=True)
        self.detail = theme.label(parent=self)
        for row, label in enumerate((self.title, self.detail)):
            label.setWordWrap(True)
            label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            grid.addWidget(label, row, len(self.values))
        grid.setColumnStretch(len(self.values), 1)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def present(self, figures: Figures, standing: Standing, *, is_valid: bool) -> None:
        for label, figure in zip(self.values, figures, strict=True):
            label.setText(figure)
            paint_text(label, theme.text() if is_valid else theme.muted())
        self.title.setText(_SIGNS[standing.tone] + standing.title)
        self.detail.setText(standing.detail)
        paint_text(self.title, _COLOURS[standing.tone]())
        for label in (*self._captions, self.detail):
            paint_text(label, theme.muted())

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self, theme.background(), theme.tint(theme.text(), 0.2))
