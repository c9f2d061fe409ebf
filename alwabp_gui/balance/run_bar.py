"""The buttons that start, hold and stop a search, with its speed and its progress."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QPushButton, QWidget

from alwabp_gui.background import compiling
from alwabp_gui.balance.request import method_of
from alwabp_gui.balance.runner import Runner
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import make_primary, show_running
from alwabp_gui.widgets.controls import button, choose, combo_box
from alwabp_gui.widgets.layouts import Stretch, characters, hbox
from alwabp_gui.widgets.numbers import number
from solver.text import tr, tr_count

_PACES = (10_000, 1000, 100, 10, 1)


class RunBar(QWidget):
    pace_chosen = Signal(object)

    def __init__(self, runner: Runner, parent: QWidget) -> None:
        super().__init__(parent)
        self._runner = runner
        self.run = self._button(tr("Balance the line"), tr("Run the search"), "F5")
        make_primary(self.run)
        self.pause = self._button(tr("Pause"), tr("Hold the search, or let it go on"), "F7")
        self.step = self._button(tr("Step"), tr("Do one iteration, then pause"), "F8")
        self.stop = self._button(
            tr("Stop"), tr("End the search and keep its best plan"), "Shift+F5"
        )
        speeds: dict[int | None, str] = {
            None: tr("Full speed"),
            **{n: tr_count("{count} step a second", "{count} steps a second", n) for n in _PACES},
            0: tr("Step by step"),
        }
        tip = tr("Slow the search down to watch it. Waiting is not counted as time.")
        self.speed = combo_box(tr("Watching speed"), self, speeds, tip=tip)
        self.speed.setMinimumWidth(characters(self, 10))
        self.speed.activated.connect(lambda: self.pace_chosen.emit(self.speed.currentData()))
        self.activity = theme.label(parent=self, shrinks=True)
        self.activity.setIndent(6)
        self.improve = self._button(
            tr("Improve from here"),
            tr("Search on from the plan on show, with its workers"),
            "Ctrl+F5",
        )
        self.forecast = button(tr("Forecast"), self)
        tip = tr("Preview, print or save a report of the plan")
        self.report = button(tr("Print…"), self, tip=tip)
        self.report.setShortcut(QKeySequence.StandardKey.Print)
        controls = self.run, self.pause, self.step, self.stop, self.speed
        afterwards = self.improve, self.forecast, self.report
        hbox(*controls, Stretch(self.activity), *afterwards, on=self, margins=0)
        self.pause.clicked.connect(runner.toggle_pause)
        self.stop.clicked.connect(runner.stop)

    def present(self, pace: float | None, *, can_run: bool, in_detail: bool) -> None:
        is_running = self._runner.request is not None
        show_running(self.run, self.stop, can_start=can_run, runs=is_running)
        self.step.setEnabled(can_run or is_running)
        self.pause.setEnabled(is_running)
        shortcut = self.pause.shortcut()  # a new text clears it
        self.pause.setText(tr("Resume") if self._runner.is_paused else tr("Pause"))
        self.pause.setShortcut(shortcut)
        self.activity.setText(_activity(self._runner, in_detail=in_detail))
        choose(self.speed, pace if pace is None else int(pace))

    def _button(self, words: str, explanation: str, keys: str) -> QPushButton:
        shown = QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)
        made = button(words, self, tip=f"{explanation} ({shown})")
        made.setShortcut(QKeySequence(keys))
        return made


def _activity(runner: Runner, *, in_detail: bool) -> str:
    if runner.request is None:
        return ""
    if runner.request.settings.goal == "efficient" and not compiling.status():
        return tr("Searching…")  # this question reports no progress
    if runner.live is None:
        preparing = tr("Preparing the method (first start only)…")
        return preparing if compiling.status() else tr("Starting…")
    parts = [
        tr("Paused") if runner.is_paused else tr(method_of(runner.request.settings).title),
        f"{number(round(runner.live.seconds, 1))} s",
    ]
    if in_detail or runner.is_paused:
        parts.append(tr("iteration {count}").format(count=runner.live.iterations))
    if runner.queue:
        parts.append(tr_count("{count} run waiting", "{count} runs waiting", len(runner.queue)))
    return " · ".join(parts)
