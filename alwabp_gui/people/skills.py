"""A person's tasks in all jobs: practice, goals, and how their times have developed."""

from datetime import date
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QTableView, QWidget

from alwabp_gui.people.chosen import ChosenPerson
from alwabp_gui.project.development import Skill, skills_of
from alwabp_gui.project.editing.people import set_goals, set_known
from alwabp_gui.project.jobs.paces import ABOUT
from alwabp_gui.project.people.person import Person
from alwabp_gui.project.weeks import Pair
from alwabp_gui.reports.development import progress
from alwabp_gui.widgets.controls import described
from alwabp_gui.widgets.numbers import duration
from solver.text import tr, tr_later

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_HEADINGS = (
    tr_later("Job"),
    tr_later("Task"),
    tr_later("Goal"),
    tr_later("Knows it"),
    tr_later("Days at it"),
    tr_later("Time"),
    tr_later("First timed"),
    tr_later("Last timed"),
    tr_later("Change"),
)
GOAL, KNOWN = 2, 3


class SkillModel(QAbstractTableModel):
    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        super().__init__(parent)
        self._chosen = chosen
        self.skills: list[Skill] = []

    def present(self, skills: list[Skill]) -> None:
        if len(skills) == len(self.skills):  # so that the keyboard stays where it is
            self.skills = skills
            self.dataChanged.emit(self.index(0, 0), self.index(len(skills) - 1, len(_HEADINGS) - 1))
        else:
            self.beginResetModel()
            self.skills = skills
            self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.skills)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(_HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> str | None:
        is_heading = orientation == Qt.Orientation.Horizontal and role == Role.DisplayRole
        return tr(_HEADINGS[section]) if is_heading else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags if self._tick(index) is None else flags | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.CheckStateRole and (tick := self._tick(index)) is not None:
            return Qt.CheckState.Checked if tick else Qt.CheckState.Unchecked
        return self._texts(self.skills[index.row()])[index.column()] if not role else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        task, is_on = self.skills[index.row()].task.id, not self._tick(index)
        is_goal = index.column() == GOAL
        mark = set_goals if is_goal else set_known
        label = tr("Change a goal" if is_goal else "Mark as known")
        self._chosen.edit(label, lambda centre, who: mark(centre, [Pair(who.id, task)], is_on))
        return True

    def _tick(self, index: Index) -> bool | None:
        """None where there is no box: practice needs no mark, and a closed task takes none."""
        skill = self.skills[index.row()]
        tick = {GOAL: skill.is_goal, KNOWN: skill.is_marked}.get(index.column())
        is_practised = index.column() == KNOWN and skill.learned
        is_open = skill.task.is_open_to(self._chosen.id or 0) and not is_practised
        return tick if tick or is_open else None

    def _texts(self, skill: Skill) -> list[str]:
        centre, person, task = self._chosen.centre, self._chosen.id or 0, skill.task
        time = "" if task.is_open_to(person) else tr("Cannot")
        if skill.job.id not in centre.job_by_id:  # gone while this table was hidden
            return [""] * len(_HEADINGS)
        line = centre.line(skill.job.id)
        if task.id in line.task_index and (own := line.task(task.id).times.get(person)) is not None:
            time = ABOUT * line.is_estimate(task.id, person) + duration(own, line.unit)
        return [
            centre.job_name(skill.job.id),
            task.name,
            tr("Reached") if skill.is_goal and skill.is_known else "",
            tr("Yes") if skill.learned else "",
            str(skill.days or ""),
            time,
            *progress(skill),
        ]


class Skills(QTableView):
    def __init__(self, chosen: ChosenPerson, parent: QWidget) -> None:
        super().__init__(parent)
        self._chosen, self.table = chosen, SkillModel(chosen, self)
        described(self, tr("Skills and goals")).setModel(self.table)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.horizontalHeader().setResizeContentsPrecision(60)

    def present(self, person: Person) -> None:
        self.table.present(skills_of(self._chosen.centre, person, date.today()))
        self.resizeColumnsToContents()
