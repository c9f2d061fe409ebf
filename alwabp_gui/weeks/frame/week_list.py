"""The project's weeks, newest first, and the button that adds the next."""

from datetime import date

from PySide6.QtCore import QSignalBlocker, QSize
from PySide6.QtWidgets import QListWidgetItem, QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import JobWeek
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.widgets.controls import button, list_box
from alwabp_gui.widgets.layouts import Stretch, characters, vbox
from alwabp_gui.widgets.numbers import long_date
from solver.text import tr


class WeekList(Panel):
    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._starts: list[date] = []
        tip = tr("Add the next week, with the settings of the last")
        self.next_button = button("+  " + tr("Next week"), self, tip=tip)
        self.list = list_box(tr("Weeks"), self, spacing=0)
        vbox(self.next_button, Stretch(self.list), on=self, margins=0)
        self.setFixedWidth(max(self.next_button.sizeHint().width(), characters(self, 20)))
        self.list.currentRowChanged.connect(self._choose)

    def present(self, review: Review) -> None:
        weeks = self.current.schedule.weeks[::-1]
        self._starts = [week.start for week in weeks]
        with QSignalBlocker(self.list):
            while self.list.count() > len(weeks):
                self.list.takeItem(0)
            while self.list.count() < len(weeks):
                item = QListWidgetItem(self.list)
                item.setSizeHint(QSize(0, 2 * self.fontMetrics().height() + 12))
            for row, week in enumerate(weeks):
                self.list.item(row).setText(f" {long_date(week.start)}\n {_state(week)}")
            self.list.setCurrentRow(self._starts.index(review.week.start))

    def _choose(self, row: int) -> None:
        if row >= 0:
            self.current.choose(self._starts[row])


def _state(week: JobWeek) -> str:
    if week.published:
        return "✓ " + tr("Published")
    return tr("Draft") if week.plans else tr("Not planned")
