"""The dialog that asks for one rule."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from datetime import date, timedelta

from PySide6.QtCore import QDate, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDateEdit,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QListWidget,
    QListWidgetItem,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.line import Line, Task, Worker
from alwabp_gui.project.rules import (
    Bar,
    Pin,
    Rule,
    Strenuous,
    TaskStation,
    Together,
    WorkerStations,
    tasks_of,
    worker_of,
)
from alwabp_gui.widgets import theme
from solver import InputError
from solver.model.instance import MAX_PERIODS
from solver.text import tr, tr_later

KINDS: dict[type[Rule], tuple[str, str]] = {  # title, explanation
    Pin: (tr_later("Pin a Task to a Worker"), tr_later("Only this worker will be given the task.")),
    Bar: (
        tr_later("Bar a Worker from a Task"),
        tr_later("The worker will not be given the task on these days. Their time is kept."),
    ),
    Together: (
        tr_later("Keep Tasks Together"),
        tr_later("One person will do all these tasks, and any that must come between them."),
    ),
    WorkerStations: (
        tr_later("Limit a Worker to Certain Stations"),
        tr_later("For instance to those with wheelchair access. Station 1 starts the line."),
    ),
    TaskStation: (
        tr_later("Tie a Task to a Station"),
        tr_later("For instance where a machine is fixed. Station 1 starts the line."),
    ),
    Strenuous: (
        tr_later("Limit a Strenuous Task"),
        tr_later("Weekly plans will give nobody this task for more periods than this."),
    ),
}


class RuleForm(QDialog):
    """`rule` holds the answer once it is accepted. `changing` is a rule to start from."""

    def __init__(
        self,
        line: Line,
        kind: type[Rule],
        parent: QWidget | None,
        tasks: Sequence[int] = (),
        worker: int | None = None,
        changing: Rule | None = None,
    ) -> None:
        super().__init__(parent)
        self.rule: Rule | None = None
        self._line, self._kind, self._changing = line, kind, changing
        self._tasks = tasks_of(changing) if changing else tasks
        self._worker = worker_of(changing) if changing else worker
        self.setWindowTitle(tr(KINDS[kind][0]))
        explanation = theme.label(tr(KINDS[kind][1]), self)
        self.fault = theme.label(parent=self, bold=True)
        self._form = QFormLayout()
        column = QVBoxLayout(self)
        column.setSpacing(10)
        column.addWidget(explanation)
        column.addLayout(self._form)
        column.addWidget(self.fault)
        self._answers = self._add_fields()
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel, self)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column.addWidget(buttons)
        for label in (explanation, self.fault):
            label.setWordWrap(True)
        self.fault.hide()
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 60)

    def accept(self) -> None:
        try:
            self.rule = self._answers()
        except InputError as error:
            self.fault.setText(str(error))
            self.fault.show()
            return
        super().accept()

    def _add_fields(self) -> Callable[[], Rule]:
        line, kind, old = self._line, self._kind, self._changing
        if kind is Together:
            names = ((task.id, task.name) for task in line.tasks)
            group = self._add_ticks(tr("&Tasks:"), names, self._tasks)
            return lambda: Together(group())
        if kind is WorkerStations:
            return self._add_station_limits()
        task = self._add_choice(tr("&Task:"), line.tasks, next(iter(self._tasks), None))
        if kind is TaskStation:
            tied = old.station if isinstance(old, TaskStation) else 1
            station = self._add_count(tr("&Station:"), tied, max(tied, len(line.workers)))
            return lambda: TaskStation(task(), station())
        if kind is Strenuous:
            cap = old.periods if isinstance(old, Strenuous) else 2
            periods = self._add_count(tr("&Periods a week:"), cap, MAX_PERIODS)
            return lambda: Strenuous(task(), periods())
        worker = self._add_choice(tr("&Worker:"), line.workers, self._worker)
        if kind is Pin:
            return lambda: Pin(task(), worker())
        today = date.today()
        bar = old if isinstance(old, Bar) else Bar(0, 0, today, today + timedelta(days=13))
        first = self._add_day(tr("&From:"), tr("First day"), bar.first_day)
        last = self._add_day(tr("&Until:"), tr("Last day"), bar.last_day)
        return lambda: Bar(task(), worker(), first(), last())

    def _add_station_limits(self) -> Callable[[], Rule]:
        worker = self._add_choice(tr("&Worker:"), self._line.workers, self._worker)
        allowed = self._changing.stations if isinstance(self._changing, WorkerStations) else ()
        numbers = sorted({*range(1, len(self._line.workers) + 1), *allowed})
        names = ((number, tr("Station {number}").format(number=number)) for number in numbers)
        stations = self._add_ticks(tr("&Stations:"), names, allowed)
        return lambda: WorkerStations(worker(), stations())

    def _add_choice(
        self, label: str, items: Sequence[Task | Worker], chosen: int | None
    ) -> Callable[[], int]:
        box = QComboBox(self)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for item in items:
            box.addItem(item.name, item.id)
        box.setCurrentIndex(max(0, box.findData(chosen)))
        self._form.addRow(label, box)
        return box.currentData

    def _add_count(self, label: str, value: int, most: int) -> Callable[[], int]:
        box = QSpinBox(self, minimum=1, maximum=most, value=value)
        self._form.addRow(label, box)
        return box.value

    def _add_ticks(
        self, label: str, names: Iterable[tuple[int, str]], ticked: Collection[int]
    ) -> Callable[[], tuple[int, ...]]:
        view = QListWidget(self)
        items = {key: QListWidgetItem(name, view) for key, name in names}
        for key, item in items.items():
            item.setCheckState(Qt.CheckState.Checked if key in ticked else Qt.CheckState.Unchecked)
        view.setCurrentRow(next((row for row, key in enumerate(items) if key in ticked), 0))
        self._form.addRow(label, view)
        return lambda: tuple(k for k in items if items[k].checkState() == Qt.CheckState.Checked)

    def _add_day(self, label: str, name: str, day: date | None) -> Callable[[], date | None]:
        """Unticked, the bar has no limit on that side."""
        limited = QCheckBox(label, self)
        shown = day or date.today()
        box = QDateEdit(QDate(shown.year, shown.month, shown.day), self)
        box.setCalendarPopup(True)
        box.setDisplayFormat(re.sub("y+", "yyyy", box.displayFormat()))
        box.setAccessibleName(name)
        limited.setChecked(day is not None)
        box.setEnabled(day is not None)
        limited.toggled.connect(box.setEnabled)
        self._form.addRow(limited, box)

        def chosen() -> date | None:
            picked = box.date()
            return date(picked.year(), picked.month(), picked.day()) if box.isEnabled() else None

        return chosen
