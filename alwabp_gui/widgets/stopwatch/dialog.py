"""The stopwatch: choose a person and their tasks, tap Space at each task's end, and accept.

Each reading goes into the project at once, where autosave keeps it. Only accepting changes a time.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from alwabp_gui.project.forecasting.timing_advice import what_to_time
from alwabp_gui.project.jobs import stopwatch
from alwabp_gui.project.jobs.edits import Cell, cell_error
from alwabp_gui.project.jobs.estimate_edits import set_readings
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.controls import ENTER, button, choose, combo_box
from alwabp_gui.widgets.dialogs import CLOSE, Dialog, Role, ask, run_modal
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.estimate_texts import contradictions
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import decimal_mark, duration
from alwabp_gui.widgets.stopwatch.clock import Clock
from alwabp_gui.widgets.stopwatch.laps_table import LapsTable
from alwabp_gui.widgets.task_checklist import TaskChecklist
from solver import InputError
from solver.formats.spreadsheet import parse_time
from solver.text import tr, tr_count

_STRIKE = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
_ACTING_ONCE = (*ENTER, *_STRIKE, Qt.Key.Key_X, Qt.Key.Key_Space)
_MOST_QUERIED = 8


class StopwatchDialog(Dialog):
    """It opens with `cells` ticked. The line needs a task and a worker."""

    def __init__(self, document: Document, parent: QWidget, cells: Sequence[Cell] = ()) -> None:
        super().__init__(tr("Stopwatch"), parent)
        self._document, self._asked_for, self._released = document, set(cells), 0
        stations = plan.stations if (plan := document.balancing.plan) else ()
        planned = {w: [step.task for step in each.steps] for each in stations for w in each.team}
        self._chosen = stopwatch.tasks_to_time(document.line, planned, cells)
        names = {each.id: each.name for each in self._line.workers}
        self.person = combo_box("", self, names, narrow=True)
        self.tasks = TaskChecklist(self)
        self.clock = Clock(self._line.unit, self)
        self.laps = LapsTable(self)
        self.strike_button = button(tr("Strike Out") + " (Del)", self, self._strike)
        self.forget_button = button(tr("&Forget the Accepted Readings"), self, self._forget)
        self.notice = Notice(self)
        self._space = QShortcut(QKeySequence(Qt.Key.Key_Space), self, autoRepeat=False)
        choose(self.person, next(iter(self._chosen)))
        self._arrange()
        self._connect()
        self._show_person()
        (self.tasks if self.clock.task is None else self.clock.tap_button).setFocus()

    @property
    def _line(self) -> Line:
        return self._document.line

    @property
    def _worker(self) -> int:
        return int(self.person.currentData())

    def accept(self) -> None:
        self.clock.stop()
        if odd := stopwatch.odd_laps(self._line):
            if (answer := self._query(odd)) is None:
                return
            if answer == 0:
                self._edit(tr("Take readings"), stopwatch.strike(self._line, odd), merge=True)
        self._document.edit(tr("Accept readings"), line=stopwatch.accept(self._line))
        super().accept()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A key that is held down acts once."""
        if not (isinstance(event, QKeyEvent) and event.key() in _ACTING_ONCE):
            return False
        if event.type() == QEvent.Type.KeyRelease:
            self._released = event.timestamp()
            return False
        # X11 may not flag a repeat, but stamps it like the release that it sends first.
        is_held = event.isAutoRepeat() or 0 < event.timestamp() == self._released
        if is_held:
            event.accept()  # which keeps it from the shortcut too
        return is_held

    def done(self, result: int) -> None:
        self.clock.stop()
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.clock.is_running:
            self.clock.stop()
        elif event.key() in _STRIKE:
            self._strike()
        else:
            super().keyPressEvent(event)

    def _arrange(self) -> None:
        buttons = self.button_box(CLOSE)
        self.discard_button = buttons.addButton(tr("&Discard the New Readings"), Role.ResetRole)
        self.accept_button = buttons.addButton("", Role.AcceptRole)
        tip = tr("The readings wait here until you accept or discard them.")
        buttons.button(CLOSE).setToolTip(tip)
        for each in buttons.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.clock.tap_button.setDefault(True)
        label = theme.label(tr("&Person"), self, bold=True, buddy=self.person)
        hint = theme.label(tr("Readings from paper can be typed in."), self)
        below = hbox(Stretch(hint), self.strike_button, self.forget_button)
        left = vbox(label, self.person, self.tasks, spacing=6)
        right = vbox(self.clock, Stretch(self.laps), below, spacing=6)
        vbox(hbox(Stretch(left, 2), Stretch(right, 5), spacing=16), self.notice, buttons, on=self)
        self.resize_for_text(135, 30)

    def _connect(self) -> None:
        to_clock = self.clock.tap_button.setFocus
        for widget in (self, self.clock.tap_button, self.laps):
            widget.installEventFilter(self)
        self.person.currentIndexChanged.connect(self._show_person)
        self.person.view().pressed.connect(lambda: QTimer.singleShot(0, self, to_clock))
        self.tasks.changed.connect(self._keep_ticks)
        self.tasks.clicked.connect(to_clock)  # or Space would untick the task
        self.tasks.finished.connect(to_clock)
        self.clock.lapped.connect(self._add)
        self.clock.switched.connect(self._show_clock)
        self._space.activated.connect(self.clock.tap)
        self.laps.typed.connect(self._type)
        self.laps.strike_wanted.connect(self._strike)
        self.laps.selectionModel().currentChanged.connect(self._show_current)
        self.discard_button.clicked.connect(self._discard)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._show_clock)

    def _show_person(self) -> None:
        worker, unable = self._worker, tr("{task} (cannot)")
        names = {
            task.id: task.name if task.is_open_to(worker) else unable.format(task=task.name)
            for task in self._line.tasks
        }
        self.tasks.present(tr("Tasks to time"), names, self._chosen.get(worker, ()))
        self._show_tasks()

    def _keep_ticks(self) -> None:
        self._chosen[self._worker] = self.tasks.ticked
        self._show_tasks()

    def _show_tasks(self) -> None:
        tasks = self._chosen.get(self._worker, ())
        self.clock.set_tasks({task: self._line.task(task).name for task in tasks})
        self._show_laps()

    def _show_laps(self) -> None:
        line, worker = self._line, self._worker
        timed = (lap.task for lap in line.laps if lap.worker == worker)
        tasks = dict.fromkeys([*self._chosen.get(worker, ()), *timed])
        self.laps.present(line, worker, list(tasks))
        self._enable_forgetting()
        waiting = Counter(lap.worker for lap in line.laps if not lap.struck)
        left = Counter(each for _, each in self._asked_for - stopwatch.good_readings(line).keys())
        for index, each in enumerate(line.workers):
            name = f"{each.name} ({waiting[each.id]})" if waiting[each.id] else each.name
            more = tr("{name}: {count} to time").format(name=name, count=left[each.id])
            self.person.setItemText(index, more if left[each.id] else name)
        words = tr_count("&Accept {count} Reading", "&Accept {count} Readings", waiting.total())
        self.accept_button.setText(words if waiting else tr("&Accept"))
        self.accept_button.setEnabled(bool(waiting))
        self.discard_button.setEnabled(bool(line.laps))
        self.strike_button.setEnabled(bool(line.laps))

    def _show_current(self) -> None:
        self._enable_forgetting()
        if (task := self.laps.current_task) is not None:
            self.clock.go_to(task)

    def _enable_forgetting(self) -> None:
        task = self.laps.current_task
        self.forget_button.setEnabled(
            task is not None and self._worker in self._line.task(task).readings
        )

    def _show_clock(self) -> None:
        """Space keeps its usual meaning in the list and on other buttons, until the clock runs."""
        running = self.clock.is_running
        self._space.setEnabled(running or self.focusWidget() in (self.laps, self.clock.tap_button))
        self.person.setEnabled(not running)
        self.tasks.setEnabled(not running)

    def _add(self, task: int, time: Decimal, over: int | None = None) -> None:
        try:
            line = stopwatch.add_lap(self._line, (task, self._worker), time, date.today(), over)
        except InputError as error:
            self.notice.present(str(error))
            return
        self._edit(tr("Take readings"), line, merge=True)
        if self.clock.is_running:
            self.laps.go_to_lap(len(line.laps) - 1)  # so that Delete strikes it out

    def _type(self, task: int, over: int | None, text: str) -> None:
        try:
            time = parse_time(text, decimal_mark(), self._line.unit)
        except InputError as error:
            self.notice.present(str(cell_error(self._line, (task, self._worker), str(error))))
            time = None
        if time is not None:
            self._add(task, time, over)
        self._show_laps()

    def _query(self, odd: dict[int, Decimal]) -> int | None:
        line, words = self._line, tr("{worker}, {task}: {time}, where about {usual} was expected")
        rows = [
            words.format(
                worker=line.worker(line.laps[at].worker).name,
                task=line.task(line.laps[at].task).name,
                time=duration(line.laps[at].time, line.unit),
                usual=duration(usual, line.unit),
            )
            for at, usual in odd.items()
        ]
        question = tr_count("{count} reading looks odd.", "{count} readings look odd.", len(odd))
        answers = tr("Leave Out"), tr("Accept All")
        return ask(self, question, "\n".join(rows[:_MOST_QUERIED]), answers)

    def _strike(self) -> None:
        if positions := self.laps.selected_laps():
            self._edit(tr("Take readings"), stopwatch.strike(self._line, positions), merge=True)

    def _edit(self, label: str, line: Line, *, merge: bool = False) -> None:
        self.notice.present("")
        self._document.edit(label, merge=merge, line=line)
        self._show_laps()

    def _discard(self) -> None:
        self._edit(tr("Discard readings"), stopwatch.discard(self._line))

    def _forget(self) -> None:
        if (task := self.laps.current_task) is not None:
            line = set_readings(self._line, {(task, self._worker): ()})
            self._edit(tr("Forget readings"), line)


