"""The live list of the line's problems, kept up to date without holding up typing."""

from datetime import date

from PySide6.QtCore import QEvent, QObject, QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import QLabel, QListWidgetItem, QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.problems import Problem, gaps, rule_conflicts
from alwabp_gui.project.plans.check import is_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import make_primary
from alwabp_gui.widgets.controls import button, list_box
from alwabp_gui.widgets.icons import icon
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import short_date
from solver.text import tr, tr_count

_LARGE = 200  # tasks
_PAUSE_MILLISECONDS = 300
_MOST_LISTED = 200
_ROWS_SHOWN = 3


class Checker(QObject):
    """On a large line, the checks that read every time wait for a pause in the editing.

    Meanwhile the known conflicts stay, and the stations go if the plan may be outdated.
    """

    checked = Signal(object, object)  # the problems; the stations by task id, from 0

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._line = Line()
        self._plan: Plan | None = None
        self._gaps: list[Problem] = []
        self._conflicts: list[Problem] = []
        self._stations: dict[int, int] = {}
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.check_fully)

    def check(self, line: Line, plan: Plan | None, *, may_wait: bool) -> None:
        if plan is not self._plan or _basis(line) != _basis(self._line):
            self._stations = {}
        self._line, self._plan, self._gaps = line, plan, gaps(line, date.today(), short_date)
        if may_wait and len(line.tasks) > _LARGE:
            self._pause.start()
            self._report()
        else:
            self.check_fully()

    def check_fully(self) -> None:
        line, plan = self._line, self._plan
        self._pause.stop()
        self._conflicts = rule_conflicts(line, date.today())
        self._stations = plan.station_of if plan and is_current(plan, line) else {}
        self._report()

    def _report(self) -> None:
        tasks, workers = {None, *self._line.task_index}, {None, *self._line.worker_index}
        standing = [p for p in self._conflicts if p.task in tasks and p.worker in workers]
        self.checked.emit(standing + self._gaps, self._stations)


def _basis(line: Line) -> object:
    """What a plan rests on. Quick to compare, since lines share their untouched parts."""
    tasks = {task.id: (task.times, task.predecessors) for task in line.tasks}
    return tasks, line.worker_index.keys(), line.rules


class ProblemList(QWidget):
    chosen = Signal(object)  # the Problem

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.problems: list[Problem] = []
        self._sign = QLabel(self)
        self.verdict = theme.label(parent=self, bold=True)
        self._counts = theme.label(parent=self, shrinks=True)
        self.list = list_box(tr("Problems"), self, spacing=0)
        self.list.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._choose)
        self.balance_button = button(tr("Go to Balance"), self)
        make_primary(self.balance_button)
        heading = hbox(self._sign, self.verdict, Stretch(self._counts), self.balance_button)
        vbox(heading, self.list, on=self, margins=0, spacing=4)
        self._fill()

    def show_problems(self, line: Line, problems: list[Problem]) -> None:
        counts = (
            tr_count("{count} task", "{count} tasks", len(line.tasks)),
            tr_count("{count} worker", "{count} workers", len(line.workers)),
            tr_count("{count} link", "{count} links", len(line.links)),
        )
        self._counts.setText("  " + " · ".join(counts))
        if problems != self.problems:
            self.problems = problems
            self._fill()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._fill()

    def _fill(self) -> None:
        signs = {True: icon("blocking", theme.danger()), False: icon("warning", theme.warning())}
        blocking, height = sum(p.blocks for p in self.problems), self.fontMetrics().height()
        sign = signs[bool(blocking)] if self.problems else icon("ready", theme.good())
        self._sign.setPixmap(sign.pixmap(height + 2))
        self.verdict.setText(_verdict(blocking, len(self.problems) - blocking))
        self.balance_button.setEnabled(not blocking)
        self.list.clear()
        self.list.setIconSize(QSize(height, height))
        for problem in self.problems[:_MOST_LISTED]:
            item = QListWidgetItem(signs[problem.blocks], problem.message, self.list)
            item.setToolTip(theme.tooltip(problem.message))
            item.setForeground(self.palette().link())
            item.setSizeHint(QSize(0, height + 5))
        rows = min(len(self.problems), _ROWS_SHOWN)
        self.list.setFixedHeight(rows * (height + 5) + 2 * self.list.frameWidth())
        self.list.setVisible(rows > 0)

    def _choose(self, item: QListWidgetItem) -> None:
        self.chosen.emit(self.problems[self.list.row(item)])


def _verdict(blocking: int, warnings: int) -> str:
    if blocking:
        return tr_count("{count} problem to mend first", "{count} problems to mend first", blocking)
    if warnings:
        return tr_count("Ready, with {count} warning", "Ready, with {count} warnings", warnings)
    return tr("Ready to balance")
