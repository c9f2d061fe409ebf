"""Keep the line's problems and its tasks' stations up to date without holding up typing."""

from datetime import date

from PySide6.QtCore import QObject, QTimer, Signal

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.problems import Problem, gaps, rule_conflicts
from alwabp_gui.project.plans.check import is_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets.numbers import short_date

_LARGE = 200  # tasks
_PAUSE_MILLISECONDS = 300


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