class TimingPanel(QWidget):
    """How much of the plans rests on estimates, if any. Call `show_plans` after each change."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._plans: list[Plan] = []
        self.label = theme.label(parent=self, wrap=True)
        tip = tr("An error in these would change the output most. Time them, then plan again.")
        self.button = button(tr("What to Time Next…"), self, self._advise, tip=tip)
        hbox(Stretch(self.label), self.button, on=self, margins=0)
        self.hide()

    def show_plans(self, plans: Iterable[Plan]) -> None:
        line = self._document.line
        self._plans = list(plans) if line.has_estimates else []
        advice = what_to_time(line, self._plans, count=0)
        doubts = [f"⚠ {words}" for words in contradictions(line).values()]
        self.label.setText(" ".join(["≈", advice.sentence(), *doubts[:1]]))
        self.label.setToolTip(theme.tooltip("\n".join(doubts)) if doubts else "")
        self.setVisible(advice.estimated > 0)

    def _advise(self) -> None:
        """The stopwatch opens with the pairs ticked that are most worth timing."""
        pairs = what_to_time(self._document.line, self._plans).pairs
        cells = [(pair.task, pair.worker) for pair in pairs]
        stopwatch = StopwatchDialog(self._document, self.window(), cells)
        stopwatch.clock.pauses.setChecked(True)  # these few tasks are not a whole cycle
        run_modal(stopwatch)
