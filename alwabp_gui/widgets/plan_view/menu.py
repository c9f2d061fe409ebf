"""The context menu of a task or a person on the bars: moves, and the rules about it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from alwabp_gui.project.jobs.rule_choices import Pointed
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import add_entry
from alwabp_gui.widgets.plan_view.gesture import Change, Gesture, Target
from alwabp_gui.widgets.plan_view.scene import Scene, Spot
from alwabp_gui.widgets.rule_dialogs import Edit, add_rule_entries
from solver.text import tr

_MOST_TRIED = 40  # each is a whole plan to verify, so on a long line only the nearest are


class SpotMenu(QMenu):
    def __init__(
        self,
        scene: Scene,
        spot: Spot,
        move: Callable[[Change], None],
        edit_rules: Edit,
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self._scene, self._gesture, self._move = scene, Gesture(scene, spot), move
        others = (bench for bench in range(scene.column_count) if bench != spot.bench)
        targets = [target for bench in others for target in self._gesture.targets(bench)]
        self._add_moves(tr("Move to"), [each for each in targets if each.swap_seat is None])
        self._add_moves(tr("Swap with"), [each for each in targets if each.swap_seat is not None])
        if leaving := self._gesture.leaving():
            add_entry(self, tr("Leave the Team"), partial(move, leaving))
        self.addSeparator()
        is_whole_teams = spot.task is not None and scene.stations[spot.bench].partners
        worker = None if is_whole_teams else scene.person(spot).worker
        tasks = () if spot.task is None else (spot.task,)
        # Rules count stations along the line. After an empty bench that is not the number shown.
        is_as_shown = list(scene.stations).index(spot.bench) == spot.bench
        pointed = Pointed(tasks, worker, spot.bench + 1 if is_as_shown else None)
        add_rule_entries(self, scene.line, pointed, edit_rules)

    def _add_moves(self, title: str, targets: list[Target]) -> None:
        if not targets:
            return
        menu = self.addMenu(title)
        menu.setToolTipsVisible(True)
        here = self._gesture.source.bench
        tried = sorted(targets, key=lambda target: abs(target.bench - here))[:_MOST_TRIED]
        for target in targets:
            words, faults = f"{target.bench + 1}. {self._who(target)}\t", ""
            if target in tried:
                outcome = self._gesture.outcome_at(target)
                if faults := "\n".join(outcome.faults):
                    words += "✕ " + tr("breaks a rule")
                elif outcome.cycle_time is not None:
                    words += "✓ " + self._scene.duration(outcome.cycle_time)
            action = add_entry(menu, words, partial(self._move_to, target))
            action.setToolTip(theme.tooltip(faults or words))

    def _who(self, target: Target) -> str:
        station = self._scene.stations.get(target.bench)
        if station is None:
            return tr("Empty")
        return station.names if target.swap_seat is None else station.people[target.swap_seat].name

    def _move_to(self, target: Target) -> None:
        self._move(self._gesture.change(target))
