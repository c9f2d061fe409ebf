"""How much is new to a person at once, and when a task counts as learnt."""

from dataclasses import replace

from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from alwabp_gui.project.weeks import NewTaskCap, Week
from alwabp_gui.project.weeks.settings import MAX_LEARN_AFTER
from alwabp_gui.weeks.controls import Hint, ok_and_cancel, size_dialog
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.number_table import NumberTable
from alwabp_gui.widgets.parameter_form import add_row, form_layout, whole_box
from solver.doors.lines import MAX_TASKS
from solver.text import tr

_NO_CAP = -1


class LearningDialog(QDialog):
    def __init__(self, current: CurrentWeek, week: Week, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Learning"))
        self._current, self._week = current, week
        settings = week.settings
        self.max_new = whole_box(_NO_CAP, MAX_TASKS, self)
        self.max_new.setSpecialValueText(tr("No limit"))
        self.max_new.setValue(_NO_CAP if settings.max_new is None else settings.max_new)
        self.learn_after = whole_box(1, MAX_LEARN_AFTER, self)
        self.learn_after.setValue(settings.learn_after)
        headings = tr("Worker"), tr("Their own limit")
        self.table = NumberTable(*headings, tr("As everyone"), _NO_CAP, MAX_TASKS, self)
        own = {cap.worker: cap.most for cap in current.schedule.new_task_caps}
        self.table.fill([(w.id, w.name, own.get(w.id, _NO_CAP)) for w in current.line.workers])
        self._arrange()

    def _arrange(self) -> None:
        rows = form_layout()
        explanation = tr("The most tasks in one period that a person does not know yet")
        add_row(rows, tr("New tasks for one person in a period"), self.max_new, explanation)
        explanation = tr("Published weeks count too")
        add_row(
            rows, tr("Periods of practice until a task is known"), self.learn_after, explanation
        )
        closing = tr(
            "A limit of 0 keeps someone to the tasks that they know. Mark those under "
            '"Who practises what". Without marks or published weeks, whatever someone does in the '
            "first period counts as known."
        )
        column = QVBoxLayout(self)
        column.setSpacing(10)
        column.addLayout(rows)
        column.addWidget(self.table, 1)
        column.addWidget(Hint(self, closing))
        column.addWidget(ok_and_cancel(self))
        size_dialog(self, 85, 32)

    def accept(self) -> None:
        self.table.commit()
        current, cap = self._current, self.max_new.value()
        week = current.schedule.week(self._week.start) or self._week
        settings = replace(
            week.settings,
            max_new=None if cap == _NO_CAP else cap,
            learn_after=self.learn_after.value(),
        )
        own = (NewTaskCap(*each) for each in self.table.numbers().items() if each[1] != _NO_CAP)
        schedule = replace(current.schedule, new_task_caps=tuple(own))
        schedule = schedule.with_week(replace(week, settings=settings))
        current.document.edit(tr("Change the limits on learning"), schedule=schedule)
        super().accept()
