"""What the planner asks of the line, and which method answers."""

from dataclasses import replace
from decimal import Decimal
from typing import cast

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QPushButton, QWidget

from alwabp_gui.balance.choices import unavailable_goals, unavailable_methods
from alwabp_gui.balance.request import method_of
from alwabp_gui.project.line import Line
from alwabp_gui.project.runs import MAX_TARGET, Settings
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.numbers import duration
from alwabp_gui.widgets.parameter_form import DecimalBox, whole_box
from alwabp_gui.widgets.sharing_box import PeoplePerStation
from solver import METHODS
from solver.doors.lines import MAX_DECIMALS, MAX_WORKERS
from solver.text import tr, tr_later

GOALS = {
    "fastest": tr_later("Fastest line"),
    "fewest": tr_later("Fewest workers"),
    "reach": tr_later("Reach a target"),
    "efficient": tr_later("Most efficient crew"),
}
_EXPLANATIONS = {
    "fastest": tr_later("The shortest cycle time with all workers."),
    "fewest": tr_later("How few workers reach the target, and which."),
    "reach": tr_later("Whether all the workers together reach the target."),
    "efficient": tr_later("The number of identical workers with the least idle time."),
}
_TERMS = {
    "fastest": "ALWABP-2, SALBP-2",
    "fewest": "ALWABP-1, SALBP-1",
    "reach": "SALBP-F",
    "efficient": "SALBP-E",
}


class GoalBar(QWidget):
    edited = Signal(object)  # the new Settings

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._settings = Settings()
        self._line: Line | None = None
        self._unavailable: dict[str, str] = {}
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self.goal = self._choice(tr("Goal"), {goal: tr(title) for goal, title in GOALS.items()})
        self._caption(tr("Goal"), self.goal)
        self.method = self._choice(tr("Method"), {n: tr(m.title) for n, m in METHODS.items()})
        self.method.setMaxVisibleItems(len(METHODS))
        self._method_caption = self._caption(tr("Method"), self.method)
        kinds = {"cycle": tr("for a cycle time of"), "demand": tr("for a demand per shift of")}
        self.target_kind = self._choice(tr("Kind of target"), kinds)
        self.target = DecimalBox(0, MAX_TARGET, MAX_DECIMALS, self)
        self.target.setAccessibleName(tr("Target"))
        self.target.setFixedWidth(16 * self.fontMetrics().averageCharWidth())
        self._row.addWidget(self.target)
        self.stations = whole_box(1, MAX_WORKERS, self)
        self._row.addWidget(self.stations)
        self._stations_caption = self._caption(tr("Stations, at least"), self.stations)
        self.summary = theme.label(parent=self, scale=0.92)
        self.summary.setWordWrap(True)
        self.summary.setIndent(6)
        self.summary.setMinimumHeight(2 * self.summary.fontMetrics().lineSpacing() + 2)
        # With very large text the rest is left to its tooltip, so that the bars keep their room.
        self.summary.setMaximumHeight(3 * self.summary.fontMetrics().lineSpacing() + 2)
        self._row.addWidget(self.summary, 1)
        self.people = PeoplePerStation(document, self)
        self._row.addWidget(self.people)
        self.advanced = QPushButton(tr("Advanced"), self)
        self.advanced.setCheckable(True)
        self.advanced.setToolTip(tr("Show the time limit, the seed and the method's parameters"))
        self._row.addWidget(self.advanced)
        self.target.valueChanged.connect(self._read)
        self.stations.valueChanged.connect(self._read)

    def present(self, settings: Settings, line: Line) -> None:
        self._settings = settings
        if line is not self._line:
            self._line = line
            self._offer_choices(line)
        goal, method = settings.goal, method_of(settings)
        with QSignalBlocker(self):
            self.goal.setCurrentIndex(self.goal.findData(goal))
            self.method.setCurrentIndex(self.method.findData(method.name))
            self.target_kind.setCurrentIndex(self.target_kind.findData(settings.target_kind))
            self.target.setValue(float(settings.target or 0))
            self.target.setSuffix(f" {line.unit}" if settings.target_kind == "cycle" else "")
            self.stations.setValue(settings.fewest_stations)
        for widgets, is_asked in (
            ((self._method_caption, self.method), goal == "fastest"),
            ((self.target_kind, self.target), goal in ("fewest", "reach")),
            ((self._stations_caption, self.stations), goal == "efficient"),
        ):
            for widget in widgets:
                widget.setVisible(is_asked)
        reason = self._unavailable.get(method.name)
        self.summary.setText(reason or _summary(settings, line))
        self.summary.setToolTip(theme.tooltip(self.summary.text()))
        paint_text(self.summary, theme.danger() if reason else theme.muted())

    @property
    def can_run(self) -> bool:
        return method_of(self._settings).name not in self._unavailable

    def _offer_choices(self, line: Line) -> None:
        self._unavailable = unavailable_methods(line)
        for name, method in METHODS.items():
            reason = self._unavailable.get(name)
            _offer(self.method, name, tr(method.summary), reason)
        barred = unavailable_goals(line)
        for goal in GOALS:
            _offer(self.goal, goal, f"{tr(_EXPLANATIONS[goal])} ({_TERMS[goal]})", barred.get(goal))

    def _read(self) -> None:
        chosen = self.sender() is self.method
        self.edited.emit(
            replace(
                self._settings,
                goal=self.goal.currentData(),
                method=self.method.currentData() if chosen else self._settings.method,
                target=Decimal(f"{self.target.value():.{MAX_DECIMALS}f}") or None,
                target_kind=self.target_kind.currentData(),
                fewest_stations=self.stations.value(),
            )
        )

    def _choice(self, name: str, titles: dict[str, str]) -> QComboBox:
        choice = QComboBox(self)
        choice.setAccessibleName(name)
        for value, title in titles.items():
            choice.addItem(title, value)
        choice.activated.connect(self._read)
        self._row.addWidget(choice)
        return choice

    def _caption(self, words: str, field: QWidget) -> QWidget:
        label = theme.label(words, self)
        label.setBuddy(field)
        field.setAccessibleName(words)
        self._row.insertWidget(self._row.indexOf(field), label)
        return label


def _offer(choice: QComboBox, value: str, explanation: str, reason: str | None) -> None:
    item = cast(QStandardItemModel, choice.model()).item(choice.findData(value))
    item.setEnabled(reason is None)
    item.setData(theme.tooltip(reason or explanation), Qt.ItemDataRole.ToolTipRole)
    item.setData(reason or explanation, Qt.ItemDataRole.AccessibleDescriptionRole)


def _summary(settings: Settings, line: Line) -> str:
    if settings.goal == "fastest":
        return tr(method_of(settings).summary)
    words, target = tr(_EXPLANATIONS[settings.goal]), settings.target_cycle_time(line)
    if target and settings.target_kind == "demand" and settings.goal != "efficient":
        needed = tr("This demand needs a cycle time of {time}.")
        return f"{words} {needed.format(time=duration(float(target), line.unit))}"
    return words
