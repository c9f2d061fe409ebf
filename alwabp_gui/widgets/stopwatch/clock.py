"""The running clock, which goes round a person's tasks cycle after cycle."""

import time

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.project.jobs.stopwatch import in_unit
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import make_primary, paint_card
from alwabp_gui.widgets.controls import button
from alwabp_gui.widgets.layouts import Stretch, characters, hbox, vbox
from alwabp_gui.widgets.numbers import number
from solver.text import tr

_TICK_MILLISECONDS = 100


class Clock(QWidget):
    lapped = Signal(int, object)  # the task's id, and its time in the line's unit
    switched = Signal()  # it has started or stopped

    def __init__(self, unit: TimeUnit, parent: QWidget) -> None:
        super().__init__(parent)
        self.now = time.monotonic
        self._unit = unit
        self._names: dict[int, str] = {}
        self.task: int | None = None  # the one that is being timed, or is next
        self._started: float | None = None
        self._ticker = QTimer(self, interval=_TICK_MILLISECONDS)
        self._ticker.timeout.connect(self._show_time)
        self.title = theme.label(parent=self, scale=1.4, bold=True, shrinks=True)
        self.hint = theme.label(parent=self, wrap=True)
        self.dial = theme.label(parent=self, scale=2.6, bold=True)
        self.dial.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.dial.setMinimumWidth(self.dial.fontMetrics().horizontalAdvance(f"000.0 {unit}"))
        self.tap_button = button("", self, self.tap)
        self.stop_button = button(tr("Stop") + " (Esc)", self, self.stop)
        self.pauses = QCheckBox(tr("Other work comes &between: stop after each task"), self)
        self.pauses.clicked.connect(lambda: self.tap_button.setFocus())
        make_primary(self.tap_button)
        self.tap_button.setMinimumWidth(characters(self, 24))
        words, buttons = vbox(self.title, self.hint), vbox(self.tap_button, self.stop_button)
        row = hbox(Stretch(words), self.dial, buttons, spacing=16)
        vbox(row, self.pauses, on=self, margins=(14, 10, 10, 10))
        self._show()

    @property
    def is_running(self) -> bool:
        return self._started is not None

    def set_tasks(self, names: dict[int, str]) -> None:
        self._names, self.task = names, next(iter(names), None)
        self._show()

    def go_to(self, task: int) -> None:
        if not self.is_running and task in self._names:
            self.task = task
            self._show()

    def tap(self) -> None:
        """Unless it pauses, the end of one task is the start of the next."""
        moment, done = self.now(), self.task
        if done is None:
            return
        if self._started is None:
            self._switch(moment)
        elif taken := in_unit(moment - self._started, self._unit):  # or else the key bounced
            tasks = list(self._names)
            self._started, self.task = moment, tasks[(tasks.index(done) + 1) % len(tasks)]
            self._show()
            self.lapped.emit(done, taken)
            if self.pauses.isChecked():
                self.stop()

    def stop(self) -> None:
        """The task under way gets no reading, and is the first after the next start."""
        self._switch(None)

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = theme.accent() if self.is_running else theme.muted()
        paint_card(self, colour)

    def _switch(self, started: float | None) -> None:
        self._started = started
        self._ticker.start() if self.is_running else self._ticker.stop()
        self.tap_button.setFocus()
        self._show()
        self.switched.emit()

    def _show(self) -> None:
        self.title.setText(tr("No task chosen") if self.task is None else self._names[self.task])
        if self.task is None:
            self.hint.setText(tr("Tick the tasks that this person does in a cycle."))
        elif self.is_running:
            self.hint.setText(tr("Tap Space as this task ends."))
        else:
            self.hint.setText(tr("Tap Space as this task begins."))
        self.tap_button.setText(tr("Task Done (Space)") if self.is_running else tr("Start (Space)"))
        self.tap_button.setEnabled(self.task is not None)
        self.stop_button.setEnabled(self.is_running)
        self._show_time()
        self.update()

    def _show_time(self) -> None:
        elapsed = 0 if self._started is None else self.now() - self._started
        self.dial.setText(f"{number(in_unit(elapsed, self._unit))} {self._unit}")
