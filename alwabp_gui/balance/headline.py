"""The plan's key figures and its standing."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from alwabp_gui.project.forecasting.output import likely_text, range_text
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Standing, paint_card, paint_text
from alwabp_gui.widgets.controls import described
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import decimal_mark
from alwabp_gui.widgets.plan_view.figures import Figures
from solver.text import tr

_PER_DAY = 1


class Headline(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        output = tr(
            "Once everyone knows their tasks. The low end of a range is reached nine times in ten."
            " On estimates it is less than the cycle time says, as some station will run over."
        )
        explanations = {
            tr("Units per hour"): output,
            tr("Units per day"): output,
            tr("Cycle time"): tr("The pace of the slowest station: one unit leaves this often"),
            tr("Efficiency"): tr("The share of the workers' time that is work, not waiting"),
        }
        self._names = list(explanations)
        self.values: list[QLabel] = []
        self.captions: list[QLabel] = []
        for name, tip in explanations.items():
            self.values.append(described(theme.label(parent=self, scale=1.55, bold=True), tip=tip))
            self.values[-1].setAccessibleDescription(name)
            self.captions.append(described(theme.label(name, self, quiet=True), tip=tip))
        figures = (vbox(*each, spacing=0) for each in zip(self.values, self.captions, strict=True))
        self.title = theme.label(parent=self, scale=1.25, bold=True, wrap=True)
        self.detail = theme.label(parent=self, wrap=True, quiet=True)
        for label in (self.title, self.detail):
            label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        words = vbox(Stretch(self.title), self.detail, spacing=0)
        hbox(*figures, Stretch(words), on=self, margins=(14, 6, 14, 6), spacing=26)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def present(self, figures: Figures, standing: Standing, *, is_valid: bool) -> None:
        outputs, mark = (figures.per_hour, figures.per_day), decimal_mark()
        amounts = [likely_text(output, mark) if output else "—" for output in outputs]
        amounts += [figures.cycle_time, figures.efficiency]
        for label, amount in zip(self.values, amounts, strict=True):
            label.setText(amount)
            paint_text(label, theme.text() if is_valid else theme.muted())
        for at, output in enumerate(outputs):
            caption, spread = self._names[at], output and range_text(output, mark)
            self.captions[at].setText(f"{caption} ({spread})" if spread else caption)
        for label in (self.values[_PER_DAY], self.captions[_PER_DAY]):
            label.setVisible(figures.per_day is not None)
        standing.show_in(self.title)
        self.detail.setText(standing.detail)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self)
