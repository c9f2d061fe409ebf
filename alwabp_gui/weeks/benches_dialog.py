"""How steady the benches are: what "few changes" allows, and a layout to keep to."""

from dataclasses import replace

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from alwabp_gui.project.planning.changeover import last_published_week
from alwabp_gui.project.planning.layouts import layout_fault, layouts_on_offer
from alwabp_gui.project.weeks import Placement, Settings, Week
from alwabp_gui.weeks.controls import Hint, ok_and_cancel, size_dialog
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.number_table import NumberTable
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.parameter_form import add_row, form_layout, whole_box
from solver.doors.lines import MAX_TASKS
from solver.text import tr

_ANY_BENCH = 0


class BenchesDialog(QDialog):
    def __init__(self, current: CurrentWeek, week: Week, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Benches"))
        self._current, self._week = current, week
        line, settings = current.line, week.settings
        self._offers = layouts_on_offer(current.document.project, week)
        self.few_moves = whole_box(1, MAX_TASKS, self)
        self.few_moves.setValue(settings.few_moves)
        self.follows = QCheckBox(tr("Start from the benches as last week left them"), self)
        self.follows.setChecked(not settings.starts_afresh)
        self.follows.setToolTip(
            theme.tooltip(tr("Untick it to set the line up anew before this week's first period."))
        )
        self.follows.setEnabled(last_published_week(current.schedule, week) is not None)
        self.is_fixed = QCheckBox(tr("Keep to this layout, so that only people rotate"), self)
        self.is_fixed.setChecked(bool(settings.fixed_benches))
        self.source = QComboBox(self, placeholderText=tr("Copy a layout…"))
        self.source.setAccessibleName(self.source.placeholderText())
        self.source.addItems([offer.title for offer in self._offers])
        layout = dict(settings.layout) or next((offer.benches for offer in self._offers), {})
        most = max([len(line.workers), *layout.values()])
        self.table = NumberTable(tr("Task"), tr("Station"), tr("Any"), _ANY_BENCH, most, self)
        self._show_layout(layout)
        self.notice = Notice(self)
        self._buttons = ok_and_cancel(self)
        self._arrange()
        self.is_fixed.toggled.connect(self._judge)
        self.table.edited.connect(self._judge)
        self.source.activated.connect(self._copy)
        self._judge()

    def _arrange(self) -> None:
        rows = form_layout()
        explanation = tr("The tasks of a bench that an absence leaves empty are not counted")
        add_row(rows, tr('Moves before a period, with "Few changes"'), self.few_moves, explanation)
        fixing = QHBoxLayout()
        fixing.addWidget(self.is_fixed, 1)
        fixing.addWidget(self.source)
        opening = tr("A move is a task that goes to another bench, with its tools and parts.")
        column = QVBoxLayout(self)
        column.setSpacing(10)
        column.addWidget(Hint(self, opening))
        column.addLayout(rows)
        column.addWidget(self.follows)
        column.addLayout(fixing)
        column.addWidget(self.table, 1)
        column.addWidget(self.notice)
        column.addWidget(self._buttons)
        size_dialog(self, 95, 34)

    def settings(self, settings: Settings) -> Settings:
        """Fixing a layout also chooses "Same benches"."""
        layout = tuple(map(Placement._make, self._layout().items()))
        return replace(
            settings,
            few_moves=self.few_moves.value(),
            starts_afresh=not self.follows.isChecked(),
            style="same_benches" if layout else settings.style,
            layout=layout or (() if settings.fixed_benches else settings.layout),
        )

    def accept(self) -> None:
        self.table.commit()
        if not layout_fault(self._current.line, self._layout()):
            week = self._current.schedule.week(self._week.start) or self._week
            edited = replace(week, settings=self.settings(week.settings))
            self._current.edit(tr("Change the benches"), edited)
            super().accept()

    def _layout(self) -> dict[int, int]:
        benches = self.table.numbers() if self.is_fixed.isChecked() else {}
        return {task: bench for task, bench in benches.items() if bench != _ANY_BENCH}

    def _show_layout(self, benches: dict[int, int]) -> None:
        tasks = sorted(self._current.line.tasks, key=lambda task: benches.get(task.id, MAX_TASKS))
        self.table.fill([(t.id, t.name, benches.get(t.id, _ANY_BENCH)) for t in tasks])

    def _copy(self, index: int) -> None:
        self._show_layout(self._offers[index].benches)
        self.source.setCurrentIndex(-1)
        self._judge()

    def _judge(self) -> None:
        self.table.setEnabled(self.is_fixed.isChecked())
        self.source.setEnabled(self.is_fixed.isChecked() and bool(self._offers))
        self.notice.present(layout_fault(self._current.line, self._layout()))
