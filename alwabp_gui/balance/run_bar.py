"""The buttons that start, hold and stop a search, with its speed and its progress."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QPushButton, QSizePolicy, QWidget

from alwabp_gui.background import compiling
from alwabp_gui.balance.request import method_of
from alwabp_gui.balance.runner import Runner
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import make_primary
from alwabp_gui.widgets.numbers import number
from solver.text import tr, tr_count

_PACES = (10_000, 1000, 100, 10, 1)


class RunBar(QWidget):
    pace_chosen = Signal(object)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self.run = self._button(tr("Balance the line"), tr("Run the search"), "F5")
        make_primary(self.run)
        self.pause = self._button(tr("Pause"), tr("Hold the search, or let it go on"), "F7")
        self.step = self._button(tr("Step"), tr("Do one iteration, then pause"), "F8")
        self.stop = self._button(
            tr("Stop"), tr("End the search and keep its best plan"), "Shift+F5"
        )
        self.speed = QComboBox(self)
        self.speed.setAccessibleName(tr("Watching speed"))
        self.speed.setToolTip(
            tr("Slow the search down to watch it. Waiting is not counted as time.")
        )
        self.speed.addItem(tr("Full speed"), None)
        for pace in _PACES:
            self.speed.addItem(
                tr_count("{count} step a second", "{count} steps a second", pace), pace
            )
        self.speed.addItem(tr("Step by step"), 0)
        self.speed.activated.connect(lambda: self.pace_chosen.emit(self.speed.currentData()))
        self.activity = theme.label(parent=self)
        self.activity.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.activity.setIndent(6)
        self._row.addWidget(self.speed)
        self._row.addWidget(self.activity, 1)
        self.improve = self._button(
            tr("Improve from here"),
            tr("Search on from the plan on show, with its workers"),
            "Ctrl+F5",
        )
        self.report = self._button(
            tr("Print…"), tr("Preview, print or save a report of the plan"), ""
        )

    def present(self, runner: Runner, pace: float | None, *, can_run: bool) -> None:
        is_running = runner.request is not None
        had_focus = self.run.hasFocus() or self.stop.hasFocus()
        self.run.setEnabled(can_run and not is_running)
        self.step.setEnabled(can_run or is_running)
        self.pause.setEnabled(is_running)
        self.stop.setEnabled(is_running)
        if had_focus:
            (self.stop if is_running else self.run).setFocus()
        shortcut = self.pause.shortcut()  # a new text clears it
        self.pause.setText(tr("Resume") if runner.is_paused else tr("Pause"))
        self.pause.setShortcut(shortcut)
        self.activity.setText(_activity(runner))
        with QSignalBlocker(self.speed):
            self.speed.setCurrentIndex(
                0 if pace is None else max(0, self.speed.findData(int(pace)))
            )

    def _button(self, words: str, explanation: str, keys: str) -> QPushButton:
        button = QPushButton(words, self)
        button.setShortcut(QKeySequence(keys))
        shown = button.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        button.setToolTip(f"{explanation} ({shown})" if keys else explanation)
        self._row.addWidget(button)
        return button


def _activity(runner: Runner) -> str:
    if runner.request is None:
        return ""
    if runner.request.settings.goal == "efficient" and not compiling.status():
        return tr("Searching…")  # this question reports no progress
    if runner.live is None:
        return (
            tr("Preparing the method (first start only)…")
            if compiling.status()
            else tr("Starting…")
        )
    parts = [
        tr("Paused") if runner.is_paused else tr(method_of(runner.request.settings).title),
        f"{number(round(runner.live.seconds, 1))} s",
        tr("iteration {count}").format(count=runner.live.iterations),
    ]
    if runner.queue:
        parts.append(tr_count("{count} run waiting", "{count} runs waiting", len(runner.queue)))
    return " · ".join(parts)
