"""The context menu of a task or a worker on the bars: moves, and the rules about it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.project.edits_rules import add_rules, describe, remove_rules
from alwabp_gui.project.line import Line
from alwabp_gui.project.rules import (
    Bar,
    Pin,
    Rule,
    TaskStation,
    Together,
    WorkerStations,
    tasks_of,
    worker_of,
)
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import duration, short_date
from alwabp_gui.widgets.plan_view.scene import Gesture, Scene, Spot
from solver.text import tr


class SpotMenu(QMenu):
    moved = Signal(object)  # a finished Gesture
    ruled = Signal(str, object)  # the undo label and the Line with its new rules

    def __init__(self, scene: Scene, spot: Spot, parent: QWidget) -> None:
        super().__init__(parent)
        self._scene, self._spot = scene, spot
        self._gesture = Gesture(scene, spot)
        self._add_moves(self.addMenu(tr("Swap with") if spot.task is None else tr("Move to")))
        self.addSeparator()
        worker = scene.plan.stations[spot.station].worker
        if spot.task is None:
            self._add_worker_rules(worker)
        else:
            self._add_task_rules(spot.task, worker)
        self._add_removals(worker)

    def _add_moves(self, menu: QMenu) -> None:
        menu.setToolTipsVisible(True)
        for target, outcome in enumerate(self._gesture.outcomes):
            if target == self._spot.station:
                continue
            words = f"{target + 1}. {self._scene.name(Spot(target))}\t"
            if outcome.faults:
                words += "✕ " + tr("breaks a rule")
            elif outcome.cycle_time is not None:
                words += "✓ " + duration(outcome.cycle_time, self._scene.line.unit)
            action = _add(menu, words, partial(self._move, target))
            action.setToolTip(theme.tooltip("\n".join(outcome.faults) or words))

    def _add_task_rules(self, task: int, worker: int) -> None:
        name, station = self._scene.name(Spot(self._spot.station)), self._spot.station + 1
        self._offer(self, tr('Pin to "{worker}"').format(worker=name), Pin(task, worker))
        self._offer(self, tr('Bar "{worker}" from it').format(worker=name), Bar(task, worker))
        tie = tr("Tie to station {station}").format(station=station)
        self._offer(self, tie, TaskStation(task, station))
        together = self.addMenu(tr("Keep together with"))
        for step in self._scene.plan.stations[self._spot.station].steps:
            if step.task not in self._gesture.tasks:
                self._offer(together, step.name, Together((task, step.task)))
        together.setEnabled(not together.isEmpty())

    def _add_worker_rules(self, worker: int) -> None:
        station = self._spot.station + 1
        words = tr("Keep at station {station}").format(station=station)
        self._offer(self, words, WorkerStations(worker, (station,)))

    def _add_removals(self, worker: int) -> None:
        line, task = self._scene.line, self._spot.task
        menu = self.addMenu(tr("Remove a rule"))
        for rule in line.rules:
            if worker_of(rule) == worker if task is None else task in tasks_of(rule):
                removal = partial(self._change, tr("Remove a rule"), remove_rules, rule)
                _add(menu, describe(line, rule, short_date), removal)
        menu.setEnabled(not menu.isEmpty())

    def _offer(self, menu: QMenu, words: str, rule: Rule) -> None:
        action = _add(menu, words, partial(self._change, tr("Add a rule"), add_rules, rule))
        action.setEnabled(rule not in self._scene.line.rules)

    def _change(self, label: str, change: Callable[[Line, Rule], Line], rule: Rule) -> None:
        self.ruled.emit(label, change(self._scene.line, rule))

    def _move(self, target: int) -> None:
        self._gesture.aim(target)
        self.moved.emit(self._gesture)


def _add(menu: QMenu, words: str, chosen: Callable[[], None]) -> QAction:
    action = menu.addAction(words.replace("&", "&&"))
    action.triggered.connect(lambda: chosen())
    return action
