"""The bars with their verdict in words. The owner turns `edited` into one undo step."""

from collections.abc import Collection
from datetime import date

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QMenu, QSizePolicy, QWidget

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import State, Verdict, check_plan
from alwabp_gui.project.plans.moves import refit
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.controls import add_entry, button, check_box
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.plan_view.chart import Chart
from alwabp_gui.widgets.plan_view.gesture import Change
from alwabp_gui.widgets.plan_view.scene import Scene, Spot
from alwabp_gui.widgets.rule_dialogs import add_rule_entries
from solver import InputError
from solver.text import tr, tr_count

_REASONS_SHOWN = 2
_REASONS_IN_TOOLTIP = 25


class PlanView(QFrame):
    edited = Signal(str, object, object)  # the undo label, the Plan, and the Line with its rules

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._crew: Collection[int] | None = None
        self._refusal = ""
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.chart = Chart(self)
        self.message = theme.label(parent=self, wrap=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)  # what does not fit is in its tooltip
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        tip = tr(
            "Keep the assignments, take today's tasks, workers and times, and check them again"
        )
        self.update_button = button(tr("Update the plan"), self, self._bring_up_to_date, tip=tip)
        self.fit_box = check_box(tr("Show all stations"), self)
        row = Stretch(self.message), self.update_button, self.fit_box
        vbox(Stretch(self.chart), hbox(*row, margins=(10, 0, 6, 0)), on=self, margins=0, spacing=0)
        self.update_button.hide()
        self.fit_box.hide()
        self.chart.changed.connect(self._describe)
        self.chart.dropped.connect(self._apply)
        self.chart.menu_wanted.connect(self._open_menu)
        self.fit_box.toggled.connect(self.chart.set_squeezed)

    @property
    def verdict(self) -> Verdict | None:
        return self.chart.scene.verdict if self.chart.scene else None

    def set_empty_text(self, words: str) -> None:
        """What to say while there is no plan."""
        self.chart.empty_text = words
        if self.chart.scene is None:
            self.chart.viewport().update()

    def show_plan(
        self,
        plan: Plan | None,
        line: Line,
        day: date | None = None,
        crew: Collection[int] | None = None,
        *,
        editable: bool = True,
        checked: bool = True,
        benches: int | None = None,
    ) -> None:
        """`crew` holds the ids of those present. Unless `checked`, the plan shows as kept.

        On a floor of so many `benches`, the empty ones show, and stations keep theirs when edited.
        """
        self._crew, self._refusal = crew, ""
        for menu in self.findChildren(QMenu):
            menu.close()  # its entries are about the previous plan and line
        scene = None
        if plan and any(station.bench for station in plan.stations):
            benches = max(benches or 0, *plan.benches)
        if plan and checked:
            verdict = check_plan(plan, line, day, crew)
            is_movable = verdict.state is not State.OUTDATED and not verdict.is_about_the_line
            scene = Scene(plan.renamed(line), line, day, verdict, editable and is_movable, benches)
        elif plan:
            scene = Scene(plan, line, day, benches=benches)
        self.update_button.setVisible(editable and scene is not None and scene.is_outdated)
        self.chart.show_scene(scene)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.layout():
            self._describe()

    def _describe(self) -> None:
        chart, scene = self.chart, self.chart.scene
        reasons = self.verdict.reasons if self.verdict else ()
        if chart.gesture:
            words = chart.gesture.describe()
            colour = theme.danger() if chart.gesture.outcome.faults else theme.text()
        elif scene and scene.is_outdated:
            words = tr("Outdated. {reason}").format(reason=self._refusal or " ".join(reasons))
            colour = theme.warning()
        elif reasons:
            opening = tr_count("{count} broken rule:", "{count} broken rules:", len(reasons))
            words, colour = " ".join([opening, *reasons[:_REASONS_SHOWN]]), theme.danger()
        else:
            words, colour = self._hint(scene) if scene and scene.editable else "", theme.muted()
        paint_text(self.message, colour)
        self.message.setText(words)
        self.message.setToolTip(theme.tooltip("\n".join(reasons[:_REASONS_IN_TOOLTIP]) or words))
        # A steady height keeps the bars still under a drag.
        self.message.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 4)
        self.fit_box.setVisible(scene is not None and chart.geometry_of(scene).is_crowded)

    def _hint(self, scene: Scene) -> str:
        if self.chart.hasFocus():
            return tr(
                "Drag, or choose with the arrow keys and press Space to pick up and to drop. "
                "Right-click to set a rule."
            )
        if scene.team_size > 1:
            return tr("Drag a task to another station, or a person onto a station to join it.")
        return tr("Drag a task to another station, or one worker onto another to swap them.")

    def _apply(self, change: Change) -> None:
        if scene := self.chart.scene:
            self.edited.emit(*change, scene.line)

    def _open_menu(self, spot: Spot, position: QPoint) -> None:
        if scene := self.chart.scene:
            menu = QMenu(self)
            if spot.task is None and scene.stations[spot.bench].partners:
                add_entry(menu, tr("Leave the Team"), self.chart.leave_team)
            add_rule_entries(menu, scene.line, scene.pointed(spot), self._apply_rule)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.popup(position)

    def _apply_rule(self, label: str, line: Line) -> None:
        if scene := self.chart.scene:
            self.edited.emit(label, scene.plan, line)

    def _bring_up_to_date(self) -> None:
        if scene := self.chart.scene:
            try:
                plan = refit(scene.plan, scene.line, self._crew, keep_benches=bool(scene.benches))
            except InputError as error:
                self._refusal = str(error)
                self._describe()
            else:
                self.edited.emit(tr("Update the plan"), plan, scene.line)
