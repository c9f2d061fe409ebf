"""The plan's key figures and its standing."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.headline import FIGURE_GAP, KeyFigures, Standing, paint_headline
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.plan_view.figures import Figures
from solver.text import tr


class Headline(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        explanations = {
            tr("Cycle time"): tr("The pace of the slowest station: one unit leaves this often"),
            tr("Units per hour"): tr("What the line makes in an hour at this cycle time"),
            tr("Units per shift"): tr("The shift's length is set on the Line page"),
            tr("Efficiency"): tr("The share of the workers' time that is work, not waiting"),
        }
        self.figures = KeyFigures(explanations, self)
        self.title = theme.label(parent=self, scale=1.25, bold=True, wrap=True)
        self.detail = theme.label(parent=self, wrap=True, quiet=True)
        for label in (self.title, self.detail):
            label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        words = vbox(Stretch(self.title), self.detail, spacing=0)
        hbox(self.figures, Stretch(words), on=self, margins=(14, 6, 14, 6), spacing=FIGURE_GAP)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def present(self, figures: Figures, standing: Standing, *, is_valid: bool) -> None:
        self.figures.present(figures, are_valid=is_valid)
        standing.show_in(self.title)
        self.detail.setText(standing.detail)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_headline(self)
